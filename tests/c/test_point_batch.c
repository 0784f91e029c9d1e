// SPDX-License-Identifier: MIT
/* One back end's batch calls on points against the reference, between guard pages. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for feenableexcept() */
#include <fenv.h>
#include <string.h>

#include "points.h"
#include "support.h"

/* More than two of the widest loop's blocks, with an edge. */
#define LONGEST (9 * WIDEST_WORDS + 12)
#define SAMPLE 100000

struct arrays {
	const struct plane *plane;
	struct arena input, turns, output;
	/* The inputs, drawn once for all three calls. */
	struct arena saved_points, saved_angles;
	void *points, *angles;
	uint64_t first;
	size_t n, gap;
	bool at_end, in_place;
};

static void *place(const struct arrays *a, struct arena arena, size_t elements)
{
	size_t size = a->plane->format->size;

	arena_poison(arena);
	return a->at_end ? arena.end - (elements + a->gap) * size : arena.start + a->gap * size;
}

/* Fills the inputs, and returns where an output of so many elements goes. */
static void *prepare(struct arrays *a, size_t elements)
{
	size_t bytes = a->n * a->plane->format->size;

	a->points = place(a, a->input, 2 * a->n);
	a->angles = place(a, a->turns, a->n);
	memcpy(a->points, a->saved_points.start, 2 * bytes);
	memcpy(a->angles, a->saved_angles.start, bytes);
	return a->in_place ? a->points : place(a, a->output, elements);
}

static struct point saved_point(const struct arrays *a, size_t i)
{
	const struct format *f = a->plane->format;

	return (struct point){ get(f, a->saved_points.start, 2 * i),
			       get(f, a->saved_points.start, 2 * i + 1) };
}

static void expect_bounds_kept(const struct arrays *a, const void *dst, size_t elements)
{
	size_t size = a->plane->format->size;

	arena_expect_untouched(a->input, a->points, 2 * a->n * size);
	if (!a->in_place)
		arena_expect_untouched(a->output, dst, elements * size);
}

static void check_reduction(struct arrays *a, int (*batch)(void *, const void *, size_t),
			    int64_t (*reference)(struct point))
{
	const struct format *f = a->plane->format;
	void *dst = prepare(a, a->n);

	assert_int_equal(batch(dst, a->points, a->n), 0);
	for (size_t i = 0; i < a->n; i++)
		expect(f->name, (int64_t)(a->first + i), 0,
		       reference_modulo(reference(saved_point(a, i)) - get(f, dst, i), f->turn));
	expect_bounds_kept(a, dst, a->n);
}

static void check_calls(struct arrays *a)
{
	const struct format *f = a->plane->format;
	void *dst;

	fill_points(f, a->saved_points.start, a->saved_angles.start, a->first, a->n);
	check_reduction(a, a->plane->atan2_batch, a->plane->reference.atan2);
	check_reduction(a, a->plane->hypot_batch, a->plane->reference.hypot);
	dst = prepare(a, 2 * a->n);
	assert_int_equal(a->plane->rotate_batch(dst, a->points, a->angles, a->n), 0);
	for (size_t i = 0; i < a->n; i++) {
		struct point p = a->plane->reference.rotate(saved_point(a, i),
							    get(f, a->saved_angles.start, i));

		expect("rotate, x", (int64_t)(a->first + i), p.x, get(f, dst, 2 * i));
		expect("rotate, y", (int64_t)(a->first + i), p.y, get(f, dst, 2 * i + 1));
	}
	expect_bounds_kept(a, dst, 2 * a->n);
}

static void check_lengths(size_t shortest, size_t longest, unsigned int placements)
{
	for_each_plane(plane) {
		size_t bytes = (2 * longest + 64) * plane->format->size;
		struct arrays a = { .plane = plane,
				    .input = arena_open(bytes),
				    .turns = arena_open(bytes),
				    .output = arena_open(bytes),
				    .saved_points = arena_open(bytes),
				    .saved_angles = arena_open(bytes) };

		for (a.n = shortest; a.n <= longest; a.n++) {
			for (unsigned int how = 0; how < placements; how++, a.first += a.n) {
				a.at_end = how & 1U;
				a.in_place = how & 2U;
				a.gap = how & 4U ? a.n % 33 : 0;
				check_calls(&a);
			}
		}
		arena_close(a.input);
		arena_close(a.turns);
		arena_close(a.output);
		arena_close(a.saved_points);
		arena_close(a.saved_angles);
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

	for_each_plane(plane) {
		const struct format *f = plane->format;
		struct arena points = arena_open(2 * n * f->size), angles = arena_open(n * f->size);

		for (size_t i = 0; i < n; i++) {
			int64_t x = f->max - (int64_t)i * (f->max / 2 / (int64_t)n) * 2;

			put(f, points.start, 2 * i, x);
			put(f, points.start, 2 * i + 1, y_with_remainder(f, x, i % 2 ? 1 : x - 1));
		}
		assert_int_equal(plane->atan2_batch(angles.start, points.start, n), 0);
		for (size_t i = 0; i < n; i++) {
			struct point p = { get(f, points.start, 2 * i),
					   get(f, points.start, 2 * i + 1) };

			expect(f->name, p.x, plane->reference.atan2(p), get(f, angles.start, i));
		}
		arena_close(points);
		arena_close(angles);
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

static void expect_refused(const struct plane *plane, void *dst, void *points, void *angles,
			   size_t n)
{
	assert_int_equal(plane->atan2_batch(dst, points, n), -22);
	assert_int_equal(plane->hypot_batch(dst, points, n), -22);
	assert_int_equal(plane->rotate_batch(dst, points, angles, n), -22);
}

static void refused_calls_write_nothing(void **state)
{
	const size_t n = 100;

	for_each_plane(plane) {
		size_t size = plane->format->size, bytes = n * size;
		struct arena arena = arena_open(9 * bytes);
		unsigned char *a = arena.start + 2 * bytes, *b = a + 4 * bytes, *c = b + 2 * bytes;

		arena_poison(arena);
		expect_refused(plane, NULL, a, c, 1);
		expect_refused(plane, b, NULL, c, 1);
		expect_refused(plane, a, a, c, SIZE_MAX);
		expect_refused(plane, a, a, c, (size_t)PTRDIFF_MAX / (2 * size) + 1);
		assert_int_equal(plane->rotate_batch(a, b, NULL, 1), -22);
		for (size_t shift = size; shift < 2 * bytes; shift += size) {
			expect_refused(plane, a + shift, a, c, n);
			assert_int_equal(plane->rotate_batch(a, b, a + shift - size, n), -22);
			if (shift < bytes)
				expect_refused(plane, a - shift, a, c, n);
		}
		arena_expect_untouched(arena, a, 0);

		assert_int_equal(plane->atan2_batch(a - bytes, a, n), 0);
		assert_int_equal(plane->hypot_batch(a + 2 * bytes, a, n), 0);
		assert_int_equal(plane->rotate_batch(b, a, c, n), 0);
		assert_int_equal(plane->rotate_batch(b, a, a, n), 0);
		assert_int_equal(plane->atan2_batch(NULL, NULL, 0), 0);
		assert_int_equal(plane->rotate_batch(NULL, NULL, NULL, 0), 0);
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
