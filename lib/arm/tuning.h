/* SPDX-License-Identifier: MIT */
/* The shape of the loops on ARM, from counts of instructions. */
#ifndef FPSIN_ARM_TUNING_H
#define FPSIN_ARM_TUNING_H

/* Helium has 8 registers, and no cache that the loops should manage. */
#ifdef __ARM_FEATURE_MVE
#define USUAL_WIDTH 1
#define FAR_BYTES SIZE_MAX
#else
#define USUAL_WIDTH 2
#define FAR_BYTES ((size_t)1 << 20)
#endif

/* How many vectors each loop does at once. A sine and a cosine already make two. */
#define Q12_WIDTH USUAL_WIDTH
#define Q15_WIDTH USUAL_WIDTH
#define Q31_WIDTH USUAL_WIDTH
#define Q15_ATAN2_WIDTH USUAL_WIDTH
#define Q15_HYPOT_WIDTH USUAL_WIDTH
#define Q15_ROTATE_WIDTH 1
#define Q31_ATAN2_WIDTH USUAL_WIDTH
#define Q31_HYPOT_WIDTH USUAL_WIDTH
#define Q31_ROTATE_WIDTH 1
#define NCO_SINE_WIDTH 1
#define NCO_PAIR_WIDTH 1

/* There are no streaming stores: cores notice by themselves that whole lines are written. */
#define streaming_threshold() SIZE_MAX
#define v_stream(address, v) v_store(address, v)
#define v_stream_fence()

#endif /* FPSIN_ARM_TUNING_H */
