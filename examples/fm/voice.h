/* SPDX-License-Identifier: MIT */
/*
 * A two-operator FM voice for any core: volume sin(carrier + index sin(modulator)).
 * docs/examples.md explains its scaling. It is inline, since an interrupt's handler that calls a
 * function has to save more registers.
 *
 * As in the Linux kernel, a cast to a signed type wraps.
 */
#ifndef VOICE_H
#define VOICE_H

#include <fpsin_inline.h>

/* Both have 2^32 units to a turn. FPSIN_Q31_ANGLE(freq, rate) gives the step. */
struct accumulator {
	uint32_t phase, step;
};

/**
 * struct voice - the settings and the state; any values will do
 * @carrier: the operator that is heard
 * @modulator: the operator that moves the carrier's phase
 * @depth: the modulation index, where 64 is half a turn, or pi radians
 * @volume: the amplitude, where 256 would be full scale
 */
struct voice {
	struct accumulator carrier, modulator;
	uint8_t depth, volume;
};

/* The top 16 bits of the phase are a Q15 angle. Adding first keeps fewer registers in use. */
static inline uint16_t next_angle(struct accumulator *accumulator)
{
	accumulator->phase += accumulator->step;
	return (uint16_t)(accumulator->phase >> 16);
}

/* sample gain / 256, rounded down. Each byte's product fits 16 bits, so an AVR calls no helper. */
static inline int16_t attenuate(int16_t sample, uint8_t gain)
{
	int8_t high = (int8_t)((uint16_t)sample >> 8U);
	uint8_t low = (uint8_t)sample;

	return (int16_t)(high * gain + (uint8_t)((unsigned int)low * gain >> 8));
}

static inline int16_t voice_next(struct voice *voice)
{
	int16_t modulation = fpsin_q15((int16_t)next_angle(&voice->modulator));
	/* A full-scale sine is half a turn as an angle, so a depth of 64 needs 256 / 64 times more. */
	uint16_t swing = (uint16_t)(4U * (uint16_t)attenuate(modulation, voice->depth));
	uint16_t angle = (uint16_t)(next_angle(&voice->carrier) + swing);

	return attenuate(fpsin_q15((int16_t)angle), voice->volume);
}

#endif /* VOICE_H */
