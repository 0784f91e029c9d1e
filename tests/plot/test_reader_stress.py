# SPDX-License-Identifier: MIT
"""The table reader on generated files."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import fpsin_plot

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac-roman"]
STYLES = [str, "{}.0".format, "{:+}".format, lambda number: f"0x{number & 0xFFFF:04X}"]
SCRAPS = [
    "0",
    "1",
    "-7",
    "4096",
    "0xFFFF",
    "1e9",
    "1.5",
    "angle",
    "value",
    "sin",
    "nan",
    "#",
    *',;\t "{}[]()=\n\n\n',
    "/*",
    "*/",
    "é",
    *("0.7071", "1e-300", "int16_t t[] = {", "float", "(int8_t)", "FX(", "<<", "0 =>", "others =>"),
    *("\n db ", "t[1] = ", "return ", "#if A\n", "#else\n", "#endif\n", ":00000001FF", "1,2,3,4,"),
]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("generated") / "table"


@settings(max_examples=150)
@given(
    angles=st.lists(st.integers(0, 32767), min_size=8, max_size=40, unique=True).filter(
        lambda a: np.ptp(a) > 999
    ),
    delimiter=st.sampled_from([",", ", ", ";", "\t", " ", "   "]),
    ending=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    encoding=st.sampled_from(ENCODINGS),
    style=st.sampled_from(STYLES),
    title=st.sampled_from([[], ["Größe"], ["Board 7, 25 °C", ""], ["# dump"]]),
    header=st.sampled_from([None, ("angle", "value"), ("ANGLE", "Sin"), ("Phase", "Output")]),
    swap=st.booleans(),
)
def test_any_ordinary_spelling_gives_the_same_table(
    path, angles, delimiter, ending, encoding, style, title, header, swap
):
    pairs = [(angle, round(4096 * np.sin(angle * np.pi / 16384))) for angle in angles]
    rows = [*([header] if header else []), *((style(a), style(v)) for a, v in pairs)]
    lines = [delimiter.join(row[::-1] if header and swap else row) for row in rows]
    path.write_bytes(ending.join([*title, *lines]).encode(encoding))
    table = fpsin_plot.from_file(path)
    assert list(zip(table.angles, table.values, strict=True)) == sorted(pairs)


@pytest.mark.parametrize("rounding", [round, int])
@pytest.mark.parametrize(("far", "style"), [(1000, STYLES[0]), (31768, STYLES[-1])])
def test_one_far_row_keeps_its_sign(path, far, style, rounding):
    pairs = [(at, rounding(4096 * np.sin(at * np.pi / 16384))) for at in [*range(9), far]]
    path.write_text("".join(f"{angle},{style(value)}\n" for angle, value in pairs))
    assert fpsin_plot.from_file(path).values.tolist() == [value for _, value in pairs]


@settings(max_examples=1500)
@given(
    st.binary(max_size=60)
    | st.binary(max_size=60).map(lambda data: b"\x93NUMPY\x01\x00" + data)
    | st.lists(st.sampled_from(SCRAPS), max_size=40).map(lambda scraps: "".join(scraps).encode())
    | st.lists(st.tuples(st.floats(), st.integers()), max_size=12).map(
        lambda rows: "".join(f"{a!r};{v}\n" for a, v in rows).encode()
    )
    | st.lists(st.integers(-5000, 5000), max_size=20).map(lambda values: str(values).encode())
)
def test_anything_is_measured_or_refused_in_one_line(path, content):
    path.write_bytes(content)
    try:
        outcome = fpsin_plot.analyse(fpsin_plot.from_file(path))
    except fpsin_plot.InputError as error:
        outcome = str(error)
    if isinstance(outcome, str):
        assert outcome.startswith(f"{path}: ")
        assert "\n" not in outcome
    else:
        assert np.isfinite(
            [outcome.max_error_lsb, outcome.rms_error_lsb, outcome.sfdr_db or 0]
        ).all()


SYNTAXES = [
    lambda values: "\n".join(map(str, values)),
    lambda values: f"# table\nT = {values}\nGAIN = [1, 2]\n",
    lambda values: "const int32_t t[] = {\n" + "".join(f"\t{v},\t// x\n" for v in values) + "};",
    lambda values: "t:\n" + "".join(f"\t.long ${v % 2**32:x}\n" for v in values),
    lambda values: "".join(f"@{i:x} {v % 2**24:06x}\n" for i, v in enumerate(values)),
    lambda values: "".join(f"10:00:00.{i} -> t[{i}] = {v}\n" for i, v in enumerate(values)),
    lambda values: (
        "constant T : rom := (" + ", ".join(f"to_signed({v}, 24)" for v in values) + ");"
    ),
    lambda values: np.array(values, ">i4").tobytes(),
]


@settings(max_examples=150)
@given(
    quarter=st.integers(16, 300),
    quarters=st.sampled_from([1, 2, 4, 5, 8]),
    guards=st.integers(0, 2),
    one=st.sampled_from([100, 127, 255, 1000, 2047, 4096, 10000, 32767, 65536])
    | st.integers(50, 2**20),
    centred=st.booleans(),
    phase=st.sampled_from([(0, 0), (90, 0), (0, 0.5), (180, 0)]),
    rounding=st.sampled_from([np.rint, np.rint, np.floor]),
    syntax=st.sampled_from(SYNTAXES),
)
def test_a_table_of_any_shape_and_syntax_gets_its_true_error(
    path, quarter, quarters, guards, one, centred, phase, rounding, syntax
):
    # Near a power of two, an amplitude counts as that power with a wrong gain.
    assume(not 1 < abs(one - 2 ** round(np.log2(one))) < 0.015 * one)
    steps = np.arange(quarter * quarters + guards) + phase[1]
    true = np.round(
        one * (np.sin(steps * np.pi / 2 / quarter + np.radians(phase[0])) + (not centred)), 7
    )
    content = syntax(rounding(true).astype(int).tolist())
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    result = fpsin_plot.analyse(fpsin_plot.from_file(path))
    assert result.fits
    assert result.max_error_lsb == pytest.approx(np.abs(rounding(true) - true).max(), abs=1e-4)
