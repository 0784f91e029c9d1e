/* SPDX-License-Identifier: MIT */
/* From a format's angles to any unit: the way back from angle.h. */
#ifndef FPSIN_SCALAR_TO_UNITS_H
#define FPSIN_SCALAR_TO_UNITS_H

#include "base.h"

/* Gives @size the sign of the angle. Minus half a turn, or less, becomes plus half a turn. */
FPSIN_STEP int32_t fpsin_signed_units(uint32_t size, int negative, uint32_t per_turn)
{
	if (!negative)
		return (int32_t)size;
	return size < per_turn - per_turn / 2 ? -(int32_t)size : (int32_t)(per_turn / 2);
}

FPSIN_STEP int32_t fpsin_q15_units_of(int16_t angle, uint32_t per_turn)
{
	fpsin_fast16 size = fpsin_abs16(angle);
	uint32_t units = (fpsin_mul16(size, (uint16_t)per_turn) + 0x8000U) >> 16;

	if (per_turn >> 16)
		units += fpsin_mul16(size, (uint16_t)(per_turn >> 16));
	return fpsin_signed_units(units, angle < 0, per_turn);
}

FPSIN_STEP int32_t fpsin_q31_units_of(int32_t angle, uint32_t per_turn)
{
	uint32_t low = 0, units = fpsin_mul32_compact(fpsin_abs32(angle), per_turn, &low);

	return fpsin_signed_units(units + (low >> 31), angle < 0, per_turn);
}

/* For a Q31 angle. PI's error adds at most 0.07 LSB to the half from rounding the result. */
FPSIN_INLINE int32_t fpsin_radians_of(int32_t angle, unsigned int fraction_bits)
{
	uint32_t low = 0, high = fpsin_mul32_compact(fpsin_abs32(angle), (uint32_t)FPSIN_PI, &low);
	uint32_t radians_q30 = 0, half_units = 0;
	int32_t size = 0;

	if (fraction_bits > 29)
		return 0;
	radians_q30 = 2 * high + (low >> 31);
	half_units = radians_q30 >> (29 - fraction_bits);
	size = (int32_t)((half_units + 1) >> 1);
	return (uint32_t)angle > 0x80000000UL ? -size : size;
}

#endif /* FPSIN_SCALAR_TO_UNITS_H */
