# SPDX-License-Identifier: MIT
"""Writes include/fpsin_inline.h from lib/scalar/fpsin_inline.h.in, and the version into fpsin.h.

Each file that the template includes in quotes is pasted where it is first named. If an #if may
leave that copy out where the file is named again, it is pasted there too, and keeps its guard.
A function that fpsin.h declares becomes inline, and gets its kernel-doc from there.
"""

import re
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

from kernel_doc import sections

ROOT = Path(__file__).resolve().parents[1]
OUTPUT = ROOT / "include/fpsin_inline.h"
INTERFACE = ROOT / "include/fpsin.h"

_DIRECTIVE = re.compile(r'^#(?:include "(?P<file>.*)"|(?P<kind>if|el|endif)(?:.*\\\n)*.*)\n', re.M)
_WITH_ALL = "#ifdef FPSIN_WITH_ALL\n"
_WITH_EACH_FORMAT = [f"#ifdef FPSIN_WITH_{name}\n" for name in ("Q12", "Q15", "Q31")]
_KERNEL_DOC = re.compile(r"^/\*\*\n \* (\w+)\(\) - .*?\*/\n", re.DOTALL | re.MULTILINE)
_DEFINITION = re.compile(r"^\w[\w *]*\n?[\w *]*\b(fp\w+)\([^;{]*\)\n(?=\{)", re.MULTILINE)
_STRUCTURE = re.compile(r"^/\*\*\n \* struct .*?^\};\n", re.DOTALL | re.MULTILINE)
_PUBLIC_MACRO = re.compile(r"^#define FPSIN_\w+ \d+L*$", re.MULTILINE)
_CONSTANTS = re.compile(r"^#ifndef FPSIN_CAST\n(.*?)^#endif /\* FPSIN_CAST", re.DOTALL | re.M)
_COMMENT_COLUMNS = 80
# The licence line, the opening comment, and a header's include guard.
_SOURCE = re.compile(
    r".*?SPDX[^\n]*\n/\*(?P<comment>.*?)\*/\n(#ifndef (?P<guard>\w+_H)\n#define (?P=guard)\n)?"
    r"(?P<body>.*?)(#endif /\* (?P=guard) \*/\n)?",
    re.DOTALL,
)


@dataclass
class _Paster:
    root: Path
    # For each #if that is open, its lines up to the branch that the text has reached.
    conditions: list[str] = field(default_factory=list)
    # The conditions around each copy of a file.
    copies: dict[Path, list[set[str]]] = field(default_factory=dict)

    def expand(self, text: str, directory: Path) -> str:
        """Return `text` with the files that it includes."""

        def replace(found: re.Match[str]) -> str:
            if found["file"]:
                return self._paste((directory / found["file"]).resolve())
            earlier_branches = "" if found["kind"] == "if" else self.conditions.pop()
            if found["kind"] != "endif":
                self.conditions.append(earlier_branches + found[0])
            return found[0]

        return _DIRECTIVE.sub(replace, text)

    def _paste(self, path: Path) -> str:
        """Return a file under a heading, after the files that it starts by including."""
        holding = {*self.conditions, *(_WITH_EACH_FORMAT if _WITH_ALL in self.conditions else [])}
        copies = self.copies.setdefault(path, [])
        if any(conditions <= holding for conditions in copies):
            return ""
        copies.append(set(self.conditions))
        parts = _SOURCE.fullmatch(path.read_text())
        if not parts:
            raise ValueError(f"{path} must open with its licence and a comment")
        lines = [line.strip().removeprefix("*") for line in parts["comment"].strip().splitlines()]
        comment = "".join(f" * {line.strip(' ')}".rstrip() + "\n" for line in lines)
        heading = f"\n/*\n * ======== {path.relative_to(self.root)} ========\n{comment} */\n\n"
        body = parts["body"].replace("#include <fpsin.h>\n", "")
        rest = re.sub(r'\A(\n|#include ".*"\n)*', "", body)
        text = self.expand(body.removesuffix(rest) + heading + rest, path.parent) + "\n"
        if guard := parts["guard"]:
            return f"#ifndef {guard}\n#define {guard}\n{text}#endif /* {guard} */\n"
        return text


def _without_needless_guards(text: str) -> str:
    for guard in re.findall(r"^#define (FPSIN_SCALAR_\w+_H)$", text, re.MULTILINE):
        if text.count(f"#define {guard}\n") == 1:
            text = re.sub(rf"^#.* {guard}\b.*\n", "", text, flags=re.MULTILINE)
    return text


def _inline(definition: re.Match[str], docs: dict[str, str]) -> str:
    """Return an export's kernel-doc and signature. A private function is static already."""
    signature, name = definition[0], definition[1]
    if signature.startswith(("FPSIN_", "static")):
        return signature
    # A line of its own keeps the parameters aligned.
    return docs[name] + "FPSIN_INLINE" + ("\n" if signature.count("\n") > 1 else " ") + signature


def _version(root: Path) -> list[str]:
    """Return the three numbers of the version, which is written in meson.build."""
    (version,) = re.findall(r"^ +version: '([\d.]+)'", (root / "meson.build").read_text(), re.M)
    return list(version.split("."))


def with_version(interface: str, root: Path = ROOT) -> str:
    """Return fpsin.h with its version macros brought up to date."""
    for part, number in zip(("MAJOR", "MINOR", "PATCH"), _version(root), strict=True):
        interface = re.sub(rf"(?m)(?<=^#define FPSIN_VERSION_{part} ).*", number, interface)
    return interface


def _index(interface: str, text: str) -> str:
    """Return the lines of a comment that list, by task, what `text` has of the interface."""
    lines = []
    for section, entries in sections(interface):
        calls = (it.name.removesuffix("()") for it in entries)
        names = [name for name in calls if f"/**\n * {name}() - " in text]
        if names:
            wrapped = textwrap.wrap(", ".join(names), _COMMENT_COLUMNS - len(" *\t".expandtabs()))
            lines += [f" * {section.name}", *(f" *\t{it}" for it in wrapped)]
    return "\n".join(lines)


def single_header(root: Path = ROOT) -> str:
    """Return what the header should hold."""
    interface = (root / "include/fpsin.h").read_text()
    docs = {found[1]: found[0] for found in _KERNEL_DOC.finditer(interface)}
    template = root / "lib/scalar/fpsin_inline.h.in"
    text = _without_needless_guards(_Paster(root).expand(template.read_text(), template.parent))
    text = _DEFINITION.sub(lambda found: _inline(found, docs), text)
    text = text.replace("@STRUCTURES@", "\n".join(_STRUCTURE.findall(interface)))
    text = text.replace("@MACROS@", "\n".join(_PUBLIC_MACRO.findall(interface)))
    text = text.replace("@CONSTANTS@", "".join(_CONSTANTS.findall(interface)))
    text = text.replace("@VERSION@", ".".join(_version(root)))
    text = text.replace("@INDEX@", _index(interface, text))
    return re.sub(r"\n{3,}", "\n\n", text)


if __name__ == "__main__":
    INTERFACE.write_text(with_version(INTERFACE.read_text()))
    OUTPUT.write_text(single_header())
