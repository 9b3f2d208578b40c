# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# With no monitor, and beside mainline's hd44780.

# shellcheck source=tests/install/panels.sh
. "$TOP/tests/install/panels.sh"

test_boot_is_clean() {
	expect_clean_boot
}

test_splash_left_the_panels_alone() {
	expect_untouched st7032 backpack hd44780
}

# Only the installed 4x6 font gives that many cells.
test_panel_shows_the_login() {
	expect_login 1 32 10
}

test_xorg_does_not_take_a_panel_unasked() {
	try_xorg
	assert grep -q 'FBDEV(0)' /run/xorg.log
	assert_not test -s /run/xorg.ready
	expect_untouched st7032 backpack hd44780
	chvt 1
	expect_login 1 32 10
}

# With "nomodeset", logind would start a desktop on any framebuffer.
test_panel_is_not_the_screen_of_a_seat() {
	echo "$(</proc/cmdline) nomodeset" >/run/cmdline
	defer umount /proc/cmdline
	mount --bind /run/cmdline /proc/cmdline
	systemctl restart systemd-udevd
	udevadm trigger --settle --subsystem-match=graphics
	assert_eq no "$(loginctl show-seat seat0 -P CanGraphical)"
	assert_eq seat0 "$(loginctl list-seats --no-legend)"
}

test_mainline_matches_but_does_not_load() {
	local modalias

	modalias=$(grep -x 'of:.*' "${SYS[hd44780]}/device/modalias")
	assert_eq "auxlcd_parallel hd44780" "$(modprobe -R "$modalias" | sort | xargs)"
	assert_not test -d /sys/module/hd44780
}

test_mainline_loaded_by_name_comes_second() {
	local device

	device=$(realpath "${SYS[hd44780]}/device")
	rmmod auxlcd-parallel
	modprobe hd44780
	udevadm settle
	assert test -d /sys/module/hd44780
	assert_eq auxlcd_parallel "$(driver_of "$device")"
	rmmod hd44780
}

# As Documentation/install.rst has it.
test_going_back_to_mainline() {
	local device

	device=$(realpath "${SYS[hd44780]}/device")
	echo 'blacklist auxlcd-parallel' >/etc/modprobe.d/auxlcd.conf
	udevadm control --reload
	auxlcd-console none
	# Mainline's driver needs the name /dev/lcd.
	rmmod auxlcd-parallel auxlcd-pcf8574 auxlcd-st7032-i2c auxlcd-st7920-spi
	udevadm trigger --settle --action=add --subsystem-match=platform
	assert_eq hd44780 "$(driver_of "$device")"
	printf '\fMainline' >/dev/lcd
	expect_glass hd44780 Mainline
	rmmod hd44780
	modprobe --all auxlcd-parallel auxlcd-pcf8574 auxlcd-st7032-i2c auxlcd-st7920-spi
	eventually 5 ls /dev/fb-lcd{0..3}
}
