// SPDX-License-Identifier: MIT
/*
 * Makes COUNT calls of probe(). Reports a hash of the results, and the ticks of
 * an empty call, the fastest one and the slowest one. With UNTIMED, the last two
 * mean nothing: simulators take long over their timers.
 */
#include "board.h"
#ifdef CARRIES
#include "carries.h"
#else
#include "inputs.h"
#endif

#if defined(SHAPE_ROTOR) || defined(SHAPE_BY_ROTOR)
#include <fpsin_inline.h>

static struct NAMED(fpsin_, _rotor) rotor;
#if BITS == 32
#define HASHED_RESTS (uint32_t)(4 * rotor.cosine_rest + rotor.sine_rest)
#else
#define HASHED_RESTS 0
#endif
#define HASHED_STATE ((2 * (uint32_t)rotor.cosine ^ (uint32_t)rotor.sine) + HASHED_RESTS)
#elif defined(SHAPE_TUNE)
static uint64_t tone[2];
#define HASHED_STATE (scramble((uint32_t)(tone[1] >> 32)) + (uint32_t)tone[1])
#endif

#define ARGUMENTS 3

#ifdef __GNUC__
#define NOINLINE __attribute__((noinline))
#else
#define NOINLINE
#endif

/* The two differ in nothing but the function that they call. */
#define DEFINE_TIMER(name)                                              \
	static NOINLINE uint32_t time_##name(uint32_t *in, VALUE out[]) \
	{                                                               \
		board_restart_ticks();                                  \
		INVOKE(name);                                           \
		return board_ticks();                                   \
	}

#ifndef UNTIMED
DEFINE_TIMER(probe)
#endif
DEFINE_TIMER(empty)

int main(void)
{
	static ADDRESS_SPACE uint32_t in[ARGUMENTS], i, hash, ticks, fastest, slowest;
	static ADDRESS_SPACE VALUE out[2];

	hash = 1;
	fastest = ticks = TICKS_WRAPPED;
	board_start();
	for (i = 0; i < COUNT; i++) {
		choose_inputs(i, in);
#ifdef SHAPE_BY_ROTOR
		NAMED(fpsin_, _rotor_init)(&rotor, (VALUE)in[2]);
#endif
#ifdef UNTIMED
		INVOKE(probe);
#else
		ticks = time_probe(in, out);
		fastest = ticks < fastest ? ticks : fastest;
		slowest = ticks > slowest ? ticks : slowest;
#endif
		hash = scramble(hash + (uint32_t)out[0]) + (uint32_t)out[1];
#ifdef HASHED_STATE
		hash += HASHED_STATE;
#endif
	}
	board_report(hash);
	board_report(time_empty(in, out));
	board_report(fastest);
	board_report(slowest);
	board_stop();
	return 0;
}
