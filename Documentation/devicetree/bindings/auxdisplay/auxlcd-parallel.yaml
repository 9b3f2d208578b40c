# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-parallel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of LCD panels on GPIO lines

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  The 6800-style bus of the HD44780, the ST7920 and the WS0010, with four or eight
  data lines.

select: false

properties:
  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description: E, one for each controller of the panel.
    minItems: 1
    maxItems: 2

  rs-gpios:
    description: RS, which selects between instructions and data.
    maxItems: 1

  rw-gpios:
    description: R/W, unless it is tied low.
    maxItems: 1

  auxlcd,busy-flag:
    description:
      The controller may drive the data lines, so its busy flag can be read.
      Without this property R/W stays low, which protects 3.3 V lines from a
      5 V panel.
    type: boolean

dependencies:
  data-gpios: [enable-gpios, rs-gpios]
  auxlcd,busy-flag: [rw-gpios]

additionalProperties: true
