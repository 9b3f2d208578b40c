# SPDX-License-Identifier: GPL-2.0
# Compile the overlays: make -C dts [O=folder]

O ?= ../build/overlays

# A node on GPIO lines has a unit address, to tell it from its twin, but no reg;
# "label" is also a parameter; and the panel on SPI replaces spidev.
# There is no -@, since our labels are of no use to other overlays.
DTC_FLAGS := -Wno-unit_address_vs_reg -Wno-label_is_string -Wno-unique_unit_address

.DELETE_ON_ERROR:

all: $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	@mkdir -p $(O)
	cpp -nostdinc -undef -x assembler-with-cpp -o $@.dts $<
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $@.dts
	@rm $@.dts
