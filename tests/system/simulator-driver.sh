# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The simulator tells a driver that waits too little from one that waits enough.

# On these the wire is fast enough to outrun the controller.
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
