# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the set-up scripts: the cache, host packages and Debian downloads.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}
PYTHON_FOLDERS=$TOP/tests:$TOP/tools:$TOP/drivers/auxdisplay/generator
# Debian keeps depmod and modinfo off an ordinary user's path.
PATH=$PATH:/usr/sbin:/sbin
export TOP CACHE
mkdir -p "$CACHE"

progress() {
	echo "[$(date +%T)] $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

# quietly COMMAND...: show a command's output only if it fails.
quietly() {
	local log status=0

	log=$(mktemp)
	"$@" >"$log" 2>&1 || status=$?
	[ "$status" = 0 ] || tail -n 40 "$log" >&2
	rm -f "$log"
	return "$status"
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# need_packages NAME...: install on the host those that it lacks.
need_packages() {
	local name missing=()

	for name; do
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$name" 2>/dev/null)" = installed ] ||
			missing+=("$name")
	done
	[ "${#missing[@]}" != 0 ] || return 0

	progress "installing ${missing[*]}"
	# Suites run side by side, and "apt-get update" fails rather than wait for its lock.
	(
		flock 9
		quietly as_root apt-get update
		quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y \
			--no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}"
	) 9>"$CACHE/host-packages.lock"
}

# private_apt ARCH TOOL ARGS...: apt-get or apt-cache on a state of our own,
# where nothing is installed. It needs no root and no foreign architecture.
private_apt() {
	local arch=$1 tool=$2 state=$CACHE/apt/$1
	local options=(
		-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State::Lists=$state/lists" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)"
		-o Debug::NoLocking=1 -o APT::Install-Recommends=0
	)

	shift 2
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	touch "$state/status"
	# The archive drops superseded packages, so old lists name files that are gone.
	(
		flock 9
		[ -z "$(find "$state" -maxdepth 1 -name updated -mmin -60)" ] || exit 0
		quietly apt-get "${options[@]}" update || exit
		touch "$state/updated"
	) 9>"$state/lock" || return
	"$tool" "${options[@]}" "$@"
}

# unpack_packages ARCH DIR NAME...: download packages and unpack them into DIR.
unpack_packages() {
	local arch=$1 dir=$2 debs deb status=0

	shift 2
	debs=$(mktemp -d)
	mkdir -p "$dir"
	(cd "$debs" && quietly private_apt "$arch" apt-get download "$@") || status=$?
	for deb in "$debs"/*.deb; do
		[ "$status" = 0 ] || break
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$dir" || status=$?
	done
	rm -rf "$debs"
	return "$status"
}

# cached NAME KEY FUNCTION: have FUNCTION fill $CACHE/NAME, unless it already
# has for this KEY. A run that was cut short leaves no key and is done again.
cached() {
	local dir=$CACHE/$1 key=$2 fill=$3

	(
		flock 9
		[ "$(cat "$dir/.key" 2>/dev/null)" != "$key" ] || exit 0
		rm -rf "$dir"
		mkdir -p "$dir"
		"$fill" "$dir" 9>&-
		echo "$key" >"$dir/.key"
	) 9>"$dir.lock"
}

# run_python MODULE ARGS...: become a Python module that lives under tests/.
run_python() {
	need_packages python3
	export PYTHONPATH=$PYTHON_FOLDERS PYTHONPYCACHEPREFIX=$TOP/build/pycache
	exec /usr/bin/python3 -m "$@"
}
