/* SPDX-License-Identifier: MIT */
/* Pages that fault until they are opened. If reserving them failed, so does opening. */
#ifndef FPSIN_TEST_PAGES_H
#define FPSIN_TEST_PAGES_H

#include <stdbool.h>
#include <stddef.h>

#if defined(_WIN32)

#include <windows.h>

#define page_size() ((size_t)4096)
#define reserve_pages(bytes) VirtualAlloc(NULL, bytes, MEM_RESERVE, PAGE_NOACCESS)
#define open_pages(start, bytes) (VirtualAlloc(start, bytes, MEM_COMMIT, PAGE_READWRITE) != NULL)
#define release_pages(start, bytes) VirtualFree(start, 0, MEM_RELEASE)

#elif defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M'

/* mps3.c has these. */
#define page_size() ((size_t)4096)
void *reserve_pages(size_t bytes);
bool open_pages(void *start, size_t bytes);
void release_pages(void *start, size_t bytes);

#else

#include <sys/mman.h>
#include <unistd.h>

#define page_size() ((size_t)sysconf(_SC_PAGESIZE))
#define reserve_pages(bytes) mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)
#define open_pages(start, bytes) (mprotect(start, bytes, PROT_READ | PROT_WRITE) == 0)
#define release_pages(start, bytes) munmap(start, bytes)

#endif

#endif /* FPSIN_TEST_PAGES_H */
