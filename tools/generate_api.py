# SPDX-License-Identifier: MIT
"""Writes docs/api.md from the kernel-doc of include/fpsin.h."""

import re
from collections.abc import Iterator
from pathlib import Path

from kernel_doc import Entry, sections

ROOT = Path(__file__).resolve().parents[1]
OUTPUT = ROOT / "docs/api.md"
_OPENING = """\
# C reference

This page lists every call, struct and macro of [`fpsin.h`](../include/fpsin.h), by task.
`man 3 fpsin` has the same text. Everything that takes no array is also in
[the single header](firmware.md), except the calls for the version and the back ends.

<!-- Generated from the kernel-doc in include/fpsin.h by `tools/dev generate`. -->
"""


def _markdown(text: str) -> str:
    """Return kernel-doc's markup as Markdown's."""
    text = re.sub(r"[@%](\w+)", r"`\1`", text)
    text = re.sub(r"\b((?:fp|FPSIN_)\w+)\(\)", lambda found: _link(found[1]), text)
    return re.sub(r"^Since: (.*)", r"Since release \1.", text.replace("Return:", "Returns"))


def _heading(name: str) -> str:
    """Tell FPSIN_ANGLE from fpsin_angle, since anchors are in lower case."""
    return "macro " * name.startswith("FPSIN_") + name.removesuffix("()")


def _anchor(heading: str) -> str:
    return "#" + re.sub(r"[^\w ]", "", heading.lower()).replace(" ", "-")


def _link(name: str) -> str:
    return f"[`{name.removesuffix('()')}`]({_anchor(_heading(name))})"


def _code(entry: Entry) -> str:
    # Not backticks, which mark the examples that the tests compile.
    return f"~~~c\n{entry.code}\n~~~"


def _entry(entry: Entry) -> Iterator[str]:
    yield f"### {_heading(entry.name)}"
    yield f"*{_markdown(entry.summary)}*"
    yield _code(entry)
    yield "\n".join(f"- `{name}`: {_markdown(it)}" for name, it in entry.members.items())
    yield " ".join(map(_markdown, entry.paragraphs))


def _paragraphs(header: str) -> Iterator[str]:
    found = sections(header)
    rows = (
        f"| [{it.name}]({_anchor(it.name)}) | {', '.join(_link(each.name) for each in entries)} |"
        for it, entries in found
        if entries
    )
    yield "\n".join(["| Task | Names |", "|---|---|", *rows])
    for section, entries in found:
        yield f"## {section.name}"
        yield from map(_markdown, section.paragraphs)
        yield _code(section) if section.code else ""
        for entry in entries:
            yield from _entry(entry)


def page() -> str:
    """Return what the page should hold."""
    paragraphs = filter(None, _paragraphs((ROOT / "include/fpsin.h").read_text()))
    return _OPENING + "".join(f"\n{it}\n" for it in paragraphs)


if __name__ == "__main__":
    OUTPUT.write_text(page())
