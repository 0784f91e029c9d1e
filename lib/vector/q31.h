/* SPDX-License-Identifier: MIT */
/* Q31 in 32-bit lanes with 64-bit products: fpsin_q31_sine(), step for step. */
#ifndef FPSIN_VECTOR_Q31_H
#define FPSIN_VECTOR_Q31_H

#include "scalar/constants.h"

/* The last step of a polynomial in @s: times 1 - s. */
VECTOR_INLINE void q31_times_rest(struct factor q[], const struct factor s[], size_t n)
{
	for_each_vector(i, n)
		q[i] = factor_mul_high(factor_not(s[i]), q[i]);
}

/* A step of Horner's rule. */
VECTOR_INLINE void q31_step(struct factor q[], uint32_t coefficient, const struct factor s[],
			    size_t n)
{
	for_each_vector(i, n)
		q[i] = factor_sub_product(coefficient, s[i], q[i]);
}

/* @distances to the peak may have either sign, since only their squares count. */
VECTOR_INLINE void q31_magnitude(vec results[], const vec distances[], size_t n)
{
	struct pair square[MOST_VECTORS], bend[MOST_VECTORS];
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
		struct pair sine = wide_sub(wide_sub(wide_splat(FPSIN_Q31_PEAK), square[i]),
					    wide_shr(bend[i], 4));

		results[i] = v32_min_unsigned(v32_narrow(sine, 31), v32_splat(FPSIN_Q31_MAX));
	}
}

VECTOR_INLINE vec q31_sine_distance(vec angle)
{
	return v_xor(v32_add(angle, angle), v32_splat(2 * FPSIN_Q31_TURN / 4));
}

VECTOR_INLINE vec q31_cosine_sign(vec angle)
{
	return v32_add(angle, v32_splat(FPSIN_Q31_TURN / 4));
}

VECTOR_INLINE void q31_sin(vec results[], const vec angles[], size_t n)
{
	vec distances[MOST_VECTORS];

	for_each_vector(i, n)
		distances[i] = q31_sine_distance(angles[i]);
	q31_magnitude(results, distances, n);
	for_each_vector(i, n)
		results[i] = v32_apply_sign(results[i], angles[i]);
}

VECTOR_INLINE void q31_cos(vec results[], const vec angles[], size_t n)
{
	vec distances[MOST_VECTORS];

	for_each_vector(i, n)
		distances[i] = v32_add(angles[i], angles[i]);
	q31_magnitude(results, distances, n);
	for_each_vector(i, n)
		results[i] = v32_apply_sign(results[i], q31_cosine_sign(angles[i]));
}

#endif /* FPSIN_VECTOR_Q31_H */
