# SPDX-License-Identifier: MIT
"""The panels over the angle: the curves and their errors, drawn anew whenever the range changes."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib import patheffects
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, MultipleLocator

from ..choices import FULL_TURN, INVERSES, Degrees
from ..measure.analysis import TRACE_POINTS, Analysis, Trace
from ..measure.points import Points
from ..measure.verdict import MOST_JUDGED
from ..units import Array, Units
from . import style

# With no more samples than this, each gets a dot.
_DOTTED_SAMPLES = 130
# The running mean is of this share of the samples in view, and of at least so many.
_MEAN_SHARE, _FEWEST_IN_MEAN = 1 / 100, 8
# With fewer samples in view, their own shape is plain.
_FEWEST_FOR_MEAN = 200
_REFERENCE_POINTS = 2001
_MARGIN = 0.05
# The errors are faint behind their running mean.
_BAND_ALPHA, _LINE_ALPHA = 0.35, 0.6


class _AngleTicks(MaxNLocator):
    """Multiples of 15 or 45 degrees, and round numbers in a narrower range."""

    def __init__(self) -> None:
        super().__init__(8, steps=style.ROUND_STEPS)

    def tick_values(self, vmin: float, vmax: float) -> Sequence[float]:
        span = abs(vmax - vmin)
        if span < 90:
            return super().tick_values(vmin, vmax)
        step = 15 if span < 180 else 45 * max(1, round(span / 360))
        return MultipleLocator(step).tick_values(vmin, vmax)


def _first_range(results: Sequence[Analysis]) -> Degrees:
    """Return the range, or where the user's tables fill only part of a turn, that part."""
    theirs = [result.values.degrees for result in results if not result.origin.is_ours]
    if not theirs or results[0].degrees != FULL_TURN:
        return results[0].degrees
    # Out to the next tick, unless only rounding has passed one.
    low = 15 * math.floor(min(degrees[0] for degrees in theirs) / 15 + 0.01)
    high = 15 * math.ceil(max(degrees[-1] for degrees in theirs) / 15 - 0.01)
    return (low, high) if 0 < high - low <= 270 else FULL_TURN


def _binned(degrees: Array, samples: Array) -> Trace:
    """Return each sample, or the least and the greatest in even bins if they are too many."""
    if degrees.size <= TRACE_POINTS:
        return Trace(degrees, samples, samples)
    starts = np.unique(np.searchsorted(degrees, np.linspace(degrees[0], degrees[-1], TRACE_POINTS)))
    low, high = np.minimum.reduceat(samples, starts), np.maximum.reduceat(samples, starts)
    return Trace(degrees[starts], low, high)


def _running_mean(points: Points) -> tuple[Array, Array]:
    """Return the mean angle and the mean error of each stretch of neighbouring samples."""
    size = points.degrees.size
    width = max(_FEWEST_IN_MEAN, int(_MEAN_SHARE * size))
    starts = np.arange(0, size - width + 1, 1 + size // TRACE_POINTS)
    # From the first angle, since a narrow range would lose its digits in the sum.
    sums = np.cumsum([points.degrees - points.degrees[0], points.errors], axis=1)
    sums = np.pad(sums, [(0, 0), (1, 0)])
    degrees, errors = (sums[:, starts + width] - sums[:, starts]) / width
    return points.degrees[0] + degrees, errors


def in_lsb(results: Sequence[Analysis]) -> bool:
    """Tell whether the curves are drawn in LSB, and not as angles or as fractions."""
    is_sine = results[0].units.function not in INVERSES
    has_one_centre = len({result.units.offset for result in results}) == 1
    return is_sine and has_one_centre and style.have_one_scale(results)


def references(results: Sequence[Analysis]) -> list[Units]:
    """Return each true curve to draw, in degrees and in the unit of the panel."""
    if not in_lsb(results):
        return [Units(360, 1, results[0].units.function)]
    return list(dict.fromkeys(replace(it.units, turn=360, phase=0) for it in results))


class AnglePanels:
    """A panel of curves, and panels of errors, that share their range of angles."""

    def __init__(
        self, results: Sequence[Analysis], curves: Axes | None, errors: dict[Axes, list[int]]
    ) -> None:
        """`errors` has the numbers of the curves in each panel."""
        self._results, self._curves, self._errors = results, curves, errors
        self._drawn: list[Any] = []
        self._range: Degrees | None = None
        panels = [*([curves] if curves else []), *errors]
        for axes in panels:
            if axes is not panels[0]:
                axes.sharex(panels[0])
            axes.set(xlabel="angle (degrees)", xlim=_first_range(results), autoscale_on=False)
            axes.xaxis.set_major_locator(_AngleTicks())
            axes.xaxis.set_major_formatter(style.ShortTicks())
            axes.yaxis.set_major_formatter(style.ShortTicks())
        for axes, indices in errors.items():
            self._frame_errors(axes, indices)
        self._redraw(panels[0])
        for axes in panels:
            # Matplotlib would hold a bound method only weakly.
            axes.callbacks.connect("xlim_changed", lambda changed: self._redraw(changed))

    def _frame_errors(self, axes: Axes, indices: list[int]) -> None:
        shown = [self._results[it] for it in indices]
        if len(shown) < len(self._results):
            axes.set_title(style.name(shown[0]), loc="left", fontsize="medium", parse_math=False)
        limit = 1.15 * max(map(style.reach, shown))
        # An inverse has no curve panel to name it.
        of = f"{function} " if (function := shown[0].units.function) in INVERSES else ""
        axes.set(ylim=(-limit, limit), ylabel=f"{of}error (LSB)")
        for side in (-1, 1):
            axes.axhline(side * style.HALF_LSB, **style.HALF_LSB_LINE)

    def _redraw(self, changed: Axes) -> None:
        low, high = sorted(changed.get_xlim())
        if (low, high) == self._range:
            return
        self._range = low, high
        for artist in self._drawn:
            artist.remove()
        self._drawn = []
        points = [result.points(low, high) for result in self._results]
        if self._curves:
            self._draw_curves(self._curves, points, low, high)
        for axes, indices in self._errors.items():
            for index in indices:
                self._draw_errors(axes, index, points[index], low, high)

    def _draw_trace(self, axes: Axes, trace: Trace, steps: bool, **look: Any) -> None:  # noqa: ANN401
        degrees, low, high = trace
        if low is not high:
            # The outline keeps a one-bin spike visible however narrow it is.
            self._drawn.append(axes.fill_between(degrees, low, high, lw=1, **look))
            return
        look.update(marker="." if degrees.size <= _DOTTED_SAMPLES else "", markersize=4, lw=1)
        self._drawn += axes.plot(
            degrees, low, drawstyle="steps-mid" if steps else "default", **look
        )

    def _draw_curves(self, axes: Axes, points: Sequence[Points], low: float, high: float) -> None:
        results, degrees = self._results, np.linspace(low, high, _REFERENCE_POINTS)
        function, is_lsb = results[0].units.function, in_lsb(results)
        is_angle = function in INVERSES
        heights = [degrees] if is_angle else [it.reference(degrees) for it in references(results)]
        for true in heights:
            self._drawn += axes.plot(degrees, true, color=style.REFERENCE_COLOUR, linewidth=4)
        for index, (result, (at, values, _)) in enumerate(zip(results, points, strict=True)):
            own = result.units
            if not is_lsb:
                values = (values - own.offset) / (own.turn / 360 if is_angle else own.one)
            # Steps between the rows of a sparse table would show values that it does not have.
            is_dense = bool((np.diff(at) * own.turn / 360 < 1.001).all())
            self._draw_trace(axes, _binned(at, values), is_dense, **style.line(results, index))
            heights.append(values[(low <= at) & (at <= high)])
        least, most = (extreme(np.concatenate(heights)) for extreme in (np.min, np.max))
        margin = _MARGIN * (most - least) or 1
        unit = "degrees" if is_angle else "LSB" if is_lsb else "fraction of full scale"
        axes.set(ylim=(least - margin, most + margin), ylabel=f"{function} ({unit})")

    def _draw_errors(self, axes: Axes, index: int, points: Points, low: float, high: float) -> None:
        result, look = self._results[index], style.line(self._results, index)
        trace = _binned(points.degrees, points.errors)
        # Only the analysis has seen all the samples of an exhaustive run.
        if result.samples.size > MOST_JUDGED and high - low > np.ptp(result.degrees) / 8:
            trace = result.errors
        has_mean = points.degrees.size >= _FEWEST_FOR_MEAN
        faint = _LINE_ALPHA if trace.low is trace.high else _BAND_ALPHA
        self._draw_trace(axes, trace, False, alpha=faint if has_mean else 1, **look)
        if has_mean:
            halo = [patheffects.withStroke(linewidth=2.8, foreground="white")]
            look["zorder"] += 2
            self._drawn += axes.plot(*_running_mean(points), lw=1.4, path_effects=halo, **look)
        if low <= result.worst_degrees <= high:
            worst = result.worst_degrees, result.worst_error_lsb
            self._drawn += axes.plot(*worst, clip_on=False, **style.marker(self._results, index))
