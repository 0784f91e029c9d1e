/* SPDX-License-Identifier: MIT */
/* fphypot_q15() and fphypot_q31(): the nearest integer to the root of x^2 + y^2. */
#ifndef FPSIN_SCALAR_HYPOT_H
#define FPSIN_SCALAR_HYPOT_H

#include "base.h"

/* That variant takes a root of its own, so it gives way to a core's. */
#if FPSIN_HAS_DIVIDER && !defined(fpsin_root16)
#include "divider/hypot.h"
#else

/* Products of words are unsigned. Wider ones need no absolute value. */
FPSIN_STEP uint32_t fpsin_square16(int16_t value)
{
	if (FPSIN_WORD_BITS == 16)
		return fpsin_mul16(fpsin_abs16(value), fpsin_abs16(value));
	return (uint32_t)((int32_t)value * value);
}

FPSIN_STEP uint16_t fpsin_q15_hypot(int16_t x, int16_t y)
{
	return fpsin_root16(fpsin_square16(x) + fpsin_square16(y));
}

#endif

#if FPSIN_HAS_WIDE_PRODUCT

FPSIN_STEP uint32_t fpsin_q31_hypot(int32_t x, int32_t y)
{
	uint64_t square = (uint64_t)((int64_t)x * x) + (uint64_t)((int64_t)y * y);

	return fpsin_root32((uint32_t)(square >> 32), (uint32_t)square);
}

#else

FPSIN_STEP uint32_t fpsin_q31_hypot(int32_t x, int32_t y)
{
	uint32_t a = fpsin_abs32(x), b = fpsin_abs32(y), low = 0, other_low = 0;
	uint32_t high = fpsin_square32(a, &low) + fpsin_square32(b, &other_low);

	low += other_low;
	if (low < other_low)
		high++;
	return fpsin_root32(high, low);
}

#endif

#endif /* FPSIN_SCALAR_HYPOT_H */
