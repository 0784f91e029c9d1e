# SPDX-License-Identifier: MIT
"""What a curve's numbers mean, and the floating-point reference in those units."""

import functools
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

import fpsin

from .choices import FORMAT_NAMES, FUNCTIONS, INVERSES
from .errors import InputError

Array = NDArray[Any]

FORMATS: dict[str, fpsin.Format] = {name: getattr(fpsin, name) for name in FORMAT_NAMES}
# A signed integer type cannot hold these, so results stop one short.
_CLAMPED_ONES = (2**7, 2**15, 2**31)
# What rounding the angle, the phase and the sine to doubles can add up to, over a turn.
_WAVE_NOISE = 2**-49


def format_named(fmt: str | fpsin.Format) -> fpsin.Format:
    """Accept a format or its name."""
    if isinstance(fmt, fpsin.Format):
        return fmt
    if fmt not in FORMATS:
        raise InputError(f"no format {fmt!r}; choose from {', '.join(FORMATS)}")
    return FORMATS[fmt]


@functools.lru_cache(maxsize=4)
def _rotations(turn: float, count: int) -> tuple[Array, Array]:
    radians = np.arange(count) * (math.tau / turn)
    return np.sin(radians), np.cos(radians)


def is_power_of_two(value: float) -> bool:
    """Tell whether a number is 2^k, for a whole k of 0 or more."""
    return value >= 1 and math.frexp(value)[0] == 0.5


@dataclass(frozen=True)
class Units:
    """The true value at an angle is offset + one * function(angle / turn + phase).

    `phase` is in degrees. For one of INVERSES it is the result that has `turn` to a turn, and
    `one` is the radius.
    """

    turn: float
    one: float
    function: str
    offset: float = 0
    phase: float = 0
    limits: tuple[float, float] | None = None
    """What the element type lets the true value reach. By default, as for our formats."""

    def __post_init__(self) -> None:
        if self.function not in FUNCTIONS:
            raise InputError(f"no function {self.function!r}; choose from {', '.join(FUNCTIONS)}")
        if not (0 < self.turn <= 2**53 and 0 < self.one <= 2**53):
            raise InputError("turn and one must be above 0 and at most 2^53")
        if not (abs(self.offset) <= 2**53 and abs(self.phase) <= 3600):
            raise InputError("offset must be within 2^53 of 0, and phase within 3600 degrees")

    @classmethod
    def of(cls, fmt: fpsin.Format, function: str) -> "Units":
        """Return the units of a format's sine or cosine."""
        if function in INVERSES:
            raise InputError(f"a table or a tone is measured as sin or cos, not as {function}")
        return cls(fmt.turn, fmt.one, function)

    @property
    def full_scale(self) -> float:
        """What errors are a share of: the amplitude, or a turn where the result is an angle."""
        return self.turn if self.function in INVERSES else self.one

    @property
    def tie(self) -> float:
        """Errors closer than this, in LSB, are equal: the reference is a double, and no better."""
        return max(1e-5, self.full_scale * 2**-50)

    @property
    def shift(self) -> float:
        """The phase in angle units."""
        return self.phase * self.turn / 360

    @property
    def top(self) -> float:
        """The greatest true value."""
        return float(self.clamp(np.array([float(self.one)]))[0])

    def within(self, least: float, most: float) -> "Units":
        """Return these units for values from `least` to `most`, which may show a type's limit.

        A peak at a power of two is one more than a type of that many bits holds.
        """
        low, high = self.offset - self.one, self.offset + self.one
        if is_power_of_two(self.one) and self.offset in (0, self.one):
            usual = self.one in _CLAMPED_ONES and not self.offset
            # In Q12 a peak of 4095 is a fault, unless the other values show a narrower type.
            roomy = self.one == fpsin.q12.one and low < least < 0
            if (usual and most < high) or (most == high - 1 and self.one >= 8 and not roomy):
                high -= 1
                low += not self.offset and (least == low + 1 or (usual and least > low))
        return replace(self, limits=(low, high))

    def clamps(self) -> list["Units"]:
        """Return these units with each clamp that they may have, the likeliest first."""
        low, high = self.offset - self.one, self.offset + self.one
        ends = [(low, high), (low, high - 1), (low + 1, high - 1)]
        if self.offset or self.one in _CLAMPED_ONES:
            ends.reverse()
        return list(dict.fromkeys(self.within(*it) for it in ends))

    def held_in(self, least: int, most: int) -> "Units":
        """Return these units for a type from `least` to `most`, which clamps a peak just beyond."""
        low, high = self.limits or (self.offset - self.one, self.offset + self.one)
        low = least if least - 1 <= low < least else low
        high = most if most < high <= most + 1 else high
        return replace(self, limits=(low, high))

    def wave(self, angles: Array) -> Array:
        """Return the function between -1 and 1. Folding first makes its symmetries exact."""
        quarter = self.turn / 4
        ahead = self.shift + (2 if self.function == "cos" else 1) * quarter
        folded = quarter - np.abs(np.mod(angles + ahead, self.turn) - 2 * quarter)
        wave = np.sin(folded * (math.tau / self.turn))
        # The only sines that can be ties are 0, 1/2 and 1 (Niven's theorem), so those are exact.
        halves = np.rint(2 * wave) / 2
        return np.where(np.abs(wave - halves) < _WAVE_NOISE, halves, wave)

    def reference(self, angles: Array) -> Array:
        """Return the true values, scaled and clamped but not rounded."""
        return self.clamp(self.one * self.wave(angles))

    def nearest(self, true: Array) -> Array:
        """Round true values, ties away from the centre, so that a table stays symmetric."""
        return np.where(true < self.offset, np.ceil(true - 0.5), np.floor(true + 0.5)) + 0.0

    def reference_from(self, first: int, count: int) -> Array:
        """As reference() for consecutive angles, by angle addition: ten times as fast."""
        sine, cosine = self.one * self.wave(np.array([first, first + self.turn / 4]))
        sines, cosines = _rotations(self.turn, count)
        values = sine * cosines
        values += cosine * sines
        return self.clamp(values)

    def clamp(self, swing: Array) -> Array:
        """Add the offset to a scaled wave, and keep it within the limits, in place."""
        if self.offset:
            swing += self.offset
        if self.limits:
            np.clip(swing, *self.limits, out=swing)
        elif self.one in _CLAMPED_ONES and not self.offset:
            np.clip(swing, 1 - self.one, self.one - 1, out=swing)
        return swing
