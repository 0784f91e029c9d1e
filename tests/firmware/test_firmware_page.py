# SPDX-License-Identifier: MIT
"""What docs/firmware.md says of a fixed tone's size, of IRAM and of the saturation flag."""

import re

import pytest

from firmware.costs import is_near
from firmware.targets import AVR, ESP8266, HERE, M4, RV32, TARGETS
from harness import ROOT, run

pytestmark = pytest.mark.full

PAGE = (ROOT / "docs/firmware.md").read_text()
FLAG_PROGRAM = """
#include <arm_acle.h>
#include <fpsin_inline.h>
#include "board.h"

static volatile int16_t input, output;

static __attribute__((noinline)) void sine(void) { output = fpsin_q15(input); }
static __attribute__((noinline)) void rotation(void)
{
	int16_t x = 30000, y = 30000;

	fprotate_q15(&x, &y, input);
	output = y;
}

static void report(void (*call)(void), int16_t angle, int flag_before)
{
	input = angle;
	__set_saturation_occurred(flag_before);
	call();
	board_report(__saturation_occurred());
}

int main(void)
{
	report(sine, 8192, 0);
	report(sine, 16384, 0);
	report(sine, 8192, 1);
	report(rotation, 8192, 0);
	report(sine, 8192, 0);
	board_stop();
	return 0;
}
"""


def block(word):
    (code,) = [it for it in re.findall(r"(?ms)^```c\n(.*?)^```", PAGE) if word in it]
    return code


def compiled(target, code, directory):
    (directory / "example.c").write_text(code)
    return target.compile(directory / "example.c", directory)


def test_each_tone_takes_the_flash_that_the_page_says(tmp_path):
    def flash(code, start=""):
        kind, name = re.search(r"(\w+) (next_\w+)\(void", code).groups()
        main = f"volatile {kind} out; int main(void) {{ {start}; for (;;) out = {name}(); }}"
        TARGETS[AVR].link([compiled(TARGETS[AVR], code + main, tmp_path)], tmp_path / "tone")
        return sum(map(int, run("avr-size", tmp_path / "tone").splitlines()[1].split()[:2]))

    code, call = block("next_duty"), re.search(r"`(fpsin_nco_init\(&tone.*?)`", PAGE)[1]
    bare = re.sub(r" = FPSIN_NCO_INIT\(.*\)", "", code)
    measured = flash(code), flash(bare, call), flash(block("next_sine"))
    section = PAGE.partition("## Tones in an interrupt")[2].partition("\n## ")[0]
    stated = map(int, re.findall(r"takes (\d+) bytes", section))
    assert all(is_near(*pair) for pair in zip(measured, stated, strict=True)), measured


@pytest.mark.parametrize("target", [ESP8266, TARGETS[RV32]], ids=["Xtensa", "RISC-V"])
@pytest.mark.parametrize("level", ["-O0", "-Og", "-Os", "-O2"])
def test_flatten_keeps_a_handler_out_of_flash(target, level, tmp_path):
    def calls_flash(code):
        # A second caller, so that the compiler has a reason to share the function.
        code += "int16_t other(struct fpsin_nco *tone) { return fpsin_nco_next(tone); }"
        listing = run("readelf", "-rW", compiled(target.given(level), code, tmp_path))
        sections = listing.split("Relocation section ")
        return any(it.startswith("'.rela.iram1") and "fpsin_" in it for it in sections)

    code = block("IRAM_ATTR")
    assert calls_flash(code) == (level == "-O0")
    if level != "-O2":
        assert calls_flash(code.replace("__attribute__((flatten))", ""))


def test_saturating_sets_the_flag_and_no_call_clears_it(tmp_path):
    target = TARGETS[M4]
    board = target.compile(HERE / target.board, tmp_path)
    target.link([compiled(target, FLAG_PROGRAM, tmp_path), board], tmp_path / "flag")
    assert target.simulate(tmp_path / "flag") == [0, 1, 1, 1, 0]
