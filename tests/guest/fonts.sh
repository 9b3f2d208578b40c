# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the suites about text that a graphic panel draws.

# read_drawn NAME FONT [DOTS]: the glass, or that file, as rows of text into REPLY.
read_drawn() {
	local rows

	mapfile -t rows < <(read-dots "$TOP/packaging/consolefonts/auxlcd-$2.psf" <"${3-$SIM/$1/dots}")
	_sim_trim "${rows[@]}"
}

# expect_drawn NAME FONT ROW...: the dots are these rows, and there is no text from the ROM.
expect_drawn() {
	local wanted

	_sim_trim "${@:3}"
	wanted=$REPLY
	read_drawn "$1" "$2"
	assert_eq "$wanted" "$REPLY" "the dots of $1"
	expect_glass "$1"
}

# expect_drawn_like NAME FONT REGEX: with a bar at the end of each row but the last.
expect_drawn_like() {
	read_drawn "$1" "$2"
	assert_matches "$3" "${REPLY//$'\n'/|}" "the dots of $1"
}

# expect_area NAME LEFT TOP ROW...: these dots are there.
expect_area() {
	local lines line got=()

	mapfile -t -s "$3" -n $(($# - 3)) lines <"$SIM/$1/dots"
	for line in "${lines[@]}"; do
		got+=("${line:$2:${#4}}")
	done
	assert_eq "${*:4}" "${got[*]}" "the dots of $1 at $2,$3"
}

# turned NAME: print its dots as they look upside down.
turned() {
	tac "$SIM/$1/dots" | rev
}
