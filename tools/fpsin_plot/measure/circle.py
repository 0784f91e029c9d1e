# SPDX-License-Identifier: MIT
"""atan2, asin and acos as curves: the integer points of a circle, against their true angles."""

import bisect
import math

import numpy as np

from ..choices import Degrees
from ..errors import InputError
from ..units import Array
from .curves import EIGHTHS, WIDEST_DEGREES, Block, Computed


def check_radius(radius: float, function: str, name: str, most: int) -> int:
    """Refuse a radius whose points do not fit. A ratio's may be 1.0, of which only -1.0 fits."""
    most += function != "atan2"
    if not 1 <= radius <= most or radius % 1:
        raise InputError(f"the radius must be a whole number from 1 to {most} for {name}")
    return int(radius)


def eighth(radius: float) -> int:
    """Return the number of points in an eighth of a circle."""
    return round(radius / math.sqrt(2))


def points(function: str, radius: float, steps: Array) -> tuple[dict[str, Array], Array]:
    """Return the arguments of some points, and their true angles in turns, which rise with `steps`.

    A step of asin is y itself, and one of acos is -x. Those of atan2 start at (radius, 0), and go
    through each whole value of the smaller coordinate.
    """
    if function != "atan2":
        turns = np.arctan2(steps, np.sqrt((radius - steps) * (radius + steps * 1.0))) / math.tau
        return ({"y": steps}, turns) if function == "asin" else ({"x": -steps}, turns + 0.25)
    diagonal = eighth(radius)
    quarters, rest = np.divmod(steps, 2 * diagonal)
    small = np.minimum(rest, 2 * diagonal - rest)
    large = np.rint(np.sqrt((radius - small) * (radius + small * 1.0))).astype(np.int64)
    x, y = np.where(rest < diagonal, large, small), np.where(rest > diagonal, large, small)
    turns = quarters / 4 + np.arctan2(y, x) / math.tau
    y, x = np.choose(quarters % 4, [y, x, -y, -x]), np.choose(quarters % 4, [x, -y, -x, y])
    return {"y": y, "x": x}, turns


class Circle(Computed):
    """A function whose result is an angle. Its error is taken modulo a turn."""

    def _steps(self, degrees: Degrees) -> range:
        assert self.domain
        function, radius = self.units.function, int(self.units.one)
        least, most = max(self.domain[0], -radius), min(self.domain[1], radius)
        reach = 8 * eighth(radius) * (1 + WIDEST_DEGREES // 360)
        steps = {"asin": range(least, most + 1), "acos": range(-most, 1 - least)}.get(
            function, range(-reach, reach)
        )

        def angle(step: int) -> float:
            return round(360 * float(points(function, radius, np.array(step))[1]), 10)

        low, high = degrees
        # Whole turns do not count their first point twice.
        is_open = function == "atan2" and (high - low) % 360 == 0
        stop = (bisect.bisect_left if is_open else bisect.bisect_right)(steps, high, key=angle)
        return steps[bisect.bisect_left(steps, low, key=angle) : stop]

    def _axes(self) -> list[int]:
        diagonal = eighth(self.units.one)
        return [it * diagonal for it in EIGHTHS]

    def _block(self, steps: Array) -> Block:
        assert self.domain
        turn = self.units.turn
        arguments, turns = points(self.units.function, self.units.one, steps)
        angles, values = turns * turn, self.evaluate(*arguments.values()).astype(float)
        reference = angles + turn * np.rint((values - angles) / turn)
        mirrored = None
        if "y" in arguments and self.domain[0]:
            y, *x = arguments.values()
            # Half a turn is its own mirror image, and the most negative integer has none.
            is_known = (y != 0) & (y != self.domain[0])
            mirrored = np.where(is_known, self.evaluate(-y * is_known, *x), np.nan)
        return Block(angles, angles, values, reference, mirrored, arguments)
