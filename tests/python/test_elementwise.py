# SPDX-License-Identifier: MIT
"""The functions that broadcast give C's bits, whatever holds their arguments or their result."""

import pickle
import tracemalloc
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as hnp
from numpy.testing import assert_array_equal

from fpsin import _elementwise, q12, q15, q31
from fpsin._library import lib

INT32, PER_TURN = (-(2**31), 2**31 - 1), (1, 2**32 - 1)
DTYPES = [np.dtype(f"{order}{kind}{size}") for order in "<>" for kind in "iu" for size in "1248"]


class Case(NamedTuple):
    """A method, what it gives for ints, and each argument's range, which is None for angles."""

    call: Callable
    reference: Callable
    dtype: np.dtype
    ranges: list

    def expected(self, *values):
        columns = np.broadcast_arrays(*(np.array(it, object) for it in values))
        rows = zip(*(it.flat for it in columns), strict=True)
        results = [self.reference(*map(int, row)) for row in rows]
        return np.array(results, self.dtype).reshape(columns[0].shape)


def cases_of(fmt):
    half = fmt.turn // 2
    signed, unsigned = (-half, half - 1), f"u{fmt.dtype}"

    def c(name):
        return getattr(lib, name.format("" if fmt is q12 else f"_{fmt.name}"))

    def of_angle(name, *fixed):
        return lambda angle, *rest: c(name)((angle + half) % fmt.turn - half, *rest, *fixed)

    def scaled(method):
        return lambda angles, amplitude, **out: method(angles, amplitude=amplitude, **out)

    def degrees(angle):
        turns = angle % fmt.turn / fmt.turn
        return 360 * (turns - (turns > 0.5))

    yield "to_degrees", fmt.to_degrees, degrees, "f8", [None]
    yield (
        "from_fixed_radians",
        lambda values, **out: fmt.from_fixed_radians(values, 3, **out),
        lambda value: c("fpsin{}_radians")(value, 3),
        fmt.dtype,
        [INT32],
    )
    if fmt is q12:
        return
    yield "sin", scaled(fmt.sin), of_angle("fpsin{}_scaled"), fmt.dtype, [None, signed]
    yield "cos", scaled(fmt.cos), of_angle("fpcos{}_scaled"), fmt.dtype, [None, signed]
    yield "tan", fmt.tan, of_angle("fptan{}_scaled"), fmt.dtype, [None, signed]
    yield "asin", fmt.asin, c("fpasin{}"), fmt.dtype, [signed, (0, fmt.turn - 1)]
    yield "acos", fmt.acos, c("fpacos{}"), unsigned, [signed, (0, fmt.turn - 1)]
    yield "sqrt", fmt.sqrt, c("fpsqrt{}"), unsigned, [(0, fmt.turn**2 - 1)]
    yield "from_units", fmt.from_units, c("fpsin{}_angle"), fmt.dtype, [INT32, PER_TURN]
    yield "to_units", fmt.to_units, of_angle("fpsin{}_to_units"), "i4", [None, PER_TURN]
    yield (
        "to_fixed_radians",
        lambda angles, **out: fmt.to_fixed_radians(angles, 20, **out),
        of_angle("fpsin{}_to_radians", 20),
        "i4",
        [None],
    )


CASES = {
    f"{fmt.name}.{name}": Case(call, reference, np.dtype(dtype), ranges)
    for fmt in (q12, q15, q31)
    for name, call, reference, dtype, ranges in cases_of(fmt)
}
every_case = pytest.mark.parametrize("case", CASES.values(), ids=CASES)
WINDOWS = [np.s_[:40], np.s_[1:41], np.s_[39::-1], np.s_[:80:2]]


def small(case, shape):
    """Return arguments that every function takes."""
    return [np.random.default_rng(k).integers(1, 30000, shape) for k in range(len(case.ranges))]


def unaligned(values):
    copy = np.ndarray(values.shape, values.dtype, bytearray(values.nbytes + 1), 1)
    copy[...] = values
    return copy


@st.composite
def arguments(draw, limits, shape):
    dtype = draw(st.sampled_from(DTYPES))
    least, most = np.iinfo(dtype).min, np.iinfo(dtype).max
    if limits:
        least, most = max(least, limits[0]), min(most, limits[1])
    array = draw(hnp.arrays(dtype, shape, elements=st.integers(least, most)))
    forms = [np.asarray, unaligned, lambda it: np.array(it, order="F"), lambda it: np.flip(it)]
    if array.size:
        forms += [np.ndarray.tolist, lambda it: it.astype(object)]
    return draw(st.sampled_from(forms))(array)


@given(st.sampled_from(list(CASES)), st.data())
def test_any_dtypes_shapes_and_layouts(name, data):
    case = CASES[name]
    shapes = hnp.mutually_broadcastable_shapes(num_shapes=len(case.ranges), min_side=0, max_side=4)
    pairs = zip(case.ranges, data.draw(shapes).input_shapes, strict=True)
    values = [data.draw(arguments(*it)) for it in pairs]
    expected, result = case.expected(*values), case.call(*values)
    assert np.shape(result) == expected.shape
    assert_array_equal(result, expected)
    out = unaligned(np.ones(expected.shape, case.dtype))
    assert case.call(*values, out=out) is out
    assert_array_equal(out, expected)


@every_case
def test_the_result_is_of_the_arguments_kind(case):
    values = [1234, 5678][: len(case.ranges)]
    expected = case.expected(*values)
    result = case.call(*values)
    assert (result, type(result)) == (expected, type(expected.item()))
    for k, value in enumerate(values):
        for given_as, kind in [(np.uint64, case.dtype.type), (np.array, np.ndarray)]:
            result = case.call(*values[:k], given_as(value), *values[k + 1 :])
            assert (result, type(result), result.dtype) == (expected, kind, case.dtype)
        assert case.call(*values[:k], [[], []], *values[k + 1 :]).shape == (2, 0)


@every_case
def test_angles_wrap_and_nothing_else_does(case):
    for k, limits in enumerate(case.ranges):

        def with_value(value, k=k):
            return [value if i == k else 77 for i in range(len(case.ranges))]

        for good in limits or (2**63, 2**100 + 5, -(2**70) - 9000):
            for value in (good, [good], [good, 1]):
                values = with_value(value)
                assert_array_equal(case.call(*values), case.expected(*values))
        out = np.full(2, 7, case.dtype)
        for bad in (limits[0] - 1, limits[1] + 1, 10**5000) if limits else ():
            message = f"from {limits[0]} to {limits[1]}, not"
            with pytest.raises(ValueError, match=message):
                case.call(*with_value(bad))
            for value in ([1, bad], np.array([bad, bad])):
                with pytest.raises(ValueError, match=message):
                    case.call(*with_value(value), out=out)
        for bad in (1.0, [1, 0.5], True, "1", [1, None], b"\1\1"):
            with pytest.raises(TypeError, match=r"must be integers|frombuffer"):
                case.call(*with_value(bad), out=out)
        assert (out == 7).all()


def test_a_dtype_that_fits_does_not_excuse_a_per_turn_of_0():
    for zero in (np.uint8(0), np.array([360, 0], np.uint32)):
        with pytest.raises(ValueError, match="per_turn must be from 1"):
            q15.to_units(1, zero)


@pytest.mark.parametrize("values", [1, [1], []])
@pytest.mark.parametrize(
    ("call", "most"), [(q15.from_fixed_radians, 31), (q31.to_fixed_radians, 29)]
)
def test_fraction_bits_are_one_number_in_range(call, most, values):
    assert type(call(values, np.int8(most))) is type(call(values, 0))
    for bits in (-1, most + 1):
        with pytest.raises(ValueError, match=f"fraction_bits must be from 0 to {most}, not {bits}"):
            call(values, bits)
    with pytest.raises(TypeError, match="integer"):
        call(values, 1.0)


@every_case
def test_a_bad_out_is_refused(case):
    for error, words, out in [
        (TypeError, "dtype", np.zeros(3, np.int64)),
        (TypeError, "NumPy array", [0] * 3),
        (ValueError, "shape", np.zeros((2, 3), case.dtype)),
        (ValueError, "read-only", np.broadcast_to(case.dtype.type(0), 3)),
    ]:
        with pytest.raises(error, match=words):
            case.call(*small(case, 3), out=out)


def test_shapes_must_broadcast():
    with pytest.raises(ValueError, match="broadcast"):
        q15.sin([1, 2], amplitude=[1, 2, 3])


@every_case
def test_out_may_overlap_any_argument(case):
    # Floats lie over integers of their size.
    dtype = np.dtype(np.int64) if case.dtype.kind == "f" else case.dtype
    # The last two repeat one element: as an array, and as a single number.
    for second in [*WINDOWS, np.s_[3:4], np.s_[3, ...]]:
        for target in WINDOWS:
            memory = small(case, 80)[0].astype(dtype)
            values = [memory[:40], memory[second]][: len(case.ranges)]
            expected = memory.copy().view(case.dtype)
            expected[target] = case.expected(*values)
            case.call(*values, out=memory.view(case.dtype)[target])
            assert_array_equal(memory, expected.view(dtype))


@pytest.mark.parametrize("fmt", [q15, q31])
@pytest.mark.parametrize("amplitude", [np.s_[:, 1], np.s_[0, 0, ...], np.s_[0, 1, ...]])
@pytest.mark.parametrize("first", [0, 1])
def test_a_scaled_sincos_may_replace_its_arguments(fmt, amplitude, first):
    pairs = np.random.default_rng(0).integers(-fmt.max, fmt.max, (50, 2), fmt.dtype)
    angles, size, out = pairs[:, 0], pairs[amplitude], (pairs[:, first], pairs[:, 1 - first])
    expected = fmt.sin(angles, amplitude=size), fmt.cos(angles, amplitude=size)
    before = pairs.copy()
    for bad in [(out[0], out[0]), (out[0], out[1][1:])]:
        with pytest.raises(ValueError, match=r"overlap|shape"):
            fmt.sincos(angles, bad, amplitude=size)
    assert_array_equal(pairs, before)
    assert_array_equal(fmt.sincos(angles, out, amplitude=size), expected)
    assert_array_equal(out, expected)


def test_a_scaled_sincos_of_numbers():
    for kind, result in ((int, int), (np.int64, np.int16)):
        pair = q15.sincos(16384, amplitude=kind(-9))
        assert (pair, set(map(type, pair))) == ((-9, 0), {result})


@every_case
def test_a_masked_argument_masks_the_result_and_may_hold_anything(case):
    for k in range(len(case.ranges)):
        values = small(case, 3)
        expected = case.expected(*values).tolist()
        out = np.ma.masked_all(3, case.dtype)
        assert case.call(*values, out=out).tolist() == expected
        values[k][1], expected[1] = -(2**40), None
        values[k] = np.ma.MaskedArray(values[k], [False, True, False])
        result = case.call(*values)
        assert result.tolist() == expected
        assert not np.shares_memory(result.mask, values[k].mask)
        assert case.call(*values, out=out) is out
        assert out.tolist() == expected
        assert values[k].data[1] == -(2**40)
        assert case.call(*(it[1] for it in values)) is np.ma.masked


def test_masks_broadcast_and_add_up():
    y, radius = np.ma.masked_equal([[1], [2]], 2), np.ma.masked_equal([1, 5], 5)
    assert q15.asin(y, radius).tolist() == [[16384, None], [None, None]]
    for result in q15.sincos([1, 2], amplitude=np.ma.masked):
        assert result.tolist() == [None, None]


@pytest.mark.parametrize("name", ["q15.asin", "q15.sin", "q31.to_degrees"])
def test_a_long_array_is_converted_in_chunks(name):
    case = CASES[name]
    rows = small(case, 101)
    values = [np.tile(it, 10**4) for it in rows]
    out = np.empty(values[0].shape, case.dtype)
    tracemalloc.start()
    case.call(*values, out=out)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (out.reshape(-1, 101) == case.expected(*rows)).all()
    assert peak < 2**20


@pytest.mark.parametrize("shift", [-1, 0, 1])
def test_overlap_across_chunks(shift):
    memory = np.arange(10**5).astype(np.int16)
    expected = q15.tan(memory[1:-1], 999)
    assert_array_equal(q15.tan(memory[1:-1], 999, out=memory[1 + shift :][:99998]), expected)


def test_an_interrupt_leaves_out_partly_written_and_all_else_as_it_was(monkeypatch):
    call_c_loop = _elementwise._call_c_loop

    def interrupted(*arguments):
        call_c_loop(*arguments)
        raise KeyboardInterrupt

    values = np.arange(1000, 1000 + 2 * _elementwise.CHUNK, dtype=np.int64)
    before, expected = values.copy(), q31.from_fixed_radians(values, 20)
    out = np.zeros_like(expected)
    with monkeypatch.context() as patch:
        patch.setattr(_elementwise, "_call_c_loop", interrupted)
        with pytest.raises(KeyboardInterrupt):
            q31.from_fixed_radians(values, 20, out=out)
    assert (out[0], out[-1]) == (expected[0], 0)
    assert_array_equal(values, before)
    assert_array_equal(q31.from_fixed_radians(values, 20, out=out), expected)


def test_the_methods_can_be_pickled_once_used():
    for method, values in [(q15.asin, (1, 2)), (q31.to_units, (2**30, 360)), (q12.to_degrees, [9])]:
        expected = method(*values)
        assert pickle.loads(pickle.dumps(method))(*values) == expected
