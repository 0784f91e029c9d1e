# SPDX-License-Identifier: MIT
"""tools/extract.py, and the headers that it writes."""

import functools
import re
import shlex
import subprocess
import sys

import pytest

import extract
import fpsin
from firmware.calls import CALLS, ROWS
from firmware.measure import host_hash, sweep
from firmware.targets import (
    ATTINY,
    AVR,
    BARE_MSP430,
    ESP8266,
    HERE,
    M0,
    M4,
    MSP430,
    RV32,
    RV32E,
    SDCC_TARGETS,
    TARGETS,
)
from harness import ROOT, STRICT, run

HEADER = extract.HEADER.read_text()
SCALAR = [row.name for row in ROWS if row.kind != "BATCH"]
MACROS = [name for name in extract.DOCUMENTED.findall(HEADER) if name.isupper()]
SIMULATED = {**TARGETS, ESP8266.name: ESP8266, **SDCC_TARGETS}
# This machine, with the choices that target.h makes for other cores.
STAND_INS = {
    "16-bit words": "cc -DFPSIN_NARROW_MULTIPLIES=1",
    "Cortex-M0": "cc -DFPSIN_WORD_BITS=32 -DFPSIN_THUMB_1 -DFPSIN_HAS_DIVIDER=0 "
    "-DFPSIN_HAS_FAST_PRODUCT=1",
    "Cortex-M3": "cc -DFPSIN_WORD_BITS=32 -DFPSIN_HAS_DIVIDER=1",
}
COMPILERS = {
    "host": "cc",
    **STAND_INS,
    **{
        name: shlex.join([*target.compiler, *target.flags, *target.trial_flags])
        for name, target in SIMULATED.items()
    },
}
MOST_LINES_OF_AN_M0_SINE = 200
MOST_BYTES_OF_AN_STM8_ATAN2 = 1200

full = pytest.mark.full


@functools.cache
def core_of(compiler):
    return extract.ask(compiler, HEADER)


def header_for(compiler, *names):
    return extract.extract(core_of(compiler), names)


def tool(*words):
    # Isolated and with no site packages, as it may use only the standard library.
    command = [sys.executable, "-I", "-S", extract.__file__, *words]
    return subprocess.run(command, capture_output=True, text=True)


def diagnostics(compiler, source, directory):
    """Return what a compiler says of a source that it refuses, or None if it takes it."""
    (directory / "user.c").write_text(source)
    command = [*shlex.split(compiler), f"-I{ROOT}/include", "-c", "user.c"]
    result = subprocess.run(command, capture_output=True, text=True, cwd=directory)
    return result.stderr + result.stdout if result.returncode else None


def stops_with(words, said):
    return said is not None and re.search(rf"error\b.*{re.escape(words)}", said)


def test_the_command_writes_a_header_that_works_and_says_how_to_repeat_it(tmp_path):
    result = tool("--cc", "cc -I/none/*/", "fpsin_q15", "fpatan2_q15", "FPSIN_Q15_ONE", "fpsin_q15")
    assert (result.returncode, result.stderr) == (0, "")
    (tmp_path / "trig.h").write_text(result.stdout)
    (tmp_path / "main.c").write_text(
        '#include <stdio.h>\n#include "trig.h"\n#include "trig.h"\n'
        'int main(void) { printf("%d %d %ld %d.%d.%d", fpsin_q15(8192), fpatan2_q15(1, 2), '
        "FPSIN_Q15_ONE, FPSIN_VERSION_MAJOR, FPSIN_VERSION_MINOR, FPSIN_VERSION_PATCH); }\n"
    )
    run("cc", "-std=c99", *STRICT, "main.c", "-o", "main", cwd=tmp_path)
    assert run(tmp_path / "main") == f"23170 4836 32768 {fpsin.__version__}"

    opening = result.stdout.partition("#ifndef")[0]
    assert opening.startswith("/* SPDX-License-Identifier: MIT */\n")
    assert re.search("Copyright .*", (ROOT / "LICENSE").read_text())[0] in opening
    assert f"libfpsin {fpsin.__version__}" in opening
    command = re.search(r"extract\.py (.*)", opening.replace("\\\n *", ""))[1]
    assert tool(*shlex.split(command)).stdout == result.stdout


@pytest.mark.parametrize(
    ("compiler", "name", "message"),
    [
        ("cc", "fpatan_q15", "did you mean fpatan2_q15"),
        ("cc", "fpsin_q15_bend", "not a public name"),
        ("cc", "fpsin_q15_batch", "only in the library"),
        ("cc", "fpsin_nco_iq", "only in the library"),
        ("cc -DFPSIN_ONLY_Q15", "fpatan2_q15", "FPSIN_ONLY_"),
        ("cc --no-such-flag", "fpsin", "no-such-flag"),
        ("no-such-cc", "fpsin", "cannot run no-such-cc"),
        ("true", "fpsin", "did not print"),
        ("cc -DFPSIN_H", "fpsin", "did not print"),
        ("", "fpsin", "empty"),
        ("cc '-O2", "fpsin", "cannot read"),
    ],
)
def test_a_mistake_gets_an_error_and_no_output(compiler, name, message):
    result = tool("--cc", compiler, "fpsin_q15", name)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr
    assert "Traceback" not in result.stderr


@pytest.fixture(scope="module")
def dump_objects(tmp_path_factory):
    """tests/c/dump, with the reference as its batch calls, and with no scalar calls."""
    directory = tmp_path_factory.mktemp("dump")
    sources = [ROOT / f"tests/c/{name}.c" for name in ("dump", "arguments", "formats")]
    flags = ["-O1", "-D_DEFAULT_SOURCE", f"-I{ROOT}/include", f"-I{ROOT}/lib"]
    run("cc", *flags, "-c", *sources, HERE / "reference.c", cwd=directory)
    run("objcopy", *(f"--localize-symbol={name}" for name in SCALAR), directory / "reference.o")
    return list(directory.glob("*.o"))


@full
@pytest.mark.parametrize("core", ["host", *STAND_INS])
def test_each_call_alone_gives_its_digest(core, dump_objects, tmp_path):
    for name in SCALAR:
        (tmp_path / f"{name}.c").write_text(
            f"#define {name} extracted\n{header_for(COMPILERS[core], name)}#undef {name}\n"
            f'__typeof__(extracted) {name} __attribute__((alias("extracted")));\n'
        )
    # Without the core's flags, which the extract no longer needs.
    run("cc", "-std=c99", "-O1", *STRICT, *tmp_path.glob("*.c"), *dump_objects, "-lm", cwd=tmp_path)
    got = dict(line.split() for line in run(tmp_path / "a.out", "scalar").splitlines())
    assert got == {row.name: row.digest for row in ROWS}


@pytest.mark.parametrize(
    "core", ["host", *STAND_INS, *(pytest.param(name, marks=full) for name in SIMULATED)]
)
def test_an_extract_has_all_that_it_uses_and_nothing_else(core):
    for name in (*SCALAR, *MACROS):
        text = header_for(COMPILERS[core], name)
        body = text.partition("#define FPSIN_VERSION_PATCH")[2].rpartition("#endif")[0]
        code = extract.COMMENT.sub("", body)
        defined = re.findall(r"(?m)^(?:#define|typedef \w+|struct) ((?:fp|FP)\w+)", code)
        defined += re.findall(r"(?m)^(?:FPSIN_[A-Z]+\s)[\w *]*?(\w+)\(.*(?:\n\t.*)*\n\{", code)
        used = re.findall(r"\b(?:fp|FPSIN_)\w+", code)
        assert set(used) - {"FPSIN_MSP430_MULTIPLIER"} == set(defined), name
        # An initialiser brings its struct, for the user's variable.
        once = {it for it in set(used) if used.count(it) == 1}
        assert once - {"fpsin_nco"} == {name}, name
        assert f" * {name}() - " in body
        assert not re.search(r"FPSIN_WORD_BITS|====|clang-format|NOLINT|\w\.h\b|\n\n\n", body), name
        assert set(re.findall(r"(?m)^#(?:if|el).*", body)) <= {"#ifdef __SDCC_mcs51"}, name


@pytest.mark.parametrize(
    "compiler",
    [
        "cc -std=gnu89",
        "c++ -std=c++11 -xc++ -Wold-style-cast",
        "c++ -std=c++17 -xc++ -Wold-style-cast",
        pytest.param("clang-14 -std=c99 -pedantic", marks=full),
        pytest.param("clang-14 -std=c++17 -xc++ -Wold-style-cast", marks=full),
    ],
)
def test_all_calls_together_compile_quietly(compiler, tmp_path):
    (tmp_path / "all.h").write_text(header_for(compiler, *SCALAR, *MACROS))
    source = '#include "all.h"\nstruct fpsin_nco tone = FPSIN_NCO_INIT(440, 8000);\n'
    if "c++17" in compiler:
        source += "static_assert(fpatan2_q15(1, 2) == 4836);\n"
    assert diagnostics(f"{compiler} -Wall -Wextra -Wundef -Werror", source, tmp_path) is None


@pytest.mark.parametrize(
    ("macro", "statements", "expected"),
    [
        ("FPSIN_ANGLE", "static long got = FPSIN_ANGLE(-30, 360);", -2731),
        ("FPSIN_Q15_ANGLE", "static long got = FPSIN_Q15_ANGLE(30, 360);", 5461),
        ("FPSIN_Q31_ANGLE", "static long got = FPSIN_Q31_ANGLE(30, 360);", 357913941),
        (
            "FPSIN_NCO_INIT",
            "static struct fpsin_nco nco = FPSIN_NCO_INIT(1, 3); long got = nco.step >> 40;",
            2**24 // 3,
        ),
    ],
)
def test_a_constant_macro_works_alone(macro, statements, expected, tmp_path):
    main = f"int main(void) {{ {statements} return got != {expected}; }}\n"
    run("cc", "-xc", "-", "-o", tmp_path / "main", input=header_for("cc", macro) + main)
    run(tmp_path / "main")


@full
@pytest.mark.parametrize("core", SIMULATED)
def test_a_few_calls_give_the_same_bits_in_each_simulator(core, tmp_path):
    probe = tmp_path / "probe.c"
    probe.write_text((HERE / "probe.c").read_text().replace("<fpsin_inline.h>", '"trig.h"'))
    for name in ("fpsincos_q15", "fpatan2_q15", "fpsin_q31"):
        (tmp_path / "trig.h").write_text(header_for(COMPILERS[core], name))
        call = CALLS[name].sample(128)
        assert sweep(SIMULATED[core], call, tmp_path, probe).hash == host_hash(call), name


@full
@pytest.mark.parametrize("core", [AVR, ATTINY, MSP430, BARE_MSP430, M4, RV32, RV32E])
def test_all_calls_together_compile_with_a_cores_own_code(core, tmp_path):
    (tmp_path / "all.h").write_text(header_for(COMPILERS[core], *SCALAR))
    assert diagnostics(COMPILERS[core], '#include "all.h"\n', tmp_path) is None


@full
@pytest.mark.parametrize(
    ("made_for", "built_by", "words"),
    [
        (COMPILERS[AVR], COMPILERS[ATTINY], "an AVR with MUL"),
        (COMPILERS[AVR], "clang-14 --target=avr -mmcu=atmega328p -ffreestanding", "AVR and GCC"),
        (COMPILERS[ATTINY], "cc", "an AVR and GCC"),
        (COMPILERS[BARE_MSP430], COMPILERS[AVR], "an MSP430"),
        (COMPILERS[MSP430], COMPILERS[BARE_MSP430], "define FPSIN_MSP430_MULTIPLIER"),
        (COMPILERS[M4], COMPILERS[M0], "DSP extension"),
        (COMPILERS[M4], "arm-none-eabi-gcc -mcpu=cortex-m3", "DSP extension"),
        (COMPILERS[M0], COMPILERS[AVR], "a 32-bit int"),
        ("cc", COMPILERS["STM8"], "a 32-bit int"),
        (COMPILERS[RV32E], COMPILERS["STM8"], "GCC or Clang"),
        (STAND_INS["16-bit words"] + " -U__GNUC__", COMPILERS["8051"], "other than SDCC"),
        ("c++ -std=c++17", "cc", "C++17"),
        ("c++ -std=c++11", "cc", "C++:"),
    ],
)
def test_the_wrong_core_or_compiler_stops_with_an_error(made_for, built_by, words, tmp_path):
    (tmp_path / "trig.h").write_text(header_for(made_for, "fpsin_q15", "FPSIN_Q15_ANGLE"))
    assert stops_with(words, diagnostics(built_by, '#include "trig.h"\n', tmp_path))


@full
@pytest.mark.parametrize("core", [M0, RV32E, "STM8", "8051"])
def test_an_extract_in_plain_c_also_runs_in_a_desktops_unit_test(core, tmp_path):
    main = "int main(void) { return fpsin_q15(8192) != 23170 || fpatan2_q15(1, 2) != 4836; }\n"
    source = header_for(COMPILERS[core], "fpsin_q15", "fpatan2_q15") + main
    run("cc", "-Wall", "-Werror", "-xc", "-", "-o", tmp_path / "main", input=source)
    run(tmp_path / "main")


def test_files_with_different_extracts_link_together_also_from_cxx(tmp_path):
    (tmp_path / "sine.c").write_text(
        header_for("cc", "fpsin_q15") + "int sine(void) { return fpsin_q15(8192); }\n"
    )
    (tmp_path / "main.cpp").write_text(
        header_for("cc", "fpcos_q15", "FPSIN_Q15_ANGLE") + 'extern "C" int sine();\n'
        "int main() { return sine() != fpcos_q15(FPSIN_Q15_ANGLE(45, 360)); }\n"
    )
    run("cc", *STRICT, "sine.c", "main.cpp", "-o", "main", cwd=tmp_path)
    run(tmp_path / "main")


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("sine.h", "tone.h"),
        ("call.h", "macro.h"),
        ("fpsin.h", "sine.h"),
        ("sine.h", "fpsin.h"),
        ("fpsin_inline.h", "sine.h"),
        ("sine.h", "fpsin_inline.h"),
    ],
)
def test_a_second_header_stops_with_an_error(first, second, tmp_path):
    names = {"sine": "fpsin", "tone": "fpsin_nco_next", "call": "fpsin_angle", "macro": MACROS[0]}
    for file, name in names.items():
        (tmp_path / f"{file}.h").write_text(header_for("cc", name))
    said = diagnostics("cc", f'#include "{first}"\n#include "{second}"\n', tmp_path)
    assert stops_with("Include one libfpsin header", said)


def test_a_heading_stands_only_over_code_of_its_own():
    # As AVR's arctangent does, the second file lies in a branch that follows the first.
    heading = "/*\n * ======== lib/scalar/{0}.h ========\n * The {0}.\n */\n\n"
    call = "/**\n * fpnew() - a call\n */\nint fpnew(void)\n{\n\treturn 0;\n}\n"
    more = f"\n{heading.format('first')}#if 1\n\n{heading.format('second')}{call}#endif\n"
    text = extract.extract(extract.ask("cc", HEADER + more), ["fpnew"])
    assert f"/* The second. */\n\n{call}" in text
    assert "first" not in text


@full
def test_the_q15_sine_for_a_cortex_m0_is_short():
    lines = header_for("arm-none-eabi-gcc -mcpu=cortex-m0plus -mthumb", "fpsin_q15").splitlines()
    assert len(lines) <= MOST_LINES_OF_AN_M0_SINE
    assert " * \t1 - sin = s + s (1 - s) Q(s)" in lines


@full
def test_a_program_with_atan2_is_small_on_the_stm8(tmp_path):
    (tmp_path / "main.c").write_text(
        header_for(COMPILERS["STM8"], "fpatan2_q15")
        + "volatile int16_t x, y, angle;\nvoid main(void) { for (;;) angle = fpatan2_q15(y, x); }\n"
    )
    target = SDCC_TARGETS["STM8"]
    program = target.footprint([target.compile(tmp_path / "main.c", tmp_path)], "main")
    assert 0 < program.flash <= MOST_BYTES_OF_AN_STM8_ATAN2
