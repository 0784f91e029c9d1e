// SPDX-License-Identifier: MIT
#include <math.h>

#include "formats.h"

#define DEFINE_FORMAT(id, PREFIX, suffix, type, bound)                                       \
	static int32_t id##_sin(int64_t angle)                                               \
	{                                                                                    \
		return fpsin##suffix((type)angle);                                           \
	}                                                                                    \
	static int32_t id##_cos(int64_t angle)                                               \
	{                                                                                    \
		return fpcos##suffix((type)angle);                                           \
	}                                                                                    \
	static void id##_sincos(int64_t angle, int32_t *sine, int32_t *cosine)               \
	{                                                                                    \
		type s, c;                                                                   \
                                                                                             \
		fpsincos##suffix((type)angle, &s, &c);                                       \
		*sine = s;                                                                   \
		*cosine = c;                                                                 \
	}                                                                                    \
	static int32_t id##_angle(int32_t value, uint32_t per_turn)                          \
	{                                                                                    \
		return fpsin##suffix##_angle(value, per_turn);                               \
	}                                                                                    \
	static int32_t id##_radians(int32_t value, unsigned int fraction_bits)               \
	{                                                                                    \
		return fpsin##suffix##_radians(value, fraction_bits);                        \
	}                                                                                    \
	static int id##_sin_batch(void *dst, const void *angles, size_t n)                   \
	{                                                                                    \
		return fpsin##suffix##_batch(dst, angles, n);                                \
	}                                                                                    \
	static int id##_cos_batch(void *dst, const void *angles, size_t n)                   \
	{                                                                                    \
		return fpcos##suffix##_batch(dst, angles, n);                                \
	}                                                                                    \
	static int id##_sincos_batch(void *sine, void *cosine, const void *angles, size_t n) \
	{                                                                                    \
		return fpsincos##suffix##_batch(sine, cosine, angles, n);                    \
	}                                                                                    \
	const struct format id = {                                                           \
		.name = #id,                                                                 \
		.size = sizeof(type),                                                        \
		.turn = PREFIX##_TURN,                                                       \
		.one = PREFIX##_ONE,                                                         \
		.max = PREFIX##_MAX,                                                         \
		.error_bound = (bound),                                                      \
		.sin = id##_sin,                                                             \
		.cos = id##_cos,                                                             \
		.sincos = id##_sincos,                                                       \
		.angle = id##_angle,                                                         \
		.radians = id##_radians,                                                     \
		.sin_batch = id##_sin_batch,                                                 \
		.cos_batch = id##_cos_batch,                                                 \
		.sincos_batch = id##_sincos_batch,                                           \
		.reference.sin = reference_##id##_sin,                                       \
		.reference.cos = reference_##id##_cos,                                       \
		.reference.angle = reference_##id##_angle,                                   \
		.reference.radians = reference_##id##_radians,                               \
	}

/* The bounds are those that <fpsin.h> documents. */
DEFINE_FORMAT(q12, FPSIN_Q12, , int16_t, 1.29);
DEFINE_FORMAT(q15, FPSIN_Q15, _q15, int16_t, 0.64);
DEFINE_FORMAT(q31, FPSIN_Q31, _q31, int32_t, 0.64);

const struct format *const all_formats[] = { &q12, &q15, &q31, NULL };

size_t input_count(const struct format *format)
{
	return format->size == 2 ? 65536 : 1 << 20;
}

int64_t input_at(const struct format *format, size_t i)
{
	const size_t edges = 8, edge_width = 8192;

	if (format->size == 2)
		return (int64_t)i + INT16_MIN;
	if (i < edges * edge_width)
		return (int32_t)((i % edges) * (size_t)(format->turn / 8) + i / edges -
				 edge_width / 2);
	return (int32_t)noise(i);
}

double true_sine(const struct format *format, int64_t angle)
{
	double sine = (double)format->one * sin(TAU * (double)angle / (double)format->turn);

	return fmax(-(double)format->max, fmin((double)format->max, sine));
}
