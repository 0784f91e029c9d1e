# SPDX-License-Identifier: MIT
"""Step 1: find the runs of numbers in a file, whatever surrounds them.

What a reader does not understand is refused or named in a note, never dropped or guessed at.
"""

import os
import re
import sys
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

from ..choices import MOST_BYTES, MOST_ROWS
from ..errors import InputError
from . import binary, decimals, delimited, log, memory, source, text
from .runs import TOO_LARGE, Run

# The formula in the first line of what --table writes.
_FORMULA = re.compile(
    r"[^\n]{0,80}\b(sin|cos)\(2 pi (?:i|angle) / (\d{1,15}(?:\.\d+)?)"
    r"(?: ([-+]) (\d{1,3}(?:\.\d+)?(?:e-\d+)?) degrees)?\)",
    re.ASCII,
)


def _load(path: str) -> bytes:
    try:
        if path == "-":
            if sys.stdin is None:
                raise InputError("is closed")
            data = sys.stdin.buffer.read(MOST_BYTES + 1)
        elif Path(path).is_dir():
            # Windows would say that permission is denied.
            raise InputError("is a directory")
        elif Path(path).stat().st_size > MOST_BYTES:
            raise InputError(TOO_LARGE)
        else:
            with Path(path).open("rb") as file:
                data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(os.strerror(error.errno) if error.errno else str(error)) from None
    if len(data) > MOST_BYTES:
        raise InputError(TOO_LARGE)
    return data


def _from_text(content: str, function: str, array: str | None) -> list[Run]:
    """Try the readers from the strictest on, so that a damaged row is not passed over."""
    if content.count("\n") > MOST_ROWS + 100 or sum(map(content.count, ",;")) > 8 * MOST_ROWS:
        raise InputError(TOO_LARGE)
    readers: list[Callable[[str], Iterable[Run]]] = [
        memory.coe,
        memory.mif,
        memory.intel_hex,
        source.runs,
        memory.readmem,
        partial(delimited.runs, function=function, array=array),
        log.runs,
    ]
    runs: list[Run] = []
    for reader in readers:
        runs += reader(content)
        if any(run.is_table for run in runs):
            break
    return runs


def _claimed_shape(content: str, function: str) -> tuple[float, float] | None:
    """Return the turn and the phase of `function` that the first line gives, if it does."""
    if not (formula := _FORMULA.match(content)) or not float(formula[2]):
        return None
    written, turn, sign, phase = formula.groups("")
    ahead = 90 * ((written == "cos") - (function == "cos"))
    return float(turn), float(sign + (phase or "0")) + ahead


def read(path: str, function: str, array: str | None) -> list[Run]:
    """Return the runs in a file, or in standard input for "-", with their values in LSB.

    `function` and `array` choose among named columns.
    """
    data = _load(path)
    lines: list[str] = []
    runs = binary.marked(data) or ([] if text.is_text(data) else binary.raw(data))
    if not runs:
        content = text.decode(data)
        del data
        shape = _claimed_shape(content, function)
        runs = [replace(it, shape=shape) for it in _from_text(content, function, array)]
        if any((run.values % 1).any() for run in runs):
            lines = content.split("\n")
    return [reading for run in runs for reading in decimals.readings(run, lines)]
