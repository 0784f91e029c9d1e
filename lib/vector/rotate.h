/* SPDX-License-Identifier: MIT */
/* reference_q15_rotate() and reference_q31_rotate(), in lanes of 16 and 32 bits. */
#ifndef FPSIN_VECTOR_ROTATE_H
#define FPSIN_VECTOR_ROTATE_H

#include "point_map.h"
#include "q15_sin.h"
#include "q31_sin.h"

/* 1.0 does not fit a signed lane, so a sine or cosine is the sum of two parts. */
struct unclamped {
	vec clamped;
	/* What the clamp took: 1 or -1 next to a peak or trough, and otherwise 0. */
	vec taken;
};

/* 1 where @distance is below @limit, and otherwise 0. */
VECTOR_INLINE vec q15_within(vec distance, unsigned int limit)
{
	return v16_min_unsigned(v16_sub_unsigned_sat(v16_splat(limit), distance), v16_splat(1));
}

/* reference_q15_unclamped_sin(), from what q15_magnitude() gave for @distance. */
VECTOR_INLINE struct unclamped q15_unclamped(vec magnitude, vec distance, vec sign)
{
	vec flat = q15_within(distance, 2 * FPSIN_Q15_FLAT + 1);

	return (struct unclamped){ v16_apply_sign(magnitude, sign), v16_apply_sign(flat, sign) };
}

/* x a + y b of one vector of points, in 32-bit lanes. @clamped and @taken hold a, b, a, b. */
VECTOR_INLINE vec q15_dot_half(vec points, vec clamped, vec taken)
{
	vec sum = v32_add(v16_dot_pairs(points, clamped), v16_dot_pairs(points, taken));

	/* (sum + 2^14 - (sum < 0)) >> 15 rounds ties away from zero. */
	return v32_sar(v32_add(v32_add(sum, v32_splat(1 << 14)), v32_sar(sum, 31)), 15);
}

/* reference_rescale() of x a + y b. */
VECTOR_INLINE vec q15_dot(struct interleaved points, struct unclamped a, struct unclamped b)
{
	struct interleaved clamped = v16_interleave(a.clamped, b.clamped);
	struct interleaved taken = v16_interleave(a.taken, b.taken);

	return v32_pack_signed(q15_dot_half(points.first, clamped.first, taken.first),
			       q15_dot_half(points.second, clamped.second, taken.second));
}

VECTOR_INLINE void q15_rotate(struct interleaved points[], const vec angles[], size_t n)
{
	vec distance[MOST_VECTORS], magnitude[MOST_VECTORS], zero = v16_splat(0);

	for_each_vector(i, n) {
		distance[i] = q15_sin_distance(angles[i]);
		distance[n + i] = q15_cos_distance(angles[i]);
	}
	q15_magnitude(magnitude, distance, 2 * n);
	for_each_vector(i, n) {
		struct unclamped sine = q15_unclamped(magnitude[i], distance[i], angles[i]);
		struct unclamped cosine =
			q15_unclamped(magnitude[n + i], distance[n + i], q15_cos_sign(angles[i]));
		struct unclamped minus_sine = { v16_sub(zero, sine.clamped),
						v16_sub(zero, sine.taken) };

		points[i] = v16_interleave(q15_dot(points[i], cosine, minus_sine),
					   q15_dot(points[i], sine, cosine));
	}
}

/* 1 within FLAT of a peak or trough, and otherwise 0. */
VECTOR_INLINE vec q31_flat(vec distance)
{
	vec limit = v32_splat(2 * FPSIN_Q31_FLAT + 1);

	return v32_min_unsigned(v32_sub(limit, v32_min_unsigned(v32_abs(distance), limit)),
				v32_splat(1));
}

/* reference_q31_unclamped_sin(), likewise. */
VECTOR_INLINE struct unclamped q31_unclamped(vec magnitude, vec distance, vec sign)
{
	return (struct unclamped){ v32_apply_sign(magnitude, sign),
				   v32_apply_sign(q31_flat(distance), sign) };
}

VECTOR_INLINE struct wide q31_product(vec coordinate, struct unclamped by)
{
	return wide_add(v32_mul_signed(coordinate, by.clamped),
			v32_mul_signed(coordinate, by.taken));
}

/* reference_rescale() of x a + y b. */
VECTOR_INLINE vec q31_dot(struct xy xy, struct unclamped a, struct unclamped b)
{
	struct wide sum = wide_add(q31_product(xy.x, a), q31_product(xy.y, b));
	vec result, sign, overflow, saturated;

	/* (sum + 2^30 - (sum < 0)) >> 31 rounds ties away from zero. */
	sum = wide_sub(wide_add(sum, wide_splat(1 << 30)), wide_shr(sum, 63));
	result = v32_narrow(sum, 31);
	sign = v32_sar(v32_narrow(sum, 32), 31);
	overflow = v32_sar(v_xor(result, sign), 31);
	saturated = v_xor(sign, v32_splat(INT32_MAX));
	/* overflow ? saturated : result */
	return v_xor(result, v_and(overflow, v_xor(result, saturated)));
}

VECTOR_INLINE void q31_rotate(struct interleaved points[], const vec angles[], size_t n)
{
	vec distance[MOST_VECTORS], magnitude[MOST_VECTORS], zero = v32_splat(0);

	for_each_vector(i, n) {
		distance[i] = q31_sin_distance(angles[i]);
		distance[n + i] = q31_cos_distance(angles[i]);
	}
	q31_magnitude(magnitude, distance, 2 * n);
	for_each_vector(i, n) {
		struct unclamped sine = q31_unclamped(magnitude[i], distance[i], angles[i]);
		struct unclamped cosine =
			q31_unclamped(magnitude[n + i], distance[n + i], q31_cos_sign(angles[i]));
		struct unclamped minus_sine = { v32_sub(zero, sine.clamped),
						v32_sub(zero, sine.taken) };
		struct xy xy = v32_split(points[i]);

		points[i] =
			v32_interleave(q31_dot(xy, cosine, minus_sine), q31_dot(xy, sine, cosine));
	}
}

#ifndef Q15_ROTATE_WIDTH
#define Q15_ROTATE_WIDTH DEFAULT_WIDTH
#endif
#ifndef Q31_ROTATE_WIDTH
#define Q31_ROTATE_WIDTH DEFAULT_WIDTH
#endif

static void q15_rotate_array(void *dst, const void *points, const void *angles, size_t bytes)
{
	struct point_map map = { NULL, q15_rotate, sizeof(int16_t), Q15_ROTATE_WIDTH,
				 dst,  points,	   angles };

	points_array(map, bytes);
}

static void q31_rotate_array(void *dst, const void *points, const void *angles, size_t bytes)
{
	struct point_map map = { NULL, q31_rotate, sizeof(int32_t), Q31_ROTATE_WIDTH,
				 dst,  points,	   angles };

	points_array(map, bytes);
}

#define ROTATE_KERNELS(EACH) EACH(q15_rotate) EACH(q31_rotate)

#endif /* FPSIN_VECTOR_ROTATE_H */
