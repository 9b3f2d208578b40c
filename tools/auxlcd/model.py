# SPDX-License-Identifier: GPL-2.0
"""What the catalog says about a kind of panel."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Wire:
    """A pin of the panel that goes to a GPIO."""

    name: str
    parameter: str  # of the overlay
    gpio: int  # the overlay's default


@dataclass(frozen=True)
class Size:
    name: str
    columns: int  # of text, on a graphic panel too
    rows: int
    parameters: Mapping[str, str]
    split: bool = False  # its one row is two rows to the controller
    needs: Wire | None = None  # a further wire, which has no default


@dataclass(frozen=True)
class Rom:
    name: str
    looks: str  # the model's sample, on a panel with this ROM


@dataclass(frozen=True)
class Model:
    """In addresses, sizes and roms, the overlay's default comes first."""

    name: str
    title: str
    connection: str  # "i2c", "gpio" or "spi"
    overlay: str
    compatible: str
    sizes: tuple[Size, ...]
    # Those that tell it from other models of its overlay
    parameters: Mapping[str, str] = field(default_factory=dict)
    addresses: tuple[int, ...] = ()
    wires: tuple[Wire, ...] = ()
    other_wires: Mapping[str, str] = field(default_factory=dict)
    # The size that reaches every cell of any glass, so that the user can count them
    ruler: Size | None = None
    roms: tuple[Rom, ...] = ()
    rom_sample: str = ""
    sample_rom: str = ""  # the ROM to assume while the sample is shown, if that matters
    max_contrast: int = 0  # 0 where the driver cannot set it
    needs_supply: bool = False  # the overlay has vdd_5v, and a wrong guess does harm
    warning: str = ""
    if_blank: str = ""
