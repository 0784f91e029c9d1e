# SPDX-License-Identifier: MIT
import os
import shutil
import sys

import pytest
from hypothesis import HealthCheck, settings

import fpsin
from harness import BACKENDS, WORK, locked, meson_build, run

# As in tools/dev.
os.environ.setdefault("CCACHE_DIR", str(WORK / "ccache"))

# The same examples on every run, and no failure because a machine is slow.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=300,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if item.get_closest_marker("linux") and sys.platform != "linux":
        pytest.skip("needs Linux")
    if item.get_closest_marker("release") and not os.environ.get("FPSIN_RELEASE"):
        pytest.skip("a slow rerun; `.ci/run --release` runs it")


@pytest.fixture(scope="session")
def shared(tmp_path_factory):
    """A directory of this run that all workers see."""
    own = tmp_path_factory.getbasetemp()
    return own.parent if "PYTEST_XDIST_WORKER" in os.environ else own


@pytest.fixture(scope="session")
def prefix():
    return WORK / "prefix"


@pytest.fixture(scope="session")
def build(prefix, shared):
    """The default build of `tools/dev test`. The first worker to ask updates and installs it."""
    directory = WORK / "tests"
    with locked(shared / "build.lock"):
        if not (shared / "installed").exists():
            if not (directory / "build.ninja").exists():
                meson_build(directory, f"--prefix={prefix}", "--libdir=lib", "-Dtests=enabled")
            shutil.rmtree(prefix, ignore_errors=True)
            run("meson", "install", "-C", directory)
            (shared / "installed").touch()
    return directory


@pytest.fixture(scope="session")
def installed(build, prefix):
    """The environment in which pkg-config and the loader find the installed library."""
    # On macOS the library names its own place.
    return {"PKG_CONFIG_PATH": prefix / "lib/pkgconfig", "LD_LIBRARY_PATH": prefix / "lib"}


@pytest.fixture
def toolchains():
    # Only `.ci/run --release` installs what this imports.
    from release import toolchains

    return toolchains


@pytest.fixture(params=BACKENDS)
def backend(request):
    """Each back end in turn, selected in the Python package."""
    if request.param not in fpsin.backends():
        pytest.skip(f"this machine cannot run {request.param}")
    fpsin.set_backend(request.param)
    yield request.param
    fpsin.set_backend(None)
