# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every row of every size of character panel lands in its place.

# WIRING SIZE OPTION...
test_every_cell() {
	local columns=${2%x*} rows=${2#*x} text wanted=() row
	local alphabet=abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ

	plug a "$1" "size=$2" "${@:3}"
	text=$alphabet$alphabet$alphabet
	for ((row = 0; row < rows; row++)); do
		wanted+=("${text:row*columns:columns}")
	done

	printf %s "${text:0:rows*columns}" >"${LCD[a]}"
	expect_glass a "${wanted[@]}"

	printf '\e[%d;%dH\e[?25h' "$rows" "$columns" >"${LCD[a]}"
	expect_state a "cursor_row=$((rows - 1))" "cursor_column=$((columns - 1))"

	printf '\nend' >"${LCD[a]}"
	expect_glass a "${wanted[@]:1}" end
}
for_each test_every_cell 'hd44780-4bit '{8x2,16x1,16x4,20x4,40x2,40x4} \
	'hd44780-4bit 16x1 split=yes' 'backpack 20x4' 'backpack-mjkdz 20x4' 'st7032-100k 8x2'

# Some 16x4 panels are wired as a 20x4, with the third row at 0x14.
test_internal_buffer_width_places_the_third_row() {
	plug a hd44780-4bit size=16x4 'model=lcdsim,row-offset = <20>;' 'internal-buffer-width = <20>;'
	printf 'one\ntwo\nthree\nfour' >"${LCD[a]}"
	expect_glass a one two three four
	printf '\f\e[Lx1y2;third\nfourth' >/dev/lcd
	expect_glass a '' '' ' third' fourth
}

test_one_cursor_on_two_controllers() {
	plug a hd44780-8bit size=40x4
	printf '\e[?25h\e[2;3H' >"${LCD[a]}"
	expect_state a cursor=1 lower_cursor=0 cursor_row=1 cursor_column=2
	printf '\e[3;40H' >"${LCD[a]}"
	expect_state a cursor=0 lower_cursor=1 cursor_row=2 cursor_column=39
}

test_glyphs_reach_both_controllers() {
	plug a hd44780-8bit size=40x4
	printf '\e[LG20102030405060708;\2\n\n\n\2' >"${LCD[a]}"
	assert_eq $'0 0 2 01 02 03 04 05 06 07 08\n3 0 2 01 02 03 04 05 06 07 08' \
		"$(<"$SIM/a/glyphs")"
}
