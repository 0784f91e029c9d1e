# SPDX-License-Identifier: MIT
"""Finds the tables in the data lines of assemblers, and of BASIC."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ..errors import LineError, quoted
from . import elements, text
from .elements import Tokens
from .languages import ASSEMBLERS, UNKNOWN
from .runs import Run, check_count
from .storage import FLOAT, Type

_TYPES = {
    word: kind
    for words, kind in {
        "byte byt by db dc.b defb fcb dcb retlw": Type(8),
        "hword short half 2byte wo dw dc.w defw fdb dcw": Type(16),
        "word": Type(16, other_bits=32),
        "int": Type(32, other_bits=16),
        "long 4byte dd dc.l dcd": Type(32),
        "float": FLOAT,
        "dc dt dl data": None,
    }.items()
    for word in words.split()
}
_BEFORE_OPERAND = re.compile(r"[A-Za-z24][\w.]{0,40}(?=[ \t]+(?:[-+$%&#0-9~(]|[bdhBDH]'))")
# A label or BASIC's line number, a directive with its operands, and a comment; each may be absent.
# An indented label needs a colon, except before MASM's directives.
_LINE = re.compile(
    rf"""(?:\ ?[0-9]+(?=\ (?i:data)\b) | ([.@]?[A-Za-z_][\w.]*):* | \ ([.@]?[A-Za-z_][\w.]*)
    (?::+|(?=\ (?i:d[bwd])\ )) |)
    (?:\ ?(?<![\w.])[.!]?(?i:({"|".join(map(re.escape, _TYPES))}))\ ([^\s"';@*][^;@]*))?
    \s*(?:[;@*].*)?""",
    re.VERBOSE,
)
# These make data, repeat it or choose among it.
_NOT_CARRIED_OUT = re.compile(
    r"(?i)(?:\w+:)? ?"
    r"([.!%]?(?:fill|space|skip|zero|res|ds|times|rept|endr|endrep|if|ifn?def|else))\b(?!:)"
)
_SPACES = re.compile(r"\s{2,}|[^\S ]")
_PADDED = re.compile(r"(?<![\w.$%&'#])0[0-9]+(?![\w.'])")
_OCTAL_RADIX = 8
_FIRST_DATA_WITHIN = 2**23
# A label with no more than this share of the next one's data names a variable, such as its length.
_MOST_IN_HEADER = 1 / 8


@dataclass
class _Block:
    """Data lines of one directive, with the labels among them."""

    labels: list[tuple[str | None, Tokens]] = field(default_factory=lambda: [(None, [])])
    directive: str | None = None
    count: int = 0
    notes: tuple[str, ...] = ()


def _operands(operands: str, line: int) -> Tokens:
    words = operands.split()
    # Some assemblers need no commas, but two words such as `5 -3` are more likely a sum.
    is_spaced = "," not in operands and len(words) > 2 and all(map(_is_literal, words))
    parts = words if is_spaced else operands.strip(" \\").removesuffix(",").split(",")
    return [(part.strip(), line) for part in parts]


def _is_literal(word: str) -> bool:
    return text.number(word) is not None


def _octal_fault(tokens: Tokens) -> LineError | None:
    """Refuse 010, which is 8 to GNU as and 10 to most others, unless a 019 or its like decides."""
    padded = [
        (it, line) for token, line in tokens if "0" in token for it in _PADDED.findall(token[:80])
    ]
    if any(int(max(digits)) >= _OCTAL_RADIX for digits, _ in padded):
        return None
    for digits, line in padded:
        if int(digits) >= _OCTAL_RADIX:
            return LineError(line, f"{quoted(digits)} is octal to GNU as; remove the leading zero")
    return None


def _run(name: str | None, tokens: Tokens, block: _Block) -> Run:
    kind = _TYPES[block.directive or ""]
    if block.directive == "data":
        return elements.read(name, tokens, UNKNOWN)
    if kind and kind.bits == FLOAT.bits and any("." in token for token, _ in tokens):
        kind = FLOAT
    run = elements.read(name, tokens, ASSEMBLERS, kind)
    return replace(run, notes=run.notes + block.notes, fault=run.fault or _octal_fault(tokens))


def _runs(block: _Block) -> Iterator[Run]:
    """Yield the data under each label and, since a table may have labels inside it, all of it."""
    labels = [(name, tokens) for name, tokens in block.labels if tokens]
    yield from (runs := [_run(name, tokens, block) for name, tokens in labels])
    sizes = [len(tokens) for _, tokens in labels]
    longest = sizes.index(max(sizes)) if sizes else 0
    if longest and sum(sizes[:longest]) < _MOST_IN_HEADER * sizes[longest]:
        labels = labels[longest:]
    if labels[1:]:
        whole = _run(labels[0][0], [token for _, tokens in labels for token in tokens], block)
        yield replace(whole, guessed=any(run.is_table for run in runs))


def has_data_lines(content: str) -> bool:
    """Tell whether a file is worth going through line by line."""
    words = set(_BEFORE_OPERAND.findall(content, 0, _FIRST_DATA_WITHIN))
    return any(word.lower() in _TYPES for word in words)


def runs(code: str) -> Iterator[Run]:
    """Yield each way to read the data lines of code that has no comments but an assembler's."""
    block = _Block()
    for number, written in enumerate(io.StringIO(code), 1):
        check_count(written.count(",") - 1)
        line = _SPACES.sub(" ", written)
        is_skipped = _NOT_CARRIED_OUT.match(line)
        found = _LINE.fullmatch(line)
        directive = found[3].lower() if found and found[3] else None
        if not found or (directive and block.directive not in (None, directive)):
            notes = (f"{is_skipped[1]} at line {number} is not carried out",) if is_skipped else ()
            block.notes += notes
            yield from _runs(block)
            has_open_label = found and not block.labels[-1][1]
            block = _Block([block.labels[-1] if has_open_label else (None, [])], notes=notes)
        if found and (label := found[1] or found[2]):
            block.labels.append((label.lstrip(".@"), []))
        if found and directive:
            block.directive = directive
            block.count += text.count_fields(found[4])
            check_count(block.count)
            block.labels[-1][1].extend(_operands(found[4], number))
    yield from _runs(block)
