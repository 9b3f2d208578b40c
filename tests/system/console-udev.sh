# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: monitor
# needs: clients udev
# Where the console goes, with real udev running the shipped rules.

# shellcheck source=tests/guest/placement.sh
. "$TOP/tests/guest/placement.sh"

MONITOR=/sys/bus/platform/drivers/simple-framebuffer
declare -A MODULES=([lcd0]=auxlcd-parallel [lcd1]=auxlcd-st7032-i2c [lcd2]=auxlcd-st7920-spi)

suite_setup() {
	install_auxlcd_console
	mkdir -p /etc/udev/rules.d /etc/auxlcd /etc/console-setup
	cp "$TOP"/packaging/udev/*.rules /etc/udev/rules.d
	echo auxlcd:x:900: >>/etc/group
	modprobe lcdsim
	(exec -a systemd-udevd udevadm --daemon)
}

# add PART...: a panel's name, or "monitor", without waiting for udev.
add() {
	local part

	for part; do
		if [[ $part == monitor ]]; then
			echo 5f000000.monitor >$MONITOR/bind
		else
			modprobe "${MODULES[$part]}"
			eventually 5 sim_locate "$part"
			sim_locate "$part"
		fi
	done
}

remove_monitor() {
	[[ ! -e $MONITOR/5f000000.monitor ]] || echo 5f000000.monitor >$MONITOR/unbind
}

# boot PART...: as at power-on, with only /etc kept. udev gets to work when all have probed.
boot() {
	local module

	udevadm control --stop-exec-queue
	chvt 1
	bind_fbcon 0
	remove_monitor
	for module in "${MODULES[@]}"; do
		[[ ! -d /sys/module/${module//-/_} ]] || rmmod "$module"
	done
	rm -f /run/auxlcd-console
	add "$@"
	udevadm control --start-exec-queue
	udevadm settle
}

setup() {
	rm -f /etc/auxlcd/console
}

test_the_monitor_keeps_the_consoles() {
	boot "$1" monitor
	expect_on_monitor 1
	await_glass "$1" "$1"
}
for_each test_the_monitor_keeps_the_consoles lcd0 lcd2

# A Raspberry Pi's graphics driver removes the firmware's fb0, and adds one only for a monitor.
test_a_monitor_that_goes_and_comes() {
	boot monitor lcd0 lcd2
	expect_on_monitor 1
	remove_monitor
	udevadm settle
	assert_not test -e /dev/fb0
	expect_on_panel lcd2 1 32 10
	await_glass lcd0 lcd0

	add monitor
	udevadm settle
	expect_on_monitor 1
	await_glass lcd2 lcd2
}

test_the_setting_survives_a_reboot() {
	boot monitor lcd2
	assert_eq fb1 "$(readlink /dev/fb-lcd2)"
	auxlcd-console lcd2 --vt 5 --font auxlcd-5x8

	boot lcd0 monitor lcd2
	assert_eq "fb0 fb2" "$(readlink /dev/fb-lcd0) $(readlink /dev/fb-lcd2)"
	expect_on_monitor 1

	# systemd frees a terminal between logins.
	deallocvt 5
	chvt 5
	udevadm settle
	expect_on_panel lcd2 5 25 8

	auxlcd-console auto
	assert_not test -e /etc/auxlcd/console
	expect_on_monitor 5
	chvt 1
	deallocvt
}

test_all_terminals_or_none() {
	boot monitor lcd1 lcd2
	auxlcd-console lcd1 --vt all
	expect_cells 1 16 2
	clear_tty 1
	printf '%-16s' 'True ROM text' 'on tty1' >/dev/tty1
	await_glass lcd1 'True ROM text' 'on tty1'

	auxlcd-console none
	expect_on_monitor 1
	remove_monitor
	udevadm settle
	await_glass lcd1 lcd1
	await_glass lcd2 lcd2
}

# As Debian's console-setup does it, from a rule of its own when fbcon starts.
test_another_font_is_loaded_at_boot() {
	local script=/etc/console-setup/cached_setup_font.sh
	local rule=/etc/udev/rules.d/90-console-setup.rules

	defer rm $script $rule
	printf '#!/bin/sh\nsetfont -d -C /dev/tty1 auxlcd-5x8\n' >$script
	chmod +x $script
	echo "ACTION==\"add\", SUBSYSTEM==\"vtconsole\", RUN+=\"$script\"" >$rule
	udevadm control --reload

	boot lcd2
	udevadm trigger --action=add --subsystem-match=vtconsole --settle
	expect_cells 1 32 10

	add monitor
	udevadm settle
	expect_cells 1 64 30
}

test_the_file_as_people_save_it() {
	printf '\xef\xbb\xbfpanel = lcd2 # kitchen\r\n\r\n # vt=3\r\nfuture=1\r\nvt=64\r\nfont="a b"' \
		>/etc/auxlcd/console
	assert_eq $'panel=lcd2\nvt=6\nfont=a b' "$(auxlcd-console show 2>warnings)"
	assert_eq "auxlcd-console: /etc/auxlcd/console: ignoring vt=64" "$(<warnings)"
}

# encode UNIT TEXT: in perl's terms, v and n are UTF-16, and V and N are UTF-32.
encode() {
	perl -e 'utf8::decode($ARGV[1]); print pack "$ARGV[0]*", unpack "W*", $ARGV[1]' "$@"
}

test_the_file_saved_as_unicode() {
	local mark

	for mark in $'\xef\xbb\xbf' ''; do
		encode "$1" "$mark"$'panel=lcd2\r\nvt=5\r\nfont=/Zürich.psf\r\n' >/etc/auxlcd/console
		assert_eq $'panel=lcd2\nvt=5\nfont=/Zürich.psf' "$(auxlcd-console show 2>&1)"
	done
}
for_each test_the_file_saved_as_unicode v n V N

test_the_file_as_people_type_it() {
	printf 'Panel\xc2\xa0= “lcd2”\rvt: 5\r' >/etc/auxlcd/console
	assert_eq $'panel=lcd2\nvt=6' "$(auxlcd-console show 2>warnings)"
	assert_contains '"vt: 5", which is not key=value' "$(<warnings)"
}

test_no_monitor_and_mistakes() {
	boot lcd0 lcd1 lcd2
	expect_cells 1 32 10

	assert_error "there is no panel lcd7" auxlcd-console lcd7
	assert_error "character panel" auxlcd-console lcd0
	assert_error "not lcdN" auxlcd-console fb1
	assert_error "bad value for --vt" auxlcd-console lcd2 --vt 0
	assert_error "needs a value" auxlcd-console lcd2 --font
	assert_error "unexpected --vt" auxlcd-console none --vt 2
	assert_error "unchanged" auxlcd-console lcd2 --font missing
	assert_eq panel=auto "$(auxlcd-console show | head -n 1)"
	expect_on_panel lcd2 1 32 10
}

# Debian gives every terminal with such a name to the group dialout.
test_the_tty_belongs_to_the_group() {
	local rule=/etc/udev/rules.d/50-dialout.rules

	echo dialout:x:20: >>/etc/group
	echo 'KERNEL=="tty[A-Z]*[0-9]", GROUP="dialout"' >$rule
	defer rm $rule
	udevadm control --reload
	boot lcd0
	assert_eq '660 0:900' "$(stat -c '%a %u:%g' /dev/ttyLCD0)"
}
