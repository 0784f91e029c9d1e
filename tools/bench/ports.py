# SPDX-License-Identifier: MIT
"""How fast each inner loop could be, from llvm-mca's count of operations per port."""

import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
ITERATIONS = 200
# The kernel, and the bytes of output for one element.
KERNELS = {
    **{"q12_sin": 2, "q15_sin": 2, "q31_sin": 4, "nco_mix": 4},
    **{"q15_atan2": 2, "q15_hypot": 2, "q15_rotate": 4},
    **{"q31_atan2": 4, "q31_hypot": 4, "q31_rotate": 8},
}


class Model(NamedTuple):
    """A back end on a CPU."""

    source: str
    vector_bytes: int
    triple: str
    flags: tuple[str, ...]
    cpu: str


MODELS = (
    Model("x86/avx512", 64, "x86_64-linux-gnu", ("-mavx512bw", "-mavx512dq"), "skylake-avx512"),
    Model("x86/avx2", 32, "x86_64-linux-gnu", ("-mavx2",), "skylake-avx512"),
    Model("x86/sse41", 16, "x86_64-linux-gnu", ("-msse4.1",), "skylake-avx512"),
    Model("arm/neon", 16, "aarch64-linux-gnu", (), "neoverse-n1"),
    Model("arm/neon", 16, "aarch64-linux-gnu", (), "neoverse-v2"),
)
# Of these only the instructions are counted.
NEON_32 = Model("arm/neon", 16, "arm-linux-gnueabihf", ("-mfpu=neon",), "")
SCALAR_32 = Model("api/sin_batch", 0, "arm-linux-gnueabihf", ("-DFPSIN_FREESTANDING",), "")


def _assembly(model: Model) -> str:
    includes = [f"-I{ROOT}/include", f"-I{ROOT}/lib"]
    source = f"{ROOT}/lib/{model.source}.c"
    command = [f"{model.triple}-gcc", "-O3", "-fPIC", *model.flags, *includes, "-S", "-o-", source]
    return subprocess.check_output(command, text=True)


def _loops(assembly: str, function: str) -> Iterator[list[str]]:
    """Yield the instructions of each loop that has no other branch in it."""
    start = assembly.index(f"\n{function}:")
    lines = assembly[start : assembly.index("\t.size\t", start)].splitlines()
    for end, line in enumerate(lines):
        branch = re.fullmatch(r"\t(?:j|b)\w+\t(\.L\d+)", line)
        if branch and f"{branch[1]}:" in lines[:end]:
            body = [
                line
                for line in lines[lines.index(f"{branch[1]}:") : end]
                if re.match(r"\t\w", line)
            ]
            if not any(re.match(r"\t(j\w+|b[a-z]{0,2}|ret)\t\.L|\tret", line) for line in body):
                yield [*body, line]


def _stored_vectors(loop: list[str]) -> int:
    """Count the vectors that a loop writes to anywhere but the stack."""
    text = "\n".join(line for line in loop if not re.search(r"\(%r[sb]p\)|\[sp", line))
    return len(
        re.findall(r"mov\w+\t%[xyz]mm\d+, [-\w]*\(|st[u]?r\tq|vst1\.8", text)
    ) + 2 * text.count("stp\tq")


def _main_loop(assembly: str, kernel: str) -> list[str]:
    plain = (
        loop
        for loop in _loops(assembly, f"{kernel}_array")
        if _stored_vectors(loop) and not re.search("prefetch|prfm|pld", str(loop))
    )
    # The mixer has a longer loop for chirps.
    return (min if kernel == "nco_mix" else max)(plain, key=len)


def _turns_on_a_port(line: str) -> int:
    """Count the operations that a 512-bit instruction has on Skylake-SP's vector ports."""
    name = line.split()[0]
    if name.startswith("vmov"):
        return int("{%k" in line)
    if name.startswith(("vdiv", "vsqrt", "vrsqrt14")):
        return 3
    return 2 if name in ("vpermw", "vpmulld") else int(name.startswith("v"))


def _cycles(model: Model, loop: list[str]) -> tuple[float, float]:
    """Return the load on the busiest port, and the cycles that the simulation takes."""
    command = [
        "llvm-mca-19",
        f"-mtriple={model.triple}",
        f"-mcpu={model.cpu}",
        f"-iterations={ITERATIONS}",
    ]
    report = subprocess.check_output(command, input="\n".join(loop), text=True)
    pressures = report.split("Resource pressure per iteration:\n")[1].splitlines()[1]
    total = report.split("Total Cycles:")[1].split()[0]
    busiest = max(map(float, re.findall(r"\d+\.\d+", pressures)))
    if model.vector_bytes == 64:
        # The model misses that 512-bit code has two vector ports.
        busiest = max(busiest, sum(map(_turns_on_a_port, loop)) / 2)
    return busiest, max(busiest, int(total) / ITERATIONS)


def _count_on_32_bit_arm() -> None:
    print("\n32-bit ARM, instructions per element: NEON (scalar)")
    vector, scalar = _assembly(NEON_32), _assembly(SCALAR_32)
    calls = {"q12_sin": "fpsin_batch", "q15_sin": "fpsin_q15_batch", "q31_sin": "fpsin_q31_batch"}
    for kernel, call in calls.items():
        loop = _main_loop(vector, kernel)
        each = len(loop) * KERNELS[kernel] / (_stored_vectors(loop) * NEON_32.vector_bytes)
        print(f"{kernel}: {each:.1f} ({max(map(len, _loops(scalar, call)))})")


def run() -> None:
    """Print cycles for 16 elements: the port bound, and in brackets llvm-mca's simulation."""
    print("\nCycles per 16 elements: busiest port (simulated)")
    assemblies = {model: _assembly(model) for model in MODELS}
    titles = (f"{Path(model.source).name}, {model.cpu}" for model in MODELS)
    print(" " * 12 + "".join(f"{title:>24}" for title in titles))
    for kernel, size in KERNELS.items():
        cells = []
        for model, assembly in assemblies.items():
            loop = _main_loop(assembly, kernel)
            share = 16 * size / (_stored_vectors(loop) * model.vector_bytes)
            bound, simulated = _cycles(model, loop)
            cells.append(f"{bound * share:.1f} ({simulated * share:.1f})")
        print(f"{kernel:12}" + "".join(f"{cell:>24}" for cell in cells))
    _count_on_32_bit_arm()
