/* SPDX-License-Identifier: MIT */
/* What the cmocka tests share: the choice of a back end, and guarded memory. */
#ifndef FPSIN_TEST_SUPPORT_H
#define FPSIN_TEST_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "formats.h"

/* Lengths scale with this, which spares emulators those that only wider vectors need. */
#ifdef __x86_64__
#define WIDEST_WORDS 32
#else
#define WIDEST_WORDS 8
#endif

/* More than this makes the conversions to radians give 0. */
#define MOST_FRACTION_BITS 29

static inline void expect(const char *what, int64_t input, int64_t expected, int64_t got)
{
	if (expected != got)
		fail_msg("%s: input %lld, expected %lld, got %lld", what, (long long)input,
			 (long long)expected, (long long)got);
}

/* Like fpsin_set_backend(), but it also knows the names in backends.c. */
int use_backend(const char *name);
/* Selects the back end named by argv[1], or exits as skipped. */
void use_backend_or_skip(int argc, char **argv);

#define MOST_BACKENDS 8

/*
 * For a test that takes all back ends at once. Returns their number, and says which they are.
 * The scalar back end only loops over the scalar call, so a sweep that has proven that call
 * need not repeat it, except before a release.
 */
static inline unsigned int list_backends(const char *names[MOST_BACKENDS], bool with_scalar)
{
	unsigned int first = !with_scalar && !getenv("FPSIN_RELEASE") && fpsin_backend_at(1);
	unsigned int count = 0;

	print_message("back ends:");
	for (; count < MOST_BACKENDS && fpsin_backend_at(first + count); count++) {
		names[count] = fpsin_backend_at(first + count);
		print_message(" %s", names[count]);
	}
	print_message("; skipped: %sthose that this machine cannot run\n",
		      first ? "scalar, which --release runs, and " : "");
	return count;
}

/* Memory between two pages that fault on any access. */
struct arena {
	unsigned char *start, *end;
};

struct arena arena_open(size_t min_bytes);
void arena_close(struct arena arena);
void arena_poison(struct arena arena);
/* Fails unless all but the @bytes at @used still holds what arena_poison() wrote. */
void arena_expect_untouched(struct arena arena, const void *used, size_t bytes);

#endif /* FPSIN_TEST_SUPPORT_H */
