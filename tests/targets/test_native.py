# SPDX-License-Identifier: MIT
"""The library on this machine: pinned digests, and the C tests under sanitizers."""

import pytest

import fpsin
from harness import BACKENDS, expect_digests, meson_build, meson_test, run

CHECKED = ["-Dtests=enabled", "-Db_lundef=false", "-Doptimization=1"]
# Instrumenting every inlined copy of the vector kernels takes minutes. Calls check the same
# source, though GCC then no longer sees that a callee reads only what its caller has set.
AS_CALLS = "-Dc_args=-g1 -fno-inline -Dalways_inline=unused -Wno-maybe-uninitialized"
# Their loops then have no constant length, and the pragma would still copy each 16 times.
AS_CALLS += " -fdisable-tree-cunroll -fdisable-rtl-loop2_unroll"


@pytest.mark.parametrize("name", BACKENDS)
def test_results_match_their_pinned_digests(build, name):
    expect_digests([build / "tests/c/dump"], name)


@pytest.mark.full
def test_fast_math_in_the_builders_flags_changes_no_bit(tmp_path):
    meson_build(tmp_path, "-Dtests=enabled", "-Dc_args=-ffast-math", targets=["tests/c/dump"])
    for name in fpsin.backends():
        expect_digests([tmp_path / "tests/c/dump"], name)


@pytest.mark.full
def test_address_and_undefined_behaviour_sanitizers(tmp_path):
    fatal = f"{AS_CALLS} -fno-sanitize-recover=all"
    meson_build(tmp_path, *CHECKED, "-Db_sanitize=address,undefined", fatal)
    assert {"scalar", "batch-scalar"} <= meson_test(tmp_path)


@pytest.mark.full
def test_thread_sanitizer_on_first_use(tmp_path):
    options = [*CHECKED, AS_CALLS, "-Db_sanitize=thread"]
    meson_build(tmp_path, *options, targets=["tests/c/test_threads"])
    # A process has only one first use. Older sanitizers fail on a widely randomised layout.
    for _ in range(10):
        output = run("setarch", "--addr-no-randomize", tmp_path / "tests/c/test_threads")
        assert "[       OK ] first_use_from_many_threads" in output
