# SPDX-License-Identifier: GPL-2.0
"""Run the guest's half of the benchmark, and set the figures beside their limits and targets."""

import re
from collections.abc import Iterator, Sequence

from harness.guest import GUEST_TOP, package_layer, project_layer
from harness.host import BUILD, Failure, progress, provide
from harness.kernel import Kernel, build_modules
from harness.qemu import Machine

FOLDER = BUILD / "bench"
MISSED = "MISSED"

# For each work and panel, what the guest printed
Figures = dict[tuple[str, str], dict[str, int]]
Row = Sequence[str]

# Nanoseconds at the slowest oscillator
HD44780_EXEC, HD44780_DATA, ST7920_EXEC = 55_400, 61_100, 82_700

# Two addresses and 32 cells. On I2C a byte is nine clocks, and each write starts with an address.
REDRAW_LIMITS = {
    "hd44780-4bit": 2 * HD44780_EXEC + 31 * HD44780_DATA,
    "hd44780-8bit": 2 * HD44780_EXEC + 31 * HD44780_DATA,
    "backpack": (1 + 34 * 4 + 4) * 90_000,  # four bytes each, and four changes of RS
    "st7032-100k": 2 * (1 + 3 + 16) * 90_000,  # a write a row, with two control bytes
    "st7032-400k": (1 + 34 * 2) * 22_500,  # a control byte before each
}
REDRAW_GAINS = {"hd44780-4bit": 2.5, "hd44780-8bit": 1.7, "backpack": 3.7}

# A 128x64 frame, computed from each peer's source
PEER_FRAMES = {"drm-pace": 41_600_000, "u8g2-pace": 20_400_000}


def measure(driver: str) -> Figures:
    kernel = Kernel.stock()
    modules = [*kernel.modules, *build_modules(kernel), *provide("mainline-hd44780").glob("*.ko")]
    layers = [package_layer("base"), package_layer("clients"),
              project_layer(FOLDER / "project.cpio", modules)]
    log = FOLDER / f"{driver}.log"

    progress(f"measuring {driver}")
    # No console, until the benchmark asks for one.
    console = Machine(kernel, layers, [f"{GUEST_TOP}/tests/bench/measure", driver],
                      board=str(FOLDER / driver), append="fbcon=map:O").run(log, patience=1200)
    if "@@ finished @@" not in console:
        raise Failure(f"error: a wrong glass, a violation or a crash; see {log}")

    return {(work, panel): {key: int(value) for key, value in re.findall(r"(\w+)=(\d+)", values)}
            for work, panel, values in re.findall(r"@@ (\S+) (\S+) (.*) @@", console)}


def ms(nanoseconds: float) -> str:
    return f"{nanoseconds / 1e6:.2f}"


def sent(figures: dict[str, int]) -> int:
    return figures["instructions"] + figures["data_bytes"]


def goal(got: str, target: str, met: bool) -> str:
    return f"{got} ({target}: {'met' if met else MISSED})"


def at_least(got: float, target: float, what: str) -> str:
    return goal(f"{got:.2f} {what}", f"at least {target:g}", got >= target)


def at_most(got: float, target: float, what: str) -> str:
    return goal(f"{got:.3g} {what}", f"at most {target:g}", got <= target)


def frame_limit(panel: str) -> int:
    """For each of 32 rows, two addresses and the bytes."""
    return 32 * (2 + (18 if "144x32" in panel else 32)) * ST7920_EXEC


def cost(figures: dict[str, int]) -> Row:
    return ms(figures["span_ns"]), ms(figures["cpu_ns"]), str(sent(figures))


def redraws(ours: Figures, mainline: Figures) -> Iterator[Row]:
    yield "Redraw a 16x2", "wire ms", "CPU ms", "bytes", "limit ms", ""
    for panel, limit in REDRAW_LIMITS.items():
        got, peer = ours["redraw", panel], mainline.get(("redraw", panel))
        if not peer:
            yield (panel, *cost(got), ms(limit),
                   at_most(got["span_ns"] / limit, 1.15, "of the limit"))
            continue
        yield (panel, *cost(got), ms(limit),
               at_least(peer["span_ns"] / got["span_ns"], REDRAW_GAINS[panel], "times faster"))
        share = at_most(got["cpu_ns"] / peer["cpu_ns"], 0.2, "of its CPU")
        yield "  mainline", *cost(peer), "", share if panel == "hd44780-4bit" else ""


def digits(ours: Figures, mainline: Figures) -> Iterator[Row]:
    yield "One digit, by printf", "wire ms", "clears", "bytes", ""
    for panel in REDRAW_LIMITS:
        got = ours["digit", panel]
        yield (panel, ms(got["span_ns"]), str(got["clears"]), str(sent(got)),
               at_most(sent(got), 2, "bytes"))
        if peer := mainline.get(("digit", panel)):
            yield "  mainline", ms(peer["span_ns"]), str(peer["clears"]), str(sent(peer)), ""


def frames(ours: Figures) -> Iterator[Row]:
    yield "A full ST7920 frame", "wire ms", "CPU ms", "bytes", "limit ms", ""
    for (work, panel), got in ours.items():
        if work == "frame" and panel in PEER_FRAMES:
            yield (panel, *cost(got), "",
                   at_least(PEER_FRAMES[panel] / got["span_ns"], 1.1,
                            f"times faster than {ms(PEER_FRAMES[panel])} ms"))
        elif work == "frame":
            yield (panel, *cost(got), ms(frame_limit(panel)),
                   at_most(got["span_ns"] / frame_limit(panel), 1.1, "of the limit"))
            if "spi" in panel:
                yield *[""] * 5, at_most(100 * got["cpu_ns"] / got["elapsed_ns"], 2, "% CPU")


def small_changes(ours: Figures) -> Iterator[Row]:
    yield "Part of a frame", "wire ms", "bytes", ""
    for (work, panel), got in ours.items():
        if work == "character":
            target = at_most(got["span_ns"] / 1e6, 4, "ms")
        elif work.startswith("scroll"):
            target = at_most(got["span_ns"] / ours["frame", panel]["span_ns"], 0.3, "of a frame")
        else:
            continue
        yield f"{work}, {panel}", ms(got["span_ns"]), str(sent(got)), target


def resources(ours: Figures) -> Iterator[Row]:
    yield "Resources", ""
    idle = ours["idle", "hd44780-4bit"]
    yield ("idle for ten minutes",
           at_most(idle["wakeups"], 0, "wake-ups") + ", " + at_most(sent(idle), 0, "bytes"))
    for size in 1, 10:
        got = ours[f"flood-{size}", "backpack"]
        yield (f"{size} MB of text",
               f"{ms(got['cpu_ns'] / size)} ms of CPU a MB, {ms(got['elapsed_ns'])} ms in all, "
               f"{got['kept_bytes'] / 1024:.1f} KiB kept")
    for (work, panel), got in ours.items():
        if work == "memory":
            yield f"memory, {panel}", at_most(got["kept_bytes"] / 1024, 64, "KiB")


def print_table(table: Iterator[Row]) -> int:
    """Return how many of its targets were missed."""
    rows = list(table)
    widths = [max(map(len, column)) for column in zip(*rows)]
    print()
    for name, *numbers, remark in rows:
        cells = [number.rjust(width) for number, width in zip(numbers, widths[1:])]
        print("  ".join([name.ljust(widths[0]), *cells, remark]).rstrip())
    return sum(row[-1].count(MISSED) for row in rows)


def main() -> None:
    mainline, ours = measure("mainline"), measure("auxlcd")
    missed = sum(map(print_table, (redraws(ours, mainline), digits(ours, mainline), frames(ours),
                                   small_changes(ours), resources(ours))))
    print("\nSimulated panels at the slowest oscillator, one instruction a nanosecond, "
          "no violation.")
    if missed:
        raise Failure(f"error: targets missed: {missed}")


if __name__ == "__main__":
    main()
