# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# /dev/lcd against mainline's driver, and the charlcd commands on each controller.

# shellcheck source=tests/guest/text.sh
. "$TOP/tests/guest/text.sh"

FIXED=(
	'\fHello\nworld \xe1\x5c' '\rA\tB' '\n\n\nx\n' '\f0123456789abcdefghijklmnop' '\b' '\b\bxy'
	'\e[H\b.' '\e[2Jtop\e[Lx3y1;\0\1\7\e[LC\e[LB' '\e[LG1150a;' '\e[LG71z2z3;\e[LG91f;'
	'\e[Lx30;lost\e[Ll\b' '\e[Lx45;\e[Ll\e[Lk\r!' '\e[Lx;\e[Ly1z;?' '\e[LL\e[LL' '\e[LR\e[LR\e[LR'
	'\e[Ld' '\e[LD\e[L-' '\e[L+\e[31mswallowed up to a limit, then shown' '\e[Lz\nafter'
	'\fabcde\e[LI\e[Ll\e[Llxyz\e[LR\e[LR' '\fone\ntwo\e[H\e[Ln' '\e[LF\0\3' '\e[LR\e[Lf'
	'\e[LL\e[LN'
)

PIECES=(
	a Hello 0123456789 'some more text' '\xdf\xff' '\x00' '\x05' ' ' '\n' '\n' '\r' '\b' '\b' '\t'
	'\e[H' '\e[Lx#;' '\e[Ly%;' '\e[Lx#y%;' '\e[Lx3#;' '\e[Ll' '\e[Ll' '\e[Lr' '\e[Lr' '\e[LL'
	'\e[LR' '\e[Lk' '\e[LC' '\e[Lc' '\e[LB' '\e[Lb' '\e[LG50#1#;' '\e[Lx#z;' '\e[1m' '\f' '\e[L+'
)

# play NAME STREAM: write it, and put all that a person would see into REPLY.
play() {
	local codes glyphs line seen=''

	printf %b "$2" >/dev/lcd
	mapfile -t codes <"$SIM/$1/codes"
	mapfile -t glyphs <"$SIM/$1/glyphs"
	_sim_read "$1" state
	# Where the cursor is matters only while it shows.
	if [[ $REPLY == *$'\n'@(cursor|blink)=1* && $REPLY != *cursor_row=-1* ]]; then
		for line in $REPLY; do
			[[ $line != @(cursor|blink|cursor_row|cursor_column)=* ]] || seen+="$line "
		done
	fi
	[[ $REPLY != *backlight=1* ]] || seen+=lit
	printf -v REPLY '%s\n' "${codes[@]}" "${glyphs[@]}" "$seen"
}

test_same_glass_as_mainline() {
	local rows=${1#*x} start='\e[L+' streams wanted=() i

	for i in {0..7}; do
		start+="\\e[LG${i}0${i}11111f1111111$i;"
	done
	streams=("$start\\f" "${FIXED[@]}")
	RANDOM=$rows
	for i in {1..40}; do
		random_stream 6 "${PIECES[@]}"
		# An open sequence would not outlast this open(), as it does in mainline.
		[[ $REPLY != *'\e[1m'* ]] || REPLY+='\n'
		streams+=("$REPLY")
	done

	plug a hd44780-8bit "size=$1" backlight=gpio driver=mainline
	for i in "${!streams[@]}"; do
		play a "${streams[i]}"
		wanted[i]=$REPLY
	done
	unplug a

	plug b hd44780-8bit "size=$1" backlight=gpio
	for i in "${!streams[@]}"; do
		play b "${streams[i]}"
		assert_eq "${wanted[i]}" "$REPLY" "stream $i: ${streams[i]}"
	done
}
for_each test_same_glass_as_mainline 16x2 20x4

# check_commands NAME DEVICE
check_commands() {
	printf '\e[LIabcdef\e[Lx2y1;x\e[Lr\e[Lr\e[Lly\e[Lx4y0;\e[Lk' >"$2"
	expect_glass "$1" abcd '  x y'
	expect_state "$1" cursor=1 blink=1 cursor_row=0 cursor_column=4 backlight=0

	printf '\e[Lc\e[L+\e[LR\e[LR' >"$2"
	expect_glass "$1" '  abcd' '    x y'
	expect_state "$1" cursor=0 blink=1 cursor_column=6 backlight=1

	printf '\e[LC\e[Lb\e[LL\e[LL\e[LL\e[L-' >"$2"
	expect_glass "$1" bcd ' x y'
	expect_state "$1" cursor=1 blink=0 backlight=0

	printf '\e[Ld\e[L*' >"$2"
	expect_glass "$1"
	expect_state "$1" backlight=1
	sleep_ms 4500
	expect_state "$1" backlight=0

	printf '\e[LD\e[LB\e[LG31f1f000000000000;\f\3z' >"$2"
	expect_state "$1" blink=1
	shape_at "$1" 0 0
	assert_matches '^(1f 1f|ff ff ff ff)( 00)+$' "$REPLY" 'the user glyph'
	printf '\f' >"$2"
}

test_commands() {
	plug a "$1" backlight=gpio
	check_commands a /dev/lcd
	check_commands a "${LCD[a]}"

	printf 'Big\nsmall\e[H\e[Ln\e[LF' >"${LCD[a]}"
	case $1 in
	hd44780*) expect_state a two_lines=0 font_5x10=1 ;;&
	st7032*) expect_state a two_lines=0 double_height=1 ;;&
	st7920*) expect_glass a Big small ;;
	*) expect_glass a Big ;;
	esac

	printf '\e[LN' >"${LCD[a]}"
	printf '\e[Lf' >"${LCD[a]}"
	expect_glass a Big small
}
for_each test_commands hd44780-4bit st7032-400k st7920-8bit

test_no_bytes_upset_the_st7920() {
	local high codes

	plug a st7920-8bit rom=big5
	printf '\f\xa4\xa4a\xa4' >/dev/lcd
	expect_glass a '中a?'
	for high in {0..9} {a..f}; do
		printf -v codes %s "\\x$high"{{0..9},{a..f}}
		printf %b "\\n$codes\\n.$codes" >/dev/lcd
	done
	expect_no_violations a
}
