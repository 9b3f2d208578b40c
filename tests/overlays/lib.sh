# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the checks of the overlays and the bindings.

# shellcheck source=tests/env/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../env/lib.sh"

BINDINGS=$TOP/Documentation/devicetree/bindings
WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT

unset MAKEFLAGS
need_packages make cpp device-tree-compiler dt-schema python3-libfdt

# compile SOURCE BLOB
compile() {
	cpp -nostdinc -undef -x assembler-with-cpp -I"$WORK" "$1" | dtc -@ -O dtb -o "$2" "${@:3}"
}

# Leave the overlays, base.dtb and the processed schemas in $WORK.
build_all() {
	make -s -C "$TOP/dts" O="$WORK"
	compile "$TOP/tests/overlays/base.dts" "$WORK/base.dtb"
	dt-mk-schema -j "$BINDINGS" >"$WORK/schema.json"
}
