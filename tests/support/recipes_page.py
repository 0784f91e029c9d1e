# SPDX-License-Identifier: MIT
"""Turns docs/recipes.md into C that a test can call.

Each recipe becomes a function on a row of 64-bit cells. Its variables are loaded from the row in
the order of their declarations, and stored back afterwards. A result takes the last cell.
"""

import re

from firmware.recipes import BLOCKS, FUNCTIONS, PAGE, Variable, signature

# The tables' rows: what to write, by the first name in the left column.
REPLACEMENTS = dict(re.findall(r"^\| `([\w:]+)\(.*\| `(.*)` \|$", PAGE, re.MULTILINE))
# What the page puts before the rows that use a rotor.
ROTOR = re.search(r"`(struct fpsin_q31_rotor .*?;)`", PAGE)[1]

PRELUDE = """
#include <fpsin_inline.h>

/* What the tables take from the libraries that they replace. */
#define ONE ((int32_t)1 << F)
#define LV_MIN(a, b) ((a) < (b) ? (a) : (b))
typedef struct { uint16_t i, f; } lv_sqrt_res_t;

/* A cell holds a float's bits. */
union bits { float value; int32_t cell; };
"""
DIGEST = """
/* Half are the extremes and the axes of the types, and the rest are of every magnitude. */
static int64_t any_cell(uint32_t *seed)
{
	static const int32_t edges[16] = {
		0, 1, -1, 128, 255, 16384, -16384, 32767, -32767, -32768,
		1L << 30, -(1L << 30), INT32_MAX, -INT32_MAX, INT32_MIN, 90
	};
	uint32_t choice = *seed = *seed * 1664525 + 1013904223;

	*seed = *seed * 1664525 + 1013904223;
	if (choice >> 31)
		return edges[choice >> 27 & 15];
	return (int64_t)(int32_t)*seed * (choice >> 30 ? 1 : 2654435761) >> (choice >> 25 & 31);
}

/* FNV-1a's step, on the halves of every cell that a recipe leaves for unconstrained inputs. */
static uint32_t digest(unsigned int recipe)
{
	uint32_t seed = 1, hash = 0;
	int64_t row[MOST_CELLS];

	for (int n = 0; n < 256; n++) {
		for (int i = 0; i < widths[recipe]; i++)
			row[i] = any_cell(&seed);
		recipes[recipe](row);
		for (int i = 0; i < widths[recipe]; i++)
			hash = ((hash ^ (uint32_t)row[i]) * 16777619 ^ (uint32_t)(row[i] >> 32)) * 16777619;
	}
	return hash;
}
"""
# With no argument, it prints the digests. Given a recipe's number and a count, it calls the recipe
# that many times on each row of its input, and writes the row after each call.
HOST_MAIN = """
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
	int64_t row[MOST_CELLS];
	int recipe, calls;

	if (argc == 1) {
		for (unsigned int i = 0; i < sizeof(widths); i++)
			printf("%lu\\n", (unsigned long)digest(i));
		return 0;
	}
	recipe = atoi(argv[1]);
	calls = atoi(argv[2]);
	while (fread(row, sizeof(*row) * widths[recipe], 1, stdin))
		for (int i = 0; i < calls; i++) {
			recipes[recipe](row);
			fwrite(row, sizeof(*row) * widths[recipe], 1, stdout);
		}
	return 0;
}
"""
BOARD_MAIN = """
#include "board.h"

/* Where a trap for undefined behaviour leads. The report then comes out short. */
void abort(void)
{
	for (;;)
		board_stop();
}

int main(void)
{
	board_start();
	for (unsigned int i = 0; i < sizeof(widths); i++)
		board_report(digest(i));
	board_stop();
	return 0;
}
"""


class Recipe:
    """A function of the page, or a table's row under the `prototype` that names its variables."""

    def __init__(self, name, prototype=None):
        self.name = name
        result, self.variables = signature(prototype or FUNCTIONS[name])
        arguments = ", ".join(it.argument() for it in self.variables)
        self.statement = REPLACEMENTS[name] if prototype else f"{name}({arguments})"
        if "&rotor" in self.statement:
            self.statement = ROTOR + self.statement
        if result != "void":
            self.variables.append(Variable(result, False, "result", 0))
            self.statement = f"result = {self.statement}"
        self.cells = [cell for it in self.variables for cell in it.cells()]

    def body(self):
        lines = [it.declaration() for it in self.variables]
        stores = []
        for i, (type, cell) in enumerate(self.cells):
            if type == "float":
                lines.append(f"{cell} = (union bits){{ .cell = (int32_t)row[{i}] }}.value;")
                stores.append(f"row[{i}] = (union bits){{ .value = {cell} }}.cell;")
            else:
                # The page allows up to 29 fraction bits.
                value = f"(uint8_t)row[{i}] % 30U" if cell == "F" else f"({type})row[{i}]"
                if type == "unsigned int":
                    # The same value, however wide an int is.
                    value = f"(uint16_t)({value})"
                lines.append(f"{cell} = {value};")
                stores.append(f"row[{i}] = (int64_t){cell};")
        return "\n".join([*lines, f"{self.statement};", *stores])


def source(recipes, main):
    """Return a whole program: the page's code, a table of its recipes, and `main`."""
    calls = [
        f"static void run{i}(int64_t *row) {{\n{it.body()}\n}}" for i, it in enumerate(recipes)
    ]
    names = ", ".join(f"run{i}" for i in range(len(recipes)))
    widths = ", ".join(str(len(it.cells)) for it in recipes)
    tables = [
        f"#define MOST_CELLS {max(len(it.cells) for it in recipes)}",
        f"static void (*const recipes[])(int64_t *) = {{ {names} }};",
        f"static const uint8_t widths[] = {{ {widths} }};",
    ]
    return "\n".join([PRELUDE, *BLOCKS, *calls, *tables, DIGEST, main])
