/* SPDX-License-Identifier: MIT */
/*
 * Rotors and rotations: the usual matrix, and one rounding with ties away from zero, so
 * that turning or mirroring the point commutes with it.
 *
 * Within FLAT of an axis, the true sine or cosine rounds to the 1.0 that the
 * format clamps. A rotor has it put back, which keeps both within 0.64 LSB and makes
 * a quarter turn exact. Worst error: 0.5 + 0.64 (|x| + |y|) LSB, with 1.0 as 1.
 */
#ifndef FPSIN_SCALAR_ROTATE_H
#define FPSIN_SCALAR_ROTATE_H

#include "q15_sin.h"
#include "q31_sin.h"

FPSIN_STEP void fpsin_q15_rotor_of(struct fpsin_q15_rotor *rotor, int16_t angle)
{
	/* If the angle is within FLAT of an axis, the top two bits of this say which axis. */
	unsigned int past = (unsigned int)angle + FPSIN_Q15_FLAT;
	int16_t sine = 0, cosine = 0;

	fpsin_q15_sincos(angle, &sine, &cosine);
	rotor->cosine = cosine;
	rotor->sine = sine;
	if ((past & 0x3fffU) <= 2 * FPSIN_Q15_FLAT) {
		int32_t one = past & 0x8000U ? -FPSIN_Q15_ONE : FPSIN_Q15_ONE;

		if (past & 0x4000U)
			rotor->sine = one;
		else
			rotor->cosine = one;
	}
}

#if FPSIN_WORD_BITS == 16
#include "word16/rotate.h"
#elif !defined(fpsin_q15_dot)
/* The sum is below 1.5 2^30, because @a and @b are never both large. */
FPSIN_STEP int16_t fpsin_q15_dot(int16_t x, int32_t a, int16_t y, int32_t b)
{
	int32_t sum = x * a + y * b;
	int32_t rounded = fpsin_shift_down(sum + 0x4000 + fpsin_sign((uint32_t)sum), 15);

	if (rounded != fpsin_signed16((uint16_t)rounded))
		rounded = fpsin_signed32((uint32_t)fpsin_sign((uint32_t)rounded) ^ FPSIN_Q15_MAX);
	return (int16_t)rounded;
}
#endif

FPSIN_STEP void fpsin_q15_rotate(int16_t *x, int16_t *y, int32_t cosine, int32_t sine)
{
	int16_t old_x = *x, old_y = *y;

	*x = fpsin_q15_dot(old_x, cosine, old_y, -sine);
	*y = fpsin_q15_dot(old_x, sine, old_y, cosine);
}

FPSIN_STEP void fpsin_q31_rotor_of(struct fpsin_q31_rotor *rotor, int32_t angle)
{
	uint32_t past = (uint32_t)angle + FPSIN_Q31_FLAT;

	fpsin_q31_sincos(angle, &rotor->sine, &rotor->cosine);
	rotor->cosine_rest = 0;
	rotor->sine_rest = 0;
	if ((past & 0x3fffffffUL) <= 2UL * FPSIN_Q31_FLAT) {
		int16_t one = past & 0x80000000UL ? -1 : 1;

		if (past & 0x40000000UL)
			rotor->sine_rest = one;
		else
			rotor->cosine_rest = one;
	}
}

/* @high:@low / 2^31, rounded. The top two bits of @low are the result's last, and the one to round by. */
FPSIN_STEP uint32_t fpsin_q31_round(uint32_t high, uint32_t low)
{
	unsigned char top_byte = (unsigned char)(low >> 24);

	return 2 * high + (unsigned char)((top_byte + 0x40U) >> 7);
}

#if !FPSIN_HAS_WIDE_PRODUCT
#include "halves/rotate.h"
#else

/* @x cos + @sign @y sin, where @sign is 1 or -1. The sum is below 1.5 2^62. */
FPSIN_STEP int32_t fpsin_q31_dot(int32_t x, int32_t y, const struct fpsin_q31_rotor *rotor,
				 int sign)
{
	int32_t sine = sign * rotor->sine, sine_rest = sign * rotor->sine_rest;
	int64_t sum = (int64_t)x * rotor->cosine + (int64_t)x * rotor->cosine_rest +
		      (int64_t)y * sine + (int64_t)y * sine_rest;
	/* Just under a half for a negative sum, so that ties go away from zero. */
	uint32_t rounding = (uint32_t)(0x40000000UL - ((uint64_t)sum >> 63));
	uint64_t rounded = (uint64_t)sum + rounding;
	uint32_t high = (uint32_t)(rounded >> 32), result = (uint32_t)(rounded >> 31);

	/* The result fits if the top two bits agree. */
	return fpsin_signed32((high ^ result) >> 31 ? (uint32_t)FPSIN_Q31_MAX + (high >> 31) :
						      result);
}

#endif

/* @sign is 1 for anticlockwise, or -1. */
FPSIN_STEP void fpsin_q31_rotate(int32_t *x, int32_t *y, const struct fpsin_q31_rotor *rotor,
				 int sign)
{
	int32_t new_x = fpsin_q31_dot(*x, *y, rotor, -sign);

	*y = fpsin_q31_dot(*y, *x, rotor, sign);
	*x = new_x;
}

#endif /* FPSIN_SCALAR_ROTATE_H */
