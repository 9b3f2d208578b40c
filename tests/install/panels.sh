# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2004,SC2034
# For the suites of booted/, where only udev has loaded modules. "member" is in the group
# auxlcd; "outsider" is not, but is in the group video.

# shellcheck source=tests/guest/placement.sh
. "$TOP/tests/guest/placement.sh"

PANELS=(st7032 backpack st7920 hd44780)

# as USER SCRIPT
as() {
	setpriv --reuid="$1" --regid="$1" --init-groups bash -c "$2"
}

# Set LCD, SYS and FB. The overlays number the panels in the order of PANELS.
setup() {
	local number name

	for number in "${!PANELS[@]}"; do
		name=${PANELS[number]}
		LCD[$name]=/dev/lcd$number SYS[$name]=/sys/class/auxlcd/lcd$number
		FB[$name]=$(realpath "/dev/fb-lcd$number")
	done
}

expect_depth() {
	assert_eq "$2" "$(<"/sys/class/graphics/${FB[$1]#/dev/}/bits_per_pixel")" "the depth of $1"
}

# No unit has failed, so the splash was still there after ten seconds, and the kernel
# has neither warned nor oopsed.
expect_clean_boot() {
	assert_eq "" "$(systemctl --failed --no-legend)" "failed units"
	assert_eq active "$(systemctl is-active slow.service)" "slow.service"
	assert_eq 0 $(($(</proc/sys/kernel/tainted) & (1 << 7 | 1 << 9))) "the kernel's taint"
}

# expect_untouched NAME...: each shows its greeting, or what early-text.service wrote.
expect_untouched() {
	local name

	for name; do
		if [[ $name == backpack ]]; then
			expect_glass backpack Starting
		else
			expect_glass "$name" "${LCD[$name]#/dev/}"
		fi
		expect_depth "$name" 1
		expect_view "$name" text
	done
}

# expect_login N COLUMNS ROWS: the ST7920 shows the getty of that terminal.
expect_login() {
	local rows

	eventually 10 grep -q "pi login:" "/dev/vcs$1"
	expect_cells "$@"
	expect_depth st7920 1
	printf '\e[?25l' >"/dev/tty$1"
	mapfile -t rows < <(fold -bw "$2" "/dev/vcs$1")
	expect_console st7920 "$1" "${rows[@]}"
}

# driver_of DEVICE: the module that has a device of sysfs.
driver_of() {
	basename "$(readlink "$1/driver/module")"
}

# try_xorg: start it with no configuration, and end it as soon as it is ready.
try_xorg() {
	Xorg :0 vt7 -logfile /run/xorg.log -extension GLX -displayfd 3 3>/run/xorg.ready &
	eventually 60 bash -c "test -s /run/xorg.ready || ! kill -0 $!"
	kill $! 2>/dev/null || :
	wait $! || :
}
