# SPDX-License-Identifier: GPL-2.0
"""auxlcd setup --remove"""

import argparse

from .. import place
from ..catalog import MODELS
from ..config import blocks, editor, entries
from ..config.blocks import Block
from ..config.reader import Config
from ..model import Model
from ..overlay import Overlay
from ..panels import panel_at
from ..system import uninterrupted
from . import runtime, save
from .ask import Asker, say


def _models(overlay: Overlay) -> list[Model]:
    """Of the models that share an overlay, those that its parameters select."""
    models = [model for model in MODELS if model.overlay == overlay.name
              and all(overlay.get(name) for name in model.parameters)]
    return [model for model in models if model.parameters] or models


def _is_picked(overlay: Overlay, options: argparse.Namespace) -> bool:
    models = [model for model in _models(overlay) if options.panel in (None, model.name)
              and options.connection in (None, model.connection)]
    if not models or options.address is None and options.bus is None:
        return bool(models)
    return models[0].connection == "i2c" and options.bus in (None, place.i2c_bus(overlay)) \
        and options.address in (None, overlay.get("addr", models[0].addresses[0]))


def _is_block_picked(block: Block, options: argparse.Namespace) -> bool:
    """Without a choice, even one whose panel the user has deleted or misspelt."""
    return {options.panel, options.connection, options.address, options.bus} == {None} \
        or any(_is_picked(entry.overlay, options) for entry in block.entries)


def remove(options: argparse.Namespace, config: Config, asker: Asker) -> None:
    ours = [block for block in blocks.find(config) if _is_block_picked(block, options)]
    running = [overlay for overlay in runtime.loaded() if _is_picked(overlay, options)]
    for block in ours:
        editor.remove(config, block)

    declined = bool(ours) and not save.offer(config, options.save, asker)
    # --no-save asks only for unloading, but a "no" refuses everything.
    if declined and options.save is None:
        say("Nothing has been changed.")
        return
    for overlay in reversed(running):
        with uninterrupted():
            runtime.unload(overlay)
        say(f"The panel at {place.of_overlay(overlay)} has been unloaded.")
    if declined:
        return

    for entry in (entry for block in ours for entry in block.entries):
        if entry.place and (panel := panel_at(entry.place)):
            say(f"{panel.name} came with the boot, and stays until the next one.")
    for entry in entries.find(config.lines):
        if entry.applies is not False and _is_picked(entry.overlay, options):
            say(f"{entry.lines[0].file} still has {entry.lines[0].bare}, which setup did not "
                "write. Delete that line yourself if you do not want it.")
    if not ours and not running:
        say("There is nothing of setup's to remove.")
