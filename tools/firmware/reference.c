// SPDX-License-Identifier: MIT
/* A library with the results of lib/reference. Linked with this, a program says what to expect. */
#include "../../tests/support/by_reference.h"

#define EXPORT(name, family, shape, job, bound, digest) \
	__typeof__(name)(name) __attribute__((alias(#name "_by_reference")));

ALL_CALLS(EXPORT, EXPORT)

const char *fpsin_backend_at(unsigned int index)
{
	return index ? NULL : "reference";
}

int fpsin_set_backend(const char *name)
{
	(void)name;
	return 0;
}
