# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# board: faults
# append: fbcon=map:9
# timeout: 900
# The faults under KASAN and lockdep. Too slow for "make test", so part of "make soak".

# shellcheck source=tests/system/heal.sh
. "$TOP/tests/system/heal.sh"

EVERY_FAULT=1
unset -f test_1000_bind_cycles
