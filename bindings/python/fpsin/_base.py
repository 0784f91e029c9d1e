# SPDX-License-Identifier: MIT
"""What all the methods of a format build on."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _scalars
from ._library import lib

# ArrayLike alone refuses a list that has both Python's numbers and NumPy's.
Numbers = ArrayLike | Sequence["Numbers"]
Reals = ArrayLike | Sequence["Reals | Fraction"]
Integers = NDArray[np.signedinteger[Any]]
Unsigned = NDArray[np.unsignedinteger[Any]]
Floats = NDArray[np.float64]


class Base:
    """A format's units. `suffix` is what its C functions have in their names.

    A format keeps fewer than 30 attributes in all. With more, CPython reads each more slowly, and
    a call on single numbers takes up to a third longer.
    """

    def __init__(self, name: str, suffix: str, dtype: type[np.signedinteger[Any]]) -> None:
        self.name = name
        self.turn: int = getattr(lib, f"FPSIN_{name.upper()}_TURN")
        self.one: int = getattr(lib, f"FPSIN_{name.upper()}_ONE")
        self.max: int = getattr(lib, f"FPSIN_{name.upper()}_MAX")
        self.dtype: np.dtype[np.signedinteger[Any]] = np.dtype(dtype)
        self._mask: int = self.turn - 1
        self._half: int = self.turn // 2
        self._quarter: int = self.turn // 4
        self._scalar = _scalars.maker(self.dtype)
        self._suffix = suffix
        self._spare_cells: list[_scalars.Cells] = []

    def _wrap(self, angle: int) -> int:
        """Return the same angle in [-turn/2, turn/2), as C's arguments have to be."""
        return ((angle + self._half) & self._mask) - self._half

    def _take_cells(self) -> _scalars.Cells:
        """Return cells that no other thread has. Append them to _spare_cells afterwards."""
        try:
            return self._spare_cells.pop()
        except IndexError:
            return _scalars.cells(self.dtype)
