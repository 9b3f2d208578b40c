// SPDX-License-Identifier: GPL-2.0
/* Commits the bug that its parameter names, to show that the harness notices. */

#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>

static char *bug = "";
module_param(bug, charp, 0);
MODULE_PARM_DESC(bug, "warning, use-after-free, freed-mutex, freed-spinlock or lock-order");

static void use_after_free(void)
{
	char *freed = kzalloc(1, GFP_KERNEL);
	char *stale = freed;

	OPTIMIZER_HIDE_VAR(stale);
	kfree(freed);
	if (stale)
		pr_info("read %d\n", READ_ONCE(*stale));
}

/* KASAN does not watch lockdep, so the locks' own code has to notice this. */
static void lock_after_free(bool spin)
{
	struct {
		u8 overwritten_by_kasan[64];
		struct mutex mutex; /* protects nothing */
		spinlock_t spinlock; /* likewise */
	} *freed = kzalloc(sizeof(*freed), GFP_KERNEL), *stale = freed;

	if (!freed)
		return;

	mutex_init(&freed->mutex);
	spin_lock_init(&freed->spinlock);
	OPTIMIZER_HIDE_VAR(stale);
	kfree(freed);
	if (spin) {
		spin_lock(&stale->spinlock);
		spin_unlock(&stale->spinlock);
	} else {
		mutex_lock(&stale->mutex);
		mutex_unlock(&stale->mutex);
	}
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
	if (!strcmp(bug, "freed-mutex"))
		lock_after_free(false);
	if (!strcmp(bug, "freed-spinlock"))
		lock_after_free(true);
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
