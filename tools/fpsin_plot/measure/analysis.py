# SPDX-License-Identifier: MIT
"""The figures of a curve, gathered block by block so that memory does not grow with it."""

import bisect
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..identify.round_units import tidy
from ..units import FULL_TURN, INVERSES, Array, Degrees, Units
from .curves import Block, Curve, Origin, Samples, check_range
from .spectrum import Spectrum
from .verdict import MOST_JUDGED, Entry, Verdict, judge

# About two for each pixel. Up to here, every sample is drawn.
TRACE_POINTS = 2048
HISTOGRAM_BINS = 128


class Trace(NamedTuple):
    """The least and the greatest sample in each bin of angles, so that no outlier is lost."""

    degrees: Array
    low: Array
    high: Array


class Histogram(NamedTuple):
    """How many errors lie between neighbouring `edges`, which are in LSB."""

    edges: Array
    counts: Array


@dataclass(frozen=True)
class Analysis:
    """A curve's figures over a range. One that the data cannot support is None."""

    name: str
    units: Units
    degrees: Degrees
    samples: Samples
    origin: Origin
    worst: Entry
    worst_error_lsb: float
    """With its sign."""
    worst_angle: float
    """In the curve's angle units."""
    worst_degrees: float
    """Moved by whole turns into the range."""
    verdict: Verdict
    rms_error_lsb: float
    bias_lsb: float
    correctly_rounded: float | None
    """A share, from 0 to 1."""
    monotonic: bool | None
    symmetric: bool | None
    """Exactly even for a cosine, and otherwise exactly odd."""
    values: Trace
    errors: Trace
    histogram: Histogram
    spectrum: Spectrum | None

    @property
    def fits(self) -> bool:
        """Whether the curve is its function in its units at all."""
        return self.origin.fits

    @property
    def max_error_lsb(self) -> float:
        """The size of the worst error."""
        return abs(self.worst_error_lsb)

    @property
    def max_error_ppm(self) -> float:
        """The same in millionths of full scale, which compares curves of any units."""
        return 1e6 * self.max_error_lsb / self.units.full_scale

    @property
    def worst_index(self) -> int | None:
        """In a table, counting from 0."""
        return int(self.worst.place["index"]) if "index" in self.worst.place else None

    @property
    def sfdr_db(self) -> float | None:
        """How far the worst spur lies below the carrier."""
        return self.spectrum.sfdr_db if self.spectrum else None


class _Tracer:
    def __init__(self, size: int) -> None:
        self._per_bin = 1 << (math.ceil(size / TRACE_POINTS) - 1).bit_length()
        self._seen = 0
        bins = math.ceil(size / self._per_bin)
        self.trace = Trace(np.empty(bins), np.full(bins, np.inf), np.full(bins, -np.inf))

    def add(self, positions: Array, degrees_per_unit: float, samples: Array) -> None:
        starts = np.arange(0, samples.size, self._per_bin)
        bins = (self._seen + starts) // self._per_bin
        degrees, low, high = self.trace
        if self._seen % self._per_bin == 0:
            degrees[bins] = positions[starts] * degrees_per_unit
        low[bins] = np.minimum(low[bins], np.minimum.reduceat(samples, starts))
        high[bins] = np.maximum(high[bins], np.maximum.reduceat(samples, starts))
        self._seen += samples.size


class _Errors:
    """Sums, the worst case, and a histogram that doubles its reach when an error exceeds it."""

    def __init__(self, tie: float) -> None:
        self._tie = tie
        self.total = self.squares = 0.0
        self.rounded = 0
        self.worst: tuple[float, Block, int] | None = None
        self._reach = 0.5
        self._counts = np.zeros(HISTOGRAM_BINS, np.int64)

    def add(self, block: Block, error: Array) -> None:
        size = np.abs(error)
        largest = float(size.max())
        if self.worst is None or largest > abs(self.worst[0]) + self._tie:
            at = int(np.argmax(size >= largest - self._tie))
            self.worst = math.copysign(largest, error[at]), block, at
        self.total += float(error.sum())
        self.squares += float(np.einsum("i,i", error, error))
        self.rounded += int(np.count_nonzero(size <= block.slack + self._tie))

        while largest >= self._reach:
            self._reach *= 2
            self._counts = np.pad(self._counts.reshape(-1, 2).sum(axis=1), HISTOGRAM_BINS // 4)
        bins = np.multiply(error, HISTOGRAM_BINS / 2 / self._reach, out=size)
        bins += HISTOGRAM_BINS / 2
        self._counts += np.bincount(bins.astype(np.intp), minlength=HISTOGRAM_BINS)[:HISTOGRAM_BINS]

    def histogram(self) -> Histogram:
        return Histogram(np.linspace(-self._reach, self._reach, HISTOGRAM_BINS + 1), self._counts)


class _Shape:
    """Monotonicity between peaks, and symmetry about angle 0."""

    def __init__(self, units: Units) -> None:
        self._units = units
        self._last: Block | None = None
        self.monotonic: bool | None = None
        self.symmetric: bool | None = None

    def add(self, block: Block) -> None:
        if last := self._last:
            positions = np.array([last.positions[-1], block.positions[0]])
            self._add_steps(positions, np.array([last.values[-1], block.values[0]]))
        self._add_steps(block.positions, block.values)
        self._last = block

        if block.mirrored is not None and self.symmetric is not False:
            even = self._units.function == "cos"
            expected = block.values if even else 2 * self._units.offset - block.values
            gaps = self._compare(block.mirrored, expected)
            # Two comparisons, because both are false where the mirror image is unknown.
            self.symmetric = not ((gaps < 0) | (gaps > 0)).any()

    def _compare(self, first: Array, second: Array) -> Array:
        """Subtract. Angles wrap, and a turn that is no whole number leaves a fraction over."""
        gaps = np.subtract(first, second, dtype=float)
        if self._units.function not in INVERSES:
            return gaps
        turns = np.rint(gaps / self._units.turn)
        return np.where(turns, np.trunc(gaps - turns * self._units.turn), gaps)

    def _add_steps(self, positions: Array, values: Array) -> None:
        for run in self._rising(positions, values):
            if run.size > 1 and self.monotonic is not False:
                self.monotonic = bool(self._compare(run[1:], run[:-1]).min() >= 0)

    def _rising(self, positions: Array, values: Array) -> Iterator[Array]:
        """Cut at each peak, which belongs to both sides, and turn the falling sides round."""
        if self._units.function in INVERSES:
            yield values
            return
        half = self._units.turn / 2
        trough = -half / 2 if self._units.function == "sin" else -half
        first, last = (int((float(positions[end]) - trough) // half) for end in (0, -1))
        for side in range(first, last + 1):
            start = bisect.bisect_left(positions, trough + side * half, key=float)
            stop = bisect.bisect_right(positions, trough + (side + 1) * half, key=float)
            yield values[start:stop] if side % 2 == 0 else values[start:stop][::-1]


def analyse(
    curve: Curve,
    degrees: Degrees | None = None,
    *,
    exhaustive: bool = False,
    progress: Callable[[float], None] | None = None,
) -> Analysis:
    """Measure a curve against floating point, from degrees[0] to degrees[1] or all round.

    A function with more than 2^20 angles there is sampled, unless `exhaustive`.
    `progress` is called with the share that is done.
    """
    degrees = degrees or INVERSES.get(curve.units.function, FULL_TURN)
    check_range(degrees)
    samples = curve.samples(degrees, exhaustive)
    degrees_per_unit = 360 / curve.units.turn
    errors, shape = _Errors(curve.units.tie), _Shape(curve.units)
    value_tracer, error_tracer = _Tracer(samples.size), _Tracer(samples.size)
    done, kept = 0, []
    for block in samples.blocks():
        error = block.values - block.reference
        errors.add(block, error)
        shape.add(block)
        # An angle is drawn beside the true one, wherever it wraps.
        drawn = block.positions + error if curve.units.function in INVERSES else block.values
        value_tracer.add(block.positions, degrees_per_unit, drawn)
        error_tracer.add(block.positions, degrees_per_unit, error)
        if samples.size <= MOST_JUDGED:
            kept.append(block)
        done += error.size
        if progress:
            progress(done / samples.size)

    assert errors.worst is not None
    worst_error, block, at = errors.worst
    rounded = None if samples.origin.floating else errors.rounded / samples.size
    return Analysis(
        name=curve.name,
        units=curve.units,
        degrees=degrees,
        samples=samples,
        origin=samples.origin,
        worst=Entry.of(block, at, curve.units),
        worst_error_lsb=worst_error,
        worst_angle=tidy(block.angles[at]),
        worst_degrees=block.positions[at].item() * degrees_per_unit,
        verdict=judge(kept, curve.units, samples.origin, rounded),
        rms_error_lsb=math.sqrt(errors.squares / samples.size),
        bias_lsb=errors.total / samples.size,
        correctly_rounded=rounded,
        monotonic=shape.monotonic,
        symmetric=shape.symmetric,
        values=value_tracer.trace,
        errors=error_tracer.trace,
        histogram=errors.histogram(),
        spectrum=samples.spectrum(),
    )
