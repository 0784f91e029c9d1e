# SPDX-License-Identifier: MIT
"""The methods that convert from and to other units."""

import functools
import math
from collections.abc import Sequence
from fractions import Fraction
from operator import index
from typing import Any, SupportsIndex, overload

import numpy as np

from . import _advice, _arrays, _units
from ._arrays import Array
from ._base import Base, Floats, Integers, Numbers, Reals
from ._elementwise import CFunction, Function, in_chunks
from ._library import lib, loops
from ._parameters import Angles, bounded
from ._scalars import INTEGERS, NUMPY_REALS, REALS

_NEAREST_ANGLE = loops.nearest_angle
# So many divisions take as long as working out a new _units.Unit.
_WORTH_A_UNIT = 4096
# C answers 0 for a per_turn of 0 or too many fraction bits, since it cannot raise.
_PER_TURN = bounded("per_turn", _advice.FLOAT_UNITS, least=1)
_FROM_UNITS = CFunction("fpsin{}_angle", bounded("values", _advice.CONVERT), _PER_TURN)
_TO_UNITS = CFunction("fpsin{}_to_units", Angles, _PER_TURN)
_MOST_FRACTION_BITS = 31
_FROM_FIXED_RADIANS = CFunction(
    "fpsin{}_radians",
    bounded("fixed-point radians", _advice.FLOAT_RADIANS),
    bounded("fraction_bits", most=_MOST_FRACTION_BITS),
)
_TO_FIXED_RADIANS = CFunction("fpsin{}_to_radians", Angles, bounded("fraction_bits", most=29))


@functools.cache
def _from_units(fmt: Base) -> Function:
    """Return _FROM_UNITS, but without its division for many values of one unit."""
    dividing = _FROM_UNITS[fmt]

    def fill(outputs: Sequence[Array], sources: Sequence[Array]) -> None:
        values, per_turn = sources
        if per_turn.ndim or values.size < _WORTH_A_UNIT:
            dividing.fill(outputs, sources)
        else:
            _units.whole(int(per_turn), fmt.turn).fill(outputs[0], values)

    return Function(dividing.parameters, fmt.dtype, dividing.of_numbers, fill)


@functools.cache
def _to_floats(fmt: Base, per_turn: float) -> Function:
    """Return the function from angles to floats in (-per_turn/2, per_turn/2]."""
    half, mask, unit = fmt.turn // 2, fmt.turn - 1, per_turn / fmt.turn
    # Times this, a turn fills the dtype, so that a product wraps as an angle does.
    spread = 2 ** (8 * fmt.dtype.itemsize) // fmt.turn

    def of_number(angle: int) -> float:
        return (half - ((half - angle) & mask)) * unit

    def loop(result: Floats, angles: Integers) -> None:
        # Of the two negations, the one that wraps leaves half a turn negative.
        result[...] = angles * fmt.dtype.type(-spread)
        result *= -unit / spread
        # Turns -0.0 into 0.0.
        result += 0.0

    fill = functools.partial(in_chunks, loop, [fmt.dtype])
    return Function([Angles(fmt, fmt.dtype)], np.dtype(np.float64), of_number, fill)


class Conversions(Base):
    """The conversions that every format has."""

    def __init__(self, name: str, suffix: str, dtype: type[np.signedinteger[Any]]) -> None:
        super().__init__(name, suffix, dtype)
        self._fixed_radians = getattr(lib, f"fpsin{suffix}_radians")
        self._radians, self._degrees = _units.radians(self.turn), _units.whole(360, self.turn)

    @overload
    def from_radians(self, radians: float | Fraction) -> int: ...
    @overload
    def from_radians(self, radians: Reals) -> Integers: ...
    def from_radians(self, radians: Any) -> Any:
        """Return the nearest angles, in [-turn/2, turn/2). NaN or infinity raises ValueError."""
        kind = type(radians)
        if kind in REALS and abs(real := float(radians)) < _units.EXACT_INTEGERS:
            angle = _NEAREST_ANGLE(real, self._radians.conversion)
            return angle if kind is float or kind is int else self._scalar(angle)
        return _arrays.like(self._radians.to_angles(radians), radians)

    @overload
    def from_degrees(self, degrees: float | Fraction) -> int: ...
    @overload
    def from_degrees(self, degrees: Reals) -> Integers: ...
    def from_degrees(self, degrees: Any) -> Any:
        """As from_radians(). Ties go away from zero, as they do in C."""
        kind = type(degrees)
        if kind is int:
            # No whole degree is a tie.
            return self._wrap((degrees * self.turn + 180) // 360)
        if kind in REALS and abs(real := float(degrees)) < _units.EXACT_INTEGERS:
            angle = _NEAREST_ANGLE(real, self._degrees.conversion)
            return angle if kind is float else self._scalar(angle)
        return _arrays.like(self._degrees.to_angles(degrees), degrees)

    @overload
    def to_radians(self, angles: int, out: None = None) -> float: ...
    @overload
    def to_radians(self, angles: Numbers, out: Floats | None = None) -> Floats: ...
    def to_radians(self, angles: Any, out: Floats | None = None) -> Any:
        """Return the angles as float64 radians, in (-pi, pi]."""
        return _to_floats(self, math.tau)(angles, out=out)

    @overload
    def to_degrees(self, angles: int, out: None = None) -> float: ...
    @overload
    def to_degrees(self, angles: Numbers, out: Floats | None = None) -> Floats: ...
    def to_degrees(self, angles: Any, out: Floats | None = None) -> Any:
        """Return the angles as float64 degrees, in (-180, 180]. They are exact."""
        return _to_floats(self, 360)(angles, out=out)

    @overload
    def from_fixed_radians(
        self, values: int, fraction_bits: SupportsIndex, out: None = None
    ) -> int: ...
    @overload
    def from_fixed_radians(
        self, values: Numbers, fraction_bits: SupportsIndex, out: Integers | None = None
    ) -> Integers: ...
    def from_fixed_radians(
        self, values: Any, fraction_bits: SupportsIndex, out: Integers | None = None
    ) -> Any:
        """Return the angles of values / 2**fraction_bits radians, with the bits that C gives.

        The values must fit int32, and `fraction_bits` is from 0 to 31.
        """
        bits = index(fraction_bits)
        if type(values) in INTEGERS and out is None and bits <= _MOST_FRACTION_BITS:
            # cffi refuses what does not fit its C type, and the call below then says why.
            try:
                angle = self._fixed_radians(index(values), bits)
            except OverflowError:
                pass
            else:
                return angle if type(values) is int else self._scalar(angle)
        return _FROM_FIXED_RADIANS[self](values, bits, out=out)

    @overload
    def to_float(self, values: float | Fraction) -> float: ...
    @overload
    def to_float(self, values: Reals) -> Floats: ...
    def to_float(self, values: Any) -> Any:
        """Return results of this format as float64, where `one` is 1.0."""
        if type(values) is int or type(values) is float:
            return values / self.one
        if type(values) in NUMPY_REALS:
            return np.float64(float(values) / self.one)
        scaled = _units.reals(values).astype(np.float64)
        scaled /= self.one
        return _arrays.like(scaled, values)


class IntegerUnits(Base):
    """The conversions that q12 lacks."""

    @overload
    def from_units(self, values: int, per_turn: int, out: None = None) -> int: ...
    @overload
    def from_units(
        self, values: Numbers, per_turn: Numbers, out: Integers | None = None
    ) -> Integers: ...
    def from_units(self, values: Any, per_turn: Any, out: Integers | None = None) -> Any:
        """Return the angles nearest to values / per_turn turns, ties away from zero.

        The values must fit int32, and `per_turn` is from 1 to 2**32 - 1.
        """
        return _from_units(self)(values, per_turn, out=out)

    @overload
    def to_units(self, angles: int, per_turn: int, out: None = None) -> int: ...
    @overload
    def to_units(
        self, angles: Numbers, per_turn: Numbers, out: Integers | None = None
    ) -> Integers: ...
    def to_units(self, angles: Any, per_turn: Any, out: Integers | None = None) -> Any:
        """Undo from_units(). The results are int32, in (-per_turn/2, per_turn/2]."""
        return _TO_UNITS[self](angles, per_turn, out=out)

    @overload
    def to_fixed_radians(
        self, angles: int, fraction_bits: SupportsIndex, out: None = None
    ) -> int: ...
    @overload
    def to_fixed_radians(
        self, angles: Numbers, fraction_bits: SupportsIndex, out: Integers | None = None
    ) -> Integers: ...
    def to_fixed_radians(
        self, angles: Any, fraction_bits: SupportsIndex, out: Integers | None = None
    ) -> Any:
        """Return radians in (-pi, pi] times 2**fraction_bits, as int32, within 0.6 LSB.

        `fraction_bits` is from 0 to 29, so that pi fits.
        """
        return _TO_FIXED_RADIANS[self](angles, index(fraction_bits), out=out)
