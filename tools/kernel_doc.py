# SPDX-License-Identifier: MIT
"""Reads the kernel-doc of fpsin.h: its sections, and the calls, structs and macros in each.

This uses the standard library alone, so that building the C library needs no Python package.
"""

import re
from typing import NamedTuple

# A comment, and the declaration or the plain macros that follow it.
_ENTRY = re.compile(
    r"^/\*\*\n(.*?)^ \*/\n(?:#ifndef \w+\n)?"
    r"(struct \w+ \{.*?\};|[a-z][^;]*;|#define \w+\(.*?\)|(?:#define [^\n]*\n)*)",
    re.DOTALL | re.MULTILINE,
)
_MEMBER = re.compile(r"^@(\w+): (.*?)(?=^@|\Z)", re.DOTALL | re.MULTILINE)


class Entry(NamedTuple):
    """A call such as "fpsin()", a struct, a macro or a section. Each text is on one line."""

    name: str
    summary: str
    members: dict[str, str]
    paragraphs: list[str]
    code: str


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _entry(comment: str, code: str) -> Entry:
    title, _, rest = re.sub(r"^ \* ?", "", comment, flags=re.MULTILINE).partition("\n")
    members, _, text = rest.partition("\n\n") if rest.startswith("@") else ("", "", rest)
    name, _, summary = title.partition(" - ")
    meanings = {member: _one_line(meaning) for member, meaning in _MEMBER.findall(members)}
    paragraphs = map(_one_line, text.replace("Description:\n", "").split("\n\n"))
    return Entry(name, summary, meanings, list(filter(None, paragraphs)), code.strip())


def sections(header: str) -> list[tuple[Entry, list[Entry]]]:
    """Return each DOC comment with the entries that follow it."""
    found: list[tuple[Entry, list[Entry]]] = []
    for comment, code in _ENTRY.findall(header):
        if (entry := _entry(comment, code)).name.startswith("DOC: "):
            found.append((entry._replace(name=entry.name.removeprefix("DOC: ")), []))
        else:
            found[-1][1].append(entry)
    return found
