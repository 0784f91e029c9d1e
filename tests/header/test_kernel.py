# SPDX-License-Identifier: MIT
"""fpsin_inline.h in the Linux kernel."""

import shutil
from pathlib import Path

import pytest

from harness import ROOT, run, symbols

pytestmark = pytest.mark.full


def test_the_example_module_builds_without_a_warning(tmp_path):
    headers = max(Path("/usr/src").glob("linux-headers-*-amd64"))
    module = shutil.copytree(ROOT / "examples/linux-module", tmp_path / "examples/module")
    shutil.copytree(ROOT / "include", tmp_path / "include")
    output = run("sh", "-c", f"make -C {headers} M={module} W=1 C=1 modules 2>&1")
    assert "CHECK" in output
    assert "warning" not in output.lower()
    assert "error" not in output.lower()
    assert (module / "fpsin_example.ko").exists()


@pytest.mark.parametrize("level", ["-O0", "-Os", "-O2"])
@pytest.mark.parametrize(
    ("compiler", "provided"),
    [
        (["cc", "-m32"], set()),
        (["arm-linux-gnueabihf-gcc", "-marm"], {"__aeabi_uidiv", "__aeabi_uidivmod"}),
    ],
    ids=["i386", "arm"],
)
def test_it_needs_no_helper_that_a_32_bit_kernel_lacks(compiler, provided, level, tmp_path):
    flags = [level, "-ffreestanding", "-fno-pic", "-fkeep-inline-functions", "-c", "-xc"]
    run(*compiler, *flags, ROOT / "include/fpsin_inline.h", "-o", tmp_path / "all.o")
    assert "fpsin_q31_angle" in symbols(tmp_path / "all.o", nm="llvm-nm-14")
    assert symbols(tmp_path / "all.o", "--undefined-only", nm="llvm-nm-14") <= provided


@pytest.mark.parametrize("header", ["fpsin.h", "fpsin_inline.h"])
def test_kernel_doc_accepts(header):
    kernel_doc = max(Path("/usr/lib").glob("linux-kbuild-*/scripts/kernel-doc"))
    assert "fpsincos_q31" in run(kernel_doc, "-Werror", "-v", "-rst", ROOT / "include" / header)
