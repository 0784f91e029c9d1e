# SPDX-License-Identifier: MIT
"""--function atan2, asin and acos, for ours and for a library's."""

import csv
import ctypes.util
import math
from pathlib import Path

import numpy as np
import pytest

import fpsin
from fpsin_plot import InputError, analyse, from_library, ours
from fpsin_plot.identify.probe import identify_angles


def circle(radius):
    """Return the points (y, x) that are nearest to a circle, for each smaller coordinate."""
    diagonal = round(radius / math.sqrt(2))
    octant = [(y, round(math.sqrt(radius**2 - y**2))) for y in range(diagonal)]
    quadrant = [*octant, (diagonal, diagonal), *(point[::-1] for point in octant)]
    return {(up * y, right * x) for y, x in quadrant for up in (1, -1) for right in (1, -1)}


def errors(fmt, function, radius):
    """Return the error at each true angle in degrees, one call at a time."""
    if function == "atan2":
        pairs = [(math.atan2(*it) % math.tau, fmt.atan2(*it)) for it in circle(radius)]
    else:
        true, ours = getattr(math, function), getattr(fmt, function)
        ratios = range(-radius, min(radius, fmt.max) + 1)
        pairs = [(true(it / radius), ours(it, radius)) for it in ratios]
    return {
        math.degrees(angle): math.remainder(value - angle * fmt.turn / math.tau, fmt.turn)
        for angle, value in pairs
    }


@pytest.mark.parametrize("function", ["atan2", "asin", "acos"])
@pytest.mark.parametrize(
    ("name", "radius", "degrees"),
    [("q15", 1, None), ("q15", 2, None), ("q15", 1000, None), ("q31", 777, (10.5, 45))],
)
def test_our_figures_match_a_direct_computation(figures, function, name, radius, degrees):
    fmt, (low, high) = getattr(fpsin, name), degrees or (-360, 360)
    error = np.array([it for at, it in errors(fmt, function, radius).items() if low <= at <= high])
    words = ["--range", f"{low}:{high}"] if degrees else []
    (got,) = figures("--function", function, "--format", name, "--radius", radius, *words).curves
    assert (got["samples"], got["turn"], got["one"]) == (error.size, fmt.turn, radius)
    measured = [got[key] for key in ("max_error_lsb", "rms_error_lsb", "bias_lsb")]
    expected = [np.abs(error).max(), np.sqrt(np.mean(error**2)), error.mean()]
    assert measured == pytest.approx(expected, abs=1e-5)
    assert got["max_error_ppm"] == pytest.approx(1e6 * got["max_error_lsb"] / fmt.turn)
    assert (got["monotonic"], got["symmetric"]) == (True, None if function == "acos" else True)


def test_the_default_is_q15s_widest_circle(plot):
    _, heads, row, _, units, _ = plot("--function", "atan2", "--no-plot").out.splitlines()
    assert heads.split()[:3] == ["curve", "LSB", "degrees"]
    assert row.split()[:3] == ["q15", "0.594", "0.00326"]
    assert units == "q15: 65536 to a turn, radius 32767"


def test_a_ratio_reaches_minus_one_but_not_one():
    result = analyse(ours("q15", "asin", 32768))
    assert (result.samples.size, result.symmetric) == (65536, True)


def test_a_range_may_cross_half_a_turn_and_exceed_a_turn():
    curve, count = ours("q15", "atan2", 100), len(circle(100))
    assert analyse(curve, (-360, 360)).samples.size == 2 * count
    across = analyse(curve, (135, 225))
    assert (across.samples.size, across.monotonic) == (count // 4 + 1, True)
    assert across.max_error_lsb < 0.61


def test_q31_is_sampled_and_streams():
    curve, degrees = ours("q31", "atan2"), (44.98, 45.02)
    sampled, whole = analyse(curve, degrees), analyse(curve, degrees, exhaustive=True)
    assert (sampled.samples.sampled, whole.samples.sampled) == (True, False)
    assert 0.5 < sampled.max_error_lsb <= whole.max_error_lsb < 0.65


def test_csv_has_each_result_beside_its_true_angle(plot):
    assert plot("--function", "atan2", "--radius", 1, "--no-plot", "--csv", "a.csv").status == 0
    rows = list(csv.DictReader(Path("a.csv").read_text().splitlines()))
    assert [float(row["degrees"]) for row in rows] == list(range(0, 360, 45))
    assert [int(row["value"]) for row in rows] == [8192 * k for k in (0, 1, 2, 3, -4, -3, -2, -1)]
    assert all(float(row["reference"]) == int(row["value"]) for row in rows)


@pytest.mark.parametrize(
    ("function", "symbol", "radius", "units", "rule"),
    [
        ("atan2", "atan2_q16:int(int,int)", 500, (math.tau * 65536, 500), "correctly rounded"),
        ("atan2", "atan2_degrees", 500, (360, 500), "truncated downwards"),
        ("asin", "asin_q16:int(int)", None, (math.tau * 65536, 65536), "correctly rounded"),
        ("asin", "asin_q15", None, (65536, 32768), "correctly rounded"),
        ("acos", "acos_tenths", 1000, (3600, 1000), "correctly rounded"),
    ],
)
def test_a_librarys_units_are_worked_out(library, function, symbol, radius, units, rule):
    symbol, _, signature = symbol.partition(":")
    curve = from_library(library, symbol, "q15", function, signature=signature, radius=radius)
    result = analyse(curve)
    assert ((result.units.turn, result.units.one), result.verdict[:2]) == (units, (rule, 0))
    assert 0.49 < result.max_error_lsb <= (0.5 if "correctly" in rule else 1) + 1e-6
    assert result.monotonic


TURNS = [256, 360, 400, 1024, 3600, 6400, 36000, 2**32, math.tau * 64, math.tau * 1000, 360 * 2**16]


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize("rounding", [np.rint, np.floor])
def test_any_usual_unit_of_a_rough_function(turn, rounding):
    def rough(radians):
        return rounding(turn * (radians / math.tau + 0.002 * np.sin(8 * radians)))

    found, *_ = identify_angles(lambda y, x: rough(np.arctan2(y, x)), "atan2", 32767, None, 3000)
    assert found.turn == turn
    if turn in (400, 6400):
        return
    for one in (100, 128, 1000, 1024, 10000, 32768, 2**30):
        for name, true in (("asin", np.arcsin), ("acos", np.arccos)):

            def evaluate(ratio, one=one, true=true):
                assert ratio.max() <= one
                return rough(true(ratio / one))

            found, *_ = identify_angles(evaluate, name, 2**31 - 1, None, None)
            assert (found.turn, found.one) == (turn, one)


def test_an_exact_function_tells_32767_from_32768():
    found, *_ = identify_angles(lambda y: 8192 * np.arcsin(y / 32767), "asin", 32767, None, None)
    assert found.one == 32767


def test_a_hole_is_found_and_named_by_its_point(plot, library):
    words = ["--function", "atan2", "--radius", 99, "--compare-lib", f"{library}:atan2_holed"]
    out = plot("--no-plot", *words).out
    assert "1 bad value;" in out
    assert "\n    y 0, x -99: 0 should be 32768\n" in out


def test_a_float_is_measured_in_the_formats_units(library):
    types = "float(float,float)"
    curve = from_library(library, "atan2_float", "q31", "atan2", signature=types, radius=300)
    result = analyse(curve)
    true = np.array([math.atan2(*it) for it in circle(300)])
    worst = np.abs(true.astype(np.float32) - true).max() * 2**32 / math.tau
    assert result.max_error_lsb == pytest.approx(worst, abs=1e-4)
    assert (result.correctly_rounded, result.verdict.rule) == (None, "floating point")


@pytest.mark.linux
def test_libms_asin_gets_exact_fractions():
    libm = ctypes.util.find_library("m")
    result = analyse(
        from_library(libm, "asinf", "q15", "asin", signature="float(float)", radius=999)
    )
    assert result.units.one == 1024
    assert 0 < result.max_error_lsb < 2**-23 * 65536 / math.tau


def test_max_error_assumes_no_unit(figures, library):
    words = ["--function", "asin", "--alone", "--compare-lib", f"{library}:asin_q16:int(int)"]
    advice = figures(*words, "--max-error", "0.51").refusal().split(": use ")[1].split()
    assert figures(*words, "--max-error", "0.51", *advice).status == 0


def test_what_is_stated_wins_and_is_marked(library):
    curve = from_library(library, "atan2_degrees", "q15", "atan2", turn=256, radius=100)
    assert (curve.units.turn, analyse(curve).fits) == (256, False)
    assert curve.origin.notes[0].startswith("FITS NO ATAN2")


@pytest.mark.parametrize(
    ("function", "symbol", "stated", "cause"),
    [
        ("atan2", "atan2_swapped", {}, r"takes \(y, x\)"),
        ("atan2", "atan2_q16", {}, "check its signature"),
        ("atan2", "atan2_q16", {"signature": "int(int)"}, "a signed y and x"),
        ("atan2", "atan2_degrees", {"offset": 1}, "only --turn and --radius"),
        ("atan2", "atan2_degrees", {"radius": 40000}, "from 1 to 32767"),
        ("asin", "asin_q16", {"signature": "int(int)", "radius": 1000}, "--radius is its 1.0"),
        ("asin", "asin_double", {"signature": "double(double)"}, r"asin_double\(-1.0\) is nan"),
    ],
)
def test_what_cannot_be_measured_is_refused(library, function, symbol, stated, cause):
    with pytest.raises(InputError, match=cause):
        analyse(from_library(library, symbol, "q15", function, **stated))
