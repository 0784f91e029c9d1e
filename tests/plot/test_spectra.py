# SPDX-License-Identifier: MIT
"""SFDR, SINAD, ENOB and THD of each kind of curve, against figures known in closed form."""

import math
import wave

import numpy as np
import pytest

import fpsin
from fpsin_plot import InputError, analyse, from_arrays, ours

RATE = 48000


def tones(count, *parts, noise=0):
    """Return the sum of (amplitude, hertz) pairs and of white noise, rounded."""
    radians = math.tau * np.arange(count) / RATE
    total = sum(one * np.sin(hertz * radians + at) for at, (one, hertz) in enumerate(parts))
    return np.rint(total + np.random.default_rng(0).normal(0, noise, count))


def recorded(values):
    result = analyse(from_arrays("t", values, rate=RATE))
    assert (result.kind, result.verdict.bad, result.oscillator_sfdr_db) == ("recording", 0, None)
    assert result.samples.size == len(values)
    return result


def decibels(power):
    return 10 * math.log10(power)


@pytest.mark.parametrize("count", [48000, 40123])
@pytest.mark.parametrize("carrier", [1000, 997.3, 19001.7])
@pytest.mark.parametrize("distance", [-10, 7.5, 3210.37])
def test_a_spur_need_not_be_a_harmonic(count, carrier, distance):
    result = recorded(tones(count, (30000, carrier), (30, carrier + distance)))
    assert result.sfdr_db == pytest.approx(60, abs=0.05)
    assert result.sinad_db == pytest.approx(60, abs=0.05)
    assert result.thd_db < -100
    assert result.spectrum.carrier == pytest.approx(carrier, abs=0.001)
    assert result.spectrum.spur_frequency == pytest.approx(carrier + distance, abs=0.05)


@pytest.mark.parametrize("carrier", [47, 440.4, 1000, 7000, 7001.3, 15100, 23000.9])
@pytest.mark.parametrize("count", [4800, 65536])
def test_harmonics_count_wherever_aliasing_puts_them(carrier, count):
    # The eleventh is no part of the THD.
    parts = (10**6, carrier), (300, 2 * carrier), (400, 5 * carrier), (120, 11 * carrier)
    result = recorded(tones(count, *parts))
    assert result.sfdr_db == pytest.approx(decibels(1e12 / 400**2), abs=0.05)
    assert result.thd_db == pytest.approx(decibels(500**2 / 1e12), abs=0.05)
    assert result.sinad_db == pytest.approx(decibels(1e12 / (500**2 + 120**2)), abs=0.1)


@pytest.mark.parametrize("carrier", [1000, 997.3])
def test_a_spur_at_half_the_rate_counts_by_its_power(carrier):
    result = recorded(tones(4800, (30000, carrier)) + 30 * (-1) ** np.arange(4800))
    assert result.sfdr_db == pytest.approx(decibels(30000**2 / 2 / 30**2), abs=0.05)
    assert result.spectrum.spur_frequency == pytest.approx(RATE / 2)


@pytest.mark.parametrize("bits", [8, 12, 16, 24])
def test_an_ideal_converter_has_all_its_bits(bits):
    values = tones(2**18, (2 ** (bits - 1) - 1, 997.3)) + 2 ** (bits - 1)
    assert recorded(values).enob_bits == pytest.approx(bits, abs=0.02)


@pytest.mark.parametrize("noise", [3, 300, 3000])
def test_noise_lowers_the_sinad_however_much_it_is(noise):
    result = recorded(tones(2**16, (10000, 12345.6), noise=noise))
    assert result.sinad_db == pytest.approx(decibels(10000**2 / 2 / (noise**2 + 1 / 12)), abs=0.1)


@pytest.mark.parametrize("lost", [slice(0, 20), slice(30000, 36000)])
def test_a_dropout_counts_wherever_it_is(lost):
    values = tones(48000, (30000, 1000))
    gone = np.sum(values[lost] ** 2)
    values[lost] = 0
    assert recorded(values).sinad_db == pytest.approx(decibels(np.sum(values**2) / gone), abs=0.1)


def test_a_spur_beside_the_carrier_is_named():
    result = recorded(tones(48000, (30000, 1000.5), (300, 1002.8)))
    assert "within three lines" in result.samples.notes[-1]
    assert result.sinad_db == pytest.approx(40, abs=0.5)


def test_a_wav_gives_hertz_and_a_perfect_one_is_correctly_rounded(figures):
    with wave.open("t.wav", "wb") as sound:
        sound.setparams((1, 2, 44100, 0, "NONE", ""))
        sound.writeframes(
            np.rint(32767 * np.sin(np.arange(4096) * math.tau * 440 / 44100)).astype("<i2")
        )
    (row,) = figures("--alone", "--compare", "t.wav").curves
    assert (row["kind"], row["verdict"], row["bad_entries"]) == (
        "recording",
        "correctly rounded",
        0,
    )
    assert row["carrier_hz"] == pytest.approx(440, abs=1e-3)
    (row,) = figures("--alone", "--compare", "t.wav", "--rate", "88200").curves
    assert row["carrier_hz"] == pytest.approx(880, abs=1e-3)


def test_the_text_has_the_columns_of_each_kind(plot, figures):
    np.save("tone.npy", tones(48000, (30000, 1000), (30, 990)))
    lines = plot("--no-plot", "--compare", "tone.npy", "--rate", RATE).out.splitlines()
    assert max(map(len, lines)) <= 100
    assert ("oscillator" in lines[0], "SINAD" in lines[4]) == (True, True)
    assert lines[6].split()[:7] == ["tone.npy", "48,000", "1000", "60.0", "990", "60.0", "9.67"]
    (row,) = figures("--alone", "--compare", "tone.npy").curves
    assert (row["spur_hz"], row["spur_harmonic"]) == (None, pytest.approx(0.99))


@pytest.mark.parametrize("join", [lambda iq: iq, np.transpose, lambda iq: iq @ [1, 1j]])
@pytest.mark.parametrize("hertz", [997, 1000, 17000.5])
def test_saved_i_and_q_are_a_recording(figures, join, hertz):
    np.save("iq.npy", join(fpsin.Nco(hertz, RATE).iq(10000)))
    (row,) = figures("--alone", "--compare", "iq.npy", "--rate", RATE).curves
    assert (row["kind"], row["carrier_hz"]) == ("recording", pytest.approx(hertz, abs=1e-3))
    assert row["enob_bits"] > 15.7


def test_uneven_samples_have_no_spectrum():
    angles = np.cumsum(np.random.default_rng(0).integers(5, 15, 1000))
    result = analyse(from_arrays("t", np.rint(1000 * np.sin(np.radians(angles))), angles))
    assert (result.kind, result.sfdr_db) == ("recording", None)
    assert "not evenly spaced" in result.samples.notes[-1]


def test_a_rate_has_to_be_positive():
    with pytest.raises(InputError, match="above 0"):
        from_arrays("t", tones(480, (100, 1000)), rate=0)


@pytest.mark.parametrize(("entries", "one"), [(16, 32767), (256, 32767), (360, 1000), (4096, 100)])
def test_the_oscillator_sfdr_is_that_of_a_simulated_accumulator(entries, one):
    table = np.rint(one * np.sin(np.arange(entries) * math.tau / entries))
    *_, spur, carrier = np.sort(np.abs(np.fft.rfft(np.repeat(table, 256))))
    for part in (table, table[: entries // 4 + 1]):
        result = analyse(from_arrays("t", part, turn=entries, one=one))
        assert result.kind == "table"
        assert result.oscillator_sfdr_db == pytest.approx(2 * decibels(carrier / spur), abs=0.01)


@pytest.mark.parametrize(("name", "expected"), [("q12", 78.2), ("q15", 96.3), ("q31", 192.7)])
def test_the_oscillator_sfdr_of_a_format(name, expected):
    result = analyse(ours(name))
    assert (result.kind, round(result.oscillator_sfdr_db, 1)) == ("function", expected)


def test_a_table_has_the_other_figures_too():
    radians = np.arange(16) * math.tau / 16
    # The tenth harmonic of 16 samples is the sixth, and counts once.
    values = np.rint(
        10**6 * np.sin(radians) + 300 * np.sin(3 * radians) + 400 * np.sin(10 * radians)
    )
    result = analyse(from_arrays("t", values))
    assert (result.thd_db, -result.sinad_db) == pytest.approx([decibels(25e-8)] * 2, abs=0.02)
    assert analyse(ours("q15", "atan2")).sinad_db is None
