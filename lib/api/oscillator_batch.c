// SPDX-License-Identifier: MIT
/* The oscillators' batch calls. To the back ends, an oscillator is a chirp with no slope. */
#include <fpsin.h>

#include "arrays.h"
#include "../dispatch.h"
#include "../scalar/chirp.h"

#define IQ_SIZE (2 * sizeof(int16_t))
#define QUARTER_TURN ((uint32_t)1 << 30)

/* (sum + 2^14) >> 15, saturated, as reference_nco_mix() has it. */
static inline int16_t round_mix(int32_t sum)
{
	/* Adding 2^31 as well keeps the shift unsigned. */
	uint32_t offset = ((uint32_t)sum + 0x80004000U) >> 15;
	int32_t rounded = (int32_t)offset - 0x10000;

	if (rounded > INT16_MAX)
		return INT16_MAX;
	return (int16_t)(rounded < INT16_MIN ? INT16_MIN : rounded);
}

/* Returns the sample's angle, and moves on. */
static inline uint32_t next_angle(uint64_t *phase, uint64_t *step, const uint64_t *slope)
{
	uint32_t angle = fpsin_accumulate(phase, step);

	fpsin_accumulate(step, slope);
	return angle;
}

SCALAR_LOOP void scalar_sin(int16_t *dst, size_t n, const struct fpsin_chirp *start)
{
	uint64_t phase = start->phase, step = start->step;

	for (size_t i = 0; i < n; i++)
		dst[i] = fpsin_nco_sample(next_angle(&phase, &step, &start->slope));
}

SCALAR_LOOP void scalar_iq(int16_t *dst, size_t n, const struct fpsin_chirp *start)
{
	uint64_t phase = start->phase, step = start->step;

	for (size_t i = 0; i < n; i++) {
		uint32_t angle = next_angle(&phase, &step, &start->slope);

		dst[2 * i] = fpsin_nco_sample(angle + QUARTER_TURN);
		dst[2 * i + 1] = fpsin_nco_sample(angle);
	}
}

/* The sums stay within sqrt(2) 2^30, because cosine and sine are never both large. */
SCALAR_LOOP void scalar_mix(int16_t *dst, const int16_t *src, size_t n,
			    const struct fpsin_chirp *start)
{
	uint64_t phase = start->phase, step = start->step;

	for (size_t i = 0; i < n; i++) {
		uint32_t angle = next_angle(&phase, &step, &start->slope);
		int32_t cosine = fpsin_nco_sample(angle + QUARTER_TURN);
		int32_t sine = fpsin_nco_sample(angle);
		int32_t in_phase = src[2 * i], quadrature = src[2 * i + 1];

		dst[2 * i] = round_mix(in_phase * cosine - quadrature * sine);
		dst[2 * i + 1] = round_mix(in_phase * sine + quadrature * cosine);
	}
}

SCALAR_LOOP void scalar_angles(int32_t *dst, size_t n, const struct fpsin_chirp *start)
{
	uint64_t phase = start->phase, step = start->step;

	for (size_t i = 0; i < n; i++)
		dst[i] = fpsin_signed32(next_angle(&phase, &step, &start->slope));
}

#define FIELDS(chirp) (chirp)->phase, (chirp)->step, (chirp)->slope
/* Made only for the scalar loop. On the way to a kernel, the fields stay in registers. */
#define COPY(chirp) (&(struct fpsin_chirp){ FIELDS(chirp) })

/* Each returns 0, or an error with nothing written. None moves the state on. */

static inline int make_sin(const struct fpsin_chirp *start, int16_t *dst, size_t n)
{
	if (!start || !valid_array(dst, n, sizeof(*dst)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(nco_sin, n * sizeof(*dst), dst, FIELDS(start)))
		scalar_sin(dst, n, COPY(start));
	return 0;
}

static inline int make_iq(const struct fpsin_chirp *start, int16_t *dst, size_t n)
{
	if (!start || !valid_array(dst, n, IQ_SIZE))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(nco_iq, n * sizeof(*dst), dst, FIELDS(start)))
		scalar_iq(dst, n, COPY(start));
	return 0;
}

static inline int make_mix(const struct fpsin_chirp *start, int16_t *dst, const int16_t *src,
			   size_t n)
{
	if (!start || !valid_map(dst, src, n, IQ_SIZE))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(nco_mix, n * sizeof(*dst), dst, src, FIELDS(start)))
		scalar_mix(dst, src, n, COPY(start));
	return 0;
}

static inline int make_angles(const struct fpsin_chirp *start, int32_t *dst, size_t n)
{
	if (!start || !valid_array(dst, n, sizeof(*dst)))
		return -FPSIN_EINVAL;
	if (!RAN_IN_VECTORS(nco_angles, n * sizeof(int16_t), dst, FIELDS(start)))
		scalar_angles(dst, n, COPY(start));
	return 0;
}

/* Merged into one load with the step, the phase that the last call stored would stall this one. */
#define PHASE_ALONE(nco) (*(const volatile uint64_t *)&(nco)->phase)
#define AS_CHIRP(nco) ((nco) ? &(struct fpsin_chirp){ PHASE_ALONE(nco), (nco)->step, 0 } : NULL)

static inline int move_nco(int error, struct fpsin_nco *nco, size_t n)
{
	if (!error)
		nco->phase += fpsin_mul64(n, nco->step);
	return error;
}

static inline int move_chirp(int error, struct fpsin_chirp *chirp, size_t n)
{
	if (!error)
		fpsin_chirp_advance(chirp, n);
	return error;
}

int fpsin_nco_sin(struct fpsin_nco *nco, int16_t *dst, size_t n)
{
	return move_nco(make_sin(AS_CHIRP(nco), dst, n), nco, n);
}

int fpsin_nco_iq(struct fpsin_nco *nco, int16_t *dst, size_t n)
{
	return move_nco(make_iq(AS_CHIRP(nco), dst, n), nco, n);
}

int fpsin_nco_mix(struct fpsin_nco *nco, int16_t *dst, const int16_t *src, size_t n)
{
	return move_nco(make_mix(AS_CHIRP(nco), dst, src, n), nco, n);
}

int fpsin_nco_angles(struct fpsin_nco *nco, int32_t *dst, size_t n)
{
	return move_nco(make_angles(AS_CHIRP(nco), dst, n), nco, n);
}

int fpsin_chirp_sin(struct fpsin_chirp *chirp, int16_t *dst, size_t n)
{
	return move_chirp(make_sin(chirp, dst, n), chirp, n);
}

int fpsin_chirp_iq(struct fpsin_chirp *chirp, int16_t *dst, size_t n)
{
	return move_chirp(make_iq(chirp, dst, n), chirp, n);
}

int fpsin_chirp_mix(struct fpsin_chirp *chirp, int16_t *dst, const int16_t *src, size_t n)
{
	return move_chirp(make_mix(chirp, dst, src, n), chirp, n);
}

int fpsin_chirp_angles(struct fpsin_chirp *chirp, int32_t *dst, size_t n)
{
	return move_chirp(make_angles(chirp, dst, n), chirp, n);
}
