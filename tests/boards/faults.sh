# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# The panels of faults.dtso: a name, then the arguments of "plug".

FAULT_PANELS=(
	'hd4 hd44780-4bit backlight=gpio'
	'hd4-grounded hd44780-4bit model=lcdsim,low-lines-grounded;'
	'hd4-polled hd44780-4bit auxlcd,busy-flag;'
	'hd4-40x4 hd44780-4bit-40x4'
	'hd8 hd44780-8bit'
	'backpack backpack'
	'backpack-grounded backpack-mjkdz model=lcdsim,low-lines-grounded;'
	'st7032 st7032-100k'
	'st7032-fast st7032-400k'
	'st7920-4 st7920-4bit-128x32'
	'st7920-4-grounded st7920-4bit-128x32 model=lcdsim,low-lines-grounded;'
	'st7920-8 st7920-8bit-128x32'
	'st7920-spi st7920-spi'
)
