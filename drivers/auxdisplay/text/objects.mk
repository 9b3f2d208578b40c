# SPDX-License-Identifier: GPL-2.0

auxlcd-text-objs := charlcd.o command.o csi.o cursor.o ddram.o decode.o font.o graphic.o \
	marquee.o picture.o render.o rom.o screen.o slots.o terminal.o unicode.o view.o
