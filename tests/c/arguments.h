/* SPDX-License-Identifier: MIT */
/* What to try the Q15 and Q31 calls on. The digests of calls.h depend on every number here. */
#ifndef FPSIN_TEST_ARGUMENTS_H
#define FPSIN_TEST_ARGUMENTS_H

#include "formats.h"

#define EDGE_POINTS 121
#define EDGE_AMPLITUDES 12

/* The EDGE_POINTS pairs of edges first; then points of every magnitude, some close to a diagonal. */
struct point point_at(const struct format *format, uint64_t i);
/* Half of these are close to an axis. */
int64_t angle_at(const struct format *format, uint64_t i);
/* On a sixteenth of a turn, where a peak stops being flat, close to an axis or diagonal, or anywhere. */
int64_t units_angle_at(const struct format *f, uint64_t i);
/* The edges first, those at which a doubled amplitude overflows among them; then any size. */
int64_t amplitude_at(const struct format *f, uint64_t i);

/* Fills arrays with n points and angles, from number @first on. */
void fill_points(const struct format *format, void *points, void *angles, uint64_t first, size_t n);

/* The arrays that a batch call may have. */
enum array {
	DST,
	SECOND_DST,
	ANGLES,
	POINTS,
	ARRAYS
};

/* What a call takes its inputs from. */
enum source {
	SCALARS,
	OF_ANGLES,
	OF_POINTS,
	OF_OSCILLATOR
};

/* Something for each parameter that shapes.h names. */
struct arguments {
	int64_t angle, x, y, amplitude, side, radius, value, per_turn, fraction_bits, from, to;
	uint64_t square, rate, samples;
	struct states state;
	/* The caller of a batch call sets these. */
	void *dst, *second_dst;
	const void *points, *angles;
	size_t n;
};

/* Pairs of edges first, and then every magnitude. */
struct arguments arguments_at(const struct format *f, uint64_t i);

#endif /* FPSIN_TEST_ARGUMENTS_H */
