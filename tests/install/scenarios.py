# SPDX-License-Identifier: GPL-2.0
"""Take copies of a clean root through the ways of installing, and boot what they leave.

Installing happens in a root whose programs are amd64's and whose kernels are arm64's, so that
apt and DKMS run at full speed. To boot, all that was installed is carried into an arm64 root.
"""

import argparse
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness.host import CORES, TOP, Failure, need_packages, provide, run
from harness.steps import Tally, shell_function

from .system import CONFIG, SUITES, Suite, boot

# The commit of the last release.
RELEASED = "79c88df"

# Functions of steps.sh, and "boot" with a suite of booted/.
SCENARIOS = {
    "package": [
        "package_builds_without_root",
        "unifont_installs",
        "package_without_headers_says_what_to_do",
        "converted_unifont_follows_its_package",
        "headers_make_dkms_build",
        "make_leaves_the_package_alone",
        "boot desktop",
        "second_kernel_makes_dkms_rebuild",
        "boot newest",
        "purge_leaves_nothing",
    ],
    "make": [
        "make_install_without_headers_says_what_to_do",
        "unifont_installs",
        "make_install",
        "converted_unifont_follows_its_package",
        "boot headless",
        "package_leaves_make_install_alone",
        "make_install_upgrades",
        "make_uninstall_leaves_nothing",
    ],
    "upgrade": [
        "released_package_installs",
        "package_upgrades_the_released_one",
        "boot upgraded",
    ],
}
# The least that a suite needs, where that is more than the package.
SHORTEST_WAYS = {
    "newest": ["newest_kernel_installs", "package_installs"],
    "upgraded": SCENARIOS["upgrade"][:-1],
}
MAINLINE = ("charlcd.c", "charlcd.h", "hd44780.c", "hd44780_common.c", "hd44780_common.h")


def prepare_files(folder: Path) -> None:
    """A repository of the working tree as it stands, the last release, and mainline's driver."""
    need_packages("git")
    repository = folder / "repository"
    repository.mkdir(parents=True)
    git = ["git", f"--git-dir={repository}/.git", "-c", "user.name=test", "-c", "user.email=test"]
    run("git", "init", "-q", repository)
    run(*git, f"--work-tree={TOP}", "add", "--all")
    run(*git, f"--work-tree={TOP}", "commit", "-qm", "The working tree")
    run("git", "reset", "-q", "--hard", cwd=repository)

    run("git", "archive", f"--output={folder}/released.tar", RELEASED)

    (folder / "mainline").mkdir()
    for name in MAINLINE:
        shutil.copy(provide("kernel-source") / "drivers/auxdisplay" / name, folder / "mainline")


def call(root: Path, *step: str | Path) -> str:
    """Run a function of steps.sh. What it keeps in /cache lasts from run to run."""
    cache = provide("install-root").with_name("install-cache")
    cache.mkdir(exist_ok=True)
    return shell_function("in_root", root, "bash", "-c",
                          'ln -sfn "$0" /cache; . /repository/tests/install/steps.sh; "$@"',
                          cache, *step, shares=[cache])


def boot_suite(root: Path, name: str, pattern: str, tally: Tally) -> None:
    suite, system = Suite(name), root.with_name("system")
    try:
        shell_function("as_root", "cp", "-a", provide("boot-root"), root / "system")
        call(root, "fit_out_system", suite.option("dtoverlay", CONFIG), suite.option("initramfs"))
        shell_function("as_root", "mv", root / "system", system)
        tally.add(name, boot(system, suite, pattern))
    finally:
        shell_function("remove_root", root / "system")
        shell_function("remove_root", system)


def play(name: str, steps: list[str], folder: Path) -> Tally:
    tally, root = Tally(), Path(tempfile.mkdtemp(dir=folder), "root")
    try:
        shell_function("as_root", "cp", "-a", provide("install-root"), root)
        shell_function("as_root", "cp", "-r", *folder.glob("files/*"), root)
        call(root, "prepare")
        for step in steps:
            if step.startswith("boot "):
                suite, _, pattern = step.removeprefix("boot ").partition(":")
                with tally.step(name, step):
                    boot_suite(root, suite, pattern or "*", tally)
                continue
            failed = tally.failed
            with tally.step(name, step.replace("_", " ")):
                call(root, step)
            # Each step builds on the one before.
            if tally.failed > failed:
                break
    finally:
        shell_function("remove_root", root)
    return tally


def steps_of(name: str) -> list[str]:
    suite = name.partition(":")[0]
    boots = [f"boot {path.stem}" for path in sorted(SUITES.glob("*.sh"))]
    if f"boot {suite}" in boots:
        return [*SHORTEST_WAYS.get(suite, ["package_installs"]), f"boot {name}"]
    if name not in SCENARIOS:
        raise Failure(f"error: {name} is neither a suite in {SUITES} nor one of "
                      f"{', '.join(SCENARIOS)}")
    if name != "upgrade":
        return SCENARIOS[name]
    # A new suite needs no entry above: it boots at the end of this scenario.
    listed = {step for steps in SCENARIOS.values() for step in steps}
    return SCENARIOS[name] + [step for step in boots if step not in listed]


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/install/run")
    parser.add_argument("-j", type=int, default=min(CORES, 2), help="how many to run side by side")
    parser.add_argument("names", nargs="*", default=SCENARIOS, metavar="SCENARIO|SUITE[:TEST]")
    options, total = parser.parse_args(), Tally()
    plays = {name: steps_of(name) for name in options.names}
    # Not in /tmp, which may be small, or mounted without devices.
    with tempfile.TemporaryDirectory(dir=provide("install-root").parent) as folder:
        prepare_files(Path(folder, "files"))
        with ThreadPoolExecutor(options.j) as pool:
            for tally in pool.map(lambda name: play(name, plays[name], Path(folder)), plays):
                total.passed += tally.passed
                total.failed += tally.failed
    return total.finish()


if __name__ == "__main__":
    sys.exit(main())
