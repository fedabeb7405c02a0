"""Write a test network as GraphML: generate.py FAMILY SIZE SEED > FILE

feeder   long trunks with laterals, consumers on most buses, generators along the line
village  a backbone of buses, each with 4 to 24 households, half of them prosumers
random   a random tree with the three kinds anywhere
star     one bus, every household a prosumer
chain    one line of buses, as deep as it is long
line     a line of identical households, each with a roof: the flow halves at each, so fractions are long
hub      one bus with hundreds of small buses on it, each with a few households
tight    a village that hides an almost perfectly balanced orientation
loose    a feeder whose sources are all alike and large: nearly every orientation is feasible
full     a line with a source on every bus, too narrow for them to share evenly: for controlled sharing
town     a substation for every 200 nodes, each an island, with open ties between their feeders
tiny     small ratings, so ties, zeros, islands and infeasible cases are common
"""
from __future__ import annotations

import math
import random
import sys
from collections.abc import Callable
from fractions import Fraction

from network import Arc, Network, evaluate, to_graphml


class Builder:
    """Grows a tree with a planted orientation, then rates it so that this one is feasible."""

    def __init__(self, seed: int) -> None:
        self.rng = random.Random(seed)
        self.net = Network()
        self.arcs: list[Arc] = []

    def node(self, kind: str, parent: str | None = None, exports: bool = False) -> str:
        demand = Fraction(self.rng.randint(5, 200), 10)
        rating = {"sink": demand, "source": Fraction(1), "switch": None}[kind]
        name = self.net.add(f"n{len(self.net.kind)}", kind, rating)
        if parent:
            self.net.links.append((parent, name))
            self.arcs.append((name, parent) if exports else (parent, name))
        return name

    def prosumer(self, bus: str) -> None:
        self.node("sink", self.node("source", bus, exports=self.rng.random() < 0.5))

    def rated(self, loads: tuple[float, float] = (0.25, 0.75)) -> Network:
        net, rng = self.net, self.rng
        share = evaluate(net, self.arcs).share
        entering = dict.fromkeys(net.kind, 0)
        for _, v in self.arcs:
            entering[v] += 1
        for v, kind in net.kind.items():
            if kind == "source":
                net.rating[v] = Fraction(math.ceil(10 * share[v] / rng.uniform(*loads)) + 1, 10)
            elif kind == "switch":
                net.rating[v] = Fraction(math.ceil(share[v] * entering[v] * rng.uniform(1.5, 4)) + 20)
        rng.shuffle(net.links)
        net.links = [link if rng.random() < 0.5 else link[::-1] for link in net.links]
        return net


def feeder(size: int, seed: int) -> Network:
    b = Builder(seed)
    buses = [b.node("switch", b.node("source"))]
    b.node("sink", buses[0])
    while len(b.net.kind) < size:
        bus = b.node("switch", buses[-1] if b.rng.random() < 0.85 else b.rng.choice(buses))
        buses.append(bus)
        b.node("sink", bus)
        roll = b.rng.random()
        if roll < 0.1:
            b.node("source", bus, exports=True)
        elif roll < 0.3:
            b.prosumer(bus)
    return b.rated()


def village(size: int, seed: int, loads: tuple[float, float] = (0.25, 0.75)) -> Network:
    b = Builder(seed)
    buses = [b.node("source")]
    while len(b.net.kind) < size:
        bus = b.node("switch", b.rng.choice(buses))
        buses.append(bus)
        b.node("sink", bus)
        for _ in range(b.rng.randint(3, 23)):
            if b.rng.random() < 0.5:
                b.prosumer(bus)
            else:
                b.node("sink", bus)
    return b.rated(loads)


def random_tree(size: int, seed: int) -> Network:
    b = Builder(seed)
    nodes = [b.node("source")]
    b.node("sink", nodes[0])
    while len(b.net.kind) < size:
        kind = b.rng.choice(["source", "switch", "switch", "sink"])
        exports = kind == "source" and b.rng.random() < 0.5
        nodes.append(b.node(kind, b.rng.choice(nodes), exports))
        if kind == "source":
            b.node("sink", nodes[-1])
    return b.rated()


def star(size: int, seed: int) -> Network:
    b = Builder(seed)
    bus = b.node("switch", b.node("source"))
    b.node("sink", bus)
    while len(b.net.kind) < size:
        b.prosumer(bus)
    return b.rated()


def chain(size: int, seed: int) -> Network:
    b = Builder(seed)
    bus = b.node("source")
    while len(b.net.kind) < size:
        bus = b.node("sink", b.node("sink", bus))
        b.node("source", bus, exports=True)
    return b.rated()


def line(size: int, seed: int) -> Network:
    net = Network()
    bus = net.add("grid", "source", 10)
    while len(net.kind) < size:
        house = net.add(f"n{len(net.kind)}", "sink", 3)
        net.links += [(bus, house), (house, net.add(f"n{len(net.kind)}", "source", 10))]
        bus = house
    return net


def hub(size: int, seed: int) -> Network:
    rng, net = random.Random(seed), Network()
    net.links.append((net.add("grid", "source", 300), net.add("hub", "switch")))
    while len(net.kind) < size:
        bus = net.add(f"n{len(net.kind)}", "switch")
        net.links.append(("hub", bus))
        for _ in range(rng.randint(1, 3)):
            roof = net.add(f"n{len(net.kind)}", "source", Fraction(rng.randint(200, 600), 10))
            house = net.add(f"n{len(net.kind)}", "sink", Fraction(rng.randint(10, 30), 10))
            net.links += [(bus, roof), (roof, house)]
    return net


def tight(size: int, seed: int) -> Network:
    return village(size, seed, (0.59, 0.61))


def loose(size: int, seed: int) -> Network:
    net = feeder(size, seed)
    for v, kind in net.kind.items():
        if kind != "sink":
            net.rating[v] = Fraction(1000) if kind == "source" else None
    return net


def full(size: int, seed: int) -> Network:
    b = Builder(seed)
    bus = None
    while len(b.net.kind) < size:
        bus = b.node("switch", bus)
        b.net.rating[b.node("source", bus)] = Fraction(b.rng.randint(200, 4000), 10)
        b.node("sink", bus)
        bus = b.node("switch", bus)
        b.net.rating[bus] = Fraction(b.rng.randint(1, 30), 10)
    return b.net


def town(size: int, seed: int) -> Network:
    b = Builder(seed)
    districts = []
    while len(b.net.kind) < size:
        station = b.node("switch", b.node("source"))
        buses = []
        for _ in range(3):
            line = [station]
            for _ in range(33):
                line.append(b.node("switch", line[-1] if b.rng.random() < 0.8 else b.rng.choice(line[1:] or line)))
                b.node("sink", line[-1])
            buses += line[1:]
        districts.append(buses)
    for here, there in zip(districts, districts[1:]):
        b.net.open_links += zip(b.rng.sample(here, 4), b.rng.sample(there, 4))
    on_lines = {bus for buses in districts for bus in buses}
    net = b.rated((0.3, 0.5))
    for v, kind in net.kind.items():
        if kind == "switch":
            net.rating[v] = Fraction(900) if b.rng.random() < 0.25 and v in on_lines else None
    return net


def tiny(size: int, seed: int) -> Network:
    rng, net = random.Random(seed), Network()
    for i in range(size):
        kind = rng.choice(["source", "switch", "sink"]) if i else "source"
        low, high = {"source": (1, 14), "switch": (0, 16), "sink": (0, 8)}[kind]
        net.add(f"n{i}", kind, rng.randint(low, high))
        if i and rng.random() < 0.97:
            net.links.append((f"n{rng.randrange(i)}", f"n{i}"))
    return net


FAMILIES: dict[str, Callable[[int, int], Network]] = {
    "feeder": feeder, "village": village, "random": random_tree, "star": star,
    "chain": chain, "line": line, "hub": hub, "tight": tight, "loose": loose, "full": full,
    "town": town, "tiny": tiny}

if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in FAMILIES:
        sys.exit(__doc__)
    sys.stdout.write(to_graphml(FAMILIES[sys.argv[1]](int(sys.argv[2]), int(sys.argv[3]))))
