# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The simulated glass shows what the datasheets say it would.

# shellcheck source=tests/guest/sim-raw.sh
. "$TOP/tests/guest/sim-raw.sh"

# expect_dots ROW START
expect_dots() {
	local rows

	mapfile -t rows <"$SIM/a/dots"
	assert_eq "$2" "${rows[$1]:0:${#2}}" "row $1 of the dots"
}

test_ram_starts_random() {
	cold st7920-spi
	expect_glass a
	raw i=0c3436
	assert grep -q '#\.#' "$SIM/a/dots"
	assert_not grep -q '20 20 20' "$SIM/a/codes"
}

test_four_rows_follow_the_address() {
	started hd44780-8bit size=20x4
	raw i=93 d=4142 i=a7 d=4344 i=e7 d=4546
	expect_glass a 'F                  A' D 'B                  C' '                   E'
	raw i=30
	expect_codes a 1 -- --
}

test_split_row() {
	started hd44780-8bit size=16x1 split="$1"
	raw i=87 d=4142 i=c0 d=43
	expect_glass a "       A$2"
}
for_each test_split_row 'yes C' 'no B'

test_two_controllers() {
	started hd44780-8bit size=40x4
	raw d=41
	for levels in 38 38 38 0e 01 c0 142; do
		raw "pins=$levels" wait=1000 "pins=$(printf %x $((0x$levels | 0x800)))" wait=1000 \
			"pins=$levels" wait=5000000
	done
	expect_glass a A '' '' B
	expect_state a cursor=0 lower_cursor=1 cursor_row=3 cursor_column=1
}

test_shift_and_entry_modes() {
	started hd44780-8bit
	text abc
	raw i=18
	expect_glass a bc
	raw i=1c1c
	expect_glass a ' abc'
	raw i=028504
	text xy
	expect_glass a 'abc yx'
	raw i=8607
	text z
	expect_glass a 'bc yxz'
	raw i=080c01
	expect_stats a blankings=2 clears=1
}

test_tall_font() {
	started hd44780-8bit size=16x1
	raw i=3450 d=0102030405060708090aff i=80 d=03
	assert_eq '0 0 1 01 02 03 04 05 06 07 08 09 0a 1f' "$(<"$SIM/a/glyphs")"
}

test_roms() {
	started hd44780-8bit rom="$1"
	raw d=1f5c7e80b1dfe1f7ff
	expect_glass a "$2"
}
for_each test_roms 'a00 �¥→�ｱ°äπ█' 'a02 ▼\~Б±ßá÷ÿ' '0b ³\~Ç¨αγ◀�' '0d α¥→Çｱ°í×‾'

test_st7032() {
	started st7032-100k
	raw i=395e1f40 d=ff01 i=80 d=41
	expect_glass a A
	expect_state a contrast=32 v0_mv=4488 bias=4 frame_rate_hz=347 icons_on=1
	assert_matches '^1f01' "$(sim_state a icons)"

	raw i=64
	expect_glass a
	raw i=6c5a
	expect_state a visible=0 v0_mv=3300
}

test_st7920_text_folds_and_scrolls() {
	started st7920-spi rom="$1"
	raw d="$2"4142 i=90 d=3232 i=88 d=3333 i=98 d=0002 i=a0 d=3535
	expect_glass a 中AB 22 33 ①①
	raw i=340350
	expect_glass a 22 55 ①①
	raw i=01
	expect_glass a
	raw i=40
	expect_glass a 中AB 22 33 ①①
}
for_each test_st7920_text_folds_and_scrolls 'big5 a4a4' 'gb d6d0'

test_st7920_graphics() {
	started st7920-spi
	raw i=34 i=808f d=0000c001 i=8188 d=a00f
	expect_dots 0 ................
	raw i=36
	expect_dots 0 '##.............#'
	expect_dots 33 '#.#.........####'
	assert_eq ' 03 80' "$(od -An -tx1 -N2 "$SIM/a/bitmap")"
	expect_state a overlap=0
	raw i=3280 d=4120 i=36
	expect_state a overlap=1

	raw i=0341
	expect_dots 32 '#.#.........####'
	raw i=04
	expect_dots 32 '.#.#########....'
}

test_st7920_read_needs_a_dummy() {
	local read='wait=90000 float=300 wait=60 float=700 wait=450 sample float=300'

	started st7920-8bit auxlcd,busy-flag\;
	raw d=4142 i=80 "$read" "$read"
	expect_state a last_read=$((0x41))
}

test_watching_characters() {
	started hd44780-8bit
	raw i=40 d=01020304050607080102030405060708 i=80 d=410043
	inject a watch 0 2
	# The same character, the same pattern from another slot, and the cell that is ignored
	keeps i=380c80 d=410158
	expect_stats a wrong_ns=0

	keeps i=08 wait=100000 now-i=0c
	expect_stats a wrong_ns=100000
	keeps i=0e wait=200000 now-i=0c
	expect_stats a wrong_ns=300000
	# Each byte comes as soon as it may: after 61100 ns, and then 55400.
	keeps i=48 d=1f i=48 d=01
	expect_stats a wrong_ns=416500

	inject a watch
	inject a spoil ram
	assert_ne 0 "$(sim_stat a wrong_ns)"
}

test_watching_dots() {
	started st7920-spi
	raw i=3436 i=8080 d=0000
	inject a watch 0 0
	keeps i=8080 d=ff00
	expect_stats a wrong_ns=0
	keeps i=8080 d=0001 i=8080 d=0000
	expect_stats a wrong_ns=$((4 * 82700))
}
