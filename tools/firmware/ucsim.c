// SPDX-License-Identifier: MIT
/* The 8051 and the STM8 in ucsim, which takes commands through a byte of memory at INTERFACE. */
#include "hex_line.h"
#include "no_ticks.h"

#define PRINT 'p'
#define STOP 's'

/* NOLINTNEXTLINE(performance-no-int-to-ptr): a fixed address is the point. */
#define SIMULATOR (*(volatile ADDRESS_SPACE char *)INTERFACE)

void board_start(void)
{
}

static void put(char c)
{
	SIMULATOR = PRINT;
	SIMULATOR = c;
}

void board_stop(void)
{
	SIMULATOR = STOP;
}
