# SPDX-License-Identifier: MIT
"""From a fit to the plain values that it stands for.

Every candidate has a cost: 0 for what a table's author would most likely write, and more for each
digit or oddity.
"""

import functools
import itertools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..units import Array, Units, is_power_of_two
from .fit_sine import Fit

Costs = dict[float, float]


class Cost:
    """What each oddity costs. A whole number costs 1 for each of its digits, up to WHOLE."""

    WHOLE = 4
    FITTED, PER_DIGIT = 8, 0.25  # A fraction that only the fit suggests
    # Of the turn
    GUARDS = (0, 0.5, 1.5, 2)  # So many entries past the end, for interpolation
    EIGHTH = SEVERAL_TURNS = USUAL_TURN = 1
    SCALED_RADIANS = 2
    SHORT_PI = 3.5  # More than one missed entry, which chance can explain
    # Of the phase
    OTHER_AXIS = 0.5
    STEPS_FROM_AXIS = ((0, 0), (0.5, 1), (1, 1.5), (-1, 2), (-0.5, 2))
    FIFTEEN_DEGREES, HALF_STEPS, WHOLE_DEGREES, THIRD_STEPS = 3, 4, 5, 5
    # Of the amplitude and the centre
    FULL_SCALE = 0.5  # 127 or 127.5
    SHIFTED_FULL_SCALE = 2  # 127 * 256
    CENTRED = 1
    # Of how the units give the table
    INEXACT = 5
    DOUBLED_ERROR = 1.5  # A little more than a shift by half a step


# An amplitude or centre within this share of the amplitude from a power of two, or from 0, is
# that with an error, however well it fits. Otherwise a wrong gain would be measured as right.
_NEAR = 0.005
# A table may hold the full scale of so many bits, shifted up to fill its type.
_WIDTHS = (7, 8, 11, 12, 15, 16, 23)
_TIE = 1e-6
_MOST_TABLE_TURNS = 1.5
# What programs write for pi. The last is a float's, which shows in tables of 24 bits and more.
_SHORT_PIS = {
    **{it: float(it) for it in ("3.14", "3.141", "3.142", "3.1415", "3.1416", "3.14159")},
    **{it: float(it) for it in ("3.141592", "3.141593", "3.1415926", "3.14159265")},
    "22 / 7": 22 / 7,
    "a float": float(np.float32(math.pi)),
}
_USUAL_TURNS = (360, math.tau, 1, 400, 720, 1000, 3600, 36000, *(2**k for k in range(2, 33)))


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
    unit: int = 1
    """The LSB in 1, as the table's values are written."""
    written: tuple[float, float] | None = None
    """The turn and the phase that its file claims."""
    rate: float | None = None
    """The samples in a second."""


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
        it: Cost.FITTED + count * Cost.PER_DIGIT if it % 1 else min(count, Cost.WHOLE)
        for it, count in roundings.items()
    }


def _periods(turn: float, rate: float) -> Costs:
    """Return the turns near one that are those of a plain frequency, such as 440 or 997.3 Hz."""
    return {rate / hertz: min(cost, Cost.WHOLE) for hertz, cost in _digits(rate / turn, 6).items()}


def _turns(fit: Fit, grid: Grid, usual: float) -> Costs:
    span = grid.step * (grid.points - 1)
    lengths = {(grid.points - guards) * grid.step: cost for guards, cost in enumerate(Cost.GUARDS)}
    cycles = max(1, round(span / fit.turn))
    scales = [base**k for base, most in ((2, 32), (10, 7)) for k in range(most)]
    turns = _cheapest(
        {
            length * parts: cost + Cost.EIGHTH * (parts == 8)
            for length, cost in lengths.items()
            for parts in (1, 2, 4, 8)
        },
        {length / cycles: cost + Cost.SEVERAL_TURNS for length, cost in lengths.items()},
        dict.fromkeys(_USUAL_TURNS, Cost.USUAL_TURN),
        {math.tau * scale: Cost.SCALED_RADIANS for scale in scales},
        {} if grid.is_list else {usual: 0},
        {round(fit.turn) + more: Cost.WHOLE for more in (-1, 0, 1)},
        _digits(fit.turn, 17),
        _periods(fit.turn, grid.rate * grid.step) if grid.rate else {},
    )
    likely = [it for it, cost in turns.items() if cost <= 1 and abs(it / fit.turn - 1) < 0.1]
    if span < _MOST_TABLE_TURNS * fit.turn:
        short_pis = itertools.product(likely, _SHORT_PIS.values())
        stretched = {it * math.pi / pi: turns[it] + Cost.SHORT_PI for it, pi in short_pis}
        turns = _cheapest(turns, stretched)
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
    base = Cost.OTHER_AXIS * (axis != 0)
    phases = _cheapest(
        {axis + steps * stride: base + cost for steps, cost in Cost.STEPS_FROM_AXIS},
        {15 * round(fitted / 15): Cost.FIFTEEN_DEGREES},
        {round(2 * fitted / stride) * stride / 2: Cost.HALF_STEPS},
        {round(fitted): Cost.WHOLE_DEGREES},
        # 30 degrees is a whole number of steps and a third, of a turn of 2^k.
        {round(3 * fitted / stride) * stride / 3: Cost.THIRD_STEPS},
        {round(fitted, places): Cost.FITTED + places * Cost.PER_DIGIT for places in range(1, 15)},
    )
    return _cheapest(
        {180 - (180 - it) % 360 if abs(it) >= 180 else it: cost for it, cost in phases.items()}
    )


def _power(value: float, unit: int) -> float:
    """Return the size nearest to a value that is written as a power of two."""
    return unit * 2.0 ** round(math.log2(max(abs(value), 1) / unit))


def _full_scales(power: float, unit: int) -> Costs:
    """Return a power of two, and the plain sizes just below it."""
    shifted = {power - power / 2**bits for bits in _WIDTHS if power > unit * 2**bits}
    full = dict.fromkeys((power - unit, power - unit / 2) if power > unit else (), Cost.FULL_SCALE)
    return dict.fromkeys(shifted, Cost.SHIFTED_FULL_SCALE) | full | {power: 0}


@functools.lru_cache(maxsize=256)
def _sizes(value: float, unit: int) -> Costs:
    """Return the amplitudes or centres near a whole or half number."""
    near_power = _full_scales(_power(value, unit), unit)
    return _cheapest(
        {math.copysign(size, value): cost for size, cost in near_power.items()},
        {value: Cost.WHOLE},
        *(_digits(it, len(str(it))) for it in range(round(value) - 1, round(value) + 2)),
    )


def scales(
    wave: Array, values: Array, unit: int, stated: Stated, leeway: float, most: float
) -> Iterator[tuple[float, float, float]]:
    """Yield the costs, amplitudes and centres worth trying for a wave, up to a cost of `most`."""
    mean, spread, power = wave.mean(), wave.var(), max(float(np.mean(wave**2)), _TIE**2)
    one = float(np.mean((wave - mean) * values)) / max(spread, _TIE**2)
    centre = float(values.mean() - (stated.one or one) * mean)
    # A centre that leaves part of the wave below 0 is nothing that an author would choose.
    extra = Cost.CENTRED if abs(centre) > abs(one) / 2 else Cost.INEXACT
    offsets = {it: cost + extra for it, cost in _sizes(round(2 * centre) / 2, unit).items()} | {
        0: 0
    }
    for offset, offset_cost in (offsets if stated.offset is None else {stated.offset: 0}).items():
        # Least squares give the RMS error that each change adds. A type's limit may add 1.
        too_far = abs(offset - centre) * math.sqrt(spread / power) > leeway + 1
        too_far |= abs(offset - centre) > max(2, abs(one) / 2)
        if offset_cost > most or (too_far and stated.offset is None):
            continue
        fitted = float(np.mean(wave * (values - offset))) / power
        ones = _cheapest(
            _sizes(round(2 * fitted) / 2, unit), {abs(offset): 0}, {round(fitted, 2): Cost.FITTED}
        )
        for size, cost in (ones if stated.one is None else {stated.one: 0}).items():
            # A centre between two integers goes with a range from one integer to another. Alone,
            # it would make a truncated table look rounded.
            uneven = (size - offset) % 1 != 0 and size % 0.5 == 0 and stated[1:3] == (None, None)
            if 0 < size <= 2**53 and abs(size - fitted) * math.sqrt(power) <= leeway + 1:
                yield cost + offset_cost + Cost.INEXACT * uneven, size, offset


def short_pi(turn: float) -> tuple[int, str] | None:
    """Return the whole turn and the value for pi that give a turn, if any do."""
    for name, pi in _SHORT_PIS.items():
        meant = turn * pi / math.pi
        if turn % 1 and meant >= 1 and math.isclose(meant, round(meant), rel_tol=1e-14):
            return round(meant), name
    return None


def _meant_turn(turn: float, grid: Grid) -> float:
    """Return the turn that a table's user assumes, where the entries drift a little from it."""
    if found := short_pi(turn):
        return found[0]
    # The index of such a list wraps at its length, whatever the entries were made with.
    for length, parts in itertools.product((grid.points, grid.points - 1), (1, 2, 4)):
        whole = length * parts
        is_usual = grid.is_list and (whole == 360 or is_power_of_two(whole))
        if is_usual and turn % 1 and abs(turn - whole) < _NEAR * whole:
            return whole
    return turn


def without_flattery(units: Units, grid: Grid, stated: Stated) -> Units:
    """Return the units in which to measure: what is nearly plain is plain, with an error."""
    unit = grid.unit
    if stated.turn is None:
        units = replace(units, turn=_meant_turn(units.turn, grid))
    # Among decimals, only 1 is so likely that what is near it must be meant as it.
    power, centre = (tidy(_power(it, 1)) if unit == 1 else unit for it in (units.one, units.offset))
    is_full_scale = units.one in _full_scales(power, unit)
    if stated.one is None and not is_full_scale and 1 < abs(units.one - power) < _NEAR * power:
        units = replace(units, one=power)
    miss = abs(units.offset - centre)
    if stated.offset is None and abs(units.offset) < _NEAR * units.one:
        return replace(units, offset=0)
    if stated.offset is None and 1 < miss < _NEAR * units.one:
        return replace(units, offset=centre)
    return units


def shapes(fit: Fit, grid: Grid, usual: Units, stated: Stated) -> list[tuple[float, float, float]]:
    """Return the costs, turns and phases worth trying, the cheapest first."""
    ahead = 90 * (usual.function == "cos")
    is_claimed = grid.written and stated.turn is None and stated.phase is None
    claimed = [(0.0, *grid.written)] if grid.written and is_claimed else []
    return claimed + sorted(
        (turn_cost + cost, turn, phase)
        for turn, turn_cost in (
            _turns(fit, grid, usual.turn) if stated.turn is None else {stated.turn: 0}
        ).items()
        if turn <= 2**53
        for phase, cost in (
            _phases(fit, turn, grid.step, ahead) if stated.phase is None else {stated.phase: 0}
        ).items()
    )


def is_plain(units: Units) -> bool:
    """Tell whether an amplitude and a centre are at most 1 from a power of two, or are 0."""
    sizes = (units.one, units.offset or 1)
    return all(any(is_power_of_two(size + more) for more in (0, 0.5, 1)) for size in sizes)
