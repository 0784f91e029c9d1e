# SPDX-License-Identifier: MIT
"""From what NumPy users pass to the plain buffers that C takes, and back."""

import functools
import numbers
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _advice
from ._base import Base, Numbers
from ._library import ffi

Array = NDArray[Any]
# Takes the outputs, the input and a length; returns 0, or an error with nothing written.
Kernel = Callable[..., int]

_C_ARRAYS = {
    np.dtype(name): ffi.typeof(f"{name}_t[]") for name in ("int16", "uint16", "int32", "uint32")
}


def is_masked(value: object) -> bool:
    """Tell masked arrays apart, without making NumPy load numpy.ma for plain ones."""
    return type(value) is not np.ndarray and hasattr(value, "mask") and np.ma.isMaskedArray(value)


def mask_of(values: Any) -> Array:  # noqa: ANN401
    """Return which entries are masked: none, unless `values` is a masked array."""
    return np.ma.getmaskarray(values)


def with_own_mask(value: Any) -> Any:  # noqa: ANN401
    """Return `value`, with a copy of its mask if it has one."""
    if not is_masked(value) or value is np.ma.masked:
        return value
    return np.ma.MaskedArray(value.data, value.mask.copy())


def integers(values: Numbers, demand: str, advice: str, fmt: Base) -> Array:
    """Return `values` as an array of some integer dtype, or of Python ints if none holds them."""
    array = np.asarray(values)
    _advice.refuse_raw_bytes(values, array)
    if array.dtype.kind in "iu":
        return array
    # Empty lists and the constant numpy.ma.masked are float64, but hold no float.
    if array.size == 0 or values is np.ma.masked:
        return np.zeros(array.shape, np.int8)
    # NumPy makes objects of huge ints, and floats of a list like [-1, 2**63].
    if array.dtype == object or (array.dtype.kind == "f" and isinstance(values, list | tuple)):
        items = np.array(values, dtype=object)
        if all(isinstance(item, numbers.Integral) for item in items.flat):
            return np.array([int(item) for item in items.flat], object).reshape(items.shape)
    raise TypeError(f"{demand}, not {array.dtype}; {_advice.for_integers(array, advice, fmt)}")


@functools.cache
def limits(dtype: np.dtype[Any]) -> tuple[int, int]:
    """Return the least and the greatest integer of `dtype`."""
    return np.iinfo(dtype).min, np.iinfo(dtype).max


def fitting(values: Numbers, fmt: Base, name: str, kind: str) -> Array:
    """As integers(), for values that must fit the format's dtype wherever they are not masked."""
    dtype = fmt.dtype
    if type(values) is np.ndarray and values.dtype == dtype:
        return values
    source = integers(values, f"{name} must be {kind}", _advice.SCALE, fmt)
    if source.dtype != dtype and source.size and not np.can_cast(source.dtype, dtype):
        if is_masked(values):
            source = np.where(mask_of(values), 0, source)
        least, most = limits(dtype)
        if int(source.min()) < least or int(source.max()) > most:
            raise ValueError(f"{name} must fit {dtype}; unlike angles, they do not wrap")
    return source


def angles(values: Numbers, fmt: Base) -> Array:
    """As integers(), with those that no dtype holds reduced by whole turns."""
    if type(values) is np.ndarray and values.dtype.kind in "iu":
        return values
    source = integers(values, "angles must be integers", _advice.CONVERT, fmt)
    return np.array(source % fmt.turn, dtype=np.int64) if source.dtype == object else source


def check_output(out: object, shape: tuple[int, ...], dtype: np.dtype[Any]) -> Array:
    """Return the plain array behind `out`, once it is known to fit."""
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
    if out.dtype != dtype:
        raise TypeError(f"out must have dtype {dtype}, not {out.dtype}")
    if out.shape != shape:
        raise ValueError(f"out must have shape {shape}, not {out.shape}")
    if not out.flags.writeable:
        raise ValueError("out is read-only")
    return np.asarray(out)


def pointer(array: Array) -> object:
    """Return a C pointer to a C-contiguous, aligned array of 16-bit or 32-bit integers."""
    return ffi.from_buffer(_C_ARRAYS[array.dtype], array)


def is_plain(array: Array) -> bool:
    """Tell whether C can use the array's memory as it lies."""
    flags = array.flags
    return flags.c_contiguous and flags.aligned


def run(kernel: Kernel, source: Array, outputs: Sequence[Array], n: int) -> None:
    """Call `kernel` on checked arrays of one shape, whatever their layout or overlap."""
    buffers = [out if is_plain(out) else np.empty(out.shape, out.dtype) for out in outputs]
    pointers = [pointer(buffer) for buffer in buffers]
    direct = source.dtype == buffers[0].dtype and is_plain(source)
    # C refuses a partial overlap. Then, as for a conversion, stage the input in an output.
    if not direct or kernel(*pointers, pointer(source), n):
        staged = buffers[0]
        # Unlike a ufunc, an assignment may overwrite elements that it has yet to read.
        staged[...] = source.astype(staged.dtype) if np.may_share_memory(staged, source) else source
        if kernel(*pointers, pointers[0], n):
            raise ValueError("libfpsin refused the arrays")
    for out, buffer in zip(outputs, buffers, strict=True):
        if buffer is not out:
            np.copyto(out, buffer)


def fill(kernel: Kernel, out: Array, inputs: Sequence[object], n: int) -> None:
    """Call `kernel` on pointers to its inputs, whatever the layout of `out`."""
    # C refuses an output that partly overlaps an input.
    if not is_plain(out) or kernel(pointer(out), *inputs, n):
        buffer = np.empty(out.shape, out.dtype)
        if kernel(pointer(buffer), *inputs, n):
            raise ValueError("libfpsin refused the arrays")
        np.copyto(out, buffer)


def with_mask(result: Array, source: object) -> Array:
    """Give `result` the mask of `source`, if either is a masked array."""
    if not (is_masked(source) or is_masked(result)):
        return result
    masked = result if isinstance(result, np.ma.MaskedArray) else np.ma.MaskedArray(result)
    masked.mask = source.mask if isinstance(source, np.ma.MaskedArray) else False
    return masked


def with_any_mask(result: Array, masks: Sequence[Array]) -> Array:
    """Mask `result` wherever any of `masks` is set. They broadcast."""
    either = np.zeros(result.shape, bool)
    for mask in masks:
        either |= mask
    return with_mask(result, np.ma.MaskedArray(np.asarray(result), either))


def like(result: Array, source: object) -> Any:  # noqa: ANN401
    """Return a new `result` as the kind of thing `source` is: number, NumPy scalar or array."""
    if type(source) is np.ndarray:
        return result
    if isinstance(source, np.generic):
        return result[()]
    if isinstance(source, numbers.Number):
        return result.item()
    if source is np.ma.masked:
        return source
    return with_mask(result, source)
