# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: terminals
# needs: programs python
# Debian's own programs on /dev/ttyLCDN, on a 20x4 and an ST7920.

# shellcheck source=tests/guest/text.sh
. "$TOP/tests/guest/text.sh"

PANELS=(20x4 st7920)
TERMS=(linux xterm-256color screen)

suite_setup() {
	sim_board
	ip link set lo up
	hostname pi
}

# use NAME [TERM]: start afresh on that panel, and set $tty and $columns.
use() {
	sim_locate "$1"
	tty=${LCD[$1]/lcd/ttyLCD}
	read -r columns <"${SYS[$1]}/columns"
	export TERM=${2-linux}
	printf '\ec' >"$tty"
}

# expect_rows NAME REGEX: the glass, with a bar at the end of each row but the last.
expect_rows() {
	_sim_glass "$1"
	assert_matches "$2" "${REPLY//$'\n'/|}" "the glass of $1"
}

# Neither program ends, or flushes.
test_grep_and_print() {
	use "$1"
	printf '%s\n' 'disk ok' 'fan error' 'net ok' 'error: too hot' >/run/log
	tail -f /run/log | grep --color=auto error >"$tty" &
	await_glass "$1" 'fan error' 'error: too hot'

	python3 -c 'import os, time
print("%dx%d" % tuple(os.get_terminal_size()))
print("12:00")
time.sleep(60)' >"$tty" &
	await_glass "$1" 'fan error' 'error: too hot' "${columns}x4" 12:00
}
for_each test_grep_and_print "${PANELS[@]}"

# watch takes its size from standard error.
test_watch() {
	use "$@"
	printf '%s\n' 'a line that is longer than a row' three four hidden >/run/status
	watch -t -n 0.2 cat /run/status &>"$tty" &
	read -r </run/status
	await_glass "$1" "${REPLY:0:columns}" "${REPLY:columns}" three four

	printf '%s\n' three four >/run/status
	await_glass "$1" three four
}
for_each test_watch '20x4 xterm-256color' 'st7920 screen'

# box_shapes NAME: the dots of the top left corner and of the lines beside it, into REPLY.
box_shapes() {
	local place shapes=''

	for place in '0 0' '0 1' '1 0' "2 $((columns - 1))"; do
		# shellcheck disable=SC2086
		shape_at "$1" $place
		shapes+=$REPLY$'\n'
	done
	REPLY=$shapes
}

# The box must have the dots of one that was written in UTF-8. In the C locale
# it comes in the line-drawing set. With colours, curses erases the last row as it ends.
test_dialog() {
	local line wanted language

	use "$@"
	printf -v line '%*s' $((columns - 2)) ''
	printf '┌%s┐│%s│└%s┘' "${line// /─}" "$line" "${line// /─}" >"${LCD[$1]}"
	box_shapes "$1"
	wanted=$REPLY

	for language in C C.UTF-8; do
		printf '\ec' >"$tty"
		LANG=$language dialog --no-shadow --begin 0 0 --infobox 'Backup done' 3 "$columns" >"$tty"
		expect_rows "$1" '\|[^a-z] Backup done'
		box_shapes "$1"
		assert_eq "$wanted" "$REPLY" "the box in the locale $language"
	done
}
for_each test_dialog "${TERMS[@]/#/20x4 }" "${TERMS[@]/#/st7920 }"

# The settings are those of Documentation/terminal.rst.
test_lcdproc() {
	use "$@"
	cat >/run/LCDd.conf <<-END
		[server]
		DriverPath=/usr/lib/aarch64-linux-gnu/lcdproc/
		Driver=curses
		Bind=127.0.0.1
		Port=$((13666 + columns))
		ReportLevel=0
		[curses]
		Size=${columns}x4
		TopLeftX=0
		TopLeftY=0
		DrawBorder=no
	END
	LCDd -f -c /run/LCDd.conf <>"$tty" >&0 2>/dev/null &
	eventually 10 expect_rows "$1" 'LCDproc.*\|Cli.*: 0.*Scr.*: 0'

	lcdproc -f -s 127.0.0.1 -p $((13666 + columns)) M &
	eventually 20 expect_rows "$1" '^##.*\| *[0-9.]+M.*\| *[0-9.]+M.*\|E.*F$'
}
for_each test_lcdproc '20x4 linux' 'st7920 xterm-256color'

test_top() {
	use 20x4
	top -d 1 <>"$tty" >&0 &
	eventually 10 expect_rows 20x4 '^top - [0-9:]{8} up.*\|  PID USER .*\| +[0-9]+ root '
}

# After each frame and a tcdrain(), the glass is what curses meant, even with a marquee on.
test_curses() {
	use "$1" "$2"
	put "${SYS[$1]}/long_lines" "$3"
	defer put "${SYS[$1]}/long_lines" wrap
	PYTHONPATH=$TOP/tests/guest python3 -c 'import scenes, sys, termios
def check(meant):
    termios.tcdrain(1)
    got = open(sys.argv[1]).read().splitlines()
    assert got == meant, f"meant {meant}, got {got}"
scenes.play(len(sys.argv[1]), 60, False, check)' "$SIM/$1/text" >"$tty"
}
for_each test_curses '20x4 linux wrap' '20x4 screen marquee' 'st7920 xterm-256color clip'
