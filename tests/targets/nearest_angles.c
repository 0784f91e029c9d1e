// SPDX-License-Identifier: MIT
/* Runs the Python package's nearest_angles() on its input: a struct conversion, then doubles. */
#include <stdio.h>

#include "../../bindings/python/loops/loops.h"

#define MOST_VALUES 16384

static const char *baseline(void)
{
	return "scalar";
}

int main(void)
{
	static double values[MOST_VALUES];
	static int32_t angles[MOST_VALUES];
	struct conversion conversion;
	size_t n;

	if (fread(&conversion, sizeof(conversion), 1, stdin) != 1)
		return 1;
	n = fread(values, sizeof(*values), MOST_VALUES, stdin);
	follow_backend(baseline);
	if (nearest_angles(angles, values, n, NUMBER_FLOAT64, &conversion))
		return 1;
	return fwrite(angles, conversion.bits > 16 ? sizeof(int32_t) : sizeof(int16_t), n,
		      stdout) != n;
}
