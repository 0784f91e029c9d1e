// SPDX-License-Identifier: MIT
/* The contracts of the calls in the caller's units, on edges and a sample. test_units_proof goes on. */
#include <limits.h>
#include <math.h>
#include <stdlib.h>

#include "arguments.h"
#include "support.h"

#define SAMPLE 20000

/* The number of the arguments that are being checked. */
static uint64_t number;

static void expect_for(const char *what, const struct format *f, bool holds)
{
	if (!holds)
		fail_msg("%s: %s, arguments %llu", what, f->name, (unsigned long long)number);
}

/* test_scalar holds these results to the reference. */
static void check_sample(void (*check)(const struct format *f, struct arguments in))
{
	for_each_plane(f)
		for (number = 0; number < SAMPLE; number++)
			check(f, arguments_at(f, number));
}

static double radians_of(const struct format *f, double angle)
{
	return TAU * angle / (double)f->turn;
}

static double clamped(double value, int64_t least, int64_t most)
{
	return fmax((double)least, fmin((double)most, value));
}

static void check_scaled_sines(const struct format *f, struct arguments in)
{
	const int64_t sine = f->sin_scaled(in.angle, in.amplitude);
	const int64_t cosine = f->cos_scaled(in.angle, in.amplitude);
	const struct point rotated = f->rotate((struct point){ in.amplitude, 0 }, in.angle);
	double amplitude = (double)in.amplitude;
	double truth = clamped(amplitude * sin(radians_of(f, (double)in.angle)), -f->one, f->max);
	double bound = 0.5 + f->bound.sin * fabs(amplitude) / (double)f->one;

	expect_for("bound", f, fabs((double)sine - truth) <= bound);
	expect_for("rotation", f, cosine == rotated.x && sine == rotated.y);
	expect_for("quarter turn", f,
		   cosine == f->sin_scaled(in.angle + f->turn / 4, in.amplitude));
	if (in.angle == f->turn / 4)
		expect_for("peak", f, sine == in.amplitude);
	if (in.amplitude != -f->one)
		expect_for("bias", f, sine == -f->sin_scaled(-in.angle, in.amplitude));
}

static void scaled_sines_are_rotations_within_the_bound(void **state)
{
	check_sample(check_scaled_sines);
}

static double true_tangent(const struct format *f, struct arguments in, double off)
{
	return clamped((double)in.amplitude * tan(radians_of(f, (double)in.angle + off)), -f->max,
		       f->max);
}

static void check_tangent(const struct format *f, struct arguments in)
{
	const int64_t got = f->tan_scaled(in.angle, in.amplitude);
	const int64_t slopes[] = { 0, 1, f->one, -1, 0, 1, -f->one, -1 }, eighth = f->turn / 8;
	double before = true_tangent(f, in, -f->bound.tan_scaled),
	       after = true_tangent(f, in, f->bound.tan_scaled);

	expect_for("odd", f, got == -f->tan_scaled(-in.angle, in.amplitude));
	if (in.angle % eighth == 0)
		expect_for(
			"exact", f,
			got == reference_clamp(in.amplitude * slopes[(in.angle / eighth + 8) % 8],
					       -f->max, f->max));
	else
		expect_for("bound", f,
			   fmin(before, after) - 0.5 <= (double)got &&
				   (double)got <= fmax(before, after) + 0.5);
}

static void tangents_are_odd_and_within_the_bound(void **state)
{
	check_sample(check_tangent);
}

static void check_arcsine(const struct format *f, struct arguments in)
{
	const int64_t got = f->asin(in.side, in.radius);
	double y = (double)in.side, radius = (double)in.radius;
	/* Unlike asin() of a rounded ratio, this stays accurate next to a quarter turn. */
	double truth = atan2(y, sqrt(fmax(0, (radius - y) * (radius + y)))) / radians_of(f, 1);

	expect_for("bound", f, fabs((double)got - truth) <= f->bound.asin);
	expect_for("acos", f, f->acos(in.side, in.radius) == f->turn / 4 - got);
	if (in.side != -f->one)
		expect_for("odd", f, got == -f->asin(-in.side, in.radius));
	if (in.side != f->max)
		expect_for("order", f, got <= f->asin(in.side + 1, in.radius));
	if (in.side && llabs(in.side) >= in.radius)
		expect_for("beyond 1", f, llabs(got) == f->turn / 4);
}

static void arcsines_are_odd_monotonic_and_within_the_bound(void **state)
{
	check_sample(check_arcsine);
}

static void check_root(const struct format *f, struct arguments in)
{
	const int64_t got = f->sqrt((int64_t)in.square);
	uint64_t square = in.square, r = (uint64_t)got;

	expect_for("too large", f, !r || r * r - r < square);
	expect_for("too small", f, got == f->turn - 1 || square <= r * r + r);
}

static void roots_are_nearest_and_saturate(void **state)
{
	check_sample(check_root);
}

/* The defining inequality, which needs no division. */
static void check_units(const struct format *f, struct arguments in)
{
	const int64_t got = f->to_units(in.angle, in.per_turn);
	int64_t per_turn = in.per_turn,
		size = llabs(in.angle < 0 && got > 0 ? got - per_turn : got);
	/* The terms may reach 2^63, but their difference is small. */
	int64_t excess = (int64_t)((uint64_t)size * (uint64_t)f->turn -
				   reference_abs(in.angle) * (uint64_t)per_turn);

	expect_for("range", f, per_turn ? -per_turn < 2 * got && 2 * got <= per_turn : !got);
	expect_for("sign", f, in.angle < 0 ? got <= 0 || got == per_turn / 2 : got >= 0);
	/* With 1 to a turn, every angle wraps to 0. */
	if (per_turn != 1)
		expect_for("nearest", f, -f->turn / 2 < excess && excess <= f->turn / 2);
}

static void units_are_nearest_with_half_a_turn_positive(void **state)
{
	check_sample(check_units);
}

static void every_degree_comes_back(void **state)
{
	for_each_plane(f) {
		for (int32_t degrees = -179; degrees <= 180; degrees++)
			expect(f->name, degrees, degrees, f->to_units(f->angle(degrees, 360), 360));
	}
}

static void check_radians(const struct format *f, struct arguments in)
{
	const int64_t got = f->to_radians(in.angle, in.fraction_bits);
	double angle = (double)(in.angle == -f->one ? f->one : in.angle);

	if (in.fraction_bits > MOST_FRACTION_BITS)
		expect_for("too many bits", f, got == 0);
	else
		expect_for("bound", f,
			   fabs((double)got - ldexp(radians_of(f, angle), (int)in.fraction_bits)) <=
				   f->bound.to_radians);
}

static void radians_are_within_the_bound_with_half_a_turn_positive(void **state)
{
	check_sample(check_radians);
	assert_int_equal(fpsin_q15_to_radians(INT16_MAX, UINT_MAX), 0);
	assert_int_equal(fpsin_q31_to_radians(INT32_MAX, 32), 0);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(scaled_sines_are_rotations_within_the_bound),
		cmocka_unit_test(tangents_are_odd_and_within_the_bound),
		cmocka_unit_test(arcsines_are_odd_monotonic_and_within_the_bound),
		cmocka_unit_test(roots_are_nearest_and_saturate),
		cmocka_unit_test(units_are_nearest_with_half_a_turn_positive),
		cmocka_unit_test(every_degree_comes_back),
		cmocka_unit_test(radians_are_within_the_bound_with_half_a_turn_positive),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
