#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Writes fpsin(3) from the header's kernel-doc. Usage: generate_man.py HEADER VERSION OUTPUT.

This uses the standard library alone, so that building the C library needs no Python package.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A comment, and the declaration that follows it unless it is a DOC section.
_ENTRY = re.compile(
    r"^/\*\*\n(.*?)^ \*/\n(struct \w+ \{.*?\};|[a-z][^;]*;)?", re.DOTALL | re.MULTILINE
)
_PREAMBLE = r""".SH NAME
fpsin \- fixed-point sine, cosine, atan2, length, rotation and oscillator
.SH SYNOPSIS
.B #include <fpsin.h>
.PP
Compile and link with
.BR "pkg\-config \-\-cflags \-\-libs fpsin" .
.PP
To have the calls that take no array inline, with nothing to link, include
.B <fpsin_inline.h>
first, or alone."""
_CLOSING = r""".SH ENVIRONMENT
.TP
.B FPSIN_BACKEND
The back end to use; see
.BR fpsin_backend ().
.SH SEE ALSO
.BR fpsin\-plot (1),
which comes with the Python package."""


def roff(text: str) -> str:
    """Return one line of roff, with kernel-doc's markup as fonts."""
    text = " ".join(text.split()).replace("\\", r"\e").replace("-", r"\-")
    text = re.sub(r"@(\w+)", r"\\fI\1\\fP", text)
    text = re.sub(r"%(\w+)", r"\\fB\1\\fP", text)
    return r"\&" + re.sub(r"\b(fp\w+)\(\)", r"\\fB\1\\fP()", text)


def _paragraphs(text: str) -> Iterator[str]:
    for paragraph in text.replace("Description:\n", "").split("\n\n"):
        if paragraph.strip():
            yield ".PP"
            yield roff(paragraph).replace("Return:", r"\fBReturns\fP")


def _declaration(title: str, rest: str, code: str) -> Iterator[str]:
    members, _, description = rest.partition("\n\n") if rest.startswith("@") else ("", "", rest)
    yield f".SS {roff(title)}"
    yield ".EX"
    # Wrapped by hand, as this block is not filled: one parameter a line where it is too long.
    code = code if len(code) <= 72 else re.sub(r"(\(|,)\s*", r"\1\n\t", code)
    yield from (r"\&" + line for line in code.expandtabs(4).splitlines())
    yield ".EE"
    for name, meaning in re.findall(r"^@(\w+): (.*?)(?=^@|\Z)", members, re.DOTALL | re.MULTILINE):
        yield from (".TP 10", f".I {name}", roff(meaning))
    yield from _paragraphs(description)


def page(header: str, version: str) -> Iterator[str]:
    """Yield the lines of the manual page."""
    yield f'.TH FPSIN 3 "" "libfpsin {version}" "Library Functions Manual"'
    yield _PREAMBLE
    in_functions = False
    for comment, code in _ENTRY.findall(header):
        title, _, rest = re.sub(r"^ \* ?", "", comment, flags=re.MULTILINE).partition("\n")
        if title.startswith("DOC: "):
            yield f".SH {title.removeprefix('DOC: ').upper()}"
            yield from list(_paragraphs(rest))[1:]
            continue
        if not in_functions:
            yield ".SH FUNCTIONS"
            in_functions = True
        yield from _declaration(title, rest, code)
    yield _CLOSING


if __name__ == "__main__":
    source, version, output = sys.argv[1:]
    lines = page(Path(source).read_text(encoding="utf-8"), version)
    Path(output).write_text("\n".join(lines) + "\n", encoding="utf-8")
