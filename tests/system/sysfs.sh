# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: fbcon=map:9
# /sys/class/auxlcd/lcdN

# expect_files NAME FILE=CONTENT...
expect_files() {
	local pair content

	for pair in "${@:2}"; do
		read -r content <"${SYS[$1]}/${pair%%=*}"
		assert_eq "${pair#*=}" "$content" "${pair%%=*}"
	done
}

# expect_refused NAME FILE VALUE...
expect_refused() {
	local file=${SYS[$1]}/$2 before value

	read -r before <"$file"
	for value in "${@:3}"; do
		assert_error 'Invalid argument' put "$file" "$value"
		expect_files "$1" "$2=$before"
	done
}

test_defaults() {
	plug a hd44780-4bit size=20x4 'label = "front door";'
	expect_files a rows=4 columns=20 controller=hd44780 'label=front door' status=ok rom=a00 \
		view=text invert=0 exec_time_us=56 data_time_us=62 long_lines=wrap \
		marquee_ms=300 refresh_ms=30000
	assert_not test -e "${SYS[a]}/contrast" -o -e "${SYS[a]}/icons"

	plug b st7032-100k
	expect_files b controller=st7032 label= rom=0d exec_time_us=29 data_time_us=29 \
		contrast=32 icons=

	plug c st7920-spi-144x32 'auxlcd,invert;' 'auxlcd,data-time-us = <90>;'
	expect_files c rows=2 columns=18 controller=st7920 rom=ascii invert=1 exec_time_us=83 \
		data_time_us=90 icons=
	assert_not test -e "${SYS[c]}/contrast"
}

test_modes() {
	plug a st7032-100k
	cd "${SYS[a]}" || return
	assert_eq 444 "$(stat -c %a rows columns controller label status | sort -u)"
	assert_eq 200 "$(stat -c %a refresh)"
}

test_a_bad_value_changes_nothing() {
	plug a st7032-100k
	echo Hello >"${LCD[a]}"
	inject a reset-stats

	expect_refused a rom '' a01 A00 big5 '0d 0b'
	expect_refused a view both tex ''
	expect_refused a invert 2 -1 1x
	expect_refused a exec_time_us 0 10001 -5 4294967352 fast
	expect_refused a data_time_us 0 10001 1.5
	expect_refused a long_lines scroll
	expect_refused a marquee_ms 0 9 60001
	expect_refused a refresh_ms -1 86400001 never
	expect_refused a contrast 64 -1 0x10
	expect_refused a icons 80 3-1 1,x
	expect_stats a wire_bytes=0
}

test_rom_changes_the_glass_at_once() {
	plug a hd44780-4bit rom=a02 'auxlcd,rom = "a00";'
	echo 'äöü' >"${LCD[a]}"
	expect_codes a 0 e1 ef f5
	put "${SYS[a]}/rom" a02
	expect_glass a 'äöü'
}

test_times_take_effect() {
	plug a hd44780-8bit
	put "${SYS[a]}/exec_time_us" 560
	expect_files a data_time_us=620
	put "${SYS[a]}/data_time_us" 1000
	put "${SYS[a]}/exec_time_us" 56
	expect_files a data_time_us=1000

	printf '\f' >"${LCD[a]}"
	inject a reset-stats
	printf 0123456789a >"${LCD[a]}"
	expect_glass a 0123456789a
	assert test "$(sim_stat a span_ns)" -ge 10000000
}

test_refresh_ms_sets_the_period() {
	local each

	plug a backpack
	echo Hello >"${LCD[a]}"
	inject a reset-stats
	put "${SYS[a]}/refresh" 1
	each=$(sim_stat a data_bytes)

	put "${SYS[a]}/refresh_ms" 10000
	inject a reset-stats
	sleep_ms 38000
	expect_stats a "data_bytes=$((3 * each))"
}
