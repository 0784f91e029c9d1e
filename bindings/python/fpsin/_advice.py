# SPDX-License-Identifier: MIT
"""What to tell users whose data is not what a call takes."""

import array
import ctypes
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._base import Base

# In advice about integers, {fmt} is the format that was called: another's units would be misread.
CONVERT = "convert with from_radians() or from_degrees(), as in fpsin.{fmt.name}.from_degrees(90)"
SCALE = "scale and round them first, as in numpy.rint(x * {fmt.max}).astype(numpy.{fmt.dtype})"
FLOAT_RADIANS = "for floats, there is from_radians(), as in fpsin.{fmt.name}.from_radians(1.5)"
FLOAT_UNITS = "for floats, there are from_radians(), from_degrees(), to_radians() and to_degrees()"
MISSING = (
    "if values are missing, drop or fill them first, as in column.dropna().astype(int), "
    "or pass a masked array"
)
_COMPLEX = (
    "make pairs of them, as in numpy.stack([z.real, z.imag], axis=-1), "
    "then scale and round, as in numpy.rint(pairs * {fmt.max}).astype(numpy.{fmt.dtype})"
)
_RECORDS = "take one field, or view them as numbers, as in records.view(numpy.{fmt.dtype})"
_RAW = (
    "{name} holds raw bytes; say what they are with numpy.frombuffer, "
    'as in numpy.frombuffer(data, "<i2")'
)


def refuse_raw_bytes(values: object, read: NDArray[Any]) -> None:
    """Raise TypeError if `read` is what NumPy made of a buffer that has no type of its own."""
    if read.dtype.char not in "BSc":
        return
    while isinstance(values, list | tuple) and values:
        values = values[0]
    is_typed = hasattr(values, "__array__") or isinstance(values, array.array | ctypes.Array)
    if read.dtype.char != "B" or not is_typed:
        raise TypeError(_RAW.format(name=type(values).__name__))


def has_missing(values: NDArray[Any]) -> bool:
    """Tell whether there is a NaN, None or pandas.NA, without importing pandas."""
    if values.dtype == object:
        return any(
            item is None
            or type(item).__name__ == "NAType"
            or (isinstance(item, float) and np.isnan(item))
            for item in values.flat
        )
    return values.dtype.kind == "f" and bool(np.isnan(values).any())


def for_integers(values: NDArray[Any], usual: str, fmt: Base) -> str:
    """Return how to make integers of `values`. `usual` is the advice for plain floats."""
    if values.ndim and has_missing(values):
        return MISSING
    if values.dtype.kind == "c":
        advice = _COMPLEX if usual is SCALE else f"take numpy.angle() of them, and {usual}"
    else:
        advice = _RECORDS if values.dtype.kind == "V" else usual
    return advice.format(fmt=fmt)
