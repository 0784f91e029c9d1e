// SPDX-License-Identifier: MIT
/* One sine and cosine for several rotations. */
#include "../scalar/base.h"

void fpsin_q15_rotor_init(struct fpsin_q15_rotor *rotor, int16_t angle)
{
	fpsin_q15_rotor_of(rotor, angle);
}

void fprotate_q15_by(int16_t *x, int16_t *y, const struct fpsin_q15_rotor *rotor)
{
	fpsin_q15_rotate(x, y, rotor->cosine, rotor->sine);
}

void fprotate_q15_back(int16_t *x, int16_t *y, const struct fpsin_q15_rotor *rotor)
{
	fpsin_q15_rotate(x, y, rotor->cosine, -rotor->sine);
}

void fpsin_q31_rotor_init(struct fpsin_q31_rotor *rotor, int32_t angle)
{
	fpsin_q31_rotor_of(rotor, angle);
}

void fprotate_q31_by(int32_t *x, int32_t *y, const struct fpsin_q31_rotor *rotor)
{
	fpsin_q31_rotate(x, y, rotor, 1);
}

void fprotate_q31_back(int32_t *x, int32_t *y, const struct fpsin_q31_rotor *rotor)
{
	fpsin_q31_rotate(x, y, rotor, -1);
}
