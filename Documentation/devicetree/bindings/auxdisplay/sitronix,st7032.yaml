# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032i character LCD on I2C

maintainers:
  - maintainers@users.noreply.auxlcd.example

description: |
  A character controller that makes the glass's drive voltage itself:

    V0 = VDD * ratio * (contrast + 36) / 100

  The voltage of vdd-supply, or 3.3 V without one, sets the default contrast and
  ratio so that V0 is near 4.5 V. It also decides whether the booster runs, which
  it must not above 3.5 V, so a panel on 5 V needs a vdd-supply that says so.

allOf:
  - $ref: auxlcd-character.yaml#

properties:
  compatible:
    const: sitronix,st7032

  reg:
    maxItems: 1

  reset-gpios:
    description: XRESET, which is active low.
    maxItems: 1

  display-height-chars:
    maximum: 2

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
    default: 4

  sitronix,bias:
    description: The glass wants a bias of 1/4 or 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  sitronix,frame-rate-hz:
    description: The frame rate. Instructions take longer at a low one.
    enum: [122, 131, 144, 161, 183, 221, 274, 347]
    default: 183

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            vdd-supply = <&vdd_3v3_reg>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            sitronix,contrast = <32>;
            sitronix,follower-ratio = <4>;
        };
    };
