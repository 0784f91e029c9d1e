# SPDX-License-Identifier: MIT
"""Q12: the formula's constants, and the segments that reproduce its bits in 16-bit lanes."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]

QUARTER = 8192
SEGMENTS = 32
FORMULA_FRACTION_BITS = 19
SEGMENT_FRACTION_BITS = 8
# How far from the fitted values to search, in 1/256 LSB at the far end of a segment.
# The formula's own truncations move a three-point fit by up to 16.
REACH = 24
# The sharpest bend is 4096 (pi/64)^2 / 2 LSB, or 1263/256. Its 16-bit `curve` word is
# 1263 * 65536 / scale, so scales start here; a small one resolves the bend best.
FIRST_SCALE = 1300
# Most curves already miss one of every so many angles.
SCREENING_STRIDE = 8


class Segment(NamedTuple):
    """One row of the table; lib/vector/q12_sin.h evaluates it."""

    base: int
    slope: int
    curve: int


def constants() -> dict[str, int]:
    """Return A, B and C: value 1 and slope 0 at the peak, and zero mean error."""
    a = 4 * (3 / math.pi - 9 / 16)
    return {
        "A": round(a * 2**31),
        "B": round((2 * a - 5 / 2) * 2**32),
        "C": round((a - 3 / 2) * 2**22),
    }


def _formula(y: Integers) -> Integers:
    """Evaluate the formula short of its last shift."""
    k = constants()
    t = k["B"] - (y * (k["C"] * y >> 13) >> 3)
    t = y * (y * (t >> 13) >> 13)
    unrounded: Integers = y * ((k["A"] - (t >> 1)) >> 13) + 2**18
    return unrounded


def _solve(offset: Integers, unrounded: Integers, scale: int) -> Segment | None:
    """Search round a three-point fit for a row that gets every angle of a segment right."""
    wanted = unrounded >> FORMULA_FRACTION_BITS << SEGMENT_FRACTION_BITS
    drop = FORMULA_FRACTION_BITS - SEGMENT_FRACTION_BITS
    first, middle, last = (int(unrounded[i]) >> drop for i in (-255, -128, -1))
    bend = 2 * (2 * middle - first - last)
    fitted_slope = (last - first) * 256 // 254 + bend

    lowest, highest = ((bend + reach << 16) // scale for reach in (-REACH, REACH))
    curves = np.arange(max(lowest, 0), min(highest, 2**16), dtype=np.int64)
    sag = curves[:, None] * (offset * scale >> 16) >> 16
    for slope in sorted(range(-REACH, REACH + 1), key=abs):
        exact = np.arange(curves.size)
        for some in (slice(None, None, SCREENING_STRIDE), slice(None)):
            gap = wanted[some] - (offset[some] * (fitted_slope + slope - sag[exact, some]) >> 16)
            # Any starting height in [low, high] works. The kernel supplies the fraction of
            # that height from the low byte of curve + 1, and `base` makes up the rest.
            low, high = gap.max(axis=1), gap.min(axis=1) + 255
            height = low + ((curves[exact] + 1 - low) & 255)
            exact, height = exact[height <= high], height[height <= high]
        if exact.size:
            curve = int(curves[exact[0]])
            base = int(height[0]) - (curve + 1) >> SEGMENT_FRACTION_BITS
            return Segment(base % 2**16, fitted_slope + slope, curve)
    return None


def segments() -> tuple[int, list[Segment]]:
    """Return the smallest offset scale at which all segments are exact, and their rows."""
    y = np.arange(QUARTER + 1, dtype=np.int64)
    position = np.maximum(4 * y - 1, 0)
    index, offset, unrounded = position >> 10, (position << 6) & 0xFFFF, _formula(y)
    order = list(range(SEGMENTS))
    for scale in range(FIRST_SCALE, 2**16):
        rows = {}
        for i in order:
            row = _solve(offset[index == i], unrounded[index == i], scale)
            if row is None:
                # Hard segments stay hard: meeting them first rejects a scale quickly.
                order.insert(0, order.pop(order.index(i)))
                break
            rows[i] = row
        else:
            return scale, [rows[i] for i in range(SEGMENTS)]
    raise ArithmeticError("no offset scale makes every Q12 segment exact")
