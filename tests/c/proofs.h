/* SPDX-License-Identifier: MIT */
/*
 * For proofs that go through billions of inputs. They fill a row of results and compare it
 * afterwards, because a compiler vectorises no loop that can stop halfway.
 */
#ifndef FPSIN_TEST_PROOFS_H
#define FPSIN_TEST_PROOFS_H

#include <string.h>

#include "support.h"

#define ROW 65536

/* @row is the argument that the @n results share, or else their first. */
static inline void expect_row(const char *what, int64_t row, const int32_t *expected,
			      const int32_t *got, size_t n)
{
	if (memcmp(expected, got, n * sizeof(*got)) == 0)
		return;
	print_error("row %lld, with back end %s\n", (long long)row, fpsin_backend());
	for (size_t i = 0; i < n; i++)
		expect(what, (int64_t)i, expected[i], got[i]);
}

/* Errors are kept in millionths, rounded up: only the greatest of integers is vectorised. */
static inline int32_t worse(int32_t worst, double error)
{
	double size = __builtin_fabs(error);
	int32_t millionths = (int32_t)((size < 1000 ? size : 1000) * 1e6) + 1;

	return millionths > worst ? millionths : worst;
}

static inline void expect_within(const char *what, int32_t worst, double bound)
{
	print_message("%s: worst %.4f\n", what, worst / 1e6);
	assert_true(worst / 1e6 <= bound);
}

#endif /* FPSIN_TEST_PROOFS_H */
