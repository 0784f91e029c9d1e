# SPDX-License-Identifier: MIT
"""A list from which an entry was lost, or in which one was repeated, so that the rest moved."""

import itertools
from typing import NamedTuple

import numpy as np

from ..units import Array, Units
from .fit_sine import fit, tamed
from .recipes import Recipe, Search
from .round_units import Grid, Stated

# In a shorter list anything can be explained so. Nobody edits a longer one.
_FEWEST, _MOST = 15, 2**16 + 2
# So many entries at each end have to stay, or it is only another phase or a guard entry.
_MARGIN = 2


class Gap(NamedTuple):
    """From index `start` on, each entry belongs `shift` places later: 1 after a loss."""

    start: int
    shift: int
    recipe: Recipe

    @property
    def note(self) -> str:
        """The cause in words."""
        fault, moved = ("is missing", "early") if self.shift > 0 else ("is extra", "late")
        return f"an entry {fault} near index {self.start}, so those after it come one step {moved}"


def _correlations(values: Array, before: Array, after: Array) -> Array:
    """Return, for each k, the correlation of the values with before[:k] followed by after[k:]."""

    def sums(first: Array, second: Array) -> Array:
        return np.asarray(second.sum() + np.append(0, np.cumsum(first - second)[:-1]))

    centred = values - values.mean()
    variance = sums(before**2, after**2) - sums(before, after) ** 2 / values.size
    covariance = sums(before * centred, after * centred)
    return np.asarray(covariance / np.sqrt(variance * (centred @ centred)))


def find_gap(values: Array, usual: Units, stated: Stated, unit: int) -> Gap | None:
    """Return the loss or repeat that leaves a plain quarter, half or whole wave, if one does."""
    smooth = tamed(values)
    if not _FEWEST <= values.size <= _MOST or not np.ptp(smooth):
        return None
    indices = np.arange(values.size, dtype=float)
    guesses = []
    for shift, guards, parts, phase in itertools.product((1, -1), (0, 1), (1, 2, 4), (0, 90)):
        turn = (values.size + shift - guards) * parts
        if stated.turn not in (None, turn):
            continue
        waves = (Units(turn, 1, "sin", 0, phase).wave(indices + it) for it in (0, shift))
        likeness = np.abs(_correlations(smooth, *waves))
        guesses.append((float(likeness.max()), int(likeness.argmax()), shift, turn))
    if not guesses:
        return None
    _, index, shift, turn = max(guesses)
    if not _MARGIN <= index <= values.size - _MARGIN:
        return None
    angles, rows = np.unique(indices + shift * (indices >= index), return_index=True)
    found = fit(angles, values[rows], turn)
    grid = Grid(values.size + shift, 1, True, unit)
    recipe = Search(found, grid, usual, stated._replace(turn=turn), most_shape_cost=1).exact()
    return Gap(index, shift, recipe) if recipe and recipe.is_plain else None
