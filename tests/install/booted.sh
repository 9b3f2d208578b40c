# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2004
# In the booted root, where only udev has loaded modules. "member" is in the group
# auxlcd; "outsider" is not, but is in the group video.

# as USER SCRIPT
as() {
	setpriv --reuid="$1" --regid="$1" --init-groups bash -c "$2"
}

# Numbers follow the order of probing, so find each panel by its label.
setup() {
	local file folder name

	for file in /sys/class/auxlcd/*/label; do
		folder=${file%/label} name=$(<"$file")
		LCD[$name]=/dev/${folder##*/} SYS[$name]=$folder
	done
}

panel_of() {
	local name

	for name in "${!LCD[@]}"; do
		[ "${LCD[$name]}" != "$1" ] || echo "$name"
	done
}

test_panel_modules_load_by_themselves() {
	assert_eq "backpack hd44780 st7032 st7920" "$(printf '%s\n' "${!LCD[@]}" | sort | xargs)"
}

test_panel_takes_an_echo_from_a_member() {
	as member "printf '\fHello\n' >$1"
	expect_glass "$(panel_of "$1")" Hello
	assert_error "Permission denied" as outsider "echo Intruder >$1"
	assert_error "Permission denied" as outsider "cat $1"
}
for_each test_panel_takes_an_echo_from_a_member /dev/lcd{0..3}

# There is no monitor. Only the installed 4x6 font gives that many cells.
test_panel_carries_the_console() {
	assert_eq "10 32" "$(stty -F /dev/tty1 size)" "the size of the console"
}

test_panel_framebuffers_have_stable_names() {
	local name link

	for name in "${!LCD[@]}"; do
		link=${LCD[$name]/lcd/fb-lcd}
		assert_contains "$(realpath "${SYS[$name]}")/" "/sys$(udevadm info -q path "$link")"
		assert_eq "660 root:auxlcd" "$(stat -Lc '%a %U:%G' "$link")" "$link"
	done

	link=${LCD[st7920]/lcd/fb-lcd}
	auxlcd-console none
	head -c 1024 /bin/bash >/run/picture
	as member "dd if=/run/picture of=$link conv=notrunc,fsync status=none"
	assert cmp /run/picture "$SIM/st7920/bitmap"
	assert_error "Permission denied" as outsider "cat $link"
}

test_dev_lcd_belongs_to_the_group() {
	assert_eq "660 root:auxlcd" "$(stat -c '%a %U:%G' /dev/lcd)"
}

test_settings_belong_to_the_group() {
	local contrast=${SYS[st7032]}/contrast

	as member "echo 17 >$contrast && echo 1 >${SYS[st7032]}/refresh"
	eventually 10 expect_state st7032 contrast=17
	assert_error "Permission denied" as outsider "echo 18 >$contrast"
	assert_error "Permission denied" as member "echo add >${SYS[st7032]}/uevent"
}

test_backlight_belongs_to_the_group() {
	local brightness=/sys/class/backlight/${LCD[backpack]#/dev/}/brightness

	expect_state backpack backlight=1
	as member "echo 0 >$brightness"
	eventually 10 expect_state backpack backlight=0
	assert_error "Permission denied" as outsider "echo 1 >$brightness"
}

driver_of_the_hd44780() {
	basename "$(readlink "$HD44780/driver/module")"
}

# Load what udev would for the parallel panel, with neither driver there yet.
reload() {
	HD44780=$(realpath "${SYS[hd44780]}/device")
	rmmod auxlcd-parallel
	"$@"
	udevadm settle
}

test_mainline_matches_but_does_not_load() {
	local modalias

	modalias=$(grep -x 'of:.*' "${SYS[hd44780]}/device/modalias")
	assert_eq "auxlcd_parallel hd44780" "$(modprobe -R "$modalias" | sort | xargs)"
	assert_not test -d /sys/module/hd44780
}

test_mainline_loaded_by_name_comes_second() {
	reload modprobe hd44780
	assert test -d /sys/module/hd44780
	assert_eq auxlcd_parallel "$(driver_of_the_hd44780)"
	rmmod hd44780
}

# As Documentation/install.rst has it.
test_going_back_to_mainline() {
	echo 'blacklist auxlcd-parallel' >/etc/modprobe.d/auxlcd.conf
	udevadm control --reload
	# Mainline's driver needs the name /dev/lcd.
	rmmod auxlcd-pcf8574 auxlcd-st7032-i2c auxlcd-st7920-spi
	reload udevadm trigger --action=add --subsystem-match=platform
	assert_eq hd44780 "$(driver_of_the_hd44780)"
	printf '\fMainline' >/dev/lcd
	expect_glass hd44780 Mainline
}
