# SPDX-License-Identifier: MIT
"""Writes a run's files all or nothing."""

import contextlib
import os
import shutil
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError

Writer = Callable[[BinaryIO], object]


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


def write_all(writers: Mapping[Path, Writer]) -> None:
    """Write each file beside its place, and move them in only once all are whole."""
    drafts: dict[Path, Path] = {}
    try:
        for path, write in writers.items():
            # A pipe or a device cannot be replaced.
            target = Path(os.path.realpath(path))
            direct = path.exists() and not path.is_file()
            draft = path if direct else target.with_name(f".fpsin-{os.getpid()}-{len(drafts)}.tmp")
            try:
                with draft.open("wb" if direct else "xb") as file:
                    if not direct:
                        drafts[draft] = target
                    write(file)
            except OSError as error:
                raise InputError(f"{path}: cannot write: {error.strerror}") from None
        for draft, target in drafts.items():
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
    finally:
        for draft in drafts:
            draft.unlink(missing_ok=True)
