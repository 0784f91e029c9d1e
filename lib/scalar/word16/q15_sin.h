/* SPDX-License-Identifier: MIT */
/* The Q15 sine in 16-bit words. The floors are those of reference_q15_sin(). */
#ifndef FPSIN_SCALAR_WORD16_Q15_SIN_H
#define FPSIN_SCALAR_WORD16_Q15_SIN_H

/* The rounding constant plus the top two bits of @low, which is the square's lower half. */
FPSIN_STEP unsigned int fpsin_q15_guard(uint16_t low)
{
	unsigned int guard = FPSIN_Q15_ROUND;

	if (low & 0x4000U)
		guard += 1U;
	return low & 0x8000U ? guard + 2U : guard;
}

FPSIN_STEP int16_t fpsin_q15_from_square(uint16_t s, unsigned int guard)
{
	/* 32768 - ((4 s + bend + guard) >> 3), without leaving 16 bits. A signed shift is cheaper. */
	int rest = (int)(fpsin_q15_bend(s) + guard) >> 2; /* NOLINT(*-signed-bitwise) */
	unsigned int magnitude = fpsin_low16(0x8000U - ((s + (unsigned int)rest) >> 1));

	return (int16_t)(magnitude & 0x8000U ? FPSIN_Q15_MAX : magnitude);
}

#ifndef fpsin_q15_sin_unsigned
FPSIN_INLINE int16_t fpsin_q15_sin_unsigned(uint16_t angle)
{
	uint16_t distance = (uint16_t)((unsigned int)angle << 2);
	uint32_t square = 0;
	int16_t magnitude = 0;

	if (!(angle & 0x4000U)) {
		/* The whole quarter turn from a zero to the peak does not fit 16 bits. */
		if (!distance)
			return 0;
		distance = (uint16_t)(0U - distance);
	}
	square = fpsin_mul16(distance, distance);
	magnitude = fpsin_q15_from_square(fpsin_low16(square >> 16),
					  fpsin_q15_guard(fpsin_low16(square)));
	return (int16_t)(angle & 0x8000U ? -magnitude : magnitude);
}
#endif

#ifndef fpsin_q15_sincos
/* (1 - x)^2 is x^2 - 2 x, modulo 1, so one square serves both. */
FPSIN_INLINE void fpsin_q15_sincos(int16_t angle, int16_t *sine, int16_t *cosine)
{
	uint16_t x = (uint16_t)((unsigned int)angle << 2);
	uint32_t square = fpsin_mul16(x, x);
	uint16_t s = fpsin_low16(square >> 16);
	unsigned int guard = fpsin_q15_guard(fpsin_low16(square));
	int16_t rise = 0;

	if (x)
		rise = fpsin_q15_from_square((uint16_t)(s - 2U * x), guard);
	fpsin_to_quadrant16(rise, fpsin_q15_from_square(s, guard), (uint16_t)angle, 0x4000U, sine,
			    cosine);
}
#endif

/* Unsigned, a quarter turn more wraps where a signed angle would overflow. */
#define fpsin_q15_sin(angle) fpsin_q15_sin_unsigned((uint16_t)(angle))
#define fpsin_q15_cos(angle) fpsin_q15_sin_unsigned((uint16_t)((uint16_t)(angle) + 0x4000U))

#endif /* FPSIN_SCALAR_WORD16_Q15_SIN_H */
