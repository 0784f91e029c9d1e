// SPDX-License-Identifier: MIT
/* test_guards OFFSET: reads that byte of a guarded page. Outside the page, this has to crash. */
#include <stdlib.h>

#include "support.h"

int main(int argc, char **argv)
{
	volatile unsigned char *page = arena_open(1).start;

	/* NOLINTNEXTLINE(clang-analyzer-security.ArrayBound): that is the point. */
	(void)page[argc > 1 ? strtol(argv[1], NULL, 0) : 0];
	return EXIT_SUCCESS;
}
