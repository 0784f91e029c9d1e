# SPDX-License-Identifier: MIT
"""The command line of fpsin-plot."""

import argparse
import functools
import math
import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from pathlib import Path
from typing import NoReturn

from . import choices
from .choices import INVERSES, Degrees
from .errors import InputError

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
        if power := re.fullmatch(r"2(?:\^|\*\*)([0-9]{1,2})", text):
            return 1 << int(power[1])
        value = float.fromhex(text) if "x" in text.lower() else float(text)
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
    if set(names) - set(choices.PANELS):
        raise argparse.ArgumentTypeError(f"{text!r} is not among {','.join(choices.PANELS)}")
    return names


def _ending_in(suffixes: Sequence[str]) -> Callable[[str], Path]:
    def path(text: str) -> Path:
        if Path(text).suffix.lower() not in suffixes:
            choices = f"{', '.join(suffixes[:-1])} or {suffixes[-1]}"
            raise argparse.ArgumentTypeError(f"{text}: the name must end in {choices}")
        return Path(text)

    return path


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


def _add_our_curves(add: Callable[..., object]) -> None:
    usual = "q12 by default, or q15 for atan2, asin and acos; repeat it to show several"
    add("--format", action="append", type=str.lower, choices=choices.FORMAT_NAMES, help=usual)
    add("--function", choices=choices.FUNCTIONS, default="sin", help="sin by default")
    radius = "the radius of atan2's points, or the value of 1.0 for asin and acos"
    add("--radius", type=_number, metavar="N", help=radius)
    add("--range", type=_range, metavar="FROM:TO", help="the angles in degrees; all by default")
    add("--exhaustive", action="store_true", help="take all angles of Q31, not a sample of 2^20")
    tone = "measure the oscillator instead of a format, at this frequency in hertz"
    add("--tone", type=_exact, metavar="FREQ", help=tone)
    rate = "the sample rate in hertz, of the tone or of a compared recording"
    add("--rate", type=_exact, metavar="RATE", help=rate)


def _add_their_curves(add: Callable[..., object]) -> None:
    compare = functools.partial(add, action="append", dest="compared", default=[])
    kinds = (
        "read source code, a memory file, Intel HEX, a log, columns, raw binary, WAV or .npy, of "
        f"up to {choices.MOST_BYTES >> 20} MiB and {choices.MOST_ROWS:,} rows; - is standard input"
    )
    compare("--compare", type=_file, metavar="FILE", help=kinds)
    types = (
        "call a C function in a child process; it has the format's types, unless a signature "
        "such as :'uint8_t(uint8_t)' follows"
    )
    compare("--compare-lib", type=_library, metavar="LIBRARY:SYMBOL", help=types)
    add("--turn", type=_number, metavar="N", help="its angle units, or its entries, in a turn")
    add("--one", type=_number, metavar="N", help="its amplitude")
    add("--offset", type=_signed, metavar="N", help="its centre")
    add("--phase", type=_signed, metavar="DEGREES", help="its phase at angle 0, or its first entry")
    add("--array", metavar="NAME", help="the array or column to take; by default the sine")
    add("--alone", action="store_const", const=True, help="leave our own curves out")


def _add_outputs(add: Callable[..., object]) -> None:
    where = "write the picture as .png, .svg or .pdf; by default it is a window, or else fpsin.png"
    add("-o", "--output", type=_ending_in(choices.PICTURE_SUFFIXES), metavar="FILE", help=where)
    panels = f"draw some of {','.join(choices.PANELS)}"
    add("--panels", action="extend", nargs="+", type=_panels, metavar="LIST", help=panels)
    add("--no-plot", action="store_true", help="draw nothing")
    add("--json", action="store_true", help="print only JSON; notes go to standard error")
    add("--csv", type=Path, metavar="FILE", help="write the samples")
    table = (
        "write the correctly rounded table as .c, .h, .mem or .csv: the compared one repaired, "
        "or a new one in the stated units"
    )
    add("--table", type=_ending_in(choices.TABLE_SUFFIXES), metavar="FILE", help=table)
    limit = "exit with 1 if an error is larger; units other than the format's have to be stated"
    add("--max-error", type=_number, metavar="LSB", help=limit)


def parser(version: str = "") -> argparse.ArgumentParser:
    """Return the parser, which raises InputError for a wrong command line."""
    result = _Parser(
        prog="fpsin-plot",
        description="Show how far a fixed-point sine or atan2 is from floating point: ours, or "
        "anyone's. The units of someone else's are worked out, unless they are stated.",
        epilog="Exit status: 0; 1 if a curve exceeds --max-error; 2 for any failure.",
    )
    result.add_argument("--version", action="version", version=f"%(prog)s {version}")
    _add_our_curves(result.add_argument_group("what to measure").add_argument)
    _add_their_curves(result.add_argument_group("someone else's curve").add_argument)
    _add_outputs(result.add_argument_group("output").add_argument)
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


def _conflicts(options: argparse.Namespace) -> dict[str, object]:
    """Return each complaint about options together, with whether it applies."""
    given = {name for name, value in vars(options).items() if value not in (None, [])}
    files = [path for path, symbol, _ in options.compared if not symbol]
    drawn = given & {"output", "panels"}
    is_inverse = options.function in INVERSES
    return {
        "--no-plot does not go with -o or --panels": options.no_plot and drawn,
        "--tone and --rate go together": "tone" in given and "rate" not in given,
        "--rate is about --tone, or a recording given by --compare": (
            "rate" in given and "tone" not in given and not files
        ),
        "--tone does not go with --format, --range, --exhaustive, --compare or --table": (
            "tone" in given
            and (options.exhaustive or given & {"format", "range", "compared", "table"})
        ),
        **{
            f"--{name} is about a curve given by --compare, --compare-lib or --table": (
                name in given and not given & {"compared", "table"}
            )
            for name in ("turn", "one", "offset", "phase", "alone")
        },
        "--array is about a file given by --compare": "array" in given and not files,
        "standard input can be compared only once": files.count("-") > 1,
        "--radius is about --function atan2, asin or acos": "radius" in given and not is_inverse,
        "--table writes a sine or a cosine": options.table and is_inverse,
        "--table takes its units from one compared curve": options.table and options.compared[1:],
    }


def parse(words: Sequence[str], version: str) -> argparse.Namespace:
    """Return the options, checked against each other and with their defaults filled in."""
    options = parser(version).parse_args(_attach_negatives(words))
    for complaint, applies in _conflicts(options).items():
        if applies:
            raise InputError(complaint)
    options.format = list(
        dict.fromkeys(options.format or [choices.default_format(options.function)])
    )
    options.range = options.range or INVERSES.get(options.function, choices.FULL_TURN)
    if options.panels:
        options.panels = [name for names in options.panels for name in names]
    elif options.tone is not None:
        options.panels = ["spectrum"]
    return options
