# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,hd44780-mcp23008.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCD behind an MCP23008 I2C backpack

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  A character panel whose lines are the pins GP0 to GP7 of an MCP23008. All
  eight become outputs, so the chip can serve nothing else, and no two lines may
  share a pin. The defaults are those of Adafruit's I2C/SPI backpack.

allOf:
  - $ref: auxlcd-character.yaml#

properties:
  compatible:
    const: auxlcd,hd44780-mcp23008

  reg:
    maxItems: 1

  auxlcd,data-pins:
    description: The pins that drive DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - { maximum: 7, default: 3 }
      - { maximum: 7, default: 4 }
      - { maximum: 7, default: 5 }
      - { maximum: 7, default: 6 }

  auxlcd,rs-pin:
    description: The pin that drives RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  auxlcd,rw-pin:
    description: The pin that drives R/W, or the spare one if R/W is grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  auxlcd,enable-pin:
    description: The pin that drives E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  auxlcd,enable2-pin:
    description:
      The pin that drives the second E of a 40x4, for its lower two rows. R/W
      must then be grounded, and auxlcd,rw-pin is ignored.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  auxlcd,backlight-pin:
    description: The pin that drives the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 7

  auxlcd,backlight-active-low:
    description: The backlight is on while its pin is low.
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

        lcd@20 {
            compatible = "auxlcd,hd44780-mcp23008";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
