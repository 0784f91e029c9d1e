// SPDX-License-Identifier: MIT
/* atan2, hypot and rotate of arrays of points, in the manner of sin_batch.c. */
#include <fpsin.h>

#include "arrays.h"
#include "../dispatch.h"
#include "../scalar/atan2.h"
#include "../scalar/hypot.h"
#include "../scalar/rotate.h"

SCALAR_LOOP void scalar_q15_atan2(int16_t *angles, const int16_t *points, size_t n)
{
	for (size_t i = 0; i < n; i++)
		angles[i] = fpsin_q15_atan2(points[2 * i + 1], points[2 * i]);
}

int fpatan2_q15_batch(int16_t *angles, const int16_t *points, size_t n)
{
	if (!valid_reduction(angles, points, n, sizeof(*angles)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(q15_atan2, n * sizeof(*angles), angles, points))
		scalar_q15_atan2(angles, points, n);
	return 0;
}

SCALAR_LOOP void scalar_q15_hypot(uint16_t *lengths, const int16_t *points, size_t n)
{
	for (size_t i = 0; i < n; i++)
		lengths[i] = fpsin_q15_hypot(points[2 * i], points[2 * i + 1]);
}

int fphypot_q15_batch(uint16_t *lengths, const int16_t *points, size_t n)
{
	if (!valid_reduction(lengths, points, n, sizeof(*lengths)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(q15_hypot, n * sizeof(*lengths), lengths, points))
		scalar_q15_hypot(lengths, points, n);
	return 0;
}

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

SCALAR_LOOP void scalar_q31_atan2(int32_t *angles, const int32_t *points, size_t n)
{
	for (size_t i = 0; i < n; i++)
		angles[i] = fpsin_q31_atan2(points[2 * i + 1], points[2 * i]);
}

int fpatan2_q31_batch(int32_t *angles, const int32_t *points, size_t n)
{
	if (!valid_reduction(angles, points, n, sizeof(*angles)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(q31_atan2, n * sizeof(*angles), angles, points))
		scalar_q31_atan2(angles, points, n);
	return 0;
}

SCALAR_LOOP void scalar_q31_hypot(uint32_t *lengths, const int32_t *points, size_t n)
{
	for (size_t i = 0; i < n; i++)
		lengths[i] = fpsin_q31_hypot(points[2 * i], points[2 * i + 1]);
}

int fphypot_q31_batch(uint32_t *lengths, const int32_t *points, size_t n)
{
	if (!valid_reduction(lengths, points, n, sizeof(*lengths)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(q31_hypot, n * sizeof(*lengths), lengths, points))
		scalar_q31_hypot(lengths, points, n);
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
