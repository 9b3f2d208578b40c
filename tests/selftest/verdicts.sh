# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Tests that must fail, among some that must pass, for tests/host/test-harness.
# append: kasan_multi_shot
# timeout: 20

sim_teardown() {
	echo torn >>/tmp/teardowns
	[ ! -e /tmp/spoil-teardown ] || { rm /tmp/spoil-teardown && false; }
}

test_good_assertions() {
	assert_eq "a b" "a b"
	assert_ne a b
	assert_contains ell Hello
	assert_matches '^H.*o$' Hello
	assert_between 1 3 3
	assert true
	assert_not false
	assert_error "Invalid argument" put /proc/sys/kernel/printk nonsense
	(sleep_ms 300 && touch /tmp/late) &
	eventually 1 test -e /tmp/late
}

test_bad_assertion() {
	"$@"
}
for_each test_bad_assertion "assert_eq apple pear" "assert_ne a a" "assert_contains x abc" \
	"assert_matches ^b abc" "assert_between 1 3 4" "assert_between 0 3 none" "assert false" \
	"assert_not true" "assert_not no-such-command" "assert_error x true" \
	"assert_error x false" "eventually 1 false"

test_bad_command() {
	false
	true
}

test_bad_too_slow() {
	defer touch /tmp/deferred
	sleep 1000
}

test_bad_teardown() {
	defer touch /tmp/deferred
	touch /tmp/spoil-teardown
}

test_good_cleaning_up() {
	assert test -e /tmp/deferred
	assert_eq 16 "$(wc -l </tmp/teardowns)" "teardowns after the tests above"
}

test_bad_kernel() {
	modprobe misbehave "bug=$1"
	rmmod misbehave
}
for_each test_bad_kernel lock-order warning use-after-free freed-{mutex,spinlock}

test_good_kernel() {
	modprobe misbehave
}

test_bad_crash() {
	echo c >/proc/sysrq-trigger
}
