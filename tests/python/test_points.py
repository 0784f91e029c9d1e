# SPDX-License-Identifier: MIT
"""atan2, hypot and rotate from Python. The C tests prove their numbers."""

import math
import pickle
import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays

import fpsin

FORMATS = pytest.mark.parametrize("plane", [fpsin.q15, fpsin.q31], ids=repr)
q15 = fpsin.q15


def random_points(plane, *shape):
    return np.random.default_rng(1).integers(-plane.one, plane.one, (*shape, 2), plane.dtype)


def each(function, *arguments):
    return np.frompyfunc(lambda *values: function(*map(int, values)), len(arguments), 1)(*arguments)


@FORMATS
def test_arrays_agree_with_numpy_and_with_ints(plane, backend):
    points = random_points(plane, 1000)
    x, y = points.T
    angles, lengths = plane.atan2(y, x), plane.hypot(x, y)
    assert (angles.dtype, lengths.dtype) == (plane.dtype, np.dtype(f"u{plane.dtype}"))
    assert np.abs(angles - np.arctan2(y, x, dtype=float) / math.tau * plane.turn).max() < 0.65
    assert np.abs(lengths - np.hypot(x, y, dtype=float)).max() <= 0.5
    assert (angles == each(plane.atan2, y, x)).all()
    assert (lengths == each(plane.hypot, x, y)).all()
    rotated = [plane.rotate(point, int(x[0])) for point in points.tolist()]
    assert (plane.rotate(points, x[0]) == rotated).all()


@FORMATS
def test_ints_give_ints_and_numpy_scalars_give_numpy_scalars(plane):
    eighth, scalar = plane.turn // 8, plane.dtype.type
    results = (
        plane.atan2(5, 5),
        plane.hypot(3, 4),
        *plane.rotate((3, 4), 2 * eighth + 5 * plane.turn),
    )
    assert [(type(result), result) for result in results] == [(int, n) for n in (eighth, 5, -4, 3)]
    for y, x in [(scalar(5), 5), (5, np.int64(5)), (np.uint8(5), scalar(5))]:
        assert (type(plane.atan2(y, x)), plane.atan2(y, x)) == (scalar, eighth)
    assert plane.hypot(scalar(-plane.one), 0) == plane.one


@given(st.data(), arrays.mutually_broadcastable_shapes(num_shapes=2, min_side=0, max_side=5))
def test_any_shapes_and_integer_types_broadcast(data, shapes):
    dtypes = st.sampled_from(["i1", "u1", "<i2", ">i2", "i8", "u8"])
    x, y = (
        data.draw(arrays.arrays(data.draw(dtypes), shape, elements=st.integers(0, 127)))
        for shape in shapes.input_shapes
    )
    assert q15.atan2(y, x).shape == shapes.result_shape
    assert np.all(q15.atan2(y, x) == each(q15.atan2, y, x))
    assert np.all(q15.hypot(x, y) == each(q15.hypot, x, y))
    rotated = q15.rotate(np.stack([x, x], axis=-1), y)
    assert rotated.shape == (*shapes.result_shape, 2)
    assert np.all(rotated[..., 1] == each(lambda a, b: q15.rotate((a, a), b)[1], x, y))


@FORMATS
@pytest.mark.parametrize("shape", [(100_000,), (100, 1, 1000)])
def test_the_columns_of_one_array_are_not_copied(plane, shape):
    points = random_points(plane, *shape)
    x, y = points[..., 0], points[..., 1]
    angles, lengths = plane.atan2(y.copy(), x.copy()), plane.hypot(x.copy(), y.copy())
    outs = np.empty_like(angles), np.empty_like(lengths)
    tracemalloc.start()
    plane.atan2(y, x, out=outs[0])
    plane.hypot(x, y, out=outs[1])
    plane.rotate(points, angles, out=points)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10_000
    assert (outs[0] == angles).all()
    assert (outs[1] == lengths).all()


@FORMATS
def test_two_arrays_give_what_columns_do_at_the_ends_of_blocks(plane, backend):
    # A block has 4,160 bytes of results, and the last one up to twice that.
    block = 4160 // plane.dtype.itemsize
    points = random_points(plane, 3 * block + 1)
    x, y = points.T
    angles, lengths = plane.atan2(y, x), plane.hypot(x, y)
    for n in [*range(70), *(k * block + off for k in (1, 2, 3) for off in (-1, 0, 1))]:
        out = np.full(n + 1, 7, plane.dtype)
        plane.atan2(y[:n].copy(), x[:n].copy(), out=out[:n])
        assert (out == np.append(angles[:n], 7)).all()
        assert (plane.hypot(x[:n].copy(), y[:n].copy()) == lengths[:n]).all()


@FORMATS
@pytest.mark.parametrize(
    "layout",
    [
        np.ascontiguousarray,
        np.asfortranarray,
        lambda it: it.astype(np.int64),
        lambda it: it.astype(it.dtype.newbyteorder()),
        lambda it: it[::-1, ::-1].copy()[::-1, ::-1],
    ],
)
def test_two_arrays_take_no_memory_that_grows_with_them(plane, layout):
    points = random_points(plane, 500, 1000)
    x, y = layout(points[..., 0]), layout(points[..., 1])
    expected = plane.atan2(points[..., 1], points[..., 0])
    for out in (None, np.empty_like(expected), np.empty_like(points)[..., 0]):
        tracemalloc.start()
        result = plane.atan2(y, x, out=out)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak - (out is None) * result.nbytes < points.nbytes / 8
        assert (result == expected).all()
        assert out is not None or result.flags.c_contiguous


@pytest.mark.parametrize("n", [1, 50, 40_000])
@pytest.mark.parametrize("apart", [False, True])
@pytest.mark.parametrize("replaced", [0, 1])
def test_out_may_be_either_argument(n, apart, replaced):
    columns = random_points(q15, n).T
    x, y = columns = columns.copy() if apart else columns
    expected, other = q15.atan2(y, x), columns[1 - replaced].copy()
    q15.atan2(y, x, out=columns[replaced])
    assert (columns[replaced] == expected).all()
    assert (columns[1 - replaced] == other).all()


def test_views_that_only_look_like_columns():
    flat = random_points(q15, 300).ravel()
    grid = flat.reshape(10, 30, 2)
    for x, y in [
        (flat[1::2], flat[::2]),
        (flat[:-1], flat[1:]),
        (flat[::4], flat[1::4]),
        (flat[:300:2], flat[1::4]),
        (flat[-2::-2], flat[::-2]),
        (grid[:, :20, 0], grid[:, :20, 1]),
        (grid[..., 0].T, grid[..., 1].T),
        (flat[::2], flat[1:2]),
    ]:
        assert (q15.atan2(y, x) == each(q15.atan2, y, x)).all()


@pytest.mark.parametrize(
    "where", [slice(0, 200), slice(7, 207), slice(0, None, 2), slice(200, 0, -1)]
)
def test_out_may_overlap_the_input_in_any_way(where):
    points = random_points(q15, 200)
    expected, out = q15.atan2(points[:, 1], points[:, 0]), points.ravel()[where]
    assert q15.atan2(points[:, 1], points[:, 0], out=out) is out
    assert (out == expected).all()

    points = random_points(q15, 200)
    angles = points.ravel()[where]
    expected = q15.rotate(points, angles)
    assert (q15.rotate(points, angles, out=points) == expected).all()


def test_a_mask_covers_every_result_that_it_touches():
    x = np.ma.array([3, 10**9, 3], mask=[0, 1, 0])
    assert q15.hypot(x, np.ma.array([4, 4, 4], mask=[0, 0, 1])).tolist() == [5, None, None]
    points = np.ma.array([[1, 2], [3, 4], [5, 6]], mask=[[0, 1], [0, 0], [0, 0]])
    rotated = q15.rotate(points, np.ma.array([0, 0, 0], mask=[0, 0, 1]))
    assert rotated.tolist() == [[None, None], [3, 4], [None, None]]


@FORMATS
def test_bad_input_raises_and_writes_nothing(plane):
    out = np.zeros(2, plane.dtype)
    for value in (plane.one, -plane.one - 1, 10**30, np.uint64(2**63)):
        for call in (
            lambda value=value: plane.atan2([1, 1], value, out=out),
            lambda value=value: plane.hypot(value, 1),
            lambda value=value: plane.rotate((1, int(value)), 0),
        ):
            with pytest.raises(ValueError, match=r"coordinates must fit .* only angles wrap"):
                call()
    for value in (0.5, "1", None, 1j, True):
        with pytest.raises(TypeError, match="must be integers"):
            plane.atan2([1, 1], value, out=out)
    with pytest.raises(TypeError, match="from_radians"):
        plane.rotate([1, 1], 0.5, out=out)
    with pytest.raises(TypeError, match="dtype uint"):
        plane.hypot([1, 1], 1, out=out)
    with pytest.raises(ValueError, match=r"shape \(..., 2\)"):
        plane.rotate([1, 2, 3, 4], 0)
    with pytest.raises(ValueError, match="broadcast"):
        plane.atan2([1, 2], [1, 2, 3], out=out)
    assert not out.any()


def test_q12_has_none_and_the_others_still_pickle():
    assert not hasattr(fpsin.q12, "atan2")
    assert pickle.loads(pickle.dumps(q15.atan2))(1, 2) == 4836


def test_fixed_point_radians(fmt):
    values = np.array([[0, 1 << 16], [-205887, 1000 << 16]])
    angles = fmt.from_fixed_radians(values, 16)
    assert angles.dtype == fmt.dtype
    assert (angles == fmt.from_radians(values / 2**16)).all()
    assert fmt.from_fixed_radians(1000 << 16, 16) == angles[1, 1]
    with pytest.raises(ValueError, match="fraction_bits"):
        fmt.from_fixed_radians(1, 32)
    with pytest.raises(ValueError, match="fit int32"):
        fmt.from_fixed_radians(2**31, 0)
