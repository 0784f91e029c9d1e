# SPDX-License-Identifier: MIT
"""The command line of fpsin-plot."""

import argparse
import math
import re
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import NoReturn

import fpsin

from .errors import InputError
from .identify.round_units import Stated
from .measure.curves import FULL_TURN, Degrees
from .read import MOST_BYTES, MOST_ROWS
from .show.picture import PANELS
from .units import FORMATS, FUNCTIONS

# The options that state a compared curve's units.
STATED = Stated._fields
# Bounded, since Fraction would work out every digit of 1e999999999.
_EXACT = re.compile(
    r"[-+]?(?:(?=\.?\d)\d{0,30}\.?\d{0,30}(?:[eE][-+]?\d\d?)?|\d{1,30}/[1-9]\d{0,30})"
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see --help)")


def _number(text: str) -> float:
    """Accept 360, 6.2832, 0x8000 and 2^15, but nothing negative or infinite."""
    try:
        power = re.fullmatch(r"2(?:\^|\*\*)([0-9]{1,2})", text)
        value = (
            2.0 ** int(power[1])
            if power
            else float.fromhex(text)
            if "x" in text.lower()
            else float(text)
        )
    except (ValueError, OverflowError):
        value = math.nan
    if not 0 <= value < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of 0 or more")
    return int(value) if value.is_integer() else value


def _signed(text: str) -> float:
    """As _number(), with either sign."""
    return -_number(text[1:]) if text.startswith("-") else _number(text)


def _exact(text: str) -> Fraction:
    """Accept 700, -0.001, 2.4e6 and 1000/3, without rounding."""
    if not _EXACT.fullmatch(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number such as 700, 2.4e6 or 1000/3")
    return Fraction(text)


def _range(text: str) -> Degrees:
    try:
        low, high = map(float, text.split(":"))
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not FROM:TO in degrees, such as 80:100"
        ) from None
    return low, high


def _panels(text: str) -> list[str]:
    names = [name.strip().lower() for name in text.split(",")]
    if set(names) - set(PANELS):
        raise argparse.ArgumentTypeError(f"{text!r} is not among {','.join(PANELS)}")
    return names


def _file(text: str) -> tuple[str, None, None]:
    return text, None, None


def _library(text: str) -> tuple[str, str, str | None]:
    rest, _, signature = text.rpartition(":") if text.rstrip().endswith(")") else (text, "", "")
    path, _, symbol = rest.rpartition(":")
    if not path or not symbol:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not LIBRARY:SYMBOL[:SIGNATURE], such as ./libmine.so:sine"
        )
    return path, symbol, signature or None


def parser() -> argparse.ArgumentParser:
    """Return the parser, which raises InputError for a wrong command line."""
    result = _Parser(
        prog="fpsin-plot",
        description="Show how far a fixed-point sine is from floating point: ours, or anyone's.",
        epilog="Exit status: 0; 1 if a curve exceeds --max-error; 2 for bad input.",
    )
    result.add_argument("--version", action="version", version=f"%(prog)s {fpsin.__version__}")

    add = result.add_argument_group("what to measure").add_argument
    add(
        "--format",
        action="append",
        type=str.lower,
        choices=FORMATS,
        help="q12 by default; repeat it to overlay",
    )
    add("--function", choices=FUNCTIONS, help="sin by default")
    add("--range", type=_range, metavar="FROM:TO", help="in degrees; 0:360 by default")
    add("--exhaustive", action="store_true", help="take all angles of Q31, not a sample")

    add = result.add_argument_group(
        "someone else's sine; units that are not stated are worked out"
    ).add_argument
    add(
        "--compare",
        action="append",
        dest="compared",
        type=_file,
        metavar="FILE",
        help="source code, a memory file, a log, columns, raw binary or .npy; - is standard input; "
        f"at most {MOST_BYTES >> 20} MiB and {MOST_ROWS:,} rows",
    )
    add(
        "--compare-lib",
        action="append",
        dest="compared",
        type=_library,
        metavar="LIBRARY:SYMBOL",
        help="a function of the format's C type; for another, append such as :'uint8_t(uint8_t)'",
    )
    add("--turn", type=_number, metavar="N", help="its angle units, or its entries, in a turn")
    add("--one", type=_number, metavar="N", help="its amplitude")
    add("--offset", type=_signed, metavar="N", help="its centre")
    add(
        "--phase",
        type=_signed,
        metavar="DEGREES",
        help="its phase at angle 0, or at its first entry",
    )
    add("--array", metavar="NAME", help="which of a file's arrays or columns")
    add("--alone", action="store_true", help="leave our own curves out")

    add = result.add_argument_group("the oscillator, instead of a format").add_argument
    add("--tone", type=_exact, metavar="FREQ", help="its frequency in hertz")
    add("--rate", type=_exact, metavar="RATE", help="its sample rate in hertz")

    add = result.add_argument_group("output").add_argument
    add(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help=".png, .svg or .pdf; by default a window, or fpsin.png without a display",
    )
    add(
        "--panels",
        action="extend",
        nargs="+",
        type=_panels,
        metavar="LIST",
        help=f"some of {','.join(PANELS)}",
    )
    add("--no-plot", action="store_true", help="draw nothing")
    add("--json", action="store_true", help="print the figures as JSON, and nothing else")
    add("--csv", type=Path, metavar="FILE", help="write the samples")
    add("--max-error", type=_number, metavar="LSB", help="exit with 1 if a curve's error is larger")
    return result


def _attach_negatives(words: Sequence[str]) -> list[str]:
    """Join "--range -10:10" into one word, or argparse takes the value for an option."""
    joined: list[str] = []
    for word in words:
        if joined and re.fullmatch(r"--[a-z-]+", joined[-1]) and re.match(r"-\.?[0-9]", word):
            joined[-1] += "=" + word
        else:
            joined.append(word)
    return joined


def parse(words: Sequence[str]) -> argparse.Namespace:
    """Return the options, checked against each other and with their defaults filled in."""
    options = parser().parse_args(_attach_negatives(words))
    if options.no_plot and (options.output or options.panels):
        raise InputError("--no-plot does not go with -o or --panels")
    if (options.tone is None) != (options.rate is None):
        raise InputError("--tone and --rate go together")
    if options.rate is not None:
        if options.format or options.range or options.compared or options.exhaustive:
            raise InputError("--tone does not go with --format, --range, --exhaustive or --compare")
        options.panels = options.panels or [["spectrum"]]
    options.compared = options.compared or []
    for name in (*STATED, "array", "alone"):
        if (
            not options.compared
            and getattr(options, name) is not None
            and getattr(options, name) is not False
        ):
            raise InputError(f"--{name} is about a curve given by --compare or --compare-lib")
    if options.array and all(symbol for _, symbol, _ in options.compared):
        raise InputError("--array is about a file given by --compare")
    if options.compared.count(_file("-")) > 1:
        raise InputError("standard input can be compared only once")
    options.format = list(dict.fromkeys(options.format or ["q12"]))
    options.function = options.function or "sin"
    options.range = options.range or FULL_TURN
    if options.panels:
        options.panels = [name for names in options.panels for name in names]
    return options
