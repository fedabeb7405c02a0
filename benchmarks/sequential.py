"""Controlled sharing as a planner would write it instead: one linear program for each level, in HiGHS.

It knows ordinary sources and ordinary sinks, which is what the generated networks have.
"""
from __future__ import annotations

import time
from dataclasses import dataclass

from network import Network

TOLERANCE = 1e-7


@dataclass
class Outcome:
    given: dict[str, float] | None  # a source's output, or what a sink goes without; None if time ran out
    programs: int
    seconds: float


def solve(net: Network, most_seconds: float) -> Outcome:
    """Raises the sources together, and then the shedding. Whoever cannot rise any more stays where it is."""
    import numpy
    from scipy.optimize import linprog
    from scipy.sparse import lil_matrix, vstack

    row = {v: i for i, v in enumerate(net.kind)}
    arcs = net.links + [link[::-1] for link in net.links]
    level = len(row) + len(arcs)  # the last variable, after what each node gives and each arc carries
    balance, entering = lil_matrix((len(row), level + 1)), lil_matrix((len(row), level + 1))
    balance.setdiag(1)
    for column, (u, v) in enumerate(arcs, len(row)):
        balance[row[u], column], balance[row[v], column], entering[row[v], column] = -1, 1, 1
    limited = [v for v, kind in net.kind.items() if kind == "switch" and net.rating[v] is not None]
    limits = entering.tocsr()[[row[v] for v in limited]]
    capacities = [float(net.rated(v)) for v in limited]
    demands = [float(net.demand(v)) for v in row]
    bounds = [(0.0, 0.0 if kind == "switch" else float(net.rated(v))) for v, kind in net.kind.items()]
    cost = numpy.zeros(level + 1)
    cost[level] = -1

    outcome = Outcome(None, 0, 0.0)
    given = dict.fromkeys(row, 0.0)
    for tier in ("source", "sink"):
        rising = [v for v, kind in net.kind.items() if kind == tier and net.rated(v)]
        while rising and sum(given.values()) < sum(demands) * (1 - TOLERANCE):
            if outcome.seconds > most_seconds:
                return outcome
            floors = lil_matrix((len(rising), level + 1))
            for i, v in enumerate(rising):
                floors[i, row[v]], floors[i, level] = -1, float(net.rated(v))
            start = time.perf_counter()
            found = linprog(cost, vstack([floors, limits]), [0.0] * len(rising) + capacities, balance, demands,
                            bounds + [(0, None)] * len(arcs) + [(0, 1)], method="highs")
            outcome.seconds += time.perf_counter() - start
            outcome.programs += 1
            share = found.x[level]
            stuck = {v for v, price in zip(rising, found.ineqlin.marginals) if price < -1e-12 or share > 1 - TOLERANCE}
            for v in stuck:
                given[v] = share * float(net.rated(v))
                bounds[row[v]] = (max(0.0, given[v] - TOLERANCE), given[v])
            rising = [v for v in rising if v not in stuck]
    outcome.given = given
    return outcome
