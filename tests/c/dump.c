// SPDX-License-Identifier: MIT
/*
 * dump BACKEND FORMAT FUNCTION FIRST STEP COUNT
 *
 * Writes batch results as little-endian bytes, for the tests that pin digests.
 * FIRST and STEP give the angles of sin and cos, the values of radians, and the
 * numbers of the test points of atan2, hypot and rotate. It needs only libc and
 * the public header, so it also serves as a user's program on other systems.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

#include "points.h"

#define BLOCK 4096

/* Allocated, so that they may hold either element type. */
static void *results, *angles;

static void require(bool condition)
{
	if (!condition)
		exit(EXIT_FAILURE);
}

/* Returns the number of results. */
static size_t compute(const struct format *f, const char *function, int64_t first, int64_t step,
		      size_t n)
{
	const struct plane *plane = &planes[f == &q31];

	if (strcmp(function, "radians") == 0) {
		for (size_t i = 0; i < n; i++, first += step)
			put(f, results, i, f->radians((int32_t)first, i % 32));
		return n;
	}
	if (strcmp(function, "sin") == 0 || strcmp(function, "cos") == 0) {
		for (size_t i = 0; i < n; i++, first += step)
			put(f, results, i, first);
		require((*function == 'c' ? f->cos_batch : f->sin_batch)(results, results, n) == 0);
		return n;
	}
	require(step == 1);
	fill_points(f, results, angles, (uint64_t)first, n);
	if (strcmp(function, "rotate") == 0) {
		require(plane->rotate_batch(results, results, angles, n) == 0);
		return 2 * n;
	}
	require((*function == 'a' ? plane->atan2_batch : plane->hypot_batch)(results, results, n) ==
		0);
	return n;
}

static void dump(const struct format *f, const char *function, int64_t first, int64_t step,
		 int64_t count)
{
	for (; count > 0; count -= BLOCK, first += BLOCK * step) {
		size_t n = compute(f, function, first, step, count < BLOCK ? (size_t)count : BLOCK);

#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
		for (size_t i = 0; i < n; i++)
			put(f, results, i,
			    __builtin_bswap32((uint32_t)get(f, results, i)) >> (32 - 8 * f->size));
#endif
		require(fwrite(results, f->size, n, stdout) == n);
	}
}

int main(int argc, char **argv)
{
	require(argc == 7);
	if (fpsin_set_backend(argv[1]))
		return EXIT_SKIPPED;
#ifdef _WIN32
	_setmode(_fileno(stdout), _O_BINARY);
#endif
	results = calloc(BLOCK, 2 * sizeof(int32_t));
	angles = calloc(BLOCK, sizeof(int32_t));
	for_each_format(f) {
		if (strcmp(argv[2], f->name) == 0) {
			dump(f, argv[3], strtoll(argv[4], NULL, 0), strtoll(argv[5], NULL, 0),
			     strtoll(argv[6], NULL, 0));
			return EXIT_SUCCESS;
		}
	}
	return EXIT_FAILURE;
}
