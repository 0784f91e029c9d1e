// SPDX-License-Identifier: MIT
#include "arguments.h"

#include "../support/by_reference.h"

static int64_t any_size(const struct format *format, uint64_t seed)
{
	/* Masks and shifts, because a 64-bit division is slow, most of all on an emulator. */
	uint64_t bits = noise(seed), any_shift = bits / 2 & (8 * format->size - 1);
	uint64_t shift = bits % 2 ? 0 : any_shift;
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

int64_t amplitude_at(const struct format *f, uint64_t i)
{
	const int64_t half = f->one / 2;
	const int64_t edges[EDGE_AMPLITUDES] = { -f->one,  f->max, half + 1,  half,
						 half - 1, 1,	   0,	      -1,
						 1 - half, -half,  -half - 1, -f->max };

	return i < EDGE_AMPLITUDES ? edges[i] : point_at(f, EDGE_POINTS + i).x;
}

int64_t units_angle_at(const struct format *f, uint64_t i)
{
	int64_t sixteenths = (int64_t)(noise(i) % 16) * (f->turn / 16);
	int64_t flat = (f == &q15 ? FPSIN_Q15_FLAT : FPSIN_Q31_FLAT) + (int64_t)(noise(i) >> 63);

	if (i < EDGE_POINTS)
		return point_at(f, i).x;
	if (i % 10 == 0)
		return reference_wrap(sixteenths, f->turn);
	if (i % 10 == 5)
		return reference_wrap(4 * sixteenths + (noise(i) & 16U ? flat : -flat), f->turn);
	return reference_wrap(angle_at(f, i) + (i % 5 == 1 ? f->turn / 8 : 0), f->turn);
}

/* Mostly within the radius, and often next to it on either side. */
static int64_t height_at(const struct format *f, uint64_t i, int64_t radius)
{
	int64_t y = point_at(f, i).x, near = radius + 1 - (int64_t)(noise(i) % 8);

	if (i < EDGE_POINTS || i % 5 == 0)
		return y;
	if (i % 5 == 1)
		return reference_clamp(y < 0 ? -near : near, -f->one, f->max);
	return y % (radius + 1);
}

/* A perfect square, either side of a tie, the last before the next square, or between. */
static uint64_t square_at(uint64_t i, uint64_t root)
{
	const uint64_t beyond[] = { 0, root, root + 1, 2 * root, noise(i) % (2 * root + 1) };

	return root * root + beyond[i % ARRAY_SIZE(beyond)];
}

/* Of every magnitude, 0 included. */
static uint64_t any_64_bits(uint64_t seed)
{
	return noise(2 * seed) >> noise(2 * seed + 1) % 64;
}

struct arguments arguments_at(const struct format *f, uint64_t i)
{
	const struct point p = point_at(f, i), wide = point_at(&q31, i);
	const int64_t radius = reference_modulo(p.y, f->turn);
	struct arguments in = {
		.angle = units_angle_at(f, i),
		.x = p.x,
		.y = p.y,
		.amplitude = p.y,
		.side = height_at(f, i, radius),
		.radius = radius,
		.square = square_at(i, (uint64_t)radius),
		.value = wide.x,
		.per_turn = reference_modulo(wide.y, q31.turn),
		.fraction_bits = (int64_t)(noise(i) >> 59),
		.from = (int64_t)(any_64_bits(4 * i) ^ (i & 1U ? UINT64_MAX : 0)),
		.to = (int64_t)(any_64_bits(4 * i + 1) ^ (i & 2U ? UINT64_MAX : 0)),
		.rate = any_64_bits(4 * i + 2),
		.samples = any_64_bits(4 * i + 3),
		.state.nco = { noise(3 * i), noise(3 * i + 1) },
		.state.chirp = { noise(3 * i), noise(3 * i + 1), noise(3 * i + 2) },
	};
	/* Not of in.angle, so that setting a rotor up has to change its members. */
	const int64_t rotors_angle = units_angle_at(f, i + 1);

	reference_q15_rotor(&in.state.q15, rotors_angle);
	reference_q31_rotor(&in.state.q31, rotors_angle);
	return in;
}
