// SPDX-License-Identifier: MIT
/* Sines and cosines of arrays. Each checks its arguments, and tries a vector kernel first. */
#include <fpsin.h>

#include "arrays.h"
#include "../dispatch.h"
#include "../scalar/base.h"

/* @kernel is also the name of the arithmetic in scalar/, after fpsin_. */
#define DEFINE_BATCH(name, type, kernel)                                            \
	SCALAR_LOOP void scalar_##kernel(type dst[], const type angles[], size_t n) \
	{                                                                           \
		for (size_t i = 0; i < n; i++)                                      \
			dst[i] = fpsin_##kernel(angles[i]);                         \
	}                                                                           \
	int name(type dst[], const type angles[], size_t n)                         \
	{                                                                           \
		if (!valid_map(dst, angles, n, sizeof(type)))                       \
			return -FPSIN_EINVAL;                                       \
		if (!RAN_IN_VECTORS(kernel, n * sizeof(type), dst, angles))         \
			scalar_##kernel(dst, angles, n);                            \
		return 0;                                                           \
	}

#define DEFINE_SINCOS_BATCH(name, type, kernel)                                           \
	SCALAR_LOOP void scalar_##kernel(type sine[], type cosine[], const type angles[], \
					 size_t n)                                        \
	{                                                                                 \
		for (size_t i = 0; i < n; i++)                                            \
			fpsin_##kernel(angles[i], &sine[i], &cosine[i]);                  \
	}                                                                                 \
	int name(type sine[], type cosine[], const type angles[], size_t n)               \
	{                                                                                 \
		if (!valid_sincos(sine, cosine, angles, n, sizeof(type)))                 \
			return -FPSIN_EINVAL;                                             \
		if (!RAN_IN_VECTORS(kernel, n * sizeof(type), sine, cosine, angles))      \
			scalar_##kernel(sine, cosine, angles, n);                         \
		return 0;                                                                 \
	}

DEFINE_BATCH(fpsin_batch, int16_t, q12_sin)
DEFINE_BATCH(fpcos_batch, int16_t, q12_cos)
DEFINE_SINCOS_BATCH(fpsincos_batch, int16_t, q12_sincos)

DEFINE_BATCH(fpsin_q15_batch, int16_t, q15_sin)
DEFINE_BATCH(fpcos_q15_batch, int16_t, q15_cos)
DEFINE_SINCOS_BATCH(fpsincos_q15_batch, int16_t, q15_sincos)

DEFINE_BATCH(fpsin_q31_batch, int32_t, q31_sin)
DEFINE_BATCH(fpcos_q31_batch, int32_t, q31_cos)
DEFINE_SINCOS_BATCH(fpsincos_q31_batch, int32_t, q31_sincos)
