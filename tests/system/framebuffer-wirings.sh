# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: debug stock
# board: all
# needs: clients
# Pictures and fbcon, dot for dot, on every wiring of the ST7920.

# shellcheck source=tests/guest/picture.sh
. "$TOP/tests/guest/picture.sh"

setup() {
	sim_board
	bind_fbcon 0
}

test_write_mmap_and_fbcon() {
	picture "$1" first 1 1
	fb-client "${FB[$1]}" write=first.fb
	expect_dots "$1" first.dots
	expect_glass "$1"

	# Neither fsync() nor close() helps it along.
	picture "$1" second 1 2
	fb-client "${FB[$1]}" mmap=second.fb sleep=400 "cat=$SIM/$1/bitmap" >seen
	assert cmp second.dots seen

	con2fbmap 1 "${FB[$1]#/dev/fb}"
	clear_tty 1
	printf 'gone%.0s\n' {1..9} >/dev/tty1
	printf '\e[H\e[JHello\n  fbcon ░▒▓ é\n\e[4;16H#' >/dev/tty1
	expect_console "$1" 1 Hello '  fbcon ░▒▓ é' '' '               #'
}
for_each test_write_mmap_and_fbcon st7920-{8bit,4bit,spi}-{144x32,128x64}

# Only the stock kernel checks the pages that it frees.
test_unbinding_after_a_mapping_was_only_read() {
	local name=st7920-spi-128x64

	set_depth $name 32
	fb-client "${FB[$name]}" peek >/dev/null
	echo "${DEVICE[$name]##*/}" >"${DEVICE[$name]}/driver/unbind"
	assert_not test -e "${FB[$name]}"
}
