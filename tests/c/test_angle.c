// SPDX-License-Identifier: MIT
/* Conversions to angles. tests/python/test_units.py holds them against exact fractions too. */
#include <limits.h>
#include <math.h>

#include "support.h"

static void the_ends_of_each_range_give_the_references_results(void **state)
{
	static const int32_t values[] = { INT32_MIN, -INT32_MAX, -1, 0, 1, INT32_MAX };
	static const uint32_t units[] = { 0, 1, 2, 31, 32, 65536, 131072, 1U << 31, UINT32_MAX };

	for_each_format(f) {
		for (size_t i = 0; i < ARRAY_SIZE(values) * ARRAY_SIZE(units); i++) {
			int32_t value = values[i / ARRAY_SIZE(units)];
			uint32_t unit = units[i % ARRAY_SIZE(units)];

			expect(f->name, value, f->reference.angle(value, unit),
			       f->angle(value, unit));
			expect(f->name, value, f->reference.radians(value, unit),
			       f->radians(value, unit));
		}
	}
}

static void whole_fractions_are_exact(void **state)
{
	for_each_format(f) {
		assert_int_equal(f->angle(90, 360), f->turn / 4);
		assert_int_equal(f->angle(-45, 360), -f->turn / 8);
		assert_int_equal(f->angle(450, 360), f->turn / 4);
		assert_int_equal(f->angle(180, 360), -f->turn / 2);
		assert_int_equal(f->angle(-180, 360), -f->turn / 2);
		assert_int_equal(f->angle(INT32_MIN, 1), 0);
		assert_int_equal(f->angle(123, 0), 0);
	}
}

static void ties_go_away_from_zero(void **state)
{
	assert_int_equal(fpsin_angle(1, 65536), 1);
	assert_int_equal(fpsin_angle(-1, 65536), -1);
	assert_int_equal(fpsin_q15_angle(5, 131072), 3);
	assert_int_equal(fpsin_q15_angle(-5, 131072), -3);
}

/* The defining inequality, which needs no division: |angle / turn - value / per_turn| <= 1/2 unit. */
static void results_are_nearest(void **state)
{
	for_each_format(f) {
		for (uint64_t i = 0; i < 200000; i++) {
			uint32_t per_turn = ((uint32_t)noise(2 * i) >> i % 32) | 1U;
			int32_t value = i % 100 ? (int32_t)noise(2 * i + 1) : INT32_MIN;
			int64_t angle = f->angle(value, per_turn);
			int64_t rest = ((int64_t)value % per_turn + per_turn) % per_turn;
			int64_t miss;

			expect(f->name, value, f->reference.angle(value, per_turn), angle);
			if (2 * rest > per_turn)
				rest -= per_turn;
			if (angle == -f->turn / 2 && rest > 0)
				angle += f->turn;
			miss = angle * per_turn - rest * f->turn;
			expect(f->name, value, true,
			       -(int64_t)per_turn <= 2 * miss && 2 * miss <= per_turn);
		}
	}
}

/* libm reduces a double exactly, however many turns it has. */
static void radians_are_within_the_bound_and_odd(void **state)
{
	for_each_format(f) {
		for (uint64_t i = 0; i < 200000; i++) {
			unsigned int bits = i % 32;
			int32_t value =
				i < 32 ? INT32_MIN : (int32_t)noise(i) / (1 << (i / 32 % 31));
			double radians = ldexp(value, -(int)bits), turn = (double)f->turn;
			int64_t angle = f->radians(value, bits);
			double error =
				(double)angle - atan2(sin(radians), cos(radians)) / TAU * turn;

			expect(f->name, value, f->reference.radians(value, bits), angle);
			expect(f->name, value, true,
			       fabs(remainder(error, turn)) <= f->bound.radians);
			expect(f->name, value, true, -f->turn / 2 <= angle && angle < f->turn / 2);
			if (value != INT32_MIN)
				expect(f->name, value, 0,
				       (angle + f->radians(-value, bits)) % f->turn);
		}
		assert_int_equal(f->radians(INT32_MAX, 32), 0);
		assert_int_equal(f->radians(INT32_MAX, UINT_MAX), 0);
	}
	assert_int_equal(fpsin_q15_radians(1000 * 65536, 16), 10154);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_ends_of_each_range_give_the_references_results),
		cmocka_unit_test(whole_fractions_are_exact),
		cmocka_unit_test(ties_go_away_from_zero),
		cmocka_unit_test(results_are_nearest),
		cmocka_unit_test(radians_are_within_the_bound_and_odd),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
