/* SPDX-License-Identifier: MIT */
/* The operations of vector/ops.h, for x86 at a width of VECTOR_BITS. */
#ifndef FPSIN_X86_SIMD_H
#define FPSIN_X86_SIMD_H

#include <immintrin.h>

#if VECTOR_BITS == 512
typedef __m512i vec;
typedef __m512 floats;
typedef __m512d doubles;
#define MM(op) _mm512_##op
#define MM_SI(op) _mm512_##op##_si512
#define AS_FLOATS(v) _mm512_castsi512_ps(v)
#define AS_DOUBLES(v) _mm512_castsi512_pd(v)
#elif VECTOR_BITS == 256
typedef __m256i vec;
typedef __m256 floats;
typedef __m256d doubles;
#define MM(op) _mm256_##op
#define MM_SI(op) _mm256_##op##_si256
#define AS_FLOATS(v) _mm256_castsi256_ps(v)
#define AS_DOUBLES(v) _mm256_castsi256_pd(v)
#else
typedef __m128i vec;
typedef __m128 floats;
typedef __m128d doubles;
#define MM(op) _mm_##op
#define MM_SI(op) _mm_##op##_si128
#define AS_FLOATS(v) _mm_castsi128_ps(v)
#define AS_DOUBLES(v) _mm_castsi128_pd(v)
#endif

#include "tuning.h"
#include "vector/ops.h"

/*
 * Hides where a value came from, at no cost. Compilers otherwise rewrite some
 * operations below into longer ones, or into ones that crowd a port.
 */
VECTOR_INLINE vec opaque(vec v)
{
	__asm__("" : "+v"(v));
	return v;
}

/* Short of registers, Clang undoes the interleaving. It cannot reorder what passes through this. */
VECTOR_INLINE vec pinned(vec v)
{
#ifdef __clang__
	__asm__ volatile("" : "+v"(v));
#endif
	return v;
}

#define v_load(address) opaque(MM_SI(loadu)((const vec *)(address)))
#define v_store(address, v) MM_SI(storeu)((vec *)(address), opaque(v))
#define v_stream(address, v) MM_SI(stream)((vec *)(address), v)
#define v_stream_fence() _mm_sfence()
#define copy_bytes(dst, src, bytes) __builtin_memcpy(dst, src, bytes)
#define v_and(a, b) ((a) & (b))
#define v_or(a, b) ((a) | (b))
#define v_xor(a, b) ((a) ^ (b))
#define v_not(v) v_xor(v, opaque(MM(set1_epi32)(-1)))

/* GCC 12 loads a constant of floats, but builds one of words by shuffles. Short arrays feel that. */
VECTOR_INLINE vec v16_splat_as_floats(short value)
{
	floats v = AS_FLOATS(MM(set1_epi16)(value));

	__asm__("" : "+v"(v));
	return MM_SI(castps)(v);
}

#if VECTOR_BITS > 128 && !defined(__clang__)
#define v16_splat(value)                                                                \
	(__builtin_constant_p(value) && (value) ? v16_splat_as_floats((short)(value)) : \
						  MM(set1_epi16)((short)(value)))
#else
#define v16_splat(value) MM(set1_epi16)((short)(value))
#endif

#define v16_add(a, b) MM(add_epi16)(a, b)
#define v16_sub(a, b) MM(sub_epi16)(a, b)
#define v16_add_unsigned_sat(a, b) MM(adds_epu16)(a, b)
#define v16_add_signed_sat(a, b) MM(adds_epi16)(a, b)
#define v16_sub_signed_sat(a, b) MM(subs_epi16)(a, b)
#define v16_sub_unsigned_sat(a, b) MM(subs_epu16)(a, b)
#define v16_min_unsigned(a, b) MM(min_epu16)(a, opaque(b))
#define v16_max_unsigned(a, b) MM(max_epu16)(a, b)
#define v16_abs(v) MM(abs_epi16)(v)
#define v16_shl(v, bits) MM(slli_epi16)(v, bits)
#define v16_shr(v, bits) MM(srli_epi16)(v, bits)
#define v16_mul_q15(v, factor) MM(mulhrs_epi16)(v, v16_splat(factor))
#define v16_sar(v, bits) MM(srai_epi16)(v, bits)
#define v16_mullo(a, b) MM(mullo_epi16)(a, b)
#define v16_average(a, b) MM(avg_epu16)(a, b)
#define v16_mulhi(a, b) MM(mulhi_epu16)(a, b)
#define v16_dot_pairs(a, b) MM(madd_epi16)(a, b)

#define v32_splat(value) MM(set1_epi32)((int)(value))
#define v32_add(a, b) MM(add_epi32)(a, b)
#define v32_sub(a, b) MM(sub_epi32)(a, b)
#define v32_min_unsigned(a, b) MM(min_epu32)(a, opaque(b))
#define v32_max_unsigned(a, b) MM(max_epu32)(a, b)
#define v32_abs(v) MM(abs_epi32)(v)
#define v32_shr(v, bits) MM(srli_epi32)(v, bits)
#define v32_sar(v, bits) MM(srai_epi32)(v, bits)
#define v32_mullo(a, b) MM(mullo_epi32)(a, b)

#if VECTOR_BITS == 512
#define v32_step_up_if_greater(v, a, b) \
	_mm512_mask_sub_epi32(v, _mm512_cmpgt_epi32_mask(a, b), v, v32_splat(-1))
#else
#define v16_step_down_if_greater(v, a, b) v16_add(v, MM(cmpgt_epi16)(a, b))
#define v32_step_down_if_greater(v, a, b) v32_add(v, MM(cmpgt_epi32)(a, b))
#define v32_step_up_if_greater(v, a, b) v32_sub(v, MM(cmpgt_epi32)(a, b))
#endif

/* Here the two vectors of a wide value hold the even and the odd lanes. */
#define ODD_LANES 0xf5 /* shuffle: 1, 1, 3, 3 */
#define wide_order(k) ((k) % (VECTOR_BITS / 64) * 2 + (k) / (VECTOR_BITS / 64))
#define v32_odd(v) MM(shuffle_epi32)(v, ODD_LANES)
#define v64_add(a, b) MM(add_epi64)(a, b)
#define v64_sub(a, b) MM(sub_epi64)(a, b)
#define v64_shr(v, bits) MM(srli_epi64)(v, bits)

#define v32_narrow(wide, bits)                                 \
	((bits) == 32 ? v32_upper_halves(wide) :               \
			v32_blend(v64_shr((wide).first, bits), \
				  MM(slli_epi64)((wide).second, 32 - (bits))))

#if VECTOR_BITS == 512
#define v64_splat(value) _mm512_set1_epi64((long long)(value))
#define v16_blend(even, odd) _mm512_mask_blend_epi16(0xaaaaaaaa, even, odd)
#define v32_blend(even, odd) _mm512_mask_blend_epi32(0xaaaa, even, odd)
#define v32_upper_halves(w) _mm512_mask_shuffle_epi32((w).second, 0x5555, (w).first, ODD_LANES)
#else
#define v32_upper_halves(w) v32_blend(v64_shr((w).first, 32), (w).second)
#define v64_splat(value) MM(set1_epi64x)((long long)(value))
#define v16_blend(even, odd) MM(blend_epi16)(even, odd, 0xaa)
#if VECTOR_BITS == 256
#define v32_blend(even, odd) _mm256_blend_epi32(even, odd, 0xaa)
#else
#define v32_blend(even, odd) _mm_blend_epi16(even, odd, 0xcc)
#endif
#endif

#include "vector/wide.h"

VECTOR_INLINE struct wide v32_mul_signed(vec a, vec b)
{
	return (struct wide){ opaque(MM(mul_epi32)(a, b)),
			      opaque(MM(mul_epi32)(v32_odd(a), v32_odd(b))) };
}

/* The counts are constants, so they become one. Lanes that are stored singly would load slowly. */
VECTOR_INLINE vec v64_multiples(uint64_t value, const uint32_t counts[])
{
	vec all = v64_splat(value), factors = { 0 }, upper;

	for_each_vector(k, VECTOR_BITS / 64)
		factors[k] = counts[k];
	factors = opaque(factors);
	upper = MM(slli_epi64)(MM(mul_epu32)(v64_shr(all, 32), factors), 32);
	return v64_add(MM(mul_epu32)(all, factors), upper);
}

#define wide_multiples(value, counts)                 \
	((struct wide){ v64_multiples(value, counts), \
			v64_multiples(value, (counts) + VECTOR_BITS / 64) })

#include "factors.h"

/* Within each 128 bits: the lower halves of @a and @b word by word, then the upper halves. */
VECTOR_INLINE struct interleaved v16_interleave(vec a, vec b)
{
	return (struct interleaved){ MM(unpacklo_epi16)(a, b), MM(unpackhi_epi16)(a, b) };
}

VECTOR_INLINE vec v16_dot_q15(struct interleaved iq, vec a, vec b)
{
	struct interleaved factors = v16_interleave(a, b);
	vec rounding = v32_splat(1 << 14);

	return MM(packs_epi32)(
		MM(srai_epi32)(v32_add(MM(madd_epi16)(iq.first, factors.first), rounding), 15),
		MM(srai_epi32)(v32_add(MM(madd_epi16)(iq.second, factors.second), rounding), 15));
}

#define EVEN_OF_BOTH 0x88
#define v32_even_of_both(a, b) \
	MM_SI(castps)(MM(shuffle_ps)(AS_FLOATS(a), AS_FLOATS(b), EVEN_OF_BOTH))
#define ODD_OF_BOTH 0xdd /* shuffle: 1, 3 of the first vector, then 1, 3 of the second */
#define v32_odd_of_both(a, b) MM_SI(castps)(MM(shuffle_ps)(AS_FLOATS(a), AS_FLOATS(b), ODD_OF_BOTH))

VECTOR_INLINE struct top_words wide_top_words(struct wide a, struct wide b)
{
	vec even = v32_odd_of_both(a.first, a.second), odd = v32_odd_of_both(b.first, b.second);

	return (struct top_words){ v16_blend(v32_shr(even, 16), odd),
				   v16_blend(even, MM(slli_epi32)(odd, 16)) };
}

/*
 * Splitting two vectors of points into x and y, and packing two vectors into one,
 * stay within each 128 bits. So their 64-bit lanes come from the two by turns.
 * Interleaving undoes a split.
 */
#if VECTOR_BITS == 512
#define v_in_order(v) _mm512_permutexvar_epi64(_mm512_setr_epi64(0, 2, 4, 6, 1, 3, 5, 7), v)
#define v_in_split_order(v) _mm512_permutexvar_epi64(_mm512_setr_epi64(0, 4, 1, 5, 2, 6, 3, 7), v)
#define v128_splat(v) _mm512_broadcast_i32x4(v)
#elif VECTOR_BITS == 256
#define v_in_order(v) _mm256_permute4x64_epi64(v, 0xd8) /* 0, 2, 1, 3 */
#define v_in_split_order(v) v_in_order(v)
/* Of a constant, GCC makes this one load. The intrinsic would cost a shuffle in every call. */
#define v128_splat(v) ((vec){ (v)[0], (v)[1], (v)[0], (v)[1] })
#else
#define v_in_order(v) (v)
#define v_in_split_order(v) (v)
#define v128_splat(v) (v)
#endif

#define v_load_split(address, size) v_in_split_order(v_load(address))
#define v_store_split(address, v, size) v_store(address, v_in_order(v))

VECTOR_INLINE size_t v16_split_order(size_t word)
{
	return word % 8 / 4 * (VECTOR_BYTES / 4) + word / 8 * 4 + word % 4;
}

#define v32_pack_signed(a, b) MM(packs_epi32)(a, b)
#define v32_pack_unsigned(a, b) MM(packus_epi32)(a, b)

VECTOR_INLINE struct xy v16_split(struct interleaved points)
{
	vec order = v128_splat(_mm_setr_epi8(0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15));
	vec a = MM(shuffle_epi8)(points.first, order), b = MM(shuffle_epi8)(points.second, order);

	return (struct xy){ MM(unpacklo_epi64)(a, b), MM(unpackhi_epi64)(a, b) };
}

VECTOR_INLINE struct xy v32_split(struct interleaved points)
{
	return (struct xy){ v32_even_of_both(points.first, points.second),
			    v32_odd_of_both(points.first, points.second) };
}

VECTOR_INLINE struct interleaved v32_interleave(vec a, vec b)
{
	return (struct interleaved){ MM(unpacklo_epi32)(a, b), MM(unpackhi_epi32)(a, b) };
}

#if VECTOR_BITS == 512

VECTOR_INLINE vec v16_apply_sign(vec magnitude, vec sign)
{
	vec zero = opaque(_mm512_setzero_si512());

	return _mm512_mask_sub_epi16(magnitude, _mm512_cmplt_epi16_mask(sign, zero), zero,
				     magnitude);
}

#define v16_mirror(v, sign, from) \
	_mm512_mask_sub_epi16(v, _mm512_movepi16_mask(sign), v16_splat(from), v)
#define v32_mirror(v, sign, from) \
	_mm512_mask_sub_epi32(v, _mm512_cmplt_epi32_mask(sign, v32_splat(0)), v32_splat(from), v)

#define v16_mirror_if_less(v, a, b, from) \
	_mm512_mask_sub_epi16(v, _mm512_cmplt_epu16_mask(a, b), v16_splat(from), v)
#define v32_mirror_if_less(v, a, b, from) \
	_mm512_mask_sub_epi32(v, _mm512_cmplt_epu32_mask(a, b), v32_splat(from), v)

VECTOR_INLINE vec v16_apply_sign14(vec magnitude, vec sign)
{
	__mmask32 negative = _mm512_test_epi16_mask(sign, opaque(v16_splat(1 << 14)));

	return _mm512_mask_sub_epi16(magnitude, negative, opaque(_mm512_setzero_si512()),
				     magnitude);
}

VECTOR_INLINE vec v32_apply_sign(vec magnitude, vec sign)
{
	vec zero = opaque(_mm512_setzero_si512());

	return _mm512_mask_sub_epi32(magnitude, _mm512_cmplt_epi32_mask(sign, zero), zero,
				     magnitude);
}

#else

VECTOR_INLINE vec v16_mirror(vec v, vec sign, long from)
{
	vec mask = v16_sar(sign, 15);

	return from ? v16_add(v_xor(v, mask), v_and(mask, v16_splat(from + 1))) :
		      v16_sub(v_xor(v, mask), mask);
}

VECTOR_INLINE vec v32_mirror(vec v, vec sign, long long from)
{
	return MM_SI(castps)(MM(blendv_ps)(AS_FLOATS(v), AS_FLOATS(v32_sub(v32_splat(from), v)),
					   AS_FLOATS(sign)));
}

#define v16_apply_sign(magnitude, sign) MM(sign_epi16)(magnitude, sign)
#define v16_apply_sign14(magnitude, sign) v16_apply_sign(magnitude, v16_add(sign, sign))
#define v32_apply_sign(magnitude, sign) MM(sign_epi32)(magnitude, sign)

#endif

#include "estimates.h"
#include "lookup.h"
#include "quotients.h"

#endif /* FPSIN_X86_SIMD_H */
