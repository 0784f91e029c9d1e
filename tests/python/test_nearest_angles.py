# SPDX-License-Identifier: MIT
"""The C loops behind from_radians, from_degrees and their relatives, against exact arithmetic."""

import math
import tracemalloc
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import hard_angles
from float_modes import rounding, rounding_modes
from fpsin import q12, q15, q31
from hard_angles import nearest

both_units = pytest.mark.parametrize("unit", ["radians", "degrees"])
# Longer than two chunks of the iterator.
LONG = 70001


def converter(fmt, unit):
    return getattr(fmt, f"from_{unit}")


@both_units
def test_hard_floats(fmt, unit, backend):
    values, expected = hard_angles.floats(unit, fmt.turn)
    assert_array_equal(converter(fmt, unit)(values), expected)


@both_units
def test_hard_floats_one_at_a_time(fmt, unit):
    values, expected = hard_angles.floats(unit, fmt.turn)
    assert list(map(converter(fmt, unit), values.tolist())) == expected.tolist()


def test_no_radians_are_nearer_to_a_tie_than_the_reduction_can_tell():
    # Every tie of every format is a whole number of Q31's half units.
    sizes = [(0, 64), *((exponent, 53) for exponent in range(-42, 972))]
    assert min(hard_angles.closest_to_a_half_unit(*it, q31.turn)[1] for it in sizes) > 2**-110


@pytest.mark.parametrize("fmt", [q12, q15], ids=repr)
def test_every_tie_of_a_turn_and_its_neighbours(fmt):
    halves = np.arange(-fmt.turn + 1, fmt.turn, 2)
    for convert, per_turn in ((fmt.from_radians, math.tau), (fmt.from_degrees, 360)):
        ties = halves * (per_turn / 2 / fmt.turn)
        for values in (np.nextafter(ties, 0), ties, np.nextafter(ties, 2 * ties)):
            is_past = np.abs(values / per_turn * 2 * fmt.turn) >= np.abs(halves)
            expected = (halves + np.where(is_past, 1, -1) * np.sign(halves)) // 2
            assert_array_equal(
                convert(values), (expected + fmt.turn // 2) % fmt.turn - fmt.turn // 2
            )


@both_units
def test_integers(fmt, unit):
    values = [*range(-1100, 1100), *(2**bits + k for bits in range(65) for k in (-1, 0, 1))]
    values += [hard_angles.closest_to_a_half_unit(0, bits, fmt.turn)[0] for bits in range(12, 65)]
    angles = {it: nearest(it, unit, fmt.turn) for size in values for it in (size, -size)}
    convert = converter(fmt, unit)
    assert list(map(convert, angles)) == list(angles.values())
    for code in np.typecodes["AllInteger"]:
        limits = range(np.iinfo(code).min, np.iinfo(code).max + 1)
        fitting = [it for it in angles if it in limits]
        for dtype in (np.dtype(code), np.dtype(code).newbyteorder()):
            assert convert(np.array(fitting, dtype)).tolist() == [angles[it] for it in fitting]


@both_units
def test_fractions_and_huge_integers(fmt, unit):
    for value in (10**308, -(3**600), Fraction(-(10**40), 7), Fraction(10**5, 3)):
        assert converter(fmt, unit)(value) == nearest(value, unit, fmt.turn)
    with pytest.raises(OverflowError):
        fmt.from_radians(10**309)


@both_units
@pytest.mark.parametrize("dtype", ["f2", "f4", ">f4", ">f8", "g"])
def test_other_floats(fmt, unit, dtype):
    random = np.random.default_rng(0)
    most = min(np.finfo(dtype).maxexp, 1024)
    sizes = np.ldexp(random.uniform(-0.9, 0.9, 600), random.integers(-24, 16, 600))
    values = np.r_[sizes, np.ldexp(0.7, np.arange(0, most, 7))].astype(dtype)
    expected = [nearest(float(it), unit, fmt.turn) for it in values]
    assert converter(fmt, unit)(values).tolist() == expected


def test_every_length_and_place_of_a_doubtful_value(backend):
    tie, plain = 180 / q15.turn, np.full(300, -90.0)
    for n in range(1, len(plain)):
        values = plain[:n].copy()
        values[-1] = -tie
        assert q15.from_degrees(values).tolist() == [-16384] * (n - 1) + [-1]


@pytest.mark.parametrize("dtype", ["f2", "f4", "f8", ">f8", "g"])
@pytest.mark.parametrize("bad", [math.nan, -math.nan, math.inf, -math.inf])
def test_one_value_that_is_not_finite_is_found(dtype, bad):
    for n, place in [(1, 0), (300, 255), (300, 256), (2500, 1001), (2**15 + 1, 2**15)]:
        values = np.zeros(n, dtype)
        values[place] = bad
        for convert in (q15.from_radians, q31.from_degrees):
            with pytest.raises(ValueError, match="finite"):
                convert(values)


@pytest.mark.parametrize("n", [12, LONG - 1])
@pytest.mark.parametrize("dtype", ["f4", "f8", "i2", "i8", "u8"])
def test_any_layout(n, dtype):
    values = (np.arange(n) % 30000).astype(dtype)
    expected = q31.from_radians(values.astype(float))
    unaligned = np.ndarray(n, dtype, bytearray(values.nbytes + 1), 1)
    unaligned[...] = values
    assert_array_equal(q31.from_radians(unaligned), expected)
    for view in (
        lambda it: it[::-1],
        lambda it: it.reshape(4, -1).T,
        lambda it: it.reshape(4, -1)[:, 1:],
        lambda it: np.broadcast_to(it[5], n),
        lambda it: it[5, ...],
        lambda it: it[:0],
    ):
        result = q31.from_radians(view(values))
        assert (result.shape, result.flags.c_contiguous) == (view(values).shape, True)
        assert_array_equal(result, view(expected))


@pytest.mark.parametrize("dtype", ["f8", "i2"])
@pytest.mark.parametrize("step", [1, 2])
def test_there_is_no_large_temporary(dtype, step):
    values = np.full(10**6, 2000, dtype)[::step]
    tracemalloc.start()
    result = q15.from_radians(values)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < result.nbytes + 400_000


@pytest.mark.linux
@both_units
def test_the_rounding_mode_changes_nothing(fmt, unit):
    values, expected = hard_angles.floats(unit, fmt.turn)
    convert = converter(fmt, unit)
    for mode in rounding_modes():
        with rounding(mode):
            results = convert(values), [convert(it) for it in values[:1000].tolist()]
        assert_array_equal(results[0], expected)
        assert_array_equal(results[1], expected[:1000])


def int32_values(n):
    random = np.random.default_rng(0)
    values = random.integers(-(2**31), 2**31, n) >> random.integers(0, 32, n)
    values[:2] = -(2**31), 2**31 - 1
    return values.astype(np.int32)


@pytest.mark.parametrize("fmt", [q15, q31], ids=repr)
def test_many_values_of_one_unit_have_the_bits_of_the_division(fmt, backend):
    values = int32_values(5000)
    small = [1, 2, 3, 360, 3600, 2**17, 3 * 2**17, 2**24 + 1]
    for per_turn in (*small, 2**31 - 1, 2**31, 4000000007, 2**32 - 2**7, 2**32 - 1):
        # An array of per_turn takes C's own function.
        expected = fmt.from_units(values, [per_turn])
        assert_array_equal(fmt.from_units(values, per_turn), expected)


@pytest.mark.parametrize("target", [np.s_[:LONG], np.s_[1 : LONG + 1], np.s_[::-2]])
def test_many_values_of_one_unit_may_be_overwritten(target):
    memory = int32_values(2 * LONG)
    expected = memory.copy()
    expected[target] = q31.from_units(memory[:LONG], [3600])
    q31.from_units(memory[:LONG], 3600, out=memory[target])
    assert_array_equal(memory, expected)


def test_fixed_point_radians_have_the_same_bits_in_vectors(fmt, backend):
    values = int32_values(2**15 + 99)
    calls = [(fmt.from_fixed_radians, values, bits) for bits in range(32)]
    if fmt is not q12:
        calls += [(fmt.to_fixed_radians, values.astype(fmt.dtype), bits) for bits in range(30)]
    for call, given, bits in calls:
        places = np.r_[:20, -99:0:7]
        assert call(given, bits)[places].tolist() == [call(int(it), bits) for it in given[places]]
