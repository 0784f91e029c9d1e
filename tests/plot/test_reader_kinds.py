# SPDX-License-Identifier: MIT
"""Files that are easy to misread, each as a short table and a long one."""

import io
import struct
import sys
import wave

import numpy as np
import pytest

import fpsin_plot
from fpsin_plot import InputError


def sine(count, one=4096, phase=0):
    return one * np.sin(np.arange(count) * 2 * np.pi / count + np.radians(phase))


def whole(values):
    return np.rint(values).astype(int).tolist()


def each(template, values, between=", "):
    """Format each value `v` with its index `i`, and break the line after every fourth."""
    spell = template if callable(template) else lambda v, i: template.format(v=v, i=i)
    items = [spell(v, i) for i, v in enumerate(values)]
    lines = (between.join(items[at : at + 4]) for at in range(0, len(items), 4))
    return f"{between}\n".join(lines)


def listed(values):
    return each("{v}", values)


@pytest.fixture(params=[8, 256])
def count(request):
    return request.param


@pytest.fixture
def read(tmp_path):
    def call(content, **options):
        (tmp_path / "t").write_bytes(content if isinstance(content, bytes) else content.encode())
        return fpsin_plot.from_file(tmp_path / "t", **options)

    return call


def worst(table):
    return fpsin_plot.analyse(table).max_error_lsb


def assert_is(table, true, values=None):
    """Check that a table has just these values, by default the rounded ones, and their error."""
    values = np.rint(true) if values is None else np.array(values)
    assert table.origin.fits
    assert table.values == pytest.approx(values, abs=0.01)
    assert worst(table) == pytest.approx(np.abs(values - true).max(), abs=0.01)


def has_note(table, words):
    return any(words in note for note in table.notes)


@pytest.mark.parametrize(
    ("declaration", "trough"),
    [
        ("t", "(int16_t)0x8000"),
        ("t", "(signed short) 32768"),
        ("t", "(q15_t)(0x8000)"),
        ("t", "static_cast<int16_t>(0x8000)"),
        ("t", "np.int16(0x8000)"),
        ("t", "0x8000u16 as i16"),
        ("t", "to_signed(32768, 16)"),
        ("t", "-(int32_t)(uint16_t)-32768"),
        ("const int16_t t[]", "0x8000"),
        ("short[] t", "(short)0x8000"),
    ],
)
def test_a_cast_is_applied(read, count, declaration, trough):
    true = np.minimum(sine(count, 32768), 32767)
    elements = listed(whole(true)).replace("-32768", trough)
    assert_is(read(f"{declaration} = {{{elements}}};"), true)


def test_a_byte_is_signed_among_negative_numbers(read, count):
    true = sine(count, 100)
    elements = listed(whole(true)).replace("-100", "(byte)0x9c")
    assert_is(read(f"byte[] t = {{{elements}}};"), true)


@pytest.mark.parametrize(
    ("kind", "one", "centre", "becomes"), [("int16_t", 32768, 0, -32768), ("uint8_t", 128, 128, 0)]
)
def test_a_peak_that_overflows_its_type_is_the_bad_entry_it_becomes(
    read, kind, one, centre, becomes
):
    table = read(f"{kind} t[] = {{{listed(whole(sine(32, one) + centre))}}};")
    assert (table.origin.fits, table.values[8], table.lines[8]) == (True, becomes, 3)
    assert has_note(table, f"at line 3, {one + centre} becomes {becomes}")


def test_decimals_in_an_array_of_integers_are_truncated(read):
    true = sine(256, 1000)
    table = read(f"int t[] = {{{each('{v:.6f}', true)}}};")
    assert_is(table, true, np.trunc(true.round(6)))
    assert has_note(table, "24.541229 becomes 24")


def test_a_name_or_a_length_is_no_type(read):
    true = sine(8)
    assert_is(read(f"fixed s8[8] = {{{listed(whole(true))}}};"), true)


@pytest.mark.parametrize(
    "template",
    [
        "struct s x = {{ {{1, 2, 3}}, {{{}}} }};",
        "struct s x = {{ {{{}}}, {{0, 0}}, {{7, 7, 7, 7, 7, 7}} }};",
        "x = [[{}], [9, 9]]",
    ],
)
def test_neighbours_are_not_joined(read, count, template):
    assert_is(read(template.format(listed(whole(sine(count))))), sine(count))


def test_neighbours_of_one_length_are_told_apart(read, count):
    rows = listed([50, -50] * (count // 2)), listed(whole(sine(count)))
    table = read("struct s x = {{ {{{}}}, {{{}}} }};".format(*rows))
    assert_is(table, sine(count))


def test_a_short_last_row_belongs_to_its_array(read):
    values = whole(sine(64))
    rows = each(lambda at, _: f"{{{listed(values[at : at + 10])}}}", range(0, 64, 10))
    assert_is(read(f"int t[7][10] = {{{rows}}};"), sine(64))


@pytest.mark.parametrize(
    "line",
    [
        "sine[{i}] = {s}; cosine[{i}] = {c};\n",
        "cosine[{i}] = {c}, sine[{i}] = {s},\n",
        "sine({i}) <= {s}; cosine({i}) <= {c}; ",
        "sine[{i}] = {s}; cosine[{i}] = {c}; ",
        "{i}: begin cosine <= {c}; sine <= {s}; end\n",
    ],
)
def test_two_assignments_on_a_line_keep_their_names(read, count, line):
    waves = {"sine": sine(count), "cosine": sine(count, phase=90)}
    rows = enumerate(zip(*map(whole, waves.values()), strict=True))
    content = "".join(line.format(i=i, s=s, c=c) for i, (s, c) in rows)
    assert read(content).origin.array == "sine"
    for name, true in waves.items():
        assert_is(read(content, array=name), true)


@pytest.mark.parametrize("template", ["s[{i}] = {v};", "case {i}: return {v};", "emit {v}"])
def test_several_entries_on_a_line_are_one_list(read, template):
    assert_is(read(each(template, whole(sine(64)), " ")), sine(64))


def record(address, data, kind=0):
    body = struct.pack(">BHB", len(data), address, kind) + data
    return f":{body.hex().upper()}{-sum(body) % 256:02X}\n"


def records(count, size=4, start=0):
    data = struct.pack(f"<{count}h", *whole(sine(count)))
    return [record(start + at, data[at : at + size]) for at in range(0, len(data), size)]


END = ":00000001FF\n"


def test_intel_hex_is_read_by_address(read, count):
    table = read("".join(records(count, start=0x100)[::-1]) + END)
    assert_is(table, sine(count))
    assert table.lines.tolist() == np.repeat(np.arange(count // 2, 0, -1), 2).tolist()


def test_intel_hex_crosses_64_kib(read, count):
    data = struct.pack(f"<{count}h", *whole(sine(count)))
    upper = record(0, b"\0\1", kind=4) + record(0, data[count : count + 4])
    upper += record(4, data[count + 4 :])
    lower = record(0, b"\0\0", kind=4) + record(2**16 - count, data[:4])
    lower += record(2**16 - count + 4, data[4:count])
    assert_is(read(upper + lower + END), sine(count))


def test_intel_hex_with_an_address_for_each_word(read, count):
    words = (record(at, struct.pack(">h", it)) for at, it in enumerate(whole(sine(count))))
    assert_is(read("".join(words) + END), sine(count))


@pytest.mark.parametrize("line", [1, 3])
@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda it: it[:9] + "7" + it[10:], "bad checksum"),
        (lambda it: it[:9] + "G" + it[10:], "bad record"),
        (lambda it: it[1:], "bad record"),
        (lambda it: it[:9] + it[11:], "bad record"),
    ],
)
def test_damaged_intel_hex_is_refused_with_its_line(read, count, line, damage, message):
    lines = records(count)
    lines[line - 1] = damage(lines[line - 1])
    with pytest.raises(InputError, match=f"line {line}: {message}"):
        read("".join(lines) + END)


@pytest.mark.parametrize("copies", [0, 2])
def test_a_lost_or_repeated_record_is_refused(read, count, copies):
    lines = records(count)
    lines[1] *= copies
    with pytest.raises(InputError, match=f"line {2 + copies // 2}: a gap or an overlap"):
        read("".join(lines) + END)


def test_intel_hex_names_the_package_that_it_needs(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "intelhex", None)
    with pytest.raises(InputError, match="pip install intelhex"):
        read("".join(records(8)))


ARCS = {
    "squares": lambda x: (x * x.size) ** 2,
    "parabola": lambda x: 16384 * x * (1 - x),
    "falling parabola": lambda x: 4096 * (1 - x**2),
    "pitches": lambda x: 4400 * 2**x,
    "periods": lambda x: 856 * 2 ** (-3 * x),
    "decay": lambda x: 32767 * (1 - np.exp(-2 * x)),
    "logarithm": lambda x: 4096 * np.log2(1 + x),
    "reciprocal": lambda x: 32768 / (1 + x),
    "root": lambda x: 32768 * np.sqrt(1 + x),
    "tangent": lambda x: 4096 * np.tan(x * np.pi / 4),
    "arctangent": lambda x: 8192 * np.arctan(x) * 4 / np.pi,
}


@pytest.mark.parametrize("count", [12, 16, 256])
@pytest.mark.parametrize("name", ARCS)
def test_another_smooth_arc_is_no_sine(name, count):
    values = whole(ARCS[name](np.arange(count) / count))
    assert not fpsin_plot.from_arrays(name, values).origin.fits


@pytest.mark.parametrize(
    ("one", "centre", "phase"), [(15, 0, 0), (63, 0, 0), (50, 50, 90), (100, 0, 0), (32767, 0, 0)]
)
@pytest.mark.parametrize("rounding", [np.rint, np.floor])
def test_a_quarter_wave_is_a_sine_however_coarse(one, centre, phase, rounding):
    true = (centre + sine(360, one, phase)[:91]).round(9)
    assert_is(fpsin_plot.from_arrays("t", rounding(true)), true, rounding(true))


DECIMALS = {
    "c": lambda it: f"const float t[] = {{{each('{v:.4f}f', it)}}};",
    "trimmed": lambda it: f"t = [{listed(it.round(4).tolist())}]",
    "no leading zero": lambda it: f"t = [{each('{v:.4f}', it).replace('0.', '.')}]",
    "exponents": lambda it: f"double t[] = {{{each('{v:.3e}', it.round(4))}}};",
    "casts": lambda it: f"t = {{{each('(float){v:.4f}', it)}}};",
    "rust": lambda it: f"const T: [f32; {it.size}] = [{each('{v:.4f}_f32', it)}];",
    "matlab": lambda it: "t = [ % sine\n" + each("{v:.4f}", it, " ").replace("\n", "...\n") + "];",
    "column": lambda it: "".join(f"{v:.4f}\n" for v in it),
    "decimal commas": lambda it: "".join(f"{v:.4f}\n" for v in it).replace(".", ","),
    "csv": lambda it: "x,sin\n" + "".join(f"{i},{v:.4f}\n" for i, v in enumerate(it)),
    "semicolons": lambda it: "".join(f"{i};{v:.4f}\n" for i, v in enumerate(it)).replace(".", ","),
    "log": lambda it: "".join(f"sin({i}) = {v:.3e}\n" for i, v in enumerate(it.round(4))),
    "assignments": lambda it: each("t[{i}] = {v:.4f}f;", it, " "),
    "assembler": lambda it: "".join(f" dd {v:.4f}\n" for v in it),
}


@pytest.mark.parametrize("name", DECIMALS)
def test_decimals_are_measured_in_their_last_digit(read, count, name):
    table = read(DECIMALS[name](sine(count, 1)))
    assert_is(table, sine(count, 10000))
    assert table.origin.lsb == pytest.approx(1e-4)
    assert table.notes[0].endswith("amplitude 1")


@pytest.mark.parametrize(
    ("template", "element", "places"),
    [
        ("float t[] = {{{}}};", "{v:.12f}f", 7),
        ("float16_t t[] = {{{}}};", "{v:.9f}f", 3),
        ("double t[] = {{{}}};", "{v:.12f}", 12),
        ("t: list[float] = [{}]", "{v:.12f}", 12),
        ("t = [{}]", "{v:.17g}", 14),
        ("t = [{}]", "{v:g}", 6),
    ],
)
def test_the_lsb_is_no_finer_than_the_type_holds(read, count, template, element, places):
    table = read(template.format(each(element, sine(count, 1))))
    assert (table.origin.fits, table.units.one) == (True, 10**places)
    stored = {7: np.float32, 3: np.float16}.get(places, float)
    values = np.array([stored(element.format(v=v).rstrip("f")) for v in sine(count, 1)], float)
    error = np.abs(values - sine(count, 1)).max() * 10**places
    assert worst(table) == pytest.approx(error, abs=0.1 if places == 14 else 1e-3)


def test_floats_are_known_without_a_declaration(read):
    floats = sine(256, 1).astype(np.float32)
    for table in (fpsin_plot.from_arrays("t", floats), read(listed(floats.tolist()))):
        assert_is(table, sine(256, 1e7), floats.astype(float) * 1e7)


@pytest.mark.parametrize(
    "spell",
    [
        lambda words: words.tobytes(),
        lambda words: words.byteswap().tobytes(),
        lambda words: each("{v:08x}", words, "\n"),
        lambda words: f"const SIN: [f32; 8] = [{each('f32::from_bits({v:#x})', words)}];",
    ],
)
def test_words_may_be_the_bits_of_floats(read, count, spell):
    floats = sine(count, 1).astype("<f4")
    table = read(spell(floats.view("<u4")))
    assert_is(table, sine(count, 1e7), floats.astype(float) * 1e7)
    assert has_note(table, "bits of floats")


def test_a_method_of_a_type_is_no_cast(read):
    table = read(f"T = [{each('i16::scaled({v})', whole(sine(8)))}];")
    assert has_note(table, "i16::scaled() is not applied")


def test_a_trailing_zero_is_a_digit(read):
    assert_is(read(each("{v:.4f}", sine(12, 1))), sine(12, 10000))


def test_decimals_are_stated_and_advised_as_they_are_written(read):
    true = sine(64, 165) + 250
    content = each("{v:.2f}", true / 100)
    with pytest.raises(InputError, match=r"use --one 1\.65 --offset 2\.5$"):
        read(content, strict=True)
    assert_is(read(content, strict=True, one=1.65, offset=2.5), true)


def test_decimals_near_1_are_held_to_it(read):
    table = read(each("{v:.4f}", sine(64, 0.998)))
    assert worst(table) == 20
    assert has_note(table, "closer with --one 0.998")
    assert_is(read(each("{v:.2f}", sine(64, 63.75))), sine(64, 6375))


@pytest.mark.parametrize("one", [0.5, 1, 2.5, 127.5, 255, 32767])
@pytest.mark.parametrize("places", [3, 6])
@pytest.mark.parametrize("centred", [True, False])
def test_decimals_of_any_size(one, places, centred):
    true = sine(32, one) + one * (not centred)
    assert_is(fpsin_plot.from_arrays("t", true.round(places)), true * 10**places)


def test_rounded_angles_add_no_error(read, count):
    rows = (f"{i * 2 * np.pi / count:.3f},{v:.6f}\n" for i, v in enumerate(sine(count, 1)))
    table = read("".join(rows))
    assert_is(table, sine(count, 1e6))
    assert has_note(table, "angles are rounded")


@pytest.mark.parametrize("template", ["int t[] = {{{}}};", "t = [{}]", "{}"])
@pytest.mark.parametrize("element", ["{v:.3e}", "{v:.3E}", "{v}e+00"])
def test_an_exponent_is_no_octal(read, count, template, element):
    assert_is(read(template.format(each(element, whole(sine(count))))), sine(count))


@pytest.mark.parametrize(
    "element",
    [
        "FX({v:.4f})",
        "FX( {v:.4f}f )",
        "(FX)(1.0 * {v:.4f})",
        lambda v, _: f"{'-' * bool(v < 0)}FX({abs(v):.4f})",
        lambda v, _: f"FX({v:.4f})" if round(v, 4) else "0",
    ],
)
def test_a_macro_on_every_element_is_named_and_not_applied(read, count, element):
    table = read(f"const int16_t t[] = {{{each(element, sine(count, 1))}}};")
    assert_is(table, sine(count, 10000))
    assert has_note(table, "FX() is not applied")


def test_a_macro_in_assignments_is_named_too(read, count):
    table = read(each("t[{i}] = FX({v:.4f});", sine(count, 1), " "))
    assert_is(table, sine(count, 10000))
    assert (table.origin.array, has_note(table, "FX() is not applied")) == ("t", True)


EXPRESSIONS = [
    lambda v, _: f"({v // 256} * 256 + {v % 256})",
    lambda v, _: f"({v >> 8} << 8) | {v & 255}",
    lambda v, _: f"(int16_t)((0x{v >> 8 & 255:X}u << 8) | 0x{v & 255:02x})",
    lambda v, _: f"{v + 4096} - 4096",
    lambda v, _: f"~{~v} & -1",
    lambda v, _: f"{4 * v + 3} >> 2",
    lambda v, _: f"{3 * v} / 3",
    lambda v, _: f"(int)({v / 4096} * 4096)",
]


@pytest.mark.parametrize("element", EXPRESSIONS)
def test_a_constant_expression_is_worked_out(read, count, element):
    values = whole(sine(count))
    assert_is(read(f"int t[] = {{\n{each(element, values)}\n}};"), sine(count))
    assert_is(read(each(lambda v, i: f"t[{i}] = {element(v, i)};", values, "\n")), sine(count))
    cases = "".join(f"case {i}: return {element(v, i)};\n" for i, v in enumerate(values))
    assert_is(read(cases), sine(count))
    assert_is(read("".join(f" .word {element(v, 0)}\n" for v in values)), sine(count))


def test_only_a_language_with_types_truncates_a_quotient(read):
    elements = each(lambda v, _: f"{2 * v + np.sign(v)} / 2", whole(sine(8)))
    assert_is(read(f"int t[] = {{{elements}}};"), sine(8))
    with pytest.raises(InputError, match="'5793 / 2' is 2896 in some languages"):
        read(f"t = [{elements}]")


@pytest.mark.parametrize("at", [0, 5])
@pytest.mark.parametrize(
    "element",
    [
        "PEAK",
        "PEAK - 1",
        "FX(0.5)",
        "2 ^ 12",
        "7 % 4",
        "7 // 2",
        "9 ** 9 ** 9",
        "1 << 9999999999",
        "1 / 0",
        "1.5 | 1",
        "1e300 * 1e300",
        "__import__('os')",
        "1 if 1 else 2",
        "+".join("1" * 101),
    ],
)
def test_what_cannot_be_worked_out_is_refused_with_its_line(read, count, element, at):
    elements = whole(sine(count))
    elements[at] = element
    other = f"int window[] = {{{listed(whole(sine(8)))}}};"
    with pytest.raises(InputError, match=f"line {1 + at // 4}: .* is (not a number|too l)"):
        read(f"int sine[] = {{{listed(elements)}}};\n{other}")


@pytest.mark.parametrize("at", [0, 3, 7])
def test_a_name_among_assignments_or_data_lines_is_not_passed_over(read, at):
    elements = whole(sine(8))
    elements[at] = "PEAK"
    table = read("".join(f"t[{i}] = {v};\n" for i, v in enumerate(elements)))
    assert has_note(table, "lines of another shape are left out")
    with pytest.raises(InputError, match=f"line {at + 1}: 'PEAK'"):
        read("".join(f" .word {v}\n" for v in elements))


def test_a_row_of_names_does_not_end_its_array(read):
    rows = each("{{{i}, {v}}}", whole(sine(8))).replace("{6, -4096}", "{SIX, LEAST}")
    with pytest.raises(InputError, match="line 2: 'SIX'"):
        read(f"int t[][2] = {{{rows}}};")


@pytest.mark.parametrize("size", [17, 65, 129])
@pytest.mark.parametrize("damage", [lambda v: 12, lambda v: -v, lambda v: 10 * v])
def test_an_arc_with_bad_entries_is_read_whole(size, damage):
    true = sine(4 * (size - 1), 255)[:size]
    values = np.rint(true)
    values[size * 2 // 3] = damage(values[size * 2 // 3])
    values[size // 3] += 9 * (size > 17)
    assert_is(fpsin_plot.from_arrays("t", values), true, values)


def test_an_array_that_cannot_be_read_is_named(read):
    table = read(f"int a[] = {{1, 2, 3, 4, X}};\nint b[] = {{{listed(whole(sine(8)))}}};")
    assert has_note(table, "a cannot be read: line 1: 'X' is not a number")


def test_an_if_within_a_list_is_noted(read, count):
    first, second = (listed(whole(sine(count, one))) for one in (4096, 100))
    table = read(f"int t[] = {{\n#ifdef WIDE\n{first}\n#else\n{second}\n#endif\n}};")
    assert_is(table, sine(count))
    assert has_note(table, "the first branch")


def test_arrays_of_one_name_can_each_be_chosen(read):
    first, second = (f"int t[] = {{{listed(whole(sine(n)))}}};" for n in (16, 8))
    content = f"#if FINE\n{first}\n#else\n{second}\n#endif\n"
    assert read(content).notes[1:] == ("other sines: t#2; --array chooses",)
    assert_is(read(content, array="t#2"), sine(8))


def test_the_keys_of_a_list_are_its_angles(read, count):
    pairs = list(enumerate(whole(sine(count))))[::-1]
    elements = each("{v[0]} => {v[1]}", pairs)
    assert_is(read(f"constant t : rom := ({elements}, others => 0);"), sine(count))


@pytest.mark.parametrize("order", ["sin cos", "cos sin", "saw sin square"])
def test_one_of_several_waves_in_an_array_is_found(read, count, order):
    waves = {"sin": sine(count), "cos": sine(count, phase=90)}
    waves |= {"saw": np.arange(count) * 16, "square": np.sign(sine(count)) * 4096}
    values = whole(np.concatenate([waves[name] for name in order.split()]))
    table = read(f"int t[] = {{{listed(values)}}};")
    assert_is(table, sine(count))
    start = order.split().index("sin") * count
    assert (table.indices[0], table.lines[0]) == (start, 1 + start // 4)
    assert has_note(table, f"from index {start} to {start + count - 1}")


@pytest.mark.parametrize("line", ["buf[{i}] = {v};\n", "when {i} => q <= {v};\n"])
def test_one_buffer_filled_in_two_functions(read, count, line):
    bodies = (
        "".join(line.format(i=i, v=v) for i, v in enumerate(whole(it)))
        for it in (np.arange(count) % 3, sine(count))
    )
    assert_is(read("void a() {{\n{}}}\nvoid b() {{\n{}}}\n".format(*bodies)), sine(count))


def test_one_of_several_waves_may_have_a_guard_entry_and_a_bad_one(count):
    true, other = (np.append(it, it[0]) for it in (sine(2 * count), sine(2 * count, phase=90)))
    values = np.rint(true)
    values[4] = -7
    assert_is(fpsin_plot.from_arrays("t", [*np.rint(other), *values]), true, values)


def test_the_sound_half_of_a_broken_table_does_not_pass(count):
    assert not fpsin_plot.from_arrays("t", np.maximum(whole(sine(2 * count)), 0)).origin.fits


def wav(channels, width):
    file = io.BytesIO()
    with wave.open(file, "wb") as sound:
        sound.setparams((len(channels), width, 48000, 0, "NONE", ""))
        samples = whole(np.ravel(channels, "F"))
        sound.writeframes(b"".join(v.to_bytes(width, "little", signed=width > 1) for v in samples))
    return file.getvalue()


@pytest.mark.parametrize(
    ("width", "one", "centre"), [(1, 100, 128), (2, 4096, 0), (3, 2**23 - 1, 0), (4, 10**9, 0)]
)
def test_wav(read, count, width, one, centre):
    left, right = sine(count, one, 90) + centre, sine(count, one) + centre
    assert_is(read(wav([right], width)), right)
    assert_is(read(wav([left, right], width)), right)
    assert_is(read(wav([left, right], width), array="channel 1"), left)


@pytest.mark.parametrize("width", [2, 3, 4])
def test_a_wav_with_the_extensible_header(read, count, width):
    def extensible(tag):
        guid = struct.pack("<H", tag) + bytes.fromhex("000000001000800000aa00389b71")
        more = struct.pack("<HHI", 22, 8 * width, 4) + guid
        body = b"WAVEfmt " + struct.pack("<IH", 40, 0xFFFE) + plain[22:36] + more + plain[36:]
        return b"RIFF" + struct.pack("<I", len(body)) + body

    plain = wav([sine(count)], width)
    assert_is(read(extensible(1)), sine(count))
    with pytest.raises(InputError, match="integer PCM"):
        read(extensible(3))


def test_a_wav_that_is_cut_short_or_no_pcm_is_refused(read):
    content = wav([sine(8)], 2)
    for size in range(4, len(content)):
        with pytest.raises(InputError, match="WAV"):
            read(content[:size])
    with pytest.raises(InputError, match="integer PCM"):
        read(content[:20] + b"\3" + content[21:])


@pytest.mark.parametrize("directive", ["db", "\t.byte", " dc.b"])
@pytest.mark.parametrize("width", [1, 4])
def test_a_directive_is_no_name(read, count, directive, width):
    true = sine(count, 100)
    rows = np.reshape(whole(true), (-1, width))
    lines = [f"{directive} {listed(row)}\n" for row in rows]
    table = read("".join(["wave:\n", *lines, *(f";{line}" for line in lines)]))
    assert_is(table, true)
    assert (table.origin.array, table.notes[1:]) == ("wave", ())


@pytest.mark.parametrize(("count", "guards"), [(8, 0), (12, 0), (256, 0), (360, 1)])
@pytest.mark.parametrize(("centre", "phase"), [(0, 0), (2048, 90), (1000, -30)])
def test_a_third_harmonic_is_measured_against_its_fundamental(count, guards, centre, phase):
    angles = np.arange(count + guards) * 2 * np.pi / count + np.radians(phase)
    values = whole(centre + 900 * np.sin(angles) + 150 * np.sin(3 * angles))
    table = fpsin_plot.from_arrays("svpwm", values)
    units = table.units
    assert not table.origin.fits
    assert (units.turn, units.one, units.offset, units.phase) == pytest.approx(
        (count, 900, centre, phase), abs=0.5
    )
    assert worst(table) == pytest.approx(150 * np.abs(np.sin(3 * angles)).max(), abs=1)
    assert has_note(table, "third harmonic of 16.")


def test_each_entry_keeps_its_line_when_rows_are_sorted(read):
    rows = [f"{i},{v}\n" for i, v in enumerate(whole(sine(8)))]
    assert read("angle,value\n" + "".join(rows[::-1])).lines.tolist() == list(range(9, 1, -1))
