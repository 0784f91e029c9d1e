# SPDX-License-Identifier: MIT
"""Every way in from CMake."""

import shutil

import pytest

import fpsin
from cmake_projects import cmake
from firmware.helium import LENGTH, PROGRAM, run_batches
from firmware.targets import HERE, HOST, M55
from harness import ROOT, listed_exports, meson_build, run, symbols
from users import CONSUMER, CONSUMER_OUTPUT, committed_copy

pytestmark = pytest.mark.full


def consumer(target, *definitions):
    return (
        f"add_executable(user {CONSUMER})\ntarget_link_libraries(user {target})\n"
        f"target_compile_definitions(user PRIVATE {' '.join(definitions)})\n"
    )


def test_through_pkg_config(installed, tmp_path):
    find = "find_package(PkgConfig)\npkg_check_modules(FPSIN REQUIRED IMPORTED_TARGET fpsin)\n"
    build = cmake(tmp_path, find + consumer("PkgConfig::FPSIN"), env=installed)
    assert run(build / "user", env=installed) == CONSUMER_OUTPUT


@pytest.mark.parametrize("linkage", ["shared", "static", "inline"])
def test_find_package_finds_an_installation_that_was_moved(installed, prefix, tmp_path, linkage):
    moved = shutil.copytree(prefix, tmp_path / "moved", symlinks=True)
    if linkage == "static":
        (moved / "lib/libfpsin.so").unlink()
    user = (
        consumer("fpsin::inline", "USE_INLINE") if linkage == "inline" else consumer("fpsin::fpsin")
    )
    find = "find_package(fpsin 1.0 REQUIRED)\n" * 2
    build = cmake(tmp_path, find + user, f"-DCMAKE_PREFIX_PATH={moved}")
    assert run(build / "user") == CONSUMER_OUTPUT
    assert str(prefix) not in (build / "build.ninja").read_text()
    assert ("libfpsin.so.1" in run("readelf", "-d", build / "user")) == (linkage == "shared")


BUNDLE = """
    find_package(fpsin REQUIRED)
    install(IMPORTED_RUNTIME_ARTIFACTS fpsin::fpsin DESTINATION .)
"""


def test_a_program_runs_with_the_library_that_it_bundles(installed, prefix, tmp_path):
    text = BUNDLE + consumer("fpsin::fpsin") + "install(TARGETS user DESTINATION .)"
    build, bundle = cmake(tmp_path, text, f"-DCMAKE_PREFIX_PATH={prefix}"), tmp_path / "bundle"
    run("cmake", "--install", build, "--prefix", bundle)
    assert f"{bundle}/libfpsin.so.1 " in run(
        "ldd", bundle / "user", env={"LD_LIBRARY_PATH": bundle}
    )
    assert run(bundle / "user", env={"LD_LIBRARY_PATH": bundle}) == CONSUMER_OUTPUT


@pytest.mark.release
def test_on_windows_it_links_the_import_library_and_bundles_the_dll(toolchains, tmp_path):
    prefix, bundle = tmp_path / "prefix", tmp_path / "bundle"
    options = [f"--cross-file={toolchains.WINDOWS.cross_file(tmp_path)}", f"--prefix={prefix}"]
    options += ["-Dtests=disabled", "-Dsimd=false", "-Dbuildtype=plain"]
    run("meson", "install", "-C", meson_build(tmp_path / "meson", *options))
    options = ["-DCMAKE_SYSTEM_NAME=Windows", f"-DCMAKE_C_COMPILER={toolchains.WINDOWS.cc[0]}"]
    text = BUNDLE + consumer("fpsin::fpsin")
    build = cmake(tmp_path, text, *options, f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--install", build, "--prefix", bundle)
    (dll,) = bundle.iterdir()
    assert f"DLL Name: {dll.name}" in run("llvm-objdump-14", "-p", build / "user.exe")


@pytest.mark.parametrize(
    ("wanted", "found"),
    [
        (f"{fpsin.__version__} EXACT", True),
        ("1...<2", True),
        ("1.0 EXACT", False),
        ("1.99", False),
        ("0.1...<1.1", False),
    ],
)
def test_find_package_compares_versions(installed, prefix, tmp_path, wanted, found):
    text = f'find_package(fpsin {wanted} QUIET)\nfile(WRITE found "${{fpsin_FOUND}}")\n'
    cmake(tmp_path, text, f"-DCMAKE_PREFIX_PATH={prefix}")
    assert (tmp_path / "found").read_text() == str(int(found))


def test_the_headers_alone_compile_nothing(tmp_path):
    build = cmake(
        tmp_path, f"add_subdirectory({ROOT} fpsin)\n" + consumer("fpsin::inline", "USE_INLINE")
    )
    assert run(build / "user") == CONSUMER_OUTPUT
    assert not list(build.rglob("*.a"))


def expect_whole_library(archive, directory):
    assert listed_exports() <= symbols(archive, "--defined-only")
    source = "#include <stdio.h>\n#include <fpsin.h>\nint main(void) { puts(fpsin_version()); }"
    run("cc", f"-I{ROOT}/include", "-xc", "-", "-xnone", archive, input=source, cwd=directory)
    assert run(directory / "a.out").strip() == fpsin.__version__


def test_fetch_content_gives_the_whole_library_and_mesons_version(tmp_path):
    fetch = f"""
        include(FetchContent)
        FetchContent_Declare(fpsin GIT_REPOSITORY {committed_copy(tmp_path / "git")} GIT_TAG HEAD)
        FetchContent_MakeAvailable(fpsin)
    """
    build = cmake(tmp_path, fetch + consumer("fpsin::fpsin"))
    assert run(build / "user") == CONSUMER_OUTPUT
    expect_whole_library(next(build.rglob("libfpsin.a")), tmp_path)


def test_cortex_m_firmware_built_with_add_subdirectory_runs(tmp_path):
    compiler, *flags = M55.compiler
    firmware = f"""
        add_subdirectory({ROOT} fpsin)
        add_executable(firmware {PROGRAM} {HERE / M55.board})
        target_compile_definitions(firmware PRIVATE LENGTH={LENGTH})
        target_compile_options(firmware PRIVATE -ffreestanding)
        target_link_libraries(firmware fpsin::fpsin gcc)
        target_link_options(firmware PRIVATE -nostdlib -T{HERE}/cortex_m.ld -Wl,--gc-sections)
    """
    toolchain = {
        "SYSTEM_NAME": "Generic",
        "C_COMPILER": compiler,
        "C_FLAGS": " ".join([*flags, "-Wall", "-Wextra", "-Werror"]),
        "TRY_COMPILE_TARGET_TYPE": "STATIC_LIBRARY",
        "BUILD_TYPE": "MinSizeRel",
    }
    build = cmake(tmp_path, firmware, *(f"-DCMAKE_{key}={it}" for key, it in toolchain.items()))
    expected = run_batches(HOST, [], tmp_path, LENGTH)[1::2]
    # The hashes of the scalar back end, and then of Helium.
    assert M55.simulate(build / "firmware")[1::2] == expected * 2
