# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian 13 roots, for what Debian 12 cannot do: build for the newest kernel, and
# stand in for Raspberry Pi OS. Source lib.sh first. All of this runs as root.

# in_root ROOT COMMAND...: run a command there. $ROOT_SHARES names folders of the
# host to show at the same path. Mounts and processes end with the command.
in_root() {
	# shellcheck disable=SC2016
	as_root unshare --mount --pid --fork --kill-child sh -ec '
		root=$2
		mount -t proc proc "$root/proc"
		for share in $1; do
			mkdir -p "$root$share"
			mount --bind "$share" "$root$share"
		done
		shift 2
		exec chroot "$root" env -i PATH=/usr/sbin:/usr/bin HOME=/root \
			DEBIAN_FRONTEND=noninteractive "$@"' sh "${ROOT_SHARES:-}" "$@"
}

remove_root() {
	as_root rm -rf --one-file-system "$1"
}

# The archive that this machine's own Debian packages come from.
debian_mirror() {
	# shellcheck disable=SC2016
	private_apt amd64 apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' |
		awk 'NR == 1' | grep . || die "apt's configuration names no Debian archive"
}

# make_root ROOT PACKAGE...: a minimal root that also knows trixie-backports. It is for
# amd64, or for $ROOT_ARCH if this machine is set up to emulate that.
make_root() {
	local root=$1 mirror

	shift
	need_packages mmdebstrap debian-archive-keyring
	mirror=$(debian_mirror)
	remove_root "$root"
	quietly as_root mmdebstrap --mode=root --variant=apt --include="$*" \
		--architectures="${ROOT_ARCH:-amd64}" --skip=check/qemu \
		--aptopt='Acquire::Languages "none"' --aptopt='APT::Install-Recommends "false"' \
		--dpkgopt=force-unsafe-io --skip=cleanup/apt/lists \
		trixie "$root" "deb $mirror trixie main" "deb $mirror trixie-backports main"
}
