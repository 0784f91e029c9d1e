# SPDX-License-Identifier: MIT
"""Nothing is silently read as something else, and a refusal says what to do."""

import array
import ctypes
import io
import mmap
import re
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import python_api
from fpsin import Chirp, Nco, q15, q31

RAW = b"\xe8\x03\0\0"
INTEGER_CALLS = {
    "sin": q15.sin,
    "sincos": q31.sincos,
    "from_fixed_radians": lambda it: q15.from_fixed_radians(it, 4),
    "atan2": lambda it: q15.atan2(it, 1),
    "hypot": lambda it: q15.hypot(1, it),
    "points": lambda it: q15.rotate(it, 1),
    "angles": lambda it: q15.rotate((1, 1), it),
    "Nco.mix": lambda it: Nco(0, 1).mix(it),
    "Chirp.mix": lambda it: Chirp(0, 1, 8, 8).mix(it),
}
CALLS = INTEGER_CALLS | {
    it.__name__: it for it in (q15.from_degrees, q15.from_radians, q15.to_float)
}
BUFFERS = {
    "bytes": lambda: RAW,
    "bytearray": lambda: bytearray(RAW),
    "memoryview": lambda: memoryview(RAW),
    "memoryview of chars": lambda: memoryview(RAW).cast("c"),
    "BytesIO": lambda: io.BytesIO(RAW).getbuffer(),
    "mmap": lambda: mmap.mmap(-1, 4),
    "ctypes": lambda: ctypes.create_string_buffer(RAW, 4),
    "list of blocks": lambda: [bytearray(2), bytearray(2)],
}
# 2 pi to 70 places.
TAU = Fraction("6.2831853071795864769252867665590057683943387987502116419498891846156328")
LARGE = [2**53 + 1, -(2**62) - 12345, 2**63 + 77, 10**20 + 1, -(10**45) - 7]


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("buffer", BUFFERS)
def test_raw_bytes_are_refused(call, buffer):
    with pytest.raises(TypeError, match=r"numpy\.frombuffer"):
        CALLS[call](BUFFERS[buffer]())


@pytest.mark.parametrize(
    "typed",
    [
        np.array([200, 3], np.uint8),
        [np.uint8(200), np.uint8(3)],
        array.array("B", [200, 3]),
        (ctypes.c_uint8 * 2)(200, 3),
        memoryview(array.array("h", [200, 3])),
    ],
)
def test_a_buffer_with_a_type_is_read_as_that(typed):
    assert_array_equal(q15.sin(typed), q15.sin([200, 3]))


@pytest.mark.parametrize("call", INTEGER_CALLS)
@pytest.mark.parametrize(
    ("values", "advice"),
    [
        ([1, None], "dropna"),
        (np.array([1, np.nan]), "dropna"),
        (np.ones(2, np.complex64), r"z\.real|numpy\.angle"),
        (np.zeros(2, "i2,i2"), "view"),
        ([0.5, 0.25], "from_radians|rint"),
    ],
)
def test_a_refusal_says_what_to_do(call, values, advice):
    with pytest.raises(TypeError, match=advice):
        INTEGER_CALLS[call](values)


def refusals(call):
    """Yield what `call` says to a wrong kind of value for each of its arguments."""
    for name in (usual := python_api.usual_arguments(call)):
        for bad in (0.5, [0.5, 0.25], np.ones(2, complex), np.zeros(2, "i2,i2")):
            try:
                python_api.evaluate(call)(**usual | {name: bad})
            except TypeError as error:
                yield str(error)


@pytest.mark.parametrize(
    ("owners", "name"),
    [(("q12", "sin", "cos"), "q12"), ("q15", "q15"), ("q31", "q31"), (("Nco", "Chirp"), "q15")],
)
def test_advice_is_in_the_units_of_the_format_that_was_called(owners, name):
    fmt = python_api.evaluate(name)
    calls = [it for it in python_api.CALLS if it.startswith(owners)]
    advice = "\n".join(message for call in calls for message in refusals(call))
    assert set(re.findall(r"fpsin\.(q\d+)", advice)) <= {name}
    assert set(re.findall(r" \* (\d+)", advice)) <= {str(fmt.max)}
    assert set(re.findall(r"numpy\.(int\d+)", advice)) == {str(fmt.dtype)}
    assert "{" not in advice


def test_following_the_advice_gives_the_sine_of_its_angle(fmt):
    with pytest.raises(TypeError) as refusal:
        fmt.sin(0.5)
    example = str(refusal.value).rpartition("as in fpsin.")[2]
    assert fmt.sin(python_api.evaluate(example)) == fmt.max


def test_radians_in_floats_are_not_to_be_scaled(fmt):
    with pytest.raises(TypeError, match=rf"{fmt.name}\.from_radians"):
        fmt.from_fixed_radians(0.5, 12)


@pytest.mark.parametrize("number", [*LARGE, Fraction(10**30 + 1, 7)])
@pytest.mark.parametrize(("unit", "per_turn"), [("degrees", 360), ("radians", TAU)])
def test_a_large_exact_angle_is_not_rounded_first(fmt, number, unit, per_turn):
    convert = getattr(fmt, f"from_{unit}")
    nearest = round(Fraction(number) / per_turn * fmt.turn)
    expected = (nearest + fmt.turn // 2) % fmt.turn - fmt.turn // 2
    assert convert(number) == expected
    for values in ([number], [number, 0.5], (number, -1), np.array([number])):
        assert convert(values)[0] == expected


def test_a_long_double_keeps_its_digits():
    if np.finfo(np.longdouble).nmant < 60:
        pytest.skip("long double is no wider than double here")
    assert q15.from_degrees(np.longdouble(2**60) + 1) == q15.from_degrees(2**60 + 1)
