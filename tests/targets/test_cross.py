# SPDX-License-Identifier: MIT
"""The C tests and the pinned digests on other CPUs, compilers and C libraries."""

import shlex
from pathlib import Path

import pytest

import fpsin
from crossing import binary, cross_build
from harness import BACKENDS, expect_digests, locked, meson_build, meson_test, run

pytestmark = pytest.mark.full

# Cross file, and the best back end that it has to offer.
TARGETS = {"aarch64": "neon", "armhf": "neon", "s390x": "scalar", "musl": fpsin.backends()[-1]}
# A 32-bit ARM that raises SIGILL on NEON.
WITHOUT_NEON = ["-cpu", "cortex-r5f"]


@pytest.fixture(scope="module")
def built(shared):
    """Return a target's build, which the first worker to ask makes."""

    def build(target, *programs):
        with locked(shared / f"{target}.lock"):
            if not (directory := shared / target).exists():
                directory.mkdir()
                cross_build(target, directory, targets=["tests/c/dump"])
            run("ninja", "-C", directory / "build", *programs)
        return directory / "build"

    return build


@pytest.mark.parametrize("target", TARGETS)
def test_the_digests_hold_on(target, built):
    dump = built(target, "tests/c/dump") / "tests/c/dump"
    expect_digests([*binary(target, "exe_wrapper"), dump], TARGETS[target])
    if target == "armhf":
        expect_digests([*binary(target, "exe_wrapper"), *WITHOUT_NEON, dump], "scalar")


@pytest.mark.parametrize(
    "target", [pytest.param(it, marks=[pytest.mark.release] * (it != "aarch64")) for it in TARGETS]
)
def test_the_c_tests_pass_on(target, built):
    build, best = built(target), TARGETS[target]
    ran = meson_test(build)
    assert {"scalar", "points", "dispatch", f"batch-{best}", f"point_batch-{best}"} <= ran
    if target == "armhf":
        emulator = [*binary(target, "exe_wrapper"), *WITHOUT_NEON]
        run(*emulator, build / "tests/c/test_dispatch")
        run(*emulator, build / "tests/c/test_nco", "scalar")


@pytest.mark.release
def test_neon_gives_the_q31_sine_of_every_angle(built):
    # The cosine shares all but two instructions, and emulating it too would triple the time.
    proof = built("aarch64", "tests/c/test_q31_proof") / "tests/c/test_q31_proof"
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


def test_the_vbmi_kernels_pass_with_their_instructions_modelled(build, tmp_path):
    if "avx512" not in fpsin.backends():
        pytest.skip("this machine cannot run avx512")
    # The default build's commands, of which only two have to be repeated with the model.
    commands = run("ninja", "-C", build, "-t", "commands", "tests/c/test_batch").splitlines()
    model, program = Path(__file__).with_name("vbmi_model.h"), tmp_path / "test_batch"
    link = shlex.split(commands[-1])
    link[link.index("-o") + 1] = program
    for index, mark in enumerate(["-mavx512vbmi", "/backends.c"]):
        (words,) = (shlex.split(it) for it in commands if mark in it and " -c " in it)
        old, new = words[words.index("-o") + 1], tmp_path / f"{index}.o"
        run(*words[: words.index("-MD")], "-include", model, "-c", words[-1], "-o", new, cwd=build)
        link = [link[0], new, *(word for word in link[1:] if word != old)]
    run(*link, cwd=build)
    assert "vpermb" not in run("objdump", "-d", program)
    for table in ("avx512_vbmi", "avx512_vbmi_streaming"):
        assert "[       OK ]" in run(program, table)


def test_clang_gives_the_same_bits(tmp_path):
    build = meson_build(tmp_path, "-Dtests=enabled", env={"CC": "clang-14"})
    assert {f"batch-{name}" for name in fpsin.backends()} <= meson_test(build)
    expect_digests([build / "tests/c/dump"], fpsin.backend())
