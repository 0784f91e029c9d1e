# SPDX-License-Identifier: MIT
"""fpsin_inline.h on simulated microcontrollers."""

from dataclasses import replace
from pathlib import Path

import pytest

import fpsin
from firmware.measure import CALLS, footprint, host_hash, report, sweep
from firmware.targets import HERE, HOST, SDCC_TARGETS, TARGETS
from harness import ROOT

pytestmark = pytest.mark.full

AVR, MSP430, BARE_MSP430, M0, M4, RV32 = TARGETS
SUFFIXES = {"q12": "", "q15": "_q15", "q31": "_q31"}
# Simulated cycles and code size do not depend on the machine, so these cannot flake.
MOST_TIME = {
    "fpsin": {AVR: 215, MSP430: 240, BARE_MSP430: 700, M0: 33, M4: 26, RV32: 36},
    "fpsin_q15": {AVR: 115, MSP430: 120, BARE_MSP430: 450, M0: 33, M4: 20, RV32: 32},
    "fpsin_q31": {AVR: 900, MSP430: 700, BARE_MSP430: 2800, M0: 155, M4: 34, RV32: 52},
}
MOST_BYTES = {
    "fpsin": {AVR: 454, MSP430: 326, BARE_MSP430: 400, M0: 88, M4: 84, RV32: 116},
    "fpsin_q15": {AVR: 196, MSP430: 222, BARE_MSP430: 300, M0: 116, M4: 96, RV32: 142},
    "fpsin_q31": dict.fromkeys(TARGETS, 1338),
}
MOST_TIME |= {
    "fpatan2_q15": {AVR: 520, MSP430: 600, BARE_MSP430: 850, M0: 200, M4: 64, RV32: 85},
    "fphypot_q15": {AVR: 700, MSP430: 700, BARE_MSP430: 700, M0: 170, M4: 90, RV32: 135},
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


def sample(function, inputs=512):
    return CALLS[function]._replace(inputs=inputs)


def checked(target, call, directory):
    result = sweep(target, call, directory)
    assert result.hash == host_hash(call), call.name
    return result


def edited_probe(directory, old, new):
    """Return a probe whose copy of the header has `new` in place of `old`."""
    header = (ROOT / "include/fpsin_inline.h").read_text()
    assert old in header
    (directory / "edited.h").write_text(header.replace(old, new))
    probe = (HERE / "probe.c").read_text()
    (directory / "edited.c").write_text(probe.replace("<fpsin_inline.h>", '"edited.h"'))
    return directory / "edited.c"


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("suffix", SUFFIXES.values(), ids=SUFFIXES)
def test_a_format_gives_the_plain_bits_in_time(name, suffix, tmp_path):
    sine, cosine, both = (
        checked(TARGETS[name], CALLS[f"fp{function}{suffix}"], tmp_path)
        for function in ("sin", "cos", "sincos")
    )
    assert 0 < max(sine.slowest, cosine.slowest) <= MOST_TIME[f"fpsin{suffix}"][name]
    assert both.slowest <= 2 * sine.slowest
    if name in (M0, M4, RV32) and suffix != "_q31":
        assert all(call.fastest == call.slowest for call in (sine, cosine, both))


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("suffix", SUFFIXES.values(), ids=SUFFIXES)
def test_portable_code_gives_the_same_bits(name, suffix, tmp_path):
    target = TARGETS[name].given("-DFPSIN_PORTABLE")
    checked(target, CALLS[f"fpsin{suffix}"], tmp_path)
    checked(target, sample(f"fpsincos{suffix}"), tmp_path)


@pytest.mark.parametrize("name", TARGETS)
def test_angles_are_converted_as_on_the_host(name, tmp_path):
    for suffix in SUFFIXES.values():
        checked(TARGETS[name], CALLS[f"fpsin{suffix}_angle"], tmp_path)


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("function", PINNED)
def test_points_and_radians_give_their_pinned_bits_in_time(name, function, tmp_path):
    result = checked(TARGETS[name], CALLS[function], tmp_path)
    assert result.hash == PINNED[function]
    if function in MOST_TIME:
        assert result.slowest <= MOST_TIME[function][name]
    assert footprint(TARGETS[name], CALLS[function], tmp_path).ram == 0
    checked(TARGETS[name].given("-DFPSIN_PORTABLE"), sample(function, 256), tmp_path)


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
@pytest.mark.parametrize("fmt", SUFFIXES)
def test_one_function_needs_no_ram_and_no_other(name, fmt, tmp_path):
    function = f"fpsin{SUFFIXES[fmt]}"
    size = footprint(TARGETS[name], CALLS[function], tmp_path)
    assert size.ram == 0
    assert 0 < size.flash <= MOST_BYTES[function][name]
    others = set(SUFFIXES) - {fmt}
    assert not [symbol for symbol in size.symbols if any(other in symbol for other in others)]


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("function", ["fpsin_nco_next", "fpsin_chirp_next"])
def test_an_oscillator_gives_the_plain_bits_in_time(name, function, tmp_path):
    result = checked(TARGETS[name], sample(function, 2**15 if name == AVR else 2**12), tmp_path)
    if (name, function) == (AVR, "fpsin_nco_next"):
        assert result.slowest <= 300
    checked(TARGETS[name].given("-DFPSIN_PORTABLE"), sample(function), tmp_path)


LARGE_8051 = replace(SDCC_TARGETS["8051"], compiler=("sdcc", "-mmcs51", "--model-large"))
STREAMS = Path(__file__).with_name("streams.c")


@pytest.mark.parametrize("name", [*TARGETS, "STM8"])
def test_the_header_sets_up_oscillators_as_the_host_does(name, tmp_path):
    target = {**TARGETS, **SDCC_TARGETS}[name]
    call = sample("fpsin_q31_angle", 70 if name in SDCC_TARGETS else 200)
    assert report(target, call, tmp_path, STREAMS)[0] == report(HOST, call, tmp_path, STREAMS)[0]


def test_the_oscillators_fit_the_stack_of_an_8051(tmp_path):
    # They leave no room for the sweep, so this is a program of its own.
    source = tmp_path / "tones.c"
    source.write_text("""
        #include <fpsin_inline.h>
        #include "board.h"
        static __xdata struct fpsin_nco nco;
        static __xdata struct fpsin_chirp chirp;
        static __xdata uint8_t i;
        int main(void)
        {
            fpsin_nco_init(&nco, -440, 8000);
            fpsin_chirp_init(&chirp, 9000, -20, 8000, 77777);
            fpsin_nco_skip(&nco, 12345678901ULL);
            fpsin_chirp_skip(&chirp, 12345678901ULL);
            for (i = 0; i < 50; i++) {
                board_report((uint16_t)fpsin_nco_next(&nco));
                board_report((uint16_t)fpsin_chirp_next(&chirp));
            }
            board_stop();
            return 0;
        }
    """)
    target = SDCC_TARGETS["8051"].given(f"-I{HERE}")
    objects = [target.compile(it, tmp_path) for it in (source, HERE / target.board)]
    target.link(objects, tmp_path / "tones")
    both = fpsin.Nco(-440, 8000), fpsin.Chirp(9000, -20, 8000, 77777)
    for oscillator in both:
        oscillator.skip(12345678901)
    expected = [oscillator.next() % 2**16 for _ in range(50) for oscillator in both]
    assert target.simulate(tmp_path / "tones") == expected


@pytest.mark.parametrize("name", [AVR, MSP430, BARE_MSP430])
def test_the_batch_calls_run_on_16_bit_cores(name, tmp_path):
    def hash_on(target, *names):
        target = target.given("-std=c11", "-DWITH_LIBRARY", "-DFPSIN_FREESTANDING")
        sources = [ROOT / f"lib/{name}.c" for name in ("batch", "nco", *names)]
        return report(target, sample("fpsin_q31_angle", 150), tmp_path, STREAMS, *sources)[0]

    assert hash_on(TARGETS[name], "oscillators") == hash_on(HOST)


def clang(name, *flags):
    return replace(TARGETS[name], guest=("clang-19", *flags))


OTHER_BUILDS = {
    "AVR at -O0": TARGETS[AVR].given("-O0"),
    "AVR at -O2": TARGETS[AVR].given("-O2"),
    "AVR without MUL": TARGETS[AVR].given("-U__AVR_HAVE_MUL__"),
    "AVR by Clang": clang(AVR, "--target=avr", "-mmcu=atmega328p", "-isystem/usr/lib/avr/include"),
    "MSP430 at -O2": TARGETS[MSP430].given("-O2"),
    "MSP430 with a device header": TARGETS[MSP430].given(
        "-UFPSIN_MSP430_MULTIPLIER", "-D__MSP430_HAS_MPY__"
    ),
    "M4 at -O0": TARGETS[M4].given("-O0"),
    "M4 by Clang": clang(M4, "--target=thumbv7em-none-eabi", "-mfloat-abi=soft", "-fshort-enums"),
    "RV32 by Clang": clang(RV32, "--target=riscv32", "-march=rv32imc"),
    "8051": SDCC_TARGETS["8051"],
}


@pytest.mark.parametrize("name", OTHER_BUILDS)
def test_another_build_gives_the_same_bits(name, tmp_path):
    for function in CALLS:
        target = OTHER_BUILDS[name]
        if (name, function) == ("8051", "fprotate_q31"):
            # It takes so much stack that the sweep's own variables have to move out.
            target = LARGE_8051
        checked(target, sample(function, 128), tmp_path)


def test_the_stm8_gives_the_same_bits(tmp_path):
    # SDCC inlines nothing here and takes ten seconds over the header, so all calls share one copy.
    (tmp_path / "header.c").write_text("#define static\n#include <fpsin_inline.h>\n")
    header = SDCC_TARGETS["STM8"].compile(tmp_path / "header.c", tmp_path)
    (tmp_path / "caller.c").write_text("#include <fpsin.h>\n" + (HERE / "probe.c").read_text())
    target = replace(SDCC_TARGETS["STM8"], objects=(header,))
    for function in CALLS:
        call = sample(function, 128)
        assert sweep(target, call, tmp_path, tmp_path / "caller.c").hash == host_hash(call), (
            function
        )


def test_an_avr_without_mul_assembles(tmp_path):
    attiny = replace(TARGETS[AVR], compiler=("avr-gcc", "-mmcu=attiny85"))
    assert all(footprint(attiny, call, tmp_path).flash for call in CALLS.values())


@pytest.mark.parametrize("name", SDCC_TARGETS)
@pytest.mark.parametrize("fmt", SUFFIXES)
def test_sdcc_runs_one_format_alone(name, fmt, tmp_path):
    target = SDCC_TARGETS[name].given(f"-DFPSIN_ONLY_{fmt.upper()}")
    checked(target, sample(f"fpsincos{SUFFIXES[fmt]}", 1024), tmp_path)


@pytest.mark.parametrize("name", SDCC_TARGETS)
def test_a_whole_q15_program_by_sdcc_is_under_a_kibibyte(name, tmp_path):
    (tmp_path / "main.c").write_text(
        "#define FPSIN_ONLY_Q15\n#include <fpsin_inline.h>\nvolatile int16_t angle, sine;\n"
        "void main(void) { for (;;) sine = fpsin_q15(angle); }\n"
    )
    target = SDCC_TARGETS[name]
    program = target.footprint([target.compile(tmp_path / "main.c", tmp_path)], "main")
    assert 256 < program.flash < 1024


# A prime, so that the interrupt comes at every instruction sooner or later.
INTERRUPTED = TARGETS[MSP430].given("-DINTERRUPT_PERIOD=97")


@pytest.mark.parametrize("function", CALLS)
def test_an_interrupt_that_multiplies_changes_nothing(function, tmp_path):
    call = sample(function, 1024)
    (interrupts,) = checked(INTERRUPTED, call, tmp_path).extra
    assert interrupts > call.inputs


@pytest.mark.parametrize("function", ["fpsin", "fpsin_q15", "fpsin_q31"])
def test_that_interrupt_does_harm_unless_it_is_held_off(function, tmp_path):
    probe = edited_probe(tmp_path, '"dint', '"nop')
    assert sweep(INTERRUPTED, sample(function), tmp_path, probe).hash != host_hash(sample(function))


@pytest.mark.parametrize("function", ["fpsin", "fpsin_q15", "fpsin_q31"])
def test_interrupts_that_were_off_stay_off(function, tmp_path):
    assert checked(INTERRUPTED.given("-DINTERRUPTS_OFF"), sample(function), tmp_path).extra == [0]


def test_a_multiplier_with_no_address_is_refused(tmp_path):
    with pytest.raises(RuntimeError, match="as_the_address_of_MPY"):
        footprint(TARGETS[BARE_MSP430].given("-DFPSIN_MSP430_MULTIPLIER"), CALLS["fpsin"], tmp_path)


# RV32's counter has 64 bits.
@pytest.mark.parametrize("name", [AVR, MSP430, M0, M4])
def test_a_call_that_outlasts_the_counter_is_an_error(name, tmp_path):
    (tmp_path / "slow.c").write_text(
        '#include "probe.h"\n'
        "SIGNATURE(probe) { for (volatile long i = 0; i < 300000; i++) {} return angle; }\n"
    )
    with pytest.raises(OverflowError):
        sweep(TARGETS[name], sample("fpsin", 1), tmp_path, tmp_path / "slow.c")
