# SPDX-License-Identifier: GPL-2.0
"""The command line."""

import argparse
import re

from .catalog import MODELS
from .system import INSTALLED, read


def _address(text: str) -> int:
    """Always hexadecimal, since that is how i2cdetect prints them."""
    if not re.fullmatch(r"(?i)(0x)?[0-7]?[0-9a-f]", text) or not 0x08 <= int(text, 16) <= 0x77:
        raise argparse.ArgumentTypeError(f"{text} is not an I2C address, such as 0x27")
    return int(text, 16)


def _parameter(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    # A comma or a blank would end the parameter in config.txt.
    if not re.fullmatch(r"[\w-]+(=[!-~]+)?", text, re.ASCII) or re.search(r"[,#\\]", value):
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME or NAME=VALUE, in plain ASCII and "
                                         "without blanks, commas, # or \\")
    return name, value


def _add_setup(setup: argparse.ArgumentParser) -> None:
    setup.add_argument("--connection", choices=["i2c", "gpio", "spi"],
                       help="how the panel is wired, if you do not give --panel")
    setup.add_argument("--panel", choices=[model.name for model in MODELS],
                       help="which panel it is")
    setup.add_argument("--bus", type=int, metavar="N", help="the I2C bus (default 1)")
    setup.add_argument("--address", type=_address, help="the I2C address, in hexadecimal")
    setup.add_argument("--supply", choices=["3.3", "5"],
                       help="the panel's supply in volts, where the driver has to know it")
    setup.add_argument("--set", type=_parameter, action="append", default=[],
                       metavar="NAME[=VALUE]",
                       help="any parameter of the overlay, such as pin_rs=17; may be repeated")
    setup.add_argument("--contrast", type=int, metavar="N",
                       help="the contrast, on a panel that has no trimmer")
    setup.add_argument("--size", help="such as 20x4, or in dots 128x64")
    setup.add_argument("--rom", help="the panel's built-in set of characters, such as a02")
    setup.add_argument("--save", action=argparse.BooleanOptionalAction,
                       help="whether to change config.txt")
    setup.add_argument("-y", "--yes", action="store_true",
                       help="take the suggested answer wherever there is one")
    setup.add_argument("--remove", action="store_true",
                       help="undo setup, for all panels or those that --panel, --bus and "
                            "--address pick")


def _add_show(show: argparse.ArgumentParser) -> None:
    show.add_argument("file", metavar="FILE", help="the image, or - for standard input")
    show.add_argument("--on", metavar="lcdN",
                      help="the panel (default: the one with the most dots)")
    show.add_argument("--fit", choices=["contain", "cover", "stretch"], default="contain",
                      help="leave a border (the default), cut the edges off, or distort")
    show.add_argument("--invert", action="store_true", help="swap light and dark")
    show.add_argument("--no-dither", action="store_true",
                      help="make each dot black or white by itself, which suits drawings")


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="auxlcd", description="Set up and use small LCD panels.",
                                  epilog="For more, run: auxlcd COMMAND --help, or: man auxlcd")
    top.add_argument("--version", action="version",
                     version=f"auxlcd {read(INSTALLED / 'version') or '(not installed)'}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def add(name: str, job: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=job, description=f"{job[0].upper()}{job[1:]}.")

    _add_setup(add("setup", "get a wired panel working, and save it in config.txt"))
    add("doctor", "look for faults, and say how to mend them")
    add("list", "list the panels")
    _add_show(add("show", "put an image on a panel"))
    add("console", "choose where the Linux console goes")
    return top
