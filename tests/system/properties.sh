# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# append: fbcon=map:9
# A missing or impossible property fails the probe, with one line that names it.

# PROPERTY WIRING OPTION...
test_refused() {
	local line lines=()

	plug a "${@:2}"
	assert_not sim_locate a

	# The driver core adds a line of its own to any failure.
	dmesg -c >log
	while read -r line; do
		[[ $line != *'] auxlcd-'* || $line == *'probe with driver'* ]] || lines+=("$line")
	done <log
	assert_eq 1 "${#lines[@]}" "the number of lines in: ${lines[*]}"
	assert_contains "$1" "${lines[0]}"
	expect_stats a instructions=0
}

line='<&sim_a_gpio(0)(0)>'
for_each test_refused \
	"data-gpios hd44780-4bit data-gpios=${line/0/3},${line/0/4},${line/0/5},${line/0/6},${line/0/7};" \
	'data-gpios hd44780-4bit /delete-property/data-gpios;' \
	'rs-gpios hd44780-4bit /delete-property/rs-gpios;' \
	'enable-gpios st7920-8bit /delete-property/enable-gpios;' \
	"enable-gpios hd44780-4bit enable-gpios=${line/0/10},${line/0/11},${line/0/12};" \
	"enable-gpios hd44780-4bit enable-gpios=${line/0/10},${line/0/11};" \
	"enable-gpios st7920-4bit enable-gpios=${line/0/10},${line/0/11};" \
	"rw-gpios hd44780-4bit rw-gpios=${line/0/10};" \
	"backlight-gpios hd44780-4bit backlight-gpios=${line/0/10};" \
	"reset-gpios st7920-4bit reset-gpios=${line/0/10};" \
	'rw-gpios hd44780-4bit rw=no auxlcd,busy-flag;' \
	'display-width-chars hd44780-4bit display-width-chars=<0>;' \
	'display-width-chars hd44780-4bit display-width-chars=<41>;' \
	'display-width-chars backpack size=20x4 display-width-chars=<40>;' \
	'display-width-chars st7032-100k /delete-property/display-width-chars;' \
	'display-height-chars backpack /delete-property/display-height-chars;' \
	'display-height-chars hd44780-4bit display-height-chars=<5>;' \
	'internal-buffer-width hd44780-4bit internal-buffer-width=<0>;' \
	'auxlcd,split-row hd44780-4bit auxlcd,split-row;' \
	'auxlcd,rom hd44780-4bit auxlcd,rom="big5";' \
	'auxlcd,rom st7920-spi auxlcd,rom="a00";' \
	'auxlcd,rom backpack auxlcd,rom;' \
	'auxlcd,font st7920-spi auxlcd,font="8x8";' \
	'auxlcd,font backpack auxlcd,font="5x8";' \
	'auxlcd,depth st7920-spi auxlcd,depth=<24>;' \
	'rotation st7920-spi rotation=<90>;' \
	'rotation backpack rotation=<180>;' \
	'auxlcd,on-shutdown backpack auxlcd,on-shutdown="blank";' \
	'auxlcd,exec-time-us backpack auxlcd,exec-time-us=<0>;' \
	'auxlcd,data-time-us st7920-spi auxlcd,data-time-us=<10001>;' \
	'auxlcd,data-pins backpack auxlcd,data-pins=<4>;' \
	'auxlcd,data-pins backpack auxlcd,data-pins=<4>,<5>,<6>,<8>;' \
	'auxlcd,enable-pin backpack auxlcd,enable-pin=<4>;' \
	'sitronix,contrast st7032-100k sitronix,contrast=<64>;' \
	'sitronix,follower-ratio st7032-100k sitronix,follower-ratio=<8>;' \
	'sitronix,bias st7032-100k sitronix,bias=<3>;' \
	'sitronix,frame-rate-hz st7032-100k sitronix,frame-rate-hz=<60>;' \
	'vdd-supply st7032-100k vdd=1800' \
	'auxlcd,rom ws0010-4bit auxlcd,rom="0b";' \
	'wisechip,contrast us2066 wisechip,contrast=<256>;' \
	'rs-gpios st7036 /delete-property/rs-gpios;' \
	'display-width-chars st7036-16x3 display-width-chars=<20>;' \
	'width st7920-spi width=<144>;' \
	'width st7920-8bit width=<176>;' \
	'height st7920-spi height=<48>;' \
	'spi-max-frequency st7920-spi hz=2000000'

test_an_st7920_is_128x64_by_default() {
	plug a st7920-spi '/delete-property/ width;' '/delete-property/ height;'
	printf '1\n2\n3\n0123456789abcdef' >"${LCD[a]}"
	expect_glass a 1 2 3 0123456789abcdef
}
