# SPDX-License-Identifier: MIT
"""The constant macros have the bits of the calls, whichever compiler works them out."""

import itertools
import random
import subprocess

import pytest

import fpsin
from firmware.targets import HERE, HOST, SDCC_TARGETS, TARGETS
from fpsin._library import lib
from harness import ROOT, STRICT, run

ANGLES = {"FPSIN_ANGLE": fpsin.q12, "FPSIN_Q15_ANGLE": fpsin.q15, "FPSIN_Q31_ANGLE": fpsin.q31}
VALUES = [0, 1, -1, 90, -180, 180, 32767, -32768, 65537, 2**31 - 1, -(2**31)]
PER_TURNS = [1, 2, 3, 360, 31250, 65536, 2**31, 2**32 - 1]
# Odd values over these are ties in Q12 or Q15. With a 32-bit per_turn, Q31 and a step have none,
# but come within 2^-33 of one.
TIES = [(it, per_turn) for it in (3, -3, 65535, -65535) for per_turn in (2**16, 2**17, 3 * 2**17)]
NEAR_TIES = [(sign * it, 2**32 - 1) for it in (2**31 - 1, 2**31 - 2) for sign in (1, -1)]


def pairs(count):
    choose = random.Random(0)
    sizes = (choose.randrange(1, 2**32) >> choose.randrange(31) or 1 for _ in range(count))
    sample = [(choose.randrange(-(2**31), 2**31) >> choose.randrange(31), it) for it in sizes]
    return [*itertools.product(VALUES, PER_TURNS), *TIES, *NEAR_TIES, *sample]


def spelled(value, per_turn):
    """As users write them: with no suffix, so that their types follow their sizes."""
    return f"{value if value > -(2**31) else '-2147483647 - 1'}, {per_turn}"


@pytest.mark.parametrize("header", ["fpsin.h", "fpsin_inline.h"])
@pytest.mark.parametrize(
    "language",
    [
        ["cc", "-std=c99", "-xc"],
        ["c++", "-std=c++11", "-xc++", "-Wold-style-cast", "-Wuseless-cast"],
    ],
    ids=["c", "c++"],
)
def test_they_are_constants_with_the_bits_of_the_calls(header, language, tmp_path):
    lines, cases = [f'#include "{header}"'], pairs(500)
    for at, (case, (name, fmt)) in enumerate(itertools.product(cases, ANGLES.items())):
        macro = f"{name}({spelled(*case)})"
        expected = getattr(lib, name.lower())(*case)
        # Only an integer constant expression can be the width of a bit field.
        is_right = f"{macro} == {expected}LL && sizeof({macro}) == {fmt.dtype.itemsize}"
        lines.append(f"struct s{at} {{ int bit : ({is_right}) ? 1 : -1; }};")
    ncos = ", ".join(f"FPSIN_NCO_INIT({spelled(*it)})" for it in cases)
    steps = ", ".join(f"{fpsin.Nco(*it).step}ULL" for it in cases)
    lines.append(f"""
        static const struct fpsin_nco ncos[] = {{ {ncos} }};
        static const uint64_t steps[] = {{ {steps} }};
        int main(void) {{
            for (int i = 0; i < {len(cases)}; i++)
                if (ncos[i].phase || ncos[i].step != steps[i]) return 1;
            return 0;
        }}""")
    run(*language, *STRICT, f"-I{ROOT}/include", "-", input="\n".join(lines), cwd=tmp_path)
    run(tmp_path / "a.out")


@pytest.mark.parametrize("arguments", ["22.5, 360", "1, 6.28"])
def test_a_fraction_is_refused_and_not_truncated(arguments):
    source = f'#include "{ROOT}/include/fpsin.h"\nint a = FPSIN_Q15_ANGLE({arguments});\n'
    result = subprocess.run(
        ["cc", "-fsyntax-only", "-xc", "-"], input=source.encode(), stderr=subprocess.PIPE
    )
    assert b"invalid operands" in result.stderr


@pytest.mark.full
@pytest.mark.parametrize("name", ["ATmega328P", *SDCC_TARGETS])
def test_compilers_with_a_16_bit_int_agree(name, tmp_path):
    def output(target, source):
        objects = [target.compile(it, tmp_path) for it in (source, HERE / target.board)]
        target.link(objects, tmp_path / "constants")
        return target.simulate(tmp_path / "constants")

    # An ATmega keeps constants in its 2 KiB of RAM.
    for at in range(0, len(cases := pairs(50)), 52):
        part = cases[at : at + 52]
        angles = ", ".join(f"{macro}({spelled(*it)})" for it in part for macro in ANGLES)
        ncos = ", ".join(f"FPSIN_NCO_INIT({spelled(*it)})" for it in part)
        (source := tmp_path / "constants.c").write_text(f"""
            #include <fpsin.h>
            #include "board.h"
            static const int32_t angles[] = {{ {angles} }};
            static const struct fpsin_nco ncos[] = {{ {ncos} }};
            int main(void)
            {{
                board_start();
                for (int i = 0; i < {len(ANGLES) * len(part)}; i++)
                    board_report((uint32_t)angles[i]);
                for (int i = 0; i < {len(part)}; i++) {{
                    board_report((uint32_t)ncos[i].step);
                    board_report((uint32_t)(ncos[i].step >> 32));
                }}
                board_stop();
                return 0;
            }}
        """)
        expected = output(HOST, source)
        assert len(expected) == 5 * len(part)
        assert output({**TARGETS, **SDCC_TARGETS}[name], source) == expected
