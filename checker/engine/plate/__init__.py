"""A thin plate of any shape: its description, its mesh, its equations of equilibrium and its elastic analysis.

Deflection and load are positive downwards, and sagging is positive. Only `problem` is free of numpy and scipy.
"""
