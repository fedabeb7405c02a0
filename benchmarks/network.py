"""The flow model in exact arithmetic: the yardstick for the product's answers."""
from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from xml.sax.saxutils import quoteattr

NS = "{http://graphml.graphdrawing.org/xmlns}"
RATING = {"source": "production", "switch": "capacity", "sink": "demand"}
EXTRA = {"technology": "string", "first": "boolean", "storage": "double"}
Arc = tuple[str, str]


@dataclass
class Network:
    kind: dict[str, str] = field(default_factory=dict)
    rating: dict[str, Fraction | None] = field(default_factory=dict)  # None: no limit
    links: list[Arc] = field(default_factory=list)
    open_links: list[Arc] = field(default_factory=list)
    standby: set[str] = field(default_factory=set)  # sources left out of the lowest load
    position: dict[str, tuple[float, float]] = field(default_factory=dict)
    extra: dict[str, dict[str, str]] = field(default_factory=dict)  # by node, of the keys in EXTRA

    def add(self, name: str, kind: str, rating: Fraction | int | None = None) -> str:
        self.kind[name] = kind
        self.rating[name] = None if rating is None else Fraction(rating)
        return name

    def sources(self) -> list[str]:
        return [v for v, kind in self.kind.items() if kind == "source"]

    def demand(self, v: str) -> Fraction:
        return self.rated(v) if self.kind[v] == "sink" else Fraction(0)

    def rated(self, v: str) -> Fraction:
        rating = self.rating[v]
        assert rating is not None
        return rating

    def neighbours(self) -> dict[str, list[str]]:
        around: dict[str, list[str]] = {v: [] for v in self.kind}
        for u, v in self.links:
            around[u].append(v)
            around[v].append(u)
        return around


@dataclass
class Flow:
    share: dict[str, Fraction]  # flow on each arc entering the node; a source's own output
    loads: dict[str, Fraction]
    violated: list[str]
    standby: set[str]

    def metrics(self) -> dict[str, Fraction]:
        high = max(self.loads.values())
        low = min((load for s, load in self.loads.items() if s not in self.standby), default=Fraction(0))
        return {"min-max": high, "max-min": low, "min-reserve": high - low}


def evaluate(net: Network, arcs: list[Arc]) -> Flow:
    feeders: dict[str, list[str]] = {v: [] for v in net.kind}
    waiting = dict.fromkeys(net.kind, 0)
    for u, v in arcs:
        feeders[v].append(u)
        waiting[u] += 1
    total = {v: net.demand(v) for v in net.kind}
    ready = [v for v in net.kind if not waiting[v]]
    share, violated = {}, []
    for v in ready:
        ways = len(feeders[v]) + (net.kind[v] == "source")
        share[v] = total[v] / ways if ways else Fraction(0)
        carried = share[v] if net.kind[v] == "source" else total[v]
        limit = None if net.kind[v] == "sink" else net.rating[v]
        if not ways or (limit is not None and carried > limit):
            violated.append(v)
        for u in feeders[v]:
            total[u] += share[v]
            waiting[u] -= 1
            if not waiting[u]:
                ready.append(u)
    if len(ready) != len(net.kind):
        raise ValueError("the arcs form a directed cycle")
    return Flow(share, {s: share[s] / net.rated(s) for s in net.sources()}, violated, net.standby)


def decimal(value: Fraction) -> str:
    places = next(k for k in range(60) if (value * 10**k).denominator == 1)
    digits = str(value * 10**places).rjust(places + 1, "0")
    return f"{digits[:-places]}.{digits[-places:]}" if places else digits


def to_graphml(net: Network) -> str:
    keys = [("kind", "node", "string"), *((name, "node", "double") for name in RATING.values())]
    keys += [("x", "node", "double"), ("y", "node", "double")] if net.position else []
    keys += [("standby", "node", "boolean")] if net.standby else []
    keys += [(name, "node", kind) for name, kind in EXTRA.items()] if net.extra else []
    keys += [("open", "edge", "boolean")] if net.open_links else []
    out = ['<?xml version="1.0" encoding="UTF-8"?>', f'<graphml xmlns="{NS[1:-1]}">']
    out += [f'  <key id="{n}" for="{f}" attr.name="{n}" attr.type="{t}"/>' for n, f, t in keys]
    out.append('  <graph id="network" edgedefault="undirected">')
    for v, kind in net.kind.items():
        data = {"kind": kind, **net.extra.get(v, {})}
        if net.rating[v] is not None:
            data[RATING[kind]] = decimal(net.rated(v))
        if v in net.standby:
            data["standby"] = "true"
        data.update(zip("xy", map(str, net.position.get(v, ()))))
        body = "".join(f'<data key="{key}">{text}</data>' for key, text in data.items())
        out.append(f"    <node id={quoteattr(v)}>{body}</node>")
    for links, tail in ((net.links, "/>"), (net.open_links, '><data key="open">true</data></edge>')):
        out += [f"    <edge source={quoteattr(u)} target={quoteattr(v)}{tail}" for u, v in links]
    return "\n".join([*out, "  </graph>", "</graphml>", ""])
