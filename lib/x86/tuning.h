/* SPDX-License-Identifier: MIT */
/* The shape of the loops on x86, as the benchmark found best under GCC and Clang. */
#ifndef FPSIN_X86_TUNING_H
#define FPSIN_X86_TUNING_H

#include "cpu.h"

/* How many vectors each loop does at once. AVX-512 has twice the registers. */
#if VECTOR_BITS == 512
#define DEFAULT_WIDTH 4
#define Q12_SIN_WIDTH 6
#define Q15_SIN_WIDTH 6
#define Q15_ROTATE_WIDTH 2
#define Q31_HYPOT_WIDTH 2
#define Q31_ROTATE_WIDTH 2
#define NCO_IQ_WIDTH 2
#define ATAN2_START_PLACES 4
#else
#define DEFAULT_WIDTH 2
#define Q15_SIN_WIDTH 4
#define Q31_SIN_WIDTH 3
#define Q15_ATAN2_WIDTH (VECTOR_BITS == 256 ? 4 : 3)
#define Q15_HYPOT_WIDTH 4
#define Q31_ATAN2_WIDTH (VECTOR_BITS == 256 ? 4 : 3)
#define Q31_ROTATE_WIDTH 1
#define ATAN2_START_PLACES 1
#endif

#define Q31_SINCOS_WIDTH 2

/* Arrays this long outgrow the second-level cache, and gain from being fetched ahead. */
#define FAR_BYTES ((size_t)1 << 20)
/*
 * Streaming stores pay only in a loop that waits for memory. One that waits for its arithmetic
 * hides ordinary stores behind that, but not these: Q31 takes up to 60% longer with them.
 */
#define Q12_STREAMS (VECTOR_BITS >= 512)
#define Q15_STREAMS (VECTOR_BITS >= 256)
#define streaming_threshold() atomic_load_explicit(&fpsin_streaming_bytes, memory_order_relaxed)

#endif /* FPSIN_X86_TUNING_H */
