# SPDX-License-Identifier: GPL-2.0
"""Check that each panel in the device tree has its driver, and that its bus works."""

import errno
from collections.abc import Iterator
from pathlib import Path

from .. import devicetree, stray
from ..catalog import MODELS
from ..panels import all_panels
from ..system import ROOT, attempt, kernel_log, read
from . import Fault

COMPATIBLES = {model.compatible for model in MODELS}
REINSTALL = "sudo /usr/lib/auxlcd/setup configure && sudo reboot"
NO_ANSWER = (errno.ENXIO, errno.EREMOTEIO)


def panel_nodes() -> list[Path]:
    return sorted(node for node in devicetree.nodes()
                  if COMPATIBLES & set(devicetree.strings(node, "compatible"))
                  and read(node / "status") in ("", "ok", "okay"))


def _devices() -> dict[Path | None, Path]:
    """By node. An adapter shares its node with the controller, which comes last and wins."""
    return {devicetree.node_of(device): device for bus in ("i2c", "spi", "platform")
            for device in (ROOT / f"sys/bus/{bus}/devices").glob("*")}


def _deferred() -> dict[str, str]:
    """What each waiting device waits for. Only root can read it."""
    lines = read(ROOT / "sys/kernel/debug/devices_deferred").splitlines()
    return {name: reason.strip() for name, _, reason in (line.partition("\t") for line in lines)}


def _missing_module(device: Path) -> str | None:
    """One that would take the device, and is not loaded."""
    succeeded, names = attempt("modprobe", "--resolve-alias", read(device / "modalias"))
    modules = [name.replace("-", "_") for name in names.split() if succeeded]
    modules = [name for name in modules if name.startswith("auxlcd")] or modules
    loaded = any((ROOT / "sys/module" / name).exists() for name in modules)
    return modules[0] if modules and not loaded else None


def _why_unbound(device: Path, what: str) -> Fault:
    if module := _missing_module(device):
        return Fault(f"{what} needs the module {module}, which is not loaded. If that happens at "
                     "every boot, look for it in /etc/modprobe.d.", f"sudo modprobe {module}")
    log = [line for line in kernel_log(f" {device.name}: ") if "failed with error" not in line]
    if log:
        return Fault(f"{what} was refused by its driver:\n" + "\n".join(log[-3:]),
                     "sudo auxlcd setup")
    return Fault(f"{what} has no driver.", REINSTALL)


def _why_taken(device: Path, driver: str) -> Fault:
    text, choice = f"The driver {driver} has taken {device.name}.", "etc/modprobe.d/auxlcd.conf"
    if (ROOT / choice).exists():
        return Fault(f"{text} /{choice} can ask for that.",
                     f"sudo mv /{choice} /{choice}.off && sudo reboot")
    return Fault(text, REINSTALL)


def _why_no_device(node: Path, devices: dict[Path | None, Path]) -> Fault:
    name, bus = devicetree.path_of(node), devices.get(node.parent)
    if not devicetree.is_enabled(node):
        return Fault(f"The bus of {name} is switched off.", "sudo auxlcd setup")
    if bus and not (bus / "driver").exists():
        return _why_unbound(bus, f"The bus of {name}")
    rivals = [devicetree.path_of(other) for other in sorted(node.parent.iterdir())
              if other != node and other.is_dir() and devicetree.is_enabled(other)
              and devicetree.cells(other, "reg") == devicetree.cells(node, "reg") != []]
    if rivals:
        return Fault(f"{name} has the same address as {rivals[0]}. Take one of their lines out of "
                     "config.txt, or move the panel.", "sudo auxlcd setup")
    return Fault(f"The kernel made no device for {name}.\n"
                 + "\n".join(kernel_log(node.name)[-3:]), "sudo reboot")


def drivers() -> Iterator[Fault]:
    nodes, devices, deferred = panel_nodes(), _devices(), _deferred()
    if not nodes and not all_panels():
        yield Fault("The kernel knows of no panel.", "sudo auxlcd setup")
    for node in nodes:
        device = devices.get(node)
        if not device:
            yield _why_no_device(node, devices)
        elif (device / "driver").exists():
            driver = (device / "driver").resolve().name
            if not driver.startswith("auxlcd"):
                yield _why_taken(device, driver)
        elif device.name not in deferred:
            yield _why_unbound(device, f"The panel {device.name}")


def deferred_probes() -> Iterator[Fault]:
    devices, deferred = _devices(), _deferred()
    for device in filter(None, map(devices.get, panel_nodes())):
        if device.name not in deferred:
            continue
        suppliers = [(link / "supplier").resolve() for link in device.glob("supplier:*")]
        suppliers += [other for other in devices.values() if other.name.startswith("lcd-backlight")]
        module = next(filter(None, map(_missing_module, suppliers)), None)
        yield Fault(f"The panel {device.name} is waiting for another device: "
                    f"{deferred[device.name] or 'the kernel does not say which'}",
                    f"sudo modprobe {module}" if module else "sudo auxlcd setup")


def device_files() -> Iterator[Fault]:
    for name in stray.names():
        yield Fault(stray.explain(name), stray.remedy(name))


def buses() -> Iterator[Fault]:
    for panel in all_panels():
        status = panel.get("status")
        if any(status in (f"-{errno.errorcode[code]}", f"-{code}") for code in NO_ANSWER):
            yield Fault(f"Nothing answers for {panel.name} at {panel.place} ({status}). Check its "
                        "power, and that SDA and SCL are not swapped. Setup finds its address.",
                        "sudo auxlcd setup")
        elif status != "ok":
            yield Fault(f"The bus of {panel.name} at {panel.place} fails ({status}). Look for a "
                        "loose or shorted wire, and then try the bus again.",
                        f"echo 1 | sudo tee /sys/class/auxlcd/{panel.name}/refresh")
