/* SPDX-License-Identifier: MIT */
/*
 * fpsin_q15(), fpcos_q15() and fpsincos_q15(): the bits of reference_q15_sin().
 *
 * Q15 and Q31 share a form. With s the squared distance to the peak, in quarter
 * turns, and Q a polynomial C0 - C1 s + C2 s^2 - ...:
 *
 *	1 - sin = s + s (1 - s) Q(s)
 *
 * The square is exact, and the second term, the bend, stays below 0.06. So the
 * bend has room for three guard bits, and the result is rounded only once. The
 * last coefficient is a power of two, which turns a multiply into a shift.
 * Worst error: 0.64 LSB.
 */
#ifndef FPSIN_SCALAR_Q15_SIN_H
#define FPSIN_SCALAR_Q15_SIN_H

#include "mul16.h"

#ifndef fpsin_q15_bend
/* @s is in units of 2^-16, and the result in units of 2^-18. */
FPSIN_STEP fpsin_fast16 fpsin_q15_bend(fpsin_fast16 s)
{
	fpsin_fast16 q = (fpsin_fast16)(FPSIN_Q15_C1 - ((unsigned int)s >> FPSIN_Q15_C2_SHIFT));

	q = (fpsin_fast16)(FPSIN_Q15_C0 - fpsin_mulhi16(s, q));
	return fpsin_mulhi16(s, fpsin_mulhi16((uint16_t)~s, q));
}
#endif

#if FPSIN_WORD_BITS == 16
#include "word16/q15_sin.h"
#else

#ifndef fpsin_q15_magnitude
/* The distance may have either sign, since only its square counts. */
FPSIN_STEP int32_t fpsin_q15_magnitude(uint32_t distance)
{
	int32_t root = fpsin_shift_down(fpsin_signed32(distance), 16);
	uint32_t square = (uint32_t)(root * root);
	/* At a zero of the sine s wraps from 1 to 0, and the bend is 0 at both. */
	uint32_t s = square << 2 >> 16;
	uint32_t drop = (square >> 12) + fpsin_q15_bend(s);
	int32_t rounded =
		fpsin_shift_down((int32_t)FPSIN_Q15_PEAK - (int32_t)drop, FPSIN_Q15_GUARD_BITS);

	/* This clamps 32768 to 32767. */
	return rounded - fpsin_shift_down(rounded, 15);
}
#endif

#ifndef fpsin_q15_from_peak
/* One copy serves a program's sines and cosines. */
FPSIN_INLINE int16_t fpsin_q15_from_peak(uint32_t distance, uint32_t sign)
{
	return (int16_t)fpsin_apply_sign(fpsin_q15_magnitude(distance), fpsin_sign(sign));
}
#endif

FPSIN_STEP int16_t fpsin_q15_sin(int16_t angle)
{
	return fpsin_q15_from_peak((uint32_t)angle << 17 ^ 0x80000000U, (uint32_t)angle);
}

#ifndef fpsin_q15_cos
FPSIN_STEP int16_t fpsin_q15_cos(int16_t angle)
{
	uint32_t distance = (uint32_t)angle << 17;

	return fpsin_q15_from_peak(distance, (uint32_t)angle ^ distance);
}
#endif

FPSIN_INLINE void fpsin_q15_sincos(int16_t angle, int16_t *sine, int16_t *cosine)
{
	uint32_t bits = (uint32_t)angle, distance = bits << 17;
	int32_t sign = fpsin_sign(bits), cosine_sign = fpsin_sign(bits ^ distance);

	*sine = (int16_t)fpsin_apply_sign(fpsin_q15_magnitude(distance ^ 0x80000000U), sign);
	*cosine = (int16_t)fpsin_apply_sign(fpsin_q15_magnitude(distance), cosine_sign);
}

#endif

#endif /* FPSIN_SCALAR_Q15_SIN_H */
