# SPDX-License-Identifier: MIT
"""From the text of a list's elements to the run that a compiler would build of them."""

import contextlib
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError, LineError, quoted
from ..units import Array
from . import expressions, storage, text
from .expressions import Result
from .languages import Languages
from .runs import Run
from .storage import DOUBLE, FLOAT, Type

# Elements as they are written, each with its line.
Tokens = list[tuple[str, int]]

_SIZED = re.compile(r"[0-9]'[sS]?[bdhBDH]")
_SINGLE = re.compile(r"\.[0-9]*(?:[eE][-+]?[0-9]+)?(?:[fF]\b|_?f32)|[0-9][eE][-+]?[0-9]+[fF]")
_REAL = re.compile(r"\.|(?<!\w)[0-9]+[eE]")
# An operand, white space, and a sign that clings to the next operand.
_LOST_COMMA = re.compile(r"[\w.)]\s+[-+][\w.(]")
_UNDEFINED = "C leaves the overflow at {} undefined; the value that GCC builds is taken"


def _are_singles(tokens: Sequence[str]) -> bool:
    """Tell whether there are reals, and all have the suffix of a float."""
    return {token[-1] for token in tokens if "." in token} == {"f"}


def _are_plain(tokens: Sequence[str], kind: Type | None) -> bool:
    """Tell whether literals mean the same in every language, and state no type of their own."""
    joined = " ".join(tokens)
    if "'" in joined and _SIZED.search(joined):
        return False
    if kind and not kind.is_float:
        return not _REAL.search(joined)
    return kind == FLOAT or not _SINGLE.search(joined)


def _results(tokens: Tokens, languages: Languages, kind: Type | None) -> list[Result]:
    results = []
    for token, line in tokens:
        try:
            results.append(expressions.evaluate(token, languages, kind))
        except InputError as error:
            words = token.split()
            are_numbers = len(words) > 1 and None not in map(text.number, words)
            raise LineError(line, f"{error}{'; a comma may be missing' * are_numbers}") from None
    return results


def _macros(tokens: Tokens, results: list[Result]) -> frozenset[str]:
    """Return the macros around every element. Without its definition, any other means nothing."""
    usual = Counter(it.macros for it in results if it.value).most_common(1)
    macros = usual[0][0] if usual and len(tokens) > 2 else frozenset()
    for (token, line), result in zip(tokens, results, strict=True):
        if result.macros != macros and (result.value or result.macros):
            cause = (
                "is not a number" if result.macros else f"lacks the {min(macros)}() of the others"
            )
            raise LineError(line, f"{quoted(token)} {cause}")
    return macros


def _own_type(results: list[Result], values: Array) -> Type | None:
    """Return the type that the elements state, if it is one and the same."""
    kinds = {it.kind for it in results if it.value}
    kind = kinds.pop() if len(kinds) == 1 else None
    # A table of -15'd32767 and its like is meant for wider words.
    return kind if kind and (kind.is_float or storage.suits(kind, values)) else None


def _worked_out(run: Run, tokens: Tokens, languages: Languages, kind: Type | None) -> Run:
    results = _results(tokens, languages, kind)
    macros = _macros(tokens, results)
    values, written = np.array([it[:2] for it in results]).reshape(-1, 2).T
    run = replace(run, values=values)
    if macros:
        notes = tuple(f"{name}() is not applied to its values" for name in sorted(macros))
        return replace(run, notes=notes)
    own = _own_type(results, values)
    if own and own.is_float:
        run = storage.stored(run, own)
    elif own and not (kind and kind.bits):
        kind = own
    run = storage.stored(run, kind, written) if kind else run
    if not kind or kind.is_float:
        run = storage.noting_changes(run, written)
    for at in [at for at, it in enumerate(results) if it.is_undefined][:1]:
        run = run.noting(_UNDEFINED.format(run.place(at)))
    return run


def _noting_lost_comma(run: Run, tokens: Tokens) -> Run:
    joined = [(token, line) for token, line in tokens if _LOST_COMMA.search(token)]
    if not 0 < len(joined) < len(tokens) / 2:
        return run
    token, line = joined[0]
    return run.noting(f"{quoted(token)} at line {line} is one entry; a comma may be missing")


def read(name: str | None, tokens: Tokens, languages: Languages, kind: Type | None = None) -> Run:
    """Return the run of some elements in their declared type, or one with a fault."""
    words, lines = [it for it, _ in tokens], np.array([it for _, it in tokens], np.int32)
    run = Run(np.zeros(len(tokens)), None, name, lines)
    plain_kind = FLOAT if kind in (None, DOUBLE) and _are_singles(words) else kind
    if _are_plain(words, plain_kind):
        # Most lists have only literals, which are much faster to read.
        with contextlib.suppress(LineError):
            run = replace(run, values=text.numbers(words, lines))
            return storage.stored(run, plain_kind) if plain_kind and tokens else run
    try:
        return _noting_lost_comma(_worked_out(run, tokens, languages, kind), tokens)
    except LineError as error:
        return replace(run, fault=error)
