// SPDX-License-Identifier: MIT
/* The Q12 scalar calls. */
#include "../scalar/base.h"

int16_t fpsin(int16_t angle)
{
	return fpsin_q12_sin(angle);
}

int16_t fpcos(int16_t angle)
{
	return fpsin_q12_cos(angle);
}

void fpsincos(int16_t angle, int16_t *sine, int16_t *cosine)
{
	fpsin_q12_sincos(angle, sine, cosine);
}
