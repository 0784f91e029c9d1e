# SPDX-License-Identifier: MIT
"""The helium back end on an emulated Cortex-M55."""

import subprocess

import pytest

from crossing import binary, cross_build
from firmware import helium
from harness import expect_digests, meson_test, run, symbols

pytestmark = pytest.mark.full

TARGET = "cortex-m55"
NM = "arm-none-eabi-nm"


def test_the_freestanding_library_passes(tmp_path):
    options = ["-Dfreestanding=true", "-Dbuildtype=minsize"]
    build = cross_build(TARGET, tmp_path, *options, targets=["tests/c/dump", "tests/c/test_guards"])
    wanted = {f"{name}-helium" for name in ("batch", "field_cases", "nco", "point_batch")}
    assert meson_test(build, *wanted) == wanted
    expect_digests([*binary(TARGET, "exe_wrapper"), build / "tests/c/dump"], "helium")

    guards = [*binary(TARGET, "exe_wrapper"), build / "tests/c/test_guards"]
    crashes = [subprocess.run([*guards, str(at)]).returncode != 0 for at in (-1, 0, 4095, 4096)]
    assert crashes == [True, False, False, True]

    archive = build / "lib/libfpsin.a"
    imports = symbols(archive, "--undefined-only", nm=NM) - symbols(
        archive, "--defined-only", nm=NM
    )
    assert not [name for name in imports if not name.startswith("__aeabi_") or "mem" in name]
    alone = ["-nostdlib", "-Wl,--gc-sections,--entry=fpsin_q15_batch,--undefined=fpsin_q15_batch"]
    run(*binary(TARGET, "c"), *alone, archive, "-o", tmp_path / "alone")
    linked = symbols(tmp_path / "alone", nm=NM) & symbols(archive, nm=NM)
    assert {name for name in linked if "_array" in name} == {"q15_sin_array"}
    assert {name for name in linked if "helium" in name} == {"fpsin_helium_q15_sin"}


def test_the_build_with_dispatch_has_it_too(tmp_path):
    wanted = {"dispatch", "field_cases-helium"}
    build = cross_build(TARGET, tmp_path, targets=["lib/libfpsin.a"])
    assert meson_test(build, *wanted) == wanted


@pytest.mark.parametrize("name", helium.BUILDS)
def test_every_call_beats_the_scalar_one_with_the_same_bits(name, tmp_path):
    target = helium.BUILDS[name]
    costs = helium.costs(target, helium.library(target, tmp_path), tmp_path)
    for call, (scalar, vector) in costs.items():
        assert vector.hash == scalar.hash, call
        assert vector.instructions < scalar.instructions, call
    assert costs["fpsin_q15_batch"][1].instructions <= 4
