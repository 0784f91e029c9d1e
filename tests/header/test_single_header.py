# SPDX-License-Identifier: MIT
"""fpsin_inline.h, copied alone into someone's project."""

import re
import shutil

import pytest

import fpsin
import single_header
from harness import ROOT, STRICT, pkg_config, run, symbols

LANGUAGES = {
    "c99": ["cc", "-std=c99", "-xc", "-Wredundant-decls"],
    "c++11": ["c++", "-std=c++11", "-xc++"],
    "c++17": ["c++", "-std=c++17", "-xc++"],
}
SUFFIXES = {"Q12": "", "Q15": "_q15", "Q31": "_q31"}
BOTH_HEADERS = """
#include <stdio.h>
int main(void)
{
	int16_t wave[] = { fpsin_q15_angle(30, 360) };
	struct fpsin_nco nco = { 0, 0 };
	int error = fpsin_nco_sin(&nco, wave, 0) + fpsin_q15_batch(wave, wave, 1);

	printf("%d %d %d %d", error, wave[0], fpsin_q15(8192), fpcos(0));
	return 0;
}
"""
AT_COMPILE_TIME = """
#include "fpsin_inline.h"
template <class T> constexpr T both(void (*sincos)(T, T *, T *), T angle)
{
	T sine = 0, cosine = 0;

	sincos(angle, &sine, &cosine);
	return T(sine / 2 - cosine / 2);
}
template <class T> constexpr T turned(void (*rotate)(T *, T *, T), T x, T y, T angle)
{
	rotate(&x, &y, angle);
	return y;
}
static_assert(turned<int16_t>(fprotate_q15, -32768, -32768, 8192) == -32768);
static_assert(turned<int32_t>(fprotate_q31, 100, 0, 1073741824) == 100);
static_assert(fpatan2_q15(-32768, -32768) == -24576 && fpatan2_q15(1, 2) == 4836);
static_assert(fpatan2_q31(1500000000, -1) == 1073741824);
static_assert(fphypot_q15(-32768, -32768) == 46341);
static_assert(fphypot_q31(-FPSIN_Q31_ONE, -FPSIN_Q31_ONE) == 3037000500U);
constexpr int16_t third_sample()
{
	fpsin_nco nco{};
	fpsin_chirp chirp{};

	fpsin_nco_init(&nco, -1, 8);
	fpsin_nco_skip(&nco, 2);
	fpsin_chirp_init(&chirp, 0, 1, 8, 1);
	fpsin_chirp_skip(&chirp, 2);
	return fpsin_nco_next(&nco) == -32767 ? fpsin_chirp_next(&chirp) : int16_t(0);
}
static_assert(third_sample() == 32767);
static_assert(fpsin_q15_radians(1000L << 16, 16) == 10154);
"""


@pytest.fixture
def project(tmp_path):
    shutil.copy(single_header.OUTPUT, tmp_path)
    return tmp_path


@pytest.fixture
def header_after(tmp_path):
    """Return a function that adds text to files of a copy of the sources, and generates."""
    for folder in ("lib", "include"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copy(ROOT / "meson.build", tmp_path)

    def generate(additions):
        for name, (before, text) in additions.items():
            path = tmp_path / name
            path.write_text(path.read_text().replace(before, text + before, 1))
        return single_header.single_header(tmp_path)

    return generate


def test_it_is_what_its_sources_generate():
    assert single_header.OUTPUT.read_text() == single_header.single_header(), "tools/dev generate"


@pytest.mark.parametrize("core", ["", "-DFPSIN_ARCH_RV32", "-DFPSIN_ARCH_CORTEX_M0"])
def test_cores_may_include_a_file_that_others_need(header_after, core):
    use = '#include "../normalize.h"\nenum { fpsin_size = sizeof(fpsin_leading_zeros(1)) };\n'
    files = ["lib/scalar/arch/rv32.h", "lib/scalar/arch/cortex_m0.h"]
    header = header_after(dict.fromkeys(files, ("#ifdef FPSIN_WITH_Q15", use)))
    run(*LANGUAGES["c99"][:3], *core.split(), *STRICT, "-fsyntax-only", "-", input=header)


@pytest.mark.parametrize("result", ["unsigned int ", "const char *", "struct fpsin_nco *\n"])
def test_a_call_is_static_whatever_it_returns(header_after, tmp_path, result):
    doc = "/**\n * fpnew() - A new call.\n */\n"
    definition = f"{result}fpnew(void)\n{{\n\treturn 0;\n}}\n\n"
    header = header_after(
        {
            "include/fpsin.h": ("/**\n * fpcos()", doc),
            "lib/api/points.c": ("int16_t fpatan2", definition),
        }
    )
    run("cc", "-c", "-xc", "-", "-o", tmp_path / "header.o", input=header)
    assert doc in header
    assert "fpnew" not in symbols(tmp_path / "header.o", "--extern-only")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("lines", "linked"),
    [
        (["<fpsin_inline.h>", "<fpsin.h>"], set()),
        (["FPSIN_ONLY_Q15", "<fpsin_inline.h>", "<fpsin.h>"], {"fpsin_q15_angle", "fpcos"}),
        (["<fpsin.h>", "<fpsin_inline.h>"], {"fpsin_q15_angle", "fpcos", "fpsin_q15"}),
    ],
    ids=["inline first", "one format inline", "library first"],
)
@pytest.mark.linux
def test_both_headers_in_either_order(installed, tmp_path, language, lines, linked):
    start = "".join(f"#{'include' if '<' in line else 'define'} {line}\n" for line in lines)
    flags = [*STRICT, "-", *pkg_config("fpsin", installed)]
    run(*LANGUAGES[language], *flags, input=start + BOTH_HEADERS, cwd=tmp_path)
    assert run(tmp_path / "a.out", env=installed) == "0 16383 23170 4096"
    imports = symbols(tmp_path / "a.out", "--undefined-only")
    assert {name for name in imports if name.startswith("fp")} == {
        "fpsin_q15_batch",
        "fpsin_nco_sin",
        *linked,
    }


@pytest.mark.parametrize("narrow", [0, 1])
@pytest.mark.parametrize("fmt", SUFFIXES)
def test_one_format_brings_nothing_else(project, fmt, narrow):
    flags = [f"-DFPSIN_ONLY_{fmt}", f"-DFPSIN_NARROW_MULTIPLIES={narrow}", *STRICT, "-Wundef"]
    source = '#include "fpsin_inline.h"\n'
    run(*LANGUAGES["c99"], *flags, "-fsyntax-only", "-", input=source, cwd=project)
    code = run("cc", *flags, "-E", "-P", "-", input=source, cwd=project).partition("static")[2]
    public = set(re.findall(r"\b(fp\w+)\(", code)) & set(dir(fpsin._library.lib))
    assert public == {f"fp{function}{SUFFIXES[fmt]}" for function in ("sin", "cos", "sincos")}
    assert ("int64_t" in code) == (fmt == "Q31" and not narrow)


def compile_time_checks():
    yield AT_COMPILE_TIME
    for name, suffix in SUFFIXES.items():
        fmt = getattr(fpsin, name.lower())
        yield f"static_assert(fpsin{suffix}_angle(-90, 360) == {-fmt.turn // 4});"
        # A compiler refuses undefined behaviour here, so these include the edges.
        for angle in fmt.from_degrees([0, 1, 45, 90, 130, 180, 200, 270, 359]).tolist():
            sine, cosine = fmt.sincos(angle)
            yield f"static_assert(fpsin{suffix}({angle}) == {sine});"
            yield f"static_assert(fpcos{suffix}({angle}) == {cosine});"
            mixed = int(sine / 2) - int(cosine / 2)
            yield f"static_assert(both<{fmt.dtype}_t>(fpsincos{suffix}, {angle}) == {mixed});"


def on(*command):
    return pytest.param(command, marks=pytest.mark.full, id=" ".join(command))


@pytest.mark.parametrize(
    "compiler",
    [
        ("c++",),
        ("c++", "-DFPSIN_NARROW_MULTIPLIES=1"),
        on("clang++-19", "--target=thumbv6m-none-eabi"),
        on("clang++-19", "--target=riscv32", "-march=rv32imc"),
        on("clang++-19", "--target=thumbv7em-none-eabi", "-DFPSIN_PORTABLE"),
        on("clang++-19", "--target=msp430", "-DFPSIN_PORTABLE"),
        on("clang++-19", "--target=avr", "-mmcu=atmega328p", "-nostdlib", "-DFPSIN_PORTABLE"),
    ],
)
def test_the_functions_run_at_compile_time(project, compiler):
    flags = ["-std=c++17", "-ffreestanding", "-fsyntax-only", *STRICT, "-xc++", "-"]
    run(*compiler, *flags, input="\n".join(compile_time_checks()), cwd=project)


@pytest.mark.full
@pytest.mark.parametrize(
    "compiler",
    [
        ("avr-gcc", "-mmcu=atmega328p"),
        ("clang-14", "--target=msp430", "-DFPSIN_MSP430_MULTIPLIER=0x4c0"),
        ("clang-14", "--target=msp430"),
        ("arm-none-eabi-gcc", "-mcpu=cortex-m4", "-mthumb"),
    ],
    ids=" ".join,
)
def test_assembly_compiles_strictly_unless_portable(project, compiler):
    def code(*flags):
        source = '#include "fpsin_inline.h"\n'
        return run(*compiler, "-ffreestanding", *STRICT, *flags, "-", input=source, cwd=project)

    code("-xc", "-std=c99", "-c")
    code("-xc++", "-std=c++1z", "-c")
    assert "__asm__" in code("-E")
    assert not re.search("__asm__|__builtin", code("-E", "-DFPSIN_PORTABLE"))
