// SPDX-License-Identifier: MIT
/* The races of the batch calls. */
#include <math.h>
#include <string.h>

#include <fpsin.h>

#include "parts.h"
#include "peers.h"

#define BEYOND_CACHE_BYTES ((size_t)64 << 20)

struct format {
	const char *name;
	int bits;
	size_t size;
	route sine, both, joint, copy;
	double (*truth)(const void *src, size_t i);
	double (*peer_truth)(const void *src, size_t i);
};

/* The peers scale by @max, which spares them a clamp. We scale by @one. */
static double clamped(double theirs, double one, double max)
{
	return copysign(fmin(fabs(theirs) / max * one, max), theirs);
}

#define DEFINE_FORMAT(fraction_bits, suffix, type)                                             \
	static void sine##suffix(void *dst, const void *src, size_t n)                         \
	{                                                                                      \
		fpsin##suffix##_batch(dst, src, n);                                            \
	}                                                                                      \
	static void both##suffix(void *dst, const void *src, size_t n)                         \
	{                                                                                      \
		fpsin##suffix##_batch(dst, src, n);                                            \
		fpcos##suffix##_batch((type *)dst + n, src, n);                                \
	}                                                                                      \
	static void joint##suffix(void *dst, const void *src, size_t n)                        \
	{                                                                                      \
		fpsincos##suffix##_batch(dst, (type *)dst + n, src, n);                        \
	}                                                                                      \
	static void copy##suffix(void *dst, const void *src, size_t n)                         \
	{                                                                                      \
		memcpy(dst, src, n * sizeof(type));                                            \
	}                                                                                      \
	static double peer_truth##suffix(const void *src, size_t i)                            \
	{                                                                                      \
		return FPSIN_Q##fraction_bits##_MAX *                                          \
		       sin(2 * M_PI * ((const type *)src)[i] / FPSIN_Q##fraction_bits##_TURN); \
	}                                                                                      \
	static double truth##suffix(const void *src, size_t i)                                 \
	{                                                                                      \
		return clamped(peer_truth##suffix(src, i), FPSIN_Q##fraction_bits##_ONE,       \
			       FPSIN_Q##fraction_bits##_MAX);                                  \
	}                                                                                      \
	static const struct format q##fraction_bits = {                                        \
		.name = "Q" #fraction_bits,                                                    \
		.bits = (fraction_bits),                                                       \
		.size = sizeof(type),                                                          \
		.sine = sine##suffix,                                                          \
		.both = both##suffix,                                                          \
		.joint = joint##suffix,                                                        \
		.copy = copy##suffix,                                                          \
		.truth = truth##suffix,                                                        \
		.peer_truth = peer_truth##suffix,                                              \
	}

DEFINE_FORMAT(12, , int16_t);
DEFINE_FORMAT(15, _q15, int16_t);
DEFINE_FORMAT(31, _q31, int32_t);

static bool is_yardstick(const struct contender *ours, const struct contender *rival)
{
	(void)ours;
	return rival->role == YARDSTICK;
}

static void race_sine(const struct format *format)
{
	struct race race = {
		.title = format->name,
		.size = format->size,
		.truth = format->truth,
		.peer_truth = format->peer_truth,
		.fair_error = format->bits == 31 ? Q31_FAIR_ERROR : 0,
		.lengths = { 16, 32, 64, 256, 4096, 65536, 1 << 20,
			     BEYOND_CACHE_BYTES / format->size },
	};

	race_enter_backends(&race, "fpsin", format->sine);
	race_enter(&race, "memcpy", "scalar", YARDSTICK, format->copy);
	enter_peers(&race, format->bits);
	race_measure_errors(&race, "fpsin");
	race_run(&race);
	race_print_cycles(&race, "fpsin");
	race_print_ratios(&race, "fpsin", "the fastest peer", is_fair_peer);
	race_print_ratios(&race, "fpsin", "memcpy", is_yardstick);
}

void part_q12(void)
{
	race_sine(&q12);
}

void part_q15(void)
{
	race_sine(&q15);
}

void part_q31(void)
{
	race_sine(&q31);
}

static void race_sincos(const struct format *format)
{
	struct race race = {
		.title = format->name,
		.size = format->size,
		.lengths = { 16, 64, 256, 4096, 1 << 20 },
	};

	race_enter_backends(&race, "sincos", format->joint);
	race_enter_backends(&race, "sin, then cos", format->both);
	race_run(&race);
	race_print_ratios(&race, "sincos", "two calls", is_other_call);
}

void part_sincos(void)
{
	race_sincos(&q12);
	race_sincos(&q15);
	race_sincos(&q31);
}

static bool is_scalar(const struct contender *ours, const struct contender *rival)
{
	(void)ours;
	return backend_rank(rival->backend) == 0;
}

static void race_short(const struct format *format)
{
	struct race race = {
		.title = format->name,
		.size = format->size,
		.offset = 1,
		.lengths = { 1, 3, 5, 7, 9, 16, 17, 33, 63, 127 },
	};

	race_enter_backends(&race, "unaligned sine", format->sine);
	race_run(&race);
	race_print_ratios(&race, "unaligned sine", "scalar", is_scalar);
}

void part_short(void)
{
	race_short(&q12);
	race_short(&q15);
	race_short(&q31);
}
