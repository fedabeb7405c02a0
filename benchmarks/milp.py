"""The baseline a planner would write instead: a mixed-integer program, for HiGHS, SCIP or CBC.

Each solver runs on one thread, and its time is processor time.
"""
from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from network import Network

INF = float("inf")
Row = tuple[dict[str, float], float, float]
Model = tuple[dict[str, float], list[Row], dict[str, float]]


@dataclass
class Outcome:
    is_solved: bool
    value: float | None
    seconds: float


def far_sides(net: Network) -> dict[tuple[str, str], tuple[float, int]]:
    """For each arc (u, v): the demand and the number of sources on v's side."""
    around = net.neighbours()
    sides: dict[tuple[str, str], tuple[float, int]] = {}
    seen: set[str] = set()
    for root in net.kind:
        if root in seen:
            continue
        order = [(root, root)]
        for v, parent in order:
            seen.add(v)
            order += [(w, v) for w in around[v] if w != parent]
        demand = {v: net.demand(v) for v, _ in order}
        sources = {v: int(net.kind[v] == "source") for v, _ in order}
        for v, parent in reversed(order[1:]):
            demand[parent] += demand[v]
            sources[parent] += sources[v]
        for v, parent in order[1:]:
            sides[parent, v] = (float(demand[v]), sources[v])
            sides[v, parent] = (float(demand[root] - demand[v]), sources[root] - sources[v])
    return sides


def build(net: Network, goal: str) -> Model:
    """Cost, rows and upper bounds. y: an arc is chosen; f: its flow; g: a node's share."""
    around, sides = net.neighbours(), far_sides(net)
    number = {v: i for i, v in enumerate(net.kind)}
    upper = {"low": 1.0, "high": 1.0}
    rows: list[Row] = []

    def arc(letter: str, u: str, v: str) -> str:
        return f"{letter}{number[u]}_{number[v]}"

    for v, kind in net.kind.items():
        g, rating = f"g{number[v]}", net.rating[v]
        upper[g] = float(net.demand(v)) + sum(sides[v, w][0] for w in around[v])
        if kind != "sink" and rating is not None:
            upper[g] = min(upper[g], float(rating))
        for u in around[v]:
            y, f = arc("y", u, v), arc("f", u, v)
            upper[y] = float(sides[v, u][1] > 0)
            upper[f] = min(upper[g], sides[u, v][0])
            rows.append(({f: 1, y: -upper[f]}, -INF, 0))
            rows.append(({f: 1, g: -1}, -INF, 0))
            rows.append(({g: 1, f: -1, y: upper[g]}, -INF, upper[g]))
        entering = {arc("f", u, v): 1.0 for u in around[v]}
        balance = entering | {arc("f", v, w): -1.0 for w in around[v]}
        if kind == "source":
            balance[g] = 1
            rows.append(({g: 1 / float(net.rated(v)), "high": -1}, -INF, 0))
            if v not in net.standby:
                rows.append(({g: -1 / float(net.rated(v)), "low": 1}, -INF, 0))
        else:
            rows.append(({arc("y", u, v): 1 for u in around[v]}, 1, INF))
        if kind == "switch" and rating is not None:
            rows.append((entering, -INF, float(rating)))
        rows.append((balance, float(net.demand(v)), float(net.demand(v))))
    rows += [({arc("y", u, v): 1, arc("y", v, u): 1}, 1, 1) for u, v in net.links]
    cost = {"min-max": {"high": 1.0}, "max-min": {"low": -1.0}, "min-reserve": {"high": 1.0, "low": -1.0}}
    return cost[goal], rows, upper


def lp_text(cost: dict[str, float], rows: list[Row], upper: dict[str, float]) -> str:
    def terms(row: dict[str, float]) -> str:
        return " ".join(f"{c:+.17g} {name}" for name, c in row.items())

    lines = ["Minimize", terms(cost), "Subject To"]
    for row, low, high in rows:
        lines.append(terms(row) + (f" = {low}" if low == high else f" >= {low}" if high == INF else f" <= {high}"))
    lines += ["Bounds", *(f"0 <= {name} <= {top}" for name, top in upper.items())]
    return "\n".join([*lines, "General", *(name for name in upper if name[0] == "y"), "End", ""])


@contextmanager
def lp_file(model: Model) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.lp")
        path.write_text(lp_text(*model))
        yield str(path)


def highs(model: Model, seconds: float, epsilon: float) -> Outcome:
    highspy = import_module("highspy")
    solver = highspy.Highs()
    for name, setting in {"output_flag": False, "threads": 1, "mip_rel_gap": epsilon}.items():
        solver.setOptionValue(name, setting)
    with lp_file(model) as path:
        solver.readModel(path)
    start = time.process_time()
    # Its own time limit goes by the wall clock.
    solver.cbMipInterrupt.subscribe(lambda event: event.interrupt(time.process_time() - start > seconds))
    solver.run()
    used = time.process_time() - start
    value = abs(solver.getInfo().objective_function_value) if solver.getSolution().value_valid else None
    return Outcome(solver.getModelStatus() == highspy.HighsModelStatus.kOptimal, value, used)


def scip(model: Model, seconds: float, epsilon: float) -> Outcome:
    solver = import_module("pyscipopt").Model()
    solver.hideOutput()
    with lp_file(model) as path:
        solver.readProblem(path)
    solver.setParams({"timing/clocktype": 1, "limits/time": seconds, "limits/gap": epsilon, "lp/threads": 1})
    start = time.process_time()
    solver.optimize()
    used = time.process_time() - start
    value = abs(solver.getObjVal()) if solver.getNSols() else None
    return Outcome(solver.getStatus() in ("optimal", "gaplimit"), value, used)


def scipy_highs(model: Model, seconds: float, epsilon: float) -> Outcome:
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_matrix

    cost, rows, upper = model
    column = {name: i for i, name in enumerate(upper)}
    cells = [(c, r, column[name]) for r, row in enumerate(rows) for name, c in row[0].items()]
    values, at_row, at_column = zip(*cells)
    matrix = coo_matrix((values, (at_row, at_column)), (len(rows), len(column)))
    start = time.process_time()
    result = milp([cost.get(name, 0) for name in upper], bounds=Bounds(0, list(upper.values())),
                  constraints=LinearConstraint(matrix, [r[1] for r in rows], [r[2] for r in rows]),
                  integrality=[name[0] == "y" for name in upper],
                  options={"time_limit": seconds, "mip_rel_gap": epsilon})
    return Outcome(result.status == 0, None if result.fun is None else abs(result.fun), time.process_time() - start)


def cbc(model: Model, seconds: float, epsilon: float) -> Outcome:
    before = os.times()
    with lp_file(model) as path:
        said = subprocess.run(["cbc", path, "sec", str(seconds), "ratio", str(epsilon), "solve"],
                              capture_output=True, text=True).stdout
    after = os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    value = re.search(r"Objective value:\s+(\S+)", said)
    return Outcome("Result - Optimal" in said, abs(float(value[1])) if value else None, used)


def find_solvers() -> dict[str, Callable[[Model, float, float], Outcome]]:
    """Those that are installed, by name. SciPy's older HiGHS stands in for highspy, and CBC for SCIP."""
    solvers: dict[str, Callable[[Model, float, float], Outcome]] = {}
    if find_spec("highspy"):
        solvers[f"HiGHS {import_module('highspy').Highs().version()}"] = highs
    else:
        solvers["SciPy's HiGHS"] = scipy_highs
    if find_spec("pyscipopt"):
        solvers[f"SCIP {import_module('pyscipopt').Model().version()}"] = scip
    elif shutil.which("cbc"):
        solvers["CBC"] = cbc
    return solvers
