# SPDX-License-Identifier: MIT
"""How one curve's error is spread: by size in its histogram, by frequency in its spectrum."""

import itertools
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import EngFormatter, LogLocator, MaxNLocator

from ..measure.analysis import Analysis
from ..measure.spectrum import HARMONIC, Spectrum
from ..units import Array
from . import style

_SPECTRUM_POINTS = 1500
# How far the spectrum reaches below the worst spur.
_SPECTRUM_DEPTH_DB = 50
# With few samples, a histogram has this many times fewer bins.
_WIDE_BINS, _FEW_SAMPLES = 4, 4096


def histogram(axes: Axes, results: Sequence[Analysis], index: int) -> None:
    """Draw the errors of a curve in bins that suit their size."""
    result = results[index]
    edges, counts = result.histogram
    if result.samples.size < _FEW_SAMPLES:
        edges, counts = edges[::_WIDE_BINS], counts.reshape(-1, _WIDE_BINS).sum(axis=1)
    axes.stairs(100 * counts / counts.sum(), edges, fill=True, **style.line(results, index))
    for side in (-1, 1):
        axes.axvline(side * style.HALF_LSB, **style.HALF_LSB_LINE)
    limit = 1.15 * max(style.reach(result), style.HALF_LSB)
    axes.xaxis.set_major_locator(MaxNLocator(5, steps=style.ROUND_STEPS))
    axes.xaxis.set_major_formatter(style.ShortTicks())
    axes.set(xlim=(-limit, limit), xlabel="error (LSB)", ylabel="samples in bin (%)")


def _highest_lines(lines: Spectrum, low: float, high: float) -> tuple[Array, Array]:
    """Return the frequency and level of the highest line in each stretch of a range."""
    start, stop = np.searchsorted(lines.frequencies, (low, high))
    spacing = np.geomspace if lines.unit == HARMONIC else np.linspace
    bounds = np.unique(spacing(start + 1, stop + 1, _SPECTRUM_POINTS).round().astype(int)) - 1
    rows = [first + lines.dbc[first:last].argmax() for first, last in itertools.pairwise(bounds)]
    return lines.frequencies[rows], lines.dbc[rows]


def spectrum(axes: Axes, results: Sequence[Analysis], index: int) -> None:
    """Draw the spectrum of a curve, to the same scale of levels as the others'."""
    lines, spectra = results[index].spectrum, [it.spectrum for it in results if it.spectrum]
    axes.set(xlabel="harmonic", ylabel="level (dBc)")
    if not lines:
        words = "a spectrum needs\na whole period"
        axes.text(0.5, 0.5, words, ha="center", va="center", transform=axes.transAxes)
        axes.set(xticks=[], yticks=[])
        return
    if lines.unit == HARMONIC:
        axes.set_xscale("log")
        axes.xaxis.set_major_locator(LogLocator(numticks=5))
    else:
        axes.set_xlabel(f"frequency ({lines.unit})")
        axes.xaxis.set_major_locator(MaxNLocator(5, steps=style.ROUND_STEPS))
    if lines.unit == HARMONIC or lines.in_hertz:
        axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    axes.minorticks_off()
    floor = -_SPECTRUM_DEPTH_DB - max(it.sfdr_db for it in spectra)

    def segments(low: float, high: float) -> list[Array]:
        frequencies, levels = _highest_lines(lines, low, high)
        tops = np.column_stack([frequencies, levels])[levels > floor]
        return [np.array([(top[0], floor), top]) for top in tops]

    stems = axes.vlines([], [], [], lw=1, **style.line(results, index))
    stems.set_segments(segments(-np.inf, np.inf))
    axes.plot(lines.spur_frequency, -lines.sfdr_db, **style.marker(results, index))
    axes.update_datalim([(lines.frequencies[end], 0) for end in (0, -1)])
    axes.autoscale_view()
    axes.set_ylim(floor, 8 + max(it.dbc.max() for it in spectra))
    axes.callbacks.connect(
        "xlim_changed", lambda _: stems.set_segments(segments(*sorted(axes.get_xlim())))
    )
