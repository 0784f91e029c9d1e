# SPDX-License-Identifier: MIT
"""libfpsin's own curves: the functions of a format, and a stretch of the oscillator's output."""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

import fpsin

from ..choices import INVERSES, Degrees
from ..errors import InputError
from ..units import Array, Units, format_named
from . import spectrum
from .circle import Circle, check_radius
from .curves import OURS, RECORDING, Block, Computed, Curve, Function, Samples

LENGTH = 2**18


def _over(method: Callable[[Array, int], Array], radius: int, y: Array) -> Array:
    return method(y, radius)


def ours(
    fmt: str | fpsin.Format = "q12", function: str = "sin", radius: int | None = None
) -> Computed:
    """Return a function of a format. Only atan2, asin and acos use `radius`."""
    chosen = format_named(fmt)
    if function not in INVERSES:
        return Function(chosen.name, Units.of(chosen, function), getattr(chosen, function))
    if not (method := getattr(chosen, function, None)):
        raise InputError(f"{chosen.name} has no {function}; q15 and q31 do")
    radius = chosen.max if radius is None else radius
    radius = check_radius(radius, function, chosen.name, chosen.max)
    evaluate = method if function == "atan2" else functools.partial(_over, method, radius)
    units, note = Units(chosen.turn, radius, function), f"{chosen.turn} to a turn, radius {radius}"
    domain = -chosen.one, chosen.max
    return Circle(chosen.name, units, evaluate, domain, OURS._replace(notes=(note,)))


@dataclass(frozen=True)
class Tone(Curve):
    """The error is that of one component; the spectrum is that of I and Q together."""

    step: int
    rate: float

    def samples(self, degrees: Degrees, exhaustive: bool) -> Samples:
        """Take LENGTH samples from phase 0, in order of phase. The arguments do not apply."""
        iq = fpsin.Nco(self.step, 2**64).iq(LENGTH)
        phases = np.arange(LENGTH, dtype=np.uint64) * np.uint64(self.step)
        order = np.argsort(phases, kind="stable")
        angles = phases[order] * (self.units.turn / 2**64)
        values = iq[order, 1 if self.units.function == "sin" else 0]
        block = Block(angles, angles, values, self.units.reference(angles), None, {"sample": order})
        # In cycles a sample, from -0.5 to 0.5.
        frequency = ((self.step + 2**63) % 2**64 - 2**63) / 2**64
        return Samples(
            size=LENGTH,
            sampled=False,
            blocks=functools.partial(iter, [block]),
            spectrum=lambda: spectrum.of_tone(iq[:, 0] + 1j * iq[:, 1], frequency, self.rate),
            notes=(f"{LENGTH:,} samples; the spectrum is of I and Q together",),
            origin=OURS._replace(kind=RECORDING),
        )


def tone(freq: float | Fraction, rate: float | Fraction, function: str = "sin") -> Tone:
    """Return the oscillator at `freq` for a sample rate of `rate`, both in hertz."""
    try:
        step = fpsin.Nco(freq, rate).step
    except ValueError as error:
        raise InputError(str(error)) from None
    name = f"tone {float(freq):.12g} Hz of {float(rate):.12g}"
    return Tone(name, Units.of(fpsin.q15, function), step, float(rate))
