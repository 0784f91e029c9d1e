// SPDX-License-Identifier: MIT
/* The scalar calls on points. */
#include "../scalar/hypot.h"

int16_t fpatan2_q15(int16_t y, int16_t x)
{
	return fpsin_q15_atan2(y, x);
}

uint16_t fphypot_q15(int16_t x, int16_t y)
{
	return fpsin_q15_hypot(x, y);
}

void fprotate_q15(int16_t *x, int16_t *y, int16_t angle)
{
	struct fpsin_q15_rotor rotor = { 0, 0 };

	fpsin_q15_rotor_of(&rotor, angle);
	fpsin_q15_rotate(x, y, rotor.cosine, rotor.sine);
}

int32_t fpatan2_q31(int32_t y, int32_t x)
{
	return fpsin_q31_atan2(y, x);
}

uint32_t fphypot_q31(int32_t x, int32_t y)
{
	return fpsin_q31_hypot(x, y);
}

void fprotate_q31(int32_t *x, int32_t *y, int32_t angle)
{
	/* A constexpr function has to initialise it. For all zeros, GCC may call memset(). */
	struct fpsin_q31_rotor rotor = { angle, angle, 0, 0 };

	fpsin_q31_rotor_of(&rotor, angle);
	fpsin_q31_rotate(x, y, &rotor, 1);
}
