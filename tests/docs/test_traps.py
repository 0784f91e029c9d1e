# SPDX-License-Identifier: MIT
"""Every line of docs/traps.md gives the result that stands beside it."""

import re
import subprocess

import pytest

import fpsin
from harness import ROOT, run

PAGE = (ROOT / "docs/traps.md").read_text().replace("\N{MINUS SIGN}", "-")
ROW = re.compile(r"^\| (C|Python), (wrong|right) \| `(.*)` \| `?([-\w]+)`? \|$", re.MULTILINE)
ROWS = ROW.findall(PAGE)
C_ROWS = [row[1:] for row in ROWS if row[0] == "C"]
VALUES = {name: int(value) for name, value in re.findall(r"Here `(\w+)` is (\d+)", PAGE)}
VARIABLES = f"uint32_t ms = {VALUES['ms']}U; int32_t angle = {VALUES['angle']};"
COMPILE = ["cc", "-std=c99", f"-I{ROOT}/include", "-include", "fpsin_inline.h", "-xc", "-"]


def test_each_trap_has_a_wrong_and_a_right_line_in_both_languages():
    traps = PAGE.split("\n## ")[1:]
    assert len(traps) == 6
    assert len(re.findall(r"^\| \w", PAGE, re.MULTILINE)) == len(ROWS)
    for rows in map(ROW.findall, traps):
        assert len({row[:2] for row in rows}) == 4
        wrong, right = ({row[3] for row in rows if row[1] == it} for it in ("wrong", "right"))
        assert not wrong & right


def test_the_c_lines(tmp_path):
    prints = "".join(f'printf("%ld\\n", (long){line});' for _, line, _ in C_ROWS)
    code = f"#include <stdio.h>\n{VARIABLES} int main(void) {{ {prints} }}"
    run(*COMPILE, "-o", tmp_path / "traps", input=code)
    assert run(tmp_path / "traps").split() == [result for *_, result in C_ROWS]


@pytest.mark.linux
def test_a_warning_finds_the_lines_that_narrow_a_value():
    wrong = [line for verdict, line, _ in C_ROWS if verdict == "wrong"]
    code = "".join(f"long f{i}(void) {{ return {line}; }}\n" for i, line in enumerate(wrong))
    command = [*COMPILE, "-fsyntax-only", "-Wconversion", "-ftrack-macro-expansion=0"]
    if "clang" in run("cc", "--version"):
        command.pop()
    output = subprocess.run(command, input=VARIABLES + code, capture_output=True, text=True).stderr
    warned = {int(number) for number in re.findall(r"<stdin>:(\d+):\d+: warning", output)}
    silent = [line for number, line in enumerate(wrong, 1) if number not in warned]
    assert silent == [
        "fpsin(fpsin_q15_angle(90, 360))",
        "fpsin_q15(fpsin_q15_radians(28110495, 28))",
    ]


@pytest.mark.parametrize(("line", "result"), [row[2:] for row in ROWS if row[0] == "Python"])
def test_a_python_line(line, result):
    names = {"fpsin": fpsin, "q15": fpsin.q15, "q31": fpsin.q31, **VALUES}
    if result == "ValueError":
        with pytest.raises(ValueError, match=r"must|fit"):
            eval(line, names)
    else:
        assert eval(line, names) == int(result)
