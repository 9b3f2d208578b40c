# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Talk to auxlcd on a pty. It needs Python.

# start_dialogue ARGUMENT...
start_dialogue() {
	SAID=''
	rm -f /run/dialogue.{in,out}
	mkfifo /run/dialogue.{in,out}
	# A background job ignores Ctrl+C, and would hand that down.
	python3 -c 'import os, pty, signal, sys
signal.signal(signal.SIGINT, signal.SIG_DFL)
sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))' auxlcd "$@" \
		</run/dialogue.in >/run/dialogue.out &
	DIALOGUE=$!
	exec {TYPED}>/run/dialogue.in {SHOWN}</run/dialogue.out
}

# await_question END: of the next one. All that it has printed so far is in SAID.
await_question() {
	local text

	IFS= read -rd '?' -u "$SHOWN" text || fail "it ended before asking '$1':" "$SAID$text"
	SAID+="$text?"
	[[ $SAID == *"$1" ]] || fail "it did not ask '$1':" "$SAID"
}

# reply [TEXT]
reply() {
	echo "${1-}" >&"$TYPED"
}

# answer END [TEXT]
answer() {
	await_question "$1"
	reply "${2-}"
}

press_ctrl_c() {
	printf '\3' >&"$TYPED"
}

# end_dialogue STATUS
end_dialogue() {
	local text status=0

	IFS= read -rd '' -u "$SHOWN" text || :
	SAID+=$text
	wait "$DIALOGUE" || status=$?
	exec {TYPED}>&- {SHOWN}<&-
	assert_eq "$1" "$status" "the status after: $SAID"
}

# fill_boot_partition: until the test ends, a copy of it on a disk that has no room left.
fill_boot_partition() {
	cp -r /boot/firmware /run/firmware
	mount -t tmpfs -o size=1m tmpfs /boot/firmware
	defer umount /boot/firmware
	mv /run/firmware/* /boot/firmware
	rmdir /run/firmware
	assert_error "No space left" dd if=/dev/zero of=/boot/firmware/filler bs=64k
}
