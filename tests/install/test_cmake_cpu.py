# SPDX-License-Identifier: MIT
"""CMake builds the library for the CPU of the targets that link it, or refuses."""

import json
import re
import shlex
import subprocess

import pytest

from cmake_projects import (
    ADD_FPSIN,
    M0,
    M0_FLAGS,
    bare_metal,
    cmake,
    configure,
    expect_firmware_runs,
    firmware,
)
from firmware.targets import TARGETS
from harness import run
from users import CONSUMER

pytestmark = pytest.mark.full

M4_FLAGS = "-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16"


def program(name, flags="", libraries="fpsin::fpsin"):
    return f"""
        add_executable({name} {CONSUMER})
        target_compile_options({name} PRIVATE {flags})
        target_link_libraries({name} PRIVATE {libraries})
    """


def interface(flags):
    return f"add_library(cpu INTERFACE)\ntarget_compile_options(cpu INTERFACE {flags})\n"


def library_command(build):
    """Return the words that compile one of the library's files, without their output and input."""
    if "cpu_flags.txt" in (build / "build.ninja").read_text():
        run("ninja", "-C", build, "fpsin/cpu_flags.txt")
    entries = json.loads((build / "compile_commands.json").read_text())
    words = shlex.split(next(it["command"] for it in entries if "/fpsin.dir/" in it["command"]))
    return words[: words.index("-o")]


def macros(*command):
    """Return what a compiler says of its CPU and ABI."""
    lines = run(*command, "-std=gnu11", "-ffreestanding", "-dM", "-E", "-xc", "-", input="")
    return {line for line in lines.splitlines() if "FPSIN" not in line}


def expect_library_for(build, compiler, flags):
    assert macros(*library_command(build)) == macros(compiler, *flags.split())


@pytest.mark.parametrize("target", [M0, TARGETS["RV32IMC"]], ids=lambda target: target.name)
def test_firmware_runs_with_its_cpu_flags_on_an_interface_target(tmp_path, target):
    compiler, *flags = target.compiler
    text = ADD_FPSIN + interface(" ".join(flags)) + firmware(target)
    text += "target_link_libraries(firmware fpsin::fpsin cpu)"
    expect_firmware_runs(cmake(tmp_path, text, *bare_metal(compiler)), target)


ROUTES = {
    "the program": program("app", M4_FLAGS),
    "conditions": interface(f"$<$<COMPILE_LANGUAGE:C>:{M4_FLAGS.replace(' ', '$<SEMICOLON>')}>")
    + program("app", "$<$<COMPILE_LANGUAGE:CXX>:-marm>", "cpu $<$<BOOL:1>:fpsin>"),
    "a group": program("app", f'"SHELL:{M4_FLAGS}"'),
    "COMPILE_FLAGS": program("app")
    + f'set_property(TARGET app PROPERTY COMPILE_FLAGS "{M4_FLAGS}")',
    "late CMAKE_C_FLAGS": f'string(APPEND CMAKE_C_FLAGS " {M4_FLAGS}")' + program("app"),
    "late add_compile_options": f"add_compile_options({M4_FLAGS})" + program("app"),
    "libraries between": interface(M4_FLAGS)
    + f"""
        add_library(maths INTERFACE)
        target_link_libraries(maths INTERFACE fpsin::fpsin)
        add_library(motor STATIC {CONSUMER})
        target_link_libraries(motor PRIVATE maths PUBLIC cpu)
    """
    + program("app", libraries="motor"),
    "two users that differ in order and tuning": program("app", M4_FLAGS + " -mlong-calls")
    + program("loader", " ".join(reversed(M4_FLAGS.split()))),
    "a bystander on another CPU": program("app", M4_FLAGS)
    + program("radio", M0_FLAGS, "fpsin::inline"),
    "other options on the library": program("app", M4_FLAGS)
    + interface("-Wshadow")
    + "target_link_libraries(fpsin PRIVATE cpu)\ntarget_compile_options(fpsin PRIVATE -mthumb)",
}


@pytest.mark.parametrize("route", ROUTES)
def test_the_flags_arrive_by_every_route(tmp_path, route):
    build = configure(tmp_path, ADD_FPSIN + ROUTES[route], *bare_metal())
    expect_library_for(build, "arm-none-eabi-gcc", M4_FLAGS)


@pytest.mark.parametrize(
    ("compiler", "everywhere", "on_target"),
    [
        ("arm-none-eabi-gcc", "-mcpu=cortex-m4 -mthumb", "-mcpu=cortex-m0"),
        (
            "arm-none-eabi-gcc",
            "",
            "-mcpu=cortex-m3 -mbig-endian -mno-unaligned-access -fshort-wchar",
        ),
        ("avr-gcc", "", "-mmcu=atmega328p"),
        ("avr-gcc", "-mmcu=attiny85", ""),
        ("clang-14", "", "--target=msp430 -mhwmult=16bit"),
        ("clang-14", "", "-target thumbv6m-none-eabi -mllvm -inline-threshold=1"),
        ("cc", "", "-m32"),
    ],
)
def test_other_cpus_and_compilers(tmp_path, compiler, everywhere, on_target):
    text = ADD_FPSIN + program("app", on_target)
    build = configure(tmp_path, text, *bare_metal(compiler, everywhere))
    expect_library_for(build, compiler, f"{everywhere} {on_target}")


def test_a_user_may_repeat_the_toolchains_flags(tmp_path):
    text = ADD_FPSIN + program("app", M0_FLAGS) + program("loader")
    build = configure(tmp_path, text, *bare_metal(flags=M0_FLAGS))
    expect_library_for(build, "arm-none-eabi-gcc", M0_FLAGS)


def test_a_users_other_flags_stay_its_own(tmp_path):
    text = ADD_FPSIN + program("app", f"-Ofast -include app.h {M0_FLAGS} -DAPP")
    expect_library_for(configure(tmp_path, text, *bare_metal()), "arm-none-eabi-gcc", M0_FLAGS)


def test_a_new_cpu_rebuilds_the_library(tmp_path):
    for flags, architecture in ((M4_FLAGS, "v7E-M"), (M0_FLAGS, "v6S-M")):
        build = configure(tmp_path, ADD_FPSIN + program("app", flags), *bare_metal())
        run("ninja", "-C", build, "fpsin")
        attributes = run("readelf", "-A", build / "fpsin/libfpsin.a")
        assert set(re.findall(r"Tag_CPU_arch: (\S+)", attributes)) == {architecture}


def refusal(build):
    result = subprocess.run(["ninja", "-C", build, "fpsin"], capture_output=True, text=True)
    assert result.returncode
    assert "target_compile_options(fpsin PRIVATE" in result.stdout
    return result.stdout


@pytest.mark.parametrize("other", [M4_FLAGS, ""])
def test_users_on_two_cpus_are_refused(tmp_path, other):
    text = ADD_FPSIN + program("app", other) + program("radio", M0_FLAGS)
    assert f"radio: {M0_FLAGS}" in refusal(configure(tmp_path, text, *bare_metal()))


def test_a_compiler_that_cannot_be_handed_the_flags_is_refused(tmp_path):
    options = ["-DCMAKE_SYSTEM_NAME=Generic", "-DCMAKE_C_COMPILER=sdcc"]
    build = configure(tmp_path, ADD_FPSIN + program("app", "-mstm8"), *options)
    assert "app: -mstm8" in refusal(build)


@pytest.mark.parametrize(
    "choice",
    [
        f"target_compile_options(fpsin PRIVATE {M0_FLAGS})",
        interface(M0_FLAGS) + "target_link_libraries(fpsin PRIVATE cpu)",
    ],
    ids=["options", "interface"],
)
def test_flags_on_the_library_itself_decide(tmp_path, choice):
    text = ADD_FPSIN + program("app", M4_FLAGS) + program("radio", M0_FLAGS) + choice
    build = configure(tmp_path, text, *bare_metal())
    expect_library_for(build, "arm-none-eabi-gcc", M0_FLAGS)


def test_desktop_programs_that_differ_get_the_default_cpu(tmp_path):
    build = configure(tmp_path, ADD_FPSIN + program("fast", "-march=haswell") + program("plain"))
    # The desktop's library is always optimised, and fit for a plug-in.
    expect_library_for(build, "cc", "-O3 -fPIC")


@pytest.mark.parametrize(
    ("flags", "builds"), [("", False), (M0_FLAGS, True), ("-mcpu=arm7tdmi", True)]
)
def test_an_old_cmake_refuses_arm_mode_that_no_one_asked_for(tmp_path, flags, builds):
    text = "set(CMAKE_VERSION 3.18)\n" + ADD_FPSIN + program("app", M0_FLAGS)
    build = configure(tmp_path, text, *bare_metal(flags=flags))
    command = [*library_command(build), "-fsyntax-only", "-xc", "-"]
    result = subprocess.run(command, input="", capture_output=True, text=True)
    assert (result.returncode == 0, "was given no -mcpu" in result.stderr) == (builds, not builds)
