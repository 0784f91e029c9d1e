// SPDX-License-Identifier: MIT
/* The vector peers, compiled once for each VECTOR_BITS. Arrays hold at least one vector. */
#include <math.h>
#include <string.h>

#include <fpsin_inline.h>
#include <immintrin.h>
#include <sleef.h>

#include "intel.h"
#include "widths.h"

floats mvec_sinf(floats radians) __asm__(MVEC_SINF);
doubles mvec_sin(doubles radians) __asm__(MVEC_SIN);
floats mvec_atan2f(floats y, floats x) __asm__(MVEC_ATAN2F);
doubles mvec_atan2(doubles y, doubles x) __asm__(MVEC_ATAN2);

/* An element is @inputs integers. The last vector overlaps the one before it. */
#define DEFINE_ROUTE(name, type, inputs, lanes, step)                                          \
	static void name(void *dst, const void *src, size_t n)                                 \
	{                                                                                      \
		for (size_t i = 0; i + (lanes) < n; i += (lanes))                              \
			step((type *)dst + i, (const type *)src + i * (inputs));               \
		step((type *)dst + n - (lanes), (const type *)src + (n - (lanes)) * (inputs)); \
	}

#define DEFINE_FLOAT_ROUTE(name, sine)                                                            \
	static inline void name##_step(int16_t *dst, const int16_t *src)                          \
	{                                                                                         \
		floats radians = MM(cvtepi32_ps)(load_words(src)) * peer_format.radians_per_unit; \
		__auto_type results = MM(cvtps_epi32)(sine(radians) * peer_format.one);           \
                                                                                                  \
		store_words(dst, results);                                                        \
	}                                                                                         \
	DEFINE_ROUTE(name, int16_t, 1, FLOAT_LANES, name##_step)

DEFINE_FLOAT_ROUTE(mvec_float, mvec_sinf)
DEFINE_FLOAT_ROUTE(sleef_float, SLEEF_SINF)
DEFINE_FLOAT_ROUTE(sleef_fast, SLEEF_FASTSINF)

#define DEFINE_DOUBLE_ROUTE(name, sine)                                                   \
	static inline void name##_step(int32_t *dst, const int32_t *src)                  \
	{                                                                                 \
		doubles radians = MM(cvtepi32_pd)(load_ints(src)) * Q31_RADIANS_PER_UNIT; \
                                                                                          \
		store_ints(dst, MM(cvtpd_epi32)(sine(radians) * (double)FPSIN_Q31_MAX));  \
	}                                                                                 \
	DEFINE_ROUTE(name, int32_t, 1, DOUBLE_LANES, name##_step)

DEFINE_DOUBLE_ROUTE(mvec_double, mvec_sin)
DEFINE_DOUBLE_ROUTE(sleef_double, SLEEF_SIN)

typedef int32_t ints __attribute__((vector_size(VECTOR_BITS / 8), aligned(4), may_alias));

/* A point is one 32-bit lane, which two shifts take apart. */
#define y_of(src) MM(cvtepi32_ps)(MM(srai_epi32)(AS_INTEGERS(*(const ints *)(src)), 16))
#define x_of(src) \
	MM(cvtepi32_ps)(MM(srai_epi32)(MM(slli_epi32)(AS_INTEGERS(*(const ints *)(src)), 16), 16))

#define DEFINE_FLOAT_ATAN2(name, function)                                                    \
	static inline void name##_step(int16_t *dst, const int16_t *src)                      \
	{                                                                                     \
		floats y = y_of(src), x = x_of(src);                                          \
		__auto_type results = MM(cvtps_epi32)(function(y, x) * Q15_UNITS_PER_RADIAN); \
                                                                                              \
		store_words(dst, results);                                                    \
	}                                                                                     \
	DEFINE_ROUTE(name, int16_t, 2, FLOAT_LANES, name##_step)

DEFINE_FLOAT_ATAN2(mvec_float_atan2, mvec_atan2f)
DEFINE_FLOAT_ATAN2(sleef_float_atan2, SLEEF_ATAN2F)

#define DEFINE_DOUBLE_ATAN2(name, function)                                              \
	static inline void name##_step(int32_t *dst, const int32_t *src)                 \
	{                                                                                \
		ints points = *(const ints *)src;                                        \
		doubles x = MM(cvtepi32_pd)(every_second(points, 0));                    \
		doubles y = MM(cvtepi32_pd)(every_second(points, 1));                    \
                                                                                         \
		store_ints(dst, MM(cvtpd_epi32)(function(y, x) * Q31_UNITS_PER_RADIAN)); \
	}                                                                                \
	DEFINE_ROUTE(name, int32_t, 2, DOUBLE_LANES, name##_step)

DEFINE_DOUBLE_ATAN2(mvec_double_atan2, mvec_atan2)
DEFINE_DOUBLE_ATAN2(sleef_double_atan2, SLEEF_ATAN2)

#ifdef gather
static inline void gather_step(int16_t *dst, const int16_t *src)
{
	store_words(dst, gather(peer_format.table, load_words(src), (int)peer_format.angle_mask));
}

DEFINE_ROUTE(gather_table, int16_t, 1, FLOAT_LANES, gather_step)
#endif

static void vectorised_formula(void *dst, const void *src, size_t n)
{
	for (size_t i = 0; i < n; i++)
		((int16_t *)dst)[i] = fpsin(((const int16_t *)src)[i]);
}

/* For peers that take arrays. Lengths are whole vectors, and the floats are aligned. */
static void load_floats(void *dst, const void *src, size_t n, double scale)
{
	for (size_t i = 0; i < n / FLOAT_LANES; i++)
		((floats *)dst)[i] =
			MM(cvtepi32_ps)(load_words((const int16_t *)src + i * FLOAT_LANES)) *
			(float)scale;
}

static void load_float_points(void *x, void *y, const void *src, size_t n)
{
	for (size_t i = 0; i < n / FLOAT_LANES; i++) {
		((floats *)x)[i] = x_of((const ints *)src + i);
		((floats *)y)[i] = y_of((const ints *)src + i);
	}
}

static void store_floats(void *dst, const void *src, size_t n, double scale)
{
	for (size_t i = 0; i < n / FLOAT_LANES; i++) {
		__auto_type results = MM(cvtps_epi32)(((const floats *)src)[i] * (float)scale);

		store_words((int16_t *)dst + i * FLOAT_LANES, results);
	}
}

static void load_doubles(void *dst, const void *src, size_t n, double scale)
{
	for (size_t i = 0; i < n / DOUBLE_LANES; i++)
		((doubles *)dst)[i] =
			MM(cvtepi32_pd)(load_ints((const int32_t *)src + i * DOUBLE_LANES)) * scale;
}

static void load_double_points(void *x, void *y, const void *src, size_t n)
{
	for (size_t i = 0; i < n / DOUBLE_LANES; i++) {
		ints points = ((const ints *)src)[i];

		((doubles *)x)[i] = MM(cvtepi32_pd)(every_second(points, 0));
		((doubles *)y)[i] = MM(cvtepi32_pd)(every_second(points, 1));
	}
}

static void store_doubles(void *dst, const void *src, size_t n, double scale)
{
	for (size_t i = 0; i < n / DOUBLE_LANES; i++)
		store_ints((int32_t *)dst + i * DOUBLE_LANES,
			   MM(cvtpd_epi32)(((const doubles *)src)[i] * scale));
}

static const struct conversions through_floats = { load_floats, load_float_points, store_floats };
static const struct conversions through_doubles = { load_doubles, load_double_points,
						    store_doubles };

void ENTER_PEERS(struct race *race, enum job job)
{
	if (strcmp(widest_backend(), BACKEND) == 0)
		enter_intel_peers(race, job,
				  job == Q31_SINE || job == Q31_ATAN2 ? &through_doubles :
									&through_floats);
	if (job == Q15_ATAN2 || job == Q31_ATAN2) {
		race_enter(race, "libmvec atan2", BACKEND, PEER,
			   job == Q15_ATAN2 ? mvec_float_atan2 : mvec_double_atan2);
		race_enter(race, "SLEEF atan2_u35", BACKEND, PEER,
			   job == Q15_ATAN2 ? sleef_float_atan2 : sleef_double_atan2);
		return;
	}
	/* Neither float nor a table that fits in memory reaches Q31's accuracy. */
	if (job == Q31_SINE) {
		race_enter(race, "libmvec sin", BACKEND, PEER, mvec_double);
		race_enter(race, "SLEEF sin_u35", BACKEND, PEER, sleef_double);
		return;
	}
	if (job == Q12_SINE)
		race_enter(race, "formula as written", BACKEND, PEER, vectorised_formula);
#ifdef gather
	race_enter(race, "look-up table by gather", BACKEND, PEER, gather_table);
#endif
	race_enter(race, "libmvec sinf", BACKEND, PEER, mvec_float);
	race_enter(race, "SLEEF sinf_u35", BACKEND, PEER, sleef_float);
	race_enter(race, "SLEEF fastsinf_u3500", BACKEND, PEER, sleef_fast);
}
