// SPDX-License-Identifier: MIT
/* fpsin-bench [PART [avx2] | LIBRARY]: runs one part, races another build, or lists the parts. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "parts.h"
#include "race.h"

static void part_errors(void)
{
	race_errors_only = true;
	part_q12();
	part_q15();
	part_q31();
	part_oscillator();
	part_atan2();
	part_hypot();
}

static const struct {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "q12", part_q12 },	   { "q15", part_q15 },	      { "q31", part_q31 },
	{ "sincos", part_sincos }, { "short", part_short },   { "oscillator", part_oscillator },
	{ "chirp", part_chirp },   { "bursts", part_bursts }, { "atan2", part_atan2 },
	{ "hypot", part_hypot },   { "rotate", part_rotate }, { "scaled", part_scaled },
	{ "units", part_units },   { "tone", part_tone },     { "errors", part_errors },
};

int main(int argc, char **argv)
{
	if (argc > 1 && strchr(argv[1], '/')) {
		race_builds(argv[1]);
		return EXIT_SUCCESS;
	}
	race_held_to_avx2 = argc > 2 && strcmp(argv[2], "avx2") == 0;
	for (size_t i = 0; i < sizeof(parts) / sizeof(parts[0]); i++) {
		if (argc < 2) {
			puts(parts[i].name);
		} else if (strcmp(argv[1], parts[i].name) == 0) {
			parts[i].run();
			return EXIT_SUCCESS;
		}
	}
	return argc < 2 ? EXIT_SUCCESS : EXIT_FAILURE;
}
