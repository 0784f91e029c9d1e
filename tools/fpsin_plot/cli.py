# SPDX-License-Identifier: MIT
"""The fpsin-plot command."""

import contextlib
import errno
import functools
import os
import sys
import traceback
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO

import fpsin

from .errors import InputError, printable
from .from_code import from_library
from .from_data import from_file
from .identify.round_units import Stated
from .measure.analysis import Analysis, analyse
from .measure.curves import Computed, Curve, check_range
from .measure.ours import ours, tone
from .measure.tables import Table
from .options import parse
from .show import outputs, picture, report, table_file
from .units import Units, format_named

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DEFAULT_OUTPUT = Path("fpsin.png")
# About a gigabyte. All of Q31 would be 256 times that.
MOST_CSV_ROWS = 2**24
EXCEEDED = 1
FAILED = 2
# What a POSIX shell reports after SIGINT and SIGPIPE. Windows has no SIGPIPE to ask.
INTERRUPTED = 128 + 2
READER_GONE = 128 + 13
# How the system reports a pipe with no reader.
_NO_READER = (errno.EPIPE, errno.EINVAL) if sys.platform == "win32" else (errno.EPIPE,)


class _ReaderGoneError(Exception):
    """Nobody reads what is printed, as after `| head`. That needs no message."""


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
            yield from_file(path, fmt, function, array=options.array, rate=options.rate, **units)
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
    shows_bar = options.exhaustive and sys.stderr and sys.stderr.isatty()
    for curve in curves:
        bar = _progress_bar(curve.name) if shows_bar else None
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


def _print(lines: Iterable[str], stream: TextIO | None) -> None:
    """Write lines, with no control character in them, unless the stream was closed at the start."""
    if stream is None:
        return
    try:
        stream.writelines(f"{printable(line)}\n" for line in lines)
        stream.flush()
    except OSError as error:
        # Python would fail again when it flushes at exit, and change the status.
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
        if error.errno in _NO_READER:
            raise _ReaderGoneError from None
        raise InputError(f"cannot print: {error.strerror}") from None


def _complain(line: str) -> None:
    """Say why the status is not 0. The status stands even if nobody can be told."""
    with contextlib.suppress(InputError, _ReaderGoneError):
        _print([line], sys.stderr)


def _run(options: Namespace) -> int:
    check_range(options.range)
    window, path = _destination(options)
    own, theirs = _ours(options), list(_theirs(options))
    writers: dict[Path, outputs.Writer] = {}
    written = []
    if options.table:
        right = table_file.repair(theirs[0], options.range)
        content, formula = table_file.as_text(right, options.table)
        writers[options.table] = lambda file: file.write(content.encode())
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
        _print(report.as_json(results).split("\n"), sys.stdout)
        notes = [note for result in results for note in report.notes(result)]
        _print([*notes, *written], sys.stderr)
    else:
        text = "\n".join([report.as_text(results), *map(report.wrapped, written)])
        _print(text.split("\n"), sys.stdout)

    limit = options.max_error
    over = [result for result in results if limit is not None and result.max_error_lsb > limit]
    for result in over:
        cause = f"error of {result.max_error_lsb:.4f} LSB exceeds {limit:g}"
        if options.compared and result.origin.is_ours:
            cause += "; that curve is ours, and --alone leaves it out"
        _complain(f"fpsin-plot: {result.name}: {cause}")
    if window:
        picture.show()
    return EXCEEDED if over else 0


def _cause(error: BaseException) -> str:
    """Return what to tell the user about an error."""
    if isinstance(error, InputError | OSError):
        return str(error)
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, ImportError):
        return f'cannot load a module: {error}; pip install "fpsin[plot]" installs all it needs'
    place = traceback.extract_tb(error.__traceback__)[-1]
    return f"internal error at {Path(place.filename).name}:{place.lineno}: {error!r}"


def main(words: Sequence[str] | None = None) -> int:
    """Run fpsin-plot and return its exit status."""
    try:
        # A file name may hold letters that the terminal's encoding lacks.
        if hasattr(sys.stdout, "reconfigure"):
            sys.stdout.reconfigure(errors="replace")
        return _run(parse(sys.argv[1:] if words is None else words, fpsin.__version__))
    except _ReaderGoneError:
        return READER_GONE
    except KeyboardInterrupt:
        _complain("")
        return INTERRUPTED
    # Whatever is left to Python ends with status 1, which scripts take for a verdict.
    except (Exception, SystemExit) as error:
        # That is how --help and --version end.
        if isinstance(error, SystemExit) and not error.code:
            raise
        cause = _cause(error)
    # By now the traceback has let go of the arrays that may have filled the memory.
    _complain(f"fpsin-plot: {cause}")
    return FAILED
