# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: fbcon=map:9
# The backlight, by GPIO line, backpack bit and phandle.

KINDS=('hd44780-4bit backlight=gpio' backpack backpack-mjkdz 'st7032-100k backlight=device'
	'st7920-spi backlight=gpio')

# The one class device there is
light() {
	echo /sys/class/backlight/*/"$1"
}

test_commands() {
	plug a "$@"
	assert_eq ok "$(<"${SYS[a]}/status")"
	expect_state a backlight=1

	printf '\e[L-' >"${LCD[a]}"
	expect_state a backlight=0
	printf '\e[L+' >/dev/lcd
	expect_state a backlight=1

	printf '\e[L-\e[L*' >"${LCD[a]}"
	sleep_ms 3800
	expect_state a backlight=1
	sleep_ms 800
	expect_state a backlight=0

	printf '\e[L+\e[L*' >"${LCD[a]}"
	sleep_ms 5000
	expect_state a backlight=1
}
for_each test_commands "${KINDS[@]}"

test_stays_off() {
	local blank

	plug a "$@"
	assert_eq ok "$(<"${SYS[a]}/status")"
	put "$(light brightness)" 0
	eventually 1 expect_state a backlight=0

	inject a reset-stats
	echo Hello >"${LCD[a]}"
	put "${SYS[a]}/refresh" 1
	sleep_ms 35000
	for blank in 4 0; do
		put "/sys/class/graphics/${FB[a]#/dev/}/blank" $blank
		sleep_ms 300
	done
	expect_glass a Hello
	expect_stats a backlight_changes=0

	printf '\e[L*' >"${LCD[a]}"
	expect_state a backlight=1
	sleep_ms 5000
	expect_state a backlight=0

	printf '\e[L+' >"${LCD[a]}"
	expect_state a backlight=1
	assert_eq 1 "$(<"$(light brightness)")"
}
for_each test_stays_off "${KINDS[@]}"

test_class_device() {
	plug a backpack
	assert_eq "/sys/class/backlight/${LCD[a]#/dev/}/brightness" "$(light brightness)"
	assert_eq '1 1' "$(<"$(light brightness)") $(<"$(light max_brightness)")"

	put "$(light bl_power)" 4
	eventually 1 expect_state a backlight=0
	put "$(light bl_power)" 0
	eventually 1 expect_state a backlight=1

	printf '\e[L-' >"${LCD[a]}"
	assert_eq 0 "$(<"$(light actual_brightness)")"
}

# Blanking takes the console's lock and then every backlight's.
test_brightness_does_not_wait_for_the_bus() {
	plug a backpack
	put "${SYS[a]}/exec_time_us" 10000
	printf 'x%.0s' {1..32} >"${LCD[a]}" &
	eventually 1 grep -q x "$SIM/a/text"

	put "$(light brightness)" 0
	put "/sys/class/graphics/${FB[a]#/dev/}/blank" 0
	expect_state a backlight=1
	wait
	eventually 1 expect_state a backlight=0
}

test_none() {
	plug a hd44780-4bit
	printf 'a\e[L-\e[L*\e[L+b' >"${LCD[a]}"
	expect_glass a ab
	assert_eq '' "$(ls /sys/class/backlight)"
}
