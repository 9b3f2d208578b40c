# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What each booted kernel must do, on the board "all": the uses that lean on the parts
# of the kernel that change between releases.

GRAPHIC=st7920-spi-128x64
FRAME_BYTES=1024

setup() {
	sim_board
}

# frame NUMBER: one of arbitrary bytes, in the file of that name.
frame() {
	dd if=/usr/bin/bash of="$1" bs="$FRAME_BYTES" skip="$((100 + $1))" count=1 status=none
}

test_echo() {
	local name

	for name in "${SIM_WIRINGS[@]}"; do
		echo "Hello ${name:0:9}" >"${LCD[$name]}"
		expect_glass "$name" "Hello ${name:0:9}"
	done
}

test_framebuffer_write() {
	frame 0
	cat 0 >"${FB[$GRAPHIC]}"
	eventually 5 cmp 0 "$SIM/$GRAPHIC/bitmap"
	assert cmp 0 "${FB[$GRAPHIC]}"
}

# The second frame shows only if the pages were made read-only again after the first.
test_framebuffer_mmap() {
	local look=(sleep=400 "cat=$SIM/$GRAPHIC/bitmap")

	frame 1
	frame 2
	fb-client "${FB[$GRAPHIC]}" mmap=1 "${look[@]}" mmap=2 "${look[@]}" >seen
	cat 1 2 >wanted
	assert cmp wanted seen
}

test_backlight() {
	local brightness=/sys/class/backlight/${LCD[backpack]#/dev/}/brightness

	echo 0 >"$brightness"
	expect_state backpack backlight=0
	echo 1 >"$brightness"
	expect_state backpack backlight=1
}

# The cell in the top left corner, as the kernel's 8x8 font draws an F.
expect_an_f() {
	assert_eq "#######. .##...#. .##.#... .####... .##.#... .##..... ####.... ........" \
		"$(head -n 8 "$SIM/$GRAPHIC/dots" | cut -c1-8 | xargs)"
}

test_fbcon() {
	con2fbmap 1 "${FB[$GRAPHIC]#/dev/fb}"
	printf '\e[?25l\e[2J\e[HF' >/dev/tty1
	eventually 5 expect_an_f
	printf '\e[2J\e[2;1HF' >/dev/tty1
	eventually 5 cmp -n 128 /dev/zero "$SIM/$GRAPHIC/bitmap"
	printf '\e[99;1H\n' >/dev/tty1
	eventually 5 expect_an_f
	eventually 5 cmp "${FB[$GRAPHIC]}" "$SIM/$GRAPHIC/bitmap"
}

test_unloading() {
	local console

	for console in /sys/class/vtconsole/*; do
		[[ $(<"$console/name") != *frame* ]] || echo 0 >"$console/bind"
	done
	(cd /sys/module/auxlcd/holders && rmmod -- * auxlcd)
	assert_not test -e /sys/class/auxlcd
}
