# SPDX-License-Identifier: MIT
"""The headers among what users' builds bring: macros, dialects, and other compilers and kernels.

A compiler that cannot be installed here is played by another, with the macros of its manual.
"""

import pytest

import users_macros
from harness import ROOT, STRICT, listed_exports, run, symbols

HEADER = ROOT / "include/fpsin_inline.h"
CORTEX_M4 = ["arm-none-eabi-gcc", "-mcpu=cortex-m4", "-mthumb"]
# Between them, these compile every line of the header.
CORES = {
    "this machine": ["cc"],
    "16-bit words": ["cc", "-DFPSIN_NARROW_MULTIPLIES=1"],
    "AVR": ["avr-gcc", "-mmcu=atmega328p"],
    "AVR without MUL": ["avr-gcc", "-mmcu=attiny85"],
    "MSP430": ["clang-14", "--target=msp430"],
    "MSP430 with multiplier": ["clang-14", "--target=msp430", "-DFPSIN_MSP430_MULTIPLIER=0x130"],
    "Cortex-M0": ["arm-none-eabi-gcc", "-mcpu=cortex-m0", "-mthumb"],
    "Cortex-M4": CORTEX_M4,
    "ARM with no divider": ["arm-none-eabi-gcc", "-mcpu=arm926ej-s"],
    "RV32": ["clang-19", "--target=riscv32", "-march=rv32imc"],
    "RV32 with no multiplier": ["riscv64-unknown-elf-gcc", "-march=rv32ec", "-mabi=ilp32e"],
    "Xtensa": ["xtensa-lx106-elf-gcc"],
}
on_every_core = pytest.mark.parametrize(
    "compiler",
    [
        pytest.param(command, id=name, marks=[] if command[0] == "cc" else pytest.mark.full)
        for name, command in CORES.items()
    ],
)


def compile_header(compiler, directory, *flags, before=""):
    """Compile every function, so that the assembler sees it too, and then the other header."""
    keep = (
        "-femit-all-decls"
        if "clang" in run(compiler[0], "--version")
        else "-fkeep-inline-functions"
    )
    source = f"#include <stddef.h>\n#include <stdint.h>\n{before}"
    source += '#include "fpsin_inline.h"\n#include "fpsin.h"\n'
    flags = ["-ffreestanding", f"-I{HEADER.parent}", keep, "-Wall", "-Wextra", "-Werror", *flags]
    run(*compiler, "-xc", *flags, "-c", "-", "-o", directory / "all.o", input=source)


@on_every_core
def test_users_macros_may_come_first(compiler, tmp_path):
    compile_header(compiler, tmp_path, before=users_macros.definitions())


def test_users_macros_may_come_before_the_librarys_header():
    source = f"#include <stddef.h>\n#include <stdint.h>\n{users_macros.definitions()}"
    run("cc", "-fsyntax-only", "-xc", "-", input=f'{source}#include "{ROOT}/include/fpsin.h"\n')


@on_every_core
def test_every_macro_that_the_headers_leave_has_our_prefix(compiler):
    def macros(text):
        source = f"#include <stddef.h>\n#include <stdint.h>\n{text}"
        lines = run(*compiler, "-ffreestanding", "-E", "-dM", "-xc", "-", input=source).splitlines()
        return {line.split()[1] for line in lines}

    added = macros(f'#include "{HEADER}"\n#include "{ROOT}/include/fpsin.h"\n') - macros("")
    assert {name[:6].lower() for name in added} == {"fpsin_"}


@on_every_core
def test_the_dialect_of_older_linux_kernels(compiler, tmp_path):
    compile_header(compiler, tmp_path, "-std=gnu89", "-Wdeclaration-after-statement")


@on_every_core
def test_a_cpp_project_may_forbid_the_casts_of_c(compiler):
    # The warnings have to be back on for the user's own code.
    source = f'#include "{HEADER}"\nlong own(int x) {{ return (long)x; }}\n'
    gcc = "clang" not in run(compiler[0], "--version")
    flags = ["-Wold-style-cast", "-Wzero-as-null-pointer-constant", *["-Wuseless-cast"] * gcc]
    command = [*compiler, "-ffreestanding", "-fsyntax-only", "-std=c++11", *flags, "-xc++", "-"]
    output = run("sh", "-c", '"$@" 2>&1', "sh", *command, input=source)
    assert output.count("warning:") == 1


@pytest.mark.parametrize("narrow", [0, 1])
def test_a_core_with_no_8_bit_types(narrow, tmp_path):
    # Such as TI's C2000, whose char has 16 bits.
    poison = "#pragma GCC poison int8_t uint8_t\n"
    compile_header(["cc", f"-DFPSIN_NARROW_MULTIPLIES={narrow}"], tmp_path, before=poison)


@pytest.mark.full
@pytest.mark.parametrize(
    "macro",
    [
        "__CC_ARM",
        "__EDG__",
        "__ghs__",
        "__IAR_SYSTEMS_ICC__",
        "__TASKING__",
        "__TI_COMPILER_VERSION__",
    ],
)
def test_a_compiler_that_passes_for_gcc_gets_plain_c(macro):
    def code(*flags):
        return run(*CORTEX_M4, "-ffreestanding", *flags, "-E", "-P", "-xc", HEADER)

    assert code(f"-D{macro}") == code("-DFPSIN_PORTABLE") != code()


@pytest.mark.full
def test_arm_compiler_5_gets_the_wide_products_of_thumb_2():
    def code(*flags):
        return run(*CORTEX_M4, "-ffreestanding", "-D__CC_ARM", *flags, "-E", "-P", "-xc", HEADER)

    thumb_1 = code("-U__thumb2__", "-D__TARGET_ARCH_THUMB=3")
    assert code("-U__thumb2__", "-D__TARGET_ARCH_THUMB=4") == code() != thumb_1


@pytest.mark.parametrize("nuttx", [False, True], ids=["with no Linux headers", "NuttX"])
def test_another_kernel_gets_stdint(nuttx, tmp_path):
    # NuttX's simulator can see those of its host.
    (tmp_path / "linux").mkdir()
    if nuttx:
        (tmp_path / "linux/types.h").write_text("#error\n")
    own = run("cc", "-print-file-name=include").strip()
    flags = ["-ffreestanding", "-nostdinc", "-isystem", own, f"-I{tmp_path}", "-D__KERNEL__"]
    source = f'#include "{HEADER}"\n'
    run("cc", *flags, *["-D__NuttX__"] * nuttx, *STRICT, "-fsyntax-only", "-xc", "-", input=source)


@pytest.mark.linux
@pytest.mark.parametrize("fmt", ["Q12", "Q15", "Q31"])
def test_one_format_for_the_whole_project_leaves_the_library_whole(fmt, tmp_path):
    sources = [ROOT / "lib" / it for it in (ROOT / "lib/freestanding.txt").read_text().split()]
    flags = [f"-I{ROOT}/include", f"-I{ROOT}/lib", "-DFPSIN_FREESTANDING", '-DFPSIN_VERSION=""']
    run("cc", *flags, f"-DFPSIN_ONLY_{fmt}", *STRICT[:2], "-Werror", "-c", *sources, cwd=tmp_path)
    defined = [symbols(path, "--defined-only") for path in tmp_path.glob("*.o")]
    assert listed_exports() <= set().union(*defined)
