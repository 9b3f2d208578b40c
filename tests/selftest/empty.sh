# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A suite whose only test is misnamed, for tests/host/test-harness.
# kernel: stock

tset_nothing() {
	assert true
}
