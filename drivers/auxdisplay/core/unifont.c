// SPDX-License-Identifier: GPL-2.0
/*
 * Loads GNU Unifont through the firmware loader, in a work item of its own, so
 * that neither a write nor the worker waits for the disk. The panels share one
 * copy, which goes with the last of them that needed it.
 *
 * There is no MODULE_FIRMWARE(): the file is optional, and too large for an
 * initramfs that shows only the greeting.
 */
#include <linux/firmware.h>

#include "worker.h"

#define AUXLCD_UNIFONT_FILE	"auxlcd/unifont.bin"

/*
 * The file may be installed or repaired at any time, so each frame that misses
 * it leads to another attempt, but no sooner than this. Looking for a file is
 * cheap, and reading a damaged one is not.
 */
#define AUXLCD_MISSING_PAUSE	HZ
#define AUXLCD_DAMAGED_PAUSE	(10 * HZ)

/* Protects the three below. It is never held together with a panel's lock. */
static DEFINE_MUTEX(auxlcd_unifont_lock);
static const struct firmware *auxlcd_unifont_file;
static unsigned int auxlcd_unifont_users;
static int auxlcd_unifont_error;

/* The log says each kind of failure once, until the outcome changes. */
static int auxlcd_unifont_load(struct device *dev)
{
	const struct firmware *file;
	const char *fault;
	int ret;

	ret = request_firmware_direct(&file, AUXLCD_UNIFONT_FILE, dev);
	if (ret) {
		if (ret != auxlcd_unifont_error)
			dev_info(dev, "cannot load %s (%pe); install unifont for more characters\n",
				 AUXLCD_UNIFONT_FILE, ERR_PTR(ret));
		return ret;
	}

	fault = auxlcd_unifont_check((const void *)file->data, file->size);
	if (fault) {
		if (auxlcd_unifont_error != -EBADMSG)
			dev_warn(dev, "%s %s; run /usr/lib/auxlcd/update-unifont\n",
				 AUXLCD_UNIFONT_FILE, fault);
		release_firmware(file);
		return -EBADMSG;
	}

	dev_info(dev, "loaded %s\n", AUXLCD_UNIFONT_FILE);
	auxlcd_unifont_file = file;
	return 0;
}

static const struct auxlcd_unifont *auxlcd_unifont_get(struct device *dev)
{
	guard(mutex)(&auxlcd_unifont_lock);

	if (!auxlcd_unifont_users) {
		auxlcd_unifont_error = auxlcd_unifont_load(dev);
		if (auxlcd_unifont_error)
			return ERR_PTR(auxlcd_unifont_error);
	}

	auxlcd_unifont_users++;
	return (const void *)auxlcd_unifont_file->data;
}

static void auxlcd_unifont_put(void)
{
	guard(mutex)(&auxlcd_unifont_lock);

	if (!--auxlcd_unifont_users)
		release_firmware(auxlcd_unifont_file);
}

static void auxlcd_unifont_work(struct work_struct *work)
{
	struct auxlcd_panel *panel = container_of(work, struct auxlcd_panel, unifont.work.work);
	const struct auxlcd_unifont *font;

	/* A frame may have asked again during the last attempt. Only this work sets the font. */
	if (panel->renderer.unifont.font)
		return;

	font = auxlcd_unifont_get(&panel->dev);

	guard(mutex)(&panel->lock);
	if (IS_ERR(font)) {
		panel->unifont.not_before = get_jiffies_64() +
			(PTR_ERR(font) == -ENOENT ? AUXLCD_MISSING_PAUSE : AUXLCD_DAMAGED_PAUSE);
		return;
	}

	panel->renderer.unifont.font = font;
	auxlcd_commit(panel);
}

static void auxlcd_unifont_release(void *data)
{
	struct auxlcd_panel *panel = data;
	const struct auxlcd_unifont *font;

	cancel_delayed_work_sync(&panel->unifont.work);

	mutex_lock(&panel->lock);
	font = panel->renderer.unifont.font;
	panel->renderer.unifont.font = NULL;
	mutex_unlock(&panel->lock);

	if (font)
		auxlcd_unifont_put();
}

/* Call it before the worker starts, so that unbinding undoes it after the last frame. */
int devm_auxlcd_unifont_init(struct auxlcd_panel *panel)
{
	INIT_DELAYED_WORK(&panel->unifont.work, auxlcd_unifont_work);

	return devm_add_action_or_reset(panel->bus->dev, auxlcd_unifont_release, panel);
}
