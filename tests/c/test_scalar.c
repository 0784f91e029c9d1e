// SPDX-License-Identifier: MIT
/* The numeric contracts of the scalar functions. */
#include <math.h>

#include "support.h"
#include "trials.h"

#define SAMPLE 20000

static void every_call_is_the_references(void **state)
{
	for (uint64_t i = 0; i < SAMPLE; i++)
		if (wrong_scalar_call(i))
			fail_msg("%s: arguments %llu", wrong_scalar_call(i), (unsigned long long)i);
}

static void sines_are_the_references(void **state)
{
	for_each_format(f) {
		for (size_t i = 0; i < input_count(f); i++) {
			int64_t angle = input_at(f, i);

			expect(f->name, angle, f->reference.sin(angle), f->sin(angle));
			expect(f->name, angle, f->reference.cos(angle), f->cos(angle));
		}
	}
}

static void error_is_within_the_bound(void **state)
{
	for_each_format(f) {
		for (size_t i = 0; i < input_count(f); i++) {
			int64_t angle = input_at(f, i);
			double expected = true_sine(f, angle);

			if (fabs(f->sin(angle) - expected) > f->bound.sin)
				fail_msg("%s: input %lld, expected %.3f, got %ld", f->name,
					 (long long)angle, expected, (long)f->sin(angle));
		}
	}
}

static void symmetries_are_exact(void **state)
{
	for_each_format(f) {
		for (size_t i = 0; i < input_count(f); i++) {
			int64_t angle = input_at(f, i);

			expect(f->name, angle, -f->sin(angle), f->sin(-angle));
			expect(f->name, angle, f->sin(angle), f->sin(f->turn / 2 - angle));
			expect(f->name, angle, f->sin(angle + f->turn / 4), f->cos(angle));
		}
	}
}

static void axes_are_exact(void **state)
{
	static const int sines[] = { 0, 1, 0, -1 };

	for_each_format(f) {
		for (int quarters = -4; quarters < 4; quarters++) {
			int64_t angle = quarters * (f->turn / 4);

			expect(f->name, angle, sines[(quarters + 4) % 4] * f->max, f->sin(angle));
		}
	}
}

static void sincos_is_sin_and_cos(void **state)
{
	for_each_format(f) {
		for (size_t i = 0; i < input_count(f); i++) {
			int64_t angle = input_at(f, i);
			int32_t sine, cosine;

			f->sincos(angle, &sine, &cosine);
			expect(f->name, angle, f->sin(angle), sine);
			expect(f->name, angle, f->cos(angle), cosine);
		}
	}
}

static void sine_rises_from_trough_to_peak(void **state)
{
	for_each_format(f) {
		for (size_t i = 0; i < input_count(f); i++) {
			int64_t angle = input_at(f, i);

			if (angle >= -f->turn / 4 && angle < f->turn / 4)
				expect(f->name, angle, true, f->sin(angle + 1) >= f->sin(angle));
		}
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_call_is_the_references),
		cmocka_unit_test(sines_are_the_references),
		cmocka_unit_test(error_is_within_the_bound),
		cmocka_unit_test(symmetries_are_exact),
		cmocka_unit_test(axes_are_exact),
		cmocka_unit_test(sincos_is_sin_and_cos),
		cmocka_unit_test(sine_rises_from_trough_to_peak),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
