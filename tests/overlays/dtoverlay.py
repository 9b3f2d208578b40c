# SPDX-License-Identifier: GPL-2.0
"""Prepare an overlay for the running kernel, as the Raspberry Pi's dtoverlay does.

Debian does not have that program. Unlike the firmware, it sets the parameters while the
references to labels are still open, and leaves the kernel to fill them in. The faults that
follow from that are kept here, since they are what an overlay has to avoid.

usage: python3 -m overlays.dtoverlay OUTPUT DTBO [PARAMETER...]
"""

import sys
from pathlib import Path

from .firmware import Node, merge_inward, set_parameter


def _make_path(node: Node, path: str) -> Node:
    for name in filter(None, path.split("/")):
        if all(child.name != name for child in node.children):
            node.children.append(Node(name))
        node = node.at(f"/{name}")
    return node


def prepare(dtbo: Path, *parameters: str) -> Node:
    """What "dtoverlay dtbo parameter..." hands to the kernel."""
    overlay = Node.load(dtbo)
    fixups, local_fixups = overlay.at("/__fixups__"), overlay.at("/__local_fixups__")
    # Both lists name nodes by path, and parameters rename nodes: hold on to the nodes.
    outward = [(label, overlay.at(path), name, offset) for label in fixups.properties
               for path, name, offset in
               (place.split(":") for place in fixups.string(label).split("\0"))]
    inward = {id(overlay.at(path)): node.properties for path, node in local_fixups.walk()}

    for parameter in parameters:
        set_parameter(overlay, parameter)
    outward = [(label, node, name, offset) for label, node, name, offset in outward
               if name in node.properties]

    for body, target in merge_inward(overlay):
        # Those of the body's children stay behind, and so do those of a replaced property.
        outward = [(label, target if node is body else node, name, offset)
                   for label, node, name, offset in outward]
        for path, node in body.walk():
            inward.setdefault(id(target.at(path)), {}).update(inward.get(id(node), {}))

    fixups.properties, local_fixups.children = {}, []
    paths = {id(node): path for path, node in overlay.walk()}
    for label, node, name, offset in outward:
        place = f"{paths[id(node)]}:{name}:{offset}\0".encode()
        fixups.properties[label] = fixups.properties.get(label, b"") + place
    for key, properties in inward.items():
        if properties:
            _make_path(local_fixups, paths[key]).properties = properties
    return overlay


if __name__ == "__main__":
    prepare(Path(sys.argv[2]), *sys.argv[3:]).save(Path(sys.argv[1]))
