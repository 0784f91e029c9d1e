// SPDX-License-Identifier: MIT
/*
 * test_points_proof BACKEND
 *
 * Q15's atan2 and hypot on all 2^32 points. With "scalar", the scalar functions are
 * held against the truth on an octant. Each of their results fixes those of eight
 * mirror images, which the back end has to give.
 */
#include <math.h>
#include <string.h>

#include "points.h"
#include "support.h"

#define SIDE 32768
#define EIGHTH 8192

/* (-run, -rise) and not (run, rise), since only the negative side reaches 32768. */
static int16_t angles[SIDE + 1];
static uint16_t lengths[SIDE + 1];

static void scalar_row(int32_t run)
{
	for (int32_t rise = 0; rise <= run; rise++) {
		angles[rise] = (int16_t)(fpatan2_q15((int16_t)-rise, (int16_t)-run) + SIDE);
		lengths[rise] = fphypot_q15((int16_t)-run, (int16_t)-rise);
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
static void an_octant_is_accurate_and_monotonic(void **state)
{
	double worst = 0;

	for (int angle = 0; angle <= EIGHTH; angle++)
		least_ratio[angle] = INFINITY;
	for (int32_t run = 1; run <= SIDE; run++) {
		scalar_row(run);
		note_row(run);
		expect("axis", run, 0, angles[0]);
		expect("diagonal", run, EIGHTH, angles[run]);
	}
	for (int angle = 0; angle <= EIGHTH; angle++) {
		expect("order", angle, true,
		       angle == 0 || most_ratio[angle - 1] < least_ratio[angle]);
		worst = fmax(worst, fabs(atan(least_ratio[angle]) / TAU * FPSIN_Q15_TURN - angle));
		worst = fmax(worst, fabs(atan(most_ratio[angle]) / TAU * FPSIN_Q15_TURN - angle));
	}
	print_message("worst error %.4f\n", worst);
	assert_true(worst <= Q15_ATAN2_BOUND);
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
	assert_int_equal(fpatan2_q15_batch(got, points[0], n), 0);
	expect("atan2", run, 0, memcmp(got, expected, n * sizeof(*got)));
	assert_int_equal(fphypot_q15_batch((uint16_t *)got, points[0], n), 0);
	expect("hypot", run, 0, memcmp(got, lengths, n * sizeof(*got)));
}

static void every_point_follows_from_the_octant(void **state)
{
	for (int32_t run = 1; run <= SIDE; run++) {
		scalar_row(run);
		for (unsigned int image = 0; image < 8; image++)
			check_image(run, image);
	}
}

int main(int argc, char **argv)
{
	const struct CMUnitTest accuracy[] = { cmocka_unit_test(
		an_octant_is_accurate_and_monotonic) };
	const struct CMUnitTest agreement[] = { cmocka_unit_test(
		every_point_follows_from_the_octant) };
	int failures = 0;

	use_backend_or_skip(argc, argv);
	if (strcmp(argv[1], "scalar") == 0)
		failures = cmocka_run_group_tests(accuracy, NULL, NULL);
	return failures + cmocka_run_group_tests(agreement, NULL, NULL);
}
