# SPDX-License-Identifier: MIT
"""Which of a file's runs is the sine, and how its numbers are to be read."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..read.runs import FEWEST_VALUES, Run, from_bytes
from ..units import Array
from .find_units import MOST_TURNS, Identity, Request, identify
from .fit_sine import has_a_tone
from .round_units import Cost, tidy

_MOST_NAMED = 6
_MOST_INTERLEAVED, _MOST_WAVES = 4, 16
_FEWEST_IN_PART, _FEW = 8, 16
_BYTE, _WORD_BYTES = 8, (2, 3, 4)
# In the LSB of a word's top byte, whose own rounding leaves three entries in four within 3/8.
_CLOSER_THAN_TOP_BYTE = 1 / 8
# After so many runs or sines, the rest are not tried: they are shorter, or named otherwise.
_MOST_RUNS, _MOST_SINES = 300, 8
_SINE_NAME = re.compile(r"(?i)(?<!a)(?<!arc)(?<!u)(sin|cos)(?!g|c\b|h|t\b|.*window)")

# Some of a run's entries, and the turns that they have to span to count as a sine.
Part = tuple[Run, int]


class Choice(NamedTuple):
    """A run in order of angle, and its units."""

    run: Run
    identity: Identity


def _has_sine_name(run: Run) -> bool:
    return bool(_SINE_NAME.search(run.name or ""))


def _signed(numbers: Array, bits: int) -> Array:
    return np.where(numbers >= 2 ** (bits - 1), numbers - 2**bits, numbers)


def _ordered(run: Run) -> Run:
    """Sort a run by angle and drop repeated rows, or say why it cannot be measured."""
    if run.fault:
        raise run.fault
    angles, values = run.angles, run.values
    if angles is None:
        if values.size < FEWEST_VALUES:
            raise InputError(f"{values.size} values are too few to spread over a turn")
        if values[0] != values[1] and not np.diff(values, 2).any():
            raise InputError("the only column rises evenly, as angles do; the values are missing")
        return run
    bits = int(angles.max()).bit_length()
    # Negative angles may be printed as unsigned, or in hex.
    is_unsigned = bits in (16, 32) and angles.min() >= 0
    if is_unsigned and np.ptp(_signed(angles, bits)) < np.ptp(angles) / 2:
        run = replace(run, angles=(angles := _signed(angles, bits)))
    if (angles[1:] > angles[:-1]).all():
        return run
    _, first, inverse = np.unique(angles, return_index=True, return_inverse=True)
    if (clashes := np.flatnonzero(values != values[first][inverse])).size:
        row, earlier = clashes[0], first[inverse[clashes[0]]]
        raise InputError(
            f"{run.place(row)}: angle {angles[row]:.16g} has another value at {run.place(earlier)}"
        )
    return run.take(first)


def _signs(run: Run) -> list[Run]:
    """Return the run as it stands and in the other sign, if it may be; the smoother first."""
    bits = int(run.values.max()).bit_length()
    if run.is_written_unsigned and run.bits:
        # The bits are the same, and a program may well read them so.
        bits, how = run.bits, "exceed its type, and are taken as written"
        other = replace(run, values=run.values % 2.0**bits, is_written_unsigned=False)
    elif run.values.min() < 0 or bits < 4 or run.places:
        return [run]
    else:
        how = f"are read as negative, in {bits} bits"
        other = replace(run, values=_signed(run.values, bits), complement_bits=bits)
    other = other.noting(f"values from {2 ** (bits - 1)} up {how}")
    return sorted([run, other], key=lambda it: np.abs(np.diff(it.values)).sum())


def _in_any_sign(run: Run, request: Request) -> Choice | None:
    """Return the run as a sine in some units or other, if it is one."""
    try:
        readings = _signs(_ordered(run))
    except InputError:
        return None
    sines = []
    for reading in readings:
        if reading.angles is not None or has_a_tone(reading.values):
            free = Request(request.usual, unit=10**run.places, written=run.shape, rate=run.rate)
            identity = identify(reading.angles, reading.values, free)
            if identity.fits:
                sines.append(Choice(reading, identity))
            # Scattered angles say little about smoothness, so there both signs are tried.
            is_settled = reading.angles is None or not identity.cost
            if identity.fits and not identity.bad_share and is_settled:
                break
    return min(
        sines,
        key=lambda it: (it.identity.bad_share, it.identity.cost > 0, len(it.run.notes)),
        default=None,
    )


def _interleaved(run: Run) -> Iterator[Part]:
    """Yield each series of a list, unless the entries between its own follow the same curve."""

    def bend(it: Run) -> float:
        return float(np.median(np.abs(np.diff(_signs(it)[0].values, 2))))

    strides = range(2, min(_MOST_INTERLEAVED, run.values.size // _FEWEST_IN_PART) + 1)
    for stride in strides if run.angles is None else ():
        for start in range(stride):
            # Rounding alone bends a curve by up to 2.
            if bend(part := run.take(slice(start, None, stride))) + 2 < bend(run):
                yield part.noting(f"one value in {stride} is taken, from index {start}"), 0


def _as_words(run: Run, request: Request) -> Choice | None:
    """Return the sine whose words a list of bytes spells, as objcopy and xxd write them."""
    is_bytes = run.bits in (None, _BYTE) and not run.places and np.ptp(run.values) < 2**_BYTE
    sizes = [it for it in _WORD_BYTES if not run.values.size % it]
    for size, order in itertools.product(sizes, ("little", "big")):
        if not is_bytes or run.angles is not None or run.values.size < size * _FEWEST_IN_PART:
            break
        values = from_bytes(run.values % 2**_BYTE, size, order)
        lines = None if run.lines is None else run.lines[::size]
        words = Run(values, None, run.name, lines, bits=size * _BYTE, notes=run.notes)
        note = f"its bytes are read as {order}-endian {size * _BYTE}-bit words"
        if sine := _in_any_sign(words.noting(note), request):
            values, units = sine.run.values, sine.identity.units
            errors = np.abs(values - units.reference(np.arange(values.size) * sine.identity.step))
            top_byte_lsb = 2 ** ((int(np.ptp(values)).bit_length() - 1) // _BYTE * _BYTE)
            # The bytes of another series would leave it as far off as its top byte alone is.
            if np.quantile(errors, 0.75) < _CLOSER_THAN_TOP_BYTE * top_byte_lsb:
                return sine
    return None


def _with_signed_index(run: Run) -> Iterator[Part]:
    """Yield a list in order of angle, if its second half is for the negative indices."""
    size = run.values.size
    if run.angles is None and size >= _FEW and size % 2 == 0:
        steps = np.abs(np.diff(_signs(run)[0].values))
        # Its ends meet at index 0, and its jump is in the middle.
        if steps.argmax() == size // 2 - 1:
            angles = np.arange(size, dtype=float) - size // 2
            ordered = replace(run.take(np.roll(np.arange(size), size // 2)), angles=angles)
            yield ordered.noting(f"its index is signed: {size // 2} is read as {-size // 2}"), 0


def _waves(run: Run) -> Iterator[Part]:
    """Yield the parts in which the angles start again, or the equal parts of a list."""
    size = run.values.size
    if run.angles is None:
        lengths = [size // count for count in range(2, _MOST_WAVES + 1) if size % count == 0]
        spans = [(at, at + it) for it in lengths for at in range(0, size, it)]
    else:
        cuts = [0, *(1 + np.flatnonzero(np.diff(run.angles) < 0)), size]
        spans = list(itertools.pairwise(cuts)) if 2 < len(cuts) <= _MOST_WAVES + 1 else []
    # A flat part is no wave. The array was not filled there, and that is a fault of the whole.
    unfilled = {stop - start for start, stop in spans if not np.ptp(run.values[start:stop])}
    for start, stop in spans:
        if stop - start in unfilled:
            continue
        part = run.take(slice(start, stop))
        is_likely = run.angles is not None or has_a_tone(_signs(part)[0].values, lines=1, share=0.8)
        if is_likely and stop - start >= _FEWEST_IN_PART:
            note = f"of several waves, that from index {start} to {stop - 1} is taken"
            # In a list, less than a turn may be the sound half of a broken table.
            yield part.noting(note), int(run.angles is None)


def _as_sine(run: Run, request: Request) -> Choice | None:
    """Return the run if it is a sine, or else the best of its parts that is one."""
    if (whole := _in_any_sign(run, request)) or run.guessed:
        return whole
    if words := _as_words(run, request):
        return words
    sines: list[Choice] = []
    for part, turns in itertools.chain(_with_signed_index(run), _interleaved(run), _waves(run)):
        # Shorter parts come later, and cannot be better.
        if sines and part.values.size < sines[0].run.values.size - 1:
            break
        if sine := _in_any_sign(part, request):
            entries = sine.identity.units.turn / sine.identity.step
            # Among a few numbers, chance finds a sine with a bad entry.
            is_sure = part.values.size >= _FEW or not sine.identity.bad_share
            # A recording is measured whole, and not by a stretch that happens to be clean.
            is_stretch = turns and part.values.size > MOST_TURNS * entries
            sines += [sine] * (is_sure and not is_stretch and part.values.size >= turns * entries)
    return min(sines, key=lambda it: _preference(it, request.usual.function), default=None)


def _preference(choice: Choice, function: str) -> tuple[object, ...]:
    """Rank sines: no guess with bad entries, the name, the function, integers, then the longest."""
    run, identity = choice
    named = _SINE_NAME.search(run.name or "")
    phase = abs(identity.units.phase)
    is_chance = run.values.size < _FEW and identity.cost > Cost.FITTED
    return (
        is_chance or (run.guessed and identity.bad_share > 0),
        not named,
        45 < phase < 135,
        bool(named and named[1].lower() != function),
        run.places > 0,
        -run.values.size,
        phase >= 135,
        identity.cost,
    )


def _named(runs: Sequence[Run], array: str) -> list[Run]:
    if chosen := [
        run for run in runs if run.name == array or (run.name or "").startswith(f"{array}[")
    ]:
        return chosen
    names = list(dict.fromkeys(run.name for run in runs if run.name))
    offered = (
        f"it has {', '.join(names[: 3 * _MOST_NAMED])}" if names else "nothing in it has a name"
    )
    raise InputError(f"no array {array!r}; {offered}")


def _fallback(runs: Sequence[Run]) -> Run:
    """Return the run that is meant, if none is a sine: it has that name, or else is the longest."""
    return max(
        (run for run in runs if not run.guessed),
        key=lambda run: (
            run.is_table,
            _has_sine_name(run),
            run.values.size * run.is_table,
            bool(run.fault),
        ),
        default=runs[0],
    )


def _stated_in_lsb(request: Request, unit: int) -> Request:
    """Convert the amplitude and the centre, which are stated as the values are written."""
    one, offset = (it and tidy(round(it * unit, 9)) for it in request.stated[1:3])
    return request._replace(stated=request.stated._replace(one=one, offset=offset), unit=unit)


def choose(runs: Sequence[Run], request: Request, array: str | None) -> Choice:
    """Return the run called `array`, or else the one that is a sine."""
    runs = _named(runs, array) if array else runs
    sines: list[Choice] = []
    likeliest = sorted(runs, key=lambda run: (not _has_sine_name(run), -run.values.size))
    for run in likeliest[:_MOST_RUNS]:
        if run.values.size >= FEWEST_VALUES and not run.fault and (sine := _as_sine(run, request)):
            sines.append(sine)
        if len(sines) == _MOST_SINES:
            break
    ranked = sorted(sines, key=lambda it: _preference(it, request.usual.function))
    meant = _fallback(runs)
    # A broken table is what people come to look at, so another array does not stand in for it.
    is_broken = _has_sine_name(meant) and not any(_has_sine_name(it.run) for it in ranked)
    is_found = ranked and not (is_broken and meant.is_table)
    run, identity = ranked[0] if is_found else (_signs(_ordered(meant))[0], None)
    if not identity or request != Request(request.usual):
        request = _stated_in_lsb(request, 10**run.places)
        request = request._replace(written=run.shape, rate=run.rate)
        identity = identify(run.angles, run.values, request)

    others = [name for it in ranked if (name := it.run.name) and name != run.name]
    if others := list(dict.fromkeys(others)):
        more = " and more" if len(others) > _MOST_NAMED else ""
        run = run.noting(f"other sines: {', '.join(others[:_MOST_NAMED])}{more}; --array chooses")
    # Unless a name says otherwise, one that cannot be read may be the table that was meant.
    unread = next((it for it in likeliest if it.fault and it.is_table and it.name), None)
    if unread and (_has_sine_name(unread) or not _has_sine_name(run)):
        run = run.noting(f"{unread.name} cannot be read: {unread.fault}")
    return Choice(run, identity)
