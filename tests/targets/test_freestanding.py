# SPDX-License-Identifier: MIT
"""The freestanding build, and how little a static link takes."""

import hashlib
from pathlib import Path

import pytest

import fpsin
from harness import LONG_DIGESTS, dumped, expect_digests, meson_build, meson_test, run, symbols

CORTEX_M0 = Path(__file__).parent / "cross/cortex-m0.ini"
# With the code for small cores, so that it too runs every C test.
NARROW = ["-Dfreestanding=true", "-Dtests=enabled", "-Dc_args=-DFPSIN_NARROW_MULTIPLIES=1"]


def linked_names(archive, function, directory, *flags):
    """Return the library's symbols in a program that calls only `function`."""
    source = directory / "main.c"
    source.write_text(f"void {function}(void);\nint main(void) {{ {function}(); }}\n")
    run("cc", source, archive, *flags, "-o", directory / "main")
    return symbols(directory / "main") & symbols(archive, "--defined-only")


@pytest.fixture(scope="module")
def narrow(tmp_path_factory):
    return meson_build(tmp_path_factory.mktemp("narrow"), *NARROW)


@pytest.mark.full
def test_the_freestanding_library_imports_nothing_and_passes(narrow, tmp_path):
    archive = narrow / "lib/libfpsin.a"
    assert symbols(archive, "--undefined-only") - {"_GLOBAL_OFFSET_TABLE_"} == set()
    assert "batch-scalar" in meson_test(narrow)
    expect_digests([narrow / "tests/c/dump"], "scalar")
    assert linked_names(archive, "fpsin_q15_batch", tmp_path, "-Wl,--gc-sections") == {
        "fpsin_q15_batch"
    }


@pytest.mark.full
@pytest.mark.parametrize(("arguments", "expected"), LONG_DIGESTS)
def test_halves_vectors_and_the_reference_match_a_long_digest(narrow, build, arguments, expected):
    # Hashing gigabytes takes longer than computing them, so two dumps are compared to the third.
    dumps = [(narrow, "scalar"), (build, fpsin.backend()), (build, "reference")]
    outputs = [dumped([it / "tests/c/dump"], backend, arguments) for it, backend in dumps]
    digest = hashlib.sha256()
    for halves, vectors, reference in zip(*outputs, strict=True):
        assert (halves == reference, vectors == reference) == (True, True)
        digest.update(reference)
    assert digest.hexdigest() == expected


@pytest.mark.full
def test_on_cortex_m0_it_imports_only_compiler_helpers(tmp_path):
    build = meson_build(
        tmp_path, "-Dfreestanding=true", "-Dbuildtype=minsize", f"--cross-file={CORTEX_M0}"
    )
    archive, nm = build / "lib/libfpsin.a", "arm-none-eabi-nm"
    libgcc = run(
        "arm-none-eabi-gcc", "-mcpu=cortex-m0", "-mthumb", "-print-libgcc-file-name"
    ).strip()
    imports = symbols(archive, "--undefined-only", nm=nm)
    assert "__aeabi_uidiv" in imports
    assert imports <= symbols(libgcc, "--defined-only", nm=nm)
    *_, totals = run("arm-none-eabi-size", "--totals", archive).splitlines()
    assert totals.split()[1:3] == ["0", "0"]


@pytest.mark.linux
def test_sine_alone_links_no_other_format_and_no_dispatch(build, tmp_path):
    archive = build / "lib/libfpsin.a"
    assert linked_names(archive, "fpsin", tmp_path) == {"fpsin", "fpcos", "fpsincos"}
    assert linked_names(archive, "fpsin", tmp_path, "-Wl,--gc-sections") == {"fpsin"}
