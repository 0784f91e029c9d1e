// SPDX-License-Identifier: MIT
#include "points.h"

#define DEFINE_PLANE(id, type)                                                                    \
	static int64_t id##_atan2(struct point p)                                                 \
	{                                                                                         \
		return fpatan2_##id((type)p.y, (type)p.x);                                        \
	}                                                                                         \
	static int64_t id##_hypot(struct point p)                                                 \
	{                                                                                         \
		return fphypot_##id((type)p.x, (type)p.y);                                        \
	}                                                                                         \
	static struct point id##_rotate(struct point p, int64_t angle)                            \
	{                                                                                         \
		type x = (type)p.x, y = (type)p.y;                                                \
                                                                                                  \
		fprotate_##id(&x, &y, (type)angle);                                               \
		return (struct point){ x, y };                                                    \
	}                                                                                         \
	static int id##_atan2_batch(void *angles, const void *points, size_t n)                   \
	{                                                                                         \
		return fpatan2_##id##_batch(angles, points, n);                                   \
	}                                                                                         \
	static int id##_hypot_batch(void *lengths, const void *points, size_t n)                  \
	{                                                                                         \
		return fphypot_##id##_batch(lengths, points, n);                                  \
	}                                                                                         \
	static int id##_rotate_batch(void *dst, const void *points, const void *angles, size_t n) \
	{                                                                                         \
		return fprotate_##id##_batch(dst, points, angles, n);                             \
	}                                                                                         \
	static int64_t id##_reference_atan2(struct point p)                                       \
	{                                                                                         \
		return reference_##id##_atan2(p.y, p.x);                                          \
	}                                                                                         \
	static int64_t id##_reference_hypot(struct point p)                                       \
	{                                                                                         \
		return reference_##id##_hypot(p.x, p.y);                                          \
	}                                                                                         \
	static struct point id##_reference_rotate(struct point p, int64_t angle)                  \
	{                                                                                         \
		struct reference_point turned = reference_##id##_rotate(p.x, p.y, angle);         \
                                                                                                  \
		return (struct point){ turned.x, turned.y };                                      \
	}

DEFINE_PLANE(q15, int16_t)
DEFINE_PLANE(q31, int32_t)
DEFINE_ROTOR(q15, int16_t)
DEFINE_ROTOR(q31, int32_t)

#define PLANE(id, bound)                                   \
	{                                                  \
		.format = &(id),                           \
		.atan2_bound = (bound),                    \
		.atan2 = id##_atan2,                       \
		.hypot = id##_hypot,                       \
		.rotate = id##_rotate,                     \
		.rotor = id##_rotor,                       \
		.turn = id##_turn,                         \
		.atan2_batch = id##_atan2_batch,           \
		.hypot_batch = id##_hypot_batch,           \
		.rotate_batch = id##_rotate_batch,         \
		.reference.atan2 = id##_reference_atan2,   \
		.reference.hypot = id##_reference_hypot,   \
		.reference.rotate = id##_reference_rotate, \
	}

const struct plane planes[] = { PLANE(q15, Q15_ATAN2_BOUND), PLANE(q31, Q31_ATAN2_BOUND) };

static int64_t any_size(const struct format *format, uint64_t seed)
{
	/* Masks and shifts, because a 64-bit division is slow, most of all on an emulator. */
	uint64_t bits = noise(seed), shift = bits % 2 ? 0 : bits / 2 & (8 * format->size - 1);
	int64_t value = (int64_t)(bits >> 32 & ((uint64_t)format->turn - 1)) - format->one;
	int64_t size = (int64_t)(reference_abs(value) >> shift);

	return value < 0 ? -size : size;
}

struct point point_at(const struct format *format, uint64_t i)
{
	const int64_t one = format->one;
	const int64_t edges[] = { 0,	    1,	     -1,      2,       -3,  one / 2,
				  -one / 2, one - 2, one - 1, 1 - one, -one };
	const uint64_t count = ARRAY_SIZE(edges);
	int64_t x = any_size(format, 3 * i);

	_Static_assert(ARRAY_SIZE(edges) * ARRAY_SIZE(edges) == EDGE_POINTS, "one for each pair");
	if (i < EDGE_POINTS)
		return (struct point){ edges[i % count], edges[i / count] };
	if (i % 8 == 0)
		return (struct point){ x, x - x / (int64_t)(noise(i) % (uint64_t)one + 1) };
	return (struct point){ x, any_size(format, 3 * i + 1) };
}

int64_t angle_at(const struct format *format, uint64_t i)
{
	int64_t angle = any_size(format, 3 * i + 2) + (int64_t)(i % 4) * (format->turn / 4);

	return angle >= format->one ? angle - format->turn : angle;
}

void fill_points(const struct format *format, void *points, void *angles, uint64_t first, size_t n)
{
	for (size_t i = 0; i < n; i++) {
		struct point p = point_at(format, first + i);

		put(format, points, 2 * i, p.x);
		put(format, points, 2 * i + 1, p.y);
		put(format, angles, i, angle_at(format, first + i));
	}
}
