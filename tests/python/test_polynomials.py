"""Each function and each option reaches the library."""

from fractions import Fraction

import numpy as np
import pytest

import rootcert
from rootcert import Region, testing

QUINTIC = [1, 0, 0, 0, -1, -1]
TINY = Fraction(1, 2**190)
REAL_ROOT = Fraction("1.167303978261418684256045899854842180720560371525489")


def test_solve():
    solution = rootcert.solve(QUINTIC)
    assert (solution.degree, solution.status, solution.message) == (5, "certified", "")
    assert [disc.real for disc in solution.discs] == [False] * 4 + [True]
    assert REAL_ROOT in solution.discs[-1]
    assert REAL_ROOT + Fraction("3e-15") not in solution.discs[-1]
    assert np.allclose(solution.roots, np.sort_complex(np.roots(QUINTIC)), rtol=1e-13, atol=0)


def test_multiple_and_close_roots():
    triple, simple = rootcert.solve("(x - 1)^3 (x - 2)", isolate=True).discs
    assert (triple.count, triple.single_root, simple.count) == (3, True, 1)
    assert len(rootcert.solve("(x - 1)(x - 1 - 1e-40)", isolate=True).discs) == 2


def test_uncertain_coefficients():
    disc = rootcert.solve("x^2 - 4+/-0.04").discs[1]
    assert "1.99" in disc and "2.009" in disc and disc.radius < 0.03


@pytest.mark.parametrize("limit", [{"max_precision": 53}, {"timeout": 0}])
def test_a_limit_gives_a_true_partial_result(limit):
    solution = rootcert.solve(QUINTIC, digits=1000, **limit)
    assert not solution.certified and solution.message
    assert any(REAL_ROOT in disc for disc in solution.discs)


def test_batch():
    batch = np.random.default_rng(0).standard_normal((40, 6))
    assert rootcert.solve_batch(batch, digits=20) == [rootcert.solve(f, digits=20) for f in batch]
    assert rootcert.solve_batch(batch[:, ::-1], ascending=True) == rootcert.solve_batch(batch)
    assert [s.degree for s in rootcert.solve_batch(["x^3 - 2", [0, 1, 2]])] == [3, 1]
    assert rootcert.solve_batch([]) == []
    batch[7, 2] = np.nan
    with pytest.raises(rootcert.InputError, match=r"polynomials\[7\]: coefficients\[2\]"):
        rootcert.solve_batch(batch)


@pytest.mark.parametrize("method, error", [
    ("carstensen", 1e-13), ("boersch-supan", 1e-13), ("laszlo", 1e-6),
])
def test_certify_numpy(method, error):
    result = rootcert.certify(QUINTIC, np.roots(QUINTIC), method=method)
    assert result.certified and result.unaccounted == 0
    assert result.errors.max() < error
    k = np.roots(QUINTIC).real.argmax()
    assert result.errors[k] >= abs(Fraction(np.roots(QUINTIC)[k].real) - REAL_ROOT)


def test_certify_options():
    points = ["-1.41", "1.41"]
    kept = rootcert.certify([1, 0, -2], points, keep_centres=True)
    assert kept.solution.discs[1].centre.re == Fraction("1.41")
    assert rootcert.certify([1, 0, -2], points, refine=True).solution.discs[1].radius < 1e-12
    assert rootcert.certify([1, 0, -2], points, tolerance="0.005").certified
    assert not rootcert.certify([1, 0, -2], points, tolerance="0.004").certified
    assert rootcert.certify([1, 0, -2], points[1:]).unaccounted == 1


@pytest.mark.parametrize("region, expected", [
    ("unit-disc", (1, 2, 1)),
    ("left-half-plane", (1, 2, 1)),
    ("real", (2, 0, 2)),
    (Region.disc(1j, 2), (2, 1, 1)),
    (Region.box((0, 4), (-2, 0.5)), (1, 1, 2)),
    (Region.interval(Fraction(-1, 3), 2), (1, 0, 3)),
])
def test_count(region, expected):
    count = rootcert.count("(x^2 + 1)(3x + 1)(x - 3)", region)
    assert count.decided and (count.inside, count.boundary, count.outside) == expected


def test_solve_in():
    result = rootcert.solve_in(QUINTIC, "real", digits=30)
    (disc,) = result.solution.discs
    assert result.certified and result.places == ("inside",) and result.count.outside == 4
    assert REAL_ROOT in disc and disc.radius < 2e-30


def test_bounds():
    bounds = rootcert.bounds("(x - 2)(x + 3)(x - 1000)")
    assert bounds.certified and 1.9 < bounds.lower <= 2 and 1000 <= bounds.upper < 1020
    assert sum(annulus.count for annulus in bounds.annuli) == 3
    cauchy = rootcert.bounds([3, 1, -1], methods="cauchy", precision=200).bounds[0]
    assert (cauchy.method, cauchy.kind, cauchy.level) == ("cauchy", "upper", None)
    assert cauchy.enclosure.lower < Fraction(4, 3) < cauchy.value < Fraction(4, 3) + TINY
    levels = rootcert.bounds(QUINTIC, methods=["melman"], levels=2).bounds
    assert max(bound.level for bound in levels) == 2
    (skipped, *_) = rootcert.bounds([1, 1j, -1], methods=["enestrom-kakeya"]).skipped
    assert skipped.method == "enestrom-kakeya" and skipped.reason


def test_certificates():
    certificate = rootcert.make_certificate(QUINTIC, rootcert.solve(QUINTIC))
    checked = rootcert.check_certificate(certificate)
    assert checked and (checked.degree, checked.discs, checked.roots) == (5, 5, 5)
    assert not rootcert.check_certificate(certificate.replace("1.167", "1.168"))
    with pytest.raises(rootcert.Error):
        rootcert.make_certificate([1, 0, 0, 0, 0, -7], rootcert.solve(QUINTIC))


def test_assertions_pass_on_a_proof():
    testing.assert_roots_match(QUINTIC, np.roots(QUINTIC), 1e-13)
    testing.assert_encloses(rootcert.solve([1, 0, -2]), 2**0.5, 1e-15)
    testing.assert_root_near("(x - 1)^2 (x + 1)", 1.001, 0.01, multiplicity=2)
    testing.assert_all_roots_in([1, 3, 2], "left-half-plane")
    testing.assert_all_roots_in([1, 0, 1], "unit-disc", include_boundary=True)


@pytest.mark.parametrize("assertion, arguments", [
    (testing.assert_roots_match, (QUINTIC, np.roots(QUINTIC), 1e-20)),
    (testing.assert_roots_match, ([1, 0, -1], [1, 1], 0.1)),
    (testing.assert_roots_match, ([1, 0, -1], [1, np.nan], 0.1)),
    (testing.assert_encloses, (rootcert.solve([1, 0, -2]), 1.41)),
    (testing.assert_root_near, ([1, 0, -1], 1, 0.01, 2)),
    (testing.assert_all_roots_in, ([1, 0, 1], "unit-disc")),
])
def test_assertions_fail_with_a_reason(assertion, arguments):
    with pytest.raises(AssertionError, match="[a-z]+ [a-z]+"):
        assertion(*arguments)
