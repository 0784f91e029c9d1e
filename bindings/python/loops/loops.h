/* SPDX-License-Identifier: MIT */
/* The package's own loops over arrays. generate_loops.py declares all of this to cffi. */
#ifndef FPSIN_LOOPS_H
#define FPSIN_LOOPS_H

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) || defined(__CYGWIN__)
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

/**
 * follow_backend() - Let the library's back end decide how wide the loops' vectors are.
 * @name: The library's fpsin_backend().
 *
 * Call it once, before any loop.
 */
EXPORT void follow_backend(const char *(*name)(void));

/* Enough for the 192 bits that follow 2^971, the last place of the largest double. */
#define DIGITS_BEFORE_POINT 2
#define DIGITS_AFTER_POINT 19

/**
 * struct conversion - From one unit, such as degrees, to the angles of one format.
 * @per_turn: The units in a turn, at least 1, as the nearest double.
 * @per_turn_high: Its leading 24 bits.
 * @per_turn_low: What those lack of the exact number.
 * @reciprocal: 1 / @per_turn.
 * @most_estimated: Up to this size, @per_turn_high times the whole turns is exact, and
 *	@per_turn_low times them is less than 32 turns.
 * @most_divided: Up to this size, at most 256 turns, the turns are by definition the double
 *	nearest to the quotient by @per_turn. Beyond it they are exact.
 * @digits: The exact reciprocal in base 2^64, truncated, with the highest digit first.
 * @bits: A turn is 2^@bits angle units. Angles of up to 16 bits are int16_t, others int32_t.
 */
struct conversion {
	double per_turn, per_turn_high, per_turn_low, reciprocal;
	double most_estimated, most_divided;
	uint64_t digits[DIGITS_BEFORE_POINT + DIGITS_AFTER_POINT];
	unsigned int bits;
};

enum number_type {
	NUMBER_FLOAT32,
	NUMBER_FLOAT64,
	NUMBER_INT32,
	NUMBER_INT64,
	NUMBER_UINT64
};

/**
 * nearest_angle() - Convert one number.
 * @value: A finite number.
 * @conversion: Its unit, and the format.
 *
 * Return: The nearest angle, with ties away from zero, in [-half a turn, half a turn).
 */
EXPORT int32_t nearest_angle(double value, const struct conversion *conversion);

/**
 * nearest_angles() - Convert an array, with the results of nearest_angle().
 * @angles: Room for @n angles, apart from @values.
 * @values: @n numbers, contiguous and aligned.
 * @n: Their count.
 * @type: Their type.
 * @conversion: Their unit, and the format.
 *
 * Return: 0, or -1 if a value is not finite. Some angles may have been written by then.
 */
EXPORT int nearest_angles(void *angles, const void *values, size_t n, enum number_type type,
			  const struct conversion *conversion);

/**
 * struct point_call - A batch call of the library that makes one result of each point.
 * @batch: The call. Its points are interleaved.
 * @size: The bytes in a coordinate and in a result: 2 or 4.
 */
struct point_call {
	void (*batch)(void);
	size_t size;
};

/**
 * map_contiguous_points() - Run a batch call on coordinates that lie in two contiguous arrays.
 * @call: The batch call.
 * @results: Room for @n results. It is @x or @y, or overlaps neither.
 * @x: @n coordinates, aligned.
 * @y: @n coordinates, aligned.
 * @n: The number of points.
 */
EXPORT void map_contiguous_points(const struct point_call *call, void *results, const void *x,
				  const void *y, size_t n);

/**
 * map_points() - As map_contiguous_points(), for any strides.
 * @call: The batch call.
 * @data: The address of the first result, the first x and the first y.
 * @strides: The bytes from one element to the next, in the same order.
 * @n: The number of points.
 */
EXPORT void map_points(const struct point_call *call, char *const *data, const ptrdiff_t *strides,
		       size_t n);

#endif /* FPSIN_LOOPS_H */
