/* SPDX-License-Identifier: MIT */
/*
 * The intrinsics of AArch64 that neon.h uses and 32-bit NEON lacks. There a vector
 * is two registers, so taking or joining halves costs nothing.
 */
#ifndef FPSIN_ARM_AARCH32_H
#define FPSIN_ARM_AARCH32_H

/* One instruction makes both results, and the compiler shares it between two uses. */
#define vuzp1q_u8(a, b) (vuzpq_u8(a, b).val[0])
#define vuzp1q_u16(a, b) (vuzpq_u16(a, b).val[0])
#define vuzp2q_u16(a, b) (vuzpq_u16(a, b).val[1])
#define vuzp1q_u32(a, b) (vuzpq_u32(a, b).val[0])
#define vuzp2q_u32(a, b) (vuzpq_u32(a, b).val[1])
#define vzip1q_u8(a, b) (vzipq_u8(a, b).val[0])
#define vzip2q_u8(a, b) (vzipq_u8(a, b).val[1])
#define vzip1q_u16(a, b) (vzipq_u16(a, b).val[0])
#define vzip2q_u16(a, b) (vzipq_u16(a, b).val[1])
#define vzip1q_u32(a, b) (vzipq_u32(a, b).val[0])
#define vzip2q_u32(a, b) (vzipq_u32(a, b).val[1])
#define vtrn1q_u16(a, b) (vtrnq_u16(a, b).val[0])
#define vtrn2q_u16(a, b) (vtrnq_u16(a, b).val[1])

#define vmull_high_u16(a, b) vmull_u16(vget_high_u16(a), vget_high_u16(b))
#define vmull_high_s16(a, b) vmull_s16(vget_high_s16(a), vget_high_s16(b))
#define vmull_high_u32(a, b) vmull_u32(vget_high_u32(a), vget_high_u32(b))
#define vmull_high_s32(a, b) vmull_s32(vget_high_s32(a), vget_high_s32(b))
#define vmlal_high_s16(sum, a, b) vmlal_s16(sum, vget_high_s16(a), vget_high_s16(b))

#define vshrn_high_n_u64(low, v, bits) vcombine_u32(low, vshrn_n_u64(v, bits))
#define vqrshrn_high_n_s32(low, v, bits) vcombine_s16(low, vqrshrn_n_s32(v, bits))
#define vqmovn_high_s32(low, v) vcombine_s16(low, vqmovn_s32(v))
#define vqmovun_high_s32(low, v) vcombine_u16(low, vqmovun_s32(v))

#define vcltzq_s16(v) vreinterpretq_u16_s16(vshrq_n_s16(v, 15))
#define vcltzq_s32(v) vreinterpretq_u32_s32(vshrq_n_s32(v, 31))

VECTOR_INLINE int32x4_t vpaddq_s32(int32x4_t a, int32x4_t b)
{
	return vcombine_s32(vpadd_s32(vget_low_s32(a), vget_high_s32(a)),
			    vpadd_s32(vget_low_s32(b), vget_high_s32(b)));
}

VECTOR_INLINE uint8x16_t vqtbl2q_u8(uint8x16x2_t table, uint8x16_t rows)
{
	uint8x8x4_t halves = { { vget_low_u8(table.val[0]), vget_high_u8(table.val[0]),
				 vget_low_u8(table.val[1]), vget_high_u8(table.val[1]) } };

	return vcombine_u8(vtbl4_u8(halves, vget_low_u8(rows)),
			   vtbl4_u8(halves, vget_high_u8(rows)));
}

#endif /* FPSIN_ARM_AARCH32_H */
