"""Solves a batch in pieces on a Dask cluster: how many roots of a random polynomial are real?

usage: dask_batch.py [SCHEDULER]

Without a scheduler's address, it starts two workers on this machine. Every worker needs rootcert.
"""

import sys
from contextlib import ExitStack

import numpy as np
from distributed import Client, Nanny, Scheduler, SpecCluster
from numpy.typing import NDArray

import rootcert


def solve_on(client: Client, batch: NDArray[np.float64], rows: int) -> list[rootcert.Solution]:
    """`rootcert.solve_batch(batch)`, in tasks of `rows` rows. Results travel as exact numbers."""
    pieces = [batch[first:first + rows] for first in range(0, len(batch), rows)]
    # Dask already runs a task on each core.
    futures = client.map(rootcert.solve_batch, pieces, threads=1)
    return [solution for future in futures for solution in future.result()]


def local_cluster() -> SpecCluster:
    # Even without a dashboard each node serves HTTP, and LocalCluster's do so on every interface.
    loopback = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    worker = {"cls": Nanny, "options": dict(loopback, nthreads=1)}
    return SpecCluster(scheduler={"cls": Scheduler, "options": dict(loopback, port=0)},
                       workers={0: worker, 1: worker})


def main() -> None:
    batch = np.random.default_rng(1).standard_normal((1000, 11))
    with ExitStack() as stack:
        cluster = sys.argv[1] if len(sys.argv) > 1 else stack.enter_context(local_cluster())
        solutions = solve_on(stack.enter_context(Client(cluster)), batch, rows=250)
    discs = [disc for solution in solutions for disc in solution.discs]
    if not all(each.certified for each in solutions) or any(d.real is None for d in discs):
        sys.exit("some roots were not decided")
    real = sum(disc.count for disc in discs if disc.real)
    print(f"{len(batch)} polynomials of degree 10 have exactly {real} real roots")


if __name__ == "__main__":
    main()
