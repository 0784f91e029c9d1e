# SPDX-License-Identifier: MIT
"""Reads the C of docs/recipes.md, and reads and rewrites the cycles that the page states."""

import re
from dataclasses import dataclass

from .targets import AVR, M0, ROOT

PATH = ROOT / "docs/recipes.md"
PAGE = PATH.read_text()
CORES = (AVR, M0)
_BLOCK = r"^```c\n((?s:.*?))^```\n"
_PROTOTYPE = re.compile(r"^\w[^(\n]*?(\w+)\([^)]*\)", re.MULTILINE)
_FIGURES = r"- `(\w+)` takes ([\d,]+) cycles on the \S+ and ([\d,]+) on the \S+\n"

BLOCKS: list[str] = re.findall(_BLOCK, PAGE, re.MULTILINE)
# The page's functions, by name, with their prototypes.
FUNCTIONS = {match[1]: match[0] for match in _PROTOTYPE.finditer("".join(BLOCKS))}
# The members of each structure that the page passes, with their types.
MEMBERS = {
    "struct fpsin_nco": {"phase": "uint64_t", "step": "uint64_t"},
    "struct osc32": {"phase": "uint32_t", "step": "uint32_t"},
    "lv_sqrt_res_t": {"i": "uint16_t", "f": "uint16_t"},
}

# By recipe, in the order of CORES.
Cycles = dict[str, tuple[int, ...]]


@dataclass(frozen=True)
class Variable:
    """What a parameter is, or points to. One that is no array has a length of 0."""

    type: str
    pointer: bool
    name: str
    length: int

    @classmethod
    def parse(cls, text: str) -> "Variable":
        """Read a parameter's declaration."""
        match = re.fullmatch(r"(?:const )?(.*) (\*?)(\w+)(?:\[(\d)\])?", text.strip())
        if not match:
            raise ValueError(f"cannot read the parameter {text!r}")
        return cls(match[1], bool(match[2]), match[3], int(match[4] or 0))

    def declaration(self) -> str:
        """Return the C that declares it."""
        return f"{self.type} {self.name}{f'[{self.length}]' if self.length else ''};"

    def argument(self, prefix: str = "") -> str:
        """Return the C that passes it, with `prefix` before its name."""
        return "&" * self.pointer + prefix + self.name

    def cells(self) -> list[tuple[str, str]]:
        """Return each scalar's type and lvalue."""
        if self.type in MEMBERS:
            return [(type, f"{self.name}.{it}") for it, type in MEMBERS[self.type].items()]
        if self.length:
            return [(self.type, f"{self.name}[{i}]") for i in range(self.length)]
        return [(self.type, self.name)]


def signature(prototype: str) -> tuple[str, list[Variable]]:
    """Return the type of a function's result, and its parameters."""
    parameters = prototype.partition("(")[2].removesuffix(")").split(",")
    return prototype.split()[0], [Variable.parse(text) for text in parameters]


def alone(name: str) -> str:
    """Return the page's code with only this function external, as if a user had copied just it."""
    return _PROTOTYPE.sub(
        lambda match: match[0] if match[1] == name else f"static inline {match[0]}", "".join(BLOCKS)
    )


def stated(page: str = PAGE) -> Cycles:
    """Return the cycles that the page states."""
    rows = re.findall(_FIGURES, page)
    return {name: tuple(int(it.replace(",", "")) for it in times) for name, *times in rows}


def stating(cycles: Cycles) -> str:
    """Return the page with these cycles listed after each block of code."""

    def listed(block: re.Match[str]) -> str:
        lines = "".join(
            f"- `{name}` takes {cycles[name][0]:,} cycles on the {AVR}"
            f" and {cycles[name][1]:,} on the {M0}.\n"
            for name in _PROTOTYPE.findall(block[1])
        )
        return f"```c\n{block[1]}```\n\n{lines}"

    return re.sub(rf"{_BLOCK}(?:\n(?:{_FIGURES})+)?", listed, PAGE, flags=re.MULTILINE)
