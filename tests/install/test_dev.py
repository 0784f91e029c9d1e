# SPDX-License-Identifier: MIT
"""How tools/dev gets system packages, against stand-ins for the system's commands."""

import os
import re
import subprocess

from harness import ROOT

MISSING = ["pkg-config:false", "libcmocka-dev:false", "git:true"]


def need(directory, needs, **commands):
    for name, body in commands.items():
        path = directory / name.replace("_", "-")
        path.write_text(f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)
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
    lists = re.findall(
        r"^(?:BUILD|TEST)_NEEDS=\((.*?)^\)", (ROOT / "tools/setup.sh").read_text(), re.S | re.M
    )
    needs = [f"{name}:false" for name in re.findall(r'^\t"(.*?):', "".join(lists), re.M)]
    result = need(tmp_path, needs, uname="echo Darwin")
    assert "run: xcode-select --install; brew install pkgconf libffi python cmocka" in result.stderr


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
