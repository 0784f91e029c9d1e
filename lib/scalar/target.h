/* SPDX-License-Identifier: MIT */
/*
 * What the core and its compiler can do. None of this changes a result. No other file here
 * tests a compiler's macros, except the single header's template for its includes and pragmas.
 */
#ifndef FPSIN_SCALAR_TARGET_H
#define FPSIN_SCALAR_TARGET_H

#include <fpsin.h>

/* The single header may leave calls out. The library has them all, whatever its user defines. */
#ifndef FPSIN_INLINE_H
#define FPSIN_WITH_ALL
#define FPSIN_WITH_Q12
#define FPSIN_WITH_Q15
#define FPSIN_WITH_Q31
#endif

/* The user's switch for word16/, which also serves RISC-V with no multiplier. */
#ifndef FPSIN_NARROW_MULTIPLIES
#if defined(__riscv) && !defined(__riscv_mul) && !defined(__riscv_zmmul)
#define FPSIN_NARROW_MULTIPLIES 1
#elif defined(__SIZEOF_INT__)
#define FPSIN_NARROW_MULTIPLIES (__SIZEOF_INT__ == 2)
#elif defined(__SDCC) || SIZE_MAX == 0xffffU
#define FPSIN_NARROW_MULTIPLIES 1
#else
#define FPSIN_NARROW_MULTIPLIES 0
#endif
#endif

/* The widest arithmetic that is cheap. 8-bit cores count as 16. The tests set this and each HAS. */
#ifndef FPSIN_WORD_BITS
#if FPSIN_NARROW_MULTIPLIES
#define FPSIN_WORD_BITS 16
#elif (defined(__SIZEOF_POINTER__) && __SIZEOF_POINTER__ == 8) || defined(_WIN64)
#define FPSIN_WORD_BITS 64
#else
#define FPSIN_WORD_BITS 32
#endif
#endif

/* Xtensa's options. GCC names them from 13 on. Before, the ABI tells an ESP32 from an ESP8266. */
#if defined(__XCHAL_HAVE_DIV32)
#define FPSIN_XTENSA_WIDE_PRODUCT __XCHAL_HAVE_MUL32_HIGH
#define FPSIN_XTENSA_DIVIDER __XCHAL_HAVE_DIV32
#elif defined(__XTENSA_WINDOWED_ABI__)
#define FPSIN_XTENSA_WIDE_PRODUCT 1
#define FPSIN_XTENSA_DIVIDER 1
#else
#define FPSIN_XTENSA_WIDE_PRODUCT 0
#define FPSIN_XTENSA_DIVIDER 0
#endif

/* The Cortex-M0's instructions. Arm Compiler 5 has a macro of its own for Thumb-2. */
#if defined(__thumb__) && !defined(__thumb2__) && \
	!(defined(__TARGET_ARCH_THUMB) && __TARGET_ARCH_THUMB >= 4)
#define FPSIN_THUMB_1
#endif

/* Whether 32 bits times 32 give all 64 at once. */
#ifndef FPSIN_HAS_WIDE_PRODUCT
#if FPSIN_WORD_BITS == 16 || defined(FPSIN_THUMB_1) || \
	(defined(__XTENSA__) && !FPSIN_XTENSA_WIDE_PRODUCT)
#define FPSIN_HAS_WIDE_PRODUCT 0
#else
#define FPSIN_HAS_WIDE_PRODUCT 1
#endif
#endif

/* Whether an instruction divides words of 32 bits or more. */
#ifndef FPSIN_HAS_DIVIDER
#if FPSIN_WORD_BITS == 64 ||                                                             \
	(FPSIN_WORD_BITS == 32 &&                                                        \
	 (defined(__ARM_FEATURE_IDIV) || defined(__riscv_div) || FPSIN_XTENSA_DIVIDER || \
	  defined(__i386__) || defined(_M_IX86) || defined(__wasm__)))
#define FPSIN_HAS_DIVIDER 1
#else
#define FPSIN_HAS_DIVIDER 0
#endif
#endif

/* Whether words of 32 bits are known to multiply fast, so that Newton's method pays. */
#ifndef FPSIN_HAS_FAST_PRODUCT
#if FPSIN_HAS_DIVIDER || (FPSIN_WORD_BITS == 32 && !defined(FPSIN_SLOW_MULTIPLIER) && \
			  (defined(__arm__) || defined(__riscv) || defined(__XTENSA__)))
#define FPSIN_HAS_FAST_PRODUCT 1
#else
#define FPSIN_HAS_FAST_PRODUCT 0
#endif
#endif

/* The compilers named here can pass for GCC, but do not take its assembly or all its built-ins. */
#if defined(__GNUC__) && !defined(FPSIN_PORTABLE) && !defined(__CC_ARM) && !defined(__EDG__) && \
	!defined(__ghs__) && !defined(__IAR_SYSTEMS_ICC__) && !defined(__TASKING__) &&          \
	!defined(__TI_COMPILER_VERSION__)
#define FPSIN_GNU_EXTENSIONS 1
#else
#define FPSIN_GNU_EXTENSIONS 0
#endif

/* Whether an instruction counts leading zeros, and the compiler offers it. */
#ifndef FPSIN_HAS_CLZ
#if FPSIN_GNU_EXTENSIONS && FPSIN_WORD_BITS > 16 && !defined(FPSIN_THUMB_1) &&        \
	(defined(__ARM_FEATURE_CLZ) || defined(__riscv_zbb) || defined(__XTENSA__) || \
	 defined(__i386__) || defined(__x86_64__) || defined(__wasm__))
#define FPSIN_HAS_CLZ 1
#else
#define FPSIN_HAS_CLZ 0
#endif
#endif

/* Which file of arch/ applies, and whether the code has assembly. Clang cannot assemble AVR's. */
#if FPSIN_GNU_EXTENSIONS && FPSIN_WORD_BITS == 16 && defined(__AVR__) && !defined(__clang__)
#define FPSIN_ASSEMBLY
#define FPSIN_ARCH_AVR
#ifndef __AVR_HAVE_MUL__
#define FPSIN_LACKS_MULTIPLIER
#endif
#elif FPSIN_GNU_EXTENSIONS && FPSIN_WORD_BITS == 16 && defined(__MSP430__)
#define FPSIN_ASSEMBLY
#define FPSIN_ARCH_MSP430
/* If only a device header tells of a multiplier, the compiler's own multiply is the faster. */
#if !defined(__MSP430_HAS_MPY__) && !defined(__MSP430_HAS_MPY32__)
#define FPSIN_LACKS_MULTIPLIER
#endif
#elif FPSIN_GNU_EXTENSIONS && FPSIN_WORD_BITS == 32 && defined(__ARM_FEATURE_DSP) && \
	(defined(__ARM_ARCH_7EM__) || defined(__ARM_ARCH_8M_MAIN__) ||               \
	 defined(__ARM_ARCH_8_1M_MAIN__))
#define FPSIN_ASSEMBLY
#define FPSIN_ARCH_CORTEX_M4
#elif FPSIN_WORD_BITS == 32 && defined(__riscv_mul)
#define FPSIN_ARCH_RV32
#elif FPSIN_WORD_BITS == 16 && defined(__riscv) && !defined(__riscv_mul) && !defined(__riscv_zmmul)
#define FPSIN_ARCH_RV32E
#elif FPSIN_WORD_BITS == 32 && defined(FPSIN_THUMB_1)
#define FPSIN_ARCH_CORTEX_M0
#endif

/* SDCC 4.2 keeps a copy of every function, called or not, and miscompiles Q31 when it inlines. */
#ifdef __SDCC
#define FPSIN_CAN_INLINE 0
#else
#define FPSIN_CAN_INLINE 1
#endif

/* For a function that the compiler may inline or call. Assembly cannot run at compile time. */
#if !FPSIN_CAN_INLINE
#define FPSIN_INLINE static
#elif !defined(FPSIN_ASSEMBLY) && ((defined(__cplusplus) && __cplusplus >= 201703L) || \
				   (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L))
#define FPSIN_INLINE static constexpr
#else
#define FPSIN_INLINE static inline
#endif

#ifdef __GNUC__
/* For a step of a function. At -Os, one that is used twice would otherwise become a call. */
#define FPSIN_STEP FPSIN_INLINE __attribute__((__always_inline__))
/* For assembly that is too long to repeat, which compilers cannot tell. */
#define FPSIN_SHARED static __attribute__((__noinline__, __unused__))
#else
#define FPSIN_STEP FPSIN_INLINE
#endif

/* Holds 16 bits. Where registers are wider, narrowing a value again would cost an instruction. */
#if FPSIN_WORD_BITS == 16
typedef uint16_t fpsin_fast16;
#else
typedef uint32_t fpsin_fast16;
#endif

#endif /* FPSIN_SCALAR_TARGET_H */
