// SPDX-License-Identifier: MIT
/*
 * A probe that makes the scalar calls of calls.h that have BITS bits, and leaves a hash of their
 * results in *x and *y. It makes the basic calls only with WITH_BASIC. With CROWDED, it
 * inlines them all among values that want to stay in registers.
 */
#include <fpsin_inline.h>

#include "../support/shapes.h"
#include "board.h"
#include "noise.h"
#include "probe.h"

#ifdef CROWDED
#define LOCAL
#define FLATTEN __attribute__((flatten))
/* The second keeps the compiler from sharing one sine or root among the calls. */
#define HOLD()                                                                \
	__extension__({                                                       \
		__asm__ volatile("" : "+r"(hash), "+r"(older), "+r"(oldest)); \
		__asm__ volatile("" : "+m"(in.angle), "+m"(in.side));         \
	})
#else
/* The 8051 needs its stack for the calls. */
#define LOCAL static ADDRESS_SPACE
#define FLATTEN
#define HOLD() (void)0
#endif

#define NOTE(result)                                                                              \
	(word = (uint32_t)(result), word += oldest + older + hash + (hash >> 31), oldest = older, \
	 older = hash, hash = word, HOLD())

#ifdef WITH_BASIC
#define RUN_BASIC RUN
#else
#define RUN_BASIC OMIT
#endif

struct arguments {
	VALUE angle, x, y, amplitude, side, from;
	UNSIGNED radius;
	SQUARE square;
	int32_t value;
	uint32_t per_turn, rate;
	unsigned int fraction_bits;
};

FLATTEN SIGNATURE(probe)
{
	LOCAL uint32_t word, hash, older, oldest;
	LOCAL struct arguments in;
	static ADDRESS_SPACE struct states state;

	hash = older = oldest = 0;
	in.angle = angle;
	in.x = in.amplitude = in.side = in.from = *x;
	in.y = *y;
	in.radius = (UNSIGNED)*y;
	in.square = (SQUARE)in.radius << BITS | (UNSIGNED)in.x;
	in.per_turn = in.rate = BITS == 16 ? (uint32_t)in.square : in.radius;
	in.value = BITS == 16 ? (int32_t)((uint32_t)(UNSIGNED)in.x << 16 | (UNSIGNED)angle) : in.x;
	in.fraction_bits = ((unsigned int)angle + (unsigned int)in.y) & 31U;
	state.chirp.slope = 0x313198a2e0370734ULL;

#if BITS == 16
	/* With a constant per_turn, these two take another way. */
	NOTE(fpsin_q15_angle(in.value, 360));
	NOTE(fpsin_q15_to_units(angle, 360));
	Q15_CALLS(RUN_BASIC, RUN, OMIT)
	Q12_CALLS(RUN_BASIC, RUN, OMIT)
	state.nco.step = (uint64_t)in.per_turn << 32 | hash;
	OSCILLATOR_CALLS(RUN_BASIC, OMIT, OMIT)
#else
	Q31_CALLS(RUN_BASIC, RUN, OMIT)
	OSCILLATOR_CALLS(OMIT, RUN, OMIT)
#endif

	hash = scramble(hash);
	*x = (VALUE)hash;
	*y = (VALUE)(hash >> 16);
}
