# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: fbcon=map:9
# Each way to recover once more, under KASAN and lockdep, which are too slow for all of heal.sh.

# shellcheck source=tests/boards/faults.sh
. "$TOP/tests/boards/faults.sh"
# shellcheck source=tests/system/heal.sh
. "$TOP/tests/system/heal.sh"

unset -f suite_setup test_start_from_any_state test_garbage_heals test_1000_bind_cycles \
	test_nak_in_mid_transfer test_unplugged

# The stock kernel's guest has no fixed regulator.
FAULT_PANELS+=('st7032-5v st7032-400k vdd=5000')

use() {
	local panel

	P=$1
	for panel in "${FAULT_PANELS[@]}"; do
		# shellcheck disable=SC2086
		[[ $panel != "$P "* ]] || plug $panel ${2:+"fault=$2"}
	done
	expect_status "$P" '.*'
}

for_each test_text_heals hd4-40x4 backpack st7032-5v
for_each test_scrolled_picture_heals st7920-spi
for_each test_blanked_panel_stays_dark st7920-4
for_each test_absent_at_boot 'backpack 0x27'
