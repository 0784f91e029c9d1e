# SPDX-License-Identifier: MIT
"""The files that `tools/dev dist` writes, each used as its users would."""

import itertools
import re
import shutil
import subprocess
import sys
import tarfile
import zipfile

import pytest
from matplotlib.image import imread

import fpsin
from crossing import WINE, exports, wine
from harness import FPSIN_PLOT, ROOT, WORK, listed_exports, locked, run
from users import committed_copy, environment, run_tests

pytestmark = pytest.mark.release

NAME = f"fpsin-{fpsin.__version__}"
WINDOWS = WORK / "windows"
# The library's file, and what LLVM calls its format.
PLATFORMS = {
    "manylinux_2_17_x86_64": ("libfpsin.so", "elf64-x86-64"),
    "manylinux_2_17_aarch64": ("libfpsin.so", "elf64-littleaarch64"),
    "macosx_10_13_x86_64": ("libfpsin.dylib", "Mach-O 64-bit x86-64"),
    "macosx_11_0_arm64": ("libfpsin.dylib", "Mach-O arm64"),
    "win_amd64": ("libfpsin.dll", "COFF-x86-64"),
}


def dist(tree, *words):
    command = [sys.executable, "-m", "release", *words]
    return subprocess.run(command, cwd=tree / "tools", capture_output=True, text=True)


@pytest.fixture(scope="session")
def folder(shared):
    with locked(shared / "release.lock"):
        if not (shared / "release").exists():
            result = dist(committed_copy(shared / "release"))
            assert result.returncode == 0, result.stderr
    return shared / "release/dist"


def wheel_of(folder, platform):
    return folder / f"{NAME}-py3-none-{platform}.whl"


def test_the_folder_holds_a_release(folder):
    others = {f"{NAME}.tar.xz", f"{NAME}.tar.gz", f"{NAME}-arduino.zip", "SHA256SUMS"}
    wheels = {wheel_of(folder, platform).name for platform in PLATFORMS}
    assert {path.name for path in folder.iterdir()} == others | wheels
    assert run("sha256sum", "--check", "SHA256SUMS", cwd=folder).count(": OK") == 8
    with tarfile.open(folder / f"{NAME}.tar.gz") as archive:
        assert {f"{NAME}/LICENSE", f"{NAME}/PKG-INFO"} <= set(archive.getnames())


def test_it_refuses_a_folder_in_use_and_uncommitted_changes(tmp_path):
    tree = committed_copy(tmp_path / "tree")
    assert "in the way" in dist(tree, tmp_path).stderr
    (tree / "README.md").write_text("changed")
    assert "commit or stash" in dist(tree).stderr
    assert not (tree / "dist").exists()


def check_that_it_loads(library, platform):
    report = run("llvm-readobj-14", "--needed-libs", library)
    assert f"Format: {PLATFORMS[platform][1]}" in report
    needed = set(report.partition("[")[2].partition("]")[0].split()) - {f"@rpath/{library.name}"}
    assert needed <= {
        "libc.so.6",
        "ld-linux-aarch64.so.1",
        "/usr/lib/libSystem.B.dylib",
        "KERNEL32.dll",
        "msvcrt.dll",
    }
    if platform.startswith("macosx"):
        commands = run("llvm-objdump-14", "--macho", "--private-headers", library)
        oldest = ".".join(platform.split("_")[1:3])
        assert re.search(rf"(minos|version) {re.escape(oldest)}\n", commands)
        # Apple's ARM kernels load no unsigned code.
        assert "LC_CODE_SIGNATURE" in commands or "x86" in platform


@pytest.mark.parametrize("platform", PLATFORMS)
def test_a_wheel_holds_the_package_and_its_own_stripped_library(folder, platform, tmp_path):
    name, _ = PLATFORMS[platform]
    with zipfile.ZipFile(wheel_of(folder, platform)) as archive:
        archive.extractall(tmp_path)
        names = {it for it in archive.namelist() if not it.startswith(NAME) and it[-1] != "/"}
    sources = {
        str(path.relative_to(top))
        for top, package in ((ROOT / "tools", "fpsin_plot"), (ROOT / "bindings/python", "fpsin"))
        for path in (top / package).rglob("*")
        if path.suffix in (".py", ".pyi", ".typed")
    }
    loops = name.replace(".", "_loops.")
    assert names == sources | {f"fpsin/{it}" for it in ("_ffi.py", "_loops_ffi.py", name, loops)}
    assert (tmp_path / f"{NAME}.data/data/man/man1/fpsin-plot.1").exists()
    assert f"Tag: py3-none-{platform}\n" in (tmp_path / f"{NAME}.dist-info/WHEEL").read_text()

    library = tmp_path / "fpsin" / name
    assert exports(library) == listed_exports()
    assert b"q15_sin_array" not in library.read_bytes()
    assert {"fpasin_q15_loop", "fpsqrt_q31_loop"} <= exports(library.with_name(loops))
    check_that_it_loads(library, platform)
    check_that_it_loads(library.with_name(loops), platform)
    if platform.startswith("manylinux"):
        verdict = run("auditwheel", "show", wheel_of(folder, platform))
        assert int(re.search(r'tag:\s+"manylinux_2_(\d+)', verdict)[1]) <= 17


def test_the_linux_wheel_runs_in_a_fresh_environment(folder, tmp_path):
    # This takes the current NumPy, and no Matplotlib.
    wheel = wheel_of(folder, "manylinux_2_17_x86_64")
    tools = environment(tmp_path / "venv", wheel, "pytest", "hypothesis")
    run_tests(
        [tools / "pytest"],
        *(f"tests/python/test_{it}.py" for it in ("arrays", "backends", "points", "units")),
    )
    assert "78.2" in run(tools / "fpsin-plot", "--no-plot", cwd=tmp_path)
    assert "fpsin[plot]" in run("sh", "-c", f"{tools}/fpsin-plot 2>&1; [ $? = 2 ]", cwd=tmp_path)


def test_the_windows_wheel_runs_under_wine(folder, tmp_path):
    home = shutil.copytree(WINDOWS / "python", tmp_path / "python")
    python, peer = [*WINE, home / "python.exe"], tmp_path / "peer.dll"
    run("x86_64-w64-mingw32-gcc", "-O2", "-shared", ROOT / "tests/plot/peer.c", "-o", peer)
    # Wine's drive Z: is the root. Python needs a standard input there, hence each `input`.
    env = {"PYTHONPATH": f"Z:{WINDOWS}/packages", "FPSIN_PEER_LIBRARY": f"Z:{peer}"}
    # That of tools/dev has no drive, so Python would put it under the current folder.
    env["PYTHONPYCACHEPREFIX"] = f"Z:{tmp_path}/bytecode"
    # Where TMPDIR is set, pytest would otherwise try to tidy this very run's folders.
    tests = [*python, "-m", "pytest", "-v", f"--basetemp=Z:{tmp_path}/pytest"]
    compare = ["--compare-lib", "peer.dll:spike_q12"]
    with wine(tmp_path / "wine"):
        wheel = f"Z:{wheel_of(folder, 'win_amd64')}"
        run(*python, "-m", "pip", "install", "--no-index", wheel, env=env, input="")
        names = ("binary", "command", "library", "reader", "systems")
        plot_tests = [f"tests/plot/test_{it}.py" for it in names]
        plot_tests.append("tests/plot/test_picture.py::test_names_are_plain_text")
        report = run_tests(tests, "tests/python", *plot_tests, env=env)
        plot = [*WINE, home / "Scripts/fpsin-plot.exe"]
        table = run(*plot, *compare, "-o", "windows.png", cwd=tmp_path, env=env, input="")
    for name in fpsin.backends():
        assert f"test_a_back_end_can_be_chosen[{name}] PASSED" in report

    run("cc", "-O2", "-shared", "-fPIC", ROOT / "tests/plot/peer.c", "-lm", "-o", peer)
    assert table == run(FPSIN_PLOT, *compare, "-o", "linux.png", cwd=tmp_path)
    windows, linux = (imread(tmp_path / f"{it}.png") for it in ("windows", "linux"))
    # Where two spurs or errors tie, each system's rounding may mark another.
    assert (windows == linux).mean() > 0.99


def test_the_tarball_builds_with_the_oldest_meson(folder, tmp_path):
    run("tar", "-xf", folder / f"{NAME}.tar.xz", cwd=tmp_path)
    # The environment comes first on the PATH, so its python3 has no packages but Meson.
    tools = environment(tmp_path / "venv", "meson==1.0.1", "ninja")
    env = {"PATH": f"{tools}:/usr/bin:/bin"}
    # Where users have it, so that ccache can share the objects of their other builds.
    build = tmp_path / NAME / "build"
    options = ["--fatal-meson-warnings", f"--prefix={tmp_path}/usr"]
    run("meson", "setup", build, tmp_path / NAME, *options, env=env)
    run("meson", "install", "-C", build, env=env)
    run("meson", "test", "-C", build, env=env)
    assert list(tmp_path.glob("usr/**/libfpsin.so.1"))


def test_the_arduino_sketch_runs(folder, tmp_path):
    with zipfile.ZipFile(folder / f"{NAME}-arduino.zip") as archive:
        archive.extractall(tmp_path / "libraries")
    library, build = tmp_path / "libraries/fpsin", tmp_path / "build"
    assert f"version={fpsin.__version__}\n" in (library / "library.properties").read_text()
    build.mkdir()
    run(
        *("arduino-builder", "-fqbn", "arduino:avr:uno", "-build-path", build),
        *("-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder"),
        *("-tools", "/usr/bin", "-libraries", library.parent),
        # Debian's core lacks this definition.
        *("-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__"),
        library / "examples/Wave/Wave.ino",
    )

    # A sketch never ends, and the simulator colours what it prints.
    simulator = [
        "timeout",
        "120",
        "simavr",
        "-m",
        "atmega328p",
        "-f",
        "16000000",
        build / "Wave.ino.elf",
    ]
    with subprocess.Popen(simulator, stderr=subprocess.PIPE, text=True) as process:
        rows = (re.search(r"(-?\d+) (-?\d+) (-?\d+)", line) for line in process.stderr)
        printed = [
            list(map(int, row.groups())) for row in itertools.islice(filter(None, rows), 100)
        ]
        process.terminate()
    expected = []
    for cosine, sine in fpsin.Nco(1, 100).iq(100).tolist():
        angle = fpsin.q15.atan2(sine, cosine)
        expected.append([sine, int(fpsin.q15.sin(angle - fpsin.q15.from_degrees(30)) / 2), angle])
    assert printed == expected
