# SPDX-License-Identifier: MIT
"""The methods tan, asin, acos and sqrt."""

from typing import Any, overload

from ._base import Base, Integers, Numbers, Unsigned
from ._elementwise import CFunction
from ._parameters import Angles, bounded

_TAN = CFunction("fptan{}_scaled", Angles, bounded("amplitude"))
_ASIN = CFunction("fpasin{}", bounded("y"), bounded("radius"))
_ACOS = CFunction("fpacos{}", bounded("x"), bounded("radius"))
_SQRT = CFunction("fpsqrt{}", bounded("squares"))


class Functions(Base):
    """The functions of q15 and q31 that take no points. All their arguments broadcast."""

    @overload
    def tan(self, angles: int, amplitude: int, out: None = None) -> int: ...
    @overload
    def tan(self, angles: Numbers, amplitude: Numbers, out: Integers | None = None) -> Integers: ...
    def tan(self, angles: Any, amplitude: Any, out: Integers | None = None) -> Any:
        """Return `amplitude` times the tangent, saturated at `max` either way, as at the poles."""
        return _TAN[self](angles, amplitude, out=out)

    @overload
    def asin(self, y: int, radius: int, out: None = None) -> int: ...
    @overload
    def asin(self, y: Numbers, radius: Numbers, out: Integers | None = None) -> Integers: ...
    def asin(self, y: Any, radius: Any, out: Integers | None = None) -> Any:
        """Return the angle whose sine is y / radius. A ratio beyond 1 or -1 counts as that.

        `radius` is unsigned, so it takes any result of hypot() or sqrt().
        """
        return _ASIN[self](y, radius, out=out)

    @overload
    def acos(self, x: int, radius: int, out: None = None) -> int: ...
    @overload
    def acos(self, x: Numbers, radius: Numbers, out: Unsigned | None = None) -> Unsigned: ...
    def acos(self, x: Any, radius: Any, out: Unsigned | None = None) -> Any:
        """Return a quarter turn less asin(). It is unsigned, so that half a turn fits."""
        return _ACOS[self](x, radius, out=out)

    @overload
    def sqrt(self, squares: int, out: None = None) -> int: ...
    @overload
    def sqrt(self, squares: Numbers, out: Unsigned | None = None) -> Unsigned: ...
    def sqrt(self, squares: Any, out: Unsigned | None = None) -> Any:
        """Return the nearest integer to each root, unsigned and saturated.

        The squares must fit uint32 for q15, and uint64 for q31.
        """
        return _SQRT[self](squares, out=out)
