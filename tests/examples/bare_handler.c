// SPDX-License-Identifier: MIT
/* A handler that only returns, to show how much of an entry and an exit the recording misses. */
#include <avr/interrupt.h>
#include <avr/io.h>

EMPTY_INTERRUPT(TIMER1_OVF_vect)

int main(void)
{
	TCCR1B = _BV(CS10);
	TIMSK1 = _BV(TOIE1);
	sei();
	for (;;)
		;
}
