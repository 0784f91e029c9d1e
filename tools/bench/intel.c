// SPDX-License-Identifier: MIT
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <fpsin.h>

#include "intel.h"

/* The peers work through floats in pieces that stay in the first-level cache. */
#define PIECE_BYTES 8192

/* From mkl_vml_defines.h. Accuracy is low (LA), or about half the bits (EP). */
#define VML_LA 1ULL
#define VML_EP 3ULL
#define VML_ERRMODE_IGNORE 0x100ULL
/* From mkl_service.h. */
#define MKL_ENABLE_AVX2 2
/* From IPP's headers. Every feature from AVX-512F on has a higher bit, and l9 is its AVX2 code. */
#define IPP_HINT_FAST 1
#define IPP_CPUID_AVX512F 0x100000ULL
#define IPP_AVX2_TARGET "l9"

struct ipp_version {
	int major, minor, patch, build;
	char target[4];
};

/* A function on arrays, in the shape that MKL or IPP gives it. */
struct function {
	void *address;
	/* MKL's accuracy, or 0 for IPP. */
	unsigned long long mode;
};

static _Alignas(64) char first[PIECE_BYTES], second[PIECE_BYTES];
static void *mkl, *ipp_math;
static void *ipp_tone, *ipp_multiply, *ipp_magnitude;

static struct {
	enum job job;
	const struct conversions *convert;
	/* Of an integer. The float that stands for it is twice as large. */
	size_t size;
	double turn, max;
} now;

static void check_held(bool held, const char *library)
{
	if (!held) {
		fprintf(stderr, "fpsin-bench: %s cannot be held to AVX2\n", library);
		exit(EXIT_FAILURE);
	}
}

static bool load_mkl(void)
{
	if (mkl)
		return true;
	setenv("MKL_THREADING_LAYER", "SEQUENTIAL", 1);
	mkl = dlopen("libmkl_rt.so", RTLD_NOW);
	if (mkl && race_held_to_avx2)
		check_held(((int (*)(int))dlsym(mkl, "MKL_Enable_Instructions"))(MKL_ENABLE_AVX2),
			   "MKL");
	return mkl;
}

static void hold_ipp_to_avx2(void)
{
	const struct ipp_version *(*version)(void) = dlsym(ipp_math, "ippvmGetLibVersion");
	uint64_t features = 0;

	((int (*)(uint64_t *, void *))dlsym(ipp_math, "ippGetCpuFeatures"))(&features, NULL);
	((int (*)(uint64_t))dlsym(ipp_math, "ippSetCpuFeatures"))(features % IPP_CPUID_AVX512F);
	check_held(strcmp(version()->target, IPP_AVX2_TARGET) == 0, "IPP");
}

bool load_ipp(void)
{
	void *ipp = dlopen("libipps.so", RTLD_NOW);

	ipp_math = dlopen("libippvm.so", RTLD_NOW);
	if (!ipp || !ipp_math)
		return false;
	if (race_held_to_avx2)
		hold_ipp_to_avx2();
	ipp_tone = dlsym(ipp, "ippsTone_16sc");
	ipp_multiply = dlsym(ipp, "ippsMul_16sc_Sfs");
	ipp_magnitude = dlsym(ipp, "ippsMagnitude_16sc_Sfs");
	return ipp_tone && ipp_multiply && ipp_magnitude;
}

/* MKL takes angles in half turns, and IPP in radians. */
static double per_turn(struct function f)
{
	return f.mode ? 2 : 2 * M_PI;
}

static void sine_piece(struct function f, char *dst, const char *src, size_t n)
{
	now.convert->load(first, src, n, per_turn(f) / now.turn);
	if (f.mode)
		((void (*)(int, void *, void *, unsigned long long))f.address)(
			(int)n, first, first, f.mode | VML_ERRMODE_IGNORE);
	else
		((int (*)(void *, void *, int))f.address)(first, first, (int)n);
	now.convert->store(dst, first, n, now.max);
}

static void atan2_piece(struct function f, char *dst, const char *src, size_t n)
{
	now.convert->load_points(second, first, src, n);
	if (f.mode)
		((void (*)(int, void *, void *, void *, unsigned long long))f.address)(
			(int)n, first, second, first, f.mode | VML_ERRMODE_IGNORE);
	else
		((int (*)(void *, void *, void *, int))f.address)(first, second, first, (int)n);
	now.convert->store(dst, first, n, now.turn / per_turn(f));
}

static void run(struct function f, char *dst, const char *src, size_t n)
{
	size_t piece = PIECE_BYTES / (2 * now.size);

	for (size_t at = 0; at < n; at += piece) {
		size_t count = n - at < piece ? n - at : piece;

		if (now.job == Q15_ATAN2 || now.job == Q31_ATAN2)
			atan2_piece(f, dst + at * now.size, src + 2 * at * now.size, count);
		else
			sine_piece(f, dst + at * now.size, src + at * now.size, count);
	}
}

/* Each library races with its fastest accuracy, and with the next. */
#define DEFINE_SLOT(name)                                            \
	static struct function name;                                 \
	static void run_##name(void *dst, const void *src, size_t n) \
	{                                                            \
		run(name, dst, src, n);                              \
	}

DEFINE_SLOT(mkl_fast)
DEFINE_SLOT(mkl_fine)
DEFINE_SLOT(ipp_fast)
DEFINE_SLOT(ipp_fine)

static const struct {
	const char *mkl, *ipp_fast, *ipp_fine;
} names[] = {
	[Q12_SINE] = { "vmsSinpi", "ippsSin_32f_A11", "ippsSin_32f_A21" },
	[Q15_SINE] = { "vmsSinpi", "ippsSin_32f_A11", "ippsSin_32f_A21" },
	[Q31_SINE] = { "vmdSinpi", "ippsSin_64f_A26", "ippsSin_64f_A50" },
	[Q15_ATAN2] = { "vmsAtan2pi", "ippsAtan2_32f_A11", "ippsAtan2_32f_A21" },
	[Q31_ATAN2] = { "vmdAtan2pi", "ippsAtan2_64f_A26", "ippsAtan2_64f_A50" },
};

void enter_intel_peers(struct race *race, enum job job, const struct conversions *conversions)
{
	bool wide = job == Q31_SINE || job == Q31_ATAN2;

	now.job = job;
	now.convert = conversions;
	now.size = wide ? sizeof(int32_t) : sizeof(int16_t);
	now.turn = (double)(wide	    ? FPSIN_Q31_TURN :
			    job == Q12_SINE ? FPSIN_Q12_TURN :
					      FPSIN_Q15_TURN);
	now.max = wide ? FPSIN_Q31_MAX : job == Q12_SINE ? FPSIN_Q12_MAX : FPSIN_Q15_MAX;
	if (load_mkl()) {
		mkl_fast = (struct function){ dlsym(mkl, names[job].mkl), VML_EP };
		mkl_fine = (struct function){ mkl_fast.address, VML_LA };
		race_enter(race, "MKL EP", widest_backend(), PEER, run_mkl_fast);
		race_enter(race, "MKL LA", widest_backend(), PEER, run_mkl_fine);
	}
	if (load_ipp()) {
		ipp_fast.address = dlsym(ipp_math, names[job].ipp_fast);
		ipp_fine.address = dlsym(ipp_math, names[job].ipp_fine);
		race_enter(race, names[job].ipp_fast, widest_backend(), PEER, run_ipp_fast);
		race_enter(race, names[job].ipp_fine, widest_backend(), PEER, run_ipp_fine);
	}
}

void magnitude_with_ipp(void *dst, const void *src, size_t n)
{
	((int (*)(const void *, void *, int, int))ipp_magnitude)(src, dst, (int)n, 0);
}

void mix_with_ipp(int16_t *dst, const int16_t *src, size_t n, float step)
{
	const size_t piece = PIECE_BYTES / sizeof(int16_t[2]);
	float phase = 0;

	for (size_t at = 0; at < n; at += piece) {
		int count = (int)(n - at < piece ? n - at : piece);

		((int (*)(void *, int, int16_t, float, float *, int))ipp_tone)(
			first, count, INT16_MAX, step, &phase, IPP_HINT_FAST);
		((int (*)(const void *, void *, void *, int, int))ipp_multiply)(
			src + 2 * at, first, dst + 2 * at, count, 15);
	}
}
