# SPDX-License-Identifier: MIT
"""The units of one series of values, and the words for them."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..read.runs import FEWEST_VALUES
from ..rounding import with_clamp
from ..units import Array, Units
from .fit_sine import MOST_POINTS, Fit, fit, tamed
from .lost_entry import find_gap
from .recipes import Recipe, Search, grid_of
from .round_units import Cost, Grid, Stated, is_plain, short_pi, tidy, without_flattery

NO_SINE = "FITS NO SINE"
# Values for more turns than this are a recording, and no table.
MOST_TURNS = 3.5
_CLOSER = "it comes closer with {}, which is not assumed"
# RMS errors as shares of the amplitude. Coarse but honest sines stay below the first, and a
# parabola for each half wave below the second.
_FORMAT_RMS, _SINE_RMS = 0.01, 0.03
_ROUNDING_RMS = 0.35
# Below these, an arc is short or points are few.
_SHORT_TURNS, _FEW_POINTS = 0.45, 12
# They then have to be this close, in LSB or as a share of their swing, and this plain.
_SHORT_LSB, _SHORT_WORST, _SHORT_COST, _SHORT_SHAPE_COST = 2.5, 0.004, 13, 6
_MOST_BAD = 0.2
# In fewer samples, noise alone has a line as strong as the rest.
_FEWEST_RECORDED = 64
# A lost entry has to explain more bad ones than this.
_FEWEST_MOVED = 2
# A sine has to be so many times closer to an arc than any parabola or exponential is.
_RIVALS = 2
# In turns, for tables that may lack their last entries.
_SHORTEST_ARC, _QUARTER, _WHOLE = 0.1, 0.22, 0.9
_PARTS = {1 / 8: "eighth of a wave", 1 / 4: "quarter wave", 1 / 2: "half wave", 1: "whole wave"}


class Request(NamedTuple):
    """The format's units, what is stated otherwise, and whether nothing else may be assumed."""

    usual: Units
    stated: Stated = Stated()
    strict: bool = False
    unit: int = 1
    """The LSB in 1, as the values are written: 10000 for 0.7071."""
    written: tuple[float, float] | None = None
    """The turn and the phase that the file claims. They count only if they give its entries."""
    rate: float | None = None
    """The samples in a second."""


class Identity(NamedTuple):
    """What some values mean. A list's angles are its indices times `step`."""

    units: Units
    fits: bool
    step: float = 1
    notes: tuple[str, ...] = ()
    cost: float = math.inf
    bad_share: float = 1
    lost: int = 0
    """1 if an entry is missing from a list, and -1 if one is extra."""


def could_be_sine(found: Fit) -> bool:
    """Tell whether a fit is close enough to be worth settling."""
    close = found.rms <= _SINE_RMS * found.one + _ROUNDING_RMS
    return close and found.bad_share <= _MOST_BAD and np.ptp(found.values) > 2


def _rms(angles: Array, values: Array, units: Units) -> float:
    """Return the RMS error of all but the worst entries, less what rounding explains."""
    rows = slice(None, None, 1 + angles.size // MOST_POINTS)
    sizes = np.sort(np.abs(values[rows] - units.reference(angles[rows])))
    best = sizes[: math.ceil(0.9 * sizes.size)]
    return max(math.sqrt(np.mean(best**2)) - _ROUNDING_RMS, 0)


def _rivals_worst(found: Fit) -> float:
    """Return the worst error of the parabola or the exponential that comes closest."""
    order = np.argsort(found.angles)
    x, y = found.angles[order], found.values[order] - found.values.mean()
    x = (x - x[0]) / np.ptp(x)
    # If y = a + b * exp(k * x), then y is linear in x and in its own integral, with k as a weight.
    integral = np.append(0, np.cumsum(np.diff(x) * (y[1:] + y[:-1]) / 2))
    k = np.linalg.lstsq(np.column_stack([integral, x, x**0]), y, rcond=None)[0][0]
    bases = np.vander(x, 3), np.vander(np.exp(np.clip(k, -50, 50) * x), 2)
    return min(float(np.abs(it @ np.linalg.lstsq(it, y, rcond=None)[0] - y).max()) for it in bases)


def _is_short(found: Fit, angles: Array) -> bool:
    return float(np.ptp(angles)) < _SHORT_TURNS * found.turn or angles.size < _FEW_POINTS


def _is_arc_of_a_sine(found: Fit, recipe: Recipe, angles: Array, is_free: bool) -> bool:
    """Tell a sine from other smooth curves. If the turn `is_free`, nearly any arc has a fit."""
    is_short = _is_short(found, angles)
    is_arc = is_short or np.ptp(angles) < _WHOLE * found.turn
    rival = _rivals_worst(found) if is_free and is_arc else math.inf
    limit = max(_SHORT_LSB, _SHORT_WORST * float(np.ptp(found.values)))
    if not recipe.is_plain:
        # Only a coarse table may be a sine and a parabola at once.
        rival_fits_better, within_rounding = rival < found.worst, found.worst <= _SHORT_LSB
        if (is_short and found.worst > limit) or (rival_fits_better and not within_rounding):
            return False
    if not is_short:
        return True
    span = float(np.ptp(angles)) * angles.size / (angles.size - 1)
    is_exact_quarter = recipe.is_plain and span >= _QUARTER * recipe.units.turn
    is_distinct = rival > _RIVALS * recipe.worst or is_exact_quarter
    return is_distinct and recipe.worst <= limit and recipe.cost <= _SHORT_COST


def _recipes(
    found: Fit, angles: Array, grid: Grid, request: Request
) -> tuple[Recipe, Recipe] | None:
    """Return the likeliest recipe and the closest, if the fit is that of a sine."""
    stated, is_free = request.stated, request.stated.turn is None
    if not could_be_sine(found):
        return None
    most_shape_cost = _SHORT_SHAPE_COST if _is_short(found, angles) else math.inf
    search = Search(found, grid, request.usual, stated, most_shape_cost)
    recipes = search.best()
    if not recipes and stated != Stated(stated.turn):
        recipes = search._replace(stated=Stated(stated.turn)).best()
    if not recipes:
        return None
    recipe = recipes[0]
    is_as_written = recipe.misses == 0 and (recipe.units.turn, recipe.units.phase) == grid.written
    return recipes if is_as_written or _is_arc_of_a_sine(found, recipe, angles, is_free) else None


def _found(angles: Array, values: Array, count: int | None, request: Request) -> Identity | None:
    """Return the plain units that the values fit, if there are any."""
    usual, stated = request.usual, request.stated
    found = fit(angles, values, stated.turn, () if count else (usual.turn,))
    grid = grid_of(angles, bool(count), request.unit)
    grid = grid._replace(written=request.written, rate=request.rate)
    recipes = _recipes(found, angles, grid, request)
    misses = recipes[0].misses if recipes and recipes[0].is_plain else None
    could_have_moved = count and (misses is None or misses > _FEWEST_MOVED)
    gap = find_gap(values, usual, stated, request.unit) if could_have_moved else None
    if gap and (misses is None or (gap.recipe.misses or 0) + _FEWEST_MOVED < misses):
        units = stated.over(without_flattery(gap.recipe.units, grid, stated))
        return Identity(units, True, 1, (gap.note,), gap.recipe.cost, found.bad_share, gap.shift)
    if not recipes:
        return None
    likeliest, closest = recipes
    units = stated.over(without_flattery(likeliest.units, grid, stated))
    notes = []
    if cause := short_pi(closest.units.turn):
        notes.append(f"it seems to be made with {cause[1]} for pi")
    if advice := options(stated.over(closest.units), units, request.unit):
        notes.append(_CLOSER.format(advice))
    fits = _rms(angles, values, units) <= 2 * _SINE_RMS * units.one
    return Identity(units, fits, 1, tuple(notes), likeliest.cost, found.bad_share)


def _is_angle_unit(turn: float, count: int) -> bool:
    """Tell whether a stated turn can hardly be the number of entries in a turn of a list."""
    return turn in (360, math.tau) or turn >= 16 * count


def _by_format(
    angles: Array, values: Array, count: int | None, request: Request
) -> tuple[bool, Identity]:
    """Return the reading that assumes nothing, and whether it is close. A list is one turn."""
    units = request.stated.over(request.usual).within(float(values.min()), float(values.max()))
    steps = [1.0]
    if count:
        spread = [units.turn / count, units.turn / (count - 1)]
        if request.stated.turn is None:
            steps = [*spread, 1]
        elif _is_angle_unit(units.turn, count):
            steps += spread
    # A short arc is judged by its own swing, or any small numbers would pass for one.
    swing = min(units.one, float(np.ptp(tamed(values))))
    errors = [_rms(angles * step, values, units) for step in steps]
    rms, step = min(zip(errors, steps, strict=True))
    if rms >= min(_FORMAT_RMS * swing, errors[0] / 1.5):
        rms, step = errors[0], steps[0]
    return rms < _FORMAT_RMS * swing, Identity(units, rms <= _SINE_RMS * swing, step)


def _as_whole_turn(values: Array, count: int | None, request: Request) -> Identity | None:
    """Return the units of a list that is one turn, with the stated turn as its angle unit."""
    if not (count and (turn := request.stated.turn) and _is_angle_unit(turn, count)):
        return None
    free = request._replace(stated=request.stated._replace(turn=None))
    whole = _found(np.arange(count, dtype=float), values, count, free)
    if not whole or whole.units.turn not in (count, count - 1):
        return None
    return whole._replace(units=replace(whole.units, turn=turn), step=turn / whole.units.turn)


def _fundamental(angles: Array, values: Array, request: Request) -> Identity | None:
    """Return the fundamental of whole turns of a wave with a third harmonic, such as SVPWM's."""
    # If a last entry repeats the first, the harmonics stand out better without it.
    spectra = {n: np.fft.rfft(values[:n]) / n for n in (values.size, values.size - 1)}
    count, lines = min(spectra.items(), key=lambda it: np.median(np.abs(it[1])))
    power = np.abs(lines[1:]) ** 2
    third, first = 1 + np.argsort(power)[-2:]
    step = float(np.ptp(angles)) / (angles.size - 1)
    turn, is_even = tidy(count * step / first), np.ptp(np.diff(angles)) <= step / 100
    is_wave = is_even and third == 3 * first and power.max() > 0.75 * power.sum()
    if not is_wave or request.stated.turn not in (None, turn):
        return None
    ahead = 90 * (request.usual.function == "sin") - 360 * angles[0] / turn
    phase = tidy(round(180 - (180 - ahead - np.angle(lines[first], deg=True)) % 360, 2))
    one, offset = (tidy(round(it, 1)) for it in (max(2 * abs(lines[first]), 1), lines[0].real))
    units = Units(turn, one, request.usual.function, offset, phase)
    share = abs(lines[third] / lines[first])
    note = f"it has a third harmonic of {share:.1%}, and is measured against its fundamental"
    return Identity(request.stated.over(units), False, notes=(note,))


def _own_fit(angles: Array, values: Array, request: Request) -> Identity | None:
    """Return the best fit to an arc in no plain units, or to a recording with much else in it."""
    found = fit(angles, values, request.stated.turn)
    turns = float(np.ptp(angles)) / found.turn
    is_recording = turns > MOST_TURNS and angles.size >= _FEWEST_RECORDED and found.rms < found.one
    if not (is_recording or (could_be_sine(found) and turns >= _SHORTEST_ARC)):
        return None
    phase = 180 - (180 - found.phase + 90 * (request.usual.function == "cos")) % 360
    # Digits beyond these move the curve by less than a hundredth of an LSB.
    digits = math.ceil(math.log10(max(found.one * max(turns, 1), 1))) + 4
    turn, phase = (tidy(float(f"{it:.{digits}g}")) for it in (found.turn, phase))
    one, offset = (tidy(round(it, 2)) for it in (found.one, found.offset))
    units = request.stated.over(Units(turn, one, request.usual.function, offset, phase))
    return Identity(units, False, notes=("no plain units fit it, so those are its own best fit",))


def _own_scale(given: Identity, angles: Array, values: Array, request: Request) -> Identity:
    """Return a scale at which to draw what fits nothing, if the format's would hide it."""
    least, most = float(values.min()), float(values.max())
    peak = max(-least, most)
    sample = angles[:: 1 + angles.size // MOST_POINTS]
    expected = np.abs(given.units.reference(sample * given.step)).max()
    # An unsigned sine starts in the middle of its range.
    offset = (least + most) / 2 if least >= 0 and least < values[0] < most else 0
    is_formats_size = request.unit == 1 and expected / 4 < peak < expected * 4
    if (is_formats_size and not offset) or not peak:
        return given
    units = replace(given.units, one=tidy(peak - offset), offset=tidy(offset), limits=None)
    return given._replace(units=request.stated.over(units))


def identify(angles: Array | None, values: Array, request: Request) -> Identity:
    """Return the units of values at rising angles, or of a list of values."""
    x = np.arange(values.size, dtype=float) if angles is None else angles
    identity = _identify(x, values, values.size if angles is None else None, request)
    if not identity.fits:
        return identity
    return identity._replace(units=with_clamp(identity.units, x * identity.step, values))


def _identify(x: Array, values: Array, count: int | None, request: Request) -> Identity:
    close, given = _by_format(x, values, count, request)
    errors = np.abs(values - given.units.reference(x * given.step))
    if close and errors.max() <= 0.5:
        return given._replace(cost=0, bad_share=0)
    found = None
    if values.size >= FEWEST_VALUES:
        found = _found(x, values, count, request) or _as_whole_turn(values, count, request)
    if not found:
        if given.fits:
            # That judged all but the worst tenth. One read in the wrong sign is a whole swing off.
            return given._replace(cost=0, bad_share=float(np.mean(errors > np.ptp(values) / 2)))
        if request.strict:
            return given
        own = values.size >= 8 and (
            _fundamental(x, values, request) or _own_fit(x, values, request)
        )
        return own or _own_scale(given, x, values, request)

    given = given._replace(cost=found.cost, bad_share=found.bad_share)
    turn = given.units.turn / given.step if found.step == 1 else found.units.turn
    assumed = replace(given.units, turn=turn)
    if not (advice := options(found.units, assumed, request.unit)):
        return found if found.step != 1 else given._replace(notes=found.notes)
    # Another plain amplitude, or a shift of half a step, is no error in the format's units.
    is_other = found.cost < Cost.INEXACT and is_plain(found.units)
    if close and (request.strict or not is_other):
        return given._replace(notes=(_CLOSER.format(advice),))
    if request.strict and found.fits:
        line = describe(found, x * found.step, request.unit)
        raise InputError(f"{line}; --max-error needs that stated: use {advice}")
    return given if request.strict else found


def options(units: Units, assumed: Units, unit: int = 1) -> str:
    """Return the options that turn the `assumed` units into `units`. `unit` is as in Request."""
    values = {name: getattr(units, name) for name in Stated._fields}
    return " ".join(
        f"--{name} {tidy(value / unit if name in ('one', 'offset') else value)!r}"
        for name, value in values.items()
        if not math.isclose(value, getattr(assumed, name), rel_tol=1e-12)
    )


def describe(identity: Identity, angles: Array | None, unit: int = 1) -> str:
    """Return the units in one line. `angles` are a table's, in rising order."""
    units = identity.units
    words = []
    if angles is not None and angles.size > 1:
        span = float(angles[-1] - angles[0])
        ends = [length / units.turn for length in (span, span * angles.size / (angles.size - 1))]
        shape = f"{ends[1]:.4g} {'of a turn' if ends[1] < 1 else 'turns'}"
        parts = (name for part, name in _PARTS.items() if np.isclose(ends, part, 1e-3, 0).any())
        words.append(next(parts, shape))
    words += [f"{units.turn / identity.step:.10g} to a turn", f"amplitude {units.one / unit:.12g}"]
    if units.offset:
        words.append(f"centre {units.offset / unit:.12g}")
    if units.phase:
        cosine = (units.function, units.phase) == ("sin", 90)
        words.append("a cosine" if cosine else f"starting at {units.phase:.10g} degrees")
    line = ", ".join(words)
    return line if identity.fits else f"{NO_SINE}; measured as {line}"
