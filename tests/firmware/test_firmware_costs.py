# SPDX-License-Identifier: MIT
"""The pages that quote costs, and the recipes' cycles. test_firmware.py measures the calls'."""

import pytest

from firmware import costs, recipes
from firmware.calls import CALLS
from firmware.measure_recipe import measure_recipe
from firmware.targets import AVR, M0, TARGETS
from harness import ROOT

RECORDED = costs.read()


def test_it_has_every_call_on_every_core():
    assert set(RECORDED) == {(function, core) for function in CALLS for core in TARGETS}


def test_the_pages_quote_it():
    for path, text in costs.pages(RECORDED).items():
        assert (ROOT / path).read_text() == text, "tools/dev firmware --update"


def test_other_costs_would_change_the_pages():
    pages = costs.pages(dict.fromkeys(RECORDED, costs.Cost(98765, 4321)))
    assert "| `fpsin_q15` | 0.64 LSB |" + len(TARGETS) * " 98,765 / 4,321 |" in pages[costs.PAGE]
    assert "| `fpsin_q15` | 0.64 |" + 3 * " 98,765 |" + "\n" in pages[costs.PAGE]
    assert "takes 98765 cycles and 4321 bytes" in pages[costs.PAGE]
    readme = " ".join(pages["README.md"].split())
    assert "98765 cycles and 4321 bytes" in readme
    assert readme.count("98,765") == 12


def test_a_cosine_is_at_most_3_slower_than_its_sine():
    for suffix in ("", "_q15", "_q31"):
        for core, target in TARGETS.items():
            sine, cosine = (RECORDED[f"fp{it}{suffix}", core].time for it in ("sin", "cos"))
            # Where products are shifts and adds in a sample of angles, their bits count too.
            assert cosine <= (1.02 * sine if target.sampled else sine + 3)


@pytest.mark.parametrize(("figure", "near"), [(90, False), (91, True), (109, True), (110, False)])
def test_a_tenth_either_way_is_too_far(figure, near):
    assert costs.Cost(figure, 100).is_near(costs.Cost(100, 100)) == near
    assert costs.Cost(100, figure).is_near(costs.Cost(100, 100)) == near


def test_each_recipe_is_followed_by_its_cycles():
    assert list(recipes.stated()) == list(recipes.FUNCTIONS)
    assert recipes.stating(recipes.stated()) == recipes.PAGE
    others = dict.fromkeys(recipes.FUNCTIONS, (98765, 4321))
    assert recipes.stated(recipes.stating(others)) == others


@pytest.mark.full
@pytest.mark.parametrize("name", recipes.FUNCTIONS)
def test_a_recipe_takes_the_cycles_that_it_states(name, tmp_path):
    measured, stated = measure_recipe(name, tmp_path), recipes.stated()[name]
    assert all(map(costs.is_near, measured, stated)), (
        f"{name} takes {measured}, not {stated}; if it should: tools/dev firmware --recipes"
    )


def test_a_recipe_of_one_call_costs_what_that_call_does():
    for core, time in zip((AVR, M0), recipes.stated()["tilt_of_one_axis"], strict=True):
        assert costs.is_near(time, RECORDED["fpasin_q15", core].time)


def test_each_fast_form_is_faster_on_both_cores():
    stated = recipes.stated()
    pairs = [(stated[it], stated[it.removesuffix("_fast")]) for it in stated if "_fast" in it]
    assert pairs
    assert [(fast, full) for fast, full in pairs if fast[0] >= full[0] or fast[1] >= full[1]] == []


@pytest.mark.parametrize("name", ["tone", "fm", "vibrato", "log_sweep"])
def test_only_the_fast_form_of_a_tone_fits_the_atmegas_interrupt(name):
    stated = recipes.stated()
    assert stated[f"{name}_fast"][0] < 16_000_000 // 31_250 < stated[name][0]
