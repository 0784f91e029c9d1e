# SPDX-License-Identifier: MIT
"""A type checker accepts each kind of number wherever a call does."""

import contextlib
import sys

import pytest

import fpsin
from harness import run
from python_api import CALLS, usual_arguments

IMPORTS = f"""\
from decimal import Decimal
from fractions import Fraction
import numpy as np
from fpsin import {", ".join(fpsin.__all__)}
"""
SCALARS = [f"np.{it}(3)" for it in ("int16", "int64", "uint8", "float32", "float64", "longdouble")]
SCALARS += ["Fraction(3)", "Decimal(3)"]
MIXED = ["[np.int16(3), 4]", "(3, np.int64(4))", "[(np.int16(3), 4)]", "[np.float32(3), 0.5]"]
# The methods of q15 include those of the other formats.
OWN_CALLS = [it for it in CALLS if "." not in it or it.startswith(("q15", "Nco", "Chirp"))]


def statements():
    for value in SCALARS + MIXED:
        for call in OWN_CALLS:
            for name in (usual := usual_arguments(call)):
                words = (f"{key}={it}" for key, it in (usual | {name: value}).items())
                yield f"{call}({', '.join(words)})"
        yield f"Nco(1, 8).phase = {value}"
        yield f"Nco(1, 8).angle = {value}"


def those_that_run():
    names = {}
    exec(IMPORTS, names)
    for statement in statements():
        with contextlib.suppress(TypeError, ValueError):
            exec(statement, names)
            yield statement


@pytest.mark.full
def test_mypy_accepts_what_runs_and_still_refuses_the_rest(tmp_path):
    pytest.importorskip("mypy", reason="`tools/dev lint` installs it")
    accepted = list(those_that_run())
    assert "Nco(700, 48000).tune(freq=np.int64(3))" in accepted
    # In strict mode, a comment that silences nothing is an error.
    refused = ["Nco('1', 8)", "q15.sin(None)", "q15.to_fixed_radians(1, np.float32(3))"]
    lines = [IMPORTS, *accepted, *(f"{it}  # type: ignore" for it in refused)]
    (tmp_path / "calls.py").write_text("\n".join(lines))
    run(sys.executable, "-m", "mypy", "--strict", "calls.py", cwd=tmp_path)
