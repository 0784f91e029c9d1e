# SPDX-License-Identifier: MIT
"""What the text says that the figures mean."""

from pathlib import Path

import numpy as np
import pytest

from fpsin_plot import analyse, from_arrays, ours
from fpsin_plot.show.report import figure

TRUE = np.round(1000 * np.sin(np.arange(256) * np.pi / 128), 9)
ROUNDINGS = {
    "correctly rounded": (np.rint(TRUE), 0),
    "truncated downwards": (np.floor(TRUE), 0),
    "truncated towards zero": (np.trunc(TRUE), 0),
    "truncated towards the centre": (np.trunc(TRUE) + 1024, 1024),
    "rounded up": (np.ceil(TRUE), 0),
}


def judged(values, offset=0):
    return analyse(from_arrays("t", values, turn=256, one=1000, offset=offset, phase=0)).verdict


@pytest.mark.parametrize("rule", ROUNDINGS)
def test_each_rounding_is_named_with_the_entries_that_break_it(rule):
    values, offset = ROUNDINGS[rule]
    assert judged(values, offset) == (rule, 0, (), None)

    values, rows = values.copy(), [7, 100, 200]
    values[rows] += [2, -300, -2]
    found, count, first, rest = judged(values, offset)
    assert (found, count) == (rule, 3)
    assert first == tuple(({"index": i}, values[i], round(TRUE[i]) + offset) for i in rows)
    assert rest == pytest.approx(np.delete(np.abs(values - offset - TRUE), rows).max())


def test_an_entry_that_is_barely_misrounded_is_found():
    values, row = np.rint(TRUE), np.abs(np.rint(TRUE) - TRUE).argmax()
    values[row] -= np.sign(values[row] - TRUE[row])
    assert [entry.place["index"] for entry in judged(values).first_bad] == [row]


def test_a_right_entry_is_never_bad():
    values = np.floor(TRUE)
    values[:16] = np.rint(TRUE[:16])
    assert judged(values)[:2] == ("truncated downwards", 0)


def test_a_value_keeps_the_digits_that_make_it_bad(plot):
    true = np.sin(np.arange(64) * np.pi / 32)
    cells = [f"{it:.9f}f" for it in true]
    # The true value is 0.707106781.
    cells[8] = "0.707106709f"
    Path("t.c").write_text(f"float s[] = {{{', '.join(cells)}}};")
    assert "0.707106709 should be 0.7071068" in plot("--no-plot", "--compare", "t.c").out


def test_only_outliers_of_an_approximation_are_bad():
    values = np.rint(TRUE + 3 * np.sin(np.arange(256) * 3 * np.pi / 128))
    assert judged(values)[:2] == ("not correctly rounded", 0)
    values[[9, 30]] += [20, 500]
    rule, count, _, rest = judged(values)
    assert (rule, count, round(rest)) == ("not correctly rounded", 2, 3)


def test_a_function_that_is_nearly_always_rounded_has_no_bad_values():
    assert analyse(ours("q15")).verdict[:2] == ("not correctly rounded", 0)


def test_the_first_bad_entries_are_listed_by_line(plot, figures):
    # A cosine: its first entries are not those at the least angles.
    right = np.rint(np.roll(TRUE, -64)).astype(int)
    values, rows = right.copy(), [3, 20, 21, 100, 150, 200, 250]
    values[rows] += 40
    lines = (", ".join(map(str, row)) for row in values.reshape(-1, 8))
    Path("t.c").write_text("// A table\nconst short wave[] = {\n" + ",\n".join(lines) + "\n};\n")
    rest = np.delete(np.abs(right - np.roll(TRUE, -64)), rows).max()
    assert plot("--alone", "--no-plot", "--compare", "t.c").out.splitlines()[-7:] == [
        f"t.c: 7 bad entries; the other 249 are correctly rounded, within {rest:.3f} LSB",
        *(f"    line {3 + i // 8}, index {i}: {values[i]} should be {right[i]}" for i in rows[:5]),
        "    and 2 more",
    ]
    (table,) = figures("--alone", "--compare", "t.c").curves
    assert (table["verdict"], table["bad_entries"]) == ("correctly rounded", 7)
    assert table["first_bad"][0] == {"line": 3, "index": 3, "value": 1037, "right": 997}


def test_one_column_compares_curves_of_any_scale(plot):
    values = np.rint(0.127 * TRUE)
    np.savetxt("t", values, "%d")
    _, heads, own, theirs, *_ = plot("--no-plot", "--compare", "t").out.splitlines()
    ppm = np.abs(values - 0.127 * TRUE).max() / 127e-6
    assert [line.split()[2] for line in (heads, own, theirs)] == ["ppm", "314", f"{ppm:,.0f}"]


def test_nearly_all_is_not_shown_as_all(plot):
    values = np.rint(4096 * np.sin(np.arange(4096) * np.pi / 2048))
    values[5] += 2
    np.savetxt("t", values, "%d")
    assert "99.9%" in plot("--no-plot", "--alone", "--compare", "t").out


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (-1e-9, "0.000"),
        (99.9994, "99.999"),
        (99.9996, "100"),
        (-12864.4, "-12,864"),
        (99999.6, "1.00e5"),
        (-(2**32), "-4.29e9"),
        (2e19, "2.00e19"),
    ],
)
def test_numbers_are_tidy(value, text):
    assert figure(value) == text


@pytest.mark.parametrize("length", [1, 30, 150])
def test_the_text_fits_100_columns(plot, length):
    name = "t" * length
    np.savetxt(name, -np.abs(np.rint(TRUE * 2**21)), "%d")
    words = ["--format", "q31", "--compare", name, "--range", "-3600:-3599.999", "--turn", 2**32]
    for more in (words, ["--compare", name, "--one", "2^31"]):
        result = plot("--no-plot", *more)
        assert result.status == 0
        assert max(map(len, result.out.splitlines())) <= 100
        assert name in "".join(result.out.split())


@pytest.mark.parametrize("turn", [1.017e-4, 1e-9, np.pi])
def test_no_row_is_lost_in_any_unit_of_angle(turn):
    # Whole turns fall a rounding error to either side of the range's ends.
    angles = np.arange(2560) * (turn / 256)
    table = from_arrays("t", np.rint(np.tile(TRUE, 10)), angles, turn=turn, one=1000)
    assert [analyse(table, it).samples.size for it in ((0, 360), (45, 90))] == [2560, 330]
