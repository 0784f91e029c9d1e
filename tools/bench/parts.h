/* SPDX-License-Identifier: MIT */
#ifndef FPSIN_BENCH_PARTS_H
#define FPSIN_BENCH_PARTS_H

void part_q12(void);
void part_q15(void);
void part_q31(void);
void part_sincos(void);
void part_short(void);
void part_atan2(void);
void part_hypot(void);
void part_rotate(void);
void part_scaled(void);
void part_units(void);
void part_oscillator(void);
void part_tone(void);
void part_chirp(void);
void part_bursts(void);

/* @path names another build of the shared library. */
void race_builds(const char *path);

#endif /* FPSIN_BENCH_PARTS_H */
