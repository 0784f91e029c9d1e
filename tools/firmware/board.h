/* SPDX-License-Identifier: MIT */
/* What the sweep needs from a simulated microcontroller. */
#ifndef FPSIN_FIRMWARE_BOARD_H
#define FPSIN_FIRMWARE_BOARD_H

#include <stdint.h>

/* What board_ticks() returns once its counter has overflowed. */
#define TICKS_WRAPPED 0xffffffffUL

/* For variables that the 8051 has to keep out of its internal RAM, which is its stack. */
#ifndef ADDRESS_SPACE
#define ADDRESS_SPACE
#endif

void board_start(void);
void board_restart_ticks(void);
/* Cycles or, times a constant, instructions since the restart. 0 on a board with no counter. */
uint32_t board_ticks(void);
/* Hands a word to the host. */
void board_report(uint32_t word);
void board_stop(void);

int main(void);

#endif /* FPSIN_FIRMWARE_BOARD_H */
