# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# needs: unifont
# append: fbcon=map:9
# The fonts of a graphic panel, large rows on any panel, and a panel that is upside down.

# shellcheck source=tests/guest/fonts.sh
. "$TOP/tests/guest/fonts.sh"
# shellcheck source=tests/guest/picture.sh
. "$TOP/tests/guest/picture.sh"
# shellcheck source=tests/guest/text.sh
. "$TOP/tests/guest/text.sh"

TTY=/dev/ttyLCD0

# expect_size COLUMNSxROWS DOTS: in sysfs, and on both devices.
expect_size() {
	assert_eq "$1" "$(<"${SYS[a]}/columns")x$(<"${SYS[a]}/rows")"
	assert_eq "$1,$2" "$(file-ops "${LCD[a]}" winsize)"
	assert_eq "$1,$2" "$(file-ops $TTY winsize)"
}

test_changing_the_font() {
	local font

	plug a st7920-spi
	assert_eq rom "$(<"${SYS[a]}/font")"
	exec 3>$TTY
	for font in 6x8:21x8 5x8:25x8 4x6:32x10 rom:16x4; do
		echo old >"${LCD[a]}"
		put "${SYS[a]}/font" "${font%:*}"
		expect_size "${font#*:}" 128x64
		expect_drawn a 5x8
	done

	put "${SYS[a]}/font" 4x6
	printf '%s\n' {1..9} 'a line that goes on in the next row' >"${LCD[a]}"
	put "${SYS[a]}/font" 4x6
	assert_error 'Invalid argument' put "${SYS[a]}/font" 8x8
	expect_drawn a 4x6 {2..9} 'a line that goes on in the next' row
	assert_matches $'^2 {31}\n.*\nrow {29}$' "$(<"${LCD[a]}")"

	printf '\f\e[Lx30y9;abc\nmainline' >/dev/lcd
	expect_drawn a 4x6 mainline '' '' '' '' '' '' '' '' '                              ab'
}

# One program has the tty as its controlling terminal, and the other only writes to it.
# shellcheck disable=SC2016
test_sigwinch() {
	local wait='trap "stty -F /dev/ttyLCD0 size >\$0; exit" WINCH; echo "$0"; while sleep 0.1; do :; done'

	plug a st7920-spi size=144x32 'auxlcd,font = "5x8";'
	eventually 5 expect_drawn a 5x8 lcd0
	expect_size 28x4 144x32

	setsid -c bash -c "$wait" session <>$TTY >&0 &
	eventually 5 expect_drawn a 5x8 session
	bash -c "$wait" writer >$TTY &
	eventually 5 expect_drawn a 5x8 session writer

	put "${SYS[a]}/font" 4x6
	eventually 5 test -s session -a -s writer
	assert_eq '5 36 5 36' "$(<session) $(<writer)"
}

test_cursor_marquee_and_picture() {
	local seen='' look lines

	plug a st7920-spi 'auxlcd,font = "6x8";'
	printf '\e[8;20HT\e[?25h' >"${LCD[a]}"
	expect_area a 114 56 '#####.........' '..#...........'{,,,,,} '......######..'
	expect_state a cursor=0 blink=0

	printf '\e[LB' >"${LCD[a]}"
	for look in {1..4}; do
		sleep_ms $((look == 1 ? 200 : 400))
		mapfile -t -s 56 -n 1 lines <"$SIM/a/dots"
		seen+=${lines[0]:120:1}
	done
	assert_eq '#.#.' "$seen" "the blinking cursor"

	printf '\ec' >"${LCD[a]}"
	inject a reset-stats
	sleep_ms 1000
	expect_stats a instructions=0

	put "${SYS[a]}/font" 5x8
	put "${SYS[a]}/long_lines" marquee
	printf '%s\n' abcdefghijklmnopqrstuvwxyz still >"${LCD[a]}"
	sleep_ms 750
	expect_drawn a 5x8 cdefghijklmnopqrstuvwxyz still

	put "${SYS[a]}/view" both
	put "${SYS[a]}/invert" 1
	printf '\f\e[8;25H|' >"${LCD[a]}"
	expect_area a 118 55 '##########' '##.....###' '##..#..###'
}

# A frame is 1024 bytes.
test_the_controller_scrolls() {
	local rows

	plug a st7920-spi "auxlcd,font = \"$1\";" "rotation = <$2>;"
	read -r rows <"${SYS[a]}/rows"
	printf '\e[?25h' >"${LCD[a]}"
	tr -dc A-Za-z </dev/urandom | head -c $((2 * rows * 21)) | fold -w 21 >"${LCD[a]}"
	inject a reset-stats
	printf '\nand one more new line' >"${LCD[a]}"
	sim_stat a data_bytes >/dev/null
	assert_between 1 341 "$REPLY" "the bytes of a scroll"
}
for_each test_the_controller_scrolls '6x8 0' '4x6 180'

test_large_clock() {
	local digits

	plug a backpack
	assert_not test -e "${SYS[a]}/font"
	printf '\f\e#3%s\n\e#4%s\n' 12:45:30{,} >"${LCD[a]}"
	expect_text a ' @@@ .@@@@ .@@@@' ' @@@ . @@@ .@@@@'
	expect_shape a 0 15 1f 1f 03 03 03 03 03 03
	expect_shape a 1 15 03 03 03 03 03 03 1f 1f

	# No tick may flicker, or send a glyph.
	inject a reset-stats
	printf '\f\e#3%s\n\e#4%s\n' 12:45:38{,} >"${LCD[a]}"
	expect_stats a data_bytes=1 clears=0
	expect_shape a 0 15 1f 1f 03 03 03 03 1f 1f

	digits=$(<"${LCD[a]}")
	assert_eq $'12:45:38        \n12:45:38        ' "$digits"
	printf '\fsmall again' >"${LCD[a]}"
	expect_glass a 'small again'
}

test_upside_down() {
	local text=$'\fAb中é\e[7m한\e[m\n\e#3x7\n\e#4x7\n\e[?25h' upright

	mkdir -p /lib/firmware/auxlcd
	ln -f /unifont/unifont.bin /lib/firmware/auxlcd

	# The upright panel has no Chinese in its ROM, so it draws from Unifont too.
	plug a st7920-spi 'auxlcd,rom = "gb";' 'rotation = <180>;'
	plug b st7920-spi 'rotation = <0>;'
	printf '\f\e[7m%s\n' Ab中한 | tee "${LCD[a]}" >"${LCD[b]}"
	sleep_ms 2000
	assert_eq "$(<"$SIM/b/dots")" "$(turned a)" "text that is all drawn"

	printf '\ec%s' "$text" | tee "${LCD[a]}" >"${LCD[b]}"
	expect_glass a
	expect_state a cursor=0
	expect_area a 120 0 '########'
	expect_glass b Ab
	assert_eq "$(sed -n 17,48p "$SIM/b/dots")" "$(turned a | sed -n 17,48p)" "the large rows"
	assert_eq "$(head -n 16 "$SIM/b/dots" | cut -c17-)" "$(turned a | head -n 16 | cut -c17-)"

	printf '\ec中' >"${LCD[a]}"
	upright=$(<"$SIM/a/dots")
	printf '\f\xd6\xd0' >/dev/lcd
	assert_eq "$upright" "$(<"$SIM/a/dots")" "the ROM's own code of that character"

	picture a p
	cat p.fb >"${FB[a]}"
	cat p.fb >"${FB[b]}"
	expect_dots b p.dots
	assert_eq "$(<"$SIM/b/dots")" "$(turned a)" "the picture"
}
