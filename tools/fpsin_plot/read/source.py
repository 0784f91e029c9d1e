# SPDX-License-Identifier: MIT
"""Finds the lists of numbers in source code of any language.

A list is whatever an innermost pair of brackets holds, or the operands of an assembler's data
lines. Lists that lie side by side are the rows of one array.
"""

import contextlib
import itertools
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..errors import InputError, LineError, quoted
from ..units import Array
from . import expressions, log, text
from .expressions import Type, type_in
from .runs import FEWEST_VALUES, Run, from_columns

_DEFINE = re.compile(r"#[ \t]*define[ \t]+(\w+)[ \t]+((?:\\\n\s*)?[-+]?[0-9](?:[^\\\n]+|\\\n)*)")
# How MATLAB, Visual Basic and Fortran continue a line, and Fortran's (/ and /).
_CONTINUATION = re.compile(r"(?m)(?:\.\.\.| _|, *&)[ \t]*$|(?<=\()/|/(?=\))")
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
_WORD = re.compile(r"[^\s\\;]+")
_KEY = re.compile(r'"?([0-9]{1,15})"? *(?:=>|:) *|(?:others|_) *=>')
_OCTAL = re.compile(r"(?<![\w.'#\"$])(?<![eE][-+])0[0-9]*[1-9][0-9]*(?![\w.])")
_DATA_WORDS = (
    "byte|byt|by|db|dc|dc.b|defb|fcb|dcb|dt|retlw|word|wo|hword|short|half|2byte|dw|dc.w|defw|fdb|"
    "dcw|long|int|4byte|dd|dl|dc.l|dcd|float|data"
)
_BEFORE_OPERAND = re.compile(r"[A-Za-z][\w.]{0,40}(?=[ \t]+(?:[-+$%&#0-9~(]|[bdhBDH]'))")
# A label or BASIC's line number, a directive with its operands, and a comment; each may be absent.
_DIRECTIVE = re.compile(
    rf"""(?:[ \t]*[0-9]+(?=[ \t]+(?i:data)\b)
    |([.@]?[A-Za-z_][\w.]*):*|[ \t]+([.@]?[A-Za-z_][\w.]*):+|)
    (?:[ \t]*(?<![\w.])[.!]?(?i:({_DATA_WORDS}))[ \t]+([^\s"';@*][^;@]*))?\s*(?:[;@*].*)?""",
    re.VERBOSE,
)
_ATTRIBUTE = re.compile(
    r"__\w+ *\(\(.*?\)\)|(?<=\]) +\w*(?:PROGMEM|ATTR|RAM|FLASH|ALIGN|SECTION)\w*"
)
# Rows up to this long are fields, such as angle and value. Up to so many rows may be a wave each.
_MOST_FIELDS, _MOST_WAVES = 4, 64
# If its type changes a larger share of a list, the list may be meant for the other signedness.
_MOST_WRAPPED = 0.2

# Elements as they are written, each with its line.
Tokens = list[tuple[str, int]]


def _cast(found: re.Match[str]) -> str:
    width = re.search(r", *([1-9][0-9]?) *\)$", found[0])
    return f"{f'int{width[1]}' if width and found[1].lower() == 'signed' else found[1]}({found[2]})"


def _shown(code: str) -> str:
    return code.replace(_HIDDEN[0], "(").replace(_HIDDEN[1], ")")


def _clean(content: str) -> str:
    """Return the code with no comments, and with only the brackets that may hold a list."""
    code = _DEFINE.sub(r"\1 = {\2};", text.uncommented(content))
    code = _CONVERSION.sub(_cast, _CONTINUATION.sub("", code))
    for _ in range(expressions.LONGEST // 2):
        code, count = _PARENTHESES.subn(rf"{_HIDDEN[0]}\1{_HIDDEN[1]}", code)
        if not count:
            break
    return code


def _tokens(body: str, first_line: int) -> Tokens:
    """Split a list. An element that is missing between two commas becomes an empty one."""
    pattern = _ELEMENT if re.search(r"[,*/<>|~\x01]|\s[-+&]\s", body) else _WORD
    lines = enumerate(_shown(body).split("\n"), first_line)
    tokens = [(token, line) for line, part in lines for token in pattern.findall(part)]
    if gap := re.search(r",[\s\\]*,", body):
        tokens.append(("", first_line + body.count("\n", 0, gap.end())))
    return tokens


def _values(tokens: Tokens, is_typed: bool) -> tuple[Array, frozenset[str]]:
    """Return the tokens' values, and the macros that they are all in."""
    with contextlib.suppress(LineError):
        # Most lists have only literals, which are much faster to read.
        return text.numbers([it for it, _ in tokens], [it for _, it in tokens]), frozenset()
    results = []
    for token, line in tokens:
        try:
            results.append(expressions.evaluate(token, is_typed))
        except InputError as error:
            raise LineError(line, str(error)) from None
    # Without its definition a macro means nothing, unless it does the same to every element.
    usual = Counter(names for value, names in results if value).most_common(1)
    macros = usual[0][0] if usual and len(tokens) > 2 else frozenset()
    for (token, line), (value, names) in zip(tokens, results, strict=True):
        if names != macros and (value or names):
            cause = "is not a number" if names else f"lacks the {min(macros)}() of the others"
            raise LineError(line, f"{quoted(token)} {cause}")
    return np.array([value for value, _ in results]), macros


def _typed(run: Run, kind: Type) -> Run:
    """Return what a list becomes in its declared type."""
    if kind.is_float:
        return replace(run, float_bits=kind.bits)
    converted, whole = kind.convert(run.values), np.trunc(run.values)
    is_rare = kind.signed is not None and np.mean(converted != whole) <= _MOST_WRAPPED
    is_surely_signed = kind.signed is not False and whole.min() < 0
    converted = converted if is_rare or is_surely_signed else whole
    for at in np.flatnonzero(converted != run.values)[:1]:
        change = f"{run.values[at]:.16g} becomes {converted[at]:.0f}"
        run = run.noting(f"its type cannot hold every value: at {run.place(at)}, {change}")
    return replace(run, values=converted, bits=kind.bits, signed=kind.signed)


def _list(name: str | None, tokens: Tokens, kind: Type | None = None) -> Run:
    """Return the run of some elements, or one with a fault."""
    run = Run(np.zeros(len(tokens)), None, name, np.array([line for _, line in tokens], np.int32))
    try:
        values, macros = _values(tokens, kind is not None)
    except LineError as error:
        return replace(run, fault=error)
    run = replace(run, values=values, notes=expressions.not_applied(macros))
    return _typed(run, kind) if kind and values.size and not macros else run


def _declaration(before: str) -> tuple[str | None, Type | None, int | None]:
    """Return the name, the type and the length that precede a list."""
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
    kind = type_in(f"{words} {right}" if equals else words)
    return name[1] if name else None, kind, int(size[1]) if size else None


def _only_row(name: str | None, tokens: Tokens, kind: Type | None, size: int | None) -> Run:
    """Read a list that stands alone. Its elements may have keys, as in VHDL or a dictionary."""
    if _KEY.match(tokens[0][0]) and all(keys := [_KEY.match(token) for token, _ in tokens]):
        entries = [(it, line) for it, (_, line) in zip(keys, tokens, strict=True) if it and it[1]]
        run = _list(name, [(it.string[it.end() :], line) for it, line in entries], kind)
        indices = [int(it[1]) for it, _ in entries]
        return run if indices == [*range(len(indices))] else replace(run, angles=np.array(indices))
    run = _list(name, tokens, kind)
    if size in (None, len(tokens)) or run.fault:
        return run
    note = f"{size} values are declared, but {len(tokens)} follow"
    return run.noting(note) if run.is_table else replace(run, fault=LineError(tokens[0][1], note))


def _rows(name: str | None, rows: list[Tokens], kind: Type | None) -> Iterator[Run]:
    """Yield each way to read rows of one length."""
    whole, width = _list(name, list(itertools.chain(*rows)), kind), len(rows[0])
    if whole.fault or width > _MOST_FIELDS or len(rows) < FEWEST_VALUES:
        yield whole
        for at, row in enumerate(rows if 1 < len(rows) <= _MOST_WAVES and width >= 8 else ()):
            yield replace(_list(f"{name or ''}[{at}]", row, kind), guessed=True)
        return
    columns = whole.values.reshape(-1, width).T
    like = replace(whole, lines=np.array([row[0][1] for row in rows]))
    fields = from_columns(columns, [f"{name or ''}[][{at}]" for at in range(width)], like)
    yield from [replace(fields[0], name=name)] if len(fields) == 1 else fields
    if width == 2:
        yield replace(like, values=columns[1], angles=columns[0], guessed=True)
    yield replace(whole, guessed=True)


def _array(code: str, lists: list[tuple[re.Match[str], int]], seen: Counter[str]) -> Iterator[Run]:
    """Yield each way to read the lists of one declaration, which come with their lines."""
    start, stop = lists[0][0].start(), lists[-1][0].end()
    name, kind, size = _declaration(code[max(0, start - 300) : start])
    rows = [_tokens(found[1], line) for found, line in lists]
    if name and sum(map(len, rows)) >= FEWEST_VALUES:
        seen[name] += 1
        name += f"#{seen[name]}" * (seen[name] > 1)
    if len(rows) == 1:
        runs = [_only_row(name, rows[0], kind, size)]
    else:
        # Lists of different lengths are more likely the members of a structure.
        groups = [list(group) for _, group in itertools.groupby(rows, len)]
        runs = [run for group in groups for run in _rows(name, group, kind)]
        if groups[1:]:
            runs = [run.noting("the lists of other lengths beside it are left out") for run in runs]
            runs.append(replace(_list(name, list(itertools.chain(*rows)), kind), guessed=True))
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


def _bracketed(code: str) -> Iterator[Run]:
    lists: list[tuple[re.Match[str], int]] = []
    seen: Counter[str] = Counter()
    line, counted = 1, 0
    for found in _LIST.finditer(code):
        is_next_row = lists and _BETWEEN_ROWS.fullmatch(code, lists[-1][0].end(), found.start())
        if not (_is_list(found[1]) or (is_next_row and re.search(r"\w *,", found[1]))):
            continue
        line, counted = line + code.count("\n", counted, found.start()), found.start()
        if lists and not is_next_row:
            yield from _array(code, lists, seen)
            lists = []
        if found[2]:
            lists.append((found, line))
        elif code[found.start()] != "(" and _NUMERIC.match(found[1].lstrip()):
            raise LineError(line + found[1].rstrip().count("\n"), "the array has no closing brace")
    if lists:
        yield from _array(code, lists, seen)


def _block(labels: list[tuple[str | None, Tokens]]) -> Iterator[Run]:
    """Yield the data under each label and, since a table may have labels inside it, all of it."""
    labels = [it for it in labels if it[1]]
    yield from (runs := [_list(*it) for it in labels])
    if labels[1:]:
        whole = _list(labels[0][0], [token for _, tokens in labels for token in tokens])
        yield replace(whole, guessed=any(run.is_table for run in runs))


def _assembled(code: str) -> Iterator[Run]:
    labels: list[tuple[str | None, Tokens]] = [(None, [])]
    directive = None
    for number, line in enumerate(code.split("\n"), 1):
        found = _DIRECTIVE.fullmatch(line) if len(line) < 2**16 else None
        label = found and (found[1] or found[2])
        if not found or (found[3] and directive not in (None, found[3].lower())):
            yield from _block(labels)
            labels = [labels[-1] if found and not labels[-1][1] else (None, [])]
            directive = None
        if label:
            labels.append((label.lstrip(".@"), []))
        if found and found[3]:
            directive = found[3].lower()
            labels[-1][1].extend(_tokens(found[4], number))
    yield from _block(labels)


def runs(content: str) -> list[Run]:
    """Return the lists in a file and, if it has any table, those in its other lines too."""
    words = set(_BEFORE_OPERAND.findall(content))
    has_data_lines = any(re.fullmatch(_DATA_WORDS, it.lower()) for it in words)
    if not has_data_lines and not any(mark in content for mark in ("(", "[", "{", "define")):
        return []
    code = _clean(content)
    lists = [*_bracketed(code), *(_assembled(code) if has_data_lines else ())]
    tables = (it.lines.tolist() for it in lists if it.is_table and it.lines is not None)
    taken = set(itertools.chain(*tables))
    return [*lists, *log.runs(content, taken)] if taken else lists
