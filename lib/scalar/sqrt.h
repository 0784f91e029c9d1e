/* SPDX-License-Identifier: MIT */
/*
 * fpsqrt_q15() and fpsqrt_q31(): the nearest integer to a root. There are no ties, since
 * (root + 1/2)^2 is root^2 + root + 1/4. The way in this file needs least: a bit at a time.
 */
#ifndef FPSIN_SCALAR_SQRT_H
#define FPSIN_SCALAR_SQRT_H

#include "mul32.h"
#include "normalize.h"

#if FPSIN_HAS_DIVIDER
#include "divider/sqrt.h"
#endif

#if FPSIN_HAS_FAST_PRODUCT
#include "newton/sqrt.h"
#else

#ifndef fpsin_root16
FPSIN_STEP uint32_t fpsin_root_step(uint32_t *rest, uint32_t root, uint32_t bit)
{
	if (*rest < root + bit)
		return root >> 1;
	*rest -= root + bit;
	return (root >> 1) + bit;
}

FPSIN_STEP uint16_t fpsin_root16(uint32_t square)
{
	uint32_t rest = square, root = 0, bit = (uint32_t)1 << 30;

	do {
		root = fpsin_root_step(&rest, root, bit);
		bit >>= 2;
		root = fpsin_root_step(&rest, root, bit);
		bit >>= 2;
	} while (bit);
	return (uint16_t)(rest > root ? root + 1 : root);
}
#endif

/*
 * The root of @high:@low, where it is below 2^32. The square moves up through rest:high
 * two bits at a time, and the root's next bit is 1 if rest:high is at least root + 1/4.
 */
FPSIN_STEP uint32_t fpsin_root32(uint32_t high, uint32_t low)
{
	const uint32_t quarter = (uint32_t)1 << 30;
	uint32_t rest = 0, root = 0, before = 0;
	unsigned char bits = 32;

	for (; bits; bits--) {
		if (bits == 16)
			high = low;
		before = rest;
		if (rest > root || (rest == root && high >= quarter)) {
			before -= root + (high < quarter);
			high -= quarter;
			root = 2 * root + 1;
		} else {
			root *= 2;
		}
		rest = 4 * before + (unsigned char)((unsigned char)(high >> 24) >> 6);
		high *= 4;
	}
	/* Only the last remainder can overflow, and then it is above any root. */
	return before >= quarter || rest > root ? root + 1 : root;
}

#endif

/* Both saturate: above 65535 * 65536 the nearest root is 65536, and likewise for 32 bits. */
FPSIN_STEP uint16_t fpsin_q15_sqrt(uint32_t square)
{
	return square > 0xffff0000UL ? 0xffffU : fpsin_root16(square);
}

FPSIN_STEP uint32_t fpsin_q31_sqrt(uint64_t square)
{
	uint32_t high = (uint32_t)(square >> 32);

	return high == 0xffffffffUL ? high : fpsin_root32(high, (uint32_t)square);
}

#endif /* FPSIN_SCALAR_SQRT_H */
