# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-character.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character LCD panels

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  Properties of panels whose controller has the HD44780's instruction set. One
  controller drives at most 80 characters.

select: false

allOf:
  - $ref: auxlcd-common.yaml#
  - if:
      not:
        properties:
          compatible:
            enum: ["auxlcd,ws0010-pcf8574", "winstar,ws0010", "wisechip,us2066"]
    then:
      properties:
        auxlcd,rom:
          enum: [a00, a02, 0b, 0d, cyr]

properties:
  display-width-chars:
    description: The number of characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: The number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      The characters of display RAM that belong to one row, which places the
      third and fourth rows. The default is 40 with one or two rows, and
      display-width-chars with more.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  auxlcd,split-row:
    description:
      The single row is wired as two rows of half the width, as on most 16x1
      panels.
    type: boolean

  auxlcd,console:
    description: The panel is meant to carry a console.
    type: boolean

  auxlcd,rom:
    description:
      The controller's character ROM. The default is 0d for the ST7032 and the
      ST7036, us-a for the US2066, and a00 for the others.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, 0d, cyr, ws1, ws2, us-a, us-b, us-c]

required:
  - display-width-chars
  - display-height-chars

if:
  required:
    - auxlcd,split-row
then:
  properties:
    display-height-chars:
      const: 1

additionalProperties: true
