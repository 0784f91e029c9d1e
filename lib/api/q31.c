// SPDX-License-Identifier: MIT
/* The Q31 scalar calls. */
#include "../scalar/base.h"

int32_t fpsin_q31(int32_t angle)
{
	return fpsin_q31_sin(angle);
}

int32_t fpcos_q31(int32_t angle)
{
	return fpsin_q31_cos(angle);
}

void fpsincos_q31(int32_t angle, int32_t *sine, int32_t *cosine)
{
	fpsin_q31_sincos(angle, sine, cosine);
}
