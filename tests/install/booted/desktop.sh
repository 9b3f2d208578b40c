# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# monitor: yes
# initramfs: lcdsim fixed auxlcd-parallel auxlcd-pcf8574 auxlcd-st7032-i2c auxlcd-st7920-spi
# A desktop at its worst: the panels are there before the splash and before the monitor.

# shellcheck source=tests/install/panels.sh
. "$TOP/tests/install/panels.sh"

test_boot_is_clean() {
	expect_clean_boot
}

test_splash_left_the_panels_alone() {
	expect_untouched "${PANELS[@]}"
	expect_state backpack backlight=1
}

test_monitor_has_the_console() {
	assert_eq auxlcd "$(</sys/class/graphics/fb0/name)" "the owner of fb0"
	expect_on_monitor 1
	assert grep -q "pi login:" /dev/vcs1
}

test_xorg_takes_the_monitor_although_fb0_is_a_panel() {
	try_xorg
	assert test -s /run/xorg.ready
	assert grep -q 'modeset(0): Output .* connected' /run/xorg.log
	assert grep -q 'LoadModule: "fbdev"' /run/xorg.log
	expect_untouched "${PANELS[@]}"
}

test_nothing_probes_the_tty() {
	mmcli --set-logging=DEBUG
	udevadm trigger --settle --action=add /dev/ttyLCD?
	mmcli --scan-modems
	eventually 10 bash -c "journalctl -u ModemManager | grep 'ttyLCD0.*port filtered'"
	sleep 5
	assert_eq "" "$(systemctl list-units --all --no-legend '*getty*LCD*')" "gettys on a panel"
	expect_untouched "${PANELS[@]}"
}

# Whoever sits at the monitor may dim its backlight through logind, and desktops do.
test_logind_keeps_the_light_from_the_seat() {
	assert_error "does not belong to your seat" systemd-run --quiet --wait --pipe \
		--uid=outsider -p PAMName=login -E XDG_SEAT=seat0 -E XDG_VTNR=1 \
		busctl call org.freedesktop.login1 /org/freedesktop/login1/session/self \
		org.freedesktop.login1.Session SetBrightness ssu backlight lcd1 0
	expect_state backpack backlight=1
}

test_rule_can_switch_the_light_off() {
	echo 'ACTION=="add", SUBSYSTEM=="backlight", ATTR{brightness}="0"' >/etc/udev/rules.d/dark.rules
	udevadm control --reload
	defer put /sys/class/backlight/lcd1/brightness 1
	rmmod auxlcd-pcf8574
	udevadm settle
	modprobe auxlcd-pcf8574
	eventually 5 expect_state backpack backlight=0
	sleep 2
	rm /etc/udev/rules.d/dark.rules
	expect_state backpack backlight=0
}

test_panel_takes_an_echo_from_a_member() {
	as member "printf '\fHello\n' >${LCD[$1]}"
	expect_glass "$1" Hello
	assert_error "Permission denied" as outsider "echo Intruder >${LCD[$1]}"
	assert_error "Permission denied" as outsider "cat ${LCD[$1]}"
}
for_each test_panel_takes_an_echo_from_a_member "${PANELS[@]}"

test_service_writes_through_the_tty() {
	systemd-run --quiet --wait --uid=member -p StandardOutput=tty -p TTYPath=/dev/ttyLCD0 \
		-p TTYReset="$1" sh -c "clear; stty size <&1; printf 'Reset: $1'"
	await_glass st7032 "2 16" "Reset: $1"
}
for_each test_service_writes_through_the_tty no yes

test_service_of_the_manual_runs_the_installed_example() {
	defer systemctl disable --now panel
	sed -n '/^    cd .*examples$/,/^$/ { s/sudo //; p }' "$TOP/Documentation/system.rst" | bash -e
	assert_contains panel.service "$(systemctl show multi-user.target -P Wants)"
	eventually 30 grep -q ' SD ' "$SIM/st7032/text"
	assert grep -qx 'pi *' "$SIM/st7032/text"

	# The script ends when a write fails, and systemd starts it again.
	inject st7032 absent
	eventually 10 assert_not systemctl is-active --quiet panel
	inject st7032 present
	eventually 10 put "${LCD[st7032]}" $'\fWaiting'
	eventually 30 grep -q ' SD ' "$SIM/st7032/text"
}

test_panel_framebuffers_have_stable_names() {
	local name link

	for name in "${!LCD[@]}"; do
		link=${LCD[$name]/lcd/fb-lcd}
		assert_contains "$(realpath "${SYS[$name]}")/" "/sys$(udevadm info -q path "$link")"
		assert_eq "660 root:auxlcd" "$(stat -Lc '%a %U:%G' "$link")" "$link"
	done

	link=${LCD[st7920]/lcd/fb-lcd}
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

member_reads_the_glass() {
	as member "head -c 1024 ${FB[st7920]}" | cmp - "$SIM/st7920/bitmap"
}

# As Documentation/install.rst warns.
test_member_can_move_and_read_a_console() {
	chvt 2
	defer chvt 1
	defer auxlcd-console apply
	as member "con2fbmap 2 ${FB[st7920]#/dev/fb}"
	eventually 10 grep -q "pi login:" /dev/vcs2
	expect_cells 2 16 4
	# Not the exact dots: at depth 1, fbcon erases wrongly with the monitor's 512-glyph font.
	printf '\e[?25l' >/dev/tty2
	sleep 1
	assert grep -q '#' "$SIM/st7920/dots"
	eventually 10 member_reads_the_glass
}

# It fills the frame with one opaque colour, whereas a change of depth leaves zeros.
expect_plymouths_frame() {
	local pixel

	pixel=$(od -An -v -tx4 -w4 -N $((128 * 64 * 4)) "${FB[st7920]}" | sort -u)
	assert_matches '^ ff(000000|ffffff)$' "$pixel" "the pixels that Plymouth drew"
	[[ $pixel == *ffffffff ]] && pixel='#' || pixel='\.'
	assert_matches "^$pixel{128}\$" "$(sort -u "$SIM/st7920/dots")" "the dots"
}

# This also shows that Plymouth would take the panels of this system if it could.
test_splash_can_be_let_in() {
	defer put /sys/module/auxlcd/parameters/splash N
	echo "before the splash" >"${LCD[st7920]}"
	echo Y >/sys/module/auxlcd/parameters/splash
	defer plymouth quit
	plymouthd --mode=boot
	plymouth show-splash
	eventually 20 expect_depth st7920 32
	eventually 20 expect_view st7920 picture
	await_glass st7920
	eventually 20 expect_plymouths_frame
}

# The last test. The splash returns for the shutdown, and takes any depth but 1 as it is.
test_glass_after_poweroff() {
	as member "fbset -fb /dev/fb-lcd2 -depth 32"
	expect_depth st7920 32
	printf '\fCPU 43%%\n' | tee /dev/lcd{0..3} >/dev/null
	expect_final_glass st7920 "CPU 43%"
	inject st7920 expect-at-shutdown dots 0
	expect_final_glass hd44780 "CPU 43%"
	# These two have on_shutdown in config.txt.
	expect_final_glass st7032 "Power off"
	expect_final_dark backpack
}
