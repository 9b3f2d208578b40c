# SPDX-License-Identifier: GPL-2.0
"""Apply an overlay with parameters, as the Raspberry Pi's firmware does.

Debian has no tool for that. This knows only the forms that our overlays use, and
raises an exception at anything that points nowhere.
"""

import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import libfdt  # type: ignore


def pack(*cells: int) -> bytes:
    return struct.pack(f">{len(cells)}I", *cells)


@dataclass
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    @classmethod
    def load(cls, file: Path) -> "Node":
        fdt = libfdt.Fdt(file.read_bytes())

        def read(offset: int) -> "Node":
            node = cls(fdt.get_name(offset))
            at = fdt.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
            while at >= 0:
                value = fdt.get_property_by_offset(at)
                node.properties[value.name] = bytes(value)
                at = fdt.next_property_offset(at, libfdt.QUIET_NOTFOUND)
            at = fdt.first_subnode(offset, libfdt.QUIET_NOTFOUND)
            while at >= 0:
                node.children.append(read(at))
                at = fdt.next_subnode(at, libfdt.QUIET_NOTFOUND)
            return node

        return read(0)

    def save(self, file: Path) -> None:
        writer = libfdt.FdtSw(1 << 20)
        writer.finish_reservemap()

        def write(node: "Node") -> None:
            with writer.add_node(node.name):
                for name, value in node.properties.items():
                    writer.property(name, value)
                for child in node.children:
                    write(child)

        write(self)
        fdt = writer.as_fdt()
        fdt.pack()
        file.write_bytes(fdt.as_bytearray())

    def walk(self, path: str = "") -> Iterator[tuple[str, "Node"]]:
        yield path or "/", self
        for child in self.children:
            yield from child.walk(f"{path}/{child.name}")

    def at(self, path: str) -> "Node":
        """The node at a path, or behind an alias."""
        if path[0] != "/":
            return self.at(self.alias(path))
        node = self
        for name in filter(None, path.split("/")):
            node = {child.name: child for child in node.children}[name]
        return node

    def alias(self, name: str) -> str:
        return self.at("/aliases").string(name)

    def labelled(self, label: str) -> "Node":
        return self.at(self.at("/__symbols__").string(label))

    def phandles(self) -> dict[int, "Node"]:
        return {node.cells("phandle")[0]: node for _, node in self.walk()
                if "phandle" in node.properties}

    def string(self, name: str) -> str:
        return self.properties[name][:-1].decode()

    def cells(self, name: str) -> list[int]:
        return [cell for cell, in struct.iter_unpack(">I", self.properties[name])]

    def patch(self, name: str, offset: int, cell: int) -> None:
        value = self.properties.get(name, b"")
        if offset % 4 and self.name != "__overrides__" or offset and offset + 4 > len(value):
            raise ValueError(f"{self.name}: {name} has no cell at {offset}")
        self.properties[name] = value[:offset] + pack(cell) + value[offset + 4:]

    def merge(self, other: "Node", top: bool = True) -> None:
        self.properties.update((name, value) for name, value in other.properties.items()
                               if not (top and name == "phandle"))
        for child in other.children:
            if all(mine.name != child.name for mine in self.children):
                self.children.insert(0, Node(child.name))
            self.at(f"/{child.name}").merge(child, top=False)


def _resolve(base: Node, overlay: Node) -> None:
    """Move the overlay's phandles past the base's, and fill in the base's labels."""
    # As far as the kernel moves them, so that the two trees can be compared.
    shift = max(base.phandles()) + 1
    for phandle, node in overlay.phandles().items():
        node.patch("phandle", 0, phandle + shift)
    for path, places in overlay.at("/__local_fixups__").walk():
        node = overlay.at(path)
        for name in places.properties:
            for offset in places.cells(name):
                phandle, = struct.unpack_from(">I", node.properties[name], offset)
                node.patch(name, offset, phandle + shift)
    fixups = overlay.at("/__fixups__")
    for label in fixups.properties:
        for place in fixups.string(label).split("\0"):
            path, name, position = place.split(":")
            overlay.at(path).patch(name, int(position), base.labelled(label).cells("phandle")[0])


def _number(value: str) -> int:
    return {"on": 1, "off": 0}[value] if value in ("on", "off") else int(value, 0)


def _assign(node: Node, target: str, value: str) -> None:
    """One target: "string", "boolean?" or "cell:offset", perhaps with "=literal" or "{a=b,...}"."""
    target, _, table = target.rstrip("}").partition("{")
    if table:
        value = dict(entry.split("=") for entry in table.split(","))[value]
    target, _, literal = target.partition("=")
    value = literal or value
    name, _, offset = target.rstrip("?").partition(":")
    if target.endswith("?"):
        node.properties[name] = b""
        if not _number(value):
            del node.properties[name]
    elif name == "name":
        node.name = value
    elif name == "reg":
        node.name = re.sub("@.*", f"@{_number(value):x}", node.name)
        if name in node.properties:
            node.patch(name, 0, _number(value))
    elif offset:
        node.patch(name, int(offset), _number(value))
    else:
        node.properties[name] = value.encode() + b"\0"


def set_parameter(overlay: Node, parameter: str) -> None:
    name, _, value = parameter.partition("=")
    value = value or "on"
    rest = overlay.at("/__overrides__").properties[name]
    while rest:
        phandle, = struct.unpack_from(">I", rest)
        target, _, rest = rest[4:].partition(b"\0")
        if phandle:
            if target.endswith(b"="):
                # The literal is the cell that follows, such as a phandle.
                target, rest = target + b"%d" % int.from_bytes(rest[:4], "big"), rest[4:]
            _assign(overlay.phandles()[phandle], target.decode(), value)
            continue
        for action, fragment in re.findall(r"(\D)(\d+)", target.decode()):
            active = action == "+" if action in "+-" else bool(_number(value)) == (action == "=")
            body, = overlay.at(f"/fragment@{fragment}").children
            body.name = "__overlay__" if active else "__dormant__"


def _active_fragments(overlay: Node) -> list[Node]:
    return [fragment for fragment in overlay.children if fragment.name.startswith("fragment@")
            and fragment.children[0].name == "__overlay__"]


def _target(tree: Node, fragment: Node) -> Node:
    if "target-path" in fragment.properties:
        return tree.at(fragment.string("target-path"))
    return tree.phandles()[fragment.cells("target")[0]]


def merge_inward(overlay: Node) -> list[tuple[Node, Node]]:
    """Merge the fragments whose target is in the overlay itself. Return each body and target."""
    merged = []
    for fragment in _active_fragments(overlay):
        if "target" in fragment.properties and fragment.cells("target")[0] in overlay.phandles():
            body, target = fragment.children[0], _target(overlay, fragment)
            target.merge(body)
            body.name = "__dormant__"
            merged.append((body, target))
    return merged


def apply(base: Node, dtbo: Path, *parameters: str) -> None:
    """Change the base as "dtoverlay=dtbo,parameter,..." would."""
    overlay = Node.load(dtbo)
    _resolve(base, overlay)
    for parameter in parameters:
        set_parameter(overlay, parameter)
    merge_inward(overlay)
    for fragment in _active_fragments(overlay):
        _target(base, fragment).merge(fragment.children[0])
