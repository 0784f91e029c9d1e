// SPDX-License-Identifier: MIT
/*
 * What the tests need on QEMU's mps3-an547, a Cortex-M55: a start, and guard pages.
 * The vectors and the stack are in its small memory at 0. The cross file puts the
 * program at the bottom of its 2 GiB, and the heap follows. The memory protection
 * unit closes the rest.
 */
#include <stdint.h>
#include <stdlib.h>

#include "pages.h"

#define PROGRAM 0x60000000U
#define PAGES 0x70000000U
#define MEMORY_END 0xe0000000U
#define STACK_TOP 0x80000U

/* NOLINTBEGIN(performance-no-int-to-ptr): registers, by the Armv8-M architecture manual. */
#define CPACR (*(volatile uint32_t *)0xe000ed88)
#define MPU (*(volatile struct mpu *)0xe000ed94)
#define address(number) ((void *)(number))
/* NOLINTEND(performance-no-int-to-ptr) */
#define FULL_ACCESS_TO_CP10_AND_CP11 0xf00000U
#define ENABLED 1U
#define GRANULE 32U
#define REGIONS 16U

struct mpu {
	uint32_t control, number, base, limit;
};

void newlib_start(void) __asm__("_start");
void *grow_heap(ptrdiff_t bytes) __asm__("_sbrk");

/* The linker puts this after the program. newlib's own heap would have to lie below the stack. */
extern char end[];

void *grow_heap(ptrdiff_t bytes)
{
	static char *next = end;

	next += bytes;
	return next - bytes;
}

static void settle(void)
{
	__asm__ volatile("dsb\n\tisb" ::: "memory");
}

void *reserve_pages(size_t bytes)
{
	static uintptr_t next = PAGES;

	next += bytes;
	return next < MEMORY_END ? address(next - bytes) : NULL;
}

bool open_pages(void *start, size_t bytes)
{
	for (uint32_t region = 0; region < REGIONS; region++) {
		MPU.number = region;
		if (MPU.limit & ENABLED)
			continue;
		MPU.base = (uintptr_t)start;
		MPU.limit = ((uintptr_t)start + bytes - GRANULE) | ENABLED;
		settle();
		return true;
	}
	return false;
}

void release_pages(void *start, size_t bytes)
{
	for (uint32_t region = 0; region < REGIONS; region++) {
		MPU.number = region;
		if (MPU.base - (uintptr_t)start < bytes)
			MPU.limit = 0;
	}
	settle();
}

static void reset(void)
{
	CPACR = FULL_ACCESS_TO_CP10_AND_CP11;
	settle();
	open_pages(NULL, STACK_TOP);
	open_pages(address(PROGRAM), PAGES - PROGRAM);
	MPU.control = ENABLED;
	settle();
	newlib_start();
}

/* Every fault that has no handler of its own ends as a hard one. */
__attribute__((section(".vectors"), used)) static const struct {
	uintptr_t stack;
	void (*reset)(void), (*non_maskable)(void), (*hard_fault)(void);
} vectors = { STACK_TOP, reset, abort, abort };
