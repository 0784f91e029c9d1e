// SPDX-License-Identifier: MIT
/* The back end that runs everywhere. */
#include "scalar_kernels.h"

const struct backend fpsin_backend_scalar = {
	.name = "scalar",
	BACKEND_KERNELS,
};

#if !defined(FPSIN_HAVE_SIMD) && !defined(FPSIN_HELIUM)
const struct backend *fpsin_widest_backend(void)
{
	return &fpsin_backend_scalar;
}
#endif
