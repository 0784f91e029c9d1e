# SPDX-License-Identifier: MIT
"""CMake gives a desktop the vector back ends and all else the freestanding library, and says so."""

import json
import re
import subprocess

import pytest

import fpsin
from cmake_projects import ADD_FPSIN, bare_metal
from harness import ROOT, expect_digests, run, symbols

pytestmark = pytest.mark.full

USER = "add_executable(user user.c)\ntarget_link_libraries(user fpsin::fpsin)\n"
LIST = """#include <stdio.h>
#include <fpsin.h>
int main(void) { for (unsigned i = 0; fpsin_backend_at(i); i++) puts(fpsin_backend_at(i)); }
"""
DESKTOP = "the desktop's library, with its vector back ends"


def choice(directory, text, *options, languages="C"):
    """Configure a project, and return the one line in which fpsin says what it is."""
    (directory / "user.c").write_text(LIST)
    start = f"cmake_minimum_required(VERSION 3.19)\nproject(user {languages})\n{ADD_FPSIN}"
    (directory / "CMakeLists.txt").write_text(start + text)
    options = ["-GNinja", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *options]
    output = run("cmake", "-S", directory, "-B", directory / "build", *options)
    (line,) = re.findall(r"^-- fpsin: (.*)", output, re.MULTILINE)
    return line


def flags_by_file(build):
    commands = json.loads((build / "compile_commands.json").read_text())
    return {
        name: {
            word.strip("'") for word in it["command"].split() if re.match(r"'?-(m|Wa,|O3)", word)
        }
        for it in commands
        if re.search(r"\blib/", it["file"])
        for name in [it["file"].rpartition("lib/")[2]]
    }


@pytest.mark.parametrize("compiler", ["cc", "clang-19"])
def test_a_plug_in_gets_every_back_end(tmp_path, compiler):
    plug_in = """
        add_library(plug_in SHARED user.c)
        target_link_libraries(plug_in PRIVATE fpsin::fpsin)
        file(WRITE empty.c "")
        add_executable(host empty.c)
        target_link_libraries(host plug_in)
    """
    assert choice(tmp_path, plug_in, f"-DCMAKE_C_COMPILER={compiler}") == DESKTOP
    run("cmake", "--build", tmp_path / "build")
    assert run(tmp_path / "build/host").split() == fpsin.backends()


def test_it_has_mesons_files_flags_and_bits_even_in_a_debug_build(tmp_path, build):
    assert choice(tmp_path, USER, "-DCMAKE_BUILD_TYPE=Debug") == DESKTOP
    assert flags_by_file(tmp_path / "build") == flags_by_file(build)
    run("cmake", "--build", tmp_path / "build")
    tests = build / "tests/c"
    objects = [*(tests / "dump.p").glob("*.o"), tests / "libsupport.a"]
    run("cc", *objects, tmp_path / "build/fpsin/libfpsin.a", "-lm", "-o", tmp_path / "dump")
    for backend in fpsin.backends():
        expect_digests([tmp_path / "dump"], backend)


def test_a_project_in_cpp_alone_gets_them_too(tmp_path):
    user = "configure_file(user.c user.cpp)\n" + USER.replace("user.c", "user.cpp")
    assert choice(tmp_path, user, languages="CXX") == DESKTOP


@pytest.mark.parametrize(
    ("compiler", "emulator"),
    [("aarch64-linux-gnu-gcc", "qemu-aarch64"), ("arm-linux-gnueabihf-gcc", "qemu-arm")],
)
def test_linux_on_arm_gets_neon(tmp_path, compiler, emulator):
    options = [f"-DCMAKE_C_COMPILER={compiler}", "-DCMAKE_EXE_LINKER_FLAGS=-static"]
    assert choice(tmp_path, USER, "-DCMAKE_SYSTEM_NAME=Linux", *options) == DESKTOP
    run("cmake", "--build", tmp_path / "build")
    assert run(emulator, tmp_path / "build/user").split() == ["scalar", "neon"]


BARE = """
    add_library(bare INTERFACE)
    target_compile_options(bare INTERFACE $<$<COMPILE_LANGUAGE:C>:-mgeneral-regs-only>)
    target_link_libraries(user bare)
"""


@pytest.mark.parametrize(
    ("text", "options", "reason"),
    [
        ("", ["-DCMAKE_C_FLAGS=-ffreestanding"], "is built with -ffreestanding"),
        ("", ["-DCMAKE_C_FLAGS=-mno-sse"], "cannot build"),
        ("target_compile_options(user PRIVATE -ffreestanding)", [], "user is built with -ffree"),
        ("target_compile_options(fpsin PRIVATE -mno-sse)", [], "fpsin is built with -mno-sse"),
        ("target_link_options(user PRIVATE -nostdlib)", [], "user is built with -nostdlib"),
        ("target_link_libraries(user -nodefaultlibs)", [], "user is built with -nodefaultlibs"),
        (BARE, [], "user is built with -mgeneral-regs-only"),
        ("", ["-DFPSIN_HOSTED=OFF"], "FPSIN_HOSTED is OFF"),
        ("", bare_metal(flags="-mcpu=cortex-a9 -mfpu=neon"), "no operating system"),
        ("", ["-DCMAKE_SYSTEM_NAME=Linux", "-DCMAKE_C_COMPILER=s390x-linux-gnu-gcc"], "x86-64 or"),
    ],
)
def test_all_else_gets_the_freestanding_library_and_the_reason(tmp_path, text, options, reason):
    line = choice(tmp_path, USER + text, *options)
    assert line.startswith("the freestanding library")
    assert reason in line
    run("cmake", "--build", tmp_path / "build", "--target", "fpsin")
    names = symbols(tmp_path / "build/fpsin/libfpsin.a", nm="llvm-nm-14")
    assert ("fpsin_backend" in names, "getenv" in names) == (True, False)


def test_an_unrelated_target_decides_nothing_and_the_option_overrules(tmp_path):
    bare = "add_library(boot user.c)\ntarget_compile_options(boot PRIVATE -ffreestanding)\n"
    assert choice(tmp_path, USER + bare) == DESKTOP
    bare += "target_link_libraries(boot fpsin::fpsin)"
    assert choice(tmp_path, USER + bare) != DESKTOP
    assert choice(tmp_path, USER + bare, "-DFPSIN_HOSTED=ON") == DESKTOP


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-DFPSIN_HOSTED=fast"], "ON, OFF or AUTO"),
        (["-DFPSIN_HOSTED=ON", *bare_metal()], "ON, but"),
    ],
)
def test_an_option_that_cannot_be_met_is_an_error(tmp_path, options, message):
    result = subprocess.run(["cmake", ROOT, *options], cwd=tmp_path, capture_output=True, text=True)
    assert (result.returncode, message in result.stderr) == (1, True)
