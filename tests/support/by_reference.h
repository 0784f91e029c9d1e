/* SPDX-License-Identifier: MIT */
/*
 * For each row of calls.h, NAME_by_reference(): the public call's prototype, with the results of
 * lib/reference. Pointers and lengths have to be valid.
 */
#ifndef FPSIN_TEST_BY_REFERENCE_H
#define FPSIN_TEST_BY_REFERENCE_H

#include "../../lib/reference/reference.h"
#include "shapes.h"

/* In the terms of lib/reference, the jobs for which it has no function. */

static inline void reference_q15_rotor(struct fpsin_q15_rotor *rotor, int64_t angle)
{
	rotor->cosine = (int32_t)reference_q15_unclamped_cos(angle);
	rotor->sine = (int32_t)reference_q15_unclamped_sin(angle);
}

static inline void reference_q31_rotor(struct fpsin_q31_rotor *rotor, int64_t angle)
{
	rotor->cosine = (int32_t)reference_q31_cos(angle);
	rotor->sine = (int32_t)reference_q31_sin(angle);
	rotor->cosine_rest = (int16_t)(reference_q31_unclamped_cos(angle) - rotor->cosine);
	rotor->sine_rest = (int16_t)(reference_q31_unclamped_sin(angle) - rotor->sine);
}

static inline struct reference_point reference_turn(int64_t x, int64_t y, int64_t cosine,
						    int64_t sine, int64_t one)
{
	return (struct reference_point){ reference_rescale(x * cosine - y * sine, one),
					 reference_rescale(x * sine + y * cosine, one) };
}

#define WHOLE(rotor, part) ((int64_t)(rotor)->part + (rotor)->part##_rest)
#define reference_q15_by(x, y, r) reference_turn(x, y, (r)->cosine, (r)->sine, FPSIN_Q15_ONE)
#define reference_q15_back(x, y, r) reference_turn(x, y, (r)->cosine, -(r)->sine, FPSIN_Q15_ONE)
#define reference_q31_by(x, y, r) \
	reference_turn(x, y, WHOLE(r, cosine), WHOLE(r, sine), FPSIN_Q31_ONE)
#define reference_q31_back(x, y, r) \
	reference_turn(x, y, WHOLE(r, cosine), -WHOLE(r, sine), FPSIN_Q31_ONE)

#define NEXT_ANGLE(kind)                                                                \
	static inline int64_t reference_##kind##_next_angle(struct fpsin_##kind *state) \
	{                                                                               \
		int64_t angle = reference_nco_angle(state->phase);                      \
                                                                                        \
		reference_##kind##_skip(state, 1);                                      \
		return angle;                                                           \
	}
NEXT_ANGLE(nco)
NEXT_ANGLE(chirp)

typedef uint16_t q15_unsigned;
typedef uint32_t q31_unsigned, q15_square;
typedef uint64_t q31_square;

/* Calls in a loop would cost an emulator or a sanitizer more than the arithmetic does. */
#define DEFINE(type, name, parameters, ...)                                        \
	static inline __attribute__((flatten)) type name##_by_reference parameters \
	{                                                                          \
		__VA_ARGS__;                                                       \
	}
#define UNARY(name, ref, first) DEFINE(__typeof__(name(0)), name, (first a), return ref(a))
#define BINARY(name, ref, first, second) \
	DEFINE(__typeof__(name(0, 0)), name, (first a, second b), return ref(a, b))
/* The statements make element number k. */
#define LOOP(name, parameters, ...) \
	DEFINE(int, name, parameters, for (size_t k = 0; k < n; k++) { __VA_ARGS__; } return 0)
#define STORE(at_x, at_y, point)            \
	struct reference_point p = (point); \
	(at_x) = p.x, (at_y) = p.y

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses,bugprone-narrowing-conversions): each result fits. */
#define DEFINE_SINE(name, q, ref)	UNARY(name, ref, q##_value)
#define DEFINE_FRACTION(name, q, ref)	BINARY(name, ref, int32_t, uint32_t)
#define DEFINE_RADIANS(name, q, ref)	BINARY(name, ref, int32_t, unsigned int)
#define DEFINE_TO_UNITS(name, q, ref)	BINARY(name, ref, q##_value, uint32_t)
#define DEFINE_TO_RADIANS(name, q, ref)	BINARY(name, ref, q##_value, unsigned int)
#define DEFINE_SCALED(name, q, ref)	BINARY(name, ref, q##_value, q##_value)
#define DEFINE_ARC(name, q, ref)	BINARY(name, ref, q##_value, q##_unsigned)
#define DEFINE_ROOT(name, q, ref)	UNARY(name, ref, q##_square)
#define DEFINE_POINT(name, q, ref)	BINARY(name, ref, q##_value, q##_value)
#define DEFINE_SINCOS(name, q, ref) \
	DEFINE(void, name, (q##_value angle, q##_value *sine, q##_value *cosine), \
	       *sine = reference_##q##_sin(angle), *cosine = reference_##q##_cos(angle))
#define DEFINE_ROTATE(name, q, ref) \
	DEFINE(void, name, (q##_value *x, q##_value *y, q##_value angle), \
	       STORE(*x, *y, ref(*x, *y, angle)))
#define DEFINE_BY_ROTOR(name, q, ref) \
	DEFINE(void, name, (q##_value *x, q##_value *y, const struct fpsin_##q##_rotor *rotor), \
	       STORE(*x, *y, ref(*x, *y, rotor)))
#define DEFINE_ROTOR(name, q, ref) \
	DEFINE(void, name, (struct fpsin_##q##_rotor *rotor, q##_value angle), ref(rotor, angle))

#define DEFINE_SAMPLE(name, kind, ref) \
	DEFINE(int16_t, name, (struct fpsin_##kind *state), return ref(state))
#define DEFINE_PHASE(name, kind, ref) \
	DEFINE(int32_t, name, (struct fpsin_##kind *state), return ref(state))
#define DEFINE_SKIP(name, kind, ref) \
	DEFINE(void, name, (struct fpsin_##kind *state, uint64_t n), ref(state, n))
#define DEFINE_TUNE(name, kind, ref) \
	DEFINE(int, name, (struct fpsin_##kind *state, int64_t freq, uint64_t rate), \
	       return rate ? (ref(state, freq, rate), 0) : -FPSIN_EINVAL)
#define DEFINE_SWEEP(name, kind, ref) \
	DEFINE(int, name, \
	       (struct fpsin_##kind *state, int64_t from, int64_t to, uint64_t rate, uint64_t n), \
	       return rate && n ? (ref(state, from, to, rate, n), 0) : -FPSIN_EINVAL)

#define DEFINE_SINES(name, q, ref) \
	LOOP(name, (q##_value *dst, const q##_value *angles, size_t n), dst[k] = ref(angles[k]))
#define DEFINE_SINCOSES(name, q, ref) \
	LOOP(name, (q##_value *sine, q##_value *cosine, const q##_value *angles, size_t n), \
	     sine[k] = reference_##q##_sin(angles[k]), cosine[k] = reference_##q##_cos(angles[k]))
#define DEFINE_WAVE(name, q, ref) \
	LOOP(name, (q##_value *dst, const q##_value *angles, q##_value amplitude, size_t n), \
	     dst[k] = ref(angles[k], amplitude))
#define DEFINE_DIRECTIONS(name, q, ref) \
	LOOP(name, (q##_value *dst, const q##_value *points, size_t n), \
	     dst[k] = ref(points[2 * k + 1], points[2 * k]))
#define DEFINE_LENGTHS(name, q, ref) \
	LOOP(name, (q##_unsigned *dst, const q##_value *points, size_t n), \
	     dst[k] = ref(points[2 * k], points[2 * k + 1]))
#define DEFINE_ROTATIONS(name, q, ref) \
	LOOP(name, (q##_value *dst, const q##_value *points, const q##_value *angles, size_t n), \
	     STORE(dst[2 * k], dst[2 * k + 1], ref(points[2 * k], points[2 * k + 1], angles[k])))
#define DEFINE_SAMPLES(name, kind, ref) \
	LOOP(name, (struct fpsin_##kind *state, int16_t *dst, size_t n), dst[k] = ref(state))
#define DEFINE_PHASES(name, kind, ref) \
	LOOP(name, (struct fpsin_##kind *state, int32_t *dst, size_t n), dst[k] = ref(state))
#define DEFINE_IQ(name, kind, ref) \
	LOOP(name, (struct fpsin_##kind *state, int16_t *dst, size_t n), \
	     STORE(dst[2 * k], dst[2 * k + 1], reference_nco_iq(state->phase)); \
	     reference_##kind##_skip(state, 1))
#define DEFINE_MIX(name, kind, ref) \
	LOOP(name, (struct fpsin_##kind *state, int16_t *dst, const int16_t *src, size_t n), \
	     STORE(dst[2 * k], dst[2 * k + 1], \
		   reference_nco_mix(state->phase, src[2 * k], src[2 * k + 1])); \
	     reference_##kind##_skip(state, 1))
/* clang-format on */

/* The declaration makes a row with the wrong shape an error. */
#define DEFINE_BY_REFERENCE(name, family, shape, job, bound, digest) \
	static inline __typeof__(name) name##_by_reference;          \
	DEFINE_##shape(name, family, reference_##family##_##job)

ALL_CALLS(DEFINE_BY_REFERENCE, DEFINE_BY_REFERENCE)
/* NOLINTEND(bugprone-macro-parentheses,bugprone-narrowing-conversions) */

#endif /* FPSIN_TEST_BY_REFERENCE_H */
