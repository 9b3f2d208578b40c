# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Injected faults do what they say, and excuse no more than they must.

# shellcheck source=tests/guest/sim-raw.sh
. "$TOP/tests/guest/sim-raw.sh"

test_nibbles_3_3_3_2_recover() {
	started hd44780-4bit
	inject a "$@"
	expect_state a upset=1
	pulses 30 30 30 20 20 80 00 c0 00 60 00 10 140 110
	keeps "$STEPS"
	expect_glass a A
	expect_state a upset=0
}
for_each test_nibbles_3_3_3_2_recover 8-bit 4-bit 'half-byte 0x01' stray-pulse brown-out \
	'spoil flags'

test_half_a_byte_garbles_the_next() {
	started hd44780-4bit
	inject a half-byte 0x5f
	pulses 140
	keeps "$STEPS"
	expect_glass a T
}

test_ordinary_traffic_is_excused_until_recovery() {
	started hd44780-8bit
	inject a stray-pulse 0x0c
	keeps i=01 now-i=06 i=00
	expect_stats a excused=2
	breaks pulse pins=080 wait=100 pins=480 wait=300 pins=080
	breaks undefined i=380600
}

test_recovery_must_keep_time() {
	started st7920-spi
	inject a set extended 1
	keeps i=3630
	breaks busy i=30 now-i=30
	breaks function-set i=0636
}

test_spoilt_ram() {
	started st7032-100k
	inject a spoil ram
	assert_not grep -q '20 20 20' "$SIM/a/codes"
}

test_foreign_spi_bytes() {
	started st7920-spi
	inject a foreign 0xfa 0x41 0x13 0x40 0x20 0x77
	expect_glass a AB
}

test_absent_and_present() {
	cold st7032-100k fault=absent
	assert_error 'No such device or address' raw i2c=0038
	inject a present
	keeps i2c=0038
	expect_stats a ignored=1 excused=1 failures=1
	keeps wait=40000000 i2c=0038
	expect_state a two_lines=1
}

test_nak_and_failure() {
	started st7032-100k
	inject a nak-after 5
	raw i2c=404142
	assert_error 'Remote I/O error' raw i2c=40434445
	inject a fail 1
	assert_error 'Input/output error' raw i2c=4046
	raw i2c=4047
	expect_glass a ABCG
}

test_stuck_busy_flag() {
	started hd44780-8bit auxlcd,busy-flag\;
	inject a stuck-busy 1
	keeps float=200 wait=60 float=600 wait=450 sample float=200
	expect_state a last_read=128
}

test_unbinding_upsets() {
	_sim_load spidev
	started "$1"
	put "${DEVICE[a]}/driver_override" spidev
	put /sys/bus/spi/drivers/spidev/bind "${DEVICE[a]##*/}"
	expect_state a upset=0
	put /sys/bus/spi/drivers/spidev/unbind "${DEVICE[a]##*/}"
	expect_state a upset=1
}
for_each test_unbinding_upsets st7920-spi st7920-spi-gpio

test_bad_commands() {
	local command

	cold st7032-100k
	for command in nonsense set 'set contrast 64' 'spoil scroll' 'fail x'; do
		assert_error 'Invalid argument' put "$SIM/a/control" "$command"
	done
	assert_error 'not supported' put "$SIM/a/control" 4-bit
}

test_late_parts_appear() {
	local driver=/sys/bus/platform/devices/lcdsim-a:$2/driver

	plug a "$1" late="$2" driver=none
	assert_not test -e "$driver"
	appear a
	assert test -e "$driver"
}
for_each test_late_parts_appear 'hd44780-4bit gpio' 'backpack bus' 'st7920-spi bus' \
	'st7032-100k regulator' 'st7920-8bit backlight'

test_teardown_fails_on_a_violation() {
	cold hd44780-8bit
	raw i=00
	assert_error 'undefined: instruction 00' sim_teardown
	assert_not test -e "$SIM/a"
}
