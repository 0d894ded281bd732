"""The benchmark's inputs stay as hard as the manual says. Nothing is timed here."""

from collections import Counter

import checker
from tests.benchmarks.building import building, flat_slab
from tests.benchmarks.submission import write_submission


def test_the_report_is_large_irregular_and_faulty(tmp_path):
    path = tmp_path / "report.GPR"
    write_submission(path)
    assert path.stat().st_size > 4_000_000
    report = checker.check(path, cures=False, plate=False)
    assert report.inputs[0].companions and not report.warnings
    kinds = Counter(slab.scope["kind"] if slab.scope.known("kind") else "unsettled" for slab in report.slabs)
    assert kinds.total() == 266
    assert kinds.keys() == {"two-way", "one-way", "cantilever", "plate"}
    assert len({slab.slab.outline for slab in report.slabs}) == 266
    assert report.counts["fail"] > 5 and report.counts["unknown"] > 200


def test_no_slab_of_a_building_repeats_another(tmp_path):
    path = tmp_path / "building.yaml"
    path.write_text(building(100), encoding="utf-8")
    assert len({(slab.lx, slab.ly, slab.thickness, slab.loads.finishes) for slab in checker.load(path).slabs}) == 100


def test_the_flat_slab_is_checked_in_full(tmp_path):
    path = tmp_path / "flat.yaml"
    path.write_text(flat_slab(10), encoding="utf-8")
    checks = list(checker.check(path, cures=False).checks)
    assert not [check for check in checks if check.verdict == "unknown" and check.is_open]
    assert len(checks) > 100
