# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WiseChip US2066 character OLED on I2C

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  An OLED panel with a US2066 or a Solomon SSD1311. The driver selects the ROM
  that auxlcd,rom names, unless the module's pins fix it. The regulator of the
  logic is switched off if vdd-supply gives 3.6 V or less, and otherwise left on.

allOf:
  - $ref: auxlcd-character.yaml#

properties:
  compatible:
    const: wisechip,us2066

  reg:
    maxItems: 1

  reset-gpios:
    description: RES#, which is active low.
    maxItems: 1

  display-width-chars:
    maximum: 20

  display-height-chars:
    minimum: 2

  auxlcd,rom:
    description: The ROM to select.
    enum: [us-a, us-b, us-c]

  wisechip,contrast:
    description: The contrast setting, which on an OLED is its brightness.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 127

  wisechip,upside-down:
    description: Turn the picture through 180 degrees.
    type: boolean

  wisechip,sequential-segments:
    description:
      The columns of the glass are wired to the segment pins in order, and not to
      the odd and the even pins in turn.
    type: boolean

  wisechip,gpio-high:
    description:
      Drive the controller's GPIO pin high. On some boards it switches on the
      supply of the glass.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            wisechip,contrast = <200>;
        };
    };
