#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Writes fpsin-plot(1) from its --help. Usage: generate_plot_man.py TEMPLATE VERSION OUTPUT."""

import importlib
import os
import re
import sys
import types
from collections.abc import Iterator
from pathlib import Path

from generate_man import roff


def _help() -> str:
    """Return the help, with each paragraph on one line."""
    # The package's own __init__ imports NumPy and the library, which is not built yet.
    package = sys.modules["fpsin_plot"] = types.ModuleType("fpsin_plot")
    package.__path__ = [str(Path(__file__).with_name("fpsin_plot"))]
    os.environ.update(COLUMNS="9999", PYTHON_COLORS="0")
    return str(importlib.import_module("fpsin_plot.options").parser().format_help())


def _options() -> Iterator[str]:
    for title, body in re.findall(r"^(\w.*):\n((?:  .*\n)+)", _help(), re.MULTILINE):
        yield f".SS {roff(title.capitalize())}" if title != "options" else ".SS General"
        for flags, meaning in re.findall(r"^  (-.*?)\s{2,}(.*)", body, re.MULTILINE):
            yield from (".TP", f"\\fB{roff(flags)}\\fP", roff(meaning))


if __name__ == "__main__":
    template, version, output = sys.argv[1:]
    page = Path(template).read_text(encoding="utf-8").replace("@VERSION@", version)
    Path(output).write_text(page.replace("@OPTIONS@", "\n".join(_options())), encoding="utf-8")
