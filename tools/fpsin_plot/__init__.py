# SPDX-License-Identifier: MIT
"""The analysis behind fpsin-plot, for notebooks and scripts.

Make a curve with ours(), tone(), from_file(), from_arrays() or from_library(); measure
it with analyse(); and get a Matplotlib figure of one or more results from draw().
"""

from .compare import from_arrays, from_file
from .compare_lib import from_library
from .errors import InputError
from .measure.analysis import Analysis, analyse
from .measure.ours import ours, tone
from .show.picture import PANELS, draw
from .show.report import table

__all__ = [
    "PANELS",
    "Analysis",
    "InputError",
    "analyse",
    "draw",
    "from_arrays",
    "from_file",
    "from_library",
    "ours",
    "table",
    "tone",
]
