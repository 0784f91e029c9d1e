// SPDX-License-Identifier: MIT
/*
 * From radians, degrees and the like to the nearest angles.
 *
 * Vectors estimate a block of values in floating point. The few that come too near a tie for
 * that, or are too large, are then worked out again in integers.
 */
#include <float.h>
#include <stdbool.h>

#include "exact_turns.h"
#include "vectors.h"

#define BLOCK 256
#define SIGN ((uint64_t)1 << 63)
#define INFINITE ((uint64_t)0x7ff << FRACTION_BITS)

/* A sum with the first has 1 as its last place; one with the second has 2^-ESTIMATE_BITS. */
#define ESTIMATE_BITS 48
#define TO_WHOLE 0x1.8p52
#define TO_ESTIMATE 0x1.8p4

/*
 * An estimate is within this of exact_turns(), in any rounding mode and with or without fused
 * multiply-adds. In units of 2^-48 of a turn, per_turn_low's product errs by at most 3, and the
 * other roundings by 2 together. A quotient that counts as a double is off by 4, and by 4 more
 * for its rounded divisor.
 */
#define MARGIN ((uint64_t)16)

/* The x87's extra digits, or a compiler that regroups sums, would undo TO_WHOLE. */
#if FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0 || defined(__FAST_MATH__) || \
	defined(__ASSOCIATIVE_MATH__)
#define DISTRUST SIGN
#else
#define DISTRUST 0
#endif

/* The angle nearest to @turns / 2^64, in the lower @bits bits. */
INLINE uint64_t round_turns(uint64_t turns, bool negative, unsigned int bits)
{
	uint64_t units = ((turns >> (63 - bits)) + 1) >> 1;

	return negative ? 0 - units : units;
}

INLINE uint32_t extend_sign(uint32_t units, unsigned int bits)
{
	uint32_t half_turn = (uint32_t)1 << (bits - 1);

	return ((units + half_turn) & (2 * half_turn - 1)) - half_turn;
}

INLINE uint64_t units_of_double(double value, const struct conversion *conversion)
{
	uint64_t turns = exact_turns(__builtin_fabs(value), conversion);

	return round_turns(turns, value < 0, conversion->bits);
}

INLINE uint64_t units_of_integer(uint64_t value, bool negative, const struct conversion *conversion)
{
	struct binary size = { negative ? 0 - value : value, 0 };

	return round_turns(multiplied_turns(size, conversion->digits), negative, conversion->bits);
}

int32_t nearest_angle(double value, const struct conversion *conversion)
{
	return (int32_t)extend_sign((uint32_t)units_of_double(value, conversion), conversion->bits);
}

/* Returns @values as doubles, in @room if need be. Those that get rounded are never estimated. */
INLINE const double *load(double *room, const void *values, size_t n, enum number_type type)
{
	switch (type) {
	case NUMBER_FLOAT64:
		return values;
	case NUMBER_FLOAT32:
		for (size_t i = 0; i < n; i++)
			room[i] = ((const float *)values)[i];
		break;
	case NUMBER_INT32:
		for (size_t i = 0; i < n; i++)
			room[i] = ((const int32_t *)values)[i];
		break;
	case NUMBER_INT64:
		for (size_t i = 0; i < n; i++)
			room[i] = (double)((const int64_t *)values)[i];
		break;
	case NUMBER_UINT64:
		for (size_t i = 0; i < n; i++)
			room[i] = (double)((const uint64_t *)values)[i];
		break;
	}
	return room;
}

/*
 * Puts each angle in the lower bits of @units, and sets SIGN in those that may be wrong.
 * Returns whether any may be. Whole turns come off in two steps, as Cody and Waite have it.
 */
INLINE bool estimate(uint64_t *restrict units, const double *values, size_t n,
		     const struct conversion *conversion)
{
	const unsigned int shift = ESTIMATE_BITS - conversion->bits;
	const uint64_t one = (uint64_t)1 << shift, most = bits_of(conversion->most_estimated);
	const double high = conversion->per_turn_high, low = conversion->per_turn_low;
	const double reciprocal = conversion->reciprocal;
	uint64_t any = 0;

	for (size_t i = 0; i < n; i++) {
		double whole = values[i] * reciprocal + TO_WHOLE - TO_WHOLE;
		double rest = values[i] - whole * high - whole * low;

		units[i] = bits_of(rest * reciprocal + TO_ESTIMATE);
	}
	/* As one loop, the chain of dependent steps is too long for the CPU to overlap. */
	for (size_t i = 0; i < n; i++) {
		uint64_t turns = units[i] + (one / 2 + MARGIN);
		/* Each is negative if so. As bits, NaN is larger than any number. */
		uint64_t near_tie = (turns & (one - 1)) - 2 * MARGIN;
		uint64_t too_large = most - (bits_of(values[i]) & ~SIGN);

		units[i] = turns >> shift | ((near_tie | too_large | DISTRUST) & SIGN);
		any |= units[i];
	}
	return any & SIGN;
}

/* Replaces the doubtful @units. @reals is what load() made of @values. Fails on NaN or infinity. */
INLINE bool correct(uint64_t *restrict units, const double *reals, const void *values, size_t n,
		    enum number_type type, const struct conversion *conversion)
{
	const uint64_t *integers = values;

	for (size_t i = 0; i < n; i++) {
		if (!(units[i] & SIGN))
			continue;
		if (type == NUMBER_INT64 || type == NUMBER_UINT64)
			units[i] = units_of_integer(integers[i], reals[i] < 0, conversion);
		else if ((bits_of(reals[i]) & ~SIGN) < INFINITE)
			units[i] = units_of_double(reals[i], conversion);
		else
			return false;
	}
	return true;
}

INLINE void store(void *angles, size_t start, const uint64_t *units, size_t n, unsigned int bits)
{
	if (bits > 16) {
		for (size_t i = 0; i < n; i++)
			((uint32_t *)angles)[start + i] = extend_sign((uint32_t)units[i], bits);
	} else {
		for (size_t i = 0; i < n; i++)
			((uint16_t *)angles)[start + i] =
				(uint16_t)extend_sign((uint32_t)units[i], bits);
	}
}

INLINE int convert(void *angles, const void *values, size_t n, enum number_type type,
		   const struct conversion *conversion)
{
	const size_t size = type == NUMBER_FLOAT32 || type == NUMBER_INT32 ? 4 : 8;
	uint64_t units[BLOCK];
	double room[BLOCK];

	for (size_t start = 0; start < n; start += BLOCK) {
		const size_t count = n - start < BLOCK ? n - start : BLOCK;
		const void *block = (const char *)values + start * size;
		const double *reals = load(room, block, count, type);

		if (estimate(units, reals, count, conversion) &&
		    !correct(units, reals, block, count, type, conversion))
			return -1;
		store(angles, start, units, count, conversion->bits);
	}
	return 0;
}

VECTORISE(int, convert,
	  (void *angles, const void *values, size_t n, enum number_type type,
	   const struct conversion *conversion),
	  (angles, values, n, type, conversion))

int nearest_angles(void *angles, const void *values, size_t n, enum number_type type,
		   const struct conversion *conversion)
{
	return convert_in_vectors(angles, values, n, type, conversion);
}
