# SPDX-License-Identifier: MIT
"""A curve's samples in memory, in order of position, for pictures and for users' own code."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..choices import INVERSES
from ..units import Array, Units
from .curves import Block


class Points(NamedTuple):
    """Samples at rising `degrees`, with their values and errors in LSB."""

    degrees: Array
    values: Array
    errors: Array

    @classmethod
    def of(cls, blocks: Iterable[Block], units: Units) -> "Points":
        """Join blocks. An angle's value is put beside the true one, wherever it wraps."""
        columns = zip(
            *((it.positions, it.values, it.values - it.reference) for it in blocks), strict=True
        )
        positions, values, errors = map(np.concatenate, columns)
        values = positions + errors if units.function in INVERSES else values
        return cls(positions * (360 / units.turn), values, errors)

    def between(self, low: float, high: float) -> "Points":
        """Return those in a range, and the next on each side, so that lines run to the edge."""
        start, stop = np.searchsorted(self.degrees, (low, high))
        return Points(*(it[max(start - 1, 0) : stop + 1] for it in self))

    def joined(self, other: "Points") -> "Points":
        """Return the samples of both, each once."""
        both = [np.concatenate(it) for it in zip(self, other, strict=True)]
        rows = np.unique(both[0], return_index=True)[1]
        return Points(*(it[rows] for it in both))
