# SPDX-License-Identifier: MIT
"""The correctly rounded table in some units, as C, as a file for $readmemh, or as CSV."""

import math
import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..identify.find_units import Identity, describe
from ..measure.curves import Computed, Origin, Table, angles_in
from ..read import MOST_ROWS
from ..read.runs import FEWEST_VALUES
from ..units import FULL_TURN, Degrees, Units

SUFFIXES = (".c", ".h", ".mem", ".csv")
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
    origin = Origin(True, None, (describe(Identity(units, True), indices),))
    return Table(name, units, indices.astype(float), values, indices, origin)


def repair(curve: Computed | Table, degrees: Degrees) -> Table:
    """Return a compared curve as it should be: a table's own entries, or a function's range."""
    if not curve.origin.fits:
        raise InputError(f"{curve.name} fits no sine; --table can write a new one without it")
    if not isinstance(curve, Table):
        return generate(curve.name, curve.units, degrees)
    return replace(curve, values=curve.units.nearest(curve.units.reference(curve.angles)))


def _formula(table: Table, angle: str, first: float, step: float) -> str:
    units, lsb = table.units, table.origin.lsb
    phase = units.phase + 360 * first / units.turn
    centre = f"{units.offset * lsb:.15g} + " if units.offset else ""
    shift = f" {'+' if phase > 0 else '-'} {abs(phase):.12g} degrees" if phase else ""
    radians = f"2 pi {angle} / {units.turn / step:.15g}{shift}"
    return f"{centre}{units.one * lsb:.15g} {units.function}({radians}), correctly rounded"


def _bits(table: Table) -> tuple[int, int]:
    """Return how many bits the entries need, and how many their C type has."""
    least, most = int(table.values.min()), int(table.values.max())
    if (needed := max(most, ~least).bit_length() + (least < 0)) > _MOST_BITS:
        raise InputError(f"--table writes integers of up to {_MOST_BITS} bits, not {needed}")
    return needed, 1 << (max(8, needed, table.origin.bits or 0) - 1).bit_length()


def _as_c(table: Table, is_header: bool) -> str:
    lsb, name = table.origin.lsb, table.origin.array or ""
    if lsb < 1:
        kind = "float" if lsb > _FLOAT_LSB / 2 else "double"
    else:
        needed, bits = _bits(table)
        # The code that unfolds a quarter wave negates it.
        is_signed = table.values.min() < 0 or (needed < bits and not table.units.offset)
        kind = f"int{bits}_t" if is_signed else f"uint{bits}_t"
    # A column's name may be none in C, or that of a function in math.h.
    if not re.fullmatch(r"(?!(sin|cos)[fl]?$|y[01]$)[A-Za-z_]\w*", name, re.ASCII):
        name = f"{table.units.function}_table"
    end = "f," if kind == "float" else ","
    cells = [table.origin.written(value) + end for value in table.values.tolist()]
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
    bits = max(needed, table.origin.bits or (needed if is_known else in_c))
    words = (f"{int(value) % 2**bits:0{math.ceil(bits / 4)}x}\n" for value in table.values.tolist())
    return f"// {bits} bits, {'signed' if is_signed else 'unsigned'}\n@0\n{''.join(words)}"


def as_text(table: Table, path: Path) -> tuple[str, str]:
    """Return the file that the path's suffix asks for, and the formula of its entries."""
    angles, suffix = table.angles, path.suffix.lower()
    step = float(np.ptp(angles)) / max(angles.size - 1, 1) or 1
    is_csv = suffix == ".csv"
    if not is_csv and not np.allclose(np.diff(angles), step, rtol=1e-9, atol=0):
        raise InputError(f"the angles of {table.name} are not evenly spaced, so write a .csv")
    about = _formula(table, "angle", 0, 1) if is_csv else _formula(table, "i", angles[0], step)
    reach = table.units.one * table.units.wave(angles) + table.units.offset
    if np.abs(reach - table.values).max() > 0.75:
        about += f" and limited to {table.origin.written(table.values.max())}"
    if is_csv:
        rows = zip(angles.tolist(), map(table.origin.written, table.values.tolist()), strict=True)
        return f"# {about}\nangle,value\n" + "".join(f"{a:.16g},{v}\n" for a, v in rows), about
    if suffix == ".mem":
        return f"// {about}\n{_as_mem(table)}", about
    return f"/* {about} */\n{_as_c(table, suffix == '.h')}", about
