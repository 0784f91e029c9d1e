# SPDX-License-Identifier: MIT
"""Which of a file's runs is the sine, and how its numbers are to be read."""

import contextlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..read import MOST_ROWS, TOO_LARGE
from ..read.runs import FEWEST_VALUES, Run
from ..read.text import LARGEST
from ..units import Array
from .find_units import Identity, Request, identify
from .fit_sine import has_a_tone

_MOST_NAMED = 6
_MOST_INTERLEAVED = 4
# After so many runs or sines, the rest are not tried: they are shorter, or named otherwise.
_MOST_RUNS, _MOST_SINES = 300, 16
_SINE_NAME = re.compile(r"(?i)(?<!a)(?<!arc)(?<!u)(sin|cos)(?!g|c\b|h|t\b)")


class Choice(NamedTuple):
    """A run in order of angle, where its values stood in the file's order, and its units."""

    run: Run
    indices: Array
    identity: Identity


def _floats(numbers: Array, run: Run) -> Array:
    if numbers.dtype.kind not in "iuf" or numbers.ndim != 1:
        raise InputError(
            f"expected a list of real numbers, not {numbers.dtype} of shape {numbers.shape}"
        )
    if not 0 < numbers.size <= MOST_ROWS:
        raise InputError(TOO_LARGE if numbers.size else "no numbers found")
    floats = numbers.astype(np.float64, copy=False)
    if (bad := np.flatnonzero(~(np.abs(floats) <= LARGEST))).size:
        raise InputError(f"{run.place(bad[0])}: {floats[bad[0]]} is not a usable number")
    return floats


def _signed(numbers: Array, bits: int) -> Array:
    return np.where(numbers >= 2 ** (bits - 1), numbers - 2**bits, numbers)


def _ordered(run: Run) -> tuple[Run, Array]:
    """Check a run, sort it by angle and drop repeated rows. Return it with the rows' indices."""
    if run.fault:
        raise run.fault
    values = _floats(run.values, run)
    if (broken := np.flatnonzero(values % 1)).size:
        raise InputError(
            f"{run.place(broken[0])}: {values[broken[0]]:.16g} is not a whole number of LSB"
        )
    if run.angles is None:
        if values.size < FEWEST_VALUES:
            raise InputError(f"{values.size} values are too few to spread over a turn")
        if values[0] != values[1] and not np.diff(values, 2).any():
            raise InputError("the only column rises evenly, as angles do; the values are missing")
        return replace(run, values=values), np.arange(values.size)
    if run.angles.shape != values.shape:
        raise InputError(f"{run.angles.size} angles, but {values.size} values")
    angles = _floats(run.angles, run)
    bits = int(angles.max()).bit_length()
    if (
        bits in (16, 32)
        and angles.min() >= 0
        and np.ptp(_signed(angles, bits)) < np.ptp(angles) / 2
    ):
        # Negative angles, printed as unsigned or in hex.
        angles = _signed(angles, bits)
    if (angles[1:] > angles[:-1]).all():
        return replace(run, values=values, angles=angles), np.arange(values.size)
    distinct, first, inverse = np.unique(angles, return_index=True, return_inverse=True)
    if (clashes := np.flatnonzero(values != values[first][inverse])).size:
        row, earlier = clashes[0], first[inverse[clashes[0]]]
        raise InputError(
            f"{run.place(row)}: angle {angles[row]:.16g} has another value at {run.place(earlier)}"
        )
    return replace(run, values=values[first], angles=distinct), first


def _signs(run: Run) -> list[Run]:
    """Return the run as it stands and in two's complement, if it may be; the smoother first."""
    bits = int(run.values.max()).bit_length()
    if run.values.min() < 0 or bits < 4:
        return [run]
    note = f"values from {2 ** (bits - 1)} up are read as negative, in {bits} bits"
    wrapped = replace(run, values=_signed(run.values, bits), notes=(*run.notes, note))
    if run.signed and run.bits == bits:
        return [replace(wrapped, notes=run.notes)]
    return sorted([run, wrapped], key=lambda it: np.abs(np.diff(it.values)).sum())


def _readings(run: Run, indices: Array) -> Iterator[tuple[list[Run], Array]]:
    """Yield the whole run and then its interleaved parts, each in the signs that it may have."""
    yield _signs(run), indices
    for stride in range(2, _MOST_INTERLEAVED + 1):
        if run.angles is None and run.values.size >= 8 * stride and not run.guessed:
            for start in range(stride):
                note = f"one value in {stride} is taken, from index {start}"
                part = replace(run, values=run.values[start::stride], notes=(*run.notes, note))
                yield _signs(part)[:1], indices[start::stride]


def _as_sine(run: Run, indices: Array, request: Request) -> Choice | None:
    """Return the first reading that is a sine in some units or other."""
    for signs, rows in _readings(run, indices):
        sines = []
        for reading in signs:
            if reading.angles is not None or has_a_tone(reading.values):
                identity = identify(reading.angles, reading.values, Request(request.usual))
                if identity.fits:
                    sines.append(Choice(reading, rows, identity))
                # Scattered angles say little about smoothness, so there both signs are tried.
                is_settled = reading.angles is None or not identity.cost
                if identity.fits and not identity.bad_share and is_settled:
                    break
        if sines:
            return min(
                sines,
                key=lambda it: (it.identity.bad_share, it.identity.cost > 0, len(it.run.notes)),
            )
    return None


def _preference(choice: Choice, function: str) -> tuple[object, ...]:
    """Rank sines: no guess with bad entries, the name, the function itself, then the longest."""
    run, indices, identity = choice
    named = _SINE_NAME.search(run.name or "")
    phase = abs(identity.units.phase)
    doubtful = (run.guessed and identity.bad_share > 0) or (indices.size < 16 and identity.cost > 8)
    return (
        doubtful,
        not named,
        45 < phase < 135,
        bool(named and named[1].lower() != function),
        -indices.size,
        identity.cost,
    )


def _named(runs: Sequence[Run], array: str) -> list[Run]:
    if chosen := [
        run for run in runs if run.name == array or (run.name or "").startswith(f"{array}[")
    ]:
        return chosen
    names = list(dict.fromkeys(run.name for run in runs if run.name))
    offered = (
        f"it has {', '.join(names[: 3 * _MOST_NAMED])}" if names else "nothing in it has a name"
    )
    raise InputError(f"no array {array!r}; {offered}")


def _fallback(runs: Sequence[Run]) -> Run:
    """Return the run that is meant, if none is a sine: it has that name, or else is the longest."""
    return max(
        (run for run in runs if not run.guessed),
        key=lambda run: (
            bool(_SINE_NAME.search(run.name or "")),
            run.values.size * (run.values.size >= FEWEST_VALUES),
            bool(run.fault),
        ),
        default=runs[0],
    )


def choose(runs: Sequence[Run], request: Request, array: str | None) -> Choice:
    """Return the run called `array`, or else the one that is a sine."""
    runs = _named(runs, array) if array else runs
    sines: list[Choice] = []
    likeliest = sorted(
        runs, key=lambda run: (not _SINE_NAME.search(run.name or ""), -run.values.size)
    )
    for run in likeliest[:_MOST_RUNS]:
        with contextlib.suppress(InputError):
            if run.values.size >= FEWEST_VALUES and (sine := _as_sine(*_ordered(run), request)):
                sines.append(sine)
        if len(sines) == _MOST_SINES:
            break
    ranked = sorted(sines, key=lambda it: _preference(it, request.usual.function))
    meant = _fallback(runs)
    # A broken table is what people come to look at, so another array does not stand in for it.
    is_broken = _SINE_NAME.search(meant.name or "") and not any(
        _SINE_NAME.search(it.run.name or "") for it in ranked
    )
    if ranked and not (is_broken and meant.values.size >= FEWEST_VALUES):
        run, indices, identity = ranked[0]
    else:
        ordered, indices = _ordered(meant)
        run, identity = _signs(ordered)[0], None
    if not identity or request != Request(request.usual):
        identity = identify(run.angles, run.values, request)

    others = [name for it in ranked if (name := it.run.name) and name != run.name]
    if others := list(dict.fromkeys(others)):
        more = " and more" if len(others) > _MOST_NAMED else ""
        note = f"other sines: {', '.join(others[:_MOST_NAMED])}{more}; --array chooses"
        run = replace(run, notes=(*run.notes, note))
    return Choice(run, indices, identity)
