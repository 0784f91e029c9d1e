# SPDX-License-Identifier: MIT
"""Which recipe made a table, and which of its entries it does not give."""

import math
import random
from pathlib import Path

import numpy as np
import pytest

from fpsin_plot import analyse, from_arrays, ours

SIZES = (64, 100, 128, 256, 360, 512, 1000, 1024, 4096)
# Amplitude and centre.
SCALES = (
    *((one, 0) for one in (100, 127, 128, 255, 256, 511, 1000, 1023, 1024, 2047, 4096, 10000)),
    *((one, 0) for one in (16384, 30000, 32767, 32768, 65535, 65536, 2**23 - 1, 2**31 - 1)),
    *((100, 128), (127, 127), (127, 128), (127.5, 127.5), (128, 128), (500, 500), (511, 512)),
    *((2047, 2048), (2047.5, 2047.5), (2048, 2048), (32767, 32768), (32767.5, 32767.5)),
)
ROUNDINGS = {
    "correctly rounded": lambda swing, centre: np.rint(centre + swing),
    "truncated downwards": lambda swing, centre: np.floor(centre + swing),
    "truncated towards zero": lambda swing, centre: np.trunc(centre + swing),
    "truncated towards the centre": lambda swing, centre: math.ceil(centre) + np.trunc(swing),
}


def swing(count, turn, one, pi=np.pi):
    return one * np.sin(np.arange(count) * 2 * pi / turn)


def measured(values, **stated):
    return analyse(from_arrays("t", values, **stated))


def units_of(result):
    """A whole wave in Q12's amplitude has Q12's angles, so the turn is counted in entries."""
    entries = result.units.turn / np.diff(np.sort(next(result.samples.blocks()).angles)[:2])[0]
    return round(entries, 9), result.units.one, result.units.offset, result.units.phase


def bad_indices(result):
    return [entry.place["index"] for entry in result.verdict.first_bad]


def slipped_table(choose):
    """Return values, their units, and the indices of the entries that were spoilt."""
    turn, (one, centre) = choose.choice(SIZES), choose.choice(SCALES)
    count = choose.choice([turn, turn + 1, *[turn // 4, turn // 4 + 1] * (turn >= 128)])
    rule = choose.choice(list(ROUNDINGS)[: 3 if centre % 1 else 4])
    # A peak that no usual type holds is written one lower.
    is_limited = (one, centre) in ((128, 0), (32768, 0), (128, 128), (2048, 2048))
    wave = np.minimum(swing(count, turn, one), one - is_limited)
    values, true = ROUNDINGS[rule](wave, centre), wave + centre
    right, slips = values.copy(), sorted(choose.sample(range(count), choose.randint(0, 3)))
    for at in slips:
        # A change that is correctly rounded is no slip, nor one that a truncation of 0.999... is.
        while values[at] == right[at] or is_excused(values[at] - true[at], rule):
            size = choose.choice([1, 1, 2, 3, round((2 * one) ** choose.random())])
            values[at] = right[at] + choose.choice([-1, 1]) * size
    return values, (turn, one, centre, 0), slips


def is_excused(error, rule):
    return abs(error) < 0.501 or (rule != "correctly rounded" and abs(abs(error) - 1) < 1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_up_to_three_slips_of_any_size_are_found_and_mislead_nothing(seed):
    choose, wrong = random.Random(seed), []
    for _ in range(100):
        values, units, slips = slipped_table(choose)
        result = measured(values)
        if (found := (units_of(result), bad_indices(result))) != (units, slips):
            wrong.append((values.size, (units, slips), found, result.verdict.rule))
    assert len(wrong) <= 1, "\n".join(map(str, wrong))


def has_note(result, words):
    return any(words in note for note in result.samples.notes)


@pytest.mark.parametrize("change", [1, -1, 2])
def test_a_slip_anywhere_leaves_32767_the_amplitude(change):
    true = swing(64, 64, 32767)
    for at in range(64):
        values = np.rint(true)
        values[at] += change
        result = measured(values)
        slips = [] if abs(values[at] - true[at]) < 0.501 else [at]
        assert (units_of(result), bad_indices(result)) == ((64, 32767, 0, 0), slips)


@pytest.mark.parametrize(("at", "typo"), [(71, 4948), (90, 4096), (90, 40950), (90, 495)])
def test_a_typo_does_not_lift_the_clamp(at, typo):
    right = np.minimum(np.rint(2048 + swing(360, 360, 2048)), 4095)
    values = right.copy()
    values[at] = typo
    assert measured(values).verdict.first_bad == (({"index": at}, typo, right[at]),)


@pytest.mark.parametrize(
    ("name", "pi", "one"),
    [
        ("3.14", 3.14, 32767),
        ("3.14", 3.14, 127),
        ("22 / 7", 22 / 7, 2047),
        ("3.1416", 3.1416, 2**23 - 1),
        ("a float", float(np.float32(np.pi)), 2**31 - 1),
    ],
)
@pytest.mark.parametrize(("turn", "rounding"), [(256, np.rint), (360, np.trunc), (500, np.rint)])
def test_a_short_pi_is_an_error_with_a_name(name, pi, one, turn, rounding):
    values = rounding(swing(turn, turn, one, pi))
    result = measured(values)
    assert units_of(result) == (turn, one, 0, 0)
    assert result.max_error_lsb == pytest.approx(np.abs(values - swing(turn, turn, one)).max())
    assert has_note(result, f"made with {name} for pi")


def test_any_small_drift_from_a_power_of_two_is_an_error():
    values = np.rint(32767 * np.sin(np.arange(256) * 0.0245))
    result = measured(values)
    assert result.max_error_lsb == pytest.approx(np.abs(values - swing(256, 256, 32767)).max())
    assert has_note(result, "closer with --turn 256.456")


@pytest.mark.parametrize(("one", "centre"), [(127, 0), (127, 127), (1000, 0), (32767, 32768)])
def test_adding_a_half_before_a_cast_is_named(figures, one, centre):
    values = centre + np.trunc(swing(128, 128, one) + 0.5)
    values[5] += 3
    np.savetxt("t", values, "%d")
    (table,) = figures("--alone", "--compare", "t").curves
    assert (table["one"], table["offset"]) == (one, centre)
    assert (table["verdict"], table["bad_entries"]) == ("not correctly rounded", 1)
    assert "(int)(x + 0.5)" in table["notes"][-1]


def test_half_a_step_of_amplitude_is_named_and_not_assumed():
    result = measured(np.rint(swing(256, 256, 65535)) // 2)
    assert result.units.one == 32768
    assert has_note(result, "closer with --one 32767.5,")


@pytest.mark.parametrize(("count", "turn"), [(32, 32), (128, 128), (361, 360), (65, 256)])
@pytest.mark.parametrize(("one", "centre"), [(1000, 0), (127, 128), (32767, 0)])
@pytest.mark.parametrize(("copies", "fault"), [(0, "missing"), (2, "extra")])
def test_a_lost_or_repeated_entry_is_named(count, turn, one, centre, copies, fault):
    at, repeats = count * 2 // 5, np.ones(count, int)
    repeats[at] = copies
    result = measured(np.repeat(np.rint(centre + swing(count, turn, one)), repeats))
    assert units_of(result) == (turn, one, centre, 0)
    assert any(has_note(result, f"{fault} near index {at + it},") for it in (-1, 0, 1))


def test_the_same_values_get_the_same_verdict_as_a_table_and_as_a_function(plot):
    values = ours("q15").evaluate(np.arange(65536))
    np.save("saved.npy", values)
    lines = plot("--no-plot", "--format", "q15", "--compare", "saved.npy").out.splitlines()
    assert lines[-3].startswith("q15: within 0.64 LSB;")
    assert lines[-1].startswith("saved.npy: within 0.64 LSB;")
    values[[100, 9000]] += np.array([2, -300], np.int16)
    assert bad_indices(measured(values)) == [100, 9000]


def test_an_arc_in_no_plain_units_is_measured_against_its_own_fit():
    result = measured(np.rint(1108 * np.sin(np.arange(91) / 63 + 0.04) - 44.3))
    assert result.max_error_lsb < 0.6
    assert has_note(result, "its own best fit")


@pytest.mark.parametrize("at", [0, 14])
def test_one_number_among_zeros_is_no_sine(at):
    assert not measured(-256 * (np.arange(16) == at)).fits


@pytest.mark.parametrize("count", [8, 256])
@pytest.mark.parametrize("zeros", [1, 3])
def test_zeros_after_a_wave_count(count, zeros):
    values = np.append(np.rint(swing(count, count, 4096)), np.zeros(zeros * count))
    result = measured(values)
    assert (result.samples.size, result.max_error_lsb > 1000) == (values.size, True)


@pytest.mark.parametrize("template", ["const float t[] = {{{}}};", "t = [{}]"])
@pytest.mark.parametrize("digits", ["g", ".4g", ".9g"])
def test_printing_makes_no_bad_entries(figures, template, digits):
    Path("t").write_text(template.format(", ".join(f"{it:{digits}}" for it in swing(256, 256, 1))))
    (table,) = figures("--alone", "--compare", "t").curves
    assert (table["verdict"], table["bad_entries"]) == ("correctly rounded", 0)


@pytest.mark.parametrize(("last", "bad"), [("0.21511999", 0), ("0.21511998", 1)])
def test_a_short_entry_is_judged_by_its_own_last_digit(figures, last, bad):
    rows = "".join(f"{it / 2},{math.sin(it / 2)}\n" for it in range(13))
    Path("t").write_text(f"{rows}6.5,{last}\n")
    (table,) = figures("--alone", "--compare", "t").curves
    assert (table["verdict"], table["bad_entries"]) == ("correctly rounded", bad)


@pytest.mark.parametrize("kind", ["uint8_t", "int8_t"])
@pytest.mark.parametrize(
    ("count", "turn", "one", "centre"),
    [(256, 512, 256, 0), (65, 256, 256, 0), (1024, 1024, 128, 128)],
)
def test_each_entry_of_a_peak_that_wraps_is_bad(figures, kind, count, turn, one, centre):
    values = np.rint(centre + swing(count, turn, one)).astype(int)
    Path("t.c").write_text(f"{kind} t[] = {{{', '.join(map(str, values))}}};")
    (table,) = figures("--alone", "--compare", "t.c").curves
    assert (table["turn"], table["one"], table["bad_entries"]) == (turn, one, sum(values == 256))
    assert {(it["value"], it["right"]) for it in table["first_bad"]} == {(0, 255)}
