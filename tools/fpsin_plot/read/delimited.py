# SPDX-License-Identifier: MIT
"""Finds the angle and value columns in rows of text."""

import csv
import io
import itertools
import re
import statistics
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import InputError, LineError, quoted
from ..units import Array
from . import text
from .runs import FEWEST_VALUES, Run, check_count, from_columns, is_ramp

# What programs and spreadsheets write where a number failed.
_FAILED_NUMBER = r"#[A-Z/0]+[!?]|#N/A|(?i:[-+]?(?:nan|inf|infinity|n/a)\b)"
# One of those, or a typing slip: a digit first, and no word after it.
_DAMAGED_NUMBER = re.compile(rf"{_FAILED_NUMBER}|[-+]?[0-9](?!.*[a-zA-Z]{{3}})")
_COMMENT = re.compile(rf"(?!{_FAILED_NUMBER})#|//|```")
# Empty cells, or a rule under a header.
_BLANK = re.compile(r"""[;,\s"'|]*|[\s|+:]*[-=]{3}[-=\s|+:]*""")
_TRAILING_COMMENT = re.compile(r"(?<=[0-9,])[ \t]*(?://.*|/\*.*\*/[ \t]*$)", re.MULTILINE)
_ANY_DELIMITER = re.compile(r"""[;,\s"'|]+""")
# Rows that have decimal commas, and no two fields: "12,0", "0,5 201,0" or "-0,7071".
_DECIMAL_COMMAS = re.compile(r"(?:[-+]?[0-9]+(?:,[0-9]+)? +)*[-+]?(?:[0-9]+,0+|[01],[0-9]+)")
_BARE_HEX = re.compile(r"(?:[0-9a-fA-F]{4}){1,2}")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_SMALL = re.compile(r"[-+]?[0-9]{1,3}")
# The layout is settled on the first piece, and only one piece is held as strings at a time.
_PIECE_CHARACTERS = 2**19

_NO_TABLE = (
    "no table found; it has to be numbers in brackets, in an assembler's data lines, in a memory "
    "file, in lines of one shape, or in columns"
)

# In order of preference, for headers that offer several.
ANGLE_WORDS = ("angle", "phase", "theta", "input", "degrees", "deg", "radians", "in", "x", "index")
VALUE_WORDS = ("value", "result", "output", "out", "y", "val")
FUNCTION_WORDS = {"sin": ("sin", "sine", "fpsin"), "cos": ("cos", "cosine", "fpcos")}
_ALL_VALUE_WORDS = {*VALUE_WORDS, *itertools.chain(*FUNCTION_WORDS.values())}


class _NoRowsError(Exception):
    """No line starts the columns."""


class Line(NamedTuple):
    """A line that is not blank."""

    number: int
    text: str


def is_number(token: str) -> bool:
    """Tell whether a token could be a number in some column."""
    return text.number(token.replace(",", ".")) is not None or bool(_BARE_HEX.fullmatch(token))


def _is_mostly_numbers(content: str) -> bool:
    """Tell columns with a damaged row from a file of another kind."""
    lines = [line for line in content[: 2**16].split("\n") if not _BLANK.fullmatch(line)]
    numeric = sum(all(map(is_number, filter(None, _ANY_DELIMITER.split(line)))) for line in lines)
    return numeric > len(lines) / 2


def _words(header: str) -> list[str]:
    """Return the words of a header, less the argument in a name like sin(angle)."""
    return re.findall("[a-z]+", re.sub(r"(?<=sin|cos)\(\w*\)", "", header.lower()))


def _is_header(line: Line) -> bool:
    words = set(_words(line.text))
    return bool(words.intersection(ANGLE_WORDS)) and bool(words & _ALL_VALUE_WORDS)


def _names_values(line: Line) -> bool:
    """Tell a header from a title: a whole field of it is a word for the values."""
    fields = {field.strip(" \"'#") for field in re.split("[;,\t|]", line.text.lower())}
    return not fields.isdisjoint(_ALL_VALUE_WORDS) or (len(fields) > 1 and _is_header(line))


def _first_data_line(lines: list[Line]) -> int:
    """Return the index of the first line that is all numbers, or has one below a header."""
    for at, line in enumerate(lines):
        numeric = [is_number(token) for token in _ANY_DELIMITER.split(line.text) if token]
        if _COMMENT.match(line.text.lstrip()):
            continue
        under_header = at and any(numeric) and _names_values(lines[at - 1])
        if all(numeric) or (under_header and not _names_values(line)):
            return at
    raise _NoRowsError


def _delimiter(data: list[Line], header: Line | None) -> str:
    """Return the delimiter, or a space for any white space."""
    rows = [line.text.strip() for line in data]
    for delimiter in ";\t|":
        if any(delimiter in row for row in rows):
            # Tabs may only line up the values of a list.
            listed = delimiter == "\t" and all(row.endswith(",") for row in rows[:-1])
            return "," if listed and "," in rows[0] else delimiter
    if not any("," in row for row in rows):
        return " "
    two_names = header and "," in header.text and _is_header(header)
    if not two_names and all(_DECIMAL_COMMAS.fullmatch(row) or "," not in row for row in rows):
        return " "
    return ","


def _split(line: Line, delimiter: str) -> list[str]:
    if delimiter == " ":
        fields = line.text.split()
    elif '"' not in line.text:
        fields = line.text.split(delimiter)
    else:
        try:
            fields = next(csv.reader([line.text], delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            raise LineError(line.number, str(error)) from None
    fields = [field.strip().strip("\"'").strip() for field in fields]
    while fields and not fields[-1]:
        fields.pop()
    return fields


def _refuse_damaged_rows(above: list[Line], delimiter: str, width: int) -> None:
    """Raise if a line just above the data is no title, but a row that went wrong."""
    headers = [at for at, line in enumerate(above) if _names_values(line) or _is_header(line)]
    under_bare_header = bool(headers) and _words(above[headers[-1]].text) == ["value"]
    for line in above[headers[-1] + 1 :] if headers else above:
        fields = _split(line, delimiter)
        if len(fields) != width or _COMMENT.match(line.text.lstrip()):
            continue
        ends_in_number = delimiter != " " and text.DECIMAL.fullmatch(fields[-1].replace(",", "."))
        if under_bare_header or ends_in_number or _DAMAGED_NUMBER.match(fields[0]):
            bad = next((field for field in fields if not is_number(field)), fields[0])
            raise LineError(line.number, f"{quoted(bad)} is not a number")


def _named_column(names: list[str], words: tuple[str, ...], taken: int | None) -> int | None:
    """Return the one column that has the first of `words`. A short word has to stand alone."""
    candidates = {at: _words(name) for at, name in enumerate(names) if at != taken}
    for word in words:
        alone = [at for at, name in candidates.items() if name == [word]]
        within = [at for at, name in candidates.items() if word in name and len(word) > 2]
        if len(alone or within) == 1:
            return (alone or within)[0]
    return None


def _choose_columns(
    names: list[str], row: list[str], function: str
) -> tuple[int | None, int] | None:
    """Return which columns hold the angles and the values, if that is clear."""
    used = [at for at, field in enumerate(row) if field]
    if len(used) == 1:
        return None, used[0]
    other = FUNCTION_WORDS["cos" if function == "sin" else "sin"]
    angle = _named_column(names, ANGLE_WORDS, None)
    value = _named_column(names, (*FUNCTION_WORDS[function], *VALUE_WORDS, *other), angle)
    if value is not None and angle is not None:
        return angle, value
    if value is not None and [at for at in used if is_number(row[at])] == [value]:
        return None, value
    if len(used) == 2:
        first, second = used
        return (second, first) if value == first or angle == second else (first, second)
    return None


def _runs_on(data: list[Line], rows: list[list[str]], header: Line | None) -> bool:
    """Tell values that run on, many to a line, from a table with further columns."""
    if len(rows[0]) < 3 or not all(rows[0]) or (header and _is_header(header)):
        return False
    return len(rows[0]) >= 8 or all(line.text.rstrip().endswith(",") for line in data[:-1])


class _Layout(NamedTuple):
    """How to take the rows apart. With no `width`, values run on from line to line."""

    delimiter: str
    width: int | None
    wanted: list[int]
    name: str | None = None
    named: bool = False


def _layout(data: list[Line], above: list[Line], function: str, array: str | None) -> _Layout:
    header = above[-1] if above else None
    delimiter = _delimiter(data, header)
    rows = [_split(line, delimiter) for line in data]
    _refuse_damaged_rows(above, delimiter, len(rows[0]))
    if _runs_on(data, rows, header):
        return _Layout(delimiter, None, [0])
    names = _split(header._replace(text=header.text.lstrip("#/")), delimiter) if header else []
    # The commonest width is the right one, so that a message blames the odd row.
    width = statistics.mode(map(len, rows))
    typical = max((row for row in rows[:100] if len(row) == width), key=all, default=rows[0])
    if len(names) > width > 1 and _is_header(Line(0, " ".join(names[:width]))):
        width = len(names)
    names = names if len(names) == width else []
    chosen = _choose_columns(names, typical, function)
    if array in names:
        chosen = _named_column(names, ANGLE_WORDS, names.index(array)), names.index(array)
    if chosen is None:
        numeric = [at for at, field in enumerate(typical) if is_number(field)]
        return _Layout(delimiter, width if len(rows[-1]) == width else None, numeric or [0])
    angle, value = chosen
    name = names[value] if names and (width > 2 or array) else None
    named = bool(header and _is_header(header))
    return _Layout(delimiter, width, [value] if angle is None else [angle, value], name, named)


def _is_bare_hex(tokens: list[str]) -> bool:
    """Recognise what printf("%04X") writes. One stray letter among decimals is not enough."""
    if not all(len(token) == len(tokens[0]) and _BARE_HEX.fullmatch(token) for token in tokens):
        return False
    return sum(not token.isdigit() for token in tokens) > max(1, len(tokens) / 10)


def _refuse_grouping(tokens: list[str], lines: list[int]) -> None:
    """Refuse a column such as 999, 1.024, 2.048, whose points may well group thousands."""
    if all(_GROUPED.fullmatch(token) or _SMALL.fullmatch(token) for token in tokens):
        grouped = [at for at, token in enumerate(tokens) if _GROUPED.fullmatch(token)]
        if 0 < len(grouped) < len(tokens):
            cause = f"{quoted(tokens[grouped[0]])} is ambiguous; save without thousands separators"
            raise LineError(lines[grouped[0]], cause)


def _tokens(data: list[Line], layout: _Layout) -> tuple[list[list[str]], list[int]]:
    """Return the tokens of each wanted column, and the line of each row."""
    rows = [_split(line, layout.delimiter) for line in data]
    if layout.width is None:
        lines = [line.number for line, row in zip(data, rows, strict=True) for _ in row]
        return [list(itertools.chain.from_iterable(rows))], lines
    for line, row in zip(data, rows, strict=True):
        if not max(layout.wanted) < len(row) <= layout.width:
            cause = f"expected {layout.width} field{'s' * (layout.width > 1)}, found {len(row)}"
            raise LineError(line.number, f"{cause}: {quoted(line.text)}")
    return [[row[at] for row in rows] for at in layout.wanted], [line.number for line in data]


def _pieces(content: str) -> Iterator[Line]:
    """Yield whole lines, many at a time, with the number of the first."""
    start, number = 0, 1
    while start < len(content):
        stop = content.find("\n", start + _PIECE_CHARACTERS) + 1 or len(content)
        piece = content[start:stop]
        # One line may hold any number of values.
        check_count(max(text.count_words(piece), *map(piece.count, ",;|")) - 1)
        yield Line(number, piece)
        start, number = stop, number + content.count("\n", start, stop)


def _lines(piece: Line) -> list[Line]:
    numbered = enumerate(_TRAILING_COMMENT.sub("", piece.text).split("\n"), piece.number)
    return [Line(*line) for line in numbered if not _BLANK.fullmatch(line[1])]


def _data(lines: list[Line]) -> list[Line]:
    return [line for line in lines if not _COMMENT.match(line.text.lstrip())]


def _plain_rows(piece: Line, layout: _Layout) -> Array | None:
    """Return the lines and wanted columns of a piece of plain integers, which NumPy reads fast."""
    if (
        not layout.width
        or re.search(r"[^-0-9,; \t\n]|\n\s*\n|[0-9]{16}", piece.text)
        or piece.text.isspace()
    ):
        return None
    try:
        delimiter = layout.delimiter.strip(" ") or None
        rows = np.loadtxt(io.StringIO(piece.text), np.int64, delimiter=delimiter, ndmin=2)
    except ValueError:
        return None
    lines = piece.number + np.arange(len(rows))
    return np.vstack([lines, *rows.T[layout.wanted]]) if rows.shape[1] == layout.width else None


def _columns(content: str, function: str, array: str | None) -> tuple[_Layout, Array]:
    """Return the layout, and an array of the line numbers and then the wanted columns."""
    pieces = _pieces(content)
    lines = _lines(next(pieces, Line(1, "")))
    start = _first_data_line(lines)
    layout = _layout(_data(lines[start:]), lines[:start], function, array)
    columns, _ = _tokens(_data(lines[start:]), layout)
    # Round angles may lack letters, but then the values' being hex speaks for them.
    hexadecimal = any(map(_is_bare_hex, columns))
    radixes = [16 if hexadecimal and all(map(_BARE_HEX.fullmatch, it)) else 0 for it in columns]

    def convert(data: list[Line]) -> Array:
        columns, numbers = _tokens(data, layout)
        for tokens in columns:
            _refuse_grouping(tokens, numbers)
        values = [
            text.numbers([token.replace(",", ".") for token in tokens], numbers, radix)
            for tokens, radix in zip(columns, radixes, strict=True)
        ]
        return np.vstack([numbers, *values])

    parts = [convert(_data(lines[start:]))]
    for piece in pieces:
        plain = None if hexadecimal else _plain_rows(piece, layout)
        parts.append(convert(_data(_lines(piece))) if plain is None else plain)
        check_count(sum(part.shape[1] for part in parts))
    return layout, np.hstack(parts)


def runs(content: str, function: str, array: str | None) -> list[Run]:
    """Return the ways to read a table. `function` picks between a sine and a cosine column."""
    try:
        layout, (numbers, *columns) = _columns(content, function, array)
    except _NoRowsError:
        return [Run(fault=InputError(_NO_TABLE))]
    except LineError as error:
        # With a damaged row it is a table still, in which no laxer reader may pass over that row.
        return [Run(np.zeros(FEWEST_VALUES * _is_mostly_numbers(content)), fault=error)]
    lines = numbers.astype(np.int32)
    if len(columns) == 1:
        return [Run(columns[0], None, layout.name, lines)]
    stated = [Run(columns[1], columns[0], layout.name, lines)] if len(columns) == 2 else []
    if layout.named or (stated and is_ramp(columns[0])):
        return stated
    names = [f"column {at + 1}" for at in layout.wanted]
    others = [
        *from_columns(columns, names, Run(lines=lines)),
        Run(np.ravel(columns, "F"), lines=lines.repeat(len(columns))),
    ]
    if stated:
        others.append(Run(columns[0], columns[1], names[0], lines))
    cause = f"{len(columns)} columns and no sine; add a header that names 'angle' and 'value'"
    return [
        *(stated or [Run(columns[0], fault=LineError(lines[0], cause))]),
        *(replace(run, guessed=True) for run in others),
    ]
