# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# board: aliases
# How /dev/lcdN and /dev/lcd behave as files.

# shellcheck source=tests/guest/panel.sh
. "$TOP/tests/guest/panel.sh"

GLASS=$SIM/a/text

# plug_blank [WIRING [OPTION...]]: the panel "a", done with its greeting
plug_blank() {
	plug a "${@:-backpack}"
	printf '\ec' >"${LCD[a]}"
	inject a reset-stats
}

test_blocking_and_not() {
	plug_blank backpack hz=1000
	assert_eq '3 one//' "$(file-ops "$1" write one cat "$GLASS")"
	inject a reset-stats
	assert_matches '^3 .*/transfers=0/.* 0 onetwo//$' \
		"$(file-ops "$1" nonblock write two cat "$SIM/a/stats" fsync cat "$GLASS")"
	assert_eq 0 "$(file-ops "$1" write '')"
}
for_each test_blocking_and_not /dev/lcd0 /dev/lcd

test_updates_merge() {
	local letter writes=()

	plug_blank backpack hz=10000
	for letter in {a..z}; do
		writes+=(write $'\r'"$letter$letter$letter$letter$letter$letter$letter$letter")
	done
	file-ops "${LCD[a]}" nonblock "${writes[@]}" fsync >/dev/null
	expect_glass a zzzzzzzz
	_sim_value a stats data_bytes
	assert_between 8 16 "$REPLY" "bytes for 26 writes of 8"
}

test_each_file_has_its_parser() {
	local one two charlcd

	plug_blank
	exec {one}>"${LCD[a]}" {two}>"${LCD[a]}" {charlcd}>/dev/lcd
	printf '\xc3' >&"$one"
	printf '\e[2;' >&"$two"
	printf '\e[Lx9' >&"$charlcd"
	printf 'a' >"${LCD[a]}"
	printf 'b' >/dev/lcd
	printf '\xa4' >&"$one"
	printf '3Hc' >&"$two"
	printf 'y0;d' >&"$charlcd"
	expect_glass a 'abä      d' '  c'

	# What is left over at close is not UTF-8.
	printf '\e[2;1H\xf1' >&"$one"
	exec {one}>&-
	expect_glass a 'abä      d' 'ñ c'
}

test_read_and_size() {
	plug_blank backpack size=20x4
	printf 'Zürich\n\n21 °C' >"${LCD[a]}"
	assert_eq 'Zürich//21°C//  Zürich//21°C// 1 Zürich//21°C!// 20x4,100x32' \
		"$(file-ops "${LCD[a]}" read read rewind read write ! rewind read winsize)"
	assert_eq "$(<"${LCD[a]}")" "$(dd if=/dev/lcd bs=1 2>/dev/null)" "a byte at a time"
	assert_error 'Inappropriate ioctl' stty -F "${LCD[a]}"
}

# Two rows of 16 and their newlines are 34 bytes.
test_seeking_and_splicing() {
	plug_blank
	assert_eq '3 34  3 onetwo// 3 two// EINVAL EINVAL' \
		"$(file-ops "$1" write one seek-end 0 read pwrite two rewind read seek-end -31 read \
			seek-end -35 seek-end 9223372036854775807)"

	printf file >/run/text
	assert_eq '4 4 34 onetwofilepipe// onetwofilepipe//' \
		"$(file-ops "$1" sendfile /run/text splice pipe cat "$GLASS")"
}
for_each test_seeking_and_splicing /dev/lcd0 /dev/lcd

test_waiting() {
	plug_blank backpack hz=10000
	assert_eq 'in,out 3 in 3 1 onetwo// in,out' \
		"$(file-ops "$1" nonblock poll write one poll write two epoll level cat "$GLASS" poll)"

	# As Go's runtime does it
	assert_eq '1 1 EAGAIN 1 1 0 onetwo12//' \
		"$(file-ops "$1" nonblock epoll edge write 1 write 2 epoll edge write 2 close \
			cat "$GLASS")"
	inject a absent
	assert_eq '1 1 1 ENXIO ENXIO' \
		"$(file-ops "$1" nonblock epoll edge write 3 epoll edge write 4 close)"
	inject a present
	await_glass a onetwo1234

	assert_eq in,out,error,hangup \
		"$(file-ops "$1" put "${DEVICE[a]}/driver/unbind" "${DEVICE[a]##*/}" poll)"
}
for_each test_waiting /dev/lcd0 /dev/lcd

test_form_feed_blanks_later() {
	local text=$'\fold\ntext'

	plug_blank
	assert_eq '9 2 Nld/text/ 0 N//' \
		"$(file-ops "$1" write "$text" write $'\fN' cat "$GLASS" close cat "$GLASS")" close
	assert_eq '9 2 Nld/text/ 0 N//' \
		"$(file-ops "$1" write "$text" write $'\fN' cat "$GLASS" fsync cat "$GLASS")" fsync
	assert_eq '9 2 Nld/text/ N//' \
		"$(file-ops "$1" write "$text" write $'\fN' sleep 15 cat "$GLASS" sleep 25 \
			cat "$GLASS")" "20 ms"
	expect_stats a clears=0
}
for_each test_form_feed_blanks_later /dev/lcd0 /dev/lcd

test_second_form_feed_restarts_the_clock() {
	plug_blank st7032-400k
	assert_eq '4 4 2 Xbc// X//' \
		"$(file-ops "${LCD[a]}" write abcd write $'\fabc' sleep 17 write $'\fX' sleep 16 \
			cat "$GLASS" sleep 20 cat "$GLASS")"
}

test_another_close_does_not_blank() {
	plug_blank st7032-400k
	assert_eq '4 2 XYcd//' \
		"$(file-ops "${LCD[a]}" write abcd write $'\fX' put "${LCD[a]}" Y cat "$GLASS")"
}

# Each row takes far longer than 20 ms, and bash writes them one by one.
test_slow_redraw_does_not_flicker() {
	local a=aaaaaaaaaaaaaaaa b=bbbbbbbbbbbbbbbb

	plug_blank backpack size=20x4 hz=10000
	printf '\f%s\n%s\n%s\nsame\n' $a $a $a >"${LCD[a]}"
	inject a reset-stats
	printf '\f%s\n%s\n%s\nsame\n' $b $b $b >"${LCD[a]}"
	expect_glass a $b $b $b same
	expect_stats a data_bytes=48 clears=0
}

test_signals() {
	plug_blank
	echo 10000 >"${SYS[a]}/data_time_us"
	assert_matches '^12 [a-f]{1,6}// EINTR 0 abcdefghijkl//$' \
		"$(file-ops "${LCD[a]}" alarm 30 write abcdefghijkl cat "$GLASS" alarm 10 fsync \
			fsync cat "$GLASS")"
}

test_bad_pointers() {
	plug_blank
	assert_eq 'EFAULT EFAULT EFAULT // 4 good//' \
		"$(file-ops "$1" bad-pointers cat "$GLASS" write-past-end good cat "$GLASS")"
}
for_each test_bad_pointers /dev/lcd0 /dev/lcd

test_huge_write() {
	local written

	plug_blank
	written=$(file-ops "${LCD[a]}" alarm 20 write-huge)
	assert_between 4096 $((1 << 24)) "$written" "bytes of a gigabyte before the signal"

	printf '%65536s\nend' '' >/run/long
	dd if=/run/long of="${LCD[a]}" bs=1M 2>/dev/null
	expect_glass a '' end
}

test_numbers() {
	plug seven backpack
	echo first >/dev/lcd
	expect_glass seven first

	# A number is kept for a panel that has yet to bind.
	plug one hd44780-4bit late=gpio
	plug a backpack
	plug b backpack
	appear one
	assert_eq '/dev/lcd0 /dev/lcd1 /dev/lcd2 /dev/lcd7' \
		"${LCD[a]} ${LCD[one]} ${LCD[b]} ${LCD[seven]}"
	printf '\ftty' >/dev/ttyLCD7
	expect_glass seven tty
	echo lowest >/dev/lcd
	expect_glass a lowest

	unplug a
	echo next >/dev/lcd
	expect_glass one next
	unbind b
	rebind b
	assert_eq /dev/lcd0 "${LCD[b]}"

	unplug b
	unplug one
	unplug seven
	assert_not test -e /dev/lcd
}

test_mainline_keeps_its_name() {
	plug m hd44780-4bit driver=mainline
	plug a backpack
	echo ours >"${LCD[a]}"
	printf '\ftheirs' >/dev/lcd
	expect_glass a ours
	unplug a
	expect_glass m theirs
	assert test -c /dev/lcd
}
