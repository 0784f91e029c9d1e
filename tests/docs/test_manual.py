# SPDX-License-Identifier: MIT
"""The installed manual pages, and the links between the docs."""

import re
import sys
from pathlib import Path

import pytest

import generate_api
from fpsin_plot.options import parser
from harness import ROOT, listed_exports, run

# The Python package installs this one.
PLOT_PAGE = Path(sys.prefix) / "man/man1/fpsin-plot.1"


def test_every_function_leads_to_its_description(installed, prefix):
    for name in listed_exports():
        page = (prefix / f"share/man/man3/{name}.3").read_text()
        assert re.search(rf"^\.SS .*\b{name}\b|^\.SS .*fB{name}\\fP", page, re.MULTILINE), name


def test_the_reference_is_current_and_has_every_call():
    page = generate_api.OUTPUT.read_text()
    assert page == generate_api.page(), "tools/dev generate"
    assert listed_exports() < set(re.findall(r"^### (.*)", page, re.MULTILINE))


def test_every_option_is_in_the_manual():
    page = PLOT_PAGE.read_text().replace("\\-", "-")
    options = r"--[a-z][a-z-]+"
    usage = parser().format_usage() + " --help --output"
    entries = "".join(re.findall(r"^\.TP\n(.*)", page, re.MULTILINE))
    assert set(re.findall(options, entries)) == set(re.findall(options, usage))


@pytest.mark.full
@pytest.mark.parametrize("page", ["man3/fpsin.3", PLOT_PAGE], ids=["library", "plot"])
def test_a_page_is_valid_roff(installed, prefix, page):
    assert "SEE ALSO" in re.sub(
        ".\b", "", run("mandoc", "-Werror", "-Tascii", prefix / "share/man" / page)
    )


def test_links_between_the_docs_lead_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    for page in [*pages, ROOT / "CHANGELOG.md"]:
        for name, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text()):
            target = page.parent / name if name else page
            assert target.exists(), (page, name)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
                slugs = [re.sub(r"[^\w -]", "", it).replace(" ", "-") for it in headings]
                assert anchor in slugs, (page, anchor)
    assert all(f"docs/{page.name}" in pages[0].read_text() for page in pages[1:])
