# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# Plugging and reading simulated panels: see Documentation/simulator.rst.
# A new process is slow in the guest, so this sticks to builtins where it can.

# shellcheck source=tests/boards/nodes.sh
. "$TOP/tests/boards/nodes.sh"

SIM=/sys/kernel/debug/lcdsim
declare -gA LCD=() SYS=() FB=() DEVICE=()

_sim_load() {
	local module

	for module; do
		[[ -d /sys/module/${module//-/_} ]] || modprobe "$module"
	done
}

_sim_load_driver() {
	case $1 in
	backpack-gpio*) _sim_load gpio-pcf857x auxlcd-parallel ;;
	backpack*) _sim_load auxlcd-pcf8574 ;;
	st7032*) _sim_load auxlcd-st7032-i2c ;;
	st7920-spi*) _sim_load auxlcd-st7920-spi ;;
	hd44780* | st7920* | plate*) _sim_load auxlcd-parallel ;;
	*) modprobe "of:NlcdT(null)C$SIM_COMPATIBLE" || fail "no module for $SIM_COMPATIBLE" ;;
	esac
}

# _sim_load_board WIRING [OPTION...]: the kernel's own drivers for the rest of the board.
_sim_load_board() {
	case " $* " in
	*-spi-gpio*) _sim_load spi-gpio ;;
	" plate"*) _sim_load pinctrl-mcp23s08_i2c gpio_keys_polled leds-gpio ;;
	*" light=grove-v5 "*) _sim_load leds-ktd202x ;;
	*" light=waveshare "*) _sim_load leds-is31fl319x ;;
	*" light="*) _sim_load leds-pca963x ;;
	esac
}

# _sim_bind NAME PART DRIVER: bind a node whose compatible matches nothing.
_sim_bind() {
	echo "$3" >"/sys/bus/platform/devices/lcdsim-$1:$2/driver_override"
	echo "lcdsim-$1:$2" >/sys/bus/platform/drivers_probe
}

_sim_bind_mainline() {
	_sim_load gpio-pcf857x hd44780
	# It waits 20 ms for the power, and leaves the rest to the time a kernel takes to boot.
	sleep_ms 40
	_sim_bind "$1" lcd hd44780
	LCD[$1]=/dev/lcd
}

sim_locate() {
	local top=/sys/devices/platform/lcdsim-$1 path

	unset "LCD[$1]" "SYS[$1]" "FB[$1]"
	for path in "$top"/{*:lcd,*:bus/i2c-*/*-00??,*:bus/spi_master/*/spi*.0}; do
		# Only a light chip's node has an LED in it.
		[[ -d $path && ! -d $path/of_node/led@1 ]] || continue
		DEVICE[$1]=$path
		break
	done
	for path in "${DEVICE[$1]-$top}"/auxlcd/lcd*; do
		[[ -e ${DEVICE[$1]-$top}/driver && -c /dev/${path##*/} ]] || return 1
		LCD[$1]=/dev/${path##*/}
		SYS[$1]=/sys/class/auxlcd/${path##*/}
	done
	for path in "${SYS[$1]}"/{,graphics/}fb[0-9]*; do
		[[ ! -d $path ]] || FB[$1]=/dev/${path##*/}
	done
}

# A deferred or asynchronous probe ends later. One that fails is for the test to notice.
_sim_await_driver() {
	local pause

	for pause in 10 20 50 100 300 500; do
		if sim_locate "$1" && [[ ${FB[$1]-} ]]; then break; fi
		sleep_ms "$pause"
	done
	echo 1 >"$SIM/await-probes"
}

plug() {
	local file=/run/lcdsim-$1

	{
		echo '/dts-v1/; /plugin/;'
		sim_panel_source "$@"
	} >"$file.dts" || fail "plug $*: bad arguments"
	_sim_load lcdsim
	_sim_load_board "${@:2}"
	[[ " $* " == *" driver="* ]] || _sim_load_driver "$2"
	dtc -q -o "$file.dtbo" -O dtb "$file.dts" || fail "plug $*: bad device-tree source"
	echo "apply $1 $file.dtbo" >"$SIM/overlays"
	echo "${*:2}" >"$file.plugged"
	[[ -d $SIM/$1 ]] || fail "plug $*: the simulator refused it"

	case " $* " in
	*" driver=mainline "*) _sim_bind_mainline "$1" ;;
	*" driver=none "* | *" late="* | *" node=none "*)
		echo 1 >"$SIM/await-probes"
		sim_locate "$1" || :
		;;
	*) _sim_await_driver "$1" ;;
	esac
}

appear() {
	local options

	read -r options <"/run/lcdsim-$1.plugged"
	case $options in
	*late=gpio*) _sim_bind "$1" gpio lcdsim-gpio ;;
	*late=regulator*) _sim_bind "$1" regulator reg-fixed-voltage ;;
	*late=backlight*) _sim_bind "$1" backlight gpio-backlight ;;
	*-spi-gpio*late=bus*) _sim_bind "$1" bus spi_gpio ;;
	st7920-spi*late=bus* | st7036*late=bus*) _sim_bind "$1" bus lcdsim-spi ;;
	*late=bus*) _sim_bind "$1" bus lcdsim-i2c ;;
	*) fail "no part of $1 is late" ;;
	esac
	_sim_await_driver "$1"
}

new_device() {
	local adapter=("/sys/devices/platform/lcdsim-$1"/*:bus/i2c-*)

	_sim_value "$1" state i2c_address
	echo "$2 $REPLY" >"${adapter[0]}/new_device"
	_sim_await_driver "$1"
}

sim_led() {
	local led=(/sys/class/leds/*"$1:$2")

	[[ -d ${led[0]} ]] || fail "$1 has no $2 LED"
	REPLY=${led[0]} && echo "$REPLY"
}

_sim_remove() {
	local options

	read -r options <"/run/lcdsim-$1.plugged"
	: >"/run/lcdsim-$1.plugged"
	echo "remove $1" >"$SIM/overlays"
	# Left loaded, it would take the next hit,hd44780 node.
	[[ $options != *driver=mainline* ]] || rmmod hd44780
	unset "LCD[$1]" "SYS[$1]" "FB[$1]" "DEVICE[$1]"
}

unplug() {
	expect_no_violations "$1"
	_sim_remove "$1"
}

sim_board() {
	local folder

	_sim_load lcdsim auxlcd-{parallel,pcf8574,mcp23008,st7032-i2c,st7036-spi,st7920-spi}
	for folder in "$SIM"/*/; do
		folder=${folder%/}
		_sim_await_driver "${folder##*/}"
	done
}

inject() {
	echo "${*:2}" >"$SIM/$1/control" || fail "the simulator refused: inject $*"
}

# _sim_read NAME FILE: all of it into REPLY, from one moment.
_sim_read() {
	[[ -e $SIM/$1/$2 ]] || fail "no simulated panel $1"
	IFS= read -rN 1000000 REPLY <"$SIM/$1/$2" || :
}

# _sim_value NAME FILE KEY
_sim_value() {
	_sim_read "$1" "$2"
	[[ $'\n'$REPLY =~ $'\n'"$3="([^$'\n']*) ]] || fail "$1 has no $3 in its $2"
	REPLY=${BASH_REMATCH[1]}
}

sim_state() {
	_sim_value "$1" state "$2" && echo "$REPLY"
}

sim_stat() {
	_sim_value "$1" stats "$2" && echo "$REPLY"
}

_sim_expect_values() {
	local pair

	for pair in "${@:3}"; do
		_sim_value "$2" "$1" "${pair%%=*}"
		assert_eq "${pair#*=}" "$REPLY" "${pair%%=*} in the $1 of $2"
	done
}

expect_state() {
	_sim_expect_values state "$@"
}

expect_stats() {
	_sim_expect_values stats "$@"
}

# _sim_trim ROW...: join them into REPLY, less trailing blanks and empty rows.
_sim_trim() {
	local row text=''

	for row; do
		text+=${row%"${row##*[! ]}"}$'\n'
	done
	REPLY=${text%"${text##*[!$'\n']}"}
}

_sim_glass() {
	local rows

	mapfile -t rows <"$SIM/$1/text" || fail "no simulated panel $1"
	_sim_trim "${rows[@]}"
}

expect_glass() {
	local wanted

	_sim_trim "${@:2}"
	wanted=$REPLY
	_sim_glass "$1"
	assert_eq "$wanted" "$REPLY" "the glass of $1"
}

await_glass() {
	local wanted pause

	_sim_trim "${@:2}"
	wanted=$REPLY
	for pause in 5 10 20 40 75 100 250 250 250 500 500 1000 1000 1000; do
		_sim_glass "$1"
		[[ $REPLY != "$wanted" ]] || return 0
		sleep_ms "$pause"
	done
	expect_glass "$@"
}

expect_final_glass() {
	local rows=("${@:2}") row text

	_sim_value "$1" state rows
	for ((row = 0; row < REPLY; row++)); do
		text=${rows[row]-} text=${text//\\/\\134}
		inject "$1" expect-at-shutdown row "$row" "${text// /\\040}"
	done
}

expect_final_dark() {
	inject "$1" expect-at-shutdown visible 0
	inject "$1" expect-at-shutdown backlight 0
}

expect_codes() {
	local rows wanted=${*:3}

	mapfile -t rows <"$SIM/$1/codes"
	assert_eq "${wanted,,}" "${rows[$2]:0:${#wanted}}" "the codes in row $2 of $1"
}

# _sim_take_violations [NAME...]: into REPLY; the panels forget them.
_sim_take_violations() {
	local name found=''

	(($#)) || set -- "$SIM"/*/
	for name; do
		name=${name#"$SIM"/} name=${name%/}
		[[ $name != '*' ]] || continue
		_sim_read "$name" violations
		[[ $REPLY ]] || continue
		found+="violations on $name:"$'\n'$REPLY
		inject "$name" reset-violations
	done
	REPLY=$found
}

expect_no_violations() {
	_sim_take_violations "$@"
	[[ ! $REPLY ]] || fail "${REPLY%$'\n'}"
}

expect_violations() {
	local lines line rule

	mapfile -t lines <"$SIM/$1/violations"
	inject "$1" reset-violations
	for line in "${lines[@]}"; do
		[[ " ${*:2} " == *" ${line%%:*} "* ]] || fail "unexpected on $1: $line"
	done
	for rule in "${@:2}"; do
		[[ " ${lines[*]%%:*} " == *" $rule "* ]] || fail "$1 did not break the rule $rule"
	done
}

sim_teardown() {
	local file found

	_sim_take_violations
	found=$REPLY
	for file in /run/lcdsim-*.plugged; do
		[[ -s $file ]] || continue
		file=${file#/run/lcdsim-}
		_sim_remove "${file%.plugged}"
	done
	[[ ! $found ]] || fail "${found%$'\n'}"
}
