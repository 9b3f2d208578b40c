# SPDX-License-Identifier: GPL-2.0
"""The guest's initramfs: a list of cpio archives, which the kernel unpacks in turn."""

import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from .host import BUILD, CROSS_COMPILE, TOP, locked, need_packages, provide, run

# Where the guest has these parts of the repository.
GUEST_TOP = Path("/auxlcd")
MIRRORED = ("Documentation", "dts", "packaging", "tests/bench", "tests/boards", "tests/demo",
            "tests/guest", "tests/matrix", "tests/selftest", "tests/system")
PROGRAM_FOLDERS = ("tests/guest", "Documentation/examples")


def package_layer(name: str) -> Path:
    """The Debian programs of tests/env/guest-NAME.list, or what tests/env/NAME-layer makes."""
    if (TOP / f"tests/env/{name}-layer").exists():
        return provide(f"{name}-layer")
    return provide("guest-layer", name)


def _build_programs() -> list[Path]:
    need_packages("gcc-aarch64-linux-gnu", "libc6-dev-arm64-cross")
    sources = [source for folder in PROGRAM_FOLDERS for source in (TOP / folder).glob("*.c")]
    with locked(BUILD / "programs") as folder:
        for source in sources:
            program = folder / source.stem
            newest = max(path.stat().st_mtime for path in [source, *source.parent.glob("*.h")])
            if not program.exists() or program.stat().st_mtime < newest:
                run(f"{CROSS_COMPILE}gcc", "-O2", "-Wall", "-Wextra", "-Werror", "-s", "-pthread",
                    "-o", program, source)
    return [folder / source.stem for source in sources]


def project_layer(archive: Path, modules: Iterable[Path]) -> Path:
    """Pack init, the mirror of the repository, our programs and these modules."""
    need_packages("cpio", "kmod")
    with tempfile.TemporaryDirectory() as temporary:
        root = Path(temporary)
        shutil.copy(TOP / "tests/guest/init", root)
        for name in MIRRORED:
            if (TOP / name).exists():
                shutil.copytree(TOP / name, root / GUEST_TOP.name / name)

        # init links the running kernel's release to this made-up one.
        for folder, files in (("usr/bin", _build_programs()), ("usr/lib/modules/0.0", modules)):
            (root / folder).mkdir(parents=True)
            for file in files:
                shutil.copy(file, root / folder)
        run("depmod", "--basedir", root / "usr", "0.0")

        run("sh", "-c", 'find . -mindepth 1 | cpio --quiet -o -H newc -R 0:0 >"$0"', archive,
            cwd=root)
    return archive
