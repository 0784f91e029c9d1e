# SPDX-License-Identifier: MIT
"""fpsin_inline.h on the simulated microcontrollers that it is tuned for: its bits and its cost."""

import pytest

from firmware import costs
from firmware.measure import CALLS, measure, sweep
from firmware.targets import HOST, TARGETS
from harness import ROOT
from simulated import (
    ATTINY,
    AVR,
    AVR_WITHOUT_MUL,
    BARE_MSP430,
    BASIC,
    M0,
    M4,
    MSP430,
    RV32,
    RV32E,
    SUFFIXES,
    check_many_calls,
    check_streams,
    checked,
    sample,
)

pytestmark = pytest.mark.full

RECORDED = costs.read()
# Bars in what the simulator counts, which on a Cortex-M is instructions. A cosine has its sine's.
MOST_COUNTED = {
    "fpsin": {BARE_MSP430: 700, M0: 33, RV32: 36},
    "fpsin_q15": {AVR: 115, MSP430: 120, BARE_MSP430: 450, M0: 33, M4: 20, RV32: 32},
    "fpsin_q31": {MSP430: 700, BARE_MSP430: 2800, M0: 155, M4: 34, RV32: 52},
    "fpatan2_q15": {AVR: 520, BARE_MSP430: 850, M0: 200, M4: 64},
    "fphypot_q15": {AVR: 700, M0: 170},
}
# Bars in the units of the table of costs.
MOST_TIME = {
    "park_q15": {AVR: 680, M0: 205, M4: 100},
    "park_q31": {M4: 175},
    "fprotate_q15": {AVR: 520, M0: 165, M4: 80},
    "fpatan2_q15": {AVR: 400, M0: 175, M4: 65},
    "fpatan2_q31": {M0: 450, M4: 140},
    "fphypot_q15": {AVR: 290, M0: 85},
    "fphypot_q31": {M0: 195, M4: 85},
    "from_degrees_q15": {AVR: 280, M0: 50, M4: 25},
    "fpsin_q15": {ATTINY: 550, M0: 35, RV32E: 300},
    "fpsin_nco_tune": {AVR: 5000},
}
MOST_BYTES = {
    "fpsin": {BARE_MSP430: 400},
    "fpsin_q15": {AVR: 196, BARE_MSP430: 300},
}
# Result bits never change. These are the hashes that sweep.c reports.
PINNED = {
    "fpsin_radians": 0xD5901EEE,
    "fpsin_q15_radians": 0xBC6E86D9,
    "fpsin_q31_radians": 0x58C7DC8F,
    "fpatan2_q15": 0xFE4B8F9C,
    "fphypot_q15": 0x09B0130D,
    "fprotate_q15": 0x17BC8A9E,
    "fpatan2_q31": 0xD7C807EE,
    "fphypot_q31": 0x6B3D6910,
    "fprotate_q31": 0x4E6FF420,
}
SINES = {fmt: [f"fp{it}{end}" for it in ("sin", "cos", "sincos")] for fmt, end in SUFFIXES.items()}
OTHERS = [function for function in BASIC if not any(function in it for it in SINES.values())]
FULLY_TIMED = [name for name, target in TARGETS.items() if not target.sampled]


def measured(name, function, directory):
    """Check a call's bits and cost. Simulated time does not depend on the machine."""
    result, size, time = measurement = measure(TARGETS[name], CALLS[function], directory)
    cost, recorded = costs.Cost(time, size.flash), RECORDED[function, name]
    assert cost.is_near(recorded), (
        f"{function} takes {cost}, not {recorded}; if it should: tools/dev firmware --update"
    )
    counted = MOST_COUNTED.get(function.replace("fpcos", "fpsin"), {})
    assert result.slowest <= counted.get(name, result.slowest)
    assert cost.time <= MOST_TIME.get(function, {}).get(name, cost.time)
    assert cost.bytes <= MOST_BYTES.get(function, {}).get(name, cost.bytes)
    assert size.ram == 0
    return measurement


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("fmt", SINES)
def test_a_formats_sines_have_their_bits_and_cost(name, fmt, tmp_path):
    (sine, size, _), (cosine, _, _), (both, _, _) = (
        measured(name, it, tmp_path) for it in SINES[fmt]
    )
    assert both.slowest <= 2 * sine.slowest
    if name in (M0, M4, RV32) and fmt != "q31":
        assert all(call.fastest == call.slowest for call in (sine, cosine, both))
    others = set(SINES) - {fmt}
    assert not [symbol for symbol in size.symbols if any(other in symbol for other in others)]


@pytest.mark.parametrize("name", FULLY_TIMED)
@pytest.mark.parametrize("fmt", SINES)
def test_portable_sines_have_the_same_bits(name, fmt, tmp_path):
    target, (sine, _, both) = TARGETS[name].trying("-DFPSIN_PORTABLE"), SINES[fmt]
    checked(target, sample(sine, CALLS[sine].inputs), tmp_path)
    checked(target, sample(both), tmp_path)


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("function", OTHERS)
def test_another_call_has_its_bits_and_cost(name, function, tmp_path):
    result = measured(name, function, tmp_path).sweep
    if name not in FULLY_TIMED:
        return
    if function in PINNED:
        assert result.hash == PINNED[function]
    inputs = 512 if CALLS[function].shape == "OSCILLATOR" else 256
    checked(TARGETS[name].trying("-DFPSIN_PORTABLE"), sample(function, inputs), tmp_path)


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("fmt", ["q15", "q31"])
def test_the_calls_made_of_those_have_their_bits_and_cost(name, fmt, tmp_path):
    bits = CALLS[f"fpsin_{fmt}"].bits
    time = {
        function: measured(name, function, tmp_path).time
        for function, call in CALLS.items()
        if function not in BASIC and call.bits == bits
    }
    if fmt == "q15":
        assert time["to_degrees_q15"] <= time["from_degrees_q15"]
    if fmt == "q15" and name == AVR:
        assert time["fpsin_q15_scaled"] <= RECORDED["fpsin_q15", name].time + 70
    if fmt == "q15":
        parts = RECORDED["fpatan2_q15", name].time + RECORDED["fphypot_q15", name].time
        assert time["fpasin_q15"] <= 1.2 * parts


@pytest.mark.parametrize("name", TARGETS)
def test_they_have_the_same_bits_without_assembly(name, tmp_path):
    portable = TARGETS[name].trying("-DFPSIN_PORTABLE")
    if name == ATTINY:
        portable = AVR_WITHOUT_MUL.trying("-DFPSIN_PORTABLE")
    check_many_calls(portable, 128, tmp_path, basic=name not in FULLY_TIMED)


@pytest.mark.parametrize("name", [ATTINY, RV32E])
def test_the_q15_sine_keeps_its_bits_and_time_on_every_angle(name, tmp_path):
    result = checked(TARGETS[name], CALLS["fpsin_q15"], tmp_path)
    assert result.slowest <= MOST_TIME["fpsin_q15"][name]


@pytest.mark.parametrize("function", ["fpsin_nco_next", "fpsin_chirp_next"])
def test_an_oscillator_keeps_its_bits_and_time_for_long_on_the_avr(function, tmp_path):
    result = checked(TARGETS[AVR], CALLS[function]._replace(inputs=2**15), tmp_path)
    recorded = RECORDED[function, AVR]
    assert recorded._replace(time=result.slowest).is_near(recorded)


@pytest.mark.parametrize("name", [AVR, MSP430])
def test_a_product_does_not_overflow_a_16_bit_int(name, tmp_path):
    def hash_of(target, expression):
        (tmp_path / "case.c").write_text(
            '#include <fpsin_inline.h>\n#include "probe.h"\nvolatile int16_t y, x;\n'
            f"SIGNATURE(probe) {{ y = -3547; x = 2048; return (void)angle, {expression}; }}\n"
        )
        return sweep(target, sample("fpsin", 1), tmp_path, tmp_path / "case.c").hash

    assert hash_of(TARGETS[name], "fpatan2_q15(y, x)") == hash_of(HOST, "-10922")


@pytest.mark.parametrize("name", TARGETS)
def test_the_header_sets_up_oscillators(name, tmp_path):
    check_streams(TARGETS[name], 200, tmp_path)


@pytest.mark.parametrize("name", [AVR, MSP430, BARE_MSP430])
def test_the_batch_calls_run_on_16_bit_cores(name, tmp_path):
    sources = [ROOT / "lib" / it for it in (ROOT / "lib/freestanding.txt").read_text().split()]
    flags = ["-std=c11", "-DWITH_LIBRARY", "-DFPSIN_FREESTANDING", f"-I{ROOT}/lib"]
    # Only a build system knows the version.
    sources.remove(ROOT / "lib/version.c")
    check_streams(TARGETS[name], 150, tmp_path, *sources, flags=flags)


# RV32's counter has 64 bits.
@pytest.mark.parametrize("name", [AVR, ATTINY, MSP430, M0, M4])
def test_a_call_that_outlasts_the_counter_is_an_error(name, tmp_path):
    (tmp_path / "slow.c").write_text(
        '#include "probe.h"\n'
        "SIGNATURE(probe) { for (volatile long i = 0; i < 300000; i++) {} return angle; }\n"
    )
    with pytest.raises(OverflowError):
        sweep(TARGETS[name], CALLS["fpsin"]._replace(inputs=1), tmp_path, tmp_path / "slow.c")


def test_the_attinys_two_timers_count_every_cycle(tmp_path):
    # The probe waits as long as the angle's low byte says, and so meets the carry between them.
    waits = "".join(f"if (angle & {2**k}) __builtin_avr_delay_cycles({2**k});" for k in range(8))
    (tmp_path / "wait.c").write_text(
        '#include "probe.h"\n'
        f"SIGNATURE(probe) {{ __builtin_avr_delay_cycles(300); {waits} return angle; }}\n"
    )
    call = CALLS["fpsin"]._replace(inputs=4096)
    # The ATmega's one timer needs no such care, and its instructions take as long.
    tiny, mega = (sweep(TARGETS[it], call, tmp_path, tmp_path / "wait.c") for it in (ATTINY, AVR))
    assert tiny == mega
    assert tiny.slowest - tiny.fastest > 240
