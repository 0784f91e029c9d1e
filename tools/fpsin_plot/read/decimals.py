# SPDX-License-Identifier: MIT
"""Counts decimals in their LSB: the last digit written, but no finer than their type holds."""

import math
from collections.abc import Sequence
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


def _places(value: float, line: str = "") -> int:
    """Return the places of a value, with any trailing zeros that it has on its line."""
    shortest = Decimal(repr(abs(float(value))))
    written = (abs(Decimal(it)) for it in text.DECIMAL.findall(line[:4096]))
    return max(-int(it.as_tuple().exponent) for it in (shortest, *written) if it == shortest)


def _without_rounded_angles(run: Run) -> Run:
    """Leave out angles such as 0, 0.0245, 0.0491: the values are not those of the rounded ones."""
    angles = run.angles
    if angles is None or angles.shape != run.values.shape or not (angles % 1).any():
        return run
    miss = np.abs(angles - np.linspace(angles[0], angles[-1], angles.size)).max()
    last_digit = 10.0 ** -max(map(_places, angles[-8:]))
    if not np.spacing(angles.max()) * 4 < miss <= last_digit < (angles[1] - angles[0]) / 2:
        return run
    return replace(run, angles=None).noting("its angles are rounded, and are taken as even steps")


def _is_usable(numbers: Array) -> bool:
    return numbers.dtype.kind in "iuf" and numbers.ndim == 1 and bool(np.isfinite(numbers).all())


def in_lsb(run: Run, lines: Sequence[str] = ()) -> Run:
    """Return a run with its values in LSB. `lines` are those of its file."""
    if not all(_is_usable(it) for it in (run.values, run.angles) if it is not None):
        return run
    # What is left of sin(pi), such as 1.2e-16, makes no table one of decimals.
    noise = min(1e-13 * np.abs(run.values).max(initial=0), 1e-6)
    if not (rows := np.flatnonzero(np.abs(run.values - np.rint(run.values)) > noise)).size:
        return replace(run, values=np.rint(run.values.astype(float)))
    if rows.size < _FEWEST_DECIMALS * run.values.size:
        cause = f"{run.values[rows[0]]:.16g} is not a whole number, as most of the others are"
        return replace(run, fault=InputError(f"{run.place(rows[0])}: {cause}"))

    # Small values may have more places, as %g gives them, and a round peak fewer.
    sizes, first = np.unique(np.abs(run.values[rows]), return_index=True)
    largest = rows[first[-9:-1] if sizes.size > 1 else first]
    written = sorted(
        _places(run.values[at], lines[run.lines[at] - 1] if lines and run.lines is not None else "")
        for at in largest
    )
    # One entry may have a digit too many.
    places = written[-2 if len(written) > 2 else -1]
    # Floats that were printed as doubles are still floats.
    floats = np.minimum(sizes, 2**24).astype(np.float32)
    are_floats = sizes.size > 8 and np.allclose(floats, sizes, 0, 10.0**-places / 2)
    bits, values = run.float_bits or (32 if are_floats else 64), run.values.astype(float)
    spacing = math.ldexp(1, math.frexp(values[largest[-1]])[1] - _PRECISION[bits])
    held = max(0, math.floor(-math.log10(max(spacing, 1e-30))))
    if held < places:
        with np.errstate(over="ignore"):
            places, values = held, values.astype(f"float{bits}").astype(float)
    # Rounded, since 0.7071 * 10000 need not be whole in binary.
    values = np.round(values * 10.0**places, 6 if places < 10 else 2)
    note = f"its LSB is {10.0**-places:g}"
    return _without_rounded_angles(
        replace(run, values=values, places=places, bits=None).noting(note)
    )


def readings(run: Run, lines: Sequence[str] = ()) -> list[Run]:
    """Return a run in LSB and, if its words may be the bits of floats, those floats too."""
    found = [in_lsb(run, lines)]
    if (
        _is_usable(run.values)
        and 0 <= run.values.min(initial=0) <= run.values.max(initial=0) < 2**32
    ):
        words = run.values.astype(np.uint32)
        # Most floats are from 2^-24 to 2^24. The words of a fixed-point sine have every exponent.
        exponents = (words >> 23 & 255) - 127.0
        if words.size and np.median(exponents) > -24 and exponents.max() < 24:
            run = replace(
                run, values=words.view(np.float32).astype(float), float_bits=32, guessed=True
            )
            found.append(in_lsb(run.noting("its words are read as the bits of floats")))
    return found
