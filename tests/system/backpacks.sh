# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Adafruit's backpack and plate, a 40x4 on a backpack, and panels created through new_device.

# shellcheck source=tests/guest/panel.sh
. "$TOP/tests/guest/panel.sh"

# expect_healing FAULT...: of the panel "a", from each in turn
expect_healing() {
	local before fault

	compose_scene a
	snapshot a
	before=$REPLY
	inject a reset-stats
	put "${SYS[a]}/refresh" 1
	expect_stats a blankings=0 clears=0 backlight_changes=0 excused=0

	for fault; do
		inject a "$fault"
		snapshot a
		assert_ne "$before" "$REPLY" "the panel after $fault"
		put "${SYS[a]}/refresh" 1
		snapshot a
		assert_eq "$before" "$REPLY" "the panel, refreshed after $fault"
		expect_state a upset=0
	done
}

setup() {
	shopt -s extglob
}

test_text_tty_and_framebuffer() {
	local columns rows pitch

	plug a "$@"
	printf '\f21°C\nsecond' >"${LCD[a]}"
	expect_glass a '21°C' second

	read -r columns <"${SYS[a]}/columns"
	read -r rows <"${SYS[a]}/rows"
	assert_eq "$rows $columns" "$(stty size <"/dev/ttyLCD${LCD[a]#/dev/lcd}")"
	printf '\e[2J\e[%d;%dHend' "$rows" $((columns - 2)) >"/dev/ttyLCD${LCD[a]#/dev/lcd}"
	printf -v REPLY '%*s' "$columns" end
	if ((rows == 2)); then await_glass a '' "$REPLY"; else await_glass a '' '' '' "$REPLY"; fi

	# Three dots in the corner of the first cell
	read -r pitch <"/sys/class/graphics/${FB[a]##*/}/stride"
	{ printf '\7' && head -c $((pitch * rows * 8 - 1)) /dev/zero; } >"${FB[a]}"
	expect_status a ok
	assert_matches '^0 0 . 1c 00 00 00 00 00 00 00$' "$(<"$SIM/a/glyphs")"
}
for_each test_text_tty_and_framebuffer mcp23008 'mcp23008-20x4 hz=400000' backpack-40x4 plate

test_mcp23008_heals() {
	plug a mcp23008
	expect_healing 'spoil ram' 'spoil flags' 'stray-pulse 0x01' brown-out reset-expander \
		'spoil expander'
	expect_state a iodir=0 gppu=0 iocon=32

	# Unaware of the reset, the driver writes its text over the registers.
	inject a reset-expander
	printf '\ecover the\nregisters' >"${LCD[a]}"
	put "${SYS[a]}/refresh" 1
	expect_glass a 'over the' registers
	expect_state a iodir=0 gppu=0 iocon=32 backlight=1

	printf '\e[L-' >"${LCD[a]}"
	expect_state a backlight=0
	inject a absent
	assert_error 'No such device or address' put "${LCD[a]}" lost
	inject a present
	await_glass a 'over the' registerslost
	expect_state a backlight=0
}

test_a_write_that_breaks_off_heals() {
	local bytes

	plug a "$@"
	printf '\fnew' >"${LCD[a]}"
	await_glass a new
	for bytes in {0..6}; do
		inject a nak-after "$bytes"
		printf '\r%s' "$bytes$bytes$bytes" 2>/dev/null >"${LCD[a]}" && fail "no error at $bytes"
		put "${SYS[a]}/refresh" 1
		expect_glass a "$bytes$bytes$bytes"
		expect_stats a ignored=0
	done
}
for_each test_a_write_that_breaks_off_heals mcp23008 backpack-40x4

test_mcp23008_streams() {
	plug a mcp23008
	printf '\fabcdefghijklmnopqrstuvwxyz012345' >"${LCD[a]}"
	inject a reset-stats
	printf '\e[HABCDEFGHIJKLMNOPQRSTUVWXYZ6789+-' >"${LCD[a]}"
	expect_glass a ABCDEFGHIJKLMNOP QRSTUVWXYZ6789+-
	expect_stats a transfers=1
}

test_mcp23008_on_an_adapter_with_short_writes() {
	plug a mcp23008 'model=lcdsim,i2c-max-write = /bits/ 16 <6>;'
	printf '\fsix bytes\nat a time' >"${LCD[a]}"
	expect_glass a 'six bytes' 'at a time'
}

test_40x4_heals_both_halves() {
	plug a backpack-40x4
	printf '\fone\ntwo\nthree\nfour' >"${LCD[a]}"
	inject a absent
	inject a present
	put "${SYS[a]}/refresh" 1
	expect_glass a one two three four
	expect_healing 'spoil flags' 'stray-pulse 0x01' brown-out
}

test_a_second_enable_pin_must_be_free() {
	plug a backpack-40x4 'auxlcd,enable2-pin = <3>;'
	expect_logged 1 'auxlcd,enable2-pin uses pin 3'
	assert_not sim_locate a
}

test_plate_heals() {
	plug a plate
	expect_healing 'spoil ram' 'spoil flags' 'stray-pulse 0x01' brown-out

	printf '\ecafter a\nreset' >"${LCD[a]}"
	sim_led a green
	put "$REPLY/brightness" 1
	eventually 1 expect_state a red=0 green=255 blue=0
	inject a reset-expander
	inject a brown-out
	put "${SYS[a]}/refresh" 1
	expect_glass a 'after a' reset
	expect_state a red=0 green=255 blue=0
}

# test_new_device NAME COLUMNS ROWS WIRING [OPTION...]
test_new_device() {
	plug a "${@:4}" "size=$2x$3" node=none
	new_device a "$1"
	assert_eq "$2 $3" "$(<"${SYS[a]}/columns") $(<"${SYS[a]}/rows")"
	printf '\f\e[%dHthe last row' "$3" >"${LCD[a]}"
	_sim_glass a
	assert_matches "^"$'\n'"{$(($3 - 1))}the last row\$" "$REPLY"
	expect_state a backlight=1
}
for_each test_new_device 'hd44780-pcf8574 16 2 backpack' 'pcf8574-40x4 40 4 backpack' \
	'pcf8574-16x1-split 16 1 backpack split=yes' 'mjkdz-20x4 20 4 backpack-mjkdz' \
	'mcp23008-20x4 20 4 mcp23008'

test_a_named_device_can_be_rebound_and_deleted() {
	local nodes=(/sys/kernel/software_nodes/*) after

	plug a mcp23008 node=none
	new_device a hd44780-mcp23008
	# This is what udev loads the module by.
	assert_contains "alias $(<"${DEVICE[a]}/modalias") auxlcd_mcp23008" \
		"$(grep mcp23008 /lib/modules/*/modules.alias)"
	cycle_binding a 2

	put "${DEVICE[a]%/*}/delete_device" 0x20
	after=(/sys/kernel/software_nodes/*)
	assert_eq "${nodes[*]}" "${after[*]}"
	assert_eq '/dev/lcd*' "$(echo /dev/lcd*)"
}
