/* SPDX-License-Identifier: MIT */
/* The floating-point state, and roots, for simd.h. vector/ops.h has their bounds. */
#ifndef FPSIN_X86_ESTIMATES_H
#define FPSIN_X86_ESTIMATES_H

/* Every exception masked, and rounding to nearest. */
#define MXCSR_DEFAULT 0x1f80U
#define MXCSR_FLAGS 0x3fU

struct float_state {
	unsigned int mxcsr;
};

/* The clobbers keep every load and store, and so all arithmetic, between these two. */
VECTOR_INLINE struct float_state floats_begin(void)
{
	const unsigned int ours = MXCSR_DEFAULT;
	struct float_state saved = { _mm_getcsr() };

	if ((saved.mxcsr & ~MXCSR_FLAGS) != ours)
		_mm_setcsr(ours);
	__asm__ volatile("" ::: "memory");
	return saved;
}

VECTOR_INLINE void floats_end(struct float_state saved)
{
	__asm__ volatile("" ::: "memory");
	_mm_setcsr(saved.mxcsr);
}

VECTOR_INLINE vec v32_estimate_root(vec square)
{
	floats x = MM(cvtepi32_ps)(square);
#if VECTOR_BITS == 512
	/* The square root unit is only 256 bits wide. One of Newton's steps makes 14 bits 23. */
	floats inverse = _mm512_rsqrt14_ps(x), root = _mm512_mul_ps(x, inverse);
	floats half_inverse = _mm512_mul_ps(inverse, _mm512_set1_ps(0.5F));

	return _mm512_cvttps_epi32(
		_mm512_fmadd_ps(_mm512_fnmadd_ps(root, root, x), half_inverse, root));
#else
	return MM(cvttps_epi32)(MM(sqrt_ps)(x));
#endif
}

/* The bits of 2^52, with an integer as their lower half, are the double that is their sum. */
VECTOR_INLINE doubles even_as_doubles(vec v)
{
	doubles offset = MM(set1_pd)(0x1p52);

	return MM(sub_pd)(AS_DOUBLES(v32_blend(v, MM_SI(castpd)(offset))), offset);
}

/* Rounds the even and the odd lanes' values, which are from -1/2 to 2^32 - 1. */
VECTOR_INLINE vec v32_from_doubles(doubles even, doubles odd)
{
	doubles offset = MM(set1_pd)(0x1.8p52);
	vec low = MM_SI(castpd)(MM(add_pd)(even, offset));

	return v32_blend(low, MM(slli_epi64)(MM_SI(castpd)(MM(add_pd)(odd, offset)), 32));
}

VECTOR_INLINE doubles even_hypot(vec x, vec y)
{
	doubles a = even_as_doubles(x), b = even_as_doubles(y);
	doubles root = MM(sqrt_pd)(MM(add_pd)(MM(mul_pd)(a, a), MM(mul_pd)(b, b)));

	return MM(sub_pd)(root, MM(set1_pd)(0.25));
}

VECTOR_INLINE vec v32_estimate_hypot(vec x, vec y)
{
	return v32_from_doubles(even_hypot(x, y), even_hypot(v32_odd(x), v32_odd(y)));
}

#endif /* FPSIN_X86_ESTIMATES_H */
