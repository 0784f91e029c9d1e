# SPDX-License-Identifier: MIT
"""Counts the instructions of the batch calls on a Cortex-M55, with and without Helium."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from .calls import BATCH_NAMES
from .targets import HERE, M55, ROOT, Target

# The arrays of batches.c then leave the stack a quarter of the RAM in cortex_m.ld.
LENGTH = 768
PROGRAM = HERE / "batches.c"
_CLANG = ("clang-19", "--target=thumbv8.1m.main-none-eabihf", "-march=armv8.1-m.main+mve")
BUILDS = {
    "GCC -Os": M55,
    "GCC -O2": M55.given("-O2"),
    "Clang -O2": replace(M55, guest=(*_CLANG, "-fshort-enums")).given("-O2"),
}


class Cost(NamedTuple):
    """Instructions for each element, and the hash of the results."""

    instructions: float
    hash: int


def library(target: Target, directory: Path) -> list[Path]:
    """Return the objects of the freestanding library."""
    target = target.given("-std=c11", "-DFPSIN_FREESTANDING", f"-I{ROOT}/lib")
    names = (ROOT / "lib/freestanding.txt").read_text().split()
    return [target.compile(ROOT / "lib" / name, directory) for name in names if name != "version.c"]


def run_batches(target: Target, objects: list[Path], directory: Path, length: int) -> list[int]:
    """Return the words that PROGRAM reports, when it is linked with these objects."""
    target = target.given(f"-DLENGTH={length}")
    ours = [target.compile(source, directory) for source in (PROGRAM, HERE / target.board)]
    target.link([*ours, *objects], directory / "batches")
    return target.simulate(directory / "batches")


def costs(target: Target, objects: list[Path], directory: Path) -> dict[str, tuple[Cost, Cost]]:
    """Return the cost of each call on the scalar back end and on Helium."""
    words = run_batches(target, objects, directory, LENGTH)
    each = [
        Cost(ticks / target.ticks_per_unit / LENGTH, result)
        for ticks, result in zip(words[::2], words[1::2], strict=True)
    ]
    scalar, vector = each[: len(BATCH_NAMES)], each[len(BATCH_NAMES) :]
    return dict(zip(BATCH_NAMES, zip(scalar, vector, strict=True), strict=True))


def table(directory: Path) -> str:
    """Return a Markdown table of every call in every build."""
    columns = [costs(target, library(target, directory), directory) for target in BUILDS.values()]
    rows = [["Instructions per element: Helium (scalar)", *BUILDS], ["---"] * (1 + len(BUILDS))]
    for call in columns[0]:
        cells = (
            f"{it[call][1].instructions:.1f} ({it[call][0].instructions:.0f})" for it in columns
        )
        rows.append([f"`{call}`", *cells])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
