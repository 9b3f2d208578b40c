#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The host's name, the time and the load, every second, on any panel.
#
# usage: status.sh [/dev/lcdN]

while :; do
	read -r load _ </proc/loadavg
	# A form feed starts a new screen. Only the cells that change are sent.
	printf '\f%.16s\n%s  %s\n' "$(hostname)" "$(date +%T)" "$load" >"${1:-/dev/lcd0}" || exit
	sleep 1
done
