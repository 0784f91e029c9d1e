# SPDX-License-Identifier: MIT
"""What the options can be. The manual page is built from them, so this imports nothing."""

FORMAT_NAMES = ("q12", "q15", "q31")
Degrees = tuple[float, float]
FULL_TURN: Degrees = (0, 360)
SINES = ("sin", "cos")
# The functions whose result is an angle, and the angles that each reaches.
INVERSES: dict[str, Degrees] = {"atan2": FULL_TURN, "asin": (-90, 90), "acos": (0, 180)}
FUNCTIONS = (*SINES, *INVERSES)
PANELS = ("curve", "error", "histogram", "spectrum")
PICTURE_SUFFIXES = (".png", ".svg", ".pdf")
TABLE_SUFFIXES = (".c", ".h", ".mem", ".csv")
# A 16-bit format's whole table has 2^16 rows and about 1 MiB.
MOST_BYTES = 128 * 2**20
MOST_ROWS = 2**21


def default_format(function: str) -> str:
    """Return the format to take if none is named. Q12 has no atan2, asin or acos."""
    return "q15" if function in INVERSES else "q12"
