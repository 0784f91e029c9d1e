// SPDX-License-Identifier: MIT
#include "neon.h"
#include "vector/kernels.h"

DEFINE_VECTOR_BACKEND(neon, scalar);
