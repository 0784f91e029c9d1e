# SPDX-License-Identifier: MIT
"""The process in which library.py has a function called. It is run as a script, to start quickly.

Its first reply is None, or why the library cannot be loaded, or "" if it lacks the function. Then
each request is a list of columns of arguments, and each reply their results. All are pickles.
"""

import contextlib
import faulthandler
import os
import pickle
import signal
import sys
import threading
from typing import Any

import cffi


def _serve(path: str, symbol: str, declaration: str, call_seconds: str, load_seconds: str) -> None:
    # The pipes move aside, so that the function can neither read nor print into them.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDWR), 0)
    os.dup2(2, 1)
    ffi = cffi.FFI()
    reply: Any = None
    # No thread of Python's can run while a library loads, and this timer needs none.
    faulthandler.dump_traceback_later(float(load_seconds), exit=True, file=0)
    try:
        ffi.cdef(declaration)
        function = getattr(ffi.dlopen(path), symbol)
    except OSError as error:
        reply = str(error).split(".  Additionally")[0].rsplit(": ", 1)[-1]
    except (AttributeError, cffi.CDefError, cffi.FFIError):
        reply = ""
    faulthandler.cancel_dump_traceback_later()
    while True:
        pickle.dump(reply, replies)
        replies.flush()
        columns, reply, done = pickle.load(requests), [], -1
        caller = threading.Thread(target=reply.extend, args=[map(function, *columns)], daemon=True)
        caller.start()
        # A reply that is too short says which call hangs.
        while caller.is_alive() and done < (done := len(reply)):
            caller.join(float(call_seconds))


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if sys.platform == "win32":
        import ctypes

        # Otherwise a crash waits for a dialog or a debugger. Wine heeds only the filter.
        SEM_NOGPFAULTERRORBOX, EXCEPTION_EXECUTE_HANDLER = 2, 1
        ends = ctypes.WINFUNCTYPE(ctypes.c_long, ctypes.c_void_p)(
            lambda _: EXCEPTION_EXECUTE_HANDLER
        )
        ctypes.windll.kernel32.SetErrorMode(SEM_NOGPFAULTERRORBOX)
        ctypes.windll.kernel32.SetUnhandledExceptionFilter(ends)
    with contextlib.suppress(EOFError, BrokenPipeError):
        _serve(*sys.argv[1:])
