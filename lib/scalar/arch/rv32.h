/* SPDX-License-Identifier: MIT */
/* RV32 with a multiplier, where taking the upper half of a product is free. */
#ifndef FPSIN_SCALAR_ARCH_RV32_H
#define FPSIN_SCALAR_ARCH_RV32_H

#ifdef FPSIN_WITH_Q15
/* s stays in the upper half of its register, so that no product needs a shift. */
#define fpsin_q15_magnitude fpsin_q15_magnitude
FPSIN_STEP int32_t fpsin_q15_magnitude(uint32_t distance)
{
	const uint32_t upper = 0xffff0000U;
	int64_t root = fpsin_signed32(distance);
	uint32_t square = (uint32_t)((uint64_t)(root * root) >> 32), s = square << 2 & upper;
	uint32_t q = FPSIN_Q15_C1 - (s >> (16 + FPSIN_Q15_C2_SHIFT));
	int32_t rounded = 0;

	q = FPSIN_Q15_C0 - (uint32_t)((uint64_t)s * q >> 32);
	q = (uint32_t)((uint64_t)(s ^ upper) * q >> 32);
	q = (uint32_t)((uint64_t)s * q >> 32);
	rounded =
		(int32_t)(((uint32_t)FPSIN_Q15_PEAK - (square >> 12) - q) >> FPSIN_Q15_GUARD_BITS);
	return rounded - fpsin_shift_down(rounded, 15);
}
#endif

#endif /* FPSIN_SCALAR_ARCH_RV32_H */
