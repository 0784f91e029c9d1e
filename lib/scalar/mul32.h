/* SPDX-License-Identifier: MIT */
/*
 * Products of 32-bit numbers. fpsin_mul32() returns the upper half and stores the lower,
 * and fpsin_mulhi32() just returns the upper. fpsin_mulhi32_by24() is the upper half for
 * a @b below 2^24. fpsin_square32() is fpsin_mul32() of a number and itself.
 */
#ifndef FPSIN_SCALAR_MUL32_H
#define FPSIN_SCALAR_MUL32_H

#include "mul16.h"

#if FPSIN_WORD_BITS == 16
#include "word16/mul32.h"
#elif !FPSIN_HAS_WIDE_PRODUCT
#include "halves/mul32.h"
#else

FPSIN_STEP uint32_t fpsin_mulhi32(uint32_t a, uint32_t b)
{
	return (uint32_t)((uint64_t)a * b >> 32);
}

#define fpsin_mulhi32_by24 fpsin_mulhi32
#define fpsin_square32(a, low) fpsin_mul32(a, a, low)

FPSIN_STEP uint32_t fpsin_mul32(uint32_t a, uint32_t b, uint32_t *low)
{
	*low = a * b;
	return fpsin_mulhi32(a, b);
}

#endif

#ifdef FPSIN_WITH_ALL
/* The lower half of a b. The MSP430's helper for that need not hold interrupts off, as we do. */
FPSIN_STEP uint32_t fpsin_mullo32(uint32_t a, uint32_t b)
{
#ifdef FPSIN_ARCH_MSP430
	uint32_t across = fpsin_mul16((uint16_t)(a >> 16), (uint16_t)b) +
			  fpsin_mul16((uint16_t)a, (uint16_t)(b >> 16));

	return fpsin_mul16((uint16_t)a, (uint16_t)b) + (across << 16);
#else
	return a * b;
#endif
}
#endif

/* For code that has so many products that the compiler should be free to call them. */
#if FPSIN_CAN_INLINE
FPSIN_INLINE uint32_t fpsin_mul32_compact(uint32_t a, uint32_t b, uint32_t *low)
{
	return fpsin_mul32(a, b, low);
}
#else
#define fpsin_mul32_compact fpsin_mul32
#endif

/* With wider words, a call would cost as much as this product. */
#if FPSIN_CAN_INLINE && FPSIN_WORD_BITS == 16
FPSIN_INLINE uint32_t fpsin_mulhi32_compact(uint32_t a, uint32_t b)
{
	return fpsin_mulhi32(a, b);
}
#else
#define fpsin_mulhi32_compact fpsin_mulhi32
#endif

#endif /* FPSIN_SCALAR_MUL32_H */
