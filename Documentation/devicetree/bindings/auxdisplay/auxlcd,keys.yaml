# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,keys.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Keys beside a panel

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  Keys on GPIO lines that cannot interrupt, such as those of the expander on
  Adafruit's LCD plate.

properties:
  compatible:
    const: auxlcd,keys

  key-gpios:
    description: A line for each key, active while the key is down.
    minItems: 1
    maxItems: 16

  linux,keycodes:
    description: The code of each key, in the same order.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16
    items:
      maximum: 0x2ff

  pinctrl-names:
    description:
      The default state switches the lines' pull-ups on. The floating state
      switches at least one off, so that going there and back restores those of
      an expander that has been reset.
    minItems: 1
    items:
      - const: default
      - const: floating

required:
  - compatible
  - key-gpios
  - linux,keycodes

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    keys {
        compatible = "auxlcd,keys";
        key-gpios = <&expander 2 GPIO_ACTIVE_LOW>, <&expander 3 GPIO_ACTIVE_LOW>;
        linux,keycodes = <108 103>;
    };
