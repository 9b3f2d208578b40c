# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Device-tree source for a simulated panel, its bus and the driver's node.
# Documentation/simulator.rst lists the wirings and the options.
#
# The _node_* functions fill in the local variables of sim_panel_source. Later
# properties go in blocks of their own, so that they override earlier ones.

# shellcheck disable=SC2034
SIM_WIRINGS=(
	hd44780-4bit hd44780-8bit backpack st7032-100k st7032-400k
	st7920-{8bit,4bit,spi}-{144x32,128x64}
)

_node_options() {
	local argument rom='auxlcd,rom *= *"([^"]*)"'

	for argument; do
		case $argument in
		fault=*) faults+="${faults:+, }\"${argument#*=}\"" ;;
		model=*) model_extra+=("${argument#*=}") ;;
		size=* | split=* | rom=* | rw=* | hz=* | backlight=* | reset=* | vdd=* | power=* | \
			late=* | driver=* | light=* | node=*) option[${argument%%=*}]=${argument#*=} ;;
		*\;*) lcd_extra+=("$argument") ;;
		*) echo "unknown option: $argument" >&2 && return 1 ;;
		esac
	done

	if [[ ${option[rom]-} ]]; then
		lcd+=("auxlcd,rom = \"${option[rom]}\";")
	elif [[ ${lcd_extra[*]} =~ $rom ]]; then
		# A name that is wrong for this controller is for the driver to refuse.
		case $wiring:${BASH_REMATCH[1]} in
		st7920*:big5 | st7920*:gb) option[rom]=${BASH_REMATCH[1]} ;;
		st7920*) ;;
		*:a0[02] | *:0[bd] | *:cyr) option[rom]=${BASH_REMATCH[1]} ;;
		esac
	fi
	# These two have every ROM of theirs, and the driver chooses.
	[[ $wiring != ws0010* && $wiring != us2066 ]] || unset 'option[rom]'
	[[ ! ${option[rom]-} ]] || model+=("lcdsim,rom = \"${option[rom]}\";")
	[[ ! $faults ]] || model+=("lcdsim,faults = $faults;")
}

# _node_child PART COMPATIBLE PROPERTY...: no driver matches a late one.
_node_child() {
	local compatible=$2

	[[ ${option[late]-} != "$1" ]] || compatible=lcdsim,late
	children+=("${id}_$1: $1 {" "	compatible = \"$compatible\";")
	shift 2
	children+=("${@/#/	}" "};")
}

# _node_bus KIND UNIT PROPERTY...: a serial bus, with the driver's node and any neighbours on it.
_node_bus() {
	local nodes=()

	[[ ${option[node]-} == none ]] || nodes=("${id}_lcd: lcd@$2 { reg = <0x$2>; };")
	_node_child bus "lcdsim,$1" "${@:3}" "#address-cells = <1>;" "#size-cells = <0>;" \
		"${nodes[@]}" "${neighbours[@]}"
}

# _node_i2c UNIT
_node_i2c() {
	_node_bus i2c "$1" "clock-frequency = <${option[hz]-100000}>;"
}

_node_parallel() {
	local lines=${wiring//*-/} data='' line enable="<$gpio 10 0>"

	lines=${lines%bit}
	for ((line = 8 - lines; line < 8; line++)); do
		data+="${data:+, }<$gpio $line 0>"
	done
	[[ $wiring != hd44780* ]] || ((width * height <= 80)) || enable+=", <$gpio 11 0>"
	model+=("lcdsim,data-lines = <$lines>;")
	lcd+=("data-gpios = $data;" "rs-gpios = <$gpio 8 0>;" "enable-gpios = $enable;")

	if [[ ${lcd_extra[*]} == *auxlcd,busy-flag* ]]; then
		model+=("lcdsim,readable;")
		option[rw]=${option[rw]-yes}
	fi
	if [[ ${option[rw]-} == yes ]]; then
		model+=("lcdsim,rw-wired;")
		lcd+=("rw-gpios = <$gpio 9 0>;")
	fi
	children+=("${id}_lcd: lcd { };")
}

_node_spi_gpio() {
	model+=("lcdsim,spi-lines;")
	_node_child bus spi-gpio "cs-gpios = <$gpio 8 0>;" "mosi-gpios = <$gpio 9 0>;" \
		"sck-gpios = <$gpio 10 0>;" "num-chipselects = <1>;" \
		"#address-cells = <1>;" "#size-cells = <0>;" "${id}_lcd: lcd@0 { reg = <0>; };"
}

_node_backpack() {
	if [[ $wiring == *-mjkdz ]]; then
		model+=("lcdsim,backpack-pins = <0 1 2 3 6 5 4 7>;" "lcdsim,backlight-active-low;")
		lcd+=("auxlcd,data-pins = <0 1 2 3>;" "auxlcd,enable-pin = <4>;"
			"auxlcd,rw-pin = <5>;" "auxlcd,rs-pin = <6>;"
			"auxlcd,backlight-pin = <7>;" "auxlcd,backlight-active-low;")
	else
		model+=("lcdsim,backpack-pins = <4 5 6 7 0 1 2 3>;")
	fi
	((width * height <= 80)) || lcd+=("auxlcd,enable2-pin = <1>;")
	_node_i2c 27
}

_node_mcp23008() {
	model+=('lcdsim,expander = "mcp23008";' "lcdsim,backpack-pins = <3 4 5 6 1 0xff 2 7>;")
	_node_i2c 20
}

# The kernel's own drivers serve the plate's expander, keys and colours.
_node_plate() {
	local pin=\&${id}_expander keys=() leds=() line=0 each

	for each in select:28 right:106 down:108 up:103 left:105; do
		keys+=("key-${each%:*} { linux,code = <${each#*:}>; gpios = <$pin $((line++)) 1>; };")
	done
	for each in red:6 green:7 blue:8; do
		leds+=("led-${each%:*} { label = \"$name:${each%:*}\"; gpios = <$pin ${each#*:} 1>; };")
	done

	model+=('lcdsim,expander = "mcp23017";' "lcdsim,backpack-pins = <12 11 10 9 15 14 13 0xff>;")
	_node_child bus lcdsim,i2c "clock-frequency = <${option[hz]-100000}>;" \
		"#address-cells = <1>;" "#size-cells = <0>;" \
		"${id}_expander: gpio@20 { compatible = \"microchip,mcp23017\"; reg = <0x20>;" \
		"	gpio-controller; #gpio-cells = <2>;" \
		"	${id}_pull_ups: key-pins { bias-pull-up;" \
		'		pins = "gpio0", "gpio1", "gpio2", "gpio3", "gpio4"; }; };'
	_node_child keys gpio-keys-polled "label = \"$name\";" "poll-interval = <50>;" \
		'pinctrl-names = "default";' "pinctrl-0 = <&${id}_pull_ups>;" "${keys[@]}"
	_node_child leds gpio-leds "${leds[@]}"
	children+=("${id}_lcd: lcd { };")
	lcd+=("data-gpios = <$pin 12 0>, <$pin 11 0>, <$pin 10 0>, <$pin 9 0>;"
		"rs-gpios = <$pin 15 0>;" "rw-gpios = <$pin 14 0>;" "enable-gpios = <$pin 13 0>;")
}

# _node_led_driver COMPATIBLE UNIT COLOUR:CHANNEL...
_node_led_driver() {
	local each

	model+=("lcdsim,light = \"${1#*,}\";" "lcdsim,light-address = <0x$2>;")
	neighbours+=("${id}_light: light@$2 { compatible = \"$1\"; reg = <0x$2>;"
		"	#address-cells = <1>; #size-cells = <0>;")
	for each in "${@:3}"; do
		neighbours+=("	led@${each#*:} { reg = <${each#*:}>; label = \"$name:${each%:*}\"; };")
	done
	neighbours+=("};")
}

_node_light() {
	case ${option[light]-} in
	'') ;;
	grove-v4) _node_led_driver nxp,pca9633 62 red:2 green:1 blue:0 ;;
	grove-v5) _node_led_driver kinetic,ktd2026 30 red:0 green:1 blue:2 ;;
	waveshare-rgb) _node_led_driver nxp,pca9633 60 red:2 green:1 blue:0 ;;
	waveshare) _node_led_driver si-en,sn3193 6b white:1 ;;
	*) echo "unknown light: ${option[light]}" >&2 && return 1 ;;
	esac
}

# Mainline's driver reaches a backpack through gpio-pcf857x, from a node of its own.
_node_mainline_backpack() {
	local pin=\&${id}_expander

	model+=("lcdsim,backpack-pins = <4 5 6 7 0 1 2 3>;")
	_node_child bus lcdsim,i2c "clock-frequency = <${option[hz]-100000}>;" \
		"#address-cells = <1>;" "#size-cells = <0>;" \
		"${id}_expander: gpio@27 { compatible = \"nxp,pcf8574\"; reg = <0x27>;" \
		"	gpio-controller; #gpio-cells = <2>; };"
	children+=("${id}_lcd: lcd { };")
	lcd+=("data-gpios = <$pin 4 0>, <$pin 5 0>, <$pin 6 0>, <$pin 7 0>;"
		"rs-gpios = <$pin 0 0>;" "rw-gpios = <$pin 1 0>;" "enable-gpios = <$pin 2 0>;"
		"backlight-gpios = <$pin 3 0>;")
}

# The parts that the driver's node refers to
_node_suppliers() {
	local microvolts=$((${option[vdd]-3300} * 1000)) switch=()

	_node_child gpio lcdsim,gpio "gpio-controller;" "#gpio-cells = <2>;"
	[[ ${option[reset]-} != yes ]] || lcd+=("reset-gpios = <$gpio 13 1>;")

	if [[ ${option[backlight]-} == gpio ]]; then
		lcd+=("backlight-gpios = <$gpio 12 0>;")
	elif [[ ${option[backlight]-} == device || ${option[late]-} == backlight ]]; then
		_node_child backlight gpio-backlight "gpios = <$gpio 12 0>;"
		lcd+=("backlight = <&${id}_backlight>;")
	fi

	if [[ ${option[power]-} == switched ]]; then
		model+=("lcdsim,switched-power;")
		switch=("gpio = <$gpio 14 0>;" "enable-active-high;")
	fi
	if [[ ${option[vdd]-}${option[power]-} || ${option[late]-} == regulator ]]; then
		_node_child regulator regulator-fixed "regulator-name = \"$id\";" \
			"regulator-min-microvolt = <$microvolts>;" \
			"regulator-max-microvolt = <$microvolts>;" "${switch[@]}"
		model+=("lcdsim,supply-millivolt = <$((microvolts / 1000))>;")
		lcd+=("vdd-supply = <&${id}_regulator>;")
	fi
}

_node_glass() {
	local size=16x2

	case $wiring in
	st7920-spi*) size=128x64 ;;
	st7920-*) size=144x32 ;;
	esac
	size=${option[size]-$size} width=${size%x*} height=${size#*x}

	model+=("lcdsim,size = <$width $height>;")
	if [[ $wiring == st7920* ]]; then
		lcd+=("width = <$width>;" "height = <$height>;")
	else
		lcd+=("display-width-chars = <$width>;" "display-height-chars = <$height>;")
	fi
	if [[ ${option[split]-} == yes ]]; then
		model+=("lcdsim,split-row;")
		lcd+=("auxlcd,split-row;")
	fi
}

_node_wiring() {
	controller=${wiring%%-*} compatible=sitronix,$controller
	case $wiring:${option[driver]-} in
	hd44780-[48]bit:*) compatible=hit,hd44780 && _node_parallel ;;
	st7920-[48]bit:*) _node_parallel ;;
	backpack:mainline | backpack-gpio:*)
		controller=hd44780 compatible=hit,hd44780
		_node_mainline_backpack
		;;
	backpack:* | backpack-mjkdz:*)
		controller=hd44780 compatible=auxlcd,hd44780-pcf8574
		_node_backpack
		;;
	st7032-[14]00k:*) _node_bus i2c 3e "clock-frequency = <${option[hz]-${wiring:7:3}000}>;" ;;
	st7920-spi:*)
		_node_bus spi 0
		lcd+=("spi-max-frequency = <${option[hz]-600000}>;" "spi-cs-high;")
		;;
	st7920-spi-gpio:*)
		_node_spi_gpio
		lcd+=("spi-max-frequency = <${option[hz]-600000}>;" "spi-cs-high;")
		;;
	mcp23008:*) controller=hd44780 compatible=auxlcd,hd44780-mcp23008 && _node_mcp23008 ;;
	plate:*) controller=hd44780 compatible=hit,hd44780 && _node_plate ;;
	aip31068:*) compatible=wxicore,aip31068 && _node_i2c 3e ;;
	ws0010-[48]bit:*) compatible=winstar,ws0010 && _node_parallel ;;
	ws0010-backpack:*) compatible=auxlcd,ws0010-pcf8574 && _node_backpack ;;
	us2066:*) compatible=wisechip,us2066 && _node_i2c 3c ;;
	st7036:*)
		_node_bus spi 0
		lcd+=("spi-max-frequency = <${option[hz]-1000000}>;" "rs-gpios = <$gpio 8 0>;")
		;;
	*) echo "unknown wiring: $wiring" >&2 && return 1 ;;
	esac
	[[ ! ${option[driver]-} ]] || compatible=lcdsim,unclaimed
}

# _node_block REFERENCE LINE...
_node_block() {
	(($# > 1)) || return 0
	printf '\n%s {\n' "$1"
	printf '\t%s\n' "${@:2}"
	printf '};\n'
}

# sim_panel_source NAME WIRING [OPTION...]: leaves the driver's compatible in SIM_COMPATIBLE.
sim_panel_source() {
	local name=$1 id=sim_${1//-/_} wiring=$2 faults='' width height controller compatible extra
	local gpio="&${id}_gpio" model=() lcd=() children=() neighbours=() model_extra=() lcd_extra=()
	local -A option=()

	if [[ $wiring == *-[0-9]*x[0-9]* ]]; then
		option[size]=${wiring##*-}
		wiring=${wiring%-*}
	fi
	_node_options "${@:3}" && _node_glass && _node_suppliers && _node_light && _node_wiring || return
	SIM_COMPATIBLE=$compatible

	model=("compatible = \"lcdsim,$controller\";" "label = \"$1\";" "${model[@]}" "${children[@]}")
	_node_block '&{/}' "$id: lcdsim-$1 {" "${model[@]/#/	}" "};"
	[[ ${option[node]-} == none ]] ||
		_node_block "&${id}_lcd" "compatible = \"$compatible\";" "${lcd[@]}"
	for extra in "${model_extra[@]}"; do _node_block "&$id" "$extra"; done
	for extra in "${lcd_extra[@]}"; do _node_block "&${id}_lcd" "$extra"; done
}
