# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How /dev/ttyLCDN behaves as a terminal. tty-programs.sh runs real programs on it.

# shellcheck source=tests/guest/panel.sh
. "$TOP/tests/guest/panel.sh"

GLASS=$SIM/a/text
TTY=/dev/ttyLCD0

# A slow bus, so that whatever does not wait for the panel is caught.
setup() {
	plug a backpack hz=10000
	printf '\ec' >"${LCD[a]}"
}

test_lines_and_the_shared_screen() {
	printf 'a\nb\nc\n' >$TTY
	expect_glass a b c
	printf '\f21 ' >"${LCD[a]}"
	printf '°C\n0123456789abcdef\e[K\n' >$TTY
	expect_glass a '21 °C' 0123456789abcdef

	# Closing ends a redraw, and a character that is not UTF-8.
	assert_eq '3 0 Nñ//' "$(file-ops $TTY write $'\fN\xf1' close cat "$GLASS")"
}

test_size() {
	assert_eq 16x2,80x16 "$(file-ops $TTY winsize)"
	exec 3>$TTY
	assert_contains 'Invalid argument' "$(stty rows 24 <&3 2>&1)"
	assert_eq '2 16' "$(stty rows 2 size <&3 2>&1)"
}

test_draining() {
	assert_matches '^12 [a-k]*// 0 abcdefghijkl//$' \
		"$(file-ops $TTY write abcdefghijkl cat "$GLASS" tcdrain cat "$GLASS")"
	printf '\fone' >$TTY

	exec 3>$TTY
	assert_eq '3 0 onetwo//' "$(file-ops $TTY write two close cat "$GLASS")" "not the last close"
	assert_eq '1 0 0 onetwo!//' "$(file-ops $TTY write ! tcflush tcdrain cat "$GLASS")"
}

# The tty layer hands a write over in pieces, a line at a time.
test_a_write_is_one_update() {
	printf 'same\ntext' >$TTY
	inject a reset-stats
	file-ops $TTY write $'\e[H\e[Jsame\ntext' close >/dev/null
	expect_stats a data_bytes=0
}

test_a_fast_writer_is_held_back() {
	local words results

	printf -v words '%1500s' ''
	read -ra results < <(file-ops $TTY nonblock write x sleep 1 write "$words" write "$words" \
		write more poll tcdrain poll)
	assert_eq '1 1500 548 EAGAIN - 0 out' "${results[*]}"

	seq 3000 >$TTY
	expect_glass a 2999 3000
}

test_stopped_output() {
	assert_eq '0 EAGAIN 0 2 0 go//' \
		"$(file-ops $TTY nonblock tcflow off write no tcflow on write go tcdrain cat "$GLASS")"
}

test_settings_end_with_the_last_close() {
	exec 3>$TTY
	stty -opost <&3
	printf 'a\nb\n' >$TTY
	expect_glass a ' b'
	exec 3>&-
	printf '\fa\nb\n' >$TTY
	expect_glass a a b
}

test_an_unplugged_panel_gets_the_text_later() {
	inject a absent
	echo kept >$TTY
	inject a present
	await_glass a kept
}

# The end of a session hangs its terminal up before any file is closed.
test_last_words_of_a_session() {
	setsid bash -c "exec 3<>$TTY; echo last >/dev/tty; echo words >&3" &
	wait
	await_glass a last words
}

test_unbinding_hangs_up() {
	exec 3>$TTY
	setsid bash -c "trap 'echo >/run/hung-up; exit' HUP; exec 4<>$TTY; echo up >&4; read -ru 4
		read -rt 5 <>/run/never" &
	await_glass a up

	assert_eq '4 4 EIO in,out,error,hangup' \
		"$(file-ops $TTY write last write word put "${DEVICE[a]}/driver/unbind" \
			"${DEVICE[a]##*/}" write x poll)"
	expect_glass a up lastword
	eventually 2 test -e /run/hung-up
	assert_not test -e $TTY
	assert_error '' rmmod auxlcd-pcf8574 auxlcd

	# The next panel of that number works while the old file is open, but not through it.
	plug b hd44780-8bit size=20x4
	assert_error 'Input/output error' eval 'echo old >&3'
	echo new >$TTY
	assert_eq '4 20' "$(stty -F $TTY size)"
	exec 3>&-
	echo again >$TTY
	expect_glass b new again
}

test_unbinding_frees_a_blocked_writer() {
	local status=0

	yes >$TTY 2>/run/error &
	await_glass a y y
	unbind a
	wait $! || status=$?
	assert_ne 0 "$status" "the status of the writer"
}

test_unloading() {
	echo bye >$TTY
	rmmod auxlcd-pcf8574
	[[ ! -d /sys/module/auxlcd_parallel ]] || rmmod auxlcd-parallel
	eventually 2 rmmod auxlcd
	assert_not grep -q ttyLCD /proc/tty/drivers
	expect_glass a bye
}
