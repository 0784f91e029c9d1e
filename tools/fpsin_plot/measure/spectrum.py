# SPDX-License-Identifier: MIT
"""Spectra in dB against the carrier, and the figures of IEEE 1241 that follow from them."""

import math
from typing import NamedTuple

import numpy as np

from ..units import Array

HARMONIC, HERTZ, PER_SAMPLE = "harmonic", "Hz", "cycles a sample"
_THD_HARMONICS = range(2, 11)
# The carrier is subtracted first, so side lobes 90 dB below each spur are low enough.
_KAISER_BETA = 12
# Within so many lines of the carrier, a spur cannot be told from a carrier that wanders.
_CARRIER_LINES = 3
# A record holds whole periods unless another frequency explains this share of its noise,
_MOST_CARRIER_LEAK = 0.05
# or its worst spur has a neighbour of this share of its height, well above the median line.
# A lower one means that the spur is 0.04 dB short at most. Noise gets so high once in 2^25 lines.
_MOST_SPUR_LEAK, _ABOVE_NOISE = 0.05, 5
# Each Gauss-Newton step about squares the error, which starts near a hundredth of a line.
_FIT_STEPS = 4
# The line at half the sample rate is the only one without a twin at its negative frequency.
_HALF_POWER = math.sqrt(0.5)
_EPSILON = float(np.finfo(float).eps)


class Spectrum(NamedTuple):
    """Levels at rising frequencies, the index of the worst spur, and the figures."""

    frequencies: Array
    dbc: Array
    spur: int
    unit: str
    """Of the frequencies: HARMONIC, HERTZ or PER_SAMPLE."""
    carrier: float
    sinad_db: float
    thd_db: float
    oscillator_sfdr_db: float | None = None
    unfolded: bool = False
    """Of a whole wave that was made from a part."""
    notes: tuple[str, ...] = ()

    @property
    def in_hertz(self) -> bool:
        """Whether the frequencies are in hertz."""
        return self.unit == HERTZ

    @property
    def sfdr_db(self) -> float:
        """How far the worst spur lies below the carrier."""
        return float(-self.dbc[self.spur])

    @property
    def spur_frequency(self) -> float:
        """Where the worst spur is."""
        return float(self.frequencies[self.spur])


def _phasors(turns: Array) -> Array:
    """Return exp(2 pi i turns). NumPy's own complex exp is missing under Wine."""
    radians = math.tau * (turns % 1)
    return np.asarray(np.cos(radians) + 1j * np.sin(radians))


def _in_dbc(amplitudes: Array) -> Array:
    # Finite even where a line is empty, so that JSON can hold the figures.
    return np.asarray(20 * np.log10(np.maximum(amplitudes, _EPSILON)))


def _power_db(power: float) -> float:
    return 10 * math.log10(max(power, _EPSILON**2))


def _of_lines(amplitudes: Array, size: int, carrier: int) -> Spectrum:
    """Return the spectrum of whole periods in `size` samples, with line numbers as frequencies."""
    levels = amplitudes / amplitudes[carrier]
    levels[-1] *= _HALF_POWER if size % 2 == 0 else 1
    spurs = levels.copy()
    spurs[[0, carrier]] = 0
    powers = spurs**2
    aliases = {min(it * carrier % size, -it * carrier % size) for it in _THD_HARMONICS}
    others = np.delete(np.arange(levels.size), [0, carrier])
    return Spectrum(
        frequencies=np.arange(1, levels.size),
        dbc=_in_dbc(levels[1:]),
        spur=int(others[spurs[others].argmax()]) - 1,
        unit=HARMONIC,
        carrier=carrier,
        sinad_db=-_power_db(powers.sum()),
        thd_db=_power_db(powers[list(aliases)].sum()),
    )


def of_period(values: Array, entries: float | None = None) -> Spectrum | None:
    """Return the harmonics of one evenly spaced period. Its mean is the bias, and is left out.

    `entries` are those of a turn, if the values are only a sample of them.
    """
    amplitudes = np.abs(np.fft.rfft(values))
    # A curve with no fundamental still has one of rounding noise.
    if amplitudes[1] <= 1e-12 * amplitudes[1:].max():
        return None
    spectrum, entries = _of_lines(amplitudes, values.size, 1), entries or values.size
    # Holding each of N entries scales harmonic k by sinc(k / N), and repeats the fundamental as
    # harmonic N - 1, at 1 / (N - 1) of its height.
    held = amplitudes[1:] * np.sinc(spectrum.frequencies / entries)
    worst = max(held[1:].max() / held[0], 1 / (entries - 1))
    return spectrum._replace(oscillator_sfdr_db=-_power_db(worst**2))


def _peaks(dbc: Array) -> tuple[Array, Array]:
    """Return the true height of each peak under the window, and its distance from its line.

    The main lobe is nearly a parabola in dB. Lines that are no peak stay as they are.
    """
    before, after = np.roll(dbc, 1), np.roll(dbc, -1)
    bend = before + after - 2 * dbc
    is_peak = (dbc >= before) & (dbc >= after) & (bend < 0)
    # Beside a null of noise, the parabola would be steeper than any tone's.
    lobe_bend = -20 / math.log(10) * math.pi**2 * 2 / _KAISER_BETA
    offsets = np.where(is_peak, (before - after) / (2 * np.minimum(bend, -_EPSILON)), 0)
    return dbc - np.maximum(bend, lobe_bend) * offsets**2 / 2, offsets


def _fit_carrier(samples: Array) -> tuple[float, float, Array]:
    """Return the frequency in cycles a sample and the power of the best sine, and what is left."""
    size, window = samples.size, np.kaiser(samples.size, _KAISER_BETA)
    levels = _in_dbc(np.abs(np.fft.rfft((samples - samples.mean()) * window)))
    line = 1 + int(levels[1:].argmax())
    cycles, times = line + _peaks(levels)[1][line], (np.arange(size) - (size - 1) / 2) / size
    basis = np.ones((4, size))
    weights: Array = np.zeros(4)
    for step in range(_FIT_STEPS + 1):
        radians = math.tau * cycles * times
        basis[0], basis[1] = np.sin(radians), np.cos(radians)
        # The last row is the change with frequency, over the amplitude so that all rows are alike.
        amplitude = math.hypot(*weights[:2]) or 1
        basis[3] = times * (weights[0] * basis[1] - weights[1] * basis[0]) / amplitude
        weights = np.linalg.lstsq(basis @ basis.T, basis @ samples, rcond=None)[0]
        if step < _FIT_STEPS:
            cycles += float(np.clip(weights[3] / amplitude / math.tau, -0.5, 0.5))
    return cycles / size, math.hypot(*weights[:2]) ** 2 / 2, samples - weights @ basis


def _windowed_thd(windowed: Array, frequency: float, is_complex: bool) -> float:
    """Return the power of the harmonics, wherever aliasing puts them, counting each place once."""
    multiples = [*_THD_HARMONICS, *(-it for it in _THD_HARMONICS if is_complex)]
    times, taken, power = np.arange(windowed.size), [frequency] + [0] * (not is_complex), 0.0
    for harmonic in (it * frequency for it in multiples):
        images = np.array([harmonic] if is_complex else [harmonic, -harmonic])
        distances = (np.subtract.outer(images, taken) + 0.5) % 1 - 0.5
        if np.abs(distances).min() * windowed.size >= 1:
            taken.append(harmonic)
            power += float(abs(windowed @ _phasors(-harmonic * times))) ** 2
    return _power_db(power)


def _windowed(rest: Array, frequency: float, power: float) -> Spectrum:
    """Return the spectrum of a carrier of some power, and the `rest` that is left without it."""
    size, is_complex = rest.size, np.iscomplexobj(rest)
    window = np.kaiser(size, _KAISER_BETA)
    # A real sine has half of its power at the negative frequency.
    windowed = rest * window / (window.sum() * math.sqrt(power if is_complex else power / 2))
    dbc, offsets = _peaks(_in_dbc(np.abs(np.fft.fft(windowed))))
    is_slope = (dbc < np.roll(dbc, 1)) | (dbc < np.roll(dbc, -1))
    frequencies = np.fft.fftfreq(size) + offsets / size
    rows = np.fft.fftshift(np.arange(size)) if is_complex else np.arange(1, size // 2 + 1)
    frequencies, dbc = frequencies[rows], dbc[rows]
    if not is_complex:
        frequencies = np.abs(frequencies)
        # At half the sample rate, a tone and its twin are one peak.
        dbc[frequencies > 0.5 - 0.25 / size] += 20 * math.log10(_HALF_POWER)
    distances = np.abs((frequencies - frequency + 0.5) % 1 - 0.5) * size
    is_near = distances < _CARRIER_LINES
    spur = int(np.where(is_near | is_slope[rows], -np.inf, dbc).argmax())
    notes: tuple[str, ...] = ()
    if (beside := dbc[is_near].max(initial=-np.inf)) > dbc[spur] + 1:
        cause = f"its carrier wanders, or has a spur of {beside:.1f} dBc within three lines"
        notes = (f"{cause}; that counts in the SINAD, but not in the SFDR",)
    nearest = distances.argmin()
    frequencies[nearest], dbc[nearest] = frequency, 0
    sinad = -_power_db(float(np.mean(np.abs(rest) ** 2)) / power)
    thd = _windowed_thd(windowed, frequency, is_complex)
    return Spectrum(frequencies, dbc, spur, PER_SAMPLE, frequency, sinad, thd, notes=notes)


def _coherent(samples: Array, frequency: float, rest_share: float) -> Spectrum | None:
    """Return the spectrum with no window, if the carrier and the worst spur fall on its lines."""
    size, amplitudes = samples.size, np.abs(np.fft.rfft(samples))
    line = round(frequency * size)
    if not 0 < line < size / 2 or not amplitudes[line]:
        return None
    plain = _of_lines(amplitudes, size, line)
    levels = 10 ** (plain.dbc / 20)
    levels[line - 1] = 0
    neighbour = np.pad(levels, 1)[[plain.spur, plain.spur + 2]].max()
    least_leak = max(_MOST_SPUR_LEAK * levels[plain.spur], _ABOVE_NOISE * np.median(levels))
    carrier_leaks = rest_share < (1 - _MOST_CARRIER_LEAK) * 10 ** (-plain.sinad_db / 10)
    if carrier_leaks or neighbour > least_leak:
        return None
    return plain._replace(frequencies=plain.frequencies / size, carrier=line / size)


def _at_rate(spectrum: Spectrum, rate: float | None) -> Spectrum:
    if not rate:
        return spectrum._replace(unit=PER_SAMPLE)
    frequencies, carrier = spectrum.frequencies * rate, spectrum.carrier * rate
    return spectrum._replace(frequencies=frequencies, carrier=carrier, unit=HERTZ)


def of_recording(samples: Array, rate: float | None) -> Spectrum | None:
    """Return the spectrum of a whole record, whose strongest tone is the carrier."""
    frequency, power, rest = _fit_carrier(samples)
    if not power:
        return None
    plain = _coherent(samples, frequency, float(np.mean(rest**2)) / power)
    return _at_rate(plain or _windowed(rest, frequency, power), rate)


def of_tone(samples: Array, frequency: float, rate: float) -> Spectrum:
    """Return the spectrum of complex samples, whose carrier has `frequency` cycles a sample."""
    carrier = _phasors(frequency * np.arange(samples.size))
    amplitude = np.vdot(carrier, samples) / samples.size
    return _at_rate(_windowed(samples - amplitude * carrier, frequency, abs(amplitude) ** 2), rate)
