// SPDX-License-Identifier: MIT
/* As in Linux, >> of a negative number rounds down, and a cast to a signed type wraps. */
#include <fpsin_inline.h>

#include "current_loop.h"

/* 2^16 / sqrt(3) is 37837.2. */
#define INVERSE_ROOT3 ((int32_t)37837)
/* 32767 sqrt(3) is 56754.1. */
#define ROOT3_FULL_SCALE ((int32_t)56754)
/* A duty has 65536 units to a period, until the timer's count is worked out. */
#define HALF_DUTY ((int32_t)32768)

static int32_t clamp(int32_t x, int32_t lowest, int32_t highest)
{
	if (x < lowest)
		return lowest;
	return x > highest ? highest : x;
}

/* Rounds. Up to ROOT3_FULL_SCALE either way, the product fits 32 bits and the result 16. */
static int16_t over_root3(int32_t x)
{
	return (int16_t)((x * INVERSE_ROOT3 + 0x8000) >> 16);
}

/* Alpha is a. Beta is (b - c) / sqrt(3), and c is -a - b as the three currents add up to 0. */
static int16_t clarke_beta(int16_t a, int16_t b)
{
	return over_root3(clamp(a + 2 * (int32_t)b, -ROOT3_FULL_SCALE, ROOT3_FULL_SCALE));
}

/*
 * The integral moves a share of the way to the output. Below the limit the two differ by
 * Kp error, so that adds Ki T error. At the limit it settles there, and cannot wind up.
 */
static int16_t pi_step(struct pi *pi, int16_t wanted, int16_t measured, int16_t limit)
{
	/* The error has 17 bits, and its product is at most 65535 * 32768, which fits. */
	int32_t error = (int32_t)wanted - measured;
	int32_t proportional = (error * pi->gain + 0x80) >> 8;
	int16_t held = (int16_t)(pi->integral >> 16);
	int16_t output = (int16_t)clamp(proportional + held, -limit, limit);
	/* This may need 33 bits, and so wraps. The sum always fits: it stops short of the output. */
	uint32_t change = (uint32_t)((int32_t)output - held) * pi->reset;

	pi->integral = (int32_t)((uint32_t)pi->integral + change);
	return output;
}

/* What d leaves of the circle. d is within the limit, so the square is not negative. */
static int16_t left_for_q(int16_t d, int16_t limit)
{
	return (int16_t)fpsqrt_q15((uint32_t)((int32_t)limit * limit - (int32_t)d * d));
}

static int32_t median(int32_t a, int32_t b, int32_t c)
{
	return b < c ? clamp(a, b, c) : clamp(a, c, b);
}

/* Roundings can take a vector at the limit just beyond what the bridge has. */
static uint16_t timer_count(int32_t duty, uint16_t period)
{
	uint16_t possible = (uint16_t)clamp(duty, 0, UINT16_MAX);

	return (uint16_t)(((uint32_t)possible * period + 0x8000U) >> 16);
}

/*
 * The phases' voltages are alpha and -alpha / 2 +- beta sqrt(3) / 2, and a unit of voltage is
 * 2 / sqrt(3) units of duty. Space-vector PWM then centres the highest and the lowest phase in
 * the period. The three add up to 0, so that means adding half of the middle one to each.
 */
static void svpwm(int16_t alpha, int16_t beta, uint16_t period, uint16_t duty[3])
{
	int32_t half_a = over_root3(alpha);
	int32_t a = 2 * half_a, b = beta - half_a, c = -half_a - beta;
	int32_t centre = HALF_DUTY + (median(a, b, c) >> 1);

	duty[0] = timer_count(centre + a, period);
	duty[1] = timer_count(centre + b, period);
	duty[2] = timer_count(centre + c, period);
}

void current_loop_step(struct current_loop *loop, const struct loop_input *in, uint16_t duty[3])
{
	int16_t limit = (int16_t)(loop->limit < 0 ? 0 : loop->limit);
	int16_t current[2] = { in->a, clarke_beta(in->a, in->b) };
	int16_t voltage[2];
	struct fpsin_q15_rotor rotor;

	fpsin_q15_rotor_init(&rotor, in->angle);
	/* Park: from alpha and beta to d and q. */
	fprotate_q15_back(&current[0], &current[1], &rotor);
	voltage[0] = pi_step(&loop->d, in->wanted_d, current[0], limit);
	voltage[1] = pi_step(&loop->q, in->wanted_q, current[1], left_for_q(voltage[0], limit));
	/* Inverse Park: from d and q to alpha and beta. */
	fprotate_q15_by(&voltage[0], &voltage[1], &rotor);
	svpwm(voltage[0], voltage[1], loop->period, duty);
}
