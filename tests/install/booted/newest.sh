# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# end: reboot
# On the newest kernel, which has an st7920 driver of its own. There is no monitor.

# shellcheck source=tests/install/panels.sh
. "$TOP/tests/install/panels.sh"

test_boot_is_clean() {
	expect_clean_boot
}

test_both_drivers_match_and_ours_gets_the_panel() {
	local modalias

	modalias=$(sed -n 's/^MODALIAS=//p' "${SYS[st7920]}/device/uevent")
	assert_eq "auxlcd_st7920_spi st7920" "$(modprobe -R "$modalias" | sort | xargs)"
	assert_eq auxlcd_st7920_spi "$(driver_of "${SYS[st7920]}/device")"
	assert_not test -d /sys/module/st7920
	expect_login 1 32 10
}

test_splash_left_the_panels_alone() {
	expect_untouched st7032 backpack hd44780
}

test_panel_takes_an_echo_from_a_member() {
	as member "printf '\fHello\n' >${LCD[$1]}"
	expect_glass "$1" Hello
}
for_each test_panel_takes_an_echo_from_a_member "${PANELS[@]}"

test_mainline_loaded_by_name_comes_second() {
	auxlcd-console none
	rmmod auxlcd-st7920-spi
	modprobe st7920
	udevadm settle
	assert test -d /sys/module/st7920
	assert_eq auxlcd_st7920_spi "$(driver_of /sys/bus/spi/devices/spi1.0)"
	await_glass st7920 lcd2
}

# The last test. systemd and the splash write to the console until the very end.
test_glass_after_reboot() {
	auxlcd-console lcd2
	as member "echo message | tee /sys/class/auxlcd/lcd{2,3}/on_shutdown"
	expect_final_glass st7032 Rebooting
	expect_final_dark backpack
	expect_final_glass st7920 Rebooting
	inject st7920 expect-at-shutdown dots 0
	expect_final_glass hd44780 Rebooting
}
