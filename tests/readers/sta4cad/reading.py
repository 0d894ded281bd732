"""Invented files through the reader and the checker."""

import checker
from checker.design.build import build
from checker.readers.sta4cad import read


def design_of(content, model=None, name="r.GPR"):
    reading = read(content, name, model and (model, "r.ST4"))
    return build(reading.data, name, None, reading.problems, reading.notes, reading.validated)


def paired(building):
    return design_of(building.report(), building.model())


def alone(building):
    return design_of(building.report())


def modelled(building):
    return design_of(building.model(), name="r.ST4")


def slab_of(design, name="DZ-01"):
    return next(slab for slab in design.slabs if slab.id == name)


def checks_of(design):
    slabs = checker.check(design, cures=False).slabs
    return {(slab.slab.id, check.rule.id, check.at): check for slab in slabs for check in slab.checks}


def verdicts_of(design):
    return {key: check.verdict for key, check in checks_of(design).items()}


def notes_of(design):
    return "\n".join(note.render() for note in design.notes)
