// SPDX-License-Identifier: MIT
/* Sines of any amplitude of arrays. A cosine is the sine of an angle @ahead by a quarter turn. */
#include <fpsin.h>

#include "arrays.h"
#include "../dispatch.h"
#include "../scalar/scaled.h"

/* A negative amplitude is half a turn more. */
#define scaling_of(ahead, amplitude, half_turn)                                         \
	((struct scaling){ (amplitude) < 0 ? (ahead) + (uint32_t)(half_turn) : (ahead), \
			   fpsin_abs32(amplitude) })

/* Angles are added in u##type, the unsigned form of @type, so that they wrap. */
#define DEFINE_SCALED(sin_name, cos_name, type, format, turn)                                     \
	SCALAR_LOOP void scalar_##format##_scaled(type dst[], const type angles[], u##type ahead, \
						  type amplitude, size_t n)                       \
	{                                                                                         \
		for (size_t i = 0; i < n; i++)                                                    \
			dst[i] = fpsin_##format##_sin_scaled(                                     \
				(u##type)((u##type)angles[i] + ahead), amplitude);                \
	}                                                                                         \
	static inline int format##_scaled(type dst[], const type angles[], u##type ahead,         \
					  type amplitude, size_t n)                               \
	{                                                                                         \
		if (!valid_map(dst, angles, n, sizeof(type)))                                     \
			return -FPSIN_EINVAL;                                                     \
		if (!RAN_IN_VECTORS(format##_scaled, n * sizeof(type), dst, angles,               \
				    scaling_of(ahead, amplitude, (turn) / 2)))                    \
			scalar_##format##_scaled(dst, angles, ahead, amplitude, n);               \
		return 0;                                                                         \
	}                                                                                         \
	int sin_name(type dst[], const type angles[], type amplitude, size_t n)                   \
	{                                                                                         \
		return format##_scaled(dst, angles, 0, amplitude, n);                             \
	}                                                                                         \
	int cos_name(type dst[], const type angles[], type amplitude, size_t n)                   \
	{                                                                                         \
		return format##_scaled(dst, angles, (turn) / 4, amplitude, n);                    \
	}

DEFINE_SCALED(fpsin_q15_scaled_batch, fpcos_q15_scaled_batch, int16_t, q15, FPSIN_Q15_TURN)
DEFINE_SCALED(fpsin_q31_scaled_batch, fpcos_q31_scaled_batch, int32_t, q31, FPSIN_Q31_TURN)
