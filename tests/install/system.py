# SPDX-License-Identifier: GPL-2.0
"""Boot a whole arm64 system, as a Raspberry Pi's firmware would, and run one suite in it."""

import re
import subprocess
from pathlib import Path

from harness.host import BUILD, CROSS_COMPILE, TOP, need_packages, run
from harness.qemu import EXACT_TIME, record
from harness.results import Result, parse_system
from harness.steps import shell_function
from overlays.firmware import Node, apply

SUITES = TOP / "tests/install/booted"

# The disk is the second gigabyte of memory. While the guest waited for any other kind,
# QEMU would skip the idle time, and so run into every timeout.
MACHINE = ["qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53", "-m", "2048", "-nodefaults",
           "-display", "none", "-no-reboot", "-global", "virtio-mmio.force-legacy=false"]
DISK_ADDRESS, DISK_SIZE = 0x80000000, "900M"

# The first line is Raspberry Pi OS Desktop's. Our own output needs the serial port.
KERNEL_ARGUMENTS = (
    "console=ttyAMA0 console=tty1 rootfstype=ext4 quiet splash plymouth.ignore-serial-consoles "
    "root=/dev/pmem0 rw fsck.mode=skip mem=1G systemd.mask=serial-getty@ttyAMA0.service "
    "panic=-1 mitigations=off cryptomgr.notests norandmaps"
)
CONFIG = ("auxlcd-st7032,i2c3,lcd0,on_shutdown=message auxlcd-backpack,lcd1,on_shutdown=off "
          "auxlcd-st7920-spi,spi1-0,lcd2 "
          "auxlcd-hd44780,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10,lcd3")
LAST_WORDS = {"poweroff": "reboot: Power down", "reboot": "reboot: Restarting system"}


class Suite:
    """A file of booted/. Comments such as "# monitor: yes" choose its machine."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._options = re.findall(r"(?m)^# ([a-z]+): (.*)", (SUITES / f"{name}.sh").read_text())

    def option(self, key: str, default: str = "") -> str:
        return " ".join(value for name, value in self._options if name == key) or default


def _device_tree(system: Path, folder: Path) -> Path:
    """The board, with the installed overlays that config.txt names."""
    run(*MACHINE, "-M", f"dumpdtb={folder}/virt.dtb")
    run(f"{CROSS_COMPILE}cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
        f"-I{TOP}/tests/boards", TOP / "tests/install/board.dtso", folder / "board.dts")
    run("dtc", "-@", "-o", "board.dtbo", "board.dts", cwd=folder)
    run("fdtoverlay", "-i", "virt.dtb", "-o", "board.dtb", "board.dtbo", cwd=folder)

    tree, firmware = Node.load(folder / "board.dtb"), system / "boot/firmware"
    for line in re.findall(r"(?m)^dtoverlay=(.*)", (firmware / "config.txt").read_text()):
        name, *parameters = line.split(",")
        apply(tree, firmware / f"overlays/{name}.dtbo", *parameters)
    # The simulated controller has a chip select of its own, and every GPIO is the HD44780's.
    tree.at("spi1").properties.pop("cs-gpios", None)
    tree.save(folder / "board.dtb")
    return folder / "board.dtb"


def _disk(system: Path, folder: Path) -> Path:
    disk = folder / "disk"
    run(f"{CROSS_COMPILE}gcc", "-O2", "-o", folder / "set-in-font",
        TOP / "tests/guest/set-in-font.c")
    shell_function("as_root", "cp", folder / "set-in-font", system / "usr/local/bin")
    disk.write_bytes(b"")
    shell_function("as_root", "mke2fs", "-qF", "-t", "ext4", "-O", "^has_journal", "-d", system,
                   disk, DISK_SIZE)
    return disk


def boot(system: Path, suite: Suite, pattern: str) -> list[Result]:
    """The system is a root that steps.sh has fitted out. It is not changed by booting."""
    need_packages("device-tree-compiler", "e2fsprogs", "gcc-aarch64-linux-gnu",
                  "libc6-dev-arm64-cross", "qemu-system-arm")
    folder, end = system.parent, suite.option("end", "poweroff")
    command: list[str | Path] = [
        "setpriv", "--pdeathsig", "KILL", *MACHINE, "-icount", EXACT_TIME, "-serial", "stdio",
        "-kernel", system / "boot/vmlinuz", "-initrd", system / "boot/initrd.img",
        "-dtb", _device_tree(system, folder),
        "-device", f"loader,file={_disk(system, folder)},addr={DISK_ADDRESS},force-raw=on",
        "-append", f"{KERNEL_ARGUMENTS} {suite.option('append')} "
                   f"test_suite={suite.name} test_pattern={pattern} test_end={end}"]
    if suite.option("monitor") == "yes":
        command += ["-device", "virtio-gpu-device,xres=640,yres=480"]

    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT) as process:
        try:
            log = record(process, BUILD / f"logs/install-{suite.name}.log", patience=900)
        finally:
            process.kill()

    # The simulator judges the glass at the very end, so the system must get that far.
    shutdown = log.partition("@@ finished @@")[2]
    return [*parse_system(log), Result(f"reaches {end}", LAST_WORDS[end] in shutdown, shutdown)]
