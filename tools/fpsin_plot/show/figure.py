# SPDX-License-Identifier: MIT
"""The picture: its panels in rows, below a legend. Importing this module imports Matplotlib."""

import textwrap
from collections.abc import Callable, Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ..choices import SINES
from ..measure.analysis import Analysis
from ..measure.curves import RECORDING
from ..units import Units
from . import angle_panels, picture, report, spread_panels, style

WARNING_COLOUR = "#B00020"
WIDTH_INCHES = 10
ROW_INCHES = 2.7
# The height of a row whose panels have one curve each, against the others.
OWN_ROW_SHARE = 0.7
LEGEND_ROW_INCHES = 0.22
LEGEND_COLUMNS = 120
# Errors that differ by more than this get a panel each.
SHARED_SPREAD = 4
MOST_SIDE_BY_SIDE = 4
# As a share of the width: room for a tick such as -327.675 beside the label.
LEFT_MARGIN = 0.1
# The letters that fit into the titles of a row.
ROW_LETTERS = 88

# The name of a panel, and the numbers of the curves in it.
Panel = tuple[str, list[int]]
_SPREAD_PANELS: dict[str, Callable[[Axes, Sequence[Analysis], int], None]] = {
    "histogram": spread_panels.histogram,
    "spectrum": spread_panels.spectrum,
}


class Picture(Figure):
    """A figure that a notebook shows, even before pyplot has told it how."""

    def _repr_png_(self) -> bytes:
        return picture.as_png(self)


def _clamp(units: Units) -> str:
    """Return the words for a true value that stops short of its peak, if it does."""
    is_clamped = units.function in SINES and units.top < units.offset + units.one
    return f"clamped to {units.top:.12g}" if is_clamped else ""


def _spectral_figures(result: Analysis) -> str:
    if not (spectrum := result.spectrum):
        return ""
    sfdr = f"SFDR {spectrum.sfdr_db:.1f} dB"
    if result.kind != RECORDING:
        unfolded = "unfolded; " * spectrum.unfolded
        return f"{sfdr} ({unfolded}{spectrum.oscillator_sfdr_db:.1f} as an oscillator)"
    spur = f"{report.frequency(spectrum.spur_frequency, spectrum)} {spectrum.unit}"
    others = f"SINAD {spectrum.sinad_db:.1f} dB, ENOB {result.enob_bits:.2f} bits"
    return f"{sfdr} at {spur}, {others}, THD {spectrum.thd_db:.1f} dB"


def _label(result: Analysis, names_clamp: bool) -> str:
    """Return a curve's figures, and below them its units, unless its name says those."""
    index = "" if result.worst_index is None else f" (index {result.worst_index})"
    worst = f"{report.figure(result.max_error_lsb)} LSB ({' '.join(report.in_common(result))})"
    worst = f"worst error {worst} at {result.worst_degrees:.2f}°{index}"
    figures = [worst] * (result.kind != RECORDING or not result.spectrum)
    figures += [_spectral_figures(result), "sampled" * result.samples.sampled]
    lines = [f"{style.name(result)}: {', '.join(filter(None, figures))}"]
    units = [note.removeprefix(f"{result.origin.array}: ") for note in result.origin.notes[:1]]
    if names_clamp and result.kind != RECORDING and (clamp := _clamp(result.units)):
        units.append(f"its error is against a sine that is {clamp}")
    lines += ["; ".join(units)] if units else []
    return "\n".join(textwrap.fill(line, LEGEND_COLUMNS) for line in lines)


def _keys(results: Sequence[Analysis], panels: Sequence[str]) -> dict[str, Line2D]:
    """Return the lines that belong to no curve, by their labels."""
    keys = {}
    if "curve" in panels:
        clamps = {_clamp(it) for it in angle_panels.references(results)} - {""}
        label = ", ".join(["floating point", *sorted(clamps)])
        keys[label] = Line2D([], [], color=style.REFERENCE_COLOUR, linewidth=4)
    if "error" in panels or "histogram" in panels:
        mean = "; a bold line among many errors is their running mean" * ("error" in panels)
        keys[f"±0.5 LSB, as correct rounding gives{mean}"] = Line2D([], [], **style.HALF_LSB_LINE)
    return keys


def _add_legend(figure: Figure, results: Sequence[Analysis], panels: Sequence[str]) -> int:
    """Name the curves above the panels, where nothing can be covered. Return the lines taken."""
    keys = _keys(results, panels)
    draws_clamp = "curve" in panels and angle_panels.in_lsb(results)
    labels = [*(_label(it, not draws_clamp) for it in results), *keys]
    handles = [Line2D([], [], **style.marker(results, index)) for index in range(len(results))]
    # Matplotlib hides a label that starts with "_" and typesets "$", so the text goes in after.
    blanks = ["-"] * len(labels)
    legend = figure.legend([*handles, *keys.values()], blanks, loc="upper left", frameon=False)
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set(text=label, parse_math=False, usetex=False)
    for text, result in zip(legend.get_texts(), results, strict=False):
        if not result.fits:
            text.set(color=WARNING_COLOUR, fontweight="bold")
    return sum(1 + label.count("\n") for label in labels)


def _rows(results: Sequence[Analysis], panels: Sequence[str]) -> list[list[Panel]]:
    """Lay out the panels: those over the angle at full width, the others side by side."""
    every = list(range(len(results)))
    rows: list[list[Panel]] = [[("curve", every)]] if "curve" in panels else []
    reaches = [style.reach(result) for result in results]
    is_alike = style.have_one_scale(results) and max(reaches) <= SHARED_SPREAD * min(reaches)
    if "error" in panels and is_alike:
        rows.append([("error", every)])
    elif "error" in panels:
        # An LSB of one is not an LSB of another, or its errors would hide theirs. Ours come last.
        rows += [
            [("error", [it])] for it in sorted(every, key=lambda at: results[at].origin.is_ours)
        ]
    groups = [[(name, [it]) for it in every] for name in _SPREAD_PANELS if name in panels]
    if len(results) == 1 and groups:
        groups = [[panel for (panel,) in groups]]
    for group in groups:
        rows += [
            group[at : at + MOST_SIDE_BY_SIDE] for at in range(0, len(group), MOST_SIDE_BY_SIDE)
        ]
    return rows


def paint(figure: Figure, results: Sequence[Analysis], panels: Sequence[str]) -> None:
    """Draw on an empty figure, and give it the size that the panels need."""
    rows = _rows(results, panels)
    heights = [OWN_ROW_SHARE if len(row[0][1]) < len(results) else 1 for row in rows]
    grid = figure.add_gridspec(len(rows), 1, height_ratios=heights)
    curves, errors = None, {}
    for number, row in enumerate(rows):
        cells = grid[number].subgridspec(1, len(row), wspace=0.13 + 0.055 * len(row))
        for column, (name, indices) in enumerate(row):
            axes = figure.add_subplot(cells[column], label=name)
            axes.grid(color="0.9")
            axes.set_axisbelow(True)
            if name == "curve":
                curves = axes
            elif name == "error":
                errors[axes] = indices
            else:
                _SPREAD_PANELS[name](axes, results, indices[0])
            if name in _SPREAD_PANELS and len(results) > 1:
                title = style.name(results[indices[0]], ROW_LETTERS // len(row))
                axes.set_title(title, loc="left", fontsize="medium", parse_math=False)
                axes.yaxis.label.set_visible(column == 0)
    if curves or errors:
        angle_panels.AnglePanels(results, curves, errors)

    panels_height = ROW_INCHES * max(sum(heights), 1.6)
    height = panels_height + LEGEND_ROW_INCHES * _add_legend(figure, results, panels)
    figure.set_size_inches(WIDTH_INCHES, height)
    # Once, here: a layout engine would repeat the work several times on every save.
    figure.tight_layout(rect=(0, 0, 1, panels_height / height))
    figure.set_layout_engine(None)
    # Zooming may bring longer ticks.
    figure.subplots_adjust(left=max(figure.subplotpars.left, LEFT_MARGIN))
