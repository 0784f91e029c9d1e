/* SPDX-License-Identifier: MIT */
/*
 * The fraction of a turn in a positive number, in units of 2^-64, truncated. Integers decide
 * every bit, so neither the compiler nor the rounding mode can change one.
 */
#ifndef FPSIN_LOOPS_EXACT_TURNS_H
#define FPSIN_LOOPS_EXACT_TURNS_H

#include <string.h>

#include "loops.h"
#include "vectors.h"

#define FRACTION_BITS 52
#define LEADING_ONE ((uint64_t)1 << FRACTION_BITS)
#define EXPONENT_BIAS 1023
/* Less than this is 0 in every format, whose half unit is at least 2^-33 of a turn. */
#define NEGLIGIBLE 0x1p-40

/* @mantissa * 2^@exponent. */
struct binary {
	uint64_t mantissa;
	int exponent;
};

INLINE uint64_t bits_of(double value)
{
	uint64_t bits;

	memcpy(&bits, &value, sizeof(bits));
	return bits;
}

/* @size is positive and normal. */
INLINE struct binary split(double size)
{
	uint64_t bits = bits_of(size);

	return (struct binary){ (bits & (LEADING_ONE - 1)) | LEADING_ONE,
				(int)(bits >> FRACTION_BITS) - EXPONENT_BIAS - FRACTION_BITS };
}

INLINE uint64_t multiply_high(uint64_t a, uint64_t b)
{
#ifdef __SIZEOF_INT128__
	return (uint64_t)((__uint128_t)a * b >> 64);
#else
	uint64_t a_low = (uint32_t)a, a_high = a >> 32, b_low = (uint32_t)b, b_high = b >> 32;
	uint64_t first = a_high * b_low + (a_low * b_low >> 32);
	uint64_t second = a_low * b_high + (uint32_t)first;

	return a_high * b_high + (first >> 32) + (second >> 32);
#endif
}

/* The 64 bits of @digits that start @place bits after their top. */
INLINE uint64_t window(const uint64_t *digits, unsigned int place)
{
	const uint64_t *first = digits + place / 64;

	return first[0] << place % 64 | first[1] >> 1 >> (63 - place % 64);
}

/*
 * Payne and Hanek's reduction: the bits of the reciprocal that would only add whole turns are
 * skipped, and the next 192 multiplied. The product falls short by less than 2 units of 2^-128.
 * Adding those lets a true tie reach its boundary. No other value is within 2^-110 of one,
 * as test_nearest_angles.py shows for radians.
 */
INLINE uint64_t multiplied_turns(struct binary size, const uint64_t *digits)
{
	unsigned int place = (unsigned int)(64 * DIGITS_BEFORE_POINT + size.exponent);
	uint64_t factor = size.mantissa, middle = window(digits, place + 64);
	uint64_t high = factor * window(digits, place) + multiply_high(factor, middle);
	uint64_t low = factor * middle;

	high += __builtin_add_overflow(low, multiply_high(factor, window(digits, place + 128)),
				       &low);
	return high + __builtin_add_overflow(low, 2U, &low);
}

/* What IEEE 754 makes of @size / @per_turn when it rounds to nearest. No quotient is a tie. */
INLINE uint64_t divided_turns(struct binary size, struct binary per_turn)
{
	/* This gives the quotient 53 bits. */
	unsigned int scale = size.mantissa < per_turn.mantissa ? FRACTION_BITS + 1 : FRACTION_BITS;
	int shift = 64 + size.exponent - per_turn.exponent - (int)scale;
	int64_t divisor = (int64_t)per_turn.mantissa;
	double guess = (double)(int64_t)size.mantissa / (double)divisor;
	uint64_t quotient = (uint64_t)(int64_t)(guess * (double)((uint64_t)1 << scale));
	/* The guess is nearly right, so the remainder fits, although its terms wrap. */
	int64_t rest = (int64_t)((size.mantissa << scale) - quotient * per_turn.mantissa);

	for (; 2 * rest > divisor; rest -= divisor)
		quotient++;
	for (; 2 * rest < -divisor; rest += divisor)
		quotient--;
	return shift < 0 ? quotient >> (unsigned int)-shift : quotient << (unsigned int)shift;
}

/* @size is finite, and not negative. */
INLINE uint64_t exact_turns(double size, const struct conversion *conversion)
{
	if (size < NEGLIGIBLE)
		return 0;
	if (size <= conversion->most_divided)
		return divided_turns(split(size), split(conversion->per_turn));
	return multiplied_turns(split(size), conversion->digits);
}

#endif /* FPSIN_LOOPS_EXACT_TURNS_H */
