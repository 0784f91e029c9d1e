/* SPDX-License-Identifier: MIT */
/*
 * The loop that applies one or two functions to an array of at least a vector.
 *
 * There are no masks and no scalar tails. The first and the last vector of the
 * array are done as they lie, and the loop between them stores whole aligned
 * vectors, overlapping both. The two edges are loaded before anything is
 * stored, so this also works in place.
 */
#ifndef FPSIN_VECTOR_MAP_H
#define FPSIN_VECTOR_MAP_H

#include "backend.h"
#include "defaults.h"

#define CACHE_LINE 64
#define PREFETCH_AHEAD 1024

/* Writes the results of @n vectors of angles. */
typedef void (*map_function)(vec results[], const vec angles[], struct scaling scaling, size_t n);

/* The functions and the width are constants in each kernel, and fold away. */
struct map {
	/* The last two may be NULL. @both writes the results of @first, and then those of @second. */
	map_function first, second, both;
	/* How many vectors the main loop does at once. */
	size_t width;
	/* Whether it gains from streaming stores. */
	bool streams;
	char *first_dst, *second_dst;
	const char *angles;
	/* Only the scaled sines read this. */
	struct scaling scaling;
};

/* @n vectors, from offset @at on and @stride apart. */
struct block {
	size_t at, stride, n;
	bool streamed;
};

VECTOR_INLINE void map_output(char *dst, const vec results[], struct block block)
{
	for_each_vector(i, block.n) {
		/* NOLINTNEXTLINE(bugprone-branch-clone): where there are no streaming stores. */
		if (block.streamed)
			v_stream(dst + block.at + i * block.stride, results[i]);
		else
			v_store(dst + block.at + i * block.stride, results[i]);
	}
}

VECTOR_INLINE void map_store(struct map map, const vec angles[], struct block block)
{
	vec results[MOST_VECTORS];

	if (map.both && 2 * block.n <= MOST_VECTORS) {
		map.both(results, angles, map.scaling, block.n);
		map_output(map.first_dst, results, block);
		map_output(map.second_dst, results + block.n, block);
		return;
	}
	map.first(results, angles, map.scaling, block.n);
	map_output(map.first_dst, results, block);
	if (map.second) {
		map.second(results, angles, map.scaling, block.n);
		map_output(map.second_dst, results, block);
	}
}

VECTOR_INLINE void map_block(struct map map, size_t at, size_t n, bool streamed)
{
	vec angles[MOST_VECTORS];

	for_each_vector(i, n)
		angles[i] = v_load(map.angles + at + i * VECTOR_BYTES);
	map_store(map, angles, (struct block){ at, VECTOR_BYTES, n, streamed });
}

/* The loop for long arrays. Returns the offset at which it stopped, some way before @last. */
VECTOR_INLINE size_t map_far(struct map map, size_t at, size_t last, bool streamed)
{
	size_t bytes = map.width * VECTOR_BYTES;

	for (; at + PREFETCH_AHEAD + bytes < last; at += bytes) {
		UNROLLED
		for (size_t line = 0; line < bytes; line += CACHE_LINE) {
			__builtin_prefetch(map.angles + at + PREFETCH_AHEAD + line);
			if (!streamed)
				__builtin_prefetch(map.first_dst + at + PREFETCH_AHEAD + line, 1);
			if (!streamed && map.second)
				__builtin_prefetch(map.second_dst + at + PREFETCH_AHEAD + line, 1);
		}
		map_block(map, at, map.width, streamed);
	}
	return at;
}

/*
 * Streaming stores bypass the cache, which saves reading a line just to overwrite
 * it. That gains nothing in place, and would evict results that fit the cache.
 */
VECTOR_INLINE bool map_streams(struct map map, size_t bytes)
{
	size_t threshold = streaming_threshold(), arrays = map.second ? 3 : 2;

	if (map.second && (map.second_dst == map.angles ||
			   ((uintptr_t)map.second_dst - (uintptr_t)map.first_dst) % VECTOR_BYTES))
		return false;
	return map.first_dst != map.angles && threshold < SIZE_MAX && bytes > threshold / arrays;
}

VECTOR_INLINE void map_array(struct map map, size_t bytes)
{
	size_t last = bytes - VECTOR_BYTES;
	size_t at = VECTOR_BYTES - (uintptr_t)map.first_dst % VECTOR_BYTES;
	vec edges[] = { v_load(map.angles), v_load(map.angles + last) };

	map.width = LOOP_WIDTH(map.width);
	/* Audio's shortest blocks are just one of the wider vectors, so both edges are the same. */
	if (VECTOR_BITS > 128 && !last) {
		map_store(map, edges, (struct block){ 0, 0, 1, false });
		return;
	}
	if (__builtin_expect(bytes >= FAR_BYTES && FAR_BYTES < SIZE_MAX, 0)) {
		if (map.streams && map_streams(map, bytes)) {
			at = map_far(map, at, last, true);
			v_stream_fence();
		} else {
			at = map_far(map, at, last, false);
		}
	}
	/* Compilers for small code do not move the test to the end themselves. */
	if (at + (map.width - 1) * VECTOR_BYTES < last) {
		do {
			map_block(map, at, map.width, false);
			at += map.width * VECTOR_BYTES;
		} while (at + (map.width - 1) * VECTOR_BYTES < last);
	}
	for (; map.width > 2 && at + VECTOR_BYTES < last; at += 2 * VECTOR_BYTES)
		map_block(map, at, 2, false);
	if (map.width > 1 && at < last)
		map_block(map, at, 1, false);
	map_store(map, edges, (struct block){ 0, last, 2, false });
}

/* The kernel name_array(), from the map function name(). */
#define DEFINE_MAP_KERNEL(name, width, streams)                                       \
	static void name##_array(void *dst, const void *angles, size_t bytes)         \
	{                                                                             \
		struct map map = {                                                    \
			name, NULL, NULL, width, streams, dst, NULL, angles, { 0, 0 } \
		};                                                                    \
                                                                                      \
		map_array(map, bytes);                                                \
	}

#define DEFINE_SINCOS_KERNEL(format, both, width, streams)                               \
	static void format##_sincos_array(void *sine, void *cosine, const void *angles,  \
					  size_t bytes)                                  \
	{                                                                                \
		struct map map = { format##_sin, format##_cos, both,   width,	streams, \
				   sine,	 cosine,       angles, { 0, 0 } };       \
                                                                                         \
		map_array(map, bytes);                                                   \
	}

#endif /* FPSIN_VECTOR_MAP_H */
