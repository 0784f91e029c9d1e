// SPDX-License-Identifier: MIT
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <fpsin.h>

#include "race.h"
#include "tolerances.h"

/* A neighbour can be busy for seconds, so each length comes round several times. */
#define PASSES 8
#define ROUNDS 8
/* A pass over long arrays stops early. */
#define PASS_NS 1e9
/* Long enough for the core's clock to settle after the previous contender's instructions. */
#define TURN_NS 3e6
/* A sample covers this many elements, so that reading the clock costs nothing. */
#define SAMPLE_ELEMENTS 32768
#define CHECKED_ELEMENTS ((size_t)65536)
#define NAME_COLUMNS 44

bool race_errors_only, race_held_to_avx2;

double now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

void scalar_work(unsigned int steps)
{
	uint64_t x = 1;

	for (unsigned int i = 0; i < steps; i++) {
		x = x * x + 1;
		__asm__ volatile("" : "+r"(x));
	}
}

/* Far shorter than a lowered clock takes to come back. */
static double clock_ghz(void)
{
	const unsigned int steps = 4000;
	double best = INFINITY;

	for (int i = 0; i < 4; i++) {
		double start = now_ns();

		scalar_work(steps);
		best = fmin(best, now_ns() - start);
	}
	return CYCLES_PER_STEP * steps / best;
}

static const char *backend_at(unsigned int rank)
{
	const char *name = fpsin_backend_at(rank);

	return name && race_held_to_avx2 && strcmp(name, "avx512") == 0 ? NULL : name;
}

int backend_rank(const char *name)
{
	for (int i = 0; backend_at(i); i++)
		if (strcmp(backend_at(i), name) == 0)
			return i;
	return -1;
}

const char *widest_backend(void)
{
	unsigned int last = 0;

	while (backend_at(last + 1))
		last++;
	return backend_at(last);
}

void race_enter(struct race *race, const char *name, const char *backend, enum role role, route run)
{
	if (race->count == MAX_CONTENDERS)
		abort();
	if (backend_rank(backend) >= 0)
		race->contenders[race->count++] = (struct contender){ name, backend, role, run };
}

void race_enter_backends(struct race *race, const char *name, route run)
{
	for (unsigned int i = 0; fpsin_backend_at(i); i++)
		race_enter(race, name, fpsin_backend_at(i), OURS, run);
}

char *random_bytes(size_t bytes)
{
	size_t words = (bytes / PAGE + 2) * PAGE / sizeof(uint16_t);
	uint16_t *memory = aligned_alloc(PAGE, words * sizeof(uint16_t));
	unsigned short seed[3] = { 1, 2, 3 };

	if (!memory) {
		perror("fpsin-bench");
		exit(EXIT_FAILURE);
	}
	for (size_t i = 0; i < words; i++)
		memory[i] = (uint16_t)(nrand48(seed) / 256);
	return (char *)memory;
}

static int64_t element(const struct race *race, const void *array, size_t i)
{
	return race->size == 2 || race->result_size == 2 ? ((const int16_t *)array)[i] :
							   ((const int32_t *)array)[i];
}

static double worst_error(const struct race *race, const struct contender *c, const void *src,
			  void *dst)
{
	double (*truth)(const void *, size_t) =
		c->role == PEER && race->peer_truth ? race->peer_truth : race->truth;
	double worst = 0;

	memset(dst, 0, CHECKED_ELEMENTS * race->size);
	c->run(dst, src, CHECKED_ELEMENTS);
	for (size_t i = 0; i < CHECKED_ELEMENTS; i++) {
		double error = (double)element(race, dst, i) - truth(src, i);

		worst = fmax(worst, fabs(race->period ? remainder(error, race->period) : error));
	}
	return worst;
}

void race_measure_errors(struct race *race, const char *ours)
{
	const size_t bytes = CHECKED_ELEMENTS * race->size;
	char *src = random_bytes(bytes), *dst = random_bytes(bytes);

	for (size_t i = 0; race->halved && i < bytes / sizeof(int16_t); i++)
		((int16_t *)src)[i] /= 2;
	for (size_t i = 0; i < race->count; i++) {
		struct contender *c = &race->contenders[i];

		if (c->role != PEER && strcmp(c->name, ours) != 0)
			continue;
		race->error[i] = worst_error(race, c, src, dst);
		if (race->fair_error && race->error[i] > race->fair_error)
			c->role = COARSE;
		if (race_errors_only)
			printf("%s: %s, %s: %.3f\n", race->title, c->name, c->backend,
			       race->error[i]);
		if (race->error[i] > tolerance(race->title, c->name)) {
			fprintf(stderr,
				"%s: %s on %s is %.2f off, beyond its row in tolerances.c\n",
				race->title, c->name, c->backend, race->error[i]);
			exit(EXIT_FAILURE);
		}
	}
	free(src);
	free(dst);
}

/* Noise only ever adds time, so the best sample is the estimate. */
static double take_turn(const struct contender *contender, void *dst, const void *src, size_t n)
{
	size_t calls = (SAMPLE_ELEMENTS + n - 1) / n;
	double best = INFINITY, start, before, after;

	fpsin_set_backend(contender->backend);
	start = after = now_ns();
	do {
		before = after;
		for (size_t i = 0; i < calls; i++)
			contender->run(dst, src, n);
		after = now_ns();
		best = fmin(best, (after - before) / (double)(calls * n));
	} while (after - start < TURN_NS);
	return best;
}

static void time_length(struct race *race, size_t column)
{
	size_t n = race->lengths[column], skip = race->offset * race->size;
	char *src = random_bytes(n * race->size), *dst = random_bytes(2 * n * race->size);
	double start = now_ns();

	for (int round = 0; round < ROUNDS; round++) {
		for (size_t i = 0; i < race->count; i++) {
			/* Half a page apart, so that no load seems to depend on a recent store. */
			double ns = take_turn(&race->contenders[i], dst + PAGE / 2 + skip,
					      src + skip, n);

			if (!race->ns[i][column] || ns < race->ns[i][column]) {
				race->ghz[i][column] = clock_ghz();
				race->ns[i][column] = ns;
			}
		}
		if (now_ns() - start > PASS_NS)
			break;
	}
	free(src);
	free(dst);
}

static size_t columns(const struct race *race)
{
	size_t count = 0;

	while (count < MAX_LENGTHS && race->lengths[count])
		count++;
	return count;
}

static void print_name(const char *first, const char *separator, const char *second)
{
	printf("%s%s%-*s", first, separator,
	       NAME_COLUMNS - (int)(strlen(first) + strlen(separator)), second);
}

void race_run(struct race *race)
{
	if (race_errors_only)
		return;
	printf("\n%s\n%-*s", race->title, NAME_COLUMNS, "ns per element, at n =");
	for (size_t column = 0; column < columns(race); column++)
		printf("%9zu", race->lengths[column]);
	puts(race->truth ? "    error" : "");
	fflush(stdout);
	for (int pass = 0; pass < PASSES; pass++)
		for (size_t column = 0; column < columns(race); column++)
			time_length(race, column);
	for (size_t i = 0; i < race->count; i++) {
		print_name(race->contenders[i].name, ", ", race->contenders[i].backend);
		for (size_t column = 0; column < columns(race); column++)
			printf("%9.3f", race->ns[i][column]);
		if (race->error[i])
			printf("%9.2f", race->error[i]);
		putchar('\n');
	}
}

void race_print_cycles(const struct race *race, const char *ours)
{
	if (race_errors_only)
		return;
	for (size_t i = 0; i < race->count; i++) {
		if (strcmp(race->contenders[i].name, ours) != 0)
			continue;
		print_name(race->contenders[i].backend, ": ", "cycles per 16 elements");
		for (size_t column = 0; column < columns(race); column++)
			printf("%9.1f", 16 * race->ns[i][column] * race->ghz[i][column]);
		putchar('\n');
	}
}

bool is_fair_peer(const struct contender *ours, const struct contender *rival)
{
	return rival->role == PEER && backend_rank(rival->backend) <= backend_rank(ours->backend);
}

bool is_other_call(const struct contender *ours, const struct contender *rival)
{
	return rival != ours && strcmp(rival->backend, ours->backend) == 0;
}

void race_print_ratios(const struct race *race, const char *ours, const char *label,
		       bool (*allows)(const struct contender *ours, const struct contender *rival))
{
	if (race_errors_only)
		return;
	for (size_t i = 0; i < race->count; i++) {
		const struct contender *contender = &race->contenders[i];

		if (strcmp(contender->name, ours) != 0)
			continue;
		print_name(contender->backend, ": speed against ", label);
		for (size_t column = 0; column < columns(race); column++) {
			double fastest = INFINITY;

			for (size_t k = 0; k < race->count; k++)
				if (allows(contender, &race->contenders[k]))
					fastest = fmin(fastest, race->ns[k][column]);
			printf("%8.2fx", fastest / race->ns[i][column]);
		}
		putchar('\n');
	}
}
