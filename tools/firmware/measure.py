# SPDX-License-Identifier: MIT
"""Builds a program around one function of the header, and times and sizes that build."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from . import cache, cycles
from .calls import FEW, Call
from .targets import HERE, HOST, Footprint, Target

TICKS_WRAPPED = 2**32 - 1


class Sweep(NamedTuple):
    """The hash of the results, and the cost of the fastest and slowest call less an empty one."""

    hash: int
    fastest: int
    slowest: int
    # Whatever else the board has counted.
    extra: list[int]


def report(target: Target, call: Call, directory: Path, *probe: Path) -> list[int]:
    """Return what sweep.c reports of a probe, given its sources. A timeout raises."""
    plain = target.plain()
    objects = [
        plain.given(*call.sweep_flags()).compile(HERE / "sweep.c", directory),
        *(target.given(*call.probe_flags()).compile(source, directory) for source in probe),
        plain.given(*call.shape_flags()).compile(HERE / "empty.c", directory),
        plain.compile(HERE / target.board, directory),
    ]
    target.link(objects, directory / "sweep")
    words = target.simulate(directory / "sweep")
    if len(words) < 4:
        raise RuntimeError(f"{target.name} reported only {len(words)} words")
    return words


def sweep(target: Target, call: Call, directory: Path, probe: Path = HERE / "probe.c") -> Sweep:
    """Run a call on its inputs. A wrapped counter raises."""
    result, empty, fastest, slowest, *extra = report(target, call, directory, probe)
    if not call.timed:
        return Sweep(result, 0, 0, extra)
    if TICKS_WRAPPED in (empty, slowest):
        raise OverflowError(f"{call.name} outlasts the tick counter of {target.name}")
    least, most = (round((ticks - empty) / target.ticks_per_unit) for ticks in (fastest, slowest))
    return Sweep(result, least, most, extra)


def footprint(
    target: Target, call: Call, directory: Path, probe: Path = HERE / "probe.c"
) -> Footprint:
    """Size the same object that sweep() times."""
    return target.footprint([target.given(*call.probe_flags()).compile(probe, directory)], "probe")


class Measurement(NamedTuple):
    """A call's sweep and size, and its time as the table of costs gives it."""

    sweep: Sweep
    size: Footprint
    time: int


def unit(target: Target) -> str:
    """Return that of Measurement.time."""
    return "modelled cycles" if target.name in cycles.TIMINGS else target.unit


def measure(target: Target, call: Call, directory: Path, wait_states: int = 0) -> Measurement:
    """Time and size a call. Results that are not the reference's raise."""
    if target.sampled:
        call = call._replace(inputs=min(call.inputs, FEW))
    result = sweep(target, call, directory)
    if result.hash != host_hash(call):
        raise RuntimeError(f"{call.name} gives wrong results on {target.name}")
    time = result.slowest
    if target.name in cycles.TIMINGS:
        calls = min(call.inputs, FEW)
        time = max(cycles.of_calls(target.name, directory / "sweep", "probe", calls, wait_states))
    return Measurement(result, footprint(target, call, directory), time)


def host_hash(call: Call, probe: Path = HERE / "probe.c", flags: Sequence[str] = ()) -> int:
    """Return what a probe gives with lib/reference in place of the library."""
    untimed = call.sample(call.inputs)

    def fill(folder: Path) -> None:
        (folder / "hash").write_text(str(sweep(HOST.trying(*flags), untimed, folder, probe).hash))

    return int((cache.once((untimed, probe, flags), fill) / "hash").read_text())
