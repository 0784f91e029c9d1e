# SPDX-License-Identifier: MIT
"""The package's copy of libfpsin, its loops over arrays, and its choice of back end."""

import sys
from importlib import resources
from typing import Any

from . import _loops_ffi
from ._ffi import ffi as ffi

_SUFFIXES = {"darwin": "dylib", "win32": "dll", "cygwin": "dll"}


def _path(library: str) -> str:
    return str(resources.files("fpsin") / f"{library}.{_SUFFIXES.get(sys.platform, 'so')}")


def library_path() -> str:
    """Return the file of the package's own library, for ctypes and the like."""
    return _path("libfpsin")


lib: Any = ffi.dlopen(library_path())
loops_ffi: Any = _loops_ffi.ffi
loops: Any = loops_ffi.dlopen(_path("libfpsin_loops"))
loops.follow_backend(lib.fpsin_backend)


def _text(pointer: object) -> str:
    return str(ffi.string(pointer), "ascii")


def version() -> str:
    """Return the version of the library."""
    return _text(lib.fpsin_version())


def backend() -> str:
    """Return the name of the back end in use."""
    return _text(lib.fpsin_backend())


def backends() -> list[str]:
    """Return the back ends that this CPU runs, from "scalar" up to the widest."""
    names: list[str] = []
    while name := lib.fpsin_backend_at(len(names)):
        names.append(_text(name))
    return names


def set_backend(name: str | None) -> None:
    """Choose a back end for all threads, or with None choose as on first use.

    Only speed changes. A name that is not among backends() raises ValueError.
    """
    if name is not None and name not in backends():
        raise ValueError(f"no back end {name!r} on this CPU; it runs {', '.join(backends())}")
    lib.fpsin_set_backend(ffi.NULL if name is None else name.encode())
