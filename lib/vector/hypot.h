/* SPDX-License-Identifier: MIT */
/*
 * reference_q15_hypot() and reference_q31_hypot(), in 32-bit lanes.
 *
 * Each architecture estimates the root in its own way. It is 1 short where the
 * square is above root (root + 1).
 */
#ifndef FPSIN_VECTOR_HYPOT_H
#define FPSIN_VECTOR_HYPOT_H

#include "point_map.h"

VECTOR_INLINE void q15_hypot(vec lengths[], const struct interleaved points[], size_t n)
{
	vec square[MOST_VECTORS], root[MOST_VECTORS];

	for_each_vector(i, 2 * n) {
		vec xy = i % 2 ? points[i / 2].second : points[i / 2].first;

		/* Only (-32768, -32768) has a square of 2^31. 2^31 - 1 has the same root. */
		square[i] = v32_min_unsigned(v16_dot_pairs(xy, xy), v32_splat(INT32_MAX));
	}
	for_each_vector(i, 2 * n)
		root[i] = v32_estimate_root(square[i]);
	for_each_vector(i, 2 * n)
		root[i] = v32_step_up_if_greater(root[i], square[i],
						 v32_add(v32_mullo(root[i], root[i]), root[i]));
	for_each_vector(i, n)
		lengths[i] = v32_pack_unsigned(root[2 * i], root[2 * i + 1]);
}

VECTOR_INLINE void q31_hypot(vec roots[], const struct interleaved points[], size_t n)
{
	struct wide square[MOST_VECTORS];

	for_each_vector(i, n) {
		struct xy xy = v32_split(points[i]);

		roots[i] = v32_estimate_hypot(v32_abs(xy.x), v32_abs(xy.y));
		square[i] = wide_add(v32_mul_signed(xy.x, xy.x), v32_mul_signed(xy.y, xy.y));
	}
	for_each_vector(i, n) {
		vec next = v32_add(roots[i], v32_splat(1));
		struct wide spare =
			wide_sub(factor_mul(factor_of(roots[i]), factor_of(next)), square[i]);
		vec is_short = v32_shr(v32_narrow(spare, 32), 31);

		roots[i] = v32_add(roots[i], is_short);
	}
}

#ifndef Q15_HYPOT_WIDTH
#define Q15_HYPOT_WIDTH DEFAULT_WIDTH
#endif
#ifndef Q31_HYPOT_WIDTH
#define Q31_HYPOT_WIDTH DEFAULT_WIDTH
#endif

static void q15_hypot_array(void *lengths, const void *points, size_t bytes)
{
	points_reduce(q15_hypot, sizeof(int16_t), Q15_HYPOT_WIDTH, lengths, points, bytes);
}

static void q31_hypot_array(void *lengths, const void *points, size_t bytes)
{
	points_reduce(q31_hypot, sizeof(int32_t), Q31_HYPOT_WIDTH, lengths, points, bytes);
}

#define HYPOT_KERNELS(EACH) EACH(q15_hypot) EACH(q31_hypot)

#endif /* FPSIN_VECTOR_HYPOT_H */
