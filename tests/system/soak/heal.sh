# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# board: faults
# append: fbcon=map:9
# timeout: 900
# The faults under KASAN and lockdep. Too slow for "make test", so part of "make soak".

# shellcheck source=tests/system/heal.sh
. "$TOP/tests/system/heal.sh"

EVERY_FAULT=1
for_each test_a_fault_in_any_slice_heals "${SLICED[@]}" "${RELATIVES[@]}" mcp23008
for_each test_a_write_goes_before_the_rest_of_a_refresh "${SLICED[@]}" "${RELATIVES[@]}" mcp23008
for_each test_nak_in_mid_transfer 'backpack 16' {st7032{,-fast},aip31068,us2066}' 12'
unset -f test_1000_bind_cycles
