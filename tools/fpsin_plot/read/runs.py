# SPDX-License-Identifier: MIT
"""What every reader returns."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..choices import MOST_BYTES, MOST_ROWS
from ..errors import InputError
from ..units import Array
from .text import LARGEST

# Fewer numbers than this fit a sine whatever they are.
FEWEST_VALUES = 5
# Rows up to this long are fields, such as angle and value. Longer ones are entries of a list.
MOST_FIELDS = 4
TOO_LARGE = f"too large: the limit is {MOST_BYTES >> 20} MiB and {MOST_ROWS:,} rows"


@dataclass(frozen=True)
class Run:
    """Numbers that belong together, with what the file states about them."""

    values: Array = field(default_factory=lambda: np.empty(0))
    angles: Array | None = None
    name: str | None = None
    lines: Array | None = None
    """The line of each value."""
    indices: Array | None = None
    """Where each value stood, if some are left out or in another order."""
    bits: int | None = None
    """The width of their integer type, if the file states one. The values have wrapped in it."""
    signed: bool | None = None
    """None if the type leaves that open, as `char`, `.byte` and a memory's words do."""
    is_written_unsigned: bool = False
    """Its type is signed, but much of it is written as only the unsigned one could hold it."""
    float_bits: int | None = None
    """The width of their type, if that is a floating one."""
    places: int = 0
    """The decimal places by which the values have been shifted to count LSB."""
    notes: tuple[str, ...] = ()
    guessed: bool = False
    """One way among several to read the same numbers, which counts only if it makes a sine."""
    fault: InputError | None = None
    """Why the numbers cannot be read. It is shown only if this run is the one that is wanted."""
    rate: float | None = None
    """The samples in a second, if the file says."""
    shape: tuple[float, float] | None = None
    """The turn, and the phase in degrees, if the file gives them in a formula."""
    complement_bits: int | None = None
    """The width in which the negative values were written as two's complement, if they were."""
    slack: Array | None = None
    """How far each value may be from the truth only because it has fewer digits than the others.

    That is half a unit of the entry's own last digit, in LSB, so 5 for 0.707 among the likes of
    0.7071. It is 0 for an entry with all its digits, which keeps the usual half LSB, and for a
    round one such as 0.5, which counts as exact. If it would be 0 throughout, it is None.
    """

    @property
    def is_table(self) -> bool:
        """Whether these are surely meant as a table, even if a faulty one."""
        return self.values.size >= FEWEST_VALUES and not self.guessed

    def checked(self) -> "Run":
        """Return this run in floats, or say why its numbers are unusable."""
        if self.fault:
            raise self.fault
        values = self._floats(self.values)
        if self.angles is None:
            return replace(self, values=values)
        if self.angles.shape != values.shape:
            raise InputError(f"{self.angles.size} angles, but {values.size} values")
        return replace(self, values=values, angles=self._floats(self.angles))

    def _floats(self, numbers: Array) -> Array:
        if numbers.dtype.kind not in "iuf" or numbers.ndim != 1:
            found = f"{numbers.dtype} of shape {numbers.shape}"
            raise InputError(f"expected a list of real numbers, not {found}")
        if not 0 < numbers.size <= MOST_ROWS:
            raise InputError(TOO_LARGE if numbers.size else "no numbers found")
        floats = numbers.astype(np.float64, copy=False)
        if (bad := np.flatnonzero(~(np.abs(floats) <= LARGEST))).size:
            raise InputError(f"{self.place(bad[0])}: {floats[bad[0]]} is not a usable number")
        return floats

    def noting(self, note: str) -> "Run":
        """Return this run with one more note."""
        return replace(self, notes=(*self.notes, note))

    def take(self, rows: slice | Array) -> "Run":
        """Return some of its entries."""
        columns = self.angles, self.lines, self.slack
        angles, lines, slack = (None if it is None else it[rows] for it in columns)
        indices = (np.arange(self.values.size) if self.indices is None else self.indices)[rows]
        return replace(
            self, values=self.values[rows], angles=angles, lines=lines, indices=indices, slack=slack
        )

    def place(self, row: int) -> str:
        """Name a value's place in a message."""
        return f"row {row + 1}" if self.lines is None else f"line {self.lines[row]}"


def check_count(count: int) -> None:
    """Refuse too many entries, which a reader should count before it takes them apart."""
    if count > MOST_ROWS:
        raise InputError(TOO_LARGE)


def from_bytes(values: Array, size: int, order: str) -> Array:
    """Join bytes into unsigned words of `size` bytes each, in "little" or "big" order."""
    weights = 256.0 ** np.arange(size)
    words: Array = values.reshape(-1, size) @ (weights if order == "little" else weights[::-1])
    return words


def is_ramp(column: Array) -> bool:
    """Tell whether most steps are the same, as those of angles are."""
    steps = np.diff(column[:4096])
    usual = np.median(steps) if steps.size else 0
    # Rounded angles step by one more or less.
    slack = 1 if abs(usual) >= 16 else abs(usual) / 100
    return bool(usual) and np.mean(np.abs(steps - usual) <= slack) > 0.8


def against_ramp(columns: Sequence[Run]) -> list[Run]:
    """Return each column that varies, against the last one that rises evenly, if there is one."""
    ramps = [at for at, run in enumerate(columns) if is_ramp(run.values)]
    varying = [at for at, run in enumerate(columns) if run.values.size and np.ptp(run.values)]
    if len(ramps) > 1 and ramps == varying:
        ramps.pop()
    angles = columns[ramps[-1]].values if ramps else None
    return [replace(columns[at], angles=angles) for at in varying if at not in ramps]


def from_columns(columns: Array | Sequence[Array], names: Sequence[str], like: Run) -> list[Run]:
    """As against_ramp(), for columns that differ only in their values and names."""
    named = zip(columns, names, strict=True)
    return against_ramp([replace(like, values=values, name=name) for values, name in named])
