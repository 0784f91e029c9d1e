# SPDX-License-Identifier: MIT
"""Draws our speed against the fastest peer for each job, from the benchmark's saved output."""

import re
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

_RACE = re.compile(r"^(.+)\nns per element, at n =([ \d]*).*\n((?:.+\n)+)", re.MULTILINE)
_RATIOS = re.compile(
    r"^(\w+): speed against (?:the fastest peer|VOLK|the table|floating point)(.*)", re.MULTILINE
)
_JOBS = {"Oscillator": "Mixing I/Q", "Short tones": "Tone"}
_LENGTHS = (32, 4096)
# Okabe and Ito's colours, and a shape for those who cannot tell them apart.
_LOOKS = {
    "avx512": ("#0072B2", "o"),
    "avx2": ("#009E73", "s"),
    "sse41": ("#E69F00", "D"),
    "neon": ("#CC79A7", "^"),
    "scalar": ("#555555", "x"),
}
_TICKS = (0.125, 0.25, 0.5, 1, 2, 4, 8)


def _ratios(output: str) -> dict[str, dict[str, float]]:
    """Return the speed of each back end against its peer, for each job."""
    jobs: dict[str, dict[str, float]] = {}
    for title, lengths, body in _RACE.findall(output):
        job = _JOBS.get(title, title if " " in title else f"{title} sine")
        for backend, row in _RATIOS.findall(body):
            for length, ratio in zip(map(int, lengths.split()), row.split(), strict=True):
                if length in _LENGTHS:
                    jobs.setdefault(f"{job}, {length:,}", {})[backend] = float(ratio.rstrip("x"))
    return jobs


def draw(output: Path, picture: Path) -> None:
    """Write the picture of a saved run, whose first line names the CPU."""
    text = output.read_text(encoding="utf-8")
    if not (jobs := _ratios(text)):
        raise SystemExit(f"{output} holds no race against a peer")
    figure = Figure(figsize=(8, 1.6 + 0.25 * len(jobs)), layout="constrained")
    axes = figure.add_subplot(xscale="log")
    for backend, (colour, marker) in _LOOKS.items():
        points = [(it[backend], row) for row, it in enumerate(jobs.values()) if backend in it]
        if points:
            axes.plot(*zip(*points, strict=True), marker, color=colour, label=backend)
    axes.set_xticks(_TICKS, [f"{it:g}\N{MULTIPLICATION SIGN}" for it in _TICKS])
    axes.xaxis.set_minor_locator(NullLocator())
    axes.set_yticks(range(len(jobs)), list(jobs))
    axes.set(xlim=(0.1, 10), ylim=(len(jobs) - 0.5, -0.5), ylabel="job, and elements in a call")
    axes.set_xlabel(f"speed against the fastest peer ({text.splitlines()[0]})")
    axes.axvspan(0.1, 1, color="#FBE9E7", zorder=0, label="the peer is faster")
    axes.grid(color="0.85")
    figure.legend(loc="outside upper center", ncols=len(_LOOKS) + 1, frameon=False)
    figure.savefig(picture, dpi=100)
