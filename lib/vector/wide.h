/* SPDX-License-Identifier: MIT */
/*
 * A wide value has 64 bits for each 32-bit lane, so it is a pair of vectors.
 * These are its operations for an architecture that has 64-bit lanes.
 */
#ifndef FPSIN_VECTOR_WIDE_H
#define FPSIN_VECTOR_WIDE_H

VECTOR_INLINE struct pair wide_splat(uint64_t value)
{
	return (struct pair){ v64_splat(value), v64_splat(value) };
}

VECTOR_INLINE struct pair wide_load(const uint64_t *values)
{
	return (struct pair){ v_load(values), v_load(values + VECTOR_BITS / 64) };
}

VECTOR_INLINE struct pair wide_add(struct pair x, struct pair y)
{
	return (struct pair){ v64_add(x.a, y.a), v64_add(x.b, y.b) };
}

VECTOR_INLINE struct pair wide_sub(struct pair x, struct pair y)
{
	return (struct pair){ v64_sub(x.a, y.a), v64_sub(x.b, y.b) };
}

#define wide_shr(x, bits) ((struct pair){ v64_shr((x).a, bits), v64_shr((x).b, bits) })

#endif /* FPSIN_VECTOR_WIDE_H */
