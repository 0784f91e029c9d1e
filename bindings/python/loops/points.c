// SPDX-License-Identifier: MIT
/* The library takes interleaved points. These make them, a block at a time, in the first cache. */
#include <stdbool.h>
#include <string.h>

#include "loops.h"
#include "vectors.h"

#define CACHE_LINE 64
/*
 * The bytes of a block's results. From 4096 on the library uses its widest vectors, and it takes
 * the last vector apart from its unrolled loop. The last block may be up to twice as long.
 */
#define BLOCK_BYTES (4096 + CACHE_LINE)

/* The results of hypot are unsigned, which changes nothing in how it is called. */
typedef int (*batch16)(int16_t *results, const int16_t *points, size_t n);
typedef int (*batch32)(int32_t *results, const int32_t *points, size_t n);

static int run(const struct point_call *call, void *results, const void *points, size_t n)
{
	if (call->size == sizeof(int16_t))
		return ((batch16)call->batch)(results, points, n);
	return ((batch32)call->batch)(results, points, n);
}

INLINE void interleave(char *restrict points, const char *x, const char *y, ptrdiff_t x_stride,
		       ptrdiff_t y_stride, size_t n, size_t size)
{
	for (size_t i = 0; i < n; i++) {
		memcpy(points + 2 * i * size, x + (ptrdiff_t)i * x_stride, size);
		memcpy(points + (2 * i + 1) * size, y + (ptrdiff_t)i * y_stride, size);
	}
}

/* @size is a constant, and so are the strides that vectors can follow. */
INLINE void map_sized(const struct point_call *call, char *const *data, const ptrdiff_t *strides,
		      size_t n, size_t size)
{
	const size_t block = BLOCK_BYTES / size;
	const ptrdiff_t next = (ptrdiff_t)size;
	_Alignas(CACHE_LINE) char points[4 * BLOCK_BYTES];

	for (size_t start = 0, count; start < n; start += count) {
		char *results = data[0] + (ptrdiff_t)start * strides[0];
		const char *x = data[1] + (ptrdiff_t)start * strides[1];
		const char *y = data[2] + (ptrdiff_t)start * strides[2];

		count = n - start < 2 * block ? n - start : block;
		if (strides[1] == next && strides[2] == next)
			interleave(points, x, y, next, next, count, size);
		else
			interleave(points, x, y, strides[1], strides[2], count, size);
		if (strides[0] == next) {
			run(call, results, points, count);
			continue;
		}
		run(call, points, points, count);
		for (size_t i = 0; i < count; i++)
			memcpy(results + (ptrdiff_t)i * strides[0], points + i * size, size);
	}
}

INLINE void map(const struct point_call *call, char *const *data, const ptrdiff_t *strides,
		size_t n)
{
	if (call->size == sizeof(int16_t))
		map_sized(call, data, strides, n, sizeof(int16_t));
	else
		map_sized(call, data, strides, n, sizeof(int32_t));
}

VECTORISE(void, map,
	  (const struct point_call *call, char *const *data, const ptrdiff_t *strides, size_t n),
	  (call, data, strides, n))

void map_points(const struct point_call *call, char *const *data, const ptrdiff_t *strides,
		size_t n)
{
	const ptrdiff_t next = (ptrdiff_t)call->size;
	bool are_columns = (uintptr_t)data[2] - (uintptr_t)data[1] == call->size &&
			   strides[1] == 2 * next && strides[2] == 2 * next;

	/* The library refuses a single result that lies over its y. */
	if (are_columns && strides[0] == next && run(call, data[0], data[1], n) == 0)
		return;
	map_in_vectors(call, data, strides, n);
}

void map_contiguous_points(const struct point_call *call, void *results, const void *x,
			   const void *y, size_t n)
{
	const ptrdiff_t next = (ptrdiff_t)call->size, strides[] = { next, next, next };
	char *const data[] = { results, (char *)x, (char *)y };

	map_points(call, data, strides, n);
}
