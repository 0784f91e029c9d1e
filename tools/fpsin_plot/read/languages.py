# SPDX-License-Identifier: MIT
"""How languages differ over a constant, and which of them a file may be written in."""

import re
from enum import Enum, auto
from typing import NamedTuple


class Conversion(Enum):
    """How a real number becomes an integer of some width."""

    WRAP = auto()
    """It is truncated, and then loses its high bits."""
    ROUND = auto()
    """It is rounded, and then loses its high bits."""
    SATURATE = auto()
    SATURATE_AS_INT = auto()
    """It saturates in an `int`, which then loses its high bits."""


class Language(NamedTuple):
    """The rules of one language."""

    precedence: tuple[str, ...] = ("|", "&", "<< >>", "+ -", "* /")
    """The binary operators, from the loosest to the tightest."""
    conversion: Conversion = Conversion.WRAP
    truncates_quotients: bool = True
    has_c_types: bool = False
    """An `int` has 32 bits, narrower integers are promoted to it, and a bare real is a double."""


Languages = tuple[Language, ...]

C = Language(conversion=Conversion.SATURATE, has_c_types=True)
JAVA = Language(conversion=Conversion.SATURATE_AS_INT, has_c_types=True)
RUST = Language(conversion=Conversion.SATURATE)
GO = Language(("+ - |", "* / << >> &"))
PYTHON = Language(truncates_quotients=False)
VERILOG = Language(conversion=Conversion.ROUND)
# GNU as; ca65, which is like Go; and NASM, which is like C.
ASSEMBLERS = Language(("+ -", "| &", "* / << >>")), GO, Language()
UNKNOWN = C, GO, PYTHON

_SIGNS = {
    C: r'#[ \t]*include *[<"]|\bstd::|\w[ \t*]+\w+ *\[[^\]\n]*\][^=;\n]{0,80}=\s*\{',
    JAVA: r"\w *\[\] +\w+ *=",
    RUST: r"\b(?:const|static|let)(?: mut)? \w+ *: *&?(?:'static )?\[|\bfn \w+ *\(|\bas [iuf][0-9]",
    GO: r"\bfunc \w+\(|= *\[[\w.]*\]\w+ *\{",
    VERILOG: r"\bend(?:module|case)\b|\b(?:reg|wire|logic)(?: +signed)? *\[|[0-9]'[sS]?[bdhBDH]",
}
_SIGNS_WITHIN = 2**16


def of(code: str) -> Languages:
    """Return the languages whose signs some code shows or, if it shows none, a range of them."""
    start = code[:_SIGNS_WITHIN]
    return tuple(it for it, signs in _SIGNS.items() if re.search(signs, start)) or UNKNOWN
