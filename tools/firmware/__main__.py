# SPDX-License-Identifier: MIT
"""Prints cycles and bytes on each simulated microcontroller, as in docs/firmware-costs.md."""

import argparse
import functools
import tempfile
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count
from pathlib import Path

from . import costs, helium, recipes
from .calls import CALLS, Call
from .measure import measure, unit
from .measure_recipe import measure_recipe
from .targets import TARGETS, Target


def _measure(target: Target, call: Call, wait_states: int) -> costs.Cost:
    with tempfile.TemporaryDirectory() as name:
        _, size, time = measure(target, call, Path(name), wait_states)
    return costs.Cost(time, size.flash)


def _measure_recipe(name: str) -> tuple[int, ...]:
    with tempfile.TemporaryDirectory() as directory:
        return measure_recipe(name, Path(directory))


def _update_recipes(names: list[str]) -> None:
    """Time these recipes and any new ones, print their cycles, and rewrite their page."""
    cycles = recipes.stated()
    names = [it for it in recipes.FUNCTIONS if it in names or it not in cycles]
    print("| Slowest call, cycles |", " | ".join(recipes.CORES), "|")
    print("|---" * (1 + len(recipes.CORES)) + "|")
    with ThreadPoolExecutor(cpu_count()) as pool:
        for name, row in zip(names, pool.map(_measure_recipe, names), strict=True):
            print(f"| `{name}` |", " | ".join(f"{it:,}" for it in row), "|", flush=True)
            cycles[name] = row
    recipes.PATH.write_text(recipes.stating(cycles))


def main() -> None:
    """Print a Markdown row for each function."""
    parser = argparse.ArgumentParser(prog="tools/dev firmware", description=__doc__)
    parser.add_argument("functions", nargs="*", metavar="FUNCTION", help="default: all")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--update", action="store_true", help="rewrite costs.csv and the docs too")
    mode.add_argument("--portable", action="store_true", help="define FPSIN_PORTABLE")
    mode.add_argument("--helium", action="store_true", help="count the batch calls instead")
    mode.add_argument(
        "--recipes", action="store_true", help="time the recipes instead, and rewrite their page"
    )
    mode.add_argument(
        "--wait-states",
        type=int,
        choices=range(16),
        default=0,
        metavar="N",
        help="add N cycles for each word of data that a Cortex-M reads from flash",
    )
    options = parser.parse_args()
    known = list(recipes.FUNCTIONS if options.recipes else CALLS)
    if unknown := set(options.functions) - set(known):
        parser.error(f"no function {min(unknown)!r}; choose from {', '.join(known)}")

    if options.recipes:
        _update_recipes(options.functions or known)
        return
    if options.helium:
        with tempfile.TemporaryDirectory() as directory:
            print(helium.table(Path(directory)))
        return

    flags = ["-DFPSIN_PORTABLE"] if options.portable else []
    targets = [target.trying(*flags) for target in TARGETS.values()]
    print("| Slowest call / bytes |", " | ".join(f"{it.name}, {unit(it)}" for it in targets), "|")
    print("|---" * (1 + len(targets)) + "|")
    measured: costs.Costs = {}
    names = options.functions or list(CALLS)
    if options.update:
        names += [name for name in costs.unrecorded() if name not in names]
    with ThreadPoolExecutor(cpu_count()) as pool:
        for name in names:
            cost = functools.partial(_measure, call=CALLS[name], wait_states=options.wait_states)
            row = list(pool.map(cost, targets))
            print(f"| `{name}` |", " | ".join(map(str, row)), "|", flush=True)
            measured |= {(name, core): cost for core, cost in zip(TARGETS, row, strict=True)}
    if options.update:
        costs.update(measured)


if __name__ == "__main__":
    main()
