# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# needs: python setup
# timeout: 300
# auxlcd setup against simulated panels that it has to load itself. try-setup runs this.

# shellcheck source=tests/guest/dialogue.sh
. "$TOP/tests/guest/dialogue.sh"

CONFIG=/boot/firmware/config.txt
ORIGINAL=$'dtparam=audio=on\n[pi5]\narm_freq=2000'

# There is no udev here to load them.
suite_setup() {
	modprobe -a lcdsim spi-gpio auxlcd-{parallel,pcf8574,st7032-i2c,st7920-spi}
}

setup() {
	echo 3 >/proc/sys/kernel/printk
	rm -f $CONFIG*
	echo "$ORIGINAL" >$CONFIG
	defer unload_all
}

unload_all() {
	while [[ -s /run/dtoverlays ]]; do dtoverlay -r $(($(wc -l </run/dtoverlays) - 1)); done
}

expect_saved() {
	assert_eq "$1" "$(grep ^dtoverlay=auxlcd $CONFIG)" "the panel's line"
}

test_a_backpack_from_nothing_to_saved_and_back() {
	inject backpack reset-stats
	start_dialogue setup
	answer "connected?" wires
	answer "connected?" 1
	answer "panel's?" 0x3f
	answer "panel's?" 0x27
	await_question "panel is it?"
	# So far each transfer has been an address alone.
	sim_stat backpack transfers >/dev/null
	assert_between 1 100 "$REPLY"
	expect_stats backpack "wire_bytes=$REPLY" instructions=0 backlight_changes=0
	reply backpack

	await_question "read it?"
	expect_glass backpack Hello world
	reply
	await_question "size is it?"
	expect_glass backpack ---4---8--12--16 ================
	assert_matches "16x2 +2 rows, and the top one is ---4---8--12--16"$'\r' "$SAID"
	reply 20x4
	await_question "missing?"
	expect_glass backpack '[......row 1....' '[......row 2....'
	reply no
	answer "size is it?" 16x2
	await_question "missing?"
	expect_glass backpack '[....row 1.....]' '[....row 2.....]'
	reply
	await_question "show?"
	expect_glass backpack ¥äθ
	assert_contains "a00  ¥äθ" "$SAID"
	reply
	answer "change?"
	end_dialogue 0
	expect_glass backpack lcd0 'is ready'
	expect_saved dtoverlay=auxlcd-backpack

	assert_contains "nothing to save" "$(auxlcd setup --panel backpack --address 27 --yes)"
	auxlcd setup --remove --yes
	assert_eq "$ORIGINAL" "$(<$CONFIG)"
	assert_not test -e /dev/lcd0
}

test_the_contrast_and_the_supply_reach_an_st7032() {
	dtparam i2c3=on
	start_dialogue setup --bus 3 --size 16x2 --save
	answer "panel's?" 3e
	answer "panel is it?" st7032
	answer "volts?" 3.3
	answer "Contrast?" 41
	await_question "Contrast?"
	expect_state st7032 contrast=41 booster=1
	reply
	answer "read it?"
	await_question "show?"
	expect_glass st7032 ¥í°
	reply
	end_dialogue 0
	expect_state st7032 contrast=41
	expect_saved dtoverlay=auxlcd-st7032,i2c3,contrast=41
}

test_an_st7920_on_other_gpios_and_ctrl_c() {
	start_dialogue setup --panel st7920-spi
	answer "like that?" n
	answer "RS on?" 16
	answer "R/W on?" 12
	answer "E on?" 5
	answer "like that?"
	await_question "read it?"
	expect_glass serial1 Hello world
	press_ctrl_c
	end_dialogue 130
	assert_eq "" "$(dtoverlay -l)"
}

test_the_ruler_on_an_st7920_and_ctrl_c() {
	start_dialogue setup --panel st7920-spi
	answer "like that?"
	answer "read it?"
	await_question "size is it?"
	expect_glass serial0 ---4---8--12--16 ================ --20--24--28--32 ================
	assert_matches "128x64 +4 rows, and the top one is ---4---8--12--16"$'\r' "$SAID"
	press_ctrl_c
	end_dialogue 130
	assert_eq "$ORIGINAL" "$(<$CONFIG)"
	assert_eq "" "$(dtoverlay -l)"
	assert_not test -e /dev/lcd0
}

test_a_full_disk_leaves_the_file_and_the_panel() {
	fill_boot_partition
	assert_error "No space left on device. Nothing there has changed" \
		auxlcd setup --panel hd44780 --yes
	assert_eq "$ORIGINAL" "$(<$CONFIG)"
	assert_eq "config.txt filler overlays" "$(cd /boot/firmware && echo *)"
	expect_glass hd44780 lcd0 'is ready'
}

test_pins_that_are_taken_are_named() {
	auxlcd setup --panel hd44780 --yes --no-save
	assert_error "cannot get rs-gpios" auxlcd setup --panel st7920 --set pin_rs=20 --yes
	assert_eq "0:  auxlcd-hd44780" "$(dtoverlay -l)"

	dtoverlay auxlcd-st7920 pin_rs=20
	SAID=$(auxlcd doctor) || :
	assert_matches "GPIO20 is wanted by /lcd@15 \(rs-gpios\) and by /lcd@1b" "$SAID"
	assert_matches "lcd@1b was refused by its driver:[^:]*: error [^:]*: cannot get rs-gpios" "$SAID"
	expect_glass hd44780 lcd0 'is ready'
}

# Its panel is not on the bus itself, but on the lines of the kernel's driver for the expander.
test_adafruits_plate_is_found_again() {
	local words=(setup --panel adafruit-plate --bus 4 --address 20 --yes)

	modprobe -a pinctrl-mcp23s08_i2c leds-gpio auxlcd-keys
	dtparam i2c4=on
	auxlcd "${words[@]}"
	expect_glass plate lcd0 'is ready'
	expect_saved dtoverlay=auxlcd-adafruit-plate,i2c4
	assert_contains "nothing to save" "$(auxlcd "${words[@]}")"
}

test_a_write_before_there_was_a_panel() {
	echo Hello | tee /dev/lcd0
	defer rm -f /dev/lcd0
	assert_error "sudo rm /dev/lcd0" auxlcd setup --panel hd44780 --yes
	assert_eq "" "$(dtoverlay -l)"
	assert_eq Hello "$(</dev/lcd0)"

	dtoverlay auxlcd-hd44780
	SAID=$(auxlcd doctor | sed -n '/^FAULT *device files/,/^ok/s/.*To mend it: //p') || :
	eval "${SAID//sudo /}"
	echo mended >/dev/lcd0
	expect_glass hd44780 mended
}

test_nothing_at_the_address() {
	assert_error "i2c-1 0x26" auxlcd setup --panel backpack --address 26 --yes
	assert_eq "" "$(dtoverlay -l)"
}

# This board's PWM controller has no driver.
test_doctor_sees_a_deferred_probe() {
	dtoverlay auxlcd-hd44780 pwm_bl=12
	assert_matches "FAULT +deferred probes[^:]*lcd@15 is waiting" "$(auxlcd doctor || :)"
}
