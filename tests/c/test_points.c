// SPDX-License-Identifier: MIT
/* The contracts of the scalar point functions, on edges and a sample. test_points_proof goes on. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "arguments.h"
#include "support.h"

#define SAMPLE 300000
#define ROTATE_INSIDE_BOUND 1.41

static void expect_at(const char *what, struct point p, bool holds)
{
	if (!holds)
		fail_msg("%s: at (%lld, %lld)", what, (long long)p.x, (long long)p.y);
}

static bool same_angle(const struct format *f, int64_t a, int64_t b)
{
	return (a - b) % f->turn == 0;
}

static bool same_point(struct point a, struct point b)
{
	return a.x == b.x && a.y == b.y;
}

static bool can_negate(const struct format *f, struct point p)
{
	return p.x != -f->one && p.y != -f->one;
}

static void results_are_the_references(void **state)
{
	for_each_plane(f) {
		for (uint64_t i = 0; i < SAMPLE; i++) {
			struct point p = point_at(f, i);
			int64_t angle = angle_at(f, i);

			expect_at("atan2", p, f->atan2(p) == f->reference.atan2(p));
			expect_at("hypot", p, f->hypot(p) == f->reference.hypot(p));
			expect_at("rotate", p,
				  same_point(f->rotate(p, angle), f->reference.rotate(p, angle)));
		}
	}
}

static void angles_are_within_the_bound(void **state)
{
	for_each_plane(f) {
		double turn = (double)f->turn;

		for (uint64_t i = 0; i < SAMPLE; i++) {
			struct point p = point_at(f, i);
			double error =
				(double)f->atan2(p) - atan2((double)p.y, (double)p.x) / TAU * turn;

			expect_at("atan2", p, fabs(remainder(error, turn)) <= f->bound.atan2);
		}
	}
}

static void angles_follow_mirrors_turns_and_scale(void **state)
{
	for_each_plane(f) {
		for (uint64_t i = 1; i < SAMPLE; i++) {
			struct point p = point_at(f, i), tripled = { 3 * p.x, 3 * p.y };
			int64_t angle = f->atan2(p);

			if (!can_negate(f, p) || !(p.x || p.y))
				continue;
			expect_at("mirror", p,
				  same_angle(f, -angle, f->atan2((struct point){ p.x, -p.y })));
			expect_at("turn", p,
				  same_angle(f, angle + f->turn / 4,
					     f->atan2((struct point){ -p.y, p.x })));
			expect_at("axis or diagonal", p,
				  (p.y && p.x != p.y) || angle % (f->turn / 8) == 0);
			if (llabs(tripled.x) < f->one && llabs(tripled.y) < f->one)
				expect_at("scale", p, f->atan2(tripled) == angle);
		}
	}
}

static void expect_nearest_length(const struct format *f, struct point p)
{
	uint64_t square = (uint64_t)(p.x * p.x) + (uint64_t)(p.y * p.y), r = (uint64_t)f->hypot(p);

	expect_at("hypot", p, square ? r * r - r < square && square <= r * r + r : r == 0);
}

static void lengths_are_nearest(void **state)
{
	for_each_plane(f) {
		for (uint64_t i = 0; i < SAMPLE; i++)
			expect_nearest_length(f, point_at(f, i));
		/* These lie just below and just above a half. */
		for (int64_t k = 1; k * k < f->one; k++) {
			expect_nearest_length(f, (struct point){ k * k, k });
			expect_nearest_length(f, (struct point){ k * k - 1, k });
		}
	}
}

static double saturated(const struct format *f, double value)
{
	return fmax(-(double)f->one, fmin((double)f->max, value));
}

static void rotations_are_within_the_bound(void **state)
{
	for_each_plane(f) {
		for (uint64_t i = 0; i < SAMPLE; i++) {
			/* The edges come round again, at other angles. */
			struct point p = point_at(f, i % 2 ? i : i / 2 % EDGE_POINTS),
				     got = f->rotate(p, angle_at(f, i));
			double radians = TAU * (double)angle_at(f, i) / (double)f->turn;
			double x = (double)p.x, y = (double)p.y, c = cos(radians), s = sin(radians);
			double bound = hypot(x, y) <= (double)f->one ? ROTATE_INSIDE_BOUND :
								       f->bound.rotate;

			expect_at("x", p,
				  fabs((double)got.x - saturated(f, x * c - y * s)) <= bound);
			expect_at("y", p,
				  fabs((double)got.y - saturated(f, x * s + y * c)) <= bound);
		}
	}
}

/*
 * Rotating (-1.0, 0) shows the sine and cosine in use, with no rounding. If they are
 * within 0.64 LSB, the bounds hold for every point. Further out, they are fpsincos().
 */
static void rotations_use_an_accurate_sine(void **state)
{
	for_each_plane(f) {
		for (int64_t angle = -16384; angle <= 16384; angle++) {
			for (int64_t axis = 0; axis < 4; axis++) {
				int64_t used = axis * f->turn / 4 + angle;
				struct point p = f->rotate((struct point){ -f->one, 0 }, used);
				double radians = TAU * (double)used / (double)f->turn,
				       one = (double)f->one;

				expect_at(
					"bits", p,
					same_point(p, f->reference.rotate(
							      (struct point){ -f->one, 0 }, used)));
				expect_at("cosine", p,
					  fabs((double)p.x - saturated(f, -one * cos(radians))) <=
						  f->bound.sin);
				expect_at("sine", p,
					  fabs((double)p.y - saturated(f, -one * sin(radians))) <=
						  f->bound.sin);
			}
		}
	}
}

static void quarter_turns_are_exact_and_commute(void **state)
{
	for_each_plane(f) {
		for (uint64_t i = 0; i < SAMPLE; i++) {
			struct point p = point_at(f, i), half = { p.x / 2, p.y / 2 };
			struct point minus = { p.x == -f->one ? f->max : -p.x,
					       p.y == -f->one ? f->max : -p.y };
			struct point turned = f->rotate(half, angle_at(f, i));

			expect_at("0", p, same_point(f->rotate(p, 0), p));
			expect_at("90", p,
				  same_point(f->rotate(p, f->turn / 4),
					     (struct point){ minus.y, p.x }));
			expect_at("180", p, same_point(f->rotate(p, f->turn / 2), minus));
			expect_at("270", p,
				  same_point(f->rotate(p, -f->turn / 4),
					     (struct point){ p.y, minus.x }));
			expect_at("commute", p,
				  same_point(f->rotate((struct point){ -half.y, half.x },
						       angle_at(f, i)),
					     (struct point){ -turned.y, turned.x }));
		}
	}
}

static void check_rotor(const struct format *f, struct point p, int64_t angle)
{
	union rotor rotor;

	/* No member may be left as it was. */
	memset(&rotor, 0x55, sizeof(rotor));
	f->rotor(&rotor, angle);
	expect_at("by", p, same_point(f->by(p, &rotor), f->rotate(p, angle)));
	expect_at("back", p, same_point(f->back(p, &rotor), f->rotate(p, -angle)));
}

static void rotors_give_the_bits_of_a_rotation_either_way(void **state)
{
	for_each_plane(f) {
		int64_t flat = f == &q15 ? FPSIN_Q15_FLAT : FPSIN_Q31_FLAT;
		/* A rotor holds 1.0 up to @flat from an axis, and no further. */
		const int64_t offsets[] = { -flat - 1, -flat, 0, flat, flat + 1, f->turn / 8 };

		for (uint64_t i = 0; i < EDGE_POINTS; i++)
			for (size_t k = 0; k < 4 * ARRAY_SIZE(offsets); k++)
				check_rotor(f, point_at(f, i),
					    (int64_t)(k % 4) * f->turn / 4 + offsets[k / 4]);
		for (uint64_t i = 0; i < SAMPLE / 10; i++)
			check_rotor(f, point_at(f, i), angle_at(f, i));
	}
}

/* Each of these is a fault that other libraries have had. */
static void edges_neither_overflow_nor_underflow(void **state)
{
	int16_t x = 32767, y = 32767;

	assert_int_equal(fphypot_q15(256, 256), 362);
	assert_int_equal(fphypot_q15(-32768, -32768), 46341);
	assert_int_equal(fphypot_q31(INT32_MIN, INT32_MIN), 3037000500U);
	assert_int_equal(fpatan2_q15(0, 0), 0);
	assert_int_equal(fpatan2_q31(0, 0), 0);
	assert_int_equal(fpatan2_q31(1500000000, -1), 1073741824);
	assert_int_equal(fpatan2_q15(-32768, -32768), -24576);
	assert_int_equal(fpatan2_q31(0, INT32_MIN), INT32_MIN);
	assert_int_equal(fpatan2_q15(1, 2), 4836);
	assert_int_equal(fpatan2_q15(-3547, 2048), -10922);
	fprotate_q15(&x, &y, 8192);
	assert_int_equal(x, 0);
	assert_int_equal(y, 32767);
}

static void a_scaled_sine_reaches_its_bounds(void **state)
{
	for_each_plane(f) {
		int64_t turn = f->turn, least = 0, most = 0;

		for (int64_t angle = 0; angle < turn; angle += turn / 65536) {
			int64_t y = f->rotate((struct point){ 100, 0 }, angle).y;

			least = y < least ? y : least;
			most = y > most ? y : most;
		}
		assert_int_equal(least, -100);
		assert_int_equal(most, 100);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(results_are_the_references),
		cmocka_unit_test(angles_are_within_the_bound),
		cmocka_unit_test(angles_follow_mirrors_turns_and_scale),
		cmocka_unit_test(lengths_are_nearest),
		cmocka_unit_test(rotations_are_within_the_bound),
		cmocka_unit_test(rotations_use_an_accurate_sine),
		cmocka_unit_test(quarter_turns_are_exact_and_commute),
		cmocka_unit_test(rotors_give_the_bits_of_a_rotation_either_way),
		cmocka_unit_test(edges_neither_overflow_nor_underflow),
		cmocka_unit_test(a_scaled_sine_reaches_its_bounds),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
