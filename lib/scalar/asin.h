/* SPDX-License-Identifier: MIT */
/*
 * asin and acos, as the angle of the point (sqrt(radius^2 - y^2), y). The circle is first
 * enlarged until its radius fills the type. Rounding the root then adds at most 1 / (2 pi)
 * of a unit to the error of atan2.
 */
#ifndef FPSIN_SCALAR_ASIN_H
#define FPSIN_SCALAR_ASIN_H

#include "base.h"

FPSIN_INLINE int16_t fpsin_q15_asin(int16_t y, uint16_t radius)
{
	fpsin_fast16 rise = fpsin_abs16(y), size = radius;
	unsigned int angle = rise ? 0x4000U : 0U;

	if (rise < size) {
		fpsin_fast16 run = 0;

		fpsin_normalize16(&size, &rise);
		run = fpsin_root16(fpsin_mul16(size, size) - fpsin_mul16(rise, rise));
		angle = fpsin_q15_quadrant(rise, run, 1);
	}
	return (int16_t)(y < 0 ? -(int16_t)angle : (int16_t)angle);
}

/*
 * The floor of 2^32 @smaller / @larger, where @larger may be above 2^31. Both are halved, and
 * an odd divisor is rounded up. The quotient is then up to 3 short, which the last steps correct.
 */
FPSIN_INLINE uint32_t fpsin_wide_quotient32(uint32_t smaller, uint32_t larger)
{
	uint32_t divisor = larger - larger / 2, low = smaller << 31;
	uint32_t quotient = fpsin_divide64(smaller / 2, low, divisor);
	uint32_t rest = 2 * (low - fpsin_mullo32(quotient, divisor));
	uint32_t more = larger & 1U ? quotient : 0U;

	for (; more >= larger; more -= larger)
		quotient++;
	return rest >= larger - more ? quotient + 1 : quotient;
}

/* The nearest integer to the root of @radius^2 - @rise^2. */
FPSIN_INLINE uint32_t fpsin_other_side32(uint32_t radius, uint32_t rise)
{
	uint32_t low = 0, rise_low = 0;
	uint32_t high = fpsin_square32(radius, &low) - fpsin_square32(rise, &rise_low);

	return fpsin_root32(low < rise_low ? high - 1 : high, low - rise_low);
}

FPSIN_INLINE int32_t fpsin_q31_asin(int32_t y, uint32_t radius)
{
	const uint32_t eighth = (uint32_t)1 << 29;
	uint32_t rise = fpsin_abs32(y), angle = rise ? 2 * eighth : 0U;

	if (rise < radius) {
		unsigned int shift = fpsin_leading_zeros(radius);
		uint32_t run = 0;

		rise <<= shift;
		run = fpsin_other_side32(radius << shift, rise);
		angle = eighth;
		if (rise != run)
			angle = fpsin_q31_octant(fpsin_wide_quotient32(rise < run ? rise : run,
								       rise < run ? run : rise));
		if (rise > run)
			angle = 2 * eighth - angle;
	}
	return y < 0 ? -(int32_t)angle : (int32_t)angle;
}

#endif /* FPSIN_SCALAR_ASIN_H */
