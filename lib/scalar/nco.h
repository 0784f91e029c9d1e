/* SPDX-License-Identifier: MIT */
/* The calls of struct fpsin_nco: a sample of a phase, and 64-bit arithmetic that needs no helper. */
#ifndef FPSIN_SCALAR_NCO_H
#define FPSIN_SCALAR_NCO_H

#include "q15_sin.h"
#include "quotient.h"

#ifndef fpsin_nco_sample
/*
 * The distance to the peak is d + f, with 16 bits in each. Its square is d^2 + 2 d f
 * to first order. That goes through the Q15 form, so the result is still rounded
 * only once. Worst error: 0.7 LSB.
 */
FPSIN_INLINE int16_t fpsin_nco_sample(uint32_t angle)
{
	/* The complement mirrors without overflow, and is off by just 2^-34 of a turn. */
	uint32_t distance = angle & 0x40000000UL ? angle << 2 : ~(angle << 2);
	uint16_t d = (uint16_t)(distance >> 16), f = (uint16_t)distance;
	uint32_t d2 = fpsin_mul16(d, d);
	/* What the square has beyond the upper half of d^2, in units of 2^-30. */
	fpsin_fast16 lower = (fpsin_fast16)(((d2 & 0xffffU) >> 1) + 1);
	uint32_t rest = ((uint32_t)lower + fpsin_mulhi16(d, f)) >> 1;
	uint32_t square = (d2 >> 16 << 2) + (rest >> 12);
	fpsin_fast16 bend = fpsin_q15_bend((uint16_t)(square >> 2));
	uint32_t drop = (square + bend + FPSIN_Q15_ROUND) >> FPSIN_Q15_GUARD_BITS;
	int16_t magnitude = (int16_t)(FPSIN_Q15_ONE - (drop ? drop : 1));

	return (int16_t)(angle & 0x80000000UL ? -magnitude : magnitude);
}
#endif

#ifndef fpsin_accumulate
FPSIN_STEP uint32_t fpsin_accumulate(uint64_t *value, const uint64_t *by)
{
	uint32_t upper = (uint32_t)(*value >> 32);

	*value += *by;
	return upper;
}
#endif

/* Modulo 2^64. Where the core has no wide product, its compiler's helper may be missing too. */
FPSIN_INLINE uint64_t fpsin_mul64(uint64_t a, uint64_t b)
{
#if !FPSIN_HAS_WIDE_PRODUCT
	uint32_t low = 0, first = 0, second = 0;
	uint32_t high = fpsin_mul32_compact((uint32_t)a, (uint32_t)b, &low);

	fpsin_mul32_compact((uint32_t)(a >> 32), (uint32_t)b, &first);
	fpsin_mul32_compact((uint32_t)a, (uint32_t)(b >> 32), &second);
	return (uint64_t)(uint32_t)(high + first + second) << 32 | low;
#else
	return a * b;
#endif
}

/*
 * Takes the next @bit of a dividend, and returns that of the quotient. Passing
 * @divisor by address would save stack, but SDCC 4.2 miscompiles that for the STM8.
 */
FPSIN_INLINE unsigned char fpsin_divide_bit(uint64_t *rest, uint64_t divisor, unsigned char bit)
{
	/* This compares 2 rest + bit with the divisor, without overflow. */
	unsigned char one = *rest >= divisor - *rest - bit;

	*rest += *rest + bit;
	if (one)
		*rest -= divisor;
	return one;
}

/*
 * 2^@bits (@to - @from) / (@rate @samples), rounded with ties away from zero, modulo 2^64.
 * Two long divisions in a row need neither a 128-bit type nor a division helper. Splitting
 * this function would overflow the stack of an 8051.
 */
FPSIN_INLINE uint64_t fpsin_turns(int64_t from, int64_t to, uint64_t rate, uint64_t samples,
				  int bits)
{
	unsigned char falls = to < from;
	uint64_t size = (uint64_t)to - (uint64_t)from, rest = 0, sample_rest = 0, turns = 0;

	if (falls)
		size = 0U - size;
	/* Most frequencies are below the rate. They have no whole turns, which saves 64 steps. */
	if (size < rate) {
		rest = size;
		size = 0;
	} else {
		bits += 64;
	}
	for (; bits >= 0; bits--, size += size) {
		unsigned char bit = fpsin_divide_bit(&rest, rate, size > (uint64_t)-1 / 2);

		if (samples > 1)
			bit = fpsin_divide_bit(&sample_rest, samples, bit);
		if (bits)
			turns += turns + bit;
		else
			turns += bit; /* The bit after the last one rounds. */
	}
	return falls ? 0U - turns : turns;
}

/* Tunes as fpsin_turns() would, if both sizes have 32 bits: small cores divide those far faster. */
FPSIN_INLINE int fpsin_tuned_in_words(struct fpsin_nco *nco, int64_t freq, uint64_t rate)
{
	uint64_t size = freq < 0 ? 0U - (uint64_t)freq : (uint64_t)freq;
	uint32_t divisor = (uint32_t)rate, rest = 0, high = 0, low = 0;
	unsigned char words = 2;

	if ((size | rate) >> 32)
		return 0;
	rest = (uint32_t)size % divisor;
	for (; words; words--) {
		high = low;
		low = fpsin_long_divide(&rest, divisor, 32);
	}
	/* The lower half is at most 2^32 (1 - 1 / rate), so this does not carry. */
	if (rest >= divisor - rest)
		low++;
	size = (uint64_t)high << 32 | low;
	nco->step = freq < 0 ? 0U - size : size;
	return 1;
}

#endif /* FPSIN_SCALAR_NCO_H */
