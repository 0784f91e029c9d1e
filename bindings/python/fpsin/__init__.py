# SPDX-License-Identifier: MIT
"""Fixed-point sine and cosine, with the bits that libfpsin gives everywhere.

>>> import fpsin
>>> fpsin.sin(fpsin.q12.from_degrees(30))
2048
"""

from ._format import Format, PointFormat, q12, q15, q31
from ._library import backend, backends, library_path, set_backend
from ._library import version as _version
from ._nco import Chirp, Nco

__all__ = [
    "Chirp",
    "Format",
    "Nco",
    "PointFormat",
    "__version__",
    "backend",
    "backends",
    "cos",
    "library_path",
    "q12",
    "q15",
    "q31",
    "set_backend",
    "sin",
    "sincos",
]

__version__ = _version()

sin = q12.sin
cos = q12.cos
sincos = q12.sincos
