# SPDX-License-Identifier: MIT
"""--compare on tables as people have them: any syntax, any part of a turn, any scale."""

import json
import struct
import sys
from pathlib import Path

import numpy as np
import pytest

from harness import FPSIN_PLOT, run

W = [0, 2896, 4096, 2896, 0, -2896, -4096, -2896]
W_ERROR = 0.309
DAC = [128, 199, 228, 199, 128, 57, 28, 57]
DAC_ERROR = 0.289


def each(template, values=W, between=""):
    return between.join(
        template.format(v=v, h=v & 0xFFFF, i=i, a=4096 * i) for i, v in enumerate(values)
    )


def listed(values):
    return ", ".join(map(str, values))


def wave(count, turn, one=4096, offset=0, phase=0, rounding=np.rint):
    return rounding(true(count, turn, one, offset, phase)).astype(int)


def true(count, turn, one=4096, offset=0, phase=0):
    return np.round(
        offset + one * np.sin(np.arange(count) * 2 * np.pi / turn + np.radians(phase)), 9
    )


@pytest.fixture
def measure(figures):
    def call(content, *words):
        content = content if isinstance(content, str | bytes) else listed(content)
        Path("t").write_bytes(content if isinstance(content, bytes) else content.encode())
        return figures("--alone", "--compare", "t", *words)

    return call


def units(table):
    return table["turn"], table["one"], table["offset"], table["phase_degrees"]


L = listed(W)
SOURCES = {
    "python": (f"import x  # [1, 2]\nS = [{L}]\nprint(S[3], f(1, 2))", "S"),
    "python tuple": (f"S = (\n{L},\n)", "S"),
    "numpy": (f"lut = np.array([{L}], dtype=np.int16)", "lut"),
    "rust": (f"#[rustfmt::skip]\npub const S: [i16; 8] = [{L}];", "S"),
    "rust suffixes": ("static S: &[i16] = &[" + each("{v:_}i16, ") + "];", "S"),
    "go": (f"var s = [...]int16{{{L}}}", "s"),
    "java": ("static final short[] S = {" + each("(short) 0x{h:04x}, ") + "};", "S"),
    "javascript": (f"const s = new Int16Array([{L}]);", "s"),
    "json": (json.dumps({"rate": 8, "s": W}, indent=1), "s"),
    "lua": (f"-- {{1, 2}}\nlocal s = {{{L}}}", "s"),
    "pascal": (f"const S: array[0..7] of integer = ({L});", "S"),
    "matlab": ("s = [" + each("{v} ") + "];", "s"),
    "vhdl": (f"constant S : rom(0 to 7) := ( -- one (1, 2) turn\n{L});", "S"),
    "vhdl conversions": (
        "constant S : t := (" + each("to_signed({v}, 16)", between=",") + ");",
        "S",
    ),
    "vhdl bit strings": (
        "constant S : t := (" + each('{i} => x"{h:04X}"', between=",\n") + ");",
        "S",
    ),
    "vhdl cases": (each('when {i} => q <= "{h:016b}";\n'), "q"),
    "systemverilog": ("logic [15:0] s [8] = '{" + each("16'h{h:04x}", between=", ") + "};", "s"),
    "verilog cases": ("case (a)\n" + each("3'd{i}: q <= 16'h{h:04x};\n") + "endcase", "q"),
    "assignments": (each("s[{i}] = {v};\n"), "s"),
    "define": ("#define S \\\n" + each("{v}", between=", \\\n") + "\nint x;", "S"),
    "define with braces": (f"#define S {{ \\\n{L} \\\n}}\n", "S"),
    "member": (f"struct osc o = {{ .n = 8, .s = {{{L}}}, .gain = {{1, 2}} }};", "s"),
    "macro on each": ("const q s[] = {" + each("FIX({v}), ") + "};", "s"),
    "disabled code": (f"#if 0\nint s[] = {{1, 2, 3, 4, 9}};\n#endif\nint s[] = {{{L}}};", "s"),
    "rows": ("int s[2][4] = {{" + listed(W[:4]) + "},\n{" + listed(W[4:]) + "}};", "s"),
    "several arrays": (
        f"int ramp[] = {{1, 2, 3, 4, 5, 6, 7, 8, 9}}; int t[] = {{{L}}}; int g[] = {{1, 2}};",
        "t",
    ),
    "gnu as": (f"s:\n\t.hword {listed(W[:4])} @ up\n\t.hword {listed(W[4:])}\n\tbx lr\n", "s"),
    "68000": ("S\tdc.w\t" + each("${h:X}", between=",") + " ; 8\n", "S"),
    "x86": ("s label word\n" + each(" dw 0{h:X}h\n"), None),
    "masm": (f"  s dw {listed(W[:2])}\n    dw {listed(W[2:])}\n", "s"),
    "label inside": (f"sin: .word {listed(W[:2])}\ncos: .word {listed(W[2:])}\n", "sin"),
    "basic": (f"10 FOR I=0 TO 7\n20 DATA {L}\n", None),
    "time stamps": ("boot v1.2\n" + each("12:00:0{i}.001 -> {v}\n") + "done", None),
    "calls": (each("sin({a}) = {v}\n"), "sin"),
    "labelled": (each("angle:{a},sin:{v}\n"), "sin"),
    "little-endian": (struct.pack("<8h", *W), None),
    "big-endian": (struct.pack(">8h", *W), None),
    "raw 32 bits": (struct.pack("<8i", *W), None),
    "intel hex": (":100000000000500B0010500B0000B0F400F0B0F4F2\n:00000001FF\n", None),
    "14-bit memory": (each("{v:x}\n", [v % 2**14 for v in W]), None),
    "signed coe": (f"memory_initialization_radix=10;\nmemory_initialization_vector=\n{L};", None),
    "unsigned": (each("{a},{h}\n"), None),
    "swapped columns": (each("{v},{a}\n"), "column 1"),
    "unnamed columns": (each("{i},7,{v}\n"), "column 3"),
    "decimal suffix": ("s dw " + each("{v}d", between=","), "s"),
    "converted assignments": (each("assign s[{i:02}] = $signed({v} );\n"), "s"),
    "one in four": (each("{v}, 55, -3, 900, "), None),
    "interleaved": (each("{v}, 55, "), None),
    "guard entries": (f"{L}, 0, 2896", None),
}


@pytest.mark.parametrize("name", SOURCES)
def test_any_syntax(measure, name):
    content, array = SOURCES[name]
    (table,) = measure(content).curves
    assert table["max_error_lsb"] == pytest.approx(W_ERROR, abs=1e-3)
    assert (table["fits"], table["one"]) == (True, 4096)
    assert array is None or table["array"] == array


MEMORIES = {
    "one line": each("{v:x} ", DAC),
    "padded, with addresses": "// rom\n@0\n"
    + each("{v:04X} /* {i} */\n", DAC[:4])
    + "@4 "
    + each("{v:04X}\n", DAC[4:]),
    "out of order": "@4 " + each("{v:x} ", DAC[4:]) + "@0 " + each("{v:x} ", DAC[:4]),
    "binary": each("{v:08b}\n", DAC),
    "coe": "; a, 1\nMEMORY_INITIALIZATION_RADIX=16;\nMEMORY_INITIALIZATION_VECTOR=\n"
    + each("{v:x}", DAC, ",\n")
    + ";\n",
    "mif": "-- x\nWIDTH=8;\nDEPTH=8;\nADDRESS_RADIX=UNS;\nDATA_RADIX=HEX;\n% y %\n"
    "CONTENT BEGIN\n[0..7] : 80;\n1 : C7 E4 C7;\n[5..7] : 39;\n6 : 1C;\nEND;\n",
    "bytes": bytes(DAC),
    "assembler": ".byte " + each("${v:02x}", DAC, ","),
    "pic decimals": "t: ; (1 ~ 255)\n db " + each("d'{v}'", DAC, ", "),
    "pic": each(" retlw 0x{v:02x}\n", DAC),
}


@pytest.mark.parametrize("name", MEMORIES)
def test_offset_binary_in_memory_files(measure, name):
    (table,) = measure(MEMORIES[name]).curves
    assert table["max_error_lsb"] == pytest.approx(DAC_ERROR, abs=1e-3)
    assert units(table) == (8, 100, 128, 0)


@pytest.mark.parametrize(
    ("values", "error", "line"),
    [
        ("0,71,100,71,0,-71,-100,-71", 0.289, "whole wave, 8 to a turn, amplitude 100"),
        ("0,1,3,4,5,6,6,7", 0.467, "quarter wave, 32 to a turn, amplitude 7"),
        ("0,23170,32767,23170,0,-23170,-32768,-23170", 0.475, "amplitude 32768"),
        ("2048,3496,4095,3496,2048,600,0,600", 0.155, "amplitude 2048, centre 2048"),
        ("1567,3784,3784,1567,-1567,-3784,-3784,-1567", 0.471, "starting at 22.5 degrees"),
        ("0,1736,3420,5000,6428,7660,8660,9397", 0.482, "36 to a turn, amplitude 10000"),
        ("4096,2896,0,-2896,-4096,-2896,0,2896", 0.309, "a cosine"),
    ],
)
def test_small_cases(measure, values, error, line):
    (table,) = measure(values).curves
    assert table["max_error_lsb"] == pytest.approx(error, abs=1e-3)
    assert table["notes"][0].endswith(line)


SHAPES = {
    "about 32767.5": (256, 256, 32767.5, 32767.5, 0),
    "closed quarter": (65, 256, 32768, 0, 0),
    "half": (128, 256, 255, 0, 0),
    "turn and a quarter": (320, 256, 256, 0, 0),
    "from 30 degrees": (360, 360, 1000, 0, 30),
    "half steps of a quarter": (256, 1024, 32767, 0, 360 / 2048),
    "from the trough": (100, 100, 500, 500, -90),
    "from half a turn": (256, 256, 4096, 0, 180),
    "radians in Q16": (102688, 2 * np.pi * 65536, 65536, 0, 0),
    "many turns": (4800, 48, 20000, 0, 0),
    "16 bits shifted up": (65, 256, 32767 * 65536, 0, 0),
    "32 bits": (513, 2048, 2**31 - 1, 0, 0),
}


@pytest.mark.parametrize("name", SHAPES)
def test_any_shape_and_its_advice(measure, name):
    shape = SHAPES[name]
    values = wave(*shape)
    (table,) = measure(values).curves
    assert units(table) == pytest.approx(shape[1:], rel=1e-12)
    assert table["max_error_lsb"] == pytest.approx(np.abs(values - true(*shape)).max(), abs=1e-5)

    advice = measure(values, "--max-error", "1").refusal().split(": use ")[1].split()
    (stated,) = measure(values, "--max-error", "1", *advice).curves
    assert stated["max_error_lsb"] == pytest.approx(table["max_error_lsb"], abs=1e-5)


@pytest.mark.parametrize(
    ("angles", "turn"),
    [(np.arange(360), 360), (np.arange(0, 65536, 64), 65536), (np.arange(63) / 10, 2 * np.pi)],
)
def test_angles_in_other_units(measure, angles, turn):
    values = np.rint(32767 * np.sin(angles * 2 * np.pi / turn))
    content = "".join(f"{angle},{value}\n" for angle, value in zip(angles, values, strict=True))
    assert units(measure(content).curves[0]) == (turn, 32767, 0, 0)
    assert (
        measure(content, "--max-error", "1").refusal().endswith(f"use --turn {turn} --one 32767\n")
    )


@pytest.mark.parametrize(
    ("rounding", "one", "offset"),
    [
        (np.floor, 4096, 0),
        (np.trunc, 1000, 0),
        (np.trunc, 77, 0),
        (np.floor, 127, 128),
        (np.floor, 127.5, 127.5),
    ],
)
def test_truncation_is_not_flattered(measure, rounding, one, offset):
    (table,) = measure(wave(256, 256, one, offset, rounding=rounding)).curves
    assert (table["one"], table["offset"]) == (one, offset)
    assert 0.9 < table["max_error_lsb"] <= 1


def test_a_sagging_curve_is_held_to_its_plain_amplitude(measure):
    corners = np.arange(0, 1025, 32)
    values = np.rint(np.interp(np.arange(1024), corners, true(33, 32, 32767)))
    (table,) = measure(values.astype(int)).curves
    assert table["one"] in (32767, 32768)
    assert table["max_error_lsb"] > 150


def test_a_slightly_wrong_gain_or_centre_is_an_error(measure):
    (table,) = measure(wave(256, 256, 32645, 20)).curves
    assert (table["one"], table["offset"], round(table["max_error_lsb"])) == (32768, 0, 143)
    assert "--one 32645 --offset 20" in table["notes"][1]


@pytest.mark.parametrize("count", [16, 64, 1000])
def test_a_few_bad_entries_do_not_move_the_answer(measure, count):
    values = wave(count, count, 1000)
    values[3] = 30000
    if count > 16:
        values[[20, 21, 50]] = [0, -values[21], values[50] + 9]
    (table,) = measure(values).curves
    assert (units(table), table["fits"], table["worst_index"]) == ((count, 1000, 0, 0), True, 3)
    assert "index 3" in run(FPSIN_PLOT, "--no-plot", "--compare", "t")


def test_the_formats_own_tables_keep_its_angles(measure):
    for count in (512, 513):
        (table,) = measure(wave(count, 512)).curves
        assert (units(table), table["worst_angle"] % 64) == ((32768, 4096, 0, 0), 0)
        assert table["sfdr_db"] > 80
        assert measure(wave(count, 512), "--max-error", "0.5").status == 0
    (table,) = measure(wave(64, 64, 1000), "--turn", "360", "--one", "1000").curves
    assert (table["turn"], table["max_error_lsb"] <= 0.5) == (360, True)


def test_max_error_judges_a_near_miss_in_the_formats_units(measure):
    assert measure(wave(256, 256, 4095)).curves[0]["one"] == 4095
    assert measure(wave(256, 256, 4095), "--max-error", "0.6").status == 1
    assert measure(wave(256, 256, 4095), "--max-error", "0.6", "--one", "4095").status == 0


@pytest.mark.parametrize(
    ("option", "value", "key"),
    [
        ("--turn", 16, "turn"),
        ("--turn", 8.5, "turn"),
        ("--one", 3000, "one"),
        ("--offset", -700, "offset"),
        ("--phase", -45, "phase_degrees"),
    ],
)
def test_what_is_stated_wins(measure, option, value, key):
    (table,) = measure(W, option, value).curves
    assert (table[key], table["fits"]) == (value, False)
    assert table["max_error_lsb"] > 500


NO_SINES = {
    "lost sign": np.abs(wave(256, 256)),
    "triangle": np.rint(np.arcsin(true(256, 256, 1)) * 80).astype(int),
    "gamma": np.rint(255 * (np.arange(256) / 255) ** 2.2).astype(int),
    "noise": np.random.default_rng(1).integers(-100, 100, 64),
    "small ramp": np.arange(65) * 47 // 64,
    "flat": [5] * 20,
}


@pytest.mark.parametrize("name", NO_SINES)
def test_what_is_no_sine_is_marked_and_still_drawn(measure, plot, name):
    (table,) = measure(NO_SINES[name]).curves
    assert not table["fits"]
    assert name != "lost sign" or (table["max_error_lsb"], table["sfdr_db"]) == (8192, None)
    result = plot("--compare", "t", "-o", "a.svg", "--panels", "curve")
    assert (result.status, "FITS NO SINE" in result.out) == (0, True)
    assert "FITS NO SINE" in Path("a.svg").read_text()


def test_an_unsigned_wave_that_is_no_sine_is_drawn_about_its_own_centre(measure):
    (table,) = measure(wave(64, 64, 700, 1024) + wave(64, 32, 300)).curves
    assert (table["fits"], table["offset"], table["one"] < 1000) == (False, 1024, True)


def test_a_sine_is_taken_before_its_negative(measure):
    up, down = (listed(it * wave(64, 256, 256, rounding=np.ceil)) for it in (1, -1))
    assert measure(f"int a[] = {{{down}}}; int b[] = {{{up}}};").curves[0]["array"] == "b"


def test_the_sine_among_arrays_is_named_with_the_others(measure):
    arrays = {"cosine": wave(64, 64, 127, phase=90), "saw": range(99), "SINE": wave(64, 256, 32768)}
    content = "".join(f"int {name}[] = {{{listed(values)}}};\n" for name, values in arrays.items())
    assert measure(content).curves[0]["notes"][:2] == [
        "SINE: quarter wave, 256 to a turn, amplitude 32768",
        "other sines: cosine; --array chooses",
    ]
    assert measure(content, "--array", "cosine").curves[0]["one"] == 127
    assert measure(content, "--function", "cos").curves[0]["array"] == "cosine"
    assert "it has cosine, saw, SINE" in measure(content, "--array", "tan").refusal()


def test_a_sound_array_does_not_stand_in_for_a_broken_sine(measure):
    (table,) = measure(f"int window[] = {{{L}}}; int sine[] = {{{listed(np.abs(W))}}};").curves
    assert (table["array"], table["fits"]) == ("sine", False)


@pytest.mark.parametrize(
    ("count", "phase"), [(64, 0), (65, 0), (128, 0), (129, 0), (64, 360 / 512), (65, 90)]
)
def test_a_part_has_the_sfdr_of_its_whole(measure, count, phase):
    whole = np.abs(np.fft.rfft(wave(256, 256, 1000, phase=phase)))
    (table,) = measure(wave(count, 256, 1000, phase=phase)).curves
    assert table["sfdr_db"] == pytest.approx(20 * np.log10(whole[1] / whole[2:].max()))
    assert "unfolds" in table["notes"][-1]


def test_our_own_curve_failing_names_the_way_out(measure, figures):
    assert measure(W, "--max-error", "1").status == 0
    result = figures("--compare", "t", "--max-error", "1")
    assert (result.status, "--alone" in result.err) == (1, True)


def peak_bytes(path):
    code = (
        "import pathlib, re, sys, fpsin_plot.cli as cli\n"
        "assert not cli.main(['--alone', '--no-plot', '--compare', sys.argv[1]])\n"
        r"print(re.search(r'VmHWM:\s*(\d+)', pathlib.Path('/proc/self/status').read_text())[1])"
    )
    *lines, kibibytes = run(sys.executable, "-c", code, path).splitlines()
    return " ".join(" ".join(lines).split()), int(kibibytes) * 1024


@pytest.mark.full
def test_two_million_rows_take_little_memory(tmp_path):
    values = wave(2_000_000, 2_000_000, 2**23 - 1)
    (tmp_path / "t").write_text("angle,value\n" + each("{i},{v}\n", values.tolist()))
    output, peak = peak_bytes(tmp_path / "t")
    assert "whole wave, 2000000 to a turn, amplitude 8388607" in output
    assert peak < 400e6


def test_a_hundred_arrays(tmp_path):
    noise = np.random.default_rng(1).integers(-30000, 30000, (99, 7500))
    arrays = [*noise[:70], wave(7500, 7500, 30000), *noise[70:]]
    (tmp_path / "t").write_text(
        "".join(f"int a{i}[] = {{{listed(it)}}};\n" for i, it in enumerate(arrays))
    )
    output, peak = peak_bytes(tmp_path / "t")
    assert "a70: whole wave" in output
    assert peak < 200e6
