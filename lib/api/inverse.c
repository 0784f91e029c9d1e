// SPDX-License-Identifier: MIT
/* asin, acos and sqrt. */
#include "../scalar/asin.h"

int16_t fpasin_q15(int16_t y, uint16_t radius)
{
	return fpsin_q15_asin(y, radius);
}

uint16_t fpacos_q15(int16_t x, uint16_t radius)
{
	return (uint16_t)(0x4000U - (uint16_t)fpsin_q15_asin(x, radius));
}

uint16_t fpsqrt_q15(uint32_t square)
{
	return fpsin_q15_sqrt(square);
}

int32_t fpasin_q31(int32_t y, uint32_t radius)
{
	return fpsin_q31_asin(y, radius);
}

uint32_t fpacos_q31(int32_t x, uint32_t radius)
{
	return (uint32_t)(0x40000000UL - (uint32_t)fpsin_q31_asin(x, radius));
}

uint32_t fpsqrt_q31(uint64_t square)
{
	return fpsin_q31_sqrt(square);
}
