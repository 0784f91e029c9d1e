# SPDX-License-Identifier: MIT
"""fpsin_inline.h on the simulated microcontrollers that it is tuned for: its bits and its cost."""

import pytest

from firmware import costs
from firmware.calls import CALLS, EVERY_ANGLE, SOME
from firmware.measure import measure, sweep
from firmware.targets import ATTINY, AVR, BARE_MSP430, HOST, M0, M4, MSP430, RV32, RV32E, TARGETS
from harness import ROOT
from simulated import (
    AVR_WITHOUT_MUL,
    BASIC,
    SUFFIXES,
    at_most,
    check_many_calls,
    check_streams,
    checked,
    sample,
    with_most_inputs,
)

pytestmark = pytest.mark.full

RECORDED = costs.read()
# For a Cortex-M, costs.csv has modelled cycles on a sample. These hold on every input of a sweep.
MOST_INSTRUCTIONS = {
    M0: {"fpsin": 33, "fpsin_q15": 33, "fpsin_q31": 155, "fpatan2_q15": 200, "fphypot_q15": 170},
    M4: {"fpsin_q15": 20, "fpsin_q31": 34, "fpatan2_q15": 64},
}
SINES = {fmt: [f"fp{it}{end}" for it in ("sin", "cos", "sincos")] for fmt, end in SUFFIXES.items()}
OTHERS = [function for function in BASIC if not any(function in it for it in SINES.values())]
FULLY_TIMED = [name for name, target in TARGETS.items() if not target.sampled]


def measured(name, function, directory, most_inputs=SOME):
    """Check a call's bits and cost. Simulated time does not depend on the machine."""
    call = at_most(most_inputs, CALLS[function])
    result, size, time = measurement = measure(TARGETS[name], call, directory)
    cost, recorded = costs.Cost(time, size.flash), RECORDED[function, name]
    assert cost.is_near(recorded), (
        f"{function} takes {cost}, not {recorded}; if it should: tools/dev firmware --update"
    )
    # A cosine has its sine's limit.
    if limit := MOST_INSTRUCTIONS.get(name, {}).get(function.replace("fpcos", "fpsin")):
        assert result.slowest <= limit
    assert size.ram == 0
    return measurement


@pytest.mark.parametrize(("name", "most_inputs"), with_most_inputs(TARGETS))
@pytest.mark.parametrize("fmt", SINES)
def test_a_formats_sines_have_their_bits_and_cost(name, most_inputs, fmt, tmp_path):
    (sine, size, _), (cosine, _, _), (both, _, _) = (
        measured(name, it, tmp_path, most_inputs) for it in SINES[fmt]
    )
    assert both.slowest <= 2 * sine.slowest
    if name in (M0, M4, RV32) and fmt != "q31":
        assert all(call.fastest == call.slowest for call in (sine, cosine, both))
    others = set(SINES) - {fmt}
    assert not [symbol for symbol in size.symbols if any(other in symbol for other in others)]


@pytest.mark.parametrize(("name", "most_inputs"), with_most_inputs(FULLY_TIMED))
@pytest.mark.parametrize("fmt", SINES)
def test_portable_sines_have_the_same_bits(name, most_inputs, fmt, tmp_path):
    target, (sine, _, both) = TARGETS[name].trying("-DFPSIN_PORTABLE"), SINES[fmt]
    checked(target, at_most(most_inputs, sample(sine, CALLS[sine].inputs)), tmp_path)
    checked(target, sample(both), tmp_path)


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("function", OTHERS)
def test_another_call_has_its_bits_and_cost(name, function, tmp_path):
    measured(name, function, tmp_path)
    if name not in FULLY_TIMED:
        return
    inputs = 512 if CALLS[function].shape == "SAMPLE" else 256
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


@pytest.mark.parametrize(
    ("name", "function", "inputs"),
    [
        (ATTINY, "fpsin_q15", EVERY_ANGLE),
        (RV32E, "fpsin_q15", EVERY_ANGLE),
        (AVR, "fpsin_nco_next", 2**15),
        (AVR, "fpsin_chirp_next", 2**15),
    ],
)
def test_a_call_keeps_its_bits_and_time_in_a_longer_sweep(name, function, inputs, tmp_path):
    result = checked(TARGETS[name], CALLS[function]._replace(inputs=inputs), tmp_path)
    recorded = RECORDED[function, name]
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
