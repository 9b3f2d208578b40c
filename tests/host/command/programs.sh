#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The programs of the made-up Pi, by the name of the link that leads here. Each call is logged
# in "calls". A file NAME.says or NAME.fails holds what one prints instead.

cd "$AUXLCD_TEST_ROOT" || exit
name=${0##*/}
echo "$name $*" >>calls
[[ ! -e $name.says ]] || exec cat "$name.says"
[[ ! -e $name.fails ]] || { cat "$name.fails" && exit 1; }

# device_of OVERLAY PARAMETER...: set device to its name in sysfs, and read the parameters.
device_of() {
	local word

	declare -gA value=([addr]=0x27 [pin_en]=21 [display_height]=2 [contrast]=32 [rom]=a00)
	[[ $1 != *st7032 ]] || value[addr]=0x3e value[rom]=0d
	[[ $1 != *st7920* ]] || value[pin_en]=27 value[rom]=ascii
	for word in "${@:2}"; do value[${word%%=*}]=${word#*=}; done
	case $1 in
	*-spi) device=spi0.0 ;;
	*hd44780 | *st7920) device=lcd@${value[pin_en]} ;;
	*) printf -v device '1-%04x' "${value[addr]}" ;;
	esac
}

bind() {
	local number=0 panel cell

	device_of "$@"
	while [[ -e dev/lcd$number ]]; do ((++number)); done
	panel=sys/class/auxlcd/lcd$number
	mkdir -p "$panel" "sys/devices/$device/of_node"
	ln -s "$PWD/sys/devices/$device" "$panel/device"
	printf -v cell '\\%o' "${value[pin_en]}"
	[[ $device != lcd@* ]] ||
		printf '%b' "\0\0\0\1\0\0\0$cell\0\0\0\0" >"sys/devices/$device/of_node/enable-gpios"
	echo "${value[display_height]}" >"$panel/rows"
	echo "${value[contrast]}" >"$panel/contrast"
	echo "${value[rom]}" >"$panel/rom"
	echo ok >"$panel/status"
	# A link stands for the device, which only root could make.
	: >"$panel/glass"
	ln -s "$PWD/$panel/glass" "dev/lcd$number"
}

unbind() {
	local panel

	device_of "$@"
	for panel in sys/class/auxlcd/*; do
		[[ ! $panel/device -ef sys/devices/$device ]] || rm -r "$panel" "dev/${panel##*/}"
	done
}

mapfile -t loaded <loaded
case $name:$1 in
dtoverlay:-l)
	((${#loaded[@]})) && echo "Overlays (in load order):" || echo "No overlays loaded"
	for index in "${!loaded[@]}"; do
		read -ra words <<<"${loaded[index]}"
		printf '%d:  %s ' "$index" "${words[0]}"
		for word in "${words[@]:1}"; do
			[[ $word == *=* ]] && printf ' %s' "$word" || printf ' %s=true' "$word"
		done
		echo
	done
	;;
dtoverlay:-r)
	read -ra words <<<"${loaded[$2]}"
	if [[ ${words[0]} == dtparam ]]; then rm -r sys/bus/i2c/devices/i2c-1; else unbind "${words[@]}"; fi
	sed -i "$(($2 + 1))d" loaded
	;;
dtoverlay:*)
	echo "$*" >>loaded
	[[ -e driver-refuses ]] || bind "$@"
	;;
dtparam:*)
	echo "dtparam $*" >>loaded
	mkdir sys/bus/i2c/devices/i2c-1
	;;
modprobe:i2c-dev) : >dev/i2c-1 ;;
i2cdetect:*)
	printf '     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f'
	read -r present <answers
	for ((address = 0; address < 128; address++)); do
		((address % 16)) || printf '\n%02x: ' "$address"
		printf -v cell %02x "$address"
		[[ " $present " == *" $cell "* ]] || cell=--
		[[ ! -e sys/bus/i2c/devices/1-00$cell/driver ]] || cell=UU
		((address >= $3 && address <= $4)) || cell='  '
		printf '%s ' "$cell"
	done
	;;
dkms:*) echo "$2, $4, aarch64: installed" ;;
id:*) echo pi auxlcd ;;
stat:*) echo auxlcd ;;
esac
exit 0
