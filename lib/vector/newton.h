/* SPDX-License-Identifier: MIT */
/*
 * Quotients and roots by Newton's method in integers, for cores whose vectors
 * have no doubles. ops.h says what each one does.
 *
 * A reciprocal needs only a little over half the bits of the result. The first
 * result that it gives is always short, and the remainder, times the same
 * reciprocal, then squares the error.
 */
#ifndef FPSIN_VECTOR_NEWTON_H
#define FPSIN_VECTOR_NEWTON_H

/*
 * With the divisor d scaled to between 1/2 and 1, 3 - 2 d is within 2^-3 of 1 / d,
 * and each of the @steps doubles those 3 bits. The inverse holds half of it, and
 * its complements round it down. The first quotient is then less than 2^@slack short.
 */
#define DEFINE_ESTIMATE_QUOTIENT(bits, steps, slack)                                              \
	VECTOR_INLINE vec v##bits##_estimate_quotient(vec smaller, vec larger)                    \
	{                                                                                         \
		vec scale = v##bits##_leading_zeros(larger);                                      \
		vec n = v##bits##_shl_by(smaller, scale), d = v##bits##_shl_by(larger, scale);    \
		vec inverse = v_xor(d, v##bits##_splat(INT##bits##_MAX)), t, rest;                \
                                                                                                  \
		for_each_vector(step, steps)                                                      \
			inverse = v##bits##_shl(                                                  \
				v##bits##_mulhi(inverse, v_not(v##bits##_mulhi(d, inverse))), 1); \
		t = v##bits##_shl(v##bits##_mulhi(n, inverse), 1);                                \
		rest = v##bits##_shl(v##bits##_sub(n, v##bits##_mulhi(t, d)), (bits) - (slack));  \
		rest = v##bits##_sub(rest, v##bits##_shr(v##bits##_mullo(t, d), slack));          \
		rest = v##bits##_shr_round(v##bits##_mulhi(rest, inverse), (bits) - 1 - (slack)); \
		return v##bits##_add_unsigned_sat(t, rest);                                       \
	}

DEFINE_ESTIMATE_QUOTIENT(32, 3, 10)

/* A root, and its reciprocal, in units of 2^-30 and to 19 bits. */
struct root {
	vec root, inverse;
};

/* @x is from 1/4 to 1, in units of 2^-32. There 2 - x is within 2^-3 of the reciprocal. */
VECTOR_INLINE struct root fraction_root(vec x)
{
	vec y = v32_sub(v32_splat(2U << 30), v32_shr(x, 2));

	/* y (3 - x y^2) / 2. The factor is in units of 2^-28, and the product in 2^-27. */
	for_each_vector(step, 3) {
		vec factor = v32_sub(v32_splat(3U << 28), v32_mulhi(v32_mulhi(x, y), y));

		y = v32_shl(v32_mulhi(y, factor), 3);
	}
	return (struct root){ v32_mulhi(x, y), y };
}

/* The most pairs of bits by which @v can be shifted left. */
#define v32_spare_pairs(v) v32_shr(v32_leading_zeros(v), 1)

VECTOR_INLINE vec v32_estimate_hypot(vec x, vec y)
{
	/* The larger goes to between 2^30 and 2^31, so that the square has 1 or 0 pairs spare. */
	vec scale = v32_sub_unsigned_sat(v32_leading_zeros(v_or(x, y)), v32_splat(1));
	struct factor a = factor_of(v32_shl_by(x, scale)), b = factor_of(v32_shl_by(y, scale));
	struct wide square = wide_add(factor_mul(a, a), factor_mul(b, b));
	vec top = wide_high(square), pairs = v32_spare_pairs(top), rest, root;
	struct root first = fraction_root(v32_shl_by(top, v32_add(pairs, pairs)));

	/* Newton's steps come from below. Their truncations lift the root by less than 2^8. */
	root = v32_shl_by(first.root, v32_sub(v32_splat(2), pairs));
	root = v32_sub_unsigned_sat(root, v32_splat(1 << 8));
	square = wide_sub(square, factor_mul(factor_of(root), factor_of(root)));
	/* The remainder is below 2^46. Divided by twice the root, it is what the root lacks. */
	rest = v32_mulhi(v32_narrow(square, 16), first.inverse);
	root = v32_add(root, v32_shl_by(rest, v32_sub(pairs, v32_splat(15))));
	return v32_shl_by(root, v32_sub(v32_splat(0), scale));
}

/* Floats are faster for these two, where there are any. */
#ifdef VECTOR_LACKS_FLOATS

DEFINE_ESTIMATE_QUOTIENT(16, 2, 6)

VECTOR_INLINE vec v32_estimate_root(vec square)
{
	vec pairs = v32_spare_pairs(square);
	struct root root = fraction_root(v32_shl_by(square, v32_add(pairs, pairs)));

	/* The root of the integer 2^32 x is 2^16 sqrt(x), and root.root is 2^30 sqrt(x). */
	return v32_shl_by(root.root, v32_sub(v32_splat(16 - 30), pairs));
}

#endif

#endif /* FPSIN_VECTOR_NEWTON_H */
