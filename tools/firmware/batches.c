// SPDX-License-Identifier: MIT
/*
 * Makes each batch call of tests/calls.h on each back end, on LENGTH elements. Reports its cost
 * and a hash of its results. The cost is in ticks or, if ROOM is defined, in bytes below the
 * caller's stack that it wrote, up to ROOM.
 */
#include <fpsin.h>

#include "../../tests/support/shapes.h"
#include "board.h"
#include "noise.h"

static int32_t input[2 * LENGTH], output[2 * LENGTH];
static struct states state;
static const struct {
	void *dst, *second_dst;
	const void *points, *angles;
	int32_t amplitude;
	size_t n;
} in = { output, output + LENGTH, input, input, -12345, LENGTH };

#ifdef ROOM

#define PAINT 0xa5

/* Its array lies where the last call had its frames. Measures those, and paints over them. */
static __attribute__((noinline)) uint32_t repaint(void)
{
	volatile uint8_t below[ROOM];
	static uint32_t depth;

	__asm__ volatile("" : "=m"(below));
	for (depth = ROOM; depth && below[ROOM - depth] == PAINT;)
		depth--;
	for (uint32_t i = 0; i < ROOM; i++)
		below[i] = PAINT;
	return depth;
}

#define start_measuring repaint
#define measured_cost repaint
#else
#define start_measuring board_restart_ticks
#define measured_cost board_ticks
#endif

static void report(uint32_t cost, int error)
{
	uint32_t hash = (uint32_t)error;

	for (int i = 0; i < 2 * LENGTH; i++)
		hash = scramble(hash) + (uint32_t)output[i];
	board_report(cost);
	board_report(hash);
}

#define FILLS(call) (start_measuring(), error = (call), report(measured_cost(), error))
#define NOTE(word) (void)0

static void measure_all(void)
{
	int error;

	/* NOLINTNEXTLINE(bugprone-narrowing-conversions): the amplitude fits either format. */
	ALL_CALLS(OMIT, RUN)
}

int main(void)
{
	for (int i = 0; i < 2 * LENGTH; i++)
		input[i] = (int32_t)noise();
	board_start();
	for (unsigned int backend = 0; fpsin_backend_at(backend); backend++) {
		for (int i = 0; i < 2 * LENGTH; i++)
			output[i] = 0;
		fpsin_nco_init(&state.nco, 700, 48000);
		fpsin_chirp_init(&state.chirp, 700, 9000, 48000, 48000);
		fpsin_set_backend(fpsin_backend_at(backend));
		measure_all();
	}
	board_stop();
	return 0;
}
