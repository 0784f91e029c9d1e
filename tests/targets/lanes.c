// SPDX-License-Identifier: MIT
/* Holds the roots and arcs of the Python package's lanes.h to the library's, in each mode. */
#include <fenv.h>
#include <stdbool.h>

#include "../../bindings/python/loops/lanes.h"

#define SAMPLES 65536U
/* 2^32 over the golden ratio: its multiples cover every range evenly. */
#define SCATTER 2654435769U

/* A square, both sides of the tie above it, and a height on a circle of that radius. */
static bool agree(uint32_t root, uint32_t small_root, int32_t y)
{
	const uint64_t tie = (uint64_t)root * root + root;
	const uint32_t small_tie = small_root * small_root + small_root;
	const uint64_t squares[] = { tie - root, tie, tie + 1 };
	const uint32_t small_squares[] = { small_tie - small_root, small_tie, small_tie + 1 };
	const int16_t small_y = (int16_t)(y / 65536);
	int32_t angle;

	for (size_t i = 0; i < 3; i++) {
		if (fpsqrt_q31_lane(squares[i]) != fpsqrt_q31(squares[i]) ||
		    fpsqrt_q15_lane(small_squares[i]) != fpsqrt_q15(small_squares[i]))
			return false;
	}
	fpasin_q31_lanes(&angle, &y, root, 1);
	return angle == fpasin_q31(y, root) && fpasin_q15_lane(small_y, (uint16_t)small_root) ==
						       fpasin_q15(small_y, (uint16_t)small_root);
}

int main(void)
{
	const int modes[] = { FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO };

	for (size_t mode = 0; mode < sizeof(modes) / sizeof(modes[0]); mode++) {
		if (fesetround(modes[mode]))
			return 2;
		for (uint32_t i = 0; i < SAMPLES; i++) {
			uint32_t any = i * SCATTER;

			if (!agree(~any >> i % 32, i, (int32_t)(any * SCATTER) / (1 << i % 31)))
				return 1;
		}
	}
	return 0;
}
