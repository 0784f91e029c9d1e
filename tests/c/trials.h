/* SPDX-License-Identifier: MIT */
/*
 * Every row of calls.h as a pair of functions, which make the call and its reference and return a
 * hash of all results but arrays. After <fpsin_inline.h>, the scalar calls are that header's.
 */
#ifndef FPSIN_TEST_TRIALS_H
#define FPSIN_TEST_TRIALS_H

#include "../support/by_reference.h"
#include "arguments.h"

struct trial {
	const char *name;
	/* The format whose arguments it takes. */
	const struct format *format;
	uint64_t (*run)(struct arguments in), (*by_reference)(struct arguments in);
	enum source source;
	/* For a batch call: its results' format, and how many values each array has to an element. */
	const struct format *result;
	size_t widths[ARRAYS];
};

/* The product carries each bit upwards, and the shift brings it down again. */
static inline uint64_t hash_with(uint64_t hash, uint64_t word)
{
	uint64_t product = (hash + word + 1) * 0x9e3779b97f4a7c15ULL;

	return product ^ product >> 32;
}

#define NOTE(result) (hash = hash_with(hash, (uint64_t)(result)))
#define FILLS(call) NOTE(call)

/* Each has its own copy of the state, so that no call changes another's results. */
#define TRY(call, family, shape)                        \
	static uint64_t try_##call(struct arguments in) \
	{                                               \
		struct states state = in.state;         \
		uint64_t hash = 0;                      \
                                                        \
		(void)state;                            \
		RUN_##shape(call, family);              \
		return hash;                            \
	}
#define TRY_BOTH(name, family, shape, job, bound, digest) \
	TRY(name, family, shape) TRY(name##_by_reference, family, shape)

/* NOLINTNEXTLINE(bugprone-narrowing-conversions): the arguments have the format's range. */
ALL_CALLS(TRY_BOTH, TRY_BOTH)

/* clang-format off */
/*						result	dst  second  angles  points */
#define ARRAYS_SINES(q)		OF_ANGLES,	&(q),	{ 1,	0,	1,	0 }
#define ARRAYS_SINCOSES(q)	OF_ANGLES,	&(q),	{ 1,	1,	1,	0 }
#define ARRAYS_WAVE(q)		OF_ANGLES,	&(q),	{ 1,	0,	1,	0 }
#define ARRAYS_DIRECTIONS(q)	OF_POINTS,	&(q),	{ 1,	0,	0,	2 }
#define ARRAYS_LENGTHS(q)	OF_POINTS,	&(q),	{ 1,	0,	0,	2 }
#define ARRAYS_ROTATIONS(q)	OF_POINTS,	&(q),	{ 2,	0,	1,	2 }
#define ARRAYS_SAMPLES(kind)	OF_OSCILLATOR,	&q15,	{ 1,	0,	0,	0 }
#define ARRAYS_PHASES(kind)	OF_OSCILLATOR,	&q31,	{ 1,	0,	0,	0 }
#define ARRAYS_IQ(kind)		OF_OSCILLATOR,	&q15,	{ 2,	0,	0,	0 }
#define ARRAYS_MIX(kind)	OF_OSCILLATOR,	&q15,	{ 2,	0,	0,	2 }
/* clang-format on */

#define ARGUMENTS_OF(family) (sizeof(family##_value) == sizeof(int32_t) ? &q31 : &q15)
#define TRIAL(name, family, ...) \
	{ #name, ARGUMENTS_OF(family), try_##name, try_##name##_by_reference, __VA_ARGS__ },
#define SCALAR_TRIAL(name, family, shape, job, bound, digest) \
	TRIAL(name, family, SCALARS, NULL, { 0 })
#define BATCH_TRIAL(name, family, shape, job, bound, digest) \
	TRIAL(name, family, ARRAYS_##shape(family))

static const struct trial trials[] = { ALL_CALLS(SCALAR_TRIAL, BATCH_TRIAL) };

/* Returns the name of a scalar call that differs from its reference on arguments @i, or NULL. */
static inline const char *wrong_scalar_call(uint64_t i)
{
	for_each_plane(f) {
		struct arguments in = arguments_at(f, i);

		for (const struct trial *t = trials; t < trials + ARRAY_SIZE(trials); t++)
			if (t->format == f && t->source == SCALARS &&
			    t->run(in) != t->by_reference(in))
				return t->name;
	}
	return NULL;
}

#endif /* FPSIN_TEST_TRIALS_H */
