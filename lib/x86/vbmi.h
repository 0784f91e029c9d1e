/* SPDX-License-Identifier: MIT */
/* The kernels that gain from AVX-512 VBMI. They have a file of their own, for its flags. */
#ifndef FPSIN_X86_VBMI_H
#define FPSIN_X86_VBMI_H

#include "backend.h"

HIDDEN KERNEL_TYPE(q12, sin) fpsin_vbmi_q12_sin;
HIDDEN KERNEL_TYPE(q12, cos) fpsin_vbmi_q12_cos;
HIDDEN KERNEL_TYPE(q12, sincos) fpsin_vbmi_q12_sincos;

#endif /* FPSIN_X86_VBMI_H */
