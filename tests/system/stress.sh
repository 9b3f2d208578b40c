# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# cpus: 2
# append: console=tty0 tp_printk
# Everything at once, on two CPUs, with the kernel's console on the panel.

# shellcheck source=tests/guest/panel.sh
. "$TOP/tests/guest/panel.sh"

# until_stopped COMMAND...: again and again in the background, until "stop".
until_stopped() {
	rm -f /run/stop
	while [[ ! -e /run/stop ]]; do
		"$@"
		sleep_ms 30
	done &
	LOOPS+=($!)
}

stop() {
	local loop

	: >/run/stop
	for loop in "${LOOPS[@]}"; do
		wait "$loop"
	done
}

change_settings() {
	local setting

	for setting in view:picture invert:1 long_lines:marquee refresh:1 view:text invert:0 \
		long_lines:wrap; do
		echo "${setting#*:}" >"${SYS[a]}/${setting%:*}"
	done
	echo $((RANDOM % 2)) >"/sys/class/backlight/${SYS[a]##*/}/brightness"
}

test_crowd() {
	local rows

	plug a "$@" backlight=gpio
	printf '\ec' >"${LCD[a]}"
	until_stopped change_settings
	until_stopped put /dev/tty1 console
	crowd "${LCD[a]}" 10
	stop

	mapfile -t rows <"${LCD[a]}"
	assert_matches '^([A-H]{16} ?){2,4}$' "${rows[*]}"
	expect_glass a "${rows[@]}"
}
for_each test_crowd st7920-spi 'backpack-16x4 auxlcd,console;'

# write_until_gone FILE: holds it open, and must end with ENODEV.
write_until_gone() {
	local fd

	exec {fd}>"$1"
	: >"/run/${1##*/}.open"
	while printf %s $RANDOM >&"$fd"; do
		sleep_ms 5
	done 2>"/run/${1##*/}.error"
	read -r <"/run/${1##*/}.error"
	assert_contains 'No such device' "$REPLY" "$1"
}

test_removed_while_written() {
	local file

	plug a "$2"
	rm -f /run/*.open
	until_stopped put /dev/tty1 console
	for file in "${LCD[a]}" /dev/lcd "${FB[a]}"; do
		write_until_gone "$file" &
		LOOPS+=($!)
		eventually 20 test -e "/run/${file##*/}.open"
	done
	"$1" a
	stop
}
for_each test_removed_while_written 'unbind st7920-spi' 'unplug hd44780-4bit'

expect_traffic_to_end() {
	local before

	_sim_value a stats wire_bytes
	before=$REPLY
	sleep_ms 700
	expect_stats a "wire_bytes=$before"
}

test_printk_from_an_interrupt() {
	local event=/sys/kernel/tracing/events/timer/itimer_expire before

	plug a st7920-spi
	printf '\e[?25l\e[2J' >/dev/tty1
	eventually 20 expect_traffic_to_end
	_sim_read a dots
	before=$REPLY

	dmesg -c >/dev/null
	echo 8 >/proc/sys/kernel/printk
	echo 1 >$event/enable
	defer put $event/enable 0
	file-ops /dev/null alarm 10 sleep 900 alarm 10 sleep 900
	expect_logged 2 itimer_expire

	eventually 20 expect_traffic_to_end
	_sim_read a dots
	assert_ne "$before" "$REPLY" "the console"
}

test_own_error_on_own_console() {
	plug a "$1" "${@:3}"
	printf '\e[?25l' >/dev/tty1
	expect_status a ok
	dmesg -c >/dev/null

	# shellcheck disable=SC2086
	inject a ${2//:/ }
	inject a reset-stats
	echo trouble >/dev/kmsg
	echo trouble >/dev/tty1
	eventually 20 expect_status a '-.*'
	sleep_ms 1500
	expect_logged 1 'auxlcd.*lcd0'
	_sim_value a stats failures
	assert_between 2 12 "$REPLY" "attempts"

	inject a fail 0
	inject a present
	eventually 20 expect_status a ok
	eventually 20 expect_traffic_to_end
	expect_logged 2 'auxlcd.*lcd0'
	expect_state a visible=1 upset=0
}
for_each test_own_error_on_own_console 'st7920-spi fail:1000000' 'backpack absent auxlcd,console;'
