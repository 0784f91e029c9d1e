// SPDX-License-Identifier: MIT
/* The oscillators on one back end. Their spectrum is checked in tests/python/test_nco.py. */
#include <math.h>
#include <string.h>

#include "guarded.h"

#define LONGEST ((size_t)9 * WIDEST_WORDS + 12)
#define LONG_RUN ((size_t)20011)
#define QUARTER ((uint64_t)1 << 62)

enum call {
	SIN,
	IQ,
	MIX,
	CALLS
};

/* With no slope, this goes through the oscillator's own calls. */
static int run(enum call call, struct fpsin_chirp *chirp, int16_t *dst, const int16_t *src,
	       size_t n)
{
	struct fpsin_nco nco = { chirp->phase, chirp->step };
	int error;

	if (chirp->slope && call == SIN)
		return fpsin_chirp_sin(chirp, dst, n);
	if (chirp->slope)
		return call == IQ ? fpsin_chirp_iq(chirp, dst, n) :
				    fpsin_chirp_mix(chirp, dst, src, n);
	if (call == SIN)
		error = fpsin_nco_sin(&nco, dst, n);
	else
		error = call == IQ ? fpsin_nco_iq(&nco, dst, n) : fpsin_nco_mix(&nco, dst, src, n);
	*chirp = (struct fpsin_chirp){ nco.phase, nco.step, 0 };
	return error;
}

static bool same_state(struct fpsin_chirp a, struct fpsin_chirp b)
{
	return a.phase == b.phase && a.step == b.step && a.slope == b.slope;
}

static size_t words(enum call call, size_t n)
{
	return call == SIN ? n : 2 * n;
}

static void fill(int16_t *samples, size_t count)
{
	static const int16_t extremes[] = { INT16_MIN, INT16_MAX };

	for (size_t i = 0; i < count; i++)
		samples[i] = (int16_t)(i / 2 % 3 ? (int16_t)noise(i) : extremes[noise(i) % 2]);
}

static void expect_sine(uint64_t phase, int16_t got)
{
	double expected = fmax(-32767, fmin(32767, 32768 * sin(TAU * ldexp((double)phase, -64))));

	if (fabs(got - expected) > fpsin_nco_next_bound)
		fail_msg("phase %#llx, expected %.3f, got %d", (unsigned long long)phase, expected,
			 got);
}

static void steps_are_correctly_rounded(void **state)
{
	static const struct {
		int64_t freq;
		uint64_t rate, step;
	} cases[] = {
		{ 1, 4, QUARTER },
		{ -1, 4, 3 * QUARTER },
		{ 5, 4, QUARTER },
		{ 1, 3, 0x5555555555555555 },
		{ 2, 3, 0xaaaaaaaaaaaaaaab },
		{ 7, 1, 0 },
		{ 1, UINT64_MAX, 1 },
		{ INT64_MAX, UINT64_MAX, 2 * QUARTER - 1 },
		{ INT64_MIN, UINT64_MAX, 2 * QUARTER - 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct fpsin_nco nco = { 9, 9 };

		assert_int_equal(fpsin_nco_tune(&nco, cases[i].freq, cases[i].rate), 0);
		assert_true(nco.phase == 9 && nco.step == cases[i].step);
		assert_int_equal(fpsin_nco_init(&nco, cases[i].freq, cases[i].rate), 0);
		assert_true(nco.phase == 0 && nco.step == cases[i].step);
	}
}

/* Sizes of 32 bits take a shorter division. */
static void tuning_matches_the_reference_around_32_bits(void **state)
{
	const int64_t word = INT64_C(1) << 32;
	const int64_t edges[] = {
		1,	  2,	    3,	  48000,    word / 2 - 1, word / 2, word / 2 + 1,
		word - 2, word - 1, word, word + 1, 2 * word - 1
	};
	const uint64_t count = ARRAY_SIZE(edges);

	for (uint64_t i = 0; i < 1000; i++) {
		bool edge = i < count * count;
		int64_t freq = edge ? edges[i % count] : (int64_t)(noise(i) >> (31 + i % 33));
		uint64_t rate =
			edge ? (uint64_t)edges[i / count] : (noise(~i) >> (31 + i % 32)) + 1;
		struct fpsin_nco up, down, expected;

		reference_nco_init(&expected, freq, rate);
		assert_int_equal(fpsin_nco_init(&up, freq, rate), 0);
		assert_int_equal(fpsin_nco_init(&down, -freq, rate), 0);
		expect("step", (int64_t)i, true, up.step == expected.step);
		expect("step backwards", (int64_t)i, true, down.step == 0 - expected.step);
	}
}

static void the_axes_are_exact(void **state)
{
	static const int16_t turn[] = { 32767, 0, 0, 32767, -32767, 0, 0, -32767 };
	struct fpsin_nco nco = { 0, QUARTER };
	int16_t iq[2 * LONGEST];

	assert_int_equal(fpsin_nco_iq(&nco, iq, LONGEST), 0);
	for (size_t i = 0; i < ARRAY_SIZE(iq); i++)
		assert_int_equal(iq[i], turn[i % ARRAY_SIZE(turn)]);
}

static int16_t saturate(double sum)
{
	return (int16_t)fmax(INT16_MIN, fmin(INT16_MAX, floor(sum / 32768 + 0.5)));
}

static void check_definitions(struct fpsin_chirp start)
{
	static int16_t src[2 * LONG_RUN], out[CALLS][2 * LONG_RUN];
	struct fpsin_chirp ends[CALLS], now = start, single = start;

	fill(src, ARRAY_SIZE(src));
	for (enum call call = SIN; call < CALLS; call++) {
		ends[call] = start;
		assert_int_equal(run(call, &ends[call], out[call], src, LONG_RUN), 0);
	}
	for (size_t i = 0; i < LONG_RUN; i++, now.phase += now.step, now.step += now.slope) {
		const int16_t *in = &src[2 * i], *iq = &out[IQ][2 * i], *mixed = &out[MIX][2 * i];
		struct fpsin_nco nco = { now.phase, now.step };

		expect("sine", (int64_t)i, reference_nco_iq(now.phase).y, iq[1]);
		expect("cosine", (int64_t)i, reference_nco_iq(now.phase).x, iq[0]);
		expect_sine(now.phase, iq[1]);
		expect_sine(now.phase + QUARTER, iq[0]);
		expect("the oscillator's next", (int64_t)i, iq[1], fpsin_nco_next(&nco));
		expect("the sweep's next", (int64_t)i, iq[1], fpsin_chirp_next(&single));
		assert_true(nco.phase == single.phase);
		expect("sin", (int64_t)i, iq[1], out[SIN][i]);
		expect("I", (int64_t)i, saturate((double)in[0] * iq[0] - (double)in[1] * iq[1]),
		       mixed[0]);
		expect("Q", (int64_t)i, saturate((double)in[0] * iq[1] + (double)in[1] * iq[0]),
		       mixed[1]);
	}
	for (enum call call = SIN; call < CALLS; call++)
		assert_true(same_state(ends[call], now));
	fpsin_chirp_skip(&start, LONG_RUN);
	assert_true(same_state(start, now) && same_state(single, now));
}

static void samples_follow_their_definitions(void **state)
{
	for (uint64_t i = 0; i < 8; i++) {
		uint64_t slow = noise(i) >> 26;

		check_definitions(
			(struct fpsin_chirp){ noise(i + 8), noise(i), i % 2 ? noise(i + 16) : 0 });
		check_definitions((struct fpsin_chirp){ noise(i + 8), noise(i), i % 2 ? 0 : slow });
		check_definitions(
			(struct fpsin_chirp){ i * (QUARTER / 2) - LONG_RUN / 2 * slow, slow, 0 });
	}
}

static void a_block_of_any_length_matches_the_reference(void **state)
{
	struct guarded g = guarded_open(&q15, OF_OSCILLATOR, LONGEST);

	fill(g.plain[POINTS], 2 * LONGEST);
	for (size_t n = 0; n <= LONGEST; n++) {
		const size_t offsets[] = { 0, 1, n % WIDEST_WORDS | 1U };

		for (size_t way = 0; way < 4 * ARRAY_SIZE(offsets); way++) {
			/* Low words that carry at once, in some lanes and not in others. */
			uint64_t phase = noise(n) | 0xffffffffU, step = noise(12 * n + way);
			struct arguments in = { .state.nco = { phase, step },
						.state.chirp = { phase, step, noise(n + 2) },
						.n = n };
			struct placement where = { way & 1U, offsets[way / 4], way & 2U ? 1 : 0 };

			guarded_check(&g, in, where);
		}
	}
	guarded_close(&g);
}

/* As run(), for the calls that give angles. */
static int run_angles(struct fpsin_chirp *chirp, int32_t *dst, size_t n)
{
	struct fpsin_nco nco = { chirp->phase, chirp->step };
	int error;

	if (chirp->slope)
		return fpsin_chirp_angles(chirp, dst, n);
	error = fpsin_nco_angles(&nco, dst, n);
	*chirp = (struct fpsin_chirp){ nco.phase, nco.step, 0 };
	return error;
}

static void check_angles(struct fpsin_chirp now, struct arena arena, int32_t *dst, size_t n)
{
	struct fpsin_chirp whole = now, single = now;

	arena_poison(arena);
	assert_int_equal(run_angles(&whole, dst, n), 0);
	for (size_t i = 0; i < n; i++) {
		struct fpsin_nco nco = { now.phase, now.step };
		int64_t angle = reference_nco_angle(now.phase);

		expect("angles", (int64_t)i, angle, dst[i]);
		expect("the oscillator's next", (int64_t)i, angle, fpsin_nco_next_angle(&nco));
		expect("the sweep's next", (int64_t)i, angle, fpsin_chirp_next_angle(&single));
		now.phase += now.step;
		expect("phase", (int64_t)i, true, nco.phase == now.phase && nco.step == now.step);
		now.step += now.slope;
	}
	assert_true(same_state(whole, now) && same_state(single, now));
	arena_expect_untouched(arena, dst, n * sizeof(*dst));
}

/* Steps of 1 either way make the lower halves carry or borrow just once. */
static void long_runs_of_angles_keep_every_carry(void **state)
{
	const struct fpsin_chirp starts[] = {
		{ noise(0), noise(1), 0 },	 { noise(2), noise(3), noise(4) },
		{ 0 - LONG_RUN / 2ULL, 1, 0 },	 { LONG_RUN / 2, UINT64_MAX, 0 },
		{ 0, LONG_RUN / 4, UINT64_MAX },
	};
	struct arena arena = arena_open(LONG_RUN * sizeof(int32_t));

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		check_angles(starts[i], arena, (int32_t *)arena.end - LONG_RUN, LONG_RUN);
	arena_close(arena);
}

static void a_long_run_does_not_drift(void **state)
{
	struct fpsin_nco nco;

	/* 10 MHz of 25 MHz is 2/5 of a turn, so 4e9 samples make whole turns. */
	assert_int_equal(fpsin_nco_init(&nco, 10000000, 25000000), 0);
	fpsin_nco_skip(&nco, 4000000000U);
	assert_true(fabs(ldexp((double)(int64_t)nco.phase, -64)) < 1e-9);
	fpsin_nco_skip(&nco, 1);
	assert_true(fabs(ldexp((double)nco.phase, -64) - 0.4) < 1e-9);
}

static void refused_calls_change_nothing(void **state)
{
	struct arena arena = arena_open(1);
	int16_t *array = (int16_t *)arena.start;
	struct fpsin_nco nco = { 5, 7 };

	arena_poison(arena);
	assert_int_equal(fpsin_nco_init(&nco, 1, 0), -22);
	assert_int_equal(fpsin_nco_tune(&nco, 1, 0), -22);
	assert_true(nco.phase == 5 && nco.step == 7);
	for (uint64_t slope = 0; slope < 2; slope++) {
		struct fpsin_chirp chirp = { 5, 7, slope };

		assert_int_equal(fpsin_chirp_init(&chirp, 1, 2, 0, 9), -22);
		assert_int_equal(fpsin_chirp_init(&chirp, 1, 2, 9, 0), -22);
		for (enum call call = SIN; call < CALLS; call++) {
			assert_int_equal(run(call, &chirp, NULL, array, 1), -22);
			assert_int_equal(
				run(call, &chirp, array, array, SIZE_MAX / words(call, 2) + 2),
				-22);
			assert_int_equal(run(call, &chirp, NULL, NULL, 0), 0);
		}
		assert_int_equal(run_angles(&chirp, NULL, 1), -22);
		assert_int_equal(run_angles(&chirp, (int32_t *)array, SIZE_MAX / 4 + 2), -22);
		assert_int_equal(run_angles(&chirp, (int32_t *)array, PTRDIFF_MAX / 4 + 1), -22);
		assert_int_equal(run_angles(&chirp, NULL, 0), 0);
		assert_int_equal(run(MIX, &chirp, array, NULL, 1), -22);
		assert_int_equal(run(MIX, &chirp, array + 19, array, 10), -22);
		assert_int_equal(run(MIX, &chirp, array, array + 1, 10), -22);
		assert_true(chirp.phase == 5 && chirp.step == 7 && chirp.slope == slope);
	}
	arena_expect_untouched(arena, array, 0);
	arena_close(arena);
}

static void a_null_oscillator_does_no_harm(void **state)
{
	int16_t array[2] = { 5, 7 };
	int32_t angle = 9;

	assert_int_equal(fpsin_nco_init(NULL, 1, 2), -22);
	assert_int_equal(fpsin_chirp_init(NULL, 1, 2, 3, 4), -22);
	fpsin_nco_skip(NULL, 1);
	assert_int_equal(fpsin_nco_next(NULL), 0);
	assert_int_equal(fpsin_nco_sin(NULL, array, 1), -22);
	assert_int_equal(fpsin_nco_iq(NULL, array, 1), -22);
	assert_int_equal(fpsin_nco_mix(NULL, array, array, 1), -22);
	fpsin_chirp_skip(NULL, 1);
	assert_int_equal(fpsin_chirp_next(NULL), 0);
	assert_int_equal(fpsin_chirp_sin(NULL, array, 1), -22);
	assert_int_equal(fpsin_chirp_iq(NULL, array, 1), -22);
	assert_int_equal(fpsin_chirp_mix(NULL, array, array, 1), -22);
	assert_int_equal(fpsin_nco_next_angle(NULL), 0);
	assert_int_equal(fpsin_chirp_next_angle(NULL), 0);
	assert_int_equal(fpsin_nco_angles(NULL, &angle, 1), -22);
	assert_int_equal(fpsin_chirp_angles(NULL, &angle, 1), -22);
	assert_true(array[0] == 5 && array[1] == 7 && angle == 9);
}

int main(int argc, char **argv)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(steps_are_correctly_rounded),
		cmocka_unit_test(tuning_matches_the_reference_around_32_bits),
		cmocka_unit_test(the_axes_are_exact),
		cmocka_unit_test(samples_follow_their_definitions),
		cmocka_unit_test(a_block_of_any_length_matches_the_reference),
		cmocka_unit_test(long_runs_of_angles_keep_every_carry),
		cmocka_unit_test(a_long_run_does_not_drift),
		cmocka_unit_test(refused_calls_change_nothing),
		cmocka_unit_test(a_null_oscillator_does_no_harm),
	};

	use_backend_or_skip(argc, argv);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
