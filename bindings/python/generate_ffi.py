# SPDX-License-Identifier: MIT
"""Writes the cffi module from the header. Usage: generate_ffi.py fpsin.h _ffi.py."""

import re
import sys
from pathlib import Path

import cffi


def declarations(header: str) -> str:
    """Return the header less what cffi cannot parse: all directives but numeric #defines."""
    header = re.sub(r"/\*.*?\*/", "", header, flags=re.DOTALL)
    header = re.sub(r"#ifdef __cplusplus.*?#endif", "", header, flags=re.DOTALL)
    return re.sub(r"^#(?!define \w+ \d)(.*\\\n)*.*", "", header, flags=re.MULTILINE)


if __name__ == "__main__":
    builder = cffi.FFI()
    builder.cdef(declarations(Path(sys.argv[1]).read_text(encoding="utf-8")))
    builder.set_source("fpsin._ffi", None)
    builder.emit_python_code(sys.argv[2])
