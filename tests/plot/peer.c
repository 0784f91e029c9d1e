// SPDX-License-Identifier: MIT
/* Functions with known faults, for --compare-lib. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

const int16_t table[4] = { 0, 4096, 0, -4096 };
int16_t variable = 1;
int16_t zeros[4];

static double sine(double angle, double turn)
{
	return sin(2 * acos(-1) * angle / turn);
}

int16_t rounded_q12(int16_t angle)
{
	return (int16_t)lrint(4096 * sine(angle, 32768));
}

int16_t floored_q12(int16_t angle)
{
	return (int16_t)floor(4096 * sine(angle, 32768) + 1e-9);
}

int16_t spike_q12(int16_t angle)
{
	return (int16_t)(rounded_q12(angle) + (angle == 12345 ? 50 : 0));
}

int16_t degrees_q15(int16_t angle)
{
	return (int16_t)lrint(32767 * sine(angle, 360));
}

/* Ignores the low 12 bits of the angle, which an evenly spaced sample would never notice. */
int32_t coarse_q31(int32_t angle)
{
	return (int32_t)lrint(2147483647 * sine((uint32_t)angle & ~0xfffU, 4294967296.0));
}

/* These three are wrong only where the angle is a quarter turn. */
int32_t peakless_q31(int32_t angle)
{
	return angle == 1 << 30 ? 0 : (int32_t)lrint(2147483647 * sine(angle, 4294967296.0));
}

int32_t axisless_atan2_q31(int32_t y, int32_t x)
{
	return x ? (int32_t)llrint(atan2(y, x) / acos(-1) * 2147483648.0) : 0;
}

int32_t endless_asin_q31(int32_t y, uint32_t radius)
{
	double across = sqrt(((double)radius - y) * ((double)radius + y));

	return y == (int64_t)radius ? 0 :
				      (int32_t)lrint(atan2(y, across) / acos(-1) * 2147483648.0);
}

int16_t unsigned_q12(int16_t angle)
{
	return (int16_t)lrint(4096 * fabs(sine(angle, 32768)));
}

uint8_t byte_wave(uint8_t angle)
{
	return (uint8_t)lrint(128 + 127 * sine(angle, 256));
}

int32_t radians_q16(int32_t angle)
{
	return (int32_t)lrint(65536 * sin(angle / 65536.0));
}

/* Its argument holds less than a turn on either side of 0. */
int16_t radians_q13(int16_t angle)
{
	return (int16_t)lrint(16384 * sin(angle / 8192.0));
}

/* Its argument holds one radian on either side of 0, and it is 100 too large at the far end. */
int16_t radians_q15(int16_t angle)
{
	return (int16_t)(lrint(16384 * sin(angle / 32768.0)) + (angle == -32768 ? 100 : 0));
}

int16_t takes_a_pointer(const int16_t *angle)
{
	return rounded_q12(*angle);
}

int16_t divides(int16_t angle)
{
	static volatile int one = 1;

	return (int16_t)(rounded_q12(angle) + one / (3 * (angle - 77)));
}

int16_t exits(int16_t angle)
{
	if (angle == -5)
		_Exit(7);
	return rounded_q12(angle);
}

int16_t aborts(int16_t angle)
{
	if (angle == 9)
		abort();
	return rounded_q12(angle);
}

int16_t hangs(int16_t angle)
{
	static volatile int forever = 1;

	while (angle == 300 && forever)
		;
	return rounded_q12(angle);
}

int16_t talks(int16_t angle)
{
	if (angle == 1 && getchar() == EOF) {
		puts("one");
		fflush(stdout);
	}
	return rounded_q12(angle);
}

int32_t atan2_q16(int32_t y, int32_t x)
{
	return (int32_t)lrint(65536 * atan2(y, x));
}

/* From 0 to 359, truncated. */
int16_t atan2_degrees(int16_t y, int16_t x)
{
	return (int16_t)fmod(360 + atan2(y, x) * 180 / acos(-1), 360);
}

/* Wrong by half a turn on the negative x axis. */
int16_t atan2_holed(int16_t y, int16_t x)
{
	return (int16_t)(y ? lrint(32768 * atan2(y, x) / acos(-1)) : 0);
}

int16_t atan2_swapped(int16_t x, int16_t y)
{
	return atan2_degrees(y, x);
}

float atan2_float(float y, float x)
{
	return (float)atan2((double)y, (double)x);
}

int32_t asin_q16(int32_t ratio)
{
	if (labs(ratio) > 65536)
		abort();
	return (int32_t)lrint(65536 * asin(ratio / 65536.0));
}

int16_t asin_q15(int16_t ratio)
{
	return (int16_t)lrint(32768 * asin(ratio / 32768.0) / acos(-1));
}

int16_t acos_tenths(int16_t x, uint16_t radius)
{
	return (int16_t)lrint(1800 * acos((double)x / radius) / acos(-1));
}

double asin_double(double ratio)
{
	return ratio < -0.5 ? (double)NAN : asin(ratio);
}

/* As a C++ compiler would name it. */
int16_t mangled(int16_t angle) __asm__("_Z7mangleds");
int16_t mangled(int16_t angle)
{
	return angle;
}
