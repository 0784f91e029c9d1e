# SPDX-License-Identifier: MIT
"""Cross compilers for other systems. The wheels are built with these, and the tests use them too.

Zig brings the C headers and stub libraries of most systems. For macOS they go to Clang and to
LLVM's ld64, which takes the same options as Apple's.
"""

import shutil
from importlib import resources
from pathlib import Path
from typing import NamedTuple

_ZIG = Path(str(resources.files("ziglang")))
_MINGW = "x86_64-w64-mingw32"


class Toolchain(NamedTuple):
    """The commands for one system on one CPU, with Meson's names for those."""

    system: str
    cpu: str
    cc: tuple[str, ...]
    ar: tuple[str, ...]
    link_args: tuple[str, ...] = ()
    strip_args: tuple[str, ...] = ("-s",)

    def cross_file(self, directory: Path, *, stripped: bool = False) -> Path:
        """Write Meson's description of this toolchain."""
        path = directory / f"{self.system}-{self.cpu}.ini"
        link_args = [*self.link_args, *(self.strip_args if stripped else ())]
        linker = "c_ld = 'lld'\n" if self.system == "darwin" else ""
        # With ccache, the tests of a system and its wheel share their objects. Zig has its own.
        cached = shutil.which("ccache") and Path(self.cc[0]).name != "zig"
        cc = ["ccache", *self.cc] if cached else list(self.cc)
        path.write_text(
            f"[binaries]\nc = {cc}\nar = {list(self.ar)}\n{linker}"
            "pkg-config = 'pkg-config'\n"
            "[properties]\nneeds_exe_wrapper = true\n"
            # Meson's own werror also passes the linker an option that Zig's lacks.
            f"[built-in options]\nc_args = ['-Werror']\nc_link_args = {link_args}\n"
            f"[host_machine]\nsystem = '{self.system}'\nendian = 'little'\n"
            f"cpu_family = '{self.cpu}'\ncpu = '{self.cpu}'\n"
        )
        return path


def _zig(system: str, cpu: str, abi: str) -> Toolchain:
    zig = str(_ZIG / "zig")
    # Unless told not to, Zig checks for undefined behaviour and writes debug information.
    cc = (zig, "cc", "-target", f"{cpu}-{abi}", "-fno-sanitize=undefined", "-g0")
    # It also turns 512-bit registers off, even where a file asks for AVX-512.
    wide = ("-mevex512",) if cpu == "x86_64" else ()
    return Toolchain(system, cpu, (*cc, *wide), (zig, "ar"))


def _macos(cpu: str, target: str) -> Toolchain:
    libc = _ZIG / "lib/libc"
    headers = next(libc.glob("include/any-*-any/Availability.h")).parent
    cc = ("clang-19", f"--target={target}", "-nostdlibinc", "-idirafter", str(headers))
    link_args = ("-fuse-ld=lld", f"-L{libc}/darwin")
    return Toolchain("darwin", cpu, cc, ("llvm-ar-14",), link_args, ("-Wl,-x,-S",))


WINDOWS = Toolchain("windows", "x86_64", (f"{_MINGW}-gcc",), (f"{_MINGW}-ar",))
MACOS_X86 = _macos("x86_64", "x86_64-apple-macos10.13")
MACOS_ARM = _macos("aarch64", "arm64-apple-macos11.0")
FREEBSD = _zig("freebsd", "x86_64", "freebsd")
WEBASSEMBLY = Toolchain("wasi", "wasm32", ("clang-19", "--target=wasm32-wasi"), ("llvm-ar-14",))

# By the platform tag of the wheel.
WHEELS = {
    "manylinux_2_17_x86_64": _zig("linux", "x86_64", "linux-gnu.2.17"),
    "manylinux_2_17_aarch64": _zig("linux", "aarch64", "linux-gnu.2.17"),
    "macosx_10_13_x86_64": MACOS_X86,
    "macosx_11_0_arm64": MACOS_ARM,
    "win_amd64": WINDOWS,
}
