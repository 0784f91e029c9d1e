/* SPDX-License-Identifier: MIT */
/* The checks on array arguments. */
#ifndef FPSIN_API_ARRAYS_H
#define FPSIN_API_ARRAYS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/*
 * Only empty arrays may be NULL. No object is larger than PTRDIFF_MAX, so
 * this also catches a negative length.
 */
static inline bool valid_length(bool none_is_null, size_t n, size_t size)
{
	return none_is_null ? n <= (size_t)PTRDIFF_MAX / size : n == 0;
}

static inline bool valid_array(const void *array, size_t n, size_t size)
{
	return valid_length(array != NULL, n, size);
}

/* Compared as integers: C leaves the order of pointers into different objects undefined. */
static inline bool overlap_unequal(const void *a, size_t a_bytes, const void *b, size_t b_bytes)
{
	return (uintptr_t)a - (uintptr_t)b < b_bytes || (uintptr_t)b - (uintptr_t)a < a_bytes;
}

static inline bool overlap(const void *a, const void *b, size_t bytes)
{
	return overlap_unequal(a, bytes, b, bytes);
}

static inline bool same_or_apart(const void *dst, const void *src, size_t bytes)
{
	return dst == src || !overlap(dst, src, bytes);
}

static inline bool valid_map(const void *dst, const void *src, size_t n, size_t size)
{
	return valid_length(dst && src, n, size) && same_or_apart(dst, src, n * size);
}

static inline bool valid_sincos(const void *sine, const void *cosine, const void *angles, size_t n,
				size_t size)
{
	return valid_length(sine && cosine && angles, n, size) &&
	       same_or_apart(sine, angles, n * size) && same_or_apart(cosine, angles, n * size) &&
	       !overlap(sine, cosine, n * size);
}

/* Each of @n points, which are pairs of @size bytes each, becomes one element. */
static inline bool valid_reduction(const void *dst, const void *points, size_t n, size_t size)
{
	return valid_length(dst && points, n, 2 * size) &&
	       (dst == points || !overlap_unequal(dst, n * size, points, 2 * n * size));
}

static inline bool valid_rotation(const void *dst, const void *points, const void *angles, size_t n,
				  size_t size)
{
	return valid_length(dst && points && angles, n, 2 * size) &&
	       same_or_apart(dst, points, 2 * n * size) &&
	       !overlap_unequal(dst, 2 * n * size, angles, n * size);
}

#endif /* FPSIN_API_ARRAYS_H */
