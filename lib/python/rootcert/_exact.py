"""Numbers of other libraries, converted without rounding."""

import cmath
import numbers
import sys
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from . import _core
from ._numbers import Complex, InputError

Number: TypeAlias = Any
"""An int, float, complex, Fraction, Decimal, str or Complex; a NumPy, mpmath or SymPy number."""

Exact: TypeAlias = int | float | complex | Fraction | Complex
"""What the compiled module takes."""

# About 10^1000000, the limit on decimal exponents.
MAX_BINARY_EXPONENT = 3_400_000


class NotFinite(InputError):
    def __init__(self, message: str = "NaN and infinity are not numbers that can be enclosed"):
        super().__init__(message)


def _from_mpf(value: tuple[int, int, int, int]) -> Fraction:
    sign, mantissa, exponent, bits = map(int, value)
    if mantissa == 0 and exponent != 0:
        raise NotFinite()
    if abs(exponent + bits) > MAX_BINARY_EXPONENT:
        raise InputError(f"the binary exponent is past the limit of {MAX_BINARY_EXPONENT}")
    return Fraction(-mantissa if sign else mantissa) * Fraction(2) ** exponent


def is_sympy(value: object, kind: str) -> bool:
    return "sympy" in sys.modules and isinstance(value, getattr(sys.modules["sympy"], kind))


def without_floats(expression: Any) -> Any:
    """A SymPy expression with each Float as its exact value, so that expanding cannot round."""
    sympy = sys.modules["sympy"]
    floats = expression.atoms(sympy.Float)
    return expression.xreplace({x: sympy.Rational(_from_mpf(x._mpf_)) for x in floats})


def _from_sympy(value: Any) -> Complex:
    if value.is_number and not value.is_finite:
        raise NotFinite()
    re, im = without_floats(value).expand().as_real_imag()
    if not (re.is_Rational and im.is_Rational):
        raise InputError(f"{value} is not rational; give a decimal, as from sympy.N(value, digits)")
    return Complex(real(re), real(im))


def number(value: Number) -> Exact:
    if isinstance(value, (int, Fraction, Complex)):
        return value
    if isinstance(value, (float, complex)):
        if not cmath.isfinite(value):
            raise NotFinite()
        return value
    if isinstance(value, Decimal) and not value.is_finite():
        raise NotFinite()
    if isinstance(value, (str, Decimal)):
        return _core.parse_complex(str(value))
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, np.floating):
        if not np.isfinite(value):
            raise NotFinite()
        return Fraction(*value.as_integer_ratio())
    if isinstance(value, np.complexfloating):
        return Complex(real(value.real), real(value.imag))
    if isinstance(value, np.bool_):
        return bool(value)
    if type(value) is np.ndarray and value.ndim == 0:
        return number(value[()])
    if is_sympy(value, "Expr"):
        return _from_sympy(value)
    if hasattr(value, "_mpi_") or hasattr(value, "_mpci_"):
        raise InputError("an interval is not one number; write the polynomial as text, with +/-")
    if hasattr(value, "_mpc_"):
        return Complex(*map(_from_mpf, value._mpc_))
    if hasattr(value, "_mpf_"):
        if callable(value):
            raise InputError(f"the constant {value.name} is not rational; give mpmath.mpf(value)")
        return _from_mpf(value._mpf_)
    raise TypeError(f"a {type(value).__name__} is not a number that converts exactly")


def as_complex(value: Number) -> Complex:
    z = number(value)
    return z if isinstance(z, Complex) else Complex(Fraction(z.real), Fraction(z.imag))


def real(value: Number) -> Fraction:
    z = as_complex(value)
    if z.im:
        raise InputError(f"{value} is not real")
    return z.re


def in_order(values: Any, what: str) -> Iterable[Any]:
    """Refuses whatever would iterate as something else than its values in their order."""
    if isinstance(values, (str, bytes, bytearray, Mapping, Set)) or not np.iterable(values):
        raise TypeError(f"{what} must be a sequence, not a {type(values).__name__}")
    ordered: Iterable[Any] = values
    return ordered


def number_list(values: Iterable[Number], name: str) -> list[Exact]:
    """Errors name the place as name[index]."""
    if isinstance(values, np.ndarray):
        if values.ndim != 1:
            raise InputError(f"{name} must have one dimension, not the shape {values.shape}")
        plain = type(values) is np.ndarray and values.dtype.char in "?bBhHiIlLqQefdFD"
        if plain and np.isfinite(values).all():
            return list(values.tolist())
    exact: list[Exact] = []
    for value in in_order(values, name):
        try:
            exact.append(number(value))
        except (InputError, TypeError) as error:
            raise type(error)(f"{name}[{len(exact)}]: {error}") from None
    return exact
