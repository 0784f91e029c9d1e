# SPDX-License-Identifier: MIT
"""How to build for each microcontroller, and how to run it."""

import re
import struct
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from elftools.elf.constants import SH_FLAGS
from elftools.elf.elffile import ELFFile

from . import cache

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
# mspdebug takes longest, over a sweep of every angle.
TIMEOUT_SECONDS = 600
_GNU_FLAGS = (
    *("-std=c99", "-Os", "-ffreestanding", "-ffunction-sections", "-fdata-sections"),
    *("-Wall", "-Wextra", "-Werror"),
)
# QEMU's virtual clock advances by 2^shift nanoseconds for each instruction.
_ICOUNT_SHIFT = 10
_QEMU_QUIET = ("-display", "none", "-nic", "none", "-monitor", "none")


class Footprint(NamedTuple):
    """What one function brings into a program, with the compiler's helpers."""

    flash: int
    ram: int
    symbols: set[str]


def _run(*command: str | Path, typed: str = "") -> str:
    result = subprocess.run(
        command,
        input=typed,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
        timeout=TIMEOUT_SECONDS,
        check=False,
    )
    if result.returncode:
        raise RuntimeError(f"{command} failed:\n{result.stdout}")
    return result.stdout


def _addresses(program: Path) -> dict[str, str]:
    with program.open("rb") as file:
        symbols = ELFFile(file).get_section_by_name(".symtab").iter_symbols()
        return {it.name: hex(it["st_value"]) for it in symbols if it["st_info"].type != "STT_FILE"}


def _flash_and_ram(program: Path) -> tuple[int, int]:
    with program.open("rb") as file:
        loaded = [it for it in ELFFile(file).iter_sections() if it["sh_flags"] & SH_FLAGS.SHF_ALLOC]
    return (
        sum(it["sh_size"] for it in loaded if it["sh_type"] != "SHT_NOBITS"),
        sum(it["sh_size"] for it in loaded if it["sh_flags"] & SH_FLAGS.SHF_WRITE),
    )


def _reported_words(output: str) -> list[int]:
    return [int(word, 16) for word in re.findall("=([0-9a-f]{8})", output)]


@dataclass(frozen=True)
class Target:
    """A core, its compiler and its simulator."""

    name: str
    compiler: tuple[str, ...]
    simulator: tuple[str, ...]
    board: str
    unit: str = "cycles"
    ticks_per_unit: float = 1
    # Whether a call is timed on just a few inputs, however many it has.
    sampled: bool = False
    flags: tuple[str, ...] = _GNU_FLAGS
    # Compiles in place of `compiler`, which still links.
    guest: tuple[str, ...] = ()
    # Flags for the code that is tested, and not for the program around it.
    trial_flags: tuple[str, ...] = ()

    def given(self, *flags: str) -> "Target":
        """Return this target with more compiler flags."""
        return replace(self, flags=(*self.flags, *flags))

    def trying(self, *flags: str) -> "Target":
        """As given(), for flags that leave the program around the tested code as it is."""
        return replace(self, trial_flags=(*self.trial_flags, *flags))

    def plain(self) -> "Target":
        """Return the target that builds that program, which many variants then share."""
        return replace(self, guest=(), trial_flags=())

    def compile(self, source: Path, directory: Path, suffix: str = ".o") -> Path:
        """Return the object file. Those of this folder's sources are cached."""
        name = source.with_suffix(suffix).name
        flags = (*self.flags, *self.trial_flags, f"-I{ROOT}/include", f"-I{HERE}")
        command = (*(self.guest or self.compiler), *flags, "-c", str(source), "-o")
        if source.parent == HERE:
            cache.copy(command, lambda folder: _run(*command, folder / name), directory)
        else:
            _run(*command, directory / name)
        return directory / name

    def link(self, objects: Sequence[Path], program: Path, entry: str | None = None) -> None:
        """Link a whole program or, given `entry`, just what that function needs."""
        bare = ["-nostartfiles", f"-Wl,--entry={entry}"] if entry else []
        _run(*self.compiler, *objects, *bare, "-Wl,--gc-sections", "-o", program)

    def simulate(self, program: Path) -> list[int]:
        """Return the words that the program reports."""
        return _reported_words(_run(*self.simulator, program))

    def footprint(self, objects: Sequence[Path], entry: str) -> Footprint:
        """Measure a program of the function `entry` alone."""
        program = objects[0].with_suffix(".alone")
        self.link(objects, program, entry)
        return Footprint(*_flash_and_ram(program), set(_addresses(program)))


class Reference(Target):
    """This machine, with lib/reference in place of the library and of the single header."""

    def link(self, objects: Sequence[Path], program: Path, entry: str | None = None) -> None:
        """As Target.link()."""
        library = HOST.compile(HERE / "reference.c", program.parent)
        super().link([*objects, library], program, entry)


class BareMetal(Target):
    """Linked with no C library, by the script that is named after the board."""

    def link(self, objects: Sequence[Path], program: Path, entry: str | None = None) -> None:
        """As Target.link()."""
        script = (HERE / self.board).with_suffix(".ld")
        options = ["-nostdlib", f"-T{script}", f"-Wl,--entry={entry or 'main'},--gc-sections"]
        _run(*self.compiler, *objects, *options, "-lgcc", "-o", program)


class Msp430(Target):
    """Linked with our own runtime, and read through the debugger."""

    def link(self, objects: Sequence[Path], program: Path, entry: str | None = None) -> None:
        """As Target.link()."""
        assembler = replace(self.plain(), flags=("-Qunused-arguments",))
        runtime = assembler.compile(HERE / "msp430_runtime.S", program.parent)
        script = [f"-T{HERE}/msp430.ld", f"--entry={entry or 'reset'}", "--gc-sections", "--nmagic"]
        _run("ld.lld-14", *objects, runtime, *script, "-o", program)

    def simulate(self, program: Path) -> list[int]:
        """As Target.simulate(). The count of interrupts follows, in a program that has one."""
        at = _addresses(program)
        sizes = {name: size for name, size in (("reports", 16), ("interrupts", 4)) if name in at}
        # Simulating a timer takes a third of the time, even while it stands still.
        commands = ["simio add timer clock"] if "time_probe" in at else []
        if "-mhwmult=16bit" in self.compiler:
            commands += ["simio add hwmult m"]
        if "interrupts" in at:
            commands += ["simio add timer other", "simio config other base 0x180"]
            commands += ["simio config other irq0 13"]
        # `run` would check every breakpoint at each step. `step` ends at the bad opcode 0x1380.
        commands += [f"prog {program}", f"set 0 {at['reset']}", f"mw {at['board_stop']} 0x80 0x13"]
        commands += [f"step {2**31 - 1}"]
        commands += [f"save_raw {at[it]} {size} {program}.{it}" for it, size in sizes.items()]
        output = _run(*self.simulator, typed="\n".join([*commands, ""]))
        if f"0x1380 (PC = {at['board_stop']})" not in output:
            raise RuntimeError(f"{program} did not reach its end:\n{output}")
        memory = b"".join(Path(f"{program}.{name}").read_bytes() for name in sizes)
        return [word for (word,) in struct.iter_unpack("<I", memory)]


@dataclass(frozen=True)
class Sdcc(Target):
    """SDCC, whose linker keeps whole files, and its simulator."""

    # Linked into every program.
    objects: tuple[Path, ...] = ()

    def plain(self) -> Target:
        """As Target.plain(). For the STM8, the best registers take ten times as long to find."""
        return super().plain().given("--max-allocs-per-node", "20")

    def compile(self, source: Path, directory: Path, suffix: str = ".rel") -> Path:
        """As Target.compile()."""
        return super().compile(source, directory, suffix)

    def link(self, objects: Sequence[Path], program: Path, entry: str | None = None) -> None:
        """Link a whole program, whose first object holds main()."""
        _run(*self.compiler, *objects, *self.objects, "-o", program.with_suffix(".ihx"))

    def simulate(self, program: Path) -> list[int]:
        """As Target.simulate()."""
        image = program.with_suffix(".ihx")
        return _reported_words(_run(*self.simulator, "-e", "run", "-e", "quit", image))

    def footprint(self, objects: Sequence[Path], entry: str) -> Footprint:
        """Measure the flash of a whole program, start-up code included."""
        image = objects[0].with_suffix(".ihx")
        self.link(objects, image)
        records = re.findall(r"^:(..)....00", image.read_text(), re.MULTILINE)
        return Footprint(sum(int(length, 16) for length in records), 0, set())


def _cortex_m(name: str, core: str, machine: str, clock_hz: float, *flags: str) -> Target:
    return BareMetal(
        name,
        ("arm-none-eabi-gcc", f"-mcpu=cortex-{core}", "-mthumb", *flags),
        (
            *("qemu-system-arm", "-M", machine, *_QEMU_QUIET, "-semihosting"),
            *("-icount", f"shift={_ICOUNT_SHIFT}", "-kernel"),
        ),
        "cortex_m.c",
        "instructions",
        clock_hz * 2**_ICOUNT_SHIFT / 1e9,
    )


def _rv32(name: str, abi: str, cpu: str) -> Target:
    return BareMetal(
        name,
        ("riscv64-unknown-elf-gcc", f"-march={name.lower()}", f"-mabi={abi}"),
        (
            *("qemu-system-riscv32", "-M", "virt", "-cpu", cpu, "-bios", "none", *_QEMU_QUIET),
            *("-serial", "stdio", "-icount", "shift=0", "-kernel"),
        ),
        "rv32.c",
        "instructions",
    )


def _avr(name: str, board: str, *link: str) -> Target:
    part = name.lower()
    simulator = ("simavr", "-m", part, "-f", "16000000")
    return Target(name, ("avr-gcc", f"-mmcu={part}", *link), simulator, board)


def _sdcc(name: str, port: str, simulator: str, memory: str, space: str) -> Target:
    address = "0x7000"
    return Sdcc(
        name,
        ("sdcc", f"-m{port}"),
        (*simulator.split(), "-I", f"if={memory}[{address}]"),
        "ucsim.c",
        flags=("--std-c99", "--Werror", f"-DINTERFACE={address}", f"-DADDRESS_SPACE={space}"),
    )


_CLANG_MSP430 = ("clang-14", "--target=msp430")
# The record in attiny.c is for the simulator, and has to stay out of the flash.
_KEEP_CONSOLE = "-Wl,--undefined=console,--section-start=.mmcu=0x910000"
_MSPDEBUG = ("mspdebug", "-n", "sim")

# After <fpsin.h>, the single header defines nothing.
HOST = Reference("host", ("cc", "-include", "fpsin.h", "-DBY_REFERENCE"), (), "host.c")

# The names of the cores, for the tests and pages that single one out.
AVR, ATTINY = "ATmega328P", "ATtiny85"
MSP430, BARE_MSP430 = "MSP430 with multiplier", "MSP430"
M0, M4 = "Cortex-M0+", "Cortex-M4"
RV32, RV32E = "RV32IMC", "RV32EC"

# The cores that are tuned and timed.
TARGETS = {
    target.name: target
    for target in (
        _avr(AVR, "avr.c"),
        replace(_avr(ATTINY, "attiny.c", _KEEP_CONSOLE), sampled=True),
        Msp430(MSP430, (*_CLANG_MSP430, "-mhwmult=16bit"), _MSPDEBUG, "msp430.c").trying(
            "-DFPSIN_MSP430_MULTIPLIER=0x130"
        ),
        Msp430(BARE_MSP430, _CLANG_MSP430, _MSPDEBUG, "msp430.c"),
        _cortex_m(M0, "m0plus", "microbit", 16e6),
        _cortex_m(M4, "m4", "mps2-an386", 25e6),
        _rv32(RV32, "ilp32", "rv32"),
        # A multiplication would trap.
        replace(_rv32(RV32E, "ilp32e", "rv32,m=false"), sampled=True),
    )
}

# With integer Helium alone. Its scalar calls are the M4's.
M55 = _cortex_m("Cortex-M55", "m55+nomve.fp+nofp", "mps3-an547", 32e6, "-mfloat-abi=hard")

# For programs that outgrow the ATmega328P's flash.
ROOMY_AVR = _avr("ATmega1284P", "avr.c")

# Run, but not timed.
ESP8266 = BareMetal(
    "ESP8266",
    ("xtensa-lx106-elf-gcc",),
    ("qemu-system-xtensa", "-M", "sim", "-cpu", "lx106", *_QEMU_QUIET, "-semihosting", "-kernel"),
    "xtensa.c",
)

SDCC_TARGETS = {
    target.name: target
    for target in (
        _sdcc("8051", "mcs51", "s51 -t 52", "xram", "__xdata"),
        _sdcc("STM8", "stm8", "sstm8", "rom", ""),
    )
}
