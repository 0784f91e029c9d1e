/* SPDX-License-Identifier: MIT */
/*
 * The loop of atan2, for arrays as point_map.h takes them.
 *
 * A block's divisions take longer than the CPU can look ahead, and its other ports
 * would idle meanwhile. So with DIVIDES_AHEAD, each turn of the loop starts the
 * divisions of the next block, and then finishes the one before.
 */
#ifndef FPSIN_VECTOR_ATAN2_MAP_H
#define FPSIN_VECTOR_ATAN2_MAP_H

#include "backend.h"
#include "defaults.h"

/* Points on their way into the first octant. The signs of the last three lead back. */
struct mirrored {
	struct two_vectors division;
	vec steep, x, y;
};

/* All but the arrays are constants. */
struct atan2_map {
	struct mirrored (*start)(struct interleaved points);
	void (*finish)(vec angles[], const struct mirrored points[], size_t n);
	/* The bytes of one coordinate, and how many vectors of angles make a block. */
	size_t size, width;
	char *angles;
	const char *points;
};

/* Here and below, @at is an offset into the angles. */
VECTOR_INLINE void atan2_start(struct atan2_map map, struct mirrored block[], size_t at, size_t n)
{
	for_each_vector(i, n)
		block[i] = map.start(
			v_load_points(map.points + 2 * (at + i * VECTOR_BYTES), map.size));
}

VECTOR_INLINE void atan2_finish(struct atan2_map map, const struct mirrored block[], size_t at,
				size_t n)
{
	vec angles[MOST_VECTORS];

	map.finish(angles, block, n);
	for_each_vector(i, n)
		v_store_split(map.angles + at + i * VECTOR_BYTES, angles[i], map.size);
}

/* Does as many whole blocks as fit. Returns the offset after them. */
VECTOR_INLINE size_t atan2_blocks(struct atan2_map map, size_t bytes)
{
	size_t n = LOOP_WIDTH(map.width), step = n * VECTOR_BYTES, at = 0;
	struct mirrored block[MOST_VECTORS], next[MOST_VECTORS];

	for (; at + step <= bytes; at += step) {
		atan2_start(map, block, at, n);
		for (; DIVIDES_AHEAD(map.size) && at + 2 * step <= bytes; at += step) {
			atan2_start(map, next, at + step, n);
			atan2_finish(map, block, at, n);
			for_each_vector(i, n)
				block[i] = next[i];
		}
		atan2_finish(map, block, at, n);
	}
	return at;
}

VECTOR_INLINE void atan2_array(struct atan2_map map, size_t bytes)
{
	struct float_state saved = floats_begin();
	size_t last = bytes - VECTOR_BYTES;
	struct interleaved tail = v_load_points(map.points + 2 * last, map.size);

	for (size_t at = atan2_blocks(map, bytes); at < bytes; at += VECTOR_BYTES) {
		struct mirrored single =
			map.start(at < last ? v_load_points(map.points + 2 * at, map.size) : tail);

		atan2_finish(map, &single, at < last ? at : last, 1);
	}
	floats_end(saved);
}

#endif /* FPSIN_VECTOR_ATAN2_MAP_H */
