# SPDX-License-Identifier: GPL-2.0
"""Boot a guest with some simulated panels, and collect what tests/bench/measure prints there."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path

from harness.guest import GUEST_TOP, package_layer, project_layer
from harness.host import BUILD, TOP, Failure, progress, run
from harness.kernel import Kernel, build_modules
from harness.qemu import Machine

FOLDER = BUILD / "bench"

# For each panel's name, its wiring and options as in Documentation/simulator.rst
Board = Mapping[str, Sequence[str]]
# For each work and panel, what the guest printed
Figures = dict[tuple[str, str], dict[str, int]]


def wired(wirings: Iterable[str], *options: str) -> dict[str, Sequence[str]]:
    """A board whose panels are named after their wirings."""
    return {wiring: [wiring, *options] for wiring in wirings}


def board_source(board: Board) -> str:
    return "/dts-v1/; /plugin/;\n" + "".join(
        run("bash", "-c", '. "$0"; sim_panel_source "$@"', TOP / "tests/boards/nodes.sh", name,
            *arguments) for name, arguments in board.items())


@cache
def our_modules(kernel: Kernel) -> list[Path]:
    return build_modules(kernel)


def measure(part: str, board: Board, peer: Path | None = None,
            kernel: Kernel | None = None) -> Figures:
    """Run the guest's function measure_PART. The folder `peer` holds another driver's modules."""
    kernel = kernel or Kernel.stock()
    modules = [*kernel.modules, *our_modules(kernel), *(peer.glob("*.ko") if peer else [])]
    FOLDER.mkdir(parents=True, exist_ok=True)
    (FOLDER / f"{part}.dtso").write_text(board_source(board))
    layers = [package_layer("base"), package_layer("clients"),
              project_layer(FOLDER / "project.cpio", modules)]
    log = FOLDER / f"{part}.log"

    progress(f"measuring {part}")
    # No console, until the benchmark asks for one.
    console = Machine(kernel, layers, [f"{GUEST_TOP}/tests/bench/measure", part],
                      board=str(FOLDER / part), append="fbcon=map:O").run(log, patience=1200)
    if "@@ finished @@" not in console:
        raise Failure(f"error: a wrong glass, a violation or a crash; see {log}")

    return {(work, panel): {key: int(value) for key, value in re.findall(r"(\w+)=(\d+)", values)}
            for work, panel, values in re.findall(r"@@ (\S+) (\S+) (.*) @@", console)}
