# SPDX-License-Identifier: MIT
"""Which names an array can have in C and C++. A column or a label may have any."""

import re

_KEYWORDS = """
    alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept
    const const_cast consteval constexpr constinit continue co_await co_return co_yield decltype
    default delete do double dynamic_cast else enum explicit export extern false float for friend
    goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq
    private protected public register reinterpret_cast requires restrict return short signed sizeof
    static static_assert static_cast struct switch template this thread_local throw true try typedef
    typeid typename typeof typeof_unqual union unsigned using virtual void volatile while xor xor_eq
    linux main std unix
"""
# Functions and macros of the C library that could well name a column of numbers.
_LIBRARY = r"""
    (a?(sin|cos|tan)h?|sincos|atan2|exp[2]?|log(2|10)?|pow|sqrt|hypot|gamma|nan|[jy][01n])[fl]?
    |(l{0,2}(round|rint)|trunc|floor|ceil|fabs|fmod|remainder|conj|carg|creal|cimag)[fl]?
    |abs|div|index|time|clock|signal|rand|random|read|write|exit|free|printf|errno|NAN|NULL
"""
# What the compiler and <stdint.h> reserve.
_RESERVED = r"_[A-Z_]\w*|(u?int|char|wchar|size)\w*_t|(U?INT|SIZE)\w*_(MAX|MIN|C|WIDTH)"
_TAKEN = re.compile("|".join([*_KEYWORDS.split(), _LIBRARY, _RESERVED]), re.VERBOSE)


def is_free(name: str) -> bool:
    """Tell whether an array of that name compiles, beside the usual headers."""
    return bool(re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII)) and not _TAKEN.fullmatch(name)
