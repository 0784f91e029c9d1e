# SPDX-License-Identifier: MIT
"""The picture. Importing this module imports Matplotlib."""

import functools
import itertools
import math
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import EngFormatter, MaxNLocator, MultipleLocator

from ..measure.analysis import Analysis, Trace
from ..measure.spectrum import Spectrum
from ..units import FULL_TURN, INVERSES, Array, Degrees, Units
from . import report

# Okabe and Ito's palette for colour-blind readers, less its faint yellow.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
# Shapes tell the curves apart where colour does not.
MARKERS = "osD^vPX"
REFERENCE_COLOUR = "0.75"
WARNING_COLOUR = "#B00020"
WIDTH_INCHES = 10
ROW_INCHES = 2.7
# The height of an error panel that has one curve to itself, against the others.
OWN_ROW_SHARE = 0.7
LEGEND_ROW_INCHES = 0.22
SPECTRUM_POINTS = 1500
# How far the spectrum reaches below the worst spur.
SPECTRUM_DEPTH_DB = 50
# Errors that differ by more than this get a panel each.
SHARED_SPREAD = 30
# With no more samples than this, each gets a dot.
DOTTED_SAMPLES = 130
LONGEST_NAME = 44
LEGEND_COLUMNS = 110
# With few samples, a histogram has this many times fewer bins.
WIDE_BINS, FEW_SAMPLES = 4, 4096
ROUND_STEPS = (1, 2, 5, 10)


def _colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def _style(results: Sequence[Analysis], index: int) -> dict[str, Any]:
    """Put the user's curves in front of ours, and among equals, smaller errors in front."""
    result = results[index]
    behind = sum(other.rms_error_lsb > result.rms_error_lsb for other in results) / len(results)
    return {"color": _colour(index), "zorder": 4 - result.origin.is_ours + behind}


def _marker(results: Sequence[Analysis], index: int) -> dict[str, Any]:
    style = _style(results, index)
    style["zorder"] += 10
    return {**style, "marker": MARKERS[index % len(MARKERS)], "mec": "black", "markersize": 7}


def _one_scale(results: Sequence[Analysis]) -> bool:
    ones = [result.units.full_scale for result in results]
    # 32767 and 32768 are the same LSB for all that a picture shows.
    return max(ones) / min(ones) < 1.01


def _shown_degrees(results: Sequence[Analysis]) -> Degrees:
    """Return the range, or where the user's tables fill only part of a turn, that part."""
    theirs = [result.values.degrees for result in results if not result.origin.is_ours]
    if not theirs or results[0].degrees != FULL_TURN:
        return results[0].degrees
    # Out to the next tick, unless only rounding has passed one.
    low = 15 * math.floor(min(degrees[0] for degrees in theirs) / 15 + 0.01)
    high = 15 * math.ceil(max(degrees[-1] for degrees in theirs) / 15 - 0.01)
    return (low, high) if 0 < high - low <= 270 else FULL_TURN


def _draw_trace(
    axes: Axes, results: Sequence[Analysis], index: int, trace: Trace, steps: bool = False
) -> None:
    first, last = _shown_degrees(results)
    # With a margin, so that lines run to the edge.
    shown = (first - 1 <= trace.degrees) & (trace.degrees <= last + 1)
    (degrees, low, high), style = (it[shown] for it in trace), _style(results, index)
    if np.array_equal(low, high):
        style.update(marker="." if degrees.size <= DOTTED_SAMPLES else "", markersize=4)
        axes.plot(degrees, low, drawstyle="steps-mid" if steps else "default", lw=1, **style)
    else:
        # The outline keeps a one-bin spike visible however narrow it is.
        axes.fill_between(degrees, low, high, lw=1, alpha=0.85, **style)


def _angle_axis(axes: Axes, results: Sequence[Analysis]) -> None:
    low, high = _shown_degrees(results)
    axes.set(xlim=(low, high), xlabel="angle (degrees)")
    if high - low >= 90:
        step = 15 if high - low < 180 else 45 * max(1, round((high - low) / 360))
        axes.xaxis.set_major_locator(MultipleLocator(step))
    else:
        axes.xaxis.set_major_locator(MaxNLocator(8, steps=ROUND_STEPS))
        axes.ticklabel_format(axis="x", useOffset=False)


def _curve_panel(axes: Axes, results: Sequence[Analysis]) -> None:
    units, degrees = results[0].units, np.linspace(*_shown_degrees(results), 2001)
    if is_angle := units.function in INVERSES:
        unit, true = "degrees", degrees
    elif _one_scale(results) and len({result.units.offset for result in results}) == 1:
        unit, true = "LSB", replace(units, turn=360, phase=0).reference(degrees)
    else:
        unit, true = "fraction of full scale", Units(360, 1, units.function).reference(degrees)
    axes.plot(degrees, true, color=REFERENCE_COLOUR, linewidth=4)
    for index, result in enumerate(results):
        (at, low, high), own = result.values, result.units
        if unit != "LSB":
            scale = own.turn / 360 if is_angle else own.one
            low, high = (low - own.offset) / scale, (high - own.offset) / scale
        # Steps between the rows of a sparse table would show values that it does not have.
        is_dense = bool((np.diff(at) * own.turn / 360 < 1.001).all())
        _draw_trace(axes, results, index, Trace(at, low, high), steps=is_dense)
    axes.set_ylabel(f"{units.function} ({unit})")
    axes.ticklabel_format(axis="y", useOffset=False, scilimits=(-9, 11))
    _angle_axis(axes, results)


def _reach(result: Analysis) -> float:
    """Return how far an error axis has to go. Rounding's half LSB is always in view."""
    return result.max_error_lsb if result.origin.floating else max(result.max_error_lsb, 0.5)


def _error_panel(axes: Axes, results: Sequence[Analysis], only: int | None = None) -> None:
    """Draw every curve's error, or `only` that of one."""
    shown = dict(enumerate(results)) if only is None else {only: results[only]}
    low, high = _shown_degrees(results)
    for index, result in shown.items():
        _draw_trace(axes, results, index, result.errors)
        worst = result.worst_degrees, result.worst_error_lsb
        axes.plot(*worst, clip_on=not low <= worst[0] <= high, **_marker(results, index))
    if only is not None:
        axes.set_title(_name(results[only]), loc="left", fontsize="medium", parse_math=False)
    limit = 1.15 * (max(map(_reach, shown.values())) or 0.5)
    # An inverse has no curve panel to name it.
    of = f"{function} " if (function := results[0].units.function) in INVERSES else ""
    axes.set(ylim=(-limit, limit), ylabel=f"{of}error (LSB)")
    _angle_axis(axes, results)


def _histogram_panel(axes: Axes, results: Sequence[Analysis]) -> None:
    # The widest bins, in which every other curve's nest: their reaches are powers of two.
    edges = max((result.histogram.edges for result in results), key=max)
    edges = edges[:: WIDE_BINS if min(it.samples.size for it in results) < FEW_SAMPLES else 1]
    for index, result in enumerate(results):
        own, counts = result.histogram
        shares, _ = np.histogram((own[:-1] + own[1:]) / 2, edges, weights=counts / counts.sum())
        start, stop = np.flatnonzero(shares)[[0, -1]] + (0, 1)
        style = _style(results, index)
        axes.stairs(100 * shares[start:stop], edges[start : stop + 1], linewidth=1.3, **style)
    axes.xaxis.set_major_locator(MaxNLocator(5, steps=ROUND_STEPS))
    unit = "LSB" if _one_scale(results) else "each curve's own LSB"
    axes.set(xlabel=f"error ({unit})", ylabel="samples in bin (%)")


def _peaks(spectrum: Spectrum) -> tuple[Array, Array]:
    """Return the frequency and level of the highest line in each stretch of the axis."""
    spacing = np.linspace if spectrum.in_hertz else np.geomspace
    bounds = np.unique(spacing(1, spectrum.dbc.size + 1, SPECTRUM_POINTS).round().astype(int)) - 1
    at = [start + spectrum.dbc[start:stop].argmax() for start, stop in itertools.pairwise(bounds)]
    return spectrum.frequencies[at], spectrum.dbc[at]


def _spectrum_panel(axes: Axes, results: Sequence[Analysis]) -> None:
    spectra = {index: result.spectrum for index, result in enumerate(results) if result.spectrum}
    in_hertz = any(spectrum.in_hertz for spectrum in spectra.values())
    axes.set(xlabel="frequency (Hz)" if in_hertz else "harmonic", ylabel="level (dBc)")
    if not spectra:
        axes.text(
            0.5, 0.5, "a spectrum needs a whole period", ha="center", transform=axes.transAxes
        )
        axes.set(xticks=[], yticks=[])
        return
    axes.set_xscale("linear" if in_hertz else "log")
    axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    axes.minorticks_off()
    floor = -SPECTRUM_DEPTH_DB - max(spectrum.sfdr_db for spectrum in spectra.values())
    for index, spectrum in spectra.items():
        frequencies, levels = _peaks(spectrum)
        shown = levels > floor
        # Among equals, the cleanest in front, where it hides the least.
        layer = 4 - results[index].origin.is_ours + spectrum.sfdr_db / 1000
        axes.vlines(frequencies[shown], floor, levels[shown], _colour(index), lw=1, zorder=layer)
        axes.plot(spectrum.frequencies[spectrum.spur], -spectrum.sfdr_db, **_marker(results, index))
    axes.set_ylim(floor, 8 + max(spectrum.dbc.max() for spectrum in spectra.values()))


def _name(result: Analysis) -> str:
    name = result.name + (f": {result.origin.array}" if result.origin.array else "")
    return name if len(name) <= LONGEST_NAME else "..." + name[3 - LONGEST_NAME :]


def _label(result: Analysis) -> str:
    """Return a curve's figures, and below them its units, unless its name says those."""
    sfdr = "" if result.sfdr_db is None else f", SFDR {result.sfdr_db:.1f} dB"
    if result.spectrum and result.spectrum.unfolded:
        sfdr += " (unfolded)"
    sampled = " (sampled)" if result.samples.sampled else ""
    index = "" if result.worst_index is None else f" (index {result.worst_index})"
    worst = f"{report.figure(result.max_error_lsb)} LSB ({' '.join(report.in_common(result))})"
    place = f"{result.worst_degrees:.2f}°{index}"
    lines = [f"{_name(result)}: worst error {worst} at {place}{sfdr}{sampled}"]
    lines += [note.removeprefix(f"{result.origin.array}: ") for note in result.origin.notes[:1]]
    return "\n".join(textwrap.fill(line, LEGEND_COLUMNS) for line in lines)


def _finish(figure: Figure, results: Sequence[Analysis], rows: float, reference: bool) -> None:
    """Size the figure, name the curves above the panels where nothing can be covered, lay out."""
    labels = [_label(result) for result in results]
    handles = [Line2D([], [], **_marker(results, index)) for index in range(len(labels))]
    if reference:
        handles.append(Line2D([], [], color=REFERENCE_COLOUR, linewidth=4))
        labels = [*labels, "floating point"]
    # Matplotlib hides a label that starts with "_" and typesets "$", so the text goes in after.
    legend = figure.legend(handles, ["-"] * len(handles), loc="upper left", frameon=False)
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set(text=label, parse_math=False, usetex=False)
    for text, result in zip(legend.get_texts(), results, strict=False):
        if not result.fits:
            text.set(color=WARNING_COLOUR, fontweight="bold")
    for axes in figure.axes:
        axes.grid(color="0.9")
        axes.set_axisbelow(True)

    panels_height = ROW_INCHES * max(rows, 1.6)
    height = panels_height + LEGEND_ROW_INCHES * sum(1 + label.count("\n") for label in labels)
    figure.set_size_inches(WIDTH_INCHES, height)
    # Once, here: a layout engine would repeat the work several times on every save.
    figure.tight_layout(rect=(0, 0, 1, panels_height / height))
    figure.set_layout_engine(None)


def paint(figure: Figure, results: Sequence[Analysis], panels: Sequence[str]) -> None:
    """Draw on an empty figure: panels over the angle at full width, the others side by side."""
    wide: dict[str, Callable[[Axes, Sequence[Analysis]], None]] = {}
    if "curve" in panels:
        wide["curve"] = _curve_panel
    reaches = [_reach(result) for result in results]
    if "error" in panels and _one_scale(results) and max(reaches) <= SHARED_SPREAD * min(reaches):
        wide["error"] = _error_panel
    elif "error" in panels:
        # An LSB of one is not an LSB of another, or its errors would hide theirs. Ours come last.
        for index in sorted(range(len(results)), key=lambda at: results[at].origin.is_ours):
            wide[f"error {index}"] = functools.partial(_error_panel, only=index)
    painters = {**wide, "histogram": _histogram_panel, "spectrum": _spectrum_panel}
    rows: Any = [[name, name] for name in wide]
    if narrow := [name for name in ("histogram", "spectrum") if name in panels]:
        rows.append([narrow[0], narrow[-1]])
    heights = [OWN_ROW_SHARE if name.startswith("error ") else 1 for name, _ in rows]
    axes = figure.subplot_mosaic(rows, height_ratios=heights)
    for upper, lower in itertools.pairwise(wide):
        axes[lower].sharex(axes[upper])
    for name, panel in axes.items():
        painters[name](panel, results)
    _finish(figure, results, sum(heights), reference="curve" in panels)
