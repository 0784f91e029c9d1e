# SPDX-License-Identifier: MIT
"""Runs the parts of the benchmark that are named, or all of them."""

import argparse
import functools
import re
import subprocess
from collections.abc import Callable
from pathlib import Path

from . import binding, picture


def main() -> None:
    """Run the parts in order."""
    parser = argparse.ArgumentParser(prog="tools/dev bench", description=__doc__)
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("parts", nargs="*", metavar="PART")
    parser.add_argument("--avx2", action="store_true", help="hold the races in C to AVX2")
    saved = "draw docs/speed.png from this saved output, and time nothing"
    parser.add_argument("--draw", type=Path, metavar="OUTPUT", help=saved)
    options = parser.parse_intermixed_args()
    if options.draw:
        picture.draw(options.draw, Path(__file__).resolve().parents[2] / "docs/speed.png")
        return
    held = ["avx2"] if options.avx2 else []

    program = options.build / "tools/bench/fpsin-bench"
    parts: dict[str, Callable[[], object]] = {
        name: functools.partial(subprocess.check_call, [program, name, *held])
        for name in subprocess.check_output([program], text=True).split()
    }
    parts["python"] = binding.run
    other = options.build.resolve().with_name("clang") / "lib/libfpsin.so"
    parts["clang"] = functools.partial(subprocess.check_call, [program, other])
    if unknown := set(options.parts) - set(parts):
        parser.error(f"no part {min(unknown)!r}; choose from {', '.join(parts)}")

    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(model[1] if model else "Unnamed CPU")
    # The races print the errors too, and the last needs another compiler.
    on_request = ("errors", "clang")
    for name in options.parts or [name for name in parts if name not in on_request]:
        print(end="", flush=True)
        parts[name]()


if __name__ == "__main__":
    main()
