/* SPDX-License-Identifier: MIT */
/* Included first in every file, this puts SIMDe's plain C in place of the two VBMI instructions. */
#define RUNS_VBMI 1

#ifdef __AVX512VBMI__

#pragma GCC target("no-avx512vbmi")
#include <immintrin.h>

#define SIMDE_NO_NATIVE
#include <simde/x86/avx512/multishift.h>
#include <simde/x86/avx512/permutexvar.h>

#define MODELLED(op, a, b) ((__m512i)simde_mm512_##op((simde__m512i)(a), (simde__m512i)(b)))
#define _mm512_multishift_epi64_epi8(a, b) MODELLED(multishift_epi64_epi8, a, b)
#define _mm512_permutexvar_epi8(a, b) MODELLED(permutexvar_epi8, a, b)

#endif
