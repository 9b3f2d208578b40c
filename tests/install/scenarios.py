# SPDX-License-Identifier: GPL-2.0
"""Take copies of a clean root through the two ways of installing.

The root is amd64, so that apt and DKMS run at full speed. Such a machine has no device
tree, but panels.asl gives it the same nodes, with the same module aliases, through ACPI.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from harness.host import BUILD, TOP, need_packages, provide, run
from harness.qemu import record
from harness.results import Result, parse_system
from harness.steps import Tally, shell_function

# Functions of steps.sh; "boot" runs the tests of booted.sh that match its patterns.
SCENARIOS = {
    "package": [
        "package_builds_without_root",
        "package_without_headers_says_what_to_do",
        "headers_make_dkms_build",
        "make_leaves_the_package_alone",
        "boot with-mainline *",
        "second_kernel_makes_dkms_rebuild",
        "boot alone panel_*",
        "purge_leaves_nothing",
    ],
    "make": [
        "make_install_without_headers_says_what_to_do",
        "make_install",
        "boot with-mainline *",
        "package_leaves_make_install_alone",
        "make_install_upgrades",
        "make_uninstall_leaves_nothing",
    ],
}
MAINLINE = ("charlcd.c", "charlcd.h", "hd44780.c", "hd44780_common.c", "hd44780_common.h")


def prepare_files(folder: Path) -> None:
    """A repository of the working tree as it stands, and the source of mainline's driver."""
    need_packages("git")
    repository = folder / "repository"
    repository.mkdir(parents=True)
    git = ["git", f"--git-dir={repository}/.git", "-c", "user.name=test", "-c", "user.email=test"]
    run("git", "init", "-q", repository)
    run(*git, f"--work-tree={TOP}", "add", "--all")
    run(*git, f"--work-tree={TOP}", "commit", "-qm", "The working tree")
    run("git", "reset", "-q", "--hard", cwd=repository)

    (folder / "mainline").mkdir()
    for name in MAINLINE:
        shutil.copy(provide("kernel-source") / "drivers/auxdisplay" / name, folder / "mainline")


def call(root: Path, *step: str) -> str:
    return shell_function("in_root", root, "bash", "-c",
                          '. /repository/tests/install/steps.sh; "$@"', "bash", *step)


def boot(root: Path, pattern: str, log: Path) -> list[Result]:
    """Boot the root's newest kernel and its own systemd, on a copy that is thrown away."""
    need_packages("acpica-tools", "cpp", "e2fsprogs", "qemu-system-x86")
    release, disk = call(root, "newest_kernel").strip(), root.with_name("disk")
    run("cpp", "-P", "-undef", "-x", "c", TOP / "tests/install/panels.asl", "panels.asl",
        cwd=root.parent)
    run("iasl", "-we", "panels.asl", cwd=root.parent)
    disk.write_bytes(b"")
    shell_function("as_root", "mke2fs", "-qF", "-t", "ext4", "-O", "^has_journal", "-d", root, disk,
                   "4G")
    append = ("root=/dev/vda rw console=ttyS0 panic=-1 mitigations=off systemd.show_status=error "
              "systemd.log_level=notice "
              "systemd.run_success_action=poweroff-immediate "
              "systemd.run_failure_action=poweroff-immediate "
              f'systemd.run="/repository/tests/install/start {pattern}"')
    command: list[str | Path] = [
        "qemu-system-x86_64", "-M", "q35", "-m", "1024", "-nodefaults", "-display", "none",
        "-no-reboot", "-serial", "stdio", "-acpitable", f"file={root.with_name('panels.aml')}",
        "-kernel", root / f"boot/vmlinuz-{release}", "-initrd", root / f"boot/initrd.img-{release}",
        "-drive", f"file={disk},format=raw,if=virtio,cache=unsafe", "-append", append]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT) as process:
        try:
            return parse_system(record(process, log, patience=600))
        finally:
            process.kill()


def play(name: str, folder: Path, tally: Tally) -> None:
    root = folder / "root"
    try:
        shell_function("as_root", "cp", "-a", provide("install-root"), root)
        shell_function("as_root", "cp", "-r", *folder.glob("files/*"), root)
        call(root, "prepare")
        failed = tally.failed
        for number, step in enumerate(SCENARIOS[name]):
            if step.startswith("boot "):
                _, company, pattern = step.split()
                log = BUILD / f"logs/install-{name}-{number}.log"
                with tally.step(name, "boot"):
                    call(root, "add_test_modules", company)
                    tally.add(name, boot(root, pattern, log))
                failed = tally.failed
                continue
            with tally.step(name, step.replace("_", " ")):
                call(root, step)
            # Each step builds on the one before.
            if tally.failed > failed:
                return
    finally:
        shell_function("remove_root", root)


def main() -> int:
    tally = Tally()
    # Not in /tmp, which may be small, or mounted without devices.
    with tempfile.TemporaryDirectory(dir=provide("install-root").parent) as folder:
        prepare_files(Path(folder, "files"))
        for name in sys.argv[1:] or SCENARIOS:
            play(name, Path(folder), tally)
    return tally.finish()


if __name__ == "__main__":
    sys.exit(main())
