# SPDX-License-Identifier: MIT
"""The rules of lib/scalar/: what target.h and hooks.h promise to someone who tunes a core."""

import re

import pytest

from harness import ROOT, STRICT, run

SCALAR = ROOT / "lib/scalar"
HEADER = (ROOT / "include/fpsin_inline.h").read_text()
HOOKS = {
    name: (result, parameters)
    for result, name, parameters in re.findall(
        r"^FPSIN_INLINE ([\w *]+?) ?(\w+)\(([^;]*)\);", (SCALAR / "hooks.h").read_text(), re.M
    )
}
CORES = {
    "16-bit words": ["-DFPSIN_NARROW_MULTIPLIES=1"],
    "Cortex-M0": ["-DFPSIN_WORD_BITS=32", "-DFPSIN_HAS_WIDE_PRODUCT=0", "-DFPSIN_HAS_DIVIDER=0"],
    "with a divider": ["-DFPSIN_WORD_BITS=32", "-DFPSIN_HAS_DIVIDER=1"],
}
# No core's variant of these calls may go round the hook.
CALLERS = {
    "fpsin_q15_bend": {"fpsin_q15", "fpcos_q15", "fprotate_q15", "fpsin_nco_next"},
    "fpsin_divide32": {"fpasin_q15", "fptan_q15_scaled"},
    "fpsin_root16": {"fpasin_q15", "fphypot_q15", "fpsqrt_q15"},
    "fpsin_q15_octant": {"fpasin_q15", "fpatan2_q15"},
}
CHOICE_OF_CORE = "#if defined(FPSIN_ARCH_AVR)\n"
EVERY_CALL = """
#include <stdio.h>
const char *caller;
#define CALL(name, ...) (caller = #name, name(__VA_ARGS__))
#define HASH(...) (result = CALL(__VA_ARGS__), hash = hash * 31 + (uint32_t)result)
int main(void)
{
	struct fpsin_nco nco = { 0, 0x3243f6a8885a308d };
	uint32_t hash = 1;
	int64_t result;

	for (uint32_t i = 0; i < 2000; i++) {
		int32_t x = (int32_t)(hash * 2654435769U), y = (int32_t)(hash * 40503U + i), s, c;
		int16_t a = (int16_t)(x >> 16), b = (int16_t)y, rise, run;

		CALL(fpsincos, a, &rise, &run);
		CALL(fpsincos_q31, x, &s, &c);
		CALL(fprotate_q15, &rise, &run, b);
		CALL(fprotate_q31, &s, &c, y);
		HASH(fpsin, a), HASH(fpsin_q15, a), HASH(fpcos_q15, b), HASH(fpsin_q31, x);
		HASH(fpatan2_q15, a, b), HASH(fphypot_q15, rise, run), HASH(fpsqrt_q15, (uint32_t)x);
		HASH(fpatan2_q31, x, y), HASH(fphypot_q31, s, c), HASH(fpsin_nco_next, &nco);
		HASH(fpasin_q15, a, (uint16_t)b), HASH(fptan_q15_scaled, a, b);
	}
	printf("%lu", (unsigned long)hash);
}
"""


def declared_hooks(flags):
    code = run("cc", *flags, "-E", "-P", "-xc", "-", input=HEADER)
    return [name for name in HOOKS if re.search(rf"inline [\w *]+\b{name}\([^)]*\);", code)]


def forwarder(name, to, first=""):
    """Return the rest of a definition with the signature of hook `name`."""
    result, parameters = HOOKS[name]
    arguments = ", ".join(re.findall(r"(\w+)(?:,|$)", parameters))
    return f"({parameters}) {{ {first} {'return' * (result != 'void')} {to}({arguments}); }}\n"


@pytest.mark.parametrize("core", CORES)
def test_each_hook_can_be_replaced_on_its_own(core, tmp_path):
    def output(header):
        source = ["-xc", "-", "-xnone", "defaults.o"]
        run("cc", *CORES[core], *STRICT, *source, input=header + EVERY_CALL, cwd=tmp_path)
        return run(tmp_path / "a.out").split()

    hooks = declared_hooks(CORES[core])
    defaults = "".join(f"{HOOKS[it][0]} default_{it}{forwarder(it, it)}" for it in hooks)
    run(
        "cc", *CORES[core], "-c", "-xc", "-", "-o", tmp_path / "defaults.o", input=HEADER + defaults
    )
    (expected,) = output(HEADER)
    assert HEADER.count(CHOICE_OF_CORE) == 1
    for name in hooks:
        result, parameters = HOOKS[name]
        uses_the_others = "".join(f"(void){it}; " for it in hooks if it != name)
        override = (
            f"#include <stdio.h>\nextern const char *caller;\n#define {name} {name}\n"
            f"{result} default_{name}({parameters});\nFPSIN_STEP {result} {name}"
            + forwarder(name, f"default_{name}", f"puts(caller); {uses_the_others}")
        )
        *callers, hashed = output(HEADER.replace(CHOICE_OF_CORE, override + CHOICE_OF_CORE))
        assert (hashed, bool(callers)) == (expected, True), name
        assert CALLERS.get(name, set()) <= set(callers), name


def test_those_cores_have_every_hook_between_them():
    assert {name for flags in CORES.values() for name in declared_hooks(flags)} == set(HOOKS)


def test_a_hooks_macro_guards_its_default_and_means_nothing_else():
    tested = re.findall(
        r"^#.*(?:def |defined\()(fpsin_\w+)(?s:.*?)^FPSIN_\w+ [\w *]+\b(\w+)\(", HEADER, re.M
    )
    assert {macro for macro, _ in tested} == set(HOOKS)
    # A default may start with steps of its own.
    assert all(name == macro or name not in HOOKS for macro, name in tested)
    assert set(re.findall(r"^#define (fpsin_\w+) \1$", HEADER, re.M)) <= set(HOOKS)


def test_only_target_h_chooses_code_by_a_compilers_macros():
    # The single header's template may choose its pragmas, and where the integer types come from.
    allowed = r"^#(pragma .*|include <.*|(define|undef) FPSIN_LINUX_TYPES)\n"
    empty_condition = re.compile(r"^#if.*\n(#else\n)?#endif\n", re.M)
    for path in [*SCALAR.rglob("*.h*"), *ROOT.glob("lib/api/*")]:
        text = path.read_text().replace("\\\n", "")
        if path.suffix == ".in":
            text = re.sub(allowed, "", text, flags=re.M)
            while empty_condition.search(text):
                text = empty_condition.sub("", text)
        conditions = " ".join(re.findall(r"^#\s*(?:el)?if.*", text, re.M))
        assert bool(re.search(r"\b_\w", conditions)) == (path.name == "target.h"), path
