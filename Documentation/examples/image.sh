#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Show a PNG, scaled to fit, with dark parts as driven dots. Needs the package netpbm.
#
# usage: image.sh FILE.png [/dev/fb-lcdN]

set -euo pipefail
fb=$(realpath "${2:-/dev/fb-lcd0}")
IFS=, read -r width height <"/sys/class/graphics/${fb##*/}/virtual_size"
fbset -fb "$fb" -depth 1

# Rows are padded to 32 dots and have the leftmost in the low bit. PBM has it in the high.
words=$(((width + 31) / 32))
pngtopam -mix -background rgb:ff/ff/ff "$1" | pamscale -xyfit "$width" "$height" | ppmtopgm |
	pgmtopbm -dither8 | pnmpad -white -width "$width" -height "$height" |
	pnmpad -white -right $((words * 32 - width)) | tail -c $((words * 4 * height)) |
	perl -0777 -pe '$_ = pack "b*", unpack "B*"' >"$fb"
