# SPDX-License-Identifier: MIT
"""Radians and degrees that are hard to round, and their nearest angles in exact arithmetic."""

import functools
import math
import random
from fractions import Fraction

import numpy as np


def _tau(bits):
    """By Gauss and Legendre's means, which the package does not use."""
    one = 1 << bits
    a, b, t = one, math.isqrt(one * one // 2), one // 4
    for k in range(bits.bit_length()):
        a, b, t = (a + b) // 2, math.isqrt(a * b), t - (((a - b) // 2) ** 2 << k >> bits)
    return Fraction((a + b) ** 2 // (2 * t), one)


PER_TURN = {"radians": _tau(1400), "degrees": Fraction(360)}
# Up to here, the turns in some radians are their float64 quotient by math.tau.
DIVIDED = 1024


def nearest(value, unit, turn):
    """Ties go away from zero, and the angle wraps."""
    if unit == "radians" and abs(value) <= DIVIDED:
        top, bottom = (abs(value) / math.tau).as_integer_ratio()
    else:
        top, bottom = abs(value).as_integer_ratio()
        top, bottom = top * PER_TURN[unit].denominator, bottom * PER_TURN[unit].numerator
    size = (2 * top * turn + bottom) // (2 * bottom)
    return ((-size if value < 0 else size) + turn // 2) % turn - turn // 2


def closest_to_a_half_unit(exponent, bits, turn):
    """Of m * 2**exponent radians with m < 2**bits, return the nearest m, and its miss in turns.

    That is the denominator of the last convergent of a continued fraction.
    """
    tau, one = PER_TURN["radians"], 2**256
    step = (2 * turn * tau.denominator << 256 + exponent) // tau.numerator % one
    (before, m), (miss_before, miss) = (0, 1), (one, step)
    while (following := before + miss_before // miss * m) < 2**bits:
        (before, m), (miss_before, miss) = (m, following), (miss, miss_before % miss)
    return m, miss / one / (2 * turn)


def _near_ties(unit, turn):
    """In every size: ties, their neighbours, and both sides of the estimates' margin of 2^-44."""
    pick, scale = random.Random(turn), float(PER_TURN[unit] / turn)
    margins = [sign * 2.0**-bits * turn * scale for sign in (-1, 1) for bits in (43, 44, 45, 47)]
    for bits in list(range(turn.bit_length() + 32)) * 6:
        tie = (pick.getrandbits(bits) + 0.5) * scale
        yield from (tie + k * math.ulp(tie) for k in range(-2, 3))
        yield from (tie + margin for margin in margins)
    # In many turns the floats are sparse, so few come as near as the margin. These do.
    if unit == "radians":
        for exponent in range(-42, -18):
            m, _ = closest_to_a_half_unit(exponent, 44, turn)
            yield from (math.ldexp(m * odd, exponent) for odd in range(1, 2**9, 18))


@functools.cache
def floats(unit, turn):
    """Return an array of float64, and one of the angles."""
    pick = random.Random(0)
    values = [0.0, 5e-324, 2.0**-40, math.pi, 180.0, np.finfo(float).max, *_near_ties(unit, turn)]
    values += [math.nextafter(DIVIDED, side) for side in (0, DIVIDED, math.inf)]
    values += [math.ldexp(1 + pick.random(), exponent) for exponent in range(-60, 1024)]
    if unit == "radians":
        values += [
            math.ldexp(closest_to_a_half_unit(it, 53, turn)[0], it) for it in range(-42, 972)
        ]
    values = [pick.choice((-1, 1)) * float(it) for it in values]
    return np.array(values), np.array([nearest(it, unit, turn) for it in values])
