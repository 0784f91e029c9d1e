/* SPDX-License-Identifier: MIT */
/*
 * fpatan2_q15() and fpatan2_q31(): the bits of reference_q15_atan2(). Mirrored into the first
 * octant, the point gives a quotient t below 1, and with s = t^2, in eighths of a turn:
 *
 *	atan t = t + t (1 - s) Q(s)
 *
 * As in the sine, the large term is exact, the form is exact at both ends, and
 * Q's last coefficient is a shift. tools/coefficients/atan2.py finds the
 * others. Worst error: 0.61 of a unit in Q15, and 0.65 in Q31.
 */
#ifndef FPSIN_SCALAR_ATAN2_H
#define FPSIN_SCALAR_ATAN2_H

#include "mul32.h"
#include "quotient.h"

#ifndef fpsin_q15_octant
FPSIN_STEP fpsin_fast16 fpsin_q15_octant(fpsin_fast16 t)
{
	fpsin_fast16 s = fpsin_mulhi16(t, t), sum = 0;
	fpsin_fast16 q =
		(fpsin_fast16)(FPSIN_Q15_ATAN_C3 - ((unsigned int)s >> FPSIN_Q15_ATAN_C4_SHIFT));

	q = (fpsin_fast16)(FPSIN_Q15_ATAN_C2 - fpsin_mulhi16(s, q));
	q = (fpsin_fast16)(FPSIN_Q15_ATAN_C1 - fpsin_mulhi16(s, q));
	q = (fpsin_fast16)(FPSIN_Q15_ATAN_C0 - fpsin_mulhi16(s, q));
	q = fpsin_mulhi16(t, fpsin_mulhi16((uint16_t)~s, q));
	/* (2 t + q + ROUND) >> 4. The sum overflows 16 bits only if the angle is an eighth of a turn. */
	sum = (fpsin_fast16)(t + ((q + FPSIN_Q15_ATAN_ROUND) >> 1));
	return FPSIN_WORD_BITS == 16 && sum < t ? 0x2000U : (fpsin_fast16)((sum + 0U) >> 3);
}
#endif

/* The angle of a point in the first quadrant. If @wide, a side may be above 2^15. */
FPSIN_STEP unsigned int fpsin_q15_quadrant(fpsin_fast16 rise, fpsin_fast16 run, int wide)
{
	fpsin_fast16 smaller = rise, larger = run;
	unsigned int angle = 0;

	if (rise == run)
		return rise ? 0x2000U : 0U;
	if (FPSIN_WORD_BITS == 64) {
		smaller = (fpsin_fast16)fpsin_mirror(rise, rise + run, rise > run);
		larger = (fpsin_fast16)(rise + run - smaller);
	} else if (rise > run) {
		smaller = run;
		larger = rise;
	}
	angle = fpsin_q15_octant(wide ? fpsin_divide32((uint32_t)smaller << 16, larger) :
					fpsin_quotient16(smaller, larger));
	return fpsin_mirror(angle, 0x4000U, smaller != rise);
}

FPSIN_INLINE int16_t fpsin_q15_atan2(int16_t y, int16_t x)
{
	unsigned int angle = fpsin_q15_quadrant(fpsin_abs16(y), fpsin_abs16(x), 0);

	angle = fpsin_mirror(angle, 0x8000U, x < 0);
	if (FPSIN_WORD_BITS > 16)
		return fpsin_signed16(
			(uint16_t)fpsin_apply_sign((int32_t)angle, fpsin_sign((uint32_t)y)));
	return fpsin_signed16((uint16_t)(y < 0 ? 0U - angle : angle));
}

FPSIN_STEP uint32_t fpsin_q31_octant(uint32_t t)
{
	uint32_t s = fpsin_mulhi32_compact(t, t);
	uint32_t q = (uint32_t)FPSIN_Q31_ATAN_C9 - (s >> FPSIN_Q31_ATAN_C10_SHIFT);

	q = (uint32_t)FPSIN_Q31_ATAN_C8 - fpsin_mulhi32_compact(s, q);
	q = (uint32_t)FPSIN_Q31_ATAN_C7 - fpsin_mulhi32_compact(s, q);
	q = (uint32_t)FPSIN_Q31_ATAN_C6 - fpsin_mulhi32_compact(s, q);
	q = (uint32_t)FPSIN_Q31_ATAN_C5 - fpsin_mulhi32_compact(s, q);
	q = (uint32_t)FPSIN_Q31_ATAN_C4 - fpsin_mulhi32_compact(s, q);
	q = (uint32_t)FPSIN_Q31_ATAN_C3 - fpsin_mulhi32_compact(s, q);
	q = (uint32_t)FPSIN_Q31_ATAN_C2 - fpsin_mulhi32_compact(s, q);
	q = (uint32_t)FPSIN_Q31_ATAN_C1 - fpsin_mulhi32_compact(s, q);
	q = (uint32_t)FPSIN_Q31_ATAN_C0 - fpsin_mulhi32_compact(s, q);
	q = fpsin_mulhi32_compact(t, fpsin_mulhi32_compact(~s, q));
	/* (2 t + q + ROUND) >> 4. So that the sum fits, t is taken as 8 (t >> 3) + (t & 7). */
	return (t >> 3) + ((2 * (t & 7U) + q + FPSIN_Q31_ATAN_ROUND) >> 4);
}

FPSIN_INLINE int32_t fpsin_q31_atan2(int32_t y, int32_t x)
{
	const uint32_t eighth = (uint32_t)1 << 29;
	uint32_t rise = fpsin_abs32(y), run = fpsin_abs32(x), angle = rise ? eighth : 0U;

	if (rise != run) {
		angle = fpsin_q31_octant(
			fpsin_divide64(rise < run ? rise : run, 0, rise < run ? run : rise));
		angle = fpsin_mirror(angle, 2 * eighth, rise > run);
	}
	angle = fpsin_mirror(angle, 4 * eighth, x < 0);
	return fpsin_signed32(fpsin_mirror(angle, 0U, y < 0));
}

#endif /* FPSIN_SCALAR_ATAN2_H */
