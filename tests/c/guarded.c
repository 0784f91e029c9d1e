// SPDX-License-Identifier: MIT
#include <string.h>

#include "guarded.h"
#include "trials.h"

/* In elements: the gaps below this give every alignment of the widest vector. */
#define GAPS 34

struct guarded guarded_open(const struct format *format, enum source source, size_t longest)
{
	size_t bytes = 2 * (longest + GAPS) * format->size;
	struct guarded g = { .format = format, .source = source };

	for (int k = 0; k < ARRAYS; k++) {
		g.arenas[k] = arena_open(bytes);
		g.plain[k] = test_calloc(bytes, 1);
	}
	return g;
}

void guarded_close(struct guarded *g)
{
	for (int k = 0; k < ARRAYS; k++) {
		arena_close(g->arenas[k]);
		test_free(g->plain[k]);
	}
}

static struct arguments with_arrays(struct arguments in, void *const arrays[ARRAYS])
{
	in.dst = arrays[DST];
	in.second_dst = arrays[SECOND_DST];
	in.angles = arrays[ANGLES];
	in.points = arrays[POINTS];
	return in;
}

static void expect_array(const char *name, const struct format *f, const void *expected,
			 const void *got, size_t bytes)
{
	if (memcmp(expected, got, bytes) != 0)
		for (size_t i = 0; i < bytes / f->size; i++)
			expect(name, (int64_t)i, get(f, expected, i), get(f, got, i));
}

/* The array @overwriter lies on the call's input, unless it is ARRAYS. Returns the trial's hash. */
static uint64_t check_arrays(const struct guarded *g, const struct trial *t, struct arguments in,
			     struct placement where, enum array overwriter)
{
	const struct format *formats[ARRAYS] = { t->result, t->result, t->format, t->format };
	const enum array input = t->widths[POINTS] ? POINTS : ANGLES;
	size_t bytes[ARRAYS];
	void *at[ARRAYS];
	uint64_t hash;

	for (enum array k = DST; k < ARRAYS; k++) {
		size_t gap = (where.offset + k * where.skew) % GAPS * formats[k]->size;

		bytes[k] = in.n * t->widths[k] * formats[k]->size;
		at[k] = where.at_end ? g->arenas[k].end - gap - bytes[k] : g->arenas[k].start + gap;
		if (t->widths[k])
			arena_poison(g->arenas[k]);
		if (k >= ANGLES)
			memcpy(at[k], g->plain[k], bytes[k]);
	}
	if (overwriter != ARRAYS)
		at[overwriter] = at[input];
	hash = t->run(with_arrays(in, at));
	for (enum array k = DST; k < ARRAYS; k++) {
		if (k != input || overwriter == ARRAYS)
			expect_array(t->name, formats[k], g->plain[k], at[k], bytes[k]);
		if (t->widths[k] && k != overwriter)
			arena_expect_untouched(g->arenas[k], at[k], bytes[k]);
	}
	return hash;
}

void guarded_check(const struct guarded *g, struct arguments in, struct placement where)
{
	for (const struct trial *t = trials; t < trials + ARRAY_SIZE(trials); t++) {
		const bool has_input = t->widths[ANGLES] || t->widths[POINTS];
		uint64_t hash;
		bool right;

		if (t->format != g->format || t->source != g->source)
			continue;
		hash = t->by_reference(with_arrays(in, g->plain));
		right = check_arrays(g, t, in, where, ARRAYS) == hash;
		for (enum array output = DST; output <= SECOND_DST; output++)
			if (has_input && t->widths[output])
				right = right && check_arrays(g, t, in, where, output) == hash;
		if (!right)
			fail_msg("%s: wrong status or state after %lu", t->name,
				 (unsigned long)in.n);
	}
}
