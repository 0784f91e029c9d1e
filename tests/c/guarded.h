/* SPDX-License-Identifier: MIT */
/* Holds the batch calls of calls.h to their references, with every array between guard pages. */
#ifndef FPSIN_TEST_GUARDED_H
#define FPSIN_TEST_GUARDED_H

#include "arguments.h"
#include "support.h"

struct placement {
	/* Array k lies (@offset + k @skew) elements from the page after it, or the one before. */
	bool at_end;
	size_t offset, skew;
};

struct guarded {
	const struct format *format;
	enum source source;
	struct arena arenas[ARRAYS];
	/* The caller fills the two inputs here. The outputs are the reference's. */
	void *plain[ARRAYS];
};

/* For the calls that take elements of this size from this source. Q12's count as Q15's. */
struct guarded guarded_open(const struct format *format, enum source source, size_t longest);
void guarded_close(struct guarded *g);
/* Makes each of those calls on in.n elements: with separate arrays, and with each output in place. */
void guarded_check(const struct guarded *g, struct arguments in, struct placement where);

#endif /* FPSIN_TEST_GUARDED_H */
