"""Runs the program, and checks what it prints with exact fractions."""

import json
import os
import random
import subprocess
import sys
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import pytest

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = str(Path(os.environ.get("ROOTCERT_PROGRAM", ROOT / "build/rootcert")).resolve())
SHARED = Path(os.environ.get("ROOTCERT_SHARED", ROOT / "../shared"))
needs_shared = pytest.mark.skipif(not (SHARED / "data").is_dir(), reason="no shared data")

# Far more work than any test waits for.
ENDLESS = ("solve", "x^3000 - x - 1", "--digits", "1000000", "--threads", "1")


def run(*words, status=0, stdin="", **options):
    options.setdefault("stdout", subprocess.PIPE)
    done = subprocess.run([PROGRAM, *map(str, words)], input=stdin, stderr=subprocess.PIPE,
                          encoding="utf-8", timeout=300, **options)
    assert done.returncode == status, done.stderr
    return done


def run_json(*words, **options):
    result = json.loads(run(*words, "--format", "json", **options).stdout)
    assert result["schema"] == 1
    return result


def refusal(*words, **options):
    done = run(*words, status=2, **options)
    assert not done.stdout
    return done.stderr


def point(re, im=0):
    return Fraction(re), Fraction(im)


def with_roots(roots):
    return "*".join(f"(x - ({re}) - ({im})*i)" for re, im in roots)


def random_coefficients(degree, seed=1):
    draw = random.Random(seed)
    return " ".join(repr(draw.gauss(0, 1)) for _ in range(degree + 1))


def within(a, b, distance):
    return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 <= Fraction(distance) ** 2


def centre(disc):
    return point(disc["re"], disc["im"])


def significant_digits(number):
    return len(number.split("e")[0].replace(".", "").strip("-0"))


def check_discs(discs, roots, digits=None):
    """Each disc holds exactly the roots that it claims, and no two touch."""
    for disc in discs:
        held = [root for root in roots if within(root, centre(disc), disc["radius"])]
        assert len(held) == disc["count"], disc
        assert disc["real"] is None or all((im == 0) == disc["real"] for _, im in held)
        assert significant_digits(disc["radius"]) <= 17
        if digits:
            assert (Fraction(disc["radius"]) * 10**digits) ** 2 <= sum(x * x for x in centre(disc))
    for a, b in combinations(discs, 2):
        assert not within(centre(a), centre(b), Fraction(a["radius"]) + Fraction(b["radius"]))
    assert [centre(disc) for disc in discs] == sorted(centre(disc) for disc in discs)


def check_cover(discs, roots, digits=None):
    check_discs(discs, roots, digits)
    assert sum(disc["count"] for disc in discs) == len(roots)
