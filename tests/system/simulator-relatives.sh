# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The models of the HD44780's relatives: what they show, and each rule of their own.
# Plugging is what takes the time, so each test asks much of one panel.

# shellcheck source=tests/guest/sim-raw.sh
. "$TOP/tests/guest/sim-raw.sh"

# needs_after_power NANOSECONDS
needs_after_power() {
	inject a power-off
	inject a power-on
	# Real time passes between two writes, so this can only come near.
	breaks power-up wait=$(($1 / 4)) now-i=38
	keeps wait="$1" now-i=38
}

# takes EXEC DATA CLEAR: in nanoseconds, and no less.
takes() {
	keeps i=06 wait="$1" now-i=06 d=20 wait="$2" now-i=01 wait="$3" now-i=06
	breaks busy i=06 wait=$(($1 - 1)) now-i=06
	breaks busy d=20 wait=$(($2 - 1)) now-i=06
	breaks busy i=01 wait=$(($3 - 1)) now-i=06
}

# In these bytes, 02 is RS, 04 is E, 78 the data and 80 the light.
test_mcp23008() {
	started mcp23008
	keeps i2c=098484
	expect_state a backlight=0 iodir=255 olat=132
	keeps i2c=0a80 i2c=0000 i2c=0520
	keeps i2c=0a9094 i2c=0a90 wait=60000 i2c=09a2a6a28a8e8a
	expect_glass a A
	expect_state a backlight=1 four_bit=1
	breaks address-setup i2c=0984
	breaks register i2c=0b00
	raw i2c=00 i2c-read
	expect_state a last_read=0

	# Without byte mode, a stream runs on through the other registers.
	inject a reset-expander
	keeps i2c=09a2a6a28a8e8a
	expect_state a iodir=$((0xa2)) upset=1
	keeps i2c=0520 i2c=0a00 i2c=0600 i2c=0000
	breaks address-setup i2c=0a06

	inject a spoil flags
	expect_state a iocon=0
}

test_mcp23017_addressing() {
	# The plate's expander, with no node for the kernel's driver to take
	cold mcp23008 hz=400000 'model=lcdsim,expander = "mcp23017";' \
		'model=lcdsim,backpack-pins = <12 11 10 9 15 14 13 0xff>;'
	keeps i2c=14010200
	expect_state a olat=$((0x0201)) iodir=$((0xff00))
	keeps i2c=00ff i2c=0b20 i2c=15a1a2a3
	expect_state a olat=$((0xa3a2))
	keeps i2c=0aa0 i2c=1ab1b2
	expect_state a olat=$((0xb2a2))
	breaks register i2c=0b00
	keeps i2c=0500 i2c=1400

	# A key floats without its pull-up, and shorts a high output.
	keeps i2c=0c01 i2c=12 i2c-read
	assert_eq 1 $(($(sim_state a last_read) & 0x07))
	inject a press select
	breaks contention i2c=1401 i2c=00fe
}

test_plate_under_the_kernels_drivers() {
	local keys event

	_sim_load evdev
	plug a plate
	echo Hello >"${LCD[a]}"
	expect_glass a Hello
	expect_state a backlight=0 gppu=31

	put "$(sim_led a green)/brightness" 1
	eventually 2 expect_state a red=0 green=255 blue=0 backlight=1

	keys=(/sys/devices/platform/lcdsim-a/*:keys/input/input*/event*)
	exec {event}<"/dev/input/${keys[0]##*/}"
	inject a press up
	# EV_KEY, KEY_UP and "pressed", after the time
	assert_matches ' 1 +103 +1 +0$' "$(od -An -tu2 -w24 -N24 <&"$event")"
	exec {event}<&-
}

test_second_enable_on_a_backpack() {
	cold backpack-40x4
	# Both enable lines fall for the first time, and then each takes a function set.
	keeps i2c=f9 i2c=303430 wait=5000000 i2c=202420
	expect_state a four_bit=1 lower_four_bit=0
	keeps i2c=202220
	expect_state a lower_four_bit=1
	breaks address-setup i2c=23
}

test_aip31068() {
	started aip31068 hz=400000 rom=cyr
	takes 55400 61100 2174000
	keeps i2c=40a8 i2c=40e3 i2c=40da
	breaks busy i2c=c041c042
	expect_glass a 'Пд↓A'
	assert_error 'No such device or address' raw i2c-read

	# To it, an ST7032's bias and contrast are a move and a CGRAM address.
	keeps i=2914
	expect_state a address=5 four_bit=0
	keeps i=70
	expect_state a cursor_row=-1
}

# test_light BOARD LED LEVEL RED GREEN BLUE
test_light() {
	cold aip31068 light="$1"
	expect_state a backlight=0
	put "$(sim_led a "$2")/brightness" "$3"
	eventually 2 expect_state a red="$4" green="$5" blue="$6" backlight=1
	put "$(sim_led a "$2")/brightness" 0
	eventually 2 expect_state a backlight=0
	breaks register to="$7" i2c=1e00
}
for_each test_light 'grove-v4 red 100 100 0 0 62' 'grove-v5 blue 96 0 0 127 30' \
	'waveshare white 7 7 7 7 6b'

test_no_node() {
	cold aip31068 node=none
	assert_eq '' "${DEVICE[a]-}"
	new_device a nameless
	assert_eq nameless "$(<"${DEVICE[a]}/name")"
	assert_matches '-003e$' "${DEVICE[a]}"
}

# nibbles LEVELS...: as pulses does, but with time for a WS0010's clear, and sent.
nibbles() {
	pulses "$@"
	raw "${STEPS//5000000/11000000}"
}

test_ws0010_synchronises() {
	local fault

	cold ws0010-4bit
	for fault in reset-stats reset-stats 8-bit 'half-byte 0x01' stray-pulse 'spoil flags'; do
		inject a "$fault"
		nibbles 00 00 00 00 00 20 20 a0 00 80 10 70 00 10 00 60 00 c0 1a0 180 190 190
		expect_no_violations a
		expect_glass a 'Пé'
		expect_state a upset=0 rom=ws2
	done

	# An HD44780's start-up, and the same text
	nibbles 30 30 30 20 20 a0 00 80 00 10 00 60 00 c0 1a0 180 190 190
	assert grep -q '^bank: 33' "$SIM/a/violations"
	assert_not grep -q 'Пé' "$SIM/a/text"
	inject a reset-violations
}

test_ws0010() {
	cold ws0010-8bit
	keeps i=390c0106 d=d29e
	expect_glass a
	breaks converter i=17 wait=9999999 now-i=0c
	expect_glass a '°ä'
	keeps i=1f
	expect_glass a

	keeps i=17 i=02 wait=1600000 now-i=06
	breaks busy i=02 wait=1599999 now-i=06
	takes 600000 600000 8158000
	breaks undefined i=03
	breaks undefined i=19
	breaks address i=a7 d=4142
	keeps i=1c
	expect_state a shift=63

	breaks function-set i=38
	breaks function-set i=0838
	breaks bank i=29
	needs_after_power 500000000
}

test_ws0010_on_a_backpack() {
	started ws0010-backpack
	keeps i2c=02 i2c=414541
	breaks busy i2c=45414541
}

test_us2066_rows() {
	cold us2066-20x4
	keeps i=280c01 d=41 i=c0 d=42
	expect_glass a � �
	keeps i=2a06092801 i=93 d=4142 i=f3 d=4344
	expect_glass a 'D                  A' B '' '                   C'
	breaks address i=94
	keeps i=20
	expect_codes a 3 --
	breaks address i=e0
	keeps i=2c
	expect_glass a 'D                  A' '' B
	keeps i=2a1d292a122818
	expect_glass a 'D                  A' '                   B' '' '                   C'
}

test_us2066() {
	local rom

	started us2066 vdd=5000
	takes 55400 61100 2174000
	for rom in '00 ¡°Ä⑥' '04 @А[⑥' '0a @Ç[↓'; do
		keeps i=2a72 d="${rom% *}" i=2801 d=40805b06
		expect_glass a "${rom#* }"
	done
	keeps i=2a7981c8 i=7828
	expect_state a contrast=200 oled_commands=0 extended=0
	keeps i2c=00 i2c-read
	expect_state a last_read=4

	breaks parameter i=2a7200
	breaks parameter i=72 d=0c
	breaks parameter i=7981 d=10
	breaks parameter i=db50
	breaks undefined i=01
	breaks undefined d=41
	breaks undefined i=7802
	breaks undefined i=2940
	breaks double-height i=24
	breaks regulator i=282a71 d=00
	expect_state a visible=0
	breaks reset-pulse pins=2000 wait=2999 pins=0
	breaks power-up pins=2000 wait=3000 pins=0 wait=99999 now-i=28

	inject a spoil flags
	expect_state a oled_commands=1
	keeps i=78782828 i=2a71 d=5c i=080672 d=00 i=79da102300781c80280c0106 d=41
	expect_glass a A
	expect_state a upset=0
}

# In pins=, 100 is RS.
test_st7036() {
	started st7036-16x3
	takes 28550 28550 1172600
	keeps cs=0 spi=8f wait=250 pins=100 mode=3 hz=280000 spi=414208 wait=350 cs=1
	expect_glass a '               A' 'B←'
	breaks chip-select spi=41
	breaks chip-select cs=0 spi=20 wait=349 cs=1
	breaks hold cs=0 spi=20 wait=249 pins=0
	breaks busy hz=281000 spi=0606
	breaks spi-mode mode=1 spi=06
	keeps hz=3125000 spi=06
	breaks clock hz=3125001 spi=06

	keeps i=3e18
	expect_glass a '               A' '' 'B←'
	breaks undefined i=40
	breaks undefined i=3b
	breaks undefined i=3911
	breaks lines i=14
	expect_glass a '               �' '��'
	breaks lines i=1531
	breaks address i=38b0
	breaks address i=af d=4142
}

test_st7036_on_two_rows() {
	cold st7036 vdd=5000
	breaks follower i=391c5269 wait=199999999 now-i=0c
	keeps i=74380106c0 d=41
	expect_glass a '' A
	expect_state a contrast=36 v0_mv=4500
	breaks lines i=391d
	breaks double-height i=3c
	breaks booster i=3955
}
