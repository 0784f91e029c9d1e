/* SPDX-License-Identifier: MIT */
/*
 * The current loop of a three-phase motor. docs/examples.md explains its scaling.
 *
 * Currents: 32768 is the full scale of your sensors.
 * Voltages: 32768 is the bus voltage over sqrt(3), the most that the bridge has in every direction.
 * Angles: 65536 is one electrical turn, and 0 has the magnet's north pole on phase a.
 */
#ifndef CURRENT_LOOP_H
#define CURRENT_LOOP_H

#include <stdint.h>

/**
 * struct pi - a PI controller, from a current to a voltage
 * @gain: Kp, where 256 is one unit of voltage for each unit of current
 * @reset: Ki T / Kp for a step of T seconds, where 65536 is 1.0
 * @integral: a voltage with 16 fraction bits; start it at 0
 */
struct pi {
	int16_t gain;
	uint16_t reset;
	int32_t integral;
};

/**
 * struct current_loop - the settings and the state; any values are safe to compute with
 * @d: the controller along the magnet
 * @q: the controller across it, which makes the torque
 * @limit: the longest voltage vector, up to 32767; a negative one counts as 0
 * @period: the timer's count for a duty of 100%
 */
struct current_loop {
	struct pi d, q;
	int16_t limit;
	uint16_t period;
};

/**
 * struct loop_input - what one step is given
 * @a: the current into phase a
 * @b: the current into phase b, whose axis is a third of a turn ahead
 * @angle: the rotor's electrical angle
 * @wanted_d: the current to reach along the magnet; 0 unless you weaken the field
 * @wanted_q: the current to reach across it
 */
struct loop_input {
	int16_t a, b;
	int16_t angle;
	int16_t wanted_d, wanted_q;
};

/* Call once in each PWM period. The duties of phases a, b and c are from 0 to loop->period. */
void current_loop_step(struct current_loop *loop, const struct loop_input *in, uint16_t duty[3]);

#endif /* CURRENT_LOOP_H */
