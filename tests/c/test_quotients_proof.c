// SPDX-License-Identifier: MIT
/*
 * Q31's arctangent on all 2^32 quotients. No one divisor gives them all, so this
 * calls the polynomial itself; test_points checks the way from a point to it.
 */
#include <math.h>

#include "proofs.h"
#include "scalar/base.h"

#define BLOCK 1024

/* The angles of a block of quotients, after that of the one before. */
static uint32_t angles[1 + BLOCK];

/* Within a block, libm's arctangent and two terms of its series are good to a millionth of a unit. */
FLAT static int32_t check_block(uint32_t first, int32_t worst)
{
	const double unit = 1.0 / FPSIN_Q31_TURN, t = first * unit, start = atan(t) / TAU / unit;
	const double slope = 1 / (1 + t * t) / TAU, bend = -t / (1 + t * t) * slope * unit;
	uint32_t falls = 0;

	angles[0] = angles[BLOCK];
	for (uint32_t i = 0; i < BLOCK; i++)
		angles[1 + i] = fpsin_q31_octant(first + i);
	for (int32_t i = 0; i < BLOCK; i++) {
		double error = angles[1 + i] - start - (i + 0.5) * (slope + i * bend);

		/* A quotient stands for every ratio up to the next one. */
		worst = worse(worst, fabs(error) + slope / 2);
		falls += angles[1 + i] < angles[i];
	}
	expect("angles out of order", first, 0, falls);
	return worst;
}

static void every_quotient_is_accurate_and_monotonic(void **state)
{
	int32_t worst = 0;

	for (uint64_t first = 0; first < FPSIN_Q31_TURN; first += BLOCK)
		worst = check_block((uint32_t)first, worst);
	expect_within("atan2, units", worst, q31.bound.atan2);
	assert_int_equal(fpsin_q31_octant(0), 0);
	assert_int_equal(angles[BLOCK], FPSIN_Q31_TURN / 8);
}

int main(void)
{
	const struct CMUnitTest tests[] = { cmocka_unit_test(
		every_quotient_is_accurate_and_monotonic) };

	return cmocka_run_group_tests(tests, NULL, NULL);
}
