/* SPDX-License-Identifier: MIT */
/* The types, names, loads and stores of the vector peers, at a width of VECTOR_BITS. */
#ifndef FPSIN_BENCH_WIDTHS_H
#define FPSIN_BENCH_WIDTHS_H

#include <immintrin.h>
#include <stdint.h>

#if VECTOR_BITS == 512
typedef __m512 floats;
typedef __m512d doubles;
#define AS_INTEGERS(v) ((__m512i)(v))
#define every_second(v, k) _mm512_cvtepi64_epi32(_mm512_srli_epi64(AS_INTEGERS(v), 32 * (k)))
#define BACKEND "avx512"
#define ENTER_PEERS enter_peers_512
#define MM(op) _mm512_##op
#define MVEC_SINF "_ZGVeN16v_sinf"
#define SLEEF_SINF Sleef_sinf16_u35avx512f
#define SLEEF_FASTSINF Sleef_fastsinf16_u3500avx512f
#define MVEC_SIN "_ZGVeN8v_sin"
#define SLEEF_SIN Sleef_sind8_u35avx512f
#define MVEC_ATAN2F "_ZGVeN16vv_atan2f"
#define SLEEF_ATAN2F Sleef_atan2f16_u35avx512f
#define MVEC_ATAN2 "_ZGVeN8vv_atan2"
#define SLEEF_ATAN2 Sleef_atan2d8_u35avx512f
#define load_ints(from) _mm256_loadu_si256((const __m256i *)(from))
#define store_ints(to, v) _mm256_storeu_si256((__m256i *)(to), v)
#define load_words(from) _mm512_cvtepi16_epi32(_mm256_loadu_si256((const __m256i *)(from)))
#define store_words(to, v) _mm256_storeu_si256((__m256i *)(to), _mm512_cvtepi32_epi16(v))
#define gather(table, rows, mask) \
	_mm512_i32gather_epi32(_mm512_and_si512(rows, _mm512_set1_epi32(mask)), table, 2)
#elif VECTOR_BITS == 256
typedef __m256 floats;
typedef __m256d doubles;
#define AS_INTEGERS(v) ((__m256i)(v))
#define every_second(v, k) ((__m128i)__builtin_shufflevector(v, v, k, 2 + (k), 4 + (k), 6 + (k)))
#define BACKEND "avx2"
#define ENTER_PEERS enter_peers_256
#define MM(op) _mm256_##op
#define MVEC_SINF "_ZGVdN8v_sinf"
#define SLEEF_SINF Sleef_sinf8_u35avx2
#define SLEEF_FASTSINF Sleef_fastsinf8_u3500avx2
#define MVEC_SIN "_ZGVdN4v_sin"
#define SLEEF_SIN Sleef_sind4_u35avx2
#define MVEC_ATAN2F "_ZGVdN8vv_atan2f"
#define SLEEF_ATAN2F Sleef_atan2f8_u35avx2
#define MVEC_ATAN2 "_ZGVdN4vv_atan2"
#define SLEEF_ATAN2 Sleef_atan2d4_u35avx2
#define load_ints(from) _mm_loadu_si128((const __m128i *)(from))
#define store_ints(to, v) _mm_storeu_si128((__m128i *)(to), v)
#define load_words(from) _mm256_cvtepi16_epi32(_mm_loadu_si128((const __m128i *)(from)))
#define gather(table, rows, mask)                    \
	_mm256_i32gather_epi32((const int *)(table), \
			       _mm256_and_si256(rows, _mm256_set1_epi32(mask)), 2)

static inline void store_words(int16_t *to, __m256i v)
{
	__m256i low_words = _mm256_shuffle_epi8(v, _mm256_set1_epi64x(0x0d0c090805040100));

	_mm_storeu_si128((__m128i *)to,
			 _mm256_castsi256_si128(_mm256_permute4x64_epi64(low_words, 0x08)));
}
#else
typedef __m128 floats;
typedef __m128d doubles;
#define AS_INTEGERS(v) ((__m128i)(v))
#define every_second(v, k) ((__m128i)__builtin_shufflevector(v, v, k, 2 + (k), k, k))
#define BACKEND "sse41"
#define ENTER_PEERS enter_peers_128
#define MM(op) _mm_##op
#define MVEC_SINF "_ZGVbN4v_sinf"
#define SLEEF_SINF Sleef_sinf4_u35sse4
#define SLEEF_FASTSINF Sleef_fastsinf4_u3500sse4
#define MVEC_SIN "_ZGVbN2v_sin"
#define SLEEF_SIN Sleef_sind2_u35sse4
#define MVEC_ATAN2F "_ZGVbN4vv_atan2f"
#define SLEEF_ATAN2F Sleef_atan2f4_u35sse4
#define MVEC_ATAN2 "_ZGVbN2vv_atan2"
#define SLEEF_ATAN2 Sleef_atan2d2_u35sse4
#define load_ints(from) _mm_loadl_epi64((const __m128i *)(from))
#define store_ints(to, v) _mm_storel_epi64((__m128i *)(to), v)
#define load_words(from) _mm_cvtepi16_epi32(_mm_loadl_epi64((const __m128i *)(from)))
#define store_words(to, v) _mm_storel_epi64((__m128i *)(to), _mm_packs_epi32(v, v))
#endif

#define FLOAT_LANES (VECTOR_BITS / 32)
#define DOUBLE_LANES (VECTOR_BITS / 64)

#endif /* FPSIN_BENCH_WIDTHS_H */
