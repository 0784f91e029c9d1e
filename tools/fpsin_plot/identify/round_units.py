# SPDX-License-Identifier: MIT
"""From a fit to the plain values that it stands for.

Every candidate has a cost: 0 for what a table's author would most likely write, and more for each
digit or oddity. Of those that come about as close to the data as the fit does, the cheapest wins.
"""

import functools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..units import Array, Units, is_power_of_two
from .fit_sine import Fit

Costs = dict[float, float]

# Up to this many times the fit's worst error is about as close. Truncation alone doubles it.
_LEEWAY = 2.5
# An amplitude or centre within this share of the amplitude from a power of two, or from 0, is
# that with an error, however well it fits. Otherwise a wrong gain would be measured as right.
_NEAR = 0.005
# The costs of a table that its units give exactly by truncation, or not at all, and of a
# number that only the fit suggests.
_TRUNCATED, _INEXACT, _FITTED = 2.5, 5, 8
# A table may hold the full scale of so many bits, shifted up to fill its type.
_WIDTHS = (7, 8, 11, 12, 15, 16, 23)
_GUARD_COSTS = (0, 0.5, 1.5, 2)
_TIE = 1e-6
_GLANCE = 32
USUAL_TURNS = (360, math.tau, 1, 400, 720, 1000, 3600, 36000, *(2**k for k in range(2, 33)))


class Stated(NamedTuple):
    """What the user has said. It always wins."""

    turn: float | None = None
    one: float | None = None
    offset: float | None = None
    phase: float | None = None

    def over(self, units: Units) -> Units:
        """Return `units` with what is stated in place of their own."""
        said = {name: value for name, value in self._asdict().items() if value is not None}
        return replace(units, **said)


class Grid(NamedTuple):
    """The even steps on which a table's angles lie, or nearly, and whether they are indices."""

    points: int
    step: float
    is_list: bool


class Plain(NamedTuple):
    """Units, what they cost, and their worst error on the entries that are not bad."""

    cost: float
    worst: float
    units: Units


def tidy(value: float) -> float:
    """Return an int for a whole number, so that it prints as one."""
    return int(value) if value % 1 == 0 else float(value)


def _cheapest(*groups: Costs) -> Costs:
    costs: Costs = {}
    for group in groups:
        for value, cost in group.items():
            costs[tidy(value)] = min(cost, costs.get(value, math.inf))
    return costs


def _digits(value: float, most: int) -> Costs:
    """Return `value` to ever more digits. Beyond three, only a whole number is plain."""
    roundings = {float(f"{value:.{count}g}"): count for count in range(most, 0, -1)}
    return {
        it: min(count, 4) if it % 1 == 0 else _FITTED + count / 4 for it, count in roundings.items()
    }


def _turns(fit: Fit, grid: Grid, usual: float) -> Costs:
    span = grid.step * (grid.points - 1)
    # Entries past the end of a part repeat the start of the next, for interpolation.
    lengths = {(grid.points - guards) * grid.step: cost for guards, cost in enumerate(_GUARD_COSTS)}
    cycles = max(1, round(span / fit.turn))
    scales = [base**k for base, most in ((2, 32), (10, 7)) for k in range(most)]
    turns = _cheapest(
        {
            length * parts: cost + (parts > 4)
            for length, cost in lengths.items()
            for parts in (1, 2, 4, 8)
        },
        {length / cycles: cost + 1 for length, cost in lengths.items()},
        dict.fromkeys(USUAL_TURNS, 1),
        {math.tau * scale: 2 for scale in scales},
        {} if grid.is_list else {usual: 0},
        {round(fit.turn) + more: 4 for more in (-1, 0, 1)},
        _digits(fit.turn, 14),
    )
    # A short arc of a coarse table says little about its turn.
    reach = 3 if span < fit.turn / 2 else 1.2
    return {
        turn: cost for turn, cost in turns.items() if fit.turn / reach < turn < fit.turn * reach
    }


def _phases(fit: Fit, turn: float, step: float, ahead: float) -> Costs:
    """Return the phases worth trying. The function is `ahead` of the sine by so many degrees."""
    middle = float(fit.angles.mean())
    fitted = (fit.phase - ahead + 360 * middle * (1 / fit.turn - 1 / turn) + 180) % 360 - 180
    stride = 360 * step / turn
    axis = 90 * round(fitted / 90)
    base = 0.5 * (axis != 0)
    phases = _cheapest(
        {
            axis: base,
            axis + stride / 2: base + 1,
            axis + stride: base + 1.5,
            axis - stride: base + 2,
        },
        {axis - stride / 2: base + 2, 15 * round(fitted / 15): 3, round(fitted): 5},
        {round(2 * fitted / stride) * stride / 2: 4},
        {round(fitted, places): _FITTED + places / 4 for places in range(1, 12)},
    )
    return _cheapest(
        {180 - (180 - it) % 360 if abs(it) >= 180 else it: cost for it, cost in phases.items()}
    )


@functools.lru_cache(maxsize=256)
def _sizes(value: float) -> Costs:
    """Return the amplitudes or centres near a value."""
    power = 2 ** round(math.log2(max(abs(value), 1)))
    return _cheapest(
        {math.copysign(power - less, value): cost for less, cost in ((0, 0), (1, 0.5), (0.5, 0.5))},
        {power - power / 2**bits: 2 for bits in _WIDTHS if power > 2**bits},
        {round(2 * value) / 2: 4},
        *(_digits(round(value) + more, 17) for more in (-1, 0, 1)),
    )


def _scales(wave: Array, values: Array, stated: Stated) -> Iterator[tuple[float, float, float]]:
    """Yield the costs, amplitudes and centres worth trying for a wave."""
    (one, centre), *_ = np.linalg.lstsq(
        np.column_stack([wave, np.ones_like(wave)]), values, rcond=None
    )
    if stated.one is not None:
        centre = np.mean(values - stated.one * wave)
    # A centre that leaves part of the wave below 0 is nothing that an author would choose.
    extra = 1 if abs(centre) > abs(one) / 2 else _INEXACT
    offsets = _cheapest(
        {0: 0}, {it: cost + extra for it, cost in _sizes(round(2 * centre) / 2).items()}
    )
    for offset, offset_cost in (offsets if stated.offset is None else {stated.offset: 0}).items():
        if abs(offset - centre) > max(2, abs(one) / 2) and stated.offset is None:
            continue
        fitted = float(wave @ (values - offset) / max(float(wave @ wave), _TIE))
        ones = _cheapest(
            _sizes(round(2 * fitted) / 2), {abs(offset): 0}, {round(fitted, 2): _FITTED}
        )
        for size, cost in (ones if stated.one is None else {stated.one: 0}).items():
            # A centre between two integers goes with a range from one integer to another. Alone,
            # it would make a truncated table look rounded.
            uneven = (size - offset) % 1 != 0 and size % 0.5 == 0 and stated[1:3] == (None, None)
            if 0 < size <= 2**53:
                yield cost + offset_cost + _INEXACT * uneven, size, offset


def _rounding_cost(error: Array, fit: Fit, units: Units) -> float:
    values, offset = fit.values, units.offset
    if np.abs(error).max() <= 0.5 + _TIE:
        return 0
    truncated = (error, error * np.sign(values - error), error * np.sign(values - error - offset))
    if any(it.min() >= -1 - _TIE and it.max() <= _TIE for it in truncated):
        return _TRUNCATED
    # Only an exact table tells 32767 from 32768 with a loss.
    cost = _INEXACT + 0.5 * is_power_of_two(units.one + 1)
    # Doubling the error costs a little more than a shift by half a step.
    return cost + 1.5 * max(math.log2(float(np.abs(error).max()) / max(fit.worst, 0.5)), 0)


def _without_flattery(units: Units, stated: Stated) -> Units:
    power = 2 ** round(math.log2(units.one))
    shifted = any(units.one == power - power / 2**bits for bits in _WIDTHS)
    if stated.one is None and not shifted and 1 < abs(units.one - power) < _NEAR * power:
        units = replace(units, one=power)
    for centre in (0, 2 ** round(math.log2(max(units.offset, 1)))):
        if (
            stated.offset is None
            and abs(units.offset - centre) < _NEAR * units.one
            and (not centre or abs(units.offset - centre) > 1)
        ):
            return replace(units, offset=centre)
    return units


def _shapes(fit: Fit, grid: Grid, usual: Units, stated: Stated) -> list[tuple[float, float, float]]:
    """Return the costs, turns and phases worth trying, the cheapest first."""
    ahead = 90 * (usual.function == "cos")
    return sorted(
        (turn_cost + cost, turn, phase)
        for turn, turn_cost in (
            _turns(fit, grid, usual.turn) if stated.turn is None else {stated.turn: 0}
        ).items()
        if turn <= 2**53
        for phase, cost in (
            _phases(fit, turn, grid.step, ahead) if stated.phase is None else {stated.phase: 0}
        ).items()
    )


def settle(
    fit: Fit,
    extremes: tuple[float, float],
    grid: Grid,
    usual: Units,
    stated: Stated,
    most_shape_cost: float,
) -> tuple[Plain, Units] | None:
    """Return the cheapest units that suit the fit, and those in which to measure.

    `extremes` are the least and the greatest of all the values.
    """
    leeway = max(_LEEWAY * fit.worst, 1) + _TIE
    best, least = None, _INEXACT if fit.rms > 0.6 else 0
    for shape_cost, turn, phase in _shapes(fit, grid, usual, stated):
        # With the plainest amplitude, an inexact table still costs that much more.
        if shape_cost > most_shape_cost or (best and shape_cost + least > best.cost):
            break
        shape = Units(turn, 1, usual.function, 0, phase)
        wave = shape.wave(fit.angles)
        centred = wave - wave.mean()
        slope = centred @ fit.values / max(float(centred @ centred), _TIE**2)
        if slope <= 0 or np.std(fit.values - slope * centred) > leeway:
            continue
        glance, glance_values = wave[:_GLANCE], fit.values[:_GLANCE]
        for cost, one, offset in sorted(_scales(wave, fit.values, stated)):
            if best and shape_cost + cost + least > best.cost:
                break
            # Most candidates fail on the first few points. A type's limit would add up to 1.
            if np.abs(glance_values - offset - one * glance).max() > leeway + 1:
                continue
            units = replace(shape, one=one, offset=offset).within(*extremes)
            error = fit.values - units.clamp(one * wave)
            if (worst := float(np.abs(error).max())) <= leeway:
                total = shape_cost + cost + _rounding_cost(error, fit, units)
                if not best or (total, worst) < best[:2]:
                    best = Plain(total, worst, units)
    return best and (best, _without_flattery(best.units, stated).within(*extremes))


def is_plain(units: Units) -> bool:
    """Tell whether an amplitude and a centre are at most 1 from a power of two, or are 0."""
    sizes = (units.one, units.offset or 1)
    return all(any(is_power_of_two(size + more) for more in (0, 0.5, 1)) for size in sizes)
