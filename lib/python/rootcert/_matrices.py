"""Eigenvalues. A0, A1, ..., An stand for A0 + A1 z + ... + An z^n; one matrix, for its own."""

from types import SimpleNamespace
from typing import Literal

from . import _core, _inputs
from ._inputs import MAX_PRECISION, MatrixLike, control
from ._results import Bounds, GerschgorinDiscs, Solution
from ._showing import Question, answering


def _matrices(coefficients: tuple[MatrixLike, ...]) -> list[_core.Matrix]:
    return [_inputs.matrix(value, f"A{k}") for k, value in enumerate(coefficients)]


def eigenvalue_bounds(*coefficients: MatrixLike, norm: Literal[1, "inf"] | float = 1,
                      levels: int = 3, side: Literal["left", "right", "alternating"] = "left",
                      multiplier: Literal["automatic", "q1", "q2", "q3"] = "automatic",
                      kinds: Literal["automatic", "upper", "lower", "both"] = "automatic",
                      max_memory: int = 0, threads: int = 0,
                      timeout: float | None = None) -> Bounds:
    """Bounds on the moduli of all eigenvalues of A0 + A1 z + ..., or of one matrix.

    There is no upper bound unless the leading coefficient is proved invertible.
    """
    result = _core.eigenvalue_bounds(_matrices(coefficients), SimpleNamespace(
        norm=norm, levels=levels, side=side, multiplier=multiplier, kinds=kinds,
        max_memory=max_memory, control=control(threads, MAX_PRECISION, timeout)))
    return answering(Question(eigenvalues=True), result)


def eigenvalue_discs(*coefficients: MatrixLike, max_memory: int = 0, threads: int = 0,
                     timeout: float | None = None) -> Solution:
    """Disjoint discs with exact counts of the eigenvalues of A0 + A1 z + ..., or of one matrix."""
    result = _core.eigenvalue_discs(_matrices(coefficients), SimpleNamespace(
        max_memory=max_memory, control=control(threads, MAX_PRECISION, timeout)))
    return answering(Question(eigenvalues=True), result)


def gerschgorin_discs(matrix: MatrixLike) -> GerschgorinDiscs:
    """The disc of each row of the matrix as it stands, centred on the diagonal entry."""
    return _core.gerschgorin_discs(_inputs.matrix(matrix, "matrix"))
