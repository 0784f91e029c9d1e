/* SPDX-License-Identifier: MIT */
/*
 * In place of inputs.h: arguments that are rich in carries, for code in assembly. A carry
 * crosses a whole byte only if that is 00 or ff, which random numbers seldom have.
 * All the cores that run this are little-endian.
 */
#ifndef FPSIN_FIRMWARE_CARRIES_H
#define FPSIN_FIRMWARE_CARRIES_H

#include "noise.h"
#include "probe.h"

/* Three bytes in four are at an edge of the unsigned or the signed range. */
static uint32_t rich(void)
{
	static const uint8_t edges[] = { 0x00, 0xff, 0x00, 0xff, 0x7f, 0x80, 0x01, 0xfe };
	union {
		uint32_t word;
		uint8_t bytes[4];
	} x = { noise() };
	uint8_t other = x.bytes[3];

	for (uint8_t k = 0; k < 4; k++) {
		uint8_t byte = x.bytes[k];

		x.bytes[k] = byte < 192 ? edges[byte & 7] : (uint8_t)(other + byte);
		other = byte;
	}
	return x.word;
}

/*
 * The sines shift out the two bits of the quadrant, and in half the quadrants negate the
 * rest. So every other angle has its rich bytes where that distance to the peak has them.
 */
static inline uint32_t rich_angle(uint8_t way, uint32_t quarter)
{
	uint32_t angle = rich();

	if (way & 1) {
		angle = angle >> 2 & (quarter - 1);
		angle = way & 2 ? quarter + angle : quarter - angle;
		angle += way & 4 ? 2 * quarter : 0;
	}
	return angle;
}

#define QUARTER ((uint32_t)1 << (BITS - 2))

#if defined(OSCILLATES) || defined(SHAPE_SKIP)

static union {
	uint64_t members[3];
	uint32_t halves[6];
} oscillator;

/* Samples do not show the lower halves of the state. */
#define HASHED_STATE \
	(oscillator.halves[0] + oscillator.halves[1] + oscillator.halves[2] + oscillator.halves[3])

/* A new phase each time, and half of a new step or slope. */
static void choose_inputs(uint32_t i, uint32_t *in)
{
	oscillator.halves[0] = rich();
	oscillator.halves[1] = rich_angle((uint8_t)i >> 2, (uint32_t)1 << 30);
	oscillator.halves[2 + (i & 3)] = rich();
	in[1] = in[0];
	in[0] = oscillator.halves[2 + (i & 3)] ^ oscillator.halves[0];
}

#elif defined(SHAPE_SINE) || defined(SHAPE_SINCOS)

static void choose_inputs(uint32_t i, uint32_t *in)
{
	in[0] = rich_angle((uint8_t)i, QUARTER);
}

#elif defined(FRACTION_BITS)

static void choose_inputs(uint32_t i, uint32_t *in)
{
	in[0] = i & 32 ? 0 - rich() : rich();
	in[2] = i & 31;
}

#elif defined(SHAPE_ROOT)

/* Every other square is k^2 or k^2 + k, after which the root rounds up, or is next to one. */
static void choose_inputs(uint32_t i, uint32_t *in)
{
	uint64_t square = rich();
	UNSIGNED k = (UNSIGNED)rich();

	if (i & 1) {
		/* In halves, as the MSP430 has no helper for a wide product. */
		uint32_t low = (uint16_t)k, high = (uint32_t)k >> 16;

		square = (uint64_t)(high * high) << 32 | (uint32_t)(low * low);
		square += (uint64_t)(high * low) << 16;
		square += (uint64_t)(high * low) << 16;
		square += (uint64_t)(i & 2 ? k : 0) + (i >> 2 & 3) - 1;
	} else {
		square |= (uint64_t)k << 32;
	}
	in[0] = (uint32_t)square;
	in[1] = (uint32_t)(square >> 32);
}

#else

static void choose_inputs(uint32_t i, uint32_t *in)
{
	uint32_t a = rich(), b = 0;

	switch (i & 7) {
	case 0:
	case 1:
		/* Beside the most negative number, or the next, a's bytes become the quotient's. */
		a = a >> 1 & (2 * QUARTER - 1);
		b = 2 * QUARTER + (i & 1);
		break;
	case 2:
		/* Near a diagonal, the quotient starts with ones. */
		b = a - (uint8_t)rich();
		break;
	case 3:
		/* The lengths of (k^2, k) and (k^2 - 1, k) lie just below and above a half. */
		b = a & (((uint32_t)1 << BITS / 2) - 1);
		a = b * b - (i >> 3 & 1);
		break;
	default:
		b = rich();
	}
	in[0] = i & 16 ? a : b;
	in[1] = i & 16 ? b : a;
#ifndef SHAPE_POINT
	in[2] = rich_angle((uint8_t)i >> 5, QUARTER);
#endif
}

#endif

#endif /* FPSIN_FIRMWARE_CARRIES_H */
