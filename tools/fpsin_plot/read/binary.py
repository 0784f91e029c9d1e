# SPDX-License-Identifier: MIT
"""Files that are not text: NumPy's .npy, WAV, and bare integers of unknown width."""

import io
import re
import struct
from typing import NamedTuple

import numpy as np

from ..choices import MOST_ROWS
from ..errors import InputError
from ..units import Array
from .runs import FEWEST_VALUES, TOO_LARGE, Run

# How each kind of file starts. Their headers would be taken for bad entries. A mark that is a
# word is matched with what follows it, so that a text may still start with that word.
_CONTAINERS = {
    "sound in RF64": rb"RF64....WAVE",
    "sound in BW64": rb"BW64....WAVE",
    "sound in RIFX, a big-endian WAV": rb"RIFX....WAVE",
    "sound in Wave64": rb"riff\x2e\x91\xcf\x11",
    "sound in AIFF": rb"FORM....AIF[FC]",
    "sound in IFF": rb"FORM....(?:8SVX|16SV|MAUD)",
    "sound in Sun's AU": rb"\.snd\0|\0ds\.|dns\..\0",
    "sound in CAF": rb"caff\0\x01",
    "sound in VOC": rb"Creative Voice File\x1a",
    "sound in NIST SPHERE": rb"NIST_1A\n",
    "sound in IRCAM's format": rb"\x64\xa3[\x01-\x04]\0|\0[\x01-\x04]\xa3\x64",
    "compressed sound in FLAC": rb"fLaC",
    "compressed sound in Ogg": rb"OggS",
    "compressed sound in WavPack": rb"wvpk",
    "compressed sound with an ID3 tag, such as MP3": rb"ID3[\x02-\x04]",
    "an MP4 file": rb"\0...ftyp",
    "a Matroska or WebM file": rb"\x1a\x45\xdf\xa3",
    "a MIDI file": rb"MThd\0",
    "a MATLAB file": rb"MATLAB \d\.\d MAT-file",
    "an HDF5 file": rb"\x89HDF\r\n",
    "a TDMS file": rb"TDSm.\0",
    "a Parquet file": rb"PAR1\x15",
    "an Arrow file": rb"ARROW1\0",
    "an SQLite database": rb"SQLite format 3\0",
    "a Python pickle": rb"\x80[\x04\x05]\x95....\0{4}",
    "a workbook or an archive, such as .xlsx, .npz or .zip": rb"PK\x03\x04",
    "a workbook": rb"\xd0\xcf\x11\xe0",
    "a tar archive": rb".{257}ustar[\0 ]",
    "a 7-Zip archive": rb"7z\xbc\xaf",
    "a RAR archive": rb"Rar!\x1a",
    "compressed with gzip": rb"\x1f\x8b\x08",
    "compressed with bzip2": rb"BZh[1-9]1AY&SY",
    "compressed with xz": rb"\xfd7zXZ",
    "compressed with Zstandard": rb"\x28\xb5\x2f\xfd",
    "a PNG picture": rb"\x89PNG",
    "a JPEG picture": rb"\xff\xd8\xff...(?:JFIF|Exif)",
    "a PDF document": rb"%PDF-\d",
    "a program or a library in ELF": rb"\x7fELF",
    "a program or a library for Windows": rb"MZ.{62,1024}?PE\0\0",
    "a program or a library for macOS": rb"[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe",
    "a static library": rb"!<arch>\n",
    "a WebAssembly module": rb"\0asm\x01\0",
    "firmware in UF2": rb"UF2\nWQ",
}

# A chunk's name and the size of its body. A WAV file is one chunk, with "WAVE" and others in it.
_CHUNK = struct.Struct("<4sI")
_FORM = slice(_CHUNK.size, _CHUNK.size + len(b"WAVE"))
# Real files have a handful before their samples. A damaged one could seem to have millions.
_MOST_CHUNKS = 1000
# A program that writes to a pipe cannot go back to state the length. It leaves 0, or about 2 or
# 4 GiB. The lowest of those is GStreamer's 0x7FFF0000, and SoX rounds its own down to a frame.
_LEAST_UNKNOWN_SIZE = 0x7FFF0000 - 2**16
# Most writers give over 16 bits the tag _EXTENSIBLE, and put the real one at the start of a GUID.
_PCM, _EXTENSIBLE = 1, 0xFFFE
_GUID_TAG = struct.Struct("<24xH")
_OTHER_ENCODINGS = {2: "ADPCM", 3: "floating point", 6: "A-law", 7: "mu-law", 17: "ADPCM"}
_WIDEST_SAMPLE = np.dtype("<i4")

_RAW = {
    "<i2": "little-endian 16-bit words",
    ">i2": "big-endian 16-bit words",
    "i1": "bytes",
    "<i4": "little-endian 32-bit words",
    ">i4": "big-endian 32-bit words",
}
# Limits of _roughness(), which is 0.25 for noise.
_SMOOTH, _UNLIKE_NOISE = 0.01, 0.1
# A fast tone has this share of its power in one line. A square wave, which is what the signs of
# wider words make, has 0.81. Their two halves make a line near 0.5 cycles a word.
_TONE_SHARE, _FAST_CYCLES_A_WORD = 0.9, (0.02, 0.48)
_SPECTRUM_WORDS, _LINE_BINS = 2**14, 5
# Noise 20 dB below a tone leaves this much of it unexplained. Shuffled angles leave 1.4.
_MOST_OFF_TONE = 0.25


class _Encoding(NamedTuple):
    """What a WAV file's "fmt " chunk says."""

    tag: int
    channels: int
    rate: int
    frame_bytes: int
    bits: int

    @property
    def sample_bytes(self) -> int:
        return (self.bits + 7) // 8


def _npy(data: bytes) -> list[Run]:
    """Read values, or angles and values."""
    try:
        array = np.load(io.BytesIO(data), allow_pickle=False)
    except Exception as error:  # NumPy's header parser lets many kinds through.
        cause = str(error).partition("\n")[0] or type(error).__name__
        raise InputError(f"unreadable .npy file: {cause}") from None
    return from_array(array)


def _is_tone(column: Array) -> bool:
    """Tell a signal from angles: it rises as often as it falls, and x[n-1] + x[n+1] = c x[n]."""
    x = column[:_SPECTRUM_WORDS].real.astype(float)
    if x.size < FEWEST_VALUES or not np.isfinite(x).all():
        return False
    rises, falls = np.count_nonzero(np.diff(x) > 0), np.count_nonzero(np.diff(x) < 0)
    if min(rises, falls) <= max(rises, falls) / 4:
        return False
    basis, around = np.vander(x[1:-1], 2), x[:-2] + x[2:]
    rest = around - basis @ np.linalg.lstsq(basis, around, rcond=None)[0]
    return bool(np.std(rest) < _MOST_OFF_TONE * np.std(x))


def from_array(array: Array) -> list[Run]:
    """Read values, angles and values side by side, or two signals such as I and Q."""
    if array.dtype.kind == "c" and array.ndim == 1:
        return [Run(array.real, name="real"), Run(array.imag, name="imaginary")]
    if array.ndim == 2 and 1 not in array.shape and 2 in array.shape:
        first, second = array.T if array.shape[1] == 2 else array
        if array.dtype.kind in "iuf" and _is_tone(first):
            return [Run(first, name="channel 1"), Run(second, name="channel 2")]
        return [Run(second, first)]
    if array.ndim == 1 or (array.ndim == 2 and 1 in array.shape):
        return [Run(array.ravel())]
    raise InputError(f"shape {array.shape} is neither (n,) values nor (n, 2) angles and values")


def _not_pcm(cause: str) -> InputError:
    return InputError(f"this is no WAV file of integer PCM: {cause}")


def _encoding(chunk: bytes) -> _Encoding:
    """Read a "fmt " chunk, and refuse all but integer PCM."""
    found = _Encoding(*struct.unpack_from("<HHI4xHH", chunk))
    tag = _GUID_TAG.unpack_from(chunk)[0] if found.tag == _EXTENSIBLE else found.tag
    if tag != _PCM:
        raise _not_pcm(f"its samples are in {_OTHER_ENCODINGS.get(tag, f'format {tag:#x}')}")
    if not 0 < found.sample_bytes <= _WIDEST_SAMPLE.itemsize:
        raise _not_pcm(f"its samples have {found.bits} bits, not 8 to 32")
    if not 0 < found.frame_bytes == found.channels * found.sample_bytes:
        layout = f"{found.channels} samples of {found.bits} bits"
        raise _not_pcm(f"it states frames of {found.frame_bytes} bytes for {layout}")
    return found


def _header(data: bytes) -> tuple[_Encoding, int, int]:
    """Return a WAV file's encoding, where its samples start, and the size that it states."""
    encoding, start = None, _FORM.stop
    for _ in range(_MOST_CHUNKS):
        name, size = _CHUNK.unpack_from(data, start)
        start += _CHUNK.size
        if name == b"fmt ":
            encoding = _encoding(data[start : start + size])
        elif name == b"data" and encoding:
            return encoding, start, size
        start += size + size % 2
    raise _not_pcm("no samples follow its header")


def _channels(frames: memoryview, encoding: _Encoding) -> Array:
    """Return a row of samples for each channel."""
    width = encoding.sample_bytes
    samples = np.frombuffer(frames, np.uint8).reshape(-1, encoding.channels, width)
    # Samples of 8 bits are unsigned, and wider ones signed.
    if width == 1:
        return samples[..., 0].T
    # At the top of a wider word, a sample keeps its sign as it is shifted down.
    spare = _WIDEST_SAMPLE.itemsize - width
    words = np.pad(samples, [(0, 0), (0, 0), (spare, 0)]).view(_WIDEST_SAMPLE)[..., 0]
    words >>= 8 * spare
    return words.T


def _wav(data: bytes) -> list[Run]:
    """Read each channel of integer PCM."""
    if len(form := data[_FORM]) == len(b"WAVE") and form != b"WAVE":
        raise _not_pcm(f"it is a RIFF file of type {form.decode('latin-1')!a}")
    try:
        encoding, start, size = _header(data)
    except struct.error:
        raise _not_pcm("its header is damaged or cut short") from None
    stated_end = _CHUNK.size + _CHUNK.unpack_from(data)[1]
    # An empty recording with other chunks after it states a size of 0 too.
    is_empty = not size and start < stated_end <= len(data)
    notes = []
    if size >= _LEAST_UNKNOWN_SIZE or not (size or is_empty):
        notes.append("its header states no length, so it is read to its end")
        size = len(data) - start
        # A zero pads an odd number of bytes. In one channel of 8 bits it would pass for a sample.
        if encoding.frame_bytes == 1 and size and size % 2 == 0 and data[-1] == 0:
            notes.append("its last byte, a 0, is taken for padding")
            size -= 1
    elif start + size > len(data):
        raise InputError("this WAV file is damaged or cut short")
    count, odd_bytes = divmod(size, encoding.frame_bytes)
    if not 0 < count <= MOST_ROWS:
        raise InputError(TOO_LARGE if count else "this WAV file has no samples")
    is_padding = odd_bytes == 1 and size % 2 == 0
    if odd_bytes and not is_padding:
        notes.append("its last frame is incomplete, and is left out")
    if (surplus := len(data) - max(stated_end, start + size + size % 2)) > 0:
        notes.append(f"what follows its stated end is left out: {surplus:,} of {len(data):,} bytes")

    channels = _channels(memoryview(data)[start : start + size - odd_bytes], encoding)
    return [
        Run(
            samples,
            name=f"channel {number}" if encoding.channels > 1 else None,
            bits=8 * encoding.sample_bytes,
            notes=tuple(notes),
            rate=float(encoding.rate) or None,
        )
        for number, samples in enumerate(channels, 1)
    ]


def marked(data: bytes) -> list[Run]:
    """Read a file whose first bytes say what it is, or return nothing."""
    if data.startswith(b"RIFF"):
        return _wav(data)
    if data.startswith(b"\x93NUMPY"):
        return _npy(data)
    for kind, mark in _CONTAINERS.items():
        if re.match(mark, data, re.DOTALL):
            raise InputError(f"this is {kind}; save the table as text, raw binary, WAV or .npy")
    return []


def _roughness(words: np.ndarray) -> float:
    """Return the usual change of slope, in the lowest byte's units, against the whole swing."""
    # Differences wrap in the words' own type, so whether they are signed does not matter.
    steps = np.diff(words)
    bends = np.abs(np.diff(steps).astype(float))
    # The steps of long noise add up to more than a word holds, which would make it seem smooth.
    swing = np.clip(np.ptp(np.cumsum(steps, dtype=float)), 1, 256.0**words.itemsize)
    return float(np.mean(bends) / swing)


def _is_fast_tone(words: np.ndarray) -> bool:
    """Tell whether long data is a sine with too few words in a turn to be smooth."""
    start = words[:_SPECTRUM_WORDS].astype(float)
    power = np.abs(np.fft.rfft((start - start.mean()) * np.hanning(start.size))) ** 2
    low, high = (round(it * start.size) for it in _FAST_CYCLES_A_WORD)
    lines = np.convolve(power[low:high], np.ones(_LINE_BINS))
    return bool(lines.max() > _TONE_SHARE * power.sum())


def _unsigned(words: np.ndarray) -> np.ndarray:
    return words.view(words.dtype.str.replace("i", "u"))


def raw(data: bytes, lines: Array | None = None) -> list[Run]:
    """Return the data at each width and byte order, unsigned, the smoothest first.

    `lines` are those of its bytes.
    """
    if len(data) > 4 * MOST_ROWS:
        raise InputError(TOO_LARGE)
    readings = [
        (_roughness(words := np.frombuffer(data, dtype)), words, f"read as raw {kind}")
        for dtype, kind in _RAW.items()
        if len(data) % (size := np.dtype(dtype).itemsize) == 0 and len(data) >= FEWEST_VALUES * size
    ]
    too_long = [(roughness, words) for roughness, words, _ in readings if words.size > MOST_ROWS]
    # Two words of a sine, read as one, make a sine too, which must not stand in for it.
    for roughness, words in too_long:
        if roughness < _UNLIKE_NOISE or _is_fast_tone(words) or _is_fast_tone(_unsigned(words)):
            raise InputError(TOO_LARGE)
    caveats = ("in narrower words it is too large to be tried",) if too_long else ()
    runs = []
    for at, (roughness, words, note) in enumerate(sorted(readings, key=lambda it: it[0])):
        unsigned, size = _unsigned(words), words.itemsize
        # A smooth curve is somebody's table even if it is no sine. Noise is not.
        guessed = at > 0 or not 0 < roughness < _SMOOTH or not np.ptp(unsigned)
        starts = None if lines is None else lines[::size]
        notes = (note, *caveats)
        runs.append(Run(unsigned, lines=starts, bits=8 * size, notes=notes, guessed=guessed))
    cause = "this is binary data, and no sine in words of 8, 16 or 32 bits"
    return [*runs, Run(fault=InputError(cause))]
