# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: all
# needs: clients netpbm udev python pillow
# The programs in Documentation/examples, and the manual's recipe for fbi and table for RPLCD.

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

test_python_status() {
	local first

	hostname a-name-that-is-too-long
	"$EXAMPLES/status.py" "${LCD[backpack]}" &
	eventually 20 grep -q SD "$SIM/backpack/text"
	sleep_ms 100
	first=$(<"$SIM/backpack/text")
	assert_matches '^a-name-that-is-t
[0-9:]{8} SD +[0-9]+%$' "$first"

	inject backpack reset-stats
	sleep_ms 1100
	assert_ne "$first" "$(<"$SIM/backpack/text")"
	expect_stats backpack clears=0
}

test_python_glyphs() {
	"$EXAMPLES/glyphs.py" "${LCD[backpack]}" &
	eventually 20 grep -qx '0 6 1 0e 0e 04 0e 15 04 0a 11' "$SIM/backpack/glyphs"
	wait $!
	expect_glass backpack 'Hello ①'
	assert_eq '0 6 1 0e 0e 15 0e 04 04 0a 11' "$(<"$SIM/backpack/glyphs")"
}

# At depth 1, the rows of this panel are padded.
test_python_picture() {
	defer set_depth $WIDE 1
	set_depth $WIDE "$1"
	"$EXAMPLES/picture.py" "${FB[$WIDE]}"

	assert_matches '^ *1 #{144}
 *10 #{108}\.{35}#
 *1 #{144}
 *4 \.{144}$' "$(tail -n 16 "$SIM/$WIDE/dots" | uniq -c)"
	# The B of "Backup", in Pillow's own font
	assert_eq '####.. ##.##. ####.. ##.##. ##.##. ####..' \
		"$(head -n 16 "$SIM/$WIDE/dots" | cut -c1-6 | grep '#' | xargs)"
}
for_each test_python_picture 1 32

test_rplcd_table() {
	python3 "$TOP/tests/guest/rplcd-table.py" "$TOP/Documentation/python.rst" \
		"${LCD[backpack]}" "$SIM/backpack"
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
