# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The commands that the demo adds to its shell.

hint() {
	cat <<-'END'
		Try:  echo hi > /dev/lcd0        (or lcd1, lcd2; any UTF-8; \f clears)
		      echo 4x6 > /sys/class/auxlcd/lcd2/font        (or 5x8, 6x8, rom)
		      console                    a shell on the ST7920, through fbcon
		      tour, hint                 a short show; these lines again
		      exit                       or Ctrl-]
	END
}

# step COMMAND: show it as if it had been typed, and run it.
step() {
	echo "demo# $1"
	eval "$1"
}

# A pause after each part of the tour. With no terminal, it prints the panels instead.
admire() {
	sleep 3
}

show_console() {
	local framebuffer=(/sys/class/auxlcd/lcd2/fb[0-9]*)

	step "con2fbmap 1 ${framebuffer[0]##*fb}"
	step "setfont -C /dev/tty1 $TOP/packaging/consolefonts/auxlcd-$1.psf"
	step "echo picture > /sys/class/auxlcd/lcd2/view"
}

# A shell that prints on the ST7920, with this terminal for its keyboard.
console() {
	local mine

	show_console 4x6
	echo "What you type now goes to the ST7920; 'exit' comes back."
	mine=$(stty size)
	size_terminal "$(stty -F /dev/tty1 size)"
	clear >/dev/tty1
	# Redirected any earlier, bash would look for its job control there.
	PS1='# ' bash --rcfile <(echo 'exec >/dev/tty1 2>&1')
	size_terminal "$mine"
}

# size_terminal "ROWS COLUMNS"
size_terminal() {
	stty rows "${1% *}" cols "${1#* }"
}

tour() {
	local lcd command

	echo "Each panel is a device that takes text."
	for lcd in lcd0 lcd1 lcd2; do
		step "printf '\\fHello from\\n/dev/$lcd\\n' > /dev/$lcd"
	done
	admire

	echo
	echo "Text is UTF-8. What the ROM lacks is drawn from the driver's font."
	step "printf '\\fZürich     21 °C\\nŁódź       18 °C\\n' > /dev/lcd0"
	step "printf '\\fCPU 64%%   ▂▄▆█▆▄\\n██████████▍\\n' > /dev/lcd1"
	echo "The ST7920 is also a framebuffer, and can carry the kernel's console."
	show_console 5x8
	clear >/dev/tty1
	for command in 'uname -sm' 'ls /sys/class/auxlcd' 'cat /dev/lcd1'; do
		echo "# $command" >/dev/tty1
		step "$command > /dev/tty1"
	done
	printf '# ' >/dev/tty1
	admire

	echo
	echo "Any row can be large, and the ST7920 has small fonts too."
	step "printf '\\f\\e#3%s\\n\\e#4%s' 12:45:30 12:45:30 > /dev/lcd0"
	step "printf '\\fŁódź 18°C  ▂▄▆█▆\\n██████████▍\\n' > /dev/lcd1"
	step "echo 6x8 > /sys/class/auxlcd/lcd2/font"
	step "printf '\\f\\e#3%s\\n\\e#4%s\\n' '  21.5°C'{,} > /dev/lcd2"
	step "printf '\\e#6  Zürich\\n─\\e[20b\\n' > /dev/lcd2"
	step "printf 'Tue %s\\nWed %s\\n' '12..23° ☀ sunny' '11..19° ☁ cloudy' > /dev/lcd2"
	step "printf 'Thu %s\\nFri %s\\n' '10..14° ☂ showers' '13..21° ☀ fair' > /dev/lcd2"
	admire
}
