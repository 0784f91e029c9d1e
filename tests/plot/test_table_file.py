# SPDX-License-Identifier: MIT
"""--table, as a generator and as a repair."""

import math
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest

from harness import FPSIN_PLOT, STRICT, run

# Options, and the turn, amplitude, centre, phase, number of entries and C type that they give.
NEW = {
    "--turn 256 --one 127 --offset 128": (256, 127, 128, 0, 256, "uint8_t"),
    "--turn 100 --one 1000 --phase -45": (100, 1000, 0, -45, 100, "int16_t"),
    "--turn 256 --range 0:90": (256, 4096, 0, 0, 65, "int16_t"),
    "--turn 64 --one 100 --range -90:90": (64, 100, 0, -90, 33, "int8_t"),
    "--turn 64 --one 2047.5 --offset 2047.5": (64, 2047.5, 2047.5, 0, 64, "uint16_t"),
    "--turn 128 --one 8388607": (128, 8388607, 0, 0, 128, "int32_t"),
}


def wave(turn, one, offset, phase, count):
    return offset + one * np.sin(np.arange(count) * math.tau / turn + math.radians(phase))


def entries(path):
    text = Path(path).read_text()
    if path.endswith(".csv"):
        return [float(line.split(",")[1]) for line in text.splitlines()[2:]]
    if path.endswith(".mem"):
        bits, sign = re.search(r"// (\d+) bits, (\w+)", text).groups()
        top = 2 ** (int(bits) - 1) * (sign == "signed")
        return [(int(word, 16) ^ top) - top for word in text.split("@0")[1].split()]
    return [float(it) for it in re.findall(r"(-?[\d.]+)f?,", text.split("= {")[1])]


@pytest.fixture
def write(figures):
    def call(path, *words):
        assert figures("--alone", "--table", path, *words).status == 0
        return entries(path)

    return call


@pytest.mark.parametrize("path", ["t.c", "t.mem", "t.csv"])
@pytest.mark.parametrize("words", NEW)
def test_a_new_table_is_right_and_reads_back(write, figures, words, path):
    *shape, kind = NEW[words]
    assert np.abs(write(path, *words.split()) - wave(*shape)).max() <= 0.5 + 1e-9
    assert path != "t.c" or f"\nconst {kind} sin_table[{shape[-1]}] = " in Path(path).read_text()
    (back,) = figures("--alone", "--compare", path).curves
    assert (back["verdict"], back["bad_entries"]) == ("correctly rounded", 0)
    assert (back["one"], back["offset"], back["phase_degrees"]) == tuple(shape[1:4])


@pytest.mark.parametrize(
    ("words", "least", "most"),
    [
        ("--format q15", -32767, 32767),
        ("--format q31", 1 - 2**31, 2**31 - 1),
        ("--one 2048 --offset 2048", 0, 4095),
        ("--one 128 --offset 128", 0, 255),
    ],
)
def test_a_peak_that_the_type_cannot_hold_is_limited(write, words, least, most):
    values = write("t.c", "--turn", 16, *words.split())
    assert (min(values), max(values)) == (least, most)
    assert f"limited to {most} */" in Path("t.c").read_text()


def test_ties_keep_the_table_symmetric(write):
    half = [0, 64, 110, 127, 110, 64]
    values = write("t.c", "--turn", 12, "--one", 127, "--offset", 128)
    assert values == [128 + sign * it for sign in (1, -1) for it in half]
    assert write("t.c", "--turn", 12, "--one", 127, "--function", "cos")[:4] == [127, 110, 64, 0]


@pytest.mark.parametrize(("one", "word"), [(2047, "801"), (1000, "fc18"), (100, "9c")])
def test_a_word_is_as_wide_as_full_scale_or_else_as_a_c_type(write, one, word):
    write("t.mem", "--turn", 8, "--one", one)
    assert Path("t.mem").read_text().split()[-2] == word


def test_a_repair_keeps_the_name_and_the_shape(write, plot):
    true = wave(256, 32767, 0, 360 / 512, 64)
    values = np.floor(true).astype(int)
    Path("old.c").write_text(f"short QUARTER[] = {{{', '.join(map(str, values))}}};")
    assert write("t.h", "--compare", "old.c") == np.rint(true).tolist()
    assert "\nstatic const int16_t QUARTER[64] = " in Path("t.h").read_text()
    last = plot("--no-plot", "--compare", "old.c", "--table", "t.c").out.splitlines()[-1]
    formula = "32767 sin(2 pi i / 256 + 0.703125 degrees), correctly rounded"
    assert last == f"wrote t.c: 64 entries of {formula}"


@pytest.mark.parametrize(("places", "kind"), [(4, "float"), (4, "double"), (14, "double")])
def test_decimals_are_repaired_to_as_many_places(write, figures, plot, places, kind):
    true = wave(64, 1, 0, 0, 64)
    cells = [f"{it:.{places}f}" for it in true]
    right, cells[5] = cells[5], "0.25".ljust(places + 2, "0")
    Path("old.c").write_text(f"{kind} s[] = {{{', '.join(cells)}}};")
    assert f"index 5: {cells[5]} should be {right}" in plot("--no-plot", "--compare", "old.c").out
    assert np.abs(write("t.c", "--compare", "old.c") - true).max() < 0.6 * 10**-places
    assert f"const {kind} s[64]" in Path("t.c").read_text()
    (back,) = figures("--alone", "--compare", "t.c").curves
    assert (back["verdict"], back["bad_entries"]) == ("correctly rounded", 0)
    assert (back["one"], back["lsb"]) == (1, pytest.approx(10**-places, rel=1e-12, abs=0))
    assert "cannot hold decimals" in figures("--compare", "old.c", "--table", "t.mem").refusal()


def test_a_repaired_memory_keeps_its_width(write):
    true = wave(64, 1000, 0, 0, 64)
    Path("old.mem").write_text("".join(f"{math.floor(it + 1e-9) % 2**18:05x}\n" for it in true))
    assert write("t.mem", "--compare", "old.mem") == np.rint(true).tolist()
    assert "// 18 bits, signed" in Path("t.mem").read_text()


def test_a_function_gives_a_turn_in_its_units(write, library):
    values = write("t.c", "--compare-lib", f"{library}:byte_wave:uint8_t(uint8_t)")
    assert values == np.rint(wave(256, 127, 128, 0, 256)).tolist()


def test_uneven_angles_need_a_csv(write, figures):
    angles = np.array([0, 10, 15, 30, 45, 80, 100, 150, 200, 210, 270, 300, 355])
    true = 1000 * np.sin(np.radians(angles))
    np.savetxt("old.csv", np.column_stack([angles, np.floor(true + 1e-9)]), "%d", ",")
    words = ["--compare", "old.csv", "--turn", 360, "--one", 1000]
    assert "write a .csv" in figures(*words, "--table", "t.c").refusal()
    assert write("t.csv", *words) == np.rint(true).tolist()
    assert np.loadtxt("t.csv", delimiter=",", skiprows=2)[:, 0].tolist() == angles.tolist()


def test_what_is_no_sine_is_not_repaired(figures):
    np.savetxt("old.txt", np.abs(np.rint(wave(64, 4096, 0, 0, 64))), "%d")
    assert "fits no sine" in figures("--compare", "old.txt", "--table", "t.c").refusal()
    assert not Path("t.c").exists()


@pytest.mark.linux
def test_standard_input_is_not_overwritten(write):
    before = write("t.c", "--turn", 8)
    with Path("t.c").open() as file:
        words = [FPSIN_PLOT, "--no-plot", "--compare", "-", "--one", "99", "--table", "t.c"]
        result = subprocess.run(words, stdin=file, capture_output=True, text=True)
    assert (result.returncode, "overwrite an input" in result.stderr) == (2, True)
    assert entries("t.c") == before


def test_the_c_compiles_and_holds_the_entries(write):
    # This table's column is named as a function of C is.
    Path("old.csv").write_text(
        "x,sin\n" + "".join(f"{i},{v:.0f}\n" for i, v in enumerate(wave(8, 99, 0, 0, 8)))
    )
    sine = write("a.h", "--compare", "old.csv")
    cosine = write("b.c", "--turn", 8, "--format", "q31", "--function", "cos")
    Path("main.c").write_text("""#include <math.h>
        #include <stdio.h>
        #include "a.h"
        extern const int32_t cos_table[8];
        int main(void) {
            for (int i = 0; i < 8; i++) printf("%d %d\\n", sin_table[i], (int)cos_table[i]);
        }""")
    run("cc", "-std=c99", *STRICT, "main.c", "b.c")
    assert run("./a.out").split() == [
        f"{it:.0f}" for row in zip(sine, cosine, strict=True) for it in row
    ]


def test_a_tie_is_a_tie_at_any_amplitude(write):
    values = write("t.csv", "--turn", 360, "--one", 2**31 - 1)
    assert [values[it] for it in (30, 150, 210, 330)] == [2**30, 2**30, -(2**30), -(2**30)]


@pytest.mark.parametrize("path", ["t.c", "t.mem", "t.csv"])
@pytest.mark.parametrize("degrees", ["0:90", "10:50", "-45:200"])
@pytest.mark.parametrize("phase", [30, -17.3])
@pytest.mark.parametrize(("turn", "one"), [(1024, 127), (100, 1000), (256, 2**31 - 1)])
def test_any_part_at_any_phase_reads_back(write, figures, path, degrees, phase, turn, one):
    write(path, "--turn", turn, "--one", one, "--phase", phase, "--range", degrees)
    (back,) = figures("--alone", "--compare", path).curves
    assert (back["verdict"], back["bad_entries"]) == ("correctly rounded", 0)
    assert (back["turn"], back["one"], back["offset"]) == (turn, one, 0)


def test_a_comment_is_not_believed_against_the_entries(write, figures):
    write("t.c", "--turn", 64, "--one", 1000, "--phase", 30)
    Path("t.c").write_text(Path("t.c").read_text().replace("/ 64 + 30", "/ 65 + 31"))
    (back,) = figures("--alone", "--compare", "t.c").curves
    assert (back["turn"], back["phase_degrees"], back["correctly_rounded"]) == (64, 30, 1)


def declare(kind, values):
    Path("old.c").write_text(f"{kind} t[] = {{{', '.join(f'{it:.0f}' for it in values)}}};")


def test_a_repair_changes_only_what_is_not_correctly_rounded(write):
    # 127 sin(30 degrees) is a tie, which this table breaks one way and a new one the other.
    right = np.ceil(wave(360, 127, 0, 0, 360).round(9) - 0.5)
    declare("int8_t", right + (np.arange(360) == 50))
    assert write("t.c", "--compare", "old.c") == right.tolist()


@pytest.mark.parametrize(
    ("kind", "one", "count", "most"),
    [
        ("uint16_t", 65536, 65, 65535),
        ("uint8_t", 256, 65, 255),
        ("uint16_t", 1000, 65, 1000),
        ("int32_t", 100, 256, 100),
        ("double", 1000, 256, 1000),
    ],
)
def test_a_repair_keeps_the_type(write, kind, one, count, most):
    right = np.rint(wave(256, one, 0, 0, count))
    declare(kind, right + 7 * (np.arange(count) == 9))
    assert write("t.c", "--compare", "old.c") == np.minimum(right, most).tolist()
    assert f"const {kind} t[{count}]" in Path("t.c").read_text()


@pytest.mark.parametrize(("kind", "bits"), [("uint16_t", 16), ("uint16_t", 14), ("int16_t", 12)])
def test_a_repair_keeps_twos_complement(write, kind, bits):
    right = np.rint(wave(64, 2000, 0, 0, 64)) % 2**bits
    declare(kind, right + 7 * (np.arange(64) == 9))
    assert write("t.c", "--compare", "old.c") == right.tolist()
    assert f"const {kind} t[64]" in Path("t.c").read_text()


def test_a_repair_keeps_an_unsigned_wave_in_its_signed_type(write):
    right = np.rint(wave(64, 127, 128, 0, 64))
    declare("int8_t", right + 7 * (np.arange(64) == 9))
    assert write("t.c", "--compare", "old.c") == right.tolist()
    assert "const int8_t t[64]" in Path("t.c").read_text()


def test_a_type_that_cannot_hold_the_stated_wave_is_refused(figures):
    declare("int8_t", np.rint(wave(64, 127, 0, 0, 64)))
    message = figures("--compare", "old.c", "--one", 130, "--table", "t.c").refusal()
    assert "cannot hold -130 to 130" in message


@pytest.mark.parametrize("copies", [0, 2])
def test_a_repair_restores_the_length(write, copies):
    right = np.rint(wave(128, 1000, 0, 0, 128))
    declare("short", np.repeat(right, np.where(np.arange(128) == 50, copies, 1)))
    assert write("t.c", "--compare", "old.c") == right.tolist()


@pytest.mark.parametrize("path", ["t.c", "t.mem"])
def test_a_signed_index_is_read_and_kept(write, figures, path):
    right = np.fft.ifftshift(np.rint(wave(128, 100, 0, -90, 64)))
    declare("int8_t", right + 7 * (np.arange(64) == 40))
    (old,) = figures("--alone", "--compare", "old.c").curves
    assert (old["turn"], old["phase_degrees"], old["verdict"]) == (128, 0, "correctly rounded")
    assert [it["index"] for it in old["first_bad"]] == [40]
    assert write(path, "--compare", "old.c") == right.tolist()


@pytest.mark.linux
@pytest.mark.parametrize("name", ["signed", "class", "int16_t", "tan", "INT8_MAX", "linux", "main"])
def test_a_column_of_any_name_compiles(write, name):
    rows = "".join(f"{i},{v:.0f}\n" for i, v in enumerate(wave(8, 99, 0, 0, 8)))
    Path("old.csv").write_text(f"angle,{name}\n{rows}")
    write("t.c", "--compare", "old.csv", "--array", name)
    run("cc", "-Wall", "-Werror", "-c", "t.c")
    assert " sin_table[8]" in Path("t.c").read_text()
