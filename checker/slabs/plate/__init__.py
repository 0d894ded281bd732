"""Solid slabs that no hand method describes. Their sections are checked, and the rest is unknown."""
