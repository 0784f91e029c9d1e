# SPDX-License-Identifier: MIT
"""The analysis behind fpsin-plot, for notebooks and scripts.

compare() does it all in one call. In steps: make a curve with ours(), tone(), from_file(),
from_arrays(), from_function() or from_library(); measure it with analyse(); and get a
Matplotlib figure of one or more results from draw().
"""

from .choices import PANELS
from .comparison import Comparison, compare
from .errors import InputError
from .from_code import from_function, from_library
from .from_data import from_arrays, from_file
from .measure.analysis import Analysis, analyse
from .measure.ours import ours, tone
from .show.picture import draw
from .show.report import table

__all__ = [
    "PANELS",
    "Analysis",
    "Comparison",
    "InputError",
    "analyse",
    "compare",
    "draw",
    "from_arrays",
    "from_file",
    "from_function",
    "from_library",
    "ours",
    "table",
    "tone",
]
