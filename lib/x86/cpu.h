/* SPDX-License-Identifier: MIT */
/* What the x86 kernels need to know of this machine. */
#ifndef FPSIN_X86_CPU_H
#define FPSIN_X86_CPU_H

#include <stdatomic.h>

#include "backend.h"

/* Results bypass the cache once a call's arrays together are longer than this. */
extern HIDDEN _Atomic size_t fpsin_streaming_bytes;

/* SIZE_MAX if the CPU does not say. */
HIDDEN size_t fpsin_last_cache_bytes(void);

#endif /* FPSIN_X86_CPU_H */
