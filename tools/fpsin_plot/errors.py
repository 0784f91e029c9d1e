# SPDX-License-Identifier: MIT
"""The one kind of error that users are shown, and text that is safe to show."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Something is wrong with what the user gave. The message is one line."""


class LineError(InputError):
    """A fault at a line of a file, whose name is added on the way up."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")


@contextmanager
def about(name: str) -> Iterator[None]:
    """Put the name of a file or a function before the message of any InputError."""
    try:
        yield
    except InputError as error:
        # A fault in a user's own function keeps its traceback.
        raise InputError(f"{name}: {error}") from error.__cause__


def printable(text: str) -> str:
    """Replace control characters and undecodable bytes, which file names may hold."""
    return "".join(c if c.isprintable() else "?" for c in text)


def quoted(token: str) -> str:
    """Quote a piece of a file, cut to a length that suits one line."""
    return repr(token if len(token) <= 24 else token[:21] + "...")
