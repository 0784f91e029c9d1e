# SPDX-License-Identifier: MIT
"""What the tests share."""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sysconfig
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / ".dev"
FPSIN_PLOT = Path(sysconfig.get_path("scripts"), "fpsin-plot")
BACKENDS = ["scalar", "sse41", "avx2", "avx512", "neon", "helium"]
SKIPPED = 77
STRICT = ["-Wall", "-Wextra", "-Wconversion", "-Wsign-conversion", "-pedantic", "-Werror"]
_ROWS = [
    line.split()
    for line in (ROOT / "tests/digests.txt").read_text().splitlines()
    if line and not line.startswith("#")
]
# Pairs of the arguments of tests/c/dump after the back end, and a SHA-256.
DIGESTS = [(row[:-1], row[-1]) for row in _ROWS if int(row[-2]) <= 2**20]
LONG_DIGESTS = [(row[:-1], row[-1]) for row in _ROWS if int(row[-2]) > 2**20]


def run(*command, env=None, timeout=900, **options):
    """Return standard output; fail the test, showing all output, on a non-zero status."""
    result = subprocess.run(
        [str(word) for word in command],
        capture_output=True,
        text=True,
        env={**os.environ, **{key: str(value) for key, value in (env or {}).items()}},
        timeout=timeout,
        **options,
    )
    assert result.returncode == 0, f"{command}\n{result.stdout}\n{result.stderr}"
    return result.stdout


@contextmanager
def locked(path):
    """Keep other workers waiting meanwhile."""
    import fcntl  # Not at the top, since the package's tests also run on Windows.

    with path.open("w") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        yield


def pkg_config(package, env=None):
    """Return the flags that compile and link a program with `package`."""
    return run("pkg-config", "--cflags", "--libs", package, env=env).split()


def one_by_one(function, angles):
    """Apply the scalar path of `function` to each angle, as a reference for its array path."""
    angles = np.asarray(angles)
    return np.array([function(int(angle)) for angle in angles.flat]).reshape(angles.shape)


def listed_exports():
    return set(re.findall(r"^\t(\w+);", (ROOT / "lib/fpsin.map").read_text(), re.MULTILINE))


def copy_tree(destination):
    """Copy the project's files, less what building and testing leave behind."""

    def left_out(directory, names):
        patterns = ["__pycache__", ".*_cache", ".hypothesis"]
        if Path(directory) == ROOT:
            patterns += [".git", ".dev", ".venv", "build*", "dist", "*.png"]
        return shutil.ignore_patterns(*patterns)(directory, names)

    return shutil.copytree(ROOT, destination, ignore=left_out)


def meson_build(directory, *options, source=ROOT, env=None, targets=()):
    run("meson", "setup", directory, source, "-Dwerror=true", *options, env=env)
    run("ninja", "-C", directory, *targets)
    return directory


def meson_test(directory, *options):
    """Run the quick C tests and return the names of those that ran, not skipped."""
    # The tests share the cores with others, and tools/dev may be writing a log of its own there.
    words = ["--print-errorlogs", "--timeout-multiplier=2", "--logbase=pytest"]
    with locked(directory / "test.lock"):
        run("meson", "test", "-C", directory, *words, *options)
        log = max(directory.glob("meson-logs/pytest*.json"), key=lambda path: path.stat().st_mtime)
        results = [json.loads(line) for line in log.read_text().splitlines()]
    return {
        result["name"].replace(":", " ").split()[-1]
        for result in results
        if result["result"] == "OK"
    }


def dumped(dump, backend, arguments):
    """Yield, in blocks, what the command `dump` writes; skip if it cannot run the back end."""
    with subprocess.Popen([*dump, backend, *arguments], stdout=subprocess.PIPE) as process:
        while block := process.stdout.read(1 << 16):
            yield block
    if process.returncode == SKIPPED:
        pytest.skip(f"this machine cannot run {backend}")
    assert process.returncode == 0


def expect_digests(dump, backend):
    """Hold the command `dump`, a list, to the digests of calls.h, and the short ones of sines."""
    from firmware.calls import ROWS  # Not at the top, since the package's tests run without tools.

    lines = b"".join(dumped(dump, backend, [])).decode().splitlines()
    got = dict(line.split() for line in lines)
    changed = {row.name: got.get(row.name) for row in ROWS if got.get(row.name) != row.digest}
    assert not changed, f"tests/calls.h has other digests than {changed}"
    assert DIGESTS
    for arguments, digest in DIGESTS:
        output = b"".join(dumped(dump, backend, arguments))
        assert hashlib.sha256(output).hexdigest() == digest, arguments


def symbols(path, *options, nm="nm"):
    """Return the names that nm lists, less the weak references of start-up code."""
    rows = [line.split() for line in run(nm, "--portability", *options, path).splitlines()]
    return {row[0].split("@")[0] for row in rows if len(row) > 1 and row[1] != "w"}
