# SPDX-License-Identifier: MIT
"""Running code in each of the floating-point unit's rounding modes."""

import ctypes
import platform
from contextlib import contextmanager

import pytest

# FE_TONEAREST, FE_DOWNWARD, FE_UPWARD and FE_TOWARDZERO.
_NUMBERS = {"x86_64": [0, 0x400, 0x800, 0xC00], "aarch64": [0, 0x800000, 0x400000, 0xC00000]}
_LIBC = ctypes.CDLL(None) if platform.system() == "Linux" else None


def rounding_modes():
    if platform.system() != "Linux" or platform.machine() not in _NUMBERS:
        pytest.skip("the numbers of this system's rounding modes are not listed")
    return _NUMBERS[platform.machine()]


@contextmanager
def rounding(mode):
    assert _LIBC.fesetround(mode) == 0
    try:
        yield
    finally:
        _LIBC.fesetround(0)
