# SPDX-License-Identifier: MIT
"""Times a function of docs/recipes.md as measure.py times a call, whatever its parameters."""

import functools
import subprocess
from pathlib import Path
from string import Template

from . import cycles, recipes
from .calls import CALLS, FEW
from .measure import TICKS_WRAPPED
from .targets import HERE, TARGETS, BareMetal, Target

# Any call whose inputs in inputs.h are pairs of 32-bit numbers.
_WIDE_INPUTS = CALLS["fpsin_q31_angle"].shape_flags()
# As sweep.c. The empty function is weak, so that the compiler cannot look into it.
_SWEEP = Template("""
#include <fpsin_inline.h>
#include "board.h"
#include "inputs.h"

$structures
$prototype;
__attribute__((weak)) $idle { $nothing }
/* In a structure, so that their names cannot collide with those here. */
static struct { $variables } given;
$result

#define DEFINE_TIMER(name) \\
	static __attribute__((noinline)) uint32_t time_##name(void) \\
	{ board_restart_ticks(); $keep name($arguments); return board_ticks(); }

DEFINE_TIMER($name)
DEFINE_TIMER(idle)

int main(void)
{
	uint32_t in[3], ticks, slowest = 0;

	board_start();
	for (uint32_t i = 0; i < $count; i++) {
		$choose
		ticks = time_$name();
		slowest = ticks > slowest ? ticks : slowest;
	}
	board_report(time_idle());
	board_report(slowest);
	board_stop();
	return 0;
}
""")
# An argument of each type from a 32-bit input, whose edges and magnitudes it keeps.
_FROM_WORD = {
    "int16_t": "{} >> 16",
    "uint16_t": "{} >> 16",
    "uint8_t": "{} >> 24",
    "uint64_t": "(uint64_t){} << 32 | noise()",
    # The page's only such parameters count fraction bits.
    "unsigned int": "{} % 32",
    # Up to 2^31 / 2^24 = 128 radians.
    "float": "(float)(int32_t){} / (1L << 24)",
}


def _sweep(name: str) -> str:
    prototype = recipes.FUNCTIONS[name]
    result, parameters = recipes.signature(prototype)
    choose = []
    for i, (type, cell) in enumerate(cell for it in parameters for cell in it.cells()):
        if i % 2 == 0:
            choose.append("choose_inputs(i, in);")
        value = _FROM_WORD.get(type, "{}").format(f"in[{i % 2}]")
        choose.append(f"given.{cell} = ({type})({value});")
    returns = result != "void"
    members = recipes.MEMBERS["struct osc32"].items()
    return _SWEEP.substitute(
        structures=f"struct osc32 {{ {' '.join(f'{type} {it};' for it, type in members)} }};",
        name=name,
        prototype=prototype,
        idle=prototype.replace(f" {name}(", " idle("),
        nothing="".join(f"(void){it.name};" for it in parameters) + "return 0;" * returns,
        variables="".join(it.declaration() for it in parameters),
        result=f"static volatile {result} result;" * returns,
        keep="result =" * returns,
        arguments=", ".join(it.argument("given.") for it in parameters),
        choose="\n\t\t".join(choose),
        count=FEW,
    )


@functools.cache
def _c_library(compiler: tuple[str, ...]) -> list[Path]:
    """Return what a bare-metal link lacks for the recipes that take floats."""
    commands = ([*compiler, f"-print-file-name={it}"] for it in ("libm.a", "libc.a"))
    return [Path(subprocess.check_output(it, text=True).strip()) for it in commands]


def _time(target: Target, name: str, directory: Path) -> int:
    objects = [
        target.given(*_WIDE_INPUTS).compile(directory / "sweep.c", directory),
        target.compile(directory / "recipe.c", directory),
        target.compile(HERE / target.board, directory),
    ]
    if isinstance(target, BareMetal):
        objects += _c_library(target.compiler)
    program = directory / "sweep"
    target.link(objects, program)
    if target.name in cycles.TIMINGS:
        return max(cycles.of_calls(target.name, program, name, FEW))
    empty, slowest = target.simulate(program)
    if slowest == TICKS_WRAPPED:
        raise OverflowError(f"{name} outlasts the tick counter of {target.name}")
    return slowest - empty


def measure_recipe(name: str, directory: Path) -> tuple[int, ...]:
    """Return the cycles of a recipe's slowest call less an empty one, on each of recipes.CORES."""
    (directory / "sweep.c").write_text(_sweep(name))
    (directory / "recipe.c").write_text(f"#include <fpsin_inline.h>\n{recipes.alone(name)}")
    return tuple(_time(TARGETS[core], name, directory) for core in recipes.CORES)
