"""One chain of formulas in the rule evaluator, simpleeval and zen-engine. Each parses or compiles it beforehand.

The chain is the bending check of 500 random strips. The evaluator is that of a real check, which also finds the
utilisation and keeps every value. Of zen-engine's three ways, the fastest counts. Every value must agree to 1e-9.
"""

import json
import random
import re
from importlib.metadata import version
from types import SimpleNamespace

import zen
from simpleeval import SimpleEval

from checker.base.places import Place
from checker.evaluate.scope import Scope
from checker.evaluate.verdicts import Judge
from checker.rulebook import System, entries
from tests.benchmarks.figures import Figure, require_agreement, seconds_each

# The bending check of a slab strip, in newtons and millimetres.
CHAIN = {
    "dead": "0.000025 * thickness + finishes",
    "load": "1.4 * dead + 1.6 * live",
    "clear_span": "max(span - support, 0.9 * span)",
    "moment": "load * clear_span * clear_span / 8",
    "depth": "thickness - cover - bar / 2",
    "area": "3.14159 * bar * bar / 4 / spacing",
    "fcd": "fck / 1.5",
    "fyd": "fyk / 1.15",
    "block": "min(area * fyd / (0.85 * fcd), 0.5 * depth)",
    "capacity": "0.85 * fcd * block * (depth - block / 2)",
}
REQUIREMENT = "capacity >= moment"
STEPS = CHAIN | {"holds": REQUIREMENT}
RANGES = {
    "thickness": (120, 200),
    "finishes": (0.001, 0.002),
    "live": (0.002, 0.005),
    "span": (3000, 5000),
    "support": (250, 500),
    "cover": (15, 25),
    "bar": (8, 12),
    "spacing": (100, 200),
    "fck": (25, 40),
    "fyk": (420, 500),
}


def strips(count):
    rng = random.Random(count)
    return [{name: round(rng.uniform(*ends), 5) for name, ends in RANGES.items()} for _ in range(count)]


def rule_evaluator():
    """As in a check: the verdict, the utilisation, and the scope that keeps every value for `explain`."""
    system, place = System("solid", {}), Place(__file__, None)
    written = {name: {"input": name} for name in RANGES} | {name: {"formula": text} for name, text in CHAIN.items()}
    system.quantities = {name: entries.quantity(name, entry, place) for name, entry in written.items()}
    rule = entries.rule("bending", {"title": "Bending", "basis": "internal", "require": REQUIREMENT}, place)
    judge = Judge(rule, system)

    def evaluate(strip):
        scope = Scope(None, system, SimpleNamespace(**strip))
        scope["holds"] = judge(scope).verdict == "pass"
        return scope

    return lambda batch: [evaluate(strip) for strip in batch]


def simpleeval_parsed():
    evaluator = SimpleEval(functions={"min": min, "max": max})
    parsed = [(name, text, evaluator.parse(text)) for name, text in STEPS.items()]

    def evaluate(strip):
        values = evaluator.names = dict(strip)
        for name, text, tree in parsed:
            values[name] = evaluator.eval(text, previously_parsed=tree)
        return values

    return lambda batch: [evaluate(strip) for strip in batch]


def _in_zen(text):
    return re.sub(r"(min|max)\((.*)\)", r"\1([\2])", text)


def zen_expressions():
    """Each formula is given only the values that it reads, since zen-engine converts all that it is given."""
    steps = [
        (name, zen.compile_expression(_in_zen(text)), set(re.findall(r"\w+", text)) & {*RANGES, *CHAIN})
        for name, text in STEPS.items()
    ]

    def evaluate(strip):
        values = dict(strip)
        for name, expression, reads in steps:
            values[name] = expression.evaluate({read: values[read] for read in reads})
        return values

    return lambda batch: [evaluate(strip) for strip in batch]


def _zen_graph():
    """The whole chain as one node, where `$.name` is an earlier result."""
    earlier = re.compile(rf"\b({'|'.join(CHAIN)})\b")
    steps = [{"id": name, "key": name, "value": earlier.sub(r"$.\1", _in_zen(text))} for name, text in STEPS.items()]
    nodes = [
        {"id": "strip", "name": "strip", "type": "inputNode"},
        {"id": "chain", "name": "chain", "type": "expressionNode", "content": {"expressions": steps}},
    ]
    return {"nodes": nodes, "edges": [{"id": "in", "sourceId": "strip", "targetId": "chain"}]}


def zen_decision():
    decision = zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps(_zen_graph())))
    return lambda batch: [decision.evaluate(strip)["result"] for strip in batch]


def zen_batch():
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"chain": _zen_graph()}}})

    def evaluate(batch):
        answers = engine.evaluate_batch([{"key": "chain", "context": strip} for strip in batch])
        return [answer["data"]["result"] for answer in answers]

    return evaluate


PEERS = {
    "simpleeval": {"parsed once": simpleeval_parsed},
    "zen-engine": {"compiled expressions": zen_expressions, "compiled decision": zen_decision, "batch": zen_batch},
}


def _numbers(results):
    return [float(values[name]) for values in results for name in STEPS]


def formulas():
    batch, ours = strips(500), rule_evaluator()
    for peer, makers in PEERS.items():
        ways = {way: make() for way, make in makers.items()}
        for way, evaluate in ways.items():
            require_agreement(f"{peer} ({way})", _numbers(ours(batch)), _numbers(evaluate(batch)), 1e-9)
        own, *others = seconds_each([lambda run=run: run(batch) for run in (ours, *ways.values())])
        best, way = min(zip(others, ways, strict=True))
        case, other = f"{len(CHAIN)} formulas and a verdict, traced", f"{peer} {version(peer)} ({way})"
        yield Figure(case, own / len(batch), other, best / len(batch), 1, faster=True)
