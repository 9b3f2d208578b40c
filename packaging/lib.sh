# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# Shared by install, uninstall and deb: what goes where.

set -euo pipefail
shopt -s nullglob
umask 022
unset MAKEFLAGS
cd "$(dirname "${BASH_SOURCE[0]}")/.."

VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' packaging/dkms.conf)
SETUP=/usr/lib/auxlcd/setup
# What "make install" copied, for "make uninstall", which may be of another version.
MANIFEST=/usr/lib/auxlcd/manifest
DROP_INS=(/usr/lib/systemd/system/{console-setup,plymouth-quit-wait}.service.d)

BUILD_DEPENDS=(cpp device-tree-compiler)
DEPENDS=(dkms fbset i2c-tools kbd kmod passwd python3 python3-freetype python3-pil udev)

# stage ROOT: copy every file to its place under ROOT.
stage() {
	local root=$1 source=$1/usr/src/auxlcd-$VERSION doc=$1/usr/share/doc/auxlcd file

	sources Kbuild drivers | while read -r file; do
		install -Dm644 "$file" "$source/$file"
	done
	make -s -C dts O="$root/usr/lib/auxlcd/overlays"
	echo "$VERSION" >"$root/usr/lib/auxlcd/version"
	tools/stage "$root"

	copy 644 "$source" packaging/dkms.conf
	dkms_modules >>"$source/dkms.conf"
	copy 755 "$root/usr/lib/auxlcd" packaging/{setup,check-headers,{convert,update}-unifont}
	copy 755 "$root/usr/sbin" packaging/bin/*
	copy 644 "$root/usr/lib/udev/rules.d" packaging/udev/*.rules
	copy 644 "$root/usr/share/consolefonts" packaging/consolefonts/*.psf
	copy 644 "$doc" Documentation/*.rst
	for file in Documentation/examples/*; do
		copy "$([ -x "$file" ] && echo 755 || echo 644)" "$doc/examples" "$file"
	done
	copy 644 "$doc/ABI/testing" Documentation/ABI/testing/*
	install -Dm644 dts/README "$doc/README.overlays"
	install -Dm644 packaging/debian/copyright "$doc/copyright"
	install -Dm644 packaging/modprobe.conf "$root/usr/lib/modprobe.d/auxlcd.conf"
	for file in "${DROP_INS[@]}"; do
		install -Dm644 packaging/apply-font.conf "$root$file/auxlcd.conf"
	done
	install -Dm755 packaging/kernel-hook "$root/etc/kernel/postinst.d/zz-auxlcd"
}

# Print the lines of dkms.conf for each module that a line "obj-... += NAME.o" builds.
# shellcheck disable=SC2013
dkms_modules() {
	local file name index=0

	sources drivers | grep -E '/(Kbuild|Makefile)$' | sort | while read -r file; do
		for name in $(sed -e ':join /\\$/ { N; s/\\\n//; b join }' -n -e 's/^obj-[^=]*=//p' "$file"); do
			[[ $name == *.o ]] || continue
			echo "BUILT_MODULE_NAME[$index]=${name%.o}"
			echo "BUILT_MODULE_LOCATION[$index]=${file%/*}"
			echo "DEST_MODULE_LOCATION[$index]=/updates/dkms"
			index=$((index + 1))
		done
	done
}

# copy MODE FOLDER FILE...
copy() {
	[ $# = 2 ] || install -D -m "$1" -t "$2" "${@:3}"
}

# sources PATH...: the files there, less what a build has left.
sources() {
	find "$@" -type f ! -name '.*' ! -name '*.o' ! -name '*.ko' ! -name '*.mod' ! -name '*.mod.c' \
		! -name modules.order
}

die() {
	echo "auxlcd: $*" >&2
	exit 1
}

is_installed() {
	dpkg-query -s "$1" 2>/dev/null | grep -x 'Status: .* installed' >/dev/null
}

# get_packages NAME...: on Debian and its kin, install those that are missing.
get_packages() {
	local name wanted=() apt=(apt-get -o DPkg::Lock::Timeout=300)

	command -v apt-get >/dev/null || return 0
	for name; do
		is_installed "$name" || wanted+=("$name")
	done
	[ "${#wanted[@]}" != 0 ] || return 0

	[ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
	"${apt[@]}" update
	"${apt[@]}" install -y --no-install-recommends "${wanted[@]}"
}

# check_may_change TARGET: only root may, and never behind dpkg's back.
check_may_change() {
	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	[ ! -e /var/lib/dpkg/info/auxlcd.postrm ] ||
		die "this machine has the package. Remove it with: sudo apt purge auxlcd"
}

# Undo "make install", but keep the group and the settings.
remove_installed() {
	local files folder

	"$SETUP" remove
	mapfile -t files <"$MANIFEST"
	rm -f "${files[@]}" "$MANIFEST"
	# Only folders of our own: the others may be empty by design.
	dirname "${files[@]}" | grep /auxlcd | sed 's|\(/auxlcd[^/]*\).*|\1|' | sort -u |
		xargs -I{} find {} -type d -empty -delete
	for folder in "${DROP_INS[@]}"; do
		[ ! -d "$folder" ] || rmdir --ignore-fail-on-non-empty "$folder"
	done
}
