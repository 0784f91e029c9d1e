// SPDX-License-Identifier: MIT
/*
 * Linked beside an unchanged program for the ATmega328P. It has simavr record timer 1's
 * interrupt and duty, and ends the run after 2^TIMEOUT periods of 16 ms.
 */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

/* simavr reads these records from the section .mmcu. */
enum tag {
	TRACE_REGISTER = 14,
	TRACE_INTERRUPT = 16
};
enum interrupt_state {
	PENDING,
	RUNNING
};

struct trace {
	uint8_t tag, length;
	/* A register's mask, where 0 is all of it, or an interrupt's number. */
	uint8_t which;
	/* A register's address, or an interrupt's state. */
	uint16_t what;
	char name[32];
};

#define LENGTH (sizeof(struct trace) - 2)
/* OCR1AL and OCR1AH, whose macros are no constants. */
#define DUTY_ADDRESS 0x88

__attribute__((section(".mmcu"))) const struct trace traces[] = {
	{ TRACE_INTERRUPT, LENGTH, TIMER1_OVF_vect_num, PENDING, "pending" },
	{ TRACE_INTERRUPT, LENGTH, TIMER1_OVF_vect_num, RUNNING, "running" },
	{ TRACE_REGISTER, LENGTH, 0, DUTY_ADDRESS, "low" },
	{ TRACE_REGISTER, LENGTH, 0, DUTY_ADDRESS + 1, "high" },
};

/* The fourth bit of the watchdog's prescaler lies apart from the others. */
__attribute__((constructor)) static void start_watchdog(void)
{
	WDTCSR = _BV(WDCE) | _BV(WDE);
	WDTCSR = _BV(WDIE) | (TIMEOUT < 8 ? TIMEOUT : _BV(WDP3) + TIMEOUT - 8);
}

/* The simulator ends when the core sleeps with interrupts off. */
ISR(WDT_vect)
{
	sleep_mode();
}
