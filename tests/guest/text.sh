# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# For the suites about text: the shapes on the glass, and streams made by chance.

# shape_at NAME ROW COLUMN: the rows of a cell that is not from the ROM, in hex, into REPLY.
shape_at() {
	local lines line dots byte shape=''

	sim_state "$1" controller >/dev/null
	if [[ $REPLY == st7920 ]]; then
		mapfile -t -s $(($2 * 16)) -n 16 lines <"$SIM/$1/dots"
		for line in "${lines[@]}"; do
			dots=${line:$3 * 8:8} dots=${dots//./0}
			printf -v byte %02x $((2#${dots//#/1}))
			shape+=" $byte"
		done
		REPLY=${shape# }
		return
	fi

	mapfile -t lines <"$SIM/$1/glyphs"
	REPLY='from the ROM'
	for line in "${lines[@]}"; do
		[[ $line != "$2 $3 "* ]] || REPLY=${line#* * * }
	done
}

# expect_shape NAME ROW COLUMN ROWS...
expect_shape() {
	shape_at "$@"
	assert_eq "${*:4}" "$REPLY" "the shape in row $2, column $3 of $1"
}

# expect_text NAME ROW...: as expect_glass, with @ for a cell in any slot of CGRAM.
expect_text() {
	local wanted

	_sim_trim "${@:2}"
	wanted=$REPLY
	_sim_glass "$1"
	assert_eq "$wanted" "${REPLY//[⓪①②③④⑤⑥⑦]/@}" "the glass of $1"
}

# random_stream COUNT PIECE...: that many of them into REPLY, for printf %b.
# A # in a piece becomes a number up to 23, and a % one below $rows.
random_stream() {
	local count=$1 piece

	shift
	REPLY=''
	while ((count--)); do
		piece=${*:RANDOM % $# + 1:1}
		piece=${piece/\#/$((RANDOM % 24))}
		REPLY+=${piece/\%/$((RANDOM % rows))}
	done
}
