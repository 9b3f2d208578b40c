# SPDX-License-Identifier: GPL-2.0
"""Check what the installer should have left, and the user's rights."""

import getpass
import os
from collections.abc import Iterator

from .. import group
from ..overlay import config_file, overlay_folder
from ..panels import all_panels
from ..system import INSTALLED, ROOT, attempt, is_root, read
from . import CannotCheck, Fault

RELEASE = os.uname().release
CONFIGURE = "sudo /usr/lib/auxlcd/setup configure"


def headers() -> Iterator[Fault]:
    succeeded, advice = attempt(INSTALLED / "check-headers", ROOT / f"lib/modules/{RELEASE}/build")
    if not succeeded:
        yield Fault(advice.removeprefix("auxlcd: "))


def dkms() -> Iterator[Fault]:
    module = f"auxlcd/{read(INSTALLED / 'version')}"
    succeeded, status = attempt("dkms", "status", module, "-k", RELEASE)
    if not succeeded and status.startswith("cannot run"):
        yield Fault("DKMS is not installed.", f"sudo apt install dkms && {CONFIGURE}")
    elif ": installed" not in status:
        log = ROOT / f"var/lib/dkms/{module}/build/make.log"
        yield Fault(f"The modules are not installed for kernel {RELEASE}."
                    + (f" The last build's messages are in {log}." if log.exists() else ""),
                    CONFIGURE)

    running = read(ROOT / "sys/module/auxlcd/srcversion")
    succeeded, installed = attempt("modinfo", "-F", "srcversion", "auxlcd")
    if running and succeeded and installed != running:
        yield Fault("The driver that is running is not the one that is installed.", "sudo reboot")


def overlays() -> Iterator[Fault]:
    if not config_file():
        raise CannotCheck("there is no Raspberry Pi boot partition")
    folder = overlay_folder()
    wrong = [file.name for file in sorted(INSTALLED.glob("overlays/*.dtbo"))
             if not (folder / file.name).is_file()
             or (folder / file.name).read_bytes() != file.read_bytes()]
    if wrong:
        yield Fault(f"These are missing from {folder}, or out of date: {', '.join(wrong)}",
                    "sudo /usr/lib/auxlcd/setup overlays")


def rights() -> Iterator[Fault]:
    if not group.exists():
        yield Fault(f"There is no group {group.GROUP}.", CONFIGURE)
        return

    user = os.environ.get("SUDO_USER") or getpass.getuser()
    if not group.is_member(user):
        yield Fault(f"{user} is not in the group {group.GROUP}. Join it, and log in again.",
                    f"sudo usermod -aG {group.GROUP} {user}")
    elif not is_root() and not group.is_in_force():
        yield Fault(f"{user} joined the group {group.GROUP} after this login. Log in again.",
                    f"newgrp {group.GROUP}")
    for panel in all_panels():
        if attempt("stat", "-c", "%G", panel.file)[1] != group.GROUP:
            yield Fault(f"/dev/{panel.name} does not belong to the group {group.GROUP}.", CONFIGURE)


def console() -> Iterator[Fault]:
    for line in attempt("auxlcd-console", "show")[1].splitlines():
        if line.startswith("auxlcd-console: "):
            yield Fault(line.removeprefix("auxlcd-console: "), "sudoedit /etc/auxlcd/console")
