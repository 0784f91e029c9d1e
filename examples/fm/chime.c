// SPDX-License-Identifier: MIT
/* Four bells, over and over, on pin 9 of an Arduino Uno. docs/examples.md has the commands. */
#include "player.h"

/* A modulator at 7/5 of the carrier puts partials between the harmonics, as a bell has them. */
#define BELL(hz) { FPSIN_Q31_ANGLE(hz, RATE), FPSIN_Q31_ANGLE(7L * (hz), 5 * RATE) }
/* The envelope moves once in 256 samples, which is 8.2 ms. So a note takes half a second. */
#define TICKS_IN_A_NOTE 61

struct note {
	uint32_t carrier_step, modulator_step;
};

/* E5, C5, D5 and G4, to the nearest hertz. The compiler works out the steps. */
static const struct note tune[] = { BELL(659), BELL(523), BELL(587), BELL(392) };

/* Returns when the count of samples next wraps. */
static void wait_for_tick(void)
{
	while (played < 128)
		;
	while (played >= 128)
		;
}

/* A bell grows duller as it fades. The index starts near pi / 2, which is a depth of 32. */
static void set_level(uint8_t level)
{
	voice.volume = level;
	voice.depth = level / 8;
}

static void play(struct note note)
{
	uint8_t level = UINT8_MAX;

	cli();
	voice.carrier.step = note.carrier_step;
	voice.modulator.step = note.modulator_step;
	set_level(level);
	sei();
	for (uint8_t tick = 1; tick < TICKS_IN_A_NOTE; tick++) {
		/* Losing a sixteenth is 0.56 dB. */
		level = (uint8_t)(level * 15U / 16);
		wait_for_tick();
		cli();
		set_level(level);
		sei();
	}
	wait_for_tick();
}

int main(void)
{
	start_playing();
	for (;;) {
		for (uint8_t i = 0; i < sizeof(tune) / sizeof(tune[0]); i++)
			play(tune[i]);
	}
}
