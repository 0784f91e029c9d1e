# SPDX-License-Identifier: MIT
"""--compare-lib on sines: their figures, their types, and the ways in which a call goes wrong."""

import platform
import sys

import numpy as np
import pytest

from fpsin_plot import InputError, analyse, from_library
from fpsin_plot.read import library as loader
from harness import run


def test_library_functions_are_measured(figures, library):
    names = ["rounded_q12", "floored_q12", "spike_q12"]
    ours, rounded, floored, spike = figures(
        *(f"--compare-lib={library}:{name}" for name in names)
    ).curves
    assert ours["name"] == "q12"
    assert rounded["max_error_lsb"] <= 0.5
    assert (rounded["correctly_rounded"], rounded["monotonic"], rounded["symmetric"]) == (
        1,
        True,
        True,
    )
    assert floored["bias_lsb"] == pytest.approx(-0.5, abs=0.01)
    assert floored["symmetric"] is False
    assert (rounded["verdict"], floored["verdict"]) == ("correctly rounded", "truncated downwards")
    assert spike["first_bad"] == [{"angle": 12345, "value": 2914, "right": 2864}]
    assert (spike["worst_angle"], round(spike["max_error_lsb"]), spike["monotonic"]) == (
        12345,
        50,
        False,
    )


def test_sampling_sees_the_low_bits_of_q31(figures, library):
    coarse = figures("--format", "q31", "--compare-lib", f"{library}:coarse_q31").curves[1]
    assert coarse["max_error_lsb"] == pytest.approx(4095 * np.pi, rel=0.01)


@pytest.mark.parametrize(
    ("function", "symbol"),
    [("sin", "peakless_q31"), ("atan2", "axisless_atan2_q31"), ("asin", "endless_asin_q31")],
)
def test_sampling_sees_the_axes_and_the_ends(library, function, symbol):
    result = analyse(from_library(library, symbol, "q31", function))
    assert (result.samples.size, result.worst_degrees, result.worst.value) == (2**20, 90, 0)


def test_a_library_in_other_units(figures, library):
    words = ["--format", "q15", "--compare-lib", f"{library}:degrees_q15"]
    assert "use --turn 360 --one 32767" in figures(*words, "--max-error", "1").refusal()
    for stated in ([], ["--turn", "360", "--one", "32767", "--max-error", "1"]):
        assert figures(*words, *stated).curves[1]["max_error_lsb"] <= 0.5 + 1e-9


@pytest.mark.parametrize(
    ("function", "units", "samples"),
    [
        ("byte_wave:uint8_t(uint8_t)", (256, 127, 128), 256),
        ("radians_q16:int32_t(int32_t)", (2 * np.pi * 65536, 65536, 0), 411775),
        ("radians_q13:short(short)", (2 * np.pi * 8192, 16384, 0), 51472),
        ("degrees_q15:int16_t(int16_t)", (360, 32767, 0), 360),
    ],
)
def test_a_library_with_its_own_signature(figures, library, function, units, samples):
    (curve,) = figures("--alone", "--compare-lib", f"{library}:{function}").curves
    assert (curve["turn"], curve["one"], curve["offset"]) == units
    assert (curve["samples"], curve["fits"]) == (samples, True)
    assert 0.4 < curve["max_error_lsb"] <= 0.5 + 1e-6
    assert curve["sfdr_db"] > 55


def test_a_broken_function_is_marked(figures, library):
    curve = figures("--compare-lib", f"{library}:unsigned_q12").curves[1]
    assert (curve["fits"], curve["max_error_lsb"]) == (False, 8192)


@pytest.mark.parametrize(
    ("symbol", "cause"),
    [
        ("absent", "no function absent\n"),
        ("mangled", 'extern "C"'),
        ("table", "is data"),
        ("variable", "is data"),
        ("zeros", "is data"),
        ("a b", "not the name"),
        ("rounded_q12:float(float)", "not a signature"),
        ("rounded_q12:int(int*)", "not a signature"),
        ("rounded_q12:short(short,short)", "not a signature"),
    ],
)
def test_a_wrong_symbol_is_refused(figures, library, symbol, cause):
    assert cause in figures("--compare-lib", f"{library}:{symbol}").refusal()


def test_assumed_types_are_named(figures, library):
    assumed, stated = figures(
        "--alone", *(f"--compare-lib={library}:degrees_q15{it}" for it in ("", ":short(short)"))
    ).curves
    assert assumed["notes"][-1].startswith("called as int16_t(int16_t);")
    assert stated["notes"] == assumed["notes"][:-1]


@pytest.mark.parametrize("words", [[], ["--turn", "411775"]])
def test_a_turn_that_the_assumed_type_cannot_hold_needs_a_signature(figures, library, words):
    assert "signature" in figures("--compare-lib", f"{library}:radians_q16", *words).refusal()


def test_an_argument_that_holds_less_than_a_turn_is_measured_as_far_as_it_goes(library):
    result = analyse(from_library(library, "radians_q15", signature="int16_t(int16_t)"))
    assert (result.samples.size, result.worst_angle, result.verdict.bad) == (65536, -32768, 1)
    assert result.max_error_lsb == pytest.approx(abs(-13687 + 16384 * np.sin(1)))
    assert "0.318 of a turn" in result.samples.notes[1]


@pytest.mark.parametrize(
    ("symbol", "message"),
    [
        ("takes_a_pointer", "takes_a_pointer(0) crashed; likely it takes a pointer"),
        ("exits", "exits(-5) exited with status 7"),
        pytest.param(
            "divides",
            "divides(77) crashed; it may have divided by zero",
            marks=pytest.mark.skipif(
                platform.machine() not in ("x86_64", "AMD64"), reason="only x86 traps a division"
            ),
        ),
        pytest.param("aborts", "aborts(9) aborted", marks=pytest.mark.linux),
    ],
)
def test_a_crash_is_a_message(figures, library, symbol, message):
    assert message in figures("--alone", "--compare-lib", f"{library}:{symbol}").refusal()


def test_a_hang_is_a_message(figures, library, monkeypatch):
    monkeypatch.setattr(loader, "CALL_SECONDS", 1)
    message = figures("--alone", "--compare-lib", f"{library}:hangs").refusal()
    assert "hangs(300) did not return" in message


def test_a_function_can_be_called_again_after_a_crash(library):
    curve = from_library(library, "exits")
    with pytest.raises(InputError, match="status 7"):
        curve.evaluate(np.array([1, -5]))
    assert curve.evaluate(np.array([8192])).tolist() == [4096]


def test_a_function_may_read_and_print(library, capfd):
    assert analyse(from_library(library, "talks"), (0, 1)).correctly_rounded == 1
    printed = capfd.readouterr()
    assert printed.out == ""
    # Under Wine, a C library that was loaded before the pipes moved has nowhere to print.
    assert set(printed.err.split()) == {"one"} or sys.platform == "win32"


def build(source, *flags):
    run("cc", "-shared", "-fPIC", *flags, "-xc", "-", "-o", "a.so", input=source)


@pytest.mark.linux
@pytest.mark.usefixtures("plot")
def test_a_slow_function_is_not_taken_for_one_that_hangs(monkeypatch):
    monkeypatch.setattr(loader, "CALL_SECONDS", 1)
    build("int usleep(unsigned); int f(int x) { usleep(50000); return x; }")
    assert loader.Foreign("a.so", "f", "int(int)").evaluate(np.arange(45)).sum() == 990


@pytest.mark.linux
@pytest.mark.parametrize("body", ["*(volatile int *)0 = 0;", "pause();"])
def test_a_library_that_crashes_or_hangs_as_it_loads(figures, monkeypatch, body):
    monkeypatch.setattr(loader, "LOAD_SECONDS", 0.5)
    build(f"int pause(void); __attribute__((constructor)) void f(void) {{ {body} }}")
    assert "while loading" in figures("--compare-lib", "a.so:f").refusal()


@pytest.mark.linux
def test_data_in_the_pages_of_code_and_in_the_systems_libraries(figures):
    source = "const short table[4] = { 0, 4096, 0, -4096 }; _Thread_local short per_thread[4096];"
    build(source, "-Wl,-z,noseparate-code")
    for symbol in ("a.so:table", "a.so:per_thread", "libc.so.6:environ"):
        assert "is data" in figures("--compare-lib", symbol).refusal()
