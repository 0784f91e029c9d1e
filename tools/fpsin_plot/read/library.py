# SPDX-License-Identifier: MIT
"""Someone else's function, called in a child process so that a crash or a hang is a message."""

import contextlib
import pickle
import re
import signal
import sys
import weakref
from collections.abc import Callable, Sequence
from pathlib import Path
from subprocess import PIPE, Popen, TimeoutExpired
from typing import Any, NamedTuple

import cffi
import numpy as np

from ..errors import InputError
from ..units import Array

CALL_SECONDS, LOAD_SECONDS = 5, 30
# The bits of the signed integers that each holds exactly.
FLOATS = {"float": 25, "double": 54}
_INTEGER = r"u?int(?:8|16|32|64)_t|(?:(?:un)?signed )?(?:char|short|int|long)|(?:un)?signed"
_TYPE = rf"\s*({_INTEGER}|float|double)\s*"
_SIGNATURE = re.compile(rf"{_TYPE}\({_TYPE}(?:,{_TYPE})?\)\s*")
# Windows has no signals: a process ends with the status of its fault, from ntstatus.h.
_WINDOWS_FAULTS, _WINDOWS_DIVISION = 0xC0000000, 0xC0000094


def _missing(path: str, symbol: str) -> str:
    cause = f"the library exports no function {symbol}"
    # C++ spells a name as its length and then itself.
    mangled = re.compile(rb"_Z\w{0,200}?(?<![0-9])%d%s" % (len(symbol), symbol.encode()))
    if Path(path).is_file() and mangled.search(Path(path).read_bytes()):
        cause += ' but a C++ one of that name; declare it extern "C"'
    return cause


def _likely_cause(status: int) -> str:
    if status in (-signal.SIGFPE, _WINDOWS_DIVISION):
        return "crashed; it may have divided by zero"
    if status == -signal.SIGABRT:
        return "aborted; an assertion may have failed"
    if 0 <= status < _WINDOWS_FAULTS:
        return f"exited with status {status}"
    return "crashed; likely it takes a pointer, reads past a table, or is data for --compare"


def _domain(kind: str) -> tuple[int, int]:
    # No turn or radius is longer than 32 bits hold.
    size = 2 ** min(FLOATS.get(kind) or 8 * cffi.FFI().sizeof(kind), 33)
    return (0, size - 1) if kind.startswith("u") else (-size // 2, size // 2 - 1)


def _end(child: "Popen[bytes]") -> None:
    with contextlib.suppress(TimeoutExpired):
        child.communicate(timeout=LOAD_SECONDS)
    child.kill()


class Callee(NamedTuple):
    """A function of arrays, the C types of its result and arguments, and what those take."""

    evaluate: Callable[..., Array]
    result: str
    arguments: Sequence[str]
    domains: Sequence[tuple[int, int]]
    """The least and the greatest whole number that each argument takes."""


class Foreign:
    """A C function of one or two numbers. `signature` is like "int16_t(uint16_t)"."""

    def __init__(self, path: str, symbol: str, signature: str) -> None:
        if not re.fullmatch(r"[A-Za-z_]\w*", symbol, re.ASCII):
            raise InputError(f"{symbol!r} is not the name of a C function")
        if not (found := _SIGNATURE.fullmatch(signature)):
            raise InputError(f"{signature!r} is not a signature of numbers, such as int(int)")
        types = [re.sub("^char", "signed char", name) for name in found.groups() if name]
        self.result, *self.arguments = types
        # Without a slash the loader would search the system and pass over a file right here.
        self._path = str(Path(path).resolve()) if Path(path).exists() else path
        self._symbol = symbol
        self._start()

    def callee(self) -> Callee:
        """Return it as what can be identified and measured."""
        return Callee(self.evaluate, self.result, self.arguments, [*map(_domain, self.arguments)])

    def _start(self) -> None:
        declaration = f"{self.result} {self._symbol}({', '.join(self.arguments)});"
        words = Path(__file__).with_name("child.py"), self._path, self._symbol, declaration
        command = [sys.executable, *words, CALL_SECONDS, LOAD_SECONDS]
        self._child: Any = Popen(list(map(str, command)), stdin=PIPE, stdout=PIPE)
        self._end = weakref.finalize(self, _end, self._child)
        try:
            fault = self._exchange(b"")
        except ChildProcessError:
            fault = "it crashed or hung while loading"
        if fault is not None:
            self._end()
            cause = fault and f"cannot load the library: {fault}"
            raise InputError(cause or _missing(self._path, self._symbol))

    def _exchange(self, request: bytes) -> Any:  # noqa: ANN401
        """Return the child's reply. After any fault, an interrupt too, the child is gone."""
        try:
            self._child.stdin.write(request)
            self._child.stdin.flush()
            return pickle.load(self._child.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            self._end()
            raise ChildProcessError(_likely_cause(self._child.wait())) from None
        except BaseException:
            self._child.kill()
            self._end()
            raise

    def _fault(self, arguments: Sequence[Array], row: int, what: str) -> InputError:
        return InputError(f"{self._symbol}({', '.join(str(it[row]) for it in arguments)}) {what}")

    def evaluate(self, *arguments: Array) -> Array:
        """Return its results, given an array for each argument."""
        if not self._end.alive:
            self._start()
        count = arguments[0].size
        try:
            reply = self._exchange(pickle.dumps([array.tolist() for array in arguments]))
        except ChildProcessError as cause:
            if count == 1:
                raise self._fault(arguments, 0, str(cause)) from None
            # Once more and one by one, to name the arguments.
            for row in range(count):
                self.evaluate(*(array[row : row + 1] for array in arguments))
            raise InputError(f"{self._symbol} {cause}") from None
        if len(reply) < count:
            self._child.kill()
            self._end()
            raise self._fault(arguments, len(reply), f"did not return in {CALL_SECONDS} seconds")
        results = np.array(reply, np.float64)
        # A float can be NaN, or so large that the figures overflow.
        if (wild := np.flatnonzero(~(np.abs(results) <= 2.0**64))).size:
            raise self._fault(arguments, wild[0], f"is {results[wild[0]]:g}")
        return results
