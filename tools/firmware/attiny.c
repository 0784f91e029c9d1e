// SPDX-License-Identifier: MIT
/* The ATtiny85 in simavr. It has no UART, and its two timers have 8 bits each. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

#include "board.h"
#include "hex_line.h"

/* AVR_MMCU_TAG_SIMAVR_CONSOLE, in simavr's avr_mcu_section.h. */
#define CONSOLE_TAG 11

/* Has the simulator print what is written to this register. */
__attribute__((section(".mmcu"), used)) const struct {
	uint8_t tag, length;
	volatile uint8_t *address;
} console = { CONSOLE_TAG, sizeof(void *), &GPIOR0 };

void board_start(void)
{
	/* Timer 1 counts cycles, and timer 0 every 256th. */
	TCCR1 = _BV(CS10);
	TCCR0B = _BV(CS02);
}

/* simavr ignores a write to timer 1. */
static uint8_t start;

/* Here and below the timers are a cycle apart, so that they count the same interval. */
void board_restart_ticks(void)
{
	TCNT0 = 0;
	start = TCNT1;
	TIFR = _BV(TOV0);
}

uint32_t board_ticks(void)
{
	uint8_t high = TCNT0, low = TCNT1 - start;

	return bit_is_set(TIFR, TOV0) ? TICKS_WRAPPED : (uint16_t)high << 8 | low;
}

static void put(char c)
{
	GPIOR0 = c == '\n' ? '\r' : (uint8_t)c;
}

/* The simulator ends when the core sleeps and nothing can wake it. */
void board_stop(void)
{
	cli();
	sleep_mode();
}
