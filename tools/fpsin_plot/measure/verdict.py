# SPDX-License-Identifier: MIT
"""What a curve's errors amount to: a way of rounding, and the entries that break it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..identify.round_units import tidy
from ..units import Array, Units
from .curves import Block, Origin

ROUNDED, APPROXIMATE = "correctly rounded", "not correctly rounded"
NO_FIT, FLOATING = "no fit", "floating point"
# Any table, and any function but for --exhaustive. More samples are not kept in memory.
MOST_JUDGED = 2**21
MOST_LISTED = 5
# More than this share are no exceptions, though one entry of a short table is.
_MOST_BAD = 1 / 8


class Entry(NamedTuple):
    """One sample, in LSB, how a user finds it, and its correctly rounded value."""

    place: dict[str, float]
    value: float
    right: float

    @classmethod
    def of(cls, block: Block, row: int, units: Units) -> "Entry":
        """Return a row of a block."""
        place = {key: tidy(numbers[row]) for key, numbers in block.places.items()}
        return cls(place, tidy(block.values[row]), int(units.nearest(block.reference[row])))


class Verdict(NamedTuple):
    """What holds for all but `bad` entries, the first of those, and the worst error of the rest."""

    rule: str
    bad: int = 0
    first_bad: tuple[Entry, ...] = ()
    rest_lsb: float | None = None


def _breaches(error: Array, true: Array, units: Units) -> dict[str, Array]:
    """Return which entries break each way of rounding, the likeliest way first."""
    # The sign of the step that each truncation takes. It may be a whole LSB, as from 0.99999...
    steps: dict[str, Array | int] = {
        "truncated downwards": -1,
        "truncated towards zero": -np.sign(true),
        "truncated towards the centre": -np.sign(true - units.offset),
        "rounded up": 1,
    }
    truncated = {rule: np.abs(error - step / 2) > 0.5 + units.tie for rule, step in steps.items()}
    return {ROUNDED: np.abs(error) > 0.5 + units.tie, **truncated}


def _outliers(size: Array, most: int, units: Units) -> Array:
    """Return which errors are over twice as large as all the rest, and as rounding."""
    largest = np.sort(size)[::-1][: most + 1]
    gaps = np.flatnonzero(largest[:-1] > 2 * np.maximum(largest[1:], 0.5 + units.tie))
    return np.asarray(size >= (largest[gaps[-1]] if gaps.size else np.inf))


def judge(blocks: Sequence[Block], units: Units, origin: Origin, rounded: float | None) -> Verdict:
    """Judge all the samples, or none if they were too many. `rounded` is the share that is."""
    if not origin.fits:
        return Verdict(NO_FIT)
    if rounded in (None, 1) or not blocks:
        return Verdict({None: FLOATING, 1.0: ROUNDED}.get(rounded, APPROXIMATE))
    true = np.concatenate([block.reference for block in blocks])
    error = np.concatenate([block.values for block in blocks]) - true
    size, most = np.abs(error), max(1, int(_MOST_BAD * error.size))
    rule, bad = min(_breaches(error, true, units).items(), key=lambda it: it[1].sum())
    is_usual = bad.sum() <= most
    # A truncated table may have a few entries that are simply right.
    bad &= size > 0.5 + units.tie
    indices = blocks[0].places.get("index")
    # A table can be right to the last bit. A function that nearly is has no fault for that.
    if not is_usual or (indices is None and (size[bad] < 1).any()):
        rule, bad = APPROXIMATE, _outliers(size, most, units)
    rows = np.flatnonzero(bad)
    first = rows if indices is None else rows[np.argsort(indices[rows])]
    length = blocks[0].values.size
    listed = tuple(
        Entry.of(blocks[row // length], row % length, units) for row in first[:MOST_LISTED]
    )
    return Verdict(rule, rows.size, listed, float(size[~bad].max(initial=0)) if listed else None)
