#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Writes fpsin(3) from the header's kernel-doc. Usage: generate_man.py HEADER VERSION OUTPUT.

This uses the standard library alone, so that building the C library needs no Python package.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from kernel_doc import Entry, sections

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


def _paragraphs(entry: Entry) -> Iterator[str]:
    for paragraph in entry.paragraphs:
        yield from (".PP", roff(paragraph).replace("Return:", r"\fBReturns\fP"))


def _declaration(entry: Entry) -> Iterator[str]:
    yield f".SS {roff(f'{entry.name} - {entry.summary}')}"
    yield ".EX"
    # Wrapped by hand, as this block is not filled: one parameter a line where it is too long.
    code = entry.code if len(entry.code) <= 72 else re.sub(r"(\(|,)\s*", r"\1\n\t", entry.code)
    yield from (r"\&" + line for line in code.expandtabs(4).splitlines())
    yield ".EE"
    for name, meaning in entry.members.items():
        yield from (".TP 10", f".I {name}", roff(meaning))
    yield from _paragraphs(entry)


def page(header: str, version: str) -> Iterator[str]:
    """Yield the lines of the manual page."""
    yield f'.TH FPSIN 3 "" "libfpsin {version}" "Library Functions Manual"'
    yield _PREAMBLE
    for section, entries in sections(header):
        yield f".SH {section.name.upper()}"
        yield from list(_paragraphs(section))[1:]
        for entry in entries:
            yield from _declaration(entry)
    yield _CLOSING


if __name__ == "__main__":
    source, version, output = sys.argv[1:]
    lines = page(Path(source).read_text(encoding="utf-8"), version)
    Path(output).write_text("\n".join(lines) + "\n", encoding="utf-8")
