# SPDX-License-Identifier: GPL-2.0
"""The kernels that a guest can boot, and our modules built for them."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from .host import BUILD, CORES, CROSS_COMPILE, TOP, Failure, locked, need_packages, provide, run

SOURCES = ("drivers", "tests/sim", "tests/kunit", "tests/selftest")


@dataclass(frozen=True)
class Kernel:
    """An arm64 kernel: a folder with Image, build/ and modules/."""

    folder: Path

    @classmethod
    def debug(cls) -> "Kernel":
        return cls(provide("debug-kernel"))

    @classmethod
    def stock(cls, *version_arch_flavour: str) -> "Kernel":
        return cls(provide("stock-kernel", *version_arch_flavour))

    @property
    def modules(self) -> list[Path]:
        """Those that came with it."""
        return sorted(self.folder.glob("modules/*.ko"))

    def has(self, option: str) -> bool:
        return f"\nCONFIG_{option}=y\n" in (self.folder / "build/.config").read_text()

    def make(self, tree: Path, *arguments: str) -> str:
        """Run kbuild on an external tree, and return what it printed."""
        need_packages("make", "gcc-aarch64-linux-gnu")
        return run("make", "-s", f"-j{CORES}", "-C", self.folder / "build", f"M={tree}",
                   "ARCH=arm64", f"CROSS_COMPILE={CROSS_COMPILE}", *arguments)


def copy_sources(tree: Path, test_modules: list[str]) -> None:
    """Bring a copy of the sources up to date. Objects and unchanged files keep their times."""
    need_packages("rsync")
    run("rsync", "--recursive", "--relative", "--checksum", "--delete", "--delete-missing-args",
        "--exclude-from=.gitignore", *SOURCES, tree)
    lines = [(TOP / "Kbuild").read_text()] if (TOP / "Kbuild").exists() else []
    lines += [f"obj-m += tests/{name}/\n" for name in test_modules
              if (TOP / "tests" / name / "Kbuild").exists()]
    (tree / "Kbuild").write_text("".join(lines))


def build_folder(kernel: Kernel, coverage: bool) -> Path:
    return BUILD / (kernel.folder.name + ("-gcov" if coverage else ""))


def _fingerprint(kernel: Kernel, choices: list[str]) -> str:
    """Of all that a build depends on."""
    symbols = kernel.folder / "build/Module.symvers"
    digest = hashlib.sha256(repr([choices, symbols.resolve(), symbols.stat().st_mtime]).encode())
    for file in [TOP / "Kbuild", *sorted(path for name in SOURCES
                                         for path in (TOP / name).rglob("*") if path.is_file())]:
        digest.update(bytes(file) + hashlib.sha256(file.read_bytes()).digest())
    return digest.hexdigest()


def build_modules(kernel: Kernel, coverage: bool = False, simulator: bool = True) -> list[Path]:
    """Build the drivers and the test modules under build/. A warning is an error."""
    test_modules = ["sim"] * simulator + (["kunit", "selftest"] if kernel.has("KUNIT") else [])
    # Debugging information would only slow the build and the boot.
    arguments = ["KCFLAGS=-Werror -g0"]
    if coverage:
        arguments.append("GCOV_PROFILE=$(if $(filter %/tests/sim,$(obj)),n,y)")

    with locked(build_folder(kernel, coverage)) as tree:
        # Several suites ask, and kbuild takes seconds to find that it has nothing to do.
        stamp, fingerprint = tree / "built-from", _fingerprint(kernel, test_modules + arguments)
        if not stamp.exists() or stamp.read_text() != fingerprint:
            stamp.unlink(missing_ok=True)
            copy_sources(tree, test_modules)
            output = kernel.make(tree, *arguments, "modules")
            if "warning:" in output.lower():
                # So that modpost speaks again next time.
                (tree / "Module.symvers").unlink(missing_ok=True)
                raise Failure(f"{output}error: the build gave a warning")
            stamp.write_text(fingerprint)
        order = (tree / "modules.order").read_text().split()
        return [(tree / name).with_suffix(".ko") for name in order]
