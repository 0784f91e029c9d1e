/* SPDX-License-Identifier: MIT */
/* How boards with a console report a word. */
#ifndef FPSIN_FIRMWARE_HEX_LINE_H
#define FPSIN_FIRMWARE_HEX_LINE_H

#include "board.h"

/* The board defines this. */
static void put(char c);

void board_report(uint32_t word)
{
	put('=');
	for (int digit = 0; digit < 8; digit++, word <<= 4)
		put("0123456789abcdef"[word >> 28]);
	put('\n');
}

#endif /* FPSIN_FIRMWARE_HEX_LINE_H */
