# SPDX-License-Identifier: MIT
"""The oscillator and the chirp."""

import functools
import math
import numbers
import operator
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _arrays
from ._arrays import Array
from ._base import Numbers
from ._format import q15
from ._library import ffi, lib

Exact = int | float | Fraction | Decimal | np.integer[Any] | np.floating[Any]
Samples = NDArray[np.int16]

_TURN: int = 2**64
_INT16, _INT32 = np.dtype(np.int16), np.dtype(np.int32)
# The phase has this many bits below those of a Q31 angle.
_FINE_BITS = 32


def _fraction(value: Exact, name: str) -> Fraction:
    if isinstance(value, numbers.Integral | np.integer):
        return Fraction(int(value))
    if not hasattr(value, "as_integer_ratio"):
        raise TypeError(f"{name} must be an int, a float or a Fraction, not {type(value).__name__}")
    try:
        return Fraction(*value.as_integer_ratio())
    except (OverflowError, ValueError):
        raise ValueError(f"{name} must be finite, not {value}") from None


def _rate(rate: Exact) -> Fraction:
    if (exact := _fraction(rate, "rate")) <= 0:
        raise ValueError(f"rate must be above 0, not {rate}")
    return exact


def _steps(turns: Fraction) -> int:
    """Round to 2^64 of a turn as C does, with ties away from zero."""
    nearest = math.floor(abs(turns) * _TURN + Fraction(1, 2))
    return (nearest if turns >= 0 else -nearest) % _TURN


def _count(n: SupportsIndex) -> int:
    if (count := operator.index(n)) < 0:
        raise ValueError(f"n must be 0 or more, not {count}")
    return count


def _check_pairs(shape: tuple[int, ...]) -> None:
    if not ((len(shape) == 2 and shape[1] == 2) or (len(shape) == 1 and shape[0] % 2 == 0)):
        raise ValueError(f"samples must have shape (n, 2) or (2 n,), not {shape}")


def _output(n: SupportsIndex | None, out: Array | None, dtype: np.dtype[Any], *pair: int) -> Array:
    """Return the array to fill, with as many samples as `n` or else `out` says."""
    if out is None:
        if n is None:
            raise TypeError("give the number of samples, or out")
        return np.empty((_count(n), *pair), dtype)
    shape = np.shape(out)
    width = math.prod(pair)
    count = math.prod(shape) // width if n is None else _count(n)
    return _arrays.check_output(out, (count * width,) if len(shape) == 1 else (count, *pair), dtype)


class _Oscillator:
    """What a tone and a chirp share. The state is C's struct, so that next() is one call."""

    _STRUCT: ClassVar[str]
    _FIELDS: ClassVar[tuple[str, ...]]
    _next: ClassVar[Any]

    def __init__(self) -> None:
        self._state: Any = ffi.new(f"struct {self._STRUCT} *")

    def __repr__(self) -> str:
        fields = " ".join(f"{name}={getattr(self._state, name):#018x}" for name in self._FIELDS)
        return f"<fpsin.{type(self).__name__} {fields}>"

    def __getstate__(self) -> dict[str, Any]:
        """Return plain integers, under the names that stored pickles have."""
        state = {name: value for name, value in vars(self).items() if name != "_state"}
        return state | {f"_{name}": getattr(self._state, name) for name in self._FIELDS}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        fields = [vars(self).pop(f"_{name}") for name in self._FIELDS]
        self._state = ffi.new(f"struct {self._STRUCT} *", fields)

    @property
    def phase(self) -> int:
        """The phase of the next sample, 2^64 to a turn. Any integer may be assigned."""
        return int(self._state.phase)

    @phase.setter
    def phase(self, phase: SupportsIndex) -> None:
        self._state.phase = operator.index(phase) % _TURN

    @property
    def angle(self) -> int:
        """The phase as a Q31 angle, rounded down. Any integer may be assigned."""
        return ((self.phase + _TURN // 2) % _TURN - _TURN // 2) >> _FINE_BITS

    @angle.setter
    def angle(self, angle: SupportsIndex) -> None:
        self.phase = operator.index(angle) << _FINE_BITS

    @property
    def step(self) -> int:
        """What the next sample adds to the phase."""
        return int(self._state.step)

    def next(self) -> int:
        """Return the next sine."""
        sine: int = self._next(self._state)
        return sine

    def sin(self, n: SupportsIndex | None = None, out: Samples | None = None) -> Samples:
        """Return the next `n` sines, or fill `out`, which may be strided."""
        return self._generate("sin", _output(n, out, _INT16), out, 1)

    def iq(self, n: SupportsIndex | None = None, out: Samples | None = None) -> Samples:
        """Return the next `n` pairs of cosine and sine, with shape (n, 2), or fill `out`.

        `out` has that shape, or is flat and interleaved. It may be strided.
        """
        return self._generate("iq", _output(n, out, _INT16, 2), out, 2)

    def angles(
        self, n: SupportsIndex | None = None, out: NDArray[np.int32] | None = None
    ) -> NDArray[np.int32]:
        """As sin(), but return the samples' Q31 angles in place of their sines."""
        return self._generate("angles", _output(n, out, _INT32), out, 1)

    def mix(self, samples: Numbers, out: Samples | None = None) -> Samples:
        """Multiply I/Q samples by the oscillator, round and saturate.

        `samples` has shape (n, 2), or is flat and interleaved; so is the result.
        `out` may be strided, or be `samples` itself.
        """
        source = _arrays.fitting(samples, q15, "samples", "integer I/Q pairs")
        _check_pairs(source.shape)
        result = np.empty(source.shape, _INT16) if out is None else out
        output = _arrays.check_output(result, source.shape, _INT16)
        _arrays.run(self._kernel("mix"), source, [output], source.size // 2)
        if not _arrays.is_masked(samples):
            return _arrays.with_mask(result, None)
        # Each output depends on both halves of its pair.
        either = _arrays.mask_of(samples).reshape(-1, 2).any(axis=1)
        return _arrays.with_any_mask(result, [either.repeat(2).reshape(source.shape)])

    def _generate(self, call: str, plain: Array, out: Array | None, width: int) -> Array:
        _arrays.fill(self._kernel(call), plain, (), plain.size // width)
        return plain if out is None else _arrays.with_mask(out, None)

    def _kernel(self, call: str) -> _arrays.Kernel:
        return functools.partial(getattr(lib, f"{self._STRUCT}_{call}"), self._state)


class Nco(_Oscillator):
    """A Q15 oscillator whose 64-bit phase never drifts.

    `freq` and `rate` are in any common unit, and are taken exactly. Negative
    frequencies and those past Nyquist wrap. A call that is refused changes nothing.
    """

    _STRUCT, _FIELDS, _next = "fpsin_nco", ("phase", "step"), lib.fpsin_nco_next

    def __init__(self, freq: Exact, rate: Exact) -> None:
        super().__init__()
        self._rate = _rate(rate)
        self.tune(freq)

    @property
    def freq(self) -> Fraction:
        """The frequency really produced, after rounding and wrapping, in [-rate/2, rate/2)."""
        return Fraction((self.step + _TURN // 2) % _TURN - _TURN // 2, _TURN) * self._rate

    def tune(self, freq: Exact) -> None:
        """Change the frequency and keep the phase."""
        self._state.step = _steps(_fraction(freq, "freq") / self._rate)

    def skip(self, n: SupportsIndex) -> None:
        """Move on by `n` samples, or back if it is negative, in constant time."""
        self.phase += operator.index(n) * self.step


class Chirp(_Oscillator):
    """An oscillator that sweeps evenly from `start` to `stop` in `samples` samples, and goes on.

    The frequencies and `rate` are taken as Nco takes them.
    """

    _STRUCT, _FIELDS, _next = "fpsin_chirp", ("phase", "step", "slope"), lib.fpsin_chirp_next

    def __init__(self, start: Exact, stop: Exact, rate: Exact, samples: SupportsIndex) -> None:
        super().__init__()
        exact_rate = _rate(rate)
        first, last = _fraction(start, "start") / exact_rate, _fraction(stop, "stop") / exact_rate
        if not hasattr(samples, "__index__"):
            raise TypeError(f"samples must be an integer count, not {type(samples).__name__}")
        if (count := operator.index(samples)) <= 0:
            raise ValueError(f"samples must be above 0, not {count}")
        slope = (last - first) / count
        # Rounded in two parts, as fpsin_chirp_init() does.
        self._state.step = (_steps(first) + _steps(slope / 2)) % _TURN
        self._state.slope = _steps(slope)

    @property
    def slope(self) -> int:
        """What each sample adds to the step."""
        return int(self._state.slope)

    def skip(self, n: SupportsIndex) -> None:
        """Move on by `n` samples, or back if it is negative, in constant time."""
        count = operator.index(n)
        self.phase += count * self.step + count * (count - 1) // 2 * self.slope
        self._state.step = (self.step + count * self.slope) % _TURN
