/* SPDX-License-Identifier: MIT */
/*
 * fpsin_q31(), fpcos_q31() and fpsincos_q31(): the bits of reference_q31_sin(), in the
 * form that q15_sin.h explains. Worst error: 0.64 LSB.
 */
#ifndef FPSIN_SCALAR_Q31_SIN_H
#define FPSIN_SCALAR_Q31_SIN_H

#include "mul32.h"

/* (1 - s) Q(s). @s is in units of 2^-32, and the result in units of 2^-34. */
FPSIN_STEP uint32_t fpsin_q31_polynomial(uint32_t s)
{
	uint32_t q = (uint32_t)FPSIN_Q31_C3 - (s >> FPSIN_Q31_C4_SHIFT);

	q = (uint32_t)FPSIN_Q31_C2 - fpsin_mulhi32_by24(s, q);
	q = (uint32_t)FPSIN_Q31_C1 - fpsin_mulhi32_by24(s, q);
	q = (uint32_t)FPSIN_Q31_C0 - fpsin_mulhi32(s, q);
	return fpsin_mulhi32(~s, q);
}

#if !FPSIN_HAS_WIDE_PRODUCT
#include "halves/q31_sin.h"
#else

/* s (1 - s) Q(s), in units of 2^-62. */
FPSIN_STEP uint64_t fpsin_q31_bend(uint32_t s)
{
	return (uint64_t)s * fpsin_q31_polynomial(s) >> 4;
}

/* @distance to the peak is signed, with 2^31 to a quarter turn. */
FPSIN_STEP int32_t fpsin_q31_magnitude(uint32_t distance)
{
	int64_t root = fpsin_signed32(distance);
	uint64_t square = (uint64_t)(root * root);
	/* At a zero s wraps from 1 to 0, and the bend is 0 at both. */
	uint64_t bend = fpsin_q31_bend((uint32_t)(square >> 30));
	uint32_t rounded = (uint32_t)((FPSIN_Q31_PEAK - square - bend) >> 31);

	/* This clamps 2^31 to 2^31 - 1. */
	return (int32_t)(rounded - (rounded >> 31));
}

/* Negative if the top bit of @sign is set. */
FPSIN_INLINE int32_t fpsin_q31_from_peak(uint32_t distance, uint32_t sign)
{
	return fpsin_apply_sign(fpsin_q31_magnitude(distance), fpsin_sign(sign));
}

FPSIN_STEP int32_t fpsin_q31_sin(int32_t angle)
{
	return fpsin_q31_from_peak((uint32_t)angle << 1 ^ 0x80000000U, (uint32_t)angle);
}

FPSIN_STEP int32_t fpsin_q31_cos(int32_t angle)
{
	uint32_t distance = (uint32_t)angle << 1;

	return fpsin_q31_from_peak(distance, (uint32_t)angle ^ distance);
}

FPSIN_INLINE void fpsin_q31_sincos(int32_t angle, int32_t *sine, int32_t *cosine)
{
	uint32_t bits = (uint32_t)angle;

	*sine = fpsin_apply_sign(fpsin_q31_magnitude((bits << 1) ^ 0x80000000U), fpsin_sign(bits));
	*cosine = fpsin_apply_sign(fpsin_q31_magnitude(bits << 1), fpsin_sign(bits + 0x40000000U));
}

#endif

#endif /* FPSIN_SCALAR_Q31_SIN_H */
