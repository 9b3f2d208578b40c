# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Part of steps.sh: carry what has been installed in this root into /system, the arm64
# root that will boot, and add what the tests need there.

SYSTEM=/system

installed_files() {
	# In this root, dpkg leaves manual pages out.
	cat /usr/lib/auxlcd/manifest 2>/dev/null || dpkg -L auxlcd | grep -v ^/usr/share/man
	find /etc/auxlcd /boot/firmware /usr/lib/firmware/auxlcd 2>/dev/null || :
}

# fetch_mainline_st7920 RELEASE FOLDER: that kernel's own driver, if it has one.
fetch_mainline_st7920() {
	local series source

	series=$(grep -o '^[0-9]*\.[0-9]*' <<<"$1")
	source=/cache/st7920-$series.c
	dpkg --compare-versions "$series" ge 7.0 || return 0
	if [ ! -s "$source" ]; then
		(cd /tmp && apt-get download "linux-source-$series")
		dpkg-deb -x /tmp/linux-source-*.deb /tmp/source
		tar -xOf "/tmp/source/usr/src/linux-source-$series.tar.xz" --occurrence \
			"linux-source-$series/drivers/gpu/drm/sitronix/st7920.c" >"$source.new"
		mv "$source.new" "$source"
	fi
	cp "$source" "$2/st7920.c"
	echo 'obj-m += st7920.o' >>"$2/Kbuild"
}

# add_test_modules RELEASE: the simulator, and mainline's drivers, which Debian leaves out.
add_test_modules() {
	local tree=/tmp/test-modules

	rm -rf "$tree"
	mkdir "$tree"
	cp -r "$TOP/tests/sim" "$tree"
	echo 'obj-m := sim/' >"$tree/Kbuild"
	if [[ $1 == 6.12.* ]]; then
		cp /mainline/* "$tree"
		echo 'obj-m += charlcd.o hd44780_common.o hd44780.o' >>"$tree/Kbuild"
	fi
	fetch_mainline_st7920 "$1" "$tree"
	make -s "-j$(nproc)" -C "/lib/modules/$1/build" "M=$tree" CONFIG_DEBUG_INFO_BTF_MODULES= modules
	find "$tree" -name '*.ko' -exec install -Dm644 -t "$SYSTEM/usr/lib/modules/$1/kernel/extra" {} +
	depmod -b "$SYSTEM" "$1"
}

# add_to_initramfs RELEASE MODULE...: with what they need, as initramfs-tools would.
add_to_initramfs() {
	local release=$1 layer

	layer=$(mktemp -d)
	chmod 755 "$layer"
	{
		modprobe -d "$SYSTEM" -S "$release" --show-depends --all "${@:2}" |
			sed -n "s|^insmod $SYSTEM/*\([^ ]*\).*|usr/\1|p"
		printf "usr/lib/modules/$release/modules.%s\n" builtin builtin.modinfo order
		echo usr/lib/modprobe.d/auxlcd.conf
	} | rsync --files-from=- "$SYSTEM" "$layer"
	depmod -b "$layer/usr" "$release"
	(cd "$layer" && find . | cpio --quiet -o -H newc | zstd -q) >>"$SYSTEM/boot/initrd.img"
	rm -r "$layer"
}

# fit_out_system "OVERLAY,PARAMETER,... ..." "MODULE..."
fit_out_system() {
	local release unit overlays modules

	read -ra overlays <<<"$1"
	read -ra modules <<<"$2"
	release=$(newest_kernel)

	installed_files | rsync -a --keep-dirlinks --files-from=- / "$SYSTEM"
	rsync -a --relative --exclude=.git "$TOP" "/usr/lib/modules/$release" "$SYSTEM"
	groupadd --prefix "$SYSTEM" --system "$(getent group auxlcd | cut -d: -f1)"
	usermod --prefix "$SYSTEM" -aG auxlcd member

	add_test_modules "$release"
	add_to_initramfs "$release" of_pmem nd_pmem ext4 "${modules[@]}"
	install -m644 "/boot/vmlinuz-$release" "$SYSTEM/boot/vmlinuz"
	chmod 644 "$SYSTEM/boot/initrd.img"
	printf 'dtoverlay=%s\n' "${overlays[@]}" >"$SYSTEM/boot/firmware/config.txt"

	mkdir -p "$SYSTEM/etc/systemd/system/multi-user.target.wants"
	for unit in "$TOP"/tests/install/units/*; do
		cp "$unit" "$SYSTEM/etc/systemd/system"
		ln -s "../${unit##*/}" "$SYSTEM/etc/systemd/system/multi-user.target.wants"
	done
	# Plymouth draws on a screen that comes late only once something changes.
	cat >>"$SYSTEM/usr/share/plymouth/themes/white/white.script" <<-END
		frames = 0;
		fun redraw() { if (++global.frames % 50 == 0) Window.SetBackgroundTopColor(1, 1, 1); }
		Plymouth.SetRefreshFunction(redraw);
	END
	# Its module is left out of the root.
	ln -s /dev/null "$SYSTEM/etc/systemd/system/systemd-binfmt.service"
	# Not a first boot, which would take longer.
	echo pi >"$SYSTEM/etc/hostname"
	tr -d - </proc/sys/kernel/random/uuid >"$SYSTEM/etc/machine-id"
	touch "$SYSTEM"/{etc,var}/.updated
}
