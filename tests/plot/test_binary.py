# SPDX-License-Identifier: MIT
"""Binary files are read as their writers meant them, or refused by name."""

import bz2
import gzip
import io
import lzma
import pickle
import struct
import subprocess
import tarfile
import zipfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

from fpsin_plot import InputError
from fpsin_plot.choices import MOST_BYTES, MOST_ROWS
from fpsin_plot.read import binary, read
from harness import FPSIN_PLOT


def sine(count, one=30000, period=None):
    return np.rint(one * np.sin(2 * np.pi * np.arange(count) / (period or count))).astype(int)


SINE = sine(64)
WORDS = SINE.astype("<i2").tobytes()
# What SoX, FFmpeg, ALSA's arecord and GStreamer leave in a pipe, and a header never filled in.
UNKNOWN_SIZES = [0x7FFFF000, 0xFFFFFFFF, 0x80000000, 0x7FFF0000, 0]


def chunk(name, body, size=None):
    return (
        name + struct.pack("<I", len(body) if size is None else size) + body + bytes(len(body) % 2)
    )


def wav(frames=WORDS, *, channels=1, bits=16, rate=48000, size=None, before=b"", after=b""):
    frame = channels * ((bits + 7) // 8)
    encoding = struct.pack("<HHIIHH", 1, channels, rate, rate * frame, frame, bits)
    head = b"WAVE" + chunk(b"fmt ", encoding) + before
    whole = None if size is None else min(len(head) + 8 + size, 2**32 - 1)
    return chunk(b"RIFF", head + chunk(b"data", frames, size) + after, whole)


def written(write):
    file = io.BytesIO()
    write(file)
    return file.getvalue()


def as_tar(file):
    with tarfile.open(fileobj=file, mode="w") as archive:
        archive.addfile(tarfile.TarInfo("table.bin"))


def as_zip(file):
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("table.bin", WORDS)


CONTAINERS = {
    "RF64": b"RF64\xff\xff\xff\xffWAVEds64" + WORDS,
    "BW64": b"BW64\xff\xff\xff\xffWAVEds64" + WORDS,
    "RIFX": b"RIFX\0\0\0\nWAVEfmt " + WORDS,
    "Wave64": b"riff\x2e\x91\xcf\x11\xa5\xd6\x28\xdb\x04\xc1\0\0" + WORDS,
    "AIFF": b"FORM\0\0\0\xaeAIFFCOMM" + WORDS,
    "AU": b".snd" + struct.pack(">5I", 24, len(WORDS), 3, 8000, 1) + WORDS,
    "CAF": b"caff\0\x01\0\0desc" + WORDS,
    "FLAC": b"fLaC\0\0\0\x22" + WORDS,
    "MP4": b"\0\0\0\x20ftypM4A " + WORDS,
    "'AVI '": chunk(b"RIFF", b"AVI " + WORDS),
    "MATLAB": b"MATLAB 5.0 MAT-file".ljust(128) + WORDS,
    "HDF5": b"\x89HDF\r\n\x1a\n" + WORDS,
    "Windows": b"MZ".ljust(128, b"\0") + b"PE\0\0" + WORDS,
    "pickle": pickle.dumps(SINE, 4),
    "gzip": gzip.compress(WORDS),
    "bzip2": bz2.compress(WORDS),
    "xz": lzma.compress(WORDS),
    "tar": written(as_tar),
    ".zip": written(as_zip),
}


@pytest.mark.parametrize("name", CONTAINERS)
def test_a_container_is_refused_by_name(figures, name):
    Path("dump").write_bytes(CONTAINERS[name])
    assert name in figures("--compare", "dump").refusal().partition("; save")[0]


@pytest.mark.parametrize("title", ["FORMULA", "RF64 dump", "riff", "MZ", "PAR1", "MATLAB 9.1"])
def test_a_text_may_start_like_a_container(figures, title):
    Path("dump").write_text("\n".join([title, *map(str, SINE)]))
    assert figures("--compare", "dump", "--alone").curves[0]["samples"] == SINE.size


@pytest.mark.parametrize("size", [None, *UNKNOWN_SIZES])
@pytest.mark.parametrize(("channels", "count"), [(1, 63), (1, 64), (2, 63), (3, 63)])
@pytest.mark.parametrize("width", [1, 2, 3, 4])
def test_a_wav_is_read_whole_whether_or_not_it_states_its_length(size, channels, count, width):
    one = 2 ** (8 * width - 1) - 1
    values = sine(count * channels, one, 9) + (128 if width == 1 else 0)
    frames = b"".join(int(it).to_bytes(width, "little", signed=width > 1) for it in values)
    # As SoX does, for frames whose size is no power of two.
    stated = size and size - size % (channels * width)
    runs = binary.marked(wav(frames, channels=channels, bits=8 * width, size=stated))
    assert_array_equal([run.values for run in runs], values.reshape(count, channels).T)
    notes = " ".join(runs[0].notes)
    assert ("read to its end" in notes) == (size is not None)
    assert "left out" not in notes


def test_a_piped_wav_gets_the_figures_of_a_whole_one(figures):
    Path("whole").write_bytes(wav())
    Path("piped").write_bytes(wav(size=UNKNOWN_SIZES[0]))
    whole, piped = figures("--alone", "--compare", "whole", "--compare", "piped").curves
    assert piped | {"name": "whole", "notes": piped["notes"][:-1]} == whole


@pytest.mark.parametrize(
    ("content", "count", "note"),
    [
        (wav(before=chunk(b"LIST", b"data!"), after=chunk(b"id3 ", b"tag")), 64, ""),
        (wav(size=2**32 - 1)[:-1], 63, "last frame is incomplete"),
        (wav(size=40), 20, "88 of 172 bytes"),
    ],
    ids=["other chunks", "stopped within a frame", "longer than it states"],
)
def test_samples_that_are_left_out_get_a_note(content, count, note):
    (run,) = binary.marked(content)
    assert_array_equal(run.values, SINE[:count])
    assert note in run.notes[-1] if note else not run.notes


@pytest.mark.parametrize(("rate", "kept"), [(44100, 44100.0), (0, None)])
def test_each_channel_keeps_the_rate(tmp_path, rate, kept):
    (tmp_path / "a.wav").write_bytes(wav(channels=2, rate=rate))
    assert {run.rate for run in read(str(tmp_path / "a.wav"), "sin", None)} == {kept}


BROKEN = {
    "cut short": wav(size=2**30),
    "no samples follow": wav(before=chunk(b"JUNK", b"") * 2000),
    "has no samples": wav(b"", after=chunk(b"LIST", WORDS)),
    "64 bits": wav(bits=64),
    "0 samples of 16 bits": wav(channels=0),
    "frames of 4 bytes for 1 samples of 24 bits": wav(bits=32).replace(b" \0data", b"\x18\0data"),
    "floating point": wav(bits=32).replace(b"\x10\0\0\0\x01", b"\x10\0\0\0\x03"),
}


@pytest.mark.parametrize("cause", BROKEN)
def test_a_wav_that_cannot_be_read_is_refused_with_the_cause(cause):
    with pytest.raises(InputError, match=cause):
        binary.marked(BROKEN[cause])


@given(st.dictionaries(st.integers(4, 47), st.integers(0, 255), max_size=4), st.integers(4, 180))
def test_a_damaged_header_is_read_or_refused_in_one_line(damage, length):
    content = bytes(damage.get(at, byte) for at, byte in enumerate(wav()[:length]))
    try:
        outcome = binary.marked(content)
    except InputError as error:
        outcome = str(error)
    assert outcome.isprintable() if isinstance(outcome, str) else outcome[0].values.size


@pytest.mark.parametrize("period", [None, 48, 8.1, 2.7])
@pytest.mark.parametrize(
    ("dtype", "one", "centre"), [("i1", 127, 0), ("<i2", 30000, 0), (">u2", 30000, 32768)]
)
def test_wider_words_do_not_stand_in_for_too_many_narrow_ones(period, dtype, one, centre):
    words = (sine(MOST_ROWS + 4, one, period) + centre).astype(dtype)
    with pytest.raises(InputError, match="too large"):
        binary.raw(words.tobytes())


@pytest.mark.parametrize("period", [None, 8.1])
@pytest.mark.parametrize(
    ("dtype", "one", "centre"),
    [("<i2", 30000, 0), ("<i2", 100, 0), (">i4", 100, 0), ("<i4", 100, 30000), ("<i4", 2**30, 0)],
)
def test_wide_words_within_the_limit_are_read(period, dtype, one, centre):
    words = (sine(MOST_ROWS // 2 + 4, one, period) + centre).astype(dtype)
    unsigned = words.view(dtype.replace("i", "u"))
    (run,) = (it for it in binary.raw(words.tobytes()) if np.array_equal(it.values, unsigned))
    assert "too large to be tried" in run.notes[-1]


def test_long_noise_is_not_taken_for_a_table(figures):
    Path("dump").write_bytes(np.random.default_rng(0).bytes(2**18))
    assert "no sine in words" in figures("--compare", "dump", "--alone").refusal()


def npy_header(dtype, shape):
    header = {"descr": dtype, "fortran_order": False, "shape": shape}
    return written(lambda file: np.lib.format.write_array_header_1_0(file, header))


# Zeros follow each of these, up to the limit on bytes.
HUGE = {
    "raw": b"",
    "wav": wav(b"", bits=8, size=MOST_BYTES - 44),
    "piped wav": wav(b"", bits=8, size=UNKNOWN_SIZES[0]),
    "npy": npy_header("i1", (MOST_BYTES - 128,)),
    "npy of pairs": npy_header("i1", (MOST_BYTES // 2 - 64, 2)),
}


@pytest.mark.linux
@pytest.mark.parametrize("name", HUGE)
def test_past_the_limit_is_refused_in_2_gb(tmp_path, name):
    with (tmp_path / "dump").open("wb") as file:
        file.write(HUGE[name])
        file.truncate(MOST_BYTES)
    # Each of OpenBLAS's threads reserves address space, and their number follows the machine.
    script = 'ulimit -v 2000000; OPENBLAS_NUM_THREADS=1 exec "$0" --no-plot --compare dump'
    result = subprocess.run(["sh", "-c", script, FPSIN_PLOT], cwd=tmp_path, capture_output=True)
    assert (result.returncode, b"too large" in result.stderr) == (2, True), result.stderr
