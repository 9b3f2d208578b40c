# SPDX-License-Identifier: GPL-2.0
"""With the panel running, settle its contrast, its size and its ROM."""

import argparse
from dataclasses import dataclass

from ..model import Model, Size
from ..overlay import Overlay, meaning
from ..system import MANUAL, Failure
from . import patterns, wiring
from .ask import Asker, say
from .trial import Trial


@dataclass
class Tuner:
    """Each step leaves its result in the overlay's parameters."""

    model: Model
    overlay: Overlay
    options: argparse.Namespace
    asker: Asker
    trial: Trial

    def check_flags(self) -> None:
        """Before the panel is touched."""
        model, options = self.model, self.options
        for flag, value, names in (("--size", options.size, [size.name for size in model.sizes]),
                                   ("--rom", options.rom, [rom.name for rom in model.roms])):
            if value is not None and value not in names:
                raise Failure(f"{flag} {value} does not suit {model.name}, which takes: "
                              + (", ".join(names) or "none"))
        if options.contrast is not None and not model.max_contrast:
            raise Failure(f"--contrast does not suit {model.name}: the driver cannot set it")
        if not 0 <= (options.contrast or 0) <= model.max_contrast:
            raise Failure(f"--contrast goes from 0 to {model.max_contrast} on {model.name}")
        if options.supply and not model.needs_supply:
            say(f"{model.name} needs no --supply, so that is ignored.")

    def run(self) -> None:
        if self.options.size:
            self._resize(next(size for size in self.model.sizes if size.name == self.options.size))
        self._contrast()
        given = {name for name, _ in self.options.set}
        if not self.options.size and not given & self._size_parameters().keys():
            self._size()
        if "rom" not in given:
            self._rom()

    def _contrast(self) -> None:
        panel = self.trial.load(self.overlay)
        panel.show(["Hello", "world"][:int(panel.get("rows"))])
        contrast, highest = self.options.contrast, self.model.max_contrast
        if contrast is not None:
            self.trial.set(panel, "contrast", contrast)
            self.overlay.set("contrast", contrast)
        if self.asker.take_defaults:
            return

        say(f"The panel should say Hello. {self.model.if_blank}")
        if highest and contrast is None:
            say(f"Type a contrast from 0 to {highest} to try it, and Enter alone to keep it.")
            contrast = int(panel.get("contrast"))
            while contrast != (new := self.asker.number("Contrast?", "--contrast", highest,
                                                        contrast)):
                contrast = new
                self.trial.set(panel, "contrast", contrast)
                self.overlay.set("contrast", contrast)
        if not self.asker.confirm("Can you read it?"):
            raise Failure("then a wire, the supply or the choice of panel is wrong. Nothing has "
                          f"been saved. {MANUAL}/troubleshooting.rst goes through the causes.")

    def _size_parameters(self) -> dict[str, str]:
        """Each with the overlay's default."""
        return {**{name: "off" for size in self.model.sizes for name in size.parameters},
                **self.model.sizes[0].parameters}

    def _sized(self, size: Size) -> Overlay:
        overlay = self.overlay.copy()
        for name, default in self._size_parameters().items():
            overlay.set(name, size.parameters.get(name, default), default)
        for other in self.model.sizes:
            if other.needs and not size.needs:
                overlay.parameters.pop(other.needs.parameter, None)
        return overlay

    def _resize(self, size: Size) -> None:
        overlay = self._sized(size)
        while size.needs and size.needs.parameter not in overlay.parameters:
            wiring.ask_wire(size.needs, overlay, self.asker)
            if problem := wiring.fault(self.model, overlay):
                say(f"That cannot be: {problem}.")
                del overlay.parameters[size.needs.parameter]
        self.overlay.parameters = overlay.parameters

    def _present_size(self) -> str | None:
        defaults = self._size_parameters()
        return next((size.name for size in self.model.sizes if all(
            self.overlay.get(name, default) == meaning(size.parameters.get(name, default))
            for name, default in defaults.items())), None)

    def _size(self) -> None:
        sizes = {size.name: size for size in self.model.sizes}
        if self.asker.take_defaults or len(sizes) == 1:
            return
        ruler = None if self.trial.from_boot else self.model.ruler
        while True:
            if ruler:
                self.trial.load(self._sized(ruler)).show(patterns.ruler_rows(ruler))
                say("Count the rows of text, and compare the top one.")
            size = sizes[self.asker.choose(
                "Which size is it?", "--size",
                {name: patterns.ruler_on(size) if ruler else "" for name, size in sizes.items()},
                self._present_size())]
            self._resize(size)
            if self.trial.from_boot:
                return

            self.trial.load(self.overlay).show(patterns.frame(size))
            print("", *(f"    {row}" for row in patterns.frame(size)), sep="\n")
            if self.asker.confirm("Does that fill the panel, with nothing missing?", "--size"):
                return

    def _rom(self) -> None:
        model, rom = self.model, self.options.rom
        if not rom and (self.asker.take_defaults or not model.rom_sample):
            return
        panel = self.trial.load(self.overlay)
        if not rom:
            now = panel.get("rom")
            if model.sample_rom:
                self.trial.set(panel, "rom", model.sample_rom)
            panel.show([model.rom_sample])
            say("Panels differ in the characters that they have built in, which is called their "
                "ROM. The driver has to know yours to get accents and symbols right.")
            roms = {rom.name: rom.looks for rom in model.roms}
            rom = self.asker.choose("What does the panel show?", "--rom", roms,
                                    now if now in roms else None)
        self.trial.set(panel, "rom", rom)
        self.overlay.set("rom", rom, model.roms[0].name)
