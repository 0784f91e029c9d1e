# SPDX-License-Identifier: MIT
"""Prints cycles and bytes on each simulated microcontroller, as in docs/firmware.md."""

import argparse
import functools
import tempfile
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count
from pathlib import Path

from . import helium
from .measure import CALLS, Call, footprint, host_hash, sweep
from .targets import TARGETS, Target


def _cell(target: Target, call: Call) -> str:
    with tempfile.TemporaryDirectory() as name:
        result, size = sweep(target, call, Path(name)), footprint(target, call, Path(name))
    if result.hash != host_hash(call):
        raise SystemExit(f"{call.name} gives wrong results on {target.name}")
    return f"{result.slowest:,} / {size.flash:,}"


def main() -> None:
    """Print a Markdown row for each function."""
    parser = argparse.ArgumentParser(prog="tools/dev firmware", description=__doc__)
    parser.add_argument("functions", nargs="*", metavar="FUNCTION", help="default: all")
    parser.add_argument("--portable", action="store_true", help="define FPSIN_PORTABLE")
    parser.add_argument("--helium", action="store_true", help="count the batch calls instead")
    options = parser.parse_args()
    if unknown := set(options.functions) - set(CALLS):
        parser.error(f"no function {min(unknown)!r}; choose from {', '.join(CALLS)}")

    if options.helium:
        with tempfile.TemporaryDirectory() as directory:
            print(helium.table(Path(directory)))
        return

    flags = ["-DFPSIN_PORTABLE"] if options.portable else []
    targets = [target.given(*flags) for target in TARGETS.values()]
    print("| Slowest call / bytes |", " | ".join(f"{it.name}, {it.unit}" for it in targets), "|")
    print("|---" * (1 + len(targets)) + "|")
    with ThreadPoolExecutor(cpu_count()) as pool:
        for name in options.functions or CALLS:
            cells = pool.map(functools.partial(_cell, call=CALLS[name]), targets)
            print(f"| `{name}` |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
