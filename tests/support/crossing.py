# SPDX-License-Identifier: MIT
"""Building the library and its C tests for other targets, and looking at the results."""

import ast
import configparser
import os
import re
import shutil
import subprocess
from contextlib import contextmanager

import pytest

from harness import ROOT, WORK, meson_build, run, symbols

CROSS_FILES = ROOT / "tests/targets/cross"
CMOCKA = WORK / "cmocka"
CMOCKA_FEATURES = ["INTTYPES_H", "MALLOC_H", "SIGNAL_H", "STRINGS_H"]
# Wine needs the address 0x7ffe0000, and fails to start if Linux has put the heap there by chance.
WINE = ["setarch", "--addr-no-randomize", "wine"]


def binary(target, name):
    """Return a command from a cross file, as a list."""
    parser = configparser.ConfigParser()
    parser.read(CROSS_FILES / f"{target}.ini")
    value = ast.literal_eval(parser["binaries"].get(name, "[]"))
    return [value] if isinstance(value, str) else value


def build_cmocka(cc, ar, directory):
    """Return the options with which Meson builds the C tests against it."""
    features = [f"-DHAVE_{feature}" for feature in CMOCKA_FEATURES]
    compile_cmocka = ["-O2", "-w", *features, f"-I{CMOCKA}/include", "-c", CMOCKA / "src/cmocka.c"]
    run(*cc, *compile_cmocka, cwd=directory)
    run(*ar, "rcs", "libcmocka.a", "cmocka.o", cwd=directory)
    (directory / "cmocka.pc").write_text(
        "Name: cmocka\nDescription: cmocka\nVersion: 1\n"
        f"Cflags: -isystem {CMOCKA}/include\nLibs: -L{directory} -lcmocka\n"
    )
    return ["-Dtests=enabled", f"--pkg-config-path={directory}"]


def cross_build(target, directory, *options, targets=()):
    """Build the library and its tests, or just some `targets`."""
    tests = build_cmocka(binary(target, "c"), binary(target, "ar"), directory)
    cross_file = f"--cross-file={CROSS_FILES / target}.ini"
    return meson_build(directory / "build", cross_file, *tests, *options, targets=targets)


@contextmanager
def on_one_cpu():
    """Keep this process, and those that it starts meanwhile, on the same CPU."""
    cpus = sorted(os.sched_getaffinity(0))
    os.sched_setaffinity(0, [cpus[os.getpid() % len(cpus)]])
    try:
        yield
    finally:
        os.sched_setaffinity(0, cpus)


@contextmanager
def wine(directory):
    """Set up a Windows in `directory`, for every program that is started meanwhile."""
    # Every file operation is a round trip to Wine's server, and waking another CPU is slow.
    with on_one_cpu(), pytest.MonkeyPatch.context() as patch:
        patch.setenv("WINEPREFIX", str(directory))
        patch.setenv("WINEDEBUG", "-all")
        # Otherwise it offers to download Mono and Gecko, and each stat() waits for a device driver.
        patch.setenv("WINEDLLOVERRIDES", "mscoree,mshtml,winedevice.exe=")
        directory.mkdir()
        # The server's children would keep a pipe open, and each start of it takes seconds.
        for command in (["wineserver", "--persistent"], [*WINE, "wineboot", "--init"]):
            subprocess.run(
                command,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                check=True,
                timeout=600,
            )
        try:
            yield
        finally:
            subprocess.run(["wineserver", "--kill"], check=False)
            subprocess.run(["wineserver", "--wait"], check=False)
            shutil.rmtree(directory)


def exports(library):
    """Return the names that a shared library of any system offers."""
    if library.suffix == ".dll":
        return set(re.findall(r"Name: (\w+)", run("llvm-readobj-14", "--coff-exports", library)))
    if library.suffix == ".dylib":
        trie = run("llvm-objdump-14", "--macho", "--exports-trie", library)
        return set(re.findall(r"^0x\w+ +_(\w+)", trie, re.MULTILINE))
    names = symbols(library, "--dynamic", "--defined-only", nm="llvm-nm-14")
    return {name for name in names if not name.startswith("FPSIN_")}
