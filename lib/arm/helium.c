// SPDX-License-Identifier: MIT
/* Chosen at compile time. Any build may list this file: without Helium it is empty. */
#include "backend.h"

#ifdef FPSIN_HELIUM

#include "helium.h"
#include "vector/kernels.h"

#ifdef FPSIN_FREESTANDING

#define HELIUM_KERNEL(group, function) \
	fpsin_helium_##group##_##function = (any_kernel)group##_##function##_array

const any_kernel ALL_KERNELS(HELIUM_KERNEL);

#else

DEFINE_VECTOR_BACKEND(helium, scalar);

const struct backend *fpsin_widest_backend(void)
{
	return &fpsin_backend_helium;
}

#endif

#endif
