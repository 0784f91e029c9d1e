/* SPDX-License-Identifier: MIT */
/* reference_q31_sin() and reference_q31_cos() in 32-bit lanes, with 64-bit products. */
#ifndef FPSIN_VECTOR_Q31_SIN_H
#define FPSIN_VECTOR_Q31_SIN_H

#include "map.h"
#include "scalar/constants.h"

/* q = (1 - s) q, with @s in units of 2^-32. */
VECTOR_INLINE void q31_times_rest(struct factor q[], const struct factor s[], size_t n)
{
	for_each_vector(i, n)
		q[i] = factor_mulhi(factor_not(s[i]), q[i]);
}

/* A step of Horner's rule: q = coefficient - s q. */
VECTOR_INLINE void q31_step(struct factor q[], uint32_t coefficient, const struct factor s[],
			    size_t n)
{
	for_each_vector(i, n)
		q[i] = factor_sub_product(coefficient, s[i], q[i]);
}

/* @distances to the peak may have either sign, since only their squares count. */
VECTOR_INLINE void q31_magnitude(vec results[], const vec distances[], size_t n)
{
	struct wide square[MOST_VECTORS], bend[MOST_VECTORS];
	struct factor s[MOST_VECTORS], q[MOST_VECTORS];

	for_each_vector(i, n)
		square[i] = v32_mul_signed(distances[i], distances[i]);
	for_each_vector(i, n) {
		s[i] = factor_narrow(square[i], 30);
		q[i] = factor_sub_shifted(FPSIN_Q31_C3, s[i], FPSIN_Q31_C4_SHIFT);
	}
	q31_step(q, FPSIN_Q31_C2, s, n);
	q31_step(q, FPSIN_Q31_C1, s, n);
	q31_step(q, FPSIN_Q31_C0, s, n);
	q31_times_rest(q, s, n);
	/* In units of 2^-66. */
	for_each_vector(i, n)
		bend[i] = factor_mul(s[i], q[i]);
	for_each_vector(i, n) {
		struct wide sine = wide_sub(wide_sub(wide_splat(FPSIN_Q31_PEAK), square[i]),
					    wide_shr(bend[i], 4));

		results[i] = v32_min_unsigned(v32_narrow(sine, 31), v32_splat(FPSIN_Q31_MAX));
	}
}

/* To the nearest peak or trough, with 2^31 to a quarter turn and either sign. */
VECTOR_INLINE vec q31_cos_distance(vec angle)
{
	return v32_add(angle, angle);
}

VECTOR_INLINE vec q31_sin_distance(vec angle)
{
	return v_xor(q31_cos_distance(angle), v32_splat(2 * FPSIN_Q31_TURN / 4));
}

VECTOR_INLINE vec q31_cos_sign(vec angle)
{
	return v32_add(angle, v32_splat(FPSIN_Q31_TURN / 4));
}

VECTOR_INLINE void q31_wave(vec results[], const vec angles[], size_t n, bool cosine)
{
	vec distances[MOST_VECTORS];

	for_each_vector(i, n)
		distances[i] = cosine ? q31_cos_distance(angles[i]) : q31_sin_distance(angles[i]);
	q31_magnitude(results, distances, n);
	for_each_vector(i, n)
		results[i] =
			v32_apply_sign(results[i], cosine ? q31_cos_sign(angles[i]) : angles[i]);
}

VECTOR_INLINE void q31_sin(vec results[], const vec angles[], struct scaling unused, size_t n)
{
	(void)unused;
	q31_wave(results, angles, n, false);
}

VECTOR_INLINE void q31_cos(vec results[], const vec angles[], struct scaling unused, size_t n)
{
	(void)unused;
	q31_wave(results, angles, n, true);
}

/* With sine and cosine side by side, half as many angles keep the CPU busy, in fewer registers. */
VECTOR_INLINE void q31_sincos(vec results[], const vec angles[], struct scaling unused, size_t n)
{
	vec distances[MOST_VECTORS];

	(void)unused;
	for_each_vector(i, n) {
		distances[i] = q31_sin_distance(angles[i]);
		distances[n + i] = q31_cos_distance(angles[i]);
	}
	q31_magnitude(results, distances, 2 * n);
	for_each_vector(i, n) {
		results[i] = v32_apply_sign(results[i], angles[i]);
		results[n + i] = v32_apply_sign(results[n + i], q31_cos_sign(angles[i]));
	}
}

#ifndef Q31_SIN_WIDTH
#define Q31_SIN_WIDTH DEFAULT_WIDTH
#endif

DEFINE_MAP_KERNEL(q31_sin, Q31_SIN_WIDTH, false)
DEFINE_MAP_KERNEL(q31_cos, Q31_SIN_WIDTH, false)
#ifdef Q31_SINCOS_WIDTH
DEFINE_SINCOS_KERNEL(q31, q31_sincos, Q31_SINCOS_WIDTH, false)
#else
DEFINE_SINCOS_KERNEL(q31, NULL, Q31_SIN_WIDTH, false)
#endif

#define Q31_SIN_KERNELS(EACH) EACH(q31_sin) EACH(q31_cos) EACH(q31_sincos)

#endif /* FPSIN_VECTOR_Q31_SIN_H */
