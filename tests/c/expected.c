// SPDX-License-Identifier: MIT
#include "expected.h"

FLAT void expected_sincos(const struct format *f, void *sines, void *cosines, const void *angles,
			  size_t n)
{
	for (size_t i = 0; i < n; i++) {
		int64_t angle = get(f, angles, i);

		if (f == &q12) {
			put(f, sines, i, reference_q12_sin(angle));
			put(f, cosines, i, reference_q12_cos(angle));
		} else if (f == &q15) {
			put(f, sines, i, reference_q15_sin(angle));
			put(f, cosines, i, reference_q15_cos(angle));
		} else {
			put(f, sines, i, reference_q31_sin(angle));
			put(f, cosines, i, reference_q31_cos(angle));
		}
	}
}

FLAT void expected_scaled(const struct format *f, enum units_call call, void *dst,
			  const void *angles, int64_t amplitude, size_t n)
{
	for (size_t i = 0; i < n; i++) {
		int64_t angle = get(f, angles, i);

		if (f == &q15)
			put(f, dst, i,
			    call == SIN_SCALED ? reference_q15_sin_scaled(angle, amplitude) :
						 reference_q15_cos_scaled(angle, amplitude));
		else
			put(f, dst, i,
			    call == SIN_SCALED ? reference_q31_sin_scaled(angle, amplitude) :
						 reference_q31_cos_scaled(angle, amplitude));
	}
}
