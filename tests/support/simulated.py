# SPDX-License-Identifier: MIT
"""What the tests on simulated microcontrollers share."""

from firmware import cache
from firmware.calls import BASIC_CALLS, CALLS
from firmware.measure import host_hash, report, sweep
from firmware.targets import HERE, HOST, ROOMY_AVR, TARGETS
from harness import ROOT

AVR, ATTINY, MSP430, BARE_MSP430, M0, M4, RV32, RV32E = TARGETS
BASIC = [call.name for call in BASIC_CALLS]
# The ATtiny85's code, with room for many calls at once.
AVR_WITHOUT_MUL = ROOMY_AVR.trying("-U__AVR_HAVE_MUL__")
SUFFIXES = {"q12": "", "q15": "_q15", "q31": "_q31"}
STREAMS = ROOT / "tests/targets/streams.c"
EVERY_CALL = STREAMS.with_name("every_call.c")
# Runs any test program with lib/reference in place of the library.
BY_REFERENCE = HOST.trying("-include", str(STREAMS.with_name("by_reference.h")))


def sample(function, inputs=512):
    return CALLS[function].sample(inputs)


def checked(target, call, directory, probe=HERE / "probe.c"):
    """Sweep a call, and compare its results with the reference's."""
    result = sweep(target, call, directory, probe)
    assert result.hash == host_hash(call), call.name
    return result


def check_streams(target, inputs, directory, *sources, flags=()):
    """Run streams.c, with more sources if it needs them, and compare with the reference."""
    call = sample("fpsin_q31_angle", inputs)
    expected = report(BY_REFERENCE.trying(*flags), call, directory, STREAMS)[0]
    assert report(target.trying(*flags), call, directory, STREAMS, *sources)[0] == expected


def check_many_calls(target, inputs, directory, *, basic=False, carries=False, bits=(16, 32)):
    """Run every_call.c in each format, and compare with the reference. Return what else it said."""
    flags = ["-DWITH_BASIC"] * basic
    for width in bits:
        call = sample(f"fprotate_q{width - 1}", inputs)._replace(carries=carries)

        def fill(folder, call=call):
            expected = report(BY_REFERENCE.trying(*flags), call, folder, EVERY_CALL)[0]
            (folder / "hash").write_text(str(expected))

        result = sweep(target.trying(*flags), call, directory, EVERY_CALL)
        assert str(result.hash) == (cache.once((call, flags), fill) / "hash").read_text(), width
    return result.extra
