# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: demo
# Characters of several cells, and cells of several code points. lcd0 is an HD44780 with ROM a00,
# lcd1 an ST7032 and lcd2 an ST7920. tests/host/test-unicode goes through the rest of Unicode.

# shellcheck source=tests/guest/text.sh
. "$TOP/tests/guest/text.sh"

setup() {
	sim_board
}

# show NAME TEXT: on an empty panel; the text is for printf %b.
show() {
	printf '\ec%b' "$2" >"${LCD[$1]}"
}

# The simulator calls code 0xdf a degree sign, which it also is.
test_voiced_kana() {
	local text

	for text in 'ガス パン' 'カ\u3099ス ハ\u309aン' 'がす ぱん' 'ｶﾞｽ ﾊﾟﾝ'; do
		show "$1" "$text"
		expect_glass "$1" 'ｶﾞｽ ﾊ°ﾝ'
		expect_codes "$1" 0 b6 de bd 20 ca df dd 20
	done
}
for_each test_voiced_kana lcd0 lcd1

test_hiragana() {
	show "$1" こんにちは
	expect_glass "$1" ｺﾝﾆﾁﾊ
}
for_each test_hiragana lcd0 lcd1

test_degrees_celsius() {
	show "$1" 25℃
	if [[ $1 == lcd2 ]]; then
		expect_glass lcd2 '25 C'
		expect_shape lcd2 0 2 00 00 3c 66 66 3c 00{,}{,,,,}
	else
		expect_glass "$1" 25°C
	fi
	assert_contains '25°C  ' "$(<"${LCD[$1]}")"
}
for_each test_degrees_celsius lcd0 lcd1 lcd2

test_spelled_out() {
	show "$1" 'ﬁn 1⅓ 5㎏ Ⅳ\n🇩🇪 1\ufe0f\u20e3 ⑫'
	expect_glass "$1" 'fin 1 1/3 5kg IV' 'DE [1] (12)'
}
for_each test_spelled_out lcd0 lcd1 lcd2

test_one_cell_for_one_character() {
	local family='👨\u200d👩\u200d👧' rows

	show lcd0 "${family}x\nשָׁלוֹם"
	expect_glass lcd0 '?x' '????'
	mapfile -t rows <"${LCD[lcd0]}"
	assert_eq "$(printf '%b%14s' "${family}x" '')" "${rows[0]}"
	assert_eq "שָׁלוֹם            " "${rows[1]}"

	show lcd2 "${family}x"
	expect_glass lcd2 '? x'
}

test_signs() {
	show "$1" '▶ ⏸ ⏹ ☀\ufe0f ⚠\n⠋⠙⠹'
	expect_text "$1" '@ @ @ @ @' '@@@'
	expect_shape "$1" 0 0 08 0c 0e 0f 0e 0c 08 00
	expect_shape "$1" 0 2 00 1b 1b 1b 1b 1b 00 00
	expect_shape "$1" 0 4 00 1f 1f 1f 1f 1f 00 00
	expect_shape "$1" 0 6 04 11 0e 0e 0e 11 04 00
	expect_shape "$1" 0 8 04 04 0a 0a 1b 1f 1b 1f
	expect_shape "$1" 1 0 1b 00 18 00 00 00 00 00
	expect_shape "$1" 1 1 1b 00 03 00 00 00 00 00
	expect_shape "$1" 1 2 1b 00 03 00 03 00 00 00
}
for_each test_signs lcd0 lcd1

test_signs_drawn() {
	show lcd2 '▶ ⏸ ⏹ ☀\ufe0f ⚠\n⠋⠹⣀'
	expect_glass lcd2 ►
	expect_shape lcd2 0 2 00 00 00 ee{,}{,,,} 00{,,,,}
	expect_shape lcd2 0 4 00{,,,} fe{,,,,,,} 00{,,,,}
	expect_shape lcd2 0 6 00 00 10 92 44 38 7c fe 7c 38 44 92 10 00 00 00
	expect_shape lcd2 0 8 00 18 18 3c 3c 24 66 66 66 ff e7 ff ff 00 00 00
	expect_shape lcd2 1 0 00 66 66 00 00 60 60 00{,,}{,,}
	expect_shape lcd2 1 1 00 66 66 00 00 06 06 00 00 06 06 00{,,,,}
	expect_shape lcd2 1 2 00{,,}{,,,} 00 66 66 00
}

# With every slot taken, none of these may turn into its plain half.
test_no_stand_in_says_something_else() {
	show lcd0 'бгджзилф'
	printf '\n10² ≤ ± ‰ œ ≮ ~5' >"${LCD[lcd0]}"
	expect_text lcd0 @@@@@@@@ '10? ? ? ? ? ? ?5'
}

# A full-screen program turns ONLCR off, and counts on wcwidth().
test_cells_on_the_tty() {
	local text='ガス⅓25℃㎏|'

	exec 3>"/dev/ttyLCD${LCD[lcd0]#/dev/lcd}"
	printf '\ec%s\n' "$text" >&3
	await_glass lcd0 'ｶﾞｽ1/3 25°Ckg|'

	defer stty -F "/dev/ttyLCD${LCD[lcd0]#/dev/lcd}" onlcr
	stty -onlcr <&3
	printf '\ec%s' "$text" >&3
	eventually 5 expect_text lcd0 'ｶﾞｽ ?25@kg|'
	expect_shape lcd0 0 7 18 18 03 04 04 04 03 00
}
