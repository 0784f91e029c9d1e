/* SPDX-License-Identifier: MIT */
/*
 * libfpsin: fixed-point sine and cosine.
 * Copyright (c) 2026 The libfpsin authors
 */
#ifndef FPSIN_H
#define FPSIN_H

#ifdef FPSIN_EXTRACT
#error "Include one libfpsin header in a file: extract all the calls that it needs together"
#endif

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__) && (defined(__ELF__) || defined(__APPLE__))
#pragma GCC visibility push(default)
#endif

/**
 * DOC: Formats
 *
 * Q12 has 32768 angle units to a turn, and 4096 is 1.0. Q15 has 65536 units to
 * a turn, twice as many, and 32768 is 1.0. Q31 has 2^32 units to a turn, and
 * 2^31 is 1.0. Q15 and Q31 results are clamped to one less than 1.0 either way.
 *
 * The macros %FPSIN_Q12_TURN, %FPSIN_Q12_ONE and %FPSIN_Q12_MAX give the angle
 * units in a turn, the scale of 1.0 and the largest result. Q15 and Q31 have
 * the same three.
 *
 * Every angle is valid and wraps. Errors are distances to the true value, not
 * to a rounded one, and an LSB is a step of 1 in the result. Every CPU, compiler
 * and back end gives the same bits.
 *
 * Since: 1.0
 */
#define FPSIN_Q12_TURN 32768L
#define FPSIN_Q12_ONE 4096
#define FPSIN_Q12_MAX 4096
#define FPSIN_Q15_TURN 65536L
#define FPSIN_Q15_ONE 32768L
#define FPSIN_Q15_MAX 32767
#define FPSIN_Q31_TURN 4294967296LL
#define FPSIN_Q31_ONE 2147483648LL
#define FPSIN_Q31_MAX 2147483647L

/**
 * DOC: Arrays and errors
 *
 * Arrays need the alignment of their elements only, and nothing outside their
 * n elements is read or written. An output may be the input itself, or
 * start where an array of points does. In an array of points, x and y are
 * interleaved, as I/Q samples are.
 *
 * A call returns minus %FPSIN_EINVAL (-22), and changes nothing, for a null
 * array when n > 0, for more than %PTRDIFF_MAX bytes, for an output that partly
 * overlaps the input, for two outputs that overlap at all, and for rotated points
 * that overlap their angles. A negative length counts as too many bytes.
 *
 * Any thread may call any function. The library allocates nothing, starts no
 * thread, prints nothing and never aborts.
 *
 * Since: 1.0
 */
#define FPSIN_EINVAL 22

/* If <fpsin_inline.h> came first, of this release or an older one, it has defined some calls. */
#ifdef FPSIN_WITH_Q12
#define FPSIN_Q12_IS_INLINE
#endif
#ifdef FPSIN_WITH_Q15
#define FPSIN_Q15_IS_INLINE
#endif
#ifdef FPSIN_WITH_Q31
#define FPSIN_Q31_IS_INLINE
#endif
#ifdef FPSIN_WITH_ALL
#define FPSIN_ALL_IS_INLINE
#endif

/**
 * DOC: Sines and cosines
 *
 * The identities sin(-a) = -sin(a), sin(half turn - a) = sin(a) and
 * cos(a) = sin(a + quarter turn) are exact, and so are the results on the four
 * axes. The sine is monotonic between its peaks.
 */

#ifndef FPSIN_Q12_IS_INLINE

/**
 * fpsin() - Q12 sine
 * @angle: 32768 units to a turn
 *
 * These are the bits of Andrew Steadman's fifth-order approximation.
 *
 * Return: 4096 sin(angle), within 1.29 LSB.
 *
 * Since: 1.0
 */
int16_t fpsin(int16_t angle);

/**
 * fpcos() - Q12 cosine
 * @angle: 32768 units to a turn
 *
 * Return: exactly fpsin() of a quarter turn more.
 *
 * Since: 1.0
 */
int16_t fpcos(int16_t angle);

/**
 * fpsincos() - Q12 sine and cosine
 * @angle: 32768 units to a turn
 * @sine: receives fpsin(angle); not null
 * @cosine: receives fpcos(angle); not null
 *
 * Since: 1.0
 */
void fpsincos(int16_t angle, int16_t *sine, int16_t *cosine);

#endif /* FPSIN_Q12_IS_INLINE */

#ifndef FPSIN_Q15_IS_INLINE

/**
 * fpsin_q15() - Q15 sine
 * @angle: 65536 units to a turn
 *
 * Return: 32768 sin(angle), clamped to [-32767, 32767], within 0.64 LSB.
 *
 * Since: 1.0
 */
int16_t fpsin_q15(int16_t angle);

/**
 * fpcos_q15() - Q15 cosine
 * @angle: 65536 units to a turn
 *
 * Return: exactly fpsin_q15() of a quarter turn more.
 *
 * Since: 1.0
 */
int16_t fpcos_q15(int16_t angle);

/**
 * fpsincos_q15() - Q15 sine and cosine
 * @angle: 65536 units to a turn
 * @sine: receives fpsin_q15(angle); not null
 * @cosine: receives fpcos_q15(angle); not null
 *
 * Since: 1.0
 */
void fpsincos_q15(int16_t angle, int16_t *sine, int16_t *cosine);

#endif /* FPSIN_Q15_IS_INLINE */

#ifndef FPSIN_Q31_IS_INLINE

/**
 * fpsin_q31() - Q31 sine
 * @angle: 2^32 units to a turn
 *
 * Return: 2^31 sin(angle), clamped to [-(2^31 - 1), 2^31 - 1], within 0.64 LSB.
 *
 * Since: 1.0
 */
int32_t fpsin_q31(int32_t angle);

/**
 * fpcos_q31() - Q31 cosine
 * @angle: 2^32 units to a turn
 *
 * Return: exactly fpsin_q31() of a quarter turn more.
 *
 * Since: 1.0
 */
int32_t fpcos_q31(int32_t angle);

/**
 * fpsincos_q31() - Q31 sine and cosine
 * @angle: 2^32 units to a turn
 * @sine: receives fpsin_q31(angle); not null
 * @cosine: receives fpcos_q31(angle); not null
 *
 * Since: 1.0
 */
void fpsincos_q31(int32_t angle, int32_t *sine, int32_t *cosine);

#endif /* FPSIN_Q31_IS_INLINE */

/**
 * fpsin_batch() - fpsin() of an array
 * @dst: receives n results
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsin_batch(int16_t *dst, const int16_t *angles, size_t n);

/**
 * fpcos_batch() - fpcos() of an array
 * @dst: receives n results
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpcos_batch(int16_t *dst, const int16_t *angles, size_t n);

/**
 * fpsincos_batch() - fpsincos() of an array
 * @sine: receives n sines
 * @cosine: receives n cosines
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsincos_batch(int16_t *sine, int16_t *cosine, const int16_t *angles, size_t n);

/**
 * fpsin_q15_batch() - fpsin_q15() of an array
 * @dst: receives n results
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsin_q15_batch(int16_t *dst, const int16_t *angles, size_t n);

/**
 * fpcos_q15_batch() - fpcos_q15() of an array
 * @dst: receives n results
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpcos_q15_batch(int16_t *dst, const int16_t *angles, size_t n);

/**
 * fpsincos_q15_batch() - fpsincos_q15() of an array
 * @sine: receives n sines
 * @cosine: receives n cosines
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsincos_q15_batch(int16_t *sine, int16_t *cosine, const int16_t *angles, size_t n);

/**
 * fpsin_q31_batch() - fpsin_q31() of an array
 * @dst: receives n results
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsin_q31_batch(int32_t *dst, const int32_t *angles, size_t n);

/**
 * fpcos_q31_batch() - fpcos_q31() of an array
 * @dst: receives n results
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpcos_q31_batch(int32_t *dst, const int32_t *angles, size_t n);

/**
 * fpsincos_q31_batch() - fpsincos_q31() of an array
 * @sine: receives n sines
 * @cosine: receives n cosines
 * @angles: n angles
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsincos_q31_batch(int32_t *sine, int32_t *cosine, const int32_t *angles, size_t n);

/**
 * DOC: Any amplitude, and the tangent
 *
 * These round once, so they are closer than a sine that is multiplied afterwards.
 */

#ifndef FPSIN_ALL_IS_INLINE

/**
 * fpsin_q15_scaled() - sine of any amplitude, in Q15
 * @angle: 65536 units to a turn
 * @amplitude: the result at a quarter turn
 *
 * These are the bits of rotating the point (@amplitude, 0) with fprotate_q15().
 * So the peaks are exact, and there is no bias.
 *
 * The largest amplitude is 32767. An amplitude of %FPSIN_Q15_ONE does not
 * fit, and would silently turn the wave upside down: for full scale, pass
 * %FPSIN_Q15_MAX or call fpsin_q15().
 *
 * Return: @amplitude sin(angle), saturated, within 0.5 + 0.64 |@amplitude| / 2^15 LSB.
 *
 * Since: 1.2
 */
int16_t fpsin_q15_scaled(int16_t angle, int16_t amplitude);

/**
 * fpcos_q15_scaled() - cosine of any amplitude, in Q15
 * @angle: 65536 units to a turn
 * @amplitude: the result at angle 0
 *
 * Return: exactly fpsin_q15_scaled() of a quarter turn more.
 *
 * Since: 1.2
 */
int16_t fpcos_q15_scaled(int16_t angle, int16_t amplitude);

/**
 * fptan_q15_scaled() - tangent of any amplitude, in Q15
 * @angle: 65536 units to a turn
 * @amplitude: the result at an eighth of a turn; 0 gives 0 everywhere
 *
 * It is odd, and exact at multiples of 45 degrees. A pole has the sign of the sine.
 *
 * Return: @amplitude tan(a) within half an LSB, for some a within 0.3 of a unit
 * of @angle, and saturated at 32767 either way.
 *
 * Since: 1.2
 */
int16_t fptan_q15_scaled(int16_t angle, int16_t amplitude);

/**
 * fpsin_q31_scaled() - sine of any amplitude, in Q31
 * @angle: 2^32 units to a turn
 * @amplitude: the result at a quarter turn, such as 65536 for Q16.16
 *
 * These are the bits of rotating the point (@amplitude, 0) with fprotate_q31().
 * So the peaks are exact, and there is no bias.
 *
 * The largest amplitude is 2^31 - 1. An amplitude of %FPSIN_Q31_ONE does not
 * fit, and would silently turn the wave upside down: for full scale, pass
 * %FPSIN_Q31_MAX or call fpsin_q31().
 *
 * Return: @amplitude sin(angle), saturated, within 0.5 + 0.64 |@amplitude| / 2^31 LSB.
 *
 * Since: 1.2
 */
int32_t fpsin_q31_scaled(int32_t angle, int32_t amplitude);

/**
 * fpcos_q31_scaled() - cosine of any amplitude, in Q31
 * @angle: 2^32 units to a turn
 * @amplitude: the result at angle 0
 *
 * Return: exactly fpsin_q31_scaled() of a quarter turn more.
 *
 * Since: 1.2
 */
int32_t fpcos_q31_scaled(int32_t angle, int32_t amplitude);

/**
 * fptan_q31_scaled() - tangent of any amplitude, in Q31
 * @angle: 2^32 units to a turn
 * @amplitude: the result at an eighth of a turn; 0 gives 0 everywhere
 *
 * It is odd, and exact at multiples of 45 degrees. A pole has the sign of the sine.
 *
 * Return: @amplitude tan(a) within half an LSB, for some a within 0.3 of a unit
 * of @angle, and saturated at 2^31 - 1 either way.
 *
 * Since: 1.2
 */
int32_t fptan_q31_scaled(int32_t angle, int32_t amplitude);

#endif /* FPSIN_ALL_IS_INLINE */

/**
 * fpsin_q15_scaled_batch() - fpsin_q15_scaled() of an array
 * @dst: receives n results
 * @angles: n angles
 * @amplitude: the same for all
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.2
 */
int fpsin_q15_scaled_batch(int16_t *dst, const int16_t *angles, int16_t amplitude, size_t n);

/**
 * fpcos_q15_scaled_batch() - fpcos_q15_scaled() of an array
 * @dst: receives n results
 * @angles: n angles
 * @amplitude: the same for all
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.2
 */
int fpcos_q15_scaled_batch(int16_t *dst, const int16_t *angles, int16_t amplitude, size_t n);

/**
 * fpsin_q31_scaled_batch() - fpsin_q31_scaled() of an array
 * @dst: receives n results
 * @angles: n angles
 * @amplitude: the same for all
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.2
 */
int fpsin_q31_scaled_batch(int32_t *dst, const int32_t *angles, int32_t amplitude, size_t n);

/**
 * fpcos_q31_scaled_batch() - fpcos_q31_scaled() of an array
 * @dst: receives n results
 * @angles: n angles
 * @amplitude: the same for all
 * @n: number of elements
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.2
 */
int fpcos_q31_scaled_batch(int32_t *dst, const int32_t *angles, int32_t amplitude, size_t n);

/**
 * DOC: Degrees and radians
 *
 * These convert between a format's angles and the caller's unit, in integers.
 * For example, fpsin_q15_angle(90, 360) is 16384.
 */

#ifndef FPSIN_ALL_IS_INLINE

/**
 * fpsin_angle() - a fraction of a turn as a Q12 angle
 * @value: the angle in the caller's unit
 * @per_turn: how many of that unit make a turn, such as 360
 *
 * Return: the nearest angle, ties away from zero, wrapped into [-16384, 16384);
 * 0 if @per_turn is 0.
 *
 * Since: 1.0
 */
int16_t fpsin_angle(int32_t value, uint32_t per_turn);

/**
 * fpsin_q15_angle() - a fraction of a turn as a Q15 angle
 * @value: the angle in the caller's unit
 * @per_turn: how many of that unit make a turn, such as 360
 *
 * Return: the nearest angle, ties away from zero, wrapped into [-32768, 32768);
 * 0 if @per_turn is 0.
 *
 * Since: 1.0
 */
int16_t fpsin_q15_angle(int32_t value, uint32_t per_turn);

/**
 * fpsin_q31_angle() - a fraction of a turn as a Q31 angle
 * @value: the angle in the caller's unit
 * @per_turn: how many of that unit make a turn, such as 360
 *
 * Return: the nearest angle, ties away from zero, wrapped into [-2^31, 2^31);
 * 0 if @per_turn is 0.
 *
 * Since: 1.0
 */
int32_t fpsin_q31_angle(int32_t value, uint32_t per_turn);

/**
 * fpsin_radians() - fixed-point radians as a Q12 angle
 * @value: the angle in radians, times 2^@fraction_bits
 * @fraction_bits: from 0 to 31
 *
 * Return: the angle within 0.57 of a unit, however many turns it has, wrapped
 * into [-16384, 16384); 0 if @fraction_bits is above 31.
 *
 * Since: 1.1
 */
int16_t fpsin_radians(int32_t value, unsigned int fraction_bits);

/**
 * fpsin_q15_radians() - fixed-point radians as a Q15 angle
 * @value: the angle in radians, times 2^@fraction_bits
 * @fraction_bits: from 0 to 31
 *
 * Return: the angle within 0.57 of a unit, however many turns it has, wrapped
 * into [-32768, 32768); 0 if @fraction_bits is above 31.
 *
 * Since: 1.1
 */
int16_t fpsin_q15_radians(int32_t value, unsigned int fraction_bits);

/**
 * fpsin_q31_radians() - fixed-point radians as a Q31 angle
 * @value: the angle in radians, times 2^@fraction_bits
 * @fraction_bits: from 0 to 31
 *
 * Return: the angle within 0.57 of a unit, however many turns it has, wrapped
 * into [-2^31, 2^31); 0 if @fraction_bits is above 31.
 *
 * Since: 1.1
 */
int32_t fpsin_q31_radians(int32_t value, unsigned int fraction_bits);

/**
 * fpsin_q15_to_units() - a Q15 angle in the caller's unit
 * @angle: 65536 units to a turn
 * @per_turn: how many of the caller's unit make a turn, such as 360
 *
 * This undoes fpsin_q15_angle(). Half a turn comes out positive.
 *
 * Return: the nearest value, ties away from zero, wrapped into
 * (-@per_turn / 2, @per_turn / 2]; 0 if @per_turn is 0.
 *
 * Since: 1.2
 */
int32_t fpsin_q15_to_units(int16_t angle, uint32_t per_turn);

/**
 * fpsin_q31_to_units() - a Q31 angle in the caller's unit
 * @angle: 2^32 units to a turn
 * @per_turn: how many of the caller's unit make a turn, such as 360
 *
 * This undoes fpsin_q31_angle(). Half a turn comes out positive.
 *
 * Return: the nearest value, ties away from zero, wrapped into
 * (-@per_turn / 2, @per_turn / 2]; 0 if @per_turn is 0.
 *
 * Since: 1.2
 */
int32_t fpsin_q31_to_units(int32_t angle, uint32_t per_turn);

/**
 * fpsin_q15_to_radians() - a Q15 angle in fixed-point radians
 * @angle: 65536 units to a turn
 * @fraction_bits: from 0 to 29
 *
 * This undoes fpsin_q15_radians(). The angle is taken in (-pi, pi], so half a
 * turn comes out positive.
 *
 * Return: its radians times 2^@fraction_bits, within 0.6 LSB; 0 if
 * @fraction_bits is above 29.
 *
 * Since: 1.2
 */
int32_t fpsin_q15_to_radians(int16_t angle, unsigned int fraction_bits);

/**
 * fpsin_q31_to_radians() - a Q31 angle in fixed-point radians
 * @angle: 2^32 units to a turn
 * @fraction_bits: from 0 to 29
 *
 * This undoes fpsin_q31_radians(). The angle is taken in (-pi, pi], so half a
 * turn comes out positive.
 *
 * Return: its radians times 2^@fraction_bits, within 0.6 LSB; 0 if
 * @fraction_bits is above 29.
 *
 * Since: 1.2
 */
int32_t fpsin_q31_to_radians(int32_t angle, unsigned int fraction_bits);

#endif /* FPSIN_ALL_IS_INLINE */

/**
 * DOC: Constants
 *
 * These macros give the bits of a call at compile time, in C99 and C++, also where
 * int has 16 bits.
 */

/* The single header takes all from here to the next section. If it came first, it has them. */
#ifndef FPSIN_CAST

#ifdef __cplusplus
#define FPSIN_CAST(type, value) static_cast<type>(value)
#else
#define FPSIN_CAST(type, value) ((type)(value))
#endif

/* The | makes a floating-point argument an error. Sizes are unsigned, so that 2^63 fits. */
#define FPSIN_WIDE(value) ((value) | 0LL)
#define FPSIN_SIZE(value) \
	FPSIN_CAST(unsigned long long, FPSIN_WIDE(value) * (FPSIN_WIDE(value) < 0 ? -1 : 1))
/* 1 or -1, modulo 2^64. */
#define FPSIN_SIGN(value) (FPSIN_WIDE(value) < 0 ? ~0ULL : 1ULL)
#define FPSIN_ROUNDED(size, divisor) (((size) + FPSIN_SIZE(divisor) / 2) / FPSIN_SIZE(divisor))

/* value / per_turn turns in units of 2^-bits, with ties away from zero, modulo 2^64. */
#define FPSIN_UNITS(value, per_turn, bits) \
	(FPSIN_SIGN(value) * FPSIN_ROUNDED(FPSIN_SIZE(value) << (bits), per_turn))
/* The same, wrapped into [-half a turn, half a turn). */
#define FPSIN_WRAPPED(value, per_turn, bits)                                                   \
	(FPSIN_CAST(long long, (FPSIN_UNITS(value, per_turn, bits) + (1ULL << ((bits) - 1))) & \
				       ((1ULL << (bits)) - 1)) -                               \
	 (1LL << ((bits) - 1)))
/* 2^64 |freq| / rate, rounded: a long division with two digits of 32 bits. */
#define FPSIN_STEP_SIZE(freq, rate)                            \
	(((FPSIN_SIZE(freq) << 32) / FPSIN_SIZE(rate) << 32) + \
	 FPSIN_ROUNDED((FPSIN_SIZE(freq) << 32) % FPSIN_SIZE(rate) << 32, rate))

/**
 * FPSIN_ANGLE() - fpsin_angle() as an integer constant expression
 * @value: an int32_t, in the caller's unit
 * @per_turn: a uint32_t above 0: how many of that unit make a turn
 *
 * It can initialise a static variable, and costs no code. It evaluates its
 * arguments several times.
 *
 * Since: 1.3
 */
#define FPSIN_ANGLE(value, per_turn) FPSIN_CAST(int16_t, FPSIN_WRAPPED(value, per_turn, 15))

/**
 * FPSIN_Q15_ANGLE() - fpsin_q15_angle() as an integer constant expression
 * @value: an int32_t, in the caller's unit
 * @per_turn: a uint32_t above 0: how many of that unit make a turn
 *
 * It can initialise a static variable, and costs no code. It evaluates its
 * arguments several times.
 *
 * Since: 1.3
 */
#define FPSIN_Q15_ANGLE(value, per_turn) FPSIN_CAST(int16_t, FPSIN_WRAPPED(value, per_turn, 16))

/**
 * FPSIN_Q31_ANGLE() - fpsin_q31_angle() as an integer constant expression
 * @value: an int32_t, in the caller's unit
 * @per_turn: a uint32_t above 0: how many of that unit make a turn
 *
 * It can initialise a static variable, and costs no code. It evaluates its
 * arguments several times. Of a frequency and a sample rate, it is the tuning
 * word of a 32-bit phase accumulator.
 *
 * Since: 1.3
 */
#define FPSIN_Q31_ANGLE(value, per_turn) FPSIN_CAST(int32_t, FPSIN_WRAPPED(value, per_turn, 32))

/**
 * FPSIN_NCO_INIT() - an initialiser for the state that fpsin_nco_init() leaves
 * @freq: an int32_t: the frequency
 * @rate: a uint32_t above 0: the sample rate, in the same unit
 *
 * A static struct fpsin_nco that starts so needs no division at run time. It
 * evaluates its arguments several times.
 *
 * Since: 1.3
 */
#define FPSIN_NCO_INIT(freq, rate) { 0, FPSIN_SIGN(freq) * FPSIN_STEP_SIZE(freq, rate) }

#endif /* FPSIN_CAST */

/**
 * DOC: atan2 and hypot
 *
 * Every point is valid. Its angle depends on its direction alone, and never turns
 * back as that advances. The angle is exact on the axes and diagonals, and a
 * point that is mirrored or turned by a quarter gives exactly the mirrored or
 * turned angle.
 */

#ifndef FPSIN_ALL_IS_INLINE

/**
 * fpatan2_q15() - the angle of a point, in Q15
 * @y: the point's second coordinate, which comes first, as for atan2()
 * @x: its first coordinate
 *
 * Return: the angle, with 65536 units to a turn, within 0.61 of a unit. Half a
 * turn is the most negative integer, and (0, 0) gives 0.
 *
 * Since: 1.1
 */
int16_t fpatan2_q15(int16_t y, int16_t x);

/**
 * fphypot_q15() - the length of a point, in Q15
 * @x: the point's first coordinate
 * @y: its second coordinate
 *
 * Return: the nearest integer to the length. It is unsigned, so that it always fits.
 *
 * Since: 1.1
 */
uint16_t fphypot_q15(int16_t x, int16_t y);

/**
 * fpatan2_q31() - the angle of a point, in Q31
 * @y: the point's second coordinate, which comes first, as for atan2()
 * @x: its first coordinate
 *
 * Return: the angle, with 2^32 units to a turn, within 0.65 of a unit. Half a
 * turn is the most negative integer, and (0, 0) gives 0.
 *
 * Since: 1.1
 */
int32_t fpatan2_q31(int32_t y, int32_t x);

/**
 * fphypot_q31() - the length of a point, in Q31
 * @x: the point's first coordinate
 * @y: its second coordinate
 *
 * Return: the nearest integer to the length. It is unsigned, so that it always fits.
 *
 * Since: 1.1
 */
uint32_t fphypot_q31(int32_t x, int32_t y);

#endif /* FPSIN_ALL_IS_INLINE */

/**
 * fpatan2_q15_batch() - fpatan2_q15() of an array
 * @angles: receives n angles; may start at @points
 * @points: n pairs, x first
 * @n: number of points
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fpatan2_q15_batch(int16_t *angles, const int16_t *points, size_t n);

/**
 * fphypot_q15_batch() - fphypot_q15() of an array
 * @lengths: receives n lengths; may start at @points
 * @points: n pairs, x first
 * @n: number of points
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fphypot_q15_batch(uint16_t *lengths, const int16_t *points, size_t n);

/**
 * fpatan2_q31_batch() - fpatan2_q31() of an array
 * @angles: receives n angles; may start at @points
 * @points: n pairs, x first
 * @n: number of points
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fpatan2_q31_batch(int32_t *angles, const int32_t *points, size_t n);

/**
 * fphypot_q31_batch() - fphypot_q31() of an array
 * @lengths: receives n lengths; may start at @points
 * @points: n pairs, x first
 * @n: number of points
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fphypot_q31_batch(uint32_t *lengths, const int32_t *points, size_t n);

/**
 * DOC: asin, acos and sqrt
 *
 * Every input is valid. A radius is unsigned, so it takes any length or root.
 */

#ifndef FPSIN_ALL_IS_INLINE

/**
 * fpasin_q15() - the angle whose sine is a ratio, in Q15
 * @y: the numerator; beyond @radius either way, it counts as @radius
 * @radius: the denominator, which is what @y is at a quarter turn
 *
 * It is odd and monotonic in @y, and gives 0 for 0.
 *
 * Return: the angle, with 65536 units to a turn, within 0.9 of a unit however
 * small @radius is.
 *
 * Since: 1.2
 */
int16_t fpasin_q15(int16_t y, uint16_t radius);

/**
 * fpacos_q15() - the angle whose cosine is a ratio, in Q15
 * @x: the numerator, as for fpasin_q15()
 * @radius: the denominator
 *
 * Return: exactly a quarter turn less fpasin_q15(). It is unsigned, so that half a turn fits.
 *
 * Since: 1.2
 */
uint16_t fpacos_q15(int16_t x, uint16_t radius);

/**
 * fpsqrt_q15() - square root, in Q15
 * @square: any number; one in Q30 gives a root in Q15
 *
 * Return: the nearest integer to the root, but at most 65535.
 *
 * Since: 1.2
 */
uint16_t fpsqrt_q15(uint32_t square);

/**
 * fpasin_q31() - the angle whose sine is a ratio, in Q31
 * @y: the numerator; beyond @radius either way, it counts as @radius
 * @radius: the denominator, which is what @y is at a quarter turn
 *
 * It is odd and monotonic in @y, and gives 0 for 0.
 *
 * Return: the angle, with 2^32 units to a turn, within 0.9 of a unit however
 * small @radius is.
 *
 * Since: 1.2
 */
int32_t fpasin_q31(int32_t y, uint32_t radius);

/**
 * fpacos_q31() - the angle whose cosine is a ratio, in Q31
 * @x: the numerator, as for fpasin_q31()
 * @radius: the denominator
 *
 * Return: exactly a quarter turn less fpasin_q31(). It is unsigned, so that half a turn fits.
 *
 * Since: 1.2
 */
uint32_t fpacos_q31(int32_t x, uint32_t radius);

/**
 * fpsqrt_q31() - square root, in Q31
 * @square: any number; one in Q16.16, shifted up by 16, gives a root in Q16.16
 *
 * Return: the nearest integer to the root, but at most 2^32 - 1.
 *
 * Since: 1.2
 */
uint32_t fpsqrt_q31(uint64_t square);

#endif /* FPSIN_ALL_IS_INLINE */

/**
 * DOC: Rotations
 *
 * A rotation by quarter turns is exact, but for saturation. A rotor keeps an
 * angle's sine and cosine, as for a Park transform and its inverse.
 */

#ifndef FPSIN_ALL_IS_INLINE

/**
 * fprotate_q15() - rotate a point anticlockwise, in Q15
 * @x: the point's first coordinate, which is replaced; not null
 * @y: its second coordinate, likewise
 * @angle: 65536 units to a turn
 *
 * The result is rounded, with ties away from zero, and saturated. It is within
 * 1.41 LSB inside the unit circle, and within 1.78 anywhere.
 *
 * Since: 1.1
 */
void fprotate_q15(int16_t *x, int16_t *y, int16_t angle);

/**
 * struct fpsin_q15_rotor - one sine and cosine, for several rotations
 * @cosine: from -32768 to 32768, which is 1.0
 * @sine: likewise
 *
 * Description:
 * Fill it with fpsin_q15_rotor_init(). It may be copied, and means the same in every build.
 *
 * Since: 1.2
 */
struct fpsin_q15_rotor {
	int32_t cosine;
	int32_t sine;
};

/**
 * fpsin_q15_rotor_init() - work out the sine and cosine of a Q15 rotation
 * @rotor: receives them; not null
 * @angle: 65536 units to a turn
 *
 * Since: 1.2
 */
void fpsin_q15_rotor_init(struct fpsin_q15_rotor *rotor, int16_t angle);

/**
 * fprotate_q15_by() - rotate a point anticlockwise by a Q15 rotor
 * @x: the point's first coordinate, which is replaced; not null
 * @y: its second coordinate, likewise
 * @rotor: from fpsin_q15_rotor_init(); not null
 *
 * These are the bits of fprotate_q15() with the rotor's angle.
 * That is the inverse Park transform.
 *
 * Since: 1.2
 */
void fprotate_q15_by(int16_t *x, int16_t *y, const struct fpsin_q15_rotor *rotor);

/**
 * fprotate_q15_back() - rotate a point clockwise by a Q15 rotor
 * @x: the point's first coordinate, which is replaced; not null
 * @y: its second coordinate, likewise
 * @rotor: from fpsin_q15_rotor_init(); not null
 *
 * These are the bits of fprotate_q15() with minus the rotor's angle.
 * That is the Park transform.
 *
 * Since: 1.2
 */
void fprotate_q15_back(int16_t *x, int16_t *y, const struct fpsin_q15_rotor *rotor);

/**
 * fprotate_q31() - rotate a point anticlockwise, in Q31
 * @x: the point's first coordinate, which is replaced; not null
 * @y: its second coordinate, likewise
 * @angle: 2^32 units to a turn
 *
 * The result is rounded, with ties away from zero, and saturated. It is within
 * 1.41 LSB inside the unit circle, and within 1.78 anywhere.
 *
 * Since: 1.1
 */
void fprotate_q31(int32_t *x, int32_t *y, int32_t angle);

/**
 * struct fpsin_q31_rotor - as struct fpsin_q15_rotor, in Q31
 * @cosine: fpcos_q31() of the angle
 * @sine: fpsin_q31() of the angle
 * @cosine_rest: the 1 or -1 that @cosine lacks where it is clamped, and otherwise 0
 * @sine_rest: the same for @sine
 *
 * Since: 1.2
 */
struct fpsin_q31_rotor {
	int32_t cosine;
	int32_t sine;
	int16_t cosine_rest;
	int16_t sine_rest;
};

/**
 * fpsin_q31_rotor_init() - work out the sine and cosine of a Q31 rotation
 * @rotor: receives them; not null
 * @angle: 2^32 units to a turn
 *
 * Since: 1.2
 */
void fpsin_q31_rotor_init(struct fpsin_q31_rotor *rotor, int32_t angle);

/**
 * fprotate_q31_by() - rotate a point anticlockwise by a Q31 rotor
 * @x: the point's first coordinate, which is replaced; not null
 * @y: its second coordinate, likewise
 * @rotor: from fpsin_q31_rotor_init(); not null
 *
 * These are the bits of fprotate_q31() with the rotor's angle.
 * That is the inverse Park transform.
 *
 * Since: 1.2
 */
void fprotate_q31_by(int32_t *x, int32_t *y, const struct fpsin_q31_rotor *rotor);

/**
 * fprotate_q31_back() - rotate a point clockwise by a Q31 rotor
 * @x: the point's first coordinate, which is replaced; not null
 * @y: its second coordinate, likewise
 * @rotor: from fpsin_q31_rotor_init(); not null
 *
 * These are the bits of fprotate_q31() with minus the rotor's angle.
 * That is the Park transform.
 *
 * Since: 1.2
 */
void fprotate_q31_back(int32_t *x, int32_t *y, const struct fpsin_q31_rotor *rotor);

#endif /* FPSIN_ALL_IS_INLINE */

/**
 * fprotate_q15_batch() - fprotate_q15() of an array
 * @dst: receives n pairs; may be @points, but may not overlap @angles
 * @points: n pairs, x first
 * @angles: an angle for each point
 * @n: number of points
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fprotate_q15_batch(int16_t *dst, const int16_t *points, const int16_t *angles, size_t n);

/**
 * fprotate_q31_batch() - fprotate_q31() of an array
 * @dst: receives n pairs; may be @points, but may not overlap @angles
 * @points: n pairs, x first
 * @angles: an angle for each point
 * @n: number of points
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fprotate_q31_batch(int32_t *dst, const int32_t *points, const int32_t *angles, size_t n);

/**
 * DOC: Oscillators
 *
 * An oscillator makes Q15 tones, and shifts I/Q samples in frequency.
 */

#ifndef FPSIN_ALL_IS_INLINE

/**
 * struct fpsin_nco - a Q15 oscillator that never drifts
 * @phase: phase of the next sample, 2^64 to a turn
 * @step: what each sample adds to the phase
 *
 * Description:
 * This is the whole state, and may be read, set and copied. Sample k depends on
 * phase + k * step alone, however the stream is cut into calls. It is within
 * 0.7 LSB of the true Q15 value at that phase. One oscillator serves one
 * thread at a time, and a refused call leaves it as it was.
 *
 * Since: 1.0
 */
struct fpsin_nco {
	uint64_t phase;
	uint64_t step;
};

/**
 * fpsin_nco_init() - start an oscillator at phase 0
 * @nco: the oscillator
 * @freq: frequency, as for fpsin_nco_tune()
 * @rate: sample rate, in the unit of @freq
 *
 * Return: 0, or -FPSIN_EINVAL if @nco is null or @rate is 0.
 *
 * Since: 1.0
 */
int fpsin_nco_init(struct fpsin_nco *nco, int64_t freq, uint64_t rate);

/**
 * fpsin_nco_tune() - change the frequency and keep the phase
 * @nco: the oscillator
 * @freq: frequency in any unit, such as millihertz; it wraps at @rate
 * @rate: sample rate, in the unit of @freq
 *
 * The step becomes 2^64 * freq / rate, rounded to nearest, modulo 2^64.
 *
 * Return: 0, or -FPSIN_EINVAL if @nco is null or @rate is 0.
 *
 * Since: 1.0
 */
int fpsin_nco_tune(struct fpsin_nco *nco, int64_t freq, uint64_t rate);

/**
 * fpsin_nco_skip() - pass over samples, in constant time
 * @nco: the oscillator; null is ignored
 * @n: number of samples; it wraps, so (uint64_t)-k goes back by k
 *
 * Since: 1.0
 */
void fpsin_nco_skip(struct fpsin_nco *nco, uint64_t n);

/**
 * fpsin_nco_next() - make the next sine, as in an interrupt handler
 * @nco: the oscillator; null gives 0
 *
 * Return: the one sample that fpsin_nco_sin() would make.
 *
 * Since: 1.1
 */
int16_t fpsin_nco_next(struct fpsin_nco *nco);

/**
 * fpsin_nco_next_angle() - take the next sample's angle, in place of its sine
 * @nco: the oscillator; null gives 0
 *
 * With fpsin_q31_scaled(), that makes a tone of any amplitude.
 *
 * Return: the upper 32 bits of the phase, which are a Q31 angle.
 *
 * Since: 1.2
 */
int32_t fpsin_nco_next_angle(struct fpsin_nco *nco);

#endif /* FPSIN_ALL_IS_INLINE */

/**
 * fpsin_nco_sin() - make the next sines
 * @nco: the oscillator
 * @dst: receives n samples
 * @n: number of samples
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsin_nco_sin(struct fpsin_nco *nco, int16_t *dst, size_t n);

/**
 * fpsin_nco_iq() - make the next cosines and sines
 * @nco: the oscillator
 * @dst: receives n pairs, the cosine first; phase 0 gives (32767, 0)
 * @n: number of pairs
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsin_nco_iq(struct fpsin_nco *nco, int16_t *dst, size_t n);

/**
 * fpsin_nco_mix() - shift I/Q samples up by the oscillator's frequency
 * @nco: the oscillator
 * @dst: receives n pairs; may be @src
 * @src: n pairs, I first
 * @n: number of pairs
 *
 * With (c, s) from fpsin_nco_iq(), (I, Q) becomes (I c - Q s, I s + Q c) / 32768,
 * rounded to nearest with ties upwards, and saturated to [-32768, 32767].
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.0
 */
int fpsin_nco_mix(struct fpsin_nco *nco, int16_t *dst, const int16_t *src, size_t n);

/**
 * fpsin_nco_angles() - take the next samples' angles, in place of their sines
 * @nco: the oscillator
 * @dst: receives n Q31 angles, as from fpsin_nco_next_angle()
 * @n: number of samples
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.2
 */
int fpsin_nco_angles(struct fpsin_nco *nco, int32_t *dst, size_t n);

/**
 * DOC: Chirps
 *
 * A chirp is an oscillator whose frequency rises or falls linearly.
 */

#ifndef FPSIN_ALL_IS_INLINE

/**
 * struct fpsin_chirp - a Q15 oscillator whose frequency sweeps evenly
 * @phase: phase of the next sample, 2^64 to a turn
 * @step: what that sample adds to the phase
 * @slope: what each sample then adds to the step
 *
 * Description:
 * A sample is that of an oscillator at the same phase, and all that holds for
 * struct fpsin_nco holds here.
 *
 * Since: 1.1
 */
struct fpsin_chirp {
	uint64_t phase;
	uint64_t step;
	uint64_t slope;
};

/**
 * fpsin_chirp_init() - start a chirp at phase 0
 * @chirp: the chirp
 * @from: frequency at sample 0, in any unit; it wraps at @rate
 * @to: frequency at sample number @samples, after which the chirp goes on
 * @rate: sample rate, in the unit of @from and @to
 * @samples: length of the chirp
 *
 * Sample k is at (from k + (to - from) k^2 / (2 samples)) / rate turns, and
 * within 1 LSB of the true value there for the first 2^22 samples.
 *
 * Return: 0, or -FPSIN_EINVAL if @chirp is null, or @rate or @samples is 0.
 *
 * Since: 1.1
 */
int fpsin_chirp_init(struct fpsin_chirp *chirp, int64_t from, int64_t to, uint64_t rate,
		     uint64_t samples);

/**
 * fpsin_chirp_skip() - pass over samples of a chirp, in constant time
 * @chirp: the chirp; null is ignored
 * @n: number of samples, always forwards
 *
 * Since: 1.1
 */
void fpsin_chirp_skip(struct fpsin_chirp *chirp, uint64_t n);

/**
 * fpsin_chirp_next() - make the next sine of a chirp
 * @chirp: the chirp; null gives 0
 *
 * Return: the one sample that fpsin_chirp_sin() would make.
 *
 * Since: 1.1
 */
int16_t fpsin_chirp_next(struct fpsin_chirp *chirp);

/**
 * fpsin_chirp_next_angle() - fpsin_nco_next_angle() for a chirp
 * @chirp: the chirp; null gives 0
 *
 * Return: the upper 32 bits of the phase, which are a Q31 angle.
 *
 * Since: 1.2
 */
int32_t fpsin_chirp_next_angle(struct fpsin_chirp *chirp);

#endif /* FPSIN_ALL_IS_INLINE */

/**
 * fpsin_chirp_sin() - fpsin_nco_sin() for a chirp
 * @chirp: the chirp
 * @dst: receives n samples
 * @n: number of samples
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fpsin_chirp_sin(struct fpsin_chirp *chirp, int16_t *dst, size_t n);

/**
 * fpsin_chirp_iq() - fpsin_nco_iq() for a chirp
 * @chirp: the chirp
 * @dst: receives n pairs
 * @n: number of pairs
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fpsin_chirp_iq(struct fpsin_chirp *chirp, int16_t *dst, size_t n);

/**
 * fpsin_chirp_mix() - fpsin_nco_mix() for a chirp
 * @chirp: the chirp
 * @dst: receives n pairs; may be @src
 * @src: n pairs, I first
 * @n: number of pairs
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.1
 */
int fpsin_chirp_mix(struct fpsin_chirp *chirp, int16_t *dst, const int16_t *src, size_t n);

/**
 * fpsin_chirp_angles() - fpsin_nco_angles() for a chirp
 * @chirp: the chirp
 * @dst: receives n Q31 angles
 * @n: number of samples
 *
 * Return: 0, or -FPSIN_EINVAL with nothing written.
 *
 * Since: 1.2
 */
int fpsin_chirp_angles(struct fpsin_chirp *chirp, int32_t *dst, size_t n);

/**
 * DOC: The version and the back ends
 *
 * The macros %FPSIN_VERSION_MAJOR, %FPSIN_VERSION_MINOR and %FPSIN_VERSION_PATCH
 * give the release of the header, and work in #if. If both headers are included,
 * they are those of the first.
 *
 * Since: 1.3
 */
#ifndef FPSIN_VERSION_MAJOR
#define FPSIN_VERSION_MAJOR 1
#define FPSIN_VERSION_MINOR 3
#define FPSIN_VERSION_PATCH 0
#endif

/**
 * fpsin_version() - version of the library that is running
 *
 * Return: a static string, "major.minor.patch".
 *
 * Since: 1.0
 */
const char *fpsin_version(void);

/**
 * fpsin_backend() - name of the back end in use
 *
 * Description:
 * The first use of the library picks the best back end for the CPU. The
 * environment variable FPSIN_BACKEND overrides that; a name there that is
 * unknown, or that this CPU cannot run, is ignored.
 *
 * Return: a static string: "scalar", "sse41", "avx2", "avx512", "neon" or "helium".
 *
 * Since: 1.0
 */
const char *fpsin_backend(void);

/**
 * fpsin_backend_at() - list the back ends that this CPU runs
 * @index: position in the list, from 0 for "scalar" up to the widest
 *
 * Return: a static string, or NULL past the end.
 *
 * Since: 1.0
 */
const char *fpsin_backend_at(unsigned int index);

/**
 * fpsin_set_backend() - choose the back end, for all threads
 * @name: a name from fpsin_backend_at(), or NULL to choose as on first use
 *
 * Only speed changes, so other threads may be in the library meanwhile.
 *
 * Return: 0, or -FPSIN_EINVAL if this CPU runs no such back end.
 *
 * Since: 1.0
 */
int fpsin_set_backend(const char *name);

#if defined(__GNUC__) && (defined(__ELF__) || defined(__APPLE__))
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif /* FPSIN_H */
