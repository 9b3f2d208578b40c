# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# needs: clients udev
# fbcon on the panels, and Debian's own programs on top.

# shellcheck source=tests/guest/placement.sh
. "$TOP/tests/guest/placement.sh"

# console_on NAME [FONT]: all terminals, from a fresh start.
console_on() {
	bind_fbcon 0
	con2fbmap 1 "${FB[$1]#/dev/fb}"
	bind_fbcon 1
	[[ ! ${2-} ]] || setfont -C /dev/tty1 "$FONTS/auxlcd-$2.psf"
	clear_tty 1
}

# fill_tty COLUMNS ROWS TEXT: with TEXT over and over. The rows go to FILLED.
fill_tty() {
	local text=$3 row

	while ((${#text} < $1 * $2)); do text+=$3; done
	FILLED=()
	for ((row = 0; row < $2; row++)); do
		FILLED+=("${text:row*$1:$1}")
	done
	printf %s "${FILLED[@]}" >/dev/tty1
}

fbcon_is_bound() {
	grep -qx 1 /sys/class/vtconsole/vtcon[1-9]/bind 2>/dev/null
}

# This comes first, while fbcon has never been bound.
test_a_character_panel_refuses_fbcon() {
	plug a backpack
	assert_eq /dev/fb0 "${FB[a]}"
	assert_not fbcon_is_bound
	assert_error "No such device" con2fbmap 1 0

	plug b st7920-spi
	console_on b
	assert_error "No such device" con2fbmap 2 0
	echo Console >/dev/tty1
	expect_console b 1 Console
	expect_glass a lcd0

	# Now fbcon has nowhere else to go, and takes no notice of a refusal.
	unplug b
	bind_fbcon 1
	echo Console >/dev/tty1
	let_it_draw
	expect_glass a lcd0
	assert cmp -n 192 /dev/zero /dev/fb0
}

test_binding_brings_the_picture_forward_and_drawing_does_not() {
	plug a st7920-spi-144x32
	assert fbcon_is_bound
	expect_view a picture
	expect_cells 1 18 4

	echo Text >"${LCD[a]}"
	clear_tty 1
	echo Console >/dev/tty1
	let_it_draw
	expect_glass a Text
	expect_no_dots a
	echo picture >"${SYS[a]}/view"
	expect_console a 1 Console

	# A console that leaves takes its screen and its blanking along.
	fb_set a blank 1
	bind_fbcon 0
	await_glass a Text
	assert cmp -n 640 /dev/zero "${FB[a]}"

	# A program's picture stays, but the blanking still goes.
	console_on a
	picture a p
	fb-client "${FB[a]}" write=p.fb
	fb_set a blank 1
	bind_fbcon 0
	let_it_draw
	expect_dots a p.dots
}

test_the_small_font() {
	plug a "st7920-spi-$1"
	console_on a 4x6
	expect_cells 1 "$2" "$3"
	fill_tty "$2" "$3" 'The quick brown fox, 21°C Köln café ┌─┐ '
	expect_console a 1 "${FILLED[@]}"
}
for_each test_the_small_font '144x32 36 5' '128x64 32 10'

# A monochrome console erases with glyph 0x120 of a 512-glyph font, and a redraw shows it.
test_erased_cells_stay_blank() {
	local font

	plug a st7920-spi-144x32
	for font in 4x6 5x8; do
		console_on a $font
		echo Short >/dev/tty1
		chvt 2
		chvt 1
		expect_console a 1 Short
	done
}

test_rom_text_on_a_character_panel() {
	local text

	plug a hd44780-4bit 'auxlcd,console;'
	assert fbcon_is_bound
	console_on a 5x8
	expect_cells 1 16 2

	# All of ASCII that this ROM has, and more.
	for text in " !\"#\$%&'()*+,-./0123456789:;<=>?" '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]^_' \
		'`abcdefghijklmnopqrstuvwxyz{|}°ä'; do
		printf '\e[H%s' "$text" >/dev/tty1
		await_glass a "${text:0:16}" "${text:16}"
	done
}

test_colour_depths() {
	local depth

	plug a st7920-spi
	for depth in 16 32; do
		console_on a 5x8
		fbset -fb "${FB[a]}" -depth $depth
		assert_matches "^$depth " "$(fb-client "${FB[a]}" info)"
		clear_tty 1
		printf 'plain \e[34mblue\e[m\n\e[33;44mon blue\e[m\n\e[7m \e[m' >/dev/tty1
		expect_console a 1 'plain blue' 'on blue' █
	done
}

test_a_font_taller_than_the_panel() {
	plug a st7920-spi
	plug b hd44780-4bit size=16x1 'auxlcd,console;'
	console_on a
	setfont -d -C /dev/tty1 "$FONTS/auxlcd-5x8.psf"
	expect_cells 1 12 4

	# fbcon keeps a size that the panel cannot hold. KASAN would see it draw there.
	con2fbmap 1 "${FB[b]#/dev/fb}"
	seq 20 >/dev/tty1
	assert_not setfont -d -C /dev/tty1 "$FONTS/auxlcd-4x6.psf"

	setfont -C /dev/tty1 "$FONTS/auxlcd-5x8.psf"
	clear_tty 1
	printf '%-16s' 'Fits again' >/dev/tty1
	await_glass b 'Fits again'
}

# Sets TOOK to the microseconds that it took the writer.
flood() {
	local start

	inject a reset-stats
	start=$((10#${EPOCHREALTIME/./}))
	cat lines >/dev/tty1
	TOOK=$((10#${EPOCHREALTIME/./} - start))
}

test_a_flood_neither_slows_the_writer_nor_queues() {
	local quick

	plug a st7920-spi-144x32
	console_on a
	printf '%s the quick fox\n' {400..499} >lines
	flood
	quick=$TOOK
	expect_console a 1 {497..499}' the quick fox'

	# A frame now takes about two seconds, which is longer than the whole flood.
	echo 3000 >"${SYS[a]}/data_time_us"
	printf '%s jumps over it\n' {800..899} >lines
	flood
	assert_between 1 $((quick * 11 / 10)) "$TOOK" "the writer's time on a slow bus"
	sleep_ms 5000
	expect_console a 1 {897..899}' jumps over it'
	# Two frames of 576 bytes: the one that was on its way, and the last.
	assert_between 1 1152 "$(sim_stat a data_bytes)"
}

test_fbcat() {
	local header

	plug a st7920-spi-144x32
	bind_fbcon 0
	picture a p
	fb-client "${FB[a]}" write=p.fb
	fbcat "${FB[a]}" >shot.pbm
	read -r header <shot.pbm
	assert_eq "P4 144 32" "$header"

	# In that format a set bit is black, and here a driven dot counts as bright.
	assert_eq "$(tr -d '\n' <"$SIM/a/dots" | tr '#.' 01)" \
		"$(tail -c 576 shot.pbm | od -An -v -tu1 | awk '{
			for (i = 1; i <= NF; i++) for (bit = 128; bit >= 1; bit /= 2)
				printf "%d", int($i / bit) % 2 }')"
}

# type_keys TEXT: as on the keyboard of tty1.
type_keys() {
	push-keys /dev/tty1 "$1"$'\r'
}

test_a_login_shell() {
	plug a st7920-spi
	console_on a
	printf '%s\n' "PS1='# '" 'printf "\e[H\e[J"' >/tmp/.bash_profile
	hostname pi
	setsid getty -i 38400 tty1 linux &
	sleep_ms 1000
	expect_console a 1 'pi login:'

	type_keys root
	sleep_ms 1000
	# shellcheck disable=SC2016
	type_keys 'echo $((6*7))'
	# shellcheck disable=SC2016
	expect_console a 1 '# echo $((6*7))' 42 '#'
	type_keys exit
	wait
}

add_monitor() {
	modprobe vfb vfb_enable=1
	defer rmmod vfb
	defer bind_fbcon 0
}

add_panel() {
	plug a st7920-spi
}

# This kernel cannot run udev, so the test calls "apply" in its place.
test_probe_order() {
	install_auxlcd_console
	defer rm -f /etc/auxlcd/console /run/auxlcd-console
	"add_$1"
	"add_$2"
	auxlcd-console apply
	expect_on_monitor 1 6
	await_glass a lcd0

	assert_contains Ctrl+Alt+F6 "$(auxlcd-console lcd0)"
	expect_on_monitor 1
	defer chvt 1
	chvt 6
	expect_on_panel a 6 32 10
}
for_each test_probe_order 'panel monitor' 'monitor panel'

test_a_blanked_console_that_goes_behind_leaves_the_panel_lit() {
	add_monitor
	add_panel
	con2fbmap 1 0
	bind_fbcon 1
	con2fbmap 1 0
	con2fbmap 2 0
	con2fbmap 6 "${FB[a]#/dev/fb}"
	defer chvt 1
	chvt 6
	setfont -C /dev/tty6 "$FONTS/auxlcd-5x8.psf"
	fb_set a blank 1
	eventually 1 expect_state a visible=0

	chvt 1
	echo Text >"${LCD[a]}"
	await_glass a Text
	printf '\e[13]' >/dev/tty1
	chvt 6
	echo picture >"${SYS[a]}/view"
	expect_on_panel a 6 25 8

	# A user who blanks the panel while the monitor's terminal is in front means it.
	chvt 1
	fb_set a blank 1
	chvt 2
	let_it_draw
	expect_state a visible=0
}

# Blanking takes the console's lock and then the framebuffer's, which a close holds.
test_a_close_does_not_hold_up_the_console() {
	local closer

	plug a st7920-spi-128x32
	bind_fbcon 0
	picture a p
	echo 3000 >"${SYS[a]}/data_time_us"
	fb-client "${FB[a]}" write=p.fb &
	closer=$!
	eventually 2 grep -q '#' "$SIM/a/dots"

	fb_set a blank 0
	assert_not cmp -s p.dots "$SIM/a/bitmap"
	wait $closer
	expect_dots a p.dots
}
