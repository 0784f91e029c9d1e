/* SPDX-License-Identifier: MIT */
/* reference_q15_atan2() and reference_q31_atan2(), in lanes of 16 and 32 bits. */
#ifndef FPSIN_VECTOR_ATAN2_H
#define FPSIN_VECTOR_ATAN2_H

#include "atan2_map.h"
#include "q31_sin.h"

/* A step of Horner's rule: q = coefficient - s q. */
VECTOR_INLINE void q15_step(vec q[], uint16_t coefficient, const vec s[], size_t n)
{
	for_each_vector(i, n)
		q[i] = v16_mulhi(s[i], q[i]);
	for_each_vector(i, n)
		q[i] = v16_sub(v16_splat(coefficient), q[i]);
}

VECTOR_INLINE struct two_vectors q15_divide_sides(struct interleaved points)
{
	struct xy xy = v16_split(points);
	vec run = v16_abs(xy.x), rise = v16_abs(xy.y);

	return v16_divide(v16_min_unsigned(run, rise), v16_max_unsigned(run, rise));
}

/* reference_q15_octant(). */
VECTOR_INLINE void q15_octant(vec q[], const struct two_vectors divisions[], size_t n,
			      struct upcoming next)
{
	vec t[MOST_VECTORS], s[MOST_VECTORS];

	for_each_vector(i, n)
		t[i] = v16_quotient(divisions[i]);
	start_some(q15_divide_sides, next, 0);
	for_each_vector(i, n)
		s[i] = v16_mulhi(t[i], t[i]);
	for_each_vector(i, n)
		q[i] = v16_sub(v16_splat(FPSIN_Q15_ATAN_C3),
			       v16_shr(s[i], FPSIN_Q15_ATAN_C4_SHIFT));
	q15_step(q, FPSIN_Q15_ATAN_C2, s, n);
	start_some(q15_divide_sides, next, 1);
	q15_step(q, FPSIN_Q15_ATAN_C1, s, n);
	q15_step(q, FPSIN_Q15_ATAN_C0, s, n);
	start_some(q15_divide_sides, next, 2);
	for_each_vector(i, n)
		q[i] = v16_mulhi(v_not(s[i]), q[i]);
	for_each_vector(i, n)
		q[i] = v16_mulhi(t[i], q[i]);
	start_some(q15_divide_sides, next, 3);
	/* (2 t + q + ROUND) >> 4. The averages keep the carries, and add 1 + 2 themselves. */
	for_each_vector(i, n) {
		vec half_bend = v16_average(q[i], v16_splat(FPSIN_Q15_ATAN_ROUND - 3));

		q[i] = v16_shr(v16_average(t[i], half_bend), 2);
	}
}

/* reference_unfold(). */
VECTOR_INLINE vec q15_unfold(vec angle, struct interleaved points)
{
	struct xy xy = v16_split(points);

	angle = v16_mirror_if_less(angle, v16_abs(xy.x), v16_abs(xy.y), FPSIN_Q15_TURN / 4);
	angle = v16_mirror(angle, xy.x, FPSIN_Q15_TURN / 2);
	return v16_mirror(angle, xy.y, 0);
}

VECTOR_INLINE struct two_vectors q31_divide_sides(struct interleaved points)
{
	struct xy xy = v32_split(points);
	vec run = v32_abs(xy.x), rise = v32_abs(xy.y);

	return v32_divide(v32_min_unsigned(run, rise), v32_max_unsigned(run, rise));
}

/* reference_q31_octant(). */
VECTOR_INLINE void q31_octant(vec angles[], const struct two_vectors divisions[], size_t n,
			      struct upcoming next)
{
	struct factor s[MOST_VECTORS], q[MOST_VECTORS];
	vec t[MOST_VECTORS];

	for_each_vector(i, n)
		t[i] = v32_quotient(divisions[i]);
	start_some(q31_divide_sides, next, 0);
	for_each_vector(i, n) {
		struct wide square = factor_mul(factor_of(t[i]), factor_of(t[i]));

		s[i] = factor_narrow(square, 32);
		q[i] = factor_sub_shifted(FPSIN_Q31_ATAN_C9, s[i], FPSIN_Q31_ATAN_C10_SHIFT);
	}
	q31_step(q, FPSIN_Q31_ATAN_C8, s, n);
	q31_step(q, FPSIN_Q31_ATAN_C7, s, n);
	start_some(q31_divide_sides, next, 1);
	q31_step(q, FPSIN_Q31_ATAN_C6, s, n);
	q31_step(q, FPSIN_Q31_ATAN_C5, s, n);
	q31_step(q, FPSIN_Q31_ATAN_C4, s, n);
	q31_step(q, FPSIN_Q31_ATAN_C3, s, n);
	start_some(q31_divide_sides, next, 2);
	q31_step(q, FPSIN_Q31_ATAN_C2, s, n);
	q31_step(q, FPSIN_Q31_ATAN_C1, s, n);
	q31_step(q, FPSIN_Q31_ATAN_C0, s, n);
	q31_times_rest(q, s, n);
	start_some(q31_divide_sides, next, 3);
	/* (2 t + bend + ROUND) >> 4. So that it fits, t is taken as 8 (t >> 3) + (t & 7). */
	for_each_vector(i, n) {
		struct wide bend = factor_mul(factor_of(t[i]), q[i]);
		vec rest = v_and(v32_add(t[i], t[i]), v32_splat(2 * 7));

		rest = v32_add(v32_add(rest, v32_splat(FPSIN_Q31_ATAN_ROUND)),
			       v32_narrow(bend, 32));
		angles[i] = v32_add(v32_shr(t[i], 3), v32_shr(rest, 4));
	}
}

/* reference_unfold(). */
VECTOR_INLINE vec q31_unfold(vec angle, struct interleaved points)
{
	struct xy xy = v32_split(points);

	angle = v32_mirror_if_less(angle, v32_abs(xy.x), v32_abs(xy.y), FPSIN_Q31_TURN / 4);
	angle = v32_mirror(angle, xy.x, FPSIN_Q31_TURN / 2);
	return v32_mirror(angle, xy.y, 0);
}

#ifndef Q15_ATAN2_WIDTH
#define Q15_ATAN2_WIDTH DEFAULT_WIDTH
#endif
#ifndef Q31_ATAN2_WIDTH
#define Q31_ATAN2_WIDTH DEFAULT_WIDTH
#endif

_Static_assert(Q15_ATAN2_WIDTH <= MOST_DIVISIONS, "the loop is too wide");
_Static_assert(Q31_ATAN2_WIDTH <= MOST_DIVISIONS, "the loop is too wide");

static void q15_atan2_array(void *angles, const void *points, size_t bytes)
{
	struct atan2_map map = { q15_divide_sides, q15_octant, q15_unfold, sizeof(int16_t),
				 Q15_ATAN2_WIDTH,  angles,     points };

	atan2_array(map, bytes);
}

static void q31_atan2_array(void *angles, const void *points, size_t bytes)
{
	struct atan2_map map = { q31_divide_sides, q31_octant, q31_unfold, sizeof(int32_t),
				 Q31_ATAN2_WIDTH,  angles,     points };

	atan2_array(map, bytes);
}

#define ATAN2_KERNELS(EACH) EACH(q15_atan2) EACH(q31_atan2)

#endif /* FPSIN_VECTOR_ATAN2_H */
