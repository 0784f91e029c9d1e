# SPDX-License-Identifier: MIT
"""The figures of a curve, gathered block by block so that memory does not grow with it."""

import bisect
import functools
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

import numpy as np

from ..choices import FULL_TURN, INVERSES, Degrees
from ..errors import InputError
from ..identify.round_units import tidy
from ..units import Array, Units
from .curves import Block, Curve, Origin, Samples, check_range
from .points import Points
from .spectrum import Spectrum
from .verdict import MOST_JUDGED, Entry, Verdict, judge

# About two for each pixel. Up to here, every sample is drawn.
TRACE_POINTS = 2048
HISTOGRAM_BINS = 128
# A function that was sampled is evaluated at so many more angles for a closer look.
_CLOSER_SAMPLES = 2**15
# An ideal converter of N bits has a SINAD of 6.02 N + 1.76 dB.
_DB_PER_BIT, _SINE_DB = 6.02, 1.76


class Trace(NamedTuple):
    """The least and the greatest sample in each bin of angles, so that no outlier is lost."""

    degrees: Array
    low: Array
    high: Array


class Histogram(NamedTuple):
    """How many errors lie between neighbouring `edges`, which are in LSB."""

    edges: Array
    counts: Array


@dataclass(frozen=True, repr=False)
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
    curve: Curve | None = field(default=None, compare=False)
    """What gives more samples than these, if they are a sample."""

    def __repr__(self) -> str:
        sfdr = "" if self.sfdr_db is None else f", SFDR {self.sfdr_db:.1f} dB"
        worst = f"worst error {self.max_error_lsb:.3f} LSB at {self.worst_degrees:.2f} degrees"
        return (
            f"<Analysis of {self.name}: {self.kind}, {self.samples.size:,} samples, {worst}{sfdr}>"
        )

    def __getstate__(self) -> dict[str, Any]:
        """Keep the samples in place of a user's function, which may not pickle."""
        blocks = functools.partial(iter, list(self._blocks_in_memory()))
        spectrum = functools.partial([self.spectrum].__getitem__, 0)
        return {
            **{it.name: getattr(self, it.name) for it in fields(self)},
            "samples": self.samples._replace(blocks=blocks, spectrum=spectrum),
            "curve": self.curve if self.origin.is_ours else None,
        }

    def _blocks_in_memory(self) -> Iterator[Block]:
        """Return its blocks, or those of a sample if they are too many to hold."""
        if self.curve and self.samples.size > MOST_JUDGED:
            return self.curve.samples(self.degrees, exhaustive=False).blocks()
        return self.samples.blocks()

    @functools.cached_property
    def _points(self) -> Points:
        return Points.of(self._blocks_in_memory(), self.units)

    def points(self, low: float, high: float) -> Points:
        """Return samples from `low` to `high` degrees. In a narrow range, that is all of them."""
        points = self._points.between(low, high)
        # A little more, so that lines run to the edge.
        margin = (high - low) / 100 + 2 * 360 / self.units.turn
        wanted = max(low - margin, self.degrees[0]), min(high + margin, self.degrees[1])
        is_sparse = points.degrees.size < _CLOSER_SAMPLES and wanted[0] < wanted[1]
        more = self.curve.closer(wanted, _CLOSER_SAMPLES) if self.curve and is_sparse else None
        return points.joined(Points.of([more], self.units)).between(low, high) if more else points

    def _column(self, of: Callable[[Block], Array]) -> Array:
        if self.samples.size > MOST_JUDGED:
            raise InputError(
                f"{self.samples.size:,} samples are too many to hold; narrow the range"
            )
        blocks = list(self.samples.blocks())
        column = np.concatenate([of(it) for it in blocks])
        order = blocks[0].places.get("index", blocks[0].places.get("sample"))
        return column if order is None else column[np.argsort(order)]

    @property
    def error_lsb(self) -> Array:
        """The error of every sample: in the order of a table or recording, or else by angle."""
        return self._column(lambda it: it.values - it.reference)

    @property
    def angles(self) -> Array:
        """The angle of each of those, in the curve's units."""
        return self._column(lambda it: it.angles)

    @property
    def kind(self) -> str:
        """One of "table", "function" and "recording"."""
        return self.origin.kind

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

    @property
    def oscillator_sfdr_db(self) -> float | None:
        """The SFDR when the top bits of a phase accumulator pick the entry."""
        return self.spectrum.oscillator_sfdr_db if self.spectrum else None

    @property
    def sinad_db(self) -> float | None:
        """The carrier over everything else but DC."""
        return self.spectrum.sinad_db if self.spectrum else None

    @property
    def enob_bits(self) -> float | None:
        """The bits of an ideal converter that has this SINAD, with the curve at its full scale."""
        return (self.spectrum.sinad_db - _SINE_DB) / _DB_PER_BIT if self.spectrum else None

    @property
    def thd_db(self) -> float | None:
        """Harmonics 2 to 10 over the carrier."""
        return self.spectrum.thd_db if self.spectrum else None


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
        # The trace ends where the range does, however wide its last bin is.
        if bins[-1] == degrees.size - 1:
            degrees[-1] = positions[-1] * degrees_per_unit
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

    def __init__(self, units: Units, floating: bool) -> None:
        self._units = units
        # In floating point, even sin(-pi) and -sin(-pi) differ.
        self._noise = units.tie * floating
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
            # That is false where the mirror image is unknown.
            self.symmetric = not (np.abs(gaps) > self._noise).any()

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
    errors, shape = _Errors(curve.units.tie), _Shape(curve.units, samples.origin.floating)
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
    if kept:
        # So that a user's function is not called again, when it may have changed.
        samples = samples._replace(blocks=functools.partial(iter, kept))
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
        curve=curve if samples.sampled or not kept else None,
    )
