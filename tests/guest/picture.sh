# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the suites about framebuffers and the console. NAME is a simulated panel.

# shellcheck disable=SC2034
FONTS=$TOP/packaging/consolefonts

# dots_of NAME: set WIDTH and HEIGHT.
dots_of() {
	IFS=, read -r WIDTH HEIGHT <"/sys/class/graphics/${FB[$1]#/dev/}/virtual_size"
}

# picture NAME FILE [DEPTH [SEED]]: make FILE.fb, FILE.dots and FILE.inverse.
picture() {
	dots_of "$1"
	make-picture "$WIDTH" "$HEIGHT" "${3:-1}" "${4:-1}" "$2"
}

# expect_dots NAME FILE
expect_dots() {
	cmp "$2" "$SIM/$1/bitmap" || fail "the glass of $1 is not $2, but:" "$(<"$SIM/$1/dots")"
}

expect_no_dots() {
	_sim_read "$1" dots
	[[ $REPLY != *'#'* ]] || fail "there are dots on $1:" "$REPLY"
}

expect_view() {
	read -r REPLY <"${SYS[$1]}/view"
	assert_eq "$2" "$REPLY" "the view of $1"
}

# fb_set NAME ATTRIBUTE VALUE: in the framebuffer's own folder of sysfs.
fb_set() {
	echo "$3" >"/sys/class/graphics/${FB[$1]#/dev/}/$2"
}

set_depth() {
	fb_set "$1" bits_per_pixel "$2"
}

# Long enough for deferred I/O and a whole frame. Nothing prods the driver meanwhile.
let_it_draw() {
	sleep_ms 400
}

# bind_fbcon 0|1
bind_fbcon() {
	local folder

	for folder in /sys/class/vtconsole/*; do
		read -r REPLY <"$folder/name"
		[[ $REPLY != *'frame buffer'* ]] || echo "$1" >"$folder/bind"
	done
}

# clear_tty N: an empty, unblanked screen with no cursor, which would blink.
clear_tty() {
	printf '\ec\e[13]\e[?25l' >"/dev/tty$1"
}

# expect_console NAME N ROW...: the glass has these rows, in the font of terminal N.
expect_console() {
	dots_of "$1"
	set-in-font "/dev/tty$2" "$WIDTH" "$HEIGHT" "${@:3}" >console.dots
	let_it_draw
	expect_dots "$1" console.dots
}

# expect_cells N COLUMNS ROWS: the size of terminal N.
expect_cells() {
	assert_eq "$3 $2" "$(stty -F "/dev/tty$1" size)" "the rows and columns of tty$1"
}

# keep_plugged NAME WIRING [OPTION...]: plug a panel that outlasts each test.
keep_plugged() {
	plug "$@"
	rm "/run/lcdsim-$1.plugged"
}
