# SPDX-License-Identifier: MIT
"""examples/motor, in closed loop with a model motor, and replayed on simulated cores."""

import cmath
import ctypes
import functools
import itertools
import math
from ctypes import byref, c_int16, c_int32, c_uint16
from typing import NamedTuple

import numpy as np
import pytest

from firmware import cycles
from firmware.targets import AVR, HERE, M0, ROOMY_AVR, TARGETS, Target
from harness import ROOT, STRICT, run

SOURCE = ROOT / "examples/motor/current_loop.c"
REPLAY = ROOT / "tests/examples/replay.c"
ROOT3 = math.sqrt(3)
# The direction of each phase's winding.
AXES = [cmath.rect(1, math.tau * phase / 3) for phase in range(3)]

# The motor and its drive, in SI units.
RESISTANCE, INDUCTANCE, FLUX, POLE_PAIRS, INERTIA = 0.5, 1e-3, 0.01, 4, 4e-5
BUS, FULL_SCALE, STEP, BANDWIDTH = 24, 16, 1 / 5000, math.tau * 200
AMPERE, VOLT = 32768 / FULL_SCALE, 32768 / (BUS / ROOT3)
GAIN = round(256 * INDUCTANCE * BANDWIDTH * VOLT / AMPERE)
RESET = round(65536 * RESISTANCE * STEP / INDUCTANCE)
LIMIT = round(0.95 * 32768)
# A timer at 16 MHz that counts up and down in each step, and the finest one.
PERIOD, FINEST = round(16e6 * STEP / 2), 65535

# Steps, and the wanted d + jq in amperes.
DRIVE = [
    (100, 1j),
    (100, 14 + 0j),  # For a few steps, d takes all of the voltage.
    (100, -3 + 2j),
    (400, 12j),  # The step hits the limit, and then the back EMF holds the loop there.
    (100, -1j),
    (100, -4 + 4j),  # A weakened field, for more speed.
    (150, -4 - 4j),
    (550, -8j),  # Brakes, and runs backwards into the limit.
    (100, 1j),
]
# The first part after a long time at the limit.
RELEASE = 4
WANTED = np.concatenate([np.full(steps, amperes) for steps, amperes in DRIVE])


class Pi(ctypes.Structure):
    _fields_ = (("gain", c_int16), ("reset", c_uint16), ("integral", c_int32))


class Loop(ctypes.Structure):
    _fields_ = (("d", Pi), ("q", Pi), ("limit", c_int16), ("period", c_uint16))


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    """The example as a shared library, with its static steps exported too."""
    library = tmp_path_factory.mktemp("motor") / "motor.so"
    code = f'#include <fpsin_inline.h>\n#define static\n#include "{SOURCE}"\n'
    flags = ["-std=c99", "-O1", *STRICT, f"-I{ROOT}/include", "-shared", "-fPIC"]
    run("cc", *flags, "-xc", "-", "-o", library, input=code)
    loaded = ctypes.CDLL(str(library))
    loaded.clarke_beta.restype = loaded.pi_step.restype = c_int16
    return loaded


def clamp(value, limit):
    return max(-limit, min(limit, value))


def applied(duties):
    """Return alpha + j beta in volts. What the phases have in common drives no current."""
    return 2 / 3 * BUS * sum(duty * axis for duty, axis in zip(duties, AXES, strict=True))


class Motor:
    """A PMSM with surface magnets and no load. The current is alpha + j beta."""

    def __init__(self):
        self.current, self.angle, self.speed = 0j, 0.0, 0.0

    def dq(self):
        return self.current * cmath.rect(1, -self.angle)

    def phases(self):
        return [(self.current / axis).real for axis in AXES]

    def advance(self, voltage):
        """Solve L di/dt = v - R i - j w flux e^(j angle) exactly, for one step at one speed."""
        induced = -1j * self.speed * FLUX / (RESISTANCE + 1j * self.speed * INDUCTANCE)
        before = voltage / RESISTANCE + induced * cmath.rect(1, self.angle)
        self.angle += self.speed * STEP
        after = voltage / RESISTANCE + induced * cmath.rect(1, self.angle)
        self.current = after + (self.current - before) * math.exp(-STEP * RESISTANCE / INDUCTANCE)
        torque = 1.5 * POLE_PAIRS * FLUX * self.dq().imag
        self.speed += POLE_PAIRS * torque / INERTIA * STEP


class InDoubles:
    """The controller as textbooks have it: in volts and amperes, with back-calculation."""

    KP = GAIN / 256 * AMPERE / VOLT
    KI = KP * RESET / 65536 / STEP

    def __init__(self, anti_windup=True):
        self.integrals, self.anti_windup = [0.0, 0.0], anti_windup

    def pi(self, axis, error, limit):
        asked = self.KP * error + self.integrals[axis]
        given = clamp(asked, limit)
        self.integrals[axis] += (
            self.KI * STEP * (error + self.anti_windup * (given - asked) / self.KP)
        )
        return given

    def __call__(self, motor, wanted):
        error = wanted - motor.dq()
        d = self.pi(0, error.real, LIMIT / VOLT)
        q = self.pi(1, error.imag, math.sqrt((LIMIT / VOLT) ** 2 - d**2))
        return centred_duties(complex(d, q) * cmath.rect(1, motor.angle))


def centred_duties(voltage):
    phases = [(voltage / axis).real for axis in AXES]
    return [0.5 + (it - (max(phases) + min(phases)) / 2) / BUS for it in phases]


class InIntegers:
    """The example, behind sensors that round to 16 bits. It keeps what went in and came out."""

    def __init__(self, example, period):
        self.example, self.inputs, self.counts = example, [], []
        self.loop = Loop(Pi(GAIN, RESET), Pi(GAIN, RESET), LIMIT, period)

    def __call__(self, motor, wanted):
        a, b, _ = motor.phases()
        values = (a * AMPERE, b * AMPERE, motor.angle / math.tau * 65536)
        values += (wanted.real * AMPERE, wanted.imag * AMPERE)
        given, counts = (c_int16 * 5)(*map(round, values)), (c_uint16 * 3)()
        self.example.current_loop_step(byref(self.loop), given, counts)
        self.inputs.append(list(given))
        self.counts += counts
        return [count / self.loop.period for count in counts]


class Run(NamedTuple):
    currents: np.ndarray
    voltages: np.ndarray
    speeds: np.ndarray


def drive(controller):
    """Close the loop. As with a real timer, the duties take effect one step later."""
    motor, waiting, rows = Motor(), 0j, []
    for wanted in WANTED.tolist():
        voltage = applied(controller(motor, wanted))
        rows.append((motor.dq(), voltage, motor.speed))
        motor.advance(waiting)
        waiting = voltage
    return Run(*map(np.array, zip(*rows, strict=True)))


def test_clarke_rounds_and_saturates(example, quoted):
    assert example.clarke_beta(1000, 500) == 1155
    # Beta depends on a + 2 b alone, and these give every such sum.
    pairs = [(a, b) for a in (-32768, -32767, 32766, 32767) for b in range(-32768, 32768)]
    betas = np.array([example.clarke_beta(a, b) for a, b in pairs])
    exact = np.clip(np.array(pairs) @ [1, 2] / ROOT3, -32767, 32767)
    # Half for the rounding, and 0.23 / 37837 of full scale for the constant.
    assert np.abs(betas - exact).max() <= 0.7
    quoted("within 0.7 LSB")


def test_the_controller_is_exact_at_the_ends_of_every_range(example):
    signed, unsigned = (-32768, -1, 0, 300, 32767), (0, 1, 371, 32768, 65535)
    integrals = (-(2**31), -1, 0, 2**31 - 1)
    cases = itertools.product(signed, unsigned, integrals, signed, signed, (0, 1, 32767))
    for gain, reset, integral, wanted, measured, limit in cases:
        pi, held = Pi(gain, reset, integral), integral // 65536
        output = clamp(((wanted - measured) * gain + 128) // 256 + held, limit)
        assert example.pi_step(byref(pi), wanted, measured, limit) == output
        assert pi.integral == integral + (output - held) * reset


@pytest.mark.parametrize("period", [PERIOD, FINEST])
def test_svpwm_centres_the_phases_all_round(example, period):
    for length, degrees in itertools.product((0, 100, 20000, 32767), range(360)):
        point, counts = cmath.rect(length, math.radians(degrees)), (c_uint16 * 3)()
        alpha, beta = round(point.real), round(point.imag)
        example.svpwm(alpha, beta, period, counts)
        exact = np.array(centred_duties(complex(alpha, beta) / VOLT)) * period
        # alpha / sqrt(3) is within 0.62 and counts up to 3 times. The centre is rounded down.
        assert np.abs(counts - exact).max() <= 0.5 + (3 * 0.62 + 0.5) * period / 65536


def test_duties_beyond_the_hexagon_saturate(example):
    counts = (c_uint16 * 3)()
    example.svpwm(32767, 32767, PERIOD, counts)
    assert (counts[0], counts[2]) == (PERIOD, 0)


def test_a_negative_limit_gives_no_voltage(example):
    loop, counts = Loop(Pi(GAIN, RESET), Pi(GAIN, RESET), -32768, PERIOD), (c_uint16 * 3)()
    example.current_loop_step(byref(loop), (c_int16 * 5)(1000, 500, 0, 9000, 9000), counts)
    assert list(counts) == [PERIOD // 2] * 3


def test_the_page_has_the_settings_and_the_drive_reaches_the_limit(quoted):
    quoted(
        f".d = {{ .gain = {GAIN}, .reset = {RESET} }}, .q = {{ .gain = {GAIN}, .reset = {RESET} }},"
    )
    quoted(f".limit = {LIMIT}, .period = {PERIOD},")
    result = drive(InDoubles())
    limited = np.isclose(np.abs(result.voltages), LIMIT / VOLT)
    assert limited[result.speeds > 0].any()
    assert limited[result.speeds < 0].any()
    assert np.abs(result.currents).max() < FULL_SCALE
    quoted(f"{WANTED.size:,} steps, of which {limited.sum()} are at the voltage limit")


# With the finest timer only the roundings count, a few LSB. With the real one, the bound is the
# current that one count of error, held on one phase, would drive through the windings.
@pytest.mark.parametrize(
    ("period", "bound"), [(FINEST, 8), (PERIOD, 2 / 3 * BUS / PERIOD / RESISTANCE * AMPERE)]
)
def test_the_currents_stay_near_those_of_doubles(example, quoted, period, bound):
    ours, exact = drive(InIntegers(example, period)), drive(InDoubles())
    distances = np.abs(ours.currents - exact.currents) * AMPERE
    assert distances.max() <= bound
    worst, rms = distances.max(), np.sqrt(np.mean(distances**2))
    cells = [f"{it:.1f} LSB, {1000 * it / AMPERE:.1f} mA" for it in (worst, rms)]
    quoted(f"{period:,} counts", *cells)


def test_the_voltage_keeps_to_the_limit(example):
    lengths = np.abs(drive(InIntegers(example, FINEST)).voltages) * VOLT
    # The root adds 0.5, the rotation 1.41 on each axis, and the duties up to 2.
    assert LIMIT - 1 <= lengths.max() <= LIMIT + 0.5 + 1.41 * math.sqrt(2) + 2


def test_the_integrals_do_not_wind_up(example, quoted):
    start = sum(steps for steps, _ in DRIVE[:RELEASE])
    steps, wanted = DRIVE[RELEASE]

    def settled(controller):
        return np.abs(drive(controller).currents[start : start + steps] - wanted) < 0.25

    assert not settled(InDoubles(anti_windup=False)).any()
    unsettled = 1 + np.flatnonzero(~settled(InIntegers(example, PERIOD))).max()
    assert unsettled < steps / 2
    quoted(f"within 0.25 A of it after {1000 * STEP * unsettled:.1f} ms")


class Replay(NamedTuple):
    drive_hash: int
    drive_ticks: int
    wild_hash: int
    wild_ticks: int


NATIVE = Target("host", ("cc",), (), "host.c")
SANITIZED = Target(
    "host", ("cc", "-fsanitize=undefined", "-fno-sanitize-recover=all"), (), "host.c"
)
EXTREMES = 2000


@pytest.fixture(scope="module")
def recorded(example):
    controller = InIntegers(example, PERIOD)
    drive(controller)
    return controller


@pytest.fixture
def replay(recorded, tmp_path):
    """Runs replay.c on a target, and checks that the drive has the closed loop's duties."""
    rows = ", ".join("{{{}, {}, {}, {}, {}}}".format(*row) for row in recorded.inputs)
    pi = f"{{{GAIN}, {RESET}, 0}}"
    header = tmp_path / "recording.h"
    header.write_text(f"#define RECORDING {rows}\n#define SETTINGS {pi}, {pi}, {LIMIT}, {PERIOD}\n")
    expected = functools.reduce(lambda it, count: (31 * it + count) % 2**32, recorded.counts, 0)

    def on(target, extremes=EXTREMES):
        plain = target.plain()
        objects = [
            target.compile(SOURCE, tmp_path),
            plain.given("-include", str(header), f"-DEXTREMES={extremes}").compile(
                REPLAY, tmp_path
            ),
            plain.compile(HERE / target.board, tmp_path),
        ]
        target.link(objects, tmp_path / "replay")
        result = Replay(*target.simulate(tmp_path / "replay"))
        assert result.drive_hash == expected
        return result

    return on


@pytest.mark.full
def test_no_input_is_undefined(replay):
    assert replay(SANITIZED, 10**6).wild_hash == replay(NATIVE, 10**6).wild_hash


@pytest.mark.full
def test_no_input_is_undefined_where_int_has_16_bits(replay):
    trapping = ROOMY_AVR.trying("-fsanitize=undefined", "-fsanitize-undefined-trap-on-error")
    assert replay(trapping).wild_hash == replay(NATIVE).wild_hash


@pytest.mark.full
@pytest.mark.parametrize("core", [AVR, M0])
def test_a_core_gives_the_same_bits_at_the_stated_cost(replay, quoted, tmp_path, core):
    target, expected = TARGETS[core], replay(NATIVE)
    result = replay(target)
    assert result.wild_hash == expected.wild_hash
    slowest = result.drive_ticks, result.wild_ticks
    if core in cycles.TIMINGS:
        each = cycles.of_calls(
            core, tmp_path / "replay", "current_loop_step", WANTED.size + EXTREMES
        )
        slowest = max(each[: WANTED.size]), max(each[WANTED.size :])
    size = target.footprint([tmp_path / "current_loop.o"], "current_loop_step")
    assert size.ram == 0
    quoted(core, *(f"{it:,}" for it in (*slowest, size.flash)))
