/* SPDX-License-Identifier: MIT */
/* The kernels that a back end may have. They trust their arguments: the callers check them. */
#ifndef FPSIN_BACKEND_H
#define FPSIN_BACKEND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <fpsin.h>

#if defined(__ARM_FEATURE_MVE) && !defined(__ARM_BIG_ENDIAN) && !defined(FPSIN_NO_SIMD)
#define FPSIN_HELIUM
#endif

/* For what the library's files share. Windows exports only what is listed, and has no such mark. */
#if defined(__GNUC__) && !defined(_WIN32) && !defined(__CYGWIN__)
#define HIDDEN __attribute__((visibility("hidden")))
#else
#define HIDDEN
#endif

/*
 * @bytes is the length of an array of angles or lengths, which lets formats of any element
 * size share the loops. One of points is twice as long.
 */
typedef void map_kernel(void *dst, const void *src, size_t bytes);
typedef void sincos_kernel(void *sine, void *cosine, const void *angles, size_t bytes);
typedef void rotate_kernel(void *dst, const void *points, const void *angles, size_t bytes);

/* Each result is @size times the sine of its angle plus @ahead. @size is up to 1.0. */
struct scaling {
	uint32_t ahead, size;
};

typedef void scaled_kernel(void *dst, const void *angles, struct scaling scaling, size_t bytes);

/*
 * The samples of a chirp. In @bytes, each counts as one int16_t. The state comes in registers:
 * a vector load of what the last call has just stored would stall.
 */
typedef void tone_kernel(void *dst, uint64_t phase, uint64_t step, uint64_t slope, size_t bytes);
typedef void mix_kernel(void *dst, const void *src, uint64_t phase, uint64_t step, uint64_t slope,
			size_t bytes);

/* EACH(type, name) of all that exist in vector/. A batch call that has none is not here. */
#define FOR_EACH_KERNEL(EACH)           \
	EACH(map_kernel, q12_sin)       \
	EACH(map_kernel, q12_cos)       \
	EACH(sincos_kernel, q12_sincos) \
	EACH(map_kernel, q15_sin)       \
	EACH(map_kernel, q15_cos)       \
	EACH(sincos_kernel, q15_sincos) \
	EACH(map_kernel, q31_sin)       \
	EACH(map_kernel, q31_cos)       \
	EACH(sincos_kernel, q31_sincos) \
	EACH(scaled_kernel, q15_scaled) \
	EACH(scaled_kernel, q31_scaled) \
	EACH(map_kernel, q15_atan2)     \
	EACH(map_kernel, q31_atan2)     \
	EACH(map_kernel, q15_hypot)     \
	EACH(map_kernel, q31_hypot)     \
	EACH(rotate_kernel, q15_rotate) \
	EACH(rotate_kernel, q31_rotate) \
	EACH(tone_kernel, nco_sin)      \
	EACH(tone_kernel, nco_iq)       \
	EACH(tone_kernel, nco_angles)   \
	EACH(mix_kernel, nco_mix)

/* NOLINTNEXTLINE(bugprone-macro-parentheses): these are a type and a name. */
#define KERNEL_MEMBER(type, name) type *name;

struct kernels {
	FOR_EACH_KERNEL(KERNEL_MEMBER)
};

/* Every back end gives its kernels the same static names. */
#define TABLE_ENTRY(name) .name = name##_array,

/**
 * struct backend - the kernels for one instruction set
 * @name: as fpsin_backend() reports it
 * @min_bytes: the shortest array that the kernels accept: one vector
 * @narrower: takes shorter arrays, and runs wherever this back end does
 * @fallback: stands in for each kernel that is NULL. It is @narrower, except in a variant
 *            of another table
 * @by_name: if set, stands in when the user asks for this back end by name
 * @kernels: those that it has. The scalar back end has none: its loops are in the batch calls
 */
struct backend {
	const char *name;
	size_t min_bytes;
	const struct backend *narrower, *fallback, *by_name;
	struct kernels kernels;
};

extern HIDDEN const struct backend fpsin_backend_scalar;
extern HIDDEN const struct backend fpsin_backend_sse41;
extern HIDDEN const struct backend fpsin_backend_avx2;
extern HIDDEN const struct backend fpsin_backend_avx512;
extern HIDDEN const struct backend fpsin_backend_avx512_sparing;
extern HIDDEN const struct backend fpsin_backend_avx512_vbmi;
extern HIDDEN const struct backend fpsin_backend_neon;
extern HIDDEN const struct backend fpsin_backend_helium;

/* The widest back end that the CPU and the OS support. Each architecture defines it. */
HIDDEN const struct backend *fpsin_widest_backend(void);

#endif /* FPSIN_BACKEND_H */
