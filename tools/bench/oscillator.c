// SPDX-License-Identifier: MIT
/* The oscillator's races. An element is one sample, or one I/Q pair. */
#include <complex.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <fpsin.h>
#include <liquid/liquid.h>
#include <volk/volk.h>

#include "intel.h"
#include "parts.h"
#include "race.h"

#define FREQ 700
#define RATE 48000
#define RADIANS_PER_SAMPLE ((float)(2 * M_PI * FREQ / RATE))
/* The peers work through floats in pieces that stay in the first-level cache. */
#define PIECE 1024
#define VOLK_ALIGNMENT 64

static _Alignas(VOLK_ALIGNMENT) float complex floats[PIECE];
static struct fpsin_nco nco;
static struct fpsin_chirp chirp;
static float complex volk_phase;
static nco_crcf liquid;
static struct {
	uint32_t phase, step;
	int16_t table[FPSIN_Q15_TURN];
} accumulator;

static void our_sin(void *dst, const void *src, size_t n)
{
	(void)src;
	fpsin_nco_sin(&nco, dst, n);
}

static void our_iq(void *dst, const void *src, size_t n)
{
	(void)src;
	fpsin_nco_iq(&nco, dst, n);
}

/* Every mixer starts each call at phase 0, so that their results can be compared. */
static void our_mix(void *dst, const void *src, size_t n)
{
	nco.phase = 0;
	fpsin_nco_mix(&nco, dst, src, n);
}

static void chirp_iq(void *dst, const void *src, size_t n)
{
	(void)src;
	fpsin_chirp_iq(&chirp, dst, n);
}

static void chirp_mix(void *dst, const void *src, size_t n)
{
	fpsin_chirp_mix(&chirp, dst, src, n);
}

/* Both peers get VOLK's conversions, the best that this CPU runs. */
static void through_floats(int16_t *dst, const int16_t *src, size_t n, const char *kernel)
{
	for (size_t at = 0; at < n; at += PIECE) {
		unsigned int count = (unsigned int)(n - at < PIECE ? n - at : PIECE);

		volk_16i_s32f_convert_32f((float *)floats, src + 2 * at, 1, 2 * count);
		if (kernel)
			volk_32fc_s32fc_x2_rotator_32fc_manual(floats, floats,
							       cexpf(I * RADIANS_PER_SAMPLE),
							       &volk_phase, count, kernel);
		else
			nco_crcf_mix_block_up(liquid, floats, floats, count);
		volk_32f_s32f_convert_16i(dst + 2 * at, (const float *)floats, 1, 2 * count);
	}
}

static void liquid_mix(void *dst, const void *src, size_t n)
{
	nco_crcf_set_phase(liquid, 0);
	through_floats(dst, src, n, NULL);
}

#define DEFINE_VOLK_MIX(kernel)                                         \
	static void volk_##kernel(void *dst, const void *src, size_t n) \
	{                                                               \
		volk_phase = 1;                                         \
		through_floats(dst, src, n, #kernel);                   \
	}

DEFINE_VOLK_MIX(generic)
DEFINE_VOLK_MIX(a_sse4_1)
DEFINE_VOLK_MIX(a_avx)
DEFINE_VOLK_MIX(a_avx_fma)
DEFINE_VOLK_MIX(neon)

static void ipp_mix(void *dst, const void *src, size_t n)
{
	mix_with_ipp(dst, src, n, (float)FREQ / RATE);
}

static double true_mix(const void *src, size_t i)
{
	const int16_t *iq = (const int16_t *)src + i / 2 * 2;
	size_t sample = i / 2;
	double complex mixed = ((double)iq[0] + I * (double)iq[1]) *
			       cexp(2 * I * M_PI * FREQ * (double)sample / RATE);

	return fmax(INT16_MIN, fmin(INT16_MAX, i % 2 ? cimag(mixed) : creal(mixed)));
}

static bool is_volk(const struct contender *ours, const struct contender *rival)
{
	return is_fair_peer(ours, rival) && rival->run != liquid_mix && rival->run != ipp_mix;
}

static bool is_liquid(const struct contender *ours, const struct contender *rival)
{
	(void)ours;
	return rival->run == liquid_mix;
}

void part_oscillator(void)
{
	struct race race = {
		.title = "Oscillator",
		.size = 2 * sizeof(int16_t),
		.result_size = sizeof(int16_t),
		.truth = true_mix,
		.lengths = { 16, 32, 256, 4096, 65536 },
	};

	fpsin_nco_init(&nco, FREQ, RATE);
	liquid = nco_crcf_create(LIQUID_NCO);
	nco_crcf_set_frequency(liquid, RADIANS_PER_SAMPLE);

	race_enter_backends(&race, "mix", our_mix);
	race_enter(&race, "VOLK rotator generic", "scalar", PEER, volk_generic);
	race_enter(&race, "VOLK rotator a_sse4_1", "sse41", PEER, volk_a_sse4_1);
	race_enter(&race, "VOLK rotator a_avx", "avx2", PEER, volk_a_avx);
	race_enter(&race, "VOLK rotator a_avx_fma", "avx2", PEER, volk_a_avx_fma);
	race_enter(&race, "VOLK rotator neon", "neon", PEER, volk_neon);
	race_enter(&race, "liquid-dsp nco_crcf", "scalar", PEER, liquid_mix);
	if (load_ipp())
		race_enter(&race, "IPP Tone, then Mul", widest_backend(), PEER, ipp_mix);
	race_enter_backends(&race, "iq", our_iq);
	race_enter_backends(&race, "sin", our_sin);
	race_measure_errors(&race, "mix");
	race_run(&race);
	race_print_cycles(&race, "mix");
	race_print_ratios(&race, "mix", "VOLK", is_volk);
	race_print_ratios(&race, "mix", "liquid-dsp", is_liquid);
	nco_crcf_destroy(liquid);
}

/* What a synthesiser would write. The table is warm, and has a spur 24 dB above ours. */
static void table_sin(void *dst, const void *src, size_t n)
{
	uint32_t phase = accumulator.phase, step = accumulator.step;

	(void)src;
	for (size_t i = 0; i < n; i++, phase += step)
		((int16_t *)dst)[i] = accumulator.table[phase >> 16];
	accumulator.phase = phase;
}

void part_tone(void)
{
	struct race race = { .title = "Short tones",
			     .size = sizeof(int16_t),
			     .lengths = { 16, 24, 32, 48, 64, 256, 4096 } };

	fpsin_nco_init(&nco, FREQ, RATE);
	accumulator.step = (uint32_t)(nco.step >> 32);
	for (int32_t angle = 0; angle < FPSIN_Q15_TURN; angle++)
		accumulator.table[angle] = fpsin_q15((int16_t)angle);
	race_enter_backends(&race, "sin", our_sin);
	race_enter(&race, "accumulator and table", "scalar", PEER, table_sin);
	race_run(&race);
	race_print_ratios(&race, "sin", "the table", is_fair_peer);
}

static void race_chirp(const char *title, route swept, route steady)
{
	struct race race = { .title = title,
			     .size = 2 * sizeof(int16_t),
			     .lengths = { 16, 64, 256, 4096, 65536 } };

	race_enter_backends(&race, "chirp", swept);
	race_enter_backends(&race, "oscillator", steady);
	race_run(&race);
	race_print_ratios(&race, "chirp", "the oscillator", is_other_call);
}

void part_chirp(void)
{
	fpsin_nco_init(&nco, FREQ, RATE);
	fpsin_chirp_init(&chirp, FREQ, RATE / 2, RATE, RATE);
	race_chirp("iq", chirp_iq, our_iq);
	race_chirp("mix", chirp_mix, our_mix);
}
