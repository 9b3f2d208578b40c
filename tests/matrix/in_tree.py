# SPDX-License-Identifier: GPL-2.0
"""Build the drivers inside a kernel tree, the way that Documentation/install.rst describes.

The configuration is the smallest there is, plus what our Kconfig names. So a dependency that
the Kconfig leaves out is an undefined symbol here.
"""

import re
from collections.abc import Iterable
from pathlib import Path

from harness.host import (BUILD, CORES, CROSS_COMPILE, TOP, Failure, locked, need_packages,
                          provide, run)
from harness.steps import Tally

FOLDER = BUILD / "in-tree"
DRIVERS = TOP / "drivers/auxdisplay"
PLACE = "drivers/auxdisplay/auxlcd"
ADDED_LINES = {
    "drivers/auxdisplay/Kconfig": f'source "{PLACE}/Kconfig"\n',
    "drivers/auxdisplay/Makefile": "obj-y += auxlcd/\n",
}

# The kernel's options that stay off until the menu around them is switched on
MENUS = {"SPI_MASTER": "SPI", "LEDS_CLASS": "NEW_LEDS"}


def dependencies() -> dict[str, set[str]]:
    """Each symbol of our Kconfig, with those that its "depends on" lines name."""
    _, *parts = re.split(r"^(?:menu)?config (\w+)$", (DRIVERS / "Kconfig").read_text(), flags=re.M)
    return {symbol: {name for line in re.findall(r"^\tdepends on (.*)", entry, re.M)
                     for name in re.findall(r"\b[A-Z]\w*", line)}
            for symbol, entry in zip(parts[::2], parts[1::2])}


def make_tree(source: Path, tree: Path) -> None:
    """Make a tree of links into the cache's source, which stays as it is, and add the drivers."""
    for folder in reversed(Path(PLACE).parents):
        (tree / folder).mkdir(exist_ok=True)
        for original in (source / folder).iterdir():
            name = folder / original.name
            if str(name) in ADDED_LINES:
                (tree / name).write_text(original.read_text() + ADDED_LINES[str(name)])
            elif name not in Path(PLACE).parents and not (tree / name).is_symlink():
                (tree / name).symlink_to(original)
    run("rsync", "--recursive", "--checksum", "--delete", "--exclude-from=.gitignore",
        f"{DRIVERS}/", tree / PLACE)


def make(*arguments: str) -> None:
    output = run("make", "-s", f"-j{CORES}", "-C", FOLDER / "source", f"O={FOLDER}/objects",
                 "ARCH=arm64", f"CROSS_COMPILE={CROSS_COMPILE}", *arguments)
    if "warning:" in output.lower():
        raise Failure(f"{output}error: the build gave a warning")


def configure(symbols: Iterable[str], value: str) -> None:
    """Give these symbols of ours that value, and switch on only what they depend on."""
    ours = dict.fromkeys(symbols, value)
    needed = {name for symbol in ours for name in dependencies()[symbol]}
    needed |= {MENUS[name] for name in needed & MENUS.keys()} | {"MODULES"}
    wanted = (dict.fromkeys(sorted(needed), "y") | ours).items()

    # EXPERT lets allnoconfig switch off TTY and the like. The other line builds faster.
    (FOLDER / "wanted.config").write_text(
        "CONFIG_EXPERT=y\nCONFIG_CC_OPTIMIZE_FOR_SIZE=y\n"
        + "".join(f"CONFIG_{symbol}={setting}\n" for symbol, setting in wanted))
    make(f"KCONFIG_ALLCONFIG={FOLDER}/wanted.config", "allnoconfig")

    got = (FOLDER / "objects/.config").read_text().splitlines()
    if lost := [symbol for symbol in ours if f"CONFIG_{symbol}={value}" not in got]:
        raise Failure(f"error: the configuration dropped {' '.join(lost)}; see MENUS in {__file__}")


def build(symbols: list[str], value: str) -> None:
    """Build the kernel, and check that it has one of our modules for each symbol."""
    configure(symbols, value)
    make("vmlinux", "modules")

    listing = FOLDER / "objects" / ("modules.builtin" if value == "y" else "modules.order")
    built = [line for line in listing.read_text().split() if f"{PLACE}/" in line]
    if len(built) != len(symbols):
        raise Failure(f"error: {' '.join(symbols)} built: {' '.join(built) or 'nothing'}")


def check(tally: Tally) -> None:
    need_packages("make", "gcc", "libc6-dev", "gcc-aarch64-linux-gnu", "flex", "bison", "bc",
                  "rsync")
    with locked(FOLDER):
        make_tree(provide("kernel-source"), FOLDER / "source")
        # Alone, the core cannot lean on what a bus brings in.
        with tally.step("in-tree", "the core links without a bus"):
            build(["AUXLCD"], "y")
        with tally.step("in-tree", "every driver links into vmlinux"):
            build(list(dependencies()), "y")
        with tally.step("in-tree", "every driver builds as a module"):
            build(list(dependencies()), "m")
