# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WS0010 character OLED on GPIO lines

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  An OLED panel with a WS0010 or an RS0010. It has the pins of an HD44780, but
  must be started in another way. The driver selects the ROM that auxlcd,rom
  names; ws1 and 0b need eight data lines.

allOf:
  - $ref: auxlcd-character.yaml#
  - $ref: auxlcd-parallel.yaml#

properties:
  compatible:
    const: winstar,ws0010

  enable-gpios:
    maxItems: 1

  auxlcd,rom:
    description: The ROM to select.
    enum: [a00, cyr, ws2, ws1, 0b]

required:
  - compatible
  - data-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "winstar,ws0010";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        display-width-chars = <16>;
        display-height-chars = <2>;
        auxlcd,rom = "ws2";
    };
