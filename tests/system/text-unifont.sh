# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# needs: unifont
# Debian's GNU Unifont on an ST7920, and its way through the firmware loader.

# shellcheck source=tests/guest/text.sh
. "$TOP/tests/guest/text.sh"
# shellcheck source=tests/guest/panel.sh
. "$TOP/tests/guest/panel.sh"

FONT=/lib/firmware/auxlcd/unifont.bin

suite_setup() {
	mkdir -p "${FONT%/*}"
}

setup() {
	ln -f /unifont/unifont.bin "$FONT"
	dmesg -c >/dev/null
}

# has_glyph NAME ROW COLUMN CODE [MARK]: the cells from there on have Unifont's dots.
has_glyph() {
	local code dots glyph='' mark='' cells half y wanted

	while IFS=: read -r code dots; do
		[[ $code != "$4" ]] || glyph=$dots
		[[ $code != "${5-}" ]] || mark=$dots
	done </unifont/some.hex
	[[ $glyph ]] || fail "tests/env/unifont-layer has no glyph $4"

	cells=$((${#glyph} / 32))
	for ((half = 0; half < cells; half++)); do
		wanted=''
		for ((y = 2 * half; y < ${#glyph}; y += 2 * cells)); do
			printf -v wanted '%s %02x' "$wanted" $((16#${glyph:y:2} | 16#0${mark:y:2}))
		done
		shape_at "$1" "$2" $(($3 + half))
		[[ " $REPLY" == "$wanted" ]] || return
	done
}

# await_glyph NAME ROW COLUMN CODE: and then the rest of that update, for which the status waits.
await_glyph() {
	eventually 5 has_glyph "$@"
	read -r <"${SYS[$1]}/status"
}

test_any_script() {
	plug a st7920-spi "rom=$1"
	printf '\fPhở Việt\n한글 😀x\nשלוֹ क กิ\nあ日' >"${LCD[a]}"
	await_glyph a 0 2 1EDF
	expect_glass a 'Ph  Vi t' '       x' '' "${2-}"
	assert has_glyph a 0 6 1EC7
	assert has_glyph a 1 0 D55C
	assert has_glyph a 1 2 AE00
	assert has_glyph a 1 5 1F600
	assert has_glyph a 2 0 05E9
	assert has_glyph a 2 1 05DC
	assert has_glyph a 2 2 05D5 05B9
	assert has_glyph a 2 4 0915
	assert has_glyph a 2 7 0E01 0E34
	[[ $# == 2 ]] || assert has_glyph a 3 2 65E5
	expect_state a overlap=0
	assert_contains $'Phở Việt        \n한글 😀x        \n' "$(<"${LCD[a]}")"
}
for_each test_any_script ascii 'gb あ日'

test_loaded_on_need_and_once() {
	plug a st7920-spi rom=gb
	plug b st7920-8bit
	plug c hd44780-8bit
	echo 'Łódź ⏸ ⠋ 25℃ 中' >"${LCD[a]}"
	echo '한글 😀' >"${LCD[c]}"
	sleep_ms 2000
	expect_logged 0 unifont

	printf '\fא' >"${LCD[a]}"
	await_glyph a 0 0 05D0
	rm "$FONT"
	printf '\f한' >"${LCD[b]}"
	await_glyph b 0 0 D55C

	# The font stays for as long as any panel has it.
	unplug a
	printf '\f글' >"${LCD[b]}"
	assert has_glyph b 0 0 AE00
	expect_logged 1 unifont
}

test_a_slow_disk_holds_up_no_write() {
	local holder

	hold-file "$FONT" >holder &
	holder=$!
	eventually 5 grep -q held holder
	plug a st7920-spi
	assert_eq held "$(<holder)" "after probe"

	printf '\fPhở' >"${LCD[a]}"
	eventually 5 grep -q wanted holder
	printf '\n한 more' >"${LCD[a]}"
	expect_glass a Pho '?  more'

	kill "$holder"
	await_glyph a 1 0 D55C
	expect_glass a Ph '   more'
}

test_installed_later() {
	rm "$FONT"
	plug a st7920-spi
	printf '\fPhở é 한' >"${LCD[a]}"
	sleep_ms 1500
	printf ! >"${LCD[a]}"
	sleep_ms 1500
	expect_glass a 'Pho   ? !'
	expect_logged 1 'cannot load auxlcd/unifont.bin .*install unifont'

	ln /unifont/unifont.bin "$FONT"
	printf '\n' >"${LCD[a]}"
	await_glyph a 0 6 D55C
}

# damage SIZE OFFSET: the font cut to a size, and with one byte changed.
damage() {
	rm "$FONT"
	head -c "$1" /unifont/unifont.bin >"$FONT"
	[[ $2 == - ]] || printf '\7' | dd of="$FONT" bs=1 seek="$2" conv=notrunc 2>/dev/null
}

test_a_damaged_file_costs_only_its_glyphs() {
	damage "$1" "$2"
	plug a st7920-spi
	printf '\fPhở 한 é' >"${LCD[a]}"
	sleep_ms 2000
	expect_glass a 'Pho ?'
	expect_shape a 0 7 00 00 18 30 00 7c c6 c6 fe c0 c6 7c 00 00 00 00
	expect_logged 1 "unifont.bin .*${*:3}"

	ln -f /unifont/unifont.bin "$FONT"
	printf '\n' >"${LCD[a]}"
	sleep_ms 10000
	await_glyph a 0 4 D55C
}
for_each test_a_damaged_file_costs_only_its_glyphs '0 - install unifont' \
	'9999999 70000 wrong checksum'

test_unbinding_ends_an_attempt() {
	rm "$FONT"
	plug a st7920-spi
	printf '\f한' >"${LCD[a]}"
	sleep_ms 100
	printf '글' >"${LCD[a]}"
	unbind a
	ln /unifont/unifont.bin "$FONT"
	sleep_ms 2000
	expect_logged 0 'loaded auxlcd/unifont.bin'

	rebind a
	printf '\f한' >"${LCD[a]}"
	await_glyph a 0 0 D55C
}
