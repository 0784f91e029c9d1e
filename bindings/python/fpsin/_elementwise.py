# SPDX-License-Identifier: MIT
"""Runs a function of integers on numbers, or on arrays that broadcast.

apply() checks the arguments and `out`, and sees to masks and the result's type. It leaves the
arithmetic to a Fill: in_one_batch() for the library's vector code, or in_chunks() for any loop.
"""

import functools
import numbers
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from . import _arrays, _scalars
from ._arrays import Array, Kernel
from ._base import Base
from ._library import ffi, lib, loops
from ._parameters import Kind, Parameter
from ._scalars import INTEGERS

# Writes the outputs from the sources. All are checked, but may have any layout or overlap.
Fill = Callable[[Sequence[Array], Sequence[Array]], None]
# Takes a chunk of the output, and then of each source: flat, aligned, and of the right dtype.
Loop = Callable[..., None]

# Elements in a chunk: enough to hide the few microseconds that Python takes for each.
CHUNK = 2**15
_ITERATOR_FLAGS: Any = ["buffered", "copy_if_overlap", "external_loop", "grow_inner", "zerosize_ok"]
_OPERAND_FLAGS = ["aligned", "overlap_assume_elementwise"]
_ONLY_INT, _ONLY_ARRAY = frozenset([int]), frozenset([np.ndarray])


def apply(
    fill: Fill,
    parameters: Sequence[Parameter],
    values: Sequence[Any],
    dtype: np.dtype[Any],
    outs: Sequence[Array | None],
    keeps_order: bool = True,
) -> list[Any]:
    """Return a result of `dtype` for each of `outs`. All checks come before any write.

    With `keeps_order`, a new result is in Fortran's order if the first argument is.
    """
    sources = [parameters[0].array(values[0])]
    shape, order = sources[0].shape, "F" if keeps_order and sources[0].flags.fnc else "C"
    # Plain ints after the first argument change neither the result's shape nor its type.
    follows_first = True
    if len(values) > 1:
        for k in range(1, len(values)):
            sources.append(parameters[k].array(values[k]))
            follows_first = follows_first and type(values[k]) is int
            if sources[k].ndim and sources[k].shape != shape:
                shape = np.broadcast(*sources).shape

    outputs: list[Array] = []
    for out in outs:
        if out is None:
            outputs.append(np.empty(shape, dtype, order))  # type: ignore[call-overload]
            continue
        plain = _arrays.check_output(out, shape, dtype)
        if outputs and np.shares_memory(outputs[0], plain):
            raise ValueError("the two arrays of out overlap")
        # Views of one masked array overlap in their masks too.
        values = values if plain is out else [_arrays.with_own_mask(it) for it in values]
        outputs.append(plain)
    fill(outputs, sources)

    for k, out in enumerate(outs):
        if not follows_first:
            outputs[k] = _like_all(outputs[k], values, out)
        elif out is None:
            outputs[k] = _arrays.like(outputs[k], values[0])
        else:
            outputs[k] = _arrays.with_mask(out, values[0])
    return outputs


def _like_all(output: Array, values: Sequence[Any], out: Array | None) -> Any:  # noqa: ANN401
    """Return `out`, or else `output` as the kind of thing that the values are, with their masks."""
    result = output if out is None else out
    if type(result) is np.ndarray and _ONLY_ARRAY.issuperset(map(type, values)):
        return result
    if masked := [it for it in values if _arrays.is_masked(it)]:
        if out is None and not output.shape and any(it is np.ma.masked for it in masked):
            return np.ma.masked
        return _arrays.with_any_mask(result, [_arrays.mask_of(it) for it in masked])
    if out is not None:
        return _arrays.with_mask(out, None)
    if not output.shape and all(isinstance(it, numbers.Number) for it in values):
        return output[()] if any(isinstance(it, np.generic) for it in values) else output.item()
    return output


def in_one_batch(kernel: Kernel, outputs: Sequence[Array], sources: Sequence[Array]) -> None:
    """Fill with a batch call that takes the outputs, one source and a length."""
    source = sources[0]
    if source.flags.fnc:
        _arrays.run(kernel, source.T, [output.T for output in outputs], source.size)
    else:
        _arrays.run(kernel, source, outputs, source.size)


def in_chunks(
    loop: Loop,
    dtypes: Sequence[np.dtype[Any]],
    outputs: Sequence[Array],
    sources: Sequence[Array],
    contiguous: bool = False,
) -> None:
    """Fill one output with a loop that takes sources of `dtypes`, converting a chunk at a time.

    `contiguous` is for a loop that cannot follow strides.
    """
    (output,) = outputs
    flags = [*_OPERAND_FLAGS, "contig"] if contiguous else _OPERAND_FLAGS
    access: Any = [[it, *flags] for it in ["writeonly", *["readonly"] * len(sources)]]
    with np.nditer(
        [output, *sources],
        _ITERATOR_FLAGS,
        access,
        [output.dtype, *dtypes],
        # Reading the sources in their order leaves only the output to transpose.
        order="F" if sources[0].flags.fnc else "K",
        casting="unsafe",
        buffersize=CHUNK,
    ) as iterator:
        for chunks in iterator:
            loop(*chunks)


def in_turn(first: Fill, second: Fill, outputs: Sequence[Array], sources: Sequence[Array]) -> None:
    """Fill two outputs, each with its own function of the same sources."""
    kept = [it.copy() if np.may_share_memory(it, outputs[0]) else it for it in sources]
    first(outputs[:1], kept)
    second(outputs[1:], kept)


class Function:
    """A function with one result, given by `of_numbers` for ints and by `fill` for arrays."""

    def __init__(
        self,
        parameters: Sequence[Parameter],
        dtype: np.dtype[Any],
        of_numbers: Callable[..., Any],
        fill: Fill,
    ) -> None:
        self.parameters, self.fill = parameters, fill
        self._dtype, self.of_numbers = dtype, of_numbers
        self._scalar = _scalars.maker(dtype)

    def __call__(self, *values: Any, out: Array | None = None) -> Any:  # noqa: ANN401
        """Return the result for a value of each parameter."""
        if (
            out is None
            and type(values[0]) in INTEGERS
            and (kinds := set(map(type, values))) <= INTEGERS
        ):
            pairs = zip(self.parameters, values, strict=True)
            result = self.of_numbers(*[it.number(value) for it, value in pairs])
            return result if kinds == _ONLY_INT else self._scalar(result)
        return apply(self.fill, self.parameters, values, self._dtype, (out,))[0]


def _dtype(c_type: Any) -> np.dtype[Any]:  # noqa: ANN401
    return np.dtype(f"{'u' if c_type.cname.startswith('u') else ''}int{8 * ffi.sizeof(c_type)}")


def _call_c_loop(loop: Callable[..., None], *chunks: Array) -> None:
    # A view of the first element alone is contiguous, and so has a pointer.
    starts = [ffi.from_buffer(it[:1]) for it in chunks]
    loop(starts, [it.strides[0] for it in chunks], len(chunks[0]))


def in_c_loop(
    loop: Callable[..., None],
    dtypes: Sequence[np.dtype[Any]],
    outputs: Sequence[Array],
    sources: Sequence[Array],
) -> None:
    """Fill one output with a C loop that takes addresses, strides and a length."""
    output = outputs[0]
    if _arrays.is_plain(output):
        starts, strides = [ffi.from_buffer(output)], [output.itemsize]
        for source, dtype in zip(sources, dtypes, strict=True):
            is_ready = source.dtype == dtype and _arrays.is_plain(source)
            is_ready = is_ready and not np.may_share_memory(source, output)
            # For a short array, a copy costs less than setting up an iterator.
            is_short = source.size <= CHUNK
            if not (is_ready or is_short) or (source.ndim and source.shape != output.shape):
                break
            starts.append(ffi.from_buffer(source if is_ready else source.astype(dtype, "C")))
            strides.append(dtype.itemsize if source.ndim else 0)
        else:
            loop(starts, strides, output.size)
            return
    in_chunks(functools.partial(_call_c_loop, loop), dtypes, outputs, sources)


def _batch_if_possible(
    batch: Kernel, otherwise: Fill, outputs: Sequence[Array], sources: Sequence[Array]
) -> None:
    if sources[1].ndim:
        otherwise(outputs, sources)
    else:
        number = int(sources[1])
        in_one_batch(lambda dst, src, n: batch(dst, src, number, n), outputs, sources)


class CFunction(dict[Base, Function]):
    """A function of fpsin.h, for each format, whose suffix replaces the {} in `name`.

    `kinds` describe its arguments; their types come from the header. `has_batch` says that
    there is a batch call for an array and a single second argument.
    """

    def __init__(self, name: str, *kinds: Kind, has_batch: bool = False) -> None:
        self._name, self._kinds, self._has_batch = name, kinds, has_batch

    def __missing__(self, fmt: Base) -> Function:
        name = self._name.format(fmt._suffix)
        call = getattr(lib, name)
        prototype = ffi.typeof(call)
        dtypes = [_dtype(it) for it in prototype.args]
        fill = functools.partial(in_c_loop, getattr(loops, f"{name}_loop"), dtypes)
        if self._has_batch:
            fill = functools.partial(_batch_if_possible, getattr(lib, f"{name}_batch"), fill)
        parameters = [kind(fmt, dtype) for kind, dtype in zip(self._kinds, dtypes, strict=True)]
        self[fmt] = Function(parameters, _dtype(prototype.result), call, fill)
        return self[fmt]
