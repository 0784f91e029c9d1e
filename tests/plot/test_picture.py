# SPDX-License-Identifier: MIT
"""What the figure shows, through the importable interface."""

import csv
import itertools
import sys
from pathlib import Path

import numpy as np
import pytest

import fpsin
from fpsin_plot import PANELS, InputError, analyse, draw, from_arrays, from_file, ours
from harness import run


def test_importing_does_not_import_matplotlib():
    code = "import sys, fpsin, fpsin_plot; print('matplotlib' in sys.modules)"
    assert run(sys.executable, "-c", code) == "False\n"


def test_panels_are_chosen_and_labelled_with_units():
    result = analyse(ours())
    labels = [(axes.get_xlabel(), axes.get_ylabel()) for axes in draw(result).axes]
    assert labels == [
        ("angle (degrees)", "sin (LSB)"),
        ("angle (degrees)", "error (LSB)"),
        ("error (LSB)", "samples in bin (%)"),
        ("harmonic", "level (dBc)"),
    ]
    assert [axes.get_label() for axes in draw(result, ["spectrum"]).axes] == ["spectrum"]
    with pytest.raises(InputError, match="panels among"):
        draw(result, ["pie"])


def test_the_worst_error_and_spur_are_marked():
    error, spectrum = draw(analyse(ours()), ["error", "spectrum"]).axes
    assert error.lines[-1].get_xydata()[0] == pytest.approx([65.18, 1.287], abs=0.01)
    assert spectrum.lines[-1].get_xydata()[0] == pytest.approx([3, -78.2], abs=0.1)


def test_each_full_scale_has_an_error_panel_in_its_own_lsb():
    mine = from_arrays("mine", [0, 71, 100, 71, 0, -71, -100, -71])
    figure = draw([analyse(curve) for curve in (ours("q12"), ours("q15"), mine)], ["error"])
    assert [axes.get_title("left") for axes in figure.axes] == ["mine", "q12", "q15"]
    assert {axes.get_ylabel() for axes in figure.axes} == {"error (LSB)"}
    worst = [abs(axes.lines[-1].get_ydata()[0]) for axes in figure.axes]
    assert worst == pytest.approx([0.289, 1.287, 0.635], abs=0.001)


def test_the_users_curve_is_on_top_however_bad():
    mine = from_arrays("mine", fpsin.sin(np.arange(0, 32768, 64)) // 16 * 16)
    for axes in draw([analyse(ours()), analyse(mine)], ["curve", "error"]).axes:
        (own,), (*_, theirs) = (
            axes.collections,
            (it for it in axes.lines if len(it.get_xdata()) == 512),
        )
        assert theirs.get_zorder() > own.get_zorder()


def test_zoomed_in_every_step_is_drawn():
    (axes,) = draw(analyse(ours(), (80, 100)), ["curve"]).axes
    steps = axes.lines[1]
    assert steps.get_drawstyle() == "steps-mid"
    assert steps.get_ydata().tolist() == fpsin.sin(np.arange(7282, 9103)).tolist()


def test_zoomed_out_no_outlier_is_lost():
    values = fpsin.q15.sin(np.arange(65536))
    values[[1001, 50003]] += [90, -40]
    result = analyse(from_arrays("spiky", values, fmt="q15"))
    (axes,) = draw(result, ["error"]).axes
    heights = axes.collections[0].get_paths()[0].vertices[:, 1]
    assert (round(heights.max()), round(heights.min())) == (90, -40)
    assert result.histogram.counts.sum() == 65536


def test_a_quarter_wave_fills_the_panels_under_its_name_and_units(tmp_path):
    values = np.rint(255 * np.sin(np.arange(64) * np.pi / 128)).astype(int)
    (tmp_path / "t.c").write_text(f"int QUARTER[] = {{{', '.join(map(str, values))}}};")
    results = [analyse(ours()), analyse(from_file(tmp_path / "t.c"))]
    figure = draw(results, ["curve", "error"])
    assert {axes.get_xlim() for axes in figure.axes} == {(0, 90)}
    assert figure.axes[0].get_ylim() == pytest.approx((0, 1), abs=0.1)
    figures, units = figure.legends[0].get_texts()[1].get_text().split(": worst error")
    assert figures.endswith("t.c: QUARTER")
    assert units.endswith("\nquarter wave, 256 to a turn, amplitude 255")


def test_every_histogram_has_the_same_bins():
    rough = from_arrays("rough", fpsin.sin(np.arange(0, 32768, 64)) // 8 * 8)
    (axes,) = draw([analyse(it) for it in (ours(), ours("q15"), rough)], ["histogram"]).axes
    shares, edges, _ = zip(*(patch.get_data() for patch in axes.patches), strict=True)
    assert {*np.concatenate([np.diff(it) for it in edges])} == {0.5}
    assert [it.sum() for it in shares] == pytest.approx([100] * 3)
    error = fpsin.sin(np.arange(32768)) - 4096 * np.sin(np.arange(32768) * np.pi / 16384)
    assert shares[0] == pytest.approx(np.histogram(error, edges[0])[0] / 327.68, abs=0.02)


def test_an_angle_is_drawn_beside_the_true_one_where_it_wraps():
    result = analyse(ours("q15", "atan2", 50))
    assert [axes.get_label() for axes in draw(result).axes] == ["error", "histogram"]
    true, drawn = draw(result, ["curve"]).axes[0].lines[1].get_data()
    assert drawn == pytest.approx(true, abs=0.01)
    assert true.max() > 350


@pytest.mark.parametrize(
    ("names", "degrees"),
    [(["q12"], (0, 360)), (["q12", "q15", "q31"], (-180, 180)), (["q31"], (30, 30.00001))],
)
def test_no_text_overlaps_or_leaves_the_figure(names, degrees):
    figure = draw([analyse(ours(name), degrees) for name in names], PANELS)
    figure.draw_without_rendering()
    boxes = [artist.get_tightbbox() for artist in (*figure.axes, *figure.legends)]
    for box in boxes:
        assert figure.bbox.contains(*box.min)
        assert figure.bbox.contains(*box.max)
    for axes in figure.axes:
        low, high = axes.get_xlim()
        shown = [text for text in axes.get_xticklabels() if low <= text.get_position()[0] <= high]
        ticks = [text.get_window_extent() for text in shown]
        assert not any(a.overlaps(b) for a, b in itertools.combinations(ticks, 2))
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))


@pytest.mark.parametrize("name", ["_a$\\frac{$.txt", "=1+1.txt", "正弦.txt"])
def test_names_are_plain_text(plot, name):
    if sys.platform == "win32" and "\\" in name:
        pytest.skip("Windows has no such name")
    np.savetxt(name, fpsin.sin(np.arange(0, 32768, 512)), "%d")
    assert plot("--compare", name, "-o", "a.svg", "--csv", "a.csv", "--panels", "error").status == 0
    assert f"<!-- {name}: worst" in Path("a.svg").read_text("utf-8")
    *_, last = csv.reader(Path("a.csv").read_text("utf-8").splitlines())
    assert last[0] == ("'" + name if name.startswith("=") else name)
