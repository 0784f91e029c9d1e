// SPDX-License-Identifier: MIT
#define VECTOR_BITS 512
#define WITH_VBMI
#include "simd.h"
#include "vbmi.h"
#include "vector/map.h"
#include "vector/q12.h"

DEFINE_VECTOR_KERNELS(q12, Q12_WIDTH)

void fpsin_vbmi_q12_sin(void *dst, const void *angles, size_t bytes)
{
	q12_sin_array(dst, angles, bytes);
}

void fpsin_vbmi_q12_cos(void *dst, const void *angles, size_t bytes)
{
	q12_cos_array(dst, angles, bytes);
}

void fpsin_vbmi_q12_sincos(void *sine, void *cosine, const void *angles, size_t bytes)
{
	q12_sincos_array(sine, cosine, angles, bytes);
}
