# SPDX-License-Identifier: MIT
"""The header's assembly does nothing that it has not told the compiler."""

import re

import pytest

from firmware.calls import CALLS
from firmware.measure import sweep
from firmware.targets import HOST, TARGETS
from harness import ROOT, run

pytestmark = pytest.mark.full

MSP430 = TARGETS["MSP430 with multiplier"]
# Clang would put the last of our products between the caller's two writes.
OWN_PRODUCT = """
#include <fpsin_inline.h>
#include "probe.h"
#ifdef __MSP430__
#define AT(address) (*(volatile int *)(address))
#define UPPER_HALF(a, b) (AT(0x132) = (a), AT(0x138) = (b), AT(0x13c))
#else
#define UPPER_HALF(a, b) ((a) * (b) >> 16)
#endif
__attribute__((noinline)) int sum(int angle, int a, int b)
{
	int cosine = fpcos_q15(angle & 0x3fff);

	return UPPER_HALF(a, b) + cosine;
}
SIGNATURE(probe) { return (void)angle, %s; }
"""


@pytest.mark.parametrize("level", ["-Os", "-O2"])
def test_the_caller_may_use_the_multiplier_too(level, tmp_path):
    def hash_of(target, expression):
        (tmp_path / "own.c").write_text(OWN_PRODUCT % expression)
        call = CALLS["fpsin_q15"]._replace(inputs=1)
        return sweep(target, call, tmp_path, tmp_path / "own.c").hash

    assert hash_of(MSP430.given(level), "sum(8192, 1000, 20000)") == hash_of(HOST, "23475")


def statements(*compiler):
    """Return each asm statement of the header, with its macros expanded."""
    code = run(*compiler, "-ffreestanding", "-E", "-P", "-xc", ROOT / "include/fpsin_inline.h")
    found = re.findall(r"__asm__.*?\);", code, re.DOTALL)
    assert found
    return found


def test_every_block_that_touches_the_multiplier_is_volatile():
    blocks = statements(*MSP430.compiler, "-DFPSIN_MSP430_MULTIPLIER=0x130")
    assert {it.startswith("__asm__ volatile") for it in blocks if "[mpy]" in it} == {True}


@pytest.mark.parametrize(
    "compiler",
    [
        TARGETS["ATmega328P"].compiler,
        TARGETS["MSP430"].compiler,
        (*MSP430.compiler, "-DFPSIN_MSP430_MULTIPLIER=0x130"),
    ],
    ids=" ".join,
)
def test_every_block_that_computes_declares_the_flags(compiler):
    # On these cores all arithmetic sets them.
    blocks = [it for it in statements(*compiler) if re.search(r'"(add|mul|dint)\b', it)]
    assert {'"cc"' in it for it in blocks} == {True}
