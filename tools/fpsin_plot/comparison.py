# SPDX-License-Identifier: MIT
"""Several curves of any kind in one call, as a result that shows itself."""

import base64
import functools
import html
import importlib.util
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, overload

from numpy.typing import ArrayLike

import fpsin

from .choices import Degrees, default_format
from .errors import InputError, about
from .from_code import from_function
from .from_data import from_arrays, from_file
from .identify.round_units import Stated
from .measure.analysis import Analysis, analyse
from .measure.curves import Curve
from .measure.ours import ours
from .show import picture, report
from .units import FORMATS

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False)
class Comparison(Sequence[Analysis]):
    """An Analysis for each curve. It prints as the table, and a notebook adds the picture."""

    results: tuple[Analysis, ...]
    panels: Sequence[str] | None = None

    @overload
    def __getitem__(self, index: int) -> Analysis: ...
    @overload
    def __getitem__(self, index: slice) -> "Comparison": ...
    def __getitem__(self, index: int | slice) -> "Analysis | Comparison":
        if isinstance(index, slice):
            return Comparison(self.results[index], self.panels)
        return self.results[index]

    def __len__(self) -> int:
        return len(self.results)

    def __repr__(self) -> str:
        return report.as_text(self.results)

    def __reduce__(self) -> tuple[object, ...]:
        # Without the figure, which is drawn again when it is asked for.
        return Comparison, (self.results, self.panels)

    @property
    def rows(self) -> list[dict[str, Any]]:
        """A dict for each curve, with the keys of --json."""
        return [report.as_row(it) for it in self.results]

    @functools.cached_property
    def figure(self) -> "Figure":
        """The Matplotlib figure."""
        return picture.draw(self.results, self.panels)

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        """Tell IPython how to show it. A notebook takes the HTML, and a console the picture."""
        shown = {"text/plain": repr(self), "text/html": f"<pre>{html.escape(repr(self))}</pre>"}
        if self.results and importlib.util.find_spec("matplotlib"):
            png = shown["image/png"] = base64.b64encode(picture.as_png(self.figure)).decode()
            shown["text/html"] += f'<img src="data:image/png;base64,{png}" alt="The curves">'
        return shown


def _is_format(item: object) -> bool:
    return isinstance(item, fpsin.Format) or (isinstance(item, str) and item in FORMATS)


def _names(items: Sequence[Any]) -> Iterator[str]:
    """Yield a name for each function or array: its own, or else its place in the call."""
    own = [getattr(it, "__name__", None) or getattr(it, "name", None) for it in items]
    for place, (item, name) in enumerate(zip(items, own, strict=True)):
        if not isinstance(name, str) or name == "<lambda>":
            yield f"{'function' if callable(item) else 'array'} {place}"
        else:
            yield f"{name} {place}" if own.count(name) > 1 else name


def compare(
    *curves: object,
    fmt: str | fpsin.Format | None = None,
    function: str = "sin",
    turn: float | None = None,
    one: float | None = None,
    offset: float | None = None,
    phase: float | None = None,
    strict: bool = False,
    angles: ArrayLike | None = None,
    array: str | None = None,
    rate: float | None = None,
    radius: int | None = None,
    degrees: Degrees | None = None,
    exhaustive: bool = False,
    panels: Sequence[str] | None = None,
) -> Comparison:
    """Measure formats, Python functions, arrays, files, and curves from the other functions.

    Each keyword goes to the curves whose own function takes it, or to analyse() or draw().
    `fmt` is the first format among the curves, unless it is given.
    """
    if not curves:
        raise InputError('give at least one curve, such as "q15", a function, an array or a file')
    items: Sequence[Any] = curves
    first = fmt or next(filter(_is_format, items), default_format(function))
    units: dict[str, Any] = {**Stated(turn, one, offset, phase)._asdict(), "strict": strict}

    def as_curve(item: Any, name: str) -> Curve:  # noqa: ANN401
        if isinstance(item, Curve):
            return item
        if _is_format(item):
            return ours(item, function, radius)
        if isinstance(item, str | os.PathLike):
            return from_file(item, first, function, array=array, rate=rate, **units)
        if callable(item):
            return from_function(name, item, first, function, radius=radius, **units)
        with about(name):
            return from_arrays(name, item, angles, first, function, rate=rate, **units)

    results = (
        it
        if isinstance(it, Analysis)
        else analyse(as_curve(it, name), degrees, exhaustive=exhaustive)
        for it, name in zip(items, _names(items), strict=True)
    )
    return Comparison(tuple(results), picture.checked_panels(panels))
