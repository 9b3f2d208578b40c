# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: all
# The panels of a static board answer to the same names as plugged ones.

test_every_wiring() {
	local name

	sim_board
	for name in "${SIM_WIRINGS[@]}"; do
		echo "${name: -15}" >"${LCD[$name]}"
		expect_glass "$name" "${name: -15}"
		assert_eq "$(sim_state "$name" rows)" "$(<"${SYS[$name]}/rows")"
		assert test -c "${FB[$name]}"
	done
}
