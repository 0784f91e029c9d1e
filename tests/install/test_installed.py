# SPDX-License-Identifier: MIT
"""An installed tree, used as its users use it."""

import re
from pathlib import Path

import pytest

import fpsin
from harness import STRICT, pkg_config, run, symbols

HERE = Path(__file__).parent
LANGUAGES = {"c99": ["cc", "-std=c99"], "c++": ["c++", "-std=c++11", "-xc++"]}
LINKAGES = {
    "shared": (["--cflags", "--libs"], []),
    "static": (["--cflags", "--libs", "--static"], ["-static"]),
    "inline": (["--cflags"], ["-DUSE_INLINE"]),
}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("linkage", LINKAGES)
@pytest.mark.linux
def test_a_program_builds_through_pkg_config(installed, tmp_path, language, linkage):
    query, extra = LINKAGES[linkage]
    flags = run("pkg-config", *query, "fpsin", env=installed).split()
    program = tmp_path / "consumer"
    run(*LANGUAGES[language], *STRICT, *extra, HERE / "consumer.c", *flags, "-o", program)
    assert run(program, env=installed) == "-2048 -4096\n"
    assert ("libfpsin.so.1" in run("readelf", "-d", program)) == (linkage == "shared")


@pytest.mark.linux
def test_libffi_passes_negative_int16_both_ways(installed, tmp_path):
    flags = pkg_config("libffi")
    run("cc", HERE / "through_libffi.c", *flags, "-ldl", "-o", tmp_path / "program")
    assert run(tmp_path / "program", env=installed) == "-2048 -4096 4096 -22 0 -4096\n"


def test_every_layer_reports_one_version(installed):
    assert run("pkg-config", "--modversion", "fpsin", env=installed).strip() == fpsin.__version__


@pytest.mark.linux
def test_the_library_cannot_allocate_print_or_abort(installed, prefix):
    library = prefix / "lib/libfpsin.so.1"
    imports = symbols(library, "--dynamic", "--undefined-only")
    assert "getenv" in imports
    assert imports <= {
        "getenv",
        "strcmp",
        "memcpy",
        "__memcpy_chk",
        "__stack_chk_fail",
        "__stack_chk_guard",
    }
    needed = re.findall(r"NEEDED.*\[(.*)\]", run("readelf", "-d", library))
    assert [name for name in needed if not name.startswith(("libc.so", "ld-linux"))] == []


def test_the_default_build_is_optimised(build):
    options = run("meson", "introspect", "--buildoptions", build)
    assert re.search(r'"name": "optimization", "value": "[23]"', options)
