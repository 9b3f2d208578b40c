# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: all
# needs: clients netpbm udev
# The programs in Documentation/examples, and the manual's recipe for fbi.

# shellcheck source=tests/guest/picture.sh
. "$TOP/tests/guest/picture.sh"

EXAMPLES=$TOP/Documentation/examples
WIDE=st7920-spi-144x32

setup() {
	sim_board
	bind_fbcon 0
}

# make_png NAME DIGITS: p.png, of p.dots. DIGITS is 10 for black driven dots, or 01 for white.
make_png() {
	picture "$1" p
	fb-client "${FB[$1]}" write=p.fb
	{ echo "P1 $WIDTH $HEIGHT" && tr '#.' "$2" <"$SIM/$1/dots"; } | pnmtopng >p.png
	picture "$1" other 1 2
	fb-client "${FB[$1]}" write=other.fb
}

test_status() {
	local first

	hostname kitchen
	"$EXAMPLES/status.sh" "${LCD[backpack]}" &
	sleep_ms 600
	first=$(<"$SIM/backpack/text")
	assert_matches '^kitchen *
[0-9:]{8}  [0-9]+\.[0-9]{2} *$' "$first"

	inject backpack reset-stats
	sleep_ms 1100
	assert_ne "$first" "$(<"$SIM/backpack/text")"
	expect_stats backpack clears=0
}

test_image() {
	make_png $WIDE 10
	"$EXAMPLES/image.sh" p.png "${FB[$WIDE]}"
	expect_dots $WIDE p.dots

	# A black square is scaled up, and centred.
	echo 'P1 2 2 1111' | pnmtopng >square.png
	"$EXAMPLES/image.sh" square.png "${FB[$WIDE]}"
	assert_matches '^ *32 \.{56}#{32}\.{56}$' "$(uniq -c "$SIM/$WIDE/dots")"
}

test_graph() {
	local name=st7920-8bit-144x32

	{
		printf '%s\n' 100 0 50 25
		sleep_ms 400
		cat "$SIM/$name/dots" >seen
	} | graph "${FB[$name]}"
	assert_eq "16 .#... 8 .#.#. 8 .#.##" "$(cut -c140- seen | uniq -c | xargs)"
	assert_eq 56 "$(tr -cd '#' <seen | wc -c)"
}

test_fbi() {
	local name=st7920-spi-128x64

	make_png $name 01
	con2fbmap 1 "${FB[$name]#/dev/fb}"
	fbset -fb "${FB[$name]}" -depth 32
	fbi -d "${FB[$name]}" --noverbose --autozoom p.png </dev/tty1 &
	eventually 20 expect_dots $name p.dots

	push-keys /dev/tty1 q
	wait $!
	clear_tty 1
	echo Back >/dev/tty1
	expect_console $name 1 Back
}
