/* SPDX-License-Identifier: MIT */
/* Thumb-1, as on the Cortex-M0, where a large constant costs two cycles or three. */
#ifndef FPSIN_SCALAR_ARCH_CORTEX_M0_H
#define FPSIN_SCALAR_ARCH_CORTEX_M0_H

#ifdef FPSIN_WITH_Q15

/*
 * With z the distance from a zero of the sine, the square is 1 + z^2 - 2 z. Leaving that 1
 * out saves loading PEAK. The XOR here also cancels the one in fpsin_q15_sin(), and its constant.
 */
FPSIN_STEP uint32_t fpsin_q15_square_less_1(uint32_t distance)
{
	uint32_t z = distance ^ 0x80000000U;

	return (z >> 16) * (z >> 16) - z;
}

/* The square's lowest bit is free, and holds the sign. A register for it would have to be saved. */
FPSIN_STEP int16_t fpsin_q15_from_square(uint32_t square, uint32_t sign, int32_t peak)
{
	uint32_t both = square + (sign >> 31);
	int32_t drop = fpsin_shift_down(fpsin_signed32(both), 12) +
		       (int32_t)fpsin_q15_bend(both << 2 >> 16);
	int32_t rounded = fpsin_shift_down(peak - drop, FPSIN_Q15_GUARD_BITS);

	return (int16_t)fpsin_apply_sign(rounded - fpsin_shift_down(rounded, 15),
					 fpsin_sign(both << 31));
}

#define fpsin_q15_from_peak fpsin_q15_from_peak
FPSIN_INLINE int16_t fpsin_q15_from_peak(uint32_t distance, uint32_t sign)
{
	return fpsin_q15_from_square(fpsin_q15_square_less_1(distance), sign,
				     7 - (int32_t)FPSIN_Q15_ROUND);
}

/* A cosine's angle counts from the peak. Counting from a zero would cost it a constant. */
#define fpsin_q15_cos fpsin_q15_cos
FPSIN_STEP int16_t fpsin_q15_cos(int16_t angle)
{
	uint32_t distance = (uint32_t)angle << 17;
	int32_t root = fpsin_shift_down(fpsin_signed32(distance), 16);

	return fpsin_q15_from_square((uint32_t)(root * root), (uint32_t)angle ^ distance,
				     (int32_t)FPSIN_Q15_PEAK);
}

#endif

#endif /* FPSIN_SCALAR_ARCH_CORTEX_M0_H */
