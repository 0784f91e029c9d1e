// SPDX-License-Identifier: MIT
/*
 * A probe that sets both oscillators up from its two arguments, runs them, and
 * returns a hash. With WITH_LIBRARY it makes every batch call too.
 */
#ifdef WITH_LIBRARY
#include <fpsin.h>
#else
#include <fpsin_inline.h>
#endif

#include "../support/shapes.h"
#include "board.h"
#include "probe.h"

static ADDRESS_SPACE struct states state;
static ADDRESS_SPACE uint32_t hash;

static void note(uint32_t word)
{
	hash += hash + word + (hash >> 31);
}

#define NOTE(result) note((uint32_t)(result))

#ifdef WITH_LIBRARY

#define LENGTH 3

/* The reference takes only valid arguments. */
#ifdef BY_REFERENCE
#define REFUSED(call) (-FPSIN_EINVAL)
#else
#define REFUSED(call) (call)
#endif

/* Either format reads these words as they lie, since every simulated core is little-endian. */
static int32_t input[2 * LENGTH], output[2 * LENGTH];

static void note_output(int error)
{
	NOTE(error);
	for (int i = 0; i < 2 * LENGTH; i++)
		NOTE(output[i]);
}

#define FILLS(call) note_output(call)

static void make_batch_calls(void)
{
	const struct {
		void *dst, *second_dst;
		const void *points, *angles;
		int32_t amplitude;
		size_t n;
	} in = { output, output + LENGTH, input, input, (int32_t)hash, LENGTH };

	for (int i = 0; i < 2 * LENGTH; i++) {
		NOTE(fpsin_chirp_next_angle(&state.chirp));
		input[i] = (int32_t)hash;
	}
	/* NOLINTNEXTLINE(bugprone-narrowing-conversions): any part of the amplitude will do. */
	ALL_CALLS(OMIT, RUN)
	note_output(fpsin_nco_mix(&state.nco, in.dst, in.dst, LENGTH));
	note_output(fpsin_chirp_mix(&state.chirp, in.dst, in.dst, LENGTH));
	/* These are refused, also where size_t has 16 bits. */
	note_output(REFUSED(fpsin_batch((int16_t *)in.dst + 1, in.dst, LENGTH)));
	note_output(REFUSED(fpsin_nco_iq(&state.nco, in.dst, SIZE_MAX / 4 + 2)));
}

#else
#define make_batch_calls()
#endif

SIGNATURE(probe)
{
	static ADDRESS_SPACE struct {
		int64_t from, to;
		uint64_t rate, samples;
	} in;

	in.from = value;
	in.to = (int64_t)((uint64_t)per_turn << 32 | (uint32_t)value);
	/* A rate and a number of samples of 32 bits take a shorter way than those of 64. */
	for (uint8_t wide = 0; wide < 2; wide++) {
		in.rate = in.samples = wide ? (uint64_t)in.to : per_turn;
		SETUP_CALLS(RUN)
		OSCILLATOR_CALLS(RUN, RUN, OMIT)
	}
	make_batch_calls();
	return (int32_t)hash;
}
