# SPDX-License-Identifier: MIT
"""Which recipe made a table: a turn, an amplitude, a centre, a phase, a rounding and a clamp.

The plain recipe that gives the most entries exactly wins. Where there is none, the table is an
approximation, in the plainest units that come about as close to it as the fit does.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..rounding import MISS_COST, match_clamp
from ..units import Array, Units, is_power_of_two
from .fit_sine import Fit
from .round_units import Cost, Grid, Stated, scales, shapes

# Up to this many times the fit's worst error is about as close. Truncation alone doubles it.
_LEEWAY = 2.5
# Half the entries of a rounded or truncated table are within 0.35 LSB of a sine. Slips add to it.
_EXACT_MEDIAN_LSB = 0.6
# The most that the units of such a table differ from the fit, as an RMS in LSB.
_EXACT_LEEWAY_LSB = 1
# One in so many of the largest errors, and at most so many, may be slips too small for the fit.
_ENTRIES_PER_SLIP, _MOST_SLIPS = 32, 3
_MUCH_CLOSER = 2 / 3
_TINY = 1e-12


class Recipe(NamedTuple):
    """Units, what they and their rounding cost, and how many entries they miss."""

    units: Units
    cost: float
    misses: int | None
    """None for an approximation."""
    worst: float
    """The largest error in LSB, but for slips."""

    @property
    def is_plain(self) -> bool:
        """Whether it is exact, and an author might well have chosen it."""
        return self.misses is not None and self.cost < Cost.FITTED

    @property
    def score(self) -> float:
        """The lower, the likelier."""
        return self.cost + MISS_COST * (self.misses or 0)


class Search(NamedTuple):
    """A table's fit and angles, the format's units, and what is stated otherwise."""

    fit: Fit
    grid: Grid
    usual: Units
    stated: Stated
    most_shape_cost: float = math.inf

    def _shapes(self) -> Iterator[tuple[float, Units]]:
        """Yield the turns and phases as units of amplitude 1, the cheapest first."""
        for cost, turn, phase in shapes(self.fit, self.grid, self.usual, self.stated):
            if cost <= self.most_shape_cost:
                yield cost, Units(turn, 1, self.usual.function, 0, phase)

    def _scaled(self, shape: Units, leeway: float, most: float) -> Iterator[tuple[float, Units]]:
        """Yield a shape at each amplitude and centre within `leeway`, up to a cost of `most`."""
        wave, values = shape.wave(self.fit.angles), self.fit.values
        centred = wave - wave.mean()
        slope = centred @ values / max(float(centred @ centred), _TINY)
        if slope > 0 and np.std(values - slope * centred) <= leeway:
            found = scales(wave, values, self.grid.unit, self.stated, leeway, most)
            for cost, one, offset in sorted(found):
                if cost <= most:
                    yield cost, replace(shape, one=one, offset=offset)

    def exact(self) -> Recipe | None:
        """Return the likeliest recipe that gives nearly every entry, a plain one if possible."""
        if self.fit.median > _EXACT_MEDIAN_LSB:
            return None
        angles, values = self.fit.sample
        best: Recipe | None = None
        for shape_cost, shape in self._shapes():
            most = (best.score if best else math.inf) - shape_cost
            if best and best.is_plain:
                most = min(most, Cost.FITTED - shape_cost)
            elif best:
                most = max(most, Cost.FITTED - shape_cost)
            if most < 0:
                break
            wave = None
            for cost, units in self._scaled(shape, self.fit.rms + _EXACT_LEEWAY_LSB, most):
                wave = shape.wave(angles) if wave is None else wave
                swing = units.one * wave
                if not (found := match_clamp(swing, values, units)):
                    continue
                clamped, how = found
                worst = float(np.abs(values - clamped.clamp(swing))[~how.bad].max())
                recipe = Recipe(clamped, shape_cost + cost + how.rounding.cost, how.misses, worst)
                best = min(best or recipe, recipe, key=lambda it: (not it.is_plain, it.score))
        return best

    def _approximations(self, shape: Units, shape_cost: float, most: float) -> Iterator[Recipe]:
        """Yield a shape at the scales that come about as close as the fit, up to a cost."""
        fit = self.fit
        leeway = max(_LEEWAY * fit.worst, 1) + self.usual.tie
        slips = min(fit.values.size // _ENTRIES_PER_SLIP, _MOST_SLIPS)
        for cost, scaled in self._scaled(shape, leeway, most):
            units = scaled.within(float(fit.values.min()), float(fit.values.max()))
            sizes = np.sort(np.abs(fit.values - units.reference(fit.angles)))
            if sizes[-1] <= leeway:
                worst = float(sizes[-1 - slips])
                doublings = math.log2(max(worst / max(fit.worst, 0.5), 1))
                # Only an exact table tells 32767 from 32768 with a loss.
                full_scale = Cost.FULL_SCALE * is_power_of_two(units.one + 1)
                inexact = Cost.INEXACT + full_scale + Cost.DOUBLED_ERROR * doublings
                yield Recipe(units, shape_cost + cost + inexact, None, worst)

    def approximate(self) -> Recipe | None:
        """Return the cheapest units that come about as close as the fit, if there are any."""
        found: list[Recipe] = []
        for shape_cost, shape in self._shapes():
            most = min((it.cost for it in found), default=math.inf) - shape_cost - Cost.INEXACT
            if most < 0:
                break
            found += self._approximations(shape, shape_cost, most)
        return min(found, key=lambda it: (it.cost, it.worst), default=None)

    def _closer(self, near: Recipe) -> Recipe:
        """Return an approximation at another plain scale, if that is much closer."""
        others = self._approximations(replace(near.units, one=1, offset=0), 0, Cost.FITTED - 1)
        closer = (it for it in others if it.worst < _MUCH_CLOSER * near.worst)
        return min(closer, key=lambda it: it.worst, default=near)

    def best(self) -> tuple[Recipe, Recipe] | None:
        """Return the likeliest recipe, and the closest, which may be too odd to assume."""
        exact = self.exact()
        if exact and exact.is_plain:
            return exact, exact
        near = self.approximate()
        if not near or (exact and exact.cost < near.cost):
            return (exact, exact) if exact else None
        return near, exact or self._closer(near)


def grid_of(angles: Array, is_list: bool, unit: int) -> Grid:
    """Return the even steps on which rising angles lie, or nearly."""
    step = float(np.median(np.diff(angles)))
    return Grid(round(float(np.ptp(angles)) / step) + 1, step, is_list, unit)
