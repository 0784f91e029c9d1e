/* SPDX-License-Identifier: MIT */
/* Look-ups in a struct table, for simd.h. */
#ifndef FPSIN_X86_LOOKUP_H
#define FPSIN_X86_LOOKUP_H

#if defined(WITH_VBMI)

/*
 * A permute of bytes takes half the time that one of words does. Both bytes of
 * a word get its row, which is below 32, and the upper one's points into .high.
 */
VECTOR_INLINE vec v16_rows(vec v, int bits)
{
	/* For each byte of 64 bits, the bit at which its word starts. */
	const uint64_t words = 0x3030202010100000, each_byte = 0x0101010101010101;

	return v_or(_mm512_multishift_epi64_epi8(v64_splat(words + (uint64_t)bits * each_byte), v),
		    v16_splat(TABLE_ROWS << 8));
}

VECTOR_INLINE struct two_vectors v16_lookup(const struct table *table, struct two_vectors rows)
{
	vec bytes = _mm512_load_si512((const char *)table + offsetof(struct table, low));

	return (struct two_vectors){ _mm512_permutexvar_epi8(rows.first, bytes),
				     _mm512_permutexvar_epi8(rows.second, bytes) };
}

#elif VECTOR_BITS == 512

#define v16_rows(v, bits) v16_shr(v, bits)

VECTOR_INLINE struct two_vectors v16_lookup(const struct table *table, struct two_vectors rows)
{
	vec words = _mm512_load_si512(table->word);

	return (struct two_vectors){ _mm512_permutexvar_epi16(rows.first, words),
				     _mm512_permutexvar_epi16(rows.second, words) };
}

#else

#define v16_rows(v, bits) v16_shr(v, bits)
#define v8_splat(byte) v16_splat(0x0101 * (byte))

VECTOR_INLINE vec shuffle16(const uint8_t *bytes, vec rows)
{
	return MM(shuffle_epi8)(v128_splat(_mm_load_si128((const __m128i *)bytes)), rows);
}

/* A shuffle reaches 16 bytes and gives 0 for a negative row: make the other half's negative. */
VECTOR_INLINE vec shuffle32(const uint8_t *bytes, vec rows)
{
	return v_or(shuffle16(bytes, MM(add_epi8)(rows, v8_splat(128 - 16))),
		    shuffle16(bytes + 16, MM(sub_epi8)(rows, v8_splat(16))));
}

VECTOR_INLINE struct two_vectors v16_lookup(const struct table *table, struct two_vectors rows)
{
	vec packed = MM(packus_epi16)(rows.first, rows.second);
	vec low = shuffle32(table->low, packed);
	vec high = shuffle32(table->high, packed);

	return (struct two_vectors){ MM(unpacklo_epi8)(low, high), MM(unpackhi_epi8)(low, high) };
}

#endif

#endif /* FPSIN_X86_LOOKUP_H */
