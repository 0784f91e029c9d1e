# SPDX-License-Identifier: MIT
"""Every recipe of docs/recipes.md as it stands there, over its whole range, under UBSan."""

import math
import re
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from numpy import pi
from numpy.testing import assert_array_equal

from firmware.recipes import FUNCTIONS, PAGE
from firmware.targets import HERE, TARGETS
from harness import ROOT, STRICT, locked, run
from recipes_page import BOARD_MAIN, HOST_MAIN, REPLACEMENTS, Recipe, source

# The variables of the tables' rows, in the other libraries' types.
PROTOTYPES = [
    *(f"int{n}_t arm_{f}_q{n - 1}(int{n}_t x)" for n in (16, 32) for f in ("sin", "cos")),
    *(f"void arm_atan2_q{n - 1}(int{n}_t y, int{n}_t x, int{n}_t r)" for n in (16, 32)),
    *(f"void arm_sqrt_q{n - 1}(int{n}_t x, int{n}_t r)" for n in (16, 32)),
    *(f"void arm_cmplx_mag_q{n - 1}(int{n}_t p[2], int{n}_t r)" for n in (16, 32)),
    "void arm_sin_cos_q31(int32_t theta, int32_t s, int32_t c)",
    "void arm_park_q31(int32_t alpha, int32_t beta, int32_t theta, int32_t d, int32_t q)",
    "void arm_inv_park_q31(int32_t d, int32_t q, int32_t theta, int32_t alpha, int32_t beta)",
    *(
        f"int32_t fix16_{f}(int32_t x, unsigned int F)"
        for f in ("sin", "cos", "tan", "asin", "acos", "atan", "sqrt")
    ),
    "int32_t fix16_atan2(int32_t y, int32_t x, unsigned int F)",
    "int32_t fpm::hypot(int32_t x, int32_t y)",
    *(f"int32_t lv_trigo_{f}(int16_t angle)" for f in ("sin", "cos")),
    "uint16_t lv_atan2(int32_t x, int32_t y)",
    "int32_t lv_sqrt32(uint32_t x)",
    "void lv_sqrt(uint32_t x, uint32_t mask, lv_sqrt_res_t q)",
    *(f"int16_t {f}16(uint16_t x)" for f in ("sin", "cos")),
    *(f"uint8_t {f}8(uint8_t x)" for f in ("sin", "cos")),
    "uint8_t sqrt16(uint16_t x)",
    *(f"int16_t fixp_{f}16(int32_t degrees)" for f in ("sin", "cos")),
]
RECIPES = [
    *map(Recipe, FUNCTIONS),
    *(Recipe(re.search(r"(\S+)\(", it)[1], it) for it in PROTOTYPES),
]
NAMES = [recipe.name for recipe in RECIPES]
INT16 = np.arange(-(2**15), 2**15)
UINT16 = np.arange(2**16)
FRACTION_BITS = [0, 12, 16, 24, 29]
# A correctly rounded result, but for the error of a Q31 sine and angle at a 16-bit amplitude.
ROUNDED = 0.5001


@pytest.fixture(scope="session")
def program(shared):
    path = shared / "recipes"
    with locked(shared / "recipes.lock"):
        if not path.exists():
            flags = ["-std=c99", *STRICT, f"-I{ROOT}/include", "-fno-sanitize-recover=all"]
            flags += ["-fsanitize=undefined,float-cast-overflow", "-xc", "-", "-lm"]
            run("cc", *flags, "-o", path, input=source(RECIPES, HOST_MAIN))
    return path


@pytest.fixture
def call(program, name):
    """Run the test's recipe on columns of its first cells, and return the columns of all."""

    def call(*columns, times=1):
        index = NAMES.index(name)
        inputs = np.column_stack(np.broadcast_arrays(*map(np.atleast_1d, columns)))
        rows = np.zeros((len(inputs), len(RECIPES[index].cells)), np.int64)
        rows[:, : len(columns)] = inputs
        command = [program, str(index), str(times)]
        result = subprocess.run(command, input=rows.tobytes(), capture_output=True)
        assert (result.returncode, result.stderr.decode()) == (0, "")
        return np.frombuffer(result.stdout, np.int64).reshape(len(rows) * times, -1).T

    return call


def recipe(*names):
    return pytest.mark.parametrize("name", names)


def samples(bits, columns=1):
    """Return signed columns: the edges in combination, then samples of every magnitude."""
    top, rng = 2 ** (bits - 1), np.random.default_rng(columns)
    edges = [0, 1, -1, top - 1, -top, top // 2, -top // 2, 1 - top, top // 4, -1000]
    grid = np.meshgrid(*[edges if columns < 5 else edges[:5]] * columns)
    wide = rng.integers(-top, top, (3, columns, 10_000))
    wide[1] >>= rng.integers(0, bits, 10_000)
    wide[2] >>= rng.integers(0, bits, (columns, 10_000))
    return np.hstack([np.reshape(grid, (columns, -1)), *wide])


def numbers(bits):
    """Return every 16-bit number, and samples of any wider ones."""
    return INT16 if bits == 16 else np.append(INT16, samples(bits))


def squares():
    """Return both sides of every step of a rounded-down 32-bit root."""
    return np.append(UINT16**2, (UINT16 + 1) ** 2 - 1)


def isqrt(values):
    return np.array([math.isqrt(value) for value in values])


def nearest_root(values, shift=0):
    return (isqrt(int(value) << shift + 2 for value in values) + 1) // 2


def wrap(values, turn):
    return (values + turn / 2) % turn - turn / 2


def worst(errors):
    return np.abs(errors).max()


def sine_of(name):
    return np.cos if "cos" in name else np.sin


def bits_of(name):
    return int(name[-2:]) + 1


def rotated(x, y, radians, bits):
    point = (x + 1j * y) * np.exp(1j * radians)
    return np.clip([point.real, point.imag], -(2 ** (bits - 1)), 2 ** (bits - 1) - 1)


def step_of(freq, rate=48_000):
    return round(freq / rate * 2**64)


def step32_of(freq, rate=48_000):
    return round(freq / rate * 2**32)


def cut_sine(phases):
    """Return the true sine of the upper half of 32-bit phases."""
    return true_sine((phases >> 16) * 2.0**48)


def true_sine(phases):
    return np.clip(32768 * np.sin(phases * (2 * pi / 2**64)), -32767, 32767)


def test_every_recipe_has_a_test():
    marks = [mark for test in globals().values() for mark in getattr(test, "pytestmark", [])]
    tested = {name for mark in marks if mark.args[:1] == ("name",) for name in mark.args[1]}
    assert tested == {*FUNCTIONS, *REPLACEMENTS}
    # Nothing has escaped the extraction.
    assert len(re.findall(r"^\{", PAGE, re.MULTILINE)) == len(FUNCTIONS)
    assert set(re.findall(r"^```(.*)", PAGE, re.MULTILINE)) == {"c", ""}
    assert len(re.findall(r"^\| (?!You have)", PAGE, re.MULTILINE)) == len(REPLACEMENTS)


@pytest.mark.full
def test_a_16_bit_int_changes_nothing(program, tmp_path):
    # The ATmega328P has too little flash for all the recipes with their checks.
    avr = replace(
        TARGETS["ATmega328P"],
        compiler=("avr-gcc", "-mmcu=atmega2560"),
        simulator=("simavr", "-m", "atmega2560", "-f", "16000000"),
    ).given("-fsanitize=undefined", "-fsanitize-undefined-trap-on-error")
    (tmp_path / "recipes.c").write_text(source(RECIPES, BOARD_MAIN))
    objects = [avr.compile(it, tmp_path) for it in (tmp_path / "recipes.c", HERE / avr.board)]
    avr.link(objects, tmp_path / "recipes")
    expected = dict(zip(NAMES, map(int, run(program).split()), strict=True))
    assert dict(zip(NAMES, avr.simulate(tmp_path / "recipes"), strict=False)) == expected


# Angles


@recipe("sin_degrees", "lv_trigo_sin", "lv_trigo_cos", "fixp_sin16", "fixp_cos16")
def test_whole_degrees_are_rounded_once(call, name):
    degrees, result = call(numbers(16 if "lv_" in name else 32))
    one = 32767 if "fixp" in name else 32768
    # Half of 32767 is a tie.
    assert worst(result - one * sine_of(name)(np.radians(degrees % 360))) <= 0.5 + 1e-9


@recipe("sin_degrees")
def test_30_degrees_give_a_half(call):
    assert call([30, 90, -90])[-1].tolist() == [16384, 32768, -32768]


@recipe("angle_from_degrees")
def test_degrees_without_a_division(call):
    degrees, angle = call(INT16)
    error = wrap(angle - degrees * 65536 / 360, 65536)
    assert worst(error[abs(degrees) <= 2000]) < 0.5


@recipe("sin_degrees_fast")
def test_fast_degrees_are_rounded_twice(call):
    degrees, result = call(np.arange(-2000, 2001))
    # The sine's own error, and half an angle unit of pi LSB.
    assert worst(result - 32768 * np.sin(np.radians(degrees))) <= 2.21
    assert call([30, 90])[-1].tolist() == [16383, 32767]


@recipe("sin_radians", "sin_radians_fast")
@pytest.mark.parametrize("bits", [0, 16, 28, 31])
def test_the_sine_of_radians(call, name, bits):
    fast = "fast" in name
    x, _, result = call(numbers(32), bits)
    # The Q15 angle is off by up to 0.57 of a unit, which is pi LSB.
    assert worst(result - 32768 * np.sin(x / 2**bits)) <= (2.44 if fast else ROUNDED)
    assert call(28110495, 28)[-1] == (3424 if fast else 3425)


@recipe("clock_angle")
@pytest.mark.parametrize("period", [1, 3000, 65535])
def test_an_unsigned_clock_does_not_jump_halfway(call, period):
    ms, _, angle = call(np.append(numbers(32), 2**31 + INT16), period)
    assert worst(wrap(angle - ms % period * 65536 / period, 65536)) <= 0.5
    assert call(2147484000, [3000, 0])[-1].tolist() == [0, 0]


@recipe("clock_angle_fast")
def test_the_fast_clock_drifts_and_never_jumps(call):
    for middle in 2**31, 2**32:
        angle = call(middle + INT16)[-1]
        assert worst(wrap(np.diff(angle), 65536) - 65536 / 3000) < 1
    assert round(call(24 * 3600 * 1000)[-1, 0] / 65536, 3) == 0.005


@recipe("mean_angle")
def test_the_mean_lies_on_the_shorter_arc(call):
    a, b, mean = call(*samples(16, 2))
    assert worst(wrap(mean - a - wrap(b - a, 65536) / 2, 65536)) <= 0.5
    mean = call(round(170 * 65536 / 360), round(200 * 65536 / 360))[-1, 0]
    assert round(mean * 360 / 65536) % 360 == 185


@recipe("smooth_angle")
@pytest.mark.parametrize(("start", "end"), [(30948, 36409), (36409, 30948), (-100, 100), (1, 0)])
def test_the_filter_takes_the_shorter_way_and_arrives(call, start, end):
    angle = call(start << 16, end, times=300)[-1]
    truth = end + (start - end) * (15 / 16) ** np.arange(1, 301)
    # The state stays within 16 of its own units of the ideal one.
    assert worst(wrap(angle - truth, 65536)) <= 0.5 + 16 / 65536
    assert angle[-1] == wrap(end, 65536)


@recipe("compass_degrees")
def test_every_degree_comes_back(call):
    angle, degrees = call(INT16)
    assert worst(wrap(degrees - angle * 360 / 65536, 360)) <= 0.5
    assert (degrees.min(), degrees.max()) == (0, 359)
    assert_array_equal(call(np.rint(np.arange(360) * 65536 / 360))[-1], np.arange(360))


@recipe("angle_from_float")
def test_float_radians_in(call):
    turns = np.linspace(-4 * pi, 4 * pi, 2**14 + 1)
    special = np.float32([*turns, np.inf, -np.inf, np.nan]).view(np.int32)
    bits, angle = call(np.append(samples(32), special))
    radians = bits.astype(np.int32).view(np.float32)
    finite = np.isfinite(radians)
    assert not angle[~finite].any()
    radians = radians[finite].astype(float)
    error = wrap(angle[finite] * pi / 2**31 - radians, 2 * pi)
    # Half the spacing of floats, and the truncation to 28 fraction bits.
    assert (abs(error) <= abs(radians) * 2**-25 + 2**-28 + 0.57 * pi / 2**31).all()


@recipe("angle_to_float")
def test_float_radians_out(call):
    angle, bits = call(numbers(32))
    truth = np.where(angle == -(2**31), pi, angle * pi / 2**31)
    error = bits.astype(np.int32).view(np.float32) - truth
    assert (abs(error) <= abs(truth) * 2**-24 + 0.6 * 2**-29).all()


# Amplitudes and tables


@recipe("point_on_circle")
@pytest.mark.parametrize("radius", [1, 100, 1000, 32767, -32767])
def test_an_amplitude_has_exact_peaks_and_no_dc(call, radius):
    angle, _, x, y = call(INT16, radius)
    error = np.array([x, y]) - rotated(radius, 0, angle * pi / 2**15, 16)
    assert worst(error) <= 0.5 + 0.64 * abs(radius) / 2**15
    assert x[angle == 0] == y[angle == 16384] == radius
    for wave in x, y:
        assert (wave.min(), wave.max(), wave.sum()) == (-abs(radius), abs(radius), 0)


@recipe("led_sine")
def test_the_led_goes_from_off_to_full(call):
    step, level = call(np.arange(256))
    assert worst(level - (127.5 + 128 * np.sin(step * pi / 128))) <= 0.5 + 1 / 256
    assert level[::64].tolist() == [128, 255, 128, 0]


TABLE_LENGTHS = [1, 2, 3, 4, 63, 1000, 1024, 65535]


@recipe("hann")
@pytest.mark.parametrize("n", TABLE_LENGTHS)
def test_the_hann_window_keeps_its_peak(call, n):
    window = call(np.arange(n + 1), n)[-1]
    assert worst(window - 32767 * np.hanning(n + 1)) <= 0.25 + ROUNDED
    assert_array_equal(window, window[::-1])
    assert window[0] == 0
    assert n % 2 or window[n // 2] == 32767


@recipe("twiddle")
@pytest.mark.parametrize("n", TABLE_LENGTHS)
def test_twiddles_are_those_of_the_fft(call, n):
    truth = 32767 * np.fft.fft(np.arange(n) == 1 % n)
    assert worst(call(np.arange(n), n)[2:] - [truth.real, truth.imag]) <= ROUNDED


@recipe("hann_fast")
@pytest.mark.parametrize("n", [2, 64, 65536])
def test_the_fast_hann_window(call, n):
    window = call(np.arange(n + 1), 65536 // n)[-1]
    # Half of the cosine's error, and up to 1 LSB for its scale of 32768.
    assert worst(window - 32767 * np.hanning(n + 1)) <= 1.32
    assert (window[0], window[n // 2]) == (0, 32767)


@recipe("twiddle_fast")
@pytest.mark.parametrize("n", [2, 64, 65536])
def test_fast_twiddles(call, n):
    truth = 32767 * np.fft.fft(np.arange(n) == 1)
    assert worst(call(np.arange(n), 65536 // n)[2:] - [truth.real, truth.imag]) <= 1.64


@recipe("goertzel_coefficient")
@pytest.mark.parametrize("rate", [8000, 44_100, 2**32 - 1])
def test_goertzel(call, rate):
    freq, _, coefficient = call(numbers(32), rate)
    assert worst(coefficient - 2**15 * np.cos(freq % rate * 2 * pi / rate)) <= ROUNDED


@recipe("slope")
def test_slope(call):
    degrees, slope = call(numbers(32))
    pole = degrees % 180 == 90
    assert_array_equal(slope[pole], np.where(degrees[pole] % 360 == 90, 1, -1) * (2**31 - 1))
    tangent = np.tan(np.radians(degrees[~pole] % 180))
    # The angle is off by up to 0.5 + 0.3 of a unit, and tan' is 1 + tan^2.
    bound = 0.5 + 65536 * (1 + tangent**2) * 0.8 * pi / 2**31
    assert (abs(slope[~pole] - 65536 * tangent) <= bound).all()
    assert call(60)[-1] == 113512


@recipe("slope_fast")
def test_the_fast_slope(call):
    degrees, slope = call(np.arange(-75, 76))
    assert worst(slope - 256 * np.tan(np.radians(degrees))) <= 1
    assert call([90, -90])[-1].tolist() == [32767, -32767]


@recipe("floor_sqrt", "lv_sqrt32", "sqrt16")
def test_roots_rounded_down(call, name):
    square, root = call(UINT16 if name == "sqrt16" else squares())
    assert_array_equal(root, isqrt(square))


# Vectors and sensors


@recipe("tilt")
def test_tilt_cannot_wrap(call):
    x, y, z, angle = call(*samples(16, 3))
    # Rounding the scaled length, which is at least 2^15, turns the angle by up to 0.08 of a unit.
    assert worst(angle - np.arctan2(x, np.hypot(y, z)) * 2**15 / pi) <= 0.58
    assert call(1000, 24000, 24000)[-1] == 307


@recipe("tilt_fast")
def test_the_fast_tilt_cannot_wrap(call):
    x, y, z, angle = call(*samples(16, 3))
    error = angle * 360 / 65536 - np.degrees(np.arctan2(x, np.hypot(y, z)))
    # Half a count in 1000 is 0.029 degrees, and atan2 adds 0.004.
    assert worst(error[x**2 + y**2 + z**2 >= 1000**2]) <= 0.033
    assert call(1000, 24000, 24000)[-1] == 307


@recipe("tilt_of_one_axis")
@pytest.mark.parametrize("one_g", [1, 1000, 16384, 65535])
def test_tilt_of_one_axis(call, one_g):
    x, _, angle = call(INT16, one_g)
    assert worst(angle - np.arcsin(np.clip(x / one_g, -1, 1)) * 2**15 / pi) <= 0.9


@recipe("tilt_of_one_axis")
def test_a_noisy_axis_gives_a_quarter_turn(call):
    assert call([250, 1004], 1000)[-1].tolist() in ([2636, 16384], [2635, 16384])


@recipe("heading")
def test_heading_is_that_of_the_cross_products(call):
    cells = call(*samples(16, 6))
    gravity, field = cells[:3].T.astype(float), cells[3:6].T.astype(float)
    east = np.cross(gravity, field)
    north = np.cross(east, gravity)
    g, m = np.linalg.norm(gravity, axis=1), np.linalg.norm(field, axis=1)
    error = wrap(cells[-1] - np.arctan2(east[:, 0] * g, north[:, 0]) * 2**15 / pi, 65536)
    # Neither the x axis nor the field may be vertical, nor the readings all rounding.
    defined = gravity[:, 1:].any(axis=1) & (np.linalg.norm(east, axis=1) > g * m / 20)
    defined &= (g >= 100) & (m >= 100)
    assert defined.sum() > 25_000
    assert worst(error[defined]) <= 0.7


@recipe("heading_fast")
@pytest.mark.parametrize("length", [1000, 32766])
def test_the_fast_heading(call, length):
    directions = np.random.default_rng(0).normal(size=(2, 3, 100_000))
    vectors = np.rint(length * directions / np.linalg.norm(directions, axis=1, keepdims=True))
    angle = call(*vectors[0], *vectors[1])[-1]
    down, field = (it.T / np.linalg.norm(it, axis=0)[:, None] for it in vectors)
    east = np.cross(down, field)
    truth = np.degrees(np.arctan2(east[:, 0], np.cross(east, down)[:, 0]))
    steepest = np.maximum(abs(down[:, 0]), abs((down * field).sum(axis=1)))
    error = wrap(angle * 360 / 65536 - truth, 360)
    assert worst(error[steepest <= np.cos(np.radians(15))]) <= 0.3


@recipe("heading", "heading_fast")
def test_a_level_compass_turns_clockwise(call):
    # Facing east, north is to the left.
    north_east_south_west = call(0, 0, 1000, [200, 0, -200, 0], [0, -200, 0, 200], 400)[-1]
    assert north_east_south_west.tolist() == [0, 16384, -32768, -16384]


@recipe("angle_between")
def test_angle_between(call):
    ax, ay, bx, by, angle = call(*samples(16, 4))
    truth = (np.arctan2(by, bx) - np.arctan2(ay, ax)) * 2**15 / pi
    assert worst(wrap(angle - truth, 65536)) <= 2 * 0.61


@recipe("limit_length")
def test_a_limited_vector_is_the_exact_one_rounded_towards_zero(call):
    assert call(127, 127, 85)[:2, 0].tolist() == [60, 60]
    x, y, limit = samples(16, 3)
    limit &= 0xFFFF
    result, square = call(x, y, limit)[:2], x**2 + y**2
    kept = np.minimum(square, limit**2)
    for old, new in zip((x, y), result, strict=True):
        assert_array_equal(new, np.sign(old) * isqrt(old**2 * kept // np.maximum(square, 1)))
    assert ((result**2).sum(axis=0) <= limit**2).all()


@recipe("limit_length_fast")
def test_the_fast_limit_errs_on_the_short_side(call):
    x, y, limit = samples(16, 3)
    limit &= 0xFFFF
    result, length = call(x, y, limit)[:2], np.hypot(x, y)
    passes = length < limit + 0.5
    assert_array_equal(result[:, passes], np.array([x, y])[:, passes])
    exact = (limit / np.maximum(length, 1) * [x, y])[:, ~passes]
    # 1.5 LSB from the length, 0.5 from the scale, and 1 from truncating the product.
    assert worst(result[:, ~passes] - exact) < 3
    assert (abs(result[:, ~passes]) <= abs(exact)).all()


# Motors


@recipe("three_phases")
@pytest.mark.parametrize("amplitude", [1000, 32767])
def test_three_phases(call, amplitude):
    angle, _, *phases = call(INT16, amplitude)
    # A third of a turn is rounded by a third of a unit, which is pi LSB.
    for k, bound in enumerate([1.14, 2.19, 2.19]):
        assert worst(phases[k] - amplitude * np.sin(angle * pi / 2**15 - k * 2 * pi / 3)) <= bound


@recipe("clarke_beta")
def test_clarke(call):
    # These give every value of a + 2b.
    a, b, beta = call(np.tile(INT16, 3), np.repeat([-32768, 0, 32767], 2**16))
    assert worst(beta - np.clip((a + 2 * b) / math.sqrt(3), -32767, 32767)) <= 0.7
    assert call(1000, 500)[-1] == 1155


@recipe("current_loop")
def test_park_and_its_inverse(call):
    sine, cosine, *points = samples(16, 6)
    result, rotor = call(sine, cosine, *points)[2:], np.arctan2(sine, cosine)
    for got, (x, y), sign in (result[:2], points[:2], -1), (result[2:], points[2:], 1):
        bound = 1.78 + np.hypot(x, y) * 0.61 * pi / 2**15
        assert (abs(got - rotated(x, y, sign * rotor, 16)) <= bound).all()
    assert call(1200, 1600, -6000, 8000, 0, 10000)[2:, 0].tolist() == [0, 10000, -6000, 8000]


@recipe("q_limit")
def test_the_voltage_limit(call):
    for d, limit, q in call(*samples(16, 2)), call(INT16, 30000):
        assert_array_equal(q, nearest_root(np.maximum(limit**2 - d**2, 0)))
    assert call(18000, 30000)[-1] == 24000


# Tones and radio


@recipe("tone")
@pytest.mark.parametrize("amplitude", [1000, 2**23 - 1, 2**31 - 1])
def test_a_tone_of_any_amplitude(call, amplitude):
    wave = call(0, step_of(997), amplitude, times=48_000)[-1]
    truth = amplitude * np.sin(np.arange(48_000) * 997 % 48_000 * 2 * pi / 48_000)
    # The angle is the phase cut to 32 bits, which is up to pi LSB of Q31.
    assert worst(wave - truth) <= 0.5 + (0.64 + pi) * amplitude / 2**31
    assert (wave.min(), wave.max()) == (-amplitude, amplitude)


@recipe("tone_fast")
@pytest.mark.parametrize(("lower_half", "decibels"), [(12345, 96), (2**15, 92)])
def test_a_32_bit_phase_has_the_spurs_of_16_bits(call, lower_half, decibels):
    # Half a unit is the worst lower half, as it gathers the whole error into one spur.
    count, step = 2**18, (923 << 16) + lower_half
    phase, _, _, wave = call(0, step, 32767, times=count)
    assert_array_equal(phase, np.arange(1, count + 1) * step % 2**32)
    spectrum = abs(np.fft.rfft(wave * np.kaiser(count, 20)))
    peak = spectrum.argmax()
    spur = np.delete(spectrum, np.arange(peak - 10, peak + 11)).max()
    assert round(20 * np.log10(spectrum[peak] / spur)) == decibels
    assert set(call(2**30, 2**31, 1000, times=2)[-1]) == {1000, -1000}


@recipe("set_phase")
def test_set_phase(call):
    phase, step, angle = call(123, 456, INT16)
    assert_array_equal(phase, angle * 2**48)
    assert (step == 456).all()


@recipe("fm")
@pytest.mark.parametrize("deviation", [5, 20_000])
def test_fm_deviates_in_proportion(call, deviation):
    start = INT16 * (2**48 - 12345)
    phase, step, signal, _, sample = call(start, step_of(1000), INT16, step_of(deviation))
    assert worst((phase - start) * (48_000 / 2**64) - (1000 + deviation * signal / 2**15)) < 1e-9
    assert worst(sample - true_sine(start)) <= 0.7
    assert (step == step_of(1000)).all()


@recipe("vibrato")
def test_vibrato(call):
    phase, *_, wave = call(0, step_of(440), 0, step_of(6), step_of(10), times=48_000)
    steps = np.diff(phase, prepend=0)
    truth = 440 + 10 * np.sin(np.arange(48_000) * 2 * pi * 6 / 48_000)
    assert worst(steps * (48_000 / 2**64) - truth) <= 10 * 1.001 / 2**15
    assert worst(wave - true_sine(phase - steps)) <= 0.7


@recipe("fm_fast")
@pytest.mark.parametrize("deviation", [7, 32767, -32768])
def test_fast_fm_deviates_in_proportion(call, deviation):
    start = UINT16 * 65521
    phase, _, signal, _, sample = call(start, step32_of(1000), INT16, deviation)
    offset = deviation * 2**16 * signal // 2**15
    assert_array_equal(phase, (start + step32_of(1000) + offset) % 2**32)
    assert worst(sample - cut_sine(start)) <= 0.64


@recipe("vibrato_fast")
def test_fast_vibrato(call):
    deviation = round(10 / 48_000 * 2**16)
    phase, *_, wave = call(0, step32_of(440), 0, step32_of(6), deviation, times=48_000)
    steps = np.diff(phase, prepend=0) % 2**32
    truth = 440 + deviation * 48_000 / 2**16 * np.sin(np.arange(48_000) * 2 * pi * 6 / 48_000)
    # The slow sine is off by up to an angle unit of pi LSB, and by its own error.
    assert worst(steps * (48_000 / 2**32) - truth) <= 10.3 * (pi + 1) / 2**15
    assert worst(wave - cut_sine(phase - steps)) <= 0.64


@recipe("log_sweep_fast")
def test_the_fast_logarithmic_sweep(call):
    phase, step, _, wave = call(0, step32_of(20), 61810, times=480_000)
    assert worst(step * (48_000 / 2**32) / np.geomspace(20, 20_000, 480_001)[1:] - 1) <= 3e-4
    assert_array_equal(np.diff(phase) % 2**32, step[:-1])
    assert worst(wave - cut_sine(np.append(0, phase[:-1]))) <= 0.64
    assert call(0, [2**21 - 1, 2**21], 2**10)[1].tolist() == [2**21 - 1, 2**21 + 1]
    assert f"at least {math.floor(math.log(2) / math.log1p(65535 / 2**32)):,} samples" in PAGE


@recipe("tuning_word")
def test_a_tuning_word_is_rounded_once(call):
    freq, clock, word = call(*samples(32, 2))
    exact = (freq * 2**29 + clock) // np.maximum(2 * clock, 1) % 2**28
    assert_array_equal(word, np.where(clock, exact, 0))
    assert call(1015, 25_000_000)[-1] == 10898
    assert (step32_of(1015, 25_000_000) + 8) >> 4 == 10899


@recipe("log_sweep")
def test_the_logarithmic_sweep(call):
    growth = round(2**32 * ((20_000 / 20) ** (1 / 480_000) - 1))
    assert f"it is {growth}," in PAGE
    phase, step, _, wave = call(0, step_of(20), growth, times=480_000)
    assert worst(step * (48_000 / 2**64) / np.geomspace(20, 20_000, 480_001)[1:] - 1) <= 1e-4
    assert_array_equal(np.diff(phase), step[:-1])
    assert worst(wave - true_sine(np.append(0, phase[:-1]))) <= 0.7


@recipe("demodulate")
@pytest.mark.parametrize("rate", [48_000, 2**32 - 1])
def test_the_fm_demodulator(call, rate):
    last, i, q = samples(16, 3)
    kept, *_, freq = call(last, i, q, rate)
    angle = np.arctan2(q, i) * 2**15 / pi
    assert worst(wrap(kept - angle, 65536)) <= 0.61
    assert worst(wrap(freq - (angle - last) * rate / 65536, rate)) <= 0.5 + 0.61 * rate / 65536
    assert ((-rate < 2 * freq) & (2 * freq <= rate)).all()


# Other libraries


@recipe("arm_sin_q15", "arm_cos_q15", "arm_sin_q31", "arm_cos_q31")
def test_cmsis_sines(call, name):
    one = 2 ** (bits_of(name) - 1)
    x, result = call(numbers(bits_of(name)))
    truth = np.clip(one * sine_of(name)(x * 2 * pi / one), 1 - one, one - 1)
    assert worst(result - truth) <= 0.641


def expect_atan2(result, y, x, fraction_bits, bound):
    truth, half_turn = np.arctan2(y, x), round(pi * 2**fraction_bits)
    # Only a point just below the axis may round to half a turn, and so change sides.
    truth[(y == -1) & (x < -20_000) & (result == half_turn)] += 2 * pi
    assert worst(result - truth * 2**fraction_bits) <= bound
    assert set(result[(y == 0) & (x < 0)]) == {half_turn}


@recipe("arm_atan2_q15", "arm_atan2_q31")
def test_cmsis_atan2(call, name):
    y, x, r = call(*samples(bits_of(name), 2))
    expect_atan2(r, y, x, bits_of(name) - 3, 0.6 + 0.65 * pi / 4)


@recipe("arm_atan2_q15")
def test_half_a_turn_keeps_its_sign(call):
    assert call(0, -1000)[-1] == 25736


@recipe("arm_sqrt_q15", "arm_sqrt_q31")
def test_cmsis_sqrt(call, name):
    x, r = call(numbers(bits_of(name)))
    assert_array_equal(r, nearest_root(np.maximum(x, 0), bits_of(name) - 1))


@recipe("arm_cmplx_mag_q15", "arm_cmplx_mag_q31")
def test_cmsis_magnitudes_are_halved(call, name):
    x, y, r = call(*samples(bits_of(name), 2))
    assert worst(r - np.hypot(x, y) / 2) <= 0.75


@recipe("arm_sin_cos_q31")
def test_cmsis_sin_cos(call):
    theta, s, c = call(numbers(32))
    truth = np.maximum(rotated(2**31, 0, theta * pi / 2**31, 32), 1 - 2**31)
    assert worst([c, s] - truth) <= 0.641


@recipe("arm_park_q31", "arm_inv_park_q31")
def test_cmsis_park(call, name):
    x, y, theta, *result = call(*samples(32, 3))
    sign = 1 if "inv" in name else -1
    assert worst(result - rotated(x, y, sign * theta * pi / 2**31, 32)) <= 1.78


@recipe("fix16_sin", "fix16_cos")
@pytest.mark.parametrize("bits", FRACTION_BITS)
def test_sines_of_radians(call, name, bits):
    x, _, result = call(numbers(32), bits)
    bound = 0.5 + (0.64 + 0.57 * pi) * 2 ** (bits - 31)
    assert worst(result - 2**bits * sine_of(name)(x / 2**bits)) <= bound


@recipe("fix16_cos")
def test_one_is_one(call):
    assert call([0, round(pi * 2**16)], 16)[-1].tolist() == [65536, -65536]


@recipe("fix16_tan")
@pytest.mark.parametrize("bits", FRACTION_BITS)
def test_tangents_of_radians(call, bits):
    x, _, result = call(np.append(numbers(32), round(pi / 2 * 2**bits) + np.arange(-99, 99)), bits)
    slack = (0.57 + 0.3) * pi / 2**31
    low, high = (
        np.clip(2**bits * np.tan(np.arctan(np.tan(x / 2**bits)) + it), 1 - 2**31, 2**31 - 1)
        for it in (-slack, slack)
    )
    above, below = result >= low - 0.5, result <= high + 0.5
    # The ends change places where a pole lies between them.
    assert np.where(low <= high, above & below, above | below).all()


@recipe("fix16_asin", "fix16_acos", "fix16_atan")
@pytest.mark.parametrize("bits", FRACTION_BITS)
def test_inverses_in_radians(call, name, bits):
    one = 2**bits
    x, _, result = call(np.concatenate([numbers(32), INT16 + one, INT16 - one]), bits)
    ratio = x / one if name == "fix16_atan" else np.clip(x / one, -1, 1)
    truth = getattr(np, name.replace("fix16_a", "arc"))(ratio)
    assert worst(result - one * truth) <= 0.6 + 0.9 * pi * one / 2**31


@recipe("fix16_atan2")
@pytest.mark.parametrize("bits", FRACTION_BITS)
def test_atan2_in_radians(call, bits):
    y, x, _, result = call(*samples(32, 2), bits)
    expect_atan2(result, y, x, bits, 0.6 + 0.65 * pi * 2 ** (bits - 31))


@recipe("fix16_sqrt")
@pytest.mark.parametrize("bits", FRACTION_BITS)
def test_fixed_point_roots(call, bits):
    x, _, root = call(*samples(32), bits)
    assert_array_equal(root, np.sign(x) * nearest_root(abs(x), bits))


@recipe("fix16_sqrt")
def test_the_root_of_two(call):
    assert call(2 << 16, 16)[-1] == 92682


@recipe("fpm::hypot")
def test_a_signed_length_saturates(call):
    x, y, length = call(*samples(32, 2))
    assert worst(length - np.minimum(np.hypot(x, y), 2**31 - 1)) <= ROUNDED


@recipe("lv_atan2")
def test_lvgl_measures_from_the_y_axis(call):
    x, y, degrees = call(*samples(32, 2))
    assert worst(wrap(degrees - np.degrees(np.arctan2(x, y)), 360)) <= ROUNDED
    assert (degrees.min(), degrees.max()) == (0, 359)


@recipe("lv_sqrt")
@pytest.mark.parametrize("mask", [0x80, 0x800, 0x8000])
def test_lvgl_roots_have_four_fraction_bits(call, mask):
    x, _, whole, fraction = call(np.append(squares() >> 8, UINT16), mask)
    sixteenths = np.minimum(isqrt(256 * x), 2 * mask - 1)
    assert_array_equal([whole, fraction], np.divmod(16 * sixteenths, 256))


@recipe("sin16", "cos16")
def test_fastled_16_bit_sines(call, name):
    x, result = call(UINT16)
    assert worst(result - np.clip(32768 * sine_of(name)(x * pi / 2**15), -32767, 32767)) <= 0.64


@recipe("sin8", "cos8")
def test_fastled_8_bit_sines(call, name):
    x, result = call(np.arange(256))
    assert_array_equal(result, np.rint(128 + 127 * sine_of(name)(x * pi / 128)))
