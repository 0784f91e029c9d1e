/* SPDX-License-Identifier: MIT */
/* Quotients through floating point, for simd.h. vector/ops.h says what they must be. */
#ifndef FPSIN_X86_QUOTIENTS_H
#define FPSIN_X86_QUOTIENTS_H

/* The bits of 2^e above a word w are the float 2^e + 2^(e - 23) w, and likewise for doubles. */
#define UPPER_HALF_OF_FLOAT(exponent) v16_splat((127U + (exponent)) << 7)
#define UPPER_HALF_OF_DOUBLE(exponent) v32_splat((1023U + (exponent)) << 20)

#if VECTOR_BITS == 512
/* Rounded towards zero, a quotient stays below the next integer. So it needs no correction. */
#define TOWARDS_ZERO (_MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC)
#define divide_floats(a, b) _mm512_div_round_ps(a, b, TOWARDS_ZERO)
#define divide_doubles(a, b) _mm512_div_round_pd(a, b, TOWARDS_ZERO)
#else
#define divide_floats(a, b) MM(div_ps)(a, b)
#define divide_doubles(a, b) MM(div_pd)(a, b)
#endif

/* At -O0, GCC's own intrinsics draw this warning. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-conversion"

VECTOR_INLINE vec float_quotient(vec above, vec below)
{
	return MM_SI(castps)(divide_floats(AS_FLOATS(above) - 0x1p23F, AS_FLOATS(below) - 0x1p7F));
}

VECTOR_INLINE vec double_quotient(vec above, vec below)
{
	return MM_SI(castpd)(
		divide_doubles(AS_DOUBLES(above) - 0x1p84, AS_DOUBLES(below) - 0x1p52));
}

#pragma GCC diagnostic pop

/* 2^16 smaller / larger, in floats. */
VECTOR_INLINE struct two_vectors float_quotients(vec smaller, vec larger)
{
	struct interleaved above = v16_interleave(smaller, UPPER_HALF_OF_FLOAT(23));
	struct interleaved below = v16_interleave(larger, UPPER_HALF_OF_FLOAT(23 - 16));

	return (struct two_vectors){ float_quotient(above.first, below.first),
				     float_quotient(above.second, below.second) };
}

/* 2^32 smaller / larger, in doubles. */
VECTOR_INLINE struct two_vectors double_quotients(vec smaller, vec larger)
{
	struct interleaved above = v32_interleave(smaller, UPPER_HALF_OF_DOUBLE(52 + 32));
	struct interleaved below = v32_interleave(larger, UPPER_HALF_OF_DOUBLE(52));

	return (struct two_vectors){ double_quotient(above.first, below.first),
				     double_quotient(above.second, below.second) };
}

/* Truncates and saturates. A NaN converts to the most negative integer, and so ends as 0. */
VECTOR_INLINE vec v16_from_quotients(struct two_vectors quotients)
{
	return v32_pack_unsigned(MM(cvttps_epi32)(AS_FLOATS(quotients.first)),
				 MM(cvttps_epi32)(AS_FLOATS(quotients.second)));
}

/* The integer is in the lower half of each 64 bits. Of a NaN, min gives its second operand. */
VECTOR_INLINE vec saturated_integer(vec quotient)
{
	doubles saturated = MM(min_pd)(MM(set1_pd)(UINT32_MAX), AS_DOUBLES(quotient));
#if VECTOR_BITS == 512
	/* This truncates, and a NaN converts to -2^63. */
	return _mm512_cvttpd_epi64(saturated);
#else
	/* This rounds to nearest. */
	return MM_SI(castpd)(saturated + 0x1p52);
#endif
}

VECTOR_INLINE vec v32_from_quotients(struct two_vectors quotients)
{
	return v32_even_of_both(saturated_integer(quotients.first),
				saturated_integer(quotients.second));
}

#if VECTOR_BITS == 512
#define v16_divide(a, b) float_quotients(a, b)
#define v32_divide(a, b) double_quotients(a, b)
#define v16_quotient(division) v16_from_quotients(division)
#define v32_quotient(division) v32_from_quotients(division)
#else
#define v16_estimate_quotient(a, b) v16_from_quotients(float_quotients(a, b))
#define v32_estimate_quotient(a, b) v32_from_quotients(double_quotients(a, b))
#endif

#endif /* FPSIN_X86_QUOTIENTS_H */
