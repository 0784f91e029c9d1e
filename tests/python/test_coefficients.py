# SPDX-License-Identifier: MIT
import sys

import pytest

from harness import ROOT, run


@pytest.mark.full
def test_the_generator_reproduces_every_constant():
    differences = run(sys.executable, "-m", "coefficients", "--check", cwd=ROOT / "tools")
    assert differences == ""
