# SPDX-License-Identifier: MIT
"""The two kinds of curve, a function and a table, and how each is sampled."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

import fpsin

from ..errors import InputError
from ..units import Array, Units, format_named
from .spectrum import Spectrum, of_period

Degrees = tuple[float, float]

FULL_TURN: Degrees = (0, 360)
WIDEST_DEGREES = 3600
MOST_SAMPLES = 2**20
# Small enough to stay in cache, and a power of two so that plot bins never straddle blocks.
BLOCK = 2**14
# Odd, and about 2^32 over the golden ratio: its multiples cover the low bits evenly.
_SCATTER = 2654435769
FEWEST_FOR_SPECTRUM = 8


class Block(NamedTuple):
    """Samples in order of position.

    A position is its angle plus the phase, moved by whole turns into range.
    """

    angles: Array
    positions: Array
    values: Array
    reference: Array
    # The values at the negated positions, NaN where unknown.
    mirrored: Array | None
    # Where each stands in a table.
    indices: Array | None = None


class Origin(NamedTuple):
    """What is known of someone else's curve: whether it fits a sine, and its name in its file."""

    fits: bool
    array: str | None
    notes: tuple[str, ...]
    lsb: float = 1
    """One LSB in the file's own numbers: 0.0001 for 0.7071."""
    bits: int | None = None
    """The width of the file's words, if it states one or they are in two's complement."""


class Samples(NamedTuple):
    """What a curve offers for a range of angles."""

    size: int
    sampled: bool
    blocks: Callable[[], Iterator[Block]]
    spectrum: Callable[[], Spectrum | None]
    notes: tuple[str, ...]
    origin: Origin | None = None


class Curve(Protocol):
    """Anything that can be measured."""

    @property
    def name(self) -> str:
        """The label in tables and pictures."""

    @property
    def units(self) -> Units:
        """What its numbers mean."""

    def samples(self, degrees: Degrees, exhaustive: bool) -> Samples:
        """Return its samples in a range."""


def check_range(degrees: Degrees) -> None:
    """Refuse a range that is empty, backwards or absurdly wide."""
    low, high = degrees
    if not -WIDEST_DEGREES <= low < high <= WIDEST_DEGREES:
        raise InputError(
            f"range {low:g}:{high:g} must rise, and stay within {WIDEST_DEGREES} degrees of 0"
        )


def _bounds(degrees: Degrees, turn: float) -> tuple[float, float]:
    # Rounded, so that a bound meant to fall on an angle includes it.
    low, high = (round(bound * turn / 360, 5) for bound in degrees)
    return low, high


@dataclass(frozen=True)
class Function:
    """A curve that can be evaluated: `evaluate` takes int64 angles and returns integers."""

    name: str
    units: Units
    evaluate: Callable[[Array], Array]
    domain: tuple[int, int] | None = None
    """The least and the greatest angle that it takes, if they do not wrap."""
    origin: Origin | None = None

    def samples(self, degrees: Degrees, exhaustive: bool) -> Samples:
        """Take every angle of the range, or unless `exhaustive`, at most MOST_SAMPLES."""
        turn = self.units.turn
        low, high = (bound - self.units.shift for bound in _bounds(degrees, turn))
        first, stop = math.ceil(low), math.floor(high) + 1
        if (degrees[1] - degrees[0]) % 360 == 0:
            # Whole turns would otherwise count their first angle twice.
            stop = first + math.ceil(round((degrees[1] - degrees[0]) / 360) * turn)
        if stop <= first:
            raise InputError(f"{self.name} has no angle in range {degrees[0]:g}:{degrees[1]:g}")

        span = stop - first
        size = span if exhaustive else min(span, MOST_SAMPLES)
        whole = span >= turn >= FEWEST_FOR_SPECTRUM
        notes = list(self.origin.notes if self.origin else ())
        if size < span:
            notes.append(f"sampled at {size:,} of {span:,} angles; --exhaustive takes all")
        elif whole and turn > MOST_SAMPLES:
            notes.append(f"all {size:,} angles, but the SFDR is of {MOST_SAMPLES:,} of them")
        return Samples(
            size,
            size < span,
            lambda: self._blocks(first, span, size),
            lambda: self._spectrum(first) if whole else None,
            tuple(notes),
            self.origin,
        )

    @staticmethod
    def _spread(indices: Array, span: int, size: int) -> Array:
        """Pick one offset from each of `size` equal parts, so that low bits vary too."""
        start, end = indices * span // size, (indices + 1) * span // size
        return np.asarray(start + indices * _SCATTER % (end - start))

    def _call(self, angles: Array) -> tuple[Array, Array]:
        """Return the angles that were really tried, and the values there.

        Those outside the domain move into it by whole turns. Where a turn is not a whole number,
        that lands beside them.
        """
        if not self.domain:
            return angles, self.evaluate(angles)
        (least, most), turn = self.domain, self.units.turn
        start = -(turn // 2) if least else 0
        turns = np.where((angles < least) | (angles > most), (angles - start) // turn, 0)
        arguments = np.clip(np.rint(angles - turns * turn), least, most).astype(np.int64)
        return arguments + turns * turn if turn % 1 else angles, self.evaluate(arguments)

    def _mirrored(self, angles: Array) -> Array | None:
        twice = 2 * self.units.shift
        if twice % 1:
            return None
        wanted = -angles - int(twice)
        tried, values = self._call(wanted)
        return values if tried is wanted else np.where(tried == wanted, values, np.nan)

    def _blocks(self, first: int, span: int, size: int) -> Iterator[Block]:
        for start in range(0, size, BLOCK):
            count = min(BLOCK, size - start)
            if size == span:
                wanted = np.arange(first + start, first + start + count)
            else:
                wanted = first + self._spread(np.arange(start, start + count), span, size)
            angles, values = self._call(wanted)
            if size == span > MOST_SAMPLES and angles is wanted:
                reference = self.units.reference_from(first + start, count)
            else:
                reference = self.units.reference(angles)
            positions = angles + self.units.shift if self.units.phase else angles
            yield Block(angles, positions, values, reference, self._mirrored(wanted))

    def _spectrum(self, first: int) -> Spectrum | None:
        turn = self.units.turn
        indices = np.arange(min(int(turn), MOST_SAMPLES))
        angles, values = self._call(first + self._spread(indices, int(turn), indices.size))
        error = values - self.units.reference(angles)
        # Each error moves to the even grid beside it, which is what a transform needs.
        return of_period(self.units.reference(first + indices * (turn / indices.size)) + error)


@dataclass(frozen=True)
class Table:
    """A curve that is known at some angles only."""

    name: str
    units: Units
    angles: Array
    values: Array
    indices: Array
    origin: Origin
    lines: Array | None = None
    """The line of each value, if its file has lines."""

    @property
    def notes(self) -> tuple[str, ...]:
        """What was found out about it."""
        return self.origin.notes

    def samples(self, degrees: Degrees, exhaustive: bool) -> Samples:
        """Take the rows that fall in the range, once moved by whole turns."""
        turn = self.units.turn
        low, high = _bounds(degrees, turn)
        positions = self.angles + self.units.shift
        positions -= turn * np.floor((positions - low) / turn)
        rows = np.flatnonzero(positions <= high)
        if not rows.size:
            raise InputError(f"{self.name}: no angle in range {degrees[0]:g}:{degrees[1]:g}")
        rows = rows[np.argsort(positions[rows], kind="stable")]
        positions, angles, values = positions[rows], self.angles[rows], self.values[rows]
        mirrored = self._mirrored(positions)
        block = Block(
            angles, positions, values, self.units.reference(angles), mirrored, self.indices[rows]
        )
        spectrum, notes = self._spectrum(block), self.notes
        if not spectrum and rows.size == self.angles.size and (spectrum := self._unfolded()):
            notes += ("the SFDR is that of the whole wave that it unfolds to",)
        return Samples(
            rows.size, False, lambda: iter([block]), lambda: spectrum, notes, self.origin
        )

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

    def _spectrum(self, block: Block) -> Spectrum | None:
        rows = np.sort(np.unique(self._fractions(block.positions), return_index=True)[1])
        step = self.units.turn / rows.size
        grid = block.positions[0] + step * np.arange(rows.size)
        # Angles that were rounded to whole units still count as evenly spaced.
        if rows.size < FEWEST_FOR_SPECTRUM or np.abs(block.positions[rows] - grid).max() > step / 4:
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


def ours(fmt: str | fpsin.Format = "q12", function: str = "sin") -> Function:
    """Return libfpsin's sine or cosine in a format."""
    chosen = format_named(fmt)
    return Function(chosen.name, Units.of(chosen, function), getattr(chosen, function))
