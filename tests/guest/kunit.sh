# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The KUnit cases run as their module loads, and the host reads them off the console.

test_load() {
	modprobe auxlcd-kunit
}
