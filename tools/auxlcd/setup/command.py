# SPDX-License-Identifier: GPL-2.0
"""The steps of auxlcd setup, in order."""

import argparse
import os
import shutil

from .. import place, stray
from ..config import editor
from ..config.reader import Config
from ..group import GROUP, is_member
from ..overlay import Overlay, config_file
from ..panels import Panel, all_panels
from ..system import MANUAL, Failure, is_root
from . import save
from .ask import Asker, say
from .choose import choose
from .remove import remove
from .trial import Trial
from .tune import Tuner

NO_PI = f"""setup needs a Raspberry Pi's dtoverlay and config.txt, and {{}} is missing.
On Raspberry Pi OS or Ubuntu, dtoverlay comes with: sudo apt install libraspberrypi-bin
(from Raspberry Pi OS 12 on: raspi-utils). Without it, add your panel's line to config.txt
yourself, and reboot. {MANUAL}/wiring.rst has the lines.
On another board, describe the panel in its device tree instead. "Other boards" in
{MANUAL}/device-tree.rst says how. The other auxlcd commands work there."""
NUMBERS = ("lcd0", "lcd1", "lcd2", "lcd3")


def _refuse_stray_files() -> None:
    """The patterns would go into such a file, and the user would blame the wires."""
    if names := stray.names():
        raise Failure(f"{stray.explain(names[0])}\nRun this, and then setup again:\n"
                      f"    {stray.remedy(names[0])}")


def _fix_number(panel: Panel, overlay: Overlay) -> None:
    """Beside other panels, the number would depend on which probes first at each boot."""
    if len(all_panels()) > 1 and panel.name in NUMBERS and not overlay.parameters.keys() & NUMBERS:
        overlay.set(panel.name, "")


def _save(overlay: Overlay, config: Config, options: argparse.Namespace, asker: Asker,
          trial: Trial) -> None:
    by_hand = ["put this at the end of config.txt:", "[all]"]
    if editor.entries_at(config, place.of_overlay(overlay)):
        by_hand = ["put this in place of the panel's lines:"]
    try:
        editor.add(config, overlay)
        if not config.changes():
            say(f"{config.file} has this panel already, so there is nothing to save.")
        elif not save.offer(config, options.save, asker):
            say("Not saved, so this lasts until the next boot.")
        elif trial.from_boot:
            say("The panel came with the boot. Its contrast and ROM have changed already, and "
                "anything else will at the next boot.")
    except Failure as failure:
        trial.keep()
        raise Failure("\n".join([
            str(failure), "The panel works until the next boot. To keep it, run setup again, or",
            *by_hand, *overlay.lines()]))


def _explain_use(panel: Panel) -> None:
    say(f"The panel is {panel.name}. Try:")
    print(f"\n    echo Hello > /dev/{panel.name}")
    user = os.environ.get("SUDO_USER")
    if user and not is_member(user):
        say("For that you need to be in the panels' group. Run this, and log in again:")
        print(f"\n    sudo usermod -aG {GROUP} {user}")


def main(options: argparse.Namespace) -> int:
    file = config_file()
    if not file or not shutil.which("dtoverlay"):
        raise Failure(NO_PI.format("dtoverlay" if file else "config.txt"))
    if not is_root():
        raise Failure("this needs root: sudo auxlcd setup")
    config, asker = Config(file), Asker(options.yes)
    if options.remove:
        remove(options, config, asker)
        return 0

    _refuse_stray_files()
    with Trial() as trial:
        model, overlay = choose(options, config, asker, trial)
        where = place.of_overlay(overlay)
        assert where
        tuner = Tuner(model, overlay, options, asker, trial)
        tuner.check_flags()
        trial.begin(where)
        tuner.run()

        if not editor.entries_at(config, where):
            _fix_number(trial.load(overlay), overlay)
        # So that what is saved is what has been seen to work.
        panel = trial.load(overlay)
        panel.show([panel.name, "is ready"][:int(panel.get("rows"))])
        _save(overlay, config, options, asker, trial)
        trial.keep()
    _explain_use(panel)
    return 0
