/* SPDX-License-Identifier: MIT */
/* The loops are plain C, which the compiler vectorises once for each width of vectors. */
#ifndef FPSIN_LOOPS_VECTORS_H
#define FPSIN_LOOPS_VECTORS_H

#include <stddef.h>

#define INLINE static inline __attribute__((always_inline))
/* A loop is vectorised only if all that it calls is inlined. */
#define FLAT __attribute__((flatten))

#if defined(__x86_64__) && defined(FPSIN_HAVE_SIMD)
#define IN_AVX2 __attribute__((target("avx2")))
#define IN_AVX512 __attribute__((target("avx512f,avx512bw,avx512dq")))
#else
#define IN_AVX2
#define IN_AVX512
#endif

enum vectors {
	BASELINE,
	AVX2,
	AVX512
};

/* The widest that the back end in use allows, and that are worth it for @n elements. */
enum vectors vectors_for(size_t n);

/*
 * Defines NAME_in_vectors(), which runs the INLINE function @name as built for vectors_for(n).
 * @parameters and @arguments are lists in parentheses, and have an n.
 */
#define VECTORISE(type, name, parameters, arguments)                             \
	static FLAT IN_AVX2 type name##_avx2 parameters                          \
	{                                                                        \
		return name arguments;                                           \
	}                                                                        \
	static FLAT IN_AVX512 type name##_avx512 parameters                      \
	{                                                                        \
		return name arguments;                                           \
	}                                                                        \
	static FLAT type name##_in_vectors parameters                            \
	{                                                                        \
		enum vectors vectors = vectors_for(n);                           \
                                                                                 \
		if (vectors == AVX512)                                           \
			return name##_avx512 arguments;                          \
		return vectors == AVX2 ? name##_avx2 arguments : name arguments; \
	}

#endif /* FPSIN_LOOPS_VECTORS_H */
