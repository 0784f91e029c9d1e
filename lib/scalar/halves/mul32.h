/* SPDX-License-Identifier: MIT */
/* Products of 32-bit numbers, where a multiply keeps only the lower 32 bits. */
#ifndef FPSIN_SCALAR_HALVES_MUL32_H
#define FPSIN_SCALAR_HALVES_MUL32_H

FPSIN_STEP uint32_t fpsin_mulhi32(uint32_t a, uint32_t b)
{
	uint32_t a0 = (uint16_t)a, a1 = a >> 16, b0 = (uint16_t)b, b1 = b >> 16;
	uint32_t middle = a1 * b0 + (a0 * b0 >> 16);

	return a1 * b1 + (middle >> 16) + ((a0 * b1 + (uint16_t)middle) >> 16);
}

/* With @b below 2^24, the middle products are added without a carry. */
FPSIN_STEP uint32_t fpsin_mulhi32_by24(uint32_t a, uint32_t b)
{
	uint32_t a0 = (uint16_t)a, a1 = a >> 16, b0 = (uint16_t)b, b1 = b >> 16;

	return a1 * b1 + ((a1 * b0 + (a0 * b0 >> 16) + a0 * b1) >> 16);
}

/* The two middle products are the same. */
FPSIN_STEP uint32_t fpsin_square32(uint32_t a, uint32_t *low)
{
	uint32_t a0 = (uint16_t)a, a1 = a >> 16;

	*low = a * a;
	return a1 * a1 + ((a1 * a0 + (a0 * a0 >> 17)) >> 15);
}

FPSIN_STEP uint32_t fpsin_mul32(uint32_t a, uint32_t b, uint32_t *low)
{
	*low = a * b;
	return fpsin_mulhi32(a, b);
}

#endif /* FPSIN_SCALAR_HALVES_MUL32_H */
