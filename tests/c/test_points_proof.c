// SPDX-License-Identifier: MIT
/*
 * Q15's atan2 and hypot on all 2^32 points. On an octant, the reference is held against
 * the truth, and the scalar functions against the reference. Each result fixes those of
 * eight mirror images, which every back end has to give.
 */
#include <math.h>
#include <string.h>

#include "support.h"

#define SIDE 32768
#define EIGHTH 8192

static const char *backends[MOST_BACKENDS];
static unsigned int backend_count;

/* Those of the points (run, rise), for one run. */
static int16_t angles[SIDE + 1];
static uint16_t lengths[SIDE + 1];

/* A length is exactly the nearest integer, and grows along a row, so it needs no root. */
static void fill_row(int64_t run)
{
	for (int64_t rise = 0, r = run; rise <= run; rise++) {
		while (rise * rise + run * run > r * r + r)
			r++;
		angles[rise] = (int16_t)reference_q15_atan2(rise, run);
		lengths[rise] = (uint16_t)r;
	}
}

/* The reference's root never falls, so it gives those lengths if it steps up where they do. */
static void the_references_lengths_are_nearest(void **state)
{
	for (uint64_t r = 0; r <= UINT16_MAX; r++) {
		expect("below a half", (int64_t)r, (int64_t)r, reference_root(r * r + r));
		expect("above a half", (int64_t)r, (int64_t)r + 1, reference_root(r * r + r + 1));
	}
}

/* (-run, -rise) and not (run, rise), since only the negative side reaches 32768. */
static void check_scalar_row(int32_t run)
{
	for (int32_t rise = 0; rise <= run; rise++) {
		expect("scalar atan2", run, angles[rise] - SIDE,
		       fpatan2_q15((int16_t)-rise, (int16_t)-run));
		expect("scalar hypot", run, lengths[rise],
		       fphypot_q15((int16_t)-run, (int16_t)-rise));
	}
}

/* Doubles tell any two of these ratios apart, and give equal ones the same value. */
static double least_ratio[EIGHTH + 1], most_ratio[EIGHTH + 1];

static void note_row(int32_t run)
{
	for (int64_t rise = 0; rise <= run; rise++) {
		int64_t square = rise * rise + (int64_t)run * run, r = lengths[rise],
			angle = angles[rise];
		double ratio = (double)rise / run;

		expect("hypot", run, true, r * r - r < square && square <= r * r + r);
		if (angle < 0 || angle > EIGHTH) {
			fail_msg("atan2: %lld at run %ld", (long long)angle, (long)run);
			return;
		}
		least_ratio[angle] = ratio < least_ratio[angle] ? ratio : least_ratio[angle];
		most_ratio[angle] = ratio > most_ratio[angle] ? ratio : most_ratio[angle];
	}
}

/* If each angle's ratios lie below the next one's, it follows the direction and never turns back. */
static void check_accuracy_and_order(void)
{
	double worst = 0;

	for (int angle = 0; angle <= EIGHTH; angle++) {
		expect("order", angle, true,
		       angle == 0 || most_ratio[angle - 1] < least_ratio[angle]);
		worst = fmax(worst, fabs(atan(least_ratio[angle]) / TAU * FPSIN_Q15_TURN - angle));
		worst = fmax(worst, fabs(atan(most_ratio[angle]) / TAU * FPSIN_Q15_TURN - angle));
	}
	print_message("worst error %.4f\n", worst);
	assert_true(worst <= q15.bound.atan2);
}

static void expect_row(const char *what, int32_t run, const void *expected, const void *got,
		       size_t n)
{
	if (memcmp(expected, got, n * sizeof(int16_t)) != 0)
		fail_msg("%s: back end %s, run %ld", what, fpsin_backend(), (long)run);
}

/* The bits of @image swap x and y, negate x, and negate y. */
static void check_image(int32_t run, unsigned int image)
{
	static int16_t points[SIDE + 1][2], expected[SIDE + 1], got[SIDE + 1];
	int32_t swapped = image & 1U ? 1 : 0, x_sign = image & 2U ? -1 : 1,
		y_sign = image & 4U ? -1 : 1;
	int32_t run_sign = swapped ? y_sign : x_sign, rise_sign = swapped ? x_sign : y_sign;
	int32_t start = y_sign * (swapped ? SIDE / 2 : (1 - x_sign) * SIDE / 2);
	int32_t way = swapped ? -x_sign * y_sign : x_sign * y_sign;
	size_t n = (size_t)run + (run * rise_sign < SIDE);

	if (run * run_sign == SIDE)
		return;
	for (int32_t rise = 0; rise <= run; rise++) {
		points[rise][swapped] = (int16_t)(run * run_sign);
		points[rise][!swapped] = (int16_t)(rise * rise_sign);
		expected[rise] = (int16_t)(start + way * angles[rise]);
	}
	for (unsigned int i = 0; i < backend_count; i++) {
		assert_int_equal(use_backend(backends[i]), 0);
		assert_int_equal(fpatan2_q15_batch(got, points[0], n), 0);
		expect_row("atan2", run, expected, got, n);
		assert_int_equal(fphypot_q15_batch((uint16_t *)got, points[0], n), 0);
		expect_row("hypot", run, lengths, got, n);
	}
}

static void every_point_follows_from_the_octant(void **state)
{
	for (int angle = 0; angle <= EIGHTH; angle++)
		least_ratio[angle] = INFINITY;
	for (int32_t run = 1; run <= SIDE; run++) {
		fill_row(run);
		note_row(run);
		expect("axis", run, 0, angles[0]);
		expect("diagonal", run, EIGHTH, angles[run]);
		check_scalar_row(run);
		for (unsigned int image = 0; image < 8; image++)
			check_image(run, image);
	}
	check_accuracy_and_order();
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_references_lengths_are_nearest),
		cmocka_unit_test(every_point_follows_from_the_octant),
	};

	backend_count = list_backends(backends, false);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
