/* SPDX-License-Identifier: MIT */
/*
 * The sine and tangent at any amplitude. Both start from the magnitude that a rotation
 * takes, in which the peak is 1.0, and round once with ties away from zero.
 */
#ifndef FPSIN_SCALAR_SCALED_H
#define FPSIN_SCALAR_SCALED_H

#include "base.h"

/* |sin|, with 1.0 put back within FLAT of a peak. */
FPSIN_STEP uint16_t fpsin_q15_unclamped(uint16_t angle)
{
	uint16_t folded = angle & 0x7fffU;

	if ((uint16_t)(folded - (0x4000U - FPSIN_Q15_FLAT)) <= 2 * FPSIN_Q15_FLAT)
		return FPSIN_Q15_ONE;
	return (uint16_t)fpsin_q15_sin((int16_t)folded);
}

FPSIN_INLINE int16_t fpsin_q15_sin_scaled(uint16_t angle, int16_t amplitude)
{
	fpsin_fast16 size = fpsin_q15_unclamped(angle);

	/* Doubling the product turns a shift by 15 into taking its upper half. */
	size = fpsin_low16((2 * fpsin_mul16(size, fpsin_abs16(amplitude)) + 0x8000U) >> 16);
	if (((unsigned int)angle ^ (uint16_t)amplitude) & 0x8000U)
		return fpsin_signed16((uint16_t)(0U - size));
	return (int16_t)(size & 0x8000U ? FPSIN_Q15_MAX : size);
}

FPSIN_STEP int16_t fpsin_q15_cos_scaled(uint16_t angle, int16_t amplitude)
{
	return fpsin_q15_sin_scaled((uint16_t)(angle + 0x4000U), amplitude);
}

FPSIN_INLINE int16_t fpsin_q15_tan_scaled(uint16_t angle, int16_t amplitude)
{
	uint16_t run = fpsin_q15_unclamped((uint16_t)(angle + 0x4000U));
	uint32_t number = fpsin_mul16(fpsin_q15_unclamped(angle), fpsin_abs16(amplitude)) + run / 2;
	/* Negative in the second and fourth quadrants. A pole has the sign of the sine. */
	unsigned char tan_is_negative = (angle & (run ? 0x4000U : 0x8000U)) != 0;
	unsigned char negative = tan_is_negative != (amplitude < 0);
	int16_t size = amplitude ? FPSIN_Q15_MAX : 0;

	/* A quotient of 2^15 or more stays saturated. */
	if (run && 2 * number >> 16 < run)
		size = (int16_t)fpsin_divide32(number, run);
	return (int16_t)(negative ? -size : size);
}

FPSIN_STEP uint32_t fpsin_q31_unclamped(uint32_t angle)
{
	uint32_t folded = angle & 0x7fffffffUL;

	if ((uint32_t)(folded - (0x40000000UL - FPSIN_Q31_FLAT)) <= 2UL * FPSIN_Q31_FLAT)
		return (uint32_t)1 << 31;
	return (uint32_t)fpsin_q31_sin((int32_t)folded);
}

FPSIN_INLINE int32_t fpsin_q31_sin_scaled(uint32_t angle, int32_t amplitude)
{
	uint32_t low = 0, size = fpsin_q31_unclamped(angle);

	size = fpsin_mul32_compact(size, fpsin_abs32(amplitude), &low);
	size = fpsin_q31_round(size, low);
	if ((angle ^ (uint32_t)amplitude) & 0x80000000UL)
		return fpsin_signed32(0U - size);
	return size > FPSIN_Q31_MAX ? FPSIN_Q31_MAX : (int32_t)size;
}

FPSIN_STEP int32_t fpsin_q31_cos_scaled(uint32_t angle, int32_t amplitude)
{
	return fpsin_q31_sin_scaled((uint32_t)(angle + 0x40000000UL), amplitude);
}

FPSIN_INLINE int32_t fpsin_q31_tan_scaled(uint32_t angle, int32_t amplitude)
{
	uint32_t run = fpsin_q31_unclamped((uint32_t)(angle + 0x40000000UL)), low = 0;
	uint32_t high =
		fpsin_mul32_compact(fpsin_q31_unclamped(angle), fpsin_abs32(amplitude), &low);
	unsigned char tan_is_negative = (angle & (run ? 0x40000000UL : 0x80000000UL)) != 0;
	unsigned char negative = tan_is_negative != (amplitude < 0);
	int32_t size = amplitude ? FPSIN_Q31_MAX : 0;

	low += run / 2;
	if (low < run / 2)
		high++;
	if (run && 2 * high + (low >> 31) < run)
		size = (int32_t)fpsin_divide64(high, low, run);
	return negative ? -size : size;
}

#endif /* FPSIN_SCALAR_SCALED_H */
