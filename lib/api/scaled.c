// SPDX-License-Identifier: MIT
/* The scalar calls that take an amplitude. */
#include "../scalar/scaled.h"

int16_t fpsin_q15_scaled(int16_t angle, int16_t amplitude)
{
	return fpsin_q15_sin_scaled((uint16_t)angle, amplitude);
}

int16_t fpcos_q15_scaled(int16_t angle, int16_t amplitude)
{
	return fpsin_q15_cos_scaled((uint16_t)angle, amplitude);
}

int16_t fptan_q15_scaled(int16_t angle, int16_t amplitude)
{
	return fpsin_q15_tan_scaled((uint16_t)angle, amplitude);
}

int32_t fpsin_q31_scaled(int32_t angle, int32_t amplitude)
{
	return fpsin_q31_sin_scaled((uint32_t)angle, amplitude);
}

int32_t fpcos_q31_scaled(int32_t angle, int32_t amplitude)
{
	return fpsin_q31_cos_scaled((uint32_t)angle, amplitude);
}

int32_t fptan_q31_scaled(int32_t angle, int32_t amplitude)
{
	return fpsin_q31_tan_scaled((uint32_t)angle, amplitude);
}
