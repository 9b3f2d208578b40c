# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# needs: clients
# /dev/fbM as programs use it, with no console in the way.

# shellcheck source=tests/guest/picture.sh
. "$TOP/tests/guest/picture.sh"

# Plugging is slow, so the tests share these panels. The first keeps fbcon off fb0.
suite_setup() {
	keep_plugged cells hd44780-4bit backlight=gpio
	keep_plugged wide st7920-spi-144x32 backlight=gpio
	keep_plugged tall st7920-spi-128x64 backlight=device
}

setup() {
	local name

	for name in cells wide tall; do
		sim_locate $name
	done
}

test_the_default_format() {
	# Depth, FB_VISUAL_MONO10 and pitch
	assert_eq "1 1 20" "$(fb-client "${FB[wide]}" info)"
	assert_eq "1 1 12" "$(fb-client "${FB[cells]}" info)"
	dots_of cells
	assert_eq 80x16 "${WIDTH}x$HEIGHT"

	printf '\1' >"${FB[wide]}"
	assert_matches '^#\.*$' "$(head -n 1 "$SIM/wide/dots")" "the low bit is leftmost"
}

test_other_sizes() {
	plug a "st7920-spi-$1"
	picture a p
	fb-client "${FB[a]}" write=p.fb
	expect_dots a p.dots
}
for_each test_other_sizes {160,256}x32

test_depth() {
	defer set_depth "$1" 1
	set_depth "$1" "$2"
	picture "$1" p "$2"
	assert_eq "$2 2 $((WIDTH * $2 / 8))" "$(fb-client "${FB[$1]}" info)"

	fb-client "${FB[$1]}" "$3=p.fb"
	expect_dots "$1" p.dots
	assert cmp p.fb "${FB[$1]}"

	defer put "${SYS[$1]}/invert" 0
	echo 1 >"${SYS[$1]}/invert"
	expect_dots "$1" p.inverse
}
for_each test_depth 'wide 16 write' 'wide 32 mmap' 'tall 16 mmap' 'tall 32 write'

test_only_a_change_of_depth_clears_the_picture() {
	picture wide p
	fb-client "${FB[wide]}" write=p.fb
	fbset -fb "${FB[wide]}" -depth 1 -left 8
	expect_dots wide p.dots

	defer set_depth wide 1
	fbset -fb "${FB[wide]}" -depth 32
	let_it_draw
	expect_no_dots wide
}

# "make test-install" has the real Plymouth.
test_the_splash_is_kept_out_unless_wanted() {
	ln -s "$(command -v fbset)" plymouthd
	defer set_depth wide 1
	assert_error "busy" ./plymouthd -fb "${FB[wide]}" -depth 32
	assert_eq "1 1 20" "$(fb-client "${FB[wide]}" info)"

	defer put /sys/module/auxlcd/parameters/splash N
	echo Y >/sys/module/auxlcd/parameters/splash
	./plymouthd -fb "${FB[wide]}" -depth 32
	assert_eq "32 2 576" "$(fb-client "${FB[wide]}" info)"
}

test_an_impossible_mode_changes_nothing() {
	local before options

	picture wide p
	fb-client "${FB[wide]}" write=p.fb
	before=$(fbset -i -fb "${FB[wide]}")
	assert_contains "geometry 144 32 144 32 1" "$before"

	for options in '-depth 8' '-depth 24' '-xres 128 -depth 16' '-yres 64' '-vxres 160' \
		'-vyres 64 -depth 32'; do
		# shellcheck disable=SC2086
		assert_error "Invalid argument" fbset -fb "${FB[wide]}" $options
	done
	assert_error "Invalid argument" fb_set wide pan 0,8

	assert_eq "$before" "$(fbset -i -fb "${FB[wide]}")"
	assert cmp p.fb "${FB[wide]}"
	expect_dots wide p.dots
}

test_inversion_from_the_device_tree() {
	plug a st7920-spi-144x32 'auxlcd,invert;'
	picture a p
	fb-client "${FB[a]}" write=p.fb
	expect_dots a p.inverse

	echo Text >"${LCD[a]}"
	expect_no_dots a
}

# test_start STEP MS: the first byte is on the wire that soon.
test_start() {
	local drawn_at

	picture tall p 1 "$2"
	inject tall reset-stats
	drawn_at=$(fb-client "${FB[tall]}" now "$1=p.fb" sleep=200)
	assert_between 0 $(($2 * 1000000)) $(($(sim_stat tall first_ns) - drawn_at))
}
for_each test_start 'write 15' 'mmap 50'

test_write_does_not_wait_and_fsync_does() {
	local written_at

	picture tall p 1 3
	inject tall reset-stats
	written_at=$(fb-client "${FB[tall]}" write=p.fb now)
	assert test "$written_at" -lt $(($(sim_stat tall last_ns) - 50000000))

	picture tall p 1 4
	picture tall q 1 5
	fb-client "${FB[tall]}" write=p.fb fsync "cat=$SIM/tall/bitmap" \
		mmap=q.fb fsync "cat=$SIM/tall/bitmap" >seen
	cat p.dots q.dots | assert cmp - seen
}

test_a_mapping_is_noticed_each_time() {
	picture wide p 1 6
	picture wide q 1 7
	fb-client "${FB[wide]}" mmap=p.fb sleep=30 mmap=q.fb sleep=300 "cat=$SIM/wide/bitmap" \
		mmap=p.fb sleep=300 "cat=$SIM/wide/bitmap" >seen
	cat q.dots p.dots | assert cmp - seen
}

test_writing_past_the_end() {
	assert_error "No space left" dd if=/dev/zero "of=${FB[wide]}" bs=500 count=2
}

test_blanking() {
	picture "$1" p
	fb-client "${FB[$1]}" write=p.fb
	defer fb_set "$1" blank 0
	fb_set "$1" blank 1
	let_it_draw
	expect_state "$1" visible=0 backlight=0 standby=1

	# Neither drawing nor a refresh wakes it.
	picture "$1" p 1 8
	fb-client "${FB[$1]}" write=p.fb
	echo 1 >"${SYS[$1]}/refresh"
	expect_state "$1" visible=0 backlight=0 standby=1

	fb_set "$1" blank 0
	let_it_draw
	expect_state "$1" visible=1 backlight=1 standby=0
	expect_dots "$1" p.dots
}
for_each test_blanking wide tall

test_blanking_keeps_to_its_own_panel() {
	local name

	printf '\fText' >"${LCD[cells]}"
	# The backlight core acts when the last framebuffer that it saw unblanked is blanked.
	for name in wide tall; do
		defer fb_set $name blank 0
		fb_set $name blank 0
		fb_set $name blank 4
	done
	let_it_draw
	expect_state cells visible=1 backlight=1

	fb_set wide blank 0
	fb_set cells blank 4
	let_it_draw
	expect_state cells visible=0 backlight=0
	expect_state wide visible=1 backlight=1

	fb_set cells blank 0
	let_it_draw
	expect_state cells backlight=1
	expect_glass cells Text
}

test_unblanking_leaves_a_dark_light_dark() {
	local brightness=/sys/class/backlight/${LCD[wide]#/dev/}/brightness

	defer put "$brightness" 1
	echo 0 >"$brightness"
	fb_set wide blank 1
	let_it_draw
	fb_set wide blank 0
	let_it_draw
	expect_state wide visible=1 backlight=0
}

test_views() {
	local step

	picture wide p
	fb-client "${FB[wide]}" write=p.fb
	printf '\fText' >"${LCD[wide]}"
	expect_view wide text
	expect_glass wide Text
	expect_no_dots wide

	# Looking is not drawing.
	fb-client "${FB[wide]}" peek fsync | assert cmp - p.fb
	assert cmp p.fb "${FB[wide]}"
	expect_view wide text

	echo picture >"${SYS[wide]}/view"
	expect_glass wide
	expect_dots wide p.dots
	assert_matches '^Text' "$(<"${LCD[wide]}")"
	expect_view wide picture

	for step in write mmap; do
		echo text >"${SYS[wide]}/view"
		expect_glass wide Text
		fb-client "${FB[wide]}" $step=p.fb
		expect_view wide picture
		expect_dots wide p.dots
	done
}

test_both_views() {
	local rows wanted y

	picture wide p
	fb-client "${FB[wide]}" write=p.fb
	mapfile -t wanted <"$SIM/wide/dots"
	defer put "${SYS[wide]}/view" text
	echo both >"${SYS[wide]}/view"
	printf '\fa b' >"${LCD[wide]}"
	fb-client "${FB[wide]}" write=p.fb

	expect_view wide both
	expect_glass wide 'a b'
	expect_state wide overlap=0
	for y in {0..15}; do
		wanted[y]=........${wanted[y]:8:8}........${wanted[y]:24}
	done
	mapfile -t rows <"$SIM/wide/dots"
	assert_eq "${wanted[*]}" "${rows[*]}"

	assert_error "Invalid argument" put "${SYS[cells]}/view" both
}

# draw_cells SHAPE...: from the top left of the 16x2; a shape is eight rows of five bits, in hex.
draw_cells() {
	local shapes=("$@") bytes=() cell x y at

	for at in {0..191}; do bytes[at]=0; done
	for cell in "${!shapes[@]}"; do
		for y in {0..7}; do
			for x in {0..4}; do
				((0x${shapes[cell]:y*2:2} & 16 >> x)) || continue
				at=$(( ((cell >> 4) * 8 + y) * 96 + cell % 16 * 5 + x ))
				((bytes[at / 8] |= 1 << at % 8))
			done
		done
	done
	printf -v REPLY '\\x%02x' "${bytes[@]}"
	printf %b "$REPLY" >cells.fb
	fb-client "${FB[cells]}" write=cells.fb
}

# Into SHAPES: the pattern of each cell of the first row that comes from CGRAM.
read_cgram() {
	local row column rest

	SHAPES=()
	while read -r row column _ rest; do
		((row)) || SHAPES[column]=${rest// /}
	done <"$SIM/cells/glyphs"
}

STRIPES=(150a150a150a150a 0a150a150a150a15 1f001f001f001f00 001f001f001f001f
	1515151515151515 1b1b001b1b001b1b 1803180318031803 1c1c1c1c07070707)

test_cells_from_the_rom_and_cgram() {
	local full=1f1f1f1f1f1f1f1f empty=0000000000000000

	draw_cells $full $empty "${STRIPES[@]}" "${STRIPES[@]:0:6}"
	expect_codes cells 0 ff 20
	read_cgram
	assert_eq "${STRIPES[*]} ${STRIPES[*]:0:6}" "${SHAPES[*]}"
}

test_the_nearest_shape_when_cgram_is_full() {
	# A full block less one dot, and the first stripes plus one
	draw_cells 1f1f1f1b1f1f1f1f "${STRIPES[@]}" "${STRIPES[0]}" 170a150a150a150a
	expect_codes cells 0 ff
	read_cgram
	assert_eq "${STRIPES[*]} ${STRIPES[0]} ${STRIPES[0]}" "${SHAPES[*]}"
}

test_cells_keep_hidden_content() {
	printf '\fa\\b' >"${LCD[cells]}"
	_sim_read cells glyphs
	local backslash=$REPLY

	draw_cells "${STRIPES[@]}"
	echo text >"${SYS[cells]}/view"
	_sim_read cells glyphs
	assert_eq "${backslash#0 1 ? }" "${REPLY#0 1 ? }"

	echo picture >"${SYS[cells]}/view"
	read_cgram
	assert_eq "${STRIPES[*]}" "${SHAPES[*]}"
}
