/* SPDX-License-Identifier: MIT */
/*
 * Quotients for 32-bit cores that multiply fast. A reciprocal that is never too large gives
 * digits that are never too large, and at most 1 short. The next digit makes up for that.
 */
#ifndef FPSIN_SCALAR_NEWTON_QUOTIENT_H
#define FPSIN_SCALAR_NEWTON_QUOTIENT_H

#if FPSIN_HAS_DIVIDER

#define fpsin_reciprocal(a) (((uint32_t)1 << 30) / (a))

#else

/* v (2 - a v) squares the relative error of v, and leaves it below the reciprocal. */
FPSIN_STEP uint32_t fpsin_refine_reciprocal(uint32_t a, uint32_t v)
{
	uint32_t factor = (0x80000000U - a * v) >> 15;

	return v * factor >> 15;
}

/*
 * 2^30 / @a, short by less than 1/275, for 2^14 < @a <= 2^15 + 1. From x = 1/2 to 1,
 * (48 - 32 x) / 17 is the line nearest to 1 / x, and within 1/17 of it.
 */
FPSIN_STEP uint32_t fpsin_rough_reciprocal(uint32_t a)
{
	const uint32_t intercept = (48UL << 15) / 17, slope_q7 = (32 * 128 + 8) / 17;

	return fpsin_refine_reciprocal(a, intercept - (a * slope_q7 >> 7));
}

/* The same, short by less than 2^-13. */
#define fpsin_reciprocal(a) fpsin_refine_reciprocal(a, fpsin_rough_reciprocal(a))

#ifndef fpsin_divide32
FPSIN_STEP fpsin_fast16 fpsin_divide32(uint32_t number, fpsin_fast16 divisor)
{
	uint32_t v = 0, quotient = 0, digit = 0;

	fpsin_normalize16(&divisor, &number);
	v = fpsin_rough_reciprocal(divisor / 2 + 1);
	/* This is less than 2^8 short, so the remainder has 24 bits. */
	quotient = (number >> 16) * v >> 15;
	number -= quotient * divisor;
	digit = (number >> 8) * v >> 23;
	return quotient + digit + (number - digit * divisor >= divisor);
}
#endif

#endif

/*
 * The next @bits bits of the quotient. The dividend's next bits are at the top of @more, and @v
 * is the divisor's reciprocal. *@rest is below twice the divisor, before and after.
 */
FPSIN_STEP uint32_t fpsin_next_digit(uint32_t *rest, uint32_t more, unsigned int bits,
				     uint32_t divisor, uint32_t v)
{
	uint32_t digit = (*rest >> 16) * v >> (30 - bits);

	*rest = (*rest << bits | more >> (32 - bits)) - digit * divisor;
	return digit;
}

FPSIN_STEP uint32_t fpsin_divide64(uint32_t high, uint32_t low, uint32_t divisor)
{
	/* This puts the divisor between 2^30 and 2^31, both included. */
	unsigned int shift = fpsin_leading_zeros((divisor - 1) | 1U) - 1;
	uint32_t a = 0, v = 0, quotient = 0;

	divisor <<= shift;
	high = high << shift | low >> 1 >> (31 - shift);
	low <<= shift;
	a = (divisor >> 16) + 1;
	v = fpsin_reciprocal(a);
	quotient = fpsin_next_digit(&high, low, 11, divisor, v);
	quotient = (quotient << 11) + fpsin_next_digit(&high, low << 11, 11, divisor, v);
	quotient = (quotient << 10) + fpsin_next_digit(&high, low << 22, 10, divisor, v);
	return quotient + (high >= divisor);
}

#endif /* FPSIN_SCALAR_NEWTON_QUOTIENT_H */
