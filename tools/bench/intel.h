/* SPDX-License-Identifier: MIT */
/* Intel's MKL and IPP. They are loaded at run time, and left out if they are not found. */
#ifndef FPSIN_BENCH_INTEL_H
#define FPSIN_BENCH_INTEL_H

#include "peers.h"

/* Between arrays of integers and of floats or doubles, each times @scale. */
struct conversions {
	void (*load)(void *dst, const void *src, size_t n, double scale);
	void (*load_points)(void *x, void *y, const void *src, size_t n);
	void (*store)(void *dst, const void *src, size_t n, double scale);
};

bool load_ipp(void);
/* They pick their own instructions, so they race only the widest back end. */
void enter_intel_peers(struct race *race, enum job job, const struct conversions *conversions);
void magnitude_with_ipp(void *dst, const void *src, size_t n);
/* @step is in turns. */
void mix_with_ipp(int16_t *dst, const int16_t *src, size_t n, float step);

#endif /* FPSIN_BENCH_INTEL_H */
