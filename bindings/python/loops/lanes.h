/* SPDX-License-Identifier: MIT */
/*
 * Calls of the library in a form that compilers vectorise. Each NAME_lane() has the bits of NAME(),
 * and generate_loops.py uses it wherever the arrays are contiguous. A NAME_lanes() does the loop too.
 *
 * Roots and quotients start from floating point. An estimate is within 0.02 of the truth in every
 * rounding mode, and is biased so that one step in integers makes it exact.
 */
#ifndef FPSIN_LOOPS_LANES_H
#define FPSIN_LOOPS_LANES_H

#include <fpsin_inline.h>

#include "vectors.h"

/* These have no division and no loop, so they will do as they are. */
#define fpsin_q12_radians_lane fpsin_q12_radians
#define fpsin_q15_radians_lane fpsin_q15_radians
#define fpsin_q31_radians_lane fpsin_q31_radians
#define fpsin_q15_to_radians_lane fpsin_q15_to_radians
#define fpsin_q31_to_radians_lane fpsin_q31_to_radians
#define fpsin_q31_to_units_lane fpsin_q31_to_units
#define fpsin_q31_scaled_lane fpsin_q31_scaled
#define fpcos_q31_scaled_lane fpcos_q31_scaled

#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) < (b) ? (b) : (a))

/* @value / 2^@bits, with ties away from zero. */
INLINE int32_t rounded_shift(int32_t value, unsigned int bits)
{
	return fpsin_shift_down(value + (1 << (bits - 1)) + fpsin_shift_down(value, 31), bits);
}

INLINE int32_t fpsin_q15_to_units_lane(int16_t angle, uint32_t per_turn)
{
	int32_t upper = (int32_t)(per_turn >> 16), lower = (int32_t)(per_turn & 0xffffU);
	int32_t units = angle * upper + rounded_shift(angle * lower, 16);
	int32_t least = -(int32_t)((per_turn - 1) / 2);

	return units < least ? (int32_t)(per_turn / 2) : units;
}

INLINE int16_t fpsin_q15_scaled_lane(int16_t angle, int16_t amplitude)
{
	int32_t product = fpsin_q15_unclamped((uint16_t)angle) * amplitude;
	int32_t result = rounded_shift(angle < 0 ? -product : product, 15);

	return (int16_t)LESSER(result, FPSIN_Q15_MAX);
}

INLINE int16_t fpcos_q15_scaled_lane(int16_t angle, int16_t amplitude)
{
	return fpsin_q15_scaled_lane((int16_t)(angle + FPSIN_Q15_TURN / 4), amplitude);
}

/* A square above r^2 + r is nearer to (r + 1)^2. */
INLINE uint32_t nearest_root32(uint32_t square)
{
	/* Only signed integers convert in one instruction. The lost bit does not move the bias. */
	float estimate = __builtin_sqrtf(2 * (float)(int32_t)(square >> 1));
	uint32_t root = (uint32_t)(int32_t)(estimate + 0.25F);

	return root + ((int32_t)(square - root * root - root) > 0);
}

INLINE uint32_t nearest_root64(uint64_t square)
{
	double upper = (uint32_t)(square >> 32), lower = (uint32_t)square;
	uint32_t root = (uint32_t)(__builtin_sqrt(upper * 0x1p32 + lower) + 0.25);

	return root + ((int64_t)(square - (uint64_t)root * root - root) > 0);
}

/* The largest root r is nearest up to r^2 + r. */
INLINE uint16_t fpsqrt_q15_lane(uint32_t square)
{
	return (uint16_t)nearest_root32(LESSER(square, (uint32_t)UINT16_MAX << 16));
}

INLINE uint32_t fpsqrt_q31_lane(uint64_t square)
{
	return nearest_root64(LESSER(square, (uint64_t)UINT32_MAX << 32));
}

/* As in lib/reference/asin.h: atan2 on a circle that is enlarged until its radius fills the type. */
INLINE int16_t fpasin_q15_lane(int16_t y, uint16_t radius)
{
	uint32_t divisor = GREATER(radius, 1U), shift = (uint32_t)__builtin_clz(divisor) - 16;
	uint32_t size = (uint32_t)(y < 0 ? -y : y), full = divisor << shift;
	uint32_t rise = LESSER(size, divisor) << shift;
	uint32_t run = nearest_root32(full * full - rise * rise);
	uint32_t smaller = LESSER(rise, run), larger = GREATER(rise, run);
	float estimate = 0x1p16F * (float)(int32_t)smaller / (float)(int32_t)larger;
	uint32_t ratio = (uint32_t)(int32_t)(estimate + 0.5F);
	int32_t angle;

	ratio -= (int32_t)((smaller << 16) - ratio * larger) < 0;
	angle = (int32_t)fpsin_q15_octant(LESSER(ratio, UINT16_MAX));
	angle = rise > run ? (int32_t)(FPSIN_Q15_TURN / 4) - angle : angle;
	return (int16_t)(y < 0 ? -angle : angle);
}

INLINE uint16_t fpacos_q15_lane(int16_t x, uint16_t radius)
{
	return (uint16_t)(FPSIN_Q15_TURN / 4 - fpasin_q15_lane(x, radius));
}

#define LANES_IN_BLOCK 256
#define for_each_lane(i, n) for (size_t i = 0; (i) < (n); (i)++)

INLINE uint32_t upper_product(uint32_t a, uint32_t b)
{
	return (uint32_t)((uint64_t)a * b >> 32);
}

/*
 * fpsin_q31_octant() in place, a step at a time. As one loop, it is a chain of 12 multiplies, of
 * which GCC also makes 64-bit ones, and takes three times as long.
 */
INLINE void q31_octants(uint32_t t[], size_t n)
{
	static const uint32_t terms[] = { FPSIN_Q31_ATAN_C8, FPSIN_Q31_ATAN_C7, FPSIN_Q31_ATAN_C6,
					  FPSIN_Q31_ATAN_C5, FPSIN_Q31_ATAN_C4, FPSIN_Q31_ATAN_C3,
					  FPSIN_Q31_ATAN_C2, FPSIN_Q31_ATAN_C1, FPSIN_Q31_ATAN_C0 };
	uint32_t s[LANES_IN_BLOCK], q[LANES_IN_BLOCK];

	for_each_lane(i, n) {
		s[i] = upper_product(t[i], t[i]);
		q[i] = (uint32_t)FPSIN_Q31_ATAN_C9 - (s[i] >> FPSIN_Q31_ATAN_C10_SHIFT);
	}
	for (size_t k = 0; k < sizeof(terms) / sizeof(terms[0]); k++)
		for_each_lane(i, n)
			q[i] = terms[k] - upper_product(s[i], q[i]);
	for_each_lane(i, n)
		q[i] = upper_product(~s[i], q[i]);
	for_each_lane(i, n) {
		uint32_t bend = upper_product(t[i], q[i]);

		t[i] = (t[i] >> 3) + ((2 * (t[i] & 7U) + bend + FPSIN_Q31_ATAN_ROUND) >> 4);
	}
}

/* The floor of 2^32 @smaller / @larger, but below 2^32. */
INLINE uint32_t q31_ratio(uint32_t smaller, uint32_t larger)
{
	double estimate = 0x1p32 * smaller / larger + 0.5;
	uint32_t ratio = (uint32_t)LESSER(estimate, UINT32_MAX);

	return ratio - ((int64_t)(((uint64_t)smaller << 32) - (uint64_t)ratio * larger) < 0);
}

INLINE void q31_asin_block(int32_t *angles, const int32_t *y, uint32_t radius, size_t n)
{
	const uint32_t divisor = GREATER(radius, 1U), shift = (uint32_t)__builtin_clz(divisor);
	const uint32_t full = divisor << shift, quarter = FPSIN_Q31_TURN / 4;
	uint32_t t[LANES_IN_BLOCK], is_steep[LANES_IN_BLOCK];

	for_each_lane(i, n) {
		uint32_t size = y[i] < 0 ? 0 - (uint32_t)y[i] : (uint32_t)y[i];
		uint32_t rise = LESSER(size, divisor) << shift;
		uint32_t run = nearest_root64((uint64_t)full * full - (uint64_t)rise * rise);

		t[i] = q31_ratio(LESSER(rise, run), GREATER(rise, run));
		is_steep[i] = rise > run;
	}
	q31_octants(t, n);
	for_each_lane(i, n) {
		int32_t angle = (int32_t)(is_steep[i] ? quarter - t[i] : t[i]);

		angles[i] = y[i] < 0 ? -angle : angle;
	}
}

INLINE void fpasin_q31_lanes(int32_t *angles, const int32_t *y, uint32_t radius, size_t n)
{
	for (size_t at = 0; at < n; at += LANES_IN_BLOCK)
		q31_asin_block(angles + at, y + at, radius, LESSER(n - at, LANES_IN_BLOCK));
}

INLINE void fpacos_q31_lanes(uint32_t *angles, const int32_t *x, uint32_t radius, size_t n)
{
	fpasin_q31_lanes((int32_t *)angles, x, radius, n);
	for_each_lane(i, n)
		angles[i] = (uint32_t)(FPSIN_Q31_TURN / 4) - angles[i];
}

#endif /* FPSIN_LOOPS_LANES_H */
