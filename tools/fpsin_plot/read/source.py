# SPDX-License-Identifier: MIT
"""Finds the lists of numbers in source code of any language.

A list is whatever an innermost pair of brackets holds. Lists that lie side by side are the rows
of one array.
"""

import itertools
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..choices import MOST_ROWS
from ..errors import LineError, quoted
from . import assembler, elements, expressions, languages, log, storage, text
from .elements import Tokens
from .languages import UNKNOWN, C, Languages
from .runs import FEWEST_VALUES, MOST_FIELDS, Run, check_count, from_columns
from .storage import Type

_DEFINE = re.compile(r"#[ \t]*define[ \t]+(\w+)[ \t]+((?:\\\n\s*)?[-+]?[0-9](?:[^\\\n]+|\\\n)*)")
# How MATLAB, Visual Basic and Fortran continue a line, and Fortran's (/ and /).
_CONTINUATION = re.compile(
    r"(?m)(?=[. &/])(?:(?:\.\.\.| _|&(?<=, &)|&(?<=,&))[ \t]*$|(?<=\()/|/(?=\)))"
)
# VHDL's to_signed(x, 16), and its like.
_CONVERSION = re.compile(r"(?i)\b(?:to|conv)_(\w+) *\(([^,;\n]{1,80}),[\w' ,-]{1,40}\)")
# The parentheses of a cast, a macro or a sum hold no list, and are hidden as these.
_HIDDEN = "\x01\x02"
_PARENTHESES = re.compile(r"\((?!\s*(?:-?[\w.]+\s+){4})([^(),;\[\]{}]*)\)")
_LIST = re.compile(r"[(\[{]([^()\[\]{}]*)([)\]}]|\Z)")
# After a field's name or a statement's end, it is something else.
_NO_LIST = re.compile(r"""\b(?!others|_\b)[A-Za-z_]\w*"? *(?::(?!:)|=)|;\s*[A-Za-z_]""")
_NUMERIC = re.compile(r"""(?<![\w"])(?:[0-9$%]|&[hH]|[xXbB]?"[0-9a-fA-F_]+")|[bdhBDH]'""")
_BETWEEN_ROWS = re.compile(r"[\s\\,()\[\]{}]*")
_ELEMENT = re.compile(r"[^,;\s\\](?:[^,;]*[^,;\s\\])?")
_OPERATOR = re.compile(r"[*/<>|~\x01]|\s[-+&]\s")
_TRAILING_TYPE = re.compile(r"[\s\])]*, *dtype *= *['\"]?([\w.]+)")
_UNNESTED_LISTS = r"\{[^{},]*,[^{}]*\}?", r"\[[^\[\],]*,[^\[\]]*\]?", r"\([^(),]*,[^()]*\)"
_WORD = re.compile(r"[^\s\\;]+")
_KEY = re.compile(r'"?([0-9]{1,15})"? *(?:=>|:) *|(?:others|_) *=>')
_OCTAL = re.compile(r"(?<![\w.'#\"$])(?<![eE][-+])0[0-9]*[1-9][0-9]*(?![\w.])")
_ATTRIBUTE = re.compile(
    r"__\w+ *\(\(.*?\)\)|(?<=\]) +\w*(?:PROGMEM|ATTR|RAM|FLASH|ALIGN|SECTION)\w*"
)
# Up to so many rows may be a wave each.
_MOST_WAVES = 64
# If a larger share of its declared length is missing, the program is likely to fill that in.
_MOST_MISSING = 0.1
_VHDL_TYPES = {"signed": "int", "unsigned": "uint", "std_logic_vector": "bits"}


class _Declaration(NamedTuple):
    """What a file says of an array."""

    name: str | None
    kind: Type | None
    size: int | None
    languages: Languages

    def read(self, tokens: Tokens) -> Run:
        run = elements.read(self.name, tokens, self.languages, self.kind)
        is_type_unknown = self.languages == (C,) and not (self.kind or run.bits or run.notes)
        return storage.of_unknown_type(run) if is_type_unknown and run.is_table else run


def _cast(found: re.Match[str]) -> str:
    width, stem = re.search(r", *([1-9][0-9]?) *\)$", found[0]), _VHDL_TYPES.get(found[1].lower())
    return f"{stem}{width[1]}({found[2]})" if width and stem else f"{found[1]}({found[2]})"


def _shown(code: str) -> str:
    return code.replace(_HIDDEN[0], "(").replace(_HIDDEN[1], ")")


def _check_lengths(code: str) -> None:
    """Refuse an array that is too long, before any slower step."""
    for pattern in _UNNESTED_LISTS if code.count(",") >= MOST_ROWS else ():
        rows = end = 0
        for found in re.finditer(pattern, code):
            fields = text.count_fields(found[0][1:-1])
            is_next_row = _BETWEEN_ROWS.fullmatch(code, end, found.start())
            rows = (rows if is_next_row else 0) + (fields if fields > MOST_FIELDS else 1)
            end = found.end()
            check_count(rows)


def _clean(code: str) -> str:
    """Return code with only the brackets that may hold a list."""
    code = _DEFINE.sub(r"\1 = {\2};", code)
    _check_lengths(code)
    code = _CONVERSION.sub(_cast, _CONTINUATION.sub("", code))
    for _ in range(expressions.LONGEST // 2):
        code, count = _PARENTHESES.subn(rf"{_HIDDEN[0]}\1{_HIDDEN[1]}", code)
        if not count:
            break
    return code


def _is_matrix(body: str) -> bool:
    """Tell whether line breaks separate elements, as in MATLAB, or one has lost its comma."""
    rows = [row for line in body.split("\n") if (row := line.strip())]
    if any(row.endswith(",") for row in rows[:-1]) or any(row[0] == "," for row in rows):
        return False
    return len(rows) > 2 or len({row.count(",") for row in rows}) == 1


def _tokens(found: re.Match[str], line: int, candidates: Languages) -> Tokens:
    """Split a list. An element that is missing between two commas becomes an empty one."""
    body, tokens = _shown(found[1]), []
    check_count(text.count_fields(body) - 1)
    has_commas = "," in body
    if not has_commas or (found[2] == "]" and candidates == UNKNOWN and _is_matrix(body)):
        pattern = _ELEMENT if has_commas or _OPERATOR.search(found[1]) else _WORD
        lines = enumerate(body.split("\n"), line)
        tokens = [(token, number) for number, part in lines for token in pattern.findall(part)]
    else:
        number, counted = line, 0
        for element in _ELEMENT.finditer(body):
            number, counted = number + body.count("\n", counted, element.start()), element.start()
            token = element[0]
            tokens.append((re.sub(r"[\s\\]+", " ", token) if "\n" in token else token, number))
    if gap := re.search(r",[\s\\]*,", body):
        tokens.append(("", line + body.count("\n", 0, gap.end())))
    return tokens


def _declaration(before: str, after: str, candidates: Languages) -> _Declaration:
    """Return what the code around a list says of it."""
    before = re.sub(r"\[([^\[\]]*);", r"[\1", _shown(before).rstrip(" \t\n\f{[("))
    statement = re.split(r"[;}]|\n\s*\n", before)[-1]
    left, equals, right = _ATTRIBUTE.sub("", statement).rpartition("=")
    left = re.split(r"[\n={]", (left if equals else right).rstrip(": \t\n\f{[("))[-1]
    name = (
        re.search(r"""([A-Za-z_]\w*)["']? *:(?!:)[^,]*$""", left)
        or re.search(r"(\w+) *\[[^\]]*\]?(?: *\[[^\]]*\]?)* *$", left)
        or re.search(r"(\w+)\W*$", left)
    )
    size = re.search(r"\w *\[ *([0-9]{1,9})[uUlL]* *\][^\[\]]*$", left)
    words = f"{left[: name.start()]} {left[name.end(1) :]}" if name else left
    trailing = _TRAILING_TYPE.match(after)
    words = trailing[1] if trailing else f"{words} {right}" if equals else words
    kind = storage.type_in(words, candidates)
    return _Declaration(name[1] if name else None, kind, int(size[1]) if size else None, candidates)


def _only_row(array: _Declaration, tokens: Tokens) -> Run:
    """Read a list that stands alone. Its elements may have keys, as in VHDL or a dictionary."""
    if _KEY.match(tokens[0][0]) and all(keys := [_KEY.match(token) for token, _ in tokens]):
        entries = [(it, line) for it, (_, line) in zip(keys, tokens, strict=True) if it and it[1]]
        run = array.read([(it.string[it.end() :], line) for it, line in entries])
        indices = [int(it[1]) for it, _ in entries]
        return run if indices == [*range(len(indices))] else replace(run, angles=np.array(indices))
    run, size = array.read(tokens), array.size
    if size is None or size == len(tokens) or run.fault:
        return run
    note = f"{size} values are declared, but {len(tokens)} follow"
    if not run.is_table:
        return replace(run, fault=LineError(tokens[0][1], note))
    if array.languages != (C,) or size < FEWEST_VALUES:
        return run.noting(note)
    if size < len(tokens):
        return array.read(tokens[:size]).noting(f"{note}; GCC drops the rest")
    if size - len(tokens) > _MOST_MISSING * size:
        return run.noting(f"{note}; the zeros that C adds are left out")
    zeros = [("0", tokens[-1][1])] * (size - len(tokens))
    return array.read(tokens + zeros).noting(f"{note}; C adds zeros")


def _rows(array: _Declaration, rows: list[Tokens]) -> Iterator[Run]:
    """Yield each way to read rows of one length."""
    whole, width, name = array.read(list(itertools.chain(*rows))), len(rows[0]), array.name
    if whole.fault or width > MOST_FIELDS or len(rows) < FEWEST_VALUES:
        yield whole
        for at, row in enumerate(rows if 1 < len(rows) <= _MOST_WAVES and width >= 8 else ()):
            yield replace(array.read(row), name=f"{name or ''}[{at}]", guessed=True)
        return
    columns = whole.values.reshape(-1, width).T
    like = replace(whole, lines=np.array([row[0][1] for row in rows]))
    fields = from_columns(columns, [f"{name or ''}[][{at}]" for at in range(width)], like)
    yield from [replace(fields[0], name=name)] if len(fields) == 1 else fields
    if width == 2:
        yield replace(like, values=columns[1], angles=columns[0], guessed=True)
    yield replace(whole, guessed=True)


def _array(
    code: str, lists: list[tuple[re.Match[str], int]], seen: Counter[str], candidates: Languages
) -> Iterator[Run]:
    """Yield each way to read the lists of one declaration, which come with their lines."""
    start, stop = lists[0][0].start(), lists[-1][0].end()
    array = _declaration(code[max(0, start - 300) : start], code[stop : stop + 80], candidates)
    rows = [_tokens(found, line, candidates) for found, line in lists]
    if (name := array.name) and sum(map(len, rows)) >= FEWEST_VALUES:
        seen[name] += 1
        array = array._replace(name=name + f"#{seen[name]}" * (seen[name] > 1))
    if len(rows) == 1:
        runs = [_only_row(array, rows[0])]
    else:
        # Lists of different lengths are more likely the members of a structure.
        groups = [list(group) for _, group in itertools.groupby(rows, len)]
        runs = [run for group in groups for run in _rows(array, group)]
        if groups[1:]:
            runs = [run.noting("the lists of other lengths beside it are left out") for run in runs]
            runs.append(replace(array.read(list(itertools.chain(*rows))), guessed=True))
    if code[start] == "{" and (octal := _OCTAL.search(code, start, stop)):
        line = lists[0][1] + code.count("\n", start, octal.start())
        fault = LineError(line, f"{quoted(octal[0])} is octal in C; remove the leading zero")
        runs = [replace(run, fault=fault) for run in runs]
    if text.BRANCH in code[start : stop + len(_BETWEEN_ROWS.findall(code, stop, stop + 80)[0])]:
        runs = [run.noting("of an #if within it, the first branch is taken") for run in runs]
    yield from runs


def _is_list(body: str) -> bool:
    """Tell whether most of the first few elements are numbers, or have one."""
    start = body.lstrip()[:400]
    elements = (start.split(",") if "," in start else start.split())[:8]
    numeric = sum(bool(_NUMERIC.search(it)) for it in elements)
    # Without commas, only plain numbers will do.
    is_plain = "," in start or all(text.number(it.strip(";")) is not None for it in elements[:3])
    return (
        is_plain
        and len(elements) > 1
        and 2 * numeric + bool(_NUMERIC.match(start)) > len(elements)
        and not _NO_LIST.search(start)
    )


def _bracketed(code: str, candidates: Languages) -> Iterator[Run]:
    lists: list[tuple[re.Match[str], int]] = []
    seen: Counter[str] = Counter()
    line, counted = 1, 0
    for found in _LIST.finditer(code):
        is_next_row = lists and _BETWEEN_ROWS.fullmatch(code, lists[-1][0].end(), found.start())
        if not (_is_list(found[1]) or (is_next_row and re.search(r"\w *,", found[1]))):
            continue
        line, counted = line + code.count("\n", counted, found.start()), found.start()
        if lists and not is_next_row:
            yield from _array(code, lists, seen, candidates)
            lists = []
        if found[2]:
            lists.append((found, line))
        elif code[found.start()] != "(" and _NUMERIC.match(found[1].lstrip()):
            raise LineError(line + found[1].rstrip().count("\n"), "the array has no closing brace")
    if lists:
        yield from _array(code, lists, seen, candidates)


def runs(content: str) -> list[Run]:
    """Return the lists in a file and, if it has any table, those in its other lines too."""
    has_data_lines = assembler.has_data_lines(content)
    if not has_data_lines and not any(mark in content for mark in ("(", "[", "{", "define")):
        return []
    log.check_statements(content)
    code = text.uncommented(content)
    candidates = languages.of(code)
    code = storage.without_aliases(code, candidates)
    lists = [
        *_bracketed(_clean(code), candidates),
        *(assembler.runs(code) if has_data_lines else ()),
    ]
    tables = (it.lines.tolist() for it in lists if it.is_table and it.lines is not None)
    taken = set(itertools.chain(*tables))
    return [*lists, *log.runs(content, taken)] if taken else lists
