/* SPDX-License-Identifier: MIT */
/*
 * The oscillators and chirps: reference_nco_sin(), _iq() and _mix() in 16-bit lanes.
 *
 * Every lane keeps its whole 64-bit phase, so no sample depends on where a block
 * began. That takes two wide values of phases for one vector of samples. The phases
 * start out in whatever order makes the cheap shuffles, those that stay within
 * 128 bits, deliver the samples in the right one.
 *
 * In a chirp, each lane has a stride of its own, and all strides grow alike.
 */
#ifndef FPSIN_VECTOR_NCO_H
#define FPSIN_VECTOR_NCO_H

#include "q15_sin.h"

#define NCO_LANES (VECTOR_BYTES / sizeof(int16_t))
#define WIDE_LANES (NCO_LANES / 2)

struct phases {
	struct wide lanes[2], strides[2], growth;
	/* A constant in each loop, so that an oscillator pays nothing for it. */
	bool chirping;
};

/* The d and f of reference_nco_sample(), and a word with the sine's sign. */
struct folded {
	vec d, f, sign;
};

/*
 * Which sample belongs in lane @lane of wide value @which. wide_top_words() fixes
 * the word that it ends up in. For I/Q, v16_interleave() then moves it again.
 */
VECTOR_INLINE size_t nco_lane_sample(size_t which, size_t lane, bool interleaved)
{
	size_t per_vector = WIDE_LANES / 2, group = lane % per_vector / 2;
	size_t word = group * 8 + lane / per_vector * 4 + lane % 2 * 2 + which;

	return interleaved ? v16_split_order(word) : word;
}

/* What the phase gains from sample 0 to sample @k, for a small constant @k. */
VECTOR_INLINE uint64_t nco_gain(uint64_t step, uint64_t slope, size_t k)
{
	return k * step + k * (k - 1) / 2 * slope;
}

/* The phases of the @samples[k], which are constants, in lane k. */
VECTOR_INLINE struct wide nco_phases_at(struct fpsin_chirp start, bool chirping,
					const uint32_t samples[])
{
	struct wide phases = wide_add(wide_splat(start.phase), wide_multiples(start.step, samples));
	uint32_t slopes[WIDE_LANES];

	if (!chirping)
		return phases;
	for_each_vector(lane, WIDE_LANES)
		slopes[lane] = (uint32_t)nco_gain(0, 1, samples[lane]);
	return wide_add(phases, wide_multiples(start.slope, slopes));
}

/* What those phases gain over the next @k samples. */
VECTOR_INLINE struct wide nco_gains_at(struct fpsin_chirp start, bool chirping,
				       const uint32_t samples[], size_t k)
{
	if (!chirping)
		return wide_splat(k * start.step);
	return wide_add(wide_splat(nco_gain(start.step, start.slope, k)),
			wide_multiples(k * start.slope, samples));
}

VECTOR_INLINE void nco_start(struct phases *phases, struct fpsin_chirp start, bool chirping,
			     bool interleaved)
{
	/* The second half's samples are all as far ahead of the first half's. */
	size_t ahead = nco_lane_sample(1, 0, interleaved);
	uint32_t samples[WIDE_LANES];

	for_each_vector(lane, WIDE_LANES)
		samples[lane] = (uint32_t)nco_lane_sample(0, lane, interleaved);
	phases->lanes[0] = nco_phases_at(start, chirping, samples);
	phases->lanes[1] =
		wide_add(phases->lanes[0], nco_gains_at(start, chirping, samples, ahead));
	phases->strides[0] = nco_gains_at(start, chirping, samples, NCO_LANES);
	phases->strides[1] = phases->strides[0];
	if (chirping)
		phases->strides[1] =
			wide_add(phases->strides[1], wide_splat(start.slope * NCO_LANES * ahead));
	phases->growth = wide_splat(start.slope * NCO_LANES * NCO_LANES);
	phases->chirping = chirping;
}

/* Returns the Q31 angles of NCO_LANES samples, and moves on. */
VECTOR_INLINE struct top_words nco_advance(struct phases *phases)
{
	struct top_words angle = wide_top_words(phases->lanes[0], phases->lanes[1]);

	for_each_vector(i, 2) {
		phases->lanes[i] = wide_add(phases->lanes[i], phases->strides[i]);
		if (phases->chirping)
			phases->strides[i] = wide_add(phases->strides[i], phases->growth);
	}
	return angle;
}

/* The distance to the peak, 2^16 d + f, is angle << 2, or its complement on the way up. */
VECTOR_INLINE struct folded nco_fold(struct top_words angle)
{
	vec rising = v_not(v16_sar(v16_add(angle.upper, angle.upper), 15));

	return (struct folded){
		.d = v_xor(v_or(v16_shl(angle.upper, 2), v16_shr(angle.lower, 14)), rising),
		.f = v_xor(v16_shl(angle.lower, 2), rising),
		/* A sign of 0 may give 0, but a sample need not be 0 where the upper word is. */
		.sign = v_or(angle.upper, v16_splat(1)),
	};
}

/* reference_nco_sample(). Its square is 4 s + (rest >> 12). */
VECTOR_INLINE void nco_sines(vec results[], const struct folded at[], size_t n)
{
	vec s[MOST_VECTORS], rest[MOST_VECTORS], rounded[MOST_VECTORS], bend[MOST_VECTORS];

	for_each_vector(i, n) {
		s[i] = v16_mulhi(at[i].d, at[i].d);
		rest[i] = v16_average(v16_shr(v16_mullo(at[i].d, at[i].d), 1),
				      v16_mulhi(at[i].d, at[i].f));
	}
	for_each_vector(i, n)
		rounded[i] = v16_add_unsigned_sat(s[i], v16_shr(rest[i], 14));
	q15_bend(bend, rounded, n);
	for_each_vector(i, n) {
		/* drop = (square + bend + ROUND) >> 3. The average adds 4 itself. */
		vec guard = v16_add(v16_shr(rest[i], 12), v16_splat(FPSIN_Q15_ROUND - 4));
		vec drop = v16_average(s[i], v16_shr(v16_add(guard, bend[i]), 2));

		drop = v16_sub_unsigned_sat(drop, v16_splat(1));
		results[i] = v16_apply_sign(v16_sub(v16_splat(FPSIN_Q15_MAX), drop), at[i].sign);
	}
}

/* The sines of @n steps, and after them their cosines. */
VECTOR_INLINE void nco_carriers(vec results[], struct phases *phases, size_t n)
{
	struct folded at[MOST_VECTORS];

	for_each_vector(i, n) {
		at[i] = nco_fold(nco_advance(phases));
		at[n + i] =
			(struct folded){ v_not(at[i].d), v_not(at[i].f), q15_cos_sign(at[i].sign) };
	}
	nco_sines(results, at, 2 * n);
}

/* Makes @n steps of NCO_LANES samples at @dst. Only mixing reads @src. */
typedef void (*nco_steps)(char *dst, const char *src, struct phases *phases, size_t n);

VECTOR_INLINE void nco_sin_steps(char *dst, const char *src, struct phases *phases, size_t n)
{
	struct folded at[MOST_VECTORS];
	vec sines[MOST_VECTORS];

	(void)src;
	for_each_vector(i, n)
		at[i] = nco_fold(nco_advance(phases));
	nco_sines(sines, at, n);
	for_each_vector(i, n)
		v_store(dst + i * VECTOR_BYTES, sines[i]);
}

VECTOR_INLINE void nco_store_iq(char *dst, size_t step, vec in_phase, vec quadrature)
{
	struct interleaved iq = v16_interleave(in_phase, quadrature);

	v_store_points(dst + 2 * step * VECTOR_BYTES, iq, sizeof(int16_t));
}

VECTOR_INLINE void nco_iq_steps(char *dst, const char *src, struct phases *phases, size_t n)
{
	vec waves[MOST_VECTORS];

	(void)src;
	nco_carriers(waves, phases, n);
	for_each_vector(i, n)
		nco_store_iq(dst, i, waves[n + i], waves[i]);
}

VECTOR_INLINE void nco_mix_steps(char *dst, const char *src, struct phases *phases, size_t n)
{
	vec waves[MOST_VECTORS];

	nco_carriers(waves, phases, n);
	for_each_vector(i, n) {
		struct interleaved iq = v_load_points(src + 2 * i * VECTOR_BYTES, sizeof(int16_t));
		vec sine = waves[i], cosine = waves[n + i];

		nco_store_iq(dst, i, v16_dot_q15(iq, cosine, v16_sub(v16_splat(0), sine)),
			     v16_dot_q15(iq, sine, cosine));
	}
}

/* A vector of angles takes just one wide value of phases. */
VECTOR_INLINE void nco_angles_steps(char *dst, const char *src, struct phases *phases, size_t n)
{
	(void)src;
	for_each_vector(i, n) {
		v_store(dst + i * VECTOR_BYTES, v32_narrow(phases->lanes[0], 32));
		phases->lanes[0] = wide_add(phases->lanes[0], phases->strides[0]);
		phases->strides[0] = wide_add(phases->strides[0], phases->growth);
	}
}

/* As in struct map, all but the arrays are constants. */
struct nco_job {
	nco_steps make;
	/* The int16_t in a sample: 1, or 2 that nco_store_iq() interleaves. */
	size_t words;
	/* How many steps the main loop does at once. */
	size_t width;
	char *dst;
	const char *src;
};

VECTOR_INLINE void nco_loop(struct nco_job job, size_t bytes, struct phases *phases)
{
	size_t width = LOOP_WIDTH(job.width), stride = job.words * VECTOR_BYTES, at = 0;
	_Alignas(int16_t) char tail[2 * VECTOR_BYTES];

	for (; at + width * stride <= bytes; at += width * stride)
		job.make(job.dst + at, job.src ? job.src + at : NULL, phases, width);
	for (; width > 1 && at + stride <= bytes; at += stride)
		job.make(job.dst + at, job.src ? job.src + at : NULL, phases, 1);
	if (at == bytes)
		return;
	/* A last partial step works on a copy. */
	if (job.src) {
		for_each_vector(i, 2)
			v_store(tail + i * VECTOR_BYTES, v16_splat(0));
		copy_bytes(tail, job.src + at, bytes - at);
	}
	job.make(tail, tail, phases, 1);
	copy_bytes(job.dst + at, tail, bytes - at);
}

VECTOR_INLINE void nco_run(struct nco_job job, struct fpsin_chirp start, size_t bytes)
{
	struct phases phases;

	if (start.slope) {
		nco_start(&phases, start, true, job.words == 2);
		nco_loop(job, job.words * bytes, &phases);
	} else {
		nco_start(&phases, start, false, job.words == 2);
		nco_loop(job, job.words * bytes, &phases);
	}
}

#ifndef NCO_SIN_WIDTH
#define NCO_SIN_WIDTH DEFAULT_WIDTH
#endif
#ifndef NCO_IQ_WIDTH
#define NCO_IQ_WIDTH DEFAULT_WIDTH
#endif

static void nco_sin_array(void *dst, uint64_t phase, uint64_t step, uint64_t slope, size_t bytes)
{
	nco_run((struct nco_job){ nco_sin_steps, 1, NCO_SIN_WIDTH, dst, NULL },
		(struct fpsin_chirp){ phase, step, slope }, bytes);
}

static void nco_iq_array(void *dst, uint64_t phase, uint64_t step, uint64_t slope, size_t bytes)
{
	nco_run((struct nco_job){ nco_iq_steps, 2, NCO_IQ_WIDTH, dst, NULL },
		(struct fpsin_chirp){ phase, step, slope }, bytes);
}

static void nco_angles_array(void *dst, uint64_t phase, uint64_t step, uint64_t slope, size_t bytes)
{
	struct fpsin_chirp start = { phase, step, slope };
	uint32_t samples[WIDE_LANES];
	struct phases phases;

	for_each_vector(lane, WIDE_LANES)
		samples[lane] = (uint32_t)wide_order(lane);
	phases.lanes[0] = nco_phases_at(start, true, samples);
	phases.strides[0] = nco_gains_at(start, true, samples, WIDE_LANES);
	phases.growth = wide_splat(slope * WIDE_LANES * WIDE_LANES);
	nco_loop((struct nco_job){ nco_angles_steps, 1, 1, dst, NULL }, 2 * bytes, &phases);
}

/* The attribute folds the loop's tests of @src away. */
static __attribute__((nonnull)) void nco_mix_array(void *dst, const void *src, uint64_t phase,
						   uint64_t step, uint64_t slope, size_t bytes)
{
	nco_run((struct nco_job){ nco_mix_steps, 2, NCO_IQ_WIDTH, dst, src },
		(struct fpsin_chirp){ phase, step, slope }, bytes);
}

#define NCO_KERNELS(EACH) EACH(nco_sin) EACH(nco_iq) EACH(nco_angles) EACH(nco_mix)

#endif /* FPSIN_VECTOR_NCO_H */
