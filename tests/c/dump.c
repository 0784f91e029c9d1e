// SPDX-License-Identifier: MIT
/*
 * dump BACKEND
 *	Prints the name and the digest of each row of tests/calls.h.
 * dump BACKEND FORMAT sin|cos FIRST STEP COUNT
 *	Writes the batch results at those angles as little-endian bytes, for tests/digests.txt.
 *
 * With "reference" as BACKEND, the results come from lib/reference instead. This needs only libc
 * and the public header, so it also serves as a user's program on other systems.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

#include "trials.h"

#define BLOCK 4096
/* The digests depend on these three. So many elements share an amplitude, or an oscillator. */
#define BATCH_LENGTH 256
#define BATCHES 1024
#define SCALAR_INPUTS 65536

/* Allocated, so that they may hold either element type. */
static void *results, *points, *angles;
static bool by_reference;
static uint64_t digests[ARRAY_SIZE(trials)];

static void require(bool condition)
{
	if (!condition)
		exit(EXIT_FAILURE);
}

static bool is(const char *word, const char *name)
{
	return strcmp(word, name) == 0;
}

/* The scalar calls take no arrays, and so are made when in.n is 0. */
static void try_calls(const struct format *f, struct arguments in)
{
	for (size_t k = 0; k < ARRAY_SIZE(trials); k++) {
		const struct trial *t = &trials[k];
		uint64_t hash;

		if (t->format != f || (t->source == SCALARS) != (in.n == 0))
			continue;
		hash = (by_reference ? t->by_reference : t->run)(in);
		for (size_t i = 0; i < in.n * t->widths[DST]; i++)
			hash = hash_with(hash, (uint64_t)get(t->result, in.dst, i));
		for (size_t i = 0; i < in.n * t->widths[SECOND_DST]; i++)
			hash = hash_with(hash, (uint64_t)get(t->result, in.second_dst, i));
		digests[k] = hash_with(digests[k], hash);
	}
}

static void print_digests(void)
{
	for_each_plane(f) {
		for (uint64_t i = 0; i < SCALAR_INPUTS; i++)
			try_calls(f, arguments_at(f, i));
		for (uint64_t i = 0; i < BATCHES; i++) {
			struct arguments in = arguments_at(f, i);

			fill_points(f, points, angles, i * BATCH_LENGTH, BATCH_LENGTH);
			/* Every other batch has the angles at which a scaled sine is hard. */
			for (size_t k = 0; k < BATCH_LENGTH && i % 2; k++)
				put(f, angles, k, units_angle_at(f, i / 2 * BATCH_LENGTH + k));
			in.amplitude = amplitude_at(f, i / 2);
			in.dst = results, in.second_dst = (int32_t *)results + BATCH_LENGTH;
			in.points = points, in.angles = angles;
			in.n = BATCH_LENGTH;
			try_calls(f, in);
		}
	}
	for (size_t k = 0; k < ARRAY_SIZE(trials); k++)
		printf("%s 0x%08lx%08lx\n", trials[k].name, (unsigned long)(digests[k] >> 32),
		       (unsigned long)(digests[k] & UINT32_MAX));
}

static void write_sines(const struct format *f, bool cosine, int64_t angle, int64_t step,
			int64_t count)
{
	int (*sines)(void *, const void *, size_t) = cosine ? f->cos_batch : f->sin_batch;

	if (by_reference)
		sines = cosine ? f->reference.cos_batch : f->reference.sin_batch;
	for (; count > 0; count -= BLOCK) {
		size_t n = count < BLOCK ? (size_t)count : BLOCK;

		for (size_t i = 0; i < n; i++, angle += step)
			put(f, results, i, angle);
		require(sines(results, results, n) == 0);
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
	require(argc == 2 || (argc == 7 && (is(argv[3], "sin") || is(argv[3], "cos"))));
	by_reference = is(argv[1], "reference");
	if (!by_reference && fpsin_set_backend(argv[1]))
		return EXIT_SKIPPED;
#ifdef _WIN32
	_setmode(_fileno(stdout), _O_BINARY);
#endif
	results = calloc(BLOCK, sizeof(int32_t));
	points = calloc(BATCH_LENGTH, 2 * sizeof(int32_t));
	angles = calloc(BATCH_LENGTH, sizeof(int32_t));
	if (argc == 2) {
		print_digests();
		return EXIT_SUCCESS;
	}
	for_each_format(f) {
		if (is(argv[2], f->name)) {
			write_sines(f, is(argv[3], "cos"), strtoll(argv[4], NULL, 0),
				    strtoll(argv[5], NULL, 0), strtoll(argv[6], NULL, 0));
			return EXIT_SUCCESS;
		}
	}
	return EXIT_FAILURE;
}
