# SPDX-License-Identifier: MIT
"""What all panels share: each curve's colour, marker and name, and short ticks."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.ticker import Formatter

from ..measure.analysis import Analysis

# Okabe and Ito's palette for colour-blind readers, less its faint yellow.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
# Shapes tell the curves apart where colour does not.
MARKERS = "osD^vPX"
REFERENCE_COLOUR = "0.75"
ROUND_STEPS = (1, 2, 5, 10)
LONGEST_NAME = 44
_MOST_DIGITS = 5
# Correct rounding stays within this, so every axis of errors shows it.
HALF_LSB = 0.5
HALF_LSB_LINE: dict[str, Any] = {"color": "0.25", "linestyle": "--", "linewidth": 0.8, "zorder": 9}


def _plain(value: float, places: int) -> str:
    return f"{round(value, places) + 0.0:.{max(places, 0)}f}"


class ShortTicks(Formatter):
    """Ticks of a few digits. What they share stands at the end of the axis, as "x 1e-7 + 30"."""

    _offset, _power, _places = 0.0, 0, 0

    def set_locs(self, locs: Sequence[float]) -> None:
        """Choose the offset and the factor for evenly spaced ticks."""
        if len(locs) < 2 or not (step := abs(locs[1] - locs[0])):
            return
        # Steps such as 0.25 need one more place than their size.
        places = -math.floor(math.log10(step * 1.01))
        places += abs(math.remainder(step * 10**places, 1)) > 0.1
        self._offset, self._power, self._places = 0, 0, places
        if self._longest(locs) > _MOST_DIGITS:
            unit, middle = 10.0 ** math.ceil(math.log10(np.ptp(locs))), float(np.median(locs))
            self._offset = round(unit * math.trunc(middle / unit), places)
        if self._longest(locs) > _MOST_DIGITS:
            self._power = math.floor(math.log10(max(abs(it - self._offset) for it in locs)))

    def _longest(self, locs: Sequence[float]) -> int:
        return max(sum(map(str.isdigit, self(it))) for it in locs)

    def __call__(self, x: float, pos: int | None = None) -> str:
        """Return the text of a tick."""
        scaled = (x - self._offset) / 10.0**self._power
        return self.fix_minus(_plain(scaled, self._places + self._power))

    def format_data_short(self, value: float) -> str:
        """Return the whole value, for the window's readout of the pointer."""
        return _plain(value, max(self._places + 2, 0))

    def get_offset(self) -> str:
        """Return the factor and the offset."""
        factor = f"\N{MULTIPLICATION SIGN} 1e{self._power}" if self._power else ""
        digits = np.format_float_positional(abs(self._offset), trim="-")
        offset = f"{'+' if self._offset > 0 else '-'} {digits}" if self._offset else ""
        return self.fix_minus(f"{factor} {offset}".strip())


def line(results: Sequence[Analysis], index: int) -> dict[str, Any]:
    """Put the user's curves in front of ours, and among equals, smaller errors in front."""
    result = results[index]
    behind = sum(other.rms_error_lsb > result.rms_error_lsb for other in results) / len(results)
    return {"color": COLOURS[index % len(COLOURS)], "zorder": 4 - result.origin.is_ours + behind}


def marker(results: Sequence[Analysis], index: int) -> dict[str, Any]:
    """Return how to mark a curve's worst error or spur."""
    style = line(results, index)
    style["zorder"] += 10
    return {**style, "marker": MARKERS[index % len(MARKERS)], "mec": "black", "markersize": 7}


def name(result: Analysis, longest: int = LONGEST_NAME) -> str:
    """Return a curve's name with its array's, or the end of that."""
    whole = result.name + (f": {result.origin.array}" if result.origin.array else "")
    return whole if len(whole) <= longest else "..." + whole[3 - longest :]


def have_one_scale(results: Sequence[Analysis]) -> bool:
    """Tell whether an LSB of one curve is an LSB of the others, for all that a picture shows."""
    ones = [result.units.full_scale for result in results]
    return max(ones) / min(ones) < 1.01


def reach(result: Analysis) -> float:
    """Return how far an axis of errors has to go, in LSB."""
    least = 0 if result.origin.floating else HALF_LSB
    return max(result.max_error_lsb, least) or HALF_LSB
