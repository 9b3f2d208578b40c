# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: kmemleak=on
# timeout: 900
# Binding, sleeping and unbinding. The last test looks for what all of them leaked.
# soak/lifetime.sh has the cycles and the failing allocations at full length.

# shellcheck source=tests/guest/panel.sh
. "$TOP/tests/guest/panel.sh"

suite_setup() {
	echo scan=off >/sys/kernel/debug/kmemleak
}

test_late_supplier() {
	plug a "$@"
	assert_not test -e /sys/class/auxlcd/lcd0
	appear a
	echo Hello >"${LCD[a]}"
	expect_glass a Hello
	[[ $2 != late=backlight ]] || expect_state a backlight=1
}
for_each test_late_supplier 'hd44780-4bit late=gpio' 'backpack late=bus' 'st7920-spi late=bus' \
	'st7032-100k late=regulator power=switched vdd=5000' 'backpack late=backlight'

# expect_darkened NAME: what was sent before the first pause ends with display off or standby.
expect_darkened() {
	local lines line last

	mapfile -t lines <"$SIM/$1/log"
	last=${lines[0]}
	for line in "${lines[@]}"; do
		((${line%% *} - ${last%% *} < 40000000)) || break
		last=$line
	done
	assert_matches ' i 0[18]$' "$last" "the last byte to $1 before the suspend"
}

test_suspend() {
	local name tracing=/sys/kernel/tracing names=(a b c d e f)
	local -A before

	plug a hd44780-4bit power=switched backlight=gpio
	plug b backpack power=switched
	plug c st7032-400k power=switched reset=yes backlight=device
	plug d st7920-4bit-128x32 power=switched backlight=gpio
	plug e st7920-spi-128x32 power=switched backlight=gpio
	plug f st7920-spi-128x32 reset=yes
	plug lost st7032-100k backlight=gpio fault=absent
	for name in "${names[@]}"; do
		compose_scene "$name"
		snapshot "$name"
		before[$name]=$REPLY
	done
	for name in "${names[@]}" lost; do
		inject "$name" reset-stats
	done

	echo 1 >$tracing/events/regulator/regulator_disable_complete/enable
	defer put $tracing/events/enable 0
	file-ops /dev/null wake-after 5 put /sys/power/state freeze
	assert_eq 5 "$(grep -c name=sim_ $tracing/trace)" "supplies that were cut"

	for name in "${names[@]}"; do
		expect_status "$name" ok
		expect_snapshot "$name" "${before[$name]}" "after resume"
		expect_darkened "$name"
		expect_stats "$name" ignored=0 excused=0
	done
	for name in a c d e lost; do
		expect_status "$name" '.*'
		expect_stats "$name" backlight_changes=2
	done
}

# The hangup prints the unfinished character, for a worker that is suspended.
test_sleep_that_removes_the_adapter() {
	local tty

	plug a backpack
	exec {tty}>/dev/ttyLCD0
	printf 'caf\xc3' >&"$tty"
	await_glass a caf
	inject a lose-adapter-in-sleep
	file-ops /dev/null wake-after 5 put /sys/power/state freeze
	assert_not test -e /dev/lcd0 -o -e /dev/ttyLCD0
	assert_error 'Input/output error' eval "echo x >&$tty"
}

test_unbind_keeps_the_glass() {
	local before

	plug a "$1" backlight=gpio
	compose_scene a
	snapshot a
	before=${REPLY/upset=0/upset=?}
	unbind a
	assert_not test -e /dev/lcd0 -o -e /dev/lcd -o -e "${FB[a]}" -o -e /sys/class/backlight/lcd0
	rmmod "${DRIVER[a]##*/}"
	snapshot a
	assert_eq "$before" "${REPLY/upset=[01]/upset=?}"
}
for_each test_unbind_keeps_the_glass hd44780-4bit backpack st7920-spi

# removal HOW: the FILE and the TEXT that take the panel away, into REMOVAL
removal() {
	if [[ $1 == unbind ]]; then
		REMOVAL=("${DEVICE[a]}/driver/unbind" "${DEVICE[a]##*/}")
	else
		REMOVAL=("$SIM/overlays" 'remove a')
		defer eval ': >/run/lcdsim-a.plugged'
	fi
}

test_holders_get_enodev() {
	local fd terminal charlcd status

	plug a "$2"
	removal "$1"
	exec {terminal}<>"${LCD[a]}" {charlcd}<>/dev/lcd {status}<"${SYS[a]}/status"
	printf 'unfinished\f\xc3' >&"$terminal"
	# An ST7920 has the console.
	echo console >/dev/tty1

	# The mapping outlives the panel, and then the file too.
	assert_eq 'ENODEV ENODEV ENODEV 0' \
		"$(file-ops "${FB[a]}" poke 1 sleep 50 poke 2 put "${REMOVAL[@]}" poke 3 write x read \
			winsize sleep 50 close poke 4 sleep 50 poke 5)"
	for fd in "$terminal" "$charlcd"; do
		assert_error 'No such device' eval "echo x >&$fd"
		assert_error 'No such device' eval "cat <&$fd"
	done
	assert_error 'No such device' eval "cat <&$status"
	echo console >/dev/tty1
	assert_error '' rmmod auxlcd

	# The old files do not reach the panel that takes the number.
	plug b hd44780-8bit
	assert_eq /dev/lcd0 "${LCD[b]}"
	assert_error 'No such device' eval "echo x >&$terminal"
	exec {terminal}>&- {charlcd}>&- {status}>&-
	expect_status b ok
	expect_glass b lcd0
}
for_each test_holders_get_enodev 'unbind st7920-spi' 'overlay hd44780-8bit'

test_every_call_gets_enodev() {
	plug a st7032-100k
	removal unbind
	assert_eq '4 ENODEV ENODEV ENODEV ENODEV ENODEV 0' \
		"$(file-ops "${LCD[a]}" nonblock write last put "${REMOVAL[@]}" write x write '' read \
			fsync winsize close)"
	expect_glass a last
}

test_bind_cycles() {
	plug a "$1"
	cycle_binding a "$2"
}
for_each test_bind_cycles 'st7032-100k 5' 'st7920-spi 3'

test_allocation_fails() {
	local knob failed survived

	plug a "${@:2}" backlight=gpio vdd=3300
	unbind a
	for knob in /sys/kernel/debug/fail{slab,_page_alloc}; do
		echo N >"$knob/ignore-gfp-wait"
		echo 0 >"$knob/verbose"
	done
	echo 0 >/sys/kernel/debug/fail_page_alloc/min-order

	# vmalloc() dumps the stack when it fails. A real warning still shows, as a taint.
	echo 1 >/proc/sys/kernel/printk
	echo 1 >/proc/sys/kernel/panic_on_oops
	fail-allocations "${DRIVER[a]}" "${DEVICE[a]##*/}" "$1" >/run/counts
	read -r failed survived </run/counts
	echo "$failed attempts failed, and $survived bound in spite of the fault"
	assert_between $((50 / $1)) 1000 "$failed" "attempts that failed"

	rebind a
	echo again >"${LCD[a]}"
	expect_glass a again
}
for_each test_allocation_fails '11 st7032-100k reset=yes'

test_nothing_is_left() {
	local module

	for module in /sys/module/auxlcd/holders/*; do
		rmmod "${module##*/}"
	done
	rmmod auxlcd

	# An object must be five seconds old, and unchanged between two scans.
	sleep_ms 6000
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	assert_eq '' "$(</sys/kernel/debug/kmemleak)" "leaks"
	assert_matches 'debug_locks: +1' "$(</proc/lockdep_stats)"
}
