# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A refresh goes out in slices. These are tests for a suite on the board "faults".

SLICED=(hd4 hd4-40x4 backpack st7032 st7920-{4,spi})
RELATIVES=(aip31068 ws0010-{4,8,backpack} us2066 st7036)

# begin_refresh: return once the controller has had its first byte. Sets REFRESH to its job.
begin_refresh() {
	inject "$P" reset-stats
	put "${SYS[$P]}/refresh" 1 &
	REFRESH=$!
	REPLY=0
	while ((!REPLY)); do
		read -rt 0.0002 <>/run/never || :
		_sim_value "$P" stats instructions
	done
}

test_a_write_goes_before_the_rest_of_a_refresh() {
	local before

	use "$1"
	compose_scene "$P"
	# At full speed, this refresh is over before a shell under KASAN has written.
	[[ $1 != hd4 ]] || put "${SYS[$P]}/exec_time_us" 500
	begin_refresh
	printf '\e[2;2H!' >"${LCD[$P]}"
	_sim_glass "$P"
	assert_contains '!econd row' "$REPLY"
	_sim_value "$P" stats data_bytes
	before=$REPLY

	wait "$REFRESH"
	_sim_value "$P" stats data_bytes
	assert_between $((before + 30)) 5000 "$REPLY" "the bytes once the refresh has returned"
	inject "$P" reset-stats
	sleep_ms 1000
	expect_stats "$P" instructions=0 data_bytes=0
}
for_each test_a_write_goes_before_the_rest_of_a_refresh "${SLICED[@]}"

# The supply of the glass is given 200 ms, in which only switching the display on has to wait.
test_a_cursor_does_not_wait_for_the_supply() {
	use "$1"
	begin_refresh
	sleep_ms 20
	printf '\e[LCtext' >"${LCD[$P]}"
	expect_glass "$P" text
	expect_state "$P" cursor=0
	wait "$REFRESH"
	expect_state "$P" cursor=1 cursor_column=4
}
for_each test_a_cursor_does_not_wait_for_the_supply st7032 st7036

# One cell keeps changing, and nothing else may. Home undoes a display shift, so there is none.
test_a_refresh_ends_unseen_under_a_writer() {
	local writer allowed_ns=0

	use "$1"
	printf '\e[LG0000a1f1f0e040000;x \0 Łódź\nsecond row' >"${LCD[$P]}"
	inject "$P" watch 0 0
	while :; do printf '\e[H%s' $((RANDOM % 10)); done >"${LCD[$P]}" &
	writer=$!
	put "${SYS[$P]}/refresh" 1
	# On four lines the datasheet's pulses 3, 3 select one line, until the next pulse.
	[[ $1 != backpack ]] || allowed_ns=300000
	_sim_value "$P" stats wrong_ns
	assert_between 0 "$allowed_ns" "$REPLY" "the time for which the glass was wrong"

	inject "$P" spoil ram
	put "${SYS[$P]}/refresh" 1
	kill -0 $writer
	_sim_glass "$P"
	assert_matches $'^[0-9] .*d.*\nsecond row$' "$REPLY"
}
for_each test_a_refresh_ends_unseen_under_a_writer hd8 backpack st7032 st7920-spi \
	"${RELATIVES[@]}"

test_a_form_feed_does_not_wait_for_a_refresh() {
	local lcd

	use st7920-spi
	echo 'the old text' >"${LCD[$P]}"
	exec {lcd}>"${LCD[$P]}"
	begin_refresh
	printf '\fnew' >&$lcd
	sleep_ms 45
	expect_glass "$P" new
	kill -0 "$REFRESH"
}

test_a_picture_stands_still_in_a_refresh() {
	use st7920-spi
	printf '\1%.0s' {1..20} >"${FB[$P]}"
	printf '\0%.0s' {1..16} >"${FB[$P]}"
	inject "$P" watch
	put "${SYS[$P]}/refresh" 1
	expect_stats "$P" wrong_ns=0
}

# The ST7032's recovery takes a quarter of a second.
test_a_change_during_recovery_is_not_lost() {
	local blank

	use st7032
	blank=/sys/class/graphics/${FB[$P]##*/}/blank
	echo back >"${LCD[$P]}"
	put "$blank" 1
	eventually 1 expect_state "$P" visible=0
	inject "$P" absent
	assert_not put "${SYS[$P]}/refresh" 1 2>/dev/null
	inject "$P" present
	begin_refresh
	put "$blank" 0
	await_glass "$P" back
}

# Bytes that are out of step can reverse a row of an ST7920, or put an early one to sleep.
# Only a power cut undoes those, as the manual says. Everything else has to heal.
forgive_the_incurable() {
	local flag

	for flag in reverse asleep; do
		_sim_value "$P" state $flag
		((REPLY)) || continue
		echo "$flag was set by $1"
		inject "$P" set $flag 0
	done
}

# strike_each_slice NAME EVERY: faults at moments all through a refresh. With EVERY at 1, each
# moment gets each fault; otherwise the faults take turns.
strike_each_slice() {
	local before bytes total fault turn=0

	use "$1"
	compose_scene "$P"
	snapshot "$P"
	before=$REPLY
	faults_for "$1"
	# The first refresh after a Clear has more slices than the later ones.
	put "${SYS[$P]}/refresh" 1
	inject "$P" reset-stats
	put "${SYS[$P]}/refresh" 1
	_sim_value "$P" stats instructions
	total=$REPLY

	# The first slices bring the controller to a known state, so they are struck more closely.
	for ((bytes = 1; bytes < total; bytes += bytes < 12 ? 3 : 1 + total / 8)); do
		for fault in "${FAULTS[@]}"; do
			(($2 == 1 || turn++ % (${#FAULTS[@]} + 1) == 0)) || continue
			begin_refresh
			while ((REPLY < bytes)); do
				read -rt 0.0005 <>/run/never || :
				_sim_value "$P" stats instructions
			done
			inject "$P" "$fault"
			wait "$REFRESH"

			# The rest of that refresh went to a controller that was out of step.
			[[ $1:$fault != st7920-4:stray-pulse* ]] ||
				forgive_the_incurable "$fault at instruction $bytes"
			inject "$P" reset-violations
			put "${SYS[$P]}/refresh" 1
			expect_snapshot "$P" "$before" "after $fault at instruction $bytes"
			inject "$P" reset-violations
		done
	done
}
