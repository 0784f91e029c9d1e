# SPDX-License-Identifier: MIT
"""The methods sin, cos and sincos."""

import array
from collections.abc import Sequence
from functools import partial
from operator import index
from typing import Any, overload

import numpy as np

from . import _arrays
from ._arrays import Array, Kernel
from ._base import Base, Integers, Numbers
from ._elementwise import CFunction, Function, apply, in_one_batch, in_turn
from ._library import lib
from ._parameters import Angles, bounded
from ._scalars import INTEGERS, NUMPY_INTEGERS

Pair = Sequence[Integers | None]

_MOST_KEPT = 2**16
_SCALED_SIN = CFunction("fpsin{}_scaled", Angles, bounded("amplitude"), has_batch=True)
_SCALED_COS = CFunction("fpcos{}_scaled", Angles, bounded("amplitude"), has_batch=True)
_NOT_OUT = "the second argument is out, which cannot be a number; did you mean amplitude=...?"


def _check_pair(out: object) -> None:
    if type(out) in INTEGERS:
        raise TypeError(_NOT_OUT)
    if not isinstance(out, tuple | list):
        raise TypeError(f"out must be a pair (sine, cosine), not {type(out).__name__}")
    if len(out) != 2:
        raise ValueError(f"out must be a pair (sine, cosine), not {len(out)} items")


class Waves(Base):
    """Sine and cosine.

    `amplitude` is keyword-only in the overloads alone: a real keyword-only parameter would slow
    every call of a single angle.
    """

    def __init__(self, name: str, suffix: str, dtype: type[np.signedinteger[Any]]) -> None:
        super().__init__(name, suffix, dtype)
        self._sines: Sequence[int] = ()
        self._parameters = (Angles(self, self.dtype),)
        self._sin = getattr(lib, f"fpsin{suffix}")
        self._sincos = getattr(lib, f"fpsincos{suffix}")
        self._sin_batch = getattr(lib, f"fpsin{suffix}_batch")
        self._cos_batch = getattr(lib, f"fpcos{suffix}_batch")
        self._sincos_batch = getattr(lib, f"fpsincos{suffix}_batch")

    @overload
    def sin(self, angles: int, out: None = None, *, amplitude: int | None = None) -> int: ...
    @overload
    def sin(
        self, angles: Numbers, out: Integers | None = None, *, amplitude: Numbers | None = None
    ) -> Integers: ...
    def sin(self, angles: Any, out: Integers | None = None, amplitude: Any = None) -> Any:
        """Return the sine of an integer angle, or of each in an array. Any integer wraps.

        `out` receives the result. It may be strided or overlap `angles`.

        On q15 and q31, the keyword `amplitude` gives the exact result at a quarter turn. It must
        fit `dtype`, and broadcasts against `angles`.
        """
        if amplitude is not None:
            return self._scaled(_SCALED_SIN)(angles, amplitude, out=out)
        if type(angles) is int and out is None:
            return self._sines[angles & self._mask] if self._sines else self._call_sin(angles)
        if type(angles) in NUMPY_INTEGERS and out is None:
            return self._scalar(self.sin(index(angles)))
        return self._map_one(self._sin_batch, angles, out)

    @overload
    def cos(self, angles: int, out: None = None, *, amplitude: int | None = None) -> int: ...
    @overload
    def cos(
        self, angles: Numbers, out: Integers | None = None, *, amplitude: Numbers | None = None
    ) -> Integers: ...
    def cos(self, angles: Any, out: Integers | None = None, amplitude: Any = None) -> Any:
        """Return the cosine, as sin() does the sine."""
        if amplitude is not None:
            return self._scaled(_SCALED_COS)(angles, amplitude, out=out)
        if type(angles) is int and out is None:
            angles += self._quarter
            return self._sines[angles & self._mask] if self._sines else self._call_sin(angles)
        if type(angles) in NUMPY_INTEGERS and out is None:
            return self._scalar(self.cos(index(angles)))
        return self._map_one(self._cos_batch, angles, out)

    @overload
    def sincos(
        self, angles: int, out: None = None, *, amplitude: int | None = None
    ) -> tuple[int, int]: ...
    @overload
    def sincos(
        self, angles: Numbers, out: Pair | None = None, *, amplitude: Numbers | None = None
    ) -> tuple[Integers, Integers]: ...
    def sincos(
        self, angles: Any, out: Pair | None = None, amplitude: Any = None
    ) -> tuple[Any, ...]:
        """Return (sine, cosine). `out` is a pair of arrays that do not overlap each other."""
        if out is None:
            if type(angles) in INTEGERS and amplitude is None:
                angle = index(angles)
                if not (sines := self._sines):
                    return self._call_sincos(angle, as_numpy=type(angles) is not int)
                sine, cosine = (
                    sines[angle & self._mask],
                    sines[(angle + self._quarter) & self._mask],
                )
                if type(angles) is int:
                    return sine, cosine
                return self._scalar(sine), self._scalar(cosine)
            out = (None, None)
        else:
            _check_pair(out)
        if amplitude is not None:
            return self._scaled_sincos((angles, amplitude), out)
        fill = partial(in_one_batch, self._sincos_batch)
        return tuple(apply(fill, self._parameters, (angles,), self.dtype, out))

    def _scaled(self, function: CFunction) -> Function:
        if self.name == "q12":
            raise TypeError(
                "q12, which fpsin.sin, cos and sincos belong to, takes no amplitude; use q15 or "
                "q31 with its own angles, as in q15.sin(q15.from_degrees(30), amplitude=100)"
            )
        return function[self]

    def _scaled_sincos(self, values: tuple[Any, Any], out: Pair) -> tuple[Any, ...]:
        sin, cos = self._scaled(_SCALED_SIN), self._scaled(_SCALED_COS)
        if out[0] is out[1] is None and INTEGERS.issuperset(map(type, values)):
            return sin(*values), cos(*values)
        fill = partial(in_turn, sin.fill, cos.fill)
        return tuple(apply(fill, sin.parameters, values, self.dtype, out))

    def _keep_a_turn(self) -> None:
        """Keep the library's results, since a call through libffi costs more than numpy.sin()."""
        self._sines = array.array(self.dtype.char, self.sin(np.arange(self.turn)).tobytes())

    def _call_sin(self, angle: int) -> int:
        if self.turn <= _MOST_KEPT:
            self._keep_a_turn()
        sine: int = self._sin(self._wrap(angle))
        return sine

    def _call_sincos(self, angle: int, as_numpy: bool) -> tuple[Any, Any]:
        if self.turn <= _MOST_KEPT:
            self._keep_a_turn()
        both, view, sine, cosine = cells = self._take_cells()
        self._sincos(self._wrap(angle), sine, cosine)
        pair = (view[0], view[1]) if as_numpy else (both[0], both[1])
        self._spare_cells.append(cells)
        return pair

    def _map_one(self, kernel: Kernel, angles: Numbers, out: Array | None) -> Any:  # noqa: ANN401
        # The usual call skips the general checks, which cost as much as thousands of sines.
        if (
            out is None
            and type(angles) is np.ndarray
            and angles.dtype == self.dtype
            and _arrays.is_plain(angles)
        ):
            result = np.empty_like(angles)
            kernel(_arrays.pointer(result), _arrays.pointer(angles), angles.size)
            return result
        if type(out) in INTEGERS:
            raise TypeError(_NOT_OUT)
        fill = partial(in_one_batch, kernel)
        return apply(fill, self._parameters, (angles,), self.dtype, (out,))[0]
