/* SPDX-License-Identifier: MIT */
/* Times several routes to the same result against each other, interleaved in one process. */
#ifndef FPSIN_BENCH_RACE_H
#define FPSIN_BENCH_RACE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MAX_CONTENDERS 56
#define MAX_LENGTHS 12
#define PAGE 4096

typedef void (*route)(void *dst, const void *src, size_t n);

enum role {
	OURS,
	PEER,
	/* A peer whose results are too far off to stand in for ours. */
	COARSE,
	/* Shown for scale: it computes something else. */
	YARDSTICK,
};

struct contender {
	const char *name;
	/* The back end that it is, or whose instruction set it needs. */
	const char *backend;
	enum role role;
	route run;
};

struct race {
	const char *title;
	/* Bytes of input per element; the output may be twice as large. */
	size_t size;
	/* Bytes of each integer in the output, if not as many. */
	size_t result_size;
	/* The exact value of output integer @i, and the value at which that wraps, or 0. */
	double (*truth)(const void *src, size_t i);
	double period;
	/* If the peers aim at another value. */
	double (*peer_truth)(const void *src, size_t i);
	/* If set, a peer with a larger error becomes COARSE. */
	double fair_error;
	/* The peers are checked on int16_t inputs of half the range. */
	bool halved;
	/* Elements by which both arrays miss the start of a cache line. */
	size_t offset;
	/* Ends at the first 0. */
	size_t lengths[MAX_LENGTHS];
	struct contender contenders[MAX_CONTENDERS];
	size_t count;
	double ns[MAX_CONTENDERS][MAX_LENGTHS];
	/* In units of the result, if measured. */
	double error[MAX_CONTENDERS];
	/* The clock just after the best sample. */
	double ghz[MAX_CONTENDERS][MAX_LENGTHS];
};

/* If set, races time nothing. */
extern bool race_errors_only;
/* If set, races run as on a CPU that has nothing beyond AVX2. */
extern bool race_held_to_avx2;

double now_ns(void);
/* Starts at a page, and has one to spare. Exits if there is no memory. */
char *random_bytes(size_t bytes);

/* A chain of multiplies and adds, whose time depends on nothing but the clock. */
#define CYCLES_PER_STEP 4
void scalar_work(unsigned int steps);

/* The position of a back end among those that may race on this CPU, or -1. */
int backend_rank(const char *name);

const char *widest_backend(void);

/* Leaves out a contender that this CPU cannot run. */
void race_enter(struct race *race, const char *name, const char *backend, enum role role,
		route run);
void race_enter_backends(struct race *race, const char *name, route run);
/* Finds the worst error of @ours and of each peer on a sample. Exits if one is beyond its tolerance. */
void race_measure_errors(struct race *race, const char *ours);
/* Prints nanoseconds per element, and those errors. */
void race_run(struct race *race);
/* Prints the cycles that each back end of @ours takes for 16 elements. */
void race_print_cycles(const struct race *race, const char *ours);
/* Allows the peers that need no wider instruction set than @ours. */
bool is_fair_peer(const struct contender *ours, const struct contender *rival);
/* Allows the other contenders on the back end of @ours. */
bool is_other_call(const struct contender *ours, const struct contender *rival);
/* Prints how many times faster each back end of @ours is than the fastest rival that it allows. */
void race_print_ratios(const struct race *race, const char *ours, const char *label,
		       bool (*allows)(const struct contender *ours, const struct contender *rival));

#endif /* FPSIN_BENCH_RACE_H */
