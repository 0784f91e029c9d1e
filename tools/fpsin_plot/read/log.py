# SPDX-License-Identifier: MIT
"""Lines that differ only in their numbers: a serial log, a case statement, assignments."""

import io
import re
from collections import defaultdict
from collections.abc import Container, Iterator

import numpy as np

from ..errors import InputError
from . import expressions, text
from .runs import FEWEST_VALUES, Run, from_columns

_TIME = re.compile(r"\b[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:[.,][0-9]+)?|\b[0-9]{4}-[0-9]{2}-[0-9]{2}T?")
_LITERAL = re.sub(r"[(](?![?])", "(?:", text.LITERAL)
_DECIMAL = r"[0-9]{0,40}\.[0-9]{1,40}(?:e[-+]?[0-9]{1,3})?f?|[0-9]{1,40}e[-+][0-9]{1,3}"
# A minus after a word or a bracket subtracts, and is no sign.
_NUMBER = re.compile(
    rf"""((?:(?<![\w)\]])[-+])?(?<![\w.])(?:{_DECIMAL}|{_LITERAL})(?![\w'#"]|\.[0-9]))""",
    re.IGNORECASE,
)
_NAME = re.compile(r"(?<!\x01)\b(?!(?:un|to_)?signed)[A-Za-z_]\w*")
_CODE = re.compile(r"(?:=|\breturn\b).*;|\] *=|=>")
# What is assigned or returned, if it is more than a literal.
_RESULT = re.compile(r"(?:(?<==)(?!>)|(?<==>)|(?<=return))(?! *-?[\w.']+\s*(?:,|$))[^=,]+(?=,|$)")
# Marks the name of a macro that was around a number.
_MACRO = "\x01"
_LONGEST_STATEMENT = 1000
# So many tokens are kept as text at a time.
_BATCH = 2**16


class _Shape:
    """The numbers of all statements that have the same words between them."""

    def __init__(self) -> None:
        self.tokens: list[str] = []
        self.values: list[np.ndarray] = []
        self.lines: list[int] = []
        self.counts: list[int] = []

    def convert(self, width: int) -> None:
        lines = np.repeat(self.lines[len(self.lines) - len(self.tokens) // width :], width)
        self.values.append(text.numbers(self.tokens, lines).reshape(-1, width))
        self.tokens = []


def _worked_out(found: re.Match[str]) -> str:
    try:
        value, macros = expressions.evaluate(found[0].strip())
    except InputError:
        return found[0]
    return " ".join([f" {value!r}", *(f"{_MACRO}{name}" for name in sorted(macros))])


def _statements(content: str, taken: Container[int]) -> Iterator[tuple[int, str]]:
    """Yield lines with their numbers, or the assignments in them with their results worked out."""
    for number, line in enumerate(io.StringIO(text.uncommented(content)), 1):
        if number not in taken:
            is_code = _CODE.search(line)
            for it in filter(str.strip, line.split(";")) if is_code else [_TIME.sub("@", line)]:
                if len(it) < _LONGEST_STATEMENT:
                    yield number, _RESULT.sub(_worked_out, it) if is_code else it


def _columns(between: tuple[str, ...], shape: _Shape, strays: list[int]) -> Iterator[Run]:
    """Yield a shape's columns, each named after the last word before it.

    `strays` are lines that may belong to it, though their shape differs.
    """
    shape.convert(len(between) - 1)
    columns, lines = np.concatenate(shape.values).T, np.array(shape.lines, np.int32)
    words = [_NAME.findall(" ".join(between[: at + 1])) for at in range(len(columns))]
    names = [it[-1] if it else f"column {at + 1}" for at, it in enumerate(words)]
    notes = expressions.not_applied(re.findall(rf"{_MACRO}(\w+)", "".join(between)))
    steps = np.diff(shape.counts)
    for line in [*lines[:-1][steps != np.median(steps)], *strays][:1]:
        notes += (f"lines of another shape are left out, the first near line {line}",)
    found = from_columns(columns, names, Run(lines=lines, notes=notes))
    for name in dict.fromkeys(run.name for run in found):
        run, *namesakes = (run for run in found if run.name == name)
        if namesakes:
            # A line has several entries of one list.
            values = np.ravel([it.values for it in (run, *namesakes)], "F")
            run = Run(values, None, name, lines.repeat(1 + len(namesakes)), notes=notes)
        yield run


def runs(content: str, taken: Container[int] = ()) -> Iterator[Run]:
    """Yield the columns of each shape of line that is common, and has more in it than numbers.

    Lines that another reader has `taken` are left out.
    """
    shapes: dict[tuple[str, ...], _Shape] = defaultdict(_Shape)
    for count, (line, statement) in enumerate(_statements(content, taken)):
        # The last of a list may end otherwise.
        if len(parts := _NUMBER.split(statement.rstrip(",)]} \t\n"))) > 1:
            shape = shapes[tuple(" ".join(part.split()) for part in parts[::2])]
            shape.tokens += parts[1::2]
            shape.lines.append(line)
            shape.counts.append(count)
            if len(shape.tokens) > _BATCH:
                shape.convert(len(parts) // 2)
    rare = {it.lines[0]: words[0] for words, it in shapes.items() if len(it.lines) < FEWEST_VALUES}
    for between, shape in shapes.items():
        if len(shape.lines) >= FEWEST_VALUES and "".join(between).strip(",;|\"'"):
            # A first or a last line that is damaged leaves no gap.
            ends = shape.lines[0] - 1, shape.lines[0], shape.lines[-1], shape.lines[-1] + 1
            strays = [it for it in ends if it in rare and rare[it].endswith(between[0])]
            yield from _columns(between, shape, strays)
