# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Hitachi HD44780 character LCD on GPIO lines

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  A character panel with an HD44780, or a controller like it such as the ST7066U.
  Every node that is valid for mainline's binding of this name is valid here. A
  40x4 panel has two controllers, for the upper and the lower two rows, with an
  enable line each.

allOf:
  - $ref: auxlcd-character.yaml#
  - $ref: auxlcd-parallel.yaml#

properties:
  compatible:
    const: hit,hd44780

required:
  - compatible
  - data-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "hit,hd44780";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 12 GPIO_ACTIVE_HIGH>;
        display-width-chars = <40>;
        display-height-chars = <4>;
        auxlcd,rom = "a02";
    };
