# SPDX-License-Identifier: MIT
"""The C tests and the pinned digests on other CPUs, compilers and C libraries."""

import os
from pathlib import Path

import pytest

import fpsin
from crossing import binary, cross_build
from harness import BACKENDS, expect_digests, meson_build, meson_test, run

pytestmark = pytest.mark.full

# Cross file, and the best back end that it has to offer.
TARGETS = {"aarch64": "neon", "armhf": "neon", "s390x": "scalar", "musl": fpsin.backends()[-1]}


@pytest.mark.parametrize(("target", "best"), TARGETS.items())
def test_the_library_passes_on(target, best, tmp_path):
    build = cross_build(target, tmp_path)
    assert {"scalar", "points", "dispatch", f"batch-{best}", f"point_batch-{best}"} <= meson_test(
        build
    )
    expect_digests([*binary(target, "exe_wrapper"), build / "tests/c/dump"], best)
    if target == "armhf":
        # The same binary on a CPU that raises SIGILL on NEON.
        emulator = [*binary(target, "exe_wrapper"), "-cpu", "cortex-r5f"]
        run(*emulator, build / "tests/c/test_dispatch")
        run(*emulator, build / "tests/c/test_nco", "scalar")
        expect_digests([*emulator, build / "tests/c/dump"], "scalar")


@pytest.mark.skipif(
    not os.environ.get("FPSIN_EMULATE_ALL"), reason="takes six minutes; set FPSIN_EMULATE_ALL=1"
)
def test_neon_gives_the_q31_sine_of_every_angle(tmp_path):
    # The cosine shares all but two instructions, and emulating it too would triple the time.
    build = cross_build("aarch64", tmp_path)
    run("ninja", "-C", build, "tests/c/test_q31_proof")
    proof = build / "tests/c/test_q31_proof"
    output = run(*binary("aarch64", "exe_wrapper"), proof, "neon", "sine", timeout=3600)
    assert "[       OK ] every_angle_follows_from_the_quarter_turn" in output


@pytest.mark.parametrize(
    ("cpu", "expected"),
    [
        ("qemu64", ["scalar"]),
        ("Nehalem", ["scalar", "sse41"]),
        ("SandyBridge", ["scalar", "sse41"]),
        # The CPU has AVX2, but the OS does not save its registers.
        ("Haswell,-xsave", ["scalar", "sse41"]),
        ("Haswell", ["scalar", "sse41", "avx2"]),
    ],
)
def test_one_binary_runs_on_older_x86(build, cpu, expected):
    # These CPUs raise SIGILL on what they lack, so a leaked wide instruction fails here.
    emulator = ["qemu-x86_64", "-cpu", cpu]
    cases = {name: f"field_cases-{name}" for name in BACKENDS}
    ran = meson_test(build, f"--wrapper={' '.join(emulator)}", "dispatch", "angle", *cases.values())
    assert ran == {"dispatch", "angle", *(cases[name] for name in expected)}
    for program in ("test_nco", "test_point_batch"):
        run(*emulator, build / "tests/c" / program, expected[-1])
    expect_digests([*emulator, build / "tests/c/dump"], expected[-1])


def test_the_vbmi_kernels_pass_with_their_instructions_modelled(tmp_path):
    if "avx512" not in fpsin.backends():
        pytest.skip("this machine cannot run avx512")
    model = Path(__file__).with_name("vbmi_model.h")
    build = meson_build(
        tmp_path, "-Dtests=enabled", f"-Dc_args=-include {model}", targets=["tests/c/test_batch"]
    )
    assert "vpermb" not in run("objdump", "-d", build / "tests/c/test_batch")
    wanted = {"batch-avx512_vbmi", "batch-avx512_vbmi_streaming"}
    assert meson_test(build, *wanted) == wanted


def test_clang_gives_the_same_bits(tmp_path):
    build = meson_build(tmp_path, "-Dtests=enabled", env={"CC": "clang-14"})
    assert {f"batch-{name}" for name in fpsin.backends()} <= meson_test(build)
    expect_digests([build / "tests/c/dump"], fpsin.backend())
