// SPDX-License-Identifier: MIT
/*
 * Times the kernels against another build's: one by another compiler, or from
 * before a change. Differences are small here, and a busy neighbour can hide the
 * best sample of either side. So this takes the median of many short pairs of turns.
 */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#include <fpsin.h>

#include "parts.h"
#include "race.h"

#define LONGEST 4096
/* The elements in a turn of either side. */
#define TURN (8UL * LONGEST)
#define PAIRS 201
/* Q31 points are the largest elements. */
#define ARRAY_BYTES (LONGEST * sizeof(int32_t[2]))

typedef void (*caller)(void *function, void *dst, const void *src, size_t n);

static void map(void *function, void *dst, const void *src, size_t n)
{
	((int (*)(void *, const void *, size_t))function)(dst, src, n);
}

static void both(void *function, void *dst, const void *src, size_t n)
{
	((int (*)(void *, void *, const void *, size_t))function)(dst, (int32_t *)dst + n, src, n);
}

static void rotate(void *function, void *dst, const void *src, size_t n)
{
	((int (*)(void *, const void *, const void *, size_t))function)(dst, src, src, n);
}

/* A chirp starts with the fields of an oscillator. */
static struct fpsin_chirp state = { .step = UINT64_MAX / 70, .slope = UINT32_MAX };

static void tone(void *function, void *dst, const void *src, size_t n)
{
	(void)src;
	((int (*)(void *, void *, size_t))function)(&state, dst, n);
}

static void mix(void *function, void *dst, const void *src, size_t n)
{
	((int (*)(void *, void *, const void *, size_t))function)(&state, dst, src, n);
}

static const struct {
	const char *name;
	caller call;
} functions[] = {
	{ "fpsin_batch", map },		  { "fpsincos_batch", both },
	{ "fpsin_q15_batch", map },	  { "fpsincos_q15_batch", both },
	{ "fpsin_q31_batch", map },	  { "fpsincos_q31_batch", both },
	{ "fpatan2_q15_batch", map },	  { "fphypot_q15_batch", map },
	{ "fprotate_q15_batch", rotate }, { "fpatan2_q31_batch", map },
	{ "fphypot_q31_batch", map },	  { "fprotate_q31_batch", rotate },
	{ "fpsin_nco_sin", tone },	  { "fpsin_nco_iq", tone },
	{ "fpsin_nco_mix", mix },	  { "fpsin_nco_angles", tone },
	{ "fpsin_chirp_sin", tone },	  { "fpsin_chirp_iq", tone },
	{ "fpsin_chirp_mix", mix },	  { "fpsin_chirp_angles", tone },
};

static void *found(void *handle)
{
	if (!handle) {
		fprintf(stderr, "fpsin-bench: %s\n", dlerror());
		exit(EXIT_FAILURE);
	}
	return handle;
}

static int ascending(const void *a, const void *b)
{
	return (*(const double *)a > *(const double *)b) -
	       (*(const double *)a < *(const double *)b);
}

static double take_turn(caller call, void *function, char *dst, const char *src, size_t n)
{
	double start = now_ns();

	for (size_t done = 0; done < TURN; done += n)
		call(function, dst, src, n);
	return now_ns() - start;
}

static double median_ratio(caller call, void *ours, void *theirs, size_t n)
{
	char *src = random_bytes(ARRAY_BYTES), *dst = random_bytes(ARRAY_BYTES);
	double ratios[PAIRS];

	for (int i = 0; i < PAIRS; i++) {
		double ns = take_turn(call, ours, dst + PAGE / 2, src, n);

		ratios[i] = take_turn(call, theirs, dst + PAGE / 2, src, n) / ns;
	}
	free(src);
	free(dst);
	qsort(ratios, PAIRS, sizeof(ratios[0]), ascending);
	return ratios[PAIRS / 2];
}

static void race_length(const char *path, size_t n)
{
	void *ours = found(dlopen(NULL, RTLD_NOW)), *theirs = found(dlopen(path, RTLD_NOW));
	int (*set_their_backend)(const char *name) = found(dlsym(theirs, "fpsin_set_backend"));

	printf("\nThe time of %s over ours, at n = %zu\n%20s", path, n, "");
	for (unsigned int k = 1; fpsin_backend_at(k); k++)
		printf("%9s", fpsin_backend_at(k));
	for (size_t i = 0; i < sizeof(functions) / sizeof(functions[0]); i++) {
		const char *name = functions[i].name;

		printf("\n%-20s", name);
		for (unsigned int k = 1; fpsin_backend_at(k); k++) {
			fpsin_set_backend(fpsin_backend_at(k));
			set_their_backend(fpsin_backend_at(k));
			printf("%8.2fx", median_ratio(functions[i].call, found(dlsym(ours, name)),
						      found(dlsym(theirs, name)), n));
		}
	}
	putchar('\n');
}

void race_builds(const char *path)
{
	race_length(path, 16);
	race_length(path, 64);
	race_length(path, LONGEST);
}
