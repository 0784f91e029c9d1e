# SPDX-License-Identifier: MIT
"""From radians, degrees and other units to fixed-point angles, through loops/angles.c."""

import functools
import numbers
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np

from . import _advice
from ._arrays import Array, is_masked, is_plain
from ._base import Reals
from ._elementwise import CHUNK, in_chunks
from ._library import ffi, loops, loops_ffi

# Past here, float64 does not hold every integer.
EXACT_INTEGERS = 2**53
# Up to here, a turn counts as math.tau and the quotient is rounded to float64, so that a multiple
# of math.pi can be a tie. That costs less than a thousandth of a 32-bit angle unit.
_DIVIDED_RADIANS = 1024.0
_NOT_FINITE = "an angle must be finite, not NaN or infinity; drop or fill missing values first"

# The scale of a reciprocal, as struct conversion has it.
_SCALE: int = 2 ** (64 * loops.DIGITS_AFTER_POINT)
_DIGITS: int = loops.DIGITS_BEFORE_POINT + loops.DIGITS_AFTER_POINT
# The product of two numbers of these many bits is exact in float64.
_HIGH_BITS, _TURNS_BITS = 24, 29
_FLOAT64 = np.dtype(np.float64)
_NUMBER_TYPES: dict[np.dtype[Any], int] = {
    np.dtype(np.float32): loops.NUMBER_FLOAT32,
    _FLOAT64: loops.NUMBER_FLOAT64,
    np.dtype(np.int32): loops.NUMBER_INT32,
    np.dtype(np.int64): loops.NUMBER_INT64,
    np.dtype(np.uint64): loops.NUMBER_UINT64,
}


def _exact_tau() -> Fraction:
    """Return 2 pi by Machin's formula, with 32 bits to spare for the series' roundings."""
    one = _SCALE << 32

    def arccot(x: int) -> int:
        total, power, odd = 0, one // x, 1
        while power:
            total += power // odd if odd % 4 == 1 else -(power // odd)
            power, odd = power // (x * x), odd + 2
        return total

    return Fraction(32 * arccot(5) - 8 * arccot(239), one)


class Unit:
    """A unit of which `per_turn` make a turn, and its conversion to angles of which `turn` do."""

    def __init__(self, per_turn: Fraction, turn: int, most_divided: float = 0.0) -> None:
        self._per_turn, self._turn = per_turn, turn
        self._dtype = np.dtype(np.int16 if turn <= 2**16 else np.int32)
        self._reciprocal = _SCALE * per_turn.denominator // per_turn.numerator
        last_place = Fraction(2) ** (int(per_turn).bit_length() - _HIGH_BITS)
        high = round(per_turn / last_place) * last_place
        digits = self._reciprocal.to_bytes(8 * _DIGITS, "big")
        fields = {
            "per_turn": float(per_turn),
            "per_turn_high": float(high),
            "per_turn_low": float(per_turn - high),
            "reciprocal": float(1 / per_turn),
            "most_estimated": float(per_turn * (2**_TURNS_BITS - 1)),
            "most_divided": most_divided,
            "digits": np.frombuffer(digits, ">u8").tolist(),
            "bits": turn.bit_length() - 1,
        }
        self.conversion = loops_ffi.new("struct conversion *", fields)

    def to_angles(self, values: Reals) -> Array:
        """Round to the nearest angles, ties away from zero, and wrap into [-turn/2, turn/2)."""
        source = values
        if type(source) is not np.ndarray or source.dtype not in _NUMBER_TYPES:
            source = reals(values, self._reduce)
        angles = np.empty(source.shape, self._dtype)
        if source.dtype in _NUMBER_TYPES and is_plain(source):
            self._in_c(angles, source)
            return angles
        # float64 holds every number of a narrower dtype.
        dtype = source.dtype.newbyteorder("=") if source.itemsize >= 8 else _FLOAT64
        loop = self._in_c if dtype in _NUMBER_TYPES else self._of_long_doubles
        if source.size <= CHUNK:
            loop(angles.ravel(), source.astype(dtype, "C").ravel())
        else:
            in_chunks(loop, [dtype], [angles], [source], contiguous=True)
        return angles

    def fill(self, angles: Array, values: Array) -> None:
        """Write the angles of integers that float64 holds, whatever their layout or overlap."""
        in_chunks(self._in_c, [_FLOAT64], [angles], [values], contiguous=True)

    def _in_c(self, angles: Array, source: Array) -> None:
        pointers = ffi.from_buffer(angles), ffi.from_buffer(source)
        kind = _NUMBER_TYPES[source.dtype]
        if loops.nearest_angles(*pointers, source.size, kind, self.conversion):
            raise ValueError(_NOT_FINITE)

    def _of_long_doubles(self, angles: Array, source: Array) -> None:
        """Leave them to NumPy: its long double need not be that of the package's compiler."""
        if not np.isfinite(source).all():
            raise ValueError(_NOT_FINITE)
        per_turn = self.conversion.per_turn
        if self._per_turn.denominator == 1:
            turns = np.fmod(source, source.dtype.type(per_turn)) / per_turn
        else:
            turns = source / per_turn
            if (far := np.abs(turns) > self.conversion.most_divided / per_turn).any():
                # The C library's sine reduces its argument with all the digits of pi that it needs.
                turns[far] = np.arctan2(np.sin(source[far]), np.cos(source[far])) / per_turn
        fraction, units = np.modf(turns * self._turn)
        nearest = (units + np.trunc(2 * fraction)).astype(np.int64)
        angles[...] = ((nearest + self._turn // 2) & (self._turn - 1)) - self._turn // 2

    def _reduce(self, number: Fraction) -> float:
        """Return a float that is the same angle. It keeps the sign, which decides ties."""
        if self._per_turn.denominator == 1:
            return float(number - self._per_turn * int(number / self._per_turn))
        # Where the reciprocal's digits run out, this raises OverflowError.
        if abs(real := float(number)) <= self.conversion.most_divided:
            return real
        # The middle of the nearest angle, which no later rounding can leave.
        turns = number.numerator * self._reciprocal // number.denominator % _SCALE
        units = (turns * self._turn + _SCALE // 2) // _SCALE
        return units / self._turn * float(self.conversion.per_turn)


_TAU = _exact_tau()


def radians(turn: int) -> Unit:
    """Return the radian."""
    return Unit(_TAU, turn, _DIVIDED_RADIANS)


@functools.lru_cache
def whole(per_turn: int, turn: int) -> Unit:
    """Return a unit of which a whole number make a turn, such as the degree."""
    return Unit(Fraction(per_turn), turn)


def reals(values: Reals, reduce: Callable[[Fraction], float] = float) -> Array:
    """Return `values` as an array of integers or floats, with masked entries as 0.

    Exact numbers that no dtype holds go through `reduce`.
    """
    array = np.ma.asanyarray(values).filled(0) if is_masked(values) else np.asarray(values)
    _advice.refuse_raw_bytes(values, array)
    # NumPy rounds the ints of a list that also has a float.
    is_float_list = array.dtype.kind == "f" and isinstance(values, list | tuple)
    if is_float_list and (np.abs(array.astype(np.float64, copy=False)) >= EXACT_INTEGERS).any():
        array = np.array(values, object)
    if array.dtype == object and all(isinstance(item, numbers.Real) for item in array.flat):
        floats = [
            reduce(Fraction(int(item.numerator), int(item.denominator)))
            if isinstance(item, numbers.Rational)
            else item
            for item in array.flat
        ]
        return np.array(floats, np.float64).reshape(array.shape)
    if array.dtype.kind not in "iuf":
        advice = f"; {_advice.MISSING}" if _advice.has_missing(array) else ""
        raise TypeError(f"expected real numbers, not {array.dtype}{advice}")
    return array
