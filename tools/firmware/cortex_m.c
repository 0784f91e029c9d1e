// SPDX-License-Identifier: MIT
/* Cortex-M in QEMU, with semihosting for output. RAM is zero until written. */
#include "board.h"
#include "hex_line.h"

#define SYS_WRITEC 0x03
#define SYS_EXIT 0x18
#define APPLICATION_EXIT 0x20026
#define SYSTICK_ON_CORE_CLOCK 5
#define SYSTICK_REACHED_ZERO 0x10000
#define SYSTICK_LONGEST 0xffffff
#define FULL_ACCESS_TO_CP10_AND_CP11 0xf00000

/* The linker script places these. */
extern volatile uint32_t coprocessor_access;
extern char stack_top[];
extern volatile struct {
	uint32_t control, reload, current;
} systick;

/* Helium is off after reset, and main() may use it from its first instruction. */
static int reset(void)
{
#ifdef __ARM_FEATURE_MVE
	coprocessor_access = FULL_ACCESS_TO_CP10_AND_CP11;
	__asm__ volatile("dsb\n\tisb" ::: "memory");
#endif
	return main();
}

__attribute__((section(".vectors"), used)) static const struct {
	char *stack;
	int (*reset)(void);
} vectors = { stack_top, reset };

static void semihost(uint32_t operation, uintptr_t argument)
{
	register uint32_t r0 __asm__("r0") = operation;
	register uintptr_t r1 __asm__("r1") = argument;

	__asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

void board_start(void)
{
	systick.reload = SYSTICK_LONGEST;
	systick.control = SYSTICK_ON_CORE_CLOCK;
}

/* Any write clears the count, and the flag with it. */
void board_restart_ticks(void)
{
	systick.current = 0;
}

uint32_t board_ticks(void)
{
	uint32_t ticks = SYSTICK_LONGEST - systick.current;

	return systick.control & SYSTICK_REACHED_ZERO ? TICKS_WRAPPED : ticks;
}

static void put(char c)
{
	semihost(SYS_WRITEC, (uintptr_t)&c);
}

void board_stop(void)
{
	semihost(SYS_EXIT, APPLICATION_EXIT);
}
