# SPDX-License-Identifier: MIT
"""The package's vector loops have the library's bits, at every width and in any rounding mode."""

import math
import os

import numpy as np
import pytest

import fpsin
from float_modes import rounding, rounding_modes
from fpsin import q15, q31

EVERY = np.arange(-(2**15), 2**15).astype(np.int16)
# The loops have three widths. The narrowest is slow, and is the same source.
WIDTHS = [pytest.param("scalar", marks=pytest.mark.release), "avx2", "avx512", "neon"]
RELEASE = os.environ.get("FPSIN_RELEASE")
every_width = pytest.mark.parametrize("backend", WIDTHS, indirect=True)


def one_at_a_time(call, first, *rest):
    """Return the results of C's scalar function, which is what fills a strided `out`."""
    like = call(first[:1], *(np.ravel(it)[:1] for it in rest))
    return call(first, *rest, out=np.empty(2 * first.size, like.dtype)[::2])


def assert_in_every_mode(expected, call, *arguments):
    for mode in rounding_modes():
        with rounding(mode):
            got = call(*arguments)
        if not np.array_equal(got, expected):
            at = np.argmax(got != expected)
            pytest.fail(
                f"{got[at]} for {expected[at]} at {arguments[0][at]}, {arguments[1:]}, {mode}"
            )


def sizes(bits, count):
    """Return the edges of every size below 2^bits, and a sample of each."""
    random = np.random.default_rng(bits)
    edges = [2**k + it for k in range(bits + 1) for it in (-2, -1, 0, 1)]
    sample = random.integers(0, 2**bits, count) >> random.integers(0, bits, count) // 4
    return np.unique(np.clip([*edges, *sample], 0, 2**bits - 1))


@pytest.mark.parametrize(("fmt", "bits"), [(q15, 16), (q31, 32)])
def test_roots_beside_their_ties(fmt, bits, backend):
    roots = sizes(bits, 2**18).astype(np.uint64)
    steps = (0, 0), (roots, 0), (roots + 1, 1), (2 * roots, 1)
    for beyond, up in steps:
        squares = (roots * roots + beyond).astype(f"u{bits // 4}")
        expected = np.minimum(roots + (up & (squares > 0)), 2**bits - 1)
        assert_in_every_mode(expected, fmt.sqrt, squares)


@pytest.mark.full
@every_width
def test_every_q15_root(backend):
    # Root r is nearest from r^2 - r + 1 to r^2 + r.
    roots = np.arange(2**16 + 1)
    ends = np.minimum(roots * roots + roots + 1, 2**32)
    counts = np.diff(ends, prepend=0)
    for first in range(0, roots.size, 4):
        part, stop = slice(first, first + 4), ends[first : first + 4][-1]
        expected = np.repeat(np.minimum(roots[part], 65535).astype(np.uint16), counts[part])
        squares = np.arange(stop - expected.size, stop, dtype=np.uint32)
        assert_in_every_mode(expected, q15.sqrt, squares)


def heights_beside_ties(radius, count):
    """Return heights at which the other side, or the quotient of the two, is nearly a tie."""
    y = np.random.default_rng(radius).integers(0, min(radius, 2**31 - 1) + 1, count)
    shift = 32 - radius.bit_length()
    full, rises = radius << shift, (y << shift).astype(np.uint64)
    squares = np.uint64(full * full) - rises * rises
    runs = q31.sqrt(squares).astype(np.uint64)
    off_root = np.abs(np.abs((squares - runs * runs).astype(np.int64)) - runs.astype(np.int64))
    smaller, larger = np.minimum(rises, runs), np.maximum(rises, runs)
    rest = (smaller << np.uint64(32)) % larger
    off_quotient = np.minimum(rest, larger - rest)
    return np.concatenate([y[np.argsort(it)[:256]] for it in (off_root, off_quotient)])


@pytest.mark.parametrize("name", ["asin", "acos"])
def test_q31_arcs_beside_their_ties(name, backend):
    call = getattr(q31, name)
    for radius in map(int, sizes(32, 64)):
        near = [
            int(radius / math.sqrt(2)) + np.arange(-4, 5),
            radius + np.arange(-9, 3),
            sizes(31, 99),
        ]
        y = np.concatenate([*near, heights_beside_ties(max(radius, 1), 2**13)]).clip(0, q31.max)
        y = np.concatenate([y, -y, [-(2**31)]]).astype(np.int32)
        assert_in_every_mode(one_at_a_time(call, y, radius), call, y, radius)


def check_q15_arcs(radii):
    for radius in radii:
        assert_in_every_mode(one_at_a_time(q15.asin, EVERY, radius), q15.asin, EVERY, radius)


def check_q15_amplitudes(amplitudes):
    for amplitude in amplitudes:
        envelope = np.full_like(EVERY, amplitude)
        for call in (q15.sin, q15.cos):
            assert np.array_equal(call(EVERY, amplitude=envelope), call(EVERY, amplitude=amplitude))


def check_units(fmt, angles, per_turns):
    for per_turn in per_turns:
        expected = one_at_a_time(fmt.to_units, angles, per_turn)
        assert np.array_equal(fmt.to_units(angles, per_turn), expected)


def test_q15_on_a_sample_of_its_second_arguments(backend):
    check_q15_arcs(radii := sizes(16, 16).tolist())
    check_q15_amplitudes(it - 2**15 for it in radii)
    check_units(q15, EVERY, sizes(32, 16)[1:].tolist())
    for radius in radii:
        assert np.array_equal(q15.acos(EVERY, radius), 2**14 - q15.asin(EVERY, radius).astype(int))


def test_q31_envelopes_and_units(backend):
    angles = np.concatenate([sizes(32, 2**14) + it * 2**30 for it in range(4)]).astype(np.int32)
    check_units(q31, angles, sizes(32, 16)[1:].tolist())
    for amplitudes in (np.roll(angles, 1), angles[::-1].copy(), np.full_like(angles, -(2**31))):
        for call in (q31.sin, q31.cos):
            expected = call(angles, np.empty(2 * angles.size, np.int32)[::2], amplitude=amplitudes)
            assert np.array_equal(call(angles, amplitude=amplitudes), expected)


@pytest.mark.full
def test_every_q15_arc():
    # The scalar function takes most of the time, so all widths are held to one run of it.
    widths = [it for it in fpsin.backends() if it not in ("scalar", "sse41") or RELEASE]
    try:
        for radius in range(2**16):
            expected = one_at_a_time(q15.asin, EVERY, radius)
            for width in widths or ["scalar"]:
                fpsin.set_backend(width)
                assert_in_every_mode(expected, q15.asin, EVERY, radius)
    finally:
        fpsin.set_backend(None)


@pytest.mark.full
@every_width
def test_every_q15_amplitude_and_unit(backend):
    check_q15_amplitudes(EVERY.tolist())
    check_units(q15, EVERY, range(1, 2**16 + 1))
