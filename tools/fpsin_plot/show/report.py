# SPDX-License-Identifier: MIT
"""The figures as a table and a verdict, or as JSON, and the samples as CSV."""

import csv
import io
import json
import math
import textwrap
from collections.abc import Sequence
from typing import Any, BinaryIO

import numpy as np

from ..choices import INVERSES
from ..measure.analysis import Analysis
from ..measure.curves import RECORDING
from ..measure.spectrum import Spectrum
from ..measure.verdict import APPROXIMATE, FLOATING, NO_FIT, Entry
from ..rounding import PLUS_HALF

# A spreadsheet takes a cell that starts with one of these for a formula.
_FORMULA_STARTS = ("=", "+", "-", "@")
_CSV_STYLES = (".16g", ".12g", ".16g", ".5f", ".5f")
WIDTH = 100
_YES_NO = {True: "yes", False: "no", None: ""}
_OSCILLATOR = (
    "The oscillator SFDR is what you get if the top bits of a phase accumulator pick the entry."
)

# The text under each pair of heads.
Cells = dict[tuple[str, str], str]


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


def _decibels(value: float | None) -> str:
    return "" if value is None else f"{value:.1f}"


def _curve_cells(result: Analysis) -> Cells:
    function, rounded = result.units.function, result.correctly_rounded
    worst, unit = in_common(result)
    # Nearly all must not read as all.
    rounded = 0.999 if rounded and 0.999 < rounded < 1 else rounded
    spectral = {
        ("SFDR", "dB"): _decibels(result.sfdr_db),
        ("oscillator", "SFDR dB"): _decibels(result.oscillator_sfdr_db),
    }
    return {
        ("worst", "LSB"): figure(result.max_error_lsb),
        ("worst", unit): worst,
        ("at", "degrees"): f"{round(result.worst_degrees, 2) + 0.0:.2f}",
        ("RMS", "LSB"): figure(result.rms_error_lsb),
        ("bias", "LSB"): figure(result.bias_lsb),
        ("correctly", "rounded"): "" if rounded is None else f"{rounded:.1%}",
        **({} if function in INVERSES else spectral),
        ("", "monotonic"): _YES_NO[result.monotonic],
        ("exactly", "even" if function == "cos" else "odd"): _YES_NO[result.symmetric],
    }


def frequency(value: float, spectrum: Spectrum) -> str:
    """Return a frequency of a recording, to about a tenth of a line."""
    line = float(np.ptp(spectrum.frequencies)) / spectrum.frequencies.size
    places = max(0, math.ceil(-math.log10(line)))
    return np.format_float_positional(round(value, places) + 0.0, trim="-")


def _recording_cells(result: Analysis) -> Cells:
    spectrum = result.spectrum
    unit = "Hz" if spectrum and spectrum.in_hertz else "of rate"
    carrier, spur = (
        [frequency(it, spectrum) for it in (spectrum.carrier, spectrum.spur_frequency)]
        if spectrum
        else ["", ""]
    )
    return {
        ("", "samples"): f"{result.samples.size:,}",
        ("carrier", unit): carrier,
        ("SFDR", "dB"): _decibels(result.sfdr_db),
        ("worst spur", unit): spur,
        ("SINAD", "dB"): _decibels(result.sinad_db),
        ("ENOB", "bits"): "" if result.enob_bits is None else f"{result.enob_bits:.2f}",
        ("THD", "dB"): _decibels(result.thd_db),
        ("worst", "LSB"): figure(result.max_error_lsb),
    }


def _part(heading: str, named_cells: Sequence[tuple[str, Cells]]) -> str:
    """Return rows that have the same columns, below their heads."""
    cells = [it for _, it in named_cells]
    rows = [*zip(*cells[0], strict=True), *(tuple(it.values()) for it in cells)]
    widths = [2 + max(map(len, column)) for column in zip(*rows, strict=True)]
    names = ["", heading, *(name for name, _ in named_cells)]
    room = max(len(name) for name in names if len(name) <= WIDTH - sum(widths))
    lines = []
    for name, row in zip(names, rows, strict=True):
        # A name that is too long for its column stands above its row.
        above, beside = ("", name) if len(name) <= room else (name, "")
        lines += textwrap.wrap(above, WIDTH)
        lines.append((beside.ljust(room) + "".join(map(str.rjust, row, widths))).rstrip())
    return "\n".join(lines)


def table(results: Sequence[Analysis]) -> str:
    """Return a row for each curve, with the columns of its kind. An unsupported figure is blank."""
    parts: dict[tuple[Any, ...], list[tuple[str, Cells]]] = {}
    for result in results:
        is_recording = result.kind == RECORDING
        cells = _recording_cells(result) if is_recording else _curve_cells(result)
        name = result.name if result.fits else f"{result.name} (no fit)"
        parts.setdefault((RECORDING if is_recording else "curve", *cells), []).append((name, cells))
    return "\n\n".join(_part(heading, rows) for (heading, *_), rows in parts.items())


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
    sentences = [line for result in results for line in (*notes(result), *_verdict(result))]
    if any(result.oscillator_sfdr_db is not None for result in results):
        sentences.insert(0, _OSCILLATOR)
    return "\n".join([table(results), "", *map(wrapped, sentences)])


def as_row(result: Analysis) -> dict[str, Any]:
    """Return a curve's figures as plain Python values."""
    units, origin, spectrum = result.units, result.origin, result.spectrum
    in_hertz = spectrum if spectrum and spectrum.in_hertz else None

    def as_written(value: float) -> float:
        return value if origin.lsb == 1 else float(f"{value * origin.lsb:.15g}")

    return {
        "name": result.name,
        "kind": result.kind,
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
        "oscillator_sfdr_db": result.oscillator_sfdr_db,
        "sinad_db": result.sinad_db,
        "enob_bits": result.enob_bits,
        "thd_db": result.thd_db,
        "carrier_hz": in_hertz and in_hertz.carrier,
        "spur_hz": in_hertz and in_hertz.spur_frequency,
        "spur_harmonic": (
            spectrum.spur_frequency / spectrum.carrier if spectrum and spectrum.carrier else None
        ),
        "monotonic": result.monotonic,
        "symmetric": result.symmetric,
        "verdict": APPROXIMATE if result.verdict.rule == PLUS_HALF else result.verdict.rule,
        "bad_entries": result.verdict.bad,
        "first_bad": [
            {**place, "value": as_written(value), "right": as_written(right)}
            for place, value, right in result.verdict.first_bad
        ],
        "rest_error_lsb": result.verdict.rest_lsb,
        "notes": list(_findings(result)),
    }


def as_json(results: Sequence[Analysis]) -> str:
    """Return a list with an object for each curve. An unsupported figure is null."""
    return json.dumps([as_row(result) for result in results], indent=2)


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
