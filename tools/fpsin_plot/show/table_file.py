# SPDX-License-Identifier: MIT
"""The correctly rounded table in some units, as C, as a file for $readmemh, or as CSV."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..choices import FULL_TURN, MOST_ROWS, Degrees
from ..errors import InputError
from ..identify.find_units import Identity, describe
from ..measure.curves import TABLE, Computed, Origin, angles_in
from ..measure.tables import Table
from ..read.runs import FEWEST_VALUES
from ..rounding import is_rounded
from ..units import Array, Units
from . import c_names

# Above this, floating point is too coarse to round by.
_MOST_BITS = 32
# The finest LSB that a float holds.
_FLOAT_LSB = 1e-7
_ROW = 8


def generate(name: str, units: Units, degrees: Degrees) -> Table:
    """Return the table that has an entry for each whole angle of a range."""
    # A whole wave starts at the stated phase.
    angles = range(math.ceil(units.turn)) if degrees == FULL_TURN else angles_in(degrees, units)
    if not FEWEST_VALUES <= len(angles) <= MOST_ROWS:
        limits = f"{FEWEST_VALUES} to {MOST_ROWS:,} entries"
        raise InputError(f"--table writes {limits}, not {len(angles):,}; state another --turn")
    units = replace(units, phase=units.phase + 360 * angles.start / units.turn)
    if units.offset == units.one and not units.limits:
        # A converter of 12 bits takes 4095, but not 4096.
        units = units.within(0, 2 * units.one - 1)
    indices = np.arange(len(angles))
    values = units.nearest(units.reference(indices))
    origin = Origin(True, None, (describe(Identity(units, True), indices),), kind=TABLE)
    return Table(name, units, indices.astype(float), values, indices, origin)


def repair(curve: Computed | Table, degrees: Degrees) -> Table:
    """Return a compared curve as it should be: a table's own entries, or a function's range."""
    if not curve.origin.fits:
        raise InputError(f"{curve.name} fits no sine; --table can write a new one without it")
    if not isinstance(curve, Table):
        return generate(curve.name, curve.units, degrees)
    true = curve.units.reference(curve.angles)
    slack = 0.5 if curve.slack is None else curve.slack
    is_right = is_rounded(curve.values - true, curve.units, slack)
    table = replace(curve, values=np.where(is_right, curve.values, curve.units.nearest(true)))
    # A last entry of 0 may be the compiler's, for an array that has its length already.
    if curve.lost < 0 or (curve.lost > 0 and curve.values[-1]):
        table = _resized(table, table.values.size + curve.lost)
    limits = table.origin.words.limits
    if limits and not limits[0] <= table.values.min() <= table.values.max() <= limits[1]:
        reach = f"{table.values.min():.0f} to {table.values.max():.0f}"
        raise InputError(
            f"the type of {curve.name} cannot hold {reach}; --table can write a new one without it"
        )
    return table


def _resized(table: Table, size: int) -> Table:
    """Return a list with fewer entries, or with more at the same steps."""
    angles = np.arange(size) * table.angles[1]
    more = table.units.nearest(table.units.reference(angles[table.values.size :]))
    values = np.append(table.values[:size], more)
    return Table(table.name, table.units, angles, values, np.arange(size), table.origin)


def _has_signed_index(table: Table) -> bool:
    """Tell whether the entries of the negative angles stood after the others."""
    size = table.values.size
    wrapped = np.roll(np.arange(size), size // 2)
    return (
        table.angles[0] < 0 and table.indices is not None and np.array_equal(table.indices, wrapped)
    )


def _stored(table: Table) -> Array:
    """Return the entries in the order of the array."""
    return np.fft.ifftshift(table.values) if _has_signed_index(table) else table.values


def _formula(table: Table, angle: str, first: float, step: float) -> str:
    units, lsb = table.units, table.origin.lsb
    phase = units.phase + 360 * first / units.turn
    centre = f"{units.offset * lsb:.15g} + " if units.offset else ""
    shift = f" {'+' if phase > 0 else '-'} {abs(phase):.15g} degrees" if phase else ""
    radians = f"2 pi {angle} / {units.turn / step:.15g}{shift}"
    return f"{centre}{units.one * lsb:.15g} {units.function}({radians}), correctly rounded"


def _bits(table: Table) -> tuple[int, int]:
    """Return how many bits the entries need, and how many their C type has."""
    least, most = int(table.values.min()), int(table.values.max())
    if (needed := max(most, ~least).bit_length() + (least < 0)) > _MOST_BITS:
        raise InputError(f"--table writes integers of up to {_MOST_BITS} bits, not {needed}")
    return needed, 1 << (max(8, needed, table.origin.bits or 0) - 1).bit_length()


def _c_type(table: Table) -> str:
    """Return the type that a table has, or else the narrowest that holds it."""
    lsb, words = table.origin.lsb, table.origin.words
    if words.float_bits or lsb < 1:
        is_float = words.float_bits <= 32 if words.float_bits else lsb > _FLOAT_LSB / 2
        return "float" if is_float else "double"
    needed, bits = _bits(table)
    # The code that unfolds a quarter wave negates it.
    needs_sign = table.values.min() < 0 or (needed < bits and not table.units.offset)
    is_signed = needs_sign if words.signed is None else words.signed
    return f"int{bits}_t" if is_signed else f"uint{bits}_t"


def _as_c(table: Table, is_header: bool) -> str:
    kind, name, values = _c_type(table), table.origin.array or "", _stored(table)
    if not c_names.is_free(name):
        name = f"{table.units.function}_table"
    if bits := table.origin.words.complement_bits:
        is_as_wide = kind == f"int{bits}_t" or table.origin.words.signed is None
        values = values if is_as_wide else values % 2**bits
    end = "f," if kind == "float" and table.origin.lsb < 1 else ","
    cells = [table.origin.written(value) + end for value in values.tolist()]
    cells = np.char.rjust(cells, max(map(len, cells))).tolist()
    rows = "".join(f"\t{' '.join(cells[at : at + _ROW])}\n" for at in range(0, len(cells), _ROW))
    declaration = f"{'static ' * is_header}const {kind} {name}[{len(cells)}]"
    return f"#include <stdint.h>\n\n{declaration} = {{\n{rows}}};\n"


def _as_mem(table: Table) -> str:
    if table.origin.lsb < 1:
        raise InputError("a .mem file cannot hold decimals; write C or CSV")
    (needed, in_c), is_signed = _bits(table), table.values.min() < 0
    # A word that is too narrow for its memory would lose its sign.
    is_known = not is_signed or table.units.one >= 2 ** (needed - 1) - 1
    stated = table.origin.words.complement_bits or table.origin.words.bits
    bits = max(needed, stated or (needed if is_known else in_c))
    words = (
        f"{int(value) % 2**bits:0{math.ceil(bits / 4)}x}\n" for value in _stored(table).tolist()
    )
    return f"// {bits} bits, {'signed' if is_signed else 'unsigned'}\n@0\n{''.join(words)}"


def as_text(table: Table, path: Path) -> tuple[str, str]:
    """Return the file that the path's suffix asks for, and the formula of its entries."""
    angles, suffix = table.angles, path.suffix.lower()
    step = float(np.ptp(angles)) / max(angles.size - 1, 1) or 1
    is_csv = suffix == ".csv"
    if not is_csv and not np.allclose(np.diff(angles), step, rtol=1e-9, atol=0):
        raise InputError(f"the angles of {table.name} are not evenly spaced, so write a .csv")
    if is_csv:
        about = _formula(table, "angle", 0, 1)
    elif _has_signed_index(table):
        about = _formula(table, "signed(i)", 0, step)
    else:
        about = _formula(table, "i", angles[0], step)
    reach = table.units.one * table.units.wave(angles) + table.units.offset
    if np.abs(reach - table.values).max() > 0.75:
        about += f" and limited to {table.origin.written(table.values.max())}"
    if is_csv:
        rows = zip(angles.tolist(), map(table.origin.written, table.values.tolist()), strict=True)
        return f"# {about}\nangle,value\n" + "".join(f"{a:.16g},{v}\n" for a, v in rows), about
    if suffix == ".mem":
        return f"// {about}\n{_as_mem(table)}", about
    return f"/* {about} */\n{_as_c(table, suffix == '.h')}", about
