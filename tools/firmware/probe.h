/* SPDX-License-Identifier: MIT */
/*
 * How to call the one function that a program measures. The compiler's command
 * line gives its name as CALL, the width of its type as BITS, and its shape in tests/calls.h.
 *
 * SIGNATURE declares a function of that shape, PASS_ON is its body, and EMPTY a
 * body that does nothing. INVOKE calls it on the words in[], and fills out[].
 *
 * in[0] and in[1] are numbers of BITS bits, or of 32 with WIDE_INPUTS. in[2] is an angle
 * of as many, or with FRACTION_BITS a number of those.
 */
#ifndef FPSIN_FIRMWARE_PROBE_H
#define FPSIN_FIRMWARE_PROBE_H

#include <stdint.h>

#if BITS == 16
#define VALUE int16_t
#define UNSIGNED uint16_t
#define SQUARE uint32_t
#define FORMAT q15
#else
#define VALUE int32_t
#define UNSIGNED uint32_t
#define SQUARE uint64_t
#define FORMAT q31
#endif

#define PASTE3(a, b, c) a##b##c
#define JOIN3(a, b, c) PASTE3(a, b, c)
/* A name with the format in it, such as NAMED(fpsin_, _rotor). */
#define NAMED(start, end) JOIN3(start, FORMAT, end)

/* For a result of 32 bits, whatever the format. */
#define KEEP_WORD(word) \
	(in[1] = (uint32_t)(word), out[0] = (VALUE)in[1], out[1] = (VALUE)(in[1] >> 16))

#if defined(SHAPE_SINE)
#define SIGNATURE(name) VALUE name(VALUE angle)
#define PASS_ON return CALL(angle)
#define EMPTY return angle
#define INVOKE(name) (out[0] = name((VALUE)in[0]))
#elif defined(SHAPE_SINCOS)
#define SIGNATURE(name) void name(VALUE angle, VALUE *sine, VALUE *cosine)
#define PASS_ON CALL(angle, sine, cosine)
#define EMPTY (void)angle, (void)sine, (void)cosine
#define INVOKE(name) name((VALUE)in[0], &out[0], &out[1])
#elif defined(SHAPE_FRACTION)
#define WIDE_INPUTS
#define SIGNATURE(name) VALUE name(int32_t value, uint32_t per_turn)
#define PASS_ON return CALL(value, per_turn)
#define EMPTY return (void)per_turn, (VALUE)value
#define INVOKE(name) (out[0] = name((int32_t)in[0], in[1]))
#elif defined(SHAPE_RADIANS)
#define WIDE_INPUTS
#define FRACTION_BITS
#define SIGNATURE(name) VALUE name(int32_t value, unsigned int fraction_bits)
#define PASS_ON return CALL(value, fraction_bits)
#define EMPTY return (void)fraction_bits, (VALUE)value
#define INVOKE(name) (out[0] = name((int32_t)in[0], (unsigned int)in[2]))
#elif defined(SHAPE_TO_UNITS)
#define WIDE_INPUTS
#define SIGNATURE(name) int32_t name(VALUE angle, uint32_t per_turn)
#define PASS_ON return CALL(angle, per_turn)
#define EMPTY return (void)angle, (int32_t)per_turn
#define INVOKE(name) KEEP_WORD(name((VALUE)(in[2] >> (32 - BITS)), in[0]))
#elif defined(SHAPE_TO_RADIANS)
#define WIDE_INPUTS
#define FRACTION_BITS
#define SIGNATURE(name) int32_t name(VALUE angle, unsigned int fraction_bits)
#define PASS_ON return CALL(angle, fraction_bits)
#define EMPTY return (void)angle, (int32_t)fraction_bits
#define INVOKE(name) KEEP_WORD(name((VALUE)(in[0] >> (32 - BITS)), (unsigned int)in[2]))
#elif defined(SHAPE_SCALED)
#define SIGNATURE(name) VALUE name(VALUE angle, VALUE amplitude)
#define PASS_ON return CALL(angle, amplitude)
#define EMPTY return (void)amplitude, angle
#define INVOKE(name) (out[0] = name((VALUE)in[2], (VALUE)in[0]))
#elif defined(SHAPE_ARC)
#define SIGNATURE(name) VALUE name(VALUE side, UNSIGNED radius)
#define PASS_ON return (VALUE)CALL(side, radius)
#define EMPTY return (void)radius, side
#define INVOKE(name) (out[0] = name((VALUE)in[0], (UNSIGNED)in[1]))
#elif defined(SHAPE_ROOT)
#define WIDE_INPUTS
#define SIGNATURE(name) VALUE name(SQUARE square)
#define PASS_ON return (VALUE)CALL(square)
#define EMPTY return (VALUE)square
#define INVOKE(name) (out[0] = name((SQUARE)((uint64_t)in[1] << 32 | in[0])))
#elif defined(SHAPE_POINT)
#define SIGNATURE(name) VALUE name(VALUE a, VALUE b)
#define PASS_ON return (VALUE)CALL(a, b)
#define EMPTY return (void)b, a
#define INVOKE(name) (out[0] = name((VALUE)in[0], (VALUE)in[1]))
#elif defined(SHAPE_ROTATE)
#define SIGNATURE(name) void name(VALUE *x, VALUE *y, VALUE angle)
#define PASS_ON CALL(x, y, angle)
#define EMPTY (void)x, (void)y, (void)angle
#define INVOKE(name) \
	(out[0] = (VALUE)in[0], out[1] = (VALUE)in[1], name(&out[0], &out[1], (VALUE)in[2]))
#elif defined(SHAPE_ROTOR)
#define SIGNATURE(name) void name(void *rotor, VALUE angle)
#define PASS_ON CALL(rotor, angle)
#define EMPTY (void)rotor, (void)angle
#define INVOKE(name) ((void)out, name(&rotor, (VALUE)in[2]))
#elif defined(SHAPE_BY_ROTOR)
/* The sweep makes the rotor. */
#define SIGNATURE(name) void name(VALUE *x, VALUE *y, const void *rotor)
#define PASS_ON CALL(x, y, rotor)
#define EMPTY (void)x, (void)y, (void)rotor
#define INVOKE(name) (out[0] = (VALUE)in[0], out[1] = (VALUE)in[1], name(&out[0], &out[1], &rotor))
#elif defined(SHAPE_TUNE)
#define SIGNATURE(name) int name(void *state, int32_t freq, uint32_t rate)
#define PASS_ON return CALL(state, freq, rate)
#define EMPTY return (void)state, (void)freq, (void)rate, 0
#define INVOKE(name) (out[0] = name(&tone, (int32_t)in[0], in[1]))
#elif defined(SHAPE_SAMPLE) || defined(SHAPE_PHASE)
#define OSCILLATES
/* The state is that of either oscillator. The sweep starts it, and the calls move it on. */
#define SIGNATURE(name) VALUE name(void *state)
#define PASS_ON return CALL(state)
#define EMPTY return (void)state, 0
#define INVOKE(name) ((void)in, out[0] = name(&oscillator))
#elif defined(SHAPE_SKIP)
#define SIGNATURE(name) void name(void *state, uint64_t n)
#define PASS_ON CALL(state, n)
#define EMPTY (void)state, (void)n
#define INVOKE(name) ((void)out, name(&oscillator, (uint64_t)in[1] << 32 | in[0]))
#endif

/* Each is in a file of its own, so that the object that is timed is the one that is sized. */
SIGNATURE(probe);
SIGNATURE(empty);

#endif /* FPSIN_FIRMWARE_PROBE_H */
