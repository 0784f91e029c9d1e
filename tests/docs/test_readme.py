# SPDX-License-Identifier: MIT
"""The README's commands, run as they stand in a copy of the checkout."""

import re

import pytest

from harness import ROOT, copy_tree, run

README = (ROOT / "README.md").read_text()
# The system is left alone: apt is not run, and the installation goes to $DESTDIR.
SUDO = """
sudo() {
    case "$*" in
    "apt-get "*) ;;
    "meson install "*) "$@" ;;
    ldconfig) export LD_LIBRARY_PATH=$(dirname "$(find "$DESTDIR" -name libfpsin.so)")
        export PKG_CONFIG_PATH=$LD_LIBRARY_PATH/pkgconfig PKG_CONFIG_SYSROOT_DIR=$DESTDIR ;;
    *) return 1 ;;
    esac
}
"""


def block(heading, language):
    section = README.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    return re.search(rf"^```{language}\n(.*?)^```", section, re.DOTALL | re.MULTILINE)[1]


def paste(heading, directory, then=""):
    """Return the output of a section's commands. Every one has to succeed."""
    # `set -e` would overlook a failure before &&.
    lines = "".join(f"{line} || exit\n" for line in block(heading, "sh").splitlines())
    env = {"DESTDIR": directory / "root", "PIP_COMPILE": "0"}
    return run("bash", "-c", SUDO + lines + then, cwd=copy_tree(directory / "tree"), env=env)


@pytest.mark.parametrize(("heading", "name"), [("Firmware", "pwm.c"), ("C", "sine.c")])
def test_the_code_is_that_of_the_example(heading, name):
    assert (ROOT / "examples" / name).read_text().partition("\n")[2] == block(heading, "c")


@pytest.mark.full
def test_firmware(tmp_path):
    text, data, bss = map(int, paste("Firmware", tmp_path).splitlines()[-1].split()[:3])
    assert (text > 0, data, bss) == (True, 0, 0)


@pytest.mark.full
def test_c(tmp_path):
    assert paste("C", tmp_path).endswith("\n32767 23170\n")


@pytest.mark.full
def test_python(tmp_path):
    (tmp_path / "example.py").write_text(block("Python", "python"))
    (plot,) = re.findall(r"^    (fpsin-plot .* -o q15.png)$", README, re.MULTILINE)
    output = paste("Python", tmp_path, then=f"{plot} && python ../example.py")
    assert output.endswith("\n[0, 23170, 32767]\n[[32767, 0], [0, 32767]]\n")
    assert (tmp_path / "tree/q15.png").read_bytes().startswith(b"\x89PNG")
