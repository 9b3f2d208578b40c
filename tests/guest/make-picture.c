// SPDX-License-Identifier: GPL-2.0
/*
 * usage: make-picture WIDTH HEIGHT DEPTH SEED NAME
 *
 * Writes random pixels to NAME.fb, the dots that they should become to NAME.dots
 * in the form of the simulator's "bitmap", and the opposite to NAME.inverse.
 * The dither is worked out from its definition, not as the driver does it.
 */
#include <err.h>
#include <linux/types.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const int bayer[8][8] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

static FILE *create(const char *name, const char *suffix)
{
	char path[256];
	FILE *file;

	snprintf(path, sizeof(path), "%s.%s", name, suffix);
	file = fopen(path, "w");
	if (!file)
		err(1, "%s", path);

	return file;
}

static double luma(__u32 pixel, int depth)
{
	if (depth == 16)
		return .299 * (pixel >> 11 & 31) / 31 + .587 * (pixel >> 5 & 63) / 63 +
		       .114 * (pixel & 31) / 31;

	return .299 * (pixel >> 16 & 255) / 255 + .587 * (pixel >> 8 & 255) / 255 +
	       .114 * (pixel & 255) / 255;
}

/* Writes a pixel whose dot does not hang on rounding, and returns that dot. */
static int put_colour(FILE *file, int x, int y, int depth)
{
	double threshold = (bayer[y % 8][x % 8] + .5) / 64;
	__u32 pixel;

	if (!(lrand48() % 8))
		pixel = lrand48() % 2 ? ~0U : 0;
	else
		do
			pixel = mrand48();
		while (fabs(luma(pixel, depth) - threshold) < .01);
	fwrite(&pixel, depth / 8, 1, file);

	return luma(pixel, depth) > threshold;
}

int main(int argc, char **argv)
{
	FILE *pixels, *dots, *inverse;
	int width, height, depth, left, x, y;

	if (argc != 6)
		errx(2, "usage: make-picture WIDTH HEIGHT DEPTH SEED NAME");

	width = atoi(argv[1]);
	height = atoi(argv[2]);
	depth = atoi(argv[3]);
	srand48(atoi(argv[4]));
	pixels = create(argv[5], "fb");
	dots = create(argv[5], "dots");
	inverse = create(argv[5], "inverse");

	for (y = 0; y < height; y++) {
		for (left = 0; left < width; left += 32) {
			__u32 word = depth == 1 ? mrand48() : 0, glass = 0;

			/* The padding of a row gets noise too. */
			if (depth == 1)
				putw(word, pixels);
			for (x = left; x < left + 32 && x < width; x++) {
				glass |= 1U << x % 32;
				if (depth != 1)
					word |= (__u32)put_colour(pixels, x, y, depth) << x % 32;
			}
			putw(word & glass, dots);
			putw(~word & glass, inverse);
		}
	}

	return 0;
}
