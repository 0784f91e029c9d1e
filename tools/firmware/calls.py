# SPDX-License-Identifier: MIT
"""The functions that are run on each core. A new one takes a row, and perhaps a shape."""

from typing import NamedTuple

EVERY_ANGLE = 2**16
# For calls with too many inputs to try them all. A sweep of more counts as long.
SOME = 2**12
# The edges, and then enough of every size to come upon the slowest path.
FEW = 2**9


class Call(NamedTuple):
    """A function, and how to try it."""

    name: str
    # One of those in probe.h.
    shape: str
    # Of the format's type.
    bits: int
    # The function of lib/reference, less "reference_".
    reference: str
    inputs: int = SOME
    # Whether the inputs are those of carries.h, and not of inputs.h.
    carries: bool = False
    timed: bool = True

    def shape_flags(self) -> list[str]:
        """Return the macros that probe.h expects."""
        return [f"-DSHAPE_{self.shape}", f"-DBITS={self.bits}"]

    def sweep_flags(self) -> list[str]:
        """Return the macros that sweep.c expects."""
        options = ["-DCARRIES"] * self.carries + ["-DUNTIMED"] * (not self.timed)
        return [*self.shape_flags(), f"-DCOUNT={self.inputs}UL", *options]

    def probe_flags(self) -> list[str]:
        """Return the macros that probe.c expects."""
        return [*self.shape_flags(), f"-DCALL={self.name}"]

    def flags(self) -> list[str]:
        """Return the macros for any file of the program."""
        return [*self.sweep_flags(), f"-DCALL={self.name}"]

    def sample(self, inputs: int) -> "Call":
        """Return this call on so many inputs, for its results alone."""
        return self._replace(inputs=inputs, timed=False)


# Between them, these take nearly every step that a core may replace.
BASIC_CALLS = (
    Call("fpsin", "SINE", 16, "q12_sin", EVERY_ANGLE),
    Call("fpcos", "SINE", 16, "q12_cos", EVERY_ANGLE),
    Call("fpsincos", "SINCOS", 16, "q12", EVERY_ANGLE),
    Call("fpsin_angle", "FRACTION", 16, "q12_angle"),
    Call("fpsin_radians", "RADIANS", 16, "q12_radians"),
    Call("fpsin_q15", "SINE", 16, "q15_sin", EVERY_ANGLE),
    Call("fpcos_q15", "SINE", 16, "q15_cos", EVERY_ANGLE),
    Call("fpsincos_q15", "SINCOS", 16, "q15", EVERY_ANGLE),
    Call("fpsin_q15_angle", "FRACTION", 16, "q15_angle"),
    Call("fpsin_q15_radians", "RADIANS", 16, "q15_radians"),
    Call("fpsin_q31", "SINE", 32, "q31_sin"),
    Call("fpcos_q31", "SINE", 32, "q31_cos"),
    Call("fpsincos_q31", "SINCOS", 32, "q31"),
    Call("fpsin_q31_angle", "FRACTION", 32, "q31_angle"),
    Call("fpsin_q31_radians", "RADIANS", 32, "q31_radians"),
    Call("fpatan2_q15", "POINT", 16, "q15_atan2"),
    Call("fphypot_q15", "POINT", 16, "q15_hypot"),
    Call("fprotate_q15", "ROTATE", 16, "q15_rotate"),
    Call("fpatan2_q31", "POINT", 32, "q31_atan2"),
    Call("fphypot_q31", "POINT", 32, "q31_hypot"),
    Call("fprotate_q31", "ROTATE", 32, "q31_rotate"),
    Call("fpsin_nco_next", "OSCILLATOR", 16, "nco_next"),
    Call("fpsin_chirp_next", "OSCILLATOR", 16, "chirp_next"),
)


def _made_of_those(bits: int) -> list[Call]:
    q = f"q{bits - 1}"
    rows = (
        (f"fpsin_{q}_scaled", "SCALED", "sin_scaled"),
        (f"fpcos_{q}_scaled", "SCALED", "cos_scaled"),
        (f"fptan_{q}_scaled", "SCALED", "tan_scaled"),
        (f"fpasin_{q}", "ARC", "asin"),
        (f"fpacos_{q}", "ARC", "acos"),
        (f"fpsqrt_{q}", "ROOT", "sqrt"),
        (f"fpsin_{q}_to_units", "TO_UNITS", "to_units"),
        (f"fpsin_{q}_to_radians", "TO_RADIANS", "to_radians"),
        (f"fpsin_{q}_rotor_init", "ROTOR", "rotor"),
        (f"fprotate_{q}_by", "BY_ROTOR", "rotate"),
        (f"fprotate_{q}_back", "BY_ROTOR", "back"),
        (f"park_{q}", "ROTATE", "park"),
    )
    return [Call(name, shape, bits, f"{q}_{reference}", FEW) for name, shape, reference in rows]


# A name that does not start with "fp" is a job of jobs.h.
CALLS = {
    call.name: call
    for call in (
        *BASIC_CALLS,
        *_made_of_those(16),
        *_made_of_those(32),
        Call("from_degrees_q15", "FRACTION", 16, "q15_from_degrees", FEW),
        Call("to_degrees_q15", "TO_UNITS", 16, "q15_to_degrees", FEW),
        Call("fpsin_nco_next_angle", "OSCILLATOR", 32, "nco_next_angle", FEW),
        Call("fpsin_chirp_next_angle", "OSCILLATOR", 32, "chirp_next_angle", FEW),
        Call("fpsin_nco_tune", "TUNE", 32, "nco_tune", FEW),
    )
}
