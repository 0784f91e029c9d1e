# SPDX-License-Identifier: MIT
"""Names that users' other headers and flags take before ours are read."""

import string

OBJECTS = {
    "Windows": "small hyper near far pascal cdecl interface boolean byte IN OUT OPTIONAL CONST "
    "VOID ERROR DELETE ABSOLUTE RELATIVE NEAR FAR TRUE FALSE WORD DWORD BYTE OPAQUE",
    "Arduino": "HIGH LOW INPUT OUTPUT PI HALF_PI TWO_PI DEFAULT CHANGE RISING FALLING SERIAL "
    "DISPLAY DEC HEX OCT BIN A0 A1 A2 A3 B0 B1 B00 B01 B10 B11 SP SS MOSI MISO SCK",
    "OpenCL": "half half2 half4 quad global local constant private generic kernel pipe uniform "
    "read_only write_only uchar ushort uint ulong",
    "Zephyr": "KERNEL ALWAYS_INLINE DEBUG",
    "Linux, and vendors' types": "current u8 u16 u32 s8 s16 s32 U8 U16 U32 U64 S8 S16 S32",
    "<complex.h>, and GCC outside its strict modes": "complex imaginary linux unix i386",
    "pins and ports": " ".join(string.ascii_uppercase),
}
FUNCTIONS = {
    "Windows": "min max",
    "Arduino": "abs round sq constrain radians degrees bit word lowByte highByte interrupts",
    "Zephyr": "MIN MAX CLAMP BIT KB MB CONCAT STRINGIFY ARRAY_SIZE ROUND_UP likely unlikely",
    "Linux": "swap clamp",
}


def definitions():
    """Return C that makes each name something that neither compiles nor assembles."""
    objects, functions = (" ".join(names.values()).split() for names in (OBJECTS, FUNCTIONS))
    return "".join(
        f"#undef {name}\n#define {name}{parameters} ] {name} is taken [\n"
        for names, parameters in ((objects, ""), (functions, "(...)"))
        for name in names
    )
