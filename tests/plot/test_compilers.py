# SPDX-License-Identifier: MIT
"""The readers against the real tools, which build each generated file."""

import random

import numpy as np
import pytest

from fpsin_plot.read import read
from harness import run

pytestmark = pytest.mark.linux

ENTRIES = 48
SEEDS = range(4)


def edge(rng):
    """Return a magnitude at which some type overflows, or else any."""
    power = 2 ** rng.choice([7, 8, 15, 16, 31])
    return rng.choice([power - 1, power, power + 1, rng.randrange(power), rng.randrange(300)])


def expression(rng, operand, operators, depth=3):
    """Return operands and operators, with only some of the parentheses that would be wise."""
    if not depth or rng.random() < 0.25:
        return operand(rng)
    left, symbol = expression(rng, operand, operators, depth - 1), rng.choice(operators)
    if symbol in ("<<", ">>"):
        # The outer parentheses keep later operators out of the count.
        return f"({left} {symbol} {rng.choice(['3', '7', '4 - 1', '2 * 2'])})"
    right = rng.randrange(1, 9) if symbol == "/" else expression(rng, operand, operators, depth - 1)
    return rng.choice(["{} {} {}", "({} {} {})", "-({} {} {})"]).format(left, symbol, right)


def ours(path):
    """Return the first reading of each name in a file."""
    return {it.name: it for it in read(str(path), "sin", None)[::-1]}


def assert_same(found, built, bits, elements):
    assert found.fault is None
    assert found.bits == bits
    values = found.values.astype(np.int64)
    if found.signed is None:
        values, built = values % 2**bits, np.array(built) % 2**bits
    assert list(zip(elements, values.tolist(), strict=True)) == list(
        zip(elements, map(int, built), strict=True)
    )


C_TYPES = {
    **{f"{u}int{bits}_t": bits for u in ("", "u") for bits in (8, 16, 32)},
    **{"int_least16_t": 16, "uint_least8_t": 8, "short": 16, "unsigned short int": 16},
    **{"signed char": 8, "unsigned char": 8, "int": 32, "unsigned": 32, "sample": 16},
}


def c_integer(rng):
    literal = rng.choice(["{}", "{}", "-{}", "{:#x}", "{}u", "~{:#x}"]).format(edge(rng) % 2**31)
    return f"({rng.choice(list(C_TYPES))}){literal}" if rng.random() < 0.3 else literal


def c_real(rng):
    fraction = rng.choice([1, -1, rng.uniform(-1, 1), rng.uniform(0, 1)])
    left = rng.choice(["{:.9f}", "{:.9f}f", "(float){:.12f}", "{:.6e}F"]).format(fraction)
    right = rng.choice(["{}", "{}.0", "{}.0f"]).format(edge(rng))
    product = f"{left} * {right}{rng.choice(['', ' + 0.5', ' + 0.5f', ' / 3'])}"
    return rng.choice([product, f"({rng.choice(list(C_TYPES))})({product})", right])


def c_element(rng):
    if rng.random() < 0.4:
        return c_real(rng)
    return expression(rng, c_integer, ["+", "-", "*", "/", "<<", ">>", "&", "|"], depth=2)


def built_by_gcc(path, names, spelled="%lld", cast="long long"):
    loops = "".join(
        f'for (unsigned i = 0; i < sizeof {it} / sizeof *{it}; i++) printf("{spelled} ", '
        f'({cast}){it}[i]);\nputs("");\n'
        for it in names
    )
    main = path.with_name("main.c")
    main.write_text(f'#include <stdio.h>\n#include "{path}"\nint main(void) {{\n{loops}}}\n')
    run("gcc", "-w", main, "-o", main.with_suffix(""))
    return [[float(it) for it in row.split()] for row in run(main.with_suffix("")).splitlines()]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("element", [c_element, lambda rng: str(edge(rng) * rng.choice([1, -1]))])
def test_arrays_are_what_gcc_builds(tmp_path, seed, element):
    rng = random.Random(seed)
    arrays = {
        f"t{at}": (kind, [element(rng) for _ in range(ENTRIES)]) for at, kind in enumerate(C_TYPES)
    }
    declarations = (
        f"const {kind} {name}[] = {{\n{', '.join(elements)}\n}};\n"
        for name, (kind, elements) in arrays.items()
    )
    path = tmp_path / "tables.c"
    path.write_text("#include <stdint.h>\ntypedef short sample;\n" + "".join(declarations))
    found = ours(path)
    for (name, (kind, elements)), built in zip(
        arrays.items(), built_by_gcc(path, arrays), strict=True
    ):
        assert_same(found[name], built, C_TYPES[kind], elements)
        assert found[name].signed == (not kind.startswith("u"))


@pytest.mark.parametrize("size", ["", "31", "32", "33"])
@pytest.mark.parametrize("between", [",\n", "\n", " ", " /* 17 */\n\n"])
def test_a_lost_comma_and_a_wrong_length_are_what_gcc_builds(tmp_path, size, between):
    values = [str(round(it)) for it in 1000 * np.sin(np.arange(32) * np.pi / 16)]
    path = tmp_path / "table.c"
    path.write_text(
        f"short t[{size}] = {{{', '.join(values[:20])}{between}{', '.join(values[20:])}}};"
    )
    found = ours(path)["t"]
    assert [found.values.tolist()] == built_by_gcc(path, ["t"])
    assert any("a comma may be missing" in it for it in found.notes) == ("," not in between)


def test_floats_in_an_array_of_doubles_are_what_gcc_builds(tmp_path):
    path = tmp_path / "table.c"
    elements = ", ".join(f"{it:.12f}f" for it in np.sin(np.arange(ENTRIES)))
    path.write_text(f"double t[] = {{{elements}}};")
    found, (built,) = ours(path)["t"], built_by_gcc(path, ["t"], "%.17g", "double")
    assert found.places == 7
    assert found.values == pytest.approx(np.array(built) * 1e7, abs=1e-5, rel=0)


DIRECTIVES = {".byte": 8, ".short": 16, ".hword": 16, ".2byte": 16, ".long": 32, ".4byte": 32}


def built_by_as(path, bits):
    run("as", "--no-warn", path, "-o", path.with_suffix(".o"))
    run("objcopy", "-O", "binary", path.with_suffix(".o"), path.with_suffix(".bin"))
    return np.fromfile(path.with_suffix(".bin"), f"u{bits // 8}").tolist()


@pytest.mark.parametrize("directive", DIRECTIVES)
def test_data_lines_are_what_gnu_as_builds_or_are_refused(tmp_path, directive):
    def operand(rng):
        return rng.choice(["{}", "-{}", "{:#x}", "~{}"]).format(edge(rng) % 2**17)

    rng, bits = random.Random(directive), DIRECTIVES[directive]
    operators = ["+", "-", "*", "/", "<<", "&", "|"]
    elements = [expression(rng, operand, operators, depth=2) for _ in range(8 * ENTRIES)]
    path = tmp_path / "tables.s"
    path.write_text("".join(f"t{at}: {directive} {it}\n" for at, it in enumerate(elements)))
    # The first label also names the whole block, which comes later.
    found, refused = ours(path), 0
    for at, (element, built) in enumerate(zip(elements, built_by_as(path, bits), strict=True)):
        if fault := found[f"t{at}"].fault:
            assert "in some languages" in str(fault) or "too large" in str(fault)
            refused += 1
        else:
            assert_same(found[f"t{at}"], [built], bits, [element])
    assert 0 < refused < len(elements) / 4


@pytest.mark.parametrize("kind", ["<i2", ">i2", "<i4"])
def test_what_objcopy_writes_for_verilog_is_read_in_whole_words(tmp_path, figures, kind):
    one = np.iinfo(kind).max
    np.rint(one * np.sin(np.arange(64) * np.pi / 32)).astype(kind).tofile(tmp_path / "t.bin")
    run("objcopy", "-I", "binary", "-O", "verilog", tmp_path / "t.bin", tmp_path / "t.vh")
    (table,) = figures("--alone", "--compare", "t.vh").curves
    assert (table["one"], table["samples"], table["correctly_rounded"]) == (one, 64, 1)


def verilog_element(rng):
    if rng.random() < 0.15:
        return f"{rng.uniform(-1, 1):.6f} * {edge(rng) % 2**17}"
    if rng.random() < 0.3:
        return expression(rng, lambda rng: str(rng.randrange(300)), ["+", "-", "*", "<<", "|"], 2)
    spelling = rng.choice(["'d{}", "'sd{}", "'h{:x}", "'sh{:X}", "'b{:b}"])
    return f"{rng.choice(['', '-'])}{rng.choice([8, 12, 16])}{spelling.format(edge(rng) % 2**17)}"


@pytest.mark.full
@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("sign", ["", "signed "])
@pytest.mark.parametrize("bits", [8, 12, 16, 18])
@pytest.mark.parametrize("is_memory", [False, True])
def test_assignments_are_what_icarus_verilog_builds(tmp_path, seed, sign, bits, is_memory):
    rng = random.Random(seed)
    elements = [verilog_element(rng) for _ in range(ENTRIES)]
    kind = f"reg {sign}[{bits - 1}:0]"
    if is_memory:
        rows = "".join(f"  y[{at}] = {it};\n" for at, it in enumerate(elements))
        body, shown = f"{kind} y [0:{ENTRIES - 1}];\ninitial begin\n{rows}end\n", "y[a]"
    else:
        rows = "".join(f"  8'd{at}: y <= {it};\n" for at, it in enumerate(elements))
        body, shown = f"{kind} y;\nalways @(a) case (a)\n{rows}endcase\n", "y"
    loop = f'initial #1 for (a = 0; a < {ENTRIES}; a = a + 1) #1 $display("%0d", {shown});'
    path = tmp_path / "rom.v"
    path.write_text(f"module rom;\ninteger a;\n{body}{loop}\nendmodule\n")
    run("iverilog", path, "-o", tmp_path / "rom")
    built = [int(it) for it in run("vvp", tmp_path / "rom").split()]
    assert_same(ours(path)["y"], built, bits, elements)
