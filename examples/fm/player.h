/* SPDX-License-Identifier: MIT */
/* Plays a voice from timer 1 of an ATmega328P at 16 MHz, on pin PB1. Include it in one file. */
#ifndef PLAYER_H
#define PLAYER_H

#include <avr/interrupt.h>
#include <avr/io.h>

#include "voice.h"

#define CLOCK_HZ 16000000L
#define PWM_BITS 9
/* One sample in each period of the PWM: 31,250 a second. */
#define RATE (CLOCK_HZ >> PWM_BITS)

/* Change it only with interrupts held off, and briefly. */
static struct voice voice;
/* How many samples have been played, modulo 256. */
static volatile uint8_t played;

/*
 * The timer takes up the new duty when its next period starts, so the handler adds no jitter.
 * Without flatten, -Os would call the sine, and save every register that a call may change.
 */
ISR(TIMER1_OVF_vect, __attribute__((flatten)))
{
	uint16_t above_lowest = (uint16_t)voice_next(&voice) + 0x8000U;

	OCR1A = above_lowest >> (16U - PWM_BITS);
	played++;
}

static void start_playing(void)
{
	DDRB |= _BV(PB1);
	/* Mode 6, which is fast PWM of 9 bits, on OC1A and with no prescaler. */
	TCCR1A = _BV(COM1A1) | _BV(WGM11);
	TCCR1B = _BV(WGM12) | _BV(CS10);
	TIMSK1 = _BV(TOIE1);
	sei();
}

#endif /* PLAYER_H */
