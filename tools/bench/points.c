// SPDX-License-Identifier: MIT
/* The races of the point functions. An element is one point. */
#include <math.h>
#include <stdlib.h>

#include <fpsin.h>
#include <volk/volk.h>

#include "intel.h"
#include "parts.h"
#include "peers.h"

#define LONGEST 65536

/* Random angles for the rotations, of either width. */
static int32_t angles[LONGEST];

#define DEFINE_ROUTES(format, type, turn)                                                  \
	static double format##_true_atan2(const void *src, size_t i)                       \
	{                                                                                  \
		return atan2(((const type *)src)[2 * i + 1], ((const type *)src)[2 * i]) * \
		       (turn) / (2 * M_PI);                                                \
	}                                                                                  \
	static double format##_true_hypot(const void *src, size_t i)                       \
	{                                                                                  \
		return hypot(((const type *)src)[2 * i], ((const type *)src)[2 * i + 1]);  \
	}                                                                                  \
	static void format##_atan2(void *dst, const void *src, size_t n)                   \
	{                                                                                  \
		fpatan2_##format##_batch(dst, src, n);                                     \
	}                                                                                  \
	static void format##_hypot(void *dst, const void *src, size_t n)                   \
	{                                                                                  \
		fphypot_##format##_batch(dst, src, n);                                     \
	}                                                                                  \
	static void format##_rotate(void *dst, const void *src, size_t n)                  \
	{                                                                                  \
		fprotate_##format##_batch(dst, src, (const void *)angles, n);              \
	}

DEFINE_ROUTES(q15, int16_t, FPSIN_Q15_TURN)
DEFINE_ROUTES(q31, int32_t, FPSIN_Q31_TURN)

static void libm_atan2f(void *dst, const void *src, size_t n)
{
	const int16_t *point = src;

	for (size_t i = 0; i < n; i++, point += 2)
		((int16_t *)dst)[i] =
			(int16_t)lrintf(atan2f(point[1], point[0]) * Q15_UNITS_PER_RADIAN);
}

static void libm_atan2(void *dst, const void *src, size_t n)
{
	const int32_t *point = src;

	for (size_t i = 0; i < n; i++, point += 2)
		((int32_t *)dst)[i] =
			(int32_t)lrint(atan2(point[1], point[0]) * Q31_UNITS_PER_RADIAN);
}

static void libm_sqrt(void *dst, const void *src, size_t n)
{
	const int32_t *point = src;

	for (size_t i = 0; i < n; i++, point += 2)
		((uint32_t *)dst)[i] = (uint32_t)lrint(
			sqrt((double)point[0] * point[0] + (double)point[1] * point[1]));
}

#define DEFINE_VOLK_MAGNITUDE(kernel)                                               \
	static void volk_##kernel(void *dst, const void *src, size_t n)             \
	{                                                                           \
		volk_16ic_magnitude_16i_manual(dst, src, (unsigned int)n, #kernel); \
	}

DEFINE_VOLK_MAGNITUDE(generic)
DEFINE_VOLK_MAGNITUDE(a_sse3)
DEFINE_VOLK_MAGNITUDE(a_avx2)

static void mix(void *dst, const void *src, size_t n)
{
	static struct fpsin_nco nco = { .step = UINT64_MAX / 70 };

	fpsin_nco_mix(&nco, dst, src, n);
}

static struct race *start(const char *title, size_t result_size, route ours)
{
	static struct race race;

	race = (struct race){ .title = title,
			      .size = 2 * result_size,
			      .result_size = result_size,
			      .fair_error = result_size == sizeof(int32_t) ? Q31_FAIR_ERROR : 0,
			      .period = ldexp(1, 8 * (int)result_size),
			      .lengths = { 64, 4096, LONGEST } };
	race_enter_backends(&race, "fpsin", ours);
	return &race;
}

static void finish(struct race *race, double (*truth)(const void *src, size_t i))
{
	race->truth = truth;
	race_measure_errors(race, "fpsin");
	race_run(race);
	race_print_cycles(race, "fpsin");
	race_print_ratios(race, "fpsin", "the fastest peer", is_fair_peer);
}

void part_atan2(void)
{
	struct race *race = start("Q15 atan2", sizeof(int16_t), q15_atan2);

	race_enter(race, "libm atan2f", "scalar", PEER, libm_atan2f);
	enter_vector_peers(race, Q15_ATAN2);
	finish(race, q15_true_atan2);

	race = start("Q31 atan2", sizeof(int32_t), q31_atan2);
	race_enter(race, "libm atan2", "scalar", PEER, libm_atan2);
	enter_vector_peers(race, Q31_ATAN2);
	finish(race, q31_true_atan2);
}

void part_hypot(void)
{
	struct race *race = start("Q15 hypot", sizeof(int16_t), q15_hypot);

	/* VOLK's lengths stop at 32767. */
	race->halved = true;
	race_enter(race, "VOLK magnitude generic", "scalar", PEER, volk_generic);
	race_enter(race, "VOLK magnitude a_sse3", "sse41", PEER, volk_a_sse3);
	race_enter(race, "VOLK magnitude a_avx2", "avx2", PEER, volk_a_avx2);
	if (load_ipp())
		race_enter(race, "IPP Magnitude_16sc", widest_backend(), PEER, magnitude_with_ipp);
	finish(race, q15_true_hypot);

	race = start("Q31 hypot", sizeof(int32_t), q31_hypot);
	race_enter(race, "sqrt of doubles", "scalar", PEER, libm_sqrt);
	finish(race, q31_true_hypot);
}

void part_rotate(void)
{
	struct race *race = start("Q15 rotate", sizeof(int16_t), q15_rotate);

	for (size_t i = 0; i < LONGEST; i++)
		angles[i] = (int32_t)mrand48();
	race_enter_backends(race, "fpsin_nco_mix", mix);
	race_run(race);
	race_print_cycles(race, "fpsin");
	race_print_ratios(race, "fpsin", "fpsin_nco_mix", is_other_call);

	race = start("Q31 rotate", sizeof(int32_t), q31_rotate);
	race_run(race);
	race_print_cycles(race, "fpsin");
}
