# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of small LCD panels

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  Properties of every panel that auxlcd drives.

select: false

properties:
  label:
    description: A name that tells the panel from others.

  auxlcd,number:
    description:
      The N of /dev/lcdN. An alias lcdN does the same, but an overlay that is
      loaded at run time cannot make one. A panel with neither gets the lowest
      number that no other panel asks for.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  vdd-supply:
    description: The supply of the controller's logic.

  backlight-gpios:
    description: The line that switches the backlight.
    maxItems: 1

  backlight:
    description: A backlight device that lights the panel.
    $ref: /schemas/types.yaml#/definitions/phandle

  auxlcd,exec-time-us:
    description:
      The time that the controller needs for one instruction; slow instructions
      scale with it. The default is the datasheet's figure at the slowest
      oscillator.
    minimum: 1
    maximum: 10000

  auxlcd,data-time-us:
    description:
      The time that the controller needs between consecutive bytes of RAM. By
      default it follows the time for one instruction, in the datasheet's ratio.
    minimum: 1
    maximum: 10000

  auxlcd,depth:
    description:
      The bits per pixel that the framebuffer starts with, for programs that
      neither take one bit nor ask for more.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 16, 32]
    default: 1

  auxlcd,invert:
    description: Pictures need inverting, as on glass whose driven dots are dark.
    type: boolean

  auxlcd,on-shutdown:
    description:
      What the panel shows once the system has shut down. With keep, its last
      content stays. With off, the glass and the backlight go dark. With
      message, it says "Power off", "Halted" or "Rebooting".
    $ref: /schemas/types.yaml#/definitions/string
    enum: [keep, "off", message]
    default: keep

allOf:
  - not:
      required:
        - backlight
        - backlight-gpios

additionalProperties: true
