# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: fbcon=map:9
# What goes to a panel: as the tracepoints tell it, and whatever a user sends.

# shellcheck source=tests/guest/panel.sh
. "$TOP/tests/guest/panel.sh"

TRACING=/sys/kernel/tracing

start_tracing() {
	expect_status a ok
	inject a reset-stats
	: >$TRACING/trace
	echo 1 >$TRACING/events/auxlcd/enable
	defer put $TRACING/events/auxlcd/enable 0
}

test_trace_agrees_with_the_panel() {
	local traced

	plug a "$1"
	start_tracing
	printf 'Łódź\n\n\nend' >"${LCD[a]}"
	# Half a byte leaves no entry in the simulator's log.
	[[ $1 == *4bit* ]] || echo 1 >"${SYS[a]}/refresh"

	traced=$(sed -nE 's/.* lcd0 controller=(.) (sync|instruction|data)=0x(..) .*/\1 \2 \3/p' \
		$TRACING/trace | sed -E 's/sync|instruction/i/; s/data/d/')
	assert_contains ' d 65' "$traced"
	assert_eq "$(cut -d' ' -f2- "$SIM/a/log")" "$traced"
}
for_each test_trace_agrees_with_the_panel hd44780-4bit-40x4 st7032-400k st7920-spi-128x32

test_trace_of_updates() {
	local updates

	plug a backpack
	printf 'a' >"${LCD[a]}"
	start_tracing
	printf '\e[2;1Hbc' >"${LCD[a]}"
	inject a absent
	assert_not put "${LCD[a]}" d 2>/run/error
	inject a present
	echo 1 >"${SYS[a]}/refresh"

	grep -m4 auxlcd_ $TRACING/trace
	updates=$(sed -n 's/.*auxlcd_update: //p' $TRACING/trace)
	assert_matches '^lcd0 scope=changes bytes=3 time_us=[0-9]{4} error=0
lcd0 scope=changes bytes=1 time_us=[0-9]+ error=-6
lcd0 scope=restore bytes=[0-9]{2} time_us=[0-9]+ error=0(
lcd0 scope=changes bytes=0 time_us=[0-9]+ error=0)?$' "$updates"
}

# Text may move the cursor, shift, and switch the display and the font, and no more.
test_text_never_becomes_an_instruction() {
	local device allowed='0[28c-f]|1[8c]|[4-9a-e].'

	case $1 in
	st7032*) allowed+='|3[048]' ;;
	backpack) allowed+='|2[048]' ;;
	st7920*) allowed='0[8c-f]|3[26]|4.|[89ab].' ;;
	esac

	plug a "$@"
	expect_status a ok
	inject a reset-stats
	for device in "${LCD[a]}" /dev/lcd; do
		random-input text "$device" 1 "${TEXT_WRITES[${1%%-*}]}" >/dev/null
		assert_eq '' "$(sed -E "/ (d ..|i ($allowed))\$/d" "$SIM/a/log")" \
			"instructions from $device"
	done

	_sim_value a stats data_bytes
	assert_between 200 1000000 "$REPLY" "bytes that reached the panel"
	expect_stats a excused=0 ignored=0 clears=0
	[[ $1 != st7032* ]] || expect_state a booster=0 contrast=9 ratio=4 extended=0
	printf '\ecsane' >"${LCD[a]}"
	expect_glass a sane
}
declare -A TEXT_WRITES=([backpack]=80 [st7032]=80 [st7920]=20)
for_each test_text_never_becomes_an_instruction backpack 'st7032-400k vdd=5000' \
	'st7920-spi rom=big5'

test_restore_stops_the_booster_at_5_volts() {
	plug a st7032-100k vdd=5000
	expect_status a ok
	inject a set booster 1
	echo 1 >"${SYS[a]}/refresh"
	expect_state a booster=0
}

# try KIND PATH COUNT: some of the calls must get through, and some not.
try() {
	local accepted refused

	random-input "$1" "$2" 1 "$3" >/run/counts
	read -r accepted refused </run/counts
	assert_between 1 $(($3 - 1)) "$accepted" "$1 calls accepted by $2, beside $refused refused"
}

test_random_ioctls_and_attributes() {
	plug a "$@"
	printf 'Łódź\n21 °C' >"${LCD[a]}"
	try ioctl "${LCD[a]}" 200
	try ioctl "${FB[a]}" 300
	try sysfs "${SYS[a]}" 300

	echo 0 >"/sys/class/graphics/${FB[a]##*/}/blank"
	echo text >"${SYS[a]}/view"
	printf '\ecsane' >"${LCD[a]}"
	expect_glass a sane
	expect_stats a excused=0 ignored=0
}
for_each test_random_ioctls_and_attributes 'st7032-400k vdd=5000' st7920-spi-128x32
