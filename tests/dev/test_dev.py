# SPDX-License-Identifier: MIT
"""What tools/dev installs and runs, against stand-ins for the commands that it calls."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from harness import ROOT, run

MISSING = ["pkg-config:false", "libcmocka-dev:false", "git:true"]


def stand_in(directory, **commands):
    for name, body in commands.items():
        path = directory / name.replace("_", "-")
        path.write_text(f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)


def need(directory, needs, **commands):
    stand_in(directory, **commands)
    script = 'set -euo pipefail; root=$1 work=.; shift; . "$root/tools/setup.sh"; need_system "$@"'
    env = {**os.environ, "PATH": f"{directory}:{os.environ['PATH']}"}
    command = ["bash", "-c", script, "bash", ROOT, *needs]
    return subprocess.run(command, env=env, cwd=directory, capture_output=True, text=True)


def test_on_macos_it_names_homebrews_packages(tmp_path):
    result = need(tmp_path, MISSING, uname="echo Darwin")
    assert (result.returncode, result.stderr.split(": ")[-1]) == (
        1,
        "brew install pkgconf cmocka\n",
    )


def test_every_need_of_plot_and_test_has_a_name_on_macos(tmp_path):
    script = (
        'root=. work=.; . tools/setup.sh; printf "%s\\n" "${BUILD_NEEDS[@]}" "${TEST_NEEDS[@]}"'
    )
    lines = run("bash", "-c", script, cwd=ROOT).splitlines()
    needs = [f"{line.partition(':')[0]}:false" for line in lines]
    result = need(tmp_path, needs, uname="echo Darwin")
    assert "run: xcode-select --install; brew install python pkgconf cmocka libffi" in result.stderr


def test_as_root_it_waits_for_apts_lock(tmp_path):
    busy_once = (
        'echo "$1" >> calls; [ -e "seen-$1" ] && exit; touch "seen-$1"\n'
        "echo 'E: Could not get lock /var/lib/dpkg/lock-frontend.' >&2; exit 100"
    )
    result = need(tmp_path, MISSING, uname="echo Linux", id="echo 0", apt_get=busy_once, sleep="")
    assert result.returncode == 0, result.stderr
    assert (tmp_path / "calls").read_text().split() == ["update", "update", "install", "install"]


def test_any_other_failure_of_apt_is_shown_at_once(tmp_path):
    result = need(
        tmp_path, MISSING, uname="echo Linux", id="echo 0", apt_get="echo E: full; exit 1"
    )
    assert (result.returncode, "E: full" in result.stderr) == (1, True)


def test_without_micromamba_it_says_so_and_keeps_what_it_has(tmp_path):
    (tmp_path / "windows").mkdir()
    stand_in(tmp_path, cmp="exit 1", rm="/bin/rm $*")
    script = 'root=$1 work=$2; . "$root/tools/setup.sh"; PATH=$work; need_windows_python'
    command = ["bash", "-c", script, "bash", ROOT, tmp_path]
    result = subprocess.run(command, capture_output=True, text=True)
    assert (result.returncode, "install micromamba" in result.stderr) == (1, True)
    assert (tmp_path / "windows").exists()


@pytest.fixture
def dev(tmp_path):
    """Run tools/dev where each tool only records its call, and fails if that matches `failing`."""
    work = tmp_path / ".dev"
    for name in ("bindings", "examples", "include", "lib", "tests", ".dev/venv/bin"):
        (tmp_path / name).mkdir(parents=True)
    shutil.copytree(ROOT / "tools", tmp_path / "tools")
    (work / "venv/root").write_text(str(tmp_path))
    for name in ("bench/tools/bench", "cmocka/src", "windows"):
        (work / name).mkdir(parents=True)
    (work / "cmocka/src/cmocka.c").touch()
    shutil.copy(ROOT / "tools/requirements-windows.txt", work / "windows/requirements.txt")
    record = f'call="${{0##*/}} $*"; echo "$call" >>{work}/calls\n'
    record += 'case $call in *"$FAILING"*) exit 1; esac'
    tools = "apt-get clang-format-22 fpsin-plot meson mypy ninja pip pytest python ruff shellcheck"
    stand_in(work / "venv/bin", id="echo 0", **dict.fromkeys(tools.split(), record))
    stand_in(work / "bench/tools/bench", fpsin_bench=record)

    def call(*words, failing="nothing"):
        env = {**os.environ, "PATH": f"{work}/venv/bin:{os.environ['PATH']}", "FAILING": failing}
        (work / "calls").write_text("")
        result = subprocess.run([tmp_path / "tools/dev", *words], env=env, capture_output=True)
        return result.returncode, (work / "calls").read_text().splitlines()

    return call


def installed_by(calls):
    lines = (it.split()[3:] for it in calls if it.startswith("pip install --no-compile"))
    return {word.rpartition("/")[2] for words in lines for word in words} - {"-r"}


@pytest.mark.linux
@pytest.mark.parametrize(
    ("command", "packages"),
    [
        ("plot", "cffi intelhex matplotlib meson meson-python ninja numpy"),
        ("lint", "meson ninja requirements-lint.txt"),
        ("firmware", "capstone pyelftools unicorn"),
        ("generate", "numpy"),
        ("dist", "cffi meson meson-python ninja requirements-dist.txt"),
    ],
)
def test_a_command_installs_only_what_it_needs_and_only_once(dev, command, packages):
    for expected in (set(packages.split()), set()):
        status, calls = dev(command)
        assert (status, installed_by(calls)) == (0, expected)


@pytest.mark.linux
@pytest.mark.parametrize(
    "step",
    ["ruff check", "--suite full", "pytest --", "mypy", "tidy.py", "bench errors"],
)
def test_ci_fails_if_any_step_does(dev, step):
    assert dev("ci")[0] == 0
    assert dev("ci", failing=step)[0] == 1


@pytest.mark.linux
def test_only_a_release_installs_what_builds_one(dev, monkeypatch):
    monkeypatch.delenv("FPSIN_RELEASE", raising=False)
    assert "requirements-dist.txt" not in installed_by(dev("ci")[1])
    assert installed_by(dev("ci", "--release")[1]) == {"requirements-dist.txt"}


def test_the_quick_tests_load_without_the_packages_that_only_all_installs():
    lists = (ROOT / f"tools/requirements-{it}.txt" for it in ("dist", "targets"))
    names = [name for it in lists for name in re.findall(r"^\w+", it.read_text(), re.MULTILINE)]
    # None in sys.modules makes an import fail.
    script = f"import sys, pytest; sys.modules |= dict.fromkeys({names}); sys.exit(pytest.main())"
    options = ["--collect-only", "-q", "-p", "no:cacheprovider", "-m", "not (full or release)"]
    assert "tests collected" in run(sys.executable, "-c", script, *options, cwd=ROOT)
