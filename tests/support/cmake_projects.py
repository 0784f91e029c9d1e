# SPDX-License-Identifier: MIT
"""Users' CMake projects, for this machine and for simulated microcontrollers."""

import fpsin
from firmware.targets import HERE, TARGETS
from harness import ROOT, run

ADD_FPSIN = f"add_subdirectory({ROOT} fpsin)\n"
M0 = TARGETS["Cortex-M0+"]
M0_FLAGS = " ".join(M0.compiler[1:])


def configure(directory, text, *options, env=None):
    """Configure a project that ends in `text`, and return its build directory."""
    start = "cmake_minimum_required(VERSION 3.19)\nproject(user C)\n"
    (directory / "CMakeLists.txt").write_text(start + text)
    options = ["-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *options]
    run("cmake", "-GNinja", "-S", directory, "-B", directory / "build", *options, env=env)
    return directory / "build"


def cmake(directory, text, *options, env=None):
    """As configure(), and build it."""
    build = configure(directory, text, *options, env=env)
    run("cmake", "--build", build)
    return build


def bare_metal(compiler="arm-none-eabi-gcc", flags=""):
    """Return the options that a toolchain file would set."""
    return [
        "-DCMAKE_SYSTEM_NAME=Generic",
        f"-DCMAKE_C_COMPILER={compiler}",
        f"-DCMAKE_C_FLAGS=-Wall -Wextra -Werror {flags}",
        "-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY",
    ]


def firmware(target=M0):
    """Return the lines that make the program `firmware`, less its compiler flags and libraries."""
    board = HERE / target.board
    return f"""
        add_executable(firmware {ROOT}/tests/install/firmware.c {board})
        target_compile_options(firmware PRIVATE -ffreestanding)
        target_link_options(firmware PRIVATE {" ".join(target.compiler[1:])} -nostdlib)
        target_link_options(firmware PRIVATE -T{board.with_suffix(".ld")} -Wl,--gc-sections)
        set(CMAKE_C_STANDARD_LIBRARIES -lgcc)
    """


def expect_firmware_runs(build, target=M0):
    expected = [fpsin.q31.sin(123456789), 0, fpsin.q15.sin(1000), fpsin.q15.sin(20000)]
    assert target.simulate(build / "firmware") == expected
