# SPDX-License-Identifier: MIT
"""What the tests on simulated microcontrollers share."""

import pytest

from firmware.calls import BASIC_CALLS, CALLS, SOME
from firmware.measure import host_hash, report, sweep
from firmware.targets import BARE_MSP430, HERE, MSP430, ROOMY_AVR
from harness import ROOT

BASIC = [call.name for call in BASIC_CALLS]
# The ATtiny85's code, with room for many calls at once.
AVR_WITHOUT_MUL = ROOMY_AVR.trying("-U__AVR_HAVE_MUL__")
SUFFIXES = {"q12": "", "q15": "_q15", "q31": "_q31"}
UNLIMITED = 2**32
STREAMS = ROOT / "tests/firmware/streams.c"
EVERY_CALL = STREAMS.with_name("every_call.c")


def sample(function, inputs=512):
    return CALLS[function].sample(inputs)


def with_most_inputs(names):
    """Pair each core with a limit to its sweeps. mspdebug runs long ones only for a release."""
    slow = [name for name in names if name in (MSP430, BARE_MSP430)]
    ordinary = [(name, SOME if name in slow else UNLIMITED) for name in names]
    return ordinary + [pytest.param(name, UNLIMITED, marks=pytest.mark.release) for name in slow]


def at_most(inputs, call):
    return call._replace(inputs=min(call.inputs, inputs))


def checked(target, call, directory, probe=HERE / "probe.c"):
    """Sweep a call, and compare its results with the reference's."""
    result = sweep(target, call, directory, probe)
    assert result.hash == host_hash(call), call.name
    return result


def check_streams(target, inputs, directory, *sources, flags=()):
    """Run streams.c, with more sources if it needs them, and compare with the reference."""
    call = sample("fpsin_q31_angle", inputs)
    expected = host_hash(call, STREAMS, flags)
    assert report(target.trying(*flags), call, directory, STREAMS, *sources)[0] == expected


def check_many_calls(target, inputs, directory, *, basic=False, carries=False, bits=(16, 32)):
    """Run every_call.c in each format, and compare with the reference. Return what else it said."""
    flags = ["-DWITH_BASIC"] * basic
    for width in bits:
        call = sample(f"fprotate_q{width - 1}", inputs)._replace(carries=carries)
        result = sweep(target.trying(*flags), call, directory, EVERY_CALL)
        assert result.hash == host_hash(call, EVERY_CALL, flags), width
    return result.extra
