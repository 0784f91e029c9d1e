/* SPDX-License-Identifier: MIT */
/* reference_q15_sin_scaled() and reference_q31_sin_scaled(), in lanes of 16 and 32 bits. */
#ifndef FPSIN_VECTOR_SCALED_H
#define FPSIN_VECTOR_SCALED_H

#include "rotate.h"

/*
 * 1.0 fits no lane, so this multiplies the clamped @magnitude. At a peak that gives the size
 * less size / 32768, which rounds to 1 less only for a size above 16384.
 */
VECTOR_INLINE vec q15_times_size(vec magnitude, vec distance, vec sign, uint32_t size)
{
	unsigned int limit = size > FPSIN_Q15_ONE / 2 ? 2 * FPSIN_Q15_FLAT + 1 : 0;

	return v16_apply_sign(v16_add(v16_mul_q15(magnitude, size), q15_within(distance, limit)),
			      sign);
}

/* For the amplitude -32768, whose size fits no lane either. No other amplitude can saturate. */
VECTOR_INLINE vec q15_times_one(vec magnitude, vec distance, vec sign)
{
	struct unclamped sine = q15_unclamped(magnitude, distance, sign);

	return v16_add_signed_sat(sine.clamped, sine.taken);
}

VECTOR_INLINE void q15_scaled(vec results[], const vec angles[], struct scaling scaling, size_t n)
{
	vec turned[MOST_VECTORS], distances[MOST_VECTORS];

	for_each_vector(i, n) {
		turned[i] = v16_add(angles[i], v16_splat(scaling.ahead));
		distances[i] = q15_sin_distance(turned[i]);
	}
	q15_magnitude(results, distances, n);
	if (__builtin_expect(scaling.size == FPSIN_Q15_ONE, 0)) {
		for_each_vector(i, n)
			results[i] = q15_times_one(results[i], distances[i], turned[i]);
	} else {
		for_each_vector(i, n)
			results[i] =
				q15_times_size(results[i], distances[i], turned[i], scaling.size);
	}
}

/* Here the factors are unsigned, so 1.0 fits. */
VECTOR_INLINE void q31_scaled(vec results[], const vec angles[], struct scaling scaling, size_t n)
{
	vec turned[MOST_VECTORS], distances[MOST_VECTORS];

	for_each_vector(i, n) {
		turned[i] = v32_add(angles[i], v32_splat(scaling.ahead));
		distances[i] = q31_sin_distance(turned[i]);
	}
	q31_magnitude(results, distances, n);
	for_each_vector(i, n) {
		vec unclamped = v32_add(results[i], q31_flat(distances[i]));
		struct wide product =
			factor_mul(factor_of(unclamped), factor_of(v32_splat(scaling.size)));
		vec size = v32_narrow(wide_add(product, wide_splat(1 << 30)), 31);
		/* A negative result may be 1 larger. */
		vec most = v32_add(v32_splat(FPSIN_Q31_MAX), v32_shr(turned[i], 31));

		results[i] = v32_apply_sign(v32_min_unsigned(size, most), turned[i]);
	}
}

VECTOR_INLINE void scaled_array(map_function function, size_t width, bool streams, void *dst,
				const void *angles, struct scaling scaling, size_t bytes)
{
	/* If scaling were copied whole, GCC at -Os would no longer inline the function. */
	struct map map = { function, NULL,    NULL,
			   width,    streams, dst,
			   NULL,     angles,  { scaling.ahead, scaling.size } };

	map_array(map, bytes);
}

#ifndef Q15_SCALED_WIDTH
#define Q15_SCALED_WIDTH DEFAULT_WIDTH
#endif
#ifndef Q31_SCALED_WIDTH
#define Q31_SCALED_WIDTH DEFAULT_WIDTH
#endif

static void q15_scaled_array(void *dst, const void *angles, struct scaling scaling, size_t bytes)
{
	scaled_array(q15_scaled, Q15_SCALED_WIDTH, Q15_STREAMS, dst, angles, scaling, bytes);
}

static void q31_scaled_array(void *dst, const void *angles, struct scaling scaling, size_t bytes)
{
	scaled_array(q31_scaled, Q31_SCALED_WIDTH, false, dst, angles, scaling, bytes);
}

#define SCALED_KERNELS(EACH) EACH(q15_scaled) EACH(q31_scaled)

#endif /* FPSIN_VECTOR_SCALED_H */
