# SPDX-License-Identifier: MIT
"""The figures as a table and a verdict, or as JSON, and the samples as CSV."""

import csv
import io
import json
import math
import textwrap
from collections.abc import Sequence
from typing import BinaryIO

from ..measure.analysis import Analysis
from ..measure.verdict import APPROXIMATE, FLOATING, NO_FIT, Entry
from ..rounding import PLUS_HALF
from ..units import INVERSES

# A spreadsheet takes a cell that starts with one of these for a formula.
_FORMULA_STARTS = ("=", "+", "-", "@")
_CSV_STYLES = (".16g", ".12g", ".16g", ".5f", ".5f")
WIDTH = 100
_YES_NO = {True: "yes", False: "no", None: ""}


def figure(value: float) -> str:
    """Return a number in at most seven characters."""
    if abs(value) >= 99999.5:
        return f"{value:.2e}".replace("e+0", "e").replace("e+", "e")
    return f"{round(value, 3) + 0.0:.3f}" if abs(value) < 99.9995 else f"{value:,.0f}"


def in_common(result: Analysis) -> tuple[str, str]:
    """Return the worst error in a unit that all curves share, and that unit."""
    unit, per_ppm = ("degrees", 360e-6) if result.units.function in INVERSES else ("ppm", 1)
    worst = result.max_error_ppm * per_ppm
    return f"{worst:.3g}" if worst < 100 else figure(worst), unit


def _cells(result: Analysis) -> dict[tuple[str, str], str]:
    function, rounded = result.units.function, result.correctly_rounded
    worst, unit = in_common(result)
    # Nearly all must not read as all.
    rounded = 0.999 if rounded and 0.999 < rounded < 1 else rounded
    return {
        ("worst", "LSB"): figure(result.max_error_lsb),
        ("worst", unit): worst,
        ("at", "degrees"): f"{round(result.worst_degrees, 2) + 0.0:.2f}",
        ("RMS", "LSB"): figure(result.rms_error_lsb),
        ("bias", "LSB"): figure(result.bias_lsb),
        ("correctly", "rounded"): "" if rounded is None else f"{rounded:.1%}",
        ("SFDR", "dB"): "" if result.sfdr_db is None else f"{result.sfdr_db:.1f}",
        ("", "monotonic"): _YES_NO[result.monotonic],
        ("exactly", "even" if function == "cos" else "odd"): _YES_NO[result.symmetric],
    }


def table(results: Sequence[Analysis]) -> str:
    """Return a row for each curve. A figure that the data cannot support is blank."""
    cells = [_cells(result) for result in results]
    rows = [*zip(*cells[0], strict=True), *(tuple(it.values()) for it in cells)]
    widths = [2 + max(map(len, column)) for column in zip(*rows, strict=True)]
    names = ["", "curve", *(it.name if it.fits else f"{it.name} (no fit)" for it in results)]
    room = max(len(name) for name in names if len(name) <= WIDTH - sum(widths))
    lines = []
    for name, row in zip(names, rows, strict=True):
        # A name that is too long for its column stands above its row.
        above, beside = ("", name) if len(name) <= room else (name, "")
        lines += textwrap.wrap(above, WIDTH)
        lines.append((beside.ljust(room) + "".join(map(str.rjust, row, widths))).rstrip())
    return "\n".join(lines)


def wrapped(text: str) -> str:
    """Return a sentence in lines that fit, with options and file names left whole."""
    return textwrap.fill(text, WIDTH, subsequent_indent="    ", break_on_hyphens=False)


def _place(entry: Entry) -> str:
    return ", ".join(f"{key} {number:.12g}" for key, number in entry.place.items())


def _entry(result: Analysis, entry: Entry) -> str:
    value, right = map(result.origin.written, (entry.value, entry.right))
    return f"{_place(entry)}: {value} should be {right}"


def _bound(lsb: float) -> str:
    """Return an error rounded up, so that "within" is true of it."""
    return f"{math.ceil(lsb * 100) / 100:.2f}" if lsb < 100 else f"{math.ceil(lsb):,}"


def _verdict(result: Analysis) -> list[str]:
    rule, bad, first_bad, rest = result.verdict
    if rule in (NO_FIT, FLOATING):
        return []
    if not bad and rule in (APPROXIMATE, PLUS_HALF):
        bound, place = _bound(result.max_error_lsb), _place(result.worst)
        return [f"{result.name}: within {bound} LSB; the largest error is at {place}"]
    if not bad:
        return [f"{result.name}: {rule}"]
    nouns = ("value", "values") if result.worst_index is None else ("entry", "entries")
    how = "" if rule == APPROXIMATE else f"{rule}, "
    others = f"the other {result.samples.size - bad:,} are {how}within {figure(rest or 0)} LSB"
    more = [f"    and {bad - len(first_bad):,} more"] * (bad > len(first_bad))
    listed = (f"    {_entry(result, entry)}" for entry in first_bad)
    return [f"{result.name}: {bad:,} bad {nouns[bad > 1]}; {others}", *listed, *more]


def _findings(result: Analysis) -> tuple[str, ...]:
    cause = "it seems to be made with (int)(x + 0.5), which rounds negative values 1 too high"
    return (*result.samples.notes, *[cause] * (result.verdict.rule == PLUS_HALF))


def notes(result: Analysis) -> list[str]:
    """Return what was found out about a curve."""
    return [f"{result.name}: {note}" for note in _findings(result)]


def as_text(results: Sequence[Analysis]) -> str:
    """Return the table, and below it each curve's notes and verdict."""
    sentences = (line for result in results for line in (*notes(result), *_verdict(result)))
    return "\n".join([table(results), "", *map(wrapped, sentences)])


def _as_object(result: Analysis) -> dict[str, object]:
    units, origin = result.units, result.origin

    def as_written(value: float) -> float:
        return value if origin.lsb == 1 else float(f"{value * origin.lsb:.15g}")

    return {
        "name": result.name,
        "function": units.function,
        "turn": units.turn,
        "one": as_written(units.one),
        "offset": as_written(units.offset),
        "phase_degrees": units.phase,
        "lsb": origin.lsb,
        "fits": result.fits,
        "array": origin.array,
        "samples": result.samples.size,
        "max_error_lsb": result.max_error_lsb,
        "max_error_ppm": result.max_error_ppm,
        "worst_angle": result.worst_angle,
        "worst_degrees": result.worst_degrees,
        "worst_index": result.worst_index,
        "rms_error_lsb": result.rms_error_lsb,
        "bias_lsb": result.bias_lsb,
        "correctly_rounded": result.correctly_rounded,
        "sfdr_db": result.sfdr_db,
        "monotonic": result.monotonic,
        "symmetric": result.symmetric,
        "verdict": APPROXIMATE if result.verdict.rule == PLUS_HALF else result.verdict.rule,
        "bad_entries": result.verdict.bad,
        "first_bad": [
            {**place, "value": as_written(value), "right": as_written(right)}
            for place, value, right in result.verdict.first_bad
        ],
        "rest_error_lsb": result.verdict.rest_lsb,
        "notes": _findings(result),
    }


def as_json(results: Sequence[Analysis]) -> str:
    """Return a list with an object for each curve. An unsupported figure is null."""
    return json.dumps([_as_object(result) for result in results], indent=2)


def write_csv(file: BinaryIO, results: Sequence[Analysis]) -> None:
    """Write every sample of every curve, one to a row."""
    text = io.TextIOWrapper(file, encoding="utf-8", newline="")
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["name", "angle", "degrees", "value", "reference", "error_lsb"])
    for result in results:
        name = "'" * result.name.lstrip().startswith(_FORMULA_STARTS) + result.name
        for angles, positions, values, true, *_ in result.samples.blocks():
            columns = angles, positions * (360 / result.units.turn), values, true, values - true
            rows = zip(*(column.tolist() for column in columns), strict=True)
            writer.writerows((name, *map(format, row, _CSV_STYLES)) for row in rows)
    text.detach()
