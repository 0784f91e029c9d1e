// SPDX-License-Identifier: MIT
/*
 * Runs the current loop on a RECORDING of a drive with its SETTINGS, and then on EXTREMES steps
 * with wild inputs and states. Reports a hash of each part, and the ticks of its slowest step.
 */
#include "../../examples/motor/current_loop.h"
#include "board.h"
#include "noise.h"

#ifdef __AVR__
#include <avr/pgmspace.h>
#define READ(word) ((int16_t)pgm_read_word(&(word)))
#else
#define PROGMEM
#define READ(word) (word)
#endif

typedef void step_function(struct current_loop *, const struct loop_input *, uint16_t[3]);

static const int16_t recording[][5] PROGMEM = { RECORDING };
static struct current_loop loop;
static struct loop_input in;
static uint16_t duty[3];
static uint32_t hash, slowest;

/* Volatile, so that the compiler times both functions with the same code. */
static __attribute__((noinline)) uint32_t ticks_of(step_function *volatile function)
{
	board_restart_ticks();
	function(&loop, &in, duty);
	return board_ticks();
}

static void empty(struct current_loop *state, const struct loop_input *input, uint16_t out[3])
{
	(void)state, (void)input, (void)out;
}

static void step(void)
{
	uint32_t ticks = ticks_of(current_loop_step);

	slowest = ticks > slowest ? ticks : slowest;
	/* An odd factor loses no difference. */
	for (int phase = 0; phase < 3; phase++)
		hash = 31 * hash + duty[phase];
}

static void replay(void)
{
	static const struct current_loop settings = { SETTINGS };

	/* One by one: the Cortex-M's board has no memcpy, and copies no initial values to RAM. */
	loop.d.gain = settings.d.gain;
	loop.d.reset = settings.d.reset;
	loop.q.gain = settings.q.gain;
	loop.q.reset = settings.q.reset;
	loop.limit = settings.limit;
	loop.period = settings.period;
	for (unsigned int i = 0; i < sizeof(recording) / sizeof(recording[0]); i++) {
		in.a = READ(recording[i][0]);
		in.b = READ(recording[i][1]);
		in.angle = READ(recording[i][2]);
		in.wanted_d = READ(recording[i][3]);
		in.wanted_q = READ(recording[i][4]);
		step();
	}
}

/* Half are at an end of the signed or the unsigned range. The others are of every size. */
static uint16_t wild(void)
{
	static const uint16_t ends[] = { 0, 1, 0x7fff, 0x8000, 0x8001, 0xffff };
	uint32_t bits = noise();
	uint16_t choice = (uint16_t)(bits >> 16);
	uint16_t any = (uint16_t)((bits & 0xffffU) >> (bits >> 28));

	if (choice & 1U)
		return ends[(choice >> 1U) % (sizeof(ends) / sizeof(ends[0]))];
	return choice & 2U ? any : (uint16_t)~any;
}

static void upset(struct pi *pi)
{
	uint32_t whole = wild();

	pi->integral = (int32_t)(whole << 16 | wild());
	pi->gain = (int16_t)wild();
	pi->reset = wild();
}

static void wild_step(void)
{
	upset(&loop.d);
	upset(&loop.q);
	loop.limit = (int16_t)wild();
	loop.period = wild();
	in.a = (int16_t)wild();
	in.b = (int16_t)wild();
	in.angle = (int16_t)wild();
	in.wanted_d = (int16_t)wild();
	in.wanted_q = (int16_t)wild();
	step();
	hash = scramble(hash + (uint32_t)loop.d.integral) + (uint32_t)loop.q.integral;
}

#ifdef __AVR__
/* Where the sanitizer's traps lead. The run then ends with reports missing. */
void abort(void)
{
	for (;;)
		board_stop();
}
#endif

int main(void)
{
	uint32_t drive_hash, drive_slowest;

	board_start();
	replay();
	drive_hash = hash;
	drive_slowest = slowest;
	slowest = 0;
	for (uint32_t i = 0; i < EXTREMES; i++)
		wild_step();
	/* Only now, since the model of a Cortex-M's cycles has no console. */
	board_report(drive_hash);
	board_report(drive_slowest - ticks_of(empty));
	board_report(hash);
	board_report(slowest - ticks_of(empty));
	board_stop();
	return 0;
}
