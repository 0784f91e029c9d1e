/* SPDX-License-Identifier: MIT */
/*
 * What a back end supplies to the kernel templates. Its header defines the type vec and
 * VECTOR_BITS, includes this file, and defines the operations below as functions or macros.
 *
 * A vec has no lane type: v16_ and v32_ operations read it as lanes of that many bits, and
 * vN_ stands for both. Lanes are unsigned and wrap, unless it says otherwise. The arguments
 * bits, from and size are known at compile time.
 */
#ifndef FPSIN_VECTOR_OPS_H
#define FPSIN_VECTOR_OPS_H

#include "common.h"

/*
 * Memory. An address needs only the alignment of its array's elements.
 *
 * v_load(address)                    the VECTOR_BYTES there
 * v_store(address, v)                writes them
 * copy_bytes(dst, src, bytes)        memcpy(), of less than two vectors
 *
 * Lane by lane:
 *
 * v_and(a, b)                        a & b
 * v_or(a, b)                         a | b
 * v_xor(a, b)                        a ^ b
 * v_not(v)                           ~v
 * vN_splat(value)                    the lower N bits of value
 * vN_add(a, b)                       a + b
 * vN_sub(a, b)                       a - b
 * v16_add_unsigned_sat(a, b)         min(a + b, 65535)
 * v16_sub_unsigned_sat(a, b)         max(a - b, 0)
 * v16_add_signed_sat(a, b)           a + b, signed and saturated
 * v16_sub_signed_sat(a, b)           a - b, signed and saturated
 * v16_average(a, b)                  (a + b + 1) >> 1, without overflow
 * vN_min_unsigned(a, b)              min(a, b)
 * vN_max_unsigned(a, b)              max(a, b)
 * vN_abs(v)                          |v| of a signed v: up to 2^(N - 1)
 * v16_shl(v, bits)                   v << bits
 * vN_shr(v, bits)                    v >> bits
 * vN_sar(v, bits)                    v >> bits, signed
 * vN_mullo(a, b)                     a b
 * v16_mulhi(a, b)                    a b >> 16, without overflow
 * v16_mul_q15(v, factor)             (v factor + 2^14) >> 15, signed, for one factor above -32768
 * v32_step_up_if_greater(v, a, b)    v + (a > b), where a and b are signed
 * vN_mirror(v, sign, from)           sign < 0 ? from - v : v
 * vN_apply_sign(v, sign)             sign < 0 ? -v : v, but may give 0 where sign is 0
 * v16_apply_sign14(v, sign)          v16_apply_sign(v, sign << 1)
 */

/* Two vectors that have nothing to do with each other, but share an instruction. */
struct two_vectors {
	vec first, second;
};

#define TABLE_ROWS 32

/* A table of words, also split into bytes for CPUs that can shuffle only those. */
struct table {
	_Alignas(64) uint16_t word[TABLE_ROWS];
	uint8_t low[TABLE_ROWS];
	uint8_t high[TABLE_ROWS];
};

/*
 * v16_rows(v, bits)                  the row v >> bits, in any form that suits the next
 * v16_lookup(table, rows)            the words in those rows, from and to a struct two_vectors
 */

/* Two vectors of points as an array has them: x, y, x, y and so on. */
struct interleaved {
	vec first, second;
};

/* The same points, one to a lane. */
struct xy {
	vec x, y;
};

/*
 * Splitting may put the points in whichever lanes are cheapest to reach: the split order.
 * An element of size bytes goes with each point, and is as wide as a coordinate.
 *
 * vN_split(points)                   the struct xy of a struct interleaved
 * vN_interleave(x, y)                undoes that
 * v16_split_order(lane)              the number of the point that v16_split() puts in lane
 * v_load_split(address, size)        a vector of elements, put into split order
 * v_store_split(address, v, size)    undoes that
 * v16_dot_pairs(a, b)                a[2 k] b[2 k] + a[2 k + 1] b[2 k + 1], signed, in lane k
 *                                    of 32 bits
 * v32_pack_signed(first, second)     such lanes, one for each point of a struct interleaved,
 *                                    saturated to int16_t and in split order
 * v32_pack_unsigned(first, second)   the same signed lanes, saturated to uint16_t
 * v16_dot_q15(points, a, b)          (x a + y b + 2^14) >> 15, signed and saturated, with a,
 *                                    b and the result in split order
 *
 * A struct wide has 64 bits for each 32-bit lane, laid out as the back end likes.
 *
 * v32_mul_signed(a, b)               the wide a b, signed
 * v32_narrow(wide, bits)             the lower 32 bits of wide >> bits, for 1 to 32 bits
 * wide_splat(value)                  value in every lane
 * wide_add(a, b)                     a + b
 * wide_sub(a, b)                     a - b
 * wide_shr(wide, bits)               wide >> bits, for 1 to 63 bits
 * wide_load(values)                  2 h values, where h is VECTOR_BITS / 64
 * wide_order(k)                      the lane that wide_load() gives values[k]
 * wide_top_words(first, second)      the struct top_words of two wide values. What was loaded
 *                                    as values[k] goes from first to the 16-bit lane
 *                                    8 (k % h / 2) + 4 (k / h) + 2 (k % 2), and from second to
 *                                    the lane after that
 */

/* Bits 48 to 63, and bits 32 to 47. */
struct top_words {
	vec upper, lower;
};

/*
 * A struct factor has 32-bit lanes, laid out as the back end's widening multiply wants them.
 *
 * factor_of(v)                       v
 * factor_narrow(wide, bits)          wide >> bits, which is at most 2^32. That may become 0
 * factor_not(f)                      ~f
 * factor_mul(f, g)                   the wide f g
 * factor_mulhi(f, g)                 f g >> 32
 * factor_sub_shifted(from, s, bits)  from - (s >> bits), with s from factor_narrow()
 * factor_sub_product(from, s, q)     from - (s q >> 32), with q from one of these last two.
 *                                    Neither result is ever negative
 *
 * Estimates may use floating point, and run between the first two. The compiler must move no
 * load or store across those, which keeps all arithmetic on the arrays between them as well.
 *
 * floats_begin()                     masks exceptions, rounds to nearest, and returns the
 *                                    caller's struct float_state
 * floats_end(saved)                  puts that back, flags included
 * v32_estimate_root(square)          the nearest integer to the root or 1 less, for a square
 *                                    below 2^31. That of 0 may be INT32_MIN
 * v32_estimate_hypot(x, y)           likewise for x^2 + y^2, with x and y up to 2^31
 *
 * defaults.h has these for a back end that does not define them as macros:
 *
 * v_load_points(address, size)       the struct interleaved there, with size bytes to a
 *                                    coordinate. For 4, it may do the work of v32_split()
 * v_store_points(address, p, size)   undoes that
 * wide_multiples(value, counts)      wide_load() of value counts[k], where the counts are constants
 * v_stream(address, v)               v_store() to an aligned address, past the cache
 * v_stream_fence()                   orders such stores before later ones
 * streaming_threshold()              how many bytes a call's arrays must exceed, together,
 *                                    for it to stream. SIZE_MAX is never
 * vN_mirror_if_less(v, a, b, from)   a < b ? from - v : v, for a and b up to 2^(N - 1)
 * vN_divide(a, b)                    starts a division of a <= b <= 2^(N - 1), and gives a
 *                                    struct two_vectors for the next. It counts as an estimate
 * vN_quotient(division)              the floor of 2^N a / b, but below 2^N. 0 / 0 gives 0
 *
 * It makes those last two from these:
 *
 * vN_estimate_quotient(a, b)         that quotient or 1 more, but below 2^N. In 32 bits, b is
 *                                    not 0
 * vN_step_down_if_greater(v, a, b)   v - (a > b), where a and b are signed
 *
 * wide.h makes struct wide, and all wide_ operations but the last two, from 64-bit lanes:
 *
 * v64_splat(value)                   value
 * v64_add(a, b)                      a + b
 * v64_sub(a, b)                      a - b
 * v64_shr(v, bits)                   v >> bits
 *
 * newton.h makes the estimates from integers and these. It needs the v16_ ones only if
 * VECTOR_LACKS_FLOATS is defined.
 *
 * v32_add_unsigned_sat(a, b)         min(a + b, 2^32 - 1)
 * v32_sub_unsigned_sat(a, b)         max(a - b, 0)
 * v32_mulhi(a, b)                    a b >> 32, without overflow
 * v32_shl(v, bits)                   v << bits
 * vN_shl_by(v, counts)               v << counts, or v >> -counts where that is negative
 * vN_shr_round(v, bits)              (v + 2^(bits - 1)) >> bits, without overflow
 * vN_leading_zeros(v)                how many there are: N for 0
 * wide_high(wide)                    wide >> 32, in 32-bit lanes
 */

#endif /* FPSIN_VECTOR_OPS_H */
