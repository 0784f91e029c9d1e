# SPDX-License-Identifier: MIT
"""The Python package against NumPy. A job is timed whole, with every conversion that it needs."""

import timeit
from typing import Any

import numpy as np
from numpy.typing import NDArray

import fpsin

ELEMENTS = 65536
POINTS = (4096, 65536, 2**20)
ROUNDS = 30
# Each statement is repeated for about so long at a time.
TURN_SECONDS = 0.0005
# Just below the most that mallopt(3) lets M_MMAP_THRESHOLD grow to.
LARGEST_KEPT_BYTES = 31 * 2**20
FORMATS = (fpsin.q12, fpsin.q15, fpsin.q31)


def _race(statements: dict[str, str], names: dict[str, Any]) -> dict[str, float]:
    """Return each statement's best time in seconds, from interleaved rounds."""
    timers = {key: timeit.Timer(text, globals=names) for key, text in statements.items()}
    calls = {key: 1 + int(TURN_SECONDS / min(it.repeat(3, 1))) for key, it in timers.items()}
    best = dict.fromkeys(timers, float("inf"))
    for _ in range(ROUNDS):
        for key, timer in timers.items():
            # The first time also warms the caches.
            best[key] = min(best[key], *timer.repeat(2, calls[key]))
    return {key: seconds / calls[key] for key, seconds in best.items()}


def _row(times: dict[str, float]) -> str:
    return ", ".join(f"{name} {seconds * 1e6:.1f} us" for name, seconds in times.items())


def _print_race(title: str, times: dict[str, float]) -> None:
    best_peer = min(seconds for name, seconds in times.items() if name != "fpsin")
    print(f"{title}: {_row(times)}: {best_peer / times['fpsin']:.2f}x")


def _job(title: str, fmt: fpsin.Format, convert: str, x: NDArray[Any], factor: float = 1) -> None:
    """Race from `x`, which times `factor` is radians, to sines.

    NumPy's float64 route stops at floats. Its float32 route ends in the format's integers, as
    ours does, but it has lost the angle once there are many turns.
    """
    names = {"np": np, "fmt": fmt, "x": x, "k": factor, "max": np.float32(fmt.max)}
    radians = "x" if factor == 1 else "x * k"
    routes = {"fpsin": f"fmt.sin(fmt.{convert})", "float64 sin": f"np.sin({radians}, dtype=float)"}
    if fmt.dtype == np.int16:
        narrow = "x" if factor == 1 else "np.multiply(x, k, dtype=np.float32)"
        routes["float32"] = f"np.rint(np.sin({narrow}, dtype=np.float32) * max).astype(np.int16)"
    times = _race(routes, names)
    ratios = (f"{it / times['fpsin']:.1f}x" for name, it in times.items() if name != "fpsin")
    print(f"{fmt.name}, {title}: {_row(times)}: {', '.join(ratios)}")


def _jobs() -> None:
    random, q15 = np.random.default_rng(1), fpsin.q15
    turn, degree = random.uniform(-np.pi, np.pi, ELEMENTS), np.pi / 180
    for fmt in FORMATS:
        _job("radians in a turn", fmt, "from_radians(x)", turn)
    radians = {
        "radians in order": np.sort(turn),
        "radians to 10^6": turn * (1e6 / np.pi),
        "radians to 10^15": turn * (1e15 / np.pi),
        "radians that are all ties": (np.arange(ELEMENTS) + 0.5) * (2 * np.pi / q15.turn),
        "float32 radians": turn.astype(np.float32),
        "strided radians": turn.repeat(2)[::2],
    }
    for title, values in radians.items():
        _job(title, q15, "from_radians(x)", values)
    whole = random.integers(-(10**5), 10**5, ELEMENTS, np.int32)
    _job("degrees in a turn", q15, "from_degrees(x)", turn / degree, degree)
    _job("int64 degrees to 10^5", q15, "from_degrees(x)", whole.astype(np.int64), degree)
    _job("int32 tenths of a degree", q15, "from_units(x, 3600)", whole, degree / 10)
    _job("int32 Q16.16 radians", q15, "from_fixed_radians(x, 16)", whole, 2**-16)


def _arrays(fmt: fpsin.Format) -> None:
    angles = np.random.default_rng(1).integers(0, fmt.turn, ELEMENTS).astype(fmt.dtype)
    names: dict[str, Any] = {"np": np, "fmt": fmt, "angles": angles}
    # NumPy gets its input ready-made: radians for the sine, native indices for take.
    if fmt.dtype == np.int16:
        names["radians"] = (angles * (2 * np.pi / fmt.turn)).astype(np.float32)
        names["table"] = fmt.sin(np.arange(fmt.turn))
        names["rows"] = angles.astype(np.intp) % fmt.turn
        peers = {"float32 sin": "np.sin(radians)", "take": "table.take(rows)"}
    else:
        names["radians"] = angles * (2 * np.pi / fmt.turn)
        peers = {"float64 sin": "np.sin(radians)"}
    _print_race(fmt.name, _race({"fpsin": "fmt.sin(angles)", **peers}, names))


def _points(fmt: fpsin.PointFormat, count: int) -> None:
    """Print each call on the columns of one array, on two arrays, and by NumPy on two arrays."""
    points = np.random.default_rng(1).integers(-fmt.one, fmt.one, (count, 2), fmt.dtype)
    real = np.float32 if fmt is fpsin.q15 else np.float64
    names = {"np": np, "fmt": fmt, "real": real, "scale": real(fmt.turn / (2 * np.pi))}
    names |= dict(zip(("x", "y", "across", "up"), (*points.T.copy(), *points.T), strict=True))
    angles = "np.rint(np.arctan2(y, x, dtype=real) * scale).astype(fmt.dtype)"
    # This is several times as fast as numpy.hypot.
    root = "np.sqrt(np.square(x, dtype=real) + np.square(y, dtype=real))"
    races = {
        "atan2": ("up, across", "y, x", angles),
        "hypot": ("across, up", "x, y", f"np.rint({root}).astype('u{fmt.dtype}')"),
    }
    for call, (columns, apart, theirs) in races.items():
        routes = {"columns": f"fmt.{call}({columns})", "two arrays": f"fmt.{call}({apart})"}
        times = _race({**routes, "NumPy": theirs}, names)
        ours = times["two arrays"]
        ratios = f"{times['NumPy'] / ours:.1f}x, in {ours / times['columns']:.2f} of columns' time"
        print(f"{fmt.name}.{call}, {count}: {_row(times)}: {ratios}")


def _functions(fmt: fpsin.PointFormat) -> None:
    """Print each call in the caller's units against NumPy, from the same integers to the same."""
    angles = np.random.default_rng(1).integers(-fmt.max, fmt.max, ELEMENTS, fmt.dtype)
    real = np.float32 if fmt is fpsin.q15 else np.float64
    names: dict[str, Any] = {"np": np, "fmt": fmt, "a": angles, "sizes": angles[::-1].copy()}
    names["squares"] = np.square(angles, dtype=np.int64).astype(f"u{2 * angles.itemsize}")
    names |= {"whole": angles.astype(np.int32), "real": real, "size": angles.itemsize}
    names |= {"unit": real(2 * np.pi / fmt.turn), "per_radian": real(fmt.turn / 2 / np.pi)}
    radians, ratios = "np.multiply(a, unit, dtype=real)", "np.multiply(a, 1 / fmt.one, dtype=real)"

    def rounded(floats: str, dtype: str = "fmt.dtype") -> str:
        return f"np.rint({floats}).astype({dtype})"

    unsigned, scaled = "f'u{size}'", "np.multiply({}, 0.123, dtype=real)".format
    races = {
        "sin(a, amplitude=1000)": rounded(f"1000 * np.sin({radians})"),
        "sin(a, amplitude=sizes)": rounded(f"sizes * np.sin({radians})"),
        "tan(a, 1000)": rounded(f"(1000 * np.tan({radians})).clip(-fmt.max, fmt.max)"),
        "asin(a, fmt.one)": rounded(f"np.arcsin({ratios}) * per_radian"),
        "acos(a, fmt.one)": rounded(f"np.arccos({ratios}) * per_radian", unsigned),
        "sqrt(squares)": rounded("np.sqrt(squares, dtype=real)", unsigned),
        "from_units(whole, 3600)": rounded(scaled("whole")),
        "to_units(a, 3600)": rounded(scaled("a"), "np.int32"),
        "from_fixed_radians(whole, 12)": rounded(scaled("whole")),
        "to_fixed_radians(a, 12)": rounded(scaled("a"), "np.int32"),
        "to_degrees(a)": "a * (360 / fmt.turn)",
        "to_radians(a)": "a * (2 * np.pi / fmt.turn)",
    }
    for ours, theirs in races.items():
        times = _race({"fpsin": f"fmt.{ours}", "NumPy": theirs}, names)
        _print_race(f"{fmt.name}.{ours}", times)


def _angles() -> None:
    nco = fpsin.Nco(440, 48000)
    names = {"np": np, "nco": nco, "n": ELEMENTS, "step": np.uint64(nco.step)}
    theirs = "(np.arange(n, dtype=np.uint64) * step >> 32).astype(np.int32)"
    _print_race("Nco.angles(n)", _race({"fpsin": "nco.angles(n)", "NumPy": theirs}, names))


def _scalars(fmt: fpsin.Format, integer: type, real: type) -> None:
    """Print each scalar call's time, in units of numpy.sin of a float."""
    calls = {
        "sin": "fmt.sin(a)",
        "cos": "fmt.cos(a)",
        "sincos": "fmt.sincos(a)",
        "from_degrees": "fmt.from_degrees(r)",
        "from_radians": "fmt.from_radians(r)",
        "from_fixed_radians": "fmt.from_fixed_radians(a, 12)",
        "to_float": "fmt.to_float(a)",
        "to_degrees": "fmt.to_degrees(a)",
    }
    if isinstance(fmt, fpsin.PointFormat):
        calls |= {
            "atan2": "fmt.atan2(a, b)",
            "hypot": "fmt.hypot(a, b)",
            "rotate": "fmt.rotate((a, b), a)",
            "scaled sin": "fmt.sin(a, amplitude=b)",
            "tan": "fmt.tan(a, b)",
            "asin": "fmt.asin(b, a)",
            "sqrt": "fmt.sqrt(a)",
            "from_units": "fmt.from_units(b, a)",
            "to_units": "fmt.to_units(b, a)",
        }
    if fmt is fpsin.q15 and integer is int:
        calls |= {"Nco.next": "nco.next()", "Chirp.next": "chirp.next()"}
    names = {"fmt": fmt, "sin": np.sin, "a": integer(12345), "b": integer(-999), "r": real(2367.5)}
    names |= {"nco": fpsin.Nco(440, 48000), "chirp": fpsin.Chirp(20, 20000, 48000, 48000)}
    times = _race({"numpy": "sin(2.367)", **calls}, names)
    row = ", ".join(f"{name} {times[name] / times['numpy']:.1f}" for name in calls)
    print(f"{fmt.name}, {integer.__name__} (numpy.sin {times['numpy'] * 1e9:.0f} ns): {row}")


def run() -> None:
    """Print times, and the speed against the faster NumPy route."""
    # Once glibc has freed so large a block, it keeps smaller ones for reuse. Otherwise NumPy's
    # temporaries would spend most of their time in page faults.
    np.empty(LARGEST_KEPT_BYTES, np.uint8)
    print(f"\nPython, {ELEMENTS} elements, {fpsin.backend()}, NumPy {np.__version__}")
    print("From radians, degrees and integer units to sines")
    _jobs()
    print("\nPython, from angles that are ready to sines")
    for fmt in FORMATS:
        _arrays(fmt)
    print("\nPython, points; NumPy in float32 for Q15 and float64 for Q31, with its conversions")
    for fmt in (fpsin.q15, fpsin.q31):
        for count in POINTS:
            _points(fmt, count)
    print(f"\nPython, {ELEMENTS} elements in the caller's units; float32 for Q15, float64 for Q31")
    _functions(fpsin.q15)
    _functions(fpsin.q31)
    _angles()
    print("\nPython, the time of one scalar call, where numpy.sin of a float takes 1")
    for fmt in FORMATS:
        _scalars(fmt, int, float)
        _scalars(fmt, fmt.dtype.type, np.float64)
