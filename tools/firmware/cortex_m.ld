/* SPDX-License-Identifier: MIT */
/* The QEMU boards have code at 0, and at least 16 KiB of RAM at 0x20000000. */
stack_top = 0x20004000;
systick = 0xe000e010;
coprocessor_access = 0xe000ed88;

SECTIONS {
	.text 0 : { KEEP(*(.vectors)) *(.text* .rodata*) }
	.bss 0x20000000 : { *(.data* .bss*) }
	/DISCARD/ : { *(.ARM.exidx*) }
}
