# SPDX-License-Identifier: MIT
"""Counts decimals in their LSB: the last digit written, but no finer than their type holds."""

import functools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

import numpy as np

from ..errors import InputError
from ..units import Array
from . import text
from .runs import Run

# With a smaller share of decimals than this, they are slips in a table of integers.
_FEWEST_DECIMALS = 0.2
# The true values are doubles too, so the last six of a double's 53 bits cannot be judged.
_PRECISION = {16: 11, 32: 24, 64: 47}
# An entry with fewer significant digits, such as 0.5 or 0.25, is round and not cut short.
_FEWEST_DIGITS = 3


def _last_digit(number: Decimal) -> int:
    """Return the power of ten that a number's last digit counts."""
    return int(number.as_tuple().exponent)


def _with_points(line: str) -> str:
    """Return a line with points for its commas, unless it has points already."""
    return line if "." in line else line.replace(",", ".")


def _places(value: float, line: str = "") -> int:
    """Return the places of a value, with any trailing zeros that it has on its line."""
    shortest = Decimal(repr(abs(float(value))))
    written = (abs(Decimal(it)) for it in text.DECIMAL.findall(line[:4096]))
    return max(-_last_digit(it) for it in (shortest, *written) if it == shortest)


def _written_places(run: Run, lines: Sequence[str]) -> int:
    """Return the places of the largest values. Small ones may have more, as %g gives them."""
    # The peak itself may be round, or a bad entry.
    largest = np.unique(np.abs(run.values), return_index=True)[1][-9:]
    places = sorted(
        _places(run.values[at], lines[run.lines[at] - 1] if lines and run.lines is not None else "")
        for at in (largest[:-1] if largest.size > 1 else largest)
    )
    # One entry may have a digit too many.
    return places[-2 if len(places) > 2 else -1]


def _slack(run: Run, lines: Sequence[str], places: int) -> Array | None:
    """Return Run.slack, for an LSB of so many places."""
    if not lines or run.lines is None:
        return None

    @functools.lru_cache(maxsize=1)
    def written_at(line: int) -> dict[float, Decimal]:
        numbers = (abs(Decimal(it)) for it in text.DECIMAL.findall(_with_points(lines[line - 1])))
        return {float(it): it for it in sorted(numbers, key=_last_digit, reverse=True)}

    slack = np.zeros(run.values.size)
    # Only an entry whose last place is a zero can have been written without it.
    for at in np.flatnonzero(np.rint(run.values * 10.0**places) % 10 == 0):
        written = written_at(run.lines[at]).get(abs(run.values[at]), Decimal(0))
        lacking = places + _last_digit(written)
        if lacking > 0 and len(written.normalize().as_tuple().digits) >= _FEWEST_DIGITS:
            slack[at] = 10.0**lacking / 2
    return slack if slack.any() else None


def _without_rounded_angles(run: Run) -> Run:
    """Leave out angles such as 0, 0.0245, 0.0491: the values are not those of the rounded ones."""
    angles = run.angles
    if angles is None or not (angles % 1).any():
        return run
    miss = np.abs(angles - np.linspace(angles[0], angles[-1], angles.size)).max()
    last_digit = 10.0 ** -max(map(_places, angles[-8:]))
    if not np.spacing(angles.max()) * 4 < miss <= last_digit < (angles[1] - angles[0]) / 2:
        return run
    return replace(run, angles=None).noting("its angles are rounded, and are taken as even steps")


def _in_lsb(run: Run, lines: Sequence[str]) -> Run:
    values, whole = run.values, np.rint(run.values)
    if (values == whole).all():
        return run
    # What is left of sin(pi), such as 1.2e-16, makes no table one of decimals.
    rows = np.flatnonzero(np.abs(values - whole) > min(1e-13 * np.abs(values).max(), 1e-6))
    if not rows.size:
        return replace(run, values=whole)
    if rows.size < _FEWEST_DECIMALS * values.size:
        cause = f"{values[rows[0]]:.16g} is not a whole number, as most of the others are"
        raise InputError(f"{run.place(rows[0])}: {cause}")

    places, sizes = _written_places(run.take(rows), lines), np.unique(np.abs(values[rows]))
    # Floats that were printed as doubles are still floats.
    are_floats = sizes.size > 8 and np.allclose(np.float32(sizes), sizes, 0, 10.0**-places / 2)
    bits = run.float_bits or (32 if are_floats else 64)
    spacing = math.ldexp(1, math.frexp(sizes[-2:][0])[1] - _PRECISION[bits])
    if (held := max(0, math.floor(-math.log10(max(spacing, 1e-30))))) < places:
        largest = np.finfo(f"float{bits}").max
        places, values = held, values.clip(-largest, largest).astype(largest.dtype).astype(float)
    # Rounded, since 0.7071 * 10000 need not be whole in binary.
    values = np.round(values * 10.0**places, 6 if places < 10 else 2)
    slack = _slack(run, lines, places)
    run = replace(run, values=values, places=places, bits=None, slack=slack).checked()
    return _without_rounded_angles(run.noting(f"its LSB is {10.0**-places:g}"))


def _as_floats(run: Run) -> Iterator[Run]:
    """Yield the floats whose bits the values may be."""
    if run.values.min() >= 0 and run.values.max() < 2**32:
        words = run.values.astype(np.uint32)
        # Most floats are from 2^-24 to 2^24. The words of a fixed-point sine have every exponent.
        exponents = (words >> 23 & 255) - 127.0
        if np.median(exponents) > -24 and exponents.max() < 24:
            run = run.noting("its words are read as the bits of floats")
            yield replace(run, values=words.view("f4").astype(float), float_bits=32, guessed=True)


def readings(run: Run, lines: Sequence[str] = ()) -> list[Run]:
    """Return each way to count a run in LSB, or the run with its fault. `lines` are its file's."""
    found = []
    try:
        found.append(_in_lsb(run := run.checked(), lines))
        found += (_in_lsb(it, lines) for it in _as_floats(run))
    except InputError as error:
        return found or [replace(run, fault=error)]
    return found
