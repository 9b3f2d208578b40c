# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7036.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7036 character LCD on SPI

maintainers:
  - maintainers@users.noreply.auxlcd.example

description: |
  A relative of the ST7032 for one to three rows, as in the EA DOG-M. It makes
  the glass's drive voltage itself:

    V0 = VDD * ratio * (contrast + 36) / 100

  The number of rows and the voltage of vdd-supply, or 3.3 V without one, set the
  default contrast, ratio and bias to suit a DOG-M. The booster must not run above
  3.5 V, so a panel on 5 V needs a vdd-supply that says so.

allOf:
  - $ref: auxlcd-character.yaml#

properties:
  compatible:
    const: sitronix,st7036

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 3125000

  spi-cpha: true
  spi-cpol: true

  rs-gpios:
    description: RS, which selects between instructions and data.
    maxItems: 1

  reset-gpios:
    description: XRESET, which is active low.
    maxItems: 1

  display-width-chars:
    description: Glass with three rows has at most 16.
    maximum: 20

  display-height-chars:
    maximum: 3

  auxlcd,rom:
    description: The ROM that the chip was made with.
    const: 0d

  sitronix,contrast:
    description: The contrast setting.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  sitronix,follower-ratio:
    description:
      The voltage follower's setting Rab, for a ratio of 1, 1.25, 1.5, 1.8, 2,
      2.5, 3 or 3.75.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  sitronix,bias:
    description: The glass wants a bias of 1/4 or 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]

dependencies:
  spi-cpha: [spi-cpol]
  spi-cpol: [spi-cpha]

required:
  - compatible
  - reg
  - rs-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            display-width-chars = <16>;
            display-height-chars = <3>;
        };
    };
