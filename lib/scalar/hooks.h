/* SPDX-License-Identifier: MIT */
/*
 * Every step that a core may replace, and the choice of the core's file.
 *
 * To replace one, define it in that file with the signature below, after a macro of its
 * own name. It has to give the same bits, and may call any other hook. Its default is in
 * the file that the comment names. The vector kernels use no hooks.
 */
#ifndef FPSIN_SCALAR_HOOKS_H
#define FPSIN_SCALAR_HOOKS_H

#include "target.h"
#include "constants.h"
#include "signs.h"

/* mul16.h: a b, and its upper half. With wider words, most code multiplies directly. */
FPSIN_INLINE uint32_t fpsin_mul16(fpsin_fast16 a, fpsin_fast16 b);
FPSIN_INLINE fpsin_fast16 fpsin_mulhi16(fpsin_fast16 a, fpsin_fast16 b);

#ifdef FPSIN_WITH_Q15
/* q15_sin.h: s (1 - s) Q(s). */
FPSIN_INLINE fpsin_fast16 fpsin_q15_bend(fpsin_fast16 s);
#endif

#ifdef FPSIN_WITH_ALL
/* quotient.h: the floor of 2^16 @smaller / @larger, for @smaller < @larger <= 2^15. */
FPSIN_INLINE fpsin_fast16 fpsin_quotient16(fpsin_fast16 smaller, fpsin_fast16 larger);
/* quotient.h: the floor of @number / @divisor, where that and @divisor are below 2^16. */
FPSIN_INLINE fpsin_fast16 fpsin_divide32(uint32_t number, fpsin_fast16 divisor);
/* sqrt.h: the nearest integer to the root of @square, where that is below 2^16. */
FPSIN_INLINE uint16_t fpsin_root16(uint32_t square);
/* atan2.h: the angle whose tangent is @t / 2^16. */
FPSIN_INLINE fpsin_fast16 fpsin_q15_octant(fpsin_fast16 t);
/* rotate.h: (@x @a + @y @b) / 32768, rounded and saturated, where @a and @b are from a rotor. */
FPSIN_INLINE int16_t fpsin_q15_dot(int16_t x, int32_t a, int16_t y, int32_t b);
/* nco.h: the Q15 sine of a Q31 angle. */
FPSIN_INLINE int16_t fpsin_nco_sample(uint32_t angle);
/* nco.h: adds *@by to *@value, and returns the upper half that this had before. */
FPSIN_INLINE uint32_t fpsin_accumulate(uint64_t *value, const uint64_t *by);
#endif

/* The rest exist for one size of word alone. */

#if FPSIN_WORD_BITS > 16 && defined(FPSIN_WITH_Q15)
/* q15_sin.h: the sine's magnitude at a signed @distance from its peak, 2^31 to a quarter turn. */
FPSIN_INLINE int32_t fpsin_q15_magnitude(uint32_t distance);
/* q15_sin.h: the sine at @distance from a peak, signed by @sign's top bit. Not for fpsincos_q15(). */
FPSIN_INLINE int16_t fpsin_q15_from_peak(uint32_t distance, uint32_t sign);
/* q15_sin.h: fpcos_q15(). */
FPSIN_INLINE int16_t fpsin_q15_cos(int16_t angle);
#endif

#if FPSIN_WORD_BITS == 16 && defined(FPSIN_WITH_Q12)
/* word16/q12_sin.h: the magnitude for @y below 8192, with @y8 = 8 y and @square = 32 y^2. */
FPSIN_INLINE int16_t fpsin_q12_polynomial(uint16_t y, uint16_t y8, uint32_t square);
/* word16/q12_sin.h: fpsin() and fpsincos(). */
FPSIN_INLINE int16_t fpsin_q12_sin_unsigned(unsigned int angle);
FPSIN_INLINE void fpsin_q12_sincos(int16_t angle, int16_t *sine, int16_t *cosine);
#endif

#if FPSIN_WORD_BITS == 16 && defined(FPSIN_WITH_Q15)
/* word16/q15_sin.h: fpsin_q15() and fpsincos_q15(). */
FPSIN_INLINE int16_t fpsin_q15_sin_unsigned(uint16_t angle);
FPSIN_INLINE void fpsin_q15_sincos(int16_t angle, int16_t *sine, int16_t *cosine);
#endif

#if FPSIN_WORD_BITS == 16 && defined(FPSIN_WITH_Q31)
/* word16/mul32.h: returns the upper half of a b, and stores the lower. */
FPSIN_INLINE uint32_t fpsin_mul32(uint32_t a, uint32_t b, uint32_t *low);
/* halves/q31_sin.h: s (1 - s) Q(s) in units of 2^-64. It stores the lower half in *@low. */
FPSIN_INLINE uint32_t fpsin_q31_bend_halves(uint32_t s, uint32_t *low);
/* halves/q31_sin.h: fpsin_q31() and fpsincos_q31(). */
FPSIN_INLINE int32_t fpsin_q31_sin_unsigned(uint32_t angle);
FPSIN_INLINE void fpsin_q31_sincos(int32_t angle, int32_t *sine, int32_t *cosine);
#endif

#if FPSIN_WORD_BITS == 16 && defined(FPSIN_WITH_ALL)
/* quotient.h: the floor of @high:@low / @divisor, for @high < @divisor <= 2^31. */
FPSIN_INLINE uint32_t fpsin_divide64(uint32_t high, uint32_t low, uint32_t divisor);
#endif

#if defined(FPSIN_ARCH_AVR)
#include "arch/avr.h"
#elif defined(FPSIN_ARCH_MSP430)
#include "arch/msp430.h"
#elif defined(FPSIN_ARCH_CORTEX_M4)
#include "arch/cortex_m4.h"
#elif defined(FPSIN_ARCH_RV32)
#include "arch/rv32.h"
#elif defined(FPSIN_ARCH_RV32E)
#include "arch/rv32e.h"
#elif defined(FPSIN_ARCH_CORTEX_M0)
#include "arch/cortex_m0.h"
#elif !FPSIN_CAN_INLINE && FPSIN_WORD_BITS == 16
#include "arch/sdcc.h"
#endif

#endif /* FPSIN_SCALAR_HOOKS_H */
