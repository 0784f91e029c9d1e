/* SPDX-License-Identifier: MIT */
/* What struct fpsin_chirp needs beyond nco.h. */
#ifndef FPSIN_SCALAR_CHIRP_H
#define FPSIN_SCALAR_CHIRP_H

#include "base.h"

/* Returns the angle of the next sample, and moves on. */
FPSIN_STEP uint32_t fpsin_chirp_step(struct fpsin_chirp *chirp)
{
	uint32_t angle = fpsin_accumulate(&chirp->phase, &chirp->step);

	fpsin_accumulate(&chirp->step, &chirp->slope);
	return angle;
}

/* After @n samples, the slope has been added to the phase n (n - 1) / 2 times. */
FPSIN_INLINE void fpsin_chirp_advance(struct fpsin_chirp *chirp, uint64_t n)
{
	/* Of n and n - 1, the even one is halved first, or the product would lose its top bit. */
	uint64_t times = fpsin_mul64(n >> 1, (n - 1) | 1U);

	chirp->phase += fpsin_mul64(n, chirp->step);
	chirp->phase += fpsin_mul64(times, chirp->slope);
	chirp->step += fpsin_mul64(n, chirp->slope);
}

#endif /* FPSIN_SCALAR_CHIRP_H */
