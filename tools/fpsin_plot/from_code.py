# SPDX-License-Identifier: MIT
"""Someone else's function, in C or in Python, identified as a curve that can be measured."""

import os
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

import fpsin

from .choices import INVERSES, default_format
from .errors import InputError, about, printable
from .identify.find_units import Request, describe
from .identify.probe import identify_angles, identify_sine
from .identify.round_units import Stated
from .measure.circle import Circle, check_radius
from .measure.curves import MOST_SAMPLES, Computed, Function, Origin, spread
from .measure.tables import Table
from .read.library import FLOATS, Callee, Foreign
from .read.python import Caller, are_fractions, required_arguments, takes_a_fraction
from .units import Array, Units, format_named

# A turn as short as this, such as 1 or 2 pi, is one of floating-point angles.
_FEWEST_WHOLE_ANGLES = 8
# Results below this are fractions of 1, which are measured in the format's LSB.
_MOST_FRACTION = 4
_PROBES = 64


def _sine(
    name: str, foreign: Callee, request: Request, assumed: tuple[str, ...]
) -> Computed | Table:
    if len(foreign.arguments) > 1 or {foreign.result, *foreign.arguments} & set(FLOATS):
        raise InputError("that is not a signature of a fixed-point sine, such as uint8_t(uint8_t)")
    if (request.stated.turn or 2) < 2:
        raise InputError("--turn must be 2 or more")
    identity = identify_sine(foreign, request)
    notes = (describe(identity, None), *identity.notes, *assumed)
    least, most = domain = foreign.domains[0]
    if identity.units.turn <= len(angles := range(least, most + 1)):
        origin = Origin(identity.fits, None, notes)
        return Function(name, identity.units, foreign.evaluate, domain, origin)
    if assumed:
        raise InputError(f"{notes[0]}, which its argument cannot hold when {assumed[0]}")
    size = min(len(angles), MOST_SAMPLES)
    tried, share = (
        spread(angles, size, 0, size, (least, 0, most)),
        len(angles) / identity.units.turn,
    )
    note = f"its argument holds {share:.3g} of a turn, which is measured at {size:,} angles"
    origin = Origin(identity.fits, None, (*notes, note))
    return Table(name, identity.units, tried.astype(float), foreign.evaluate(tried), None, origin)


def _takes_a_ratio(foreign: Callee) -> bool:
    """Tell asin(ratio), which ignores a second argument, from asin(y, radius)."""
    halves = np.array([50, 50]), np.array([50, 100])
    return len(foreign.arguments) == 1 or not np.ptp(foreign.evaluate(*halves))


def _circle(
    name: str, foreign: Callee, request: Request, radius: int | None, assumed: tuple[str, ...]
) -> Circle:
    usual, stated, function = request.usual, request.stated, request.usual.function
    least, most = foreign.domains[0][0], min(most for _, most in foreign.domains)
    if stated != Stated(stated.turn):
        raise InputError(f"of the units of {function}, only --turn and --radius can be stated")
    if function == "atan2" and (foreign.domains != [(least, most)] * 2 or not least):
        raise InputError("atan2 takes a signed y and x of one type, as in int32_t(int16_t,int16_t)")
    is_ratio = function != "atan2" and _takes_a_ratio(foreign)
    is_fraction = is_ratio and foreign.arguments[0] in FLOATS
    if radius is not None or not is_ratio or is_fraction:
        radius = min(int(usual.one) - 1, most) if radius is None else radius
        radius = check_radius(radius, function, "its arguments", most)
        # A float holds a fraction exactly only over a power of two.
        radius = 1 << (radius - 1).bit_length() if is_fraction else radius

    def evaluate(first: Array, second: Array | None = None) -> Array:
        first = first / radius if is_fraction else first
        second = np.full(first.size, 0 if is_ratio else radius) if second is None else second
        return foreign.evaluate(*(first, second)[: len(foreign.arguments)])

    units, fits, line = identify_angles(evaluate, function, most, stated.turn, radius)
    if request.strict and units != Units(stated.turn or usual.turn, radius or usual.one, function):
        advice = f"--turn {units.turn!r} --radius {units.one}"
        raise InputError(f"{line}; --max-error needs that stated: use {advice}")
    scale = 1.0
    if floating := foreign.result in FLOATS:
        scale, units = usual.turn / units.turn, Units(usual.turn, units.one, function)
        line += f"; a float has no LSB, so one is taken as 1/{usual.turn} of a turn"
    origin = Origin(fits, None, (line, *assumed), floating=floating)
    return Circle(name, units, lambda *point: scale * evaluate(*point), (least, most), origin)


def from_library(
    path: str | os.PathLike[str],
    symbol: str,
    fmt: str | fpsin.Format = "q12",
    function: str = "sin",
    *,
    turn: float | None = None,
    one: float | None = None,
    offset: float | None = None,
    phase: float | None = None,
    signature: str | None = None,
    strict: bool = False,
    radius: int | None = None,
) -> Computed | Table:
    """Return a C function. `radius` is as for ours(), and the rest as for from_file().

    It has the types of the format's own, unless `signature` is like "uint8_t(uint8_t)".
    """
    chosen, stated = format_named(fmt), Stated(turn, one, offset, phase)
    request = Request(Units(chosen.turn, chosen.one, function), stated, strict)
    # This refuses what no units can be, before anything is loaded.
    stated.over(request.usual)
    own = {"sin": "T(T)", "cos": "T(T)", "atan2": "T(T,T)", "asin": "T(T,uT)", "acos": "uT(T,uT)"}
    types = signature or own[function].replace("T", f"{chosen.dtype}_t")
    # Nothing in a library says what its types are, and wrong ones can give plausible values.
    assumed = () if signature else (f"called as {types}; for other types, append its signature",)
    name = printable(f"{os.fspath(path)}:{symbol}")
    with about(name):
        foreign = Foreign(os.fspath(path), symbol, types).callee()
        if function in INVERSES:
            return _circle(name, foreign, request, radius, assumed)
        return _sine(name, foreign, request, assumed)


def _probes(least: int, count: int) -> Array:
    size = min(count, _PROBES)
    return spread(range(least, least + count), size, 0, size)


def _misfit(results: Array | None, angles: Array, turn: float) -> float:
    """Return how far results are from the best sine of a turn, as a share of their own size."""
    if results is None:
        return np.inf
    radians = angles * (2 * np.pi / turn)
    basis = np.column_stack([np.sin(radians), np.cos(radians), np.ones(angles.size)])
    rest = results - basis @ np.linalg.lstsq(basis, results, rcond=None)[0]
    return float(np.std(rest) / (np.std(results) or 1))


def _python_sine(name: str, call: Caller, request: Request) -> Function:
    usual, stated = request.usual, request.stated
    turn, step, notes = stated.turn or usual.turn, 1.0, []
    if turn < _FEWEST_WHOLE_ANGLES:
        turn, step = usual.turn, turn / usual.turn
        notes.append(f"it is called at {turn} even steps of its turn")

    def results(angles: Array) -> Array:
        return call(angles if step == 1 else angles * step)

    # A format's angles are signed, but code that indexes a table may take them only from 0 up.
    count = int(np.ceil(turn))
    misfits = {
        least: _misfit(call.tried(it if step == 1 else it * step), it, turn)
        for least in (-(count // 2), 0)
        for it in [_probes(least, count)]
    }
    least = 0 if 2 * misfits[0] < misfits[-(count // 2)] else -(count // 2)
    tried, scale = results(_probes(least, count)), 1.0
    if (floating := are_fractions(tried)) and np.abs(tried).max() < _MOST_FRACTION:
        scale = usual.one
        one, offset = (it and it * scale for it in (stated.one, stated.offset))
        stated = stated._replace(one=one, offset=offset)
        notes.append(f"a float has no LSB, so one is taken as 1/{usual.one}")
    domain = least, least + count - 1
    callee = Callee(lambda angles: scale * results(angles), "", [""], [domain])
    identity = identify_sine(callee, request._replace(stated=stated._replace(turn=turn)))
    words = describe(identity, None), *identity.notes, *notes
    origin = Origin(identity.fits, None, words, floating=floating)
    return Function(name, identity.units, callee.evaluate, domain, origin)


def _python_inverse(call: Caller, count: int, usual: Units, radius: int | None) -> Callee:
    """Return atan2, asin or acos with the C types that it behaves as if it had."""
    most = max(int(usual.one) - 1, radius or 0)
    arguments: Sequence[Array] = [np.array([1, 2, 3]), np.array([7, 7, 7])][:count]
    if is_fraction := count == 1 and takes_a_fraction(call):
        arguments = [arguments[0] / 7]
    # A ratio's 1.0 may be that of any format.
    most = max(most, 2**31 - 1) if count == 1 else most
    result = "double" if are_fractions(call(*arguments)) else "int"
    types = ["double" if is_fraction else "int"] * count
    return Callee(call, result, types, [(-most - 1, most)] * count)


def from_function(
    name: str,
    callable: Callable[..., Any],
    fmt: str | fpsin.Format | None = None,
    function: str = "sin",
    *,
    turn: float | None = None,
    one: float | None = None,
    offset: float | None = None,
    phase: float | None = None,
    strict: bool = False,
    radius: int | None = None,
) -> Computed:
    """Return a Python function of one number or of an array. The rest is as for from_library().

    A sine gets the format's integer angles, unless `turn` says otherwise.
    """
    chosen, stated = format_named(fmt or default_format(function)), Stated(turn, one, offset, phase)
    request = Request(Units(chosen.turn, chosen.one, function), stated, strict)
    stated.over(request.usual)
    name, call = printable(name), Caller(callable)
    with about(name):
        if function not in INVERSES:
            return _python_sine(name, call, request)
        count = 2 if function == "atan2" else required_arguments(callable) or 1
        callee = _python_inverse(call, min(count, 2), request.usual, radius)
        return _circle(name, callee, request, radius, ())
