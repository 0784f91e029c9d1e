// SPDX-License-Identifier: MIT
/* The library has already asked the CPU and the user which vectors to use. */
#include <string.h>

#include "loops.h"
#include "vectors.h"

/* AVX-512 may lower the clock. The library spares it too, below so many Q15 results. */
#define WORTH_AVX512 2048

static const char *(*backend_name)(void);

void follow_backend(const char *(*name)(void))
{
	backend_name = name;
}

enum vectors vectors_for(size_t n)
{
	const char *name = backend_name();

	if (strcmp(name, "avx512") == 0)
		return n >= WORTH_AVX512 ? AVX512 : AVX2;
	return strcmp(name, "avx2") == 0 ? AVX2 : BASELINE;
}
