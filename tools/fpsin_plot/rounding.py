# SPDX-License-Identifier: MIT
"""The ways in which tables are rounded, and which of them gives some values.

The search for a table's units and its verdict both ask here, so that they cannot disagree.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .units import Array, Units

ROUNDED = "correctly rounded"
PLUS_HALF = "rounded by (int)(x + 0.5)"
# More than this share of a table are no exceptions, though one entry of a short table is.
_MOST_MISSED = 1 / 8
# In the units of round_units.Cost. It is more than truncation costs, so one more exact entry wins.
MISS_COST = 3
# A slip by 1 misses by 0 to 1 LSB, so three in four miss by more than this. A good approximation
# misses only beside a tie, and by less.
_NARROW_LSB, _MOST_NARROW = 0.25, 3


class Rounding(NamedTuple):
    """A way of rounding. Its errors are within half an LSB of bias(true values, centre)."""

    name: str
    cost: float
    bias: Callable[[Array, float], Array | float]


# Both ends of each range count, since floating point turns 1 into 0.99999... before it truncates.
_ROUNDINGS = (
    Rounding(ROUNDED, 0, lambda _true, _centre: 0),
    Rounding("truncated downwards", 2.5, lambda _true, _centre: -0.5),
    Rounding("truncated towards zero", 2.5, lambda true, _centre: -np.sign(true) / 2),
    Rounding("truncated towards the centre", 2.5, lambda true, centre: np.sign(centre - true) / 2),
    Rounding(PLUS_HALF, 2.5, lambda true, centre: true - centre < -0.5),
    # Nearly the same as truncation about a centre that is 1 higher, which is far more common.
    Rounding("rounded up", 4, lambda _true, _centre: 0.5),
)


class Match(NamedTuple):
    """A way of rounding that gives all the values but `misses`."""

    rounding: Rounding
    misses: int
    bad: Array
    """Which entries it misses, leaving out any that are correctly rounded."""

    @property
    def score(self) -> float:
        """The lower, the likelier that the table was made so."""
        return self.rounding.cost + MISS_COST * self.misses


def most_exceptions(count: int) -> int:
    """Return how many of `count` entries may be bad. With more, they are an approximation."""
    return max(1, int(_MOST_MISSED * count))


def is_rounded(error: Array, units: Units, slack: Array | float = 0.5) -> Array:
    """Tell which errors are those of correct rounding. `slack` is half of each last digit."""
    return np.asarray(np.abs(error) <= slack + units.tie)


def match(values: Array, true: Array, units: Units, slack: Array | float = 0.5) -> Match | None:
    """Return the rounding that gives most of the values, or None if they are an approximation."""
    error, best = values - true, None
    is_wrong = ~is_rounded(error, units, slack)
    for rounding in _ROUNDINGS:
        if best and best.score <= rounding.cost:
            break
        missed_by = np.abs(error - rounding.bias(true, units.offset)) - slack
        is_missed = missed_by > units.tie
        if (misses := int(np.count_nonzero(is_missed))) > most_exceptions(error.size):
            continue
        found = Match(rounding, misses, is_missed & is_wrong)
        narrow = np.count_nonzero(missed_by[found.bad] < _NARROW_LSB)
        is_approximation = narrow > max(_MOST_NARROW, np.count_nonzero(found.bad) / 2)
        if not is_approximation and (not best or found.score < best.score):
            best = found
    return best


def match_clamp(swing: Array, values: Array, units: Units) -> tuple[Units, Match] | None:
    """Return the clamp and the rounding that make most of the values from a scaled wave."""
    matches = ((it, match(values, it.clamp(swing.copy()), it)) for it in units.clamps())
    return min(((it, how) for it, how in matches if how), key=lambda it: it[1].score, default=None)


def with_clamp(units: Units, angles: Array, values: Array) -> Units:
    """Return the units with the clamp that the values show."""
    clamps = units.clamps()
    if len(clamps) == 1:
        return clamps[0]
    swing = units.one * units.wave(angles)
    if exact := match_clamp(swing, values, units):
        return exact[0]
    return units.within(float(values.min()), float(values.max()))
