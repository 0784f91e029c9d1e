/* SPDX-License-Identifier: MIT */
/* The Q15 root for cores with a divide instruction, by Newton's method. */
#ifndef FPSIN_SCALAR_DIVIDER_SQRT_H
#define FPSIN_SCALAR_DIVIDER_SQRT_H

/*
 * @root is an estimate that was within 7% before it was rounded. Each step doubles its correct
 * digits. Two leave it within 1 of the nearest integer, and the comparisons correct that.
 */
FPSIN_STEP uint16_t fpsin_refine_root16(uint32_t square, uint32_t root)
{
	root = (root + square / root) >> 1;
	root = (root + square / root) >> 1;
	return (uint16_t)(root + (square > root * root + root) - (square <= root * root - root));
}

#ifndef fpsin_root16
/* 2^k is within a factor of sqrt(2) of the root, and one step from there needs no division. */
FPSIN_STEP uint16_t fpsin_root16(uint32_t square)
{
	unsigned int k = 0;

	if (!square)
		return 0;
	k = (32 - fpsin_leading_zeros(square)) / 2;
	return fpsin_refine_root16(square, ((1U << k) + (square >> k)) >> 1);
}
#endif

#endif /* FPSIN_SCALAR_DIVIDER_SQRT_H */
