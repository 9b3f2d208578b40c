# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# For the suites on the board "faults", which bind one of its panels at a time.

# shellcheck source=tests/guest/panel.sh
. "$TOP/tests/guest/panel.sh"

suite_setup() {
	local name

	[[ -d /sys/bus/platform/drivers/reg-fixed-voltage ]] || modprobe fixed
	sim_board
	for name in "${!LCD[@]}"; do
		unbind "$name"
		echo "${DRIVER[$name]}" >"/run/$name.driver"
	done
}

# use NAME [FAULT]: bind that panel, and no other, as lcd0. It becomes $P.
use() {
	P=$1
	sim_locate "$P" || :
	read -r "DRIVER[$P]" <"/run/$P.driver"
	(($# == 1)) || inject "$P" "$2"
	rebind "$P"
	defer unbind "$P"
	expect_status "$P" '.*'
}

# faults_for WIRING: into FAULTS
faults_for() {
	FAULTS=('spoil ram' 'spoil flags' brown-out)
	case $1 in
	st7920-spi*) FAULTS+=('foreign 0xf8 0x30' 'foreign 0xf8 0 0x10 0xfa 0x40 0x10 0x55') ;;
	st7032*) FAULTS+=('set oscillator 0') ;;
	aip31068*) ;;
	mcp23008) FAULTS+=('stray-pulse 0x01' reset-expander 'spoil expander') ;;
	st7036*) FAULTS+=('set table 2') ;;
	us2066*) FAULTS+=('set extended 1' 'set oled_commands 1' 'set special 1' 'spoil bank') ;;
	*) FAULTS+=(stray-pulse 'stray-pulse 0x01' 'stray-pulse 0x20') ;;
	esac
}
