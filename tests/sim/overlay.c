// SPDX-License-Identifier: GPL-2.0
/* Device-tree overlays at run time, by name. */

#include <linux/kernel_read_file.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "compat.h"
#include "lcdsim.h"

struct overlay {
	struct list_head link;
	int id;
	char name[64];
};

static LIST_HEAD(overlays);
static DEFINE_MUTEX(overlays_lock);

static struct overlay *find_overlay(const char *name)
{
	struct overlay *overlay;

	list_for_each_entry(overlay, &overlays, link)
		if (!strcmp(overlay->name, name))
			return overlay;

	return NULL;
}

static int remove_overlay(struct overlay *overlay)
{
	int err = of_overlay_remove(&overlay->id);

	if (!overlay->id) {
		list_del(&overlay->link);
		kfree(overlay);
	}
	return err;
}

static int apply_overlay(const char *name, const char *path)
{
	struct overlay *overlay;
	void *blob = NULL;
	ssize_t size;
	int err;

	overlay = kzalloc(sizeof(*overlay), GFP_KERNEL);
	if (!overlay)
		return -ENOMEM;

	strscpy(overlay->name, name, sizeof(overlay->name));
	list_add(&overlay->link, &overlays);

	size = kernel_read_file_from_path(path, 0, &blob, SZ_1M, NULL, READING_UNKNOWN);
	err = size < 0 ? size : lcdsim_overlay_fdt_apply(blob, size, &overlay->id);
	vfree(blob);
	/* A failed overlay may be partly applied. */
	if (err)
		remove_overlay(overlay);
	return err;
}

int lcdsim_overlay_command(struct lcdsim_panel *unused, int argc, char **argv)
{
	struct overlay *overlay;
	int err = -EINVAL;

	mutex_lock(&overlays_lock);
	overlay = argc > 1 ? find_overlay(argv[1]) : NULL;
	if (argc == 3 && !strcmp(argv[0], "apply"))
		err = overlay ? -EEXIST : apply_overlay(argv[1], argv[2]);
	else if (argc == 2 && !strcmp(argv[0], "remove"))
		err = overlay ? remove_overlay(overlay) : -ENOENT;
	mutex_unlock(&overlays_lock);
	return err;
}

/* At module exit, when no file of ours is open */
void lcdsim_remove_overlays(void)
{
	struct overlay *overlay, *next;

	list_for_each_entry_safe(overlay, next, &overlays, link)
		remove_overlay(overlay);
}
