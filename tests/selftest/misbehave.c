// SPDX-License-Identifier: GPL-2.0
/* Commits the bug that its parameter names, to show that the harness notices. */

#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

static char *bug = "";
module_param(bug, charp, 0);
MODULE_PARM_DESC(bug, "warning, use-after-free or lock-order");

static void use_after_free(void)
{
	char *freed = kzalloc(1, GFP_KERNEL);
	char *stale = freed;

	OPTIMIZER_HIDE_VAR(stale);
	kfree(freed);
	if (stale)
		pr_info("read %d\n", READ_ONCE(*stale));
}

static void lock_both(struct mutex *outer, struct mutex *inner)
{
	guard(mutex)(outer);
	guard(mutex)(inner);
}

static int __init misbehave_init(void)
{
	static DEFINE_MUTEX(first);
	static DEFINE_MUTEX(second);

	WARN_ON(!strcmp(bug, "warning"));
	if (!strcmp(bug, "use-after-free"))
		use_after_free();
	if (!strcmp(bug, "lock-order")) {
		lock_both(&first, &second);
		lock_both(&second, &first);
	}
	return 0;
}
module_init(misbehave_init);

static void __exit misbehave_exit(void)
{
}
module_exit(misbehave_exit);

MODULE_DESCRIPTION("Deliberate bugs for the test harness to catch");
MODULE_LICENSE("GPL");
