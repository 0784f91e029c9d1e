# SPDX-License-Identifier: MIT
"""lib/reference, to which the other tests hold the library, gives the released bits.

test_freestanding.py holds it to the long digests.
"""

import re

from harness import ROOT, expect_digests

HEADERS = sorted((ROOT / "lib/reference").glob("*.h"))


def test_it_matches_the_pinned_digests(build):
    expect_digests([build / "tests/c/dump"], "reference")


def test_it_has_no_conditional_and_only_the_librarys_constants():
    allowed = {"stdbool.h", "stdint.h", "fpsin.h", "../scalar/constants.h"}
    allowed |= {header.name for header in HEADERS}
    assert HEADERS
    for header in HEADERS:
        text = header.read_text()
        assert re.findall(r"^#\s*(if\w*|el\w+)", text, re.MULTILINE) == ["ifndef"], header
        assert set(re.findall(r'#include [<"](.*)[>"]', text)) <= allowed, header
