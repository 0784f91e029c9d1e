# SPDX-License-Identifier: MIT
"""lib/reference, to which the other tests hold the library, gives the released bits.

test_freestanding.py holds it to the long digests.
"""

import hashlib
import re
import subprocess
from pathlib import Path

import numpy as np

from harness import ROOT, STRICT, expect_digests, run

HEADERS = sorted((ROOT / "lib/reference").glob("*.h"))


def test_it_matches_the_pinned_digests(build):
    expect_digests([build / "tests/c/dump"], "reference")


def test_it_matches_the_digests_of_the_oscillators(tmp_path):
    source, program = Path(__file__).with_name("oscillator_digests.c"), tmp_path / "program"
    run("cc", "-std=c99", *STRICT, f"-I{ROOT}/include", f"-I{ROOT}/lib", source, "-o", program)
    runs = np.frombuffer(subprocess.check_output([program]), np.int16).reshape(4, -1)
    tests = "".join((ROOT / f"tests/python/test_{it}.py").read_text() for it in ("nco", "chirp"))
    pinned = re.findall('"([0-9a-f]{64})"', tests)
    assert [hashlib.sha256(it.astype("<i2")).hexdigest() for it in runs] == pinned


def test_it_has_no_conditional_and_only_the_librarys_constants():
    allowed = {"stdbool.h", "stdint.h", "fpsin.h", "../scalar/constants.h"}
    allowed |= {header.name for header in HEADERS}
    assert HEADERS
    for header in HEADERS:
        text = header.read_text()
        assert re.findall(r"^#\s*(if\w*|el\w+)", text, re.MULTILINE) == ["ifndef"], header
        assert set(re.findall(r'#include [<"](.*)[>"]', text)) <= allowed, header
