# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The steps of scenarios.py, each of which runs in the root. /repository is the project's
# git repository, /released.tar its last release, and /mainline mainline's hd44780.

set -euo pipefail
TOP=/repository
# shellcheck source=tests/guest/lib.sh
. "$TOP/tests/guest/lib.sh"
# shellcheck source=tests/install/fit-out.sh
. "$TOP/tests/install/fit-out.sh"

# Most builds repeat an earlier one, and nobody reads their debugging information.
export PATH=/usr/lib/ccache:$PATH KCFLAGS=-g0
export CCACHE_DIR=/cache/ccache CCACHE_MAXSIZE=500M CCACHE_NOHASHDIR=1
export CCACHE_SLOPPINESS=include_file_ctime,include_file_mtime

CLONE=/home/member/auxlcd
FIRMWARE=/boot/firmware
UNIFONT=/lib/firmware/auxlcd/unifont.bin
CONFIG=$'dtparam=audio=on\ndtoverlay=hd44780-lcd'
# As the last release wrote it.
CONSOLE=$'# Written by auxlcd-console. After editing: sudo auxlcd-console apply\npanel=lcd2\nvt=5\nfont=auxlcd-5x8'

newest_kernel() {
	find /lib/modules -mindepth 1 -maxdepth 1 -printf '%f\n' | sort -V | tail -n 1
}

as_member() {
	runuser -u member -- "$@"
}

# The headers depend on arm64's own gcc-14, which would replace the cross compiler.
stand_in_for_the_compiler() {
	install -Dm644 /dev/stdin /tmp/stand-in/DEBIAN/control <<-END
		Package: stand-in
		Version: 1
		Architecture: all
		Multi-Arch: foreign
		Provides: gcc-14
		Maintainer: none
		Description: the cross compiler does the work of gcc-14
	END
	dpkg-deb --build /tmp/stand-in
	dpkg -i /tmp/stand-in.deb
}

prepare() {
	echo "DPkg::Path \"$PATH\";" >/etc/apt/apt.conf.d/path
	stand_in_for_the_compiler
	mkdir -p "$FIRMWARE/overlays"
	echo "$CONFIG" >"$FIRMWARE/config.txt"
	touch "$FIRMWARE/overlays/hd44780-lcd.dtbo"
	as_member git config --global safe.directory '*'
	as_member git clone -q "$TOP" "$CLONE"
}

expect_installed() {
	local file

	# Each module names its licence once.
	assert_eq "$(grep -r ^MODULE_LICENSE "$TOP/drivers" | wc -l)" \
		"$(grep -c ^updates/dkms/auxlcd "/lib/modules/$(newest_kernel)/modules.dep")" "the modules"
	for file in "$TOP"/dts/*-overlay.dts; do
		file=$(basename "$file" -overlay.dts).dtbo
		assert cmp "/usr/lib/auxlcd/overlays/$file" "$FIRMWARE/overlays/$file"
	done
	for file in "$TOP"/packaging/consolefonts/*.psf; do
		assert cmp "$file" "/usr/share/consolefonts/${file##*/}"
	done
	assert test -x /usr/share/doc/auxlcd/examples/status.sh
	assert_contains "sudo auxlcd setup" "$(auxlcd list)"
	assert_error "there is no panel" auxlcd show /dev/null
	assert test -s /usr/share/bash-completion/completions/auxlcd
	assert udevadm verify --no-style /usr/lib/udev/rules.d/*auxlcd*
	assert_eq "$CONFIG" "$(<"$FIRMWARE/config.txt")" config.txt
	assert_eq "" "$(find "$CLONE" ! -user member)" "root's files in the clone"
}

# expect_nothing_left FILE...: these, and whatever else bears the name.
expect_nothing_left() {
	assert_eq "" "$(ls -d "$@" 2>/dev/null || :)" "files that were installed"
	assert_eq "" "$(find / -xdev \( -path "$CLONE" -o -path "$TOP" -o \
		-path "$(dirname "$(readlink /cache)")" \) -prune -o -iname '*auxlcd*' -print)" "files of that name"
	assert_not test -e /usr/lib/systemd/system/console-setup.service.d
	assert_not test -e /usr/lib/systemd/system/plymouth-quit-wait.service.d
	assert_not grep auxlcd /etc/group /lib/modules/*/modules.{alias,dep}
	assert_eq "" "$(lsinitramfs /boot/initrd.img-* | grep 'auxlcd.*\.ko' || :)" "in an initramfs"
	assert_eq hd44780-lcd.dtbo "$(ls "$FIRMWARE/overlays")" "the firmware's overlays"
	assert_eq "$CONFIG" "$(<"$FIRMWARE/config.txt")" config.txt
}

install_headers() {
	apt-get install -y "linux-headers-$(newest_kernel):arm64"
}

# As Raspberry Pi OS's MODULES=dep can, whenever the initramfs is made while a panel is bound.
put_modules_in_initramfs() {
	echo auxlcd-st7920-spi >>/etc/initramfs-tools/modules
	update-initramfs -u
	assert_contains /auxlcd.ko "$(lsinitramfs "/boot/initrd.img-$(newest_kernel)")"
}

expect_fresh_initramfs() {
	local folder module

	folder=$(mktemp -d)
	module=usr/lib/modules/$(newest_kernel)/updates/dkms/auxlcd.ko
	unmkinitramfs "/boot/initrd.img-$(newest_kernel)" "$folder"
	assert cmp <(xz -dcf "/$module"*) <(find "$folder" -path "*/$module*" -exec xz -dcf {} +)
	rm -r "$folder"
}

leave_a_setting() {
	mkdir -p /etc/auxlcd
	echo '# A setting of the user' >/etc/auxlcd/kept
}

unifont_installs() {
	apt-get install -y unifont
}

# With the emoji, it has more glyphs than the first plane can hold.
expect_unifont() {
	assert_eq AUXLCDUF "$(head -c 8 "$UNIFONT")"
	assert_between 65536 200000 $(($(od -An -j 12 -N 4 -t u4 "$UNIFONT"))) "the glyphs"
	assert_eq 644 "$(stat -c %a "$UNIFONT")"
}

# It starts and ends with Unifont installed.
converted_unifont_follows_its_package() {
	local inode

	expect_unifont
	inode=$(stat -c %i "$UNIFONT")
	apt-get install -y libfribidi-bin
	assert_eq "$inode" "$(stat -c %i "$UNIFONT")" "the file, after another package came"

	echo damage >"$UNIFONT"
	apt-get install -y --reinstall unifont
	expect_unifont

	dpkg --remove unifont
	assert_not test -e "${UNIFONT%/*}"
	unifont_installs
	expect_unifont
}

package_builds_without_root() {
	apt-get install -y cpp device-tree-compiler
	as_member make -C "$CLONE" deb
}

package_without_headers_says_what_to_do() {
	assert_contains "apt install linux-headers-$(newest_kernel) linux-headers-arm64" \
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

newest_kernel_installs() {
	apt-get install -y -t trixie-backports linux-image-arm64:arm64 linux-headers-arm64:arm64
}

second_kernel_makes_dkms_rebuild() {
	local first

	first=$(newest_kernel)
	# As by a firmware package that renews its folder.
	rm "$FIRMWARE"/overlays/auxlcd-*
	newest_kernel_installs
	assert_ne "$first" "$(newest_kernel)" "the newest kernel"
	expect_installed
}

purge_leaves_nothing() {
	local files

	mapfile -t files < <(dpkg -L auxlcd | xargs -I{} find {} -maxdepth 0 -type f)
	leave_a_setting
	put_modules_in_initramfs
	apt-get purge -y auxlcd
	expect_nothing_left "${files[@]}"
}

package_installs() {
	install_headers
	package_builds_without_root
	apt-get install -y "$CLONE"/build/auxlcd_*_all.deb
	expect_installed
}

released_package_installs() {
	install_headers
	mkdir /released
	tar -xf /released.tar -C /released
	make -C /released deb
	apt-get install -y /released/build/auxlcd_*_all.deb
	usermod -aG auxlcd member
	install -Dm644 /dev/stdin /etc/auxlcd/console <<<"$CONSOLE"
	assert_eq "$(grep -v '^#' <<<"$CONSOLE")" "$(auxlcd-console show)"
	put_modules_in_initramfs
}

package_upgrades_the_released_one() {
	local released version

	released=$(dpkg-query -Wf '${Version}' auxlcd)
	as_member make -C "$CLONE" deb
	apt-get install -y "$CLONE"/build/auxlcd_*_all.deb
	version=$(dpkg-query -Wf '${Version}' auxlcd)
	assert dpkg --compare-versions "$version" gt "$released"
	expect_installed
	expect_fresh_initramfs
	assert_eq "auxlcd/$version, $(newest_kernel), x86_64: installed" "$(dkms status)"
	assert_eq "/usr/src/auxlcd-$version" "$(echo /usr/src/auxlcd*)"
	assert_contains member "$(getent group auxlcd)" "the group"
	assert_eq "$CONSOLE" "$(</etc/auxlcd/console)" "the console's setting"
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
	usermod -aG auxlcd member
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
	put_modules_in_initramfs
	make -C "$CLONE" uninstall
	expect_nothing_left "${files[@]}"
}
