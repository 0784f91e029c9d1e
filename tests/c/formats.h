/* SPDX-License-Identifier: MIT */
/* The formats behind one interface, and angles to try them on. This needs no cmocka. */
#ifndef FPSIN_TEST_FORMATS_H
#define FPSIN_TEST_FORMATS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <fpsin.h>

#include "../../lib/reference/reference.h"

/* The exit status that Meson shows as a skip. */
#define EXIT_SKIPPED 77

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#define TAU 6.283185307179586476925286766559

/* Inlines all the calls in a function's loops. */
#define FLAT __attribute__((flatten, noinline))

/* Angles are 64 bits wide here, and are cut to the format's type on the way in. */
struct format {
	const char *name;
	size_t size;
	int64_t turn;
	int64_t one;
	int64_t max;
	double error_bound;
	int32_t (*sin)(int64_t angle);
	int32_t (*cos)(int64_t angle);
	void (*sincos)(int64_t angle, int32_t *sine, int32_t *cosine);
	int32_t (*angle)(int32_t value, uint32_t per_turn);
	int32_t (*radians)(int32_t value, unsigned int fraction_bits);
	int (*sin_batch)(void *dst, const void *angles, size_t n);
	int (*cos_batch)(void *dst, const void *angles, size_t n);
	int (*sincos_batch)(void *sine, void *cosine, const void *angles, size_t n);
	struct {
		int64_t (*sin)(int64_t angle);
		int64_t (*cos)(int64_t angle);
		int64_t (*angle)(int64_t value, uint64_t per_turn);
		int64_t (*radians)(int64_t value, unsigned int fraction_bits);
	} reference;
};

extern const struct format q12, q15, q31;
extern const struct format *const all_formats[];

#define for_each_format(f) \
	for (const struct format *const *next = all_formats, *(f); ((f) = *next); next++)

static inline int32_t get(const struct format *format, const void *array, size_t i)
{
	return format->size == 2 ? ((const int16_t *)array)[i] : ((const int32_t *)array)[i];
}

static inline void put(const struct format *format, void *array, size_t i, int64_t value)
{
	if (format->size == 2)
		((int16_t *)array)[i] = (int16_t)value;
	else
		((int32_t *)array)[i] = (int32_t)value;
}

/* Test inputs: every one of a 16-bit format; edges and a seeded sample of a 32-bit one. */
size_t input_count(const struct format *format);
int64_t input_at(const struct format *format, size_t i);

/* The nth number of a fixed pseudo-random sequence: SplitMix64, by Steele, Lea and Flood. */
static inline uint64_t noise(uint64_t n)
{
	n = (n + 1) * 0x9e3779b97f4a7c15ULL;
	n = (n ^ (n >> 30)) * 0xbf58476d1ce4e5b9ULL;
	n = (n ^ (n >> 27)) * 0x94d049bb133111ebULL;
	return n ^ (n >> 31);
}

/* libm's sine, scaled and clamped. */
double true_sine(const struct format *format, int64_t angle);

#endif /* FPSIN_TEST_FORMATS_H */
