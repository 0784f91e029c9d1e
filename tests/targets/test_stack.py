# SPDX-License-Identifier: MIT
"""The batch calls keep to the stack that docs/c.md states, with the same results at any level."""

import re

import pytest

from crossing import CROSS_FILES, binary
from firmware import helium
from firmware.calls import BATCH_NAMES
from firmware.targets import HERE, HOST
from harness import ROOT, meson_build, run

pytestmark = pytest.mark.full

# Several of the widest vectors, and a part of one.
LENGTH = 101
LARGEST_HELIUM_FRAME = 1024
# How much the program watches, in bytes. The Cortex-M board has 16 KiB of RAM.
FIRMWARE_ROOM, DESKTOP_ROOM = 8 << 10, 128 << 10
M55_COMPILERS = {"GCC": helium.BUILDS["GCC -Os"], "Clang": helium.BUILDS["Clang -O2"]}


def stated_bytes(row, level):
    manual = (ROOT / "docs/c.md").read_text()
    optimised, unoptimised = re.search(
        rf"^\| {row} \| ([\d.]+) KiB \| ([\d.]+) KiB \|", manual, re.MULTILINE
    ).groups()
    return float(unoptimised if level == "0" else optimised) * 1024


def on_each_backend(words):
    """Return, from the narrowest back end up, the deepest call's bytes and all calls' hashes."""
    count = 2 * len(BATCH_NAMES)
    each = [words[at : at + count] for at in range(0, len(words), count)]
    return [max(it[::2]) for it in each], [it[1::2] for it in each]


def run_on_linux(build, directory, compiler=("cc",), emulator=()):
    sources = [helium.PROGRAM, HERE / "host.c", build / "lib/libfpsin.a"]
    # Binding a symbol lazily would take stack of its own.
    flags = ["-O1", f"-I{ROOT}/include", "-Wl,-z,now"]
    flags += [f"-DROOM={DESKTOP_ROOM}", f"-DLENGTH={LENGTH}"]
    run(*compiler, *flags, *sources, "-o", directory / "stack")
    output = run(*emulator, directory / "stack")
    return on_each_backend([int(line[1:], 16) for line in output.split()])


@pytest.fixture(scope="module")
def right_hashes(tmp_path_factory):
    return helium.run_batches(HOST, [], tmp_path_factory.mktemp("reference"), LENGTH)[1::2]


@pytest.mark.parametrize("level", ["0", "g", "1", "s", "2", "3"])
@pytest.mark.parametrize("compiler", M55_COMPILERS)
def test_on_a_cortex_m55(compiler, level, right_hashes, tmp_path):
    target = M55_COMPILERS[compiler]
    objects = helium.library(target.given(f"-O{level}", "-fstack-usage"), tmp_path)
    usage = "".join(path.read_text() for path in tmp_path.glob("*.su"))
    frames = {name: int(size) for name, size in re.findall(r"(\S+)\t(\d+)\t", usage)}
    assert any("q31" in name and "lib/vector" in name for name in frames)
    assert {name: size for name, size in frames.items() if size > LARGEST_HELIUM_FRAME} == {}

    words = helium.run_batches(target.given(f"-DROOM={FIRMWARE_ROOM}"), objects, tmp_path, LENGTH)
    (scalar, vector), hashes = on_each_backend(words)
    assert hashes == [right_hashes] * 2
    assert 0 < scalar <= stated_bytes("Cortex-M55 without Helium", level)
    assert 0 < vector <= stated_bytes("Cortex-M55 with Helium", level)


def test_on_x86_in_a_release(build, right_hashes, tmp_path):
    depths, hashes = run_on_linux(build, tmp_path)
    assert hashes == [right_hashes] * len(depths)
    assert 0 < max(depths) <= stated_bytes("x86-64", "3")


@pytest.mark.parametrize(("compiler", "level"), [("gcc", "0"), ("gcc", "g"), ("clang-19", "0")])
def test_on_x86_in_a_debug_build(compiler, level, right_hashes, tmp_path):
    options = [f"-Doptimization={level}", "-Dtests=disabled", "-Ddefault_library=static"]
    build = meson_build(tmp_path / "build", *options, env={"CC": compiler})
    depths, hashes = run_on_linux(build, tmp_path)
    assert hashes == [right_hashes] * len(depths)
    assert 0 < max(depths) <= stated_bytes("x86-64", level)


@pytest.mark.parametrize("level", ["0", "g"])
@pytest.mark.parametrize("target", ["aarch64", "armhf"])
def test_on_neon_in_a_debug_build(target, level, right_hashes, tmp_path):
    options = [f"-Doptimization={level}", "-Dtests=disabled", "-Ddefault_library=static"]
    build = meson_build(tmp_path / "build", f"--cross-file={CROSS_FILES / target}.ini", *options)
    tools = binary(target, "c"), binary(target, "exe_wrapper")
    depths, hashes = run_on_linux(build, tmp_path, *tools)
    assert hashes == [right_hashes] * 2
    assert 0 < max(depths) <= stated_bytes("ARM with NEON", level)
