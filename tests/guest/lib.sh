# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Assertions for the system tests. One that does not hold ends the test, and
# prints where it stood, what it wanted and what it got.

# fail LINE...
fail() {
	local frame

	printf '%s\n' "$@" >&2
	for ((frame = 1; frame < ${#BASH_SOURCE[@]}; frame++)); do
		case ${BASH_SOURCE[frame]} in
		*/guest/lib.sh | */guest/run-suite) ;;
		*) echo "  at ${BASH_SOURCE[frame]#"$TOP"/}:${BASH_LINENO[frame - 1]}" >&2 ;;
		esac
	done
	exit 1
}

# mismatch WANTED GOT [WHAT]: fail. Bars mark the ends of lines, so that blanks show.
mismatch() {
	local break=$'|\n          |'

	fail "${3:-assertion failed}" "  wanted: |${1//$'\n'/$break}|" "     got: |${2//$'\n'/$break}|"
}

# assert_eq WANTED GOT [WHAT]
assert_eq() {
	[[ $2 == "$1" ]] || mismatch "$@"
}

# assert_ne UNWANTED GOT [WHAT]
assert_ne() {
	[[ $2 != "$1" ]] || mismatch "anything but $1" "${@:2}"
}

# assert_contains PART GOT [WHAT]
assert_contains() {
	[[ $2 == *"$1"* ]] || mismatch "...$1..." "${@:2}"
}

# assert_matches REGEX GOT [WHAT]
assert_matches() {
	[[ $2 =~ $1 ]] || mismatch "a match for $1" "${@:2}"
}

# assert_between LOW HIGH GOT [WHAT]: integers, both ends included.
assert_between() {
	if ! [[ $3 =~ ^-?[0-9]+$ && $3 -ge $1 && $3 -le $2 ]]; then
		mismatch "$1 to $2" "${@:3}"
	fi
}

# assert COMMAND...: it succeeds.
assert() {
	"$@" || mismatch "status 0" "status $?" "$*"
}

# assert_not COMMAND...: it fails. A plain "! COMMAND" would not end the test.
assert_not() {
	local status=0

	"$@" || status=$?
	assert_between 1 125 "$status" "the status of: $*"
}

# assert_error MESSAGE COMMAND...: it fails, and says MESSAGE on standard error.
assert_error() {
	local message

	if message=$("${@:2}" 2>&1 >/dev/null); then
		mismatch "failure with $1" success "${*:2}"
	fi
	assert_contains "$1" "$message" "${*:2}"
}

# eventually SECONDS COMMAND...: try a command or an assertion until it holds.
eventually() {
	local deadline=$((10#${EPOCHREALTIME/./} + $1 * 1000000)) pause=10

	shift
	while ((10#${EPOCHREALTIME/./} < deadline)); do
		("$@") &>/dev/null && return
		sleep_ms "$pause"
		((pause += pause / 2))
	done
	assert "$@"
}

# sleep_ms MILLISECONDS: without the cost of a new process.
sleep_ms() {
	local seconds

	printf -v seconds %d.%03d $(($1 / 1000)) $(($1 % 1000))
	read -rt "$seconds" <>/run/never || :
}

# put FILE VALUE: a write that can be the COMMAND of an assertion.
put() {
	printf '%s\n' "$2" >"$1"
}
