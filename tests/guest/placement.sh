# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the suites about auxlcd-console.

# shellcheck source=tests/guest/picture.sh
. "$TOP/tests/guest/picture.sh"

install_auxlcd_console() {
	mkdir -p /usr/share/consolefonts
	cp "$FONTS"/*.psf /usr/share/consolefonts
	cp "$TOP/packaging/bin/auxlcd-console" /usr/sbin
}

# expect_on_monitor N...: 640x480 in the kernel's own font, and not the dummy's 80x25.
expect_on_monitor() {
	local terminal

	for terminal; do
		expect_cells "$terminal" 80 30
	done
}

# expect_on_panel NAME N COLUMNS ROWS: the ST7920 shows that terminal, which is in front.
expect_on_panel() {
	local line rows=()

	expect_cells "${@:2}"
	clear_tty "$2"
	for ((line = 0; line < $4; line++)); do
		printf -v 'rows[line]' '%-*s' "$3" "tty$2 row $line"
	done
	printf %s "${rows[@]}" >"/dev/tty$2"
	expect_console "$1" "$2" "${rows[@]}"
}
