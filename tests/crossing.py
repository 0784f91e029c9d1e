# SPDX-License-Identifier: MIT
"""Building the library and its C tests with the files in targets/cross."""

import ast
import configparser

from harness import ROOT, meson_build, run

CROSS_FILES = ROOT / "tests/targets/cross"
CMOCKA = ROOT / ".dev/cmocka"
CMOCKA_FEATURES = ["INTTYPES_H", "MALLOC_H", "SIGNAL_H", "STRINGS_H"]


def binary(target, name):
    """Return a command from a cross file, as a list."""
    parser = configparser.ConfigParser()
    parser.read(CROSS_FILES / f"{target}.ini")
    value = ast.literal_eval(parser["binaries"].get(name, "[]"))
    return [value] if isinstance(value, str) else value


def cross_build(target, directory, *options):
    """Build cmocka for the target, and then the library and its tests."""
    features = [f"-DHAVE_{feature}" for feature in CMOCKA_FEATURES]
    compile_cmocka = ["-O2", "-w", *features, f"-I{CMOCKA}/include", "-c", CMOCKA / "src/cmocka.c"]
    run(*binary(target, "c"), *compile_cmocka, cwd=directory)
    run(*binary(target, "ar"), "rcs", "libcmocka.a", "cmocka.o", cwd=directory)
    (directory / "cmocka.pc").write_text(
        "Name: cmocka\nDescription: cmocka\nVersion: 1\n"
        f"Cflags: -isystem {CMOCKA}/include\nLibs: -L{directory} -lcmocka\n"
    )
    cross_file = f"--cross-file={CROSS_FILES / target}.ini"
    return meson_build(
        directory / "build",
        cross_file,
        "-Dtests=enabled",
        f"--pkg-config-path={directory}",
        *options,
    )
