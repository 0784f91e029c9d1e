# SPDX-License-Identifier: MIT
"""compare(), Python functions, and notebooks."""

import base64
import json
import math
import pickle

import numpy as np
import pytest

import fpsin
from fpsin_plot import InputError, analyse, compare, from_function, from_library, ours, tone
from harness import ROOT

TABLE = np.rint(32767 * np.sin(np.arange(256) * math.tau / 256)).astype(int)
PNG = b"\x89PNG"


def floored(angle):
    return math.floor(32768 * math.sin(angle * math.tau / 65536) + 1e-9) - (angle == 16384)


def test_one_call_takes_every_kind_of_curve(tmp_path, figures):
    pd = pytest.importorskip("pandas")
    np.savetxt("t.txt", TABLE, "%d")
    curves = fpsin.q15, floored, TABLE, TABLE.tolist(), pd.Series(TABLE, name="mine"), "t.txt"
    result = compare(*curves, tmp_path / "t.txt", tone(1000, 48000), analyse(ours("q12")))
    frame = pd.DataFrame(result.rows)
    assert frame["name"][:6].tolist() == ["q15", "floored", "array 2", "array 3", "mine", "t.txt"]
    assert frame["kind"].tolist() == ["function"] * 2 + ["table"] * 5 + ["recording", "function"]
    assert frame["verdict"][1:3].tolist() == ["truncated downwards", "correctly rounded"]
    command = figures("--format", "q15", "--compare", "t.txt").curves
    assert json.loads(json.dumps([result.rows[0], result.rows[5]])) == command
    assert (len(result), result[1].name, len(result[:2].figure.legends)) == (9, "floored", 1)
    assert "floored: truncated downwards" in repr(result)


def shifted_in_place(angles):
    angles >>= 8
    return TABLE[angles & 255]


@pytest.mark.parametrize(
    "function",
    [
        lambda angle: TABLE[angle >> 8],
        lambda angle: TABLE.tolist()[angle // 256],
        lambda angle: dict(enumerate(TABLE))[int(angle) >> 8],
        lambda angle: TABLE[angle >> 8] if angle >= 0 else 0,
        lambda angle: TABLE[angle >> 8] if angle < 32768 else 0,
        lambda angles: TABLE[angles.astype(np.uint16) >> 8],
        shifted_in_place,
    ],
)
def test_a_function_may_take_numbers_or_arrays_and_either_sign(function):
    result = compare(function, fmt="q15", one=32767, phase=0, offset=0)[0]
    true = 32767 * np.sin(np.arange(65536) * math.tau / 65536)
    assert result.angles.tolist() == list(range(65536))
    assert result.error_lsb == pytest.approx(np.repeat(TABLE, 256) - true, abs=1e-6)


def test_turn_says_which_angles_a_function_gets():
    (degrees,) = compare(lambda it: round(1000 * math.sin(math.radians(it))), turn=360)
    assert (degrees.samples.size, degrees.units.one, degrees.correctly_rounded) == (360, 1000, 1)
    (single,) = compare(lambda it: np.sin(np.float32(it)), turn=math.tau, fmt="q31")
    assert (single.verdict.rule, single.units.one) == ("floating point", 2**31)
    # Half a step of a float beside pi, and then its own rounding.
    assert 2**31 * 2**-23 * 0.9 < single.max_error_lsb < 2**31 * 2**-22


@pytest.mark.parametrize(
    ("function", "own", "floating"),
    [
        ("atan2", fpsin.q15.atan2, math.atan2),
        ("atan2", lambda y, x: fpsin.q15.atan2(int(y), int(x)), np.arctan2),
        ("asin", fpsin.q15.asin, math.asin),
        ("acos", lambda x: fpsin.q15.acos(x, 1000), np.arccos),
    ],
)
def test_functions_whose_result_is_an_angle(function, own, floating):
    rows = compare("q15", own, floating, function=function, radius=1000).rows
    assert rows[1]["max_error_lsb"] == rows[0]["max_error_lsb"] > 0.4
    assert (rows[2]["verdict"], rows[2]["max_error_lsb"] < 1e-6) == ("floating point", True)


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda it: floored(it) // (it != 77), "called with 77, it raised ZeroDivisionError"),
        (lambda it: (0, 1), r"returned \(0, 1\), which is not one number"),
        (lambda it: None, "returned None"),
        (lambda it: np.where(it == 5, np.nan, fpsin.q15.sin(it)), "with 5, it returned nan"),
        (lambda y, x: 0, "TypeError"),
    ],
)
def test_a_faulty_function_is_named_with_its_argument(function, message):
    with pytest.raises(InputError, match=message):
        analyse(from_function("mine", function, "q15"))


@pytest.mark.parametrize(
    ("curves", "message"),
    [
        ((), "at least one"),
        (("q16",), "q16: No such"),
        ((None,), "array 0"),
        (({1: 2},), "array 0"),
    ],
)
def test_what_is_no_curve_is_refused(curves, message):
    with pytest.raises(InputError, match=message):
        compare(*curves)


def test_the_errors_of_a_table_are_in_its_order():
    cosine = np.roll(TABLE, -64)
    true = 32767 * np.cos(np.arange(256) * math.tau / 256)
    assert compare(cosine)[0].error_lsb == pytest.approx(cosine - true, abs=1e-9)


def test_a_result_pickles_whatever_its_curves_were(library):
    foreign = from_library(library, "spike_q12")
    curves = "q31", lambda it: fpsin.q31.sin(it) & ~3, TABLE, foreign, tone(700, 48000)
    result = compare(*curves, ours("q31", "asin"))
    back = pickle.loads(pickle.dumps(result))
    assert back.rows == result.rows
    for before, after in zip(result, back, strict=True):
        assert np.array_equal(before.error_lsb, after.error_lsb)
        assert len(repr(after)) < len(after.name) + 120
    (axes,) = compare(*back[:2], panels=["curve"]).figure.axes
    axes.set_xlim(30, 30.000001)
    # Ours can still be evaluated, at each of its 12 angles there and one on each side.
    assert 14 in [len(line.get_xdata()) for line in axes.lines]


def outputs_in_a_kernel(notebook):
    nbclient = pytest.importorskip("nbclient")
    nbclient.execute(notebook, kernel_name="python3", timeout=300)
    return [it.data for cell in notebook.cells for it in cell.get("outputs", ()) if "data" in it]


# The kernel's own packages may warn of each other.
@pytest.mark.filterwarnings("ignore")
@pytest.mark.full
def test_the_example_notebook_shows_its_table_and_picture():
    nbformat = pytest.importorskip("nbformat")
    first, *_, zoomed = outputs_in_a_kernel(nbformat.read(ROOT / "examples/compare.ipynb", 4))
    assert all(words in first["text/html"] for words in ("cordic", "within 0.64 LSB", "<img"))
    assert all(base64.b64decode(it["image/png"]).startswith(PNG) for it in (first, zoomed))


@pytest.mark.filterwarnings("ignore")
@pytest.mark.full
def test_a_figure_shows_in_the_first_cell():
    cells = pytest.importorskip("nbformat").v4
    cell = cells.new_code_cell("import fpsin_plot\nfpsin_plot.draw(fpsin_plot.ours())")
    (shown,) = outputs_in_a_kernel(cells.new_notebook(cells=[cell]))
    assert base64.b64decode(shown["image/png"]).startswith(PNG)
