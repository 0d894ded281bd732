from checker.base.places import Place
from checker.rulebook import System, entries
from checker.rulebook.graph import Node, around, cycles, impact, merged_graph, order, system_graph


def system(name, require, **formulas):
    made, nowhere = System(name, {}), Place(None, None)
    for key, formula in formulas.items():
        made.quantities[key] = entries.quantity(key, {"table" if "." in formula else "formula": formula}, nowhere)
    rule = {"title": "t", "basis": "internal", "require": require}
    made.rules[f"{name}.rule"] = entries.rule(f"{name}.rule", rule, nowhere)
    return made


def names(nodes):
    return [node.name for node in nodes]


def test_everything_comes_after_what_it_reads():
    graph = system_graph(system("solid", "c >= a", c="a + b", b="a.column(a)", a="1"))
    assert names(order(graph)[2:]) == ["b", "c", "solid.rule"]
    assert set(order(graph)[:2]) == {Node("table", "a"), Node("quantity", "a")}
    assert cycles(graph) == []


def test_each_knot_gives_one_cycle_and_has_no_order():
    graph = system_graph(system("solid", "a >= d", a="b", b="c", c="a + e", d="d", e="1"))
    assert [names(cycle) for cycle in cycles(graph)] == [["a", "b", "c"], ["d"]]
    assert names(order(graph)) == ["e"]


def test_a_dense_knot_is_still_one_cycle():
    every = " + ".join(f"q{index}" for index in range(25))
    assert len(cycles(system_graph(system("solid", "q0 >= 0", **{f"q{i}": every for i in range(25)})))) == 1


def test_impact_does_not_follow_edges_that_never_meet():
    systems = [system("solid", "b >= 0", a="1", b="a"), system("joist", "b >= 0", a="1", b="2")]
    start, b = Node("quantity", "a"), Node("quantity", "b")
    assert impact(systems, start) == ["solid.rule"]
    assert impact(systems, b) == ["joist.rule", "solid.rule"]
    assert names(around(systems, start, affects=True)) == ["a", "b", "solid.rule"]
    assert merged_graph(systems).edges[start, b]["systems"] == ["solid"]
