# SPDX-License-Identifier: MIT
"""Wherever `out` lies, it gets what the call gives for copies, and nothing else is written."""

import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

from fpsin import q15
from fpsin._elementwise import CHUNK
from python_api import CALLS, evaluate, parameters

# The ways to call each method, by the arrays that it is given.
WAVE = [["angles"], ["angles", "amplitude"]]
FORMAT_ARRAYS = {
    "sin": WAVE,
    "cos": WAVE,
    "sincos": WAVE,
    "tan": [["angles", "amplitude"]],
    "asin": [["y", "radius"]],
    "acos": [["x", "radius"]],
    "sqrt": [["squares"]],
    "atan2": [["y", "x"]],
    "hypot": [["x", "y"]],
    "rotate": [["points", "angles"]],
    "to_radians": [["angles"]],
    "to_degrees": [["angles"]],
    "from_units": [["values", "per_turn"]],
    "to_units": [["angles", "per_turn"]],
    "from_fixed_radians": [["values"]],
    "to_fixed_radians": [["angles"]],
}
OSCILLATOR_ARRAYS = {"sin": [[]], "iq": [[]], "angles": [[]], "mix": [["samples"]]}
DTYPES = [np.dtype(f"{order}{kind}{size}") for size in "2418" for order in "<>" for kind in "iu"]


class Case:
    def __init__(self, call, names):
        self.call, self.names = call, names
        self.method = call.rpartition(".")[2]
        self.outputs = 2 if self.method == "sincos" else 1
        self.is_of_pairs = self.method in ("rotate", "mix", "iq")
        self.angle_dtype = np.dtype(np.int32 if call.startswith("q31") else np.int16)
        self.fixed = {"fraction_bits": 9} if "fraction_bits" in parameters(call) else {}

    def __repr__(self):
        return f"{self.call}({', '.join(self.names)})"

    def __call__(self, arrays, outs=None):
        """Return a list of the results. An oscillator is a new one each time."""
        arguments = dict(zip(self.names, arrays, strict=True)) | self.fixed
        if outs:
            arguments["out"] = outs if self.outputs == 2 else outs[0]
        elif not arrays:
            arguments["n"] = 1
        result = evaluate(self.call)(**arguments)
        return list(result) if self.outputs == 2 else [result]

    @property
    def dtype(self):
        return self([np.ones(2, int)] * len(self.names))[0].dtype

    def shapes(self, shape):
        """Return those of the arguments, and then that of an output, for `shape` results."""
        if is_oscillator(self.call):
            shape = (math.prod(shape),)
        pairs = (*shape, 2)
        arguments = [pairs if it in ("points", "samples") else shape for it in self.names]
        return *arguments, pairs if self.is_of_pairs else shape


def is_oscillator(call):
    return call.startswith(("Nco", "Chirp"))


def ways(call):
    table = OSCILLATOR_ARRAYS if is_oscillator(call) else FORMAT_ARRAYS
    found = table.get(call.rpartition(".")[2], [])
    has_amplitude = call.startswith(("q15", "q31"))
    return [names for names in found if has_amplitude or "amplitude" not in names]


CASES = [Case(call, names) for call in CALLS for names in ways(call)]
WITH_ARGUMENTS = [it for it in CASES if it.names]


def test_every_method_that_takes_out_is_covered():
    assert {it.call for it in CASES} == {it for it in CALLS if "out" in parameters(it)}


def test_every_other_angle_into_the_same_array():
    angles = np.arange(12, dtype=np.int16) * 1000
    sines = q15.sin(angles[::2], out=angles[2:8])
    assert sines.tolist() == [q15.sin(angle) for angle in range(0, 12000, 2000)]


@st.composite
def layouts(draw, shape, dtype):
    """Draw the arguments of numpy.ndarray for a view that starts within a few of its own sizes."""
    strides, stride, offset = [0] * len(shape), dtype.itemsize, 0
    is_contiguous = draw(st.integers(0, 2)) == 0
    axes = range(len(shape))[::-1]
    for axis in axes if is_contiguous else draw(st.permutations(axes)):
        step = 1 if is_contiguous else draw(st.sampled_from([2, 1, -1, -2, 3]))
        strides[axis] = stride * step
        stride *= abs(step) * max(shape[axis], 1)
        offset -= min(strides[axis], 0) * max(shape[axis] - 1, 0)
    offset += draw(st.integers(0, 4) | st.integers(0, math.prod(shape))) * dtype.itemsize
    offset += draw(st.sampled_from([0, 0, 0, 0, 0, 1, 2]))
    layout = {"shape": shape, "dtype": dtype, "offset": offset, "strides": strides}
    return layout, offset + stride


def check(case, memory, sources, targets):
    """Call on views of `memory`, and hold all of it to the same call on copies."""

    def views(buffer, layouts):
        return [np.ndarray(buffer=buffer, **it) for it in layouts]

    arrays, outs, expected = views(memory, sources), views(memory, targets), memory.copy()
    try:
        results = case([it.copy() for it in arrays], [np.empty(it.shape, it.dtype) for it in outs])
        is_refused = len(outs) == 2 and np.shares_memory(*outs)
    except ValueError:
        is_refused = True
    if is_refused:
        with pytest.raises(ValueError, match=r"must fit|must be from|overlap"):
            case(arrays, outs)
    else:
        for view, result in zip(views(expected, targets), results, strict=True):
            view[...] = result
        assert all(it is out for it, out in zip(case(arrays, outs), outs, strict=True))
    assert_array_equal(memory, expected)


def filled(size, sources):
    """Return bytes in which the views hold small numbers, unless they spoil each other's."""
    random = np.random.default_rng(0)
    memory = random.integers(1, 128, size, np.uint8)
    for layout in sources:
        most = min(np.iinfo(layout["dtype"]).max, 32767)
        np.ndarray(buffer=memory, **layout)[...] = random.integers(1, most, layout["shape"])
    return memory


@pytest.mark.parametrize("case", CASES, ids=repr)
@settings(max_examples=60)
@given(data=st.data())
def test_any_views_of_one_buffer(case, data):
    sides = st.lists(st.integers(0, 5), max_size=3).map(tuple)
    *shapes, out_shape = case.shapes(data.draw(st.tuples(st.integers(2, 70)) | sides))
    if is_oscillator(case.call) and data.draw(st.booleans()):
        *shapes, out_shape = [(math.prod(it),) for it in (*shapes, out_shape)]
    if len(shapes) == 2:
        # The second argument may broadcast.
        shapes[1] = shapes[1][data.draw(st.sampled_from([0, 0, 1, 3])) :]
    dtypes = st.just(case.angle_dtype) | st.sampled_from(DTYPES)
    drawn = [data.draw(layouts(it, data.draw(dtypes))) for it in shapes]
    drawn += [data.draw(layouts(out_shape, case.dtype)) for _ in range(case.outputs)]
    views, ends = zip(*drawn, strict=True)
    sources, targets = views[: len(shapes)], views[len(shapes) :]
    if case.outputs == 2 and data.draw(st.booleans()):
        # Or else the two would nearly always overlap each other.
        data.draw(st.sampled_from(targets))["offset"] += max(ends)
    check(case, filled(2 * max(ends), sources), sources, targets)


def window(shape, dtype, start, step):
    """Return the layout of elements `step` apart, the lowest of them at `start`."""
    first = start + max(-step, 0) * (math.prod(shape) - 1)
    strides = [step * dtype.itemsize * math.prod(shape[k + 1 :]) for k in range(len(shape))]
    return {"shape": shape, "dtype": dtype, "offset": first * dtype.itemsize, "strides": strides}


@pytest.mark.parametrize("case", WITH_ARGUMENTS, ids=repr)
@pytest.mark.parametrize("size", [6, CHUNK + 9])
def test_an_out_that_the_input_overtakes_or_meets(case, size):
    *shapes, out_shape = case.shapes((size,))
    if case.method == "mix":
        shapes, out_shape = [(2 * size,)], (2 * size,)
    for step, out_step in [(2, 1), (1, 2), (-1, 1), (1, 1)]:
        sources = [window(it, case.angle_dtype, k, step) for k, it in enumerate(shapes)]
        starts = [2, 4 * size + 2][: case.outputs]
        targets = [window(out_shape, case.dtype, it, out_step) for it in starts]
        check(case, filled(32 * size, sources), sources, targets)


@pytest.mark.parametrize("case", WITH_ARGUMENTS, ids=repr)
@settings(max_examples=20)
@given(st.lists(st.tuples(st.integers(0, 12), st.sampled_from([1, 2, -1])), min_size=4, max_size=4))
def test_masks_may_overlap_too(case, windows):
    mask = np.random.default_rng(0).random(200) < 0.3
    *shapes, out_shape = case.shapes((12,))

    def masked(shape, dtype, start, step):
        own = np.ndarray(buffer=mask, **window(shape, mask.dtype, start, step))
        return np.ma.MaskedArray(np.ones(shape, dtype), own)

    arrays = [masked(shape, int, *it) for shape, it in zip(shapes, windows, strict=False)]
    pairs = zip([0, 100][: case.outputs], windows[2:], strict=False)
    outs = [masked(out_shape, case.dtype, far + start, step) for far, (start, step) in pairs]
    assume(np.shares_memory(arrays[0].mask, outs[0].mask))
    expected = [it.tolist() for it in case([it.copy() for it in arrays])]
    case(arrays, outs)
    assert [it.tolist() for it in outs] == expected
