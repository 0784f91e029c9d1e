/* SPDX-License-Identifier: MIT */
/* The arguments of call number i of a sweep, for each shape in probe.h. */
#ifndef FPSIN_FIRMWARE_INPUTS_H
#define FPSIN_FIRMWARE_INPUTS_H

#include "noise.h"
#include "probe.h"

#ifdef OSCILLATES

static uint64_t oscillator[3];

/* A step of 1/4 + 2^-24 turns passes slowly over the axes. Then any step, from pi. */
static void choose_inputs(uint32_t i, uint32_t *in)
{
	(void)in;
	if (i == 0) {
		oscillator[0] = 0xfffc000000000000ULL;
		oscillator[1] = 0x4000010000000001ULL;
	} else if (i == COUNT / 2) {
		oscillator[1] = 0x3243f6a8885a308dULL;
		oscillator[2] = 0x313198a2e0370734ULL;
	}
}

#elif defined(SHAPE_SINE) || defined(SHAPE_SINCOS)

#define EDGE_ANGLES 256U

/*
 * Every 16-bit angle, in an order that spreads a shorter sweep over the turn: each
 * sixteenth in turn, at an offset that steps by 17. Of 32-bit angles, those around
 * each eighth of a turn, and then a sample.
 */
static void choose_inputs(uint32_t i, uint32_t *in)
{
#if BITS == 16
	unsigned int n = (uint16_t)i;

	in[0] = (uint16_t)(n << 12 | (((n >> 4) + (n & 0xfff0U)) & 0xfffU));
#else
	in[0] = i < EDGE_ANGLES ? (i << 29) + (i >> 3) - EDGE_ANGLES / 16 : noise();
#endif
}

#else

#if BITS == 16 && !defined(WIDE_INPUTS)
#define INPUT_BITS 16U
#else
#define INPUT_BITS 32U
#endif

/* Numbers of every magnitude and either sign. Half of them are large, which is slowest. */
static uint32_t any_size(void)
{
	uint32_t choice = noise(), size = noise() >> (32 - INPUT_BITS);

	if (choice & 64)
		size >>= choice & (INPUT_BITS - 1);
	return choice & 32 ? 0 - size : size;
}

#define EDGE_PAIRS 64U

/* Each pair of 0, 1, -1 and the ends of the range comes first. */
static void choose_inputs(uint32_t i, uint32_t *in)
{
	uint32_t edge = i;

	for (unsigned int k = 0; k < 2; k++, edge >>= 3)
		in[k] = i < EDGE_PAIRS ? ((edge & 1) << (INPUT_BITS - 1)) + (edge >> 1 & 3) - 1 :
					 any_size();
#ifdef FRACTION_BITS
	/* From 0 to 32, which is one too many. */
	in[2] = (i & 31) + (i >> 5 & 1);
#else
	/* Angles near each axis, and far from it. */
	in[2] = any_size() + (i << (INPUT_BITS - 2));
#endif
}

#endif

#endif /* FPSIN_FIRMWARE_INPUTS_H */
