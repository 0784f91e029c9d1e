# SPDX-License-Identifier: MIT
"""What the figure shows, through the importable interface."""

import csv
import itertools
import math
import re
import sys
from pathlib import Path

import numpy as np
import pytest
from matplotlib.figure import Figure

import fpsin
from fpsin_plot import PANELS, InputError, analyse, draw, from_arrays, from_file, ours, tone
from fpsin_plot.show.style import ShortTicks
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
    mine = from_arrays("mine", fpsin.sin(np.arange(0, 32768, 64)) // 4 * 4)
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


def test_each_curve_has_its_own_histogram_and_spectrum():
    rough = from_arrays("rough", fpsin.sin(np.arange(0, 32768, 64)) // 64 * 64)
    curves = ours("q12"), ours("q15"), rough, tone(700, 48000)
    axes = draw(curves, ["histogram", "spectrum"]).axes
    assert [it.get_title("left") for it in axes[:3]] == ["q12", "q15", "rough"]
    for panel in axes[:4]:
        ((shares, edges, _),) = (patch.get_data() for patch in panel.patches)
        assert shares.sum() == pytest.approx(100)
        assert np.ptp(edges[:-1][shares > 0]) > 0.4 * np.ptp(panel.get_xlim())
        assert np.count_nonzero(shares) > 10
    shares, edges, _ = axes[0].patches[0].get_data()
    error = fpsin.sin(np.arange(32768)) - 4096 * np.sin(np.arange(32768) * np.pi / 16384)
    assert shares == pytest.approx(np.histogram(error, edges)[0] / 327.68, abs=0.02)
    assert [it.get_xlabel() for it in axes[4:]] == ["harmonic"] * 3 + ["frequency (Hz)"]
    assert len({it.get_ylim() for it in axes[4:]}) == 1


@pytest.mark.parametrize(("name", "low", "high"), [("q15", 61.5, 62.5), ("q31", 30, 30.00001)])
@pytest.mark.parametrize("zoomed", [0, 1])
def test_zooming_draws_the_samples_of_the_new_range(name, low, high, zoomed):
    figure, fmt = draw(ours(name), ["curve", "error"]), getattr(fpsin, name)
    curves, errors = figure.axes
    figure.axes[zoomed].set_xlim(low, high)
    angles = np.arange(math.ceil(low * fmt.turn / 360) - 1, math.ceil(high * fmt.turn / 360) + 1)
    true = fmt.one * np.sin(angles * math.tau / fmt.turn)
    assert not [*curves.collections, *errors.collections]
    assert curves.lines[1].get_ydata().tolist() == fmt.sin(angles).tolist()
    assert curves.lines[1].get_drawstyle() == "steps-mid"
    assert errors.lines[2].get_ydata() == pytest.approx(fmt.sin(angles) - true, abs=1e-5)
    assert curves.get_ylim() == pytest.approx(true[[0, -1]], abs=np.ptp(true) / 10)
    figure.draw_without_rendering()
    assert sum(low <= it <= high for it in errors.get_xticks()) >= 4
    assert max(len(it.get_text()) for it in curves.get_yticklabels()) <= 6
    assert max(len(it.get_text()) for it in curves.get_xticklabels()) <= 6

    figure.axes[zoomed].set_xlim(0, 360)
    assert (len(curves.collections), len(curves.lines)) == (1, 1)
    assert errors.get_xticks()[1:-1].tolist() == list(range(0, 361, 45))


@pytest.mark.parametrize(
    "ticks",
    [np.arange(-2, 3) * it for it in (0.25, 10**4, 10**9, 2.5e-12)]
    + [30 + np.arange(-1, 6) * 2e-7, 2**31 - 8 + np.arange(5) * 2.5, -359.99 + np.arange(5) / 2000],
)
def test_short_ticks_still_say_their_values(ticks):
    formatter = ShortTicks()
    texts = [it.replace("\N{MINUS SIGN}", "-") for it in formatter.format_ticks(ticks)]
    shared = formatter.get_offset().replace("\N{MINUS SIGN}", "-").replace(" ", "")
    factor, offset = re.fullmatch(r"(?:.(1e-?\d+))?([-+].*)?", shared).groups()
    said = np.array(texts, float) * float(factor or 1) + float(offset or 0)
    assert said == pytest.approx(ticks, abs=(ticks[1] - ticks[0]) / 1000, rel=0)
    assert max(map(len, texts)) <= 7


def test_zooming_past_the_samples_or_backwards_does_no_harm():
    (axes,) = draw(
        [ours("q31"), from_arrays("t", fpsin.sin(np.arange(0, 8192, 64)))], ["curve"]
    ).axes
    for limits in ((400, 500), (-50, 10), (100, 95), (1e-12, 2e-12)):
        axes.set_xlim(limits)
        axes.figure.draw_without_rendering()
        assert axes.lines[0].get_xdata()[[0, -1]].tolist() == sorted(limits)


def test_zooming_a_spectrum_parts_its_lines():
    radians = math.tau * np.arange(48000) / 48000
    values = np.rint(30000 * np.sin(1000 * radians) + 30 * np.sin(996 * radians))
    (axes,) = draw(from_arrays("t", values, rate=48000), ["spectrum"]).axes
    axes.set_xlim(990, 1010)
    tops = np.array([it[1] for it in axes.collections[0].get_segments()])
    assert tops[tops[:, 1] > -90].ravel() == pytest.approx([996, -60, 1000, 0], abs=0.01)


def test_the_running_mean_shows_the_shape_of_an_approximation():
    radians = np.arange(65536) * math.tau / 65536
    mine = from_arrays("t", np.rint(30000 * np.sin(radians) + 0.2 * np.sin(5 * radians)))
    (axes,) = draw(mine, ["error"]).axes
    lower, upper, mean, _ = axes.lines
    assert (lower.get_ydata()[0], upper.get_ydata()[0]) == (-0.5, 0.5)
    shape = 0.2 * np.sin(5 * np.radians(mean.get_xdata()))
    assert mean.get_ydata() == pytest.approx(shape, abs=0.06)


@pytest.mark.parametrize(("function", "ends"), [("asin", (-90, 90)), ("acos", (0, 180))])
def test_an_inverse_is_drawn_to_both_its_ends(function, ends):
    result = analyse(ours("q15", function))
    degrees = draw(result, ["error"]).axes[0].collections[0].get_paths()[0].vertices[:, 0]
    assert (degrees.min(), degrees.max()) == pytest.approx(ends)
    assert result.errors.degrees[[0, -1]] == pytest.approx(ends)


@pytest.mark.parametrize("names", [["q15"], ["q12", "q15"]])
def test_a_clamped_reference_says_so(names):
    def legend(curves):
        return "".join(it.get_text() for it in draw(curves).legends[0].get_texts())

    assert legend(map(ours, names)).count("clamped to 32767") == 1
    assert "clamped" not in legend(ours("q12"))


def test_draw_says_what_it_takes():
    with pytest.raises(InputError, match=r"compare\(\) takes"):
        draw("q15")
    for part in (Figure().subfigures(1, 2)[0], Figure().add_subplot()):
        with pytest.raises(InputError, match="give a Figure"):
            draw(ours(), figure=part)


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
