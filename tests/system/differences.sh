# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: fbcon=map:9
# Only differences go out, and the glass still equals what was wanted.

# expect_sent NAME INSTRUCTIONS DATA-BYTES: since the last call.
expect_sent() {
	expect_stats "$1" "instructions=$2" "data_bytes=$3" clears=0
	inject "$1" reset-stats
}

# draw NAME FILE
draw() {
	cat "$2" >"${FB[$1]}"
	assert cmp "$2" "$SIM/$1/bitmap"
}

test_random_sequence() {
	plug a "${@:2}"
	random-updates "$SIM/a" "${LCD[a]}" "${FB[a]}" "$(cksum <<<"$*" | cut -d' ' -f1)" "$1"
}
for_each test_random_sequence '60 hd44780-4bit size=20x4' '30 hd44780-8bit size=40x4' \
	'40 hd44780-8bit size=16x1 split=yes' '30 hd44780-8bit size=80x1' \
	'30 hd44780-4bit auxlcd,busy-flag;' '80 backpack' '60 backpack hz=400000' \
	'80 st7032-100k' '80 st7032-400k' '20 st7920-4bit' '20 st7920-8bit size=128x64' \
	'100 st7920-spi' '40 st7920-spi-'{128,144,160,192,256}x32 \
	'40 st7920-spi auxlcd,data-time-us=<27>; model=lcdsim,data-time-ns=<27000>;'

test_one_digit_of_a_redrawn_screen() {
	plug a "$1"
	printf '\fCPU 43%%  21.5 C\nup 3 days\n' >"${LCD[a]}"
	inject a reset-stats
	printf '\fCPU 44%%  21.5 C\nup 3 days\n' >"${LCD[a]}"
	expect_glass a 'CPU 44%  21.5 C' 'up 3 days'
	expect_sent a 1 1

	printf '\fCPU 44%%  21.5 C\nup 3 days\n' >"${LCD[a]}"
	expect_stats a wire_bytes=0
}
for_each test_one_digit_of_a_redrawn_screen hd44780-4bit backpack st7032-100k

# WIRING INSTRUCTIONS DATA-BYTES, for changes with gaps of one and of three cells
test_runs_merge_where_that_is_cheaper() {
	plug a "$1"
	printf abcdefgh >"${LCD[a]}"
	inject a reset-stats
	printf '\rAbCdefGh' >"${LCD[a]}"
	expect_glass a AbCdefGh
	expect_sent a "$2" "$3"
}
for_each test_runs_merge_where_that_is_cheaper 'hd44780-8bit 3 3' 'backpack 2 4' \
	'st7032-100k 1 7' 'st7032-400k 3 3'

test_a_shift_moves_what_the_controller_holds() {
	plug a backpack
	printf '\f0123456789abcdef' >/dev/lcd
	inject a reset-stats
	printf '\e[LL' >/dev/lcd
	expect_glass a 123456789abcdef
	expect_sent a 1 0
}

test_one_changed_word_of_a_picture() {
	plug a st7920-spi
	head -c 1024 /dev/zero >picture
	draw a picture
	inject a reset-stats
	printf '\xff' | dd of=picture bs=1 seek=777 conv=notrunc status=none
	draw a picture
	# The address, and into and out of the extended instructions
	expect_sent a 4 2
}

# WIDTH: a picture that moves by eight rows costs those rows, in either direction.
test_scrolling_sends_only_the_new_rows() {
	local height=$((8192 / $1)) pitch=$(($1 / 8)) top

	plug a st7920-spi "size=$1x$height"
	head -c 4096 /dev/urandom >roll
	for top in 16 8 0 8 16 24 32 40 48 56 64 72 80; do
		dd if=roll of=picture "bs=$pitch" "skip=$top" "count=$height" status=none
		inject a reset-stats
		draw a picture
		[[ ! -e drawn ]] || assert_between 0 256 "$(sim_stat a data_bytes)"
		: >drawn
	done
	rm drawn
}
for_each test_scrolling_sends_only_the_new_rows 128 256

test_idle_is_silent() {
	plug a "$1"
	put "${SYS[a]}/refresh_ms" 0
	echo Hello >"${LCD[a]}"
	inject a reset-stats
	sleep_ms 65000
	expect_stats a wire_bytes=0 first_ns=0
}
for_each test_idle_is_silent backpack st7920-spi
