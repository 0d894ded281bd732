"""Solid panels by limit analysis: the strip method and yield lines."""
