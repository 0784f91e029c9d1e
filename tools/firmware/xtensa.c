// SPDX-License-Identifier: MIT
/* The ESP8266's core on QEMU's sim board, which takes calls to the host by SIMCALL. */
#include "hex_line.h"
#include "no_ticks.h"

#define SYS_EXIT 1
#define SYS_WRITE 4
#define STDOUT 1

/* No literal can come before the reset vector, so the top of the stack is made by a shift. */
__asm__(".section .start, \"ax\"\n"
	"	movi a1, 0x602\n"
	"	slli a1, a1, 20\n"
	"	call0 main\n"
	".previous");

static void simcall(uint32_t call, uint32_t first, const char *text, uint32_t length)
{
	register uint32_t a2 __asm__("a2") = call, a3 __asm__("a3") = first;
	register const char *a4 __asm__("a4") = text;
	register uint32_t a5 __asm__("a5") = length;

	__asm__ volatile("simcall" : "+r"(a2), "+r"(a3) : "r"(a4), "r"(a5) : "memory");
}

/* An ESP8266 has the next three in its ROM, so its libgcc leaves them out. */

uint32_t __udivsi3(uint32_t number, uint32_t divisor) /* NOLINT(bugprone-reserved-identifier) */
{
	uint32_t quotient = 0;

	for (unsigned int bit = 32; bit--;)
		if (number >> bit >= divisor) {
			number -= divisor << bit;
			quotient |= 1U << bit;
		}
	return quotient;
}

uint32_t __umodsi3(uint32_t number, uint32_t divisor) /* NOLINT(bugprone-reserved-identifier) */
{
	return number - __udivsi3(number, divisor) * divisor;
}

uint64_t __muldi3(uint64_t a, uint64_t b) /* NOLINT(bugprone-reserved-identifier) */
{
	uint64_t product = 0;

	for (; b; b >>= 1, a += a)
		if (b & 1U)
			product += a;
	return product;
}

void board_start(void)
{
}

static void put(char c)
{
	simcall(SYS_WRITE, STDOUT, &c, 1);
}

void board_stop(void)
{
	simcall(SYS_EXIT, 0, "", 0);
}
