# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# board: demo
# needs: clients
# /dev/lcdN on each controller: lcd0 is an HD44780, lcd1 an ST7032 and lcd2 an ST7920.

# shellcheck source=tests/guest/text.sh
. "$TOP/tests/guest/text.sh"

PANELS=(lcd0 lcd1 lcd2)

suite_setup() {
	sim_board
}

# use NAME: start afresh on that panel, and set $lcd and $rows.
use() {
	sim_locate "$1"
	lcd=${LCD[$1]}
	read -r rows <"${SYS[$1]}/rows"
	put "${SYS[$1]}/long_lines" wrap
	printf '\ec' >"$lcd"
}

expect_degrees_and_umlauts() {
	case $1 in
	lcd0) expect_codes lcd0 0 32 31 df 43 20 e1 ef f5 20 ;;
	lcd1) expect_codes lcd1 0 32 31 f2 43 20 84 94 81 20 ;;
	lcd2)
		expect_glass lcd2 '21 C'
		expect_shape lcd2 0 6 00 00 6c 6c 00 7c c6 c6 c6 c6 c6 7c 00 00 00 00
		;;
	esac
}

test_degrees_and_umlauts() {
	local byte

	use "$1"
	echo '21°C äöü' >"$lcd"
	expect_degrees_and_umlauts "$1"

	use "$1"
	for byte in 32 31 c2 b0 43 20 c3 a4 c3 b6 c3 bc; do
		printf %b "\\x$byte"
	done >"$lcd"
	expect_degrees_and_umlauts "$1"
}
for_each test_degrees_and_umlauts "${PANELS[@]}"

test_backslash_and_tilde() {
	use "$1"
	printf %s 'a\b~' >"$lcd"
	if [[ $1 == lcd2 ]]; then
		expect_glass lcd2 'a\b~'
	else
		expect_text "$1" 'a@b@'
		expect_shape "$1" 0 1 10 10 08 04 02 01 01 00
		expect_shape "$1" 0 3 09 15 12 00 00 00 00 00
	fi
}
for_each test_backslash_and_tilde "${PANELS[@]}"

test_letters_from_cgram() {
	local first='@@d@ 5@ M@p' second='@@@rszul'

	# This ROM has the ó, which leaves a slot more.
	[[ $1 != lcd1 ]] || first='@ód@ 5@ M@p' second='@@@@szul'
	use "$1"
	printf 'Łódź 5€ Мир\n' >"$lcd"
	expect_text "$1" "$first"
	expect_shape "$1" 0 3 02 04 1f 02 04 08 1f 00
	expect_shape "$1" 0 6 06 09 1c 08 1c 09 06 00
	expect_shape "$1" 0 9 00 00 11 13 15 19 11 00

	printf 'ąęčřšžůł' >"$lcd"
	expect_text "$1" "$first" "$second"
	expect_shape "$1" 0 9 00 00 11 13 15 19 11 00
}
for_each test_letters_from_cgram lcd0 lcd1

test_letters_drawn() {
	use lcd2
	printf 'Łódź 5€ Мир\e[7m ' >"$lcd"
	expect_glass lcd2 '  d  5  M p'
	expect_shape lcd2 0 0 00 00 60 60 68 78 70 e0 e0 60 62 7e 00 00 00 00
	expect_shape lcd2 0 9 00 00 00 00 00 00 66 66 6e 76 66 66 00 00 00 00
	expect_shape lcd2 0 11 ff{,,,}{,,,}

	printf '\r\e[7mé\e[m\e[LG01f0000000000001f;\0' >"$lcd"
	expect_shape lcd2 0 0 ff ff e7 cf ff 83 39 39 01 3f 39 83 ff ff ff ff
	expect_shape lcd2 0 1 ff ff 00{,,}{,,,} ff ff
	expect_state lcd2 overlap=0

	printf '\fplain' >"$lcd"
	assert_not grep -q '#' "$SIM/lcd2/dots"
}

# All that a person sees
look() {
	local shapes=glyphs codes

	[[ $1 != lcd2 ]] || shapes=dots
	_sim_read "$1" codes
	codes=$REPLY
	_sim_read "$1" "$shapes"
	REPLY=$codes$REPLY
}

test_files_as_people_save_them() {
	local file plain

	use "$1"
	printf 'Grün 5€\nCafé\n' >"$lcd"
	look "$1"
	plain=$REPLY
	for file in '\xef\xbb\xbfGrün 5€\r\nCafé\r\n' 'Gr\xfcn 5\x80\r\nCaf\xe9' \
		'Gru\u0308n\u00a05€\nCafe\u0301\n' '\e]0;title\a\e[1;32mGrün\e[0m 5€\n\e[KCafé\n' \
		'\xff\xfeG\0r\0\xfc\0n\0 \x005\0\xac \r\0\n\0C\0a\0f\0\xe9\0' \
		'\xfe\xff\0G\0r\0\xfc\0n\0 \x005 \xac\0\n\0C\0a\0f\0\xe9'; do
		printf '\f' >"$lcd"
		printf %b "$file" >"$lcd"
		look "$1"
		assert_eq "$plain" "$REPLY" "$file"
	done
}
for_each test_files_as_people_save_them "${PANELS[@]}"

test_clear_and_tput() {
	export TERM=linux
	use "$1"
	printf 'old\ntext\n' >"$lcd"
	{ clear; echo -n top; tput cup 1 5; echo -n there; tput cnorm; } >"$lcd"
	expect_glass "$1" top '     there'
	expect_state "$1" cursor=1 cursor_row=1 cursor_column=10
}
for_each test_clear_and_tput "${PANELS[@]}"

test_erasing_after_a_full_row() {
	local erase

	for erase in K J X P @; do
		use "$1"
		printf '0123456789abcdef\e[%s\nnext' "$erase" >"$lcd"
		expect_glass "$1" 0123456789abcdef next
	done
}
for_each test_erasing_after_a_full_row "${PANELS[@]}"

# A newline is always followed by text here, since only that makes the panel scroll.
# Rows are inserted and deleted at the top, since on its last row the console does neither.
# A move comes before an erasure, since after a full row the console erases its last cell.
test_same_as_the_console() {
	local round console lines pieces=(
		a Hello 0123456789 ' ' '\r' '\b' '\t' '\n.' '\eD.' '\eM' '\e7' '\e8' '\e[s' '\e[u'
		'\e[%A' '\e[%B' '\e[#C' '\e[#D' '\e[%E' '\e[%F' '\e[#G' '\e[%d' '\e[%;#H' '\e[1K'
		'\e[C\e['{K,J,'#X','#@','#P'} '\e[1J' '\e[d\e[1L' '\e[d\e[M' '\e[?7l'
		'\e[?7h' '\e[1;3%m' '\e]0;title\a' '\e[?2004h' '\e[2 q' 'some more text' 'and yet more'
	)

	use "$1"
	exec 3>/dev/tty2
	stty rows "$rows" cols 16 <&3
	printf '\ec' >&3
	RANDOM=${1#lcd}
	for ((round = 0; round < 25; round++)); do
		random_stream 12 "${pieces[@]}"
		printf %b "$REPLY" >"$lcd"
		printf %b "$REPLY" >&3
		IFS= read -r console </dev/vcs2 || :
		lines=("${console:0:16}" "${console:16:16}" "${console:32:16}" "${console:48}")
		expect_glass "$1" "${lines[@]}"
	done
}
for_each test_same_as_the_console "${PANELS[@]}"

test_bars() {
	local column steps=(10 18 1c 1e 1f)

	use "$1"
	printf '▏▍▌▊\n▂▆' >"$lcd"
	for column in 0 1 2 3; do
		expect_shape "$1" 0 "$column" "${steps[column]}"{,}{,,,}
	done
	expect_shape "$1" 1 0 00{,}{,,} 1f 1f
	expect_shape "$1" 1 1 00 00 1f{,}{,,}
}
for_each test_bars lcd0 lcd1

test_bars_drawn() {
	local column steps=(80 c0 e0 f0 f8 fc fe ff)

	use lcd2
	printf '▏▎▍▌▋▊▉█\n▂' >"$lcd"
	for column in {0..7}; do
		expect_shape lcd2 0 "$column" "${steps[column]}"{,,,}{,,,}
	done
	expect_shape lcd2 1 0 00{,,}{,,,} ff{,,,}
}

test_marquee() {
	local title='Bohemian Rhapsody - Queen' offset

	use "$1"
	put "${SYS[$1]}/marquee_ms" 1000
	put "${SYS[$1]}/long_lines" marquee
	printf '\f%s\nplaying\n' "$title" >"$lcd"
	expect_glass "$1" "${title:0:16}" playing
	sleep_ms 500
	for offset in 1 2 3; do
		sleep_ms 1000
		expect_glass "$1" "${title:offset:16}" playing
		printf '\f%s\nplaying\n' "$title" >"$lcd"
	done

	put "${SYS[$1]}/long_lines" clip
	await_glass "$1" "${title:0:16}" playing
}
for_each test_marquee "${PANELS[@]}"

# The recipe in Documentation/text.rst, on panels whose ROM the driver does not know
test_finding_the_rom() {
	plug a hd44780-8bit "rom=$1" '/delete-property/ auxlcd,rom;'
	printf '\f\uf05c\uf0e1\uf0f2\n' >"${LCD[a]}"
	expect_glass a "$2"

	printf 'ü 21°' >"${LCD[a]}"
	put "${SYS[a]}/rom" "$1"
	await_glass a "$2" 'ü 21°'
}
for_each test_finding_the_rom 'a00 ¥äθ' 'a02 \áò' '0b \γχ' '0d ¥í°'

test_chinese() {
	plug a st7920-8bit "rom=$1" '/delete-property/ auxlcd,rom;'
	printf '\f中文' >"${LCD[a]}"
	expect_glass a '? ?'

	put "${SYS[a]}/rom" "$1"
	await_glass a '中文'
	expect_codes a 0 "${@:3}"

	printf 'a\e[7m中\e[m\n%sok' "$2" >"${LCD[a]}"
	expect_glass a '中文a 中' '? ok'
	assert_not grep -q '#' "$SIM/a/dots"
}
# Each with a character that its code page has, and its ROM has not
for_each test_chinese 'gb 說 d6 d0 ce c4' 'big5 龘 a4 a4 a4 e5'

test_the_wrong_chinese_rom_shows() {
	plug a st7920-8bit rom=gb
	put "${SYS[a]}/rom" big5
	printf '\f中文' >"${LCD[a]}"
	expect_glass a 'いゅ'
}
