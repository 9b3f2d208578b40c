# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7920.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7920 graphic LCD on GPIO lines or SPI

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  A controller for monochrome panels of 128x64 dots, or of 32 rows of up to 256,
  with a character generator. Its PSB pin chooses between a parallel bus and a
  serial one, whose chip select is active high. Every node that is valid for
  mainline's binding of this name is valid here.

properties:
  compatible:
    const: sitronix,st7920

  reg:
    maxItems: 1

  spi-cs-high: true

  spi-max-frequency:
    maximum: 1600000

  enable-gpios:
    maxItems: 1

  reset-gpios:
    description: XRESET, which is active low.
    maxItems: 1

  width:
    description: The width in dots.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [128, 144, 160, 192, 256]
    default: 128

  height:
    description: The height in dots. Only a panel 128 wide can be 64 high.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [32, 64]
    default: 64

  rotation:
    description: How the panel is mounted, in degrees.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  auxlcd,font:
    description: The font of the text, by the size of its cells in dots.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rom, 6x8, 5x8, 4x6]
    default: rom

  auxlcd,rom:
    description: The controller's ROM of Chinese characters, if it is known.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ascii, big5, gb]
    default: ascii

required:
  - compatible

oneOf:
  - required:
      - data-gpios
  - required:
      - reg
      - spi-max-frequency

allOf:
  - $ref: auxlcd-common.yaml#
  - $ref: auxlcd-parallel.yaml#
  - if:
      properties:
        height:
          const: 64
    then:
      properties:
        width:
          const: 128

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "sitronix,st7920";
        data-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        width = <144>;
        height = <32>;
        auxlcd,rom = "big5";
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;
        cs-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;

        lcd@0 {
            compatible = "sitronix,st7920";
            reg = <0>;
            spi-cs-high;
            spi-max-frequency = <600000>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        };
    };
