/* SPDX-License-Identifier: MIT */
/*
 * Roots for cores that multiply fast, with no division. The square is shifted up to x, from
 * 1/4 to 1, and Newton's method finds y = 1 / sqrt(x) from below. Then x y is a root that is
 * short, and its remainder times y / 2 is most of what it lacks. The last estimate is the
 * nearest integer or 1 less, which the square itself tells.
 */
#ifndef FPSIN_SCALAR_NEWTON_SQRT_H
#define FPSIN_SCALAR_NEWTON_SQRT_H

/* y (3 - x y^2) / 2, which takes a relative error e to 1.5 e^2. @x is in units of 2^-16, and y in 2^-14. */
FPSIN_STEP uint32_t fpsin_refine_inverse_root(uint32_t x, uint32_t y)
{
	uint32_t root = x * y >> 14;
	uint32_t factor = (0xc0000000U - root * y) >> 15; /* 3 - x y^2 */

	return y * factor >> 16;
}

/* Within 2^-10, for @x from 2^14 to 2^16. */
FPSIN_STEP uint32_t fpsin_rough_inverse_root(uint32_t x)
{
	uint32_t slope = FPSIN_INVERSE_ROOT_C1 - (x * FPSIN_INVERSE_ROOT_C2 >> 16);

	return fpsin_refine_inverse_root(x, FPSIN_INVERSE_ROOT_C0 - (x * slope >> 16));
}

/* Taken from y, so that truncation cannot make it too large. docs/derivations.md derives it. */
#define FPSIN_INVERSE_ROOT_SLACK 1U

#if !FPSIN_HAS_DIVIDER && !defined(fpsin_root16)
FPSIN_STEP uint16_t fpsin_root16(uint32_t square)
{
	unsigned int pairs = 0;
	uint32_t x = 0, y = 0, root = 0, rest = 0, correction = 0;

	if (!square)
		return 0;
	pairs = fpsin_leading_pairs(square);
	x = square << 2 * pairs;
	y = fpsin_rough_inverse_root(x >> 16) - FPSIN_INVERSE_ROOT_SLACK;
	root = (x >> 16) * y >> 14;
	rest = x - root * root;
	correction = (rest >> 8) * y >> 23; /* rest / (2 root) */
	root = (root + correction) >> pairs;
	/* The difference is less than 2^17 either way, so its top bit is its sign. */
	return (uint16_t)(root + ((root * root + root - square) >> 31));
}
#endif

#if FPSIN_HAS_WIDE_PRODUCT

/* In units of 2^-30, and short by less than 2^-19. @x is in units of 2^-32. */
FPSIN_STEP uint32_t fpsin_inverse_root(uint32_t x)
{
	uint32_t y = fpsin_rough_inverse_root(x >> 16) << 16;
	/* 3 - x y^2, in units of 2^-28. Its truncations add less than 4 to the product. */
	uint32_t factor = (3U << 28) - fpsin_mulhi32(y, fpsin_mulhi32(x, y));

	return (fpsin_mulhi32(y, factor) - 4) << 3;
}

/* The root of @x:@low, short by less than 1/2 before it is rounded down. */
FPSIN_STEP uint32_t fpsin_estimate_root32(uint32_t x, uint32_t low)
{
	uint32_t y = fpsin_inverse_root(x), root = fpsin_mulhi32(x, y) << 2;
	uint64_t rest = ((uint64_t)x << 32 | low) - (uint64_t)root * root;
	uint32_t correction = fpsin_mulhi32((uint32_t)(rest >> 15), y) >> 16; /* rest / (2 root) */

	return root + correction;
}

#else

/* In units of 2^-14, and short by less than 2^-12. @x is in units of 2^-32. */
FPSIN_STEP uint32_t fpsin_inverse_root(uint32_t x)
{
	return fpsin_refine_inverse_root(x >> 16, fpsin_rough_inverse_root(x >> 16)) -
	       FPSIN_INVERSE_ROOT_SLACK;
}

/*
 * The root of @x:@low, short by less than 1/2 before it is rounded down, in digits of
 * 16, 8 and 8 bits. Each remainder is small, so the lower halves give it.
 */
FPSIN_STEP uint32_t fpsin_estimate_root32(uint32_t x, uint32_t low)
{
	uint32_t y = fpsin_inverse_root(x), root = (x >> 16) * y >> 14;
	uint32_t rest = x - root * root;

	/* Each digit is 2^8 rest / (2 root). */
	root = (root << 8) + ((rest >> 6) * y >> 17);
	rest = (x << 16 | low >> 16) - root * root;
	return (root << 8) + ((rest >> 12) * y >> 19);
}

#endif

FPSIN_STEP uint32_t fpsin_root32(uint32_t high, uint32_t low)
{
	uint32_t x = high ? high : low, rest = high ? low : 0, root = 0;
	uint32_t square_low = 0, square_high = 0;
	uint64_t square = 0;
	unsigned int pairs = 0;

	if (!x)
		return 0;
	pairs = fpsin_leading_pairs(x);
	root = fpsin_estimate_root32(x << 2 * pairs | rest >> 1 >> (31 - 2 * pairs),
				     rest << 2 * pairs);
	root >>= high ? pairs : pairs + 16;
	square_high = fpsin_square32(root, &square_low);
	square = (uint64_t)square_high << 32 | square_low;
	return root + (((uint64_t)high << 32 | low) > square + root);
}

#endif /* FPSIN_SCALAR_NEWTON_SQRT_H */
