/* SPDX-License-Identifier: MIT */
/*
 * For each call of a format, wide_NAME(), whose prototype is the same in every format. Arguments
 * are cut to the call's types on the way in. After <fpsin_inline.h>, these make that header's calls.
 */
#ifndef FPSIN_TEST_WIDE_H
#define FPSIN_TEST_WIDE_H

#include <fpsin.h>

#include "../support/shapes.h"

struct point {
	int64_t x, y;
};

union rotor {
	struct fpsin_q15_rotor q15;
	struct fpsin_q31_rotor q31;
};

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses,bugprone-narrowing-conversions): cutting is the point. */
#define WIDE(type, call, parameters, ...) static inline type wide_##call parameters { __VA_ARGS__; }
#define WIDE_UNARY(type, call) WIDE(type, call, (int64_t a), return call(a))
#define WIDE_BINARY(type, call) WIDE(type, call, (int64_t a, int64_t b), return call(a, b))

#define WIDE_SINE(call, q)		WIDE_UNARY(int32_t, call)
#define WIDE_FRACTION(call, q)		WIDE_BINARY(int32_t, call)
#define WIDE_RADIANS(call, q)		WIDE_BINARY(int32_t, call)
#define WIDE_TO_UNITS(call, q)		WIDE_BINARY(int64_t, call)
#define WIDE_TO_RADIANS(call, q)	WIDE_BINARY(int64_t, call)
#define WIDE_SCALED(call, q)		WIDE_BINARY(int64_t, call)
#define WIDE_ARC(call, q)		WIDE_BINARY(int64_t, call)
#define WIDE_ROOT(call, q)		WIDE_UNARY(int64_t, call)
#define WIDE_POINT(call, q)		WIDE(int64_t, call, (struct point p), return call(p.y, p.x))
#define WIDE_SINCOS(call, q) \
	WIDE(void, call, (int64_t angle, int32_t *sine, int32_t *cosine), \
	     q##_value s, c; call(angle, &s, &c); *sine = s, *cosine = c)
#define WIDE_ROTATE(call, q) \
	WIDE(struct point, call, (struct point p, int64_t angle), \
	     q##_value x = p.x, y = p.y; call(&x, &y, angle); return (struct point){ x, y })
#define WIDE_BY_ROTOR(call, q) \
	WIDE(struct point, call, (struct point p, const union rotor *rotor), \
	     q##_value x = p.x, y = p.y; call(&x, &y, &rotor->q); return (struct point){ x, y })
#define WIDE_ROTOR(call, q) \
	WIDE(void, call, (union rotor *rotor, int64_t angle), call(&rotor->q, angle))

#define WIDE_SINES(call, q) \
	WIDE(int, call, (void *dst, const void *src, size_t n), return call(dst, src, n))
#define WIDE_DIRECTIONS WIDE_SINES
#define WIDE_LENGTHS WIDE_SINES
#define WIDE_SINCOSES(call, q) \
	WIDE(int, call, (void *sine, void *cosine, const void *angles, size_t n), \
	     return call(sine, cosine, angles, n))
#define WIDE_WAVE(call, q) \
	WIDE(int, call, (void *dst, const void *angles, int64_t amplitude, size_t n), \
	     return call(dst, angles, amplitude, n))
#define WIDE_ROTATIONS(call, q) \
	WIDE(int, call, (void *dst, const void *points, const void *angles, size_t n), \
	     return call(dst, points, angles, n))
/* clang-format on */

#define DEFINE_WIDE(name, q, shape, job, bound, digest) WIDE_##shape(name, q)

FORMAT_CALLS(DEFINE_WIDE, DEFINE_WIDE)
/* NOLINTEND(bugprone-macro-parentheses,bugprone-narrowing-conversions) */

#endif /* FPSIN_TEST_WIDE_H */
