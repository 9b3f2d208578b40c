// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated panel for each of the bus modules. A PRP0001 device carries device-tree
 * properties, and matches drivers and module aliases by its "compatible".
 */

#define LIST(...)	Package () { __VA_ARGS__ }
#define P(name, value)	LIST(name, value)
#define LINE(index)	^LCD, 0, index, 0
#define SIZE_16X2	P("display-width-chars", 16), P("display-height-chars", 2)

#define NODE(...)							\
	Name (_HID, "PRP0001")						\
	Name (_DSD, LIST(ToUUID ("daffd814-6eba-4d8c-8a91-bc9bbf4aa301"), LIST(__VA_ARGS__)))

#define ON_I2C(address, bus)						\
	Name (_CRS, ResourceTemplate () {				\
		I2cSerialBus (address, ControllerInitiated, 100000, , bus)	\
	})

DefinitionBlock ("", "SSDT", 2, "AUXLCD", "PANELS", 1)
{
	Scope (\_SB) {
		Device (SIM0) {
			NODE(P("compatible", "lcdsim,hd44780"), P("label", "hd44780"),
			     P("lcdsim,size", LIST(16, 2)), P("lcdsim,data-lines", 4))

			Device (PINS) {
				NODE(P("compatible", "lcdsim,gpio"))
			}

			Device (LCD) {
				Name (_CRS, ResourceTemplate () {
					GpioIo (Exclusive, PullNone, , , , "\\_SB.SIM0.PINS") {
						4, 5, 6, 7, 8, 10
					}
				})
				NODE(P("compatible", "hit,hd44780"), P("label", "hd44780"), SIZE_16X2,
				     P("data-gpios", LIST(LINE(0), LINE(1), LINE(2), LINE(3))),
				     P("rs-gpios", LIST(LINE(4))), P("enable-gpios", LIST(LINE(5))))
			}
		}

		Device (SIM1) {
			NODE(P("compatible", "lcdsim,hd44780"), P("label", "backpack"),
			     P("lcdsim,size", LIST(16, 2)),
			     P("lcdsim,backpack-pins", LIST(4, 5, 6, 7, 0, 1, 2, 3)))

			Device (BUS) {
				NODE(P("compatible", "lcdsim,i2c"), P("clock-frequency", 100000))

				Device (LCD) {
					ON_I2C(0x27, "\\_SB.SIM1.BUS")
					NODE(P("compatible", "auxlcd,hd44780-pcf8574"),
					     P("label", "backpack"), SIZE_16X2)
				}
			}
		}

		Device (SIM2) {
			NODE(P("compatible", "lcdsim,st7032"), P("label", "st7032"),
			     P("lcdsim,size", LIST(16, 2)))

			Device (BUS) {
				NODE(P("compatible", "lcdsim,i2c"), P("clock-frequency", 100000))

				Device (LCD) {
					ON_I2C(0x3e, "\\_SB.SIM2.BUS")
					NODE(P("compatible", "sitronix,st7032"), P("label", "st7032"),
					     SIZE_16X2)
				}
			}
		}

		Device (SIM3) {
			NODE(P("compatible", "lcdsim,st7920"), P("label", "st7920"),
			     P("lcdsim,size", LIST(128, 64)))

			Device (BUS) {
				NODE(P("compatible", "lcdsim,spi"))

				Device (LCD) {
					Name (_CRS, ResourceTemplate () {
						SpiSerialBus (0, PolarityHigh, FourWireMode, 8,
							      ControllerInitiated, 600000,
							      ClockPolarityLow, ClockPhaseFirst,
							      "\\_SB.SIM3.BUS")
					})
					NODE(P("compatible", "sitronix,st7920"), P("label", "st7920"))
				}
			}
		}
	}
}
