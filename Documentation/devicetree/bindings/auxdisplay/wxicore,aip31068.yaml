# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wxicore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I-Core AiP31068 character LCD on I2C

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  A controller with the HD44780's instructions and an I2C interface, as on the
  boards of Seeed, Waveshare and DFRobot. The chip that drives their light has a
  node of its own.

allOf:
  - $ref: auxlcd-character.yaml#

properties:
  compatible:
    const: wxicore,aip31068

  reg:
    maxItems: 1

  auxlcd,rom:
    description: The ROM that the chip was made with.
    enum: [a00, cyr, 0b]

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "wxicore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
