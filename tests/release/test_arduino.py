# SPDX-License-Identifier: MIT
"""The Arduino library's zip, held to the rules of the programs that load it."""

import json
import re
import zipfile

import pytest

import fpsin
from harness import ROOT, listed_exports, run, symbols
from release import arduino

# From Constants.java of Arduino IDE 1.8, which refuses a library that lacks one of these keys.
# arduino-cli, which IDE 2 uses, asks for the first four.
MANDATORY = {"name", "version", "author", "maintainer", "sentence", "paragraph", "url"}
CATEGORIES = {"Display", "Communication", "Signal Input/Output", "Sensors", "Device Control"}
CATEGORIES |= {"Timing", "Data Storage", "Data Processing", "Other"}


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    directory = tmp_path_factory.mktemp("arduino")
    with zipfile.ZipFile(arduino.write_zip(ROOT, fpsin.__version__, directory)) as archive:
        archive.extractall(directory / "libraries")
    # The loaders want one folder in the zip, and nothing beside it.
    (folder,) = (directory / "libraries").iterdir()
    return folder


def test_arduino_loads_it(library):
    lines = (library / "library.properties").read_text().splitlines()
    properties = dict(line.split("=", 1) for line in lines)
    assert set(properties) >= MANDATORY
    assert all(properties[key] for key in MANDATORY - {"url"})
    assert properties["name"] == library.name
    assert properties["version"] == fpsin.__version__
    assert re.fullmatch(r"\d+\.\d+\.\d+", properties["version"])
    assert properties["category"] in CATEGORIES
    assert all((library / "src" / name).is_file() for name in properties["includes"].split(","))
    assert not (library / "arch").exists()


def test_each_example_is_named_after_its_folder(library):
    examples = list((library / "examples").iterdir())
    assert examples
    assert all((example / f"{example.name}.ino").is_file() for example in examples)


def test_platformio_takes_it_for_every_framework(library):
    manifest = json.loads((library / "library.json").read_text())
    assert (manifest["name"], manifest["version"]) == (library.name, fpsin.__version__)
    assert manifest["frameworks"] == manifest["platforms"] == "*"
    assert set(manifest["headers"]) == {path.name for path in library.glob("src/*.h")}


@pytest.mark.linux
def test_it_is_the_whole_library_with_no_flag_but_its_include_path(library, tmp_path):
    sources = sorted(library.glob("src/**/*.c"))
    run("cc", f"-I{library}/src", "-r", *sources, "-o", tmp_path / "whole.o")
    assert listed_exports() <= symbols(tmp_path / "whole.o", "--defined-only")
