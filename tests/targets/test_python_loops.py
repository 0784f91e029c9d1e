# SPDX-License-Identifier: MIT
"""The package's floating-point loops give the same bits, whatever builds and runs them."""

import itertools
import subprocess

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import hard_angles
from fpsin import q12, q15, q31
from fpsin._library import loops_ffi
from harness import ROOT, run

pytestmark = pytest.mark.full

LOOPS = ROOT / "bindings/python/loops"
SOURCES = [ROOT / "tests/targets/nearest_angles.c", LOOPS / "angles.c", LOOPS / "vectors.c"]
# Meson puts this after the builder's flags.
OURS = "-fno-fast-math"
# The compiler, and the emulator.
BUILDS = {
    "fused": ("gcc -O3 -mfma -ffp-contract=fast", "qemu-x86_64 -cpu max"),
    "x87": ("gcc -O2 -mfpmath=387 -fexcess-precision=fast", ""),
    "fast math": (f"gcc -Ofast -fassociative-math -freciprocal-math {OURS}", ""),
    "Clang's fast math": (f"clang-19 -O3 -ffast-math -funsafe-math-optimizations {OURS}", ""),
    "sanitized": ("gcc -O1 -fsanitize=address,undefined,float-cast-overflow", ""),
    "musl": ("musl-gcc -O2 -static", ""),
    "AArch64": ("aarch64-linux-gnu-gcc -O3 -static", "qemu-aarch64"),
    "32-bit ARM": ("arm-linux-gnueabihf-gcc -O2 -static", "qemu-arm"),
}


@pytest.mark.parametrize(("compiler", "emulator"), BUILDS.values(), ids=BUILDS)
def test_the_angles_are_the_nearest(compiler, emulator, tmp_path):
    run(*compiler.split(), *SOURCES, "-o", tmp_path / "program")
    for fmt, unit in itertools.product((q12, q15, q31), hard_angles.PER_TURN):
        values, expected = hard_angles.floats(unit, fmt.turn)
        conversion = loops_ffi.buffer(getattr(fmt, f"_{unit}").conversion)
        result = subprocess.run(
            [*emulator.split(), tmp_path / "program"],
            input=bytes(conversion) + values.tobytes(),
            capture_output=True,
            check=False,
        )
        assert (result.returncode, result.stderr) == (0, b"")
        assert_array_equal(np.frombuffer(result.stdout, fmt.dtype), expected)


@pytest.mark.parametrize(("compiler", "emulator"), BUILDS.values(), ids=BUILDS)
def test_the_roots_and_arcs_are_the_librarys(compiler, emulator, tmp_path):
    sources = [f"-I{ROOT}/include", ROOT / "tests/targets/lanes.c", "-lm"]
    run(*compiler.split(), "-fno-math-errno", *sources, "-o", tmp_path / "program")
    run(*emulator.split(), tmp_path / "program")
