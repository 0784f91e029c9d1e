# SPDX-License-Identifier: MIT
"""The units of a function, from samples of it."""

import math
from dataclasses import replace

import numpy as np

from ..read.library import Foreign
from ..units import Array
from .find_units import Identity, Request, could_be_sine, identify
from .fit_sine import MOST_POINTS, fit

# Enough of a turn to be sure of, and so little that doubling stays within one.
_ENOUGH_TURNS = 0.45


def _sample(least: int, count: int) -> Array:
    chosen = np.random.default_rng(0).choice(count, min(count, MOST_POINTS), replace=False)
    return np.asarray(least + np.sort(chosen))


def _turn(function: Foreign) -> float | None:
    """Look at ever more angles from 0 up, since many functions take no more than a turn."""
    for bits in range(3, function.most.bit_length() + 1):
        angles = _sample(0, 2**bits)
        found = fit(angles, function.evaluate(angles), None)
        if could_be_sine(found) and _ENOUGH_TURNS < 2**bits / found.turn < 2:
            return found.turn
    return None


def identify_function(function: Foreign, request: Request) -> Identity:
    """Return the units of a function, judged by about one turn of it."""
    size = function.most - function.least + 1
    if request.usual.turn > size:
        request = request._replace(usual=replace(request.usual, turn=size))
    turn = request.stated.turn or _turn(function) or request.usual.turn
    # A little short, as that turn may be an estimate.
    count = max(2, min(size, math.floor(turn if request.stated.turn else 0.98 * turn)))
    angles = _sample(min(0, function.most + 1 - count), count)
    identity = identify(angles.astype(float), function.evaluate(angles), request)

    # Only the peaks show whether the result's type has clamped them.
    units = identity.units
    peaks = np.rint(units.turn * np.arange(-4, 5) / 4 - units.shift).astype(np.int64)
    peaks = peaks[(angles[0] <= peaks) & (peaks <= angles[-1])]
    values = function.evaluate(np.concatenate([angles, peaks]))
    return identity._replace(units=units.within(values.min(), values.max()))
