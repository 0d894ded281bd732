import random
from itertools import accumulate, combinations, product

import pytest

from checker.base.sides import OPPOSITE, SIDES
from checker.design.placing import Piece, place


def relative(group, origin):
    (x, _), (y, _) = group[origin]
    return {name: (area.x[0] - x, area.y[0] - y) for name, area in group.items()}


def test_several_neighbours_lie_along_an_edge_as_they_adjoin_each_other():
    (group,) = place(
        {
            "hall": Piece((4000, 7000), {"east": ["upper", "lower"]}),
            "upper": Piece((3000, 4000), {"west": ["hall"], "south": ["lower"]}),
            "lower": Piece((3000, 3000), {"west": ["hall"], "north": ["upper"]}),
        }
    )
    assert relative(group, "hall") == {"hall": (0, 0), "lower": (4000, 0), "upper": (4000, 3000)}


def test_unconnected_panels_and_neighbours_without_spans_make_separate_groups():
    groups = place({"a": Piece((4000, 4000), {"east": ["no spans"]}), "b": Piece((3000, 3000), {})})
    assert [list(group) for group in groups] == [["a"], ["b"]]


def test_a_grid_is_rebuilt_whatever_the_order_of_its_panels():
    rng = random.Random(1)
    xs, ys = ([rng.randrange(2000, 7000, 50) for _ in range(n)] for n in (6, 5))
    cells = list(product(range(6), range(5)))
    rng.shuffle(cells)
    steps = dict(zip(SIDES, ((-1, 0), (1, 0), (0, -1), (0, 1)), strict=True))
    (group,) = place(
        {
            f"{i},{j}": Piece((xs[i], ys[j]), {side: [f"{i + a},{j + b}"] for side, (a, b) in steps.items()})
            for i, j in cells
        }
    )
    west, south = list(accumulate(xs, initial=0)), list(accumulate(ys, initial=0))
    assert relative(group, "0,0") == {f"{i},{j}": (west[i], south[j]) for i, j in cells}


@pytest.mark.parametrize("seed", range(25))
def test_panels_keep_their_size_and_never_overlap_where_nothing_closes(seed):
    rng = random.Random(seed)
    pieces = {
        str(n): Piece((rng.randrange(500, 12_000), rng.randrange(500, 12_000)), {side: [] for side in SIDES})
        for n in range(20)
    }
    for one, other in rng.sample(list(combinations(pieces, 2)), 35):
        side = rng.choice(SIDES)
        pieces[one].neighbours[side].append(other)
        pieces[other].neighbours[OPPOSITE[side]].append(one)
    groups = place(pieces)
    assert sorted(name for group in groups for name in group) == sorted(pieces)
    for group in groups:
        assert all((x[1] - x[0], y[1] - y[0]) == pieces[name].size for name, (x, y) in group.items())
        assert not any(one.overlaps(other) for one, other in combinations(group.values(), 2))
