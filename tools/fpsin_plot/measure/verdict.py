# SPDX-License-Identifier: MIT
"""What a curve's errors amount to: a way of rounding, and the entries that break it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..identify.round_units import tidy
from ..rounding import ROUNDED, match, most_exceptions
from ..units import Array, Units
from .curves import RECORDING, Block, Origin

APPROXIMATE = "not correctly rounded"
NO_FIT, FLOATING = "no fit", "floating point"
# Any table, and any function but for --exhaustive. More samples are not kept in memory.
MOST_JUDGED = 2**21
MOST_LISTED = 5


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


def _outliers(size: Array, units: Units) -> Array:
    """Return which errors are over twice as large as all the rest, and as rounding."""
    largest = np.sort(size)[::-1][: most_exceptions(size.size) + 1]
    gaps = np.flatnonzero(largest[:-1] > 2 * np.maximum(largest[1:], 0.5 + units.tie))
    return np.asarray(size >= (largest[gaps[-1]] if gaps.size else np.inf))


def judge(blocks: Sequence[Block], units: Units, origin: Origin, rounded: float | None) -> Verdict:
    """Judge all the samples, or none if they were too many. `rounded` is the share that is."""
    if not origin.fits:
        return Verdict(NO_FIT)
    if rounded in (None, 1) or not blocks:
        return Verdict({None: FLOATING, 1.0: ROUNDED}.get(rounded, APPROXIMATE))
    true = np.concatenate([block.reference for block in blocks])
    values = np.concatenate([block.values for block in blocks])
    # Only a table has either, and it is one block.
    slack, indices = blocks[0].slack, blocks[0].places.get("index")
    # An entry with fewer digits than the rest is not off by what they would have said.
    size = np.maximum(np.abs(values - true) - (slack - 0.5), 0)
    found = match(values, true, units, slack)
    if origin.kind == RECORDING:
        return Verdict(found.rounding.name if found and not found.bad.any() else APPROXIMATE)
    if found:
        rule, bad = found.rounding.name, found.bad
    else:
        rule, bad = APPROXIMATE, _outliers(size, units)
    rows = np.flatnonzero(bad)
    first = rows if indices is None else rows[np.argsort(indices[rows])]
    length = blocks[0].values.size
    listed = tuple(
        Entry.of(blocks[row // length], row % length, units) for row in first[:MOST_LISTED]
    )
    return Verdict(rule, rows.size, listed, float(size[~bad].max(initial=0)) if listed else None)
