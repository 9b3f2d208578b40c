# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: kmemleak=on
# timeout: 100000
# Too slow for "make test", so part of "make soak".

# shellcheck source=tests/system/lifetime.sh
. "$TOP/tests/system/lifetime.sh"

for_each test_bind_cycles 'st7032-100k 1000' {hd44780-4bit,backpack,st7920-spi}' 20'
for_each test_allocation_fails '1 '{'st7032-100k reset=yes',hd44780-4bit,backpack,st7920-spi}
