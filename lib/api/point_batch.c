// SPDX-License-Identifier: MIT
/* atan2, hypot and rotate of arrays of points, in the manner of sin_batch.c. */
#include <fpsin.h>

#include "arrays.h"
#include "../dispatch.h"
#include "../scalar/atan2.h"
#include "../scalar/hypot.h"
#include "../scalar/rotate.h"

/* The arithmetic takes a point's coordinates in the order @first, @second. */
#define DEFINE_REDUCTION(name, result, dst, type, kernel, first, second)                           \
	SCALAR_LOOP void scalar_##kernel(result out[], const type points[], size_t n)              \
	{                                                                                          \
		for (size_t i = 0; i < n; i++)                                                     \
			out[i] =                                                                   \
				fpsin_##kernel(points[2 * i + (first)], points[2 * i + (second)]); \
	}                                                                                          \
	int name(result dst[], const type points[], size_t n)                                      \
	{                                                                                          \
		if (!valid_reduction(dst, points, n, sizeof(type)))                                \
			return -FPSIN_EINVAL;                                                      \
		if (!RAN_IN_VECTORS(kernel, n * sizeof(type), dst, points))                        \
			scalar_##kernel(dst, points, n);                                           \
		return 0;                                                                          \
	}

enum {
	AT_X,
	AT_Y,
};

DEFINE_REDUCTION(fpatan2_q15_batch, int16_t, angles, int16_t, q15_atan2, AT_Y, AT_X)
DEFINE_REDUCTION(fphypot_q15_batch, uint16_t, lengths, int16_t, q15_hypot, AT_X, AT_Y)
DEFINE_REDUCTION(fpatan2_q31_batch, int32_t, angles, int32_t, q31_atan2, AT_Y, AT_X)
DEFINE_REDUCTION(fphypot_q31_batch, uint32_t, lengths, int32_t, q31_hypot, AT_X, AT_Y)

SCALAR_LOOP void scalar_q15_rotate(int16_t *dst, const int16_t *points, const int16_t *angles,
				   size_t n)
{
	for (size_t i = 0; i < n; i++) {
		int16_t x = points[2 * i], y = points[2 * i + 1];
		struct fpsin_q15_rotor rotor;

		fpsin_q15_rotor_of(&rotor, angles[i]);
		fpsin_q15_rotate(&x, &y, rotor.cosine, rotor.sine);
		dst[2 * i] = x;
		dst[2 * i + 1] = y;
	}
}

int fprotate_q15_batch(int16_t *dst, const int16_t *points, const int16_t *angles, size_t n)
{
	if (!valid_rotation(dst, points, angles, n, sizeof(*angles)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(q15_rotate, n * sizeof(*angles), dst, points, angles))
		scalar_q15_rotate(dst, points, angles, n);
	return 0;
}

SCALAR_LOOP void scalar_q31_rotate(int32_t *dst, const int32_t *points, const int32_t *angles,
				   size_t n)
{
	for (size_t i = 0; i < n; i++) {
		int32_t x = points[2 * i], y = points[2 * i + 1];
		struct fpsin_q31_rotor rotor;

		fpsin_q31_rotor_of(&rotor, angles[i]);
		fpsin_q31_rotate(&x, &y, &rotor, 1);
		dst[2 * i] = x;
		dst[2 * i + 1] = y;
	}
}

int fprotate_q31_batch(int32_t *dst, const int32_t *points, const int32_t *angles, size_t n)
{
	if (!valid_rotation(dst, points, angles, n, sizeof(*angles)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(q31_rotate, n * sizeof(*angles), dst, points, angles))
		scalar_q31_rotate(dst, points, angles, n);
	return 0;
}
