// SPDX-License-Identifier: MIT
/* RV32 on QEMU's virt board, whose instruction counter follows -icount. */
#include "board.h"
#include "hex_line.h"

#define FINISHER_PASS 0x5555

/* The linker script places both. */
extern volatile char uart;
extern volatile uint32_t finisher;

__asm__(".section .start, \"ax\"\n"
	".globl reset\n"
	"reset:	la sp, stack_top\n"
	"	j main\n"
	".previous");

#define READ_CSR(name, value)                                                                 \
	__asm__ volatile(".option push\n.option arch, +zicsr\ncsrr %0, " name "\n.option pop" \
			 : "=r"(value))

static uint64_t start;

/* No branch, so that the two readings around a call always cost the same. */
static uint64_t retired(void)
{
	uint32_t before, low, after;

	READ_CSR("minstreth", before);
	READ_CSR("minstret", low);
	READ_CSR("minstreth", after);
	/* If the upper half moved on meanwhile, a small lower half was read after that. */
	return (uint64_t)(after - (after - before) * (low >> 31)) << 32 | low;
}

void board_start(void)
{
}

void board_restart_ticks(void)
{
	start = retired();
}

uint32_t board_ticks(void)
{
	uint64_t ticks = retired() - start;

	return ticks >> 32 ? TICKS_WRAPPED : (uint32_t)ticks;
}

static void put(char c)
{
	uart = c;
}

void board_stop(void)
{
	finisher = FINISHER_PASS;
}
