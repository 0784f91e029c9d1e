# SPDX-License-Identifier: MIT
"""The four-parameter sine fit of IEEE 1057, made to pass over a few bad entries."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..units import Array

MOST_POINTS = 2048
_SEARCH_POINTS = 256
_LONG, _MOST_TAMED = 128, 2**18
# Turns across the data, at which the search starts. A transform finds any more than these.
_CYCLES = np.concatenate([np.geomspace(0.03, 0.5, 10), np.arange(0.6, 4.3, 0.1)])
# So large a share may be bad without moving the fit.
_TRIMMED = 0.1
# An entry is bad if it is further off than both of these: LSB, and times the median distance.
_BAD_LSB, _BAD_MEDIANS = 2, 8


class Fit(NamedTuple):
    """values = offset + one * sin(angles / turn + phase), on a sample that has no bad entries."""

    turn: float
    one: float
    offset: float
    phase: float
    """In degrees."""
    angles: Array
    values: Array
    worst: float
    rms: float
    median: float
    bad_share: float
    sample: tuple[Array, Array]
    """The angles and values of the sample with its bad entries."""


def _basis(radians: Array) -> Array:
    return np.stack([np.sin(radians), np.cos(radians), np.ones_like(radians)], axis=-1)


def _linear(x: Array, y: Array, omega: float) -> tuple[Array, float]:
    """Return the three-parameter fit at one frequency, and its sum of squares."""
    basis = _basis(omega * x)
    weights = np.linalg.lstsq(basis, y, rcond=None)[0]
    return weights, float(np.sum((basis @ weights - y) ** 2))


def _unwrapped(values: Array) -> Array:
    """Return values with a flat peak that has wrapped in its type put back, if they have one."""
    span = 2.0 ** int(np.ptp(values)).bit_length()
    wraps = np.cumsum(np.rint(np.diff(values, prepend=values[0]) / span))
    wraps -= np.median(wraps)
    return values - span * wraps if np.mean(wraps != 0) <= _TRIMMED else values


def tamed(values: Array) -> Array:
    """Return values with wild ones pulled in, and spikes replaced by their neighbours' median."""
    # Among very few, a spike is not known from a peak. Among very many, it does no harm.
    if not 1 / _TRIMMED <= values.size <= _MOST_TAMED:
        return values
    values = _unwrapped(values)
    ends = np.pad(values, 2, "reflect")
    medians = np.median(np.lib.stride_tricks.sliding_window_view(ends, 5), axis=1)
    is_spike = np.abs(values - medians) > _BAD_LSB + 2 * np.quantile(np.abs(np.diff(values)), 0.7)
    low, high = np.quantile(values, [_TRIMMED / 2, 1 - _TRIMMED / 2])
    return np.where(is_spike, medians, values).clip(low - (high - low) / 8, high + (high - low) / 8)


def _search(x: Array, y: Array, cycles: Array) -> float:
    """Return the best of some frequencies."""
    bases = _basis(np.outer(math.tau * cycles, x))
    moments = np.einsum("fni,n->fi", bases, y - y.mean())
    inverses = np.linalg.pinv(np.einsum("fni,fnj->fij", bases, bases))
    explained = np.einsum("fi,fij,fj->f", moments, inverses, moments)
    # Of frequencies that alias each other, the first.
    return float(math.tau * cycles[np.argmax(explained >= explained.max() * (1 - 1e-9))])


def _refine(x: Array, y: Array, omega: float) -> float:
    """Take Gauss-Newton steps in the frequency, for as long as they help."""
    weights, squares = _linear(x, y, omega)
    for _ in range(12):
        basis = _basis(omega * x)
        slope = x * (weights[0] * basis[:, 1] - weights[1] * basis[:, 0])
        scale = np.abs(slope).max() or 1
        full = np.linalg.lstsq(np.column_stack([basis, slope / scale]), y, rcond=None)[0][3] / scale
        for step in (full, full / 4, full / 16):
            if (
                abs(step) < omega / 2
                and (trial := _linear(x, y, omega + step))[1] < squares * 0.999
            ):
                omega, (weights, squares) = omega + step, trial
                break
        else:
            break
    return omega


def has_a_tone(values: Array, lines: int = 3, share: float = 0.5) -> bool:
    """Tell cheaply whether a list is worth a fit: a few lines hold a share of its power."""
    smooth = tamed(values)
    power = np.sort(np.abs(np.fft.rfft(smooth - smooth.mean())) ** 2)
    return bool(power[-lines:].sum() >= share * power.sum())


def _frequencies(angles: Array, values: Array, likely: Sequence[float]) -> Array:
    """Return the turns across the data that are worth trying, the likely ones first."""
    strongest = 1 + np.abs(np.fft.rfft(values - values.mean())[1:]).argmax()
    cycles = np.concatenate([_CYCLES, strongest + np.arange(-0.9, 1, 0.1)])
    # With under three samples to a turn, any few numbers are a sine.
    cycles = cycles[cycles <= (angles.size - 1) / (3 if angles.size < _LONG else 2)]
    return np.concatenate([float(np.ptp(angles)) / np.array(likely, float), cycles])


def fit(angles: Array, values: Array, turn: float | None, likely: Sequence[float] = ()) -> Fit:
    """Fit a sine to values at rising angles, with its `turn` if that is known."""
    span, middle = float(np.ptp(angles)), float(angles[0] + angles[-1]) / 2
    # At random, since an even stride could alias one turn to another.
    rows = np.random.default_rng(0).choice(
        angles.size, min(angles.size, MOST_POINTS), replace=False
    )
    x, y = (angles[rows] - middle) / span, values[rows].astype(float)
    smooth = tamed(values)
    cycles = np.array([span / turn]) if turn else _frequencies(angles, smooth, likely)
    omega = _search(x[:_SEARCH_POINTS], smooth[rows[:_SEARCH_POINTS]], cycles)

    good = smooth[rows] == y
    spare = math.ceil(y.size * _TRIMMED) if y.size > 7 else 0
    for trimming in (True, True, True, False, False, False):
        if not turn:
            omega = _refine(x[good], y[good], omega)
        weights, _ = _linear(x[good], y[good], omega)
        distance = np.abs(_basis(omega * x) @ weights - y)
        limit = max(_BAD_LSB, _BAD_MEDIANS * float(np.median(distance)))
        kept = distance <= (np.sort(distance)[y.size - 1 - spare] if trimming else limit)
        settled = not trimming and (kept == good).all()
        good = kept
        if settled:
            break
    turn = turn or math.tau * span / omega
    phase = math.degrees(math.atan2(weights[1], weights[0])) - 360 * middle / turn
    return Fit(
        turn,
        math.hypot(weights[0], weights[1]),
        float(weights[2]),
        phase,
        angles[rows][good].astype(float),
        y[good],
        float(distance[good].max()),
        float(np.sqrt(np.mean(distance[good] ** 2))),
        float(np.median(distance)),
        1 - float(good.mean()),
        (angles[rows].astype(float), y),
    )
