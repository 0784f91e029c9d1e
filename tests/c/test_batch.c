// SPDX-License-Identifier: MIT
/* One back end's batch calls on angles against the reference, between guard pages. */
#include <string.h>

#include "guarded.h"

/* More than two of the widest main loop's blocks, with their edges. */
#define LONGEST (14 * WIDEST_WORDS + 12)
/* In elements: covers every alignment of the widest vector. */
#define LAST_OFFSET (WIDEST_WORDS + 1)

typedef int scaled_batch(void *dst, const void *angles, int64_t amplitude, size_t n);

static void check_random_angles(const struct guarded *g, size_t n, struct placement where)
{
	static uint64_t drawn;
	int64_t amplitude = amplitude_at(g->format, noise(drawn++) % 64);

	for (size_t i = 0; i < n; i++)
		put(g->format, g->plain[ANGLES], i, (int64_t)noise(drawn++));
	guarded_check(g, (struct arguments){ .amplitude = amplitude, .n = n }, where);
}

static void every_input_matches_the_reference(void **state)
{
	for_each_plane(f) {
		struct arguments in = { .amplitude = f->max, .n = input_count(f) };
		struct guarded g = guarded_open(f, OF_ANGLES, in.n);

		for (size_t i = 0; i < in.n; i++)
			put(f, g.plain[ANGLES], i, input_at(f, i));
		guarded_check(&g, in, (struct placement){ 0 });
		guarded_close(&g);
	}
}

static void edge_amplitudes_and_a_sample_match_the_reference(void **state)
{
	for_each_plane(f) {
		struct arguments in = { .n = 2048 };
		struct guarded g = guarded_open(f, OF_ANGLES, in.n);

		for (size_t i = 0; i < in.n; i++)
			put(f, g.plain[ANGLES], i, units_angle_at(f, i));
		for (uint64_t i = 0; i < EDGE_AMPLITUDES + 20; i++) {
			in.amplitude = amplitude_at(f, i);
			guarded_check(&g, in, (struct placement){ 0 });
		}
		guarded_close(&g);
	}
}

static void check_bytes(size_t bytes, size_t extra, size_t skew)
{
	for_each_plane(f) {
		size_t n = bytes / f->size + extra;
		struct guarded g = guarded_open(f, OF_ANGLES, n);

		check_random_angles(&g, n, (struct placement){ true, 0, skew });
		guarded_close(&g);
	}
}

/* For the loops that prefetch and stream: arrays aligned alike, unlike, and with no edge. */
static void long_arrays_work(void **state)
{
	const size_t far = (size_t)1 << 20;

	check_bytes(far, 77, 0);
	check_bytes(far, 77, 1);
	check_bytes(far, 0, 0);
}

/* There the sparing table hands over to AVX2. */
static void lengths_around_four_kibibytes_work(void **state)
{
	for (size_t extra = 0; extra < 5; extra++)
		check_bytes(4096 - sizeof(int32_t), extra, 1);
}

static void every_length_and_offset_works_also_in_place(void **state)
{
	for_each_plane(f) {
		struct guarded g = guarded_open(f, OF_ANGLES, LONGEST);

		for (size_t n = 0; n <= LONGEST; n++) {
			check_random_angles(&g, n, (struct placement){ .at_end = false });
			check_random_angles(&g, n, (struct placement){ .at_end = true });
			for (size_t offset = 1; offset <= LAST_OFFSET; offset += 2)
				check_random_angles(
					&g, n, (struct placement){ offset & 2, offset, n % 7 });
		}
		guarded_close(&g);
	}
}

static void expect_refused(const struct format *f, void *dst, void *spare, void *angles, size_t n)
{
	assert_int_equal(f->sin_batch(dst, angles, n), -22);
	assert_int_equal(f->cos_batch(dst, angles, n), -22);
	assert_int_equal(f->sincos_batch(dst, spare, angles, n), -22);
	assert_int_equal(f->sincos_batch(spare, dst, angles, n), -22);
	/* An amplitude of 0 needs no angles, but is no excuse. */
	for (int64_t amplitude = 0; amplitude < 2 && f != &q12; amplitude++) {
		assert_int_equal(f->sin_scaled_batch(dst, angles, amplitude, n), -22);
		assert_int_equal(f->cos_scaled_batch(dst, angles, amplitude, n), -22);
	}
}

static void refused_calls_write_nothing(void **state)
{
	const size_t n = 100;

	for_each_format(f) {
		size_t bytes = n * f->size;
		struct arena arena = arena_open(5 * bytes);
		unsigned char *a = arena.start, *b = a + 2 * bytes, *c = b + 2 * bytes;

		arena_poison(arena);
		expect_refused(f, NULL, b, c, 1);
		expect_refused(f, a, b, NULL, 1);
		expect_refused(f, a, b, c, SIZE_MAX);
		expect_refused(f, a, b, a, SIZE_MAX / f->size + 2);
		expect_refused(f, a, b, a, (size_t)PTRDIFF_MAX / f->size + 1);
		for (size_t shift = f->size; shift < bytes; shift += f->size) {
			expect_refused(f, a + shift, c, a, n);
			expect_refused(f, a, c, a + shift, n);
			assert_int_equal(f->sincos_batch(a, a + shift, c, n), -22);
			assert_int_equal(f->sincos_batch(a + shift, a, c, n), -22);
		}
		assert_int_equal(f->sincos_batch(a, a, c, n), -22);
		assert_int_equal(f->sincos_batch(a, a, a, n), -22);
		arena_expect_untouched(arena, a, 0);
		arena_close(arena);
	}
}

static void empty_and_adjacent_arrays_are_accepted(void **state)
{
	for_each_format(f) {
		int32_t memory[3 * 8] = { 0 };
		char *a = (char *)memory, *b = a + 8 * f->size, *c = b + 8 * f->size;

		assert_int_equal(f->sin_batch(NULL, NULL, 0), 0);
		assert_int_equal(f->cos_batch(NULL, NULL, 0), 0);
		assert_int_equal(f->sincos_batch(NULL, NULL, NULL, 0), 0);
		assert_int_equal(f->sincos_batch(a, c, b, 8), 0);
		assert_int_equal(f->sincos_batch(b, a, c, 8), 0);
		for (int cosine = 0; cosine < 2 && f != &q12; cosine++) {
			scaled_batch *scaled = cosine ? f->cos_scaled_batch : f->sin_scaled_batch;

			assert_int_equal(scaled(NULL, NULL, 1, 0), 0);
			assert_int_equal(scaled(a, b, 1, 8), 0);
			assert_int_equal(scaled(c, b, 1, 8), 0);
		}
	}
}

int main(int argc, char **argv)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_input_matches_the_reference),
		cmocka_unit_test(edge_amplitudes_and_a_sample_match_the_reference),
		cmocka_unit_test(long_arrays_work),
		cmocka_unit_test(lengths_around_four_kibibytes_work),
		cmocka_unit_test(every_length_and_offset_works_also_in_place),
		cmocka_unit_test(refused_calls_write_nothing),
		cmocka_unit_test(empty_and_adjacent_arrays_are_accepted),
	};

	use_backend_or_skip(argc, argv);
	if (strstr(argv[1], "_streaming"))
		cmocka_set_test_filter("long_arrays_work");
	return cmocka_run_group_tests(tests, NULL, NULL);
}
