# SPDX-License-Identifier: MIT
"""What a curve is, and how a function is sampled."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..choices import Degrees
from ..errors import InputError
from ..units import Array, Units
from .spectrum import Spectrum, of_period

WIDEST_DEGREES = 3600
EIGHTHS = range(-WIDEST_DEGREES // 45, WIDEST_DEGREES // 45 + 1)
MOST_SAMPLES = 2**20
# Small enough to stay in cache, and a power of two so that plot bins never straddle blocks.
BLOCK = 2**14
# Odd, and about 2^32 over the golden ratio: its multiples cover the low bits evenly.
_SCATTER = 2654435769
FEWEST_FOR_SPECTRUM = 8
TABLE, FUNCTION, RECORDING = "table", "function", "recording"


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
    # How a user finds each: by its "angle", its "line" and "index", or its "y" and "x".
    places: dict[str, Array]
    # Half of each value's last digit, in LSB.
    slack: Array | float = 0.5


class Words(NamedTuple):
    """The type of a table's entries, as far as its file shows it."""

    bits: int | None = None
    signed: bool | None = None
    float_bits: int | None = None
    complement_bits: int | None = None
    """The width in which negative values were written as two's complement, if they were."""
    limits: tuple[int, int] | None = None
    """The least and the greatest value that an entry can have."""


class Origin(NamedTuple):
    """What is known of a curve: whether it fits at all, and its name in its file."""

    fits: bool
    array: str | None
    notes: tuple[str, ...]
    lsb: float = 1
    """One LSB in the file's own numbers: 0.0001 for 0.7071."""
    words: Words = Words()
    floating: bool = False
    """Its results are floating point, so they have no rounding to judge."""
    is_ours: bool = False
    kind: str = FUNCTION

    @property
    def bits(self) -> int | None:
        """The width of the file's words, if it states one or they are in two's complement."""
        return self.words.bits or self.words.complement_bits

    def written(self, value: float) -> str:
        """Return a value in LSB as its file would have it, with two more places for a fraction."""
        places = max(0, round(-math.log10(self.lsb))) + 2 * bool(round(value, 2) % 1)
        return f"{value * self.lsb + 0.0:.{places}f}"


OURS = Origin(True, None, (), is_ours=True)


class Samples(NamedTuple):
    """What a curve offers for a range of angles."""

    size: int
    sampled: bool
    blocks: Callable[[], Iterator[Block]]
    spectrum: Callable[[], Spectrum | None]
    notes: tuple[str, ...]
    origin: Origin


@dataclass(frozen=True)
class Curve(ABC):
    """Anything that can be measured."""

    name: str
    units: Units

    @abstractmethod
    def samples(self, degrees: Degrees, exhaustive: bool) -> Samples:
        """Return its samples in a range."""

    def closer(self, degrees: Degrees, count: int) -> Block | None:
        """Return up to `count` samples of a range, if it has more than samples() gives."""
        return None


def check_range(degrees: Degrees) -> None:
    """Refuse a range that is empty, backwards or absurdly wide."""
    low, high = degrees
    if not -WIDEST_DEGREES <= low < high <= WIDEST_DEGREES:
        raise InputError(
            f"range {low:g}:{high:g} must rise, and stay within {WIDEST_DEGREES} degrees of 0"
        )


def angles_in(degrees: Degrees, units: Units) -> range:
    """Return the whole angles in a range. Whole turns do not count their first angle twice."""
    # Rounded, so that a bound meant to fall on an angle includes it.
    low, high = (round(bound * units.turn / 360, 5) - units.shift for bound in degrees)
    turns, rest = divmod(degrees[1] - degrees[0], 360)
    first = math.ceil(low)
    return range(first, math.floor(high) + 1 if rest else first + math.ceil(turns * units.turn))


def spread(steps: range, size: int, start: int, stop: int, wanted: Iterable[int] = ()) -> Array:
    """Cut `steps` into `size` equal parts, and pick one from each part from `start` to `stop`.

    A part that holds one of the `wanted` steps gives that, or the last such.
    """
    if size == len(steps):
        return np.arange(steps.start + start, steps.start + stop)
    parts = np.arange(start, stop)
    low, high = parts * len(steps) // size, (parts + 1) * len(steps) // size
    # Not the first of each, so that low bits vary too.
    picks = low + parts * _SCATTER % (high - low)
    for step in wanted:
        if low[0] <= step - steps.start < high[-1]:
            picks[np.searchsorted(high, step - steps.start, "right")] = step - steps.start
    return np.asarray(steps.start + picks)


@dataclass(frozen=True)
class Computed(Curve):
    """A curve that can be evaluated: `evaluate` takes arrays of integers."""

    evaluate: Callable[..., Array]
    domain: tuple[int, int] | None = None
    """The least and the greatest argument that it takes, if they do not wrap."""
    origin: Origin = OURS

    @abstractmethod
    def _steps(self, degrees: Degrees) -> range:
        """Return the numbers of the samples in a range."""

    @abstractmethod
    def _axes(self) -> list[int]:
        """Return the numbers of the samples on the axes and the diagonals."""

    @abstractmethod
    def _block(self, steps: Array) -> Block:
        """Return the samples that have those numbers."""

    def samples(self, degrees: Degrees, exhaustive: bool) -> Samples:
        """Take every sample in the range, or unless `exhaustive`, at most MOST_SAMPLES."""
        if not (steps := self._steps(degrees)):
            raise InputError(f"{self.name} has no angle in range {degrees[0]:g}:{degrees[1]:g}")
        size = len(steps) if exhaustive else min(len(steps), MOST_SAMPLES)
        notes = self.origin.notes
        if sampled := size < len(steps):
            notes += (f"sampled at {size:,} of {len(steps):,} angles; --exhaustive takes all",)

        # Code changes its course at these, so a sample must not leave them to chance.
        axes = self._axes()
        edges = [*(it + side for side in (-1, 1) for it in axes), *axes, steps[0], steps[-1]]

        def blocks() -> Iterator[Block]:
            for start in range(0, size, BLOCK):
                yield self._block(spread(steps, size, start, min(start + BLOCK, size), edges))

        return Samples(size, sampled, blocks, lambda: None, notes, self.origin)

    def closer(self, degrees: Degrees, count: int) -> Block | None:
        """Evaluate it anew."""
        steps = self._steps(degrees)
        size = min(len(steps), count)
        return self._block(spread(steps, size, 0, size)) if size else None


class Function(Computed):
    """A sine or a cosine."""

    def samples(self, degrees: Degrees, exhaustive: bool) -> Samples:
        """Add the spectrum, if the range holds a whole turn."""
        samples, steps = super().samples(degrees, exhaustive), self._steps(degrees)
        if not len(steps) >= self.units.turn >= FEWEST_FOR_SPECTRUM:
            return samples
        if self.units.turn > MOST_SAMPLES and not samples.sampled:
            note = f"all {samples.size:,} angles, but the SFDR is of {MOST_SAMPLES:,} of them"
            samples = samples._replace(notes=(*samples.notes, note))
        return samples._replace(spectrum=lambda: self._spectrum(steps.start))

    def _steps(self, degrees: Degrees) -> range:
        return angles_in(degrees, self.units)

    def _axes(self) -> list[int]:
        return [round(it * self.units.turn / 8 - self.units.shift) for it in EIGHTHS]

    def _call(self, angles: Array) -> tuple[Array, Array]:
        """Return the angles that were really tried, and the values there.

        Those outside the domain, which holds a turn, move into it by whole turns. Where a turn is
        not a whole number, that lands beside them.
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

    def _block(self, steps: Array) -> Block:
        units, (angles, values) = self.units, self._call(steps)
        if units.turn > MOST_SAMPLES and angles is steps and steps[-1] - steps[0] < steps.size:
            reference = units.reference_from(steps[0], steps.size)
        else:
            reference = units.reference(angles)
        positions = angles + units.shift if units.phase else angles
        return Block(angles, positions, values, reference, self._mirrored(steps), {"angle": angles})

    def _spectrum(self, first: int) -> Spectrum | None:
        turn = self.units.turn
        size = min(int(turn), MOST_SAMPLES)
        angles, values = self._call(spread(range(first, first + int(turn)), size, 0, size))
        error = values - self.units.reference(angles)
        # Each error moves to the even grid beside it, which is what a transform needs.
        grid = first + np.arange(size) * (turn / size)
        return of_period(self.units.reference(grid) + error, turn)
