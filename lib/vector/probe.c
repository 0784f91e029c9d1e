// SPDX-License-Identifier: MIT
/* No part of the library. It compiles only with flags that allow a vector back end. */
#if !defined(__SSE2__) && !(defined(__ARM_NEON) && __ARM_ARCH >= 7 && !defined(__ARM_BIG_ENDIAN))
#error "there are no vector registers"
#endif

int main(void)
{
	return 0;
}
