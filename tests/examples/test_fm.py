# SPDX-License-Identifier: MIT
"""examples/fm, in a real timer interrupt of a simulated ATmega328P, and its model on the host."""

import math
import re
import shutil
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest
from scipy.special import jv

import fpsin
import fpsin_plot
from firmware.targets import AVR, TARGETS
from harness import ROOT, STRICT, run

HERE = Path(__file__).parent
EXAMPLE = ROOT / "examples/fm"
CLOCK, PERIOD, PWM_BITS = 16_000_000, 512, 9
RATE = CLOCK // PERIOD
# By the datasheet: 4 cycles to respond, 3 for the vector's JMP, and 4 for RETI.
BARE_HANDLER = 4 + 3 + 4
# The instruction that an interrupt waits for takes no longer than a RET.
LONGEST_INSTRUCTION = 4


class Voice(NamedTuple):
    carrier: int
    modulator: int
    depth: int
    volume: int


def step(hz, rate=RATE):
    return round(2**32 * hz / rate)


def sine(angles):
    return fpsin.q15.sin(angles.astype(np.int16)).astype(np.int64)


def top_bits(steps):
    """Return the angles of an accumulator that starts at 0, given each sample's step."""
    return np.cumsum(steps) % 2**32 // 2**16


class Model(NamedTuple):
    modulator_angles: np.ndarray
    carrier_angles: np.ndarray
    samples: np.ndarray


def model(voices):
    """Play one row of settings for each sample, in wide integers."""
    carrier, modulator, depth, volume = np.array(voices, np.int64).T
    inner = top_bits(modulator)
    outer = (top_bits(carrier) + 4 * (sine(inner) * depth // 256)) % 2**16
    return Model(inner, outer, sine(outer) * volume // 256)


def steady(voice, samples):
    return np.tile(voice, (samples, 1))


def duties(samples, bits=PWM_BITS):
    return (samples + 32768) // 2 ** (16 - bits)


class Recording(NamedTuple):
    """For each interrupt: when it was due, began, wrote the duty and ended, in cycles."""

    due: np.ndarray
    began: np.ndarray
    wrote: np.ndarray
    ended: np.ndarray
    duties: np.ndarray


def read_vcd(path):
    """Return each signal's rows of a cycle and a value."""
    head, _, body = path.read_text().partition("$enddefinitions")
    names = dict(re.findall(r"\$var wire \d+ (\S+) (\w+)", head))
    cycles_per_unit = int(re.search(r"\$timescale (\d+)ns", head)[1]) * 1e-9 * CLOCK
    signals, now = defaultdict(list), 0
    for time, value, code in re.findall(r"^(?:#(\d+)|b?([01]+) ?(\S))$", body, re.MULTILINE):
        if time:
            now = round(int(time) * cycles_per_unit)
        else:
            signals[names[code]].append((now, int(value, 2)))
    return defaultdict(lambda: np.zeros((0, 2), int), {k: np.array(v) for k, v in signals.items()})


def edges(signal, level):
    changed = np.diff(signal[:, 1], prepend=0) != 0
    return signal[changed & (signal[:, 1] == level), 0]


def record(program, samples, directory):
    """Link an object with observer.c, and return that many of its first interrupts."""
    target = TARGETS[AVR]
    timeout = max(0, math.ceil(math.log2(samples / RATE / 0.016)))
    observer = target.given(f"-DTIMEOUT={timeout}").compile(HERE / "observer.c", directory)
    keep = "-Wl,--undefined=traces,--section-start=.mmcu=0x910000"
    run(*target.compiler, program, observer, keep, "-o", directory / "observed")
    run(*target.simulator, "observed", cwd=directory, timeout=120)
    signals = read_vcd(directory / "gtkwave_trace.vcd")
    low, high = signals["low"][:samples], signals["high"][:samples]
    running = signals["running"]
    columns = (edges(signals["pending"], 1), edges(running, 1), low[:, 0], edges(running, 0))
    assert columns[-1].size >= samples
    return Recording(*(it[:samples] for it in columns), 256 * high[:, 1] + low[:, 1])


def record_steady(voice, samples, directory, *flags):
    macros = [f"-D{name.upper()}={value}U" for name, value in voice._asdict().items()]
    program = TARGETS[AVR].given(*macros, *flags).compile(HERE / "steady.c", directory)
    return record(program, samples, directory)


@pytest.fixture(scope="module")
def unrecorded(tmp_path_factory):
    """The cycles of an entry and an exit that a chip takes, and the recording does not show."""
    directory = tmp_path_factory.mktemp("bare")
    bare = record(TARGETS[AVR].compile(HERE / "bare_handler.c", directory), 2, directory)
    (shown,) = set(bare.ended - bare.began)
    assert 0 < shown <= BARE_HANDLER
    return BARE_HANDLER - int(shown)


def keeps_up(recording, unrecorded):
    """Whether every period had its own interrupt, which a chip would finish within it."""
    # The recording has an overflow at the end of the instruction in which it comes.
    lateness = recording.due - PERIOD * np.arange(recording.due.size)
    overflows = recording.due - (lateness - lateness.min())
    finished = recording.ended + unrecorded - overflows
    return np.ptp(lateness) <= LONGEST_INSTRUCTION and finished.max() < PERIOD


@pytest.fixture(scope="module")
def every_angle(tmp_path_factory):
    """With no depth, both sines take each angle together, and so their slowest paths too."""
    voice = Voice(2**16, 2**16, 0, 255)
    recording = record_steady(voice, 2**16, tmp_path_factory.mktemp("angles"))
    np.testing.assert_array_equal(recording.duties, duties(model(steady(voice, 2**16)).samples))
    return recording


def expect_times(recording, played, every_angle):
    """Show that the time depends on the two angles alone, so that the sweep has the worst case."""
    # The sweep's last angle is 0.
    twice = np.roll(every_angle.ended - every_angle.began, 1)
    expected = (twice[played.modulator_angles] + twice[played.carrier_angles]) / 2
    np.testing.assert_array_equal(recording.ended - recording.began, expected)


def longest_hold_off(program):
    """Return the most cycles from a CLI to its SEI. A run need not meet them with an interrupt."""
    listing = run("avr-objdump", "-d", "--no-show-raw-insn", program)
    names = " ".join(re.findall(r"^ +\w+:\t(\w+)", listing, re.MULTILINE))
    # From the datasheet. Anything else, such as a branch, raises.
    cycles = {"cli": 1, "sei": 1, "lsr": 1, "mov": 1, "sts": 2, "std": 2, "st": 2}
    return max(sum(cycles[it] for it in held.split()) for held in re.findall("cli .*?sei", names))


def chime_ticks():
    """Yield the voice that chime.c sets at each tick."""
    for hz in (659, 523, 587, 392):
        level = 255
        for _ in range(61):
            yield Voice(step(hz), step(7 * hz, 5 * RATE), level // 8, level)
            level = level * 15 // 16


def chime_voices(heard):
    """Return each sample's settings. The main loop gets to each tick's within a few samples."""
    voices, before, phases = [], Voice(0, 0, 0, 0), np.zeros(4, np.int64)
    for block, voice in zip(heard.reshape(-1, 256), chime_ticks(), strict=True):
        for delay in range(8):
            rows = np.concatenate([steady(before, delay), steady(voice, 256 - delay)])
            # A first row of the phases so far takes the accumulators there.
            if np.array_equal(duties(model([phases, *rows]).samples[1:]), block):
                break
        else:
            pytest.fail(f"tick {len(voices)} is not the model's")
        voices.append(rows)
        before, phases = voice, (phases + rows.sum(axis=0)) * [1, 1, 0, 0]
    return np.concatenate(voices)


@pytest.mark.full
def test_the_handler_keeps_up_and_the_chime_is_the_model(every_angle, unrecorded, quoted, tmp_path):
    program = TARGETS[AVR].compile(EXAMPLE / "chime.c", tmp_path)
    chime = record(program, 256 * len(list(chime_ticks())), tmp_path)
    assert keeps_up(every_angle, unrecorded)
    assert keeps_up(chime, unrecorded)
    expect_times(chime, model(chime_voices(chime.duties)), every_angle)

    times = every_angle.ended - every_angle.began + unrecorded
    # One more instruction runs after SEI.
    wait = longest_hold_off(program) + LONGEST_INSTRUCTION
    assert times.max() + wait < PERIOD
    quoted("The handler at its slowest, with entry and exit", f"{times.max()}")
    quoted("The handler on average", f"{times.mean():.0f}")
    quoted("The longest wait for the main loop", f"{wait}")
    quoted("To spare if both come together", f"{PERIOD - times.max() - wait}")
    quoted(f"leaves out {unrecorded} cycles")


@pytest.mark.full
def test_a_handler_that_is_too_slow_is_noticed(unrecorded, tmp_path):
    slow = record_steady(Voice(step(440), step(616), 32, 255), 256, tmp_path, "-DFPSIN_PORTABLE")
    assert not keeps_up(slow, unrecorded)


@pytest.mark.full
@pytest.mark.parametrize("depth", [0, 20, 49, 255])
def test_the_sidebands_are_bessels(every_angle, unrecorded, quoted, tmp_path, depth):
    # Both make whole periods in a fifth of a second, and no sideband that counts folds over.
    carrier, modulator, samples, orders = 7805, 235, RATE // 5, np.arange(-30, 31)
    voice = Voice(step(carrier), step(modulator), depth, 255)
    recording, played = record_steady(voice, samples, tmp_path), model(steady(voice, samples))
    assert keeps_up(recording, unrecorded)
    np.testing.assert_array_equal(recording.duties, duties(played.samples))
    expect_times(recording, played, every_angle)

    amplitude = 2 ** (PWM_BITS - 1) * voice.volume / 256
    # The last sample has a phase of 0. The FFT of a sine is -j, so this keeps each line's sign.
    lines = 2j * np.fft.rfft(np.roll(recording.duties, 1)) / samples / amplitude
    errors = lines[(carrier + orders * modulator) // 5] - jv(orders, depth * math.pi / 64)
    assert np.abs(errors).max() < 0.0003
    quoted("within 0.0003 of")


@pytest.mark.full
def test_the_pages_commands_build_a_program_to_flash(quoted, tmp_path):
    commands = re.search(r"```sh\n(.*?)```", (ROOT / "docs/examples.md").read_text(), re.DOTALL)[1]
    shutil.copytree(EXAMPLE, tmp_path / "examples/fm")
    shutil.copytree(ROOT / "include", tmp_path / "include")
    run("bash", "-ec", "avrdude() { test -s chime.hex; }\n" + commands, cwd=tmp_path)
    text, data, bss = map(int, run("avr-size", "chime.elf", cwd=tmp_path).split()[6:9])
    quoted(f"{text + data:,} bytes of flash and {data + bss} of RAM")
    # It is the code that the other tests time.
    target = TARGETS[AVR]
    target.link([target.compile(EXAMPLE / "chime.c", tmp_path)], tmp_path / "timed")
    run("avr-objcopy", "-O", "ihex", "timed", "timed.hex", cwd=tmp_path)
    assert (tmp_path / "timed.hex").read_text() == (tmp_path / "chime.hex").read_text()


ON_THE_HOST = """
#include <stdio.h>
#include "voice.h"

int main(void)
{
	struct voice voice = { { 0, 0 }, { 0, 0 }, 0, 0 };

	while (scanf("%u %u %hhu %hhu", &voice.carrier.step, &voice.modulator.step, &voice.depth,
			&voice.volume) == 4)
		printf("%d\\n", voice_next(&voice));
	return 0;
}
"""


@pytest.mark.full
def test_the_host_has_the_models_bits_with_every_gain(tmp_path):
    steps = np.random.default_rng(1).integers(2**32, size=(2, 2**16))
    voices = np.column_stack([*steps, *np.divmod(np.arange(2**16), 256)])
    flags = ["-std=c99", *STRICT, "-fsanitize=undefined", "-fno-sanitize-recover=all"]
    flags += [f"-I{ROOT}/include", f"-I{EXAMPLE}"]
    run("cc", *flags, "-xc", "-", "-o", tmp_path / "voice", input=ON_THE_HOST)
    output = run(tmp_path / "voice", input=" ".join(map(str, voices.flat)))
    np.testing.assert_array_equal(np.array(output.split(), int), model(voices).samples)


def purity(samples):
    (row,) = fpsin_plot.compare(samples, rate=RATE).rows
    return row["sfdr_db"], row["sinad_db"]


def test_what_each_step_costs_in_purity(quoted):
    # 659 is prime, so this is one whole period.
    def tone(volume):
        return model(steady(Voice(step(659), 0, 0, volume), RATE)).samples

    rows = {
        "`fpsin_nco_next`": fpsin.Nco(659, RATE).sin(RATE),
        "A 32-bit phase and `fpsin_q15`": sine(top_bits(np.full(RATE, step(659)))),
        "That at a volume of 255": tone(255),
        "That at a volume of 16": tone(16),
        "9-bit PWM at a volume of 255": duties(tone(255)),
        "9-bit PWM at a volume of 16": duties(tone(16)),
        "8-bit PWM at a volume of 255": duties(tone(255), 8),
    }
    for name, samples in rows.items():
        quoted(name, *(f"{it:.0f}" for it in purity(samples)))


def test_the_worst_step_has_a_higher_spur(quoted):
    # The bits that are dropped alternate between 0 and a half, so the error is a single tone.
    worst = step(659) // 2**16 * 2**16 + 2**15
    sfdr, _ = purity(sine(top_bits(np.full(2**15, worst))))
    assert sfdr == pytest.approx(20 * math.log10(2**17 / math.pi), abs=0.2)
    quoted(f"falls to {sfdr:.0f} dB")
