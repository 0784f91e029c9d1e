# SPDX-License-Identifier: MIT
"""Someone else's sine, read and identified, as a curve that can be measured."""

import math
import os
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

import fpsin

from .errors import InputError, about, printable
from .identify.choose_run import choose
from .identify.find_units import MOST_TURNS, Request, describe
from .identify.round_units import Stated
from .measure.curves import RECORDING, TABLE, Origin, Words
from .measure.tables import Recording, Table
from .read import read
from .read.binary import from_array
from .read.decimals import readings
from .read.runs import Run
from .units import Units, format_named


def _request(fmt: str | fpsin.Format, function: str, stated: Stated, strict: bool) -> Request:
    usual = Units.of(format_named(fmt), function)
    # This refuses what no units can be, before anything is read.
    stated.over(usual)
    return Request(usual, stated, strict)


def _limits(run: Run) -> tuple[int, int] | None:
    """Return the range of a run's type, in the sign in which its values are read."""
    if not (bits := run.complement_bits or run.bits):
        return None
    half = 2 ** (bits - 1)
    is_signed = run.values.min() < 0 or (run.signed and run.values.max() < half)
    return (-half, half - 1) if is_signed else (0, 2 * half - 1)


def _table(
    name: str, runs: Sequence[Run], request: Request, rate: float | None, array: str | None = None
) -> Table:
    if rate is not None and not 0 < rate < math.inf:
        raise InputError("the sample rate must be above 0")
    runs = [replace(it, rate=float(rate)) for it in runs] if rate else runs
    run, identity = choose(runs, request, array)
    indices = np.arange(run.values.size) if run.indices is None else run.indices
    angles = np.arange(indices.size) * identity.step if run.angles is None else run.angles
    line = describe(identity, angles, 10**run.places)
    notes = (f"{run.name}: {line}" if run.name else line, *run.notes, *identity.notes)
    array, notes = run.name and printable(run.name), tuple(map(printable, notes))
    kind = RECORDING if np.ptp(angles) > MOST_TURNS * identity.units.turn else TABLE
    limits = _limits(run)
    words = Words(run.bits, run.signed, run.float_bits, run.complement_bits, limits)
    origin = Origin(identity.fits, array, notes, 10**-run.places, words, kind=kind)
    units = identity.units.held_in(*limits) if limits and identity.fits else identity.units
    slack = None if run.slack is None else np.maximum(run.slack, 0.5)
    parts = name, units, angles, run.values, indices, origin, run.lines, slack, identity.lost
    return Recording(*parts, run.rate) if kind == RECORDING else Table(*parts)


def from_arrays(
    name: str,
    values: ArrayLike,
    angles: ArrayLike | None = None,
    fmt: str | fpsin.Format = "q12",
    function: str = "sin",
    *,
    turn: float | None = None,
    one: float | None = None,
    offset: float | None = None,
    phase: float | None = None,
    strict: bool = False,
    rate: float | None = None,
) -> Table:
    """Return a table of `values` at `angles`, or at even steps. The rest is as for from_file()."""
    request = _request(fmt, function, Stated(turn, one, offset, phase), strict)
    array = np.array(values)
    runs = from_array(array) if angles is None else [Run(array, np.array(angles))]
    return _table(printable(name), [it for run in runs for it in readings(run)], request, rate)


def from_file(
    path: str | os.PathLike[str],
    fmt: str | fpsin.Format = "q12",
    function: str = "sin",
    *,
    turn: float | None = None,
    one: float | None = None,
    offset: float | None = None,
    phase: float | None = None,
    array: str | None = None,
    strict: bool = False,
    rate: float | None = None,
) -> Table:
    """Return the sine in a file, or the array of that name; "-" is standard input.

    Units that are not stated are worked out from the values; `phase` is in degrees. With `strict`
    they have to be the format's, or InputError says what to state. `rate` is a recording's sample
    rate in hertz.
    """
    request = _request(fmt, function, Stated(turn, one, offset, phase), strict)
    source = os.fspath(path)
    name = "standard input" if source == "-" else printable(source)
    with about(name):
        return _table(name, read(source, function, array), request, rate, array)
