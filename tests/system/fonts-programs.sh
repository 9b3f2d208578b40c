# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# board: graphics
# needs: clients programs dmesg python pillow luma
# Debian's own programs on graphic panels that got a font, a depth and a rotation at boot.

# shellcheck source=tests/guest/fonts.sh
. "$TOP/tests/guest/fonts.sh"
# shellcheck source=tests/guest/picture.sh
. "$TOP/tests/guest/picture.sh"

TTY=/dev/ttyLCD0

setup() {
	sim_board
	bind_fbcon 0
	export TERM=linux
	printf '\ec' >$TTY
}

# Saves a picture that Pillow drew as wanted.dots, in the form of the simulator's "dots".
SAVE='
def save(image):
    dots = "".join("#" if dot else "." for dot in image.convert("1").getdata())
    with open("wanted.dots", "w") as file:
        for at in range(0, len(dots), image.width):
            print(dots[at:at + image.width], file=file)
'

# luma.core reads the depth from sysfs, and cannot set it.
test_luma() {
	assert_eq "$2" "$(<"/sys/class/graphics/${FB[$1]#/dev/}/bits_per_pixel")"
	python3 -c "$SAVE"'
import sys
from luma.core.device import linux_framebuffer
from luma.core.render import canvas
device = linux_framebuffer(sys.argv[1])
device.persist = True
page = canvas(device)
with page as draw:
    draw.rectangle(device.bounding_box, outline="white")
    draw.ellipse((80, 4, 110, 26), fill="white")
    draw.text((5, 5), "luma.core", fill="white")
save(page.image.rotate(int(sys.argv[2])))' "${FB[$1]}" "$3"
	assert_eq "$(<wanted.dots)" "$(<"$SIM/$1/dots")"
}
for_each test_luma 'deep 32 0' 'turned 16 180'

# The recipe is that of Documentation/framebuffer.rst.
test_pillow_at_depth_1() {
	set_depth deep 1
	defer set_depth deep 32
	python3 -c "$SAVE"'
import sys
from PIL import Image, ImageDraw
image = Image.new("1", (128, 64))
ImageDraw.Draw(image).text((3, 20), "Pillow", fill=1)
with open(sys.argv[1], "wb") as fb:
    fb.write(image.tobytes("raw", "1;R", (image.width + 31) // 32 * 4))
save(image)' "${FB[deep]}"
	assert_eq "$(<wanted.dots)" "$(<"$SIM/deep/dots")"
}

test_the_console_is_turned() {
	bind_fbcon 1
	con2fbmap 1 "${FB[turned]#/dev/fb}"
	setfont -C /dev/tty1 "$FONTS/auxlcd-5x8.psf"
	put "${SYS[turned]}/view" picture
	clear_tty 1
	printf 'upside\ndown' >/dev/tty1
	let_it_draw
	turned turned >upright.dots
	read_drawn turned 5x8 upright.dots
	assert_eq $'upside\ndown' "$REPLY"
}

test_dmesg() {
	dmesg -w -t >$TTY &
	echo 'the first news' >/dev/kmsg
	eventually 10 expect_drawn_like deep 4x6 '^([^|]+\|){9}the first news$'
	echo 'and the second' >/dev/kmsg
	eventually 10 expect_drawn_like deep 4x6 '^([^|]+\|){8}the first news\|and the second$'
}

# Its next round is a minute away, so only the signal makes it draw again.
test_top() {
	defer put "${SYS[deep]}/font" 4x6
	top -d 60 <>$TTY >&0 &
	eventually 10 expect_drawn_like deep 4x6 '^top - .*\|Tasks: .*\|  PID USER .*(\| +[0-9]+ root [^|]*){3}$'
	put "${SYS[deep]}/font" 5x8
	eventually 10 expect_drawn_like deep 5x8 '^top - .*\|Tasks: .*\|  PID USER [^|]*\| +[0-9]+ root [^|]*$'
}

test_the_clock_example() {
	date -s '2026-12-21 12:45:30' >/dev/null
	"$TOP/Documentation/examples/clock.sh" "${LCD[deep]}" &
	eventually 10 expect_drawn_like deep 4x6 '^ +\?+.*\| +\?+.*\| +Mon 21 Dec$'
	assert_matches $'^ +12:45:3[0-9] *\n +12:45:3[0-9] *\n' "$(<"${LCD[deep]}")"
}
