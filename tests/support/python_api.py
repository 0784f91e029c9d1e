# SPDX-License-Identifier: MIT
"""The Python package's public calls, for tests that must not leave out a new one."""

import inspect

import fpsin

# An expression for an object of each public class.
OWNERS = ["q12", "q15", "q31", "Nco(700, 48000)", "Chirp(5, 900, 8000, 77)"]


def evaluate(expression):
    """Return its value among the package's names."""
    return eval(expression, dict(vars(fpsin)))


def parameters(call):
    """Return the names of the parameters of the call that an expression names."""
    return list(inspect.signature(evaluate(call)).parameters)


def usual_arguments(call):
    """Return a value that the call takes for each parameter but `out`."""
    names = [it for it in parameters(call) if it != "out"]
    if not call.startswith(("q15", "q31")):
        names = [it for it in names if it != "amplitude"]
    pairs = {"points"} | ({"samples"} if call.endswith(".mix") else set())
    return {it: (3, 4) if it in pairs else None if it == "name" else 3 for it in names}


def _calls():
    exported = [getattr(fpsin, name) for name in fpsin.__all__]
    assert {it for it in exported if inspect.isclass(it)} == {type(evaluate(it)) for it in OWNERS}
    names = list(fpsin.__all__)
    for owner in OWNERS:
        names += [f"{owner}.{name}" for name in dir(evaluate(owner)) if not name.startswith("_")]
    # Users take the three formats, and make none.
    return [it for it in names if callable(evaluate(it)) and not it.endswith("Format")]


CALLS = _calls()
