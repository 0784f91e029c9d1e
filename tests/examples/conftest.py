# SPDX-License-Identifier: MIT
import pytest

from harness import ROOT


@pytest.fixture(scope="session")
def page():
    """The text of docs/examples.md, with its lines joined."""
    return " ".join((ROOT / "docs/examples.md").read_text().split())


@pytest.fixture(scope="session")
def quoted(page):
    """Asserts that the page has a phrase, or a table's row of several cells."""

    def check(*cells):
        words = f"| {' | '.join(cells)} |" if len(cells) > 1 else cells[0]
        if words not in page:
            pytest.fail(f"docs/examples.md should say: {words}")

    return check
