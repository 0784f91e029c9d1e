/* SPDX-License-Identifier: MIT */
/* fpsin_angle(), fpsin_radians(), and their Q15 and Q31 forms. */
#ifndef FPSIN_SCALAR_ANGLE_H
#define FPSIN_SCALAR_ANGLE_H

#include "base.h"

/* @size / @per_turn turns in units of 2^-@bits, with ties upwards; whole turns may be lost. */
#if FPSIN_WORD_BITS == 64
FPSIN_STEP uint32_t fpsin_fraction(uint32_t size, uint32_t per_turn, unsigned int bits)
{
	return (uint32_t)((((uint64_t)size << bits) + per_turn / 2) / per_turn);
}
#else
/* Long division. The helper that divides 64 bits is large, and 32-bit Linux lacks it. */
FPSIN_INLINE uint32_t fpsin_fraction(uint32_t size, uint32_t per_turn, unsigned int bits)
{
	uint32_t rest = size % per_turn, units = fpsin_long_divide(&rest, per_turn, bits);

	return rest >= per_turn - rest ? units + 1 : units;
}
#endif

/* Gives @units the sign of @value, and wraps into [-half a turn, half a turn). A turn is 2^@bits. */
FPSIN_STEP int32_t fpsin_wrap(uint32_t units, int32_t value, unsigned int bits)
{
	const uint32_t half_turn = (uint32_t)1 << (bits - 1);
	uint32_t from_lowest = (value < 0 ? 0U - units : units) + half_turn;

	return fpsin_signed32((from_lowest & (2 * half_turn - 1)) - half_turn);
}

#if FPSIN_GNU_EXTENSIONS
/* @value times @high:@low / 2^64 turns. Whole turns are lost to overflow. */
FPSIN_INLINE int32_t fpsin_from_product(int32_t value, uint32_t high, uint32_t low,
					unsigned int bits)
{
	uint32_t size = fpsin_abs32(value);
	uint32_t turns = fpsin_mullo32(size, high) + fpsin_mulhi32(size, low);
	uint32_t half_unit = (uint32_t)(0x80000000UL >> bits);

	return fpsin_wrap((turns + half_unit) >> (32 - bits), value, bits);
}
#endif

FPSIN_STEP int32_t fpsin_from_fraction(int32_t value, uint32_t per_turn, unsigned int bits)
{
	if (!per_turn)
		return 0;
#if FPSIN_GNU_EXTENSIONS
	/*
	 * The compiler can divide by a constant beforehand. Rounding the factor up adds less than
	 * 2^-33 of a turn. Within the limits below, no angle is so close to a tie that this matters.
	 */
	if (__builtin_constant_p(per_turn) && per_turn <= 0x10000UL && bits <= 16) {
		uint64_t factor = ~(uint64_t)0 / per_turn + 1;

		return fpsin_from_product(value, (uint32_t)(factor >> 32), (uint32_t)factor, bits);
	}
#endif
	return fpsin_wrap(fpsin_fraction(fpsin_abs32(value), per_turn, bits), value, bits);
}

/* The lower 32 bits of @high:@low >> @bits, for 1 to 63 bits. */
FPSIN_INLINE uint32_t fpsin_window(uint32_t high, uint32_t low, unsigned int bits)
{
	return bits >= 32 ? high >> (bits - 32) : high << (32 - bits) | low >> bits;
}

/*
 * PER_RADIAN is 2^66 / (2 pi), rounded. Its error adds at most a sixteenth of a unit,
 * for 2^31 radians in Q31, to the half unit from rounding the result.
 */
FPSIN_INLINE int32_t fpsin_from_radians(int32_t value, unsigned int fraction_bits,
					unsigned int bits)
{
	uint32_t size = fpsin_abs32(value), high = 0, low = 0, least = 0, next_bit = 0;
	/* high:low is the angle, with this many bits below its unit. */
	unsigned int shift = 34 + fraction_bits - bits;

	if (fraction_bits > 31)
		return 0;
	high = fpsin_mul32_compact(size, (uint32_t)FPSIN_PER_RADIAN_HIGH, &low);
	least = fpsin_mulhi32_compact(size, (uint32_t)FPSIN_PER_RADIAN_LOW);
	low += least;
	if (low < least)
		high++;
	/* The highest bit that the shift drops rounds the angle. */
	next_bit = (shift > 32 ? high : low) >> ((shift - 1) & 31U) & 1U;
	return fpsin_wrap(fpsin_window(high, low, shift) + next_bit, value, bits);
}

#endif /* FPSIN_SCALAR_ANGLE_H */
