# SPDX-License-Identifier: MIT
import json
import os
from pathlib import Path
from typing import NamedTuple

import pytest

from fpsin_plot.cli import main
from fpsin_plot.show import picture
from harness import run


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def curves(self):
        assert self.status == 0, self.err
        return json.loads(self.out)

    def refusal(self):
        """Return the message, which has to be one line and all the output."""
        assert (self.status, self.out, self.err.count("\n")) == (2, "", 1), self
        return self.err


@pytest.fixture
def plot(tmp_path, monkeypatch, capsys):
    """Run fpsin-plot in an empty directory with no display."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(picture, "new_window", lambda: None)
    return lambda *words: Outcome(main([str(word) for word in words]), *capsys.readouterr())


@pytest.fixture
def figures(plot):
    """As `plot`, for JSON and no picture."""
    return lambda *words: plot("--json", "--no-plot", *words)


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    # Under Wine there is no compiler.
    if built := os.environ.get("FPSIN_PEER_LIBRARY"):
        return Path(built)
    path = tmp_path_factory.mktemp("peer") / "libpeer.so"
    run("cc", "-O2", "-shared", "-fPIC", Path(__file__).with_name("peer.c"), "-lm", "-o", path)
    return path
