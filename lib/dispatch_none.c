// SPDX-License-Identifier: MIT
/* The back-end calls of the freestanding build, whose back ends are fixed at compile time. */
#include "dispatch.h"

#ifdef FPSIN_HELIUM

volatile bool fpsin_scalar_chosen;

#define WIDEST 1
#define CHOSEN (fpsin_scalar_chosen ? 0 : WIDEST)
#define choose(index) (fpsin_scalar_chosen = (index) == 0)

#else

#define WIDEST 0
#define CHOSEN 0
#define choose(index) ((void)(index))

#endif

const char *fpsin_backend_at(unsigned int index)
{
	if (index > WIDEST)
		return NULL;
	return index ? "helium" : "scalar";
}

const char *fpsin_backend(void)
{
	return fpsin_backend_at(CHOSEN);
}

static bool same_name(const char *a, const char *b)
{
	for (; *a == *b; a++, b++)
		if (!*a)
			return true;
	return false;
}

int fpsin_set_backend(const char *name)
{
	unsigned int index = WIDEST;

	while (name && !same_name(name, fpsin_backend_at(index)))
		if (index-- == 0)
			return -FPSIN_EINVAL;
	choose(index);
	return 0;
}
