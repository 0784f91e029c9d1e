/* SPDX-License-Identifier: MIT */
/*
 * Signs and two's complement, in terms that leave nothing to the implementation.
 * Compilers make a single instruction of a conversion or a shift, or none.
 */
#ifndef FPSIN_SCALAR_SIGNS_H
#define FPSIN_SCALAR_SIGNS_H

#include "target.h"

/* SDCC would keep all this, and its sines need none of it. */
#if FPSIN_CAN_INLINE || FPSIN_WORD_BITS > 16 || defined(FPSIN_WITH_ALL)

FPSIN_STEP int16_t fpsin_signed16(uint16_t bits)
{
	return (int16_t)(bits & 0x8000U ? -(int16_t)(uint16_t)~bits - 1 : (int16_t)bits);
}

FPSIN_STEP int32_t fpsin_signed32(uint32_t bits)
{
	return bits >> 31 ? -(int32_t)~bits - 1 : (int32_t)bits;
}

/* NOLINTBEGIN(*-signed-bitwise): the exact-width types are two's complement. */

/* The floor of @value / 2^@bits. */
FPSIN_STEP int32_t fpsin_shift_down(int32_t value, unsigned int bits)
{
	return value < 0 ? ~(~value >> bits) : value >> bits;
}

/* -1 if the top bit is set, and otherwise 0. */
FPSIN_STEP int32_t fpsin_sign(uint32_t bits)
{
	return fpsin_shift_down(fpsin_signed32(bits), 31);
}

/* Negates, with no branch, where @sign is from fpsin_sign(). */
FPSIN_STEP int32_t fpsin_apply_sign(int32_t value, int32_t sign)
{
	return (value ^ sign) - sign;
}

FPSIN_STEP int32_t fpsin_sign_of_product(int32_t sign, int32_t other_sign)
{
	return sign ^ other_sign;
}

/* NOLINTEND(*-signed-bitwise) */

/* @mirrored ? @from - @value : @value. */
#if FPSIN_WORD_BITS == 64
/* A 64-bit CPU would mispredict that for random points. */
FPSIN_STEP uint32_t fpsin_mirror(uint32_t value, uint32_t from, int mirrored)
{
	uint32_t mask = 0U - (uint32_t)mirrored;

	return (value ^ mask) + (mask & (from + 1));
}
#else
#define fpsin_mirror(value, from, mirrored) ((mirrored) ? (from) - (value) : (value))
#endif

/* The results are unsigned, so that the size of the most negative integer fits. */
FPSIN_STEP fpsin_fast16 fpsin_abs16(int16_t value)
{
	if (FPSIN_WORD_BITS == 16)
		return (uint16_t)(value < 0 ? 0U - (unsigned int)value : (unsigned int)value);
	return (fpsin_fast16)fpsin_apply_sign(value, fpsin_sign((uint32_t)value));
}

FPSIN_STEP uint32_t fpsin_abs32(int32_t value)
{
	return fpsin_mirror((uint32_t)value, 0U, value < 0);
}

/* Moves a point from the first quadrant into that of @angle. @quarter is a quarter turn. */
FPSIN_STEP void fpsin_to_quadrant16(int16_t rise, int16_t run, uint16_t angle, uint16_t quarter,
				    int16_t *sine, int16_t *cosine)
{
	if (angle & quarter) {
		int16_t turned = (int16_t)-rise;

		rise = run;
		run = turned;
	}
	if (angle & (2U * quarter)) {
		rise = (int16_t)-rise;
		run = (int16_t)-run;
	}
	*sine = rise;
	*cosine = run;
}

#endif

#endif /* FPSIN_SCALAR_SIGNS_H */
