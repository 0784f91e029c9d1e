// SPDX-License-Identifier: MIT
#include <math.h>

#include "../support/by_reference.h"
#include "formats.h"

#define WIDE_REFERENCE(name, q, shape, job, bound, digest) WIDE_##shape(name##_by_reference, q)

/* NOLINTNEXTLINE(bugprone-narrowing-conversions): as in wide.h. */
FORMAT_CALLS(WIDE_REFERENCE, WIDE_REFERENCE)

#define MEMBERS(job, name) .job = wide_##name, .reference.job = wide_##name##_by_reference,
#define SCALAR(name, q, shape, job, limit, digest) MEMBERS(job, name).bound.job = (limit),
#define BATCH(name, q, shape, job, limit, digest) MEMBERS(job##_batch, name)
#define UNITS(q, PREFIX)                                                                   \
	.name = #q, .size = sizeof(q##_value), .turn = PREFIX##_TURN, .one = PREFIX##_ONE, \
	.max = PREFIX##_MAX

const struct format q12 = { UNITS(q12, FPSIN_Q12), Q12_CALLS(SCALAR, SCALAR, BATCH) };
const struct format q15 = { UNITS(q15, FPSIN_Q15), Q15_CALLS(SCALAR, SCALAR, BATCH) };
const struct format q31 = { UNITS(q31, FPSIN_Q31), Q31_CALLS(SCALAR, SCALAR, BATCH) };

const struct format *const all_formats[] = { &q12, &q15, &q31, NULL };
const struct format *const planes[] = { &q15, &q31, NULL };

size_t input_count(const struct format *format)
{
	return format->size == 2 ? 65536 : 1 << 20;
}

int64_t input_at(const struct format *format, size_t i)
{
	const size_t edges = 8, edge_width = 8192;

	if (format->size == 2)
		return (int64_t)i + INT16_MIN;
	if (i < edges * edge_width) {
		size_t eighth = i % edges * (size_t)(format->turn / 8);

		return (int32_t)(eighth - edge_width / 2 + i / edges);
	}
	return (int32_t)noise(i);
}

double true_sine(const struct format *format, int64_t angle)
{
	double sine = (double)format->one * sin(TAU * (double)angle / (double)format->turn);

	return fmax(-(double)format->max, fmin((double)format->max, sine));
}
