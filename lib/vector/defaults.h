/* SPDX-License-Identifier: MIT */
/* What a back end gets for each setting and optional operation that its header leaves out. */
#ifndef FPSIN_VECTOR_DEFAULTS_H
#define FPSIN_VECTOR_DEFAULTS_H

/*
 * How many vectors a loop does at once. Each kernel also has a macro of its own, such
 * as Q15_SIN_WIDTH. Some work on two vectors for each, such as a sine and a cosine.
 */
#ifndef DEFAULT_WIDTH
#define DEFAULT_WIDTH 1
#endif

_Static_assert(2 * LOOP_WIDTH(DEFAULT_WIDTH) <= MOST_VECTORS, "the loops are too wide");

/* Arrays of at least this many bytes are fetched ahead. */
#ifndef FAR_BYTES
#define FAR_BYTES SIZE_MAX
#endif

/* How many of the 4 places in atan2 start the next block's divisions. More take more registers. */
#ifndef ATAN2_START_PLACES
#define ATAN2_START_PLACES 0
#endif

/*
 * A division is an estimate t and its divisor. Modulo 2^N, their product is minus the
 * remainder, so it is positive where t is 1 over.
 */
#ifndef v16_divide
VECTOR_INLINE struct two_vectors v16_divide(vec smaller, vec larger)
{
	return (struct two_vectors){ v16_estimate_quotient(smaller, larger), larger };
}

VECTOR_INLINE struct two_vectors v32_divide(vec smaller, vec larger)
{
	vec divisor = v32_max_unsigned(larger, v32_splat(1));

	return (struct two_vectors){ v32_estimate_quotient(smaller, divisor), divisor };
}

VECTOR_INLINE vec v16_quotient(struct two_vectors division)
{
	return v16_step_down_if_greater(division.first, v16_mullo(division.first, division.second),
					v16_splat(0));
}

VECTOR_INLINE vec v32_quotient(struct two_vectors division)
{
	return v32_step_down_if_greater(division.first, v32_mullo(division.first, division.second),
					v32_splat(0));
}
#endif

/* a - b could be 2^(N - 1), which has the wrong sign. */
#ifndef v16_mirror_if_less
#define v16_mirror_if_less(v, a, b, from) v16_mirror(v, v16_sub(v16_min_unsigned(a, b), b), from)
#define v32_mirror_if_less(v, a, b, from) v32_mirror(v, v32_sub(v32_min_unsigned(a, b), b), from)
#endif

#ifndef wide_multiples
VECTOR_INLINE struct wide wide_multiples(uint64_t value, const uint32_t counts[])
{
	uint64_t products[VECTOR_BITS / 32];

	for_each_vector(k, VECTOR_BITS / 32)
		products[k] = value * counts[k];
	return wide_load(products);
}
#endif

#ifndef v_stream
#define v_stream(address, v) v_store(address, v)
#define v_stream_fence()
#define Q12_STREAMS false
#define Q15_STREAMS false
#define streaming_threshold() SIZE_MAX
#endif

#ifndef v_load_points
#define v_load_points(address, size) \
	((struct interleaved){ v_load(address), v_load((address) + VECTOR_BYTES) })
#define v_store_points(address, points, size) \
	(v_store(address, (points).first), v_store((address) + VECTOR_BYTES, (points).second))
#endif

#endif /* FPSIN_VECTOR_DEFAULTS_H */
