# SPDX-License-Identifier: MIT
"""What a file's own language makes of it, and what is said where that is open."""

import json
import subprocess
import sys

import numpy as np
import pytest

import fpsin_plot
from fpsin_plot import InputError
from fpsin_plot.choices import MOST_ROWS
from fpsin_plot.read import read as read_runs

COUNT, PEAK = 32, 8


def sine(one, centre=0, count=COUNT):
    return np.rint(centre + one * np.sin(np.arange(count) * 2 * np.pi / count)).astype(int).tolist()


def listed(values, template="{v}", between=", "):
    return between.join(template.format(v=v, i=i) for i, v in enumerate(values))


def lines(values, template):
    return listed(values, template + "\n", "")


@pytest.fixture
def path(tmp_path):
    def write(content):
        (tmp_path / "t").write_text(content)
        return str(tmp_path / "t")

    return write


@pytest.fixture
def read(path):
    return lambda content, **options: fpsin_plot.from_file(path(content), **options)


def notes(table):
    return "\n".join(table.notes)


def mif(values, width, depth=COUNT):
    head = f"DEPTH={depth};\nWIDTH={width};\nADDRESS_RADIX=UNS;\nDATA_RADIX=DEC;\n"
    return f"{head}CONTENT BEGIN\n{lines(values, '{i} : {v};')}END;\n"


BYTES = {
    "c": lambda it: f"const uint8_t t[] = {{{listed(it)}}};",
    "c, least": lambda it: f"const uint_least8_t t[] = {{{listed(it)}}};",
    "c, typedef": lambda it: f"typedef unsigned char b;\ntypedef b c;\nc t[] = {{{listed(it)}}};",
    "c, assigned": lambda it: f"uint8_t t[32];\nvoid f() {{\n{lines(it, 't[{i}] = {v};')}}}",
    "c, returned": lambda it: f"uint8_t f(int a) {{\n{lines(it, 'case {i}: return {v};')}}}",
    "c++": lambda it: f"using b = std::uint8_t;\nstd::array<b, 32> t = {{{listed(it)}}};",
    "rust": lambda it: f"const T: [u8; 32] = [{listed(it)}];",
    "go": lambda it: f"var t = []byte{{{listed(it)}}}",
    "numpy": lambda it: f"t = np.array([{listed(it)}], dtype=np.uint8)",
    "gnu as": lambda it: lines(it, " .byte {v}"),
    "68000": lambda it: f"t: dc.b {listed(it)}",
    "mif": lambda it: mif(it, 8),
    "verilog, sized": lambda it: lines(it, "{i}: y = 8'd{v};"),
    "verilog, declared": lambda it: "output reg [7:0] y;\n" + lines(it, "{i}: y = {v};"),
    "systemverilog": lambda it: f"logic [7:0] t [32] = '{{{listed(it)}}};",
    "vhdl": lambda it: f"constant t : rom := ({listed(it, 'to_unsigned({v}, 8)')});",
    "vhdl, vectors": lambda it: f"t := ({listed(it, 'conv_std_logic_vector({v}, 8)')});",
}


@pytest.mark.parametrize("name", BYTES)
def test_a_stated_width_is_kept_and_wraps_what_exceeds_it(read, name):
    fitting = read(BYTES[name](sine(100, 128)))
    assert (fitting.origin.bits, fitting.values.tolist()) == (8, sine(100, 128))
    assert "cannot hold" not in notes(fitting)

    peaked = read(BYTES[name](sine(128, 128)))
    assert (peaked.origin.fits, peaked.values[PEAK]) == (True, 0)
    assert f"at line {peaked.lines[PEAK]}, 256 becomes 0" in notes(peaked)

    wide = read(BYTES[name](sine(511, 512)))
    assert not wide.origin.fits
    assert (wide.values % 256).tolist() == [it % 256 for it in sine(511, 512)]
    assert "512 becomes 0" in notes(wide)


def test_an_unsigned_wave_in_a_signed_type_is_taken_as_written(read, path):
    content = f"int8_t t[] = {{{listed(sine(100, 128))}}};"
    assert read_runs(path(content), "sin", None)[0].values[PEAK] == 228 - 256
    table = read(content)
    assert (table.origin.fits, table.values.tolist()) == (True, sine(100, 128))
    assert "128 becomes -128" in notes(table)
    assert "are taken as written" in notes(table)
    peaked = read(f"int8_t t[] = {{{listed(sine(128, 128))}}};")
    assert (peaked.origin.fits, peaked.values[PEAK]) == (True, 0)


def test_the_peak_of_a_quarter_wave_is_not_taken_as_written(read):
    assert read(f"short t[] = {{{listed(sine(32768, count=128)[:33])}}};").values[-1] == -32768


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (f"int t[] = {{{listed(sine(32768))}}};", "depends on the target; in 16 bits, 32768 at"),
        (f"long t[] = {{{listed(sine(2**31))}}};", "in 32 bits, 2147483648 at"),
        (lines(sine(32768), " .word {v}"), "in 16 bits, 32768 at line 9 would become -32768"),
        (f"sample t[] = {{{listed(sine(128, 128))}}};", "not known; in 8 bits, 256 at"),
    ],
    ids=["int", "long", ".word", "unknown"],
)
def test_an_open_width_is_noted_where_it_matters(read, content, note):
    table = read(content)
    assert table.values.argmax() == PEAK
    assert note in notes(table)


@pytest.mark.parametrize("one", [32767, 100000])
def test_an_open_width_is_not_noted_where_it_does_not(read, one):
    assert read(f"int t[] = {{{listed(sine(one))}}};").notes[1:] == ()


@pytest.mark.parametrize(
    "template", ["char[] t = {{{}}};", "std::map<uint8_t, uint16_t> t = {{{}}};"]
)
def test_another_type_is_not_taken_for_a_byte(read, template):
    assert read(template.format(listed(sine(999, 1000)))).values.tolist() == sine(999, 1000)


@pytest.mark.parametrize(
    ("template", "peak", "value", "note"),
    [
        ("int16_t t[] = {{{}}};", "(int16_t)(1.0 * 32768)", 32767, "undefined"),
        ("int16_t t[] = {{{}}};", "32768.0", 32767, "undefined"),
        ("const T: [i16; 32] = [{}];", "(1.0 * 32768.0) as i16", 32767, "32768 becomes 32767"),
        ("const T: [i16; 32] = [{}];", "32768 as i16", -32768, "32768 becomes -32768"),
        ("const T: [i32; 32] = [{}];", "32767 + 257 as u8 as i32", 32768, "33024 becomes 32768"),
        ("short[] t = {{{}}};", "(short)(1.0 * 32768)", -32768, "32768 becomes -32768"),
        ("var t = [32]int16{{{}}}", "1<<15 - 1", 32767, ""),
        ("int16_t t[] = {{{}}};", "1<<15 - 1", 16384, ""),
    ],
)
def test_each_language_has_its_own_rules(read, template, peak, value, note):
    elements = sine(32767)
    elements[PEAK] = peak
    table = read(template.format(listed(elements)))
    assert table.values[PEAK] == value
    assert note in notes(table)
    assert ("undefined" in notes(table)) == (note == "undefined")


@pytest.mark.parametrize(
    ("content", "peak", "message"),
    [
        (lambda it: f"t = [{listed(it)}]", "1<<15 - 1", "is 16384 in some languages and 32767"),
        (lambda it: f"t = [{listed(it)}]", "(int16_t)32768.0", "is -32768 in some languages"),
        (lambda it: lines(it, "t[{i}] = {v};"), "1<<15 - 1", "in some languages"),
        (lambda it: lines(it, " .short {v}"), "1<<15 - 1", "in some languages"),
        (lambda it: lines(it, " .short {v}"), "077", "'077' is octal to GNU as"),
        (lambda it: lines(it, "5'd{i}: y = {v};"), "-8'd4 >> 1", "depends on the width"),
        (lambda it: f"short t[] = {{{listed(it)}}};", "1\n2", "a comma may be missing"),
    ],
)
def test_where_languages_disagree_it_is_refused(read, content, peak, message):
    elements = sine(32767)
    elements[PEAK] = peak
    with pytest.raises(InputError, match=f"line [19]: .*{message}"):
        read(content(elements))


def test_padding_that_cannot_be_octal_is_decimal(read):
    assert read(lines(sine(100, 100), " db {v:03}")).values.tolist() == sine(100, 100)
    assert "though C reads octal" in notes(read(lines(sine(100, 100), "t[{i}] = {v:03};")))


def test_the_least_value_is_no_overflow_in_verilog(read):
    values = np.minimum(sine(128), 127)
    spelled = [f"{'-' * int(it < 0)}8'sd{abs(it)}" for it in values]
    narrow, wide = (
        read(f"reg signed [{top}:0] y;\n" + lines(spelled, "{i}: y = {v};")) for top in (7, 15)
    )
    assert (narrow.values.tolist(), "becomes" in notes(narrow)) == (values.tolist(), False)
    assert "-128 becomes 128" in notes(wide)


@pytest.mark.parametrize("rows", [2, 4])
def test_the_rows_of_a_matrix_need_no_commas(read, rows):
    body = "\n".join(map(listed, np.reshape(np.roll(sine(1000), -1), (rows, -1))))
    assert read(f"t = [{body}];").values.tolist() == np.roll(sine(1000), -1).tolist()


def test_fortran_continues_a_list_after_its_comma(read):
    body = ", &\n".join(map(listed, np.reshape(sine(1000), (8, -1))))
    assert read(f"t = (/ {body} /)").values.tolist() == sine(1000)


def test_a_directive_that_makes_data_is_named(read):
    table = read(f"t: .byte {listed(sine(100))}\n .fill 4, 1, 0\n")
    assert ".fill at line 2 is not carried out" in notes(table)


def test_a_mif_that_is_not_full_is_noted(read):
    assert "DEPTH is 33, but 32 words" in notes(read(mif(sine(100), 8, depth=33)))


@pytest.mark.parametrize("size", [2, 3, 4])
@pytest.mark.parametrize("order", ["little", "big"])
@pytest.mark.parametrize("template", ["unsigned char t[] = {{{}}};", " .byte {}"])
def test_bytes_that_spell_words_are_read_as_words(read, size, order, template):
    values = sine(2 ** (8 * size - 1) - 1)
    data = b"".join(it.to_bytes(size, order, signed=True) for it in values)
    table = read(template.format(listed(data, "{v:#04x}")))
    assert table.values.tolist() == values
    assert f"{order}-endian {8 * size}-bit words" in notes(table)


@pytest.mark.parametrize("other", [[55] * COUNT, np.roll(sine(100, 128), PEAK)])
def test_interleaved_bytes_are_no_words(read, other):
    table = read(f"uint8_t t[] = {{{listed(np.ravel([other, sine(100, 128)], 'F'))}}};")
    assert table.values.tolist() == sine(100, 128)


def intel_hex(values, size):
    bodies = (bytes([size, 0, at, 0]) + it.to_bytes(size, "big") for at, it in enumerate(values))
    return "".join(f":{it.hex()}{-sum(it) % 256:02x}\n" for it in bodies)


END = ":00000001FF\n"


@pytest.mark.parametrize("bits", [17, 18, 24])
def test_intel_hex_with_words_of_three_bytes(read, bits):
    values = sine(2 ** (bits - 1) - 1)
    assert read(intel_hex([it % 2**bits for it in values], 3) + END).values.tolist() == values


def test_intel_hex_is_held_to_its_width_and_its_end(read):
    records = intel_hex(sine(100, 128), 1)
    with pytest.raises(InputError, match="its words have 5 bytes"):
        read(intel_hex(sine(100, 128), 5) + END)
    with pytest.raises(InputError, match=f"line {COUNT}: this Intel HEX has no end record"):
        read(records)
    assert "all after the end at line 33" in notes(read(records + END + records))


@pytest.mark.parametrize(
    "content", ["WAVE = b'\\x80\\x99\\xb1\\xc7\\xda\\xea'\n", " lda #lo(base+20)\n sta buf,y\n" * 9]
)
def test_a_file_with_no_table_is_told_what_one_is(read, content):
    with pytest.raises(InputError, match="no table found; it has to be numbers in brackets"):
        read(content)


@pytest.mark.parametrize("far", [[255], [254, 255], [-200]])
def test_far_labels_are_left_out(read, far):
    quarter = sine(1000, count=64)[:17]
    table = read(lines(quarter, "case {i}: return {v};") + lines(far, "case {v}: return 0;"))
    assert (table.origin.fits, table.values.tolist()) == (True, quarter)
    assert f"far from the others are left out, first {far[0]} at line 18" in notes(table)


@pytest.mark.parametrize("step", [4, 10000 * np.pi / 32])
def test_a_field_of_returned_tuples_is_found(read, step):
    quarter = sine(10000, count=64)[:17]
    squares = [(1000 * i, i**3, (i + 1) ** 3) for i in range(10)]
    pieces = [(round(step * i), *quarter[i : i + 2]) for i in range(16)]
    functions = (lines(it, "if k == {i} {{\nreturn {v};\n}}") for it in (squares, pieces))
    table = read("fn a() {{\n{}}}\nfn b() {{\n{}}}\n".format(*functions))
    assert table.values.tolist() == quarter[:16]
    assert fpsin_plot.analyse(table).correctly_rounded == 1


@pytest.mark.parametrize("head", ["count: dc.w 32\n", "sine_size: dc.w 32\ngain: dc.w 1, 2\n"])
def test_variables_before_a_table_are_no_part_of_it(read, head):
    table = read(f"{head}wave:\n dc.w {listed(sine(100))}\n")
    assert (table.origin.array, table.notes[1:]) == ("wave", ())


@pytest.mark.parametrize(
    "content",
    [lambda it: f"t = [{listed(it)}]", lambda it: lines(it, "{i};{v}").replace(".", ",")],
)
def test_an_entry_with_fewer_digits_has_slack(path, content):
    written = [f"{it:.6f}" for it in np.sin(np.arange(60) * np.pi / 30)]
    assert read_runs(path(content(written)), "sin", None)[0].slack is None
    written[1:3], written[5], written[15] = ["0.10453", "0.208"], "0.5", "1"
    run = read_runs(path(content(written)), "sin", None)[0]
    assert run.slack.tolist() == [0, 5, 500, *[0] * 57]
    assert run.take(slice(2, 4)).slack.tolist() == [500, 0]


LONG = 4 * MOST_ROWS
TOO_LONG = {
    "c": lambda: "short t[] = {" + ("-12345," * 16 + "\n") * (2 * LONG // 16) + "};",
    "casts": lambda: "short t[] = {" + "(short)-1, " * LONG + "};",
    "rows": lambda: "short t[][2] = {" + "{1, 2}, " * (LONG // 2) + "};",
    "wide rows": lambda: "t = [" + ("[" + "10," * 16 + "],\n") * (LONG // 16) + "]",
    "matlab": lambda: "t = [" + "10 " * 2 * LONG + "];",
    "assembler": lambda: (" .byte " + "10," * 15 + "10\n") * (LONG // 16),
    "one data line": lambda: " .byte " + "10, " * LONG + "10\n",
    "assignments": lambda: ("t[1]=2; " * 8 + "\n") * (LONG // 8),
    "readmem": lambda: ("1f " * 16 + "\n") * (4 * LONG // 16),
    "coe": lambda: "radix=16;\ncoefdata=" + "1f," * 2 * (LONG - 1) + "1f;",
    "mif": lambda: "DEPTH=8;\nCONTENT BEGIN\n0 : " + "1f " * 2 * LONG + ";\nEND;",
    "intel hex": lambda: f":20000000{'00' * 32}E0\n" * (LONG // 8) + END,
    "one line": lambda: "-10 " * 2 * LONG,
    "many to a line": lambda: ("-10 " * 16 + "\n") * (2 * LONG // 16),
    "log": lambda: ("v=1 " * 16 + "\n") * (LONG // 16),
}


@pytest.mark.full
@pytest.mark.linux
@pytest.mark.parametrize("name", TOO_LONG)
def test_a_table_past_the_limit_is_refused_in_little_memory(path, name):
    code = (
        "import json, pathlib, re, sys, fpsin_plot.cli as cli\n"
        "status = cli.main(['--alone', '--no-plot', '--compare', sys.argv[1]])\n"
        r"peak = re.search(r'VmHWM:\s*(\d+)', pathlib.Path('/proc/self/status').read_text())[1]"
        "\nprint(json.dumps([status, 1024 * int(peak)]))"
    )
    command = [sys.executable, "-c", code, path(TOO_LONG[name]())]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    status, peak = json.loads(result.stdout)
    assert (status, "too large: the limit" in result.stderr) == (2, True)
    assert peak < 700e6
