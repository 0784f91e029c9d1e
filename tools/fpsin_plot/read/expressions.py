# SPDX-License-Identifier: MIT
"""The value of a constant expression, with its casts. Python parses it, and nothing is run."""

import ast
import functools
import operator
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError, quoted
from . import text

# With these limits no result takes long to work out.
LONGEST, _WIDEST_SHIFT = 200, 64
# Each piece but the operators: a cast or the name of a call, or else a literal.
_PIECE = re.compile(
    r"""\(\s*([A-Za-z_][\w ]*)\) | static_cast<([\w: ]+)> | ([A-Za-z_$][\w.:!]*)'?\s*(?=\()
    |(?:[0-9.][eE][-+]|[^-+*/<>|&~()\s])+""",
    re.VERBOSE,
)
_SIZED = re.compile(
    r"(?i)\b(?:(u?)int([1-9][0-9]?)|(?:(u)|[is])(8|16|32)|q(7|15|31)(?=_t))(?:_[tc]|Array)?\b"
)
# Not ^, which is a power in some languages, nor %, which may start a binary number.
_OPERATORS: dict[type, Any] = {
    ast.UAdd: operator.pos,
    ast.USub: operator.neg,
    ast.Invert: operator.invert,
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.RShift: operator.rshift,
    ast.BitOr: operator.or_,
    ast.BitAnd: operator.and_,
}


class Type(NamedTuple):
    """A type of numbers. What its name leaves open is None."""

    bits: int | None = None
    signed: bool | None = None
    is_float: bool = False

    def convert(self, values: Any) -> Any:  # noqa: ANN401
        """Return what an integer type makes of a number or an array: truncated, and wrapped."""
        whole = np.trunc(values)
        if not self.bits:
            return whole
        least = 0 if self.signed is False else -(2.0 ** (self.bits - 1))
        return whole - (whole - least) // 2.0**self.bits * 2.0**self.bits


@functools.lru_cache(maxsize=64)
def type_in(words: str) -> Type | None:
    """Return the type that a declaration or a cast names."""
    # In Python's list[float], a float is a double.
    if found := re.search(r"\b(?:[Ff]loat|f)(16|32|64)(?:_t|Array)?\b|(?<!\[)\bfloat\b", words):
        return Type(int(found[1] or 32), is_float=True)
    if found := _SIZED.search(words):
        return Type(int(found[2] or found[4] or int(found[5]) + 1), not (found[1] or found[3]))
    if found := re.search(r"\b(unsigned +|u)?(?:(short)|(signed +char|sbyte)|char|byte)\b", words):
        signed = False if found[1] else bool(found[2] or found[3]) or None
        return Type(16 if found[2] else 8, signed)
    if re.search(r"\bdouble\b", words):
        return Type(64, is_float=True)
    whole = r"(?i)\b(?:u?int|[iu]64|long|integer|(?:un)?signed|std_logic_vector)\b"
    return Type() if re.search(whole, words) else None


def _python(piece: re.Match[str]) -> str:
    """Spell a piece as Python. A cast or a call becomes 'name' ** x, which binds as tightly."""
    if piece.lastindex:
        return f" {piece[piece.lastindex].strip()!r} ** "
    if (value := text.number(piece[0])) is None:
        raise ValueError(piece[0])
    return f" {value if re.fullmatch(r'[0-9]*[.eE].*', piece[0]) else int(value)} "


def _value(node: ast.expr, is_typed: bool, unapplied: set[str]) -> Any:  # noqa: ANN401
    match node:
        case ast.Constant(int(number) | float(number)):
            return number
        case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(operand, is_typed, unapplied))
        case ast.BinOp(ast.Constant(str(name)), ast.Pow(), operand):
            value = _value(operand, is_typed, unapplied)
            if not (kind := type_in(re.split(r"[.:]", name)[-1])):
                unapplied.add(name)
                return value
            if kind.is_float:
                return float(value)
            # Whether a char or a byte is signed shows only in the whole list.
            return int(value) if kind.signed is None else int(kind.convert(float(value)))
        case ast.BinOp(left, op, right):
            x, y = (_value(it, is_typed, unapplied) for it in (left, right))
            are_whole = isinstance(x + y, int)
            if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](x, y)
            if isinstance(op, ast.LShift) and y <= _WIDEST_SHIFT:
                return x << y
            # Languages with types truncate 7 / 2. The others disagree.
            if isinstance(op, ast.Div) and (is_typed or not are_whole or x % y == 0):
                return int(x / y) if are_whole else x / y
    raise ValueError(node)


# A sine has each size four times, and a file may have one table in several lengths.
@functools.lru_cache(maxsize=2**16)
def evaluate(token: str, is_typed: bool = False) -> tuple[float, frozenset[str]]:
    """Return an element's value, and the macros in it, which are not applied."""
    if not token or len(token) > LONGEST:
        raise InputError(f"{quoted(token)} is too long" if token else "a number is missing")
    unapplied: set[str] = set()
    try:
        # Rust has its casts at the end.
        code = _PIECE.sub(_python, re.sub(r"^(.*) as (\w+)$", r"\2(\1)", token))
        value = _value(ast.parse(code.strip(), mode="eval").body, is_typed, unapplied)
    except (SyntaxError, ValueError, TypeError, ArithmeticError):
        raise InputError(f"{quoted(token)} is not a number") from None
    if not abs(value) <= text.LARGEST:
        raise InputError(f"{quoted(token)} is too large")
    return float(value), frozenset(unapplied)


def not_applied(macros: Iterable[str]) -> tuple[str, ...]:
    """Return the notes about some macros."""
    return tuple(f"{name}() is not applied to its values" for name in sorted(macros))
