# SPDX-License-Identifier: MIT
"""The library's sources compile whatever common names a user's flags and headers have taken."""

import pytest

import users_macros
from harness import ROOT, run

pytestmark = pytest.mark.full

LIB = ROOT / "lib"
FREESTANDING = [LIB / name for name in (LIB / "freestanding.txt").read_text().split()]
HOSTED = [
    source
    for source in (*LIB.glob("*.c"), *LIB.glob("api/*.c"))
    if source.name != "dispatch_none.c"
]
ARM = [LIB / "arm/cpu.c", LIB / "arm/neon.c"]
LIBC = "stdatomic.h stdlib.h string.h"
# The compiler, those of its own headers that have to come before the macros, and the sources.
BUILDS = {
    "dispatch": ("cc", f"{LIBC} cpuid.h", [*HOSTED, LIB / "x86/cpu.c"]),
    "x86": (
        "cc -march=icelake-server",
        f"{LIBC} immintrin.h",
        [source for source in LIB.glob("x86/*.c") if source.name != "cpu.c"],
    ),
    "neon": ("aarch64-linux-gnu-gcc", "arm_neon.h", ARM),
    "32-bit neon": ("arm-linux-gnueabihf-gcc -mfpu=neon", "arm_neon.h sys/auxv.h", ARM),
    "freestanding": ("arm-none-eabi-gcc -mcpu=cortex-m0 -DFPSIN_FREESTANDING", "", FREESTANDING),
    "helium": (
        "arm-none-eabi-gcc -mcpu=cortex-m55 -mfloat-abi=hard -DFPSIN_FREESTANDING",
        "arm_mve.h",
        FREESTANDING,
    ),
}


@pytest.mark.parametrize("name", BUILDS)
def test_no_source_uses_a_name_that_users_define(name, tmp_path):
    compiler, headers, sources = BUILDS[name]
    first = tmp_path / "first.h"
    includes = ("stdbool.h", "stddef.h", "stdint.h", *headers.split())
    first.write_text("".join(f"#include <{it}>\n" for it in includes) + users_macros.definitions())
    flags = ["-O2", "-Werror", '-DFPSIN_VERSION="0"', f"-I{ROOT}/include", f"-I{LIB}"]
    run(*compiler.split(), "-fsyntax-only", *flags, "-include", first, *sources)
