# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# monitor: yes
# The installed command auxlcd, with panels that came with the boot.

# shellcheck source=tests/install/panels.sh
. "$TOP/tests/install/panels.sh"
# shellcheck source=tests/guest/dialogue.sh
. "$TOP/tests/guest/dialogue.sh"

CONFIG=/boot/firmware/config.txt

# This kernel loads no overlay at run time, so all that dtoverlay can do is list none.
suite_setup() {
	printf '#!/bin/sh\n[ "$*" = -l ] && echo "No overlays loaded"\n' >/usr/local/bin/dtoverlay
	chmod +x /usr/local/bin/dtoverlay
	cp $CONFIG /run/config.txt
}

expect_original_config() {
	assert cmp /run/config.txt $CONFIG
}

test_list() {
	assert_matches "lcd0 +st7032 +16x2 +0d +i2c-3 0x3e +fb. +ok
lcd1 +hd44780 +16x2 +a00 +i2c-1 0x27 +fb. +ok
lcd2 +st7920 +16x4 +ascii +spi1.0 +fb. +ok
lcd3 +hd44780 +16x2 +a00 +gpio E=10 +fb. +ok" "$(as outsider 'auxlcd list')"
}

test_setup_with_wrong_answers_and_remove() {
	defer cp /run/config.txt $CONFIG
	start_dialogue setup
	answer "connected?" usb
	answer "connected?" i2c
	answer "panel's?"
	answer "panel's?" 1
	assert_contains "0x27  already lcd1" "$SAID"
	answer "panel is it?" backpack
	await_question "read it?"
	expect_glass backpack Hello world
	reply
	answer "size is it?" 17x3
	answer "size is it?"
	await_question "show?"
	expect_glass backpack ¥äθ
	reply a02
	await_question "change?"
	expect_original_config
	reply y
	end_dialogue 0
	expect_glass backpack lcd1 'is ready'
	assert_eq dtoverlay=auxlcd-backpack,lcd1,on_shutdown=off,rom=a02 \
		"$(grep ^dtoverlay=auxlcd-backpack $CONFIG)"
	assert cmp /run/config.txt $CONFIG.auxlcd-backup

	auxlcd setup --remove --yes
	expect_original_config
}

test_ctrl_c_gives_the_contrast_back() {
	local before

	before=$(sim_state st7032 contrast)
	start_dialogue setup --panel st7032 --bus 3
	answer "panel's?" 3e
	answer "volts?"
	answer "Contrast?" 50
	await_question "Contrast?"
	expect_state st7032 contrast=50
	press_ctrl_c
	end_dialogue 130
	expect_state st7032 "contrast=$before"
	expect_original_config
}

test_full_disk() {
	fill_boot_partition
	start_dialogue setup --panel backpack --address 27 --size 20x4 --rom a00
	answer "read it?"
	answer "change?"
	end_dialogue 1
	assert_contains "No space left on device. Nothing there has changed" "$SAID"
	expect_original_config
}

test_setup_needs_root() {
	assert_error "sudo auxlcd setup" as member 'auxlcd setup'
}

test_show_at_each_depth() {
	local depth

	# The left half of an image that has the panel's shape, at four times its size
	python3 -c 'from PIL import Image
image = Image.new("RGB", (512, 256))
image.paste("white", (0, 0, 256, 256))
image.save("/run/half.jpg")'
	defer set_depth st7920 1
	for depth in 1 16 32; do
		set_depth st7920 $depth
		as member 'auxlcd show --no-dither /run/half.jpg'
		assert_matches '^#{64}\.{64}$' "$(sort -u "$SIM/st7920/dots")"
		as member 'auxlcd show --on lcd2 --no-dither --invert - </run/half.jpg'
		assert_matches '^\.{64}#{64}$' "$(sort -u "$SIM/st7920/dots")"
		expect_depth st7920 $depth
	done

	as member 'auxlcd show --on lcd3 --fit stretch --no-dither /run/half.jpg'
	expect_glass hd44780 ████████ ████████
	assert_error "usermod -aG auxlcd" as outsider 'auxlcd show /run/half.jpg'
	assert_error "not an image" auxlcd show /etc/passwd
}

# The modules were built in another root, so this one has neither the headers nor DKMS.
test_doctor() {
	local report

	report=$(SUDO_USER=member auxlcd doctor) || :
	assert_eq $'kernel headers\nDKMS' "$(sed -n 's/^\(FAULT\|skipped\) *//p' <<<"$report")" "$report"

	inject backpack absent
	defer inject backpack present
	assert_not put "${SYS[backpack]}/refresh" 1
	report=$(SUDO_USER=outsider auxlcd doctor) || :
	assert_contains "Nothing answers for lcd1 at i2c-1 0x27" "$report"
	assert_contains "sudo usermod -aG auxlcd outsider" "$report"
}

test_doctors_remedy_for_a_missing_module_works() {
	local remedy

	rmmod auxlcd-parallel
	remedy=$(auxlcd doctor | sed -n '/^FAULT *binding/,/^ok/s/.*To mend it: sudo //p') || :
	assert_eq "modprobe auxlcd_parallel" "$remedy"
	$remedy
	await_glass hd44780 lcd3
}

test_console_reads_a_setting_from_windows() {
	mkdir -p /etc/auxlcd
	defer rm /etc/auxlcd/console
	printf 'panel=lcd2\r\nvt=4\r\n' | iconv -t UTF-16 >/etc/auxlcd/console
	assert_eq $'panel=lcd2\nvt=4' "$(as member 'auxlcd console show')"
}
