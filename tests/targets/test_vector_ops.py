# SPDX-License-Identifier: MIT
"""lib/vector/ops.h describes exactly the operations that the templates use."""

import re

from harness import ROOT

VECTOR = ROOT / "lib/vector"
# These define operations, for the back ends that want them.
PROVIDERS = {"defaults.h", "newton.h", "wide.h"}
# What else stands before a parenthesis: C's own words, and pointers to functions.
OTHERS = {"if", "for", "while", "return", "sizeof", "void", "defined", "divide", "vec"}


def in_both_sizes(names, placeholder):
    return {name.replace(placeholder, size) for name in names for size in ("v16_", "v32_")}


def called_and_defined(path):
    code = re.sub(r"/\*.*?\*/|_Pragma[^\n]*", "", path.read_text(), flags=re.DOTALL)
    code = code.replace("v##bits##_", "vN_")
    called = re.findall(r"(?<![\w.#])(?<!struct )([a-z]\w*) ?\(", code)
    defined = re.findall(r"(?:#define|VECTOR_INLINE[\w ]*|static .*void) (\w+)\(", code)
    return in_both_sizes(called, "vN_"), in_both_sizes(defined, "vN_")


def test_it_names_each_operation_once_and_no_other():
    files = {path.name: called_and_defined(path) for path in VECTOR.glob("*.h")}
    own = set().union(*(defined for name, (_, defined) in files.items() if name not in PROVIDERS))
    used = set().union(*(called - defined for called, defined in files.values())) - own - OTHERS

    entries = re.findall(r"^ \* (\w+)\(.*\)  +\S", (VECTOR / "ops.h").read_text(), re.MULTILINE)
    described = [name for entry in entries for name in in_both_sizes([entry], "vN_")]
    assert sorted(described) == sorted(used)
