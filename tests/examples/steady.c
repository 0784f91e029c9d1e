// SPDX-License-Identifier: MIT
/* The example's handler, playing one voice that the test chooses. */
#include "../../examples/fm/player.h"

int main(void)
{
	voice = (struct voice){ { 0, CARRIER }, { 0, MODULATOR }, DEPTH, VOLUME };
	start_playing();
	for (;;)
		;
}
