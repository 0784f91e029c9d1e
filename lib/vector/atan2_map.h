/* SPDX-License-Identifier: MIT */
/*
 * The loop of atan2, for arrays as point_map.h takes them.
 *
 * A block's divisions take longer than the CPU can look ahead, and its other ports
 * would idle meanwhile. So a back end may have them started between the steps of
 * the block before, by setting ATAN2_START_PLACES.
 */
#ifndef FPSIN_VECTOR_ATAN2_MAP_H
#define FPSIN_VECTOR_ATAN2_MAP_H

#include "backend.h"
#include "defaults.h"

#define MOST_DIVISIONS 4

/* Starts to divide the smaller side of each point by the larger. */
typedef struct two_vectors (*side_division)(struct interleaved points);

/* The next block: @points for @n vectors of angles, with @size bytes to a coordinate. */
struct upcoming {
	size_t n, size;
	const char *points;
	struct two_vectors *divisions;
};

#define NOTHING_UPCOMING ((struct upcoming){ 0, 0, NULL, NULL })

/* Starts the share of the divisions that falls to this @place in the polynomial. */
VECTOR_INLINE void start_some(side_division divide, struct upcoming next, size_t place)
{
	for_each_vector(i, next.n)
		if (i * ATAN2_START_PLACES / next.n == place)
			next.divisions[i] = divide(
				v_load_points(next.points + 2 * i * VECTOR_BYTES, next.size));
}

/* All but the arrays are constants. */
struct atan2_map {
	side_division divide;
	/* Reads all @divisions first, and then calls start_some() at the places 0 to 3. */
	void (*octant)(vec angles[], const struct two_vectors divisions[], size_t n,
		       struct upcoming next);
	vec (*unfold)(vec angle, struct interleaved points);
	/* The bytes of one coordinate, and how many vectors of angles make a block. */
	size_t size, width;
	char *angles;
	const char *points;
};

/* Here and below, @at is an offset into the angles. */
VECTOR_INLINE struct interleaved atan2_load(struct atan2_map map, size_t at)
{
	return v_load_points(map.points + 2 * at, map.size);
}

/* It loads the points again, as no registers are left to keep their signs in. */
VECTOR_INLINE void atan2_finish(struct atan2_map map, const struct two_vectors divisions[],
				size_t at, size_t n, struct upcoming next)
{
	vec angles[MOST_VECTORS];

	map.octant(angles, divisions, n, next);
	for_each_vector(i, n)
		angles[i] = map.unfold(angles[i], atan2_load(map, at + i * VECTOR_BYTES));
	for_each_vector(i, n)
		v_store_split(map.angles + at + i * VECTOR_BYTES, angles[i], map.size);
}

/* Does as many whole blocks as fit. Returns the offset after them. */
VECTOR_INLINE size_t atan2_blocks(struct atan2_map map, size_t bytes)
{
	size_t n = LOOP_WIDTH(map.width), step = n * VECTOR_BYTES, at = 0;
	struct two_vectors divisions[LOOP_WIDTH(MOST_DIVISIONS)];

	for (; at + step <= bytes; at += step) {
		for_each_vector(i, n)
			divisions[i] = map.divide(atan2_load(map, at + i * VECTOR_BYTES));
		for (; ATAN2_START_PLACES && at + 2 * step <= bytes; at += step) {
			struct upcoming next = { n, map.size, map.points + 2 * (at + step),
						 divisions };

			atan2_finish(map, divisions, at, n, next);
		}
		atan2_finish(map, divisions, at, n, NOTHING_UPCOMING);
	}
	return at;
}

VECTOR_INLINE void atan2_array(struct atan2_map map, size_t bytes)
{
	struct float_state saved = floats_begin();
	size_t last = bytes - VECTOR_BYTES;
	struct interleaved tail = atan2_load(map, last);

	for (size_t at = atan2_blocks(map, bytes); at < bytes; at += VECTOR_BYTES) {
		struct interleaved points = at < last ? atan2_load(map, at) : tail;
		struct two_vectors division = map.divide(points);
		vec angle;

		map.octant(&angle, &division, 1, NOTHING_UPCOMING);
		v_store_split(map.angles + (at < last ? at : last), map.unfold(angle, points),
			      map.size);
	}
	floats_end(saved);
}

#endif /* FPSIN_VECTOR_ATAN2_MAP_H */
