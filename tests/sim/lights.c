// SPDX-License-Identifier: GPL-2.0
/*
 * The LED drivers of the AiP31068's boards, as far as it takes to tell what is
 * lit. A light that blinks or breathes counts as lit.
 */

#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "lcdsim.h"

void lcdsim_set_colour(struct lcdsim_panel *panel, u8 red, u8 green, u8 blue)
{
	panel->light.levels[RED] = red;
	panel->light.levels[GREEN] = green;
	panel->light.levels[BLUE] = blue;
	lcdsim_set_backlight(panel, red || green || blue);
}

void lcdsim_show_colour(const struct lcdsim_panel *panel, struct seq_file *out)
{
	static const char *const names[] = { "red", "green", "blue" };

	for (unsigned int i = 0; i < COLOUR_COUNT; i++)
		seq_printf(out, "%s=%u\n", names[i], panel->powered ? panel->light.levels[i] : 0);
}

static bool has_register(struct lcdsim_panel *panel, u8 reg, u8 last)
{
	if (reg > last)
		lcdsim_violation(panel->chips, RULE_REGISTER, "the %s has none at %02x",
				 panel->light.chip->name, reg);
	return reg <= last;
}

#define PCA_MODE1	0x00
#define PCA_MODE2	0x01
#define PCA_PWM(i)	(0x02 + (i))
#define PCA_GRPPWM	0x06
#define PCA_GRPFREQ	0x07
#define PCA_LEDOUT	0x08
#define PCA_LAST	0x0c
#define PCA_SLEEP	BIT(4)		/* of MODE1 */
#define PCA_INVRT	BIT(4)		/* of MODE2 */
#define PCA_DMBLNK	BIT(5)
#define PCA_INCREMENT	BIT(7)		/* of the pointer */
#define PCA_REGISTER	GENMASK(4, 0)

static u8 pca9633_level(const u8 *regs, unsigned int channel)
{
	u8 pwm = regs[PCA_PWM(channel)];
	u8 group = regs[PCA_MODE2] & PCA_DMBLNK ? U8_MAX : regs[PCA_GRPPWM];
	u8 levels[] = { 0, U8_MAX, pwm, pwm * group / U8_MAX };
	u8 level = levels[regs[PCA_LEDOUT] >> 2 * channel & 3];

	if (regs[PCA_MODE1] & PCA_SLEEP)
		return 0;

	return regs[PCA_MODE2] & PCA_INVRT ? U8_MAX - level : level;
}

/* The register at the pointer, or NULL. The pointer's top bits say which run it goes round. */
static u8 *pca9633_next(struct lcdsim_panel *panel)
{
	static const u8 firsts[] = { PCA_MODE1, PCA_PWM(0), PCA_GRPPWM, PCA_PWM(0) };
	static const u8 lasts[] = { PCA_LAST, PCA_PWM(3), PCA_GRPFREQ, PCA_GRPFREQ };
	struct lcdsim_light *light = &panel->light;
	u8 reg = light->pointer & PCA_REGISTER, run = light->pointer >> 5 & 3;

	if (!has_register(panel, reg, PCA_LAST))
		return NULL;

	if (light->pointer & PCA_INCREMENT)
		light->pointer += (reg == lasts[run] ? firsts[run] : (reg + 1) % (PCA_LAST + 1)) -
				  reg;
	return &light->regs[reg];
}

static void pca9633_write(struct lcdsim_panel *panel, unsigned int index, u8 byte)
{
	const u8 *regs = panel->light.regs;
	u8 *reg = index ? pca9633_next(panel) : &panel->light.pointer;

	if (reg)
		*reg = byte;
	lcdsim_set_colour(panel, pca9633_level(regs, 2), pca9633_level(regs, 1),
			  pca9633_level(regs, 0));
}

static u8 pca9633_read(struct lcdsim_panel *panel)
{
	u8 *reg = pca9633_next(panel);

	return reg ? *reg : 0;
}

static void pca9633_reset(struct lcdsim_panel *panel)
{
	static const u8 defaults[] = { 0x91, 0x05, 0, 0, 0, 0, 0xff, 0, 0, 0xe2, 0xe4, 0xe8, 0xe0 };

	memcpy(panel->light.regs, defaults, sizeof(defaults));
	pca9633_write(panel, 0, PCA_INCREMENT);
}

const struct lcdsim_i2c_target lcdsim_pca9633 = {
	.name = "pca9633",
	.address = 0x62,
	.max_hz = I2C_MAX_FAST_MODE_PLUS_FREQ,
	.reset = pca9633_reset,
	.write = pca9633_write,
	.read = pca9633_read,
	.show_state = lcdsim_show_colour,
};

#define KTD_CONTROL	0x00
#define KTD_CHANNELS	0x04
#define KTD_CURRENT(i)	(0x06 + (i))
#define KTD_LAST	0x09
#define KTD_RESET	0x07		/* of CONTROL */
#define KTD_ENABLE	GENMASK(4, 3)
#define KTD_SLEEP	BIT(3)
#define KTD_STEPS	192

static u8 ktd2026_level(const u8 *regs, unsigned int channel)
{
	if ((regs[KTD_CONTROL] & KTD_ENABLE) == KTD_SLEEP ||
	    !(regs[KTD_CHANNELS] >> 2 * channel & 3))
		return 0;

	return min(regs[KTD_CURRENT(channel)] + 1, KTD_STEPS) * U8_MAX / KTD_STEPS;
}

static void ktd2026_reset(struct lcdsim_panel *panel)
{
	static const u8 defaults[] = { 0, 0, 1, 1, 0, 0, 0x4f, 0x4f, 0x4f, 0x4f };

	memcpy(panel->light.regs, defaults, sizeof(defaults));
	lcdsim_set_colour(panel, 0, 0, 0);
}

static void ktd2026_write(struct lcdsim_panel *panel, unsigned int index, u8 byte)
{
	struct lcdsim_light *light = &panel->light;

	if (!index)
		light->pointer = byte;
	else if (light->pointer == KTD_CONTROL && (byte & KTD_RESET) == KTD_RESET)
		ktd2026_reset(panel);
	else if (has_register(panel, light->pointer, KTD_LAST))
		light->regs[light->pointer++] = byte;

	lcdsim_set_colour(panel, ktd2026_level(light->regs, 0), ktd2026_level(light->regs, 1),
			  ktd2026_level(light->regs, 2));
}

const struct lcdsim_i2c_target lcdsim_ktd2026 = {
	.name = "ktd2026",
	.address = 0x30,
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.reset = ktd2026_reset,
	.write = ktd2026_write,
	.show_state = lcdsim_show_colour,
};

#define SN_SHUTDOWN	0x00
#define SN_PWM		0x04
#define SN_UPDATE	0x07
#define SN_CONTROL	0x1d
#define SN_RESET	0x2f
#define SN_ASLEEP	BIT(0)		/* of SHUTDOWN */
#define SN_ENABLE	BIT(5)

static void sn3193_reset(struct lcdsim_panel *panel)
{
	struct lcdsim_light *light = &panel->light;

	memset(light->regs, 0, sizeof(light->regs));
	light->regs[SN_SHUTDOWN] = SN_ASLEEP;
	light->regs[SN_CONTROL] = 7;
	light->applied = 0;
	lcdsim_set_colour(panel, 0, 0, 0);
}

/* Its boards have one colour, on the first channel. */
static void sn3193_write(struct lcdsim_panel *panel, unsigned int index, u8 byte)
{
	struct lcdsim_light *light = &panel->light;
	u8 level = 0;

	if (!index) {
		light->pointer = byte;
	} else if (light->pointer == SN_RESET) {
		sn3193_reset(panel);
	} else if (has_register(panel, light->pointer, SN_CONTROL)) {
		if (light->pointer == SN_UPDATE)
			light->applied = light->regs[SN_CONTROL] & BIT(0) ? light->regs[SN_PWM] : 0;
		light->regs[light->pointer++] = byte;
	}

	if ((light->regs[SN_SHUTDOWN] & (SN_ASLEEP | SN_ENABLE)) == SN_ENABLE)
		level = light->applied;
	lcdsim_set_colour(panel, level, level, level);
}

const struct lcdsim_i2c_target lcdsim_sn3193 = {
	.name = "sn3193",
	.address = 0x6b,
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.reset = sn3193_reset,
	.write = sn3193_write,
	.show_state = lcdsim_show_colour,
};
