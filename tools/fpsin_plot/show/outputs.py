# SPDX-License-Identifier: MIT
"""Writes a run's files all or nothing."""

import contextlib
import os
import shutil
import signal
import sys
import threading
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError

Writer = Callable[[BinaryIO], object]

# These end Python without unwinding it, unlike SIGINT. Windows has only the first.
_ENDING_SIGNALS = [
    getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGQUIT") if hasattr(signal, name)
]


def _identity(path: Path) -> object:
    """Return what two names of one file share, also where the file system ignores case."""
    try:
        status = path.stat()
    except OSError:
        return os.path.normcase(os.path.realpath(path))
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(path)


def check(outputs: Sequence[Path], inputs: Sequence[Path]) -> None:
    """Refuse, before any work, an output that cannot be written or would destroy something."""
    taken = {_identity(path): "an input" for path in inputs}
    # Standard input may be a file too, as after "< table.c".
    if Path("-") in inputs:
        with contextlib.suppress(OSError, ValueError, AttributeError):
            status = os.fstat(sys.stdin.fileno())
            taken[status.st_dev, status.st_ino] = "an input"
    for path in outputs:
        if path.is_dir():
            raise InputError(f"{path}: is a directory")
        if not path.parent.is_dir():
            raise InputError(f"{path}: there is no directory {path.parent}")
        if use := taken.get(_identity(path)):
            raise InputError(f"{path}: would overwrite {use}")
        taken[_identity(path)] = "another output"


@contextlib.contextmanager
def _cleaning_up(clean_up: Callable[[], None]) -> Iterator[None]:
    """Call `clean_up` at the end, or before a signal ends the process."""

    def end(number: int, _frame: object) -> None:
        clean_up()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    # Only the main thread may set handlers. A signal that is ignored, as under nohup, stays so.
    is_main = threading.current_thread() is threading.main_thread()
    fatal = [it for it in _ENDING_SIGNALS if is_main and signal.getsignal(it) is signal.SIG_DFL]
    try:
        for number in fatal:
            signal.signal(number, end)
        yield
    finally:
        clean_up()
        for number in fatal:
            signal.signal(number, signal.SIG_DFL)


def write_all(writers: Mapping[Path, Writer]) -> None:
    """Write each file beside its place, and move them in only once all are whole."""
    drafts: dict[Path, Path] = {}

    def discard_drafts() -> None:
        for draft in drafts:
            with contextlib.suppress(OSError):
                draft.unlink()

    with _cleaning_up(discard_drafts):
        for path, write in writers.items():
            # A pipe or a device cannot be replaced.
            direct = path.exists() and not path.is_file()
            target = Path(os.path.realpath(path))
            draft = path if direct else target.with_name(f".fpsin-{uuid.uuid4().hex}.tmp")
            # It is listed before it exists, since a signal may come at any moment.
            if not direct:
                drafts[draft] = target
            try:
                with draft.open("wb" if direct else "xb") as file:
                    write(file)
            except OSError as error:
                raise InputError(f"{path}: cannot write: {error.strerror or error}") from None
        for draft, target in drafts.items():
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
