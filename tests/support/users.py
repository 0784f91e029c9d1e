# SPDX-License-Identifier: MIT
"""What a user starts from: a program, a clone, and an empty environment."""

import sys

from harness import ROOT, copy_tree, run

CONSUMER = ROOT / "tests/install/consumer.c"
CONSUMER_OUTPUT = "-2048 -4096\n"
# The main run has these, and they depend little on the releases of the dependencies.
SLOW_TESTS = "memory or reader_stress or round_the_circle or overlaps_or_leaves"


def committed_copy(directory):
    """The working tree as one commit, since releases are cut from git."""
    tree = copy_tree(directory)
    run("git", "init", cwd=tree)
    run("git", "add", ".", cwd=tree)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    run("git", *identity, "-c", "commit.gpgsign=false", "commit", "-m", "Snapshot", cwd=tree)
    return tree


def environment(directory, *requirements):
    """Return the bin directory of a new virtual environment."""
    run(sys.executable, "-m", "venv", "--without-pip", directory)
    pip = [sys.executable, "-m", "pip", "--python", directory / "bin/python"]
    run(*pip, "install", "--no-compile", *requirements)
    return directory / "bin"


def run_tests(pytest, *paths, env=None):
    """Run some of our tests with the command `pytest`, a list, and return its report."""
    options = ["-p", "no:cacheprovider", "-k", f"not ({SLOW_TESTS})"]
    options += ["-m", "not (full or release)"]
    # Old releases of Matplotlib use names that its own dependencies have since deprecated.
    options.append("-Wignore::DeprecationWarning")
    report = run(*pytest, *options, *paths, cwd=ROOT, env=env, input="")
    assert " passed" in report
    return report
