/* SPDX-License-Identifier: MIT */
/*
 * The loops over arrays of points, with at least a vector of results. Two vectors
 * of points make one of angles or lengths.
 *
 * The last step overlaps the one before. Its input is loaded before anything is
 * stored, and the others run forwards, so an output may start at the points.
 */
#ifndef FPSIN_VECTOR_POINT_MAP_H
#define FPSIN_VECTOR_POINT_MAP_H

/* Each takes @n pairs of vectors. Angles and lengths are in the order of a split. */
typedef void (*reduction)(vec results[], const struct pair points[], size_t n);
typedef void (*rotation)(struct pair points[], const vec angles[], size_t n);

/* As in struct map, all but the arrays are constants. */
struct point_map {
	/* Of one coordinate. */
	size_t size;
	size_t width;
	char *dst;
	const char *points;
};

#ifndef v_load_points
#define v_load_points(address, size) \
	((struct pair){ v_load(address), v_load((address) + VECTOR_BYTES) })
#define v_store_points(address, points, size) \
	(v_store(address, (points).a), v_store((address) + VECTOR_BYTES, (points).b))
#endif

/* @at is an offset into the angles. */
VECTOR_INLINE struct pair points_load(struct point_map map, size_t at)
{
	return v_load_points(map.points + 2 * at, map.size);
}

VECTOR_INLINE void reduce_store(reduction reduce, struct point_map map, const struct pair points[],
				size_t at, size_t n)
{
	vec results[MOST_VECTORS];

	reduce(results, points, n);
	for_each_vector(i, n)
		v_store_split(map.dst + at + i * VECTOR_BYTES, results[i], map.size);
}

VECTOR_INLINE void reduce_block(reduction reduce, struct point_map map, size_t at, size_t n)
{
	struct pair points[MOST_VECTORS];

	for_each_vector(i, n)
		points[i] = points_load(map, at + i * VECTOR_BYTES);
	reduce_store(reduce, map, points, at, n);
}

VECTOR_INLINE void points_reduce(reduction reduce, struct point_map map, size_t bytes)
{
	struct float_state saved = floats_begin();
	size_t last = bytes - VECTOR_BYTES, at = 0;
	struct pair tail = points_load(map, last);

	for (; at + (map.width - 1) * VECTOR_BYTES < last; at += map.width * VECTOR_BYTES)
		reduce_block(reduce, map, at, map.width);
	for (; map.width > 1 && at < last; at += VECTOR_BYTES)
		reduce_block(reduce, map, at, 1);
	reduce_store(reduce, map, &tail, last, 1);
	floats_end(saved);
}

VECTOR_INLINE void rotate_store(rotation rotate, struct point_map map, struct pair points[],
				const char *angles, size_t at, size_t n)
{
	vec by[MOST_VECTORS];

	for_each_vector(i, n)
		by[i] = v_load_split(angles + at + i * VECTOR_BYTES, map.size);
	rotate(points, by, n);
	for_each_vector(i, n)
		v_store_points(map.dst + 2 * (at + i * VECTOR_BYTES), points[i], map.size);
}

VECTOR_INLINE void rotate_block(rotation rotate, struct point_map map, const char *angles,
				size_t at, size_t n)
{
	struct pair points[MOST_VECTORS];

	for_each_vector(i, n)
		points[i] = points_load(map, at + i * VECTOR_BYTES);
	rotate_store(rotate, map, points, angles, at, n);
}

VECTOR_INLINE void points_rotate(rotation rotate, struct point_map map, const char *angles,
				 size_t bytes)
{
	size_t last = bytes - VECTOR_BYTES, at = 0;
	struct pair tail = points_load(map, last);

	for (; at + (map.width - 1) * VECTOR_BYTES < last; at += map.width * VECTOR_BYTES)
		rotate_block(rotate, map, angles, at, map.width);
	for (; map.width > 1 && at < last; at += VECTOR_BYTES)
		rotate_block(rotate, map, angles, at, 1);
	rotate_store(rotate, map, &tail, angles, last, 1);
}

#define DEFINE_POINT_KERNELS(format, type, atan2_width, hypot_width, rotation_width)           \
	static void format##_points_atan2_array(void *dst, const void *points, size_t bytes)   \
	{                                                                                      \
		points_reduce(format##_atan2,                                                  \
			      (struct point_map){ sizeof(type), atan2_width, dst, points },    \
			      bytes);                                                          \
	}                                                                                      \
	static void format##_points_hypot_array(void *dst, const void *points, size_t bytes)   \
	{                                                                                      \
		points_reduce(format##_hypot,                                                  \
			      (struct point_map){ sizeof(type), hypot_width, dst, points },    \
			      bytes);                                                          \
	}                                                                                      \
	static void format##_points_rotate_array(void *dst, const void *points,                \
						 const void *angles, size_t bytes)             \
	{                                                                                      \
		points_rotate(format##_rotate,                                                 \
			      (struct point_map){ sizeof(type), rotation_width, dst, points }, \
			      angles, bytes);                                                  \
	}

#endif /* FPSIN_VECTOR_POINT_MAP_H */
