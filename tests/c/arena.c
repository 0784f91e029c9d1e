// SPDX-License-Identifier: MIT
/* Memory between guard pages. */
#include <string.h>

#include "pages.h"
#include "support.h"

#define POISON 0xa5

struct arena arena_open(size_t min_bytes)
{
	size_t page = page_size();
	size_t bytes = (min_bytes + page - 1) / page * page;
	unsigned char *map = reserve_pages(bytes + 2 * page);

	assert_true(open_pages(map + page, bytes));
	return (struct arena){ map + page, map + page + bytes };
}

void arena_close(struct arena arena)
{
	release_pages(arena.start - page_size(),
		      (size_t)(arena.end - arena.start) + 2 * page_size());
}

void arena_poison(struct arena arena)
{
	memset(arena.start, POISON, (size_t)(arena.end - arena.start));
}

static void expect_poison(const unsigned char *start, const unsigned char *end)
{
	if (start < end &&
	    (*start != POISON || memcmp(start, start + 1, (size_t)(end - start) - 1) != 0))
		fail_msg("%s", "memory outside the array was written");
}

void arena_expect_untouched(struct arena arena, const void *used, size_t bytes)
{
	expect_poison(arena.start, used);
	expect_poison((const unsigned char *)used + bytes, arena.end);
}
