"""Times the solver beside two MILP solvers, and as networks grow. Prints Markdown tables.

speed.py CLI [milp] [scale] [files] [cliffs] [sharing] [time] [outages]

Times are the solvers' own, without reading files or building models, except in files and time.
"""
from __future__ import annotations

import json
import math
import random
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from datetime import datetime, timedelta
from fractions import Fraction
from pathlib import Path

import generate
import milp
import network
import sequential

OBJECTIVES = ("min-max", "max-min", "min-reserve")
MAIN_FAMILIES = ("feeder", "village", "random")
OTHER_FAMILIES = ("chain", "star", "tight", "loose")
EPSILON = 0.001
MILP_SECONDS = 20.0


@dataclass
class Answer:
    value: Fraction
    bound: Fraction
    seconds: float
    processor_seconds: float  # of the whole command
    megabytes: float
    arcs: list[network.Arc]


class Bench:
    def __init__(self, cli: str, folder: Path) -> None:
        self.cli = cli
        self.path = folder / "network.graphml"

    def make(self, family: str, size: int) -> network.Network:
        net = generate.FAMILIES[family](size, 1)
        self.path.write_text(network.to_graphml(net))
        return net

    def solve_once(self, objective: str) -> Answer:
        command = ["time", "--format=%U %S %M", self.cli, "solve", str(self.path), "--json", "--objective", objective]
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        said = json.loads(done.stdout)
        if said["status"] not in ("optimal", "approximate"):
            sys.exit(f"{objective} did not keep its promise: {said['status']}")
        user, system, kilobytes = map(float, done.stderr.split()[-3:])
        return Answer(Fraction(said["value"]), Fraction(said["bound"]), said["seconds"],
                      user + system, kilobytes / 1024, [(arc["from"], arc["to"]) for arc in said["arcs"]])

    def solve(self, objective: str, runs: int) -> Answer:
        """The median of some runs."""
        answers = sorted((self.solve_once(objective) for _ in range(runs)), key=lambda answer: answer.seconds)
        return answers[runs // 2]


def judge(net: network.Network, objective: str, ours: Answer, theirs: milp.Outcome) -> str:
    """Settles a difference in value by evaluating our configuration in exact arithmetic."""
    flow = network.evaluate(net, ours.arcs)
    if flow.violated or flow.metrics()[objective] != ours.value:
        sys.exit(f"{objective}: our configuration does not have the value that was reported")
    if theirs.value is None:
        return "no answer"
    sign = -1 if objective == "max-min" else 1
    if sign * (theirs.value - float(ours.bound)) < -1e-5:
        return f"claims {theirs.value:.5f}, past our bound"
    if sign * (theirs.value - float(ours.value)) > EPSILON:
        return f"{'worse' if theirs.is_solved else 'stopped'} at {theirs.value:.4f}"
    return "agrees" if theirs.is_solved else "stopped"


def compare_with_milp(bench: Bench) -> None:
    solvers = milp.find_solvers()
    print(f"| family | objective | value | Equigrid, ms | {', s | '.join(solvers)}, s | times faster |")
    print("| --- " * (5 + len(solvers)) + "|")
    ratios = []
    for family in MAIN_FAMILIES:
        net = bench.make(family, 1000)
        for objective in OBJECTIVES:
            ours = bench.solve(objective, 7)
            model = milp.build(net, objective)
            others = [solver(model, MILP_SECONDS, EPSILON) for solver in solvers.values()]
            ratios.append(min(other.seconds for other in others) / ours.seconds)
            cells = [f"{other.seconds:.2f} ({judge(net, objective, ours, other)})" for other in others]
            print(f"| {family} | {objective} | {float(ours.value):.4f} | {ours.seconds * 1000:.2f} | "
                  f"{' | '.join(cells)} | {ratios[-1]:.0f} |", flush=True)
    mean = math.exp(sum(map(math.log, ratios)) / len(ratios))
    print(f"\nGeometric mean: {mean:.0f} times faster. Least: {min(ratios):.0f}.\n")


def measure_growth(bench: Bench, families: tuple[str, ...], sizes: tuple[int, ...]) -> None:
    print(f"| family | nodes | {' | '.join(f'{objective}, ms' for objective in OBJECTIVES)} | most memory, MB |")
    print("| --- | --- | --- | --- | --- | --- |")
    for family in families:
        for size in sizes:
            bench.make(family, size)
            answers = [bench.solve(objective, 3 if size < 1_000_000 else 1) for objective in OBJECTIVES]
            times = " | ".join(f"{answer.seconds * 1000:,.{0 if answer.seconds > 0.1 else 1}f}" for answer in answers)
            print(f"| {family} | {size:,} | {times} | {max(answer.megabytes for answer in answers):,.0f} |", flush=True)
    print()


def time_command(bench: Bench, path: Path) -> tuple[float, float]:
    """The processor seconds of the whole command, and its peak in megabytes."""
    command = ["time", "--format=%U %S %M", bench.cli, "solve", str(path), "--json"]
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=True)
    user, system, kilobytes = map(float, done.stderr.split()[-3:])
    return user + system, kilobytes / 1024


def measure_files(bench: Bench) -> None:
    print("| format | file, MB | seconds | most memory, MB |")
    print("| --- | --- | --- | --- |")
    bench.make("village", 1_000_000)
    table = bench.path.with_suffix(".csv")
    subprocess.run([bench.cli, "convert", str(bench.path), "-o", str(table)], check=True)
    for name, path in (("GraphML", bench.path), ("CSV", table)):
        seconds, megabytes = sorted(time_command(bench, path) for _ in range(3))[1]
        print(f"| {name} | {path.stat().st_size / 2**20:.0f} | {seconds:.1f} | {megabytes:,.0f} |", flush=True)
    print()


def measure_cliffs(bench: Bench) -> None:
    """In processor time for the whole command, which includes printing long fractions."""
    print(f"| family | nodes | {' | '.join(f'{objective}, s' for objective in OBJECTIVES)} | most memory, MB |")
    print("| --- | --- | --- | --- | --- | --- |")
    for family, size in (("line", 10_000), ("line", 100_000), ("hub", 2000), ("hub", 10_000)):
        bench.make(family, size)
        answers = [bench.solve_once(objective) for objective in OBJECTIVES]
        times = " | ".join(f"{answer.processor_seconds:.2f}" for answer in answers)
        print(f"| {family} | {size:,} | {times} | {max(answer.megabytes for answer in answers):,.0f} |", flush=True)
    print()


def solve_controlled(bench: Bench, runs: int) -> tuple[float, dict[str, float]]:
    """The median seconds of some runs, and the sources' outputs."""
    command = [bench.cli, "solve", str(bench.path), "--json", "--sharing", "controlled"]
    said = [json.loads(subprocess.run(command, capture_output=True, check=True).stdout) for _ in range(runs)]
    outputs = {source["id"]: source["output"] for source in said[0]["sources"]}
    return sorted(each["seconds"] for each in said)[runs // 2], outputs


def measure_sharing(bench: Bench) -> None:
    print("| family | 1,000 nodes, ms | 10,000, ms | 100,000, ms | HiGHS at 1,000, ms | programs | times faster |")
    print("| --- | --- | --- | --- | --- | --- | --- |")
    for family in (*MAIN_FAMILIES, *OTHER_FAMILIES, "full"):
        theirs = sequential.solve(bench.make(family, 1000), MILP_SECONDS)
        seconds, outputs = solve_controlled(bench, 7)
        given = theirs.given
        if given is not None and any(abs(given[v] - output) > 1e-3 for v, output in outputs.items()):
            sys.exit(f"{family}: the linear programs give other outputs")
        times = [seconds]
        for size in (10_000, 100_000):
            bench.make(family, size)
            times.append(solve_controlled(bench, 3)[0])
        cells = " | ".join(f"{each * 1000:,.{0 if each > 0.1 else 1}f}" for each in times)
        print(f"| {family} | {cells} | {theirs.seconds * 1000:,.0f}{'' if given else ' (stopped)'} | "
              f"{theirs.programs} | {theirs.seconds / seconds:,.0f} |", flush=True)
    print()


def write_year(path: Path, steps: int, minutes: int) -> None:
    rng, start = random.Random(1), datetime(2024, 1, 1)
    rows = ["time,solar,sinks"]
    for step in range(steps):
        sun = max(0, -math.cos(step * minutes / 1440 * math.tau)) * rng.uniform(0.2, 1)
        rows.append(f"{start + timedelta(minutes=step * minutes):%Y-%m-%dT%H:%M},{sun:.4f},{rng.uniform(0.2, 1):.4f}")
    path.write_text("\n".join(rows))


def measure_time(bench: Bench) -> None:
    print("| nodes | steps | sharing | batteries | seconds | most memory, MB |")
    print("| --- | --- | --- | --- | --- | --- |")
    year = bench.path.with_name("year.csv")
    for size, steps, minutes, sharing, stores in (
            (50, 35_136, 15, "controlled", True), (50, 35_136, 15, "controlled", False), (50, 8760, 60, "equal", False),
            (1000, 8760, 60, "controlled", True), (1000, 8760, 60, "controlled", False)):
        net = generate.village(size, 6)  # with this seed, 50 nodes are not rounded up
        roofs = net.sources()[1:]
        batteries = roofs[::4] if stores else []
        solar = {"technology": "solar", "first": "true"}
        net.extra = {v: {"storage": "40"} if v in batteries else solar for v in roofs}
        bench.path.write_text(network.to_graphml(net))
        write_year(year, steps, minutes)
        command = ["time", "--format=%e %M", bench.cli, "study", "time", str(bench.path), "--profiles", str(year),
                   "--sharing", sharing]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode > 1:
            sys.exit(done.stderr)
        seconds, kilobytes = map(float, done.stderr.split()[-2:])
        print(f"| {len(net.kind):,} | {steps:,} | {sharing} | {len(batteries)} | {seconds:.1f} | "
              f"{kilobytes / 1024:.0f} |", flush=True)
    print()


def measure_outages(bench: Bench) -> None:
    print("| family | nodes | losses | held, s | survived | with --reconfigure, s | survived |")
    print("| --- | --- | --- | --- | --- | --- | --- |")
    for family, size in (("town", 1000), ("town", 3000), ("town", 10_000), ("feeder", 1000)):
        net = bench.make(family, size)
        cells: list[str] = []
        for switches in (False, True):
            if switches and (size > 3000 or not net.open_links):
                cells += ["", ""]
                continue
            options = ["--reconfigure"] if switches else []
            command = [bench.cli, "study", "outages", str(bench.path), "--json", *options]
            said = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
            survived = sum(each["shortfall"] == 0 for each in said["outages"])
            cells += [f"{said['seconds']:.2f}", f"{survived:,}"]
        print(f"| {family} | {size:,} | {said['planned']:,} | {' | '.join(cells)} |", flush=True)
    print()


def measure_switching(bench: Bench) -> None:
    print("| network | options | highest load | bound | operations | seconds |")
    print("| --- | --- | --- | --- | --- | --- |")
    for name, options in (("ties-2000", "--max-operations 0"), ("ties-2000", "--max-operations 8"), ("ties-2000", ""),
                          ("ties-2000", "--sharing controlled"), ("ties-10000", "--objective valid"),
                          ("ties-10000", "")):
        path = Path(__file__).parent / "networks" / f"{name}.csv"
        command = [bench.cli, "solve", str(path), "--json", "--reconfigure", *options.split()]
        said = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
        bound = f"{float(Fraction(said['bound'])):.4f}" if said["bound"] is not None else ""
        print(f"| {name} | {options and f'`{options}`'} | {said['max_load']:.4f} | {bound} "
              f"| {len(said['operations'])} | {said['seconds']:.1f} |", flush=True)
    print()


def main(cli: str, parts: list[str]) -> None:
    sys.set_int_max_str_digits(0)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(cli, Path(folder))
        if "milp" in parts:
            compare_with_milp(bench)
        if "scale" in parts:
            measure_growth(bench, MAIN_FAMILIES, (10_000, 100_000, 1_000_000))
        if "files" in parts:
            measure_files(bench)
        if "cliffs" in parts:
            measure_growth(bench, OTHER_FAMILIES, (1000, 10_000, 100_000))
            measure_cliffs(bench)
        if "sharing" in parts:
            measure_sharing(bench)
        if "time" in parts:
            measure_time(bench)
        if "switching" in parts:
            measure_switching(bench)
        if "outages" in parts:
            measure_outages(bench)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(sys.argv[1], sys.argv[2:] or ["milp", "scale", "files", "cliffs", "sharing", "time", "switching", "outages"])
