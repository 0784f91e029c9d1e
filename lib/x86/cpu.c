// SPDX-License-Identifier: MIT
/* Which back ends this CPU runs, and how much cache it has. Built for baseline x86-64. */
#include <cpuid.h>

#include "cpu.h"

/* Register state that the OS saves on a context switch, as bits of XCR0. */
#define XCR0_SSE (1U << 1)
#define XCR0_YMM (1U << 2)
#define XCR0_OPMASK (1U << 5)
#define XCR0_ZMM_HIGH_HALVES (1U << 6)
#define XCR0_ZMM_16_TO_31 (1U << 7)

/* CPUID leaf 1: family 6, model 0x55, which is Skylake-SP and its two refreshes. */
#define FAMILY_AND_MODEL 0x0fff0ff0U
#define SKYLAKE_SP 0x00050650U

/* Two leaves list the caches in one format: Intel's, and AMD's. */
#define CACHES_LEAF 4U
#define AMD_CACHES_LEAF 0x8000001dU
#define MOST_CACHES 8U
#define CACHE_TYPE 0x1fU

_Atomic size_t fpsin_streaming_bytes = SIZE_MAX;

static bool has(unsigned int bits, unsigned int wanted)
{
	return (bits & wanted) == wanted;
}

static unsigned int saved_state(void)
{
	unsigned int low, high;

	/* Volatile, as it faults if moved ahead of the test for OSXSAVE. */
	__asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
	return low;
}

/* Returns 0 if @leaf lists none. */
static size_t largest_cache(unsigned int leaf)
{
	unsigned int type, shape, sets, flags;
	size_t largest = 0;

	for (unsigned int i = 0; i < MOST_CACHES; i++) {
		size_t ways, partitions, line, bytes;

		if (!__get_cpuid_count(leaf, i, &type, &shape, &sets, &flags) ||
		    !(type & CACHE_TYPE))
			break;
		/* Every field is stored less 1. */
		ways = (shape >> 22) + 1;
		partitions = (shape >> 12 & 0x3ffU) + 1;
		line = (shape & 0xfffU) + 1;
		bytes = ways * partitions * line * ((size_t)sets + 1);
		largest = bytes > largest ? bytes : largest;
	}
	return largest;
}

size_t fpsin_last_cache_bytes(void)
{
	size_t bytes = largest_cache(CACHES_LEAF);

	if (!bytes)
		bytes = largest_cache(AMD_CACHES_LEAF);
	return bytes ? bytes : SIZE_MAX;
}

static const struct backend *detect(void)
{
	unsigned int signature, eax, ebx, ecx, edx, state;

	if (!__get_cpuid(1, &signature, &ebx, &ecx, &edx) || !has(ecx, bit_SSSE3 | bit_SSE4_1))
		return &fpsin_backend_scalar;
	/* On Skylake-SP, one core streams more slowly than it fetches ahead and stores. */
	if ((signature & FAMILY_AND_MODEL) != SKYLAKE_SP)
		atomic_store_explicit(&fpsin_streaming_bytes, fpsin_last_cache_bytes(),
				      memory_order_relaxed);
	if (!has(ecx, bit_OSXSAVE | bit_AVX))
		return &fpsin_backend_sse41;

	state = saved_state();
	if (!has(state, XCR0_SSE | XCR0_YMM) || !__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) ||
	    !has(ebx, bit_AVX2))
		return &fpsin_backend_sse41;
	if (!has(state, XCR0_OPMASK | XCR0_ZMM_HIGH_HALVES | XCR0_ZMM_16_TO_31) ||
	    !has(ebx, bit_AVX512F | bit_AVX512BW | bit_AVX512DQ))
		return &fpsin_backend_avx2;
	if ((signature & FAMILY_AND_MODEL) == SKYLAKE_SP)
		return &fpsin_backend_avx512_sparing;
	return has(ecx, bit_AVX512VBMI) ? &fpsin_backend_avx512_vbmi : &fpsin_backend_avx512;
}

/* In a virtual machine each CPUID takes microseconds, so the answer is kept. */
const struct backend *fpsin_widest_backend(void)
{
	static const struct backend *_Atomic widest;
	const struct backend *backend = atomic_load_explicit(&widest, memory_order_relaxed);

	if (!backend) {
		backend = detect();
		atomic_store_explicit(&widest, backend, memory_order_relaxed);
	}
	return backend;
}
