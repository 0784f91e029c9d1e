# SPDX-License-Identifier: MIT
"""Curves that are known at some angles only: tables, and recordings of a tone."""

import functools
from dataclasses import dataclass

import numpy as np

from ..choices import Degrees
from ..errors import InputError
from ..units import Array
from .curves import FEWEST_FOR_SPECTRUM, MOST_SAMPLES, Block, Curve, Origin, Samples
from .spectrum import Spectrum, of_period, of_recording

# In turns: a row this close to a range is in it. Q31's angles are 200 times as far apart.
_SLACK = 1e-12
# In steps: angles that were rounded to whole units still count as evenly spaced.
_MOST_UNEVEN = 1 / 4


@dataclass(frozen=True)
class Table(Curve):
    """Entries for up to a few turns."""

    angles: Array
    values: Array
    indices: Array | None
    origin: Origin
    lines: Array | None = None
    """The line of each value, if its file has lines."""
    slack: Array | None = None
    """Half of each value's last digit in LSB, if some are written with fewer digits."""
    lost: int = 0
    """1 if an entry is missing, and -1 if one is extra."""

    @property
    def notes(self) -> tuple[str, ...]:
        """What was found out about it."""
        return self.origin.notes

    def samples(self, degrees: Degrees, exhaustive: bool) -> Samples:
        """Take the rows that fall in the range, once moved by whole turns."""
        turn = self.units.turn
        low, high = (np.array(degrees) / 360 + (-_SLACK, _SLACK)) * turn
        positions = self.angles + self.units.shift
        positions -= turn * np.floor((positions - low) / turn)
        rows = np.flatnonzero(positions <= high)
        if not rows.size:
            raise InputError(f"{self.name}: no angle in range {degrees[0]:g}:{degrees[1]:g}")
        rows = rows[np.argsort(positions[rows], kind="stable")]
        positions, angles, values = positions[rows], self.angles[rows], self.values[rows]
        known = {"line": self.lines, "index": self.indices}
        places = {key: it[rows] for key, it in known.items() if it is not None} or {"angle": angles}
        reference = self.units.reference(angles)
        slack = 0.5 if self.slack is None else self.slack[rows]
        block = Block(
            angles, positions, values, reference, self._mirrored(positions), places, slack
        )
        spectrum, notes = self._spectrum(block)
        blocks, notes = functools.partial(iter, [block]), self.notes + notes
        return Samples(rows.size, False, blocks, lambda: spectrum, notes, self.origin)

    def _fractions(self, positions: Array) -> Array:
        """Return positions as whole 2^-36 turns, so that rounding cannot part equal ones."""
        return np.asarray(np.rint(np.mod(positions / self.units.turn, 1) * 2**36) % 2**36)

    def _look_up(self, positions: Array, known: Array) -> Array:
        """Return which of the rows' fractions, in `known`, is at each position; or -1."""
        order = np.argsort(known, kind="stable")
        wanted = self._fractions(positions)
        # One less, since two ways to the same position may round to neighbours.
        rows = order[np.searchsorted(known, wanted - 1, sorter=order).clip(max=known.size - 1)]
        return np.where(np.abs(known[rows] - wanted) <= 1, rows, -1)

    def _mirrored(self, positions: Array) -> Array | None:
        rows = self._look_up(-positions, self._fractions(self.angles + self.units.shift))
        # 0 and a half turn are their own mirror images, and show nothing about the rest.
        if not ((rows >= 0) & (self._fractions(positions) % 2**35 != 0)).any():
            return None
        return np.where(rows >= 0, self.values[rows], np.nan)

    def _spectrum(self, block: Block) -> tuple[Spectrum | None, tuple[str, ...]]:
        """Return the spectrum of some of its rows, with any notes about it."""
        spectrum = self._of_period(block)
        if not spectrum and block.values.size == self.values.size and (whole := self._unfolded()):
            return whole, ("the SFDR is that of the whole wave that it unfolds to",)
        return spectrum, ()

    def _of_period(self, block: Block) -> Spectrum | None:
        rows = np.sort(np.unique(self._fractions(block.positions), return_index=True)[1])
        step = self.units.turn / rows.size
        grid = block.positions[0] + step * np.arange(rows.size)
        if (
            rows.size < FEWEST_FOR_SPECTRUM
            or np.abs(block.positions[rows] - grid).max() > _MOST_UNEVEN * step
        ):
            return None
        error = (block.values - block.reference)[rows]
        return of_period(self.units.reference(grid - self.units.shift) + error)

    def _unfolded(self) -> Spectrum | None:
        """Return the spectrum of a quarter or half wave, mirrored as its user would mirror it."""
        units, angles = self.units, self.angles
        span = float(angles[-1] - angles[0])
        count = round(units.turn * (angles.size - 1) / span) if span else 0
        if not (
            self.origin.fits
            and FEWEST_FOR_SPECTRUM <= count <= min(4 * angles.size + 4, 4 * MOST_SAMPLES)
        ):
            return None
        grid = angles[0] + np.arange(count) * (units.turn / count)
        known, half = self._fractions(angles + units.shift), units.turn / 2
        positions = grid + units.shift
        mirror = (half if units.function == "sin" else 0) - positions
        values = np.full(count, np.nan)
        for image, sign in (
            (mirror + half, -1),
            (mirror, 1),
            (positions + half, -1),
            (positions, 1),
        ):
            rows = self._look_up(image, known)
            values[rows >= 0] = sign * (self.values[rows[rows >= 0]] - units.offset)
        # A table without its end point leaves the peaks, or the zeros, to the code that reads it.
        if (missing := np.isnan(values)).sum() > 2:
            return None
        values[missing] = np.rint(units.reference(grid[missing])) - units.offset
        spectrum = of_period(values)
        return spectrum and spectrum._replace(unfolded=True)


@dataclass(frozen=True)
class Recording(Table):
    """Samples of a tone over many turns, at `rate` a second if that is known."""

    rate: float | None = None

    @functools.cached_property
    def _whole(self) -> Spectrum | None:
        even = np.linspace(self.angles[0], self.angles[-1], self.angles.size)
        is_even = np.abs(self.angles - even).max() <= _MOST_UNEVEN * (even[1] - even[0])
        return of_recording(self.values, self.rate) if is_even else None

    def _spectrum(self, block: Block) -> tuple[Spectrum | None, tuple[str, ...]]:
        """Return the spectrum of the whole record, whichever samples are in the range."""
        if not self._whole:
            return None, ("it has no spectrum, since its samples are not evenly spaced",)
        is_part = block.values.size < self.values.size
        return self._whole, self._whole.notes + ("the spectrum is of the whole record",) * is_part
