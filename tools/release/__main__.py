# SPDX-License-Identifier: MIT
"""Writes the files of a release, all from the last commit, into one folder."""

import argparse
import hashlib
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from . import arduino
from .toolchains import WHEELS

ROOT = Path(__file__).resolve().parents[2]


def _run(*command: str | Path) -> str:
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode:
        sys.exit(f"{result.stdout}{result.stderr}failed: {' '.join(map(str, command))}")
    return result.stdout


def _require_commit() -> None:
    if not (ROOT / ".git").exists():
        sys.exit("a release is cut from git, and this tree is no checkout")
    if changes := _run("git", "-C", ROOT, "status", "--short", "--untracked-files=no"):
        sys.exit(f"{changes}a release is cut from the last commit; commit or stash these first")


def _build(kind: str, tree: Path, directory: Path, *options: str) -> Path:
    _run(
        sys.executable,
        "-m",
        "build",
        f"--{kind}",
        "--no-isolation",
        "-o",
        directory,
        *options,
        tree,
    )
    (product,) = directory.iterdir()
    return product


def _wheel(tree: Path, platform: str, work: Path) -> Path:
    cross_file = WHEELS[platform].cross_file(work, stripped=True)
    wheel = _build("wheel", tree, work / platform, f"-Csetup-args=--cross-file={cross_file}")
    # The package has no extension module, so one wheel serves every Python.
    tags = ["--python-tag=py3", "--abi-tag=none", f"--platform-tag={platform}"]
    return wheel.with_name(_run(sys.executable, "-m", "wheel", "tags", *tags, wheel).strip())


def _products(work: Path) -> list[Path]:
    _run("meson", "setup", work / "meson", ROOT, "-Dtests=disabled")
    _run("meson", "dist", "-C", work / "meson", "--no-tests")
    (tarball,) = (work / "meson/meson-dist").glob("*.tar.xz")
    sdist = _build("sdist", ROOT, work / "sdist")
    # The rest comes from the sdist, which shows that it is whole.
    _run("tar", "-xf", sdist, "-C", work)
    tree = work / sdist.name.removesuffix(".tar.gz")
    products = [tarball, sdist, arduino.write_zip(tree, tree.name.removeprefix("fpsin-"), work)]
    for platform in WHEELS:
        print(f"Building the wheel for {platform}", file=sys.stderr)
        products.append(_wheel(tree, platform, work))
    return products


def main() -> None:
    """Build everything, and only then fill the folder."""
    parser = argparse.ArgumentParser(prog="tools/dev dist", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist", help="default: dist")
    folder: Path = parser.parse_args().folder
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        parser.error(f"{folder} is in the way; remove it, or name an empty folder")
    _require_commit()
    with tempfile.TemporaryDirectory() as work:
        products = _products(Path(work))
        folder.mkdir(parents=True, exist_ok=True)
        for product in products:
            print(shutil.copy(product, folder))
        sums = (f"{hashlib.sha256(it.read_bytes()).hexdigest()}  {it.name}\n" for it in products)
        (folder / "SHA256SUMS").write_text("".join(sums))


if __name__ == "__main__":
    main()
