// SPDX-License-Identifier: MIT
/* One back end's batch calls on points against the reference, between guard pages. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for feenableexcept() */
#include <fenv.h>

#include "guarded.h"

/* More than two of the widest loop's blocks, with an edge. */
#define LONGEST (9 * WIDEST_WORDS + 12)
#define SAMPLE 100000

static void check_lengths(size_t shortest, size_t longest, unsigned int placements)
{
	for_each_plane(f) {
		struct guarded g = guarded_open(f, OF_POINTS, longest);
		uint64_t first = 0;

		for (size_t n = shortest; n <= longest; n++) {
			for (unsigned int how = 0; how < placements; how++, first += n) {
				struct placement where = { .at_end = how & 1U,
							   .skew = how & 2U ? 1 : 0,
							   .offset = how & 4U ? n % 33 : 0 };

				fill_points(f, g.plain[POINTS], g.plain[ANGLES], first, n);
				guarded_check(&g, (struct arguments){ .n = n }, where);
			}
		}
		guarded_close(&g);
	}
}

static void edges_and_a_sample_match_the_reference(void **state)
{
	check_lengths(SAMPLE, SAMPLE, 1);
}

static void every_length_and_offset_works_also_in_place(void **state)
{
	check_lengths(0, LONGEST, 8);
}

/* The y for which 2^bits y / @x leaves the remainder @rest. Modulo an odd x, that halves it. */
static int64_t y_with_remainder(const struct format *f, int64_t x, int64_t rest)
{
	for (size_t bit = 0; bit < 8 * f->size; bit++)
		rest = (rest % 2 ? rest + x : rest) / 2;
	return rest;
}

/* Rounded to nearest, a double reaches the next integer. Only one random point in 2^22 shows it. */
static void quotients_next_to_an_integer_are_rounded_down(void **state)
{
	const size_t n = 2048;

	for_each_plane(f) {
		struct guarded g = guarded_open(f, OF_POINTS, n);

		for (size_t i = 0; i < n; i++) {
			int64_t x = f->max - (int64_t)i * (f->max / 2 / (int64_t)n) * 2;

			put(f, g.plain[POINTS], 2 * i, x);
			put(f, g.plain[POINTS], 2 * i + 1,
			    y_with_remainder(f, x, i % 2 ? 1 : x - 1));
		}
		guarded_check(&g, (struct arguments){ .n = n }, (struct placement){ 0 });
		guarded_close(&g);
	}
}

static void the_floating_point_environment_neither_counts_nor_changes(void **state)
{
#ifndef FE_UPWARD
	skip();
#else
	static const int modes[] = { FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO };

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		int mode, raised;

		assert_int_equal(fesetround(modes[i]), 0);
		feclearexcept(FE_ALL_EXCEPT);
#ifdef __GLIBC__
		/* This fails, harmlessly, on a CPU that cannot trap. */
		feenableexcept(i % 2 ? FE_ALL_EXCEPT : 0);
#endif
		check_lengths(SAMPLE / 20, SAMPLE / 20, 1);
		mode = fegetround();
		raised = fetestexcept(FE_ALL_EXCEPT);
		fesetenv(FE_DFL_ENV);
		assert_int_equal(mode, modes[i]);
		assert_int_equal(raised, 0);
	}
#endif
}

static void expect_refused(const struct format *f, void *dst, void *points, void *angles, size_t n)
{
	assert_int_equal(f->atan2_batch(dst, points, n), -22);
	assert_int_equal(f->hypot_batch(dst, points, n), -22);
	assert_int_equal(f->rotate_batch(dst, points, angles, n), -22);
}

static void refused_calls_write_nothing(void **state)
{
	const size_t n = 100;

	for_each_plane(f) {
		size_t size = f->size, bytes = n * size;
		struct arena arena = arena_open(9 * bytes);
		unsigned char *a = arena.start + 2 * bytes, *b = a + 4 * bytes, *c = b + 2 * bytes;

		arena_poison(arena);
		expect_refused(f, NULL, a, c, 1);
		expect_refused(f, b, NULL, c, 1);
		expect_refused(f, a, a, c, SIZE_MAX);
		expect_refused(f, a, a, c, (size_t)PTRDIFF_MAX / (2 * size) + 1);
		assert_int_equal(f->rotate_batch(a, b, NULL, 1), -22);
		for (size_t shift = size; shift < 2 * bytes; shift += size) {
			expect_refused(f, a + shift, a, c, n);
			assert_int_equal(f->rotate_batch(a, b, a + shift - size, n), -22);
			if (shift < bytes)
				expect_refused(f, a - shift, a, c, n);
		}
		arena_expect_untouched(arena, a, 0);

		assert_int_equal(f->atan2_batch(a - bytes, a, n), 0);
		assert_int_equal(f->hypot_batch(a + 2 * bytes, a, n), 0);
		assert_int_equal(f->rotate_batch(b, a, c, n), 0);
		assert_int_equal(f->rotate_batch(b, a, a, n), 0);
		assert_int_equal(f->atan2_batch(NULL, NULL, 0), 0);
		assert_int_equal(f->rotate_batch(NULL, NULL, NULL, 0), 0);
		arena_close(arena);
	}
}

int main(int argc, char **argv)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(edges_and_a_sample_match_the_reference),
		cmocka_unit_test(every_length_and_offset_works_also_in_place),
		cmocka_unit_test(quotients_next_to_an_integer_are_rounded_down),
		cmocka_unit_test(the_floating_point_environment_neither_counts_nor_changes),
		cmocka_unit_test(refused_calls_write_nothing),
	};

	use_backend_or_skip(argc, argv);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
