# SPDX-License-Identifier: MIT
"""--compare: ordinary files read like clean ones, and broken ones are named."""

import io
from pathlib import Path

import numpy as np
import pytest

import fpsin_plot
from fpsin_plot.choices import MOST_BYTES, MOST_ROWS

ANGLES = list(range(0, 32768, 512))
VALUES = [round(4096 * np.sin(angle * np.pi / 16384)) + (angle == 1024) * 3 for angle in ANGLES]
PAIRS = list(zip(ANGLES, VALUES, strict=True))


def rows(template, pairs=PAIRS):
    return "".join(template.format(a=a, v=v, h=v & 0xFFFF, w=v & 0xFFFFFFFF) for a, v in pairs)


def npy(array):
    file = io.BytesIO()
    np.save(file, array)
    return file.getvalue()


def write(content):
    Path("dump").write_bytes(content if isinstance(content, bytes) else content.encode())
    return "dump"


CLEAN = "angle,value\n" + rows("{a},{v}\n")
ORDINARY = {
    "no header": rows("{a},{v}\n"),
    "bom": CLEAN.encode("utf-8-sig"),
    **{name: CLEAN.encode(name) for name in ("utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "cp1252": ("Größe in °\n" + CLEAN).encode("cp1252"),
    "shift-jis": ("正弦波の本\n" + CLEAN).encode("shift-jis"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "semicolon": CLEAN.replace(",", ";"),
    "tab": CLEAN.replace(",", "\t"),
    "spaces": rows("  {a:6} {v:6}\n"),
    "quoted": '"angle","value"\n' + rows('"{a}","{v}"\n'),
    "title": "Sine dump, board 2; 2024\n\n" + CLEAN,
    "title that ends in a number": "Board,7\n" + CLEAN,
    "date above values": "2024-05-01\nvalue\n" + rows("{v}\n"),
    **{
        header: f"{header}\n" + rows("{a},{v}\n")
        for header in ("sample,amplitude", "sine_angle,result", "n,sin(angle)", "deg,value in LSB")
    },
    "array body": rows("{v}, /* {a} */\n", PAIRS[:9]) + rows("{v}, // {a}\n", PAIRS[9:]),
    "title alone": "16-bit sine table\n" + rows("{v}\n"),
    "comments": "# angle value\n" + rows("{a} {v}\n// next\n"),
    "upper case, swapped": "VALUE,Angle\n" + rows("{v},{a}\n"),
    "more columns": "index;angle;cos;sin;note\n" + rows("7;{a};9;{v};ok\n"),
    "empty columns": rows(",{a},{v},,\n"),
    "blank rows": rows("{a},{v}\n\n,\n"),
    "unsorted and repeated": rows("{a},{v}\n", PAIRS[::-1] + PAIRS[:3]),
    "hex": rows("0x{a:X},0x{h:04x}\n"),
    "hex of a promoted int": rows("{a},{w:#x}\n"),
    "signed hex": rows("{a},{v:#x}\n"),
    "bare hex": rows("{a:04X} {h:04X}\n"),
    "decimal points": rows("{a}.0,{v}.0\n"),
    "decimal commas": rows("{a},0;{v},0\n"),
    "quoted decimal commas": rows('"{a},0","{v},0"\n'),
    "spaced decimal commas": rows("{a},0 {v},0\n"),
    "exponents": rows("{a:.18e} {v:.18e}\n"),
    "unicode minus": CLEAN.replace("-", "\u2212"),
    "full-width digits": CLEAN.replace("4", "\uff14"),
    "values": "value\n" + rows("{v}\n"),
    "values with decimal commas": rows("{v},0\n"),
    "values with trailing commas": rows("{v},\n"),
    "values on one line": rows("{v} "),
    "values with notes": "value,note\n" + rows("{v},ok\n"),
    "markdown fence": f"```\n{CLEAN}```\n",
    "python list": str(VALUES),
    "c array": "#include <stdint.h>\n/* 64 = {2, 3} */\nstatic const int16_t t[64] PROGMEM = {\n"
    + rows("\t{v}, // {a}\n")
    + "};\n",
    "c casts": "const q15_t t[] =\n{" + rows("(q15_t)0x{h:04X}U, ") + "};",
    "c pairs": "struct p t[][2] = {" + rows("{{ {a}, {v}L }},\n") + "};",
    "npy values": npy(np.array(VALUES, ">i2")),
    "npy columns": npy(np.array(PAIRS, float)),
    "npy rows": npy(np.array(PAIRS).T),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_file_reads_like_a_clean_one(plot, name):
    table = fpsin_plot.from_file(write(ORDINARY[name]))
    assert (table.angles.tolist(), table.values.tolist()) == (ANGLES, VALUES)


def test_a_table_is_measured(figures):
    table = figures("--compare", write(CLEAN)).curves[1]
    spectrum = np.abs(np.fft.rfft(VALUES))
    assert (table["worst_angle"], table["symmetric"], table["monotonic"]) == (1024, False, True)
    assert table["max_error_lsb"] == pytest.approx(VALUES[2] - 4096 * np.sin(np.pi / 16))
    assert table["sfdr_db"] == pytest.approx(20 * np.log10(spectrum[1] / spectrum[2:].max()))


def test_part_of_a_period_leaves_figures_blank(figures):
    table = figures("--compare", write(rows("{a},{v}\n", PAIRS[:12]))).curves[1]
    assert (table["sfdr_db"], table["symmetric"], table["samples"]) == (None, None, 12)


def test_a_range_wraps_a_table(figures):
    assert figures("--compare", write(CLEAN), "--range", "-45:45").curves[1]["samples"] == 17


BROKEN = [
    ("", "no table found"),
    ("angle,value\n", "no table found"),
    ("angle,value\n0,0\n512,4o1\n", "line 3: '4o1' is not a number"),
    ("angle,value\n0,oops\n512,401\n", "line 2: 'oops' is not a number"),
    ("0,oops\n512,401\n", "line 1: 'oops' is not a number"),
    ("0,oops\n256,oops\n512,401\n", "line 1: 'oops' is not a number"),
    ("0,0\n#REF!,401\n", "line 2: '#REF!' is not a number"),
    ("NaN\n401\n", "line 1: 'NaN' is not a number"),
    ("value\nzero\n401\n", "line 2: 'zero' is not a number"),
    (rows("{a}\n"), "the values are missing"),
    ("1x\n401\n799\n", "line 1: '1x' is not a number"),
    ("angle,value\n0,\n512,401\n1024,799\n", "line 2: expected 2 fields, found 1"),
    ("0,0\n512\n1024,799\n", "line 2: expected 2 fields, found 1"),
    ("0,0\n,401\n", "line 2: a number is missing"),
    ("0,0\n512,401,7\n", "line 2: expected 2 fields, found 3"),
    ("0,0\n512,nan\n", "line 2: 'nan' is not a number"),
    ("0,0\n512,1e999\n", "line 2: '1e999' is too large"),
    (CLEAN.replace("512,401", "512,0.098"), "line 3: 0.098 is not a whole number"),
    ("0;0\n512;401\n1.024;799\n", "line 3: '1.024' is ambiguous"),
    ("0,0\n512,401\n512,402\n", "line 3: angle 512 has another value at line 2"),
    ("0,0,0\n1,512,401\n", "line 1: 3 columns"),
    ("int t[] = {\n0, 401,\n", "line 2: the array has no closing brace"),
    ("int t[4] = {0, 1, 2};", "line 1: 4 values are declared, but 3 follow"),
    ("int t[] = {0,\nQ(1)};", "line 2: 'Q(1)' is not a number"),
    ("int t[] = {0,\n010};", "line 2: '010' is octal"),
    ("int t[] = {0,\n,1};", "line 2: a number is missing"),
    ("int t[] = {0, 1,\n#else\n2, 3, 4, 5};", "line 2: '#else 2' is not a number"),
    ("t = [0,\n40.1, 799, 1189, 1567, 1931]", "line 2: 40.1 is not a whole number"),
    ("sine: .word 0, 401, 799\n .word 1189, PEAK, 1931\n", "line 2: 'PEAK' is not a number"),
    ("DEPTH = 8;\nCONTENT BEGIN\n0 : 00;\n1 = 5A;\nEND;", "line 4: expected ADDRESS : DATA"),
    ("DEPTH = 8; CONTENT BEGIN [0..FFFFFFFF] : 0; END;", "too large"),
    ("radix=2;\ncoefdata=0,1,\n12;", "line 3: '12' is not a number"),
    (b"RIFF\0\0\0\0WAVE", "no WAV file"),
    (b"0,0\n\0\0\0\x01\x02", "this is binary"),
    (CLEAN.encode("utf-16")[:-1], "line 65: the UTF-16 text is damaged"),
    (b"PK\x03\x04", "workbook"),
    (npy(np.zeros((3, 3))), "shape (3, 3)"),
    (npy(np.array([0, np.nan])), "row 2: nan"),
    (npy(np.array([None])), "unreadable .npy"),
    (npy(np.array(VALUES))[:-5], "unreadable .npy"),
]


@pytest.mark.parametrize(("content", "message"), BROKEN, ids=[message for _, message in BROKEN])
def test_a_broken_file_is_named_with_line_and_cause(plot, content, message):
    refusal = plot("--compare", write(content), "--csv", "out.csv").refusal()
    assert refusal.startswith("fpsin-plot: dump: ")
    assert message in refusal
    assert [path.name for path in Path().iterdir()] == ["dump"]


def test_past_the_size_limit_is_refused(figures):
    with Path("sparse").open("wb") as file:
        file.truncate(MOST_BYTES + 1)
    for name in ("sparse", write("0\n" * 2 * MOST_ROWS)):
        assert "too large" in figures("--compare", name).refusal()
