// SPDX-License-Identifier: MIT
/*
 * The estimates of lib/vector/newton.h, in a vector of one lane. Emulators are too
 * slow for every input, and the kernels' own tests show that the real lanes agree.
 */
#include "proofs.h"

typedef uint32_t vec;

struct factor {
	vec lanes;
};

struct wide {
	uint64_t bits;
};

#define VECTOR_INLINE static inline
#define for_each_vector(i, n) for (size_t i = 0; (i) < (n); (i)++)
#define v_not(v) (~(v))
#define v_or(a, b) ((a) | (b))
#define v_xor(a, b) ((a) ^ (b))

#define DEFINE_LANE(bits, type)                                            \
	static inline vec v##bits##_splat(int64_t value)                   \
	{                                                                  \
		return (type)value;                                        \
	}                                                                  \
	static inline vec v##bits##_sub(type a, type b)                    \
	{                                                                  \
		return (type)(a - b);                                      \
	}                                                                  \
	static inline vec v##bits##_shl(type v, unsigned int count)        \
	{                                                                  \
		return (type)((vec)v << count);                            \
	}                                                                  \
	static inline vec v##bits##_shr(type v, unsigned int count)        \
	{                                                                  \
		return (vec)v >> count;                                    \
	}                                                                  \
	static inline vec v##bits##_shr_round(type v, unsigned int count)  \
	{                                                                  \
		return (vec)((((uint64_t)v >> (count - 1)) + 1) >> 1U);    \
	}                                                                  \
	static inline vec v##bits##_shl_by(uint64_t v, vec count)          \
	{                                                                  \
		return (type)(count <= (bits) ? v << count : v >> -count); \
	}                                                                  \
	static inline vec v##bits##_mullo(type a, type b)                  \
	{                                                                  \
		return (type)((vec)a * b);                                 \
	}                                                                  \
	static inline vec v##bits##_mulhi(type a, type b)                  \
	{                                                                  \
		return (vec)((uint64_t)a * b >> (vec)(bits));              \
	}                                                                  \
	static inline vec v##bits##_leading_zeros(type v)                  \
	{                                                                  \
		return v ? (vec)__builtin_clz(v) - (32 - (bits)) : (bits); \
	}                                                                  \
	static inline vec v##bits##_add_unsigned_sat(type a, type b)       \
	{                                                                  \
		return (type)(a + b) < a ? (type) - 1 : (type)(a + b);     \
	}

DEFINE_LANE(16, uint16_t)
DEFINE_LANE(32, uint32_t)

#define v32_add(a, b) ((a) + (b))
#define v32_sub_unsigned_sat(a, b) ((a) > (b) ? (a) - (b) : 0)
#define v32_narrow(wide, count) ((vec)((wide).bits >> (vec)(count)))
#define wide_high(wide) v32_narrow(wide, 32)
#define wide_add(x, y) ((struct wide){ (x).bits + (y).bits })
#define wide_sub(x, y) ((struct wide){ (x).bits - (y).bits })
#define factor_of(v) ((struct factor){ v })
#define factor_mul(f, g) ((struct wide){ (uint64_t)(f).lanes * (g).lanes })

#define VECTOR_LACKS_FLOATS
#include "vector/newton.h"

#define SAMPLE (1U << 25)

/* The floor or 1 more, but below 2^@bits. */
static bool is_wrong_quotient(uint64_t smaller, uint64_t larger, unsigned int bits, uint64_t got)
{
	uint64_t number = smaller << bits, most = (1ULL << bits) - 1;

	if (smaller == larger)
		return got != most;
	return ((got + 1) * larger <= number) + (got * larger > number + larger);
}

/* The nearest integer or 1 less. */
static bool is_wrong_root(uint64_t square, uint64_t got)
{
	return (got != 0) * (got * (got - 1) >= square) + ((got + 1) * (got + 2) < square);
}

FLAT static uint32_t wrong_quotients(vec larger)
{
	uint32_t wrong = 0;

	for (vec smaller = 0; smaller < larger; smaller++)
		wrong += is_wrong_quotient(smaller, larger, 16,
					   v16_estimate_quotient(smaller, larger));
	return wrong + is_wrong_quotient(larger, larger, 16, v16_estimate_quotient(larger, larger));
}

static void every_16_bit_quotient_is_close(void **state)
{
	assert_int_equal(v16_estimate_quotient(0, 0), 0);
	for (vec larger = 1; larger <= 32768; larger++)
		expect("wrong quotients", larger, 0, wrong_quotients(larger));
}

FLAT static uint32_t wrong_roots(vec first)
{
	uint32_t wrong = 0;

	for (vec i = 0; i < ROW; i++)
		wrong += is_wrong_root(first + i, v32_estimate_root(first + i));
	return wrong;
}

static void every_31_bit_root_is_close(void **state)
{
	for (vec first = 0; first <= INT32_MAX; first += ROW)
		expect("wrong roots", first, 0, wrong_roots(first));
}

/* From 0 to 2^31: any size, and often next to a power of two. */
static vec any_size(uint64_t seed)
{
	uint64_t bits = noise(seed);
	vec size = (vec)(bits % 4 ? bits >> 33 : (1U << 31) - (bits >> 62));

	return bits / 4 % 2 ? size : size >> (bits / 8 % 32);
}

static void a_sample_of_32_bit_quotients_and_lengths_is_close(void **state)
{
	for (uint64_t i = 0; i < SAMPLE; i++) {
		uint64_t a = any_size(2 * i), b = any_size(2 * i + 1);
		uint64_t smaller = a < b ? a : b, larger = a + b - smaller;
		vec length = v32_estimate_hypot((vec)a, (vec)b);
		vec quotient = v32_estimate_quotient((vec)smaller, (vec)larger);

		if (is_wrong_root(a * a + b * b, length) ||
		    (larger && is_wrong_quotient(smaller, larger, 32, quotient)))
			fail_msg("%llu and %llu give a length of %lu and a quotient of %lu",
				 (unsigned long long)a, (unsigned long long)b,
				 (unsigned long)length, (unsigned long)quotient);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_16_bit_quotient_is_close),
		cmocka_unit_test(every_31_bit_root_is_close),
		cmocka_unit_test(a_sample_of_32_bit_quotients_and_lengths_is_close),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
