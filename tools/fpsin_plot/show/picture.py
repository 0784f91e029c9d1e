# SPDX-License-Identifier: MIT
"""Makes, saves and shows figures. Matplotlib is imported only when one is asked for."""

import importlib.util
import io
import os
import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, BinaryIO

from ..choices import INVERSES, PANELS
from ..errors import InputError
from ..measure.analysis import Analysis, analyse
from ..measure.curves import Curve

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DOTS_PER_INCH = 110


def require_matplotlib() -> None:
    """Say how to get Matplotlib if it is missing."""
    if not importlib.util.find_spec("matplotlib"):
        raise InputError('drawing needs Matplotlib: pip install "fpsin[plot]", or use --no-plot')


def new_window() -> "Figure | None":
    """Return a figure in a window, or None if there is no display or no toolkit for one."""
    # Only X11 and Wayland are named in the environment.
    named = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    if not named and sys.platform not in ("darwin", "win32"):
        return None
    from matplotlib import pyplot

    try:
        figure = pyplot.figure("fpsin-plot")
    except Exception:  # Each toolkit has its own error for a display that does not answer.
        return None
    return figure if figure.canvas.required_interactive_framework else None


def checked_panels(panels: Sequence[str] | None) -> Sequence[str] | None:
    """Refuse a choice of panels that is empty, or has another name than those of PANELS."""
    if panels is not None and (not panels or set(panels) - set(PANELS)):
        raise InputError(f"give a list of panels among {', '.join(PANELS)}")
    return panels


def _usual_panels(results: Sequence[Analysis]) -> Sequence[str]:
    panels = PANELS if any(result.spectrum for result in results) else PANELS[:-1]
    # An angle against the true one is a straight line.
    return panels[any(result.units.function in INVERSES for result in results) :]


def draw(
    results: Analysis | Curve | Iterable[Analysis | Curve],
    panels: Sequence[str] | None = None,
    figure: "Figure | None" = None,
) -> "Figure":
    """Return a Matplotlib figure of one analysis or curve, or of several.

    `panels` picks among PANELS; by default it is all that the data supports.
    `figure` is an empty figure to draw on, such as pyplot.figure() gives.
    """
    given = list(results) if isinstance(results, Iterable) else [results]
    if not given or not all(isinstance(it, Analysis | Curve) for it in given):
        raise InputError("give at least one analysis or curve; compare() takes other things")
    analyses = [analyse(it) if isinstance(it, Curve) else it for it in given]
    panels = checked_panels(panels) or _usual_panels(analyses)
    require_matplotlib()
    from matplotlib.figure import Figure

    from .figure import Picture, paint

    if not isinstance(figure, Figure | None):
        raise InputError(
            f"the picture sets its own size, so give a Figure and no {type(figure).__name__};"
            " to draw in your own axes, plot an analysis's `angles` and `error_lsb`"
        )
    # Not pyplot's, which needs a display and holds on to its figures.
    figure = figure or Picture()
    paint(figure, analyses, panels)
    return figure


@contextmanager
def _any_letters() -> Iterator[None]:
    """Let a name in a script that the font lacks be drawn as boxes, without a warning."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def save(figure: "Figure", file: BinaryIO, suffix: str) -> None:
    """Write the figure as a file with one of PICTURE_SUFFIXES."""
    with _any_letters():
        figure.savefig(file, format=suffix[1:].lower(), dpi=DOTS_PER_INCH)


def as_png(figure: "Figure") -> bytes:
    """Return the figure as a PNG file."""
    save(figure, file := io.BytesIO(), ".png")
    return file.getvalue()


def show() -> None:
    """Show the window until it is closed."""
    from matplotlib import pyplot

    with _any_letters():
        pyplot.show()
