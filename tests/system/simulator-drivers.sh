# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The simulator passes a driver that is right, and fails one that waits too little.

# Mainline's hd44780 driver works on real panels, so it must work on the model.
test_shows_text() {
	plug a "$@" driver=mainline
	printf '\fHello\nworld \xe1' >/dev/lcd
	expect_glass a 'Hello' 'world ä'
	expect_state a cursor_row=1 cursor_column=7 two_lines=1
}
for_each test_shows_text hd44780-4bit hd44780-8bit backpack 'hd44780-4bit rw=yes' \
	'hd44780-4bit model=lcdsim,low-lines-grounded;'

test_fills_four_rows() {
	plug a hd44780-4bit size=20x4 driver=mainline
	printf '\fone\ntwo\nthree\nfour' >/dev/lcd
	expect_glass a one two three four
}

test_commands() {
	plug a hd44780-8bit backlight=gpio driver=mainline
	printf '\e[LG1000a1f1f0e040000;\fab\1\e[Lc\e[LB\e[L+' >/dev/lcd
	expect_glass a 'ab①'
	assert_eq '0 2 1 00 0a 1f 1f 0e 04 00 00' "$(<"$SIM/a/glyphs")"
	expect_state a cursor=0 blink=1 backlight=1

	printf '\e[LR' >/dev/lcd
	expect_glass a ' ab①'
	printf '\e[Ld' >/dev/lcd
	expect_glass a
}

test_a_slower_panel_loses_text() {
	plug a hd44780-8bit driver=mainline 'model=lcdsim,data-time-ns = <400000>;'
	printf '\fHello' >/dev/lcd
	assert_not grep -q Hello "$SIM/a/text"
	expect_violations a busy
}

# Our own driver, from here on. On these the wire is fast enough to outrun the controller.
wirings=(hd44780-4bit hd44780-8bit st7920-4bit st7920-8bit 'st7920-spi hz=1600000')

test_too_short_a_delay_fails() {
	plug a "$@" 'auxlcd,exec-time-us = <5>; auxlcd,data-time-us = <5>;'
	echo 'Hello, world' >"${LCD[a]}"

	assert_not grep -q 'Hello, world' "$SIM/a/text"
	assert grep -q '^busy:' "$SIM/a/violations"
	inject a reset-violations
}
for_each test_too_short_a_delay_fails "${wirings[@]}"

test_the_same_delay_suits_a_faster_panel() {
	plug a "$@" 'auxlcd,exec-time-us = <5>; auxlcd,data-time-us = <5>;' \
		'model=lcdsim,exec-time-ns = <4900>; lcdsim,data-time-ns = <5000>;'
	echo 'Hello, world' >"${LCD[a]}"
	expect_glass a 'Hello, world'
}
for_each test_the_same_delay_suits_a_faster_panel "${wirings[@]}"
