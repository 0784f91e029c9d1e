/* SPDX-License-Identifier: MIT */
/*
 * reference_q12_sin() and reference_q12_cos() in 16-bit lanes.
 *
 * The formula needs five 32-bit multiplies, and vectorised as written it loses
 * to a look-up table. So this reaches the same bits another way: the quarter
 * turn is cut into 32 segments, each a quadratic with 8 fraction bits whose
 * coefficients come from an in-register look-up. The generator searches for
 * coefficients that round the formula's way on every angle.
 */
#ifndef FPSIN_VECTOR_Q12_SIN_H
#define FPSIN_VECTOR_Q12_SIN_H

#include "map.h"
#include "q12_segments.h"

#define BASE_WORD(base, slope, curve) base,
#define BASE_LOW(base, slope, curve) (base) % 256,
#define BASE_HIGH(base, slope, curve) (base) / 256,
#define SLOPE_WORD(base, slope, curve) slope,
#define SLOPE_LOW(base, slope, curve) (slope) % 256,
#define SLOPE_HIGH(base, slope, curve) (slope) / 256,
#define CURVE_WORD(base, slope, curve) curve,
#define CURVE_LOW(base, slope, curve) (curve) % 256,
#define CURVE_HIGH(base, slope, curve) (curve) / 256,
#define Q12_TABLE(column)                                                               \
	.word = { Q12_SEGMENTS(column##_WORD) }, .low = { Q12_SEGMENTS(column##_LOW) }, \
	.high = { Q12_SEGMENTS(column##_HIGH) }

static const struct table q12_bases = { Q12_TABLE(BASE) };
static const struct table q12_slopes = { Q12_TABLE(SLOPE) };
static const struct table q12_curves = { Q12_TABLE(CURVE) };

/* A position has 15 bits: 5 for the segment, and 10 for the offset in it. */
#define Q12_OFFSET_BITS 10

VECTOR_INLINE vec q12_segment(vec position, vec base, vec slope, vec curve)
{
	vec offset = v16_shl(position, 16 - Q12_OFFSET_BITS);
	vec sag = v16_mulhi(v16_mulhi(offset, v16_splat(Q12_CURVE_SCALE)), curve);
	vec rise = v16_mulhi(offset, v16_sub(slope, sag));

	/*
	 * The low byte of curve hardly bends anything, so it doubles as the
	 * fraction of the starting height, which saves a fourth table. This is
	 * base + ((rise + curve + 1) >> 8), with the average to keep the carry.
	 */
	return v16_add(base, v16_shr(v16_average(rise, curve), 7));
}

/* Four times the distance to the nearest zero of the sine: 0 to 32768. */
VECTOR_INLINE vec q12_fold(vec angle)
{
	return v16_abs(v16_shl(angle, 2));
}

/*
 * A position is one less than that distance, which puts the peak in the last segment.
 * The cosine's is the same fold counted from its other end, so sincos needs it only once.
 */
VECTOR_INLINE vec q12_position(vec angle, bool cosine)
{
	return cosine ? v16_sub_unsigned_sat(v16_splat(INT16_MAX), q12_fold(angle)) :
			v16_sub_unsigned_sat(q12_fold(angle), v16_splat(1));
}

VECTOR_INLINE vec q12_sign(vec magnitude, vec angle, bool cosine)
{
	return v16_apply_sign14(magnitude,
				cosine ? v16_add(angle, v16_splat(FPSIN_Q12_TURN / 4)) : angle);
}

/*
 * This goes by pairs, because one byte shuffle serves two vectors of words. The
 * chain is short, and interleaving it further only crowds the shuffle port.
 */
VECTOR_INLINE void q12_wave(vec results[], const vec angles[], size_t n, bool cosine)
{
	for_each_vector(i, (n + 1) / 2) {
		size_t a = 2 * i, b = a + 1 < n ? a + 1 : a;
		struct two_vectors at = { q12_position(angles[a], cosine),
					  q12_position(angles[b], cosine) };
		struct two_vectors rows = { v16_rows(at.first, Q12_OFFSET_BITS),
					    v16_rows(at.second, Q12_OFFSET_BITS) };
		struct two_vectors curve = v16_lookup(&q12_curves, rows);
		struct two_vectors slope = v16_lookup(&q12_slopes, rows);
		struct two_vectors base = v16_lookup(&q12_bases, rows);

		results[a] = q12_sign(q12_segment(at.first, base.first, slope.first, curve.first),
				      angles[a], cosine);
		results[b] =
			q12_sign(q12_segment(at.second, base.second, slope.second, curve.second),
				 angles[b], cosine);
	}
}

VECTOR_INLINE void q12_sin(vec results[], const vec angles[], struct scaling unused, size_t n)
{
	(void)unused;
	q12_wave(results, angles, n, false);
}

VECTOR_INLINE void q12_cos(vec results[], const vec angles[], struct scaling unused, size_t n)
{
	(void)unused;
	q12_wave(results, angles, n, true);
}

#ifndef Q12_SIN_WIDTH
#define Q12_SIN_WIDTH DEFAULT_WIDTH
#endif

DEFINE_MAP_KERNEL(q12_sin, Q12_SIN_WIDTH, Q12_STREAMS)
DEFINE_MAP_KERNEL(q12_cos, Q12_SIN_WIDTH, Q12_STREAMS)
DEFINE_SINCOS_KERNEL(q12, NULL, Q12_SIN_WIDTH, Q12_STREAMS)

#define Q12_SIN_KERNELS(EACH) EACH(q12_sin) EACH(q12_cos) EACH(q12_sincos)

#endif /* FPSIN_VECTOR_Q12_SIN_H */
