# SPDX-License-Identifier: GPL-2.0
"""What setup changes in the running system, and how to take it back."""

import sys

from .. import place
from ..overlay import Overlay
from ..panels import Panel, panel_at
from ..system import Failure, kernel_log, uninterrupted, wait_for
from . import runtime

BIND_SECONDS = 5


class Trial:
    """A context. Unless keep() was called, leaving it puts everything back."""

    def __init__(self) -> None:
        self._helpers: list[Overlay] = []  # such as the one that switches I2C on
        self._earlier: Overlay | None = None  # the panel's own, from before setup
        self._current: Overlay | None = None
        self._settings: dict[tuple[Panel, str], str] = {}
        self._where = ""
        # The panel came with the boot, and so cannot be loaded again with other parameters.
        self.from_boot = False

    def __enter__(self) -> "Trial":
        return self

    def __exit__(self, *_: object) -> None:
        with uninterrupted():
            try:
                self._undo()
            except Failure as failure:
                print(f"auxlcd: while tidying up, {failure}", file=sys.stderr)

    def _undo(self) -> None:
        for (panel, name), value in self._settings.items():
            panel.set(name, value)
        if self._current is not self._earlier:
            self._replace(self._earlier)
        for overlay in reversed(self._helpers):
            runtime.unload(overlay)

    def keep(self) -> None:
        self._helpers, self._settings, self._earlier = [], {}, self._current

    def load_helper(self, overlay: Overlay) -> None:
        with uninterrupted():
            runtime.load(overlay)
            self._helpers.append(overlay)

    def begin(self, where: str) -> None:
        self._where = where
        self._earlier = self._current = runtime.loaded_at(where)
        self.from_boot = not self._earlier and bool(panel_at(where))

    def _replace(self, overlay: Overlay | None) -> None:
        with uninterrupted():
            if self._current:
                # Its settings go with it.
                self._settings = {}
                runtime.unload(self._current)
                self._current = None
            if overlay:
                runtime.load(overlay)
                self._current = overlay

    def _ready_panel(self) -> Panel | None:
        panel = panel_at(self._where)
        return panel if panel and panel.file.exists() else None

    def load(self, overlay: Overlay) -> Panel:
        """Have the panel run with these parameters, as far as it can without a reboot."""
        assert place.of_overlay(overlay) == self._where
        logged = set(kernel_log("lcd"))
        if not self.from_boot and not (self._current and self._current.equals(overlay)):
            self._replace(overlay.copy())

        panel = wait_for(self._ready_panel, BIND_SECONDS)
        if not panel:
            news = [line for line in kernel_log("lcd") if line not in logged]
            raise Failure("\n".join([
                f"the driver did not take the panel at {self._where}.", *news[-5:],
                "Something else may be using its pins. For more, run: sudo auxlcd doctor"]))
        return panel

    def set(self, panel: Panel, name: str, value: str | int) -> None:
        """Change a setting in sysfs."""
        if self._current is self._earlier:
            self._settings.setdefault((panel, name), panel.get(name))
        panel.set(name, value)
