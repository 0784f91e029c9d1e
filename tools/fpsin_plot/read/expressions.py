# SPDX-License-Identifier: MIT
"""The value of a constant expression, by the rules of each language that it may be in."""

import functools
import math
import operator
import re
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError, quoted
from . import text
from .languages import RUST, VERILOG, C, Conversion, Language, Languages
from .storage import DOUBLE, FLOAT, INT, Type, type_in, wrapped

# With these limits no result takes long to work out.
LONGEST, _WIDEST_SHIFT = 200, 64
_PIECE = re.compile(
    r"""\(\s*(?P<cast>[A-Za-z_][\w: ]*)\) | static_cast<(?P<static_cast>[\w: ]+)>
    | \bas\s+(?P<as>\w+) | (?P<call>[A-Za-z_$][\w.:!]*)'?\s*(?=\()
    | (?P<literal>(?:(?<![xX])[0-9.][eE][-+]|[^-+*/<>|&~()\s])+) | << | >> | \S""",
    re.VERBOSE,
)
_PREFIXES = "cast", "static_cast", "call"
_SIZED_LITERAL = re.compile(r"([1-9][0-9]?)'(s?)[bdh]", re.IGNORECASE)
_REAL_LITERAL = re.compile(r"[-+]?[0-9]*[.eE]")
_UNARY: dict[str, Any] = {"+": operator.pos, "-": operator.neg, "~": operator.invert}
# Not ^, which is a power in some languages, nor %, which may start a binary number.
_BINARY: dict[str, Any] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "|": operator.or_,
    "&": operator.and_,
}


class AmbiguousError(InputError):
    """An expression is well formed, but its value depends on more than the file says."""


class Result(NamedTuple):
    """What an element comes to."""

    value: float
    written: float
    """What it would be if every integer type were wide enough."""
    macros: frozenset[str] = frozenset()
    """The calls in it, which are not applied."""
    kind: Type | None = None
    """The type that it states, as a cast does."""
    is_undefined: bool = False
    """Whether it overflows where C promises nothing."""


class _Number(NamedTuple):
    value: Any
    kind: Type | None = None
    is_stated: bool = False

    @property
    def exact(self) -> Any:  # noqa: ANN401
        """A float keeps its decimal digits until it is used, since they set a table's LSB."""
        return _single(self.value) if self.kind == FLOAT else self.value


def _single(value: float) -> float:
    with np.errstate(over="ignore"):
        return float(np.float32(value))


def _c_integer_type(literal: str, value: int) -> Type:
    suffix = literal.lower()[len(literal.rstrip("uUlL")) :]
    may_be_unsigned = "u" in suffix or literal.startswith("0")
    for bits in (64,) if "l" in suffix else (32, 64):
        if "u" not in suffix and value == wrapped(value, bits, True):
            return Type(bits, True)
        if may_be_unsigned and value == wrapped(value, bits, False):
            return Type(bits, False)
    raise ValueError(literal)


def _promoted(kind: Type | None) -> Type:
    """Return the type in which C calculates with an integer."""
    bits = max(kind.bits or 0, kind.other_bits or 0) if kind else 0
    return Type(bits, kind.signed) if kind and bits >= (INT.bits or 0) else INT


class _Evaluator:
    """Works an expression out in one language. What it cannot parse raises ValueError."""

    def __init__(self, token: str, language: Language, overflows: bool = True) -> None:
        self._pieces = list(_PIECE.finditer(token))[::-1]
        self._language, self._overflows = language, overflows
        self._levels = _levels(language)
        self.macros: set[str] = set()
        self.has_overflowed = self.is_undefined = False

    def whole(self, target: Type | None) -> _Number:
        """Return the value, which is converted if it is real and its target is an integer."""
        number = self._binary(0)
        if self._pieces:
            raise ValueError(self._pieces[-1][0])
        is_converted = target and not target.is_float and isinstance(number.value, float)
        if target and is_converted and not self.macros:
            return self._cast(number, target) if self._overflows else _Number(number.exact)
        return number

    def _binary(self, loosest: int) -> _Number:
        left = self._unary()
        while self._pieces and (name := self._pieces[-1]["as"]):
            self._pieces.pop()
            left = self._applied(name, left)
        while self._pieces and (level := self._levels.get(self._pieces[-1][0], -1)) >= loosest:
            symbol = self._pieces.pop()[0]
            left = self._operated(symbol, left, self._binary(level + 1))
        return left

    def _unary(self) -> _Number:
        piece = self._pieces.pop()
        if piece.lastgroup in _PREFIXES:
            return self._applied(piece[piece.lastgroup].strip(), self._unary())
        if piece[0] in _UNARY:
            operand = self._unary()
            result = operand._replace(value=_UNARY[piece[0]](operand.value))
            if self._language.has_c_types and isinstance(result.value, int):
                return self._in_c(result.value, _promoted(operand.kind))
            return result
        if piece[0] != "(":
            return self._literal(piece[0])
        inner = self._binary(0)
        if self._pieces.pop()[0] != ")":
            raise ValueError(piece[0])
        return inner

    def _literal(self, literal: str) -> _Number:
        if (value := text.number(literal)) is None:
            raise ValueError(literal)
        if _REAL_LITERAL.match(literal):
            if literal.lower().endswith(("f", "f32")):
                return _Number(value, FLOAT, is_stated=True)
            return _Number(value, DOUBLE if literal.endswith("f64") else None)
        if sized := _SIZED_LITERAL.match(literal):
            bits, is_signed = int(sized[1]), bool(sized[2])
            kept = self._wrapped(int(value), bits, is_signed)
            return _Number(kept, Type(bits, is_signed or None), is_stated=True)
        is_c = self._language.has_c_types
        return _Number(int(value), _c_integer_type(literal, int(value)) if is_c else None)

    def _wrapped(self, value: int, bits: int, signed: bool) -> int:
        kept = wrapped(value, bits, signed) if self._overflows else value
        self.has_overflowed |= kept != value
        return kept

    def _in_c(self, value: int, kind: Type) -> _Number:
        kept = self._wrapped(value, kind.bits or 0, bool(kind.signed))
        self.is_undefined |= kept != value and bool(kind.signed) and self._language == C
        return _Number(kept, kind)

    def _applied(self, name: str, operand: _Number) -> _Number:
        if kind := type_in(re.split(r"[.:]", name)[-1], (self._language,)):
            return self._cast(operand, kind)
        self.macros.add(name)
        return _Number(operand.value)

    def _cast(self, number: _Number, kind: Type) -> _Number:
        if kind.is_float:
            return _Number(float(number.value if kind == FLOAT else number.exact), kind, True)
        bits = max(kind.bits or 0, kind.other_bits or 0)
        value = number.exact
        if isinstance(value, float):
            value = self._integer(value, bits, kind.signed)
        if bits and kind.signed is not None:
            value = self._wrapped(value, bits, kind.signed)
        elif bits:
            # Whether a char or a byte is signed shows only in the whole list.
            value = self._wrapped(value, bits, value < 0)
        return _Number(value, kind, is_stated=True)

    def _integer(self, real: float, bits: int, signed: bool | None) -> int:
        conversion = self._language.conversion
        if conversion is Conversion.ROUND:
            return int(real + math.copysign(0.5, real))
        if conversion is Conversion.SATURATE_AS_INT:
            bits, signed = max(bits, INT.bits or 0), True
        if conversion is Conversion.WRAP or not bits or not self._overflows:
            return int(real)
        least = 0 if signed is False else -(1 << bits - 1)
        most = (1 << bits - bool(signed)) - 1
        kept = min(max(int(real), least), most)
        self.has_overflowed |= kept != int(real)
        self.is_undefined |= kept != int(real) and self._language == C
        return kept

    def _operated(self, symbol: str, left: _Number, right: _Number) -> _Number:
        if isinstance(left.value, float) or isinstance(right.value, float):
            return self._in_reals(symbol, left, right)
        x, y = left.value, right.value
        is_shift = symbol in ("<<", ">>")
        if is_shift and y > _WIDEST_SHIFT:
            raise ValueError(y)
        # Verilog takes the width of each step, and its sign, from the whole statement.
        needs_high_bits = symbol in (">>", "/") and self._language == VERILOG
        if needs_high_bits and (left.kind or right.kind or (symbol == ">>" and x < 0)):
            raise AmbiguousError("depends on the width of its statement; write out its value")
        kind = None
        if self._language.has_c_types:
            kinds = [_promoted(it.kind) for it in ((left,) if is_shift else (left, right))]
            kind = max(kinds, key=lambda it: (it.bits, not it.signed))
            x, y = (self._wrapped(it, kind.bits or 0, bool(kind.signed)) for it in (x, y))
        if symbol == "/" and (self._language.truncates_quotients or not x % y):
            value = abs(x) // abs(y) * (-1 if x * y < 0 else 1)
        else:
            value = _BINARY[symbol](x, y)
        if kind:
            return self._in_c(value, kind)
        return _Number(value, left.kind or right.kind if self._language == VERILOG else None)

    def _in_reals(self, symbol: str, left: _Number, right: _Number) -> _Number:
        kinds = [it.kind for it in (left, right) if isinstance(it.value, float)]
        # A bare literal is a double in C, but takes the other operand's type in Rust.
        singles = (FLOAT, None) if self._language == RUST else (FLOAT,)
        if FLOAT not in kinds or any(it not in singles for it in kinds):
            return _Number(_BINARY[symbol](left.exact, right.exact), DOUBLE if any(kinds) else None)
        value = _single(_BINARY[symbol](_single(left.value), _single(right.value)))
        shortest = value if value.is_integer() else float(str(np.float32(value)))
        return _Number(shortest, FLOAT, is_stated=True)


@functools.cache
def _levels(language: Language) -> dict[str, int]:
    return {it: at for at, level in enumerate(language.precedence) for it in level.split()}


def _result(token: str, language: Language, target: Type | None) -> Result:
    evaluator = _Evaluator(token, language)
    number = evaluator.whole(target)
    written = number.value
    if evaluator.has_overflowed or (target and number.kind == target):
        written = _Evaluator(token, language, overflows=False).whole(target).value
    kind = number.kind if number.is_stated else None
    macros = frozenset(evaluator.macros)
    return Result(float(number.value), float(written), macros, kind, evaluator.is_undefined)


# A sine has each size four times, and a file may have one table in several lengths.
@functools.lru_cache(maxsize=2**16)
def evaluate(token: str, languages: Languages, target: Type | None = None) -> Result:
    """Return the value of an element of some type, if the languages agree on it."""
    if not token or len(token) > LONGEST:
        raise InputError(f"{quoted(token)} is too long" if token else "a number is missing")
    try:
        # BASIC's &H7F is a literal, though it starts like an operator.
        code = re.sub(r"^([-+]?)&[hH]?(?=\w+$)", r"\g<1>0x", token)
        results = [_result(code, language, target) for language in languages]
    except AmbiguousError as error:
        raise AmbiguousError(f"{quoted(token)} {error}") from None
    except (IndexError, ValueError, TypeError, ArithmeticError):
        raise InputError(f"{quoted(token)} is not a number") from None
    if len(values := sorted({it.value for it in results})) > 1:
        rivals = f"{values[0]:.16g} in some languages and {values[-1]:.16g} in others"
        raise AmbiguousError(f"{quoted(token)} is {rivals}; add parentheses, or write its value")
    if not abs(values[0]) <= text.LARGEST:
        raise InputError(f"{quoted(token)} is too large")
    return results[0]
