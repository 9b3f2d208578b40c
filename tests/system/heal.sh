# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: faults
# append: fbcon=map:9
# timeout: 900
# Whatever happens to a controller, the next refresh puts the glass right.
# The stock kernel is the faster, and hides no missing delay; soak/heal.sh has KASAN.

# shellcheck source=tests/guest/faults.sh
. "$TOP/tests/guest/faults.sh"

# The simulator excuses what a driver cannot avoid while the controller is upset.
# expect_clean_recovery NAME FAULT: only a byte or word that the fault began may need that.
expect_clean_recovery() {
	local allowed=0

	case $2 in
	half-byte* | stray-pulse*) allowed=1 ;;
	foreign*) allowed=2 ;;
	esac
	# No byte means the same in all of a US2066's modes, so its first two are a guess.
	[[ $1 != us2066 || $2 != @(spoil flags|set *) ]] || allowed=2
	# Each of two controllers has a byte of its own.
	[[ $1 != *40x4 ]] || allowed=$((2 * allowed))
	expect_stats "$1" ignored=0
	_sim_value "$1" stats excused
	assert_between 0 $allowed "$REPLY" "violations that were excused after $2"
	expect_state "$1" upset=0
	expect_no_violations "$1"
}

test_start_from_any_state() {
	local fault faults=(8-bit 4-bit 'half-byte 0x'{{0..9},{a..f}}0)

	use "$1" 'half-byte 0x00'
	expect_glass "$P" lcd0
	for fault in "${faults[@]}"; do
		unbind "$P"
		inject "$P" spoil ram
		inject "$P" "$fault"
		inject "$P" reset-stats
		rebind "$P"
		echo "$fault" >"${LCD[$P]}"
		expect_glass "$P" "$fault"
		expect_clean_recovery "$P" "$fault"
	done
}
for_each test_start_from_any_state hd4{,-grounded} hd8 backpack{,-grounded} \
	st7920-{4,4-grounded,8} ws0010-{4,4-grounded,8}

# heal_each_fault WIRING
heal_each_fault() {
	local before fault

	snapshot "$P"
	before=$REPLY

	inject "$P" reset-stats
	echo 1 >"${SYS[$P]}/refresh"
	expect_stats "$P" blankings=0 clears=0 backlight_changes=0 excused=0
	expect_snapshot "$P" "$before" "after a refresh with no fault"

	faults_for "$1"
	for fault in "${FAULTS[@]}"; do
		inject "$P" "$fault"
		snapshot "$P"
		assert_ne "$before" "$REPLY" "the panel after $fault"
		inject "$P" reset-stats
		echo 1 >"${SYS[$P]}/refresh"
		expect_snapshot "$P" "$before" "after $fault"
		expect_stats "$P" clears=0
		expect_clean_recovery "$P" "$fault"
	done

	# All at once, and nobody asks.
	for fault in "${FAULTS[@]}" 'spoil flags'; do
		inject "$P" "$fault"
	done
	sleep_ms 29000
	expect_state "$P" upset=1
	sleep_ms 6000
	expect_snapshot "$P" "$before" "after the periodic refresh"
}

test_text_heals() {
	use "$1"
	compose_scene "$P"
	heal_each_fault "$1"
}
for_each test_text_heals hd4{,-polled,-40x4} hd8 backpack st7032{,-fast} st7920-{4,8,spi} \
	aip31068 ws0010-{4,8,backpack} us2066 st7036

test_scrolled_picture_heals() {
	local picture='' row size

	use "$1"
	echo 5 >"${SYS[$P]}/icons"
	_sim_value "$P" state height
	size=$((16 * REPLY))
	RANDOM=1
	while ((${#picture} < size + 128)); do
		printf -v row %04x $RANDOM $RANDOM $RANDOM $RANDOM
		picture+=$row
	done

	printf %s "${picture:0:size}" >"${FB[$P]}"
	expect_status "$P" ok
	printf %s "${picture:128:size}" >"${FB[$P]}"
	expect_status "$P" ok
	expect_state "$P" scroll=8
	_sim_read "$P" bitmap
	assert_eq "${picture:128:size}" "$REPLY" "the picture"
	heal_each_fault "$1"
}
for_each test_scrolled_picture_heals st7920-{4-grounded,8,spi}

# Writes that follow a stray pulse arrive as other bytes, and do harm of their own.
test_garbage_heals() {
	use "$1"
	echo before >"${LCD[$P]}"
	inject "$P" stray-pulse 0x30
	printf '\fout of\nstep' >"${LCD[$P]}"
	_sim_glass "$P"
	assert_ne $'out of\nstep' "$REPLY"
	echo 500 >"${SYS[$P]}/refresh_ms"
	await_glass "$P" 'out of' step
}
for_each test_garbage_heals hd4 backpack st7920-4 ws0010-4

test_blanked_panel_stays_dark() {
	use "$1"
	echo hidden >"${LCD[$P]}"
	echo 1 >"/sys/class/graphics/${FB[$P]##*/}/blank"
	sleep_ms 100
	inject "$P" brown-out
	inject "$P" spoil display
	echo 1 >"${SYS[$P]}/refresh"
	expect_state "$P" visible=0
	echo 0 >"/sys/class/graphics/${FB[$P]##*/}/blank"
	await_glass "$P" hidden
}
for_each test_blanked_panel_stays_dark st7032 st7920-{4,spi}

# Standby needs RE set, and the next binding cannot know of it.
test_start_from_standby() {
	use "$1"
	echo 4 >"/sys/class/graphics/${FB[$P]##*/}/blank"
	eventually 1 expect_state "$P" standby=1 extended=1
	unbind "$P"
	inject "$P" reset-stats
	rebind "$P"
	await_glass "$P" lcd0
	expect_status "$P" ok
	expect_clean_recovery "$P" standby
}
for_each test_start_from_standby st7920-{4,4-grounded,8,spi}

test_absent_at_boot() {
	dmesg -c >/dev/null
	use "$1" absent
	expect_status "$P" '-ENXIO|-6'
	assert_eq 'ENXIO ENXIO 6 ENXIO' \
		"$(file-ops "${LCD[$P]}" write old fsync nonblock write $'\flater' fsync)"
	assert_error 'No such device or address' put "${SYS[$P]}/refresh" 1
	sleep_ms 60000
	expect_logged 1 "lcd0: no answer at I2C address $2: check power, SDA and SCL"
	expect_logged 1 'auxlcd.*lcd0'

	inject "$P" reset-stats
	inject "$P" present
	sleep_ms 2400
	expect_glass "$P" later
	expect_status "$P" ok
	expect_clean_recovery "$P" present
	expect_logged 1 'lcd0 is back'
}
for_each test_absent_at_boot 'backpack 0x27' 'st7032 0x3e' 'us2066 0x3c'

test_unplugged() {
	local before last gaps=() i

	use "$1"
	compose_scene "$P"
	inject "$P" reset-stats
	snapshot "$P"
	before=$REPLY
	dmesg -c >/dev/null

	inject "$P" absent
	put "${SYS[$P]}/refresh" 1 2>/dev/null && fail "an absent panel was refreshed"
	_sim_value "$P" stats last_ns
	last=$REPLY
	for ((i = 0; i < 100; i++)); do
		sleep_ms 80
		_sim_value "$P" stats last_ns
		((REPLY == last)) || gaps+=($(((REPLY - last) / 1000000)))
		last=$REPLY
	done
	echo "milliseconds between retries: ${gaps[*]}"
	assert_between 6 10 "${#gaps[@]}" "retries"
	assert_between 50 200 "${gaps[0]}" "the first gap"
	assert_between 1000 2000 "${gaps[-1]}" "the last gap"
	expect_logged 1 'auxlcd.*lcd0'

	# A write does not wait for the next retry.
	inject "$P" present
	printf '\e7' >"${LCD[$P]}"
	expect_snapshot "$P" "$before" "plugged in again"
	expect_stats "$P" ignored=0 excused=0
}
for_each test_unplugged backpack{,-grounded} st7032-fast

# At each byte of an update, and then at each of the refresh's first bytes
test_nak_in_mid_transfer() {
	local bytes

	use "$1"
	inject "$P" reset-stats
	dmesg -c >/dev/null
	for ((bytes = 0; bytes < $2; bytes++)); do
		printf '\f%s' "${bytes//?/-}----------" >"${LCD[$P]}"
		inject "$P" nak-after $bytes
		printf '\fnak after %s' $bytes 2>/run/error >"${LCD[$P]}" && fail "no error at $bytes"
		read -r </run/error
		assert_contains 'Remote I/O error' "$REPLY"
		expect_status "$P" '-EREMOTEIO|-121'
		inject "$P" nak-after $bytes
		sleep_ms 1200
		expect_glass "$P" "nak after $bytes"
		expect_status "$P" ok
		expect_stats "$P" ignored=0
	done
	expect_logged 5 'lcd0: no answer'
	expect_logged 10 auxlcd

	# However much it has flapped, a loss that lasts is logged in the end.
	inject "$P" absent
	sleep_ms 610000
	assert_contains 'no answer' "$(dmesg | tail -1)"
	inject "$P" present
	await_glass "$P" "nak after $((bytes - 1))"
}
for_each test_nak_in_mid_transfer 'backpack 16' 'st7032 12' 'st7032-fast 12'

test_bus_error() {
	use "$1"
	echo first >"${LCD[$P]}"
	inject "$P" fail 1000000
	assert_error 'Input/output error' put "${LCD[$P]}" second
	expect_status "$P" '-EIO|-5'
	inject "$P" fail 0
	eventually 3 expect_status "$P" ok
	expect_glass "$P" first second
}
for_each test_bus_error st7920-spi hd4-polled st7036

# shellcheck source=tests/guest/slices.sh
. "$TOP/tests/guest/slices.sh"

test_a_fault_in_any_slice_heals() {
	strike_each_slice "$1" "${EVERY_FAULT-0}"
}
for_each test_a_fault_in_any_slice_heals "${SLICED[@]}"

test_1000_bind_cycles() {
	use st7032
	cycle_binding "$P" 1000
}
