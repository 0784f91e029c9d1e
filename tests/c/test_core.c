// SPDX-License-Identifier: MIT
/*
 * The single header as another kind of core compiles it: meson.build says what that core can
 * do. Its exact quotients and roots are tried at their near-ties. test_core_proof goes on.
 */
#include <fpsin_inline.h>

#include "support.h"
#include "trials.h"

#define SAMPLE 20000
#define NEAR_TIES (1U << 18)

/* Has @bits bits exactly. Often all but its upper 15 are alike, where an estimate is at its worst. */
static uint32_t with_bits(uint64_t seed, unsigned int bits)
{
	const uint32_t top = 1U << 31, any = (uint32_t)noise(seed) | top;
	const uint32_t shapes[] = { any, any, any | 0x1ffffU, any & ~0x1ffffU, top, UINT32_MAX };
	uint64_t choice = noise(seed) >> 32;
	uint32_t value = shapes[choice % ARRAY_SIZE(shapes)] >> (32 - bits);

	return bits > 2 && choice >> 31 ? value ^ (uint32_t)(choice >> 8) % 4 : value;
}

static void expect_exact(const char *what, uint64_t a, uint64_t b, uint64_t expected, uint64_t got)
{
	if (expected != got)
		fail_msg("%s of %llu, %llu: expected %llu, got %llu", what, (unsigned long long)a,
			 (unsigned long long)b, (unsigned long long)expected,
			 (unsigned long long)got);
}

/* Every pair of sizes of the divisor and the quotient, with the least and the greatest remainders. */
static void quotients_are_exact_beside_a_multiple(void **state)
{
	for (uint64_t i = 0; i < NEAR_TIES; i++) {
		uint64_t divisor = reference_min(with_bits(2 * i, i % 32 + 1), 1U << 31);
		uint64_t quotient = with_bits(2 * i + 1, i / 32 % 2 ? 32 : i / 64 % 32 + 1);
		const uint64_t rests[] = { 0, 1 % divisor, noise(~i) % divisor, divisor - 1 };

		for (size_t k = 0; k < ARRAY_SIZE(rests); k++) {
			uint64_t number = quotient * divisor + rests[k];

			expect_exact("quotient", number, divisor, quotient,
				     fpsin_divide64((uint32_t)(number >> 32), (uint32_t)number,
						    (uint32_t)divisor));
			if (divisor >> 16 == 0 && quotient >> 16 == 0)
				expect_exact("short quotient", number, divisor, quotient,
					     fpsin_divide32((uint32_t)number, (uint16_t)divisor));
		}
	}
}

/* The smaller side for which 2^32 smaller / @larger leaves @rest, where @larger is odd. */
static uint64_t side_that_leaves(uint64_t rest, uint64_t larger)
{
	for (int halvings = 0; halvings < 32; halvings++)
		rest = (rest % 2 ? rest + larger : rest) / 2;
	return rest;
}

/* In asin, the larger side is at least 2^31 / sqrt(2). */
static void wide_quotients_are_exact_beside_a_multiple(void **state)
{
	for (uint64_t i = 0; i < NEAR_TIES; i++) {
		uint64_t larger = with_bits(i, 31 + i % 2), odd = larger | 1U;
		const uint64_t sides[] = { 0,
					   1,
					   larger / 2,
					   larger - 1,
					   noise(~i) % larger,
					   side_that_leaves(1, odd) % larger,
					   side_that_leaves(odd - 1, odd) % larger };

		for (size_t k = 0; k < ARRAY_SIZE(sides); k++)
			expect_exact("wide quotient", sides[k], larger, (sides[k] << 32) / larger,
				     fpsin_wide_quotient32((uint32_t)sides[k], (uint32_t)larger));
	}
}

/* A root r is the nearest from r^2 - r + 1 to r^2 + r. Every size of r gives every shift. */
static void roots_are_exact_beside_a_tie(void **state)
{
	for (uint64_t i = 0; i < NEAR_TIES; i++) {
		uint64_t r = with_bits(i, i % 2 ? 32 : i / 2 % 32 + 1), least = r * r - r + 1;
		const uint64_t squares[] = { least - 1,
					     least,
					     r * r - 1,
					     r * r,
					     r * r + r,
					     r * r + r + 1,
					     least + noise(~i) % (2 * r) };

		for (size_t k = 0; k < ARRAY_SIZE(squares); k++) {
			uint64_t square = squares[k];
			uint64_t nearest = r - (square < least) + (square > r * r + r);

			expect_exact("root", square, 0, reference_min(nearest, UINT32_MAX),
				     fpsqrt_q31(square));
			if (square >> 32 == 0)
				expect_exact("short root", square, 0,
					     reference_min(nearest, UINT16_MAX),
					     fpsqrt_q15((uint32_t)square));
		}
	}
}

/* A rotor's members are among the results, so one may pass between the header and the library. */
static void every_call_is_the_references(void **state)
{
	for (uint64_t i = 0; i < SAMPLE; i++)
		if (wrong_scalar_call(i))
			fail_msg("%s: arguments %llu", wrong_scalar_call(i), (unsigned long long)i);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(quotients_are_exact_beside_a_multiple),
		cmocka_unit_test(wide_quotients_are_exact_beside_a_multiple),
		cmocka_unit_test(roots_are_exact_beside_a_tie),
		cmocka_unit_test(every_call_is_the_references),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
