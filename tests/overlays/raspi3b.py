# SPDX-License-Identifier: GPL-2.0
"""Boot QEMU's Raspberry Pi 3 with the parallel overlays, and print TAP.

The kernel drives the real pin controller's registers. The panels here listen to QEMU's
trace of those writes, which carries no time: they judge the wiring and the protocol only.
"""

import re
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

from harness.guest import package_layer, project_layer
from harness.host import need_packages
from harness.kernel import Kernel, build_modules

from .firmware import Node, apply

WORK = Path(sys.argv[1])
GPIO_WRITE = re.compile(r"addr 0x3f2000(..) value (0x\w+) size 4")
SET, CLEAR = 0x1c, 0x28
FINISHED = b"panels written"


@dataclass
class Panel:
    """The text RAM of an HD44780 or an ST7920, and the pins that it is wired to."""

    overlay: str
    parameters: str
    data: list[int]
    enable: int
    rs: int
    ram: bytearray = field(default_factory=lambda: bytearray(b"?" * 256))
    address: int | None = None  # in the text RAM
    high_nibble: int | None = None
    eight_bit: bool = True
    extended: bool = False
    on: bool = False

    def strobe(self, levels):
        lines = enumerate(self.data, 8 - len(self.data))
        byte = sum((levels >> pin & 1) << bit for bit, pin in lines)
        if not self.eight_bit:
            if self.high_nibble is None:
                self.high_nibble = byte & 0xf0
                return
            byte, self.high_nibble = self.high_nibble | byte >> 4, None
        if not levels >> self.rs & 1:
            self.execute(byte)
        elif self.address is not None:
            self.ram[self.address] = byte
            self.address += 1

    def execute(self, instruction):
        st7920 = self.overlay == "st7920"
        if instruction >> 5 == 1:
            self.eight_bit = bool(instruction & 0x10)
            self.extended = st7920 and bool(instruction & 0x04)
        elif self.extended or instruction >> 6 == 1:
            self.address = None
        elif instruction >> 7:
            self.address = (instruction & 0x7f) * (2 if st7920 else 1)
        elif instruction >> 3 == 1:
            self.on = bool(instruction & 0x04)
        elif instruction == 1:
            self.ram[:], self.address = b" " * 256, 0
        elif instruction >> 1 == 1:
            self.address = 0

    def glass(self):
        second, width = (32, 18) if self.overlay == "st7920" else (64, 16)
        return [self.ram[start:start + width].decode("latin-1").rstrip()
                for start in (0, second) if self.on]


PANELS = [
    Panel("hd44780", "", data=[6, 13, 19, 26], enable=21, rs=20),
    Panel("st7920", "", data=[22, 23, 24, 25], enable=27, rs=17),
    Panel("hd44780", "lcd2 pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10 pin_en=11 pin_rs=4 8bit",
          data=[5, 12, 16, 18, 7, 8, 9, 10], enable=11, rs=4),
]

# Each panel is told its own node, so that text on the wrong glass shows.
SCRIPT = f"""modprobe auxlcd-parallel
for lcd in /sys/class/auxlcd/*; do
    node=$(realpath $lcd/device/of_node)
    printf 'Hello from\\n%s\\n' ${{node##*/}} >/dev/${{lcd##*/}}
done
echo {FINISHED.decode()} >/dev/kmsg
"""
WANTED = ["lcd@15", "lcd@1b", "lcd-2"]


def boot():
    """Return the console's output. The guest cannot end this QEMU."""
    need_packages("qemu-system-arm", "cpio")
    kernel = Kernel.stock()
    tree = Node.load(next(kernel.folder.glob("root/usr/lib/*/broadcom/bcm2837-rpi-3-b.dtb")))
    for panel in PANELS:
        apply(tree, WORK / f"auxlcd-{panel.overlay}.dtbo", *panel.parameters.split())
    tree.save(WORK / "pi.dtb")

    (WORK / "script").write_text(SCRIPT)
    layers = [package_layer("base"),
              project_layer(WORK / "layer", kernel.modules + build_modules(kernel))]
    script = subprocess.check_output(["cpio", "--quiet", "-oH", "newc"], input=b"script", cwd=WORK)
    (WORK / "initrd").write_bytes(b"".join(layer.read_bytes() for layer in layers) + script)

    command = ["timeout", "300", "qemu-system-aarch64", "-M", "raspi3b", "-display", "none",
               "-serial", "stdio", "-monitor", "none", "-kernel", kernel.folder / "Image",
               "-dtb", WORK / "pi.dtb", "-initrd", WORK / "initrd",
               "-trace", "memory_region_ops_write", "-D", WORK / "trace", "-append",
               "earlycon=pl011,0x3f201000 keep_bootcon maxcpus=1 cryptomgr.notests "
               "-- run bash /script"]
    console = b""
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT) as qemu:
        for line in qemu.stdout:
            console += line
            if FINISHED in line or b"Kernel panic" in line:
                break
        qemu.terminate()
    return console.decode(errors="replace")


def replay(trace):
    """A pin carries its output latch only while its function is "output"."""
    latches = outputs = levels = 0
    for offset, value in GPIO_WRITE.findall(trace):
        offset, value = int(offset, 16), int(value, 16)
        if offset == SET:
            latches |= value
        elif offset == CLEAR:
            latches &= ~value
        elif offset < 12:
            for index in range(10):
                bit = 1 << (offset // 4 * 10 + index)
                outputs = outputs | bit if value >> 3 * index & 7 == 1 else outputs & ~bit
        before, levels = levels, latches & outputs
        for panel in PANELS:
            if (before & ~levels) >> panel.enable & 1:
                panel.strobe(before)


def main():
    console = boot()
    replay((WORK / "trace").read_text())
    print(f"1..{len(PANELS)}")
    failed = False
    for number, (panel, node) in enumerate(zip(PANELS, WANTED), 1):
        passed = panel.glass() == ["Hello from", node]
        failed |= not passed
        print(f"# {panel.glass()}\n{'ok' if passed else 'not ok'} {number} - "
              f"auxlcd-{panel.overlay} on {len(panel.data)} lines")
    if failed:
        print(re.sub("(?m)^", "# ", console[-4000:]))
    return failed


if __name__ == "__main__":
    sys.exit(main())
