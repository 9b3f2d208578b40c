# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: debug stock
# board: all
# Every wiring, all bound at once. The stock kernel matters here: KASAN's own
# slowness would hide a missing delay of a few hundred nanoseconds.

setup() {
	sim_board
}

test_text() {
	local columns rows line=() long=abcdefghijklmnopqrstuvwxyz i

	# fbcon has taken one of them.
	echo text >"${SYS[$1]}/view"
	expect_glass "$1" "${LCD[$1]#/dev/}"
	echo Hello >"${LCD[$1]}"
	expect_glass "$1" Hello

	read -r columns <"${SYS[$1]}/columns"
	read -r rows <"${SYS[$1]}/rows"
	expect_state "$1" "columns=$columns" "rows=$rows"

	printf '\f%s' "$long" >"${LCD[$1]}"
	expect_glass "$1" "${long:0:columns}" "${long:columns}"

	printf '\f' >"${LCD[$1]}"
	expect_glass "$1"
	for ((i = 0; i <= rows; i++)); do
		echo "line $i" >"${LCD[$1]}"
		line+=("line $i")
	done
	expect_glass "$1" "${line[@]:1}"

	inject "$1" reset-stats
	echo 1 >"${SYS[$1]}/refresh"
	expect_glass "$1" "${line[@]:1}"
	expect_stats "$1" blankings=0 ignored=0
}
for_each test_text "${SIM_WIRINGS[@]}"

test_panels_are_independent() {
	local name

	assert_eq "${#SIM_WIRINGS[@]}" "$(printf '%s\n' "${LCD[@]}" | sort -u | wc -l)"
	assert_eq "${#SIM_WIRINGS[@]}" "$(printf '%s\n' "${FB[@]}" | sort -u | wc -l)"

	for name in "${SIM_WIRINGS[@]}"; do
		printf '\f%s' "${name:0:16}" >"${LCD[$name]}" &
	done
	wait
	for name in "${SIM_WIRINGS[@]}"; do
		expect_glass "$name" "${name:0:16}"
	done
}

# The panels that the next test leaves alone. A writer that is still there must not win.
test_on_shutdown() {
	local name

	for name in hd44780-8bit backpack st7032-100k st7920-{4bit,8bit}-144x32 \
		st7920-spi-128x64; do
		assert_eq keep "$(<"${SYS[$name]}/on_shutdown")"
		printf '\e[LCCPU 43%%' >"${LCD[$name]}"
	done
	assert_error 'Invalid argument' put "${SYS[st7032-100k]}/on_shutdown" blank

	for name in backpack st7920-8bit-144x32; do
		put "${SYS[$name]}/on_shutdown" off
		expect_final_dark "$name"
	done
	for name in hd44780-8bit st7032-100k st7920-spi-128x64; do
		put "${SYS[$name]}/on_shutdown" message
		expect_final_glass "$name" 'Power off'
	done
	printf '\e[Ld\e[LL' >"${LCD[st7032-100k]}"
	head -c 1024 /dev/urandom >"${FB[st7920-spi-128x64]}"
	inject st7920-spi-128x64 expect-at-shutdown dots 0
	setsid sh -c "while sleep 0.001; do echo \$((++i)); done >${LCD[hd44780-8bit]} 2>&- &"
}

# The guest powers off next, long before these are sent. The simulator does the checking.
test_shutdown_finishes_the_last_write() {
	local name

	for name in hd44780-4bit st7032-400k st7920-spi-144x32; do
		put "${SYS[$name]}/exec_time_us" 10000
		inject "$name" expect-at-shutdown Goodbye,world
		file-ops "${LCD[$name]}" nonblock write $'\fGoodbye,world'
	done
}
