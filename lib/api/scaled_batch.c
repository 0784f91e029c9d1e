// SPDX-License-Identifier: MIT
/* Sines of any amplitude of arrays. A cosine is the sine of an angle @ahead by a quarter turn. */
#include <fpsin.h>

#include "arrays.h"
#include "../dispatch.h"
#include "../scalar/scaled.h"

/* A negative amplitude is half a turn more. */
#define scaling_of(ahead, amplitude, half_turn)                                         \
	((struct scaling){ (amplitude) < 0 ? (ahead) + (uint32_t)(half_turn) : (ahead), \
			   fpsin_abs32(amplitude) })

SCALAR_LOOP void scalar_q15_scaled(int16_t *dst, const int16_t *angles, uint16_t ahead,
				   int16_t amplitude, size_t n)
{
	for (size_t i = 0; i < n; i++)
		dst[i] = fpsin_q15_sin_scaled((uint16_t)((uint16_t)angles[i] + ahead), amplitude);
}

static inline int q15_scaled(int16_t *dst, const int16_t *angles, uint16_t ahead, int16_t amplitude,
			     size_t n)
{
	if (!valid_map(dst, angles, n, sizeof(*dst)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(q15_scaled, n * sizeof(*dst), dst, angles,
			    scaling_of(ahead, amplitude, FPSIN_Q15_TURN / 2)))
		scalar_q15_scaled(dst, angles, ahead, amplitude, n);
	return 0;
}

int fpsin_q15_scaled_batch(int16_t *dst, const int16_t *angles, int16_t amplitude, size_t n)
{
	return q15_scaled(dst, angles, 0, amplitude, n);
}

int fpcos_q15_scaled_batch(int16_t *dst, const int16_t *angles, int16_t amplitude, size_t n)
{
	return q15_scaled(dst, angles, FPSIN_Q15_TURN / 4, amplitude, n);
}

SCALAR_LOOP void scalar_q31_scaled(int32_t *dst, const int32_t *angles, uint32_t ahead,
				   int32_t amplitude, size_t n)
{
	for (size_t i = 0; i < n; i++)
		dst[i] = fpsin_q31_sin_scaled((uint32_t)((uint32_t)angles[i] + ahead), amplitude);
}

static inline int q31_scaled(int32_t *dst, const int32_t *angles, uint32_t ahead, int32_t amplitude,
			     size_t n)
{
	if (!valid_map(dst, angles, n, sizeof(*dst)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(q31_scaled, n * sizeof(*dst), dst, angles,
			    scaling_of(ahead, amplitude, FPSIN_Q31_TURN / 2)))
		scalar_q31_scaled(dst, angles, ahead, amplitude, n);
	return 0;
}

int fpsin_q31_scaled_batch(int32_t *dst, const int32_t *angles, int32_t amplitude, size_t n)
{
	return q31_scaled(dst, angles, 0, amplitude, n);
}

int fpcos_q31_scaled_batch(int32_t *dst, const int32_t *angles, int32_t amplitude, size_t n)
{
	return q31_scaled(dst, angles, FPSIN_Q31_TURN / 4, amplitude, n);
}
