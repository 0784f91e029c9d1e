// SPDX-License-Identifier: MIT
/* What dispatch finds out about an x86 machine, against what the compiler and Linux find. */
#include <stdio.h>
#include <stdlib.h>

#include "dispatch.h"
#include "support.h"
#include "x86/cpu.h"

static bool is_skylake_sp(void)
{
	return __builtin_cpu_is("skylake-avx512") || __builtin_cpu_is("cascadelake") ||
	       __builtin_cpu_is("cooperlake");
}

static void the_default_table_suits_the_cpu(void **state)
{
	const struct backend *named = __builtin_cpu_supports("avx512vbmi") ?
					      &fpsin_backend_avx512_vbmi :
					      &fpsin_backend_avx512;

	if (!__builtin_cpu_supports("avx512bw"))
		skip();
	assert_ptr_equal(fpsin_widest_backend(),
			 is_skylake_sp() ? &fpsin_backend_avx512_sparing : named);
	assert_int_equal(fpsin_set_backend("avx512"), 0);
	assert_ptr_equal(active_backend(), named);
}

/* Returns 0 if Linux lists no such cache. */
static size_t cache_bytes(int index)
{
	char text[64];
	FILE *file;

	snprintf(text, sizeof(text), "/sys/devices/system/cpu/cpu0/cache/index%d/size", index);
	file = fopen(text, "r");
	if (!file)
		return 0;
	assert_non_null(fgets(text, sizeof(text), file));
	fclose(file);
	return strtoul(text, NULL, 10) * 1024;
}

static void streaming_starts_beyond_the_last_cache(void **state)
{
	size_t last = 0;

	for (int index = 0; cache_bytes(index); index++)
		last = cache_bytes(index);
	if (!last)
		skip();
	fpsin_widest_backend();
	assert_int_equal(fpsin_last_cache_bytes(), last);
	assert_int_equal(fpsin_streaming_bytes, is_skylake_sp() ? SIZE_MAX : last);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_default_table_suits_the_cpu),
		cmocka_unit_test(streaming_starts_beyond_the_last_cache),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
