# SPDX-License-Identifier: MIT
"""Lines that differ only in their numbers: a serial log, a case statement, assignments."""

import io
import itertools
import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..units import Array
from . import elements, expressions, languages, storage, text
from .languages import VERILOG, Languages
from .runs import FEWEST_VALUES, MOST_FIELDS, Run, against_ramp, check_count, is_ramp

# Marks the name of a macro that was around a number, and the place of an expression.
_MACRO, _EXPRESSION = "\x01", "\x02"
_TIME = re.compile(r"\b[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:[.,][0-9]+)?|\b[0-9]{4}-[0-9]{2}-[0-9]{2}T?")
_LITERAL = re.sub(r"[(](?![?])", "(?:", text.LITERAL)
_DECIMAL = r"[0-9]{0,40}\.[0-9]{1,40}(?:e[-+]?[0-9]{1,3})?f?|[0-9]{1,40}e[-+][0-9]{1,3}"
# A minus after a word or a bracket subtracts, and is no sign.
_NUMBER = re.compile(
    rf"""((?:(?<![\w)\]])[-+])?(?<![\w.])(?:{_DECIMAL}|{_LITERAL})(?![\w'#"]|\.[0-9])|\x02)""",
    re.IGNORECASE,
)
_NAME = re.compile(r"(?<!\x01)\b(?!(?:un|to_)?signed)[A-Za-z_]\w*")
_CODE = re.compile(r"(?:=|\breturn\b).*;|\] *=|=>")
# What is assigned or returned, if it is more than a literal.
_RESULT = re.compile(r"(?:(?<==)(?!>)|(?<==>)|(?<=return))(?! *-?[\w.']+\s*(?:,|$))[^=,]+(?=,|$)")
_TARGET = re.compile(r"(?:(\w+) *(?:\[[^\]]*\] *)*<?=|\b(return))$")
_PADDED = re.compile(r"[-+]?0+[1-9][0-9]+")
_LONGEST_STATEMENT = 1000
# So many tokens are kept as text at a time.
_BATCH = 2**16
_MOST_TABLES = 16
# Room for the code around a table of the greatest length.
_MOST_OTHER_STATEMENTS = 1000
# Labels that are further from the others than those are long may be up to this share of all.
_MOST_FAR = 0.2


class _Shape:
    """The numbers of all statements that have the same words between them."""

    def __init__(self) -> None:
        self.tokens: list[str] = []
        self.batches: list[list[str]] = []
        """Earlier tokens, with those of a column in one string, which takes far less memory."""
        self.lines: list[int] = []
        self.counts: list[int] = []
        self.is_code = False

    def pack(self, width: int) -> None:
        if self.tokens:
            self.batches.append(["\n".join(self.tokens[at::width]) for at in range(width)])
        self.tokens = []

    def column(self, at: int) -> elements.Tokens:
        tokens = (token for batch in self.batches for token in batch[at].split("\n"))
        return list(zip(tokens, self.lines, strict=True))


def _statements(code: str, taken: Container[int]) -> Iterator[tuple[int, str, bool]]:
    """Yield lines, or the statements in them, with their numbers and whether they are code."""
    for number, line in enumerate(io.StringIO(code), 1):
        if number not in taken:
            is_code = bool(_CODE.search(line))
            for it in filter(str.strip, line.split(";")) if is_code else [_TIME.sub("@", line)]:
                if len(it) < _LONGEST_STATEMENT:
                    yield number, it, is_code


def _parts(statement: str, is_code: bool, candidates: Languages) -> list[str]:
    """Return the words of a statement and its numbers in turn. A constant expression is one."""
    results: list[str] = []

    def marked(found: re.Match[str]) -> str:
        result, macros = found[0].strip(), frozenset[str]()
        try:
            macros = expressions.evaluate(result, candidates).macros
        except expressions.AmbiguousError:
            pass  # The type of its target may yet decide.
        except InputError:
            return found[0]
        results.append(result)
        return " ".join([f" {_EXPRESSION}", *(f"{_MACRO}{name}" for name in sorted(macros))])

    statement = statement.replace(_EXPRESSION, " ")
    statement = _RESULT.sub(marked, statement) if is_code else statement
    # The last of a list may end otherwise.
    parts = _NUMBER.split(statement.rstrip(",)]} \t\n"))
    return [results.pop(0) if part == _EXPRESSION else part for part in parts] if results else parts


def _column(
    between: tuple[str, ...], at: int, shape: _Shape, declared: storage.Declarations
) -> Run:
    """Read a column in the type of what it is assigned to, and name it by the word before it."""
    before, tokens = " ".join(between[: at + 1]), shape.column(at)
    name = [f"column {at + 1}", *_NAME.findall(before)][-1]
    is_whole_result = shape.is_code and between[at + 1][:1] in ("", ",")
    target = _TARGET.search(before) if is_whole_result else None
    kind = declared.type_of(target[1] or target[2], shape.lines[0]) if target else None
    run = elements.read(name, tokens, declared.languages, kind)
    if target and declared.languages != (VERILOG,):
        for token, line in [it for it in tokens if _PADDED.fullmatch(it[0])][:1]:
            run = run.noting(f"{token} at line {line} is read as decimal, though C reads octal")
    return run


def _without_far_labels(run: Run) -> Run:
    """Leave out the few cases that are far from the table, which stand for `default` or a flag."""
    if run.angles is None or not is_ramp(labels := np.sort(run.angles)):
        return run
    length = np.median(np.diff(labels)) * labels.size
    table = max(np.split(labels, 1 + np.flatnonzero(np.diff(labels) > length)), key=len)
    is_near = (table[0] <= run.angles) & (run.angles <= table[-1])
    if not 0 < np.mean(~is_near) <= _MOST_FAR:
        return run
    far = int(np.argmin(is_near))
    note = f"labels far from the others are left out, first {run.angles[far]:.16g}"
    return run.take(np.flatnonzero(is_near)).noting(f"{note} at {run.place(far)}")


def _fields(namesakes: list[Run]) -> Iterator[Run]:
    """Yield the fields of tuples, in each stretch over which the first field rises as angles do."""
    first, *others = namesakes
    cuts = [0, *(1 + np.flatnonzero(np.diff(first.values) < 0)), first.values.size]
    for start, stop in itertools.pairwise(cuts) if len(cuts) <= _MOST_TABLES + 1 else ():
        angles: Array = first.values[start:stop]
        for at, whole in enumerate(others, 1) if is_ramp(angles) else ():
            run = replace(
                whole.take(slice(start, stop)), name=f"{whole.name}[][{at}]", guessed=True
            )
            run = run.noting(f"field {at + 1} is taken, from {run.place(0)} to {run.place(-1)}")
            if np.ptp(np.diff(angles)) == 1:
                yield run.noting("its angles are rounded, and are taken as even steps")
            yield replace(run, angles=angles)


def _one_list(namesakes: list[Run]) -> Run:
    """Return the list of which each line has several entries."""
    first = namesakes[0]
    notes = tuple(dict.fromkeys(note for it in namesakes for note in it.notes))
    values = np.ravel([it.values for it in namesakes], "F")
    lines = None if first.lines is None else first.lines.repeat(len(namesakes))
    return replace(first, values=values, angles=None, lines=lines, notes=notes)


def _runs(
    between: tuple[str, ...], shape: _Shape, strays: list[int], declared: storage.Declarations
) -> Iterator[Run]:
    """Yield a shape's columns. `strays` are lines that may belong to it, in another shape."""
    width, lines = len(between) - 1, np.array(shape.lines, np.int32)
    shape.pack(width)
    columns = [_column(between, at, shape, declared) for at in range(width)]
    if faulty := [run for run in columns if run.fault]:
        yield faulty[-1]
        return
    steps = np.diff(shape.counts)
    for line in [*lines[:-1][steps != np.median(steps)], *strays][:1]:
        note = f"lines of another shape are left out, the first near line {line}"
        columns = [run.noting(note) for run in columns]
    found = against_ramp(columns)
    for name in dict.fromkeys(run.name for run in found):
        run, *others = namesakes = [run for run in found if run.name == name]
        if others:
            yield _one_list(namesakes)
            yield from _fields(namesakes) if run.angles is None else ()
        else:
            yield _without_far_labels(run) if shape.is_code else run


def check_statements(content: str) -> None:
    """Refuse too many assignments. Each is a row, unless a line has just a sine and a cosine."""
    statements = min(content.count(";"), content.count("=") + content.count("return"))
    if statements > 2 * (content.count("\n") + 1):
        check_count(statements - _MOST_OTHER_STATEMENTS)


def runs(content: str, taken: Container[int] = ()) -> Iterator[Run]:
    """Yield the columns of each shape of line that is common, and has more in it than numbers.

    Lines that another reader has `taken` are left out.
    """
    check_statements(content)
    code = text.uncommented(content)
    candidates = languages.of(code)
    code = storage.without_aliases(code, candidates)
    shapes: dict[tuple[str, ...], _Shape] = defaultdict(_Shape)
    for count, (line, statement, is_code) in enumerate(_statements(code, taken)):
        if len(parts := _parts(statement, is_code, candidates)) > 1:
            shape = shapes[tuple(" ".join(part.split()) for part in parts[::2])]
            shape.tokens += parts[1::2]
            shape.lines.append(line)
            shape.counts.append(count)
            shape.is_code = is_code
            if len(shape.tokens) > _BATCH:
                shape.pack(width := len(parts) // 2)
                check_count(len(shape.lines) * (width if width > 2 * MOST_FIELDS else 1))
    declared = storage.Declarations(code, candidates)
    rare = {it.lines[0]: words[0] for words, it in shapes.items() if len(it.lines) < FEWEST_VALUES}
    for between, shape in shapes.items():
        if len(shape.lines) >= FEWEST_VALUES and "".join(between).strip(",;|\"'"):
            # A first or a last line that is damaged leaves no gap.
            ends = shape.lines[0] - 1, shape.lines[0], shape.lines[-1], shape.lines[-1] + 1
            strays = [it for it in ends if it in rare and rare[it].endswith(between[0])]
            yield from _runs(between, shape, strays, declared)
