/* SPDX-License-Identifier: MIT */
/*
 * The reference's results for whole arrays. These loops make no calls, which would cost an
 * emulator or a sanitizer more than the arithmetic does.
 */
#ifndef FPSIN_TEST_EXPECTED_H
#define FPSIN_TEST_EXPECTED_H

#include "units.h"

void expected_sincos(const struct format *f, void *sines, void *cosines, const void *angles,
		     size_t n);
/* @call is SIN_SCALED or COS_SCALED. */
void expected_scaled(const struct format *f, enum units_call call, void *dst, const void *angles,
		     int64_t amplitude, size_t n);

#endif /* FPSIN_TEST_EXPECTED_H */
