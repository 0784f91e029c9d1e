/* SPDX-License-Identifier: MIT */
/* Whole jobs, which are measured as if each were one call. calls.py lists them. */
#ifndef FPSIN_FIRMWARE_JOBS_H
#define FPSIN_FIRMWARE_JOBS_H

/* The barrier stands for a controller: the point in between is stored, and loaded again. */
#define PARK_AND_INVERSE(q, x, y, angle)               \
	do {                                           \
		struct fpsin_##q##_rotor rotor;        \
                                                       \
		fpsin_##q##_rotor_init(&rotor, angle); \
		fprotate_##q##_back(x, y, &rotor);     \
		__asm__ volatile("" ::: "memory");     \
		fprotate_##q##_by(x, y, &rotor);       \
	} while (0)

#define park_q15(x, y, angle) PARK_AND_INVERSE(q15, x, y, angle)
#define park_q31(x, y, angle) PARK_AND_INVERSE(q31, x, y, angle)
#define from_degrees_q15(value, unused) ((void)(unused), fpsin_q15_angle(value, 360))
#define to_degrees_q15(angle, unused) ((void)(unused), fpsin_q15_to_units(angle, 360))

#endif /* FPSIN_FIRMWARE_JOBS_H */
