/* SPDX-License-Identifier: MIT */
/*
 * How to make a call of each shape. RUN is a macro for the rows of calls.h, and needs:
 *
 * in			A struct with the arguments that the lines below name.
 * state		A struct states.
 * NOTE(result)		Takes each result of a scalar call, and each 64-bit word of an oscillator.
 * FILLS(call)		Makes a batch call, and takes its status and its output arrays.
 *
 * by_reference.h says what each shape gives. This is C99, for every compiler of firmware.
 */
#ifndef FPSIN_TEST_SHAPES_H
#define FPSIN_TEST_SHAPES_H

#include "../calls.h"

/* The type of each family's angles or samples. */
typedef int16_t q12_value, q15_value, nco_value, chirp_value;
typedef int32_t q31_value;

/* A member for each family that has a state. */
struct states {
	struct fpsin_q15_rotor q15;
	struct fpsin_q31_rotor q31;
	struct fpsin_nco nco;
	struct fpsin_chirp chirp;
};

#define RUN(name, family, shape, job, bound, digest) RUN_##shape(name, family);

#define RUN_SINE(call, q) NOTE(call(in.angle))
#define RUN_FRACTION(call, q) NOTE(call(in.value, in.per_turn))
#define RUN_RADIANS(call, q) NOTE(call(in.value, in.fraction_bits))
#define RUN_TO_UNITS(call, q) NOTE(call(in.angle, in.per_turn))
#define RUN_TO_RADIANS(call, q) NOTE(call(in.angle, in.fraction_bits))
#define RUN_SCALED(call, q) NOTE(call(in.angle, in.amplitude))
#define RUN_ARC(call, q) NOTE(call(in.side, in.radius))
#define RUN_ROOT(call, q) NOTE(call(in.square))
#define RUN_POINT(call, q) NOTE(call(in.y, in.x))

#define NOTE_PAIR(q, call)                    \
	do {                                  \
		q##_value u = in.x, v = in.y; \
                                              \
		call;                         \
		NOTE(u), NOTE(v);             \
	} while (0)
#define RUN_SINCOS(call, q) NOTE_PAIR(q, call(in.angle, &u, &v))
#define RUN_ROTATE(call, q) NOTE_PAIR(q, call(&u, &v, in.angle))
#define RUN_BY_ROTOR(call, q) NOTE_PAIR(q, call(&u, &v, &state.q))

#define NOTE_RESTS_q15 (void)0
#define NOTE_RESTS_q31 NOTE(state.q31.cosine_rest), NOTE(state.q31.sine_rest)
#define RUN_ROTOR(call, q) \
	call(&state.q, in.angle), NOTE(state.q.cosine), NOTE(state.q.sine), NOTE_RESTS_##q

#define NOTE_STATE(kind) NOTE(state.kind.phase), NOTE(state.kind.step)
#define RUN_SAMPLE(call, kind) NOTE(call(&state.kind)), NOTE_STATE(kind)
#define RUN_PHASE RUN_SAMPLE
#define RUN_SKIP(call, kind) call(&state.kind, in.samples), NOTE_STATE(kind)
#define RUN_TUNE(call, kind) NOTE(call(&state.kind, in.from, in.rate)), NOTE_STATE(kind)
#define RUN_SWEEP(call, kind)                                                           \
	NOTE(call(&state.kind, in.from, in.to, in.rate, in.samples)), NOTE_STATE(kind), \
		NOTE(state.kind.slope)

#define RUN_SINES(call, q) FILLS(call(in.dst, in.angles, in.n))
#define RUN_SINCOSES(call, q) FILLS(call(in.dst, in.second_dst, in.angles, in.n))
#define RUN_WAVE(call, q) FILLS(call(in.dst, in.angles, in.amplitude, in.n))
#define RUN_DIRECTIONS(call, q) FILLS(call(in.dst, in.points, in.n))
#define RUN_LENGTHS RUN_DIRECTIONS
#define RUN_ROTATIONS(call, q) FILLS(call(in.dst, in.points, in.angles, in.n))
#define RUN_SAMPLES(call, kind) FILLS(call(&state.kind, in.dst, in.n)), NOTE_STATE(kind)
#define RUN_PHASES RUN_SAMPLES
#define RUN_IQ RUN_SAMPLES
#define RUN_MIX(call, kind) FILLS(call(&state.kind, in.dst, in.points, in.n)), NOTE_STATE(kind)

#endif /* FPSIN_TEST_SHAPES_H */
