# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The steps of scenarios.py, each of which runs in the root. /repository is the project's
# git repository, and /mainline holds the source of mainline's hd44780.

set -euo pipefail
TOP=/repository
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"

CLONE=/home/member/auxlcd
FIRMWARE=/boot/firmware
CONFIG=$'dtparam=audio=on\ndtoverlay=hd44780-lcd'
MODULES=(auxlcd auxlcd-parallel auxlcd-pcf8574 auxlcd-st7032-i2c auxlcd-st7920-spi)

newest_kernel() {
	find /lib/modules -mindepth 1 -maxdepth 1 -printf '%f\n' | sort -V | tail -n 1
}

as_member() {
	runuser -u member -- "$@"
}

prepare() {
	mkdir -p "$FIRMWARE/overlays"
	echo "$CONFIG" >"$FIRMWARE/config.txt"
	touch "$FIRMWARE/overlays/hd44780-lcd.dtbo"
	as_member git config --global safe.directory '*'
	as_member git clone -q "$TOP" "$CLONE"
}

# Debian leaves mainline's driver out. Put it where Raspberry Pi OS has it.
add_test_modules() {
	local release tree

	release=$(newest_kernel)
	tree=$(mktemp -d)
	cp -r "$TOP/tests/sim" "$tree"
	echo 'obj-m := sim/' >"$tree/Kbuild"
	if [ "${1-}" = with-mainline ]; then
		cp /mainline/* "$tree"
		echo 'obj-m += charlcd.o hd44780_common.o hd44780.o' >>"$tree/Kbuild"
	fi
	make -s "-j$(nproc)" -C "/lib/modules/$release/build" "M=$tree" KCFLAGS=-g0 \
		CONFIG_DEBUG_INFO_BTF_MODULES= modules
	find "$tree" -name '*.ko' -exec install -Dm644 -t "/lib/modules/$release/kernel/drivers/auxdisplay" {} +
	depmod "$release"
	rm -r "$tree"
	usermod -aG auxlcd member
}

expect_installed() {
	local module file

	for module in "${MODULES[@]}"; do
		assert_contains /updates/dkms/ "$(modinfo -n -k "$(newest_kernel)" "$module")"
	done
	for file in "$TOP"/dts/*-overlay.dts; do
		file=$(basename "$file" -overlay.dts).dtbo
		assert cmp "/usr/lib/auxlcd/overlays/$file" "$FIRMWARE/overlays/$file"
	done
	for file in "$TOP"/packaging/consolefonts/*.psf; do
		assert cmp "$file" "/usr/share/consolefonts/${file##*/}"
	done
	assert udevadm verify --no-style /usr/lib/udev/rules.d/*auxlcd*
	assert_eq "$CONFIG" "$(<"$FIRMWARE/config.txt")" config.txt
	assert_eq "" "$(find "$CLONE" ! -user member)" "root's files in the clone"
}

# expect_nothing_left FILE...: these, and whatever else bears the name.
expect_nothing_left() {
	assert_eq "" "$(ls -d "$@" 2>/dev/null || :)" "files that were installed"
	assert_eq "" "$(find / -xdev \( -path "$CLONE" -o -path "$TOP" \) -prune -o \
		-iname '*auxlcd*' -print)" "files of that name"
	assert_not test -e /usr/lib/systemd/system/console-setup.service.d
	assert_not grep auxlcd /etc/group /lib/modules/*/modules.{alias,dep}
	assert_eq hd44780-lcd.dtbo "$(ls "$FIRMWARE/overlays")" "the firmware's overlays"
	assert_eq "$CONFIG" "$(<"$FIRMWARE/config.txt")" config.txt
}

install_headers() {
	apt-get install -y "linux-headers-$(newest_kernel)"
}

leave_a_setting() {
	mkdir -p /etc/auxlcd
	echo '# A setting of the user' >/etc/auxlcd/kept
}

package_builds_without_root() {
	apt-get install -y cpp device-tree-compiler
	as_member make -C "$CLONE" deb
}

package_without_headers_says_what_to_do() {
	assert_contains "apt install linux-headers-$(newest_kernel) linux-headers-amd64" \
		"$(apt-get install -y "$CLONE"/build/auxlcd_*_all.deb 2>&1)"
	assert_eq "install ok installed" "$(dpkg-query -Wf '${Status}' auxlcd)"
}

headers_make_dkms_build() {
	install_headers
	expect_installed
}

make_leaves_the_package_alone() {
	assert_error "apt purge auxlcd" make -C "$CLONE" install
	assert_error "apt purge auxlcd" make -C "$CLONE" uninstall
	expect_installed
}

second_kernel_makes_dkms_rebuild() {
	local first

	first=$(newest_kernel)
	# As by a firmware package that renews its folder.
	rm "$FIRMWARE"/overlays/auxlcd-*
	apt-get install -y -t trixie-backports linux-image-amd64 linux-headers-amd64
	assert_ne "$first" "$(newest_kernel)" "the newest kernel"
	expect_installed
}

purge_leaves_nothing() {
	local files

	mapfile -t files < <(dpkg -L auxlcd | xargs -I{} find {} -maxdepth 0 -type f)
	leave_a_setting
	apt-get purge -y auxlcd
	expect_nothing_left "${files[@]}"
}

make_install_without_headers_says_what_to_do() {
	assert_error "apt install linux-headers-$(newest_kernel)" make -C "$CLONE" install
	assert_error "sudo make install" as_member make -C "$CLONE" install
	expect_nothing_left /usr/sbin/dkms
}

make_install() {
	install_headers
	make -C "$CLONE" install
	expect_installed
}

package_leaves_make_install_alone() {
	as_member make -C "$CLONE" deb
	assert_error "make uninstall" dpkg -i "$CLONE"/build/auxlcd_*_all.deb
	dpkg --purge auxlcd
	expect_installed
	assert_contains member "$(getent group auxlcd)" "the group"
}

make_install_upgrades() {
	leave_a_setting
	as_member sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION="99"/' "$CLONE/packaging/dkms.conf"
	make -C "$CLONE" install
	expect_installed
	assert_eq "auxlcd/99, $(newest_kernel), x86_64: installed" "$(dkms status)"
	assert_eq /usr/src/auxlcd-99 "$(echo /usr/src/auxlcd*)"
	assert_contains member "$(getent group auxlcd)" "the group"
	assert test -e /etc/auxlcd/kept
}

make_uninstall_leaves_nothing() {
	local files

	mapfile -t files </usr/lib/auxlcd/manifest
	make -C "$CLONE" uninstall
	expect_nothing_left "${files[@]}"
}
