# SPDX-License-Identifier: MIT
"""The units of a function, from samples of it."""

import itertools
import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..measure.circle import eighth, points
from ..read.library import Callee
from ..rounding import with_clamp
from ..units import Array, Units
from .find_units import Identity, Request, could_be_sine, identify
from .fit_sine import MOST_POINTS, fit

# Enough of a turn to be sure of, and so little that doubling stays within one.
_ENOUGH_TURNS = 0.45
_SCALES = sorted({*(2**k for k in range(33)), *(10**k for k in range(10))})
# What a turn may be in the results of atan2 and asin, with the words for it.
_NAMED_TURNS = {
    turn * scale: f"{unit} times {scale}" if scale > 1 else unit
    for turn, unit in ((math.tau, "radians"), (360, "degrees"))
    for scale in _SCALES
}
# Only atan2's exact quarters tell grads and mils from radians times 64 and 1024.
_TURNS, _ATAN2_TURNS = (*_NAMED_TURNS, *_SCALES), (400, 6400)
# What 1.0 may be in the argument of asin.
_ONES = sorted(one for one in {*_SCALES, *(2**k - 1 for k in range(32))} if one >= 64)
# The share by which the slope of the results may miss their turn.
_NEAR = 0.025
# In turns. A straight line for each octant of atan2 is off by 0.011, and passes for one. A line
# for all of asin must not, since any asin is one near 0.
_MOST_MISFIT = {"atan2": 0.03, "asin": 0.01, "acos": 0.01}
_POINTS = 256


def _sample(least: int, count: int) -> Array:
    chosen = np.random.default_rng(0).choice(count, min(count, MOST_POINTS), replace=False)
    return np.asarray(least + np.sort(chosen))


def _turn(function: Callee) -> float | None:
    """Look at ever more angles from 0 up, since many functions take no more than a turn."""
    for bits in range(3, function.domains[0][1].bit_length() + 1):
        angles = _sample(0, 2**bits)
        found = fit(angles, function.evaluate(angles), None)
        if could_be_sine(found) and _ENOUGH_TURNS < 2**bits / found.turn < 2:
            return found.turn
    return None


def identify_sine(function: Callee, request: Request) -> Identity:
    """Return the units of a sine, judged by about one turn of it."""
    least, most = function.domains[0]
    size = most - least + 1
    if request.usual.turn > size:
        request = request._replace(usual=replace(request.usual, turn=size))
    turn = request.stated.turn or _turn(function) or request.usual.turn
    # A little short, as that turn may be an estimate.
    count = max(2, min(size, math.floor(turn if request.stated.turn else 0.98 * turn)))
    angles = _sample(min(0, most + 1 - count), count)
    identity = identify(angles.astype(float), function.evaluate(angles), request)

    # Only the peaks show whether the result's type has clamped them.
    units = identity.units
    peaks = np.rint(units.turn * np.arange(-4, 5) / 4 - units.shift).astype(np.int64)
    peaks = peaks[(angles[0] <= peaks) & (peaks <= angles[-1])]
    angles = np.concatenate([angles, peaks])
    return identity._replace(units=with_clamp(units, angles, function.evaluate(angles)))


def _try_circle(
    evaluate: Callable[..., Array], function: str, most: int, turn: float | None, radius: float
) -> tuple[float, float, bool]:
    """Return the plain turn and radius nearest to the results on a circle, and whether they fit."""
    if function == "atan2":
        # Approximations repeat with each quadrant, so points a quarter apart show the turn exactly.
        steps, lag = np.arange(_POINTS) * 8 * eighth(radius) // _POINTS, _POINTS // 4
    else:
        sines = np.rint(min(radius, most) * np.sin(np.linspace(0, math.pi / 2, _POINTS)))
        steps, lag = sines.astype(np.int64) * (1 if function == "asin" else -1), _POINTS // 2
    arguments, true = points(function, radius, steps)
    values = evaluate(*arguments.values())
    rises, runs = values[lag:] - values[:-lag], true[lag:] - true[:-lag]
    # The median passes over the pairs between which the result wraps.
    slope = np.median(rises[runs != 0] / runs[runs != 0])
    usual = _TURNS + _ATAN2_TURNS * (function == "atan2")
    turns = [turn] if turn else [it for it in usual if abs(it - slope) <= _NEAR * it]
    radii = [radius, radius + 1] if function != "atan2" and radius + 1 in _ONES else [radius]
    misfits = {
        (turn, one): np.abs((values / turn - points(function, one, steps)[1] + 0.5) % 1 - 0.5)
        for turn, one in itertools.product(turns, radii)
    }
    if not misfits:
        return 0, radius, False
    # Only the steep end tells 32767 from 32768. In doubt it is the power of two.
    best = min(misfits, key=lambda it: misfits[it].mean() / (1 + it[1] - radius))
    return *best, bool(np.quantile(misfits[best], 0.8) <= _MOST_MISFIT[function])


def identify_angles(
    evaluate: Callable[..., Array], function: str, most: int, turn: float | None, radius: int | None
) -> tuple[Units, bool, str]:
    """Return the units of atan2, asin or acos, whether it fits them, and the words for them."""
    # From small to large, since many functions take no ratio above 1.0.
    for tried in [radius] if radius else [it for it in _ONES if it <= most + 1]:
        found, one, fits = _try_circle(evaluate, function, most, turn, tried)
        if fits:
            break
    if not fits and not (turn and radius):
        check = "that it takes (y, x)" if function == "atan2" else "that --radius is its 1.0"
        raise InputError(
            f"it fits no {function} in any usual units; check its signature and {check}, "
            "or state --turn and --radius"
        )
    line = f"{_NAMED_TURNS.get(found, f'{found:.10g} to a turn')}, radius {radius or one}"
    line = line if fits else f"FITS NO {function.upper()}; measured as {line}"
    return Units(found, radius or one, function), fits, line
