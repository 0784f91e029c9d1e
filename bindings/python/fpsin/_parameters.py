# SPDX-License-Identifier: MIT
"""What an argument of a C function may be: an angle, which wraps, or an integer that must fit."""

import functools
from collections.abc import Callable
from operator import index
from typing import Any, SupportsIndex

import numpy as np

from . import _advice, _arrays
from ._arrays import Array
from ._base import Base, Numbers

# A number with more bits is not worth printing, and Python may refuse to.
_MOST_BITS_SHOWN = 128


class Angles:
    """Any integer, wrapped into `dtype`."""

    def __init__(self, fmt: Base, dtype: np.dtype[Any]) -> None:
        self._format, self.dtype = fmt, dtype
        self._span: int = 2 ** (8 * dtype.itemsize)
        self._half: int = self._span // 2

    def number(self, value: SupportsIndex) -> int:
        """Return what to pass to C."""
        return (index(value) + self._half) % self._span - self._half

    def array(self, values: Numbers) -> Array:
        """Return integers that need only a cast to `dtype`."""
        return _arrays.angles(values, self._format)


class Bounded:
    """An integer that fits `dtype`, or is from `least` to `most` if the function takes fewer."""

    def __init__(
        self,
        name: str,
        advice: str,
        least: int | None,
        most: int | None,
        fmt: Base,
        dtype: np.dtype[Any],
    ) -> None:
        self._format, self.dtype = fmt, dtype
        self._name, self._advice = name, advice
        lowest, highest = _arrays.limits(dtype)
        self._least = lowest if least is None else least
        self._most = highest if most is None else most
        self._takes_all = least is None and most is None

    def number(self, value: SupportsIndex) -> int:
        """Return what to pass to C, or raise ValueError."""
        if not self._least <= (number := index(value)) <= self._most:
            raise self._refusal(number)
        return number

    def array(self, values: Numbers) -> Array:
        """Return integers that need only a cast to `dtype`. Masked ones may be anything."""
        if type(values) is int:
            return np.array(self.number(values), self.dtype)
        if type(values) is np.ndarray and values.dtype == self.dtype and self._takes_all:
            return values
        demand = f"{self._name} must be integers"
        source = _arrays.integers(values, demand, self._advice, self._format)
        if source.size and not (self._takes_all and np.can_cast(source.dtype, self.dtype)):
            if _arrays.is_masked(values):
                source = source.copy()
                source[_arrays.mask_of(values)] = max(self._least, 0)
            self.number(source.min())
            self.number(source.max())
        return source.astype(self.dtype) if source.dtype == object else source

    def _refusal(self, number: int) -> ValueError:
        shown = number if number.bit_length() <= _MOST_BITS_SHOWN else "a huge number"
        demand = f"from {self._least} to {self._most}, not {shown}"
        if not self._takes_all:
            return ValueError(f"{self._name} must be {demand}")
        wider = ", and q31 takes more" if self.dtype.itemsize == 2 and number > 0 else ""
        return ValueError(f"{self._name} must fit {self.dtype}: {demand}; only angles wrap{wider}")


Parameter = Angles | Bounded
# Makes a parameter, once its format and its C type are known.
Kind = Callable[[Base, np.dtype[Any]], Parameter]


def bounded(
    name: str, advice: str = _advice.SCALE, least: int | None = None, most: int | None = None
) -> Kind:
    """Return a kind of Bounded. Errors call it `name`, and give `advice` about floats."""
    return functools.partial(Bounded, name, advice, least, most)
