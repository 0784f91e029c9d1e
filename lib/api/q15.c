// SPDX-License-Identifier: MIT
/* The Q15 scalar calls. */
#include "../scalar/base.h"

int16_t fpsin_q15(int16_t angle)
{
	return fpsin_q15_sin(angle);
}

int16_t fpcos_q15(int16_t angle)
{
	return fpsin_q15_cos(angle);
}

void fpsincos_q15(int16_t angle, int16_t *sine, int16_t *cosine)
{
	fpsin_q15_sincos(angle, sine, cosine);
}
