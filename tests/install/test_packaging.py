# SPDX-License-Identifier: MIT
"""Installing from the sources, each way tried outside the checkout."""

import json
import shutil
import sys

import pytest

import fpsin
from harness import copy_tree, meson_build, pkg_config, run
from users import CONSUMER, CONSUMER_OUTPUT, committed_copy, environment, run_tests

pytestmark = pytest.mark.full


def test_a_staged_install_with_its_own_prefix_and_libdir(tmp_path):
    build = meson_build(
        tmp_path / "build",
        "--prefix=/opt/dsp",
        "--libdir=lib64",
        "-Dtests=disabled",
        "-Dsimd=false",
    )
    stage = tmp_path / "stage"
    run("meson", "install", "-C", build, env={"DESTDIR": stage})
    files = {
        str(path.relative_to(stage / "opt/dsp")) for path in stage.rglob("*") if not path.is_dir()
    }
    assert {name for name in files if "man3" not in name} == {
        "include/fpsin.h",
        "include/fpsin_inline.h",
        "lib64/cmake/fpsin/fpsin-config-version.cmake",
        "lib64/cmake/fpsin/fpsin-config.cmake",
        "lib64/libfpsin.a",
        "lib64/libfpsin.so",
        "lib64/libfpsin.so.1",
        f"lib64/libfpsin.so.{fpsin.__version__}",
        "lib64/pkgconfig/fpsin.pc",
    }
    libdir = stage / "opt/dsp/lib64"
    assert str(stage) not in (libdir / "pkgconfig/fpsin.pc").read_text()
    env = {"PKG_CONFIG_PATH": libdir / "pkgconfig", "PKG_CONFIG_SYSROOT_DIR": stage}
    run("cc", CONSUMER, *pkg_config("fpsin", env), cwd=tmp_path)
    assert run(tmp_path / "a.out", env={"LD_LIBRARY_PATH": libdir}) == CONSUMER_OUTPUT


def test_as_a_meson_subproject(tmp_path):
    copy_tree(tmp_path / "subprojects/fpsin")
    shutil.copy(CONSUMER, tmp_path)
    (tmp_path / "meson.build").write_text(
        "project('user', 'c')\n"
        "executable('user', 'consumer.c', dependencies: dependency('fpsin'))\n"
    )
    options = ["--force-fallback-for=fpsin", "-Dfpsin:simd=false"]
    build = meson_build(tmp_path / "build", *options, source=tmp_path)
    assert run(build / "user") == CONSUMER_OUTPUT
    assert run("meson", "introspect", "--tests", build).strip() == "[]"
    # The parent's is a debug build. docs/c.md says that ours stays optimised.
    commands = json.loads((build / "compile_commands.json").read_text())
    assert {"-O3" in it["command"] for it in commands if it["file"].endswith("batch.c")} == {True}


@pytest.mark.release
def test_from_a_git_url_with_the_oldest_numpy(tmp_path):
    if sys.version_info >= (3, 12):
        pytest.skip("NumPy 1.24 needs Python 3.11 or older")
    repository = committed_copy(tmp_path / "libfpsin")
    # Older releases of pip insist on a host in the URL.
    oldest = ["numpy==1.24.0", "cffi==1.15.1", "matplotlib==3.7.0", "pytest", "hypothesis"]
    tools = environment(
        tmp_path / "venv", f"fpsin[plot] @ git+file://localhost{repository}", *oldest
    )
    assert "78.2" in run(tools / "fpsin-plot", "-o", "error.png", cwd=tmp_path)
    assert (tmp_path / "error.png").stat().st_size > 10000
    run_tests([tools / "pytest"], "tests/python", "tests/plot")
