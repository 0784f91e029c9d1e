# SPDX-License-Identifier: MIT
"""fpsin.Nco, and the oscillator's proven error and its spectrum."""

import copy
import hashlib
import pickle
import random
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from fpsin import Nco
from fpsin._library import ffi, lib


def sfdr_db(samples):
    """For a whole number of periods, which needs no window."""
    *_, spur, carrier = np.sort(np.abs(np.fft.rfft(samples)))
    return 20 * np.log10(carrier / spur)


def noise(shape):
    return np.random.default_rng(3).integers(-32768, 32768, shape, dtype=np.int16)


def test_c_and_python_round_the_step_correctly():
    rng, state = random.Random(1), ffi.new("struct fpsin_nco *")
    for _ in range(20000):
        freq = rng.randrange(-(2**63), 2**63) >> rng.randrange(64)
        rate = rng.getrandbits(rng.randrange(1, 65)) or 1
        assert lib.fpsin_nco_init(state, freq, rate) == 0
        assert state.step == Nco(freq, rate).step == round(Fraction(freq << 64, rate)) % 2**64


def test_the_bits_never_change(backend):
    # The step is 2^64 over the golden ratio, which spreads the phases evenly.
    nco = Nco(0x9E3779B97F4A7C15, 2**64)
    results = [nco.iq(2**18), nco.mix((np.arange(2**19) * 40503).astype(np.int16))]
    assert [hashlib.sha256(result.astype("<i2")).hexdigest() for result in results] == [
        "90a0cd53577d313e1fe7a75dbb757593bc50a7974f736830604476cf877a914b",
        "08b171e295ef2cdd40f470e9a82e1dbe6f84014aa943d8a334aecf01d359c857",
    ]


def test_floats_and_fractions_are_taken_exactly():
    assert Nco(0.1, 1).step == round(Fraction(0.1) * 2**64) != Nco(Fraction(1, 10), 1).step
    assert Nco(Fraction(1, 1000), 48000).step == Nco(1, 48_000_000).step
    assert Nco(np.float32(0.5), np.int64(2)).step == Nco(10**30, 4 * 10**30).step == 2**62
    assert Nco(-1, 4).step == Nco(7, 4).step == 3 * 2**62


def test_the_error_bound_holds_round_the_circle(backend):
    nco = Nco(2**11 + 1, 2**32)
    radians = np.arange(2**21) * (2 * np.pi * nco.step / 2**64)
    assert np.abs(nco.sin(2**21) - np.clip(32768 * np.sin(radians), -32767, 32767)).max() < 0.7


@pytest.mark.full
def test_the_error_bound_holds_at_every_phase():
    # Samples depend on a phase's top 32 bits, and the second half turn is the first, negated.
    # Over the bits below those, the true sine moves by 0.00005 LSB.
    nco, block = Nco(1, 2**32), 2**17
    for first in range(0, 2**31, block):
        samples = nco.sin(block)
        # The true sine is monotonic in a block, so a run of equal samples is worst at an end.
        steps = np.flatnonzero(samples[1:] != samples[:-1])
        ends = np.concatenate([[0, block - 1], steps, steps + 1])
        true = np.minimum(32768 * np.sin((first + ends) * (2 * np.pi / 2**32)), 32767)
        assert np.abs(samples[ends] - true).max() + 0.00005 < 0.7, first


@pytest.mark.parametrize("period", [2**16, 2**17, 2**18, 2**19, 2**20, 48000, 44100, 1000003])
def test_long_periods_are_clean(period):
    iq = Nco(1009, period).iq(period)
    assert min(sfdr_db(iq[:, 0]), sfdr_db(iq[:, 1])) >= 120


def test_i_and_q_are_equally_clean(backend):
    cosine, sine = Nco(700, 48000).iq(48000).T
    assert sfdr_db(cosine) == pytest.approx(sfdr_db(sine), abs=0.5)
    assert sfdr_db(sine) > 105


def test_tune_keeps_the_phase_and_skip_goes_both_ways():
    nco = Nco(1, 8)
    assert nco.iq(1).tolist() == [[32767, 0]]
    nco.tune(3)
    assert nco.phase == 2**61
    assert nco.sin(2).tolist() == [pytest.approx(32768 / 2**0.5, abs=0.7), 0]
    nco.skip(10**30 + 1)
    nco.skip(-(10**30) - 3)
    assert nco.phase == 2**61
    nco.phase = -(2**62)
    assert nco.sin(1).tolist() == [-32767]


def test_next_gives_one_sample_as_an_int():
    nco = Nco(440, 8000)
    samples = [nco.next() for _ in range(500)]
    assert samples == Nco(440, 8000).sin(500).tolist()
    assert type(samples[1]) is int


def test_freq_is_what_is_really_produced():
    assert [Nco(freq, 8).freq for freq in (1, -1, 7, 4, 17)] == [1, -1, -1, -4, 1]
    assert 0 < abs(Nco(1, 3).freq - 1) <= Fraction(3, 2**65)
    assert Nco(1e-30, 1).freq == 0


@pytest.mark.parametrize(
    ("call", "out"),
    [
        ("sin", np.zeros(100, np.int16)),
        ("sin", np.zeros((100, 2), np.int16)[::-1, 1]),
        ("iq", np.zeros((100, 2), np.int16)),
        ("iq", np.zeros((2, 100), np.int16).T),
        ("iq", np.zeros(200, np.int16)),
    ],
)
@pytest.mark.parametrize("n", [None, 100])
def test_out_is_filled(call, out, n):
    nco, twin = Nco(440, 8000), Nco(440, 8000)
    out[...] = 0
    assert getattr(nco, call)(n, out=out) is out
    assert_array_equal(out, getattr(twin, call)(100).reshape(out.shape))
    assert nco.phase == twin.phase


def test_a_pickle_of_release_1_0_goes_on():
    stored = (
        b"ccopy_reg\n_reconstructor\n(cfpsin._nco\nNco\nc__builtin__\nobject\nNtR(d"
        b"V_rate\ncfractions\nFraction\n(I8\nI1\ntRs"
        b"V_phase\nL4611686018427387904L\nsV_step\nL2305843009213693952L\nsb."
    )
    nco = pickle.loads(stored)
    assert (nco.freq, nco.next(), nco.next()) == (1, 32767, 23170)


def test_a_copy_runs_on_its_own():
    nco = Nco(700, 48000)
    nco.skip(5)
    twins = [copy.copy(nco), pickle.loads(pickle.dumps(nco))]
    expected = nco.sin(50)
    for twin in twins:
        assert_array_equal(twin.sin(50), expected)


def test_mix_is_a_rounded_and_saturated_complex_product(backend):
    samples = noise((1000, 2))
    samples[::7] = -32768
    product = (samples @ [1, 1j]) * (Nco(-700, 48000).iq(1000) @ [1, 1j]) / 32768
    expected = np.floor(np.column_stack([product.real, product.imag]) + 0.5).clip(-32768, 32767)
    for layout in (samples, np.asfortranarray(samples), samples.astype(">i4"), samples.tolist()):
        assert_array_equal(Nco(-700, 48000).mix(layout), expected)
    assert_array_equal(Nco(-700, 48000).mix(samples.ravel()), expected.ravel())
    assert Nco(-700, 48000).mix(samples, out=samples) is samples
    assert_array_equal(samples, expected)


def test_mix_into_an_overlapping_out_advances_once():
    memory, nco = noise(402), Nco(700, 48000)
    expected = Nco(700, 48000).mix(memory[:-2])
    assert_array_equal(nco.mix(memory[:-2], out=memory[2:]), expected)
    assert nco.phase == 200 * nco.step % 2**64


def test_mix_masks_whole_pairs():
    samples = np.ma.MaskedArray([[1, 2], [10**6, 4]], [[False, False], [True, False]])
    assert Nco(0, 1).mix(samples).tolist() == [[1, 2], [None, None]]
    assert samples.mask.tolist() == [[False, False], [True, False]]


@pytest.mark.parametrize(
    ("error", "words", "call"),
    [
        (ValueError, "above 0", lambda nco: Nco(1, 0)),
        (ValueError, "above 0", lambda nco: Nco(1, -8)),
        (ValueError, "finite", lambda nco: nco.tune(float("nan"))),
        (ValueError, "finite", lambda nco: Nco(1, float("inf"))),
        (TypeError, "Fraction", lambda nco: nco.tune("440")),
        (ValueError, "0 or more", lambda nco: nco.sin(-1)),
        (TypeError, "integer", lambda nco: nco.iq(2.0)),
        (TypeError, "integer", lambda nco: nco.skip(0.5)),
        (TypeError, "number of samples", lambda nco: nco.sin()),
        (TypeError, "NumPy array", lambda nco: nco.sin(out=[0, 0])),
        (TypeError, "dtype", lambda nco: nco.iq(out=np.zeros(4))),
        (ValueError, "shape", lambda nco: nco.sin(3, out=noise(4))),
        (ValueError, "shape", lambda nco: nco.sin(out=noise((2, 2)))),
        (ValueError, "shape", lambda nco: nco.iq(out=noise(5))),
        (ValueError, "shape", lambda nco: nco.iq(out=noise((2, 4)))),
        (TypeError, "integer I/Q", lambda nco: nco.mix([1j])),
        (ValueError, "shape", lambda nco: nco.mix([1, 2, 3])),
        (ValueError, "shape", lambda nco: nco.mix(noise((2, 4)))),
        (ValueError, "fit int16", lambda nco: nco.mix([0, 32768])),
        (TypeError, "dtype", lambda nco: nco.mix([0, 1], out=np.zeros(2))),
    ],
)
def test_a_refused_call_changes_nothing(error, words, call):
    nco = Nco(1, 8)
    with pytest.raises(error, match=words):
        call(nco)
    assert (nco.phase, nco.step) == (0, 2**61)
