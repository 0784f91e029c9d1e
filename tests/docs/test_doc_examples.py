# SPDX-License-Identifier: MIT
"""The code in the README and the docs, run as it stands there."""

import re
import subprocess
import sys

import numpy as np
import pytest

import fpsin
from harness import ROOT, STRICT, pkg_config, run

# test_recipes.py runs the recipes.
PAGES = [ROOT / "README.md", *sorted(set(ROOT.glob("docs/*.md")) - {ROOT / "docs/recipes.md"})]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def examples(language):
    return [pytest.param(code, id=page.name) for page in PAGES for code in blocks(page, language)]


def promised_output(code):
    """Return the comments that follow each print."""
    return re.findall(r"print.*(?:  # |; +/\* )(.*?)(?: \*/)?$", code, re.MULTILINE)


def compile_c(code, directory, installed, *flags):
    (directory / "example.c").write_text(code)
    found = pkg_config("fpsin", installed)
    run("cc", "-std=c99", *STRICT, *flags, "example.c", *found, "-o", "example", cwd=directory)
    return directory / "example"


@pytest.mark.parametrize("code", examples("python"))
def test_python_prints_what_it_promises(code, tmp_path):
    assert promised_output(code)
    assert run(sys.executable, "-c", code, cwd=tmp_path).splitlines() == promised_output(code)


@pytest.mark.parametrize("code", examples("c"))
def test_c_compiles_and_prints_what_it_promises(code, installed, tmp_path):
    program = compile_c(code, tmp_path, installed, *([] if "main(" in code else ["-c"]))
    if "main(void)" in code:
        assert run(program, env=installed).splitlines() == promised_output(code)


@pytest.mark.parametrize("code", examples("cpp"))
def test_cpp_compiles(code, installed):
    flags = run("pkg-config", "--cflags", "fpsin", env=installed).split()
    run("c++", "-std=c++17", *STRICT, *flags, "-fsyntax-only", "-xc++", "-", input=code)


def test_the_shifter_shifts_a_stream(installed, tmp_path):
    (code,) = blocks(ROOT / "docs/oscillator.md", "c")
    program = compile_c(code, tmp_path, installed)

    def shift(data, *words):
        return subprocess.run([program, *words], input=data, capture_output=True, env=installed)

    tone = fpsin.Nco(3000, 48000).iq(10000)
    result = shift(tone.tobytes(), "-3000", "48000")
    assert result.returncode == 0
    shifted = np.frombuffer(result.stdout, np.int16).reshape(-1, 2)
    assert shifted.shape == tone.shape
    assert np.abs(shifted - [32767, 0]).max() <= 2
    assert shift(b"12345", "1", "2").returncode == 1
    assert shift(b"", "1", "0").returncode == shift(b"", "1k", "2").returncode == 2
