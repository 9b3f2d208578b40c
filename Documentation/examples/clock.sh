#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A large clock for any panel of two rows or more, with the date below it if there is room.
#
# usage: clock.sh [/dev/lcdN]

lcd=${1:-/dev/lcd0}
settings=/sys/class/auxlcd/$(basename "$(readlink -f "$lcd")")

# centre COLUMNS TEXT
centre() {
	printf "%$((($1 + ${#2}) / 2))s" "$2"
}

while read -r rows <"$settings/rows" && read -r columns <"$settings/columns"; do
	# A large character takes two columns.
	if [ "$columns" -ge 16 ]; then format=%T; else format=%R; fi
	time=$(centre $((columns / 2)) "$(date +$format)")
	day=
	[ "$rows" -le 2 ] || day=$(centre "$columns" "$(date '+%a %d %b')")

	# The upper half of the time, its lower half, and a row of normal size
	printf '\f\033#3%s\n\033#4%s\n%s' "$time" "$time" "$day" >"$lcd" || exit
	sleep 0.5
done
exit 1
