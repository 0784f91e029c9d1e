/* SPDX-License-Identifier: MIT */
/* Shifting a number up until it fills its type. It must not be 0. */
#ifndef FPSIN_SCALAR_NORMALIZE_H
#define FPSIN_SCALAR_NORMALIZE_H

#include "target.h"

#if FPSIN_HAS_CLZ

FPSIN_STEP unsigned int fpsin_leading_zeros(uint32_t value)
{
	return (unsigned int)__builtin_clz(value);
}

#define fpsin_leading_pairs(value) (fpsin_leading_zeros(value) / 2)

/* Shifts both alike, until bit 15 of *@value is set. */
FPSIN_STEP void fpsin_normalize16(fpsin_fast16 *value, fpsin_fast16 *other)
{
	unsigned int shift = fpsin_leading_zeros(*value) - 16;

	*value <<= shift;
	*other <<= shift;
}

#else

/* One step of a binary search. Returns the count so far. */
FPSIN_STEP unsigned int fpsin_skip_pairs(uint32_t *value, unsigned int count, unsigned int pairs)
{
	if (*value >> (32 - 2 * pairs))
		return count;
	*value <<= 2 * pairs;
	return count + pairs;
}

/* How many pairs of zeros lead. */
FPSIN_STEP unsigned int fpsin_leading_pairs(uint32_t value)
{
	unsigned int count = fpsin_skip_pairs(&value, 0, 8);

	count = fpsin_skip_pairs(&value, count, 4);
	count = fpsin_skip_pairs(&value, count, 2);
	return fpsin_skip_pairs(&value, count, 1);
}

FPSIN_STEP unsigned int fpsin_leading_zeros(uint32_t value)
{
	unsigned int count = 2 * fpsin_leading_pairs(value);
	unsigned int odd_zero = (unsigned int)(~(value << count) >> 31);

	return count + odd_zero;
}

FPSIN_STEP void fpsin_normalize16_by(fpsin_fast16 *value, fpsin_fast16 *other, unsigned int shift)
{
	if (FPSIN_WORD_BITS == 16 ? *value < 1U << (16 - shift) : !(*value >> (16 - shift))) {
		*value = (fpsin_fast16)(*value << shift);
		*other = (fpsin_fast16)(*other << shift);
	}
}

FPSIN_STEP void fpsin_normalize16(fpsin_fast16 *value, fpsin_fast16 *other)
{
	fpsin_normalize16_by(value, other, 8);
	fpsin_normalize16_by(value, other, 4);
	fpsin_normalize16_by(value, other, 2);
	fpsin_normalize16_by(value, other, 1);
}

#endif

#endif /* FPSIN_SCALAR_NORMALIZE_H */
