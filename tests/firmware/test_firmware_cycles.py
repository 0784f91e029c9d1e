# SPDX-License-Identifier: MIT
"""Our model of a Cortex-M's cycles, against sequences counted from ARM's tables."""

import pytest

from firmware import cycles
from firmware.targets import M0, M4, TARGETS

pytestmark = pytest.mark.full

# r0 points to RAM that holds its own address. Each function starts on a word, and ends in BX LR.
START = """
.syntax unified
.thumb
.section .vectors, "a"
.word stack_top, main
.text
.global main
.thumb_func
main: ldr r0, =0x20000000; str r0, [r0]; movs r1, #0; movs r2, #0
"""
# The code, and the cycles of each instruction in turn. An empty call's BX LR does not count.
SEQUENCES = {
    M0: {
        "": [],
        "adds r1, #1; muls r1, r1; uxth r1, r1": [1, 1, 1],
        "ldr r1, [r0]; ldrh r2, [r0]; str r2, [r0, #4]": [2, 2, 2],
        "ldm r0!, {r1, r2, r3}; stm r0!, {r1, r2}": [4, 3],
        "movs r1, #3; 1: subs r1, #1; bne 1b": [1, 1, 2, 1, 2, 1, 1],
        "push {r4, lr}; bl 1f; pop {r4, pc}; 1:": [3, 3, 2, 5, -2],
    },
    M4: {
        "": [],
        "umull r1, r2, r0, r0; smlal r1, r2, r0, r0; clz r1, r1": [1, 1, 1],
        "ldr r1, [r0]; ldr r2, [r0]; ldr r3, [r2]": [2, 1, 2],
        "str r0, [r0, #4]; str r0, [r0, r1]; ldrd r1, r2, [r0]; strd r1, r2, [r0]": [1, 2, 3, 3],
        "cmp r1, #0; ite eq; moveq r1, #1; movne r1, #2": [1, 0, 1, 1],
        "cmp.w r1, #0; it ne; movne r1, #1": [1, 1, 1],
        "movs r1, #2; 1: subs r1, #1; bne 1b": [1, 1, 2, 1, 1],
        "cbz r1, 1f; nop; 1: nop.w": [2, 1],
        "cbz r1, 1f; nop; nop; 1: nop.w": [3, 1],
        "push {r4, lr}; bl 1f; pop {r4, pc}; 1:": [3, 2, 3, 5, -3],
        "udiv r1, r1, r0": [2],
        "movs r1, #1; udiv r2, r1, r0": [1, 3],
        "movs r1, #1; mvns r2, r2; udiv r2, r2, r1": [1, 1, 12],
        "movs r1, #1; mvns r2, r2; sdiv r2, r2, r1": [1, 1, 5],
    },
}


def modelled(core, sequences, directory, wait_states=0):
    calls = "".join(f"push {{r0-r2}}; bl f{k}; pop {{r0-r2}}\n" for k in range(len(sequences)))
    functions = (f".balign 4\nf{k}: {code}\nbx lr\n.pool\n" for k, code in enumerate(sequences))
    (directory / "counted.s").write_text(f"{START}{calls}b .\n.pool\n{''.join(functions)}")
    target, program = TARGETS[core], directory / "counted"
    target.link([target.compile(directory / "counted.s", directory)], program)
    return {
        code: cycles.of_calls(core, program, f"f{k}", 1, wait_states)
        for k, code in enumerate(sequences)
    }


@pytest.mark.parametrize("core", SEQUENCES)
def test_the_model_gives_the_counted_cycles(core, tmp_path):
    expected = {code: [sum(each)] for code, each in SEQUENCES[core].items()}
    assert modelled(core, SEQUENCES[core], tmp_path) == expected


@pytest.mark.parametrize("core", SEQUENCES)
def test_wait_states_are_for_data_in_flash_alone(core, tmp_path):
    expected = {"ldr r1, =0x12345678": [2 + 5], "ldr r1, [r0]": [2]}
    assert modelled(core, expected, tmp_path, wait_states=5) == expected
