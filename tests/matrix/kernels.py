# SPDX-License-Identifier: GPL-2.0
"""Build against Debian's kernels without a warning, and boot some of them."""

import os
import sys
import tempfile
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

from harness.guest import GUEST_TOP, package_layer, project_layer
from harness.host import BUILD, CORES, need_packages, provide, run
from harness.kernel import Kernel, build_modules
from harness.qemu import Machine
from harness.results import parse_system
from harness.steps import Tally, shell_function

from . import in_tree

# Debian's architecture, the kernel's, and the compiler's prefix.
FLAVOURS = {
    "arm64": ("arm64", "arm64", "aarch64-linux-gnu-"),
    "arm64-16k": ("arm64", "arm64", "aarch64-linux-gnu-"),
    "armmp": ("armhf", "arm", "arm-linux-gnueabihf-"),
    "amd64": ("amd64", "x86", "x86_64-linux-gnu-"),
}
TARGETS = [(version, flavour) for version in ("6.1", "6.12", "newest") for flavour in FLAVOURS
           if flavour != "arm64-16k" or version == "newest"]
# The Raspberry Pi 5's core has the 16 KiB pages that the Pi 3's lacks.
BOOTED = {"6.1-arm64": "cortex-a53", "newest-arm64": "cortex-a53", "newest-arm64-16k": "cortex-a76"}


@dataclass(frozen=True)
class DebianKernel(Kernel):
    """One of any architecture. The newest is built for inside its own root."""

    version: str
    flavour: str

    @classmethod
    def get(cls, version: str, flavour: str) -> "DebianKernel":
        if version == "newest":
            return cls(provide("newest-kernel", flavour), version, flavour)
        return cls(provide("stock-kernel", version, FLAVOURS[flavour][0]), version, flavour)

    @property
    def release(self) -> str:
        return (self.folder / "build").resolve().name.removeprefix("linux-headers-")

    def make(self, tree: Path, *arguments: str) -> str:
        _, arch, prefix = FLAVOURS[self.flavour]
        make = ["make", "-s", f"-j{CORES}", f"M={tree}", f"ARCH={arch}", f"CROSS_COMPILE={prefix}",
                *arguments]
        shares = [tree]
        if arch == "arm":
            modpost = provide("armhf-modpost", self.version)
            make.append(f"MODPOST={modpost}")
            shares.append(modpost.parent)
        if self.version != "newest":
            need_packages("make", "gcc" if arch == "x86" else f"gcc-{prefix[:-1]}")
            return run(*make, "-C", self.folder / "build")
        # As the user, who must be able to remove what is built.
        return shell_function("in_root", (self.folder / "root").resolve(), "setpriv",
                              f"--reuid={os.getuid()}", f"--regid={os.getgid()}", "--clear-groups",
                              *make, "-C", f"/build-{self.flavour}", shares=shares)


def boot(kernel: DebianKernel, modules: list[Path], cpu: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        layers = [package_layer("base"), package_layer("clients"),
                  project_layer(Path(folder, "layer"), kernel.modules + modules)]
        suite = [f"{GUEST_TOP}/tests/guest/run-suite", f"{GUEST_TOP}/tests/matrix/smoke.sh",
                 "120"]
        machine = Machine(kernel, layers, suite, board="all", options=["-cpu", cpu])
        return machine.run(BUILD / f"logs/matrix-{kernel.release}.log")


def is_chosen(name: str) -> bool:
    return any(fnmatch(name, pattern) for pattern in sys.argv[1:] or ["*"])


def main() -> int:
    tally = Tally()
    for version, flavour in TARGETS:
        name = f"{version}-{flavour}"
        if not is_chosen(name):
            continue
        kernel, modules = DebianKernel.get(version, flavour), []
        with tally.step(kernel.release, "builds without a warning"):
            modules = build_modules(kernel, simulator=name in BOOTED)
        if modules and name in BOOTED:
            tally.add(kernel.release, parse_system(boot(kernel, modules, BOOTED[name])))
    if is_chosen("in-tree"):
        in_tree.check(tally)
    return tally.finish()


if __name__ == "__main__":
    sys.exit(main())
