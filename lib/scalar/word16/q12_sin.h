/* SPDX-License-Identifier: MIT */
/*
 * The Q12 sine for cores that multiply a word at a time, shift a bit at a time, and
 * branch cheaply. The floors are those of reference_q12_sin().
 */
#ifndef FPSIN_SCALAR_WORD16_Q12_SIN_H
#define FPSIN_SCALAR_WORD16_Q12_SIN_H

#ifndef fpsin_q12_polynomial
/*
 * Scaling y by 8 turns a shift by 13 into taking the upper half. Each 19-bit factor is
 * split into 0x40000 and a rest. The square stands in for the product with the first part.
 */
FPSIN_STEP int16_t fpsin_q12_polynomial(uint16_t y, uint16_t y8, uint32_t square)
{
	uint16_t y4 = y8 >> 1, rest = fpsin_mulhi16(y8, (uint16_t)FPSIN_Q12_C);
	uint32_t t = FPSIN_Q12_NARROW_B - (square + fpsin_mul16(y, rest));

	rest = (uint16_t)(fpsin_mulhi16(y8, fpsin_low16(t >> 16)) + y4);
	t = FPSIN_Q12_NARROW_A - (square + fpsin_mul16(y, rest));

	/*
	 * The last factor is (t >> 14) + 0x40000, the latter being the bit 32 that
	 * 2 A + 1 has lost. The two lowest bits of that factor multiply by adding.
	 */
	rest = t & 0x4000U ? y : 0U;
	if (t & 0x8000U)
		rest = (uint16_t)(rest + 2U * y);
	t = fpsin_mul16(y4, fpsin_low16(t >> 16)) + rest;
	return (int16_t)(((unsigned int)fpsin_low16(t >> 16) + y4 + 4U) >> 3);
}
#endif

#ifndef fpsin_q12_sin_unsigned
FPSIN_INLINE int16_t fpsin_q12_sin_unsigned(unsigned int angle)
{
	uint16_t y = angle & 0x3fffU;
	int16_t magnitude = FPSIN_Q12_ONE;

	/* At the peak, 8 y would overflow. */
	if (y != 0x2000U) {
		uint16_t y4 = 0, y8 = 0;

		if (y & 0x2000U)
			y = (uint16_t)(0x4000U - y);
		y4 = fpsin_low16((unsigned int)y << 2);
		y8 = fpsin_low16((unsigned int)y4 << 1);
		magnitude = fpsin_q12_polynomial(y, y8, fpsin_mul16(y4, y8));
	}
	return (int16_t)(angle & 0x4000U ? -magnitude : magnitude);
}
#endif

#ifndef fpsin_q12_sincos
FPSIN_INLINE void fpsin_q12_sincos(int16_t angle, int16_t *sine, int16_t *cosine)
{
	uint16_t y = (uint16_t)angle & 0x1fffU;
	int16_t rise = 0, run = FPSIN_Q12_ONE;

	if (y) {
		uint16_t y4 = fpsin_low16((unsigned int)y << 2),
			 y8 = fpsin_low16((unsigned int)y4 << 1);
		uint32_t square = fpsin_mul16(y4, y8);

		rise = fpsin_q12_polynomial(y, y8, square);
		/* 32 (8192 - y)^2 differs from 32 y^2 in its upper half alone. */
		square += (uint32_t)(uint16_t)(0x8000U - y8) << 16;
		run = fpsin_q12_polynomial((uint16_t)(0x2000U - y), (uint16_t)(0U - y8), square);
	}
	fpsin_to_quadrant16(rise, run, (uint16_t)angle, 0x2000U, sine, cosine);
}
#endif

#endif /* FPSIN_SCALAR_WORD16_Q12_SIN_H */
