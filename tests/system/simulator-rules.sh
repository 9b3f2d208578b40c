# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Each rule of the simulator fires when it is just missed, and not when it is just met.
# In pins=, 100 is RS, 200 is R/W and 400 is E.

# shellcheck source=tests/guest/sim-raw.sh
. "$TOP/tests/guest/sim-raw.sh"

test_write_timing() {
	started hd44780-8bit
	keeps pins=0 wait=1 pins=141 wait=60 pins=541 wait=255 pins=542 wait=195 pins=142 \
		wait=20 pins=0
	expect_glass a B

	breaks address-setup pins=141 wait=59 pins=541 wait=450 pins=141
	breaks pulse pins=541 wait=449 pins=141
	breaks data-setup pins=541 wait=450 pins=542 wait=194 pins=142
	breaks hold pins=542 wait=450 pins=142 wait=19 pins=143
	breaks hold pins=543 wait=450 pins=143 wait=19 pins=043
	breaks hold pins=443 wait=450 pins=543 wait=450 pins=143
}

test_enable_cycle() {
	started "$1"
	pulses 20 20 "$3"
	keeps "$STEPS"
	keeps pins=140 wait=60 pins=540 wait=450 pins=140 wait=$(($2 - 450)) pins=540 wait=450 pins=140
	breaks cycle pins=540 wait=450 pins=140 wait=$(($2 - 451)) pins=540 wait=450 pins=140
}
for_each test_enable_cycle 'hd44780-4bit 1200 80' 'st7920-4bit 1800 00'

test_nibbles_agree_on_rs() {
	started hd44780-4bit
	pulses 20 40 110
	breaks framing "$STEPS"
}

test_busy() {
	local exec=$2 data=$3 clear=$4

	started "$1"
	keeps i=06 wait="$exec" now-i=06 d=4142 wait="$data" now-i=01 wait="$clear" now-i=06
	breaks busy i=06 wait=$((exec - 1)) now-i=06
	breaks busy i=01 wait=$((clear - 1)) now-i=06
	breaks busy d=4142 wait=$((data - 1)) now-i=01
	expect_glass a AB
	expect_stats a ignored=3
}
for_each test_busy 'hd44780-8bit 55400 61100 2174000' 'st7032-100k 28550 28550 1172600' \
	'st7920-spi 82700 82700 1838000'

test_times_can_be_set() {
	started st7920-spi 'model=lcdsim,exec-time-ns = <41350>; lcdsim,data-time-ns = <16000>;'
	keeps i=01 wait=919000 now-i=06 d=4142 wait=16000 now-i=06 wait=41350 now-i=06
	breaks busy i=06 wait=41349 now-i=06
}

test_power_up() {
	cold hd44780-8bit
	inject a power-off
	inject a power-on
	breaks power-up now-i=30
}

test_unpowered() {
	cold hd44780-8bit power=switched
	breaks unpowered now-i=30
}

test_reset_line() {
	started "$1"
	breaks reset-pulse pins=2000 wait=$(($2 - 1)) pins=0
	breaks power-up pins=2000 wait="$2" pins=0 wait=39999999 now-i=30
	keeps pins=2000 wait="$2" pins=0 wait=40000000 now-i=30
	expect_state a display=0
}
for_each test_reset_line 'st7032-100k 100000' 'st7920-spi 10000'

test_hd44780_start_up() {
	cold hd44780-8bit
	breaks start-up i=30 wait=4099999 now-i=30
	breaks start-up i=30 wait=99999 now-i=30
	keeps i=30 wait=55400 now-i=30 wait=55400 now-i=38
}

test_hd44780_instructions() {
	started hd44780-8bit
	keeps i=a7e730cf38
	breaks address i=a8
	breaks address i=e8
	breaks address i=30d0
	breaks undefined i=00
}

test_reads_are_forbidden_by_default() {
	started hd44780-8bit rw=yes
	breaks read float=0 wait=100 float=200
	breaks read float=600 wait=450 float=200
}

test_reads() {
	started hd44780-8bit auxlcd,busy-flag\;
	keeps i=c5 float=200 wait=60 float=600 wait=360 sample wait=90 float=200
	expect_state a last_read=$((0x80 | 0x45))
	keeps float=600 wait=450 sample float=200
	expect_state a last_read=$((0x45))
	expect_stats a busy_reads=2

	keeps d=5a i=c5 wait=60000 float=300 wait=60 float=700 wait=450 sample float=300
	expect_state a last_read=$((0x5a)) address=$((0x46))

	breaks read-delay float=200 wait=60 float=600 wait=359 sample wait=100 float=200
	breaks contention pins=600 wait=450 pins=200
}

test_backpack() {
	cold backpack
	raw i2c-read
	expect_state a last_read=255 backlight=1
	keeps i2c=00
	keeps i2c=303430
	breaks address-setup wait=5000000 i2c=3531
	breaks hold i2c=3530
	breaks hold i2c=3420
	breaks read i2c=f2
}

test_backpack_at_400_khz_outruns_the_panel() {
	started backpack hz=400000
	keeps i2c=41
	keeps i2c=4541414541
	breaks busy i2c=45414541
}

test_st7032_pace() {
	started st7032-400k
	keeps i2c=c041c042c043
	breaks busy i2c=404445
	expect_glass a ABCD
	# Two addresses and nine bytes of nine clocks, and a clock for each START and STOP
	expect_stats a transfers=2 wire_bytes=11 wire_ns=$(((11 * 9 + 2) * 2500))
	breaks framing i2c=4141
	assert_error 'No such device or address' raw i2c-read
}

test_st7032_clock() {
	cold st7032-400k hz=400001
	breaks clock i2c=0038
}

test_st7032_instructions() {
	cold st7032-100k
	breaks follower i=396c wait=28550 now-i=08 wait=199971449 now-i=0c
	keeps i=6c wait=28550 now-i=0c
	breaks double-height i=3c
	breaks address i=34a8
	breaks undefined i=3a
	keeps i=3910 wait=42825 now-i=06
	breaks busy i=06 wait=42824 now-i=06
}

test_st7032_booster() {
	cold st7032-100k vdd=3500
	keeps i=3954
	unplug a
	cold st7032-100k vdd=3501
	breaks booster i=3954
}

test_st7920_start_up() {
	cold st7920-8bit
	breaks start-up i=30 wait=99999 now-i=30
	breaks start-up i=01 wait=9999999 now-i=06
	keeps i=06 wait=82700 now-i=0c d=2020 i=01 wait=1838000 now-i=06
}

test_st7920_function_sets() {
	started st7920-spi
	keeps i=34363236343020
	breaks function-set i=34
	breaks function-set i=3036
	breaks function-set i=30
	# A basic function set did not switch G off, so this one changes G and RE.
	breaks function-set i=34
}

test_st7920_resynchronises_on_four_lines() {
	started st7920-4bit "$@"
	pulses 20 20 00 20 40 20 60 20 20 30 30 30 20 20 20 20 60
	keeps "$STEPS"
	expect_state a four_bit=1 extended=1 graphics=1
	expect_stats a blankings=0

	# With RE set, the nibbles 3, 3 change DL too.
	pulses 30 30
	breaks function-set "$STEPS"
}
for_each test_st7920_resynchronises_on_four_lines rw=no 'model=lcdsim,low-lines-grounded;'

test_st7920_addresses() {
	started st7920-spi
	keeps i=bf7f34bf8f4f30
	breaks address i=c0
	breaks address i=34c080
	breaks address i=8090
	breaks address i=8034
	breaks address i=50
	breaks address i=033040
	breaks half-word i=80 d=41 i=80
	breaks undefined i=3410
	breaks undefined i=08
}

test_st7920_codes() {
	started st7920-spi rom="$1"
	keeps d=0000000600047f02"$2"
	breaks odd-column d=41b0
	breaks code d=0008
	breaks code d=4100
	breaks code d=8041
	breaks code d="$3"
}
for_each test_st7920_codes 'ascii 2020 b0a1' 'big5 a140d75f d760' 'gb a1a0f7ff f8a1'

test_spi() {
	started st7920-spi
	breaks chip-select spi=fa4010
	keeps cs=1 hz=193000 spi=fa40104020
	expect_glass a AB
	breaks busy hz=194000 spi=fa403040404040
	breaks spi-mode mode=3 spi=f8
	keeps hz=1666666 spi=f8
	breaks clock hz=1666667 spi=f8
	breaks framing spi=fc
	breaks framing spi=f88100
	breaks framing spi=f880f8
	breaks framing spi=80 cs=0
	breaks framing cs=1 spi=80
}

test_spi_controller_with_a_wrong_clock() {
	started st7920-spi 'model=lcdsim,spi-clock-percent = <160>;'
	keeps cs=1 hz=120000 spi=fa40104020
	breaks busy hz=122000 spi=fa403040404040
	unplug a
	started st7920-spi 'model=lcdsim,spi-fixed-hz = <2000000>;'
	breaks clock cs=1 hz=100000 spi=f8
}

# bits BYTE...: in STEPS, at a slow clock. In pins=, 100 is CS, 200 is SID and 400 is SCLK.
bits() {
	local byte bit sid

	STEPS=
	for byte; do
		for bit in 7 6 5 4 3 2 1 0; do
			sid=$((0x$byte >> bit & 1 ? 3 : 1))
			STEPS+=" pins=${sid}00 wait=3000 pins=$((sid + 4))00 wait=3000"
		done
	done
	STEPS+=' pins=100'
}

test_spi_on_gpio_lines() {
	started st7920-spi-gpio
	bits fa 40 10 40 20
	keeps "$STEPS"
	expect_glass a AB
	raw "${STEPS//3000/300}" wait=100000 i=80
	expect_violations a busy half-word

	# Each of these sends one bit, and the last step of all cuts their byte short.
	keeps pins=0 wait=1 pins=300 wait=60 pins=700 wait=40 pins=500 wait=260 pins=100
	breaks clock pins=500 wait=299 pins=100
	breaks clock pins=500 wait=300 pins=100 wait=299 pins=500 wait=300 pins=100
	breaks data-setup pins=300 wait=39 pins=700 wait=300 pins=100
	breaks hold pins=500 wait=39 pins=700 wait=300 pins=100
	breaks framing pins=0
	breaks chip-select pins=400
	breaks spi-mode pins=500
}
