# SPDX-License-Identifier: MIT
"""The table in calls.h is complete, and agrees with the docs."""

import re

from firmware.calls import ROWS
from harness import ROOT, listed_exports

# These compute nothing. tests/c/test_dispatch.c and the tests of the installed library try them.
WITHOUT_RESULTS = {"fpsin_version", "fpsin_backend", "fpsin_backend_at", "fpsin_set_backend"}


def test_every_export_has_one_row():
    assert sorted(row.name for row in ROWS) == sorted(listed_exports() - WITHOUT_RESULTS)


def test_a_job_has_one_bound_for_single_values_and_for_arrays():
    bounds = {(row.family, row.job): row.bound for row in ROWS}
    assert [row.name for row in ROWS if row.bound != bounds[row.family, row.job]] == []


def test_the_table_of_costs_quotes_the_bounds():
    page = (ROOT / "docs/firmware-costs.md").read_text()
    quoted = re.findall(r"^\| `(fp\w+)` \| ([\d.]+) (?:LSB|unit) \|", page, re.MULTILINE)
    assert quoted
    assert {(name, float(bound)) for name, bound in quoted} <= {(it.name, it.bound) for it in ROWS}
