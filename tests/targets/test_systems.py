# SPDX-License-Identifier: MIT
"""Meson's builds for macOS, FreeBSD, Windows and WebAssembly, each with a user's program."""

import sys

import pytest

import fpsin
from crossing import WINE, build_cmocka, exports, wine
from harness import ROOT, copy_tree, expect_digests, listed_exports, meson_build, run

pytestmark = pytest.mark.release

DUMP = [ROOT / f"tests/c/{name}.c" for name in ("dump", "formats", "arguments")]
RUN_WASM = """
import sys, wasmtime
store, wasi = wasmtime.Store(), wasmtime.WasiConfig()
wasi.argv = sys.argv[1:]
wasi.inherit_stdout()
store.set_wasi(wasi)
linker = wasmtime.Linker(store.engine)
linker.define_wasi()
module = wasmtime.Module.deserialize_file(store.engine, sys.argv[1])
linker.instantiate(store, module).exports(store)["_start"](store)
"""


def library_directory(toolchain, directory, *options, targets=()):
    cross_file = f"--cross-file={toolchain.cross_file(directory)}"
    # Laid out as for a wheel, so that ccache sees the same commands.
    tree = copy_tree(directory / "tree")
    options = [cross_file, "-Dwerror=false", *options]
    return meson_build(tree / "build", *options, source=tree, targets=targets) / "lib"


def link_dump(toolchain, library, program):
    """Link a program that also refers to every exported name."""
    names = sorted(listed_exports())
    every = program.with_name("every.c")
    pointers = "".join(f"(void (*)(void)){name}, " for name in names)
    every.write_text(f"#include <fpsin.h>\nvoid (*every[])(void) = {{ {pointers}}};\n")
    flags = ["-O1", f"-I{ROOT}/include", *toolchain.link_args]
    maths = [] if toolchain.system == "darwin" else ["-lm"]
    run(*toolchain.cc, *flags, *DUMP, every, library, *maths, "-o", program)
    return program


@pytest.mark.parametrize(
    ("name", "linked", "loaded"),
    [
        ("MACOS_X86", "libfpsin.dylib", "libfpsin.1.dylib"),
        ("MACOS_ARM", "libfpsin.dylib", "libfpsin.1.dylib"),
        ("FREEBSD", "libfpsin.so", "libfpsin.so.1"),
    ],
)
def test_a_program_links_on(toolchains, name, linked, loaded, tmp_path):
    toolchain = getattr(toolchains, name)
    lib = library_directory(toolchain, tmp_path, "-Dtests=disabled")
    assert exports(lib / linked) == listed_exports()
    for library, dynamic in ((linked, True), ("libfpsin.a", False)):
        program = link_dump(toolchain, lib / library, tmp_path / "dump")
        assert (loaded in run("llvm-readobj-14", "--needed-libs", program)) == dynamic


def test_windows_gives_the_same_bits(toolchains, tmp_path):
    toolchain = toolchains.WINDOWS
    tests = {it: f"tests/c/test_{it}.exe" for it in ("dispatch", "batch", "nco", "point_batch")}
    options = build_cmocka(toolchain.cc, toolchain.ar, tmp_path)
    targets = ["lib/libfpsin-1.dll", "lib/libfpsin.a", *tests.values()]
    lib = library_directory(toolchain, tmp_path, *options, targets=targets)
    assert exports(lib / "libfpsin-1.dll") == listed_exports()
    dynamic = link_dump(toolchain, lib / "libfpsin.dll.a", lib / "dynamic.exe")
    static = link_dump(toolchain, lib / "libfpsin.a", tmp_path / "static.exe")
    assert "libfpsin-1.dll" in run("llvm-readobj-14", "--needed-libs", dynamic)

    with wine(tmp_path / "wine"):
        expect_digests([*WINE, static], fpsin.backend())
        run(*WINE, lib.parent / tests["dispatch"])
        for backend in fpsin.backends():
            expect_digests([*WINE, dynamic], backend)
            for name in ("batch", "nco", "point_batch"):
                run(*WINE, lib.parent / tests[name], backend)


def test_webassembly_gives_the_same_bits(toolchains, tmp_path):
    import wasmtime  # The quick tests have to load without it.

    toolchain = toolchains.WEBASSEMBLY
    lib = library_directory(toolchain, tmp_path, "-Dtests=disabled", "-Ddefault_library=static")
    program = link_dump(toolchain, lib / "libfpsin.a", tmp_path / "dump.wasm")
    compiled = program.with_suffix(".cwasm")
    compiled.write_bytes(wasmtime.Module.from_file(wasmtime.Engine(), program).serialize())
    expect_digests([sys.executable, "-c", RUN_WASM, compiled], "scalar")
