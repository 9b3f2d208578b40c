# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: relatives
# append: fbcon=map:9
# The AiP31068, WS0010, US2066 and ST7036. heal.sh has their faults.

# shellcheck source=tests/guest/faults.sh
. "$TOP/tests/guest/faults.sh"
# shellcheck source=tests/guest/text.sh
. "$TOP/tests/guest/text.sh"

# Each row of the glass, filled with letters of its own, into ROWS
fill_rows() {
	local letters=abcdefghijklmnopqrstuvwxyz columns row

	read -r columns <"${SYS[$P]}/columns"
	_sim_value "$P" state rows
	ROWS=()
	for ((row = 0; row < REPLY; row++)); do
		ROWS+=("$row${letters:row:columns - 1}")
	done
}

test_text_tty_and_framebuffer() {
	local tty=/dev/ttyLCD0 row

	use "$1"
	expect_glass "$P" lcd0
	expect_state "$P" "controller=$(<"${SYS[$P]}/controller")"
	fill_rows
	printf '%s\n' gone "${ROWS[@]}" >"${LCD[$P]}"
	expect_glass "$P" "${ROWS[@]}"

	# Home would show if the controller had done the shifting.
	printf '\e[LL' >"${LCD[$P]}"
	_sim_glass "$P"
	for row in "${ROWS[@]}"; do
		assert_contains $'\n'"${row:1}" $'\n'"$REPLY" "the shifted glass"
	done
	inject "$P" watch
	inject "$P" reset-stats
	put "${SYS[$P]}/refresh" 1
	expect_stats "$P" wrong_ns=0 blankings=0 excused=0 ignored=0

	printf '\ec\e[%s;2H21°Ł' ${#ROWS[@]} >$tty
	_sim_glass "$P"
	assert_matches ' 21°(⓪|①)$' "$REPLY"

	# The top left dot, and no other
	printf '\1' >"${FB[$P]}"
	expect_status "$P" ok
	expect_text "$P" @
	expect_shape "$P" 0 0 10 00 00 00 00 00 00 00

	random-updates "$SIM/$P" "${LCD[$P]}" "${FB[$P]}" 1 20
}
for_each test_text_tty_and_framebuffer aip31068{,-400k} ws0010-{4,8,polled,backpack} \
	us2066-{16x2,20x3,20x4} st7036-{8x1,16x2,16x3}

test_large_digits() {
	use "$1"
	printf '\f\e#3%s\n\e#4%s' 12:45:30{,} >"${LCD[$P]}"
	expect_shape "$P" 0 15 1f 1f 03 03 03 03 03 03
	expect_shape "$P" 1 15 03 03 03 03 03 03 1f 1f
	_sim_glass "$P"
	assert_eq "$REPLY" "${REPLY//[?�]/}" "the glass"
}
for_each test_large_digits aip31068 ws0010-4 us2066-{16x2,20x4} st7036-16x{2,3}

# Every code that the driver's chart names must be that character in the simulator's.
test_roms() {
	local rom code text

	use "$1"
	for rom in "${@:2}"; do
		printf '\ecZürich' >"${LCD[$P]}"
		put "${SYS[$P]}/rom" "$rom"
		expect_state "$P" "rom=$rom"
		_sim_glass "$P"
		assert_matches '^Z(ü|⓪)rich$' "$REPLY" "the text after a change to $rom"

		for code in {1..9} {a..f}; do
			printf -v text '\\uf0%s' "$code"{{0..9},{a..f}}
			printf '\f%b' "$text" >"${LCD[$P]}"
			IFS= read -r text <"${LCD[$P]}"
			_sim_glass "$P"
			expect_same_where_known "$rom $code" "${text/ﾟ/°}" "$REPLY"
		done
	done
}
for_each test_roms 'hd44780-cyr cyr' 'ws0010-8 ws1 ws2' 'us2066-16x2 us-b us-c us-a'

# expect_same_where_known WHAT READ GLASS: read() gives a raw code for what it cannot name.
expect_same_where_known() {
	local pattern=${2//[\\*?[]/\\&}

	pattern=${pattern//[$'\uf000'-$'\uf0ff']/?}
	# shellcheck disable=SC2053
	[[ $3 == $pattern ]] || mismatch "$2" "$3" "row $1"
}

test_russian_needs_no_cgram() {
	use "$1"
	put "${SYS[$P]}/rom" cyr
	printf 'Съешь ещё этих\nбулок, ДА ВЫПЕЙ' >"${LCD[$P]}"
	expect_glass "$P" 'Cъeшь eщё этиx' 'бyлoк, ДA BЫПEЙ'
}
for_each test_russian_needs_no_cgram hd44780-cyr ws0010-{4,backpack}

test_a_ws0010_on_four_lines_has_no_odd_banks() {
	use ws0010-4
	assert_error 'Invalid argument' put "${SYS[$P]}/rom" ws1
	assert_error 'Invalid argument' put "${SYS[$P]}/rom" 0b
	expect_state "$P" bank=0
}

test_one_line_and_the_large_font() {
	use "$1"
	printf 'top\nbottom\e[Ln\e[LF' >"${LCD[$P]}"
	expect_state "$P" "${@:2}"
	printf '\e[Lf\e[LN' >"${LCD[$P]}"
	expect_glass "$P" top bottom
}
for_each test_one_line_and_the_large_font {aip31068,ws0010-{4,8,polled}}' two_lines=0 font_5x10=1' \
	'st7036-16x2 two_lines=0 double_height=1' 'st7036-16x3 two_lines=1 double_height=0' \
	'us2066-16x2 two_lines=1 double_height=0'

# The datasheet's 6.2 ms for Clear holds however quick the rest is.
test_a_quick_ws0010() {
	use ws0010-quick
	echo quick >"${LCD[$P]}"
	put "${SYS[$P]}/refresh" 1
	expect_glass "$P" quick
	expect_stats "$P" ignored=0 excused=0
}

test_contrast() {
	use "$1"
	assert_eq "$2" "$(<"${SYS[$P]}/contrast")"
	put "${SYS[$P]}/contrast" "$3"
	assert_error 'Invalid argument' put "${SYS[$P]}/contrast" $(($3 + 1))
	echo after >"${LCD[$P]}"
	expect_state "$P" "contrast=$3"
	expect_glass "$P" after
}
for_each test_contrast 'us2066-16x2 127 255' 'st7036-16x3 18 63'

# The ST7036's are the figures in the DOG-M's datasheet.
test_start_up_settings() {
	use "$1"
	expect_glass "$P" lcd0
	expect_state "$P" "${@:2}"
}
for_each test_start_up_settings \
	'us2066-16x2 regulator=1 direction=2 segments=16 gpio=0' \
	'us2066-20x3 regulator=0 direction=1 segments=0 gpio=3 contrast=200' \
	'us2066-20x4 regulator=1' \
	'st7036-8x1 booster=1 bias=5 ratio=5 contrast=28' \
	'st7036-16x2 booster=1 bias=5 ratio=5 contrast=24' \
	'st7036-16x3 booster=1 bias=5 ratio=6 contrast=18 three_lines=1' \
	'st7036-8x1-5v booster=0 bias=4 ratio=2 contrast=20' \
	'st7036-16x2-5v booster=0 bias=4 ratio=1 contrast=36' \
	'st7036-16x3-5v booster=0 bias=4 ratio=4 contrast=12'

test_new_device() {
	P=named-${1%%-*}
	new_device "$P" "$1"
	_sim_value "$P" state i2c_address
	defer put "${DEVICE[$P]%/*}/delete_device" "$REPLY"
	fill_rows
	printf '%s\n' "${ROWS[@]}" >"${LCD[$P]}"
	expect_glass "$P" "${ROWS[@]}"
	expect_state "$P" "columns=$(<"${SYS[$P]}/columns")"
}
for_each test_new_device st7032-5v-8x2 aip31068 ws0010-20x2 us2066-20x4
