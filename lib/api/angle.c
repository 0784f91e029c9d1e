// SPDX-License-Identifier: MIT
/* The calls that convert to and from angles. */
#include "../scalar/angle.h"
#include "../scalar/to_units.h"

int16_t fpsin_angle(int32_t value, uint32_t per_turn)
{
	return (int16_t)fpsin_from_fraction(value, per_turn, 15);
}

int16_t fpsin_q15_angle(int32_t value, uint32_t per_turn)
{
	return (int16_t)fpsin_from_fraction(value, per_turn, 16);
}

int32_t fpsin_q31_angle(int32_t value, uint32_t per_turn)
{
	return fpsin_from_fraction(value, per_turn, 32);
}

int16_t fpsin_radians(int32_t value, unsigned int fraction_bits)
{
	return (int16_t)fpsin_from_radians(value, fraction_bits, 15);
}

int16_t fpsin_q15_radians(int32_t value, unsigned int fraction_bits)
{
	return (int16_t)fpsin_from_radians(value, fraction_bits, 16);
}

int32_t fpsin_q31_radians(int32_t value, unsigned int fraction_bits)
{
	return fpsin_from_radians(value, fraction_bits, 32);
}

int32_t fpsin_q15_to_units(int16_t angle, uint32_t per_turn)
{
	return fpsin_q15_units_of(angle, per_turn);
}

int32_t fpsin_q31_to_units(int32_t angle, uint32_t per_turn)
{
	return fpsin_q31_units_of(angle, per_turn);
}

int32_t fpsin_q15_to_radians(int16_t angle, unsigned int fraction_bits)
{
	return fpsin_radians_of((int32_t)angle * 65536, fraction_bits);
}

int32_t fpsin_q31_to_radians(int32_t angle, unsigned int fraction_bits)
{
	return fpsin_radians_of(angle, fraction_bits);
}
