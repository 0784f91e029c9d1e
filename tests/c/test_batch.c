// SPDX-License-Identifier: MIT
/* One back end's batch calls against the reference, between guard pages. */
#include <string.h>

#include "expected.h"
#include "support.h"

/* More than two of the widest main loop's blocks, with their edges. */
#define LONGEST (14 * WIDEST_WORDS + 12)
/* In elements: covers every alignment of the widest vector. */
#define LAST_OFFSET (WIDEST_WORDS + 1)

enum {
	SINE,
	COSINE,
	ANGLES,
	SAVED,
	SAVED_SINE,
	SAVED_COSINE,
	ARRAYS
};

struct arrays {
	const struct format *format;
	struct arena arena[ARRAYS];
	void *at[ARRAYS];
	size_t n;
};

static struct arrays arrays_open(const struct format *format, size_t capacity)
{
	struct arrays a = { .format = format };

	for (int k = 0; k < ARRAYS; k++)
		a.arena[k] = arena_open((capacity + LAST_OFFSET) * format->size);
	return a;
}

static void arrays_close(struct arrays *a)
{
	for (int k = 0; k < ARRAYS; k++)
		arena_close(a->arena[k]);
}

/* Array k lies (@offset + k @skew) elements from one guard page or the other. */
static void place(struct arrays *a, size_t n, bool at_end, size_t offset, size_t skew)
{
	size_t size = a->format->size;

	a->n = n;
	for (size_t k = 0; k < ARRAYS; k++) {
		size_t gap = (offset + k * skew) % (LAST_OFFSET + 1) * size;

		a->at[k] = at_end ? a->arena[k].end - gap - n * size : a->arena[k].start + gap;
	}
}

/* Poisons everything, then copies the saved angles to array @input. */
static void reset(struct arrays *a, int input)
{
	for (int k = 0; k < SAVED; k++)
		arena_poison(a->arena[k]);
	memcpy(a->at[input], a->at[SAVED], a->n * a->format->size);
}

static void expect_results(struct arrays *a, int output, int saved)
{
	const struct format *f = a->format;

	if (memcmp(a->at[saved], a->at[output], a->n * f->size) != 0) {
		for (size_t i = 0; i < a->n; i++)
			expect(f->name, get(f, a->at[SAVED], i), get(f, a->at[saved], i),
			       get(f, a->at[output], i));
	}
	arena_expect_untouched(a->arena[output], a->at[output], a->n * f->size);
}

static void check_calls(struct arrays *a, int input)
{
	const struct format *f = a->format;

	expected_sincos(f, a->at[SAVED_SINE], a->at[SAVED_COSINE], a->at[SAVED], a->n);
	reset(a, input);
	assert_int_equal(f->sin_batch(a->at[SINE], a->at[input], a->n), 0);
	expect_results(a, SINE, SAVED_SINE);

	reset(a, input);
	assert_int_equal(f->cos_batch(a->at[COSINE], a->at[input], a->n), 0);
	expect_results(a, COSINE, SAVED_COSINE);

	reset(a, input);
	assert_int_equal(f->sincos_batch(a->at[SINE], a->at[COSINE], a->at[input], a->n), 0);
	expect_results(a, SINE, SAVED_SINE);
	expect_results(a, COSINE, SAVED_COSINE);
	if (input == ANGLES)
		assert_int_equal(memcmp(a->at[ANGLES], a->at[SAVED], a->n * f->size), 0);
}

static void check_scaled_call(struct arrays *a, int input, int output, int64_t amplitude)
{
	const struct format *f = a->format;
	enum units_call call = output == SINE ? SIN_SCALED : COS_SCALED;

	expected_scaled(f, call, a->at[SAVED_SINE], a->at[SAVED], amplitude, a->n);
	reset(a, input);
	assert_int_equal(scaled_batch(f, call, a->at[output], a->at[input], amplitude, a->n), 0);
	expect_results(a, output, SAVED_SINE);
	if (input == ANGLES)
		assert_int_equal(memcmp(a->at[ANGLES], a->at[SAVED], a->n * f->size), 0);
}

static void check_random_angles(struct arrays *a, int input)
{
	static uint64_t drawn;

	for (size_t i = 0; i < a->n; i++)
		put(a->format, a->at[SAVED], i, (int64_t)noise(drawn++));
	check_calls(a, input);
	for (int output = SINE; output <= COSINE && a->format != &q12; output++)
		if (input == ANGLES || input == output)
			check_scaled_call(a, input, output,
					  amplitude_at(a->format, noise(drawn++) % 64));
}

static void every_input_matches_the_reference(void **state)
{
	for_each_format(f) {
		struct arrays a = arrays_open(f, input_count(f));

		place(&a, input_count(f), false, 0, 0);
		for (size_t i = 0; i < a.n; i++)
			put(f, a.at[SAVED], i, input_at(f, i));
		check_calls(&a, ANGLES);
		arrays_close(&a);
	}
}

static void edge_amplitudes_and_a_sample_match_the_reference(void **state)
{
	const size_t n = 2048;

	for_each_plane(plane) {
		const struct format *f = plane->format;
		struct arrays a = arrays_open(f, n);

		place(&a, n, false, 0, 0);
		for (size_t i = 0; i < n; i++)
			put(f, a.at[SAVED], i, units_angle_at(f, i));
		for (uint64_t i = 0; i < EDGE_AMPLITUDES + 20; i++) {
			check_scaled_call(&a, ANGLES, SINE, amplitude_at(f, i));
			check_scaled_call(&a, ANGLES, COSINE, amplitude_at(f, i));
		}
		arrays_close(&a);
	}
}

static void check_bytes(size_t bytes, size_t extra, size_t skew, int input)
{
	for_each_format(f) {
		struct arrays a = arrays_open(f, bytes / f->size + extra);

		place(&a, bytes / f->size + extra, true, 0, skew);
		check_random_angles(&a, input);
		arrays_close(&a);
	}
}

/* For the loops that prefetch and stream: arrays aligned alike, unlike, and in place. */
static void long_arrays_work(void **state)
{
	const size_t far = (size_t)1 << 20;

	check_bytes(far, 77, 0, ANGLES);
	check_bytes(far, 77, 1, ANGLES);
	check_bytes(far, 77, 0, SINE);
	check_bytes(far, 0, 0, COSINE);
}

/* There the sparing table hands over to AVX2. */
static void lengths_around_four_kibibytes_work(void **state)
{
	for (size_t extra = 0; extra < 5; extra++)
		check_bytes(4096 - sizeof(int32_t), extra, 1, ANGLES);
}

static void check_lengths(int input)
{
	for_each_format(f) {
		struct arrays a = arrays_open(f, LONGEST);

		for (size_t n = 0; n <= LONGEST; n++) {
			for (int at_end = 0; at_end < 2; at_end++) {
				place(&a, n, at_end, 0, 0);
				check_random_angles(&a, input);
			}
			for (size_t offset = 1; offset <= LAST_OFFSET; offset += 2) {
				place(&a, n, offset & 2, offset, n % 7);
				check_random_angles(&a, input);
			}
		}
		arrays_close(&a);
	}
}

static void every_length_and_offset_works(void **state)
{
	check_lengths(ANGLES);
}

static void either_output_may_be_the_input(void **state)
{
	check_lengths(SINE);
	check_lengths(COSINE);
}

static void expect_refused(const struct format *f, void *dst, void *spare, void *angles, size_t n)
{
	assert_int_equal(f->sin_batch(dst, angles, n), -22);
	assert_int_equal(f->cos_batch(dst, angles, n), -22);
	assert_int_equal(f->sincos_batch(dst, spare, angles, n), -22);
	assert_int_equal(f->sincos_batch(spare, dst, angles, n), -22);
	/* An amplitude of 0 needs no angles, but is no excuse. */
	for (int64_t amplitude = 0; amplitude < 2 && f != &q12; amplitude++) {
		assert_int_equal(scaled_batch(f, SIN_SCALED, dst, angles, amplitude, n), -22);
		assert_int_equal(scaled_batch(f, COS_SCALED, dst, angles, amplitude, n), -22);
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
		for (enum units_call call = SIN_SCALED; call <= COS_SCALED && f != &q12; call++) {
			assert_int_equal(scaled_batch(f, call, NULL, NULL, 1, 0), 0);
			assert_int_equal(scaled_batch(f, call, a, b, 1, 8), 0);
			assert_int_equal(scaled_batch(f, call, c, b, 1, 8), 0);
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
		cmocka_unit_test(every_length_and_offset_works),
		cmocka_unit_test(either_output_may_be_the_input),
		cmocka_unit_test(refused_calls_write_nothing),
		cmocka_unit_test(empty_and_adjacent_arrays_are_accepted),
	};

	use_backend_or_skip(argc, argv);
	if (strstr(argv[1], "_streaming"))
		cmocka_set_test_filter("long_arrays_work");
	return cmocka_run_group_tests(tests, NULL, NULL);
}
