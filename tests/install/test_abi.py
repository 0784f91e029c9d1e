# SPDX-License-Identifier: MIT
"""The interface is compatible with its baseline, and every statement of it agrees."""

import re
import subprocess
from xml.etree import ElementTree

import pytest

import fpsin
from fpsin._library import lib
from harness import ROOT, copy_tree, listed_exports, meson_build, run, symbols
from kernel_doc import sections

pytestmark = pytest.mark.linux

BASELINE = ROOT / "lib/fpsin.abi"
ABIDIFF_CHANGE = 4


def declared(header, directory):
    """Return the compiler's own list of a header's prototypes, by name."""
    run("cc", "-fsyntax-only", "-aux-info", directory / "aux", "-xc", ROOT / "include" / header)
    found = re.findall(rf"{header}:.*?\*/ \w+ (.*?(\w+) \(.*?\));", (directory / "aux").read_text())
    return {name: prototype for prototype, name in found}


def macros(header):
    output = run("cc", "-dM", "-E", "-xc", ROOT / "include" / header)
    return dict(re.findall(r"#define (FPSIN_Q\d+_(?:TURN|ONE|MAX)) (\d+)", output))


def abidiff(source, directory, *options):
    debug = ["-Dbuildtype=debug", "-Dtests=disabled", "-Ddefault_library=shared"]
    library = meson_build(directory, *debug, *options, source=source) / "lib/libfpsin.so"
    command = ["abidiff", "--no-added-syms", "--no-architecture", BASELINE, library]
    return subprocess.run(command, capture_output=True, text=True)


def test_header_version_script_exports_and_python_agree(build, tmp_path):
    header = set(declared("fpsin.h", tmp_path))
    script = listed_exports()
    exports = symbols(build / "lib/libfpsin.so", "--dynamic", "--defined-only")
    python = {name for name in dir(lib) if callable(getattr(lib, name))}
    released = {it.get("name") for it in ElementTree.parse(BASELINE).iter("elf-symbol")}
    assert released
    assert released <= header
    assert header == script == python == {name for name in exports if not name.startswith("FPSIN_")}


def test_both_headers_and_python_state_the_same_units():
    units = macros("fpsin.h")
    assert units == macros("fpsin_inline.h") == {name: str(getattr(lib, name)) for name in units}
    formats = [(fmt.turn, fmt.one, fmt.max) for fmt in (fpsin.q12, fpsin.q15, fpsin.q31)]
    assert formats == [(2**15, 4096, 4096), (2**16, 2**15, 2**15 - 1), (2**32, 2**31, 2**31 - 1)]


def test_a_released_version_node_has_not_changed(build):
    released = {
        (symbol.get("name"), symbol.get("version"))
        for symbol in ElementTree.parse(BASELINE).iter("elf-symbol")
    }
    nodes = {node for _, node in released}
    now = re.findall(
        r"(\w+)@@(\S+)", run("readelf", "--dyn-syms", "--wide", build / "lib/libfpsin.so")
    )
    assert {(name, node) for name, node in now if node in nodes} == released


def test_the_version_is_written_in_one_place(tmp_path):
    files = (path for path in copy_tree(tmp_path / "tree").rglob("*") if path.is_file())
    pattern = re.compile(rb"(?<![\d.])" + re.escape(fpsin.__version__.encode()) + rb"(?!\.?\d)")
    names = {path.name for path in files if pattern.search(path.read_bytes())}
    # The single header is generated.
    assert names == {"meson.build", "fpsin_inline.h"}


@pytest.mark.parametrize("header", ["fpsin.h", "fpsin_inline.h"])
def test_the_version_macros_are_the_librarys_version(header):
    parts = zip(("MAJOR", "MINOR", "PATCH"), fpsin.__version__.split("."), strict=True)
    is_same = " && ".join(f"FPSIN_VERSION_{part} == {number}" for part, number in parts)
    source = f'#include "{header}"\n#if !({is_same})\n#error run tools/dev generate\n#endif\n'
    run("cc", "-Wundef", "-Werror", f"-I{ROOT}/include", "-E", "-", input=source)


def test_each_call_says_since_which_release_it_exists():
    nodes = re.findall(r"FPSIN_([\d.]+) \{(.*?)\}", (ROOT / "lib/fpsin.map").read_text(), re.S)
    first = {f"{name}()": node for node, names in nodes for name in re.findall(r"(\w+);", names)}
    entries = [it for _, its in sections((ROOT / "include/fpsin.h").read_text()) for it in its]
    since = {it.name: re.fullmatch(r"Since: (\d+\.\d+)", it.paragraphs[-1])[1] for it in entries}
    assert {name: since[name] for name in first} == first


@pytest.mark.full
def test_the_library_is_compatible_with_the_baseline(tmp_path):
    result = abidiff(ROOT, tmp_path)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.full
def test_an_incompatible_change_would_be_caught(tmp_path):
    header = copy_tree(tmp_path / "tree") / "include/fpsin.h"
    header.write_text(header.read_text().replace("uint64_t step;\n}", "uint64_t step, extra;\n}"))
    result = abidiff(tmp_path / "tree", tmp_path / "build", "-Dsimd=false")
    assert result.returncode & ABIDIFF_CHANGE
    assert "fpsin_nco" in result.stdout


@pytest.mark.full
# Each vector back end is a unit of its own anyway, so optimising it would show nothing new.
@pytest.mark.parametrize("option", ["-Dsimd=false", "-Doptimization=0"])
def test_a_unity_build_exports_everything(build, option, tmp_path):
    unity = meson_build(tmp_path, "-Dunity=on", "-Dunity_size=100", "-Dtests=disabled", option)
    exports = [
        symbols(it / "lib/libfpsin.so", "--dynamic", "--defined-only") for it in (build, unity)
    ]
    assert exports[0] == exports[1]
