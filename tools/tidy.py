# SPDX-License-Identifier: MIT
"""Runs clang-tidy on every C file. Usage: tidy.py BUILD-DIRECTORY.

Files that the native build compiles get its flags; the others get theirs from here.
"""

import json
import platform
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count
from pathlib import Path

from firmware.calls import CALLS

ROOT = Path(__file__).resolve().parents[1]
# Boards, whose peripherals lie at fixed addresses.
WITH_REGISTERS = {"attiny.c", "avr.c", "mps3.c", "ucsim.c"}
WITH_REGISTERS |= {"bare_handler.c", "observer.c", "steady.c"}
FOREIGN_FLAGS = {
    "examples/replay.c": ["-DSETTINGS=0", "-DRECORDING={0}", "-DEXTREMES=100"],
    "examples/*": [
        *("--target=avr", "-mmcu=atmega328p", "-isystem/usr/lib/avr/include", "-DTIMEOUT=0"),
        *("-DCARRIER=1", "-DMODULATOR=1", "-DDEPTH=1", "-DVOLUME=1"),
    ],
    "firmware/avr.c": ["--target=avr", "-mmcu=atmega328p", "-isystem/usr/lib/avr/include"],
    "firmware/attiny.c": ["--target=avr", "-mmcu=attiny85", "-isystem/usr/lib/avr/include"],
    "firmware/cortex_m.c": ["--target=thumbv6m-none-eabi", "-ffreestanding"],
    "firmware/host.c": [],
    "firmware/reference.c": [],
    "firmware/batches.c": ["-DLENGTH=64", "-DROOM=1024"],
    "firmware/streams.c": ["-DWITH_LIBRARY", *CALLS["fpsin_q31_angle"].flags()],
    "firmware/every_call.c": ["-DWITH_BASIC", "-DCROWDED", *CALLS["fprotate_q15"].flags()],
    "firmware/rv32.c": ["--target=riscv32", "-ffreestanding"],
    "firmware/xtensa.c": ["--target=xtensa", "-ffreestanding"],
    "firmware/*": [
        *("--target=msp430", "-ffreestanding", "-DFPSIN_MSP430_MULTIPLIER=0x130"),
        *("-DINTERRUPT_PERIOD=100", "-DINTERFACE=0x7000", "-DADDRESS_SPACE="),
        *CALLS["fpsin_q15"].flags(),
    ],
    "lib/arm/helium.c": [
        "--target=thumbv8.1m.main-none-eabihf",
        "-march=armv8.1-m.main+mve",
        "-ffreestanding",
        "-DFPSIN_FREESTANDING",
    ],
    "loops/*": ["-DFPSIN_HAVE_SIMD"],
    "c/mps3.c": ["--target=thumbv8.1m.main-none-eabi", "-isystem/usr/include/newlib"],
    "lib/arm/*": ["--target=aarch64-linux-gnu", "-ffreestanding"],
    "lib/x86/*": ["--target=x86_64-linux-gnu", "-ffreestanding", "-march=icelake-server"],
}


def _command(source: Path, build: Path, built: set[Path]) -> list[str]:
    command = ["clang-tidy-22", "--quiet", "--allow-enabling-analyzer-alpha-checkers", str(source)]
    if source.name in WITH_REGISTERS:
        command.append("--checks=-clang-analyzer-core.FixedAddressDereference")
    # The native build compiles nothing of helium.c.
    if source in built and source.name != "helium.c":
        return [*command, "-p", str(build)]
    flags = next((flags for glob, flags in FOREIGN_FLAGS.items() if source.match(glob)), [])
    includes = [f"-I{ROOT / folder}" for folder in ("include", "lib", "tools/firmware")]
    return [*command, "--", *includes, *flags]


def _passes(command: list[str]) -> bool:
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode:
        print(result.stdout + result.stderr)
    return result.returncode == 0


def main(build: Path) -> int:
    """Return 1 if any file has a finding."""
    database = json.loads((build / "compile_commands.json").read_text())
    built = {(Path(entry["directory"]) / entry["file"]).resolve() for entry in database}
    sources = sorted(
        path for top in ("bindings", "lib", "tests", "tools") for path in (ROOT / top).rglob("*.c")
    )
    if platform.machine() != "x86_64":
        sources = [source for source in sources if source.name != "peers_x86.c"]
    with ThreadPoolExecutor(cpu_count()) as pool:
        results = list(pool.map(_passes, (_command(source, build, built) for source in sources)))
    print(f"clang-tidy: {sum(results)} of {len(results)} files are clean")
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
