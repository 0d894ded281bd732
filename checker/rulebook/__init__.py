"""The rule files as objects: quantities and rules, their formulas, and the tables that they read."""

from checker.rulebook.book import Rulebook
from checker.rulebook.loading import load_rulebook
from checker.rulebook.model import Quantity, Rule, System

__all__ = ["Quantity", "Rule", "Rulebook", "System", "load_rulebook"]
