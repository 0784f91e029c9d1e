// SPDX-License-Identifier: MIT
/* The oscillators' calls that take no array. */
#include "../scalar/chirp.h"

int fpsin_nco_tune(struct fpsin_nco *nco, int64_t freq, uint64_t rate)
{
	if (!nco || !rate)
		return -FPSIN_EINVAL;
	if (!fpsin_tuned_in_words(nco, freq, rate))
		nco->step = fpsin_turns(0, freq, rate, 1, 64);
	return 0;
}

int fpsin_nco_init(struct fpsin_nco *nco, int64_t freq, uint64_t rate)
{
	int error = fpsin_nco_tune(nco, freq, rate);

	if (!error)
		nco->phase = 0;
	return error;
}

void fpsin_nco_skip(struct fpsin_nco *nco, uint64_t n)
{
	if (nco)
		nco->phase += fpsin_mul64(n, nco->step);
}

int16_t fpsin_nco_next(struct fpsin_nco *nco)
{
	if (!nco)
		return 0;
	return fpsin_nco_sample(fpsin_accumulate(&nco->phase, &nco->step));
}

int32_t fpsin_nco_next_angle(struct fpsin_nco *nco)
{
	if (!nco)
		return 0;
	return fpsin_signed32(fpsin_accumulate(&nco->phase, &nco->step));
}

int fpsin_chirp_init(struct fpsin_chirp *chirp, int64_t from, int64_t to, uint64_t rate,
		     uint64_t samples)
{
	if (!chirp || !rate || !samples)
		return -FPSIN_EINVAL;
	chirp->phase = 0;
	chirp->slope = fpsin_turns(from, to, rate, samples, 64);
	/*
	 * A step is the mean frequency over its sample, which is half a slope ahead. Halving
	 * the slope itself would be half a turn off where that has wrapped.
	 */
	chirp->step = fpsin_turns(from, to, rate, samples, 63);
	chirp->step += fpsin_turns(0, from, rate, 1, 64);
	return 0;
}

void fpsin_chirp_skip(struct fpsin_chirp *chirp, uint64_t n)
{
	if (chirp)
		fpsin_chirp_advance(chirp, n);
}

int16_t fpsin_chirp_next(struct fpsin_chirp *chirp)
{
	if (!chirp)
		return 0;
	return fpsin_nco_sample(fpsin_chirp_step(chirp));
}

int32_t fpsin_chirp_next_angle(struct fpsin_chirp *chirp)
{
	if (!chirp)
		return 0;
	return fpsin_signed32(fpsin_chirp_step(chirp));
}
