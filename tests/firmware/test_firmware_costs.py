# SPDX-License-Identifier: MIT
"""The table of costs, and the pages that quote it. test_firmware.py measures it again."""

import pytest

from firmware import costs
from firmware.calls import CALLS
from firmware.targets import TARGETS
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
