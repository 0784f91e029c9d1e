# SPDX-License-Identifier: MIT
"""The fpsin-plot command."""

import errno
import functools
import os
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .compare import from_file
from .compare_lib import from_library
from .errors import InputError, printable
from .identify.round_units import Stated
from .measure.analysis import Analysis, analyse
from .measure.curves import Computed, Curve, Table
from .measure.ours import ours, tone
from .options import parse
from .show import outputs, picture, report, table_file
from .units import Units, format_named

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DEFAULT_OUTPUT = Path("fpsin.png")
# About a gigabyte. All of Q31 would be 256 times that.
MOST_CSV_ROWS = 2**24
EXCEEDED = 1
BAD_INPUT = 2
# What a POSIX shell reports after SIGINT and SIGPIPE. Windows has no SIGPIPE to ask.
INTERRUPTED = 128 + 2
READER_GONE = 128 + 13


def _progress_bar(name: str) -> Callable[[float], None]:
    """Return what draws a bar on a terminal, and wipes it at the end."""

    @functools.cache
    def draw(percent: int) -> None:
        bar = f"{name[-30:]} [{'#' * (percent // 2):50}] {percent:3}%"
        shown = bar if percent < 100 else " " * len(bar) + "\r"
        print("\r" + shown, end="", file=sys.stderr, flush=True)

    return lambda done: draw(int(100 * done))


def _theirs(options: Namespace) -> Iterator[Computed | Table]:
    """Yield the compared curves, or else the new table."""
    fmt, function = options.format[0], options.function
    stated = Stated(*(getattr(options, name) for name in Stated._fields))
    # A table at the wrong amplitude must not pass by being measured at that amplitude.
    units: dict[str, Any] = {**stated._asdict(), "strict": options.max_error is not None}
    for path, symbol, signature in options.compared:
        if symbol:
            yield from_library(
                path, symbol, fmt, function, signature=signature, radius=options.radius, **units
            )
        else:
            yield from_file(path, fmt, function, array=options.array, **units)
    if options.table and not options.compared:
        new = stated.over(Units.of(format_named(fmt), function))
        yield table_file.generate(printable(str(options.table)), new, options.range)


def _ours(options: Namespace) -> list[Curve]:
    if options.tone is not None:
        return [tone(options.tone, options.rate, options.function)]
    formats = [] if options.alone else options.format
    return [ours(name, options.function, options.radius) for name in formats]


def _analyse(curves: Sequence[Curve], options: Namespace) -> Iterator[Analysis]:
    if options.csv and options.exhaustive:
        rows = sum(curve.samples(options.range, exhaustive=True).size for curve in curves)
        if rows > MOST_CSV_ROWS:
            raise InputError(
                f"--csv writes at most {MOST_CSV_ROWS:,} rows, not {rows:,}; narrow --range"
            )
    for curve in curves:
        bar = _progress_bar(curve.name) if options.exhaustive and sys.stderr.isatty() else None
        yield analyse(curve, options.range, exhaustive=options.exhaustive, progress=bar)


def _destination(options: Namespace) -> "tuple[Figure | None, Path | None]":
    """Return the window or the file for the picture. Check all outputs before any long work."""
    window, path = None, options.output
    if not options.no_plot:
        picture.require_matplotlib()
        # JSON is for scripts, which must not wait for a window to be closed.
        window = None if path or options.json else picture.new_window()
        path = None if window else path or DEFAULT_OUTPUT
    inputs = [Path(name) for name, *_ in options.compared]
    outputs.check([it for it in (path, options.csv, options.table) if it], inputs)
    return window, path


def _print(text: str) -> None:
    try:
        print(text, flush=True)
    except OSError as error:
        # That is how Windows reports a pipe with no reader.
        if sys.platform == "win32" and error.errno == errno.EINVAL:
            raise BrokenPipeError from None
        raise


def _run(options: Namespace) -> int:
    window, path = _destination(options)
    own, theirs = _ours(options), list(_theirs(options))
    writers: dict[Path, outputs.Writer] = {}
    written = []
    if options.table:
        right = table_file.repair(theirs[0], options.range)
        text, formula = table_file.as_text(right, options.table)
        writers[options.table] = lambda file: file.write(text.encode())
        written.append(f"wrote {options.table}: {right.values.size:,} entries of {formula}")
    results = list(_analyse([*own, *theirs], options))
    if window or path:
        figure = picture.draw(results, options.panels, window)
    if path:
        writers[path] = lambda file: picture.save(figure, file, path.suffix)
        written += [] if options.output else [f"wrote {path}"]
    if options.csv:
        writers[options.csv] = lambda file: report.write_csv(file, results)
    outputs.write_all(writers)

    if options.json:
        _print(report.as_json(results))
        notes = [note for result in results for note in report.notes(result)]
        sys.stderr.writelines(f"{note}\n" for note in (*notes, *written))
    else:
        _print("\n".join([report.as_text(results), *map(report.wrapped, written)]))

    limit = options.max_error
    over = [result for result in results if limit is not None and result.max_error_lsb > limit]
    for result in over:
        cause = f"error of {result.max_error_lsb:.4f} LSB exceeds {limit:g}"
        if options.compared and result.origin.is_ours:
            cause += "; that curve is ours, and --alone leaves it out"
        print(f"fpsin-plot: {result.name}: {cause}", file=sys.stderr)
    if window:
        picture.show()
    return EXCEEDED if over else 0


def main(words: Sequence[str] | None = None) -> int:
    """Run fpsin-plot and return its exit status."""
    # A file name may hold letters that the terminal's encoding lacks.
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="replace")
    try:
        return _run(parse(sys.argv[1:] if words is None else words))
    except BrokenPipeError:
        # The reader has gone. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return READER_GONE
    except (InputError, OSError) as error:
        print(f"fpsin-plot: {printable(str(error))}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print(file=sys.stderr)
        return INTERRUPTED
