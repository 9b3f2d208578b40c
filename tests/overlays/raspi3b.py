# SPDX-License-Identifier: GPL-2.0
"""Boot QEMU's Raspberry Pi 3 with the parallel overlays, and print TAP.

The kernel drives the real pin controller's registers. The panels here listen to QEMU's
trace of those writes, which carries no time: they judge the wiring and the protocol only.
"""

import lzma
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
# QEMU has no PWM controller, so that one's registers move to the idle SMI block.
PWM_ADDRESS = 0x7e600000
PWM_WRITE = re.compile(r"addr 0x3f6000(..) value (0x\w+) size 4")
PWM_CONTROL, PWM_PERIOD, PWM_DUTY = 0x00, 0x10, 0x14
PWM_PIN, ALT0 = 12, 4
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
    Panel("hd44780", f"pwm_bl={PWM_PIN} brightness=50", data=[6, 13, 19, 26], enable=21, rs=20),
    Panel("st7920", "", data=[22, 23, 24, 25], enable=27, rs=17),
    Panel("hd44780", "lcd2 pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10 pin_en=11 pin_rs=4 pin_d1=2",
          data=[5, 2, 16, 18, 7, 8, 9, 10], enable=11, rs=4),
]

# Each panel is told its own node, so that text on the wrong glass shows.
SCRIPT = f"""modprobe pwm-bcm2835
modprobe pwm_bl
modprobe auxlcd-parallel
for lcd in /sys/class/auxlcd/*; do
    node=$(realpath $lcd/device/of_node)
    printf 'Hello from\\n%s\\n' ${{node##*/}} >/dev/${{lcd##*/}}
done
echo {FINISHED.decode()} >/dev/kmsg
"""
WANTED = ["lcd@15", "lcd@1b", "lcd@b"]


def boot():
    """Return the console's output. The guest cannot end this QEMU."""
    need_packages("qemu-system-arm", "cpio")
    kernel = Kernel.stock()
    tree = Node.load(next(kernel.folder.glob("root/usr/lib/*/broadcom/bcm2837-rpi-3-b.dtb")))
    for panel in PANELS:
        apply(tree, WORK / f"auxlcd-{panel.overlay}.dtbo", *panel.parameters.split())
    tree.labelled("pwm").patch("reg", 0, PWM_ADDRESS)
    tree.save(WORK / "pi.dtb")

    modules = kernel.modules + build_modules(kernel)
    for name in ("pwm-bcm2835", "pwm_bl"):
        packed = next(kernel.folder.glob(f"root/**/{name}.ko.xz"))
        modules.append(WORK / f"{name}.ko")
        modules[-1].write_bytes(lzma.decompress(packed.read_bytes()))

    (WORK / "script").write_text(SCRIPT)
    layers = [package_layer("base"), project_layer(WORK / "layer", modules)]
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


def light(trace):
    """The share of the time, in percent, for which the PWM controller drives its pin high."""
    pwm = {int(offset, 16): int(value, 16) for offset, value in PWM_WRITE.findall(trace)}
    gpio = {int(offset, 16): int(value, 16) for offset, value in GPIO_WRITE.findall(trace)}
    function = gpio.get(PWM_PIN // 10 * 4, 0) >> 3 * (PWM_PIN % 10) & 7
    if function != ALT0 or not pwm.get(PWM_CONTROL, 0) & 1:
        return 0
    return round(100 * pwm[PWM_DUTY] / pwm[PWM_PERIOD])


def main():
    console = boot()
    trace = (WORK / "trace").read_text()
    replay(trace)
    print(f"1..{len(PANELS) + 1}")
    failed = False
    for number, (panel, node) in enumerate(zip(PANELS, WANTED), 1):
        passed = panel.glass() == ["Hello from", node]
        failed |= not passed
        print(f"# {panel.glass()}\n{'ok' if passed else 'not ok'} {number} - "
              f"auxlcd-{panel.overlay} on {len(panel.data)} lines")
    passed = light(trace) == 25
    failed |= not passed
    print(f"# {light(trace)}%\n{'ok' if passed else 'not ok'} {len(PANELS) + 1} - "
          "brightness=50 lights the panel a quarter of the time")
    if failed:
        print(re.sub("(?m)^", "# ", console[-4000:]))
    return failed


if __name__ == "__main__":
    sys.exit(main())
