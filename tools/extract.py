# SPDX-License-Identifier: MIT
"""Writes a header with the named calls of fpsin_inline.h, and only what they need on one core.

The compiler's preprocessor says which lines apply to the core. Those are cut into definitions
by the kernel's layout, in which only the ends of a definition stand in the first column.
"""

import argparse
import difflib
import re
import shlex
import subprocess
import sys
import tempfile
import textwrap
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

HEADER = Path(__file__).resolve().parents[1] / "include/fpsin_inline.h"
VERSION_MACROS = ("FPSIN_VERSION_MAJOR", "FPSIN_VERSION_MINOR", "FPSIN_VERSION_PATCH")
COLUMNS = 100
# Those of a heading that has only a title, after its first.
TITLE_LINES = 2
# C99 tells macros apart by this many characters.
SIGNIFICANT_CHARACTERS = 63

CONDITIONAL = re.compile(r"#\s*(if|ifdef|ifndef|elif|else|endif)\b")
COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
NAME = re.compile(r"\bstruct fpsin_\w+|\b(?:fp|FPSIN_)\w+")
SENTENCE_GAP = re.compile(r"(?<=\.) ")
HEADING = re.compile(r"/\*\n \* =+ (\S+) =+\n")
DOCUMENTED = re.compile(r"^/\*\*\n \* (\w+)(?:\(\))? - ", re.MULTILINE)
PUBLIC_CONSTANT = re.compile(r"FPSIN_(Q\d+_(TURN|ONE|MAX)|EINVAL)")
# These headings tell how the sources are arranged, and nothing of the arithmetic.
ARRANGEMENT = re.compile(r"lib/api/.*|lib/scalar/(target|constants|hooks|base)\.h")
# A sentence for the project's own tools, one that points into its sources, or a bare name.
OUT_OF_PLACE = re.compile(
    r"clang-format|NOLINT|[Gg]enerated|at compile time\.$|\w\.(h|md|py)\b|word16/|this file"
    r"|^\w+\(\)\.$"
)

# Keeps the other headers of libfpsin out of a file that has an extract, and the other way round.
ONE_HEADER = """\
#if defined(FPSIN_H) || defined(FPSIN_INLINE_H) || defined(FPSIN_EXTRACT)
#error "Include one libfpsin header in a file: extract all the calls that it needs together"
#endif
#define FPSIN_EXTRACT"""
# The pragmas to put before and after the code, for SDCC and for C++.
SDCC_PRAGMAS = (
    """\
/* Otherwise the locals of every function take internal RAM for good, and none is reentrant. */
#ifdef __SDCC_mcs51
#pragma save
#pragma stackauto
#endif""",
    "#ifdef __SDCC_mcs51\n#pragma restore\n#endif",
)
CXX_PRAGMAS = (
    """\
/* This is C, whose casts some C++ projects warn of. */
#if defined(__cplusplus) && defined(__GNUC__) && !defined(__EDG__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wold-style-cast"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wuseless-cast"
#endif
#endif""",
    """\
#if defined(__cplusplus) && defined(__GNUC__) && !defined(__EDG__)
#pragma GCC diagnostic pop
#endif""",
)


class ExtractError(Exception):
    """Says why there is no header."""


class Requirement(NamedTuple):
    """Something that the code takes for granted, and the condition under which that is untrue."""

    what: str
    unmet: str

    def check(self) -> str:
        """Return the directives that stop a build in which it is unmet."""
        test = re.sub(r"^#if defined\((\w+)\)$", r"#ifdef \1", f"#if {self.unmet}")
        test = re.sub(r"^#if !defined\((\w+)\)$", r"#ifndef \1", test)
        message = f"This code needs {self.what}: extract it again for this build"
        return f'{test}\n#error "{message}"\n#endif'


GNU_C = Requirement("GCC or Clang", "!defined(__GNUC__)")
WIDE_INT = Requirement("a 32-bit int", "INT_MAX != 0x7fffffff")
CXX = Requirement("C++", "!defined(__cplusplus)")
CXX17 = Requirement("C++17", "__cplusplus < 201703L && _MSVC_LANG < 201703L")
GNU_CXX17 = Requirement("C++17", "!defined(__cplusplus) || __cplusplus < 201703L")
NOT_SDCC = Requirement("a compiler other than SDCC", "defined(__SDCC)")
AVR_MUL = Requirement("an AVR with MUL", "!defined(__AVR_HAVE_MUL__)")
# By the macro with which target.h chooses the assembly.
ASSEMBLY = {
    "FPSIN_ARCH_AVR": Requirement(
        "an AVR and GCC", "!defined(__AVR__) || !defined(__GNUC__) || defined(__clang__)"
    ),
    "FPSIN_ARCH_MSP430": Requirement("an MSP430", "!defined(__MSP430__)"),
    "FPSIN_ARCH_CORTEX_M4": Requirement(
        "Thumb-2 with the DSP extension", "!defined(__thumb2__) || !defined(__ARM_FEATURE_DSP)"
    ),
}
# No compiler tells whether an MSP430 has a multiplier, so each build has to say so again.
NO_MSP430_MULTIPLIER = """\
#ifndef FPSIN_MSP430_MULTIPLIER
#error "This code drives the multiplier: define FPSIN_MSP430_MULTIPLIER as the address of MPY"
#endif"""

# What the preprocessor is asked after the header, besides which of its branches it took.
QUESTIONS = """
fpsin_word_bits FPSIN_WORD_BITS
#ifndef FPSIN_LINUX_TYPES
#include <limits.h>
#if INT_MAX == 0x7fffffff
fpsin_trait_wide_int
#endif
#endif
""" + "".join(
    f"#ifdef {macro}\nfpsin_trait_{macro}\n#endif\n"
    for macro in (*ASSEMBLY, "__GNUC__", "__SDCC", "__cplusplus")
)


class Line(NamedTuple):
    """A line with its continuations, and the numbers of the branches of #if that it lies in."""

    text: str
    branches: tuple[int, ...]


class Core(NamedTuple):
    """What a compiler makes of the single header."""

    compiler: str
    lines: list[Line]
    word_bits: int
    traits: set[str]


class Section(NamedTuple):
    """The heading of one of the files that the single header is made of."""

    path: str
    comment: str
    branches: tuple[int, ...]


@dataclass(eq=False)
class Paragraph:
    """The comments that stand over one definition, or over several with no gap between them."""

    # From the outermost file to the one that it is in.
    sections: tuple[Section, ...]
    comments: list[str] = field(default_factory=list)
    names: list[str] = field(default_factory=list)


class Definition(NamedTuple):
    """A function, macro, struct or typedef."""

    name: str
    code: str
    paragraph: Paragraph

    def is_function(self) -> bool:
        """Say whether it is a function."""
        return self.code.endswith("\n}")

    def is_public(self) -> bool:
        """Say whether a user may ask for it."""
        documented = DOCUMENTED.findall("\n".join(self.paragraph.comments))
        return self.name in documented or bool(PUBLIC_CONSTANT.fullmatch(self.name))

    def mentions(self) -> list[str]:
        """Return the names that it may need. An initialiser names its struct only in its doc."""
        names = NAME.findall(COMMENT.sub("", self.code))
        if self.code.startswith("#") and self.is_public():
            names += re.findall(r"struct fpsin_\w+", "".join(self.paragraph.comments))
        return names


def preprocess(compiler: str, source: str) -> str:
    """Return what the compiler's -E makes of a source."""
    try:
        command = shlex.split(compiler)
    except ValueError as error:
        raise ExtractError(f"cannot read the compiler's command: {error}") from None
    if not command:
        raise ExtractError("the compiler's command is empty")
    is_cxx = "++" in Path(command[0]).name or any(re.match(r"-.*(c|gnu)\+\+", it) for it in command)
    with tempfile.TemporaryDirectory() as directory:
        path = Path(directory, "fpsin_inline.cpp" if is_cxx else "fpsin_inline.c")
        path.write_text(source, encoding="utf-8")
        try:
            result = subprocess.run(
                [*command, "-E", str(path)],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                errors="replace",
                check=False,
            )
        except OSError as error:
            raise ExtractError(f"cannot run {command[0]}: {error.strerror}") from None
    if result.returncode:
        raise ExtractError(f"`{compiler} -E` failed:\n{result.stderr}{result.stdout}".rstrip())
    return result.stdout


def ask(compiler: str, header: str) -> Core:
    """Preprocess the header's directives, with a marker in each branch, and see which are left."""
    lines, directives = [], []
    branches: tuple[int, ...] = ()
    for number, text in enumerate(re.split(r"(?<!\\)\n", header)):
        if text.startswith("#"):
            directives.append(text)
        if not (conditional := CONDITIONAL.match(text)):
            lines.append(Line(text, branches))
            continue
        if not conditional[1].startswith("if"):
            branches = branches[:-1]
        if conditional[1] != "endif":
            branches += (number,)
            directives.append(f"fpsin_branch_{number}")
    output = preprocess(compiler, "\n".join(directives) + QUESTIONS)
    word_bits = re.search(r"fpsin_word_bits\s+(\d+)", output)
    if not word_bits:
        raise ExtractError(
            f"`{compiler} -E` did not print the preprocessed header. "
            "Give a C compiler and the core's flags, with no -o, -M or header of libfpsin"
        )
    taken = {int(number) for number in re.findall(r"fpsin_branch_(\d+)", output)}
    live = [line for line in lines if taken.issuperset(line.branches)]
    return Core(compiler, live, int(word_bits[1]), set(re.findall(r"fpsin_trait_(\w+)", output)))


def pieces(lines: Iterable[Line]) -> Iterator[Line]:
    """Join the lines of each comment and each definition. Blank lines between them stay."""
    remaining = iter(lines)
    for text, branches in remaining:
        while text.startswith("/*") and not text.endswith("*/"):
            text += "\n" + next(remaining).text
        if text[:1].isalpha():
            while not text.endswith(("\n}", "\n};") if "{" in text else ";"):
                text += "\n" + next(remaining).text
        yield Line(text, branches)


def defined_name(code: str) -> str | None:
    """Return the name that a piece defines or declares."""
    patterns = (
        r"#define (\w+)",
        r"(struct \w+) \{",
        # This checks a macro of the user's, and so goes wherever that is used.
        r"typedef char define_(\w+?)_as_",
        r"typedef .*?(\w+);",
        r"\w[^(]*?(\w+)\(",
    )
    return next((found[1] for it in patterns if (found := re.match(it, code))), None)


def fold_word_bits(code: str, word_bits: int) -> str:
    """Take the dead branches out of a function that tests FPSIN_WORD_BITS in C."""
    test = r"FPSIN_WORD_BITS (?P<relation>==|>) (?P<bits>\d+)"
    comment = r"(?P<comment>\t/\*.*\*/\n)?"
    body = r"(?P<body>(?:\t\t.*\n|\n(?=\t\t))+)"
    shapes = (
        # The pattern, and what stands for it if the test holds and if it does not.
        (
            rf"{comment}\tif \({test}\) \{{\n{body}"
            r"\t\} else (?P<rest>if .*\n(?:\t\t.*\n)+\t\}\n)",
            ("{comment}{body}", "\t{rest}"),
        ),
        (
            rf"{comment}\tif \({test}\)(?: \{{)?\n(?=(?:\t\t.*\n|\n)*\t\treturn ){body}(?:\t\}}\n)?"
            r"(?P<rest>\treturn [^;]*;\n)(?=\}$)",
            ("{comment}{body}", "{rest}"),
        ),
        (rf"\({test} \? (?P<yes>[^?:\n]+) : (?P<no>[^?:\n]+)\) \{{", ("({yes}) {{", "({no}) {{")),
        (
            rf"return {test} && (?P<yes>[^?|;]+\?[^?:;]+: (?P<no>[^;]+));",
            ("return {yes};", "return {no};"),
        ),
    )
    for pattern, (if_true, if_false) in shapes:
        while found := re.search(pattern, code):
            parts = found.groupdict("")
            parts["body"] = re.sub(r"(?m)^\t", "", parts.get("body", ""))
            bits = int(parts["bits"])
            holds = word_bits == bits if parts["relation"] == "==" else word_bits > bits
            folded = (if_true if holds else if_false).format(**parts)
            code = code[: found.start()] + folded + code[found.end() :]
    return code


def definitions_of(core: Core) -> dict[str, Definition]:
    """Return all that the header defines for a core, in its order."""
    definitions: dict[str, Definition] = {}
    prototypes: dict[str, Paragraph] = {}
    sections: tuple[Section, ...] = ()
    paragraph = Paragraph(sections)
    for text, branches in pieces(core.lines):
        # A file ends with the branch that it began in, or at the next heading there.
        sections = tuple(it for it in sections if branches[: len(it.branches)] == it.branches)
        name = defined_name(text)
        if heading := HEADING.match(text):
            outer = (it for it in sections if it.branches != branches)
            sections = (*outer, Section(heading[1], "/*\n" + text[heading.end() :], branches))
        elif not text:
            paragraph = Paragraph(sections)
        elif text.startswith("/*"):
            if paragraph.names:
                paragraph = Paragraph(sections)
            paragraph.comments.append(text)
        # A hook's macro of its own name only turns the default off.
        elif name and text != f"#define {name} {name}":
            paragraph.sections = sections
            paragraph.names.append(name)
            if text.endswith(");") and not text.startswith("#"):
                prototypes[name] = paragraph
            else:
                code = re.sub(r" /\* NOLINT.*\*/", "", fold_word_bits(text, core.word_bits))
                definitions[name] = Definition(name, code, paragraph)
    for name, declared in prototypes.items():
        if name in definitions and declared.names == [name]:
            definitions[name].paragraph.comments[:0] = map(contract, declared.comments)
    return definitions


def contract(comment: str) -> str:
    """Make the comment on a hook's prototype fit its definition, as the prototype is left out."""
    text = re.sub(r"^/\* \S+\.h: ", "", comment)
    # A formula keeps its case.
    starts_with_word = re.match(r"[a-z]{2,} ", text)
    return "/* " + (text[0].upper() + text[1:] if starts_with_word else text)


def check_names(names: Iterable[str], definitions: dict[str, Definition], header: Path) -> None:
    """Raise unless every name is a public one that this core has."""
    public = [name for name, definition in definitions.items() if definition.is_public()]
    for name in (it for it in names if it not in public):
        interface = header.with_name("fpsin.h")
        if name in DOCUMENTED.findall(header.read_text(encoding="utf-8")):
            raise ExtractError(f"{name} is left out by an FPSIN_ONLY_ macro in the command")
        if interface.exists() and name in DOCUMENTED.findall(interface.read_text(encoding="utf-8")):
            raise ExtractError(
                f"{name} is only in the library: batch calls, and those that name the version "
                "and the back ends, cannot be extracted"
            )
        similar = difflib.get_close_matches(name, public)
        advice = f"; did you mean {' or '.join(similar)}?" if similar else ""
        raise ExtractError(f"{name} is not a public name of {header.name}{advice}")


def needed(names: Iterable[str], definitions: dict[str, Definition]) -> list[Definition]:
    """Return these definitions and all that they use, each after what it uses."""

    def in_order(roots: Iterable[str], order: dict[str, Definition], above: set[str]) -> None:
        for name in roots:
            if name in definitions and name not in order and name not in above:
                uses = set(definitions[name].mentions())
                in_order((it for it in definitions if it in uses), order, above | {name})
                order[name] = definitions[name]

    wanted: dict[str, Definition] = {}
    in_order(names, wanted, set())
    by_section: dict[tuple[Section, ...], list[str]] = {}
    for name in (it for it in definitions if it in wanted):
        by_section.setdefault(wanted[name].paragraph.sections, []).append(name)
    # A core's file may use hooks that come later. Those move ahead of the whole file.
    order: dict[str, Definition] = {}
    for members in by_section.values():
        uses = {it for name in members for it in wanted[name].mentions()}.difference(members)
        in_order([*(it for it in definitions if it in uses), *members], order, set())
    return list(order.values())


def comment_of(paragraphs: Sequence[str]) -> str:
    """Lay out a comment. Paragraphs that start with a tab stay as they are."""
    if len(paragraphs) == 1 and len(line := f"/* {paragraphs[0]} */") <= COLUMNS:
        return line
    # The header's own comments stop short of the limit, too.
    width = COLUMNS - len("/*  */")
    wrapper = textwrap.TextWrapper(width, break_long_words=False, break_on_hyphens=False)
    text = "\n\n".join(it if it.startswith("\t") else wrapper.fill(it) for it in paragraphs)
    return "\n".join(["/*", *(f" * {it}".rstrip() for it in text.split("\n")), " */"])


def fitted(comments: Sequence[str], present: set[str], *, is_heading: bool = False) -> str:
    """Return the comments as one, less the sentences about what the extract does not have."""
    if not comments or comments[-1].startswith("/**"):
        return "".join(comments[-1:])

    def fits(sentence: str) -> bool:
        calls = re.findall(r"\b((?:fp|reference_)\w+)\(\)", sentence)
        return present.issuperset(calls) and not OUT_OF_PLACE.search(sentence)

    text = "\n".join(re.sub(r"(?m)^/\* ?|^ \*(?!/) ?| \*/$", "", it).strip() for it in comments)
    text = re.sub(r", with the steps of \S+(?=\.(\s|$))", "", text)
    paragraphs = [
        [it] if it.startswith("\t") else SENTENCE_GAP.split(" ".join(it.split()))
        for it in text.split("\n\n")
    ]
    sentences = [sentence for it in paragraphs for sentence in it]
    kept = list(filter(fits, sentences))
    # What follows a title makes no sense without it, unless it is a whole explanation.
    if not kept or (is_heading and len(kept) == 1 and not fits(sentences[0])):
        return ""
    if kept == sentences and len(comments) == 1 and not is_heading:
        return comments[0]
    return comment_of([joined for it in paragraphs if (joined := " ".join(filter(fits, it)))])


def body_of(chosen: Sequence[Definition], sections: Iterable[Section]) -> list[str]:
    """Return the paragraphs of the code, with the headings of their files."""
    present = {it.name for it in chosen}
    unwritten = {it.path: it for it in sections if not ARRANGEMENT.fullmatch(it.path)}
    blocks: list[str] = []
    previous = None
    for definition in chosen:
        paragraph = definition.paragraph
        if paragraph is previous:
            blocks[-1] += "\n" + definition.code
            continue
        for section in paragraph.sections:
            # An outer file's bare title would stand over none of its own code.
            if section != paragraph.sections[-1] and section.comment.count("\n *") <= TITLE_LINES:
                continue
            explaining = re.findall(r"(\w+\.h) explains", section.comment)
            for path in (*(f"lib/scalar/{name}" for name in explaining), section.path):
                if path in unwritten:
                    blocks.append(fitted([unwritten.pop(path).comment], present, is_heading=True))
        blocks.append(f"{fitted(paragraph.comments, present)}\n{definition.code}".lstrip("\n"))
        previous = paragraph
    return [block for block in blocks if block]


def requirements_of(core: Core, chosen: Sequence[Definition]) -> list[Requirement]:
    """Return what the code takes for granted. Plain C that is merely slower elsewhere is let be."""
    code = COMMENT.sub("", "\n".join(it.code for it in chosen))
    has_functions = any(it.is_function() for it in chosen)
    is_avr = "FPSIN_ARCH_AVR" in core.traits
    found = []
    if "__asm__" in code:
        found += [ASSEMBLY[macro] for macro in ASSEMBLY if macro in core.traits]
        if not found:
            raise ExtractError("this core's assembly has no row in ASSEMBLY, in extract.py")
        if is_avr and re.search(r'"(mul|movw)\t', code):
            found.append(AVR_MUL)
    elif has_functions and core.word_bits > 16 and "wide_int" in core.traits:
        found.append(WIDE_INT)
    if re.search(r"__asm__|__attribute__|__builtin_", code) and not (is_avr and found):
        found.append(GNU_C)
    elif has_functions and not found and "__SDCC" not in core.traits:
        # SDCC miscompiles some of what is inlined.
        found.append(NOT_SDCC)
    if "constexpr" in code:
        found.append(GNU_CXX17 if "__GNUC__" in core.traits else CXX17)
    elif "static_cast" in code:
        found.append(CXX)
    return found


def opening(header: str, names: Sequence[str], version: str, compiler: str) -> str:
    """Return the licence, and the comment that says what the file is and how to make it again."""
    licence = re.findall(r"(?m)^/\* SPDX-.*", header)[0]
    copyright_line = re.findall(r"(?m)^ \* (Copyright .*)", header)[0]
    *most, last = (f"{name}()" if name.islower() else name for name in names)
    listed = f"{', '.join(most)} and {last}" if most else last
    # A path in the command must not end the comment, nor start another.
    quoted = shlex.quote(compiler).replace("*/", "*''/").replace("/*", "/''*")
    command = f"\tpython3 tools/extract.py --cc {quoted}"
    indent = "\t\t"
    name_lines = textwrap.wrap(" ".join(names), COLUMNS - len(f"{indent} \\".expandtabs()))
    fits_one_line = len(f"{command} {name_lines[0]}".expandtabs()) < COLUMNS
    paragraphs = [
        f"{listed}, from libfpsin {version}.",
        copyright_line,
        "It gives the same bits as the library. Names with no kernel-doc comment are private. "
        "For other calls or another core, run this again in libfpsin's sources:",
        (" " if fits_one_line else f" \\\n{indent}").join(
            [command, f" \\\n{indent}".join(name_lines)]
        ),
    ]
    return f"{licence}\n{comment_of(paragraphs)}"


def include_guard(names: Sequence[str]) -> str:
    """Return a macro that differs between extracts of different calls."""
    # A macro such as FPSIN_ANGLE has the same letters as a call.
    words = [name.upper() if name.islower() else f"{name}_MACRO" for name in sorted(names)]
    guard = f"FPSIN_EXTRACT_{'_'.join(words)}_H"
    if len(guard) <= SIGNIFICANT_CHARACTERS:
        return guard
    return f"FPSIN_EXTRACT_{zlib.crc32(guard.encode()):08X}_H"


def extract(core: Core, names: Sequence[str], header: Path = HEADER) -> str:
    """Return the text of a header with these calls, for the core that ask() described."""
    names = list(dict.fromkeys(names))
    definitions = definitions_of(core)
    check_names(names, definitions, header)
    chosen = needed(names, definitions)
    requirements = requirements_of(core, chosen)
    version = [definitions[name].code for name in VERSION_MACROS]
    includes = [line.text for line in core.lines if line.text.startswith("#include")]
    if WIDE_INT in requirements:
        includes.insert(0, "#include <limits.h>")
    checks = [it.check() for it in requirements]
    if any(it.name == "FPSIN_MSP430_MULTIPLIER" for it in chosen):
        checks.append(NO_MSP430_MULTIPLIER)
    pragmas = {"__SDCC": SDCC_PRAGMAS, "__cplusplus": CXX_PRAGMAS}
    has_functions = any(it.is_function() for it in chosen)
    brackets = [pair for trait, pair in pragmas.items() if trait in core.traits and has_functions]
    sections = (section for it in definitions.values() for section in it.paragraph.sections)
    guard = include_guard(names)
    release = ".".join(line.split()[-1] for line in version)
    top = opening(header.read_text(encoding="utf-8"), names, release, core.compiler)
    blocks = [
        f"{top}\n#ifndef {guard}\n#define {guard}",
        ONE_HEADER,
        "\n".join(includes),
        "\n".join(checks),
        "\n".join(version),
        *(before for before, _ in brackets),
        *body_of(chosen, sections),
        *(after for _, after in brackets),
        f"#endif /* {guard} */",
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def main() -> int:
    """Print the header, or return 2 having printed only an error."""
    parser = argparse.ArgumentParser(
        description=__doc__.partition("\n")[0],
        epilog='example: %(prog)s --cc "avr-gcc -mmcu=atmega328p" fpsin_q15 fpatan2_q15 > trig.h',
    )
    parser.add_argument(
        "--cc",
        required=True,
        metavar="COMMAND",
        help="the compiler, with the flags that choose the core and any -DFPSIN_ options",
    )
    parser.add_argument("names", nargs="+", metavar="NAME", help="a public call, macro or constant")
    arguments = parser.parse_args()
    try:
        text = extract(ask(arguments.cc, HEADER.read_text(encoding="utf-8")), arguments.names)
    except (ExtractError, OSError) as error:
        print(f"{parser.prog}: error: {error}", file=sys.stderr)
        return 2
    sys.stdout.write(text)
    return 0


if __name__ == "__main__":
    sys.exit(main())
