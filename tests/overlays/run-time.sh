# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The shipped overlays in the kernel's own overlay code, on tests/boards/raspberrypi.dtso.
# run_time.py prepares a blob for each case, and for each line with parameters in this file.

suite_setup() {
	modprobe lcdsim
	tree_sum >/run/tree-at-boot
}

tree_sum() {
	find /proc/device-tree/ -type f | sort | xargs md5sum | md5sum
}

# load LINE: as "dtoverlay=LINE" reads in config.txt. The test's end unloads it.
load() {
	echo "apply $1 /overlays/${1%%,*}/$1.dtbo" >"$SIM/overlays"
	defer unload_if_loaded "$1"
}

unload() {
	echo "remove $1" >"$SIM/overlays"
}

unload_if_loaded() {
	unload "$1" 2>/dev/null || :
}

# with_modules MODULE...: for this test only, since the sweep must find no driver.
with_modules() {
	local module

	for module; do
		modprobe "$module"
		defer rmmod "$module"
	done
}

# switch_on BUS: as dtparam=spi=on does
switch_on() {
	echo "/dts-v1/; /plugin/; &$1 { status = \"okay\"; };" | dtc -q -O dtb -o /run/on.dtbo
	echo "apply on /run/on.dtbo" >"$SIM/overlays"
	defer unload on
}

# expect_panel NAME NUMBER: /dev/lcdNUMBER reaches that glass.
expect_panel() {
	eventually 5 test -c "/dev/lcd$2"
	echo 1 >"$SIM/await-probes"
	printf '\f%s\n' "$1 $2" >"/dev/lcd$2"
	expect_glass "$1" "$1 $2"
}

# expect_line CONSUMER STATE: of the GPIO line that it holds, as debugfs words it
expect_line() {
	assert_matches "\|$1 *\) $2 *"$'\n' "$(</sys/kernel/debug/gpio)"$'\n'
}

test_every_parameter_gives_the_tree_that_the_firmware_gives() {
	local blob line

	# For each property that an overlay gives to a node from the boot, the kernel has a line.
	echo 3 >/proc/sys/kernel/printk
	for blob in "/overlays/$1"/*.dtbo; do
		read -r line <"${blob%.dtbo}.line" || :
		echo "apply case $blob" >"$SIM/overlays" || fail "the kernel refused $line"
		md5sum -cs "${blob%.dtbo}.sums" || fail "$line:" "$(md5sum -c "${blob%.dtbo}.sums")"
		unload case || fail "the kernel would not remove $line"
	done
	assert_eq "" "$(dmesg -c | grep 'OF: \(overlay: \)\?ERROR' || :)"
}
overlays=(/overlays/auxlcd-*)
for_each test_every_parameter_gives_the_tree_that_the_firmware_gives "${overlays[@]##*/}"

test_all_five_reach_their_glass_and_leave_again() {
	local line lines=(
		"auxlcd-backpack,lcd3" "auxlcd-hd44780,lcd2" "auxlcd-st7032,i2c3,lcd1"
		"auxlcd-st7920,lcd0" "auxlcd-st7920-spi,label=last"
	)

	with_modules spi-gpio auxlcd-{parallel,pcf8574,st7032-i2c,st7920-spi}
	for line in "${lines[@]}"; do load "$line"; done
	expect_panel backpack 3
	expect_panel hd44780 2
	expect_panel st7032 1
	expect_panel st7920 0
	expect_panel serial0 4

	for line in "${lines[@]}"; do unload "$line"; done
	assert_eq '/dev/lcd*' "$(echo /dev/lcd*)"
}

test_a_number_is_kept_for_a_panel_that_probes_later() {
	load auxlcd-backpack,lcd0
	with_modules auxlcd-parallel
	load auxlcd-hd44780,label=any
	expect_panel hd44780 1
	with_modules auxlcd-pcf8574
	expect_panel backpack 0
}

test_a_number_that_is_taken_is_reported() {
	with_modules auxlcd-parallel
	load auxlcd-hd44780,lcd2
	expect_panel hd44780 2
	load auxlcd-st7920,lcd2
	expect_panel st7920 0
	assert_contains "lcd2 is taken" "$(dmesg)"
}

test_spidev_gives_way_and_comes_back() {
	local spidev

	with_modules spi-gpio spidev auxlcd-st7920-spi
	switch_on spi0
	spidev=(/sys/bus/spi/drivers/spidev/spi*)
	assert_eq 2 ${#spidev[@]} "spidev's devices"
	expect_line "spi[0-9]+ CS0" "out hi ACTIVE LOW"

	load auxlcd-st7920-spi,lcd1
	expect_panel serial0 1
	expect_line "spi[0-9]+ CS0" "out lo"
	assert_eq "${spidev[1]}" "$(echo /sys/bus/spi/drivers/spidev/spi*)"

	unload auxlcd-st7920-spi,lcd1
	assert_eq "${spidev[*]}" "$(echo /sys/bus/spi/drivers/spidev/spi*)"
	expect_line "spi[0-9]+ CS0" "out hi ACTIVE LOW"
}

test_a_running_bus_takes_another_pin_for_the_chip_select() {
	with_modules spi-gpio spidev auxlcd-st7920-spi
	switch_on spi1
	load auxlcd-st7920-spi,spi1-0,cs_pin=16
	expect_panel serial1 0
}

test_any_three_gpios_will_do() {
	with_modules spi-gpio auxlcd-st7920-spi
	load auxlcd-st7920-spi,sck_pin=5,mosi_pin=12,cs_pin=16
	expect_panel serial1 0
}

test_adafruits_backpack() {
	with_modules auxlcd-mcp23008
	load auxlcd-mcp23008,i2c6
	expect_panel mcp23008 0
}

# expect_key NAME CODE: pressing it is the next thing that the open device $KEYS reports.
expect_key() {
	inject plate press "$1"
	sleep_ms 100
	inject plate release "$1"
	sleep_ms 100
	# The type, code and value of four events, each after its time
	assert_eq "1 $2 1, 0 0 0, 1 $2 0, 0 0 0, " \
		"$(od -An -v -tu2 -w24 -N96 <&"$KEYS" | awk '{ printf "%d %d %d, ", $9, $10, $11 }')"
}

test_adafruits_plate() {
	local device

	with_modules evdev pinctrl-mcp23s08_i2c leds-gpio auxlcd-{keys,parallel}
	load auxlcd-adafruit-plate,i2c4,blue=off,key_left=1
	expect_panel plate 0
	expect_state plate red=255 green=255 blue=0
	put /sys/class/leds/plate:red/brightness 0
	put /sys/class/leds/plate:blue/brightness 1
	eventually 1 expect_state plate red=0 green=255 blue=255

	device=(/sys/devices/platform/plate-keys@20/input/input*/event*)
	exec {KEYS}<"/dev/input/${device[0]##*/}"
	expect_key select 28
	expect_key right 106
	expect_key down 108
	expect_key up 103

	# Without their pull-ups all the keys seem to be down, and none may be reported.
	inject plate reset-expander
	sleep_ms 100
	expect_state plate gppu=31
	put /sys/class/auxlcd/lcd0/refresh 1
	expect_panel plate 0
	expect_state plate red=0 green=255 blue=255
	expect_key left 1
	exec {KEYS}<&-
}

# NAME MODULE LINE COLOUR RED GREEN BLUE: the last three are the light once COLOUR is off.
test_an_aip31068_is_lit_from_the_start() {
	with_modules ledtrig-default-on "$2" auxlcd-st7032-i2c
	load "$3"
	expect_panel "$1" 0
	eventually 1 expect_state "$1" red=255 green=255 blue=255
	put /sys/class/leds/*"lcd:$4/brightness" 0
	eventually 1 expect_state "$1" "red=$5" "green=$6" "blue=$7"
}
for_each test_an_aip31068_is_lit_from_the_start \
	'grove4 leds-pca963x auxlcd-aip31068,grove_v4,i2c-path=grove4 red 0 255 255' \
	'grove5 leds-ktd202x auxlcd-aip31068,grove_v5,i2c-path=grove5 blue 255 255 0' \
	'rgb1602 leds-pca963x auxlcd-aip31068,rgb1602,i2c-path=rgb1602 blue 255 255 0' \
	'lcd1602 leds-is31fl319x auxlcd-aip31068,lcd1602,i2c-path=lcd1602 white 0 0 0'

test_the_other_relatives() {
	with_modules auxlcd-{pcf8574,st7032-i2c,st7036-spi}
	load auxlcd-backpack,ws0010,i2c-path=ws0010,lcd0
	load auxlcd-us2066,i2c-path=us2066,lcd1
	load auxlcd-st7036,dot3k,spi2-0,pin_rs=4,lcd2
	expect_panel ws0010 0
	expect_panel us2066 1
	expect_panel st7036 2
}

test_unloading_has_left_the_tree_as_it_was() {
	assert_eq "$(</run/tree-at-boot)" "$(tree_sum)"
}
