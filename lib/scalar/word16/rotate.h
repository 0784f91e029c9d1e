/* SPDX-License-Identifier: MIT */
/* The sums of a Q15 rotation, from unsigned products of words. */
#ifndef FPSIN_SCALAR_WORD16_ROTATE_H
#define FPSIN_SCALAR_WORD16_ROTATE_H

#ifndef fpsin_q15_dot
/* Modulo 2^32. Unsigned, a negative word is 2^16 too large, so the excess is subtracted. */
FPSIN_STEP uint32_t fpsin_q15_term(int16_t value, int32_t factor)
{
	uint16_t excess = value < 0 ? (uint16_t)factor : 0U;

	if (factor < 0)
		excess = (uint16_t)(excess + (uint16_t)value);
	return fpsin_mul16((uint16_t)value, fpsin_low16((uint32_t)factor)) -
	       ((uint32_t)excess << 16);
}

FPSIN_INLINE int16_t fpsin_q15_dot(int16_t x, int32_t a, int16_t y, int32_t b)
{
	uint32_t sum = fpsin_q15_term(x, a) + fpsin_q15_term(y, b);
	uint16_t high = 0, result = 0;

	sum += sum & 0x80000000UL ? 0x3fffU : 0x4000U;
	/* The result is the upper half of twice the sum. It fits if it has the sum's sign. */
	high = fpsin_low16(sum >> 16);
	result = fpsin_low16(2 * sum >> 16);
	if (((unsigned int)high ^ result) & 0x8000U)
		return high & 0x8000U ? -FPSIN_Q15_MAX - 1 : FPSIN_Q15_MAX;
	return fpsin_signed16(result);
}
#endif

#endif /* FPSIN_SCALAR_WORD16_ROTATE_H */
