# SPDX-License-Identifier: MIT
"""The freestanding library, laid out as Arduino and PlatformIO take one."""

import json
import re
import zipfile
from pathlib import Path

_INCLUDE = re.compile(r'^#include "(.*)"', re.MULTILINE)
_AUTHORS = "The libfpsin authors"
_SENTENCE = "Fixed-point sine, cosine, atan2, hypot, rotation and oscillators."
_PARAGRAPH = "No table and no floating point, a proven error bound, and the same bits on every CPU."


def _arduino_manifest(version: str) -> str:
    # Arduino IDE 1.8 refuses a library that lacks the key url, but takes an empty one.
    return f"""\
name=fpsin
version={version}
author={_AUTHORS}
maintainer={_AUTHORS}
sentence={_SENTENCE}
paragraph={_PARAGRAPH}
url=
category=Data Processing
architectures=*
includes=fpsin_inline.h
"""


def _platformio_manifest(version: str) -> str:
    # With library.properties alone, PlatformIO would keep the library to Arduino's framework.
    manifest = {
        "name": "fpsin",
        "version": version,
        "description": f"{_SENTENCE} {_PARAGRAPH}",
        "keywords": ["fixed-point", "trigonometry", "dsp"],
        "authors": [{"name": _AUTHORS}],
        "license": "MIT",
        "frameworks": "*",
        "platforms": "*",
        "headers": ["fpsin.h", "fpsin_inline.h"],
    }
    return json.dumps(manifest, indent=2) + "\n"


def _sources(lib: Path, version: str) -> dict[str, str]:
    """Return the files that the library needs, by their names under lib/.

    Arduino takes no compiler flags from a library. So the macros go into the files, and each
    include names its file from src/, which also keeps our private names off the include path.
    """
    waiting = [lib / name for name in (lib / "freestanding.txt").read_text().split()]
    macros = f'#define FPSIN_FREESTANDING\n#define FPSIN_VERSION "{version}"\n'
    found: dict[str, str] = {}
    while waiting:
        path = waiting.pop()
        if (name := path.relative_to(lib).as_posix()) in found:
            continue
        licence, text = path.read_text().split("\n", 1)
        for included in set(_INCLUDE.findall(text)):
            places = path.parent / included, lib / included
            header = next(it.resolve() for it in places if it.exists())
            waiting.append(header)
            renamed = f'#include "fpsin/{header.relative_to(lib).as_posix()}"'
            text = text.replace(f'#include "{included}"', renamed)
        found[name] = f"{licence}\n{macros if path.suffix == '.c' else ''}{text}"
    return found


def write_zip(tree: Path, version: str, directory: Path) -> Path:
    """Write the library of the source tree `tree`."""
    lib = (tree / "lib").resolve()
    files = {f"src/fpsin/{name}": text for name, text in _sources(lib, version).items()}
    files |= {f"src/{path.name}": path.read_text() for path in tree.glob("include/*.h")}
    for sketch in tree.glob("examples/arduino/*/*.ino"):
        files[f"examples/{sketch.parent.name}/{sketch.name}"] = sketch.read_text()
    files["LICENSE"] = (tree / "LICENSE").read_text()
    files["library.properties"] = _arduino_manifest(version)
    files["library.json"] = _platformio_manifest(version)

    path = directory / f"fpsin-{version}-arduino.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in sorted(files.items()):
            # With no date, the same tree gives the same bytes.
            entry = zipfile.ZipInfo(f"fpsin/{name}")
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED)
    return path
