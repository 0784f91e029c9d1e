/* SPDX-License-Identifier: MIT */
/* reference_q15_sin() and reference_q15_cos() in 16-bit lanes. */
#ifndef FPSIN_VECTOR_Q15_SIN_H
#define FPSIN_VECTOR_Q15_SIN_H

#include "map.h"
#include "scalar/constants.h"

/*
 * For 0 <= x < 2^13, (2^14 - (2^13 + 1) x) >> 15 is -((x + 2) >> 2). So v16_mul_q15()
 * by this adds, shifts and negates in one step.
 */
#define Q15_MINUS_QUARTER (-8192 - 1)

/* s (1 - s) (C0 - s (C1 - (s >> C2_SHIFT))), with s in units of 2^-16 and the result in 2^-18. */
VECTOR_INLINE void q15_bend(vec q[], const vec s[], size_t n)
{
	for_each_vector(i, n)
		q[i] = v16_sub(v16_splat(FPSIN_Q15_C1), v16_shr(s[i], FPSIN_Q15_C2_SHIFT));
	for_each_vector(i, n)
		q[i] = v16_mulhi(s[i], q[i]);
	for_each_vector(i, n)
		q[i] = v16_mulhi(v_not(s[i]), v16_sub(v16_splat(FPSIN_Q15_C0), q[i]));
	for_each_vector(i, n)
		q[i] = v16_mulhi(s[i], q[i]);
}

/*
 * reference_q15_magnitude(), of @distances to the peak with 32768 to a quarter turn.
 * Its square has 18 bits, and is 8 (s >> 1) + (eighths >> 13).
 */
VECTOR_INLINE void q15_magnitude(vec results[], const vec distances[], size_t n)
{
	vec s[MOST_VECTORS], eighths[MOST_VECTORS], bend[MOST_VECTORS];

	for_each_vector(i, n) {
		/* At a zero of the sine this saturates to 65535, which still gives 0. */
		vec doubled = v16_add_unsigned_sat(distances[i], distances[i]);

		s[i] = v16_mulhi(doubled, doubled);
		eighths[i] = v16_mullo(doubled, distances[i]);
	}
	q15_bend(bend, s, n);
	/* -(((eighths >> 13) + bend + 5) >> 3), where 5 is FPSIN_Q15_ROUND. */
	for_each_vector(i, n)
		results[i] = v16_mul_q15(v16_average(v16_shr(eighths[i], 13), bend[i]),
					 Q15_MINUS_QUARTER);
	/* Plus 32768 - (s >> 1), which is minus this average. The peak saturates to 32767. */
	for_each_vector(i, n)
		results[i] = v16_sub_signed_sat(results[i], v16_average(s[i], v16_splat(-1)));
}

/* To the nearest peak or trough, with 32768 to a quarter turn. */
VECTOR_INLINE vec q15_cos_distance(vec angle)
{
	return v16_abs(v16_add(angle, angle));
}

VECTOR_INLINE vec q15_sin_distance(vec angle)
{
	return v16_sub(v16_splat(2 * FPSIN_Q15_TURN / 4), q15_cos_distance(angle));
}

VECTOR_INLINE vec q15_cos_sign(vec angle)
{
	return v16_add(angle, v16_splat(FPSIN_Q15_TURN / 4));
}

VECTOR_INLINE void q15_wave(vec results[], const vec angles[], size_t n, bool cosine)
{
	vec distances[MOST_VECTORS];

	for_each_vector(i, n)
		distances[i] = cosine ? q15_cos_distance(angles[i]) : q15_sin_distance(angles[i]);
	q15_magnitude(results, distances, n);
	for_each_vector(i, n)
		results[i] =
			v16_apply_sign(results[i], cosine ? q15_cos_sign(angles[i]) : angles[i]);
}

VECTOR_INLINE void q15_sin(vec results[], const vec angles[], struct scaling unused, size_t n)
{
	(void)unused;
	q15_wave(results, angles, n, false);
}

VECTOR_INLINE void q15_cos(vec results[], const vec angles[], struct scaling unused, size_t n)
{
	(void)unused;
	q15_wave(results, angles, n, true);
}

#ifndef Q15_SIN_WIDTH
#define Q15_SIN_WIDTH DEFAULT_WIDTH
#endif

DEFINE_MAP_KERNEL(q15_sin, Q15_SIN_WIDTH, Q15_STREAMS)
DEFINE_MAP_KERNEL(q15_cos, Q15_SIN_WIDTH, Q15_STREAMS)
DEFINE_SINCOS_KERNEL(q15, NULL, Q15_SIN_WIDTH, Q15_STREAMS)

#define Q15_SIN_KERNELS(EACH) EACH(q15_sin) EACH(q15_cos) EACH(q15_sincos)

#endif /* FPSIN_VECTOR_Q15_SIN_H */
