# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A suite with a line that was meant to continue the one before, for tests/host/test-harness.

test_passes() {
	assert_ne "$1" three
}
for_each test_passes one
	two

for_each test_passes four
