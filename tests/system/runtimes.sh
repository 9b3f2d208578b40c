# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2016
# kernel: stock
# board: terminals
# needs: programs python node go
# append: rootfstype=ramfs
# Debian's own programs and language runtimes open, append to, copy to and wait on
# each device. They fill more of the memory than a tmpfs would let them.

DEVICES=(/dev/lcd0 /dev/lcd /dev/ttyLCD0)

suite_setup() {
	sim_board
	echo copied >/run/text
}

setup() {
	printf '\ec' >/dev/lcd0
}

test_appending() {
	echo tee | tee -a "$1" >/dev/null
	gawk -v lcd="$1" 'BEGIN { print "gawk" >>lcd }'
	mawk -v lcd="$1" 'BEGIN { print "mawk" >>lcd }'
	assert_eq 0 "$(file-ops "$1" fopen-append "$1" fopen)"
	expect_glass 20x4 tee gawk mawk fopen
}
for_each test_appending "${DEVICES[@]}"

# cp and cat try copy_file_range() first, and busybox tries sendfile().
test_copying() {
	cp /run/text "$1"
	cat /run/text >>"$1"
	busybox cat /run/text >"$1"
	dd if=/run/text of="$1" oflag=append,sync conv=notrunc status=none
	expect_glass 20x4 copied copied copied copied
}
for_each test_copying "${DEVICES[@]}"

# These seek from the end.
test_reading() {
	local blanks='                '

	printf 'one\ntwo\n3°C\nfour' >/dev/lcd0
	assert_eq "four$blanks" "$(tail -n 1 /dev/lcd0)"
	assert_eq "four$blanks" "$(busybox tail -n 1 /dev/lcd0)"
	assert_eq 'four 3°C two one' "$(tac /dev/lcd0 | xargs)"
	assert_eq 'one two 3°C four' "$(busybox cat /dev/lcd0 | xargs)"
}

# A runtime is slow to start here, so each runs once, and checks the glass itself.
test_python() {
	python3 "$TOP/tests/guest/runtimes/files.py" "$SIM/20x4" "${DEVICES[@]}"
}

test_node() {
	node "$TOP/tests/guest/runtimes/files.js" "$SIM/20x4" "${DEVICES[@]}"
}

test_go() {
	defer inject 20x4 present
	PANEL=$SIM/20x4 yaegi run "$TOP/tests/guest/runtimes/files.go"
}
