# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: fbcon=map:9
# What each controller has of its own, and its timing.

test_a_slow_clone_works_with_a_longer_time() {
	plug a "$1" 'model=lcdsim,exec-time-ns = <600000>; lcdsim,data-time-ns = <600000>;' \
		'auxlcd,exec-time-us = <610>;'
	echo Hello >"${LCD[a]}"
	put "${SYS[a]}/refresh" 1
	expect_glass a Hello
}
for_each test_a_slow_clone_works_with_a_longer_time hd44780-4bit backpack st7032-100k st7920-spi

test_an_i2c_clock_of_any_speed() {
	plug a "$1" "hz=$2"
	printf 'Hello\nwörld' >"${LCD[a]}"
	expect_glass a Hello wörld
}
for_each test_an_i2c_clock_of_any_speed 'backpack '{10000,400000,1000000} \
	'st7032-100k '{10000,250000,320000}

# WIRING BYTES
test_an_adapter_that_takes_only_short_writes() {
	plug a "$1" "model=lcdsim,i2c-max-write = /bits/ 16 <$2>;"
	printf 'Hello, wide\nwörld' >"${LCD[a]}"
	expect_glass a 'Hello, wide' wörld
}
for_each test_an_adapter_that_takes_only_short_writes 'backpack 5' 'backpack 14' \
	'st7032-100k 2' 'st7032-100k 7' 'st7032-400k 5'

test_an_adapter_that_takes_too_little() {
	plug a backpack 'model=lcdsim,i2c-max-write = /bits/ 16 <4>;'
	assert_not sim_locate a
	assert_contains 'writes of 5 bytes' "$(dmesg)"
}

# The driver asks for about 190 kHz here.
test_an_spi_clock_that_is_not_what_was_asked() {
	plug a "$@"
	printf 'Hello\nworld' >"${LCD[a]}"
	put "${SYS[a]}/exec_time_us" 200
	put "${SYS[a]}/refresh" 1
	expect_glass a Hello world
	expect_stats a ignored=0 excused=0
}
for_each test_an_spi_clock_that_is_not_what_was_asked st7920-spi-gpio-128x32 \
	'st7920-spi-128x32 model=lcdsim,spi-'{'fixed-hz=<'{1000000,150000}'>;','clock-percent=<105>;'}

test_rw_stays_low_unless_asked() {
	plug a hd44780-4bit rw=yes
	echo Hello >"${LCD[a]}"
	expect_glass a Hello
	expect_stats a busy_reads=0
}

test_the_busy_flag_paces_a_slow_panel() {
	plug a "$@" 'auxlcd,busy-flag;' 'model=lcdsim,data-time-ns = <300000>;'
	printf 'Hello\nworld' >"${LCD[a]}"
	put "${SYS[a]}/refresh" 1
	expect_glass a Hello world
	assert_ne 0 "$(sim_stat a busy_reads)"
}
for_each test_the_busy_flag_paces_a_slow_panel hd44780-{4,8}bit 'hd44780-4bit size=40x4' st7920-4bit

test_a_stuck_busy_flag_falls_back_to_the_clock() {
	plug a "$1" 'auxlcd,busy-flag;'
	echo Hello >"${LCD[a]}"
	dmesg -c >/dev/null
	inject a stuck-busy 1
	echo world >"${LCD[a]}"
	expect_glass a Hello world

	inject a reset-stats
	echo again >"${LCD[a]}"
	expect_glass a world again
	expect_stats a busy_reads=0
	assert_eq 1 "$(dmesg | grep -c 'busy flag is stuck')"
}
for_each test_a_stuck_busy_flag_falls_back_to_the_clock hd44780-{4,8}bit

test_hd44780_large_font() {
	plug a hd44780-4bit
	printf 'top\nbottom\e[Ln\e[LF' >"${LCD[a]}"
	expect_state a two_lines=0 font_5x10=1
	expect_glass a top
	printf '\e[Lf\e[LN' >"${LCD[a]}"
	expect_state a two_lines=1 font_5x10=0
	expect_glass a top bottom
}

# MILLIVOLTS BOOSTER CONTRAST V0
test_st7032_voltage_follows_the_supply() {
	plug a st7032-100k "vdd=$1"
	echo Hello >"${LCD[a]}"
	expect_glass a Hello
	expect_state a "booster=$2" follower=1 ratio=4 "contrast=$3" "v0_mv=$4"
}
for_each test_st7032_voltage_follows_the_supply '3000 1 39 4500' '3300 1 32 4488' \
	'3500 1 28 4480' '3600 0 27 3600' '5000 0 9 4500'

test_st7032_defaults() {
	plug a st7032-100k
	echo Hello >"${LCD[a]}"
	expect_state a booster=1 ratio=4 contrast=32 bias=5 frame_rate_hz=183 icons_on=0
}

test_st7032_properties() {
	plug a st7032-400k 'sitronix,contrast = <17>; sitronix,follower-ratio = <5>;' \
		'sitronix,bias = <4>; sitronix,frame-rate-hz = <122>;'
	printf 'Hello\nworld' >"${LCD[a]}"
	put "${SYS[a]}/refresh" 1
	expect_glass a Hello world
	expect_state a contrast=17 ratio=5 bias=4 oscillator=0
}

test_st7032_contrast() {
	local contrast

	plug a st7032-100k vdd=5000
	echo Hello >"${LCD[a]}"
	for contrast in 0 15 16 42 63; do
		put "${SYS[a]}/contrast" "$contrast"
		expect_state a "contrast=$contrast" booster=0
	done
	printf 'Ł' >"${LCD[a]}"
	expect_glass a Hello ⓪
}

test_st7032_double_height() {
	plug a st7032-100k
	printf 'big\nsmall\e[LF' >"${LCD[a]}"
	expect_state a double_height=1 two_lines=0
	printf '\e[Lf' >"${LCD[a]}"
	expect_state a double_height=0 two_lines=1
	expect_glass a big small
}

test_st7032_icons() {
	plug a st7032-100k
	echo Hello >"${LCD[a]}"
	put "${SYS[a]}/icons" 0,4-5,79
	expect_state a icons_on=1 icons=11100000000000000000000000000001
	assert_eq 0,4-5,79 "$(<"${SYS[a]}/icons")"

	echo world >"${LCD[a]}"
	put "${SYS[a]}/icons" ''
	expect_state a icons=00000000000000000000000000000000
	expect_glass a Hello world
}

test_st7920_icons() {
	local zeros

	printf -v zeros %052d 0
	plug a st7920-spi
	echo Hello >"${LCD[a]}"
	put "${SYS[a]}/icons" 0,15,239
	assert_matches "^8001${zeros}0001" "$(sim_state a icons)"
	echo world >"${LCD[a]}"
	expect_glass a Hello world
}

test_st7920_cursor_covers_its_word() {
	plug a st7920-spi
	printf '\e[4;6H\e[LC\e[LB' >"${LCD[a]}"
	expect_state a cursor=1 blink=1 cursor_row=3 cursor_column=4
}

test_st7920_standby() {
	local blank

	plug a "$@"
	blank=/sys/class/graphics/${FB[a]#/dev/}/blank
	echo Hello >"${LCD[a]}"
	put "$blank" 4
	eventually 1 expect_state a standby=1 visible=0

	echo world >"${LCD[a]}"
	put "${SYS[a]}/refresh" 1
	expect_state a standby=1 visible=0

	put "$blank" 0
	await_glass a Hello world
	expect_state a standby=0 graphics=1
}
for_each test_st7920_standby st7920-{spi,8bit,4bit} 'st7920-4bit model=lcdsim,low-lines-grounded;'

# WIRING FLAG: after a reset the controller's state is known, so nothing needs excusing.
test_the_reset_line_is_pulsed() {
	plug a "$1" reset=yes "fault=set $2 1"
	echo Hello >"${LCD[a]}"
	expect_glass a Hello
	expect_state a "$2=0"
	expect_stats a excused=0
}
for_each test_the_reset_line_is_pulsed 'st7920-spi reverse' 'st7032-100k entry_shift'

# The nodes of the Pi's own overlay hd44780-i2c-lcd
test_backpack_as_gpio_lines() {
	plug a backpack-gpio size=20x4
	printf '21.5 °C, Zürich\n2\n3\n4' >"${LCD[a]}"
	expect_glass a '21.5 °C, Zürich' 2 3 4
	expect_state a backlight=1

	printf '\e[L-\fDark' >/dev/lcd
	expect_glass a Dark
	expect_state a backlight=0
}
