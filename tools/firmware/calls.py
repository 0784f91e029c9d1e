# SPDX-License-Identifier: MIT
"""The rows of tests/calls.h, and how each scalar call is run on a core."""

import re
from pathlib import Path
from typing import NamedTuple

EVERY_ANGLE = 2**16
# For calls with too many inputs to try them all.
SOME = 2**12
# The edges, and then enough of every size to come upon the slowest path.
FEW = 2**9


class Row(NamedTuple):
    """A row of tests/calls.h, which explains the columns."""

    kind: str
    name: str
    family: str
    shape: str
    job: str
    bound: float
    digest: str


def _rows() -> list[Row]:
    table = (Path(__file__).resolve().parents[2] / "tests/calls.h").read_text()
    rows = []
    for kind, columns in re.findall(r"^\t([A-Z]+)\((.*)\)", table, re.MULTILINE):
        name, family, shape, job, bound, digest = re.split(r",\s*", columns)
        rows.append(Row(kind, name, family, shape, job, float(bound), digest))
    return rows


class Call(NamedTuple):
    """A function, and how to try it."""

    name: str
    # One of those in probe.h.
    shape: str
    # Of the format's type.
    bits: int
    inputs: int = SOME
    # Whether the inputs are those of carries.h, and not of inputs.h.
    carries: bool = False
    timed: bool = True

    def shape_flags(self) -> list[str]:
        """Return the macros that probe.h expects."""
        return [f"-DSHAPE_{self.shape}", f"-DBITS={self.bits}"]

    def sweep_flags(self) -> list[str]:
        """Return the macros that sweep.c expects."""
        options = ["-DCARRIES"] * self.carries + ["-DUNTIMED"] * (not self.timed)
        return [*self.shape_flags(), f"-DCOUNT={self.inputs}UL", *options]

    def probe_flags(self) -> list[str]:
        """Return the macros that probe.c expects."""
        return [*self.shape_flags(), f"-DCALL={self.name}"]

    def flags(self) -> list[str]:
        """Return the macros for any file of the program."""
        return [*self.sweep_flags(), f"-DCALL={self.name}"]

    def sample(self, inputs: int) -> "Call":
        """Return this call on so many inputs, for its results alone."""
        return self._replace(inputs=inputs, timed=False)


def _calls(kind: str) -> list[Call]:
    calls = []
    for row in (it for it in ROWS if it.kind == kind):
        bits = 32 if row.family == "q31" or row.shape in ("PHASE", "TUNE", "SKIP") else 16
        takes_just_a_short_angle = bits == 16 and row.shape in ("SINE", "SINCOS")
        most = EVERY_ANGLE if takes_just_a_short_angle else SOME
        calls.append(Call(row.name, row.shape, bits, most if kind == "BASIC" else FEW))
    return calls


ROWS = _rows()
BASIC_CALLS = _calls("BASIC")
SETUP_CALLS = _calls("SETUP")
BATCH_NAMES = [row.name for row in ROWS if row.kind == "BATCH"]
# Those of jobs.h.
_JOBS = [
    Call("park_q15", "ROTATE", 16, FEW),
    Call("park_q31", "ROTATE", 32, FEW),
    Call("from_degrees_q15", "FRACTION", 16, FEW),
    Call("to_degrees_q15", "TO_UNITS", 16, FEW),
]
# Everything that is timed.
CALLS = {call.name: call for call in (*BASIC_CALLS, *_calls("DERIVED"), *_JOBS)}
