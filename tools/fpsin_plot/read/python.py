# SPDX-License-Identifier: MIT
"""Someone else's Python function, behind the same interface as a C one."""

import inspect
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..errors import InputError
from ..units import Array

# Any other number would overflow in the figures.
_LARGEST = 2.0**64


def required_arguments(function: Callable[..., Any]) -> int | None:
    """Return how many arguments a function needs, if it says."""
    if isinstance(function, np.ufunc):
        return int(function.nin)
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return None
    positional = inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD
    return sum(it.kind in positional and it.default is it.empty for it in parameters) or None


class Caller:
    """Calls a function on whole arrays if it takes them, and otherwise on each number."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function, self._takes_arrays = function, True

    def _one(self, arguments: Sequence[float]) -> float:
        call = f"called with {', '.join(map(str, arguments))}"
        try:
            result = self._function(*arguments)
        except Exception as error:
            # One that is written for arrays alone.
            if (results := self._all([np.array([it]) for it in arguments])) is not None:
                return float(results[0])
            raise InputError(f"{call}, it raised {error!r}") from error
        try:
            return float(result)
        except (TypeError, OverflowError, ValueError):
            raise InputError(
                f"{call}, it returned {result!r:.40}, which is not one number"
            ) from None

    def _all(self, arguments: Sequence[Array]) -> Array | None:
        try:
            # Copies, since a function such as a CORDIC may work in place.
            results = np.asarray(self._function(*(it.copy() for it in arguments)))
        except Exception:  # What it makes of an array is anybody's guess.
            return None
        is_usable = results.shape == arguments[0].shape and results.dtype.kind in "iuf"
        return results.astype(float) if is_usable else None

    def __call__(self, *arguments: Array) -> Array:
        """Return its results, given an array for each argument."""
        with np.errstate(invalid="ignore"):
            results = self._all(arguments) if self._takes_arrays else None
            if results is None:
                rows = zip(*(it.tolist() for it in arguments), strict=True)
                results = np.array([self._one(row) for row in rows], float)
                self._takes_arrays = False
        if (wild := np.flatnonzero(~(np.abs(results) <= _LARGEST))).size:
            call = ", ".join(str(it[wild[0]]) for it in arguments)
            raise InputError(f"called with {call}, it returned {results[wild[0]]:g}")
        return results

    def tried(self, *arguments: Array) -> Array | None:
        """Return its results, or None if it does not take those arguments."""
        try:
            return self(*arguments)
        except InputError:
            return None


def are_fractions(results: Array) -> bool:
    """Tell whether results are floating point, and not just integers of that type."""
    return bool((results % 1).any())


def takes_a_fraction(call: Caller) -> bool:
    """Tell an asin or acos whose 1.0 is 1 from one of integers, by its slope from 0 to a half."""
    results = call.tried(np.array([0, 0.5, 1]))
    if results is None or results[2] == results[0]:
        return False
    return math.isclose((results[1] - results[0]) / (results[2] - results[0]), 1 / 3, abs_tol=0.05)
