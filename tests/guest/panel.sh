# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For suites that disturb a panel and its driver, and then compare the glass.

declare -gA DRIVER=()

unbind() {
	cd -P "${DEVICE[$1]}/driver" || fail "$1 is not bound"
	DRIVER[$1]=$PWD
	cd "$OLDPWD" || exit
	echo "${DEVICE[$1]##*/}" >"${DRIVER[$1]}/unbind"
}

rebind() {
	echo "${DEVICE[$1]##*/}" >"${DRIVER[$1]}/bind"
	assert sim_locate "$1"
}

# cycle_binding NAME COUNT: for the only panel, which must then work under its old names.
cycle_binding() {
	local cycle

	unbind "$1"
	for ((cycle = 1; cycle < $2; cycle++)); do
		echo "${DEVICE[$1]##*/}" >"${DRIVER[$1]}/bind"
		echo "${DEVICE[$1]##*/}" >"${DRIVER[$1]}/unbind"
	done
	rebind "$1"
	assert_eq '/dev/lcd0 /dev/fb0' "${LCD[$1]} ${FB[$1]}"
	echo again >"${LCD[$1]}"
	expect_glass "$1" again
}

# expect_status NAME REGEX: waits for what has been written.
expect_status() {
	read -r <"${SYS[$1]}/status"
	assert_matches "^($2)\$" "$REPLY" "the status of $1"
}

# compose_scene NAME: everything that a restore has to bring back, but a picture.
compose_scene() {
	printf '\ec\e[LG0000a1f1f0e040000; \0 Łódź\n second row\e[1;5H\e[LC\e[LB' >"${LCD[$1]}"
	_sim_value "$1" state controller
	case $REPLY in
	st7920)
		echo 0,17,239 >"${SYS[$1]}/icons"
		expect_glass "$1" '     d' ' second row'
		expect_state "$1" cursor=1 blink=1 cursor_column=4 graphics=1
		_sim_read "$1" dots
		assert_contains '#' "$REPLY" "the letters that the ROM lacks"
		return
		;;
	st7032 | st7036)
		echo 0,7,79 >"${SYS[$1]}/icons"
		echo 41 >"${SYS[$1]}/contrast"
		expect_state "$1" contrast=41 icons_on=1 icons=10040000000000000000000000000001
		;;
	esac
	printf '\e[LL' >"${LCD[$1]}"
	expect_state "$1" cursor=1 blink=1 cursor_column=3
	_sim_value "$1" state controller
	[[ $REPLY != @(hd44780|st7032) ]] || expect_state "$1" shift=1
	_sim_glass "$1"
	assert_matches $'^⓪ ...?.?.?d.*\nsecond row$' "$REPLY" "the glass of $1"
	_sim_read "$1" glyphs
	assert_contains '0 0 0 00 0a 1f 1f 0e 04 00 00' "$REPLY" "the user's glyph"
}

# snapshot NAME: all that can be seen, and every flag, into REPLY.
snapshot() {
	local file all='' lines line

	mapfile -t lines <"$SIM/$1/state"
	for line in "${lines[@]}"; do
		# These depend on which byte went last. An ST7920 has icons in only 15 of 16 words.
		[[ ${line#lower_} == @(address|last_read|olat)=* ]] || all+="${line:0:66} "
	done
	for file in codes glyphs dots; do
		[[ -e $SIM/$1/$file ]] || continue
		_sim_read "$1" "$file"
		all+=$'\n'$REPLY
	done
	REPLY=$all
}

# expect_snapshot NAME SNAPSHOT WHEN
expect_snapshot() {
	snapshot "$1"
	assert_eq "$2" "$REPLY" "$1 $3"
}

# expect_logged COUNT REGEX: lines of the kernel's log since "dmesg -c".
expect_logged() {
	assert_eq "$1" "$(dmesg | grep -cE "$2")" "lines of the log with $2"
}
