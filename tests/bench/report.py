# SPDX-License-Identifier: GPL-2.0
"""The benchmark's parts: which panels each measures, and its figures beside their targets."""

import sys
from collections.abc import Callable, Iterator, Sequence

from harness.host import Failure, provide
from harness.kernel import Kernel
from matrix.kernels import DebianKernel

from .machine import Figures, measure, wired

MISSED = "MISSED"

Row = Sequence[str]
Table = Iterator[Row]

# Nanoseconds at the slowest oscillator
HD44780_EXEC, HD44780_DATA, ST7920_EXEC = 55_400, 61_100, 82_700

# Two addresses and 32 cells. On I2C a byte is nine clocks, and each write starts with an address.
REDRAW_LIMITS = {
    "hd44780-4bit": 2 * HD44780_EXEC + 31 * HD44780_DATA,
    "hd44780-8bit": 2 * HD44780_EXEC + 31 * HD44780_DATA,
    "backpack": (1 + 34 * 4 + 4) * 90_000,  # four bytes each, and four changes of RS
    "mcp23008": (2 + 34 * 4 + 4) * 90_000,  # the same, after a register's number
    "st7032-100k": 2 * (1 + 3 + 16) * 90_000,  # a write a row, with two control bytes
    "st7032-400k": (1 + 34 * 2) * 22_500,  # a control byte before each
}
# The share of its limit that a redraw may take, where that is not 1.15
REDRAW_TARGETS = {"mcp23008": 1.1}
REDRAW_GAINS = {"hd44780-4bit": 2.5, "hd44780-8bit": 1.7, "backpack": 3.7}

FRAME_PANELS = [f"st7920-{bus}-{size}" for bus in ("8bit", "4bit", "spi")
                for size in ("144x32", "128x64")]
# u8g2's 128x64 frame, computed from its source
U8G2_FRAME = 20_400_000

# The longest that writing one digit may take, in milliseconds. A line here adds a panel.
LATENCY_TARGETS = {
    "hd44780-4bit": 5,
    "backpack-20x4": 15,
    "mcp23008-20x4": 15,
    "st7032-100k": 5,
    "st7920-spi-128x64": 6,
    "aip31068": 5,
    # Its way back into step cannot be divided: see Documentation/relatives.rst.
    "ws0010-4bit": 7,
    "ws0010-backpack": 15,
    "us2066-20x4": 5,
    "st7036-16x3": 5,
}

SHARE_PANELS = ["backpack-20x4", "st7920-spi-128x64"]
# The guest's name for each writer that never pauses, and the table's
SHARE_WRITERS = {
    "fb": "/dev/fbM at depth 32",
    "blocking": "/dev/lcdN",
    "non-blocking": "/dev/lcdN, non-blocking",
    "tty": "/dev/ttyLCDN",
    "tty-flood": "/dev/ttyLCDN, 4 KiB a write",
}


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


def redraws(ours: Figures, mainline: Figures) -> Table:
    yield "Redraw a 16x2", "wire ms", "CPU ms", "bytes", "limit ms", ""
    for panel, limit in REDRAW_LIMITS.items():
        got, peer = ours["redraw", panel], mainline.get(("redraw", panel))
        if not peer:
            yield (panel, *cost(got), ms(limit),
                   at_most(got["span_ns"] / limit, REDRAW_TARGETS.get(panel, 1.15), "of the limit"))
            continue
        yield (panel, *cost(got), ms(limit),
               at_least(peer["span_ns"] / got["span_ns"], REDRAW_GAINS[panel], "times faster"))
        share = at_most(got["cpu_ns"] / peer["cpu_ns"], 0.2, "of its CPU")
        yield "  mainline", *cost(peer), "", share if panel == "hd44780-4bit" else ""


def digits(ours: Figures, mainline: Figures) -> Table:
    yield "One digit, by printf", "wire ms", "clears", "bytes", ""
    for panel in REDRAW_LIMITS:
        got = ours["digit", panel]
        yield (panel, ms(got["span_ns"]), str(got["clears"]), str(sent(got)),
               at_most(sent(got), 2, "bytes"))
        if peer := mainline.get(("digit", panel)):
            yield "  mainline", ms(peer["span_ns"]), str(peer["clears"]), str(sent(peer)), ""


def frames(ours: Figures) -> Table:
    yield "A full ST7920 frame", "wire ms", "CPU ms", "bytes", "limit ms", ""
    for panel in FRAME_PANELS:
        got = ours["frame", panel]
        yield (panel, *cost(got), ms(frame_limit(panel)),
               at_most(got["span_ns"] / frame_limit(panel), 1.1, "of the limit"))
        if "spi" in panel:
            yield *[""] * 5, at_most(100 * got["cpu_ns"] / got["elapsed_ns"], 2, "% CPU")


def peers(ours: Figures, mainline: Figures) -> Table:
    def gain(panel: str, peer: int) -> str:
        return at_least(peer / ours["frame", panel]["span_ns"], 1.1, "times faster")

    drm = mainline["frame", "drm"]
    broken = [key.removeprefix("broke_").replace("_", "-") for key in drm if "broke_" in key]
    yield "A 128x64 frame at a peer's pace", "wire ms", "CPU ms", "bytes", ""
    yield "mainline's DRM driver", *cost(drm), f"rules broken: {', '.join(broken) or 'none'}"
    yield "  auxlcd", *cost(ours["frame", "drm-pace"]), gain("drm-pace", drm["span_ns"])
    yield "u8g2", ms(U8G2_FRAME), "", "", "computed from its source"
    yield "  auxlcd", *cost(ours["frame", "u8g2-pace"]), gain("u8g2-pace", U8G2_FRAME)


def small_changes(ours: Figures) -> Table:
    yield "Part of a frame", "wire ms", "bytes", ""
    for (work, panel), got in ours.items():
        if work == "character":
            target = at_most(got["span_ns"] / 1e6, 4, "ms")
        elif work.startswith(("scroll", "new-line")):
            target = at_most(got["span_ns"] / ours["frame", panel]["span_ns"],
                             0.3 if work.startswith("scroll") else 0.333, "of a frame")
        else:
            continue
        yield f"{work}, {panel}", ms(got["span_ns"]), str(sent(got)), target


def latencies(ours: Figures) -> Table:
    yield "One digit every 10 ms", "median ms", "refreshes", "worst"
    for panel, target in LATENCY_TARGETS.items():
        usual, swept = ours["latency", panel], ours["latency-swept", panel]
        for_digits = sent(usual) // usual["writes"] * swept["writes"]
        refreshes = (sent(swept) - for_digits) // sent(ours["refresh", panel])
        if refreshes < 10:
            raise Failure(f"error: too few refreshes on {panel} to find the worst case")
        worst = max(usual["worst_ns"], swept["worst_ns"])
        yield panel, ms(usual["median_ns"]), str(refreshes), at_most(worst / 1e6, target, "ms")


def plates(ours: Figures, panels: list[str]) -> Table:
    yield "Adafruit's plate", "redraw ms", "one digit, median ms", "worst ms", ""
    for panel in panels:
        swept = ours["latency-swept", panel]
        yield (panel, ms(ours["redraw", panel]["span_ns"]),
               ms(ours["latency", panel]["median_ns"]), ms(swept["worst_ns"]), "")


def percent(figures: dict[str, int], *users: str) -> float:
    return 100 * sum(figures[f"{user}_ns"] for user in users) / figures["elapsed_ns"]


def shares(ours: Figures) -> Table:
    yield "The same write in a loop, % CPU", "worker", "other threads", "a job keeps", "both"
    yield "/dev/null", "", "", f"{percent(ours['null-with-job', 'none'], 'job'):.0f}", ""
    for panel in SHARE_PANELS:
        yield panel, "", "", "", ""
        for writer, title in SHARE_WRITERS.items():
            alone, beside = ours[f"{writer}-alone", panel], ours[f"{writer}-with-job", panel]
            worse = max(alone, beside, key=lambda got: percent(got, "urgent", "ordinary"))
            yield (f"  {title}", f"{percent(worse, 'urgent'):.1f}",
                   f"{percent(worse, 'ordinary'):.1f}", f"{percent(beside, 'job'):.0f}",
                   at_most(percent(worse, "urgent", "ordinary"), 10, "%"))


def resources(ours: Figures) -> Table:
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


def redraw_part() -> list[Table]:
    # Without this width mainline blanks 40 cells at each newline, which would flatter us.
    board = wired(REDRAW_GAINS, "driver=mainline", "internal-buffer-width = <16>;")
    mainline = measure("hd44780", board, provide("mainline-hd44780"))
    ours = measure("redraw", wired(REDRAW_LIMITS))
    return [redraws(ours, mainline), digits(ours, mainline)]


def frame_part() -> list[Table]:
    ours = measure("frame", wired(FRAME_PANELS))
    return [frames(ours), small_changes(ours)]


def fast_panel(hz: int, exec_us: int, data_us: int) -> list[str]:
    """An ST7920 that is ready this soon, with a little to spare for a clock that is rounded."""
    return ["st7920-spi", f"hz={hz}", f"model=lcdsim,exec-time-ns = <{exec_us * 1000 - 400}>;",
            f"model=lcdsim,data-time-ns = <{data_us * 1000 - 400}>;"]


def at_pace(hz: int, exec_us: int, data_us: int) -> list[str]:
    """Such a panel, and our driver told so."""
    return [*fast_panel(hz, exec_us, data_us),
            f"auxlcd,exec-time-us = <{exec_us}>; auxlcd,data-time-us = <{data_us}>;"]


def peers_part() -> list[Table]:
    # Mainline's driver waits 72 us after a row's second address, but not after its first.
    mainline = measure("drm", {"drm": fast_panel(600_000, 27, 27)}, provide("mainline-st7920"),
                       DebianKernel.get("newest", "arm64"))
    board = {"drm-pace": at_pace(600_000, 72, 27), "u8g2-pace": at_pace(1_000_000, 16, 16)}
    return [peers(measure("paced", board), mainline)]


def latency_part() -> list[Table]:
    return [latencies(measure("latency", wired(LATENCY_TARGETS)))]


def plate_part() -> list[Table]:
    # Debian's kernel lacks the expander's driver. That driver sets the pace, so there is no target.
    board = wired(["plate"])
    return [plates(measure("plate", board, kernel=Kernel.debug()), list(board))]


def share_part() -> list[Table]:
    return [shares(measure("share", wired(SHARE_PANELS)))]


def resources_part() -> list[Table]:
    board = wired(["hd44780-4bit", "backpack", "st7920-8bit-144x32", "st7920-spi-144x32"])
    return [resources(measure("resources", board))]


PARTS: dict[str, Callable[[], list[Table]]] = {
    "redraw": redraw_part,
    "frame": frame_part,
    "peers": peers_part,
    "latency": latency_part,
    "plate": plate_part,
    "share": share_part,
    "resources": resources_part,
}


def print_table(table: Table) -> int:
    """Return how many of its targets were missed."""
    rows = list(table)
    widths = [max(map(len, column)) for column in zip(*rows)]
    for name, *numbers, remark in rows:
        cells = [number.rjust(width) for number, width in zip(numbers, widths[1:])]
        print("  ".join([name.ljust(widths[0]), *cells, remark]).rstrip())
    print(flush=True)
    return sum(row[-1].count(MISSED) for row in rows)


def main() -> None:
    names = sys.argv[1:] or list(PARTS)
    if unknown := [name for name in names if name not in PARTS]:
        raise Failure(f"error: no part is called {unknown[0]}; there are {', '.join(PARTS)}")

    missed = sum(print_table(table) for name in names for table in PARTS[name]())
    print("Simulated panels at the slowest oscillator, one instruction a nanosecond.")
    if missed:
        raise Failure(f"error: targets missed: {missed}")


if __name__ == "__main__":
    main()
