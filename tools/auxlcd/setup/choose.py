# SPDX-License-Identifier: GPL-2.0
"""Ask which panel this is and where. Nothing is sent to it before that is settled."""

import argparse

from .. import place
from ..catalog import MODELS, STOCK_OVERLAYS, models_of
from ..config import editor
from ..config.reader import Config
from ..model import Model
from ..overlay import Overlay, known_parameters, overlay_folder
from ..panels import panel_at
from ..system import MANUAL, Failure
from . import i2c, runtime, wiring
from .ask import Asker, say
from .trial import Trial

CONNECTIONS = {"i2c": "four wires, two of them marked SDA and SCL",
               "gpio": "six or more signal wires, with RS, E and DB4 to DB7",
               "spi": "three or four signal wires, for a clock, data and a chip select"}


def _ask_model(models: list[Model], asker: Asker) -> Model:
    by_name = {model.name: model for model in models}
    return by_name[asker.choose("Which panel is it?", "--panel",
                                {model.name: model.title for model in models})]


def _ask_address(bus: int, models: list[Model], asker: Asker) -> int:
    options = {}
    for address in i2c.scan(bus):
        panel, holder = panel_at(place.on_i2c(bus, address)), i2c.holder(bus, address)
        fitting = [model.name for model in models if address in model.addresses]
        if holder and not panel:
            say(f"{address:#x} is left out, because it belongs to {holder}.")
        elif fitting:
            options[hex(address)] = (f"already {panel.name}" if panel else
                                     f"could be: {', '.join(fitting)}")
    if not options:
        raise Failure(f"no panel answers on I2C bus {bus}. Check its power, and that SDA goes to "
                      "pin 3 and SCL to pin 5. To go on all the same, give --panel and --address. "
                      f"{MANUAL}/troubleshooting.rst has more.")

    say("Something answers at each of these addresses. Other boards use them too, such as relay "
        "boards, and a panel's signals would switch their outputs. If you are not sure, unplug "
        "the panel and see which address goes away.")
    return int(asker.choose("Which address is the panel's?", "--address", options), 16)


def _on_i2c(options: argparse.Namespace, models: list[Model], asker: Asker,
            trial: Trial) -> tuple[Model, Overlay]:
    given = Overlay("", dict(options.set))
    if given.parameters.keys() & {"addr", "i2c-path", *(f"i2c{n}" for n in range(7))}:
        raise Failure("give the address with --address and the bus with --bus, and not with --set")
    bus = i2c.HEADER_BUS if options.bus is None else options.bus
    i2c.switch_on(bus, trial)
    address = options.address or _ask_address(bus, models, asker)

    holder = i2c.holder(bus, address)
    if holder and not panel_at(place.on_i2c(bus, address)):
        raise Failure(f"{address:#x} on I2C bus {bus} belongs to {holder}. If that is this "
                      "panel, run: sudo auxlcd doctor")
    fitting = [model for model in models if address in model.addresses]
    if not fitting:
        possible = sorted({address for model in models for address in model.addresses})
        raise Failure(f"no such panel is at {address:#x}, only at {', '.join(map(hex, possible))}")
    model = fitting[0] if options.panel else _ask_model(fitting, asker)
    if model.warning:
        say(model.warning)

    overlay = Overlay(model.overlay)
    i2c.select(overlay, bus)
    overlay.set("addr", hex(address), model.addresses[0])
    return model, overlay


def _known_before(model: Model, overlay: Overlay, config: Config) -> Overlay | None:
    """What config.txt or an earlier setup says of the same panel."""
    where = place.of_overlay(overlay)
    assert where
    for other in [*(entry.overlay for entry in editor.entries_at(config, where)),
                  runtime.loaded_at(where)]:
        if other and STOCK_OVERLAYS.get(other.name, other.name) == model.overlay:
            return Overlay(model.overlay, {name: value for name, value in other.parameters.items()
                                           if name in known_parameters(model.overlay)})
    return None


def _merge(model: Model, wanted: Overlay, before: Overlay | None) -> Overlay:
    """Keep the parameters that the panel has had, unless new ones overrule them."""
    overlay = before.copy() if before else Overlay(model.overlay)
    for sibling in models_of(model.overlay):
        for name in sibling.parameters.keys() - model.parameters.keys():
            overlay.parameters.pop(name, None)
    for name, value in {**model.parameters, **wanted.parameters}.items():
        overlay.set(name, value)
    return overlay


def _add_given(model: Model, overlay: Overlay, options: argparse.Namespace) -> None:
    known = known_parameters(model.overlay)
    file = overlay_folder() / f"{model.overlay}.dtbo"
    if not file.exists():
        raise Failure(f"{file} is missing. To put it back, run: "
                      "sudo /usr/lib/auxlcd/setup overlays")
    for name, value in options.set:
        if name not in known:
            raise Failure(f"{model.overlay} has no parameter {name}. "
                          f"{MANUAL}/README.overlays lists them.")
        overlay.set(name, value)
    # Better to fail now than once the panel works.
    overlay.lines()


def _ask_supply(overlay: Overlay, is_known: bool, options: argparse.Namespace,
                asker: Asker) -> None:
    volts = options.supply
    now = "5" if overlay.get("vdd_5v") else "3.3"
    if not volts:
        say("This panel makes its own high voltage, and a wrong answer here can damage it.")
        answers = {"3.3": "3.3", "3,3": "3.3", "3v3": "3.3", "5": "5"}
        volts = asker.ask("Is its supply 3.3 or 5 volts?", "--supply",
                          lambda text: answers.get(text.removesuffix("v").strip()), "3.3 or 5",
                          now if is_known or "vdd_5v" in overlay.parameters else None)
    overlay.set("vdd_5v", "" if volts == "5" else "off", "off")


def choose(options: argparse.Namespace, config: Config, asker: Asker,
           trial: Trial) -> tuple[Model, Overlay]:
    models = [model for model in MODELS if options.panel in (None, model.name)
              and options.connection in (None, model.connection)]
    if options.address or options.bus is not None:
        models = [model for model in models if model.connection == "i2c"]
    if not models:
        raise Failure("--panel, --connection, --bus and --address contradict each other")
    if len({model.connection for model in models}) > 1:
        connection = asker.choose("How is the panel connected?", "--panel", CONNECTIONS)
        models = [model for model in models if model.connection == connection]

    if models[0].connection == "i2c":
        model, wanted = _on_i2c(options, models, asker, trial)
    else:
        model = models[0] if options.panel else _ask_model(models, asker)
        wanted = Overlay(model.overlay)
    _add_given(model, wanted, options)

    before = _known_before(model, wanted, config)
    overlay = _merge(model, wanted, before)
    if model.wires:
        wiring.confirm(model, overlay, asker)
    elif problem := wiring.fault(model, overlay):
        raise Failure(problem)
    if place.of_overlay(overlay) != place.of_overlay(wanted):
        # The answers have moved it, so it is not the panel that we knew.
        pins = wiring.pins(model, overlay)
        before = _known_before(model, overlay, config)
        overlay = _merge(model, wanted, before)
        for wire in model.wires:
            overlay.set(wire.parameter, pins[wire.parameter], wire.gpio)

    if model.needs_supply:
        _ask_supply(overlay, bool(before), options, asker)
    return model, overlay
