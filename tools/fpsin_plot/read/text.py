# SPDX-License-Identifier: MIT
"""From the bytes of a file to plain text, and from its tokens to numbers."""

import codecs
import re
from collections.abc import Sequence

import numpy as np

from ..errors import LineError, quoted
from ..units import Array

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_PLAIN = str.maketrans(
    {"\u2212": "-", "\u2013": "-", "\xa0": " ", "\f": " ", "\ufeff": "", "\u200b": "", "\x1a": ""}
)
# East Asian keyboards type full-width forms, which mirror ASCII at a fixed distance.
_PLAIN |= {code + 0xFEE0: chr(code) for code in range(ord("!"), ord("~") + 1)}

DECIMAL = re.compile(
    r"[-+]?(?:[0-9]{1,40}(?:\.[0-9]{0,40})?|\.[0-9]{1,40})(?:[eE][-+]?[0-9]{1,3})?"
)
_FLOAT_SUFFIX = re.compile(r"([.eE][-+0-9]*)(?:[fFlLdD]|_?f(?:16|32|64))$")
_HEX = "[0-9a-f_]{1,40}"
# Each way to write an integer, and its radix. The order matters: 0B50h is not binary.
_SPELLINGS = {
    rf"([0-9]{_HEX}|[0-9])h": 16,
    rf"(?:0x|#?\$|&h?|[0-9]{{0,3}}'s?h)({_HEX})(?:[ul]{{0,3}}|[iu][0-9]{{1,2}})": 16,
    rf"""(?:[0-9]{{0,3}}[su]?x"|16#|h')({_HEX})["#']""": 16,
    r"(?:0b|%|[0-9]{0,3}'s?b)([01_]{1,80})[ul]{0,3}": 2,
    r"""(?:b?"|2#|b')([01_]{1,80})["#']""": 2,
    r"d'([0-9]{1,40})'": 10,
    r"(?:[0-9]{0,3}'s?d|#)?([0-9][0-9_]{0,40})(?:[ul]{0,3}|d|[iu][0-9]{1,2})": 10,
}
LITERAL = "|".join(f"(?:{spelling})" for spelling in _SPELLINGS)
_SIGNED_LITERAL = re.compile(rf"([-+]?)\s*(?:{LITERAL})", re.IGNORECASE)
_RADIXES = [0, 0, *_SPELLINGS.values()]
_ONLY_PLAIN = re.compile(r"[-+0-9.eEf\s]*")
_COMMENT = re.compile(
    r"""(?=["/(\-%;\#]) (?:
    (?P<code>"[^"\n]{0,200}" | (?:(?<=[0-9)])|(?<=[0-9)][ ]))//[ ]?[0-9]+\)*,)  # Python's a // b
    | /\*.*?(?:\*/|\Z) | \(\*\s.*?(?:\*\)|\Z)
    | (?: // | --(?![0-9;,)\]]) | (?<![\w)]\s)(?<!\S)%[ %] | (?<![^\n]); ) [^\n]*
    | \#[ \t]*if[ \t]+0\b.*?(?:\#[ \t]*(?:endif|else)|\Z)
    | (?P<branch>\#[ \t]*(?: el(?:se|if)\b[^;=]*?\#[ \t]*endif | if(?:n?def)?\b ) [^\n]*)
    | (?<![\w\#])\#(?![ \t]*(?:define|else|elif)\b|[$0-9\[])[^\n]* )""",
    re.DOTALL | re.VERBOSE,
)
# What uncommented() leaves of an #if. It is white space, and decode() leaves no other.
BRANCH = "\f"
_NOT_TEXT = re.compile(r"[^\t-\r -~]")
LARGEST = 2**53
_COUNTED_AT_A_TIME = 2**20


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero bytes beside its digits.
    even, odd = data[0:4096:2], data[1:4096:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    return "utf-8"


def is_text(data: bytes) -> bool:
    """Tell text, which may have a title in any script or a stray byte, from binary data."""
    start = data[:8192].decode(_encoding(data), "replace").translate(_PLAIN)
    odd = _NOT_TEXT.findall(start)
    damaged = sum(not c.isprintable() or c == "\ufffd" for c in odd)
    return len(odd) <= len(start) * 0.6 and damaged <= len(start) * 0.15


def decode(data: bytes) -> str:
    """Return text with Unix line ends and plain digits, spaces and minus signs."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            line = data[: error.start].decode(encoding, "replace").count("\n") + 1
            raise LineError(line, f"the {encoding.upper()} text is damaged or cut short") from None
        # Numbers are the same in every legacy code page, so a wrong guess harms only titles.
        text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
    return re.sub(r"\r\r?\n?", "\n", text.translate(_PLAIN))


def blank_out(found: re.Match[str]) -> str:
    """Return a replacement for re.sub() that keeps the line numbers."""
    return " " + "\n" * found[0].count("\n")


def uncommented(content: str) -> str:
    """Return code without the comments of any usual language, or the #else of its lists."""
    return _COMMENT.sub(
        lambda found: found["code"] or BRANCH * bool(found["branch"]) + blank_out(found), content
    )


def count_words(content: str) -> int:
    """Count the words between white space, in little memory."""
    count, was_in_word = 0, False
    for start in range(0, len(content), _COUNTED_AT_A_TIME):
        piece = content[start : start + _COUNTED_AT_A_TIME].encode("ascii", "replace")
        in_word = np.append(was_in_word, np.frombuffer(piece, np.uint8) > ord(" "))
        count += int(np.count_nonzero(in_word[1:] > in_word[:-1]))
        was_in_word = bool(in_word[-1])
    return count


def count_fields(content: str) -> int:
    """Count the elements of a list, which has commas between them or else white space."""
    if commas := content.count(","):
        return commas + (not content.rstrip().endswith(","))
    return count_words(content) if len(content) > _COUNTED_AT_A_TIME else len(content.split())


def number(token: str) -> float | None:
    """Return the value of a literal in any of the usual languages."""
    if DECIMAL.fullmatch(decimal := _FLOAT_SUFFIX.sub(r"\1", token)):
        return float(decimal)
    found = _SIGNED_LITERAL.fullmatch(token)
    if not found or not (digits := found[found.lastindex or 0].replace("_", "")):
        return None
    return float(int(found[1] + digits, _RADIXES[found.lastindex or 0]))


def numbers(tokens: Sequence[str], lines: Sequence[int] | Array, radix: int = 0) -> Array:
    """Return the tokens' values, or name the first that has none. `radix` is for bare digits."""
    try:
        if not radix and _ONLY_PLAIN.fullmatch("".join(tokens)):
            values = np.array([it.removesuffix("f") if "." in it else it for it in tokens], float)
        else:
            values = np.array([int(token, radix) for token in tokens], float)
    except (ValueError, OverflowError):
        values = np.empty(len(tokens))
        for at, token in enumerate(tokens):
            value = _in_radix(token, radix) if radix else number(token)
            if value is None:
                cause = f"{quoted(token)} is not a number" if token else "a number is missing"
                raise LineError(lines[at], cause) from None
            values[at] = value
    if (huge := np.flatnonzero(np.abs(values) > LARGEST)).size:
        raise LineError(lines[huge[0]], f"{quoted(tokens[huge[0]])} is too large")
    return values


def _in_radix(token: str, radix: int) -> float | None:
    try:
        return float(int(token, radix))
    except (ValueError, OverflowError):
        return None
