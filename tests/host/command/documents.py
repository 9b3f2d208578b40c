# SPDX-License-Identifier: GPL-2.0
"""The catalog against the overlays, and the manual page and completion against the options."""

import re
import subprocess
from pathlib import Path

from auxlcd.catalog import MODELS
from auxlcd.overlay import known_parameters
from overlays.cases import COMPATIBLES
from overlays.firmware import Node, apply

from .pi import STAGED, has, same

TOP = Path(__file__).parents[3]
OVERLAYS = STAGED / "usr/lib/auxlcd/overlays"


def test_setup_offers_every_overlay(_):
    same({file.stem for file in OVERLAYS.iterdir()}, {model.overlay for model in MODELS})
    same({name[:-1].decode() for name in COMPATIBLES}, {model.compatible for model in MODELS})


def test_the_catalog_has_the_defaults_of_the_overlays(pi):
    base = pi.write("base.dtb", subprocess.check_output(
        f"cpp -undef -x assembler-with-cpp {TOP}/tests/overlays/base.dts | dtc -q -@ -O dtb",
        shell=True))

    def tree(model, parameters):
        result = Node.load(base)
        apply(result, OVERLAYS / f"{model.overlay}.dtbo", *(
            f"{name}={value}" for name, value in {**model.parameters, **parameters}.items()))
        return result

    for model in MODELS:
        # Naming its clock or its data moves a panel from SPI to GPIO lines.
        moved = {wire.parameter: wire.gpio for wire in model.wires if wire.parameter == "sck_pin"}
        defaults = {**model.sizes[0].parameters, **{w.parameter: w.gpio for w in model.wires},
                    **({"addr": model.addresses[0]} if model.addresses else {})}
        assert tree(model, moved) == tree(model, defaults), model.name
        used = {name for size in model.sizes for name in size.parameters}
        used |= {name for name, wanted in [("rom", model.roms), ("contrast", model.max_contrast),
                                           ("vdd_5v", model.needs_supply)] if wanted}
        same((model.name, set()), (model.name, used - known_parameters(model.overlay)))


def test_the_manual_has_every_option(pi):
    page = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rHY=0",
                           TOP / "tools/auxlcd.1"], capture_output=True, text=True)
    same("", page.stderr)
    for command in ("", "setup", "show", "doctor", "list"):
        options = set(re.findall(r"--[a-z-]+[a-z]", pi.run(f"{command} --help")))
        has(page.stdout, command, *options)
        has((TOP / "Documentation/command.rst").read_text(), *options - {"--help", "--version"})


def test_completion(pi):
    pi.write("bin/auxlcd", '#!/bin/sh\nexec /usr/bin/python3 -m auxlcd "$@"\n').chmod(0o755)
    for line, words in [("auxlcd s", "setup show"), ("auxlcd setup --re", "--remove"),
                        ("auxlcd setup --panel st7920", "st7920 st7920-spi"),
                        ("auxlcd setup --address ''", ""), ("auxlcd show --fit c", "contain cover"),
                        ("auxlcd console a", "auto apply")]:
        same(words, subprocess.check_output(["bash", "-c", f"""
            PATH=$AUXLCD_TEST_ROOT/bin:$PATH
            . {STAGED}/usr/share/bash-completion/completions/auxlcd
            COMP_WORDS=({line}) COMP_CWORD={line.count(" ")}
            _auxlcd
            echo "${{COMPREPLY[*]}}" """], text=True).strip())


def test_console_is_the_older_command(pi):
    pi.run("console lcd1 --vt 5 --help")
    same(["lcd1 --vt 5 --help"], pi.calls("auxlcd-console"))
