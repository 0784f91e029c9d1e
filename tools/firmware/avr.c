// SPDX-License-Identifier: MIT
/* The ATmega328P in simavr. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

#include "board.h"
#include "hex_line.h"

void board_start(void)
{
	UCSR0B = _BV(TXEN0);
	/* Timer 1 with no prescaler. */
	TCCR1B = _BV(CS10);
}

void board_restart_ticks(void)
{
	TCNT1 = 0;
	/* Writing a one clears the flag. */
	TIFR1 = _BV(TOV1);
}

uint32_t board_ticks(void)
{
	uint16_t ticks = TCNT1;

	return bit_is_set(TIFR1, TOV1) ? TICKS_WRAPPED : ticks;
}

static void put(char c)
{
	loop_until_bit_is_set(UCSR0A, UDRE0);
	UDR0 = (uint8_t)c;
}

/* The simulator ends when the core sleeps and nothing can wake it. */
void board_stop(void)
{
	cli();
	sleep_mode();
}
