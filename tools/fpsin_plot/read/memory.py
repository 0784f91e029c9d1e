# SPDX-License-Identifier: MIT
"""The files that fill a memory: Verilog's $readmem, Xilinx's .coe, and Intel's .mif and HEX.

Each reader yields nothing for a file of another kind.
"""

import io
import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..choices import MOST_ROWS
from ..errors import InputError, LineError
from ..units import Array
from . import binary, storage, text
from .runs import FEWEST_VALUES, MOST_FIELDS, TOO_LARGE, Run, check_count, from_bytes

_C_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?://|#)[^\n]*", re.DOTALL)
_MIF_COMMENT = re.compile(r"%[^%]*(?:%|\Z)|--[^\n]*")
_MIF_ENTRY = re.compile(r"(?:\[\s*(\w+)\s*\.\.\s*(\w+)\s*\]|(\w+))\s*:([^;]*)")
_MIF_RADIXES = {"HEX": 16, "BIN": 2, "OCT": 8, "DEC": 10, "UNS": 10}
_MIF_SIZES = "WIDTH", "DEPTH"
_WORDS_ONLY = re.compile(r"[0-9a-fA-F_@\s]*")
# The colon, and the digits of an Intel HEX record's length, address, type and checksum.
_RECORD_FRAME = 11
_DATA_RECORD, _END_RECORD, _BASE_RECORDS = "00", "01", ("02", "04")
_WIDEST_WORD_BYTES, _WIDEST_BITS = 4, 64


def _words(content: str, first_line: int = 1) -> tuple[list[str], Array]:
    counts = [len(line.split()) for line in content.split("\n")]
    lines = np.arange(first_line, first_line + len(counts), dtype=np.int32)
    return content.split(), np.repeat(lines, counts)


def _placed(addresses: Array, values: Array, lines: Array) -> Run:
    """Return the memory's contents. As in the tools, a later word replaces an earlier one."""
    used, last = np.unique(addresses[::-1], return_index=True)
    rows = addresses.size - 1 - last
    gapless = used.size and used[-1] - used[0] == used.size - 1
    return Run(values[rows], None if gapless else used, lines=lines[rows])


def coe(content: str) -> Iterator[Run]:
    """Read a .coe file."""
    if not re.search(r"(?i)(?:_vector|coefdata)\s*=", content[: 2**16]):
        return
    content = re.sub(r"(?m)^[ \t]*;[^\n]*", ";", content)
    radix = re.search(r"(?i)radix\s*=\s*(2|10|16)\b", content)
    vector = re.search(r"(?i)(?:_vector|coefdata)\s*=", content)
    if not radix or not vector:
        return
    end = re.compile(r"(?m);(?:(?<!^;)|(?=[;\s]*(?:\Z|\w+\s*=)))").search(content, vector.end())
    body = content[vector.end() : end.start() if end else None]
    body = body.replace(",", " ").replace(";", " ")
    check_count(text.count_words(body))
    tokens, lines = _words(body, 1 + content.count("\n", 0, vector.end()))
    yield Run(text.numbers(tokens, lines, int(radix[1])), lines=lines)


def mif(content: str) -> Iterator[Run]:
    """Read an Intel .mif file."""
    if not re.search(r"(?i)\bDEPTH\s*=", content[: 2**16]):
        return
    content = _MIF_COMMENT.sub(text.blank_out, content)
    if not (begin := re.search(r"(?i)\bCONTENT\s+BEGIN\b", content)):
        return
    stated = dict(re.findall(r"(\w+)\s*=\s*(\w{1,9})", content[: begin.start()].upper()))
    address_radix, data_radix = (
        _MIF_RADIXES.get(stated.get(f"{kind}_RADIX", ""), 16) for kind in ("ADDRESS", "DATA")
    )
    width, depth = (int(it) if (it := stated.get(key, "")).isdigit() else 0 for key in _MIF_SIZES)
    # A range may first fill the whole memory, and then each word have an entry of its own.
    check_count(max(depth, content.count(":") - 1))
    addresses: list[int] = []
    tokens: list[str] = []
    lines: list[int] = []
    line, counted = 1, 0
    for entry in re.compile(r"[^;\s][^;]*").finditer(content, begin.end()):
        line, counted = line + content.count("\n", counted, entry.start()), entry.start()
        if entry[0].upper().startswith("END") and ":" not in entry[0]:
            break
        check_count(text.count_fields(entry[0].partition(":")[2]))
        if not (found := _MIF_ENTRY.fullmatch(entry[0])) or not (words := found[4].split()):
            raise LineError(line, "expected ADDRESS : DATA;")
        ends = [found[1] or found[3], found[2] or found[3]]
        first, last = map(int, text.numbers(ends, [line] * 2, address_radix))
        count = last - first + 1 if found[1] else len(words)
        if len(addresses) + count > 2 * MOST_ROWS:
            raise InputError(TOO_LARGE)
        addresses += range(first, first + count)
        tokens += (words * (count // len(words) + 1))[:count]
        lines += [line] * count
    run = _placed(
        np.array(addresses, float), text.numbers(tokens, lines, data_radix), np.array(lines)
    )
    if depth and depth != run.values.size:
        run = run.noting(f"its DEPTH is {depth}, but {run.values.size} words are given")
    yield storage.stored(run, storage.Type(width)) if 0 < width <= _WIDEST_BITS else run


def _records(content: str) -> tuple[list[tuple[int, int, bytes]], tuple[str, ...]]:
    """Return the address, line and data of each record of Intel HEX, and any notes."""
    try:
        import intelhex
    except ImportError:
        raise InputError("reading Intel HEX needs `pip install intelhex`") from None
    numbered = enumerate(map(str.strip, content.split("\n")), 1)
    written = [(line, it) for line, it in numbered if it and not it.startswith(("#", ";", "//"))]
    data_bytes = sum(len(it) - _RECORD_FRAME for _, it in written if it[7:9] == _DATA_RECORD) // 2
    check_count(data_bytes // _WIDEST_WORD_BYTES)
    records: list[tuple[int, int, bytes]] = []
    base = ""
    # One by one, after the last extended address: by its count of bytes, Quartus's words overlap.
    for line, record in written:
        try:
            part = intelhex.IntelHex(io.StringIO(f"{base}\n{record}"))
        except intelhex.HexReaderError as error:
            kind = "checksum" if isinstance(error, intelhex.RecordChecksumError) else "record"
            raise LineError(line, f"bad {kind} in Intel HEX") from None
        if record[7:9] == _END_RECORD:
            is_last = line == written[-1][0]
            return records, () if is_last else (f"all after the end at line {line} is left out",)
        base = record if record[7:9] in _BASE_RECORDS else base
        if len(part):
            records.append((part.minaddr(), line, part.tobinstr()))
    raise LineError(written[-1][0], "this Intel HEX has no end record, so it may be cut short")


def intel_hex(content: str) -> Iterator[Run]:
    """Read Intel HEX, whose addresses count bytes or, as Quartus has it, wider words."""
    if not re.search(r"(?m)^[ \t]*:[0-9A-Fa-f]{10,}[ \t]*$", content[: 2**16]):
        return
    records, notes = _records(content)
    if not records:
        raise InputError("this Intel HEX has no data")
    addresses, lines, parts = zip(*sorted(records), strict=True)
    sizes, steps = np.array(list(map(len, parts))), np.diff(addresses)
    words = sorted({*range(1, _WIDEST_WORD_BYTES + 1), int(sizes[0])})
    word = min(words, key=lambda it: np.count_nonzero(steps * it != sizes[:-1]))
    if (gaps := np.flatnonzero(steps * word != sizes[:-1])).size:
        raise LineError(lines[gaps[0] + 1], "a gap or an overlap precedes this record's address")
    if word > _WIDEST_WORD_BYTES:
        raise InputError(f"its words have {word} bytes; up to {_WIDEST_WORD_BYTES} can be read")
    data, byte_lines = b"".join(parts), np.repeat(lines, sizes)
    # Only Quartus has words of three bytes, for memories of 17 to 24 bits.
    if word == 3 and not len(data) % word:
        values = from_bytes(np.frombuffer(data, np.uint8), word, "big")
        runs = [Run(values, lines=byte_lines[::word], notes=("read as words of 3 bytes",))]
    else:
        runs = binary.raw(data, byte_lines)
    yield from (replace(run, notes=run.notes + notes) for run in runs)


def readmem(content: str) -> Iterator[Run]:
    """Yield bare words as hex and as binary. Nothing in such a file says which they are."""
    content = _C_COMMENT.sub(text.blank_out, content)
    if not _WORDS_ONLY.fullmatch(content):
        return
    # Only a short file of hex can happen to have no letter.
    has_letters = bool(re.search("[a-fA-F@]", content))
    is_binary = not re.search("[2-9a-fA-F]", re.sub(r"@\w+", "", content))
    if not (has_letters or is_binary) and len(content) > 4096:
        return
    count = text.count_words(content) - content.count("@")
    if count > MOST_ROWS and "@" not in content and count <= MOST_FIELDS * content.count("\n"):
        return  # As columns they may still be few enough rows.
    check_count(count)
    tokens, lines = _words(content)
    marks = [at for at, token in enumerate(tokens) if token[0] == "@"] if "@" in content else []
    addresses = np.arange(len(tokens), dtype=float)
    starts = text.numbers([tokens[at][1:] for at in marks], lines[marks], 16)
    for at, stop, start in zip(marks, [*marks[1:], len(tokens)], starts, strict=False):
        addresses[at:stop] += start - at - 1
        tokens[at] = "0"
    if len(tokens) - len(marks) >= FEWEST_VALUES:
        values = text.numbers(tokens, lines, 2 if is_binary else 16)
        run = _placed(*(np.delete(array, marks) for array in (addresses, values, lines)))
        # One stray letter among decimals is a slip, and not hex.
        lettered = sum(not token.isdigit() for token in tokens[:4096])
        sure = (
            marks
            or (is_binary and len(tokens[0]) > 2)
            or lettered > max(1, min(len(tokens), 4096) / 10)
        )
        # Two words on every line may be an angle and a value.
        sure = sure and (marks or (np.unique(lines, return_counts=True)[1] != 2).any())
        yield replace(run, guessed=not sure, notes=(f"read as {'binary' if is_binary else 'hex'}",))
