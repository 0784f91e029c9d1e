// SPDX-License-Identifier: MIT
/*
 * The MSP430 in mspdebug's simulator. The host stops it at board_stop() and reads
 * the reports. With INTERRUPT_PERIOD, a timer interrupt keeps using the multiplier.
 */
#include "board.h"

#define TIMER_SMCLK 0x0200U
#define TIMER_UP 0x0010U
#define TIMER_CONTINUOUS 0x0020U
#define TIMER_CLEAR 0x0004U
#define TIMER_OVERFLOWED 0x0001U
#define COMPARE_INTERRUPT 0x0010U

/* The linker script places two of Timer_A, and the multiplier. */
extern volatile struct timer {
	uint16_t control, compare_control[7], count, compare[7];
} clock, interrupter;
extern volatile struct {
	uint16_t mpy, mpys, mac, macs, op2;
} multiplier;

volatile uint32_t reports[4];
static unsigned int report_count;

#ifdef INTERRUPT_PERIOD

volatile uint32_t interrupts;

/* The linker script places its vector. It leaves another mode, operand and result behind. */
__attribute__((interrupt(0), used)) void multiply(void)
{
	interrupts++;
	multiplier.mpys = (uint16_t)interrupts;
	multiplier.op2 = (uint16_t)~interrupts;
}

void board_start(void)
{
	interrupter.compare[0] = INTERRUPT_PERIOD - 1;
	interrupter.compare_control[0] = COMPARE_INTERRUPT;
	interrupter.control = TIMER_SMCLK | TIMER_UP;
#ifndef INTERRUPTS_OFF
	__asm__ volatile("eint");
#endif
}

#else

void board_start(void)
{
}

#endif

void board_restart_ticks(void)
{
	clock.control = TIMER_SMCLK | TIMER_CONTINUOUS | TIMER_CLEAR;
}

uint32_t board_ticks(void)
{
	uint16_t ticks = clock.count;

	return clock.control & TIMER_OVERFLOWED ? TICKS_WRAPPED : ticks;
}

void board_report(uint32_t word)
{
	reports[report_count++] = word;
}

void board_stop(void)
{
	for (;;)
		(void)clock.count;
}
