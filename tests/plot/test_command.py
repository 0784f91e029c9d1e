# SPDX-License-Identifier: MIT
"""The options and the numbers of fpsin-plot."""

import csv
import os
import re
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import fpsin
from fpsin_plot import cli
from fpsin_plot.show import outputs, report
from harness import FPSIN_PLOT, run

DEFAULT_RUN = """\
       worst  worst       at    RMS   bias  correctly  SFDR  oscillator             exactly
curve    LSB    ppm  degrees    LSB    LSB    rounded    dB     SFDR dB  monotonic      odd
q12    1.287    314    65.18  0.599  0.000      53.6%  78.2        78.2        yes      yes

The oscillator SFDR is what you get if the top bits of a phase accumulator pick the entry.
q12: within 1.29 LSB; the largest error is at angle 5933
wrote fpsin.png
"""


def test_the_default_run(plot):
    result = plot()
    assert result == (0, DEFAULT_RUN, "")
    assert Path("fpsin.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(("name", "magic"), [("a.svg", b"<?xml"), ("a.PDF", b"%PDF")])
def test_other_file_types(plot, name, magic):
    assert plot("-o", name, "--panels", "error,spectrum", "--json").curves[0]["name"] == "q12"
    assert Path(name).read_bytes().startswith(magic)
    assert [path.name for path in Path().iterdir()] == [name]


@pytest.mark.parametrize("function", ["sin", "cos"])
@pytest.mark.parametrize("degrees", [(80, 100), (-10.5, 0), (-180, 180), (-360, 360)])
def test_figures_match_a_direct_computation(figures, function, degrees):
    fmt, (low, high) = fpsin.q15, degrees
    angles = np.arange(-(2**16), 2**16 + 1)
    whole_turns = (high - low) % 360 == 0
    angles = angles[(angles * 360 >= low * 2**16) & (angles * 360 <= high * 2**16 - whole_turns)]
    true = np.clip(32768 * getattr(np, function)(angles * np.pi / 32768), -32767, 32767)
    error = getattr(fmt, function)(angles) - true

    (got,) = figures("--format", "q15", "--function", function, "--range", f"{low}:{high}").curves
    assert got["samples"] == angles.size
    assert got["max_error_lsb"] == pytest.approx(np.abs(error).max())
    assert abs(error[got["worst_angle"] - angles[0]]) == pytest.approx(got["max_error_lsb"])
    assert got["rms_error_lsb"] == pytest.approx(np.sqrt(np.mean(error**2)))
    assert got["bias_lsb"] == pytest.approx(error.mean(), abs=1e-9)
    assert got["correctly_rounded"] == pytest.approx(np.mean(np.abs(error) <= 0.5), abs=1e-3)
    assert got["sfdr_db"] == (pytest.approx(126.1, abs=0.1) if whole_turns else None)
    assert got["monotonic"] is got["symmetric"] is True


def test_q31_says_when_it_is_sampled(figures):
    sampled = figures("--format", "q31")
    assert "sampled at 1,048,576" in sampled.err
    whole = figures("--format", "q31", "--range", "3:3.3", "--exhaustive")
    angles = np.arange(-(-3 * 2**32 // 360), 33 * 2**32 // 3600 + 1)
    error = fpsin.q31.sin(angles) - 2**31 * np.sin(angles * np.pi / 2**31)
    assert (whole.err, whole.curves[0]["samples"]) == ("", angles.size)
    assert whole.curves[0]["max_error_lsb"] == pytest.approx(np.abs(error).max(), abs=1e-5)


@pytest.mark.linux
def test_exhaustive_streams_in_little_memory_with_a_bar_on_a_terminal(tmp_path):
    code = (
        "import pathlib, re, fpsin_plot.cli as cli\n"
        "cli.main('--format q31 --exhaustive --range 0:10 -o a.png'.split())\n"
        r"print(re.search(r'VmHWM:\s*(\d+)', pathlib.Path('/proc/self/status').read_text())[1])"
    )
    screen, terminal = os.openpty()
    with subprocess.Popen(
        [sys.executable, "-c", code], cwd=tmp_path, stdout=subprocess.PIPE, stderr=terminal
    ) as process:
        shown = b""
        while process.poll() is None and b"99%" not in shown:
            shown += os.read(screen, 4096)
        kibibytes = int(process.communicate()[0].split()[-1])
    os.close(screen)
    os.close(terminal)
    assert b"\rq31 [####" in shown
    assert kibibytes * 1024 < 300e6


@pytest.mark.parametrize(("freq", "period"), [("700", 480), ("-1e3", 48), ("1000/3", 144)])
def test_a_tone_has_the_sfdr_of_its_exact_period(plot, freq, period):
    (tone,) = plot("--tone", freq, "--rate", "48000", "--json", "-o", "tone.svg").curves
    iq = fpsin.Nco(Fraction(freq), 48000).iq(2 * period)[period:]
    *_, spur, carrier = np.sort(np.abs(np.fft.fft(iq @ [1, 1j])))
    assert tone["sfdr_db"] == pytest.approx(20 * np.log10(carrier / spur), abs=0.05)
    assert tone["max_error_lsb"] < 0.7
    assert "frequency (Hz)" in Path("tone.svg").read_text()


def test_max_error_sets_the_exit_status(plot):
    assert plot("--no-plot", "--max-error", "1.3").status == 0
    result = plot("--no-plot", "--max-error", "1", "--format", "q15", "--format", "q12")
    assert (result.status, result.err) == (1, "fpsin-plot: q12: error of 1.2868 LSB exceeds 1\n")


def test_csv_holds_the_samples_and_reads_back(plot, figures):
    assert plot("--no-plot", "--csv", "out.csv").status == 0
    with Path("out.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert [int(row["value"]) for row in rows] == fpsin.sin(np.arange(32768)).tolist()
    ours, back = figures("--compare", "out.csv").curves
    line = "value: whole wave, 32768 to a turn, amplitude 4096"
    assert back == {
        **ours,
        "name": "out.csv",
        "kind": "table",
        "array": "value",
        "worst_index": 5933,
        "notes": [line],
    }


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--format q7", "invalid choice"),
        ("--range 100:80", "must rise"),
        ("--range 80", "FROM:TO"),
        ("--range nan:1", "must rise"),
        ("--range 0.001:0.002", "no angle"),
        ("--panels curve,pie", "not among"),
        ("--max-error nan", "not a number"),
        ("--tone 700", "go together"),
        ("--rate 48000", "--rate is about"),
        ("--tone 700 --rate 0", "above 0"),
        ("--tone 1e999999999 --rate 1", "not a number"),
        ("--tone 700 --rate 48000 --format q15", "does not go with"),
        ("--turn 360", "--compare"),
        ("--offset 0", "--compare"),
        ("--alone", "--compare"),
        ("--compare-lib ./a.so:f --array t", "about a file"),
        ("--compare a.csv --phase 1e9", "within 3600"),
        ("-o plot.bmp", ".png, .svg or .pdf"),
        ("-o nowhere/plot.png", "no directory"),
        ("-o a.png --csv a.png", "overwrite"),
        ("--compare a.csv --csv a.csv", "overwrite an input"),
        ("--compare a.csv", "a.csv: No such file"),
        ("--compare .", "directory"),
        ("--compare-lib libmine.so", "LIBRARY:SYMBOL"),
        ("--compare-lib ./libmine.so:f", "cannot load"),
        ("--radius 100", "atan2, asin or acos"),
        ("--function atan2 --format q12", "q12 has no atan2"),
        ("--function atan2 --radius 32768", "from 1 to 32767"),
        ("--function asin --radius 32769", "from 1 to 32768"),
        ("--function asin --radius 0", "from 1 to"),
        ("--function acos --radius 1.5", "whole number"),
        ("--function asin --range 100:200", "no angle"),
        ("--function asin --compare a.csv", "sin or cos"),
        ("--function atan2 --tone 1 --rate 8", "sin or cos"),
        ("--table t.txt", ".c, .h, .mem or .csv"),
        ("--table t.c --function atan2", "a sine or a cosine"),
        ("--table t.c --tone 1 --rate 8", "does not go with"),
        ("--table t.c --format q31", "another --turn"),
        ("--table t.c --turn 0", "above 0"),
        ("--table t.c --turn 8 --one 2^40", "up to 32 bits"),
        ("--table t.c --compare a.c --compare b.c", "one compared curve"),
        ("--table t.csv --csv t.csv", "overwrite another output"),
        ("--table t.c --compare ./t.c", "overwrite an input"),
        ("--format q31 --exhaustive --csv all.csv", "narrow --range"),
        pytest.param("--csv /dev/full", "No space left", marks=pytest.mark.linux),
    ],
)
def test_bad_options_get_one_line_and_leave_nothing(plot, words, cause):
    assert cause in plot(*words.split()).refusal()
    assert list(Path().iterdir()) == []


@pytest.mark.linux
def test_a_failed_run_keeps_the_earlier_picture(plot):
    Path("a.png").write_text("earlier")
    plot("-o", "a.png", "--csv", "/dev/full").refusal()
    assert Path("a.png").read_text() == "earlier"


def test_the_installed_command_reads_standard_input():
    values = "\n".join(map(str, fpsin.sin(np.arange(0, 32768, 64))))
    assert "standard input" in run(FPSIN_PLOT, "--no-plot", "--compare", "-", input=values)


@pytest.mark.parametrize(
    ("error", "cause"),
    [
        (MemoryError(), "out of memory"),
        (ModuleNotFoundError("No module named 'PIL'"), "'PIL'; pip install"),
        (BrokenPipeError(32, "Broken pipe"), "Broken pipe"),
        (RecursionError(), "internal error at test_command.py"),
        (ValueError("two\nlines"), "internal error"),
        (SystemExit(1), "internal error"),
    ],
    ids=lambda it: type(it).__name__,
)
@pytest.mark.parametrize(
    ("module", "step"), [(cli, "parse"), (cli, "analyse"), (report, "write_csv")]
)
def test_a_fault_at_any_step_gives_status_2(plot, monkeypatch, module, step, error, cause):
    def fail(*arguments, **options):
        raise error

    monkeypatch.setattr(module, step, fail)
    words = "--no-plot --max-error 0 --table t.c --turn 8 --csv a.csv"
    assert cause in plot(*words.split()).refusal()
    assert list(Path().iterdir()) == []


def test_a_part_of_matplotlib_that_is_missing_gives_status_2(plot, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    assert "matplotlib.figure" in plot().refusal()


def test_help_is_no_fault(plot):
    with pytest.raises(SystemExit, match="0"):
        plot("--help")


@pytest.mark.linux
@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (">/dev/full", 2, "fpsin-plot: cannot print: No space left on device\n"),
        ("--compare - <&-", 2, "fpsin-plot: standard input: is closed\n"),
        ("--compare none 2>/dev/full", 2, ""),
        ("--compare none 2>&-", 2, ""),
        ("--max-error 1 2>/dev/full", 1, ""),
        ("--json --exhaustive 2>&-", 0, ""),
    ],
)
def test_a_stream_that_is_full_or_closed(tmp_path, words, status, message):
    command = ["sh", "-c", f'exec "$0" --no-plot {words}', FPSIN_PLOT]
    # Buffered, as users have it, so that Python has something left to flush at exit.
    env = {**os.environ, "PYTHONUNBUFFERED": ""}
    result = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (status, message)


# Windows allows no such names.
@pytest.mark.linux
@pytest.mark.parametrize("control", ["\x1b[2J", "\a\b\x7f", "\x9b", "\u202e", "\udc9b"], ids=ascii)
@pytest.mark.parametrize(
    "words",
    [
        "--no-plot --table {}.c --turn 8",
        "--no-plot --table {}.c --turn 8 --json",
        "--no-plot --table {}.c --turn 8 --max-error 0",
        "--no-plot --compare {}.txt --table {}.h --csv {}.csv",
        "--no-plot --compare {}.txt --array {}",
        "--compare {}",
        "--compare-lib {}:{}",
        "--table {}",
        "--csv {}/a.csv",
        "-o {}/a.png",
        "--format {}",
        "--{}",
    ],
)
def test_no_control_character_reaches_the_terminal(plot, words, control):
    name = f"my{control}name"
    Path(f"{name}.txt").write_text("\n".join(map(str, fpsin.sin(np.arange(0, 32768, 1024)))))
    _, out, err = plot(*(word.replace("{}", name) for word in words.split()))
    assert re.search(r"my\S+name", out + err)
    assert (out + err).replace("\n", "").isprintable()


def while_writing(directory, act, *launcher):
    """Do `act` to a run that has drafted one file and waits on a pipe. Return its status."""
    os.mkfifo(directory / "pipe")
    (directory / "t.c").write_text("earlier")
    words = ["--no-plot", "--table", "t.c", "--turn", "8", "--csv", "pipe"]
    # The tests may themselves run with some signals ignored.
    command = ["env", "--default-signal", *launcher, FPSIN_PLOT, *words]
    quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
    with (
        subprocess.Popen(command, cwd=directory, **quiet) as process,
        (directory / "pipe").open("rb") as pipe,
    ):
        # The samples are more than a pipe holds, so the run cannot end before they are read.
        assert pipe.read(1)
        assert len(list(directory.glob(".*.tmp"))) == 1
        act(process, pipe)
        if not pipe.closed:
            pipe.read()
    assert sorted(path.name for path in directory.iterdir()) == ["pipe", "t.c"]
    assert ((directory / "t.c").read_text() == "earlier") == (process.returncode != 0)
    return process.returncode


@pytest.mark.linux
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGQUIT", "SIGINT"])
def test_a_signal_while_writing_leaves_no_draft(tmp_path, name):
    number = getattr(signal, name)
    status = while_writing(tmp_path, lambda run, _: run.send_signal(number), "prlimit", "--core=0")
    assert status == (130 if name == "SIGINT" else -number)


@pytest.mark.linux
def test_under_nohup_a_hangup_ends_nothing(tmp_path):
    assert while_writing(tmp_path, lambda run, _: run.send_signal(signal.SIGHUP), "nohup") == 0


@pytest.mark.linux
def test_a_file_that_is_a_broken_pipe_gives_status_2(tmp_path):
    assert while_writing(tmp_path, lambda _, pipe: pipe.close()) == 2


def test_writing_restores_the_handlers_and_works_in_any_thread(tmp_path):
    before = signal.getsignal(signal.SIGTERM)
    outputs.write_all({tmp_path / "a": lambda file: file.write(b"a")})
    assert signal.getsignal(signal.SIGTERM) is before
    with ThreadPoolExecutor() as pool:
        pool.submit(outputs.write_all, {tmp_path / "b": lambda file: file.write(b"b")}).result()
    assert (tmp_path / "b").read_bytes() == b"b"
