"""Whether the result that a workbook stores beside a formula can be trusted (ISO/IEC 29500-1, 18.2.2 `calcPr`)."""

import ast
import math
import operator
from typing import Any, Literal

from openpyxl.utils.cell import column_index_from_string, coordinate_from_string
from openpyxl.utils.exceptions import CellCoordinatesException

_OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
_MANUAL, _ON_LOAD = ("calcMode", "manual"), ("fullCalcOnLoad", "1")


def standing(formula: object, stored: Any, calculation: set[tuple[str, str]]) -> Literal["good", "doubtful", "bad"]:
    """`stored` is the cell with the result, and `calculation` the workbook's settings."""
    # A result of "" is stored as an empty `str`. Libraries that cannot calculate store nothing, or 0.
    if (stored.value is None and stored.data_type != "str") or (_ON_LOAD in calculation and stored.value == 0):
        return "bad"
    if ("calcCompleted", "0") in calculation or {_MANUAL, ("calcOnSave", "0")} <= calculation:
        return "bad"
    if not calculation & {_MANUAL, _ON_LOAD}:
        return "good"
    try:
        result = _worked_out(ast.parse(str(formula).lstrip("= +").replace("$", ""), mode="eval").body, stored.parent)
        return "doubtful" if math.isclose(result, stored.value, abs_tol=1e-9) else "bad"
    except (SyntaxError, ValueError, TypeError, LookupError, ArithmeticError, RecursionError, CellCoordinatesException):
        return "doubtful"


def _worked_out(node: ast.expr, page: Any) -> float:
    """Plain arithmetic on numbers and on the cells of one sheet."""
    match node:
        case ast.Constant(value=int() | float() as number):
            return number
        case ast.Name(id=name):
            letters, row = coordinate_from_string(name)
            return float(page._cells[row, column_index_from_string(letters)].value + 0)
        case ast.BinOp(left=left, op=sign, right=right):
            return float(_OPERATORS[type(sign)](_worked_out(left, page), _worked_out(right, page)))
    raise ValueError("only Excel can work this out")
