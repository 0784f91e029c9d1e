# SPDX-License-Identifier: MIT
"""Files that are not text: NumPy's .npy, WAV, and bare integers of unknown width."""

import io
import re
import wave

import numpy as np

from ..errors import InputError
from ..units import Array
from .runs import FEWEST_VALUES, MOST_ROWS, TOO_LARGE, Run

# The headers of these would be taken for bad entries.
_CONTAINERS = {
    b"PK\x03\x04": "a workbook or an archive",
    b"\xd0\xcf\x11\xe0": "a workbook",
    b"\x1f\x8b\x08": "compressed",
    **dict.fromkeys((b"OggS", b"fLaC", b"ID3\x03", b"ID3\x04"), "compressed sound"),
    b"\x7fELF": "a program or a library",
}
# Most writers give over 16 bits the format tag 0xFFFE, and put PCM's own tag of 1 in a GUID.
_EXTENSIBLE_PCM = re.compile(rb"(fmt .{4})\xfe\xff(?=.{22}\x01\0\0\0\0\0\x10\0)", re.DOTALL)
_RAW = {
    "<i2": "little-endian 16-bit words",
    ">i2": "big-endian 16-bit words",
    "i1": "bytes",
    "<i4": "little-endian 32-bit words",
    ">i4": "big-endian 32-bit words",
}


def _npy(data: bytes) -> Run:
    """Read values, or angles and values."""
    try:
        array = np.load(io.BytesIO(data), allow_pickle=False)
    except Exception as error:  # NumPy's header parser lets many kinds through.
        raise InputError(f"unreadable .npy file: {str(error).splitlines()[0]}") from None
    if array.ndim == 2 and 1 not in array.shape and 2 in array.shape:
        angles, values = array.T if array.shape[1] == 2 else array
        return Run(values, angles)
    if array.ndim == 1 or (array.ndim == 2 and 1 in array.shape):
        return Run(array.ravel())
    raise InputError(f"shape {array.shape} is neither (n,) values nor (n, 2) angles and values")


def _wav(data: bytes) -> list[Run]:
    """Read each channel of integer PCM."""
    # Before Python 3.12, `wave` knows only the plain tag.
    data = _EXTENSIBLE_PCM.sub(b"\\1\x01\0", data, count=1)
    try:
        with wave.open(io.BytesIO(data)) as sound:
            channels, width, _, count, *_ = sound.getparams()
            frames = sound.readframes(count)
    except (wave.Error, EOFError, RuntimeError) as error:
        cause = str(error) or "it is cut short"
        raise InputError(f"this is no WAV file of integer PCM: {cause}") from None
    if len(frames) != count * channels * width or count > MOST_ROWS or width > 4:
        raise InputError(
            TOO_LARGE if count > MOST_ROWS else "this WAV file is damaged or cut short"
        )
    samples = np.frombuffer(frames, np.uint8).reshape(count, channels, width)
    words = (samples @ 256 ** np.arange(width, dtype=np.int64)).T
    # Samples of 8 bits are unsigned, and wider ones signed.
    words -= (width > 1) * (words >> 8 * width - 1 << 8 * width)
    names = [f"channel {at + 1}" if channels > 1 else None for at in range(channels)]
    return [Run(it, name=name, bits=8 * width) for it, name in zip(words, names, strict=True)]


def marked(data: bytes) -> list[Run]:
    """Read a file whose first bytes say what it is, or return nothing."""
    for magic, kind in _CONTAINERS.items():
        if data.startswith(magic):
            raise InputError(f"this is {kind}; save the table as text, raw binary, WAV or .npy")
    if data.startswith(b"RIFF"):
        return _wav(data)
    return [_npy(data)] if data.startswith(b"\x93NUMPY") else []


def _roughness(words: np.ndarray) -> float:
    """Return the usual change of slope, in the lowest byte's units, against the whole swing."""
    # Differences wrap in the words' own type, so whether they are signed does not matter.
    steps = np.diff(words[: 2**16])
    bends = np.abs(np.diff(steps).astype(float))
    return float(np.mean(bends) / max(np.ptp(np.cumsum(steps, dtype=float)), 1))


def raw(data: bytes, lines: Array | None = None) -> list[Run]:
    """Return the data at each width and byte order, unsigned, the smoothest first.

    `lines` are those of its bytes.
    """
    if len(data) > 4 * MOST_ROWS:
        raise InputError(TOO_LARGE)
    readings = [
        (np.frombuffer(data, dtype), f"read as raw {kind}")
        for dtype, kind in _RAW.items()
        if len(data) % (size := np.dtype(dtype).itemsize) == 0 and len(data) >= FEWEST_VALUES * size
    ]
    runs = []
    for at, (words, note) in enumerate(sorted(readings, key=lambda it: _roughness(it[0]))):
        unsigned, size = words.view(words.dtype.str.replace("i", "u")), words.itemsize
        # A smooth curve is somebody's table even if it is no sine. Noise is not.
        guessed = at > 0 or not 0 < _roughness(words) < 0.01 or not np.ptp(unsigned)
        starts = None if lines is None else lines[::size]
        runs.append(Run(unsigned, lines=starts, bits=8 * size, notes=(note,), guessed=guessed))
    cause = "this is binary data, and no sine in words of 8, 16 or 32 bits"
    return [*runs, Run(fault=InputError(cause))]
