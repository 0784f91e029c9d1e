/* SPDX-License-Identifier: MIT */
/* The formats behind one interface, and angles to try them on. This needs no cmocka. */
#ifndef FPSIN_TEST_FORMATS_H
#define FPSIN_TEST_FORMATS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "../../lib/reference/reference.h"
#include "wide.h"

/* The exit status that Meson shows as a skip. */
#define EXIT_SKIPPED 77

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#define TAU 6.283185307179586476925286766559

/* Inlines all the calls in a function's loops. */
#define FLAT __attribute__((flatten, noinline))

/* NOLINTBEGIN(bugprone-macro-parentheses): these are declarations. */
#define SCALAR_MEMBER(name, q, shape, job, bound, digest) __typeof__(wide_##name) *job;
#define BATCH_MEMBER(name, q, shape, job, bound, digest) __typeof__(wide_##name) *job##_batch;
#define BOUND_MEMBER(name, q, shape, job, bound, digest) double job;
/* NOLINTEND(bugprone-macro-parentheses) */

/*
 * Each job of calls.h is a member, with the prototype of wide.h: f->sin(angle),
 * f->sin_batch(dst, angles, n), f->reference.sin(angle), f->bound.sin. Q15 has every job.
 */
struct format {
	const char *name;
	size_t size;
	int64_t turn;
	int64_t one;
	int64_t max;
	Q15_CALLS(SCALAR_MEMBER, SCALAR_MEMBER, BATCH_MEMBER)
	struct {
		Q15_CALLS(SCALAR_MEMBER, SCALAR_MEMBER, BATCH_MEMBER)
	} reference;
	struct {
		Q15_CALLS(BOUND_MEMBER, BOUND_MEMBER, OMIT)
	} bound;
};

extern const struct format q12, q15, q31;
extern const struct format *const all_formats[], *const planes[];

#define for_each_in(list, f) \
	for (const struct format *const *next = (list), *(f); ((f) = *next); next++)
#define for_each_format(f) for_each_in(all_formats, f)
/* The formats that also have points, and calls in the caller's units. */
#define for_each_plane(f) for_each_in(planes, f)

/* An oscillator has no format, so its bounds have names such as fpsin_nco_next_bound. */
#define NAMED_BOUND(name, kind, shape, job, bound, digest) static const double name##_bound = bound;
OSCILLATOR_CALLS(NAMED_BOUND, OMIT, OMIT)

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
