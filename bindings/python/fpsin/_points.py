# SPDX-License-Identifier: MIT
"""The methods atan2, hypot and rotate, whose batch calls take interleaved points."""

from functools import partial
from operator import index
from typing import Any, overload

import numpy as np

from . import _arrays, _scalars
from ._arrays import Array, Kernel
from ._base import Base, Integers, Numbers, Unsigned
from ._elementwise import CHUNK, apply, in_c_loop
from ._library import ffi, lib, loops, loops_ffi
from ._parameters import bounded
from ._scalars import INTEGERS, PAIRS

_COORDINATES = bounded("coordinates")


class _OfPoints:
    """A batch call that makes a result of each point, for arrays of x and y that broadcast."""

    def __init__(self, name: str, fmt: Base, result_dtype: np.dtype[Any]) -> None:
        dtype = fmt.dtype
        self._dtype, self._result_dtype = dtype, result_dtype
        self._parameters = [_COORDINATES(fmt, dtype)] * 2
        batch = ffi.cast("void (*)(void)", getattr(lib, name))
        self._call = loops_ffi.new("struct point_call *", (batch, dtype.itemsize))
        self._loop = partial(loops.map_points, self._call)
        self._fill = partial(in_c_loop, self._loop, [dtype] * 2)

    def run(self, x: Any, y: Any, out: Array | None) -> Any:  # noqa: ANN401
        """Return the results."""
        # The usual calls skip the general checks, which cost as much as 10,000 points.
        if (
            type(x) is type(y) is np.ndarray
            and x.dtype is y.dtype is self._dtype
            and x.shape == y.shape
        ):
            if out is None:
                out = np.empty(x.shape, self._result_dtype)
                if self._ran_directly(out, x, y):
                    return out
            elif (
                type(out) is np.ndarray
                and _arrays.is_plain(_arrays.check_output(out, x.shape, self._result_dtype))
                and not (np.may_share_memory(out, x) or np.may_share_memory(out, y))
                and self._ran_directly(out, x, y)
            ):
                return out
        dtype = self._result_dtype
        return apply(self._fill, self._parameters, (x, y), dtype, (out,), keeps_order=False)[0]

    def _ran_directly(self, result: Array, x: Array, y: Array) -> bool:
        """Fill a plain result, unless that would take a large copy of the arrays."""
        across, up, start = x.flags, y.flags, ffi.from_buffer
        if not (across.aligned and up.aligned):
            return False
        if across.c_contiguous and up.c_contiguous:
            loops.map_contiguous_points(self._call, start(result), start(x), start(y), x.size)
            return True
        if x.ndim > 1:
            # The columns of an array of points reshape to views. Others are copied, if short.
            apart = tuple([2 * it for it in result.strides])
            if x.size > CHUNK and not x.strides == y.strides == apart:
                return False
            x, y = x.reshape(-1), y.reshape(-1)
        # A view of the first element alone is contiguous, and so has a pointer.
        starts = start(result), start(x[:1]), start(y[:1])
        self._loop(starts, (x.itemsize, *x.strides, *y.strides), len(x))
        return True


def _contiguous(array: Array, shape: tuple[int, ...], dtype: np.dtype[Any]) -> Array:
    if array.shape == shape and array.dtype == dtype and _arrays.is_plain(array):
        return array
    copy = np.empty(shape, dtype)
    np.copyto(copy, array, casting="unsafe")
    return copy


def _rotate(
    kernel: Kernel, points: Numbers, angles: Numbers, out: Array | None, fmt: "Points"
) -> Array:
    """Return the rotated points, which are broadcast against the angles but for their last axis."""
    dtype = fmt.dtype
    pairs = fmt._coordinates.array(points)
    if pairs.shape[-1:] != (2,):
        raise ValueError(f"points must have shape (..., 2), not {pairs.shape}")
    turns = _arrays.angles(angles, fmt)
    shape = (*np.broadcast_shapes(pairs.shape[:-1], turns.shape), 2)
    result = np.empty(shape, dtype) if out is None else out
    plain = _arrays.check_output(result, shape, dtype)

    inputs = _contiguous(pairs, shape, dtype), _contiguous(turns, shape[:-1], dtype)
    _arrays.fill(kernel, plain, [_arrays.pointer(array) for array in inputs], plain.size // 2)
    if any(map(_arrays.is_masked, (points, angles, out))):
        # Each output depends on both halves of its pair.
        masks = _arrays.mask_of(points).any(axis=-1), _arrays.mask_of(angles)
        return _arrays.with_any_mask(result, [np.expand_dims(mask, -1) for mask in masks])
    return result


class Points(Base):
    """The angle, length and rotation of points."""

    def __init__(self, name: str, suffix: str, dtype: type[np.signedinteger[Any]]) -> None:
        super().__init__(name, suffix, dtype)
        length_dtype = np.dtype(f"u{self.dtype}")
        self._length = _scalars.maker(length_dtype)
        self._atan2 = getattr(lib, f"fpatan2{suffix}")
        self._hypot = getattr(lib, f"fphypot{suffix}")
        self._rotate = getattr(lib, f"fprotate{suffix}")
        self._angles = _OfPoints(f"fpatan2{suffix}_batch", self, self.dtype)
        self._lengths = _OfPoints(f"fphypot{suffix}_batch", self, length_dtype)
        self._coordinates = _COORDINATES(self, self.dtype)
        self._rotate_batch = getattr(lib, f"fprotate{suffix}_batch")

    @overload
    def atan2(self, y: int, x: int, out: None = None) -> int: ...
    @overload
    def atan2(self, y: Numbers, x: Numbers, out: Integers | None = None) -> Integers: ...
    def atan2(self, y: Any, x: Any, out: Integers | None = None) -> Any:
        """Return the angle of each point, in [-turn/2, turn/2). `y` and `x` broadcast."""
        if type(x) in INTEGERS and type(y) in INTEGERS and out is None:
            try:
                result = self._atan2(index(y), index(x))
            except OverflowError:
                pass  # The general path below says which number does not fit.
            else:
                return result if type(x) is type(y) is int else self._scalar(result)
        return self._angles.run(x, y, out)

    @overload
    def hypot(self, x: int, y: int, out: None = None) -> int: ...
    @overload
    def hypot(self, x: Numbers, y: Numbers, out: Unsigned | None = None) -> Unsigned: ...
    def hypot(self, x: Any, y: Any, out: Unsigned | None = None) -> Any:
        """Return the rounded length of each point, as atan2() does the angle. It is unsigned."""
        if type(x) in INTEGERS and type(y) in INTEGERS and out is None:
            try:
                result = self._hypot(index(x), index(y))
            except OverflowError:
                pass
            else:
                return result if type(x) is type(y) is int else self._length(result)
        return self._lengths.run(x, y, out)

    @overload
    def rotate(self, points: tuple[int, int], angles: int, out: None = None) -> tuple[int, int]: ...
    @overload
    def rotate(self, points: Numbers, angles: Numbers, out: Integers | None = None) -> Integers: ...
    def rotate(self, points: Any, angles: Any, out: Integers | None = None) -> Any:
        """Rotate points of shape (..., 2) anticlockwise, round and saturate.

        `angles` broadcasts against the other axes. A pair of numbers and a number give a tuple.
        """
        kind = type(angles)
        if kind in INTEGERS and type(points) in PAIRS and len(points) == 2 and out is None:
            x, y = points
            are_ints = type(x) is type(y) is kind is int
            if are_ints or (type(x) in INTEGERS and type(y) in INTEGERS):
                both, view, across, up = cells = self._take_cells()
                try:
                    both[0], both[1] = x, y
                except OverflowError:
                    pass
                else:
                    self._rotate(across, up, self._wrap(index(angles)))
                    pair = (both[0], both[1]) if are_ints else (view[0], view[1])
                    self._spare_cells.append(cells)
                    return pair
        return _rotate(self._rotate_batch, points, angles, out, self)
