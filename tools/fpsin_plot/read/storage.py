# SPDX-License-Identifier: MIT
"""Types of numbers: how they are spelled, and what they make of a value."""

import functools
import re
from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np

from ..units import Array
from .languages import JAVA, Languages
from .runs import Run

_Numbers = TypeVar("_Numbers", int, Array)


class Type(NamedTuple):
    """A type of numbers. What its name leaves open is None."""

    bits: int | None = None
    signed: bool | None = None
    is_float: bool = False
    other_bits: int | None = None
    """Its width on other targets."""


INT, FLOAT, DOUBLE = Type(32, True), Type(32, is_float=True), Type(64, is_float=True)

_NAME = re.compile(
    r"""(?<![A-Za-z0-9])(?:
    (?:[Ff]loat|f)(?P<float_bits>16|32|64)(?:_t|Array)?
    | (?i:[us]?int|[usi](?=(?:8|16|32|64)(?:_t)?\b))
      (?:_least|(?P<fast>_fast))?(?P<bits>[1-9][0-9]?)(?:_[tcTC]|Array)?
    | q(?P<fraction>7|15|31)_t
    | (?:bits|(?:reg|wire|logic|bit|output)(?P<vector_sign>\ +signed)?\ *\[)
      \ *(?P<left>[0-9]{1,2})(?:\ *:\ *(?P<right>[0-9]{1,2})\ *\])?
    | (?<!_)(?P<words>(?:
      (?:(?:un)?signed|u?(?:char|short|int|long)|s?byte|double
      |(?<!\[)float)\b\ *)+)  # In Python's list[float], a float is a double.
    | (?<!_)(?i:integer|(?:un)?signed|std_logic_vector)
    )(?:\b|(?<=[\] ]))""",
    re.VERBOSE,
)
_QUALIFIER = re.compile(r"\b(?:const|volatile) +|\bprog_")
_ALIAS = re.compile(
    r"\btypedef +(?P<type>[\w ]{1,80}) (?P<name>\w+) *;"
    r"|\b(?:using|type) +(?P<new>\w+) *= *(?P<old>[\w: ]{1,80})"
)
_DECLARATION = re.compile(
    r"(?P<type>(?:\b[A-Za-z_]\w*[ \t*]+){1,4}(?:\[[^\]\n]{1,40}\] *)?|\b\w+\[[0-9: ]{3,9}\] *)"
    r"(?P<name>[A-Za-z_]\w*)\s*(?:(?P<body>\([^(){};]*\)\s*\{)|(?=[\[;,=)]))"
)
_BEGINS_NO_DECLARATION = re.compile(r"\b(?:assign|return|else|begin|initial|then|do)\b")
_DECLARATIONS_WITHIN = 2**18
# A narrower type that would change a larger share of a table cannot be the one that is meant.
_MOST_OVERFLOWING = 0.2
_USUAL_WIDTHS = 8, 16, 32


def _in_words(words: list[str], languages: Languages) -> Type:
    """Return a type such as `unsigned short int`."""
    is_unsigned = any(word.startswith("u") for word in words)
    stems = {word.removeprefix("u") for word in words}
    if stems & {"float", "double"}:
        return FLOAT if "float" in stems else DOUBLE
    if "short" in stems:
        return Type(16, not is_unsigned)
    if words == ["char"] and languages == (JAVA,):
        return Type(16, False)
    if stems & {"char", "byte", "sbyte"}:
        return Type(8, False if is_unsigned else bool(stems & {"signed", "sbyte"}) or None)
    if not all(language.has_c_types for language in languages):
        return Type()
    is_java = languages == (JAVA,)
    if "long" in stems:
        is_wide = is_java or words.count("long") > 1
        return Type(64, not is_unsigned) if is_wide else Type(32, not is_unsigned, other_bits=64)
    return Type(32, not is_unsigned, other_bits=None if is_java else 16)


def _named(found: re.Match[str], languages: Languages) -> Type:
    if found["float_bits"]:
        return Type(int(found["float_bits"]), is_float=True)
    if found["bits"]:
        is_signed = not found[0].lower().startswith("u")
        return Type(int(found["bits"]), is_signed, other_bits=64 if found["fast"] else None)
    if found["fraction"]:
        return Type(int(found["fraction"]) + 1, True)
    if found["left"]:
        left, right = int(found["left"]), int(found["right"] or 1)
        # A vector that is not signed is only bits, which often are two's complement.
        return Type(abs(left - right) + 1, bool(found["vector_sign"]) or None)
    return _in_words(found["words"].split(), languages) if found["words"] else Type()


@functools.lru_cache(maxsize=64)
def type_in(words: str, languages: Languages) -> Type | None:
    """Return the type that a declaration or a cast names, unless it names several."""
    kinds = {_named(found, languages) for found in _NAME.finditer(_QUALIFIER.sub("", words))}
    return kinds.pop() if len(kinds) == 1 else None


def without_aliases(code: str, languages: Languages) -> str:
    """Spell out each type that has one `typedef`, or its like."""
    meanings: dict[str, set[str]] = {}
    for found in _ALIAS.finditer(code, 0, _DECLARATIONS_WITHIN):
        name, meaning = found["name"] or found["new"], found["type"] or found["old"]
        meanings.setdefault(name, set()).add(meaning.strip())
    spelled: dict[str, str] = {}
    for name, (meaning, *rivals) in meanings.items():
        meaning = spelled.get(meaning, meaning)
        if not rivals and type_in(meaning, languages) and not type_in(name, languages):
            spelled[name] = meaning
    if not spelled:
        return code
    return re.sub(rf"\b(?:{'|'.join(spelled)})\b", lambda found: spelled[found[0]], code)


class Declarations:
    """The types of a file's variables, and of what its functions return."""

    def __init__(self, code: str, languages: Languages) -> None:
        self._code, self.languages = code, languages

    @functools.cached_property
    def _types(self) -> dict[str, list[tuple[int, Type | None]]]:
        types: dict[str, list[tuple[int, Type | None]]] = {}
        line, counted = 1, 0
        for found in _DECLARATION.finditer(self._code, 0, _DECLARATIONS_WITHIN):
            line, counted = line + self._code.count("\n", counted, found.start()), found.start()
            if not _BEGINS_NO_DECLARATION.search(found["type"]):
                name = "return" if found["body"] else found["name"]
                types.setdefault(name, []).append((line, type_in(found["type"], self.languages)))
        return types

    def type_of(self, name: str, line: int) -> Type | None:
        """Return the type that a name, or `return`, was last given before a line."""
        above = [kind for declared, kind in self._types.get(name, ()) if declared <= line]
        return above[-1] if above else None


def wrapped(whole: _Numbers, bits: int, signed: bool) -> _Numbers:
    """Return integers without the bits that a type lacks."""
    span = 1 << bits
    least = -span // 2 if signed else 0
    if isinstance(whole, int):
        return (whole - least) % span + least
    return whole - (whole - float(least)) // float(span) * float(span)


def _closest(whole: Array, bits: int, signed: bool | None) -> Array:
    """Wrap integers. Where the type leaves the sign open, it is the one that changes fewer."""
    readings = (wrapped(whole, bits, it) for it in ((False, True) if signed is None else (signed,)))
    return min(readings, key=lambda it: np.count_nonzero(it != whole))


def suits(kind: Type, whole: Array) -> bool:
    """Tell whether a type holds all but a few of some integers."""
    held = _closest(whole, kind.bits, kind.signed) if kind.bits else whole
    return bool(np.mean(held != whole) <= _MOST_OVERFLOWING)


def _doubted(run: Run, narrow: Type, cause: str) -> Run:
    """Note the few entries, such as a peak, that a narrower type would not hold."""
    if not narrow.bits or (run.values % 1).any() or not suits(narrow, run.values):
        return run
    held = _closest(run.values, narrow.bits, narrow.signed)
    for at in np.flatnonzero(held != run.values)[:1]:
        change = f"{run.values[at]:.0f} at {run.place(at)} would become {held[at]:.0f}"
        run = run.noting(f"{cause}; in {narrow.bits} bits, {change}")
    return run


def of_unknown_type(run: Run) -> Run:
    """Return a run whose type is defined elsewhere, with a note if its width may matter."""
    for bits in _USUAL_WIDTHS:
        run = _doubted(run, Type(bits), "its type is not known")
    return run


def stored(run: Run, kind: Type, written: Array | None = None) -> Run:
    """Return what a run becomes in a type, with a note if that is not what is `written`."""
    if kind.is_float:
        return replace(run, float_bits=min(it for it in (kind.bits, run.float_bits, 64) if it))
    written = run.values if written is None else written
    whole = np.trunc(run.values)
    readings = {it: _closest(whole, it, kind.signed) for it in (kind.bits, kind.other_bits) if it}
    bits = min(readings, key=lambda it: np.count_nonzero(readings[it] != whole), default=None)
    values = readings[bits] if bits else whole
    run = replace(run, values=values, bits=bits, signed=kind.signed, float_bits=None)
    if kind.signed and bits and not suits(kind._replace(bits=bits), whole):
        run = replace(run, is_written_unsigned=suits(Type(bits, False), whole))
    if kind.other_bits:
        narrow = kind._replace(bits=min(readings))
        run = _doubted(run, narrow, "the width of its type depends on the target")
    return noting_changes(run, written)


def noting_changes(run: Run, written: Array) -> Run:
    """Note the first entry that is not as it is written: one that overflows, or else a fraction."""
    changes = np.abs(run.values - written)
    overflows = np.flatnonzero(changes >= 1)
    rows = overflows if overflows.size else np.flatnonzero(changes)
    if not rows.size:
        return run
    change = f"at {run.place(rows[0])}, {written[rows[0]]:.16g} becomes {run.values[rows[0]]:.16g}"
    more = f", and {rows.size - 1} more" if rows.size > 1 else ""
    return run.noting(f"its type cannot hold every value: {change}{more}")
