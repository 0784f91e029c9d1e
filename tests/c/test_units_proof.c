// SPDX-License-Identifier: MIT
/*
 * The calls in the caller's units on all their 2^32 inputs, against the reference and the truth.
 * The scalar calls are the single header's, as for a core with no divider, so that the compiler
 * can vectorise them. Other cores differ in quotients and roots, which test_core_proof shows exact.
 */
#define FPSIN_WORD_BITS 32
#define FPSIN_HAS_FAST_PRODUCT 1
#define FPSIN_HAS_DIVIDER 0
#define FPSIN_HAS_CLZ 0
/* NOLINTNEXTLINE(bugprone-reserved-identifier): every per_turn passes for a constant. */
#define __builtin_constant_p(value) 1
#include <fpsin_inline.h>
#undef __builtin_constant_p

#include <math.h>

#include "proofs.h"

#define HALF 32768
#define QUARTER 16384
#define RADIANS_PER_UNIT (TAU / FPSIN_Q15_TURN)
/* Batch calls get so many at a time, which stay in the first cache. */
#define BLOCK 4096

/* Rows go through every int16_t upwards, so element HALF + k is that of k. */
static int16_t values[ROW];
static int32_t expected[ROW], got[ROW], other[ROW];

/* By the reference and by libm, with 1.0 as 32768. */
static int32_t sines[ROW];
static double true_sines[ROW];
static int32_t octants[ROW + 1];

static int set_up(void **state)
{
	for (int32_t angle = -HALF; angle < HALF; angle++) {
		octants[HALF + angle] = (int32_t)reference_q15_octant((uint64_t)angle + HALF);
		values[HALF + angle] = (int16_t)angle;
		sines[HALF + angle] = (int32_t)reference_q15_unclamped_sin(angle);
		true_sines[HALF + angle] = FPSIN_Q15_ONE * sin(angle * RADIANS_PER_UNIT);
	}
	/* The quotient of a diagonal is clamped. */
	octants[ROW] = octants[ROW - 1];
	return 0;
}

FLAT static void scale(int32_t *products, int32_t sine)
{
	for (int32_t i = 0; i < ROW; i++)
		products[i] = (int32_t)reference_rescale((int64_t)(i - HALF) * sine, FPSIN_Q15_ONE);
}

/* The cosine is that of a quarter turn less, so it has to be the same. */
FLAT static void fill_scaled(int32_t angle)
{
	for (int32_t i = 0; i < ROW; i++) {
		got[i] = fpsin_q15_scaled((int16_t)angle, (int16_t)(i - HALF));
		other[i] = fpcos_q15_scaled((int16_t)(angle - QUARTER), (int16_t)(i - HALF));
	}
}

/* The bound grows with the amplitude, so this is the error as a share of it. */
FLAT static void note_scaled_errors(double sine, int32_t *share, int32_t *worst)
{
	static double per_bound[ROW];
	int32_t most_share = *share, most = *worst;

	for (int32_t i = per_bound[0] ? ROW : 0; i < ROW; i++)
		per_bound[i] = 1 / (0.5 + q15.bound.sin * fabs(i - 0.0 - HALF) / FPSIN_Q15_ONE);
	for (int32_t i = 0; i < ROW; i++) {
		double truth = (i - HALF) * sine / FPSIN_Q15_ONE;
		double error = expected[i] - (truth < FPSIN_Q15_MAX ? truth : FPSIN_Q15_MAX);

		most_share = worse(most_share, error * per_bound[i]);
		most = worse(most, error);
	}
	*share = most_share;
	*worst = most;
}

/* An angle and half a turn less it have one sine, and so one row of results. */
static void every_scaled_sine_is_the_references_and_within_the_bound(void **state)
{
	int32_t share = 0, worst = 0;

	for (int32_t angle = -QUARTER; angle <= QUARTER; angle++) {
		expect("mirror", angle, sines[HALF + angle],
		       reference_q15_unclamped_sin(HALF - angle));
		scale(expected, sines[HALF + angle]);
		note_scaled_errors(true_sines[HALF + angle], &share, &worst);
		for (int mirrored = 0; mirrored < 2; mirrored++) {
			fill_scaled(mirrored ? HALF - angle : angle);
			expect_row("sin", angle, expected, got, ROW);
			expect_row("cos", angle, expected, other, ROW);
		}
	}
	expect_within("scaled sine, LSB", worst, q15.bound.sin_scaled);
	expect_within("scaled sine, share of its bound", share, 1);
}

/* A quarter turn more follows, for the cosines. */
FLAT static void fill_wave(int16_t *wave, int64_t amplitude)
{
	for (int32_t i = 0; i < ROW; i++)
		wave[i] = (int16_t)reference_rescale(amplitude * sines[i], FPSIN_Q15_ONE);
	memcpy(wave + ROW, wave, QUARTER * sizeof(*wave));
}

static void check_wave(const int16_t *angles, const int16_t *wave, int32_t amplitude)
{
	int16_t results[BLOCK];

	for (int cosine = 0; cosine < 2; cosine++) {
		for (size_t i = 0; i < ROW; i += BLOCK) {
			const int16_t *part = wave + i + (cosine ? QUARTER : 0);
			int error = (cosine ? fpcos_q15_scaled_batch : fpsin_q15_scaled_batch)(
				results, angles + i, (int16_t)amplitude, BLOCK);

			if (error || memcmp(part, results, sizeof(results)) != 0)
				fail_msg("back end %s, amplitude %ld, angles from %d",
					 fpsin_backend(), (long)amplitude, angles[i]);
		}
	}
}

static void every_back_end_gives_every_scaled_sine(void **state)
{
	static int16_t wave[ROW + QUARTER];
	const char *backends[MOST_BACKENDS];
	unsigned int count = list_backends(backends, true);

	for (int32_t amplitude = -HALF; amplitude < HALF; amplitude++) {
		fill_wave(wave, amplitude);
		/* The scalar back end only loops over the call above, so a sample will do. */
		for (unsigned int i = amplitude % 63 != 0; i < count; i++) {
			assert_int_equal(use_backend(backends[i]), 0);
			check_wave(values, wave, amplitude);
		}
	}
}

/* Fills the row to expect of an odd function, from its results at 0 to 32768. */
static void expect_odd(const int32_t *results)
{
	for (int32_t i = 0; i < HALF; i++) {
		expected[HALF + i] = results[i];
		expected[i] = -results[HALF - i];
	}
}

FLAT static void fill_tangents(int32_t angle, int32_t sign)
{
	for (int32_t i = 0; i < ROW; i++)
		got[i] = sign * fptan_q15_scaled((int16_t)angle, values[i]);
}

/*
 * The row to expect, for an angle of the first quadrant. Returns how far from that angle, in
 * units, the true tangent has to be taken to come within half an LSB of each result.
 */
FLAT static double expect_tangents(int32_t angle)
{
	static int32_t sizes[HALF + 1];
	const int32_t s = sines[HALF + angle], c = sines[HALF + QUARTER - angle];
	const int32_t probe = (int32_t)(noise((uint64_t)angle) % HALF);
	double at_least = 0, at_most = INFINITY;

	/* reference_tan(), with its quotient in doubles, which give the same integers. */
#pragma omp simd reduction(max : at_least) reduction(min : at_most)
	for (int32_t amplitude = 1; amplitude <= HALF; amplitude++) {
		double nearest = (double)amplitude * s / c + 0.5, share = 1.0 / amplitude;
		int32_t size = (int32_t)(nearest < FPSIN_Q15_MAX ? nearest : FPSIN_Q15_MAX);
		double low = (size - 0.5) * share;
		double high = size < FPSIN_Q15_MAX ? (size + 0.5) * share : INFINITY;

		sizes[amplitude] = size;
		at_least = low > at_least ? low : at_least;
		at_most = high < at_most ? high : at_most;
	}
	expect("in doubles", angle, reference_q15_tan_scaled(angle, probe), sizes[probe]);
	expect_odd(sizes);
	return fmax(atan(at_least) / RADIANS_PER_UNIT - angle,
		    angle - atan(at_most) / RADIANS_PER_UNIT);
}

static void every_tangent_is_the_references_odd_and_within_the_bound(void **state)
{
	int32_t worst = 0;

	for (int32_t angle = 0; angle <= QUARTER; angle++) {
		const int32_t images[][2] = {
			{ angle, 1 }, { -angle, -1 }, { angle - HALF, 1 }, { HALF - angle, -1 }
		};

		worst = worse(worst, fmax(0, expect_tangents(angle)));
		/* There are only two poles, and each has the sign of its sine. */
		for (int i = 0; i < (angle == QUARTER ? 2 : 4); i++) {
			fill_tangents(images[i][0], images[i][1]);
			expect_row("tan", images[i][0], expected, got, ROW);
		}
	}
	expect_within("tan, units", worst, q15.bound.tan_scaled);
}

FLAT static void fill_arcsines(uint16_t radius)
{
	for (int32_t i = 0; i < ROW; i++)
		got[i] = fpasin_q15(values[i], radius);
}

/*
 * reference_q15_asin() for the @count heights from 0, all below @radius, with its root and its
 * quotient in doubles. Those are correctly rounded, and so give the same integers.
 */
FLAT static void fill_defined_arcsines(int32_t *restrict angles, int32_t radius, int32_t count)
{
	int32_t scale = 1;

	while (radius * scale < HALF)
		scale *= 2;
	for (int32_t y = 0; y < count; y++) {
		double rise = y * scale, size = radius * scale;
		double run = (int32_t)(sqrt(size * size - rise * rise) + 0.5);
		int32_t t = (int32_t)(ROW * (rise < run ? rise : run) / (rise < run ? run : rise));
		int32_t angle = octants[t];

		angles[y] = rise > run ? QUARTER - angle : angle;
	}
}

/* The range of ratios that give each angle. */
static double least_ratio[QUARTER + 1], most_ratio[QUARTER + 1];

static void note_arcsines(const int32_t *angles, int32_t radius, int32_t count)
{
	const double per_radius = 1.0 / radius;

	for (int32_t y = 0, previous = 0; y < count; previous = angles[y++]) {
		double ratio = y * per_radius;
		int32_t angle = angles[y];

		if (angle < previous || angle > QUARTER) {
			fail_msg("asin is out of order at %ld / %ld", (long)y, (long)radius);
			return;
		}
		least_ratio[angle] = ratio < least_ratio[angle] ? ratio : least_ratio[angle];
		most_ratio[angle] = ratio > most_ratio[angle] ? ratio : most_ratio[angle];
	}
}

static void expect_arcsines(int32_t radius)
{
	static int32_t angles[HALF + 1];
	int32_t count = radius <= HALF ? radius : HALF + 1;

	for (int32_t y = count; y <= HALF; y++)
		angles[y] = y ? QUARTER : 0;
	if (radius) {
		uint16_t y = (uint16_t)(noise((uint64_t)radius) % (uint64_t)count);

		fill_defined_arcsines(angles, radius, count);
		expect("in doubles", radius, reference_q15_asin(y, (uint64_t)radius), angles[y]);
		note_arcsines(angles, radius, count);
	}
	expect_odd(angles);
}

static void every_arcsine_is_the_references_odd_monotonic_and_within_the_bound(void **state)
{
	int32_t worst = 0;

	for (int32_t angle = 0; angle <= QUARTER; angle++)
		least_ratio[angle] = INFINITY;
	for (int32_t radius = 0; radius < ROW; radius++) {
		expect_arcsines(radius);
		fill_arcsines((uint16_t)radius);
		expect_row("asin", radius, expected, got, ROW);
	}
	for (int32_t angle = 0; angle <= QUARTER; angle++) {
		if (least_ratio[angle] <= most_ratio[angle]) {
			worst = worse(worst, asin(least_ratio[angle]) / RADIANS_PER_UNIT - angle);
			worst = worse(worst, asin(most_ratio[angle]) / RADIANS_PER_UNIT - angle);
		}
	}
	expect_within("asin, units", worst, q15.bound.asin);
}

FLAT static void fill_arccosines(uint16_t radius)
{
	for (int32_t i = 0; i < ROW; i++)
		other[i] = QUARTER - fpacos_q15(values[i], radius);
}

/* acos only subtracts asin's result from a quarter turn, so a sample of the radii will do. */
static void arccosines_follow_from_arcsines(void **state)
{
	for (int32_t radius = 0; radius < ROW; radius += 51) {
		fill_arcsines((uint16_t)radius);
		fill_arccosines((uint16_t)radius);
		expect_row("acos", radius, got, other, ROW);
	}
}

FLAT static uint32_t wrong_q15_units(uint32_t per_turn)
{
	uint32_t wrong = 0;

	for (int32_t angle = -HALF; angle < HALF; angle++)
		wrong += fpsin_q15_to_units((int16_t)angle, per_turn) !=
			 reference_q15_to_units(angle, per_turn);
	return wrong;
}

/* A greater per_turn adds an exact product with its upper half, which test_units samples. */
static void every_angle_in_every_16_bit_unit_is_the_references(void **state)
{
	for (uint32_t per_turn = 0; per_turn <= ROW; per_turn++)
		expect("wrong angles", per_turn, 0, wrong_q15_units(per_turn));
}

/* Over a row of angles, @step apart. Q15's are Q31's with a step of 65536. */
FLAT static int32_t check_radians(int32_t first, int32_t step, unsigned int bits, int32_t worst)
{
	const double per_unit = ldexp(TAU / FPSIN_Q31_TURN, (int)bits);

	for (int32_t i = 0; i < ROW; i++) {
		int32_t angle = (int32_t)((uint32_t)first + (uint32_t)i * (uint32_t)step);

		expected[i] = (int32_t)reference_q31_to_radians(angle, bits);
		got[i] = fpsin_q31_to_radians(angle, bits);
		worst = worse(worst, got[i] - (angle == INT32_MIN ? 0x1p31 : angle) * per_unit);
	}
	expect_row("Q31 radians", first, expected, got, ROW);
	return worst;
}

/* In Q31, the most fraction bits show most of the constant's error. */
static void every_angle_in_radians_is_the_references_and_within_the_bound(void **state)
{
	int32_t worst = 0;

	for (unsigned int bits = 0; bits <= MOST_FRACTION_BITS; bits++) {
		worst = check_radians(INT32_MIN, ROW, bits, worst);
		for (int32_t i = 0; i < ROW; i++)
			got[i] = fpsin_q15_to_radians((int16_t)(i - HALF), bits);
		expect_row("Q15 radians", bits, expected, got, ROW);
	}
	expect_within("Q15 radians, LSB", worst, q15.bound.to_radians);
	for (int32_t row = -HALF; row < HALF; row++)
		worst = check_radians(row * ROW, 1, MOST_FRACTION_BITS, worst);
	expect_within("Q31 radians, LSB", worst, q31.bound.to_radians);
}

/* Negative values, since only they reach 2^31. */
FLAT static uint32_t wrong_fractions(int32_t per_turn)
{
	const uint32_t last_turn = (1U << 31) / (uint32_t)per_turn * (uint32_t)per_turn;
	uint32_t wrong = 0;

	/* Knowing this, the compiler takes the factor's division out of the loop. */
	if ((uint32_t)per_turn > ROW || !per_turn)
		return 1;
	for (int32_t rest = 0; rest < per_turn; rest++) {
		uint32_t size = last_turn + (uint32_t)rest;
		int32_t value = (int32_t)((size > 1U << 31 ? (uint32_t)per_turn : 0) - size);
		double turns = (double)rest / per_turn;
		int32_t q12_size = (int32_t)(turns * FPSIN_Q12_TURN + 0.5);
		int32_t q15_size = (int32_t)(turns * FPSIN_Q15_TURN + 0.5);

		wrong += (uint16_t)(2 * (fpsin_angle(value, (uint32_t)per_turn) + q12_size)) != 0;
		wrong += (uint16_t)(fpsin_q15_angle(value, (uint32_t)per_turn) + q15_size) != 0;
	}
	return wrong;
}

/* The factor is never too small, so whole turns only add to its error: the last turn decides. */
static void every_constant_per_turn_gives_the_nearest_angle(void **state)
{
	for (int32_t per_turn = 1; per_turn <= ROW; per_turn++)
		expect("wrong angles", per_turn, 0, wrong_fractions(per_turn));
}

/* An argument picks tests by name, with * for any text. */
int main(int argc, char **argv)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_scaled_sine_is_the_references_and_within_the_bound),
		cmocka_unit_test(every_tangent_is_the_references_odd_and_within_the_bound),
		cmocka_unit_test(
			every_arcsine_is_the_references_odd_monotonic_and_within_the_bound),
		cmocka_unit_test(arccosines_follow_from_arcsines),
		cmocka_unit_test(every_angle_in_every_16_bit_unit_is_the_references),
		cmocka_unit_test(every_angle_in_radians_is_the_references_and_within_the_bound),
		cmocka_unit_test(every_constant_per_turn_gives_the_nearest_angle),
		cmocka_unit_test(every_back_end_gives_every_scaled_sine),
	};

	if (argc > 1)
		cmocka_set_test_filter(argv[1]);
	return cmocka_run_group_tests(tests, set_up, NULL);
}
