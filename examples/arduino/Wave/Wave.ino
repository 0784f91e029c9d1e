// SPDX-License-Identifier: MIT
/* Prints a tone, a quieter copy that lags by 30 degrees, and its angle. Open the Serial Plotter. */

/* This header comes first, so the calls on single numbers are inline. */
#include <fpsin_inline.h>
#include <fpsin.h>

#define SAMPLES 8

static struct fpsin_nco oscillator;

void setup()
{
	Serial.begin(115200);
	/* One turn in 100 samples. */
	fpsin_nco_init(&oscillator, 1, 100);
}

void loop()
{
	int16_t iq[SAMPLES][2];

	fpsin_nco_iq(&oscillator, iq[0], SAMPLES);
	for (int i = 0; i < SAMPLES; i++) {
		int16_t angle = fpatan2_q15(iq[i][1], iq[i][0]);

		Serial.print(iq[i][1]);
		Serial.print(' ');
		Serial.print(fpsin_q15((uint16_t)angle - (uint16_t)fpsin_q15_angle(30, 360)) / 2);
		Serial.print(' ');
		Serial.println(angle);
		delay(10);
	}
}
