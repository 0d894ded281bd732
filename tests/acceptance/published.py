"""The figures of docs/data/verification.yaml, in the forms that tests take them."""

from checker.base.resources import DOCS
from checker.site.figures import TOLERANCE, references

EXAMPLES = DOCS / "examples"
ROUNDING = TOLERANCE
MOMENT = "ts500.flexure.strength"

FIGURES = [
    (example, figure) for family in references().families for example in family.examples for figure in example.figures
]
# The limits that the two worked examples of solid slabs print.
PUBLISHED = [
    (example.design.removesuffix(".yaml"), figure.slab, figure.rule, figure.at, float(figure.published))
    for example, figure in FIGURES
    if example.design in ("one-way-three-spans.yaml", "two-way-with-balcony.yaml") and figure.rule
]
