# SPDX-License-Identifier: MIT
"""The table of what each call costs on each core, and the pages that quote it."""

import csv
import re
from typing import NamedTuple

from .calls import CALLS
from .targets import AVR, HERE, M0, M4, MSP430, ROOT, TARGETS

TABLE = HERE / "costs.csv"
_COLUMNS = ("function", "core", "time", "bytes")
_SINES = ("fpsin", "fpsin_q15", "fpsin_q31")
PAGE = "docs/firmware-costs.md"
# The README's rows of the three sines, by their first cell.
_HEADLINES = {
    "ATmega328P, cycles": [AVR],
    "MSP430 with multiplier, cycles": [MSP430],
    "Cortex-M0+ and M4, modelled cycles": [M0, M4],
}


def is_near(figure: int, recorded: int) -> bool:
    """Tell whether a figure is less than a tenth from the recorded one, either way."""
    return 10 * abs(figure - recorded) < recorded


class Cost(NamedTuple):
    """The slowest call in the core's unit, and the flash that the function takes alone."""

    time: int
    bytes: int

    def __str__(self) -> str:
        return f"{self.time:,} / {self.bytes:,}"

    def is_near(self, recorded: "Cost") -> bool:
        """Tell whether both figures are less than a tenth from the recorded ones, either way."""
        return all(map(is_near, self, recorded))


# By function and core.
Costs = dict[tuple[str, str], Cost]


def read() -> Costs:
    """Return the recorded costs."""
    with TABLE.open(newline="") as file:
        _, *rows = csv.reader(file)
    return {(function, core): Cost(int(time), int(size)) for function, core, time, size in rows}


def _replace(pattern: str, replacement: str, text: str) -> str:
    text, count = re.subn(pattern, replacement, text, flags=re.MULTILINE)
    if not count:
        raise ValueError(f"the page no longer has a line like {pattern!r}")
    return text


def _costs_page(text: str, costs: Costs) -> str:
    """Fill each row that starts with a function and one more cell. The page chooses the rows.

    Under "Every core" a cell has time and bytes, and beside the peers just the time.
    """

    def filled(section: str) -> str:
        if section.startswith("## Helium"):
            return section
        every_core = section.startswith("## Every core")
        cores = list(TARGETS) if every_core else [AVR, M0, M4]
        if every_core:
            heading = f"| | Worst error | {' | '.join(cores)} |\n{'|---' * (2 + len(cores))}|"
            section = _replace(r"^\| \| Worst error \|.*\n.*", heading, section)

        def row(found: re.Match[str]) -> str:
            cells = (costs[found[2], core] for core in cores)
            return found[1] + "".join(f" {it if every_core else f'{it.time:,}'} |" for it in cells)

        return re.sub(r"^(\| `(\w+)` \|[^|]*\|).*", row, section, flags=re.MULTILINE)

    text = _replace(
        r"takes \d+ cycles and \d+ bytes",
        "takes {} cycles and {} bytes".format(*costs["fpsin_q15", AVR]),
        text,
    )
    return "".join(map(filled, re.split(r"^(?=## )", text, flags=re.MULTILINE)))


def _readme(text: str, costs: Costs) -> str:
    for label, cores in _HEADLINES.items():
        cells = (" and ".join(f"{costs[it, core].time:,}" for core in cores) for it in _SINES)
        text = _replace(rf"^\| {re.escape(label)} \|.*", f"| {label} | {' | '.join(cells)} |", text)
    time, size = costs["fpsin_q15", AVR]
    return _replace(r"\d+(\s+cycles\s+and\s+)\d+(?=\s+bytes)", rf"{time}\g<1>{size}", text)


def pages(costs: Costs) -> dict[str, str]:
    """Return the text that each page should have, by its path from the project's root."""
    fillers = {PAGE: _costs_page, "README.md": _readme}
    return {path: fill((ROOT / path).read_text(), costs) for path, fill in fillers.items()}


def unrecorded() -> list[str]:
    """Return the functions that lack a cost on some core, because one or the other is new."""
    recorded = read()
    return [name for name in CALLS if any((name, core) not in recorded for core in TARGETS)]


def update(measured: Costs) -> None:
    """Record these costs, keep the others, and rewrite the pages."""
    costs = read() | measured
    keys = [(function, core) for function in CALLS for core in TARGETS]
    with TABLE.open("w", newline="") as file:
        rows = [(*key, *costs[key]) for key in keys]
        csv.writer(file, lineterminator="\n").writerows([_COLUMNS, *rows])
    for path, text in pages(costs).items():
        (ROOT / path).write_text(text)
