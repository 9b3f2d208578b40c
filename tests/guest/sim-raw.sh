# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the simulator's own tests: one panel, "a", driven without a driver.
# tests/sim/raw.c explains the steps.

raw() {
	echo "$*" >"$SIM/a/raw"
}

# cold WIRING [OPTION...]: a panel whose wait after power has passed.
cold() {
	plug a "$@" driver=none
	if [[ $1 == ws0010* ]]; then raw wait=500000000; else raw wait=40000000; fi
}

# started WIRING [OPTION...]: initialised in 8-bit mode, clear, and on.
started() {
	cold "$@"
	case $1 in
	st7032*) raw i=39147056 i=6c380c0106 ;;
	st7920*) raw i=30300c0106 d=2020 i=80 ;;
	st7036-16x3) raw i=39155570 i=6c380c0106 ;;
	st7036*) raw i=39145570 i=6c380c0106 ;;
	us2066*) raw i=2a06280c0106 ;;
	ws0010*) raw i=3817060c01 wait=9000000 ;;
	*) raw i=3030380c0106 ;;
	esac
	raw wait=3000000
	expect_no_violations
	inject a reset-stats
}

# pulses LEVELS...: in STEPS, a slow and correct enable pulse with each set of pins.
pulses() {
	local levels step

	STEPS=
	for levels; do
		printf -v step ' pins=%x wait=1000 pins=%x wait=1000 pins=%x wait=5000000' \
			"0x$levels" $((0x$levels | 0x400)) "0x$levels"
		STEPS+=$step
	done
}

# text STRING: as RAM bytes.
text() {
	local i hex=''

	for ((i = 0; i < ${#1}; i++)); do
		printf -v hex %s%02x "$hex" "'${1:i:1}"
	done
	raw "d=$hex"
}

# breaks RULE STEP...
breaks() {
	raw "${@:2}" wait=3000000
	expect_violations a "$1"
}

# keeps STEP...: breaks no rule.
keeps() {
	raw "$@" wait=3000000
	expect_no_violations a
}
