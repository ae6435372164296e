#!/usr/bin/env python3
"""Times whole processes on two threads: rootcert beside MPSolve and PARI/GP.

usage: processes.py ROOTCERT
"""

import math
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def random_polynomial(degree):
    draw = random.Random(degree)
    return [draw.randint(-(10**6), 10**6) or 1 for _ in range(degree + 1)]


def product(a, b):
    result = [0] * (len(a) + len(b) - 1)
    for i, x in enumerate(a):
        for j, y in enumerate(b):
            result[i + j] += x * y
    return result


def wilkinson(degree):
    f = [1]
    for k in range(1, degree + 1):
        f = product(f, [-k, 1])
    return f


def mandelbrot(level):
    f = [1]
    for _ in range(level):
        f = [1] + product(f, f)
    return f


def seconds(command, limit, stdin=""):
    """The best of up to five runs; infinity if the first takes longer than `limit`."""
    times = []
    while len(times) < 5 and sum(times) < 3:
        start = time.perf_counter()
        try:
            subprocess.run(
                command, input=stdin, capture_output=True, text=True, timeout=limit, check=True
            )
        except subprocess.TimeoutExpired:
            break
        times.append(time.perf_counter() - start)
    return min(times, default=math.inf)


def compare(program, name, coefficients, digits, pol):
    pol.write_text(f"dri\n0\n{len(coefficients) - 1}\n" + "\n".join(map(str, coefficients)) + "\n")
    ours = seconds(
        [program, "solve", pol, "--digits", str(digits), "--threads", "2", "--format", "json"], 600
    )
    mpsolve = seconds(["mpsolve", "-as", "-Ga", f"-o{digits}", "-j2", pol], 600)
    isolating = seconds(["mpsolve", "-as", "-Gi", "-j2", pol], 600)
    script = f"default(realprecision,{digits + 4});print(polroots(Polrev({coefficients})))\n"
    pari = seconds(["gp", "-q", "-s", "1G"], mpsolve + 1, script)
    print(
        f"{name:15}{digits:7}{ours:10.3f}{mpsolve:10.3f}{pari:10.3f}"
        f"{min(mpsolve, pari) / ours:9.1f}x{isolating:13.3f}{isolating / ours:9.1f}x",
        flush=True,
    )


def main():
    print(f"{'seconds':15} digits  rootcert   mpsolve      pari  speed-up  mpsolve -Gi  speed-up")
    with tempfile.TemporaryDirectory() as scratch:
        for name, coefficients, digits in [
            ("random 1000", random_polynomial(1000), 15),
            ("random 4000", random_polynomial(4000), 15),
            ("random 100", random_polynomial(100), 1000),
            ("Wilkinson 160", wilkinson(160), 15),
            ("Mandelbrot 511", mandelbrot(9), 15),
        ]:
            compare(sys.argv[1], name, coefficients, digits, Path(scratch) / "case.pol")


if __name__ == "__main__":
    main()
