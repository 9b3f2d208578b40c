# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# monitor: yes
# initramfs: virtio_mmio virtio-gpu
# After an upgrade from the last release, whose auxlcd-console gave tty5 to the ST7920.
# As on most desktops, the splash is on the monitor before the panels come.

# shellcheck source=tests/install/panels.sh
. "$TOP/tests/install/panels.sh"

test_boot_is_clean() {
	expect_clean_boot
}

test_splash_left_the_panels_alone() {
	expect_untouched st7032 backpack hd44780
}

test_stored_setting_is_in_force() {
	expect_on_monitor 1
	chvt 5
	expect_login 5 25 8
}

test_console_setup_leaves_the_font() {
	touch /etc/default/console-setup
	rm -f /run/console-setup/*
	systemctl restart console-setup
	expect_on_panel st7920 5 25 8
}

test_font_outlasts_a_logout() {
	systemctl restart getty@tty5
	udevadm settle
	eventually 10 expect_login 5 25 8
}

test_setting_can_be_changed() {
	chvt 1
	auxlcd-console none
	expect_on_monitor 1 5
	await_glass st7920 lcd2
}
