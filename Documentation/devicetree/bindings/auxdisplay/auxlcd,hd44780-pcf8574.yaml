# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCD or WS0010 OLED behind a PCF8574 I2C backpack

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  A character panel whose lines are the eight outputs, 0 to 7, of a PCF8574 or
  PCF8574A. No two lines may share an output. The defaults are those of the
  common board.

allOf:
  - $ref: auxlcd-character.yaml#
  - if:
      properties:
        compatible:
          const: auxlcd,ws0010-pcf8574
    then:
      properties:
        auxlcd,rom:
          enum: [a00, cyr, ws2]
        auxlcd,enable2-pin: false

properties:
  compatible:
    enum:
      - auxlcd,hd44780-pcf8574
      - auxlcd,ws0010-pcf8574

  reg:
    maxItems: 1

  auxlcd,data-pins:
    description: The outputs that drive DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - { maximum: 7, default: 4 }
      - { maximum: 7, default: 5 }
      - { maximum: 7, default: 6 }
      - { maximum: 7, default: 7 }

  auxlcd,rs-pin:
    description: The output that drives RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  auxlcd,rw-pin:
    description: The output that drives R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  auxlcd,enable-pin:
    description: The output that drives E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  auxlcd,enable2-pin:
    description:
      The output that drives the second E of a 40x4, for its lower two rows. R/W
      must then be grounded, and auxlcd,rw-pin is ignored.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  auxlcd,backlight-pin:
    description: The output that drives the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  auxlcd,backlight-active-low:
    description: The backlight is on while its output is low.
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

        /* The mjkdz board */
        lcd@27 {
            compatible = "auxlcd,hd44780-pcf8574";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            auxlcd,data-pins = <0 1 2 3>;
            auxlcd,enable-pin = <4>;
            auxlcd,rw-pin = <5>;
            auxlcd,rs-pin = <6>;
            auxlcd,backlight-pin = <7>;
            auxlcd,backlight-active-low;
        };
    };
