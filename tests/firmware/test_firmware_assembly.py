# SPDX-License-Identifier: MIT
"""What only assembly can get wrong: a carry, a register, or an interrupt that multiplies too."""

from itertools import product

import pytest

from firmware.calls import BASIC_CALLS, CALLS, EVERY_ANGLE, SETUP_CALLS
from firmware.measure import footprint, host_hash, sweep
from firmware.targets import (
    ATTINY,
    AVR,
    BARE_MSP430,
    HERE,
    M0,
    M4,
    MSP430,
    ROOMY_AVR,
    RV32E,
    TARGETS,
)
from harness import ROOT
from simulated import AVR_WITHOUT_MUL, BASIC, check_many_calls, checked, sample, with_most_inputs

pytestmark = pytest.mark.full

# The other sines run on every angle, and a fraction of a turn takes no assembly.
SAMPLED = [it for it in BASIC_CALLS if it.inputs < EVERY_ANGLE and it.shape != "FRACTION"]
SKIPS = [it for it in SETUP_CALLS if it.shape == "SKIP"]
# In proportion to each simulator's speed.
INPUTS = {AVR: 2**15, MSP430: 2**14, BARE_MSP430: 2**14, M4: 2**17}


@pytest.mark.parametrize(("name", "most_inputs"), with_most_inputs(INPUTS))
@pytest.mark.parametrize("call", SAMPLED + SKIPS, ids=lambda call: call.name)
def test_inputs_rich_in_carries_give_the_references_bits(name, most_inputs, call, tmp_path):
    inputs = min(INPUTS[name], most_inputs)
    checked(TARGETS[name], call.sample(inputs)._replace(carries=True), tmp_path)


# These reach the quotients and roots with arguments that no call above gives them.
WIDEST = product([*INPUTS, ATTINY], ["fpsqrt_q15", "fptan_q15_scaled", "fpasin_q15"])
ON_OTHER_CORES = product([ATTINY, M0, RV32E], ["fpatan2_q15", "fprotate_q15", "fpsqrt_q31"])


@pytest.mark.parametrize(("name", "function"), [*WIDEST, *ON_OTHER_CORES])
def test_they_do_in_the_widest_quotients_and_on_other_cores(name, function, tmp_path):
    checked(TARGETS[name], sample(function, 2**12)._replace(carries=True), tmp_path)


TUNED = {
    AVR: ROOMY_AVR,
    ATTINY: AVR_WITHOUT_MUL,
    **{name: TARGETS[name] for name in (MSP430, BARE_MSP430, M0, M4, RV32E)},
}


@pytest.mark.parametrize("name", TUNED)
@pytest.mark.parametrize("level", ["-O0", "-Os", "-O2"])
def test_every_call_is_right_where_registers_are_scarce(name, level, tmp_path):
    target = TUNED[name].trying(level, "-fno-omit-frame-pointer")
    # The RV32EC's code is all C, and GCC takes minutes to inline so many of its products.
    if name != RV32E:
        target = target.trying("-DCROWDED")
    check_many_calls(target, 64, tmp_path, basic=True, carries=True)


def edited_probe(directory, old, new):
    """Return a probe whose copy of the header has `new` in place of `old`."""
    header = (ROOT / "include/fpsin_inline.h").read_text()
    assert old in header
    (directory / "edited.h").write_text(header.replace(old, new))
    probe = (HERE / "probe.c").read_text()
    (directory / "edited.c").write_text(probe.replace("<fpsin_inline.h>", '"edited.h"'))
    return directory / "edited.c"


# A prime, so that the interrupt comes at every instruction sooner or later.
INTERRUPTED = TARGETS[MSP430].given("-DINTERRUPT_PERIOD=97")


@pytest.mark.parametrize("function", BASIC)
def test_an_interrupt_that_multiplies_changes_nothing(function, tmp_path):
    call = sample(function, 1024)
    (interrupts,) = checked(INTERRUPTED, call, tmp_path).extra
    assert interrupts > call.inputs


def test_nor_does_it_change_the_calls_made_of_those(tmp_path):
    (interrupts,) = check_many_calls(INTERRUPTED, 128, tmp_path)
    assert interrupts > 128


@pytest.mark.parametrize("function", ["fpsin", "fpsin_q15", "fpsin_q31"])
def test_that_interrupt_does_harm_unless_it_is_held_off(function, tmp_path):
    probe, call = edited_probe(tmp_path, '"dint', '"nop'), sample(function, 1024)
    assert sweep(INTERRUPTED, call, tmp_path, probe).hash != host_hash(call)


@pytest.mark.parametrize("function", ["fpsin", "fpsin_q15", "fpsin_q31"])
def test_interrupts_that_were_off_stay_off(function, tmp_path):
    target = INTERRUPTED.given("-DINTERRUPTS_OFF")
    assert checked(target, sample(function), tmp_path).extra == [0]


def test_a_multiplier_with_no_address_is_refused(tmp_path):
    with pytest.raises(RuntimeError, match="as_the_address_of_MPY"):
        footprint(TARGETS[BARE_MSP430].given("-DFPSIN_MSP430_MULTIPLIER"), CALLS["fpsin"], tmp_path)
