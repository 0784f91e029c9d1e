# SPDX-License-Identifier: MIT
"""fpsin_inline.h gives the same bits with other compilers and flags."""

from dataclasses import replace

import pytest

from firmware import cache
from firmware.targets import (
    AVR,
    ESP8266,
    HERE,
    HOST,
    M0,
    M4,
    MSP430,
    ROOMY_AVR,
    RV32,
    SDCC_TARGETS,
    TARGETS,
)
from harness import ROOT, run
from simulated import BASIC, SUFFIXES, check_many_calls, check_streams, checked, sample

pytestmark = pytest.mark.full


def clang(name, *flags):
    return replace(TARGETS[name], guest=("clang-19", *flags))


OTHER_BUILDS = {
    "AVR at -O0": TARGETS[AVR].trying("-O0"),
    "AVR at -O2": TARGETS[AVR].trying("-O2"),
    "AVR without MUL": TARGETS[AVR].trying("-U__AVR_HAVE_MUL__"),
    "AVR by Clang": clang(AVR, "--target=avr", "-mmcu=atmega328p", "-isystem/usr/lib/avr/include"),
    "MSP430 at -O2": TARGETS[MSP430].trying("-O2"),
    "MSP430 with a device header": TARGETS[MSP430].trying(
        "-UFPSIN_MSP430_MULTIPLIER", "-D__MSP430_HAS_MPY__"
    ),
    "M4 at -O0": TARGETS[M4].trying("-O0"),
    "M4 by Clang": clang(M4, "--target=thumbv7em-none-eabi", "-mfloat-abi=soft", "-fshort-enums"),
    "RV32 by Clang": clang(RV32, "--target=riscv32", "-march=rv32imc"),
}


@pytest.mark.parametrize("name", OTHER_BUILDS)
def test_another_build_gives_the_same_bits(name, tmp_path):
    for function in BASIC:
        checked(OTHER_BUILDS[name], sample(function, 128), tmp_path)
    check_many_calls(OTHER_BUILDS[name], 128, tmp_path)


OTHER_CORES = {
    "ESP8266": ESP8266,
    # The instructions that an ESP32 has for these are the compiler's helpers here.
    "ESP32's choices": ESP8266.trying("-DFPSIN_HAS_WIDE_PRODUCT=1", "-DFPSIN_HAS_DIVIDER=1"),
    "M0 with a slow multiplier": TARGETS[M0].trying("-DFPSIN_SLOW_MULTIPLIER"),
    # As on TI's C2000.
    "16-bit int with wide products": ROOMY_AVR.trying("-DFPSIN_NARROW_MULTIPLIES=0"),
}


@pytest.mark.parametrize("name", OTHER_CORES)
def test_another_core_gives_the_same_bits(name, tmp_path):
    check_many_calls(OTHER_CORES[name], 128, tmp_path, basic=True)
    check_many_calls(OTHER_CORES[name], 64, tmp_path, basic=True, carries=True)


def choices(target, *flags):
    """Return whether the header takes wide products, a divider, and Newton's method."""
    source = f'#include "{ROOT}/include/fpsin_inline.h"\n'
    source += "FPSIN_HAS_WIDE_PRODUCT FPSIN_HAS_DIVIDER FPSIN_HAS_FAST_PRODUCT\n"
    code = run(*target.compiler, "-ffreestanding", *flags, "-E", "-P", "-xc", "-", input=source)
    return [int(it) for it in code.split()[-3:]]


WINDOWED = "-U__XTENSA_CALL0_ABI__ -D__XTENSA_WINDOWED_ABI__"
# GCC 13 defines these from its xtensa-dynconfig.h. Every ESP32's core-isa.h has both as 1.
OPTIONS = "-D__XCHAL_HAVE_MUL32_HIGH=%d -D__XCHAL_HAVE_DIV32=%d"


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        pytest.param("", [0, 0, 1], id="ESP8266"),
        pytest.param(OPTIONS % (0, 0), [0, 0, 1], id="ESP8266 by GCC 13"),
        pytest.param(WINDOWED, [1, 1, 1], id="ESP32"),
        pytest.param(OPTIONS % (1, 1), [1, 1, 1], id="ESP32 by GCC 13, with no windows"),
        pytest.param(f"{WINDOWED} {OPTIONS % (0, 1)}", [0, 1, 1], id="a divider alone"),
    ],
)
def test_an_xtensa_gets_the_code_for_its_options(flags, expected):
    assert choices(ESP8266, *flags.split()) == expected


def test_a_slow_multiplier_turns_newtons_method_off():
    assert choices(TARGETS[M0]) == [0, 0, 1]
    assert choices(TARGETS[M0], "-DFPSIN_SLOW_MULTIPLIER") == [0, 0, 0]


LARGE_8051 = replace(SDCC_TARGETS["8051"], compiler=("sdcc", "-mmcs51", "--model-large"))
# As the header does, so that callers pass their arguments on the stack.
DECLARATIONS = """
#ifdef __SDCC_mcs51
#pragma save
#pragma stackauto
#endif
#include <fpsin.h>
#ifdef __SDCC_mcs51
#pragma restore
#endif
"""


def with_compiled_header(target, directory):
    """SDCC inlines nothing and takes seconds over the header, so programs share one copy."""

    def fill(folder):
        (folder / "header.c").write_text("#define static\n#include <fpsin_inline.h>\n")
        target.compile(folder / "header.c", folder)

    header = cache.copy(("header", target), fill, directory) / "header.rel"
    (directory / "declarations.h").write_text(DECLARATIONS)
    return replace(target, objects=(header,)).trying(f"-Wp,-include,{directory}/declarations.h")


@pytest.mark.parametrize("name", SDCC_TARGETS)
def test_sdcc_gives_the_same_bits(name, tmp_path):
    for function in BASIC:
        # That takes so much stack that the sweep's own variables have to move out.
        large = (name, function) == ("8051", "fprotate_q31")
        target = with_compiled_header(LARGE_8051 if large else SDCC_TARGETS[name], tmp_path)
        checked(target, sample(function, 128), tmp_path)


@pytest.mark.parametrize("name", SDCC_TARGETS)
def test_sdcc_does_in_the_calls_made_of_those(name, tmp_path):
    target = LARGE_8051 if name == "8051" else SDCC_TARGETS[name]
    check_many_calls(with_compiled_header(target, tmp_path), 80, tmp_path)


def test_the_stm8_sets_up_oscillators(tmp_path):
    check_streams(with_compiled_header(SDCC_TARGETS["STM8"], tmp_path), 70, tmp_path)


def test_the_oscillators_fit_the_stack_of_an_8051(tmp_path):
    # They leave no room for the sweep, so this is a program of its own.
    source = tmp_path / "tones.c"
    source.write_text("""
        #include <fpsin_inline.h>
        #include "board.h"
        static ADDRESS_SPACE struct fpsin_nco nco;
        static ADDRESS_SPACE struct fpsin_chirp chirp;
        static ADDRESS_SPACE uint8_t i;
        int main(void)
        {
            (void)fpsin_nco_init(&nco, -440, 8000);
            (void)fpsin_chirp_init(&chirp, 9000, -20, 8000, 77777);
            fpsin_nco_skip(&nco, 12345678901ULL);
            fpsin_chirp_skip(&chirp, 12345678901ULL);
            for (i = 0; i < 50; i++) {
                board_report((uint16_t)fpsin_nco_next(&nco));
                board_report((uint16_t)fpsin_chirp_next(&chirp));
            }
            board_stop();
            return 0;
        }
    """)

    def output(target):
        objects = [target.compile(it, tmp_path) for it in (source, HERE / target.board)]
        target.link(objects, tmp_path / "tones")
        return target.simulate(tmp_path / "tones")

    expected = output(HOST)
    assert len(expected) == 100
    assert output(SDCC_TARGETS["8051"]) == expected


@pytest.mark.parametrize("name", SDCC_TARGETS)
@pytest.mark.parametrize("fmt", SUFFIXES)
def test_sdcc_runs_one_format_alone(name, fmt, tmp_path):
    target = SDCC_TARGETS[name].trying(f"-DFPSIN_ONLY_{fmt.upper()}")
    checked(target, sample(f"fpsincos{SUFFIXES[fmt]}", 1024), tmp_path)


@pytest.mark.parametrize("name", SDCC_TARGETS)
def test_a_whole_q15_program_by_sdcc_is_under_a_kibibyte(name, tmp_path):
    (tmp_path / "main.c").write_text(
        "#define FPSIN_ONLY_Q15\n#include <fpsin_inline.h>\nvolatile int16_t angle, sine;\n"
        "void main(void) { for (;;) sine = fpsin_q15(angle); }\n"
    )
    target = SDCC_TARGETS[name]
    program = target.footprint([target.compile(tmp_path / "main.c", tmp_path)], "main")
    assert 256 < program.flash < 1024
