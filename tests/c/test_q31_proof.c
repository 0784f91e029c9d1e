// SPDX-License-Identifier: MIT
/*
 * test_q31_proof [BACKEND [sine]]
 *
 * Q31 on all 2^32 angles. On a quarter turn, the reference is held against the true
 * sine, and the scalar function against the reference. Each result then fixes, by
 * symmetry, those at four angles, and every call of every back end has to give them.
 * For emulators, BACKEND picks one and skips the first part, and "sine" leaves out
 * the cosine and sincos calls.
 */
#include <math.h>
#include <string.h>

#include "proofs.h"

#define QUARTER ((uint32_t)1 << 30)
#define BLOCK 1024U
/* Results are worked out so many at a time, for all back ends: changing over takes a while. */
#define SPAN (64 * BLOCK)

static const char *backends[MOST_BACKENDS];
static unsigned int backend_count;
static bool emulated, sine_only;
static double worst_error;

struct rotation {
	double sine, cosine;
};

static struct rotation within_block[BLOCK];

static struct rotation rotation(uint32_t angle)
{
	long double radians = 2 * acosl(-1) * angle / FPSIN_Q31_TURN;

	return (struct rotation){ (double)sinl(radians), (double)cosl(radians) };
}

/* The true sine comes from adding two of libm's angles. It is good to a millionth of an LSB. */
static void check_accuracy(uint32_t first, const int32_t *results, uint32_t n)
{
	struct rotation coarse = rotation(first);
	double worst = worst_error;

	for (uint32_t i = 0; i < n; i++) {
		struct rotation fine = within_block[i];
		double sine =
			(coarse.sine * fine.cosine + coarse.cosine * fine.sine) * FPSIN_Q31_ONE;
		double error = fabs(results[i] - (sine < FPSIN_Q31_MAX ? sine : FPSIN_Q31_MAX));

		if (error > q31.bound.sin)
			fail_msg("input %lu, expected %.3f, got %ld", (unsigned long)(first + i),
				 sine, (long)results[i]);
		worst = error > worst ? error : worst;
	}
	worst_error = worst;
}

/* The first quadrant's results at SPAN + 1 angles. The last is also the first of the next span. */
static void quadrant_results(int32_t *results, uint32_t first)
{
	for (uint32_t i = 0; i <= SPAN; i++)
		results[i] = (int32_t)reference_q31_sin(first + i);
	if (emulated)
		return;
	for (uint32_t i = 0; i <= SPAN; i++) {
		expect("scalar", first + i, results[i], fpsin_q31((int32_t)(first + i)));
		expect("order", first + i, true, i == 0 || results[i] >= results[i - 1]);
	}
	for (uint32_t i = 0; i <= SPAN; i += BLOCK)
		check_accuracy(first + i, results + i, i < SPAN ? BLOCK : 1);
}

static void check_block(uint32_t first, const int32_t *sines, const int32_t *cosines)
{
	int32_t angles[BLOCK], sine[BLOCK], cosine[BLOCK];

	for (uint32_t i = 0; i < BLOCK; i++)
		angles[i] = (int32_t)(first + i);
	assert_int_equal(fpsin_q31_batch(sine, angles, BLOCK), 0);
	expect_row("sin", first, sines, sine, BLOCK);
	if (sine_only)
		return;
	assert_int_equal(fpcos_q31_batch(sine, angles, BLOCK), 0);
	expect_row("cos", first, cosines, sine, BLOCK);
	assert_int_equal(fpsincos_q31_batch(sine, cosine, angles, BLOCK), 0);
	expect_row("sincos, sine", first, sines, sine, BLOCK);
	expect_row("sincos, cosine", first, cosines, cosine, BLOCK);
}

/* @near and @far are the results from @offset upwards, and from a quarter less @offset downwards. */
static void check_quadrants(uint32_t offset, const int32_t *near, const int32_t *far)
{
	static int32_t waves[4][SPAN];

	for (uint32_t i = 0; i < SPAN; i++) {
		waves[0][i] = near[i];
		waves[1][i] = far[SPAN - i];
		waves[2][i] = -near[i];
		waves[3][i] = -far[SPAN - i];
	}
	for (unsigned int backend = 0; backend < backend_count; backend++) {
		assert_int_equal(use_backend(backends[backend]), 0);
		for (uint32_t i = 0; i < SPAN; i += BLOCK)
			for (uint32_t quadrant = 0; quadrant < 4; quadrant++)
				check_block(quadrant * QUARTER + offset + i, waves[quadrant] + i,
					    waves[(quadrant + 1) % 4] + i);
	}
}

static void every_angle_follows_from_the_quarter_turn(void **state)
{
	static int32_t low[SPAN + 1], high[SPAN + 1];

	for (uint32_t i = 0; i < BLOCK; i++)
		within_block[i] = rotation(i);
	for (uint32_t offset = 0; offset < QUARTER / 2; offset += SPAN) {
		uint32_t mirror = QUARTER - SPAN - offset;

		quadrant_results(low, offset);
		quadrant_results(high, mirror);
		check_quadrants(offset, low, high);
		check_quadrants(mirror, high, low);
	}
	if (!emulated)
		print_message("worst error %.4f LSB\n", worst_error);
}

int main(int argc, char **argv)
{
	const struct CMUnitTest tests[] = { cmocka_unit_test(
		every_angle_follows_from_the_quarter_turn) };

	if (argc > 1) {
		use_backend_or_skip(argc, argv);
		backends[backend_count++] = argv[1];
		emulated = true;
		sine_only = argc > 2 && strcmp(argv[2], "sine") == 0;
	} else {
		backend_count = list_backends(backends, false);
	}
	return cmocka_run_group_tests(tests, NULL, NULL);
}
